//! Takes the YAML out of a value that holds mathematics.

use super::Value;
use super::extent::{self, is_comment, is_dash, line_end, quote_end, skip_blanks};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, is_blank};
use crate::input::keys::{self, Content};
use crate::input::limits::{self, MAX_NESTING};

impl Value {
    /// The value without quotes and comments. A list with dashes becomes a list in square brackets.
    pub fn mathematics(&self) -> Result<Excerpt, Fault> {
        let mut cleaner = Cleaner {
            value: self,
            raw: self.raw(),
            at: 0,
            excerpt: Excerpt::new(self.place.clone()),
        };
        match self.first_dash() {
            Some(column) => cleaner.dashed_list(column)?,
            None => {
                cleaner.at = extent::block_header_end(cleaner.raw, 0).unwrap_or(0);
                while cleaner.at < cleaner.raw.len() {
                    cleaner.line()?;
                    cleaner.next_line()?;
                    cleaner.insert("\n");
                }
            }
        }
        Ok(cleaner.excerpt)
    }

    /// The value as one piece of TeX, in which only quotes around the whole are YAML's.
    pub fn formula(&self) -> Result<Excerpt, Fault> {
        if self.raw().starts_with('"') && self.quoted().is_some() {
            self.mathematics()
        } else {
            self.prose()
        }
    }

    /// The column of the dash, if the value is a list with dashes.
    pub(super) fn first_dash(&self) -> Option<usize> {
        let before = &self.place.source.text[..self.place.span.start];
        let line = before.trim_end_matches(|c| c != '\n' && is_blank(c));
        (is_dash(self.raw()) && line.ends_with('\n')).then(|| skip_blanks(before, line.len(), 0).1)
    }

    pub(super) fn open_quote(&self, at: usize) -> Fault {
        self.fault(at..at + 1, "this quote is not closed")
            .help("add the same quote at the end of the value")
    }

    /// Refuses a line that is indented under this value but starts with a key.
    pub(super) fn check_continuation(&self, at: usize) -> Result<(), Fault> {
        match extent::key(self.raw(), at) {
            Some((name, _)) if keys::is_known(&self.raw()[name.clone()]) => Err(self
                .fault(
                    name,
                    "this key is indented as if it were part of the value above it",
                )
                .help("line it up with the other keys of its problem")),
            _ => Ok(()),
        }
    }
}

struct Cleaner<'a> {
    value: &'a Value,
    raw: &'a str,
    at: usize,
    excerpt: Excerpt,
}

impl Cleaner<'_> {
    fn dashed_list(&mut self, mut column: usize) -> Result<(), Fault> {
        let mut open: Vec<usize> = Vec::new();
        let mut has_content = false;
        while self.at < self.raw.len() {
            while is_dash(&self.raw[self.at..]) {
                while open.len() > 1 && open.last() > Some(&column) {
                    open.pop();
                    self.insert("]");
                }
                if open.last() == Some(&column) {
                    // Lines that were pasted from a list may have kept their commas.
                    let has_comma =
                        self.excerpt.text().trim_end().ends_with([',', ';']) && has_content;
                    self.insert(if has_comma { "" } else { "," });
                } else if open.len() == MAX_NESTING {
                    return Err(limits::too_deep().at(self.value.place.clone()));
                } else if !has_content && open.last() < Some(&column) {
                    open.push(column);
                    self.insert("[");
                } else {
                    return Err(self
                        .value
                        .fault(self.at..self.at + 1, "this dash is ambiguous: it may start an item or be a minus sign")
                        .help("line it up with the other dashes, or move a minus sign to the end of the line above"));
                }
                has_content = false;
                (self.at, column) = skip_blanks(self.raw, self.at + 1, column + 1);
            }
            if has_content {
                self.insert("\n");
            }
            let before = self.excerpt.text().len();
            self.line()?;
            has_content |= self.excerpt.text().len() > before;
            column = self.next_line()?;
        }
        self.insert(&"]".repeat(open.len()));
        Ok(())
    }

    /// Copies the rest of a line, and any further lines that a quote runs into.
    fn line(&mut self) -> Result<(), Fault> {
        let bytes = self.raw.as_bytes();
        let mut start = self.at;
        loop {
            let special = |byte: &u8| matches!(byte, b'\n' | b'#' | b'"' | b'\'' | b'&');
            self.at += bytes[self.at..]
                .iter()
                .take_while(|byte| !special(byte))
                .count();
            match bytes.get(self.at) {
                None | Some(b'\n') => break,
                Some(b'#') if is_comment(self.raw, self.at, Content::Mathematics) => break,
                Some(b'&')
                    if self.starts_item(start)
                        && bytes
                            .get(self.at + 1)
                            .is_some_and(u8::is_ascii_alphanumeric) =>
                {
                    return Err(self
                        .value
                        .fault(
                            self.at..self.at + 1,
                            "anchors and aliases are limited to the whole value of a key",
                        )
                        .help("write the items out"));
                }
                Some(b'"' | b'\'') if self.starts_item(start) => {
                    self.copy(start, self.at);
                    self.quoted()?;
                    start = self.at;
                }
                _ => self.at += 1,
            }
        }
        self.copy(start, self.at);
        Ok(())
    }

    fn starts_item(&self, start: usize) -> bool {
        let before = self.raw[start..self.at].trim_end_matches(is_blank);
        before.is_empty() || before.ends_with(['[', '{', ','])
    }

    fn quoted(&mut self) -> Result<(), Fault> {
        let Some(end) = quote_end(self.raw, self.at) else {
            return Err(self.value.open_quote(self.at));
        };
        let escape = if self.raw[self.at..].starts_with('"') {
            '\\'
        } else {
            '\''
        };
        self.at += 1;
        while let Some(length) = self.raw[self.at..end - 1].find(escape) {
            self.copy(self.at, self.at + length);
            self.at += length;
            let after = &self.raw[self.at + 1..end - 1];
            let (meant, length) = match after.chars().next() {
                _ if escape == '\'' => (Some('\''), 1),
                Some(c @ ('\\' | '"')) => (Some(c), 1),
                Some('\n') => (None, skip_blanks(after, 1, 0).0),
                _ => code_point(after).map_or((Some('\\'), 0), |(c, length)| (Some(c), length)),
            };
            if let Some(c) = meant {
                self.insert(c.encode_utf8(&mut [0; 4]));
            }
            self.at += 1 + length;
        }
        self.copy(self.at, end - 1);
        self.at = end;
        Ok(())
    }

    /// Moves to the first thing on the next line, and gives its column.
    fn next_line(&mut self) -> Result<usize, Fault> {
        if !self.raw[self.at..].starts_with('\n') {
            self.at = line_end(self.raw, self.at);
        }
        let (at, column) = skip_blanks(self.raw, self.raw.len().min(self.at + 1), 0);
        self.at = at;
        if !self.raw[at..].starts_with('-') {
            self.value.check_continuation(at)?;
        }
        Ok(column)
    }

    fn copy(&mut self, start: usize, end: usize) {
        self.excerpt
            .push(&self.raw[start..end], self.value.place.span.start + start);
    }

    /// Adds text that stands for what is at the current offset.
    fn insert(&mut self, text: &str) {
        self.excerpt
            .push(text, self.value.place.span.start + self.at);
    }
}

/// The `u00b2` or `xB2` with which programs write a character after a backslash. No TeX command
/// looks like these.
pub(super) fn code_point(escape: &str) -> Option<(char, usize)> {
    let length = match escape.bytes().next()? {
        b'x' => 3,
        b'u' => 5,
        b'U' => 9,
        _ => return None,
    };
    let digits = escape
        .get(1..length)
        .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    let c = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
    digits
        .contains(|c: char| !c.is_ascii_lowercase())
        .then_some((c, length))
}
