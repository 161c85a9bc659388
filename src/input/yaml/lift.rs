//! Lifts the keys and values out of YAML, and leaves their numbers in an outline.

use std::ops::Range;
use std::sync::Arc;

use super::anchor;
use super::extent::{self, ends_line, is_dash, line_end, skip_blanks, skip_empty};
use crate::error::{Fault, Place, Source};
use crate::input::excerpt::is_blank;
use crate::input::keys::{self, Content};
use crate::input::limits::{self, MAX_NESTING, MAX_NODES};

#[derive(Default)]
pub struct Outline {
    /// YAML whose only scalars are positions in `lifted`.
    pub text: String,
    pub lifted: Vec<Range<usize>>,
    /// Offsets in `text`, each with the offset in the source that it stands for.
    marks: Vec<(usize, usize)>,
}

impl Outline {
    pub fn in_source(&self, offset: usize) -> usize {
        let after = self.marks.partition_point(|mark| mark.0 <= offset);
        self.marks[..after].last().map_or(0, |mark| mark.1)
    }
}

pub fn outline(source: &Arc<Source>) -> Result<Outline, Fault> {
    let mut lifter = Lifter {
        source,
        text: &source.text,
        at: 0,
        outline: Outline::default(),
    };
    while lifter.at < lifter.text.len() {
        lifter.line()?;
        lifter.at = line_end(lifter.text, lifter.at) + 1;
    }
    Ok(lifter.outline)
}

struct Lifter<'a> {
    source: &'a Arc<Source>,
    text: &'a str,
    at: usize,
    outline: Outline,
}

impl<'a> Lifter<'a> {
    fn line(&mut self) -> Result<(), Fault> {
        let mut column = self.skip_blanks(0);
        if ends_line(self.rest()) || self.rest().starts_with("%YAML") {
            return Ok(());
        }
        self.mark()?;
        if extent::is_document_mark(self.rest()) {
            self.write("---\n");
            self.at += 3;
            self.skip_blanks(0);
            column = 0;
        }
        self.write(&" ".repeat(column));
        for depth in 0.. {
            if !is_dash(self.rest()) {
                break;
            } else if depth == MAX_NESTING {
                return Err(limits::too_deep().at(self.rest_of_line()));
            }
            self.at += 1;
            let next = self.skip_blanks(column + 1);
            self.write("-");
            self.write(&" ".repeat(next - column - 1));
            column = next;
        }
        self.properties()?;
        if let Some(content) = self.key() {
            self.skip_blanks(0);
            self.properties()?;
            if content == Content::Keys {
                self.collection()?;
            } else {
                self.block_value(column, content)?;
            }
        } else {
            self.collection()?;
        }
        self.write("\n");
        Ok(())
    }

    /// The rest of a line where a mapping or a list of mappings may start.
    fn collection(&mut self) -> Result<(), Fault> {
        if self.rest().starts_with(['[', '{']) {
            self.flow(0)?;
        } else if !self.alias() {
            self.null();
        }
        self.skip_blanks(0);
        if ends_line(self.rest()) {
            return Ok(());
        }
        let help = if self.rest().starts_with("```") {
            "leave out the lines of the code fence"
        } else if self.text[..self.at].trim_end().ends_with("for:") {
            "put the values in braces, as in `for: {n: [3, 4]}`"
        } else {
            "write lines such as `variables: [x, y]` and `ideal: [x^2, y^3]`; indent a line that continues a value"
        };
        Err(Fault::new("expected a key, a colon and a value")
            .help(help)
            .at(self.rest_of_line()))
    }

    fn block_value(&mut self, indent: usize, content: Content) -> Result<(), Fault> {
        if self.alias() {
            return self.collection();
        }
        let end = extent::block_value(self.text, self.at, indent, content);
        let start = skip_empty(&self.text[..end], self.at);
        if content == Content::Prose && start == end && self.rest().starts_with('#') {
            self.rest_of_line().warn(super::prose::COMMENT);
        }
        self.at = start;
        if !self.null() || skip_empty(&self.text[..end], self.at) < end {
            self.lift(start..end);
        }
        self.at = end;
        Ok(())
    }

    fn flow(&mut self, depth: usize) -> Result<(), Fault> {
        if depth == MAX_NESTING {
            return Err(limits::too_deep().at(self.rest_of_line()));
        }
        let opening = self.at;
        let is_mapping = self.rest().starts_with('{');
        let close = if is_mapping { "}" } else { "]" };
        self.copy(1);
        loop {
            self.at = skip_empty(self.text, self.at);
            self.mark()?;
            if self.rest().starts_with(close) {
                self.copy(1);
                return Ok(());
            } else if self.rest().is_empty() {
                break;
            }
            let content = match self.key() {
                Some(content) => content,
                None if is_mapping => {
                    let fault = Fault::new("expected a key, a colon and a value");
                    return Err(fault
                        .help("write `{key: value, key: value}`")
                        .at(self.rest_of_line()));
                }
                None => Content::Keys,
            };
            self.flow_value(content, is_mapping, depth)?;
            self.at = skip_empty(self.text, self.at);
            if self.rest().starts_with(',') {
                self.copy(1);
            } else if !self.rest().starts_with(close) {
                break;
            }
        }
        Err(Fault::new("this bracket is not closed")
            .help(format!(
                "put commas between its items, and `{close}` after the last"
            ))
            .at(self.source.place(opening..opening + 1)))
    }

    fn flow_value(
        &mut self,
        content: Content,
        in_mapping: bool,
        depth: usize,
    ) -> Result<(), Fault> {
        self.at = skip_empty(self.text, self.at);
        self.properties()?;
        if content == Content::Keys && self.rest().starts_with(['[', '{']) {
            return self.flow(depth + 1);
        }
        if !self.alias() {
            let end = extent::flow_value(self.text, self.at, content, in_mapping);
            if !is_null(&self.text[self.at..end]) {
                self.lift(self.at..end);
            }
            self.at = end;
        }
        Ok(())
    }

    fn key(&mut self) -> Option<Content> {
        let (name, after) = extent::key(self.text, self.at)?;
        let content = keys::content(&self.text[name.clone()]);
        self.lift(name);
        self.write(": ");
        self.at = after;
        Some(content)
    }

    /// Keeps an anchor, and drops a tag such as `!!str`, since the key decides the type.
    fn properties(&mut self) -> Result<(), Fault> {
        for _ in 0..2 {
            if let Some(length) = self.marked_word("&") {
                self.copy(length);
                self.write(" ");
            } else if let Some(length) = self.marked_word("!!") {
                let place = self.source.place(self.at..self.at + length);
                anchor::check_tag(&self.rest()[..length]).map_err(|fault| fault.at(place))?;
                self.at += length;
            }
            self.skip_blanks(0);
        }
        Ok(())
    }

    /// Keeps an alias. More words after it make it prose, as in `*Find* the series`.
    fn alias(&mut self) -> bool {
        let alias = self.marked_word("*").filter(|length| {
            let after = &self.text[skip_blanks(self.text, self.at + length, 0).0..];
            ends_line(after) || after.starts_with([',', ']', '}'])
        });
        alias.map(|length| self.copy(length)).is_some()
    }

    fn marked_word(&self, mark: &str) -> Option<usize> {
        anchor::marked_word(self.rest(), mark)
    }

    fn null(&mut self) -> bool {
        let rest = self.rest();
        let word = rest.char_indices().take(6).find(|&(_, c)| is_blank(c));
        let word = &rest[..word.map_or(rest.len(), |(length, _)| length)];
        let is_null = is_null(word);
        if is_null {
            self.at += word.len();
        }
        is_null
    }

    fn lift(&mut self, span: Range<usize>) {
        let length = self.text[span.clone()].trim_end_matches(is_blank).len();
        self.write(&self.outline.lifted.len().to_string());
        self.outline.lifted.push(span.start..span.start + length);
    }

    fn write(&mut self, text: &str) {
        self.outline.text.push_str(text);
    }

    fn copy(&mut self, length: usize) {
        self.write(&self.text[self.at..self.at + length]);
        self.at += length;
    }

    fn mark(&mut self) -> Result<(), Fault> {
        if self.outline.marks.len() == MAX_NODES {
            let fault = limits::past("keys and items", MAX_NODES)
                .help("split the sheet into several files");
            return Err(fault.at(self.rest_of_line()));
        }
        self.outline.marks.push((self.outline.text.len(), self.at));
        Ok(())
    }

    fn skip_blanks(&mut self, column: usize) -> usize {
        let (at, column) = skip_blanks(self.text, self.at, column);
        self.at = at;
        column
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn rest_of_line(&self) -> Place {
        self.source.place(self.at..line_end(self.text, self.at))
    }
}

fn is_null(value: &str) -> bool {
    matches!(value, "" | "~" | "null" | "Null" | "NULL")
}
