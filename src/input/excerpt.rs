//! Text that has been taken out of a source and still knows where each part of it stood.

use std::ops::{Bound, Range, RangeBounds};

use crate::error::{Fault, Place, Source};
use crate::tex;

#[derive(Clone, Debug)]
pub struct Excerpt {
    origin: Place,
    text: String,
    /// From each offset in `text` on, the text follows the source from the offset beside it.
    marks: Vec<(u32, u32)>,
}

impl Excerpt {
    /// An empty excerpt, to be filled from `origin`.
    pub fn new(origin: Place) -> Self {
        Self {
            origin,
            text: String::new(),
            marks: Vec::new(),
        }
    }

    /// A text that is a source of its own, such as an argument of the command.
    pub fn standalone(name: &str, text: &str) -> Self {
        let mut excerpt = Self::new(Source::new(name, text).place(0..text.len()));
        excerpt.push(text, 0);
        excerpt
    }

    /// Appends text that stands for the source from offset `from`.
    pub fn push(&mut self, text: &str, from: usize) {
        let follows = self.marks.last().is_some_and(|&(ours, theirs)| {
            self.text.len() - ours as usize + theirs as usize == from
        });
        if !follows {
            self.marks.push((self.text.len() as u32, from as u32));
        }
        self.text.push_str(text);
    }

    /// Appends text that stands for a part of an excerpt of the same source.
    pub fn push_at(&mut self, text: &str, place: Slice<'_>) {
        let from = place.excerpt.in_source(place.start);
        for c in text.chars() {
            self.push(c.encode_utf8(&mut [0; 4]), from);
        }
    }

    /// Appends a part of an excerpt of the same source.
    pub fn push_slice(&mut self, slice: Slice<'_>) {
        let marks = &slice.excerpt.marks;
        let first = marks.partition_point(|mark| mark.0 as usize <= slice.start);
        let cuts = marks[first..].iter().map(|mark| mark.0 as usize);
        let mut start = slice.start;
        for end in cuts.take_while(|&cut| cut < slice.end).chain([slice.end]) {
            self.push(
                &slice.excerpt.text[start..end],
                slice.excerpt.in_source(start),
            );
            start = end;
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn all(&self) -> Slice<'_> {
        Slice {
            excerpt: self,
            start: 0,
            end: self.text.len(),
        }
    }

    fn in_source(&self, offset: usize) -> usize {
        let after = self.marks.partition_point(|mark| mark.0 as usize <= offset);
        let position = self.marks[..after].last().map_or(0, |&(ours, theirs)| {
            offset - ours as usize + theirs as usize
        });
        position.clamp(self.origin.span.start, self.origin.span.end)
    }
}

/// A part of an excerpt.
#[derive(Clone, Copy, Debug)]
pub struct Slice<'a> {
    excerpt: &'a Excerpt,
    start: usize,
    end: usize,
}

impl<'a> Slice<'a> {
    pub fn text(self) -> &'a str {
        &self.excerpt.text[self.start..self.end]
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let offset = |bound, default| match bound {
            Bound::Included(offset) | Bound::Excluded(offset) => self.start + offset,
            Bound::Unbounded => default,
        };
        let start = offset(range.start_bound(), self.start);
        Self {
            start,
            end: offset(range.end_bound(), self.end),
            ..self
        }
    }

    /// The slice for a substring that was borrowed from `self.text()`.
    pub fn locate(self, substring: &str) -> Self {
        self.part(range_of(substring, self.text()))
    }

    /// The first command or character.
    pub fn first_lexeme(self) -> Self {
        self.part(..tex::lexemes(self.text()).next().map_or(0, str::len))
    }

    pub fn is_followed_by(self, text: &str) -> bool {
        self.excerpt.text[self.end..].trim_start().starts_with(text)
    }

    /// All of its excerpt that stands before it.
    pub fn before(self) -> &'a str {
        &self.excerpt.text[..self.start]
    }

    pub fn trim(self) -> Self {
        self.locate(self.text().trim_matches(is_blank))
    }

    pub fn strip_prefix(self, prefix: &str) -> Option<Self> {
        Some(self.locate(self.text().strip_prefix(prefix)?).trim())
    }

    pub fn strip_suffix(self, suffix: &str) -> Option<Self> {
        Some(self.locate(self.text().strip_suffix(suffix)?).trim())
    }

    pub fn split_once(self, mark: &str) -> Option<(Self, Self)> {
        let (before, after) = self.text().split_once(mark)?;
        Some((self.locate(before).trim(), self.locate(after).trim()))
    }

    pub fn place(self) -> Place {
        let source = self.excerpt.origin.source.clone();
        let start = self.excerpt.in_source(self.start);
        let end = match self.is_empty() {
            true => start,
            false => (self.excerpt.in_source(self.end - 1) + 1).max(start),
        };
        let span = source.text.floor_char_boundary(start)..source.text.ceil_char_boundary(end);
        Place { source, span }
    }

    pub fn fault(self, cause: impl Into<String>) -> Fault {
        Fault::new(cause).at(self.place())
    }

    /// The text as a message quotes it.
    pub fn quoted(self) -> String {
        quoted(self.text())
    }

    /// An empty excerpt of the same source.
    pub fn blank(self) -> Excerpt {
        Excerpt::new(self.excerpt.origin.clone())
    }
}

impl From<Slice<'_>> for Option<Place> {
    fn from(slice: Slice<'_>) -> Self {
        Some(slice.place())
    }
}

pub fn range_of(substring: &str, text: &str) -> Range<usize> {
    let start = substring.as_ptr().addr() - text.as_ptr().addr();
    start..start + substring.len()
}

/// White space, and the invisible characters that pasting brings.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2063}' | '\u{feff}')
}

/// Users' text in a message: on one line, and short.
pub fn quoted(text: &str) -> String {
    format!("`{}`", shortened(text))
}

pub fn shortened(text: &str) -> String {
    const SHOWN: usize = 60;
    let end = text
        .char_indices()
        .nth(SHOWN)
        .map_or(text.len(), |(offset, _)| offset);
    let words: Vec<&str> = text[..end].split_whitespace().collect();
    words.join(" ") + if end < text.len() { "..." } else { "" }
}
