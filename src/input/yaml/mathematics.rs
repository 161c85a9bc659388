//! Takes the YAML out of a value that holds mathematics.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::escape::{Escapes, Within};
use super::extent::{self, is_comment, is_dash, line_end, quote_end, skip_blanks};
use super::fold::{self, Fold};
use super::{Value, anchor};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, is_blank};
use crate::input::keys::{self, Content};
use crate::input::limits::{self, MAX_NESTING};

/// How many times longer its aliases may make a value.
const MOST_GROWTH: usize = 1000;

impl Value {
    /// The value without quotes and comments, and with its lines folded. A list with dashes becomes
    /// a list in square brackets.
    pub fn mathematics(&self) -> Result<Excerpt, Fault> {
        match &self.filled {
            Some(text) => Ok(Excerpt::clone(text)),
            None => self.cleaned(true),
        }
    }

    fn cleaned(&self, may_alias: bool) -> Result<Excerpt, Fault> {
        let mut cleaner = Cleaner {
            value: self,
            raw: self.raw(),
            at: 0,
            excerpt: Excerpt::new(self.place.clone()),
            escapes: Escapes::of(self),
            style: Style::Plain,
            line_start: 0,
            quote_end: None,
            anchors: FxHashMap::default(),
            aliases: may_alias.then(FxHashMap::default),
        };
        match self.first_dash() {
            Some(column) => cleaner.dashed_list(column)?,
            None => cleaner.scalar()?,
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
        self.own_column().filter(|_| is_dash(self.raw()))
    }

    /// The column of a value that starts its line.
    fn own_column(&self) -> Option<usize> {
        let before = &self.place.source.text[..self.place.span.start];
        let line = before.trim_end_matches(|c| c != '\n' && is_blank(c));
        line.ends_with('\n')
            .then(|| skip_blanks(before, line.len(), 0).1)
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

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Plain,
    /// Below a key that has nothing after it. No program writes a long value so, and people mean a list.
    Stacked,
    /// After `|`.
    Literal,
    /// After `>`, with the column of the first line.
    Folded(usize),
}

struct Cleaner<'a> {
    value: &'a Value,
    raw: &'a str,
    at: usize,
    excerpt: Excerpt,
    escapes: Escapes<'a>,
    /// That of the scalar or item that is being read.
    style: Style,
    /// Where, in the excerpt, the last line starts.
    line_start: usize,
    /// Where, in the excerpt, the last quote ends.
    quote_end: Option<usize>,
    /// The offset in the source of each anchor so far.
    anchors: FxHashMap<&'a str, usize>,
    /// What the aliases so far stand for. `None` inside a value that an alias names.
    aliases: Option<FxHashMap<&'a str, Rc<str>>>,
}

impl<'a> Cleaner<'a> {
    fn scalar(&mut self) -> Result<(), Fault> {
        let mut column = self.header()?.unwrap_or(0);
        // The value of an option has no key before it, and is not YAML.
        if self.value.place.span.start == 0 || fold::is_printed(self.raw) {
            self.style = Style::Literal;
        } else if self.style == Style::Plain
            && self.value.own_column().is_some()
            && !self.raw.starts_with(['[', '"', '\'', '&', '!', '*'])
        {
            self.style = Style::Stacked;
        }
        let dash = self
            .value
            .own_column()
            .filter(|_| self.raw.starts_with('-'));
        while self.at < self.raw.len() {
            self.line()?;
            let (end, above) = (self.at, column);
            column = self.next_filled_line()?;
            if dash == Some(column) && self.is_minus(0) && self.raw[self.at..].starts_with('-') {
                return Err(self.tight_dash(0));
            }
            self.line_break(end, above.max(column));
        }
        Ok(())
    }

    fn dashed_list(&mut self, mut column: usize) -> Result<(), Fault> {
        let mut open: Vec<usize> = Vec::new();
        // Where the item starts in the excerpt.
        let mut item = 0;
        while self.at < self.raw.len() {
            while is_dash(&self.raw[self.at..]) && !self.continues(item, open.last(), column) {
                let has_content = self.excerpt.text().len() > item;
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
                (item, self.style) = (self.excerpt.text().len(), Style::Plain);
                self.line_start = item;
                (self.at, column) = skip_blanks(self.raw, self.at + 1, column + 1);
            }
            if self.excerpt.text().len() == item && self.style == Style::Plain {
                while self.property()? {}
                if let Some(first) = self.header()? {
                    column = first;
                    if open.last() >= Some(&column) {
                        continue;
                    }
                }
            }
            self.line()?;
            let (end, above) = (self.at, column);
            column = self.next_filled_line()?;
            if self.is_minus(self.at) && open.last() >= Some(&column) {
                return Err(self.tight_dash(self.at));
            }
            let is_dashed = is_dash(&self.raw[self.at..]);
            if self.at == self.raw.len()
                || (is_dashed && !self.continues(item, open.last(), column))
            {
                // A comment of the pasted language ends with its item.
                if fold::has_comment(&self.excerpt.text()[self.line_start..]) {
                    self.insert("\n");
                }
            } else if self.excerpt.text().len() > item {
                if is_dashed && self.style == Style::Plain {
                    self.value.warn(self.at, "this dash is indented, so YAML reads it as a minus sign in the item above; to start an item, line it up with the other dashes");
                }
                self.line_break(end, above.max(column));
            }
        }
        self.insert(&"]".repeat(open.len()));
        Ok(())
    }

    /// Whether a dash in this column is a minus sign in the item that has begun.
    fn continues(&self, item: usize, dash: Option<&usize>, column: usize) -> bool {
        let text = &self.excerpt.text()[item..];
        let is_open = !text.is_empty() && !text.starts_with('[') && !self.is_after_quote();
        dash.is_some_and(|&dash| dash < column) && (is_open || self.style != Style::Plain)
    }

    /// Whether a dash stands here with no space after it, and starts no comment.
    fn is_minus(&self, at: usize) -> bool {
        let rest = &self.raw[at..];
        rest.starts_with('-') && !is_dash(rest) && !rest.starts_with("--")
    }

    fn tight_dash(&self, at: usize) -> Fault {
        self.value
            .fault(at..at + 1, "this dash is ambiguous: it may start an item or be a minus sign")
            .help("put a space after it to start an item, or keep a minus sign on one line with the terms before it")
    }

    /// Reads the `|` or `>` of a block, if one is here, and gives the column of its first line.
    fn header(&mut self) -> Result<Option<usize>, Fault> {
        let Some(end) = extent::block_header_end(self.raw, self.at) else {
            return Ok(None);
        };
        let is_folded = self.raw[self.at..].starts_with('>');
        self.at = end;
        let column = self.next_filled_line()?;
        self.style = if is_folded {
            Style::Folded(column)
        } else {
            Style::Literal
        };
        Ok(Some(column))
    }

    /// Writes what the line ends since `end` stand for. `column` is the deeper of the two lines.
    fn line_break(&mut self, end: usize, column: usize) {
        let is_kept = match self.style {
            Style::Plain | Style::Stacked => self.is_after_quote(),
            Style::Literal => true,
            Style::Folded(margin) => column > margin,
        };
        if is_kept || self.at == self.raw.len() {
            self.insert("\n");
        } else {
            self.fold(end);
        }
    }

    fn fold(&mut self, end: usize) {
        let above = self.excerpt.text()[self.line_start..].trim_end();
        let below = &self.raw[self.at..];
        let mut skipped = self.raw[end..self.at].split('\n');
        skipped.next();
        skipped.next_back();
        let fold = match skipped.any(|line| line.trim().is_empty()) {
            true => Fold::Kept,
            false => fold::between(above, below),
        };
        let is_stacked = self.style == Style::Stacked;
        match fold {
            Fold::Doubtful if is_stacked => self.value.warn(self.at, fold::STACKED),
            Fold::Doubtful => self.value.warn(self.at, fold::warning(above, below)),
            _ => {}
        }
        let is_kept = is_stacked || matches!(fold, Fold::Kept);
        self.insert(if is_kept { "\n" } else { " " });
        self.line_start = self.excerpt.text().len();
    }

    /// Copies the rest of a line, and any further lines that a quote runs into.
    fn line(&mut self) -> Result<(), Fault> {
        let bytes = self.raw.as_bytes();
        let mut start = self.at;
        loop {
            let special = |pair: &[u8]| match pair[1] {
                b'\n' | b'#' | b'"' | b'\'' | b'&' | b'!' => true,
                byte => byte == b'*' && !pair[0].is_ascii_alphanumeric(),
            };
            if self.at > start {
                let pairs = bytes[self.at - 1..].windows(2);
                self.at += pairs.take_while(|pair| !special(pair)).count();
            }
            match bytes.get(self.at) {
                None | Some(b'\n') => break,
                Some(b'#') if is_comment(self.raw, self.at, Content::Mathematics) => break,
                Some(b'&' | b'!' | b'*')
                    if self.style == Style::Plain && self.starts_item(start) =>
                {
                    self.copy(start, self.at);
                    start = self.at;
                    let before = self.excerpt.text().trim_end();
                    if before.ends_with(['[', ',']) && (self.property()? || self.alias()?) {
                        start = self.at;
                    } else {
                        self.at += 1;
                    }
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

    fn is_after_quote(&self) -> bool {
        self.quote_end
            .is_some_and(|end| self.excerpt.text()[end..].trim_start().is_empty())
    }

    /// Reads an anchor or a tag, if one is here.
    fn property(&mut self) -> Result<bool, Fault> {
        let rest = &self.raw[self.at..];
        let start = self.value.place.span.start + self.at;
        let length = if let Some(length) = anchor::marked_word(rest, "&") {
            self.anchors.insert(&rest[1..length], start);
            if let Some(aliases) = &mut self.aliases {
                aliases.remove(&rest[1..length]);
            }
            length
        } else if let Some(length) = anchor::marked_word(rest, "!!") {
            let place = self.value.place.source.place(start..start + length);
            anchor::check_tag(&rest[..length]).map_err(|fault| fault.at(place))?;
            length
        } else {
            return Ok(false);
        };
        self.at = skip_blanks(self.raw, self.at + length, 0).0;
        Ok(true)
    }

    /// Writes out an alias, if one is here.
    fn alias(&mut self) -> Result<bool, Fault> {
        let Some(length) = anchor::marked_word(&self.raw[self.at..], "*") else {
            return Ok(false);
        };
        let (value, span) = (self.value, self.at..self.at + length);
        let name = &self.raw[span.start + 1..span.end];
        let fault = |cause| value.fault(span.clone(), cause).help("write the item out");
        let Some(aliases) = &mut self.aliases else {
            return Err(fault(
                "this alias is inside an item that another alias names",
            ));
        };
        if !aliases.contains_key(name) {
            let source = &value.place.source;
            let earlier = || anchor::find(&source.text[..value.place.span.start], name);
            let Some(at) = self.anchors.get(name).copied().or_else(earlier) else {
                return Err(fault("this alias names no anchor"));
            };
            let place = source.place(anchor::named(&source.text, at));
            aliases.insert(name, Value::new(place).cleaned(false)?.text().trim().into());
        }
        let text = aliases[name].clone();
        if self.excerpt.text().len() + text.len() > MOST_GROWTH * self.raw.len() {
            return Err(fault("the aliases make this value too long"));
        }
        self.insert(&text);
        self.at = span.end;
        self.quote_end = Some(self.excerpt.text().len());
        Ok(true)
    }

    fn quoted(&mut self) -> Result<(), Fault> {
        let Some(end) = quote_end(self.raw, self.at) else {
            return Err(self.value.open_quote(self.at));
        };
        // Two quotes side by side are not two factors.
        if self.is_after_quote() {
            self.insert("\n");
        }
        let escape = if self.raw[self.at..].starts_with('"') {
            '\\'
        } else {
            '\''
        };
        self.at += 1;
        while let Some(length) = self.raw[self.at..end - 1].find([escape, '\n']) {
            self.copy(self.at, self.at + length);
            self.at += length;
            let (at, rest) = (self.at, &self.raw[self.at..end]);
            if rest.starts_with('\n') {
                self.at = end - rest.trim_start_matches(is_blank).len();
                match self.style {
                    Style::Literal => self.insert("\n"),
                    _ => self.fold(at),
                }
            } else if rest.starts_with("\\\n") {
                self.at = skip_blanks(self.raw, at + 2, 0).0;
            } else {
                let (meant, length) = match escape {
                    '\'' => ('\'', 1),
                    _ => self
                        .escapes
                        .read(at, Within::Mathematics)
                        .unwrap_or(('\\', 0)),
                };
                self.insert(meant.encode_utf8(&mut [0; 4]));
                self.at += 1 + length;
            }
        }
        self.copy(self.at, end - 1);
        self.at = end;
        self.quote_end = Some(self.excerpt.text().len());
        Ok(())
    }

    /// Moves on to the next line that has more than a comment, and gives its column.
    fn next_filled_line(&mut self) -> Result<usize, Fault> {
        loop {
            let column = self.next_line()?;
            if !self.raw[self.at..].starts_with(['\n', '#']) {
                return Ok(column);
            }
        }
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
