//! Reads an ideal as Macaulay2 prints it, with exponents on the line above, indices below, and
//! fractions on all three.

use std::collections::BTreeMap;

use crate::error::Fault;
use crate::input::digits::split_digits;
use crate::input::excerpt::{Excerpt, Slice, range_of};

/// The same ideal on one level, if the text has this form.
pub fn flatten(text: Slice<'_>) -> Result<Option<Excerpt>, Fault> {
    let head = text.trim().text();
    let head = &head[..head.floor_char_boundary(1000)];
    let is_printed = head.lines().take(2).any(|line| {
        line.contains("deal (") || line.contains("deal(") || after_output(line, " = ").is_some()
    });
    let is_marked = |line| is_script(line) || after_output(line, " : ").is_some();
    if !is_printed || !text.text().is_ascii() || !text.text().lines().any(is_marked) {
        return Ok(None);
    }
    let mut lines: Vec<Slice<'_>> = text.text().lines().map(|line| text.locate(line)).collect();
    settle_type(&mut lines)?;
    let mut flat = text.blank();
    for (position, &line) in lines.iter().enumerate() {
        let neighbour = |position: usize| lines.get(position).copied();
        let [above, below] = [position.wrapping_sub(1), position + 1].map(neighbour);
        if is_script(line.text()) {
            if [above, below]
                .iter()
                .flatten()
                .filter(|line| is_base(line.text()))
                .count()
                != 1
            {
                return Err(astray(line));
            }
        } else if is_base(line.text()) {
            let scripts = [(below, "_"), (above, "^")];
            let scripts = scripts.into_iter().filter_map(|(line, mark)| {
                Some((line.filter(|line| is_script(line.text()))?, mark))
            });
            flat.push_at(
                if line.text().contains(" : ") {
                    "\n"
                } else {
                    " "
                },
                line,
            );
            merge(line, scripts, &mut flat)?;
        }
    }
    Ok(Some(flat))
}

/// What follows `o2` and a sign at the start of a line.
fn after_output<'a>(line: &'a str, sign: &str) -> Option<&'a str> {
    let (number, rest) = split_digits(line.trim_start().strip_prefix('o')?);
    rest.strip_prefix(sign).filter(|_| !number.is_empty())
}

/// Removes the type of a list or of a matrix with one row. The type of an ideal names its ring, so
/// it stays, parted from the indices above it.
fn settle_type(lines: &mut Vec<Slice<'_>>) -> Result<(), Fault> {
    let mut types = lines.iter().enumerate();
    let Some((at, kind)) =
        types.find_map(|(at, line)| Some((at, after_output(line.text(), " : ")?.trim())))
    else {
        return Ok(());
    };
    if kind == "List" {
        lines.remove(at);
    } else if kind.starts_with("Matrix ") && at > 0 && is_script(lines[at - 1].text()) {
        let (ranks, line) = (lines[at - 1].trim(), lines[at].trim());
        let help = "paste what Macaulay2's `toString ideal M` prints for the matrix `M`";
        if !ranks.text().starts_with("1 ") {
            return Err(line
                .fault("a matrix is an ideal only if it is one row of polynomials")
                .help(help));
        } else if kind.contains(['[', '/', '(']) {
            return Err(line
                .fault("the ring of a matrix can only be read as a name")
                .help(help));
        }
        // Macaulay2 breaks a line inside an entry only if the line is full.
        let end = |line: Slice<'_>| column(line) + line.text().trim_end().len();
        let is_rule = |line: Slice<'_>| line.trim().text().starts_with("---");
        if let Some(pair) = lines
            .windows(2)
            .find(|pair| is_rule(pair[1]) && end(pair[0]) >= end(pair[1]))
        {
            return Err(pair[1]
                .fault("this break may stand between two entries or inside one")
                .help(help));
        }
        lines.drain(at - 1..=at);
    } else {
        lines.insert(at, lines[at].part(..0));
    }
    Ok(())
}

fn is_script(line: &str) -> bool {
    let line = line.trim();
    let is_digit = |c: char| c.is_ascii_digit();
    line.starts_with(is_digit)
        && line.ends_with(is_digit)
        && line.chars().all(|c| is_digit(c) || matches!(c, ' ' | ','))
        && !line.contains(", ")
}

/// A rule of dashes sets apart the pieces of a long line.
fn is_base(line: &str) -> bool {
    !is_script(line) && line.contains(|c| !matches!(c, ' ' | '-'))
}

fn merge<'a>(
    base: Slice<'a>,
    scripts: impl Iterator<Item = (Slice<'a>, &'static str)>,
    flat: &mut Excerpt,
) -> Result<(), Fault> {
    let (margin, mut numbers) = (column(base), Vec::new());
    let mut bars: BTreeMap<usize, Vec<Slice<'_>>> = BTreeMap::new();
    for (line, mark) in scripts {
        let start = column(line);
        for number in line.text().split(' ').filter(|number| !number.is_empty()) {
            let at = (start + range_of(number, line.text()).start).wrapping_sub(margin);
            let bytes = base.text().as_bytes();
            if bytes.get(at) == Some(&b'-') {
                let bar = base.text()[..at].trim_end_matches('-').len();
                let parts = bars.entry(bar).or_default();
                // The denominator comes first, and each line has one number for a bar.
                if parts.len() != usize::from(mark == "^") {
                    return Err(astray(line.locate(number)));
                }
                parts.push(line.locate(number));
                continue;
            }
            let follows = bytes
                .get(at.wrapping_sub(1))
                .is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b')');
            if !follows
                || bytes
                    .iter()
                    .skip(at)
                    .take(number.len())
                    .any(|&byte| byte != b' ')
            {
                return Err(astray(line.locate(number)));
            }
            numbers.push((at..at, format!("{mark}{{{number}}}"), line.locate(number)));
        }
    }
    for (at, parts) in bars {
        let width = base.text()[at..]
            .bytes()
            .take_while(|&byte| byte == b'-')
            .count();
        match parts[..] {
            [below, above] if width == below.text().len().max(above.text().len()) => {
                let fraction = format!("\\frac{{{}}}{{{}}}", above.text(), below.text());
                numbers.push((at..at + width, fraction, base.part(at..)));
            }
            _ => return Err(astray(parts[0])),
        }
    }
    numbers.sort_by_key(|number| number.0.start);
    let mut done = 0;
    for (span, tex, place) in numbers {
        flat.push_slice(base.part(done..span.start));
        flat.push_at(&tex, place);
        done = span.end;
    }
    flat.push_slice(base.part(done..));
    Ok(())
}

/// Where a line starts in the file, since its indentation is not in the excerpt.
fn column(line: Slice<'_>) -> usize {
    let place = line.place();
    let before = &place.source.text[..place.span.start];
    before.rsplit('\n').next().map_or(0, str::len)
}

fn astray(number: Slice<'_>) -> Fault {
    number
        .fault("this number does not line up with a variable, as an exponent or an index would")
        .help("paste the lines with their indentation below `ideal: |`, or paste what Macaulay2's `toString I` prints")
}
