//! The notes as lines, which can be replaced while every other byte stays as it was.

use std::ops::Range;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use crate::error::{Error, Fault, Place, Source};
use crate::input;

pub struct Lines {
    /// With a line feed for every line end.
    pub source: Arc<Source>,
    starts: Vec<usize>,
    /// With its own line ends.
    typed: String,
    encoding: &'static Encoding,
    byte_order_mark: Vec<u8>,
}

/// Puts `text` in the place of some lines. An empty range inserts it, after the first line at least.
pub struct Edit {
    pub lines: Range<usize>,
    pub text: Vec<String>,
}

impl Lines {
    pub fn new(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let source = input::decode_loosely(name, bytes)?;
        let (encoding, mark) = input::encoding_of(bytes);
        let starts = source.text.split_inclusive('\n').scan(0, |start, line| {
            Some(std::mem::replace(start, *start + line.len()))
        });
        Ok(Self {
            starts: starts.collect(),
            source,
            typed: encoding
                .decode_without_bom_handling(&bytes[mark..])
                .0
                .into_owned(),
            encoding,
            byte_order_mark: bytes[..mark].into(),
        })
    }

    pub fn count(&self) -> usize {
        self.starts.len()
    }

    /// The line, counted from 0, that holds an offset of the source.
    pub fn at(&self, offset: usize) -> usize {
        self.starts
            .partition_point(|&start| start <= offset)
            .saturating_sub(1)
    }

    /// Where a line stands in the source, without its end.
    pub fn span(&self, line: usize) -> Range<usize> {
        let text = &self.source.text;
        let last_end = || text.strip_suffix('\n').unwrap_or(text).len();
        self.starts[line]
            ..self
                .starts
                .get(line + 1)
                .map_or_else(last_end, |next| next - 1)
    }

    pub fn text(&self, line: usize) -> &str {
        &self.source.text[self.span(line)]
    }

    pub fn place(&self, line: usize) -> Place {
        self.source.place(self.span(line))
    }

    /// Such as `notes.md:12`.
    pub fn position(&self, line: usize) -> String {
        format!("{}:{}", self.source.name, line + 1)
    }

    pub fn check_encoding(&self, text: &str) -> Result<(), Fault> {
        let is_lost =
            |c: &char| !c.is_ascii() && self.encoding.encode(c.encode_utf8(&mut [0; 4])).2;
        match text.chars().find(is_lost) {
            Some(c) => Err(Fault::new(format!(
                "the output holds {c:?}, which notes in {} cannot",
                self.encoding.name()
            ))
            .help("save the notes as UTF-8")),
            None => Ok(()),
        }
    }

    /// The bytes after `edits`, which are in order. New lines end like those around them.
    pub fn edited(&self, edits: &[Edit]) -> Vec<u8> {
        let typed = split(&self.typed);
        let keep = |text: &mut String, lines: &[(&str, &str)]| {
            text.extend(lines.iter().flat_map(|&(line, end)| [line, end]))
        };
        let mut text = String::with_capacity(self.typed.len());
        let mut next = 0;
        for edit in edits {
            keep(&mut text, &typed[next..edit.lines.start]);
            next = edit.lines.end;
            // Only the last line of all can lack an end.
            let mut ends = typed[..next].iter().rev().map(|&(_, end)| end);
            let line_end = ends.find(|end| !end.is_empty()).unwrap_or("\n");
            let last_end = typed[next - 1].1;
            if edit.lines.is_empty() && last_end.is_empty() {
                text += line_end;
            }
            text += &edit.text.join(line_end);
            text += last_end;
        }
        keep(&mut text, &typed[next..]);
        self.encode(&text)
    }

    fn encode(&self, text: &str) -> Vec<u8> {
        let mut bytes = self.byte_order_mark.clone();
        // encoding_rs reads UTF-16 but does not write it.
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            bytes.extend_from_slice(&self.encoding.encode(text).0);
        }
        bytes
    }
}

/// Each line with its end.
fn split(mut text: &str) -> Vec<(&str, &str)> {
    let mut lines = Vec::new();
    while !text.is_empty() {
        let (line, rest) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
        let (end, rest) = rest.split_at(if rest.starts_with("\r\n") {
            2
        } else {
            rest.len().min(1)
        });
        lines.push((line, end));
        text = rest;
    }
    lines
}
