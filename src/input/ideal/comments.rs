//! Takes out the comments of the language that an ideal is written in. The same marks are signs in
//! other languages, so where the text does not show its language they are refused.

use super::singular;
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::ring::{Variables, name};

const MARKS: [&str; 6] = ["--", "-*", "//", "/*", "%", "#"];

/// What the text before a mark shows of its language.
#[derive(Default)]
struct Language {
    /// Macaulay2 or CoCoA.
    has_dashes: bool,
    /// Singular, Magma or CoCoA.
    has_slashes: bool,
    is_tex: bool,
}

impl Language {
    fn learn(&mut self, code: &str) {
        let is_singular = code.lines().any(singular::is_statement);
        let calls = code.match_indices("deal").any(|(at, _)| {
            let argument: String = (code[at + 4..].chars().take(12))
                .filter(|&c| c != ' ')
                .collect();
            let is_sage = code[..at].ends_with(".i");
            let is_oscar = matches!(
                argument.as_bytes(),
                [b'(', b'[', ..] | [b'(', b'A'..=b'Z', b',', b'[', ..]
            );
            !is_sage && !is_oscar && !argument.starts_with('<')
        });
        self.is_tex |= code.contains(['\\', '$']);
        self.has_slashes |= is_singular || code.contains(":=") || code.contains("ideal<");
        self.has_dashes |= !is_singular && (calls || code.contains("matrix"));
    }
}

/// The text without its comments, and with `/` for OSCAR's `//`. `None` if it has no such mark.
pub fn remove(text: Slice<'_>, variables: &Variables) -> Result<Option<Excerpt>, Fault> {
    let all = text.text();
    if !MARKS.iter().any(|mark| all.contains(mark)) {
        return Ok(None);
    }
    let (mut code, mut language, mut done) = (text.blank(), Language::default(), 0);
    for (at, _) in all.match_indices(['-', '/', '%', '#']) {
        let mark = MARKS.iter().find(|mark| all[at..].starts_with(**mark));
        let Some(&mark) = mark.filter(|_| at >= done && !all[..at].ends_with('\\')) else {
            continue;
        };
        code.push_slice(text.part(done..at));
        language.learn(&all[done..at]);
        let (typed, after) = (text.part(at..at + mark.len()), &all[at + mark.len()..]);
        let before = code.text().trim_end_matches([' ', '\t']);
        let is_apart = before.is_empty() || before.ends_with([',', ';', '\n', '(', '[', '{']);
        let is_comment = match mark {
            "-*" | "/*" => {
                let close: String = mark.chars().rev().collect();
                let length = after.find(&close).ok_or_else(|| {
                    let fault = typed.fault("this comment is not closed");
                    fault.help(format!("add `{close}` where it ends"))
                })?;
                code.push_at(" ", typed);
                done = at + length + 4;
                continue;
            }
            "--" => {
                language.has_dashes
                    || before.ends_with(';')
                    || (is_apart && after.starts_with([' ', '-']))
            }
            "//" => language.has_slashes || is_apart,
            "%" => language.is_tex || is_apart,
            _ => !language.has_dashes || is_apart || all[..at].ends_with(' '),
        };
        if is_comment || is_prose(after, variables) {
            done = at + length(text.part(at..))?;
            // A bare `%` is how TeX joins two lines.
            if mark == "%" && language.is_tex && !is_apart && after.starts_with('\n') {
                code.push_at(" ", typed);
                done += 1;
            }
        } else if mark == "//" && is_denominator(after) {
            let digits = before.trim_end_matches(|c: char| c.is_ascii_digit());
            let is_number = !digits.ends_with(|c: char| c.is_alphabetic() || "^_)".contains(c));
            if language.has_dashes && is_number {
                let reading =
                    "`//` is read as a fraction, as in OSCAR; Macaulay2 would round it down";
                typed.place().warn(reading);
            }
            done = at + 1;
        } else {
            return Err(ambiguous(typed));
        }
    }
    code.push_slice(text.part(done..));
    Ok(Some(code))
}

/// Whether the rest of a line is empty or starts with a word that is no product of variables.
fn is_prose(after: &str, variables: &Variables) -> bool {
    let after = after.trim_start_matches([' ', '\t']);
    let letters = after.bytes().take(40).take_while(u8::is_ascii_alphabetic);
    let word = name::word(&after[..after.floor_char_boundary(100)]);
    let is_word = letters.count() > 2 && variables.split(&word, "").is_err();
    let is_call = after[word.length..].starts_with('(');
    after.is_empty() || after.starts_with('\n') || (is_word && !is_call)
}

/// The `2` of `x//2` and `(x // 2)`, but not of `x // 2 generators` or Julia's `1//2x`.
fn is_denominator(after: &str) -> bool {
    let number = after.trim_start_matches(' ');
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let next = rest.trim_start_matches(' ');
    let ends_line = next.is_empty() || next.starts_with('\n');
    rest.len() < number.len()
        && (next.starts_with(['*', '+', '-', ',', ';', ')', ']', '}', '#'])
            || (ends_line && number.len() == after.len()))
}

/// The bytes of the comment that starts the text. It ends with its line, or with its dashed item.
fn length(text: Slice<'_>) -> Result<usize, Fault> {
    let source = |part: Slice<'_>, wanted: &str| {
        let place = part.place();
        place.source.text[place.span].contains(wanted)
    };
    let mut ends = text.text().match_indices(['\n', ',', ']']);
    let end = ends.find(|&(at, sign)| sign == "\n" || !source(text.part(at..at + 1), sign));
    let comment = text.part(..end.map_or(text.text().len(), |end| end.0));
    if source(comment.trim(), "\n") {
        let fault = comment.fault("this comment takes in the next line, which is joined to it");
        return Err(fault.help("remove the comment, or put the lines below `ideal: |`"));
    }
    Ok(comment.text().len())
}

fn ambiguous(mark: Slice<'_>) -> Fault {
    let (other, way_out) = match mark.text() {
        "--" => ("two minus signs", "write `+` for two minus signs"),
        "//" => ("a division", "write `/` to divide by a number"),
        "%" => ("a remainder", "write the remainder out"),
        _ => ("an entry of a list", "write the entry out"),
    };
    let cause = format!(
        "{} is ambiguous: it may start a comment or be {other}",
        mark.quoted()
    );
    mark.fault(cause)
        .help(format!("remove the comment, or {way_out}"))
}
