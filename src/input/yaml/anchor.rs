//! Tags, and the anchors and aliases on the items of a list of mathematics.

use std::ops::Range;

use super::extent::{self, is_dash, skip_blanks, skip_empty};
use crate::error::Fault;
use crate::input::excerpt::{is_blank, quoted};
use crate::input::keys::Content;

/// The length of a mark such as `&` with the name after it.
pub fn marked_word(rest: &str, mark: &str) -> Option<usize> {
    let word = rest.strip_prefix(mark)?;
    let signs = if mark == "!!" { "_-/:." } else { "_-" };
    let after = word.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || signs.contains(c));
    let ends = after
        .chars()
        .next()
        .is_none_or(|c| is_blank(c) || ",]}".contains(c));
    let is_named = word.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '_');
    (is_named && ends).then(|| rest.len() - after.len())
}

/// Lets a tag pass if it says only what the key decides anyway.
pub fn check_tag(tag: &str) -> Result<(), Fault> {
    let name = tag.trim_start_matches('!').trim_start_matches("python/");
    match name {
        "str" | "unicode" | "int" | "long" | "float" | "bool" | "timestamp" | "seq" | "list"
        | "tuple" | "map" | "dict" => Ok(()),
        _ => Err(Fault::new(format!("the tag {} is not read", quoted(tag)))
            .help("write the value as plain text, numbers and lists")),
    }
}

/// Where the last anchor of this name stands in `text`.
pub fn find(text: &str, name: &str) -> Option<usize> {
    let anchor = format!("&{name}");
    let mut found = text.rmatch_indices(&anchor).map(|found| found.0);
    found.find(|&at| {
        let line = text[..at].rsplit('\n').next().unwrap_or_default();
        marked_word(&text[at..], "&") == Some(anchor.len())
            && text[..at].trim_end().ends_with(['-', ':', '[', ','])
            && !line.contains('#')
    })
}

/// The value that the anchor at `at` names.
pub fn named(text: &str, at: usize) -> Range<usize> {
    let mut start = at;
    while let Some(length) = marked_word(&text[start..], "&").or(marked_word(&text[start..], "!!"))
    {
        start = skip_blanks(text, start + length, 0).0;
    }
    let line = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let (mut first, mut column) = skip_blanks(text, line, 0);
    let mut indent = None;
    while is_dash(&text[first..]) {
        indent = Some(column + 1);
        (first, column) = skip_blanks(text, first + 1, column + 1);
    }
    let indent = match extent::key(text, first) {
        Some((_, after)) => (skip_blanks(text, after, 0).0 == at).then_some(column),
        None => indent.filter(|_| first == at),
    };
    let end = match indent {
        Some(indent) => extent::block_value(text, start, indent, Content::Mathematics),
        None => extent::flow_value(text, start, Content::Mathematics, false),
    };
    skip_empty(&text[..end], start)..end
}
