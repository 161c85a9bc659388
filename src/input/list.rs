//! Splits short lists: of variables, weights, methods, vertices.

use super::excerpt::{Slice, is_blank};
use super::limits::{self, MAX_NESTING};
use crate::error::Fault;

const BRACKETS: &[(&str, &str)] = &[
    ("[", "]"),
    ("(", ")"),
    ("{", "}"),
    ("\\{", "\\}"),
    ("<", ">"),
    ("⟨", "⟩"),
    ("\\left[", "\\right]"),
    ("\\left(", "\\right)"),
    ("\\left\\{", "\\right\\}"),
    ("\\lbrace", "\\rbrace"),
    ("\\langle", "\\rangle"),
    ("\\left\\langle", "\\right\\rangle"),
];
const QUOTES: [char; 5] = ['"', '“', '”', '„', '$'];
const SPACES: &[&str] = &["\\,", "\\;", "\\:", "\\!", "\\ ", "~", "\\quad", "\\qquad"];

/// The text without the quotes, `$` signs and TeX spaces at its ends, and without a last semicolon.
pub fn bare(mut text: Slice<'_>) -> Slice<'_> {
    loop {
        let mut inner = text
            .text()
            .trim_matches(|c| is_blank(c) || QUOTES.contains(&c));
        for space in SPACES {
            inner = inner.trim_start_matches(space).trim_end_matches(space);
        }
        inner = inner.trim_end_matches(';');
        for (open, close) in [
            ("'", "'"),
            ("‘", "’"),
            ("`", "`"),
            ("\\(", "\\)"),
            ("\\[", "\\]"),
        ] {
            inner = inner
                .strip_prefix(open)
                .and_then(|rest| rest.strip_suffix(close))
                .unwrap_or(inner);
        }
        if inner.len() == text.text().len() {
            return text;
        }
        text = text.locate(inner);
    }
}

/// What stands inside the brackets, if one pair is around the whole text.
pub fn inside(text: Slice<'_>) -> Option<Slice<'_>> {
    let text = bare(text);
    let inner = BRACKETS
        .iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))?;
    let mut depth = 0_isize;
    let stays_inside = inner.text().chars().all(|c| {
        depth += nesting(c);
        depth >= 0
    });
    stays_inside.then_some(inner)
}

pub fn nesting(c: char) -> isize {
    match c {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

/// The items of a list, with or without brackets, that commas, semicolons or blanks set apart.
pub fn items(text: Slice<'_>, limit: usize) -> Result<Vec<Slice<'_>>, Fault> {
    split(inside(text).unwrap_or(text), true, limit)
}

/// The parts between the commas that stand outside brackets, and between the blanks if asked.
/// It stops after one more than `limit`.
pub fn split(text: Slice<'_>, at_blanks: bool, limit: usize) -> Result<Vec<Slice<'_>>, Fault> {
    let mut items = Vec::new();
    let mut open = Vec::new();
    let (mut start, mut previous) = (0, ' ');
    for (at, c) in text
        .text()
        .char_indices()
        .chain([(text.text().len(), '\n')])
    {
        let escaped = previous == '\\' && matches!(c, ',' | ';' | ' ');
        let separates = matches!(c, ',' | ';' | '，' | '\n') || (at_blanks && is_blank(c));
        if nesting(c) > 0 {
            open.push(at);
            if open.len() > MAX_NESTING {
                return Err(limits::too_deep().at(text.part(at..at + 1)));
            }
        } else if nesting(c) < 0 && open.pop().is_none() {
            return Err(text
                .part(at..at + 1)
                .fault("this bracket closes nothing")
                .help("remove it, or add the opening bracket"));
        } else if separates && open.is_empty() {
            let item = bare(text.part(start..at - usize::from(escaped)));
            items.extend((!item.is_empty()).then_some(item));
            start = at + c.len_utf8();
            if items.len() > limit {
                break;
            }
        }
        previous = c;
    }
    match open.pop() {
        Some(at) => Err(text
            .part(at..at + 1)
            .fault("this bracket is not closed")
            .help("add the closing bracket")),
        None => Ok(items),
    }
}
