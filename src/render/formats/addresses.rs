//! Finds the web addresses that stand bare in a text.

use std::ops::Range;

const STARTS: [&str; 3] = ["https://", "http://", "www."];

/// The first address, without the punctuation of its sentence.
pub fn first(text: &str) -> Option<Range<usize>> {
    text.match_indices(['h', 'w']).find_map(|(start, _)| {
        let rest = &text[start..];
        let prefix = STARTS.iter().find(|prefix| rest.starts_with(**prefix))?;
        if text[..start].ends_with(char::is_alphanumeric) {
            return None;
        }
        let ends = |c: char| c.is_whitespace() || c.is_control() || "<>\"`|\\“”«»".contains(c);
        let mut address = rest.split(ends).next()?;
        let unopened = |address: &str, [open, close]: [char; 2]| {
            address.ends_with(close) && !address.contains(open)
        };
        while address.ends_with(['.', ',', ';', ':', '!', '?', '\''])
            || unopened(address, ['(', ')'])
            || unopened(address, ['[', ']'])
            || address.ends_with("))")
        {
            address = &address[..address.len() - 1];
        }
        (address.len() > prefix.len()).then_some(start..start + address.len())
    })
}
