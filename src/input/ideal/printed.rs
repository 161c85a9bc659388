//! Reads an ideal as Macaulay2 prints it, with exponents on the line above, indices below, and
//! fractions on all three.

use std::collections::BTreeMap;

use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice, range_of};

/// The same ideal on one level, if the text has this form.
pub fn flatten(text: Slice<'_>) -> Result<Option<Excerpt>, Fault> {
    let head = text.trim().text();
    let head = &head[..head.floor_char_boundary(1000)];
    let is_printed = head
        .lines()
        .take(2)
        .any(|line| line.contains("deal (") || line.contains("deal("));
    if !is_printed || !text.text().is_ascii() || !text.text().lines().any(is_script) {
        return Ok(None);
    }
    let lines: Vec<Slice<'_>> = text.text().lines().map(|line| text.locate(line)).collect();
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
