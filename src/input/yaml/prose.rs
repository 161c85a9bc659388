//! Takes the YAML out of a value that holds the user's words.

use super::escape::{Escapes, Within};
use super::extent::{self, is_comment, quote_end, skip_blanks, skip_empty};
use super::{Value, scalar};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, is_blank, range_of};
use crate::input::keys::Content;
use crate::input::limits::{self, MAX_TEXT_BYTES};
use crate::input::text::{formulas, starts_part};

pub const COMMENT: &str = "YAML reads the rest of this line, from `#` on, as a comment; to keep it, put the text in quotes";

impl Value {
    pub fn prose(&self) -> Result<Excerpt, Fault> {
        let raw = self.raw();
        if raw.len() > MAX_TEXT_BYTES {
            let fault = limits::past("bytes in one text", MAX_TEXT_BYTES).help("shorten it");
            return Err(fault.at(self.place.clone()));
        }
        let text = if let Some(quoted) = self.quoted() {
            let protected = if raw.starts_with('"') {
                self.protect_tex(quoted)
            } else {
                quoted.into()
            };
            scalar(&with_parts_apart(&protected).replace('\n', "\n "))
        } else if let Some(end) = extent::block_header_end(raw, 0) {
            let block = reindented(&raw[..1], &raw[end..]);
            scalar(&if raw.starts_with('>') {
                with_parts_apart(&block)
            } else {
                block
            })
        } else if raw.starts_with(['"', '\'']) && quote_end(raw, 0).is_none() {
            return Err(self.open_quote(0));
        } else {
            Some(self.plain()?)
        };
        match text {
            Some(text) if !text.contains(|c: char| c.is_control() && !"\n\t\r".contains(c)) => Ok(self.aligned(&text)),
            _ => Err(self
                .fault(0..raw.len(), "this text has a control character, or a backslash that YAML cannot read")
                .help("put math between `$` signs; elsewhere in double quotes, write `\\\\` for a backslash")),
        }
    }

    /// The items of a list of names, such as several authors, or else the whole text.
    pub fn prose_items(&self) -> Result<Vec<Excerpt>, Fault> {
        let raw = self.raw();
        let mut items = Vec::new();
        if self.first_dash().is_some() && raw.lines().all(|line| extent::is_dash(line.trim_start()))
        {
            items.extend(raw.lines().map(|line| line.trim_start()[1..].trim()));
        } else if let Some(inner) = raw.strip_prefix('[').and_then(|raw| raw.strip_suffix(']')) {
            let mut at = skip_empty(inner, 0);
            while at < inner.len() {
                let end = extent::flow_value(inner, at, Content::Prose, false);
                items.push(&inner[at..end]);
                at = skip_empty(inner, end);
                match inner[at..].chars().next() {
                    Some(',') => at = skip_empty(inner, at + 1),
                    Some(_) => return Ok(vec![self.prose()?]),
                    None => {}
                }
            }
        } else {
            items.push(raw);
        }
        let read = |item: &str| {
            let mut place = self.place.clone();
            place.span = range_of(item, &self.place.source.text);
            Value::new(place).prose()
        };
        items.into_iter().map(read).collect()
    }

    /// The value with its quotes, if they are around the whole of it.
    pub(super) fn quoted(&self) -> Option<&str> {
        let raw = self.raw();
        let end = quote_end(raw, 0)?;
        (skip_empty(raw, end) == raw.len()).then(|| &raw[..end])
    }

    /// Folds the lines of a text without quotes. Unlike YAML, it lets the text hold `: ` and `#1`.
    fn plain(&self) -> Result<String, Fault> {
        let mut text = String::new();
        for (number, line) in self.raw().lines().enumerate() {
            let line = line.trim_matches(is_blank);
            if number > 0 {
                self.check_continuation(range_of(line, self.raw()).start)?;
            }
            let comment = line
                .match_indices('#')
                .find(|&(at, _)| is_comment(line, at, Content::Prose));
            let words = line[..comment.map_or(line.len(), |(at, _)| at)].trim_end();
            if let Some((at, _)) = comment
                && may_be_words(&line[..at], &line[at + 1..])
            {
                self.warn(range_of(line, self.raw()).start + at, COMMENT);
            }
            if line.is_empty() || (starts_part(words) && !text.is_empty() && !text.ends_with('\n'))
            {
                text.push('\n');
            } else if !words.is_empty() && !text.is_empty() && !text.ends_with('\n') {
                text.push(' ');
            }
            text.push_str(words);
        }
        self.warn_of_comment_below(&text);
        Ok(text)
    }

    /// A comment that is indented as the next line of the text would be may be meant as one.
    fn warn_of_comment_below(&self, words: &str) {
        let (source, span) = (&self.place.source, &self.place.span);
        let all = &source.text[..];
        let next = extent::line_end(all, span.end) + 1;
        let (at, column) = skip_blanks(all, next.min(all.len()), 0);
        let Some(comment) = all[at..].strip_prefix('#') else {
            return;
        };
        let before = all[..span.start].trim_end();
        let key_line = &before[before.rfind('\n').map_or(0, |at| at + 1)..];
        let indent = key_line.len() - key_line.trim_start_matches([' ', '-']).len();
        if column > indent && may_be_words(words, comment) {
            source.place(at..at + 1).warn(COMMENT);
        }
    }

    /// Finds each character of the decoded text in the source, so that faults can point at it.
    fn aligned(&self, text: &str) -> Excerpt {
        const REACH: usize = 8;
        let raw = self.raw();
        let mut excerpt = Excerpt::new(self.place.clone());
        let mut at = extent::block_header_end(raw, 0).unwrap_or(0);
        for c in text.chars() {
            let mut from = at;
            if !c.is_whitespace() {
                at = raw.len() - raw[at..].trim_start().len();
                if let Some((offset, _)) = raw[at..]
                    .char_indices()
                    .take(REACH)
                    .find(|found| found.1 == c)
                {
                    from = at + offset;
                    at = from + c.len_utf8();
                }
            }
            excerpt.push(c.encode_utf8(&mut [0; 4]), self.place.span.start + from);
        }
        excerpt
    }

    /// Doubles each backslash of a text in double quotes that is TeX's.
    fn protect_tex(&self, quoted: &str) -> String {
        let escapes = Escapes::of(self);
        let math = formulas(quoted);
        let (mut protected, mut done) = (String::new(), 0);
        while let Some(at) = quoted[done..].find('\\').map(|length| done + length) {
            protected.push_str(&quoted[done..at]);
            if quoted[at..].starts_with("\\\n") {
                done = skip_blanks(quoted, at + 2, 0).0;
                // Programs write a space that starts the next line as `\ `.
                done += usize::from(quoted[done..].starts_with("\\ "));
                continue;
            }
            let next = math.partition_point(|formula| formula.whole.end <= at);
            let within = match math.get(next) {
                Some(formula) if formula.whole.contains(&at) => Within::Formula,
                _ => Within::Words,
            };
            let (meant, length) = escapes.read(at, within).unwrap_or(('\\', 0));
            protected.push_str(&format!("\\U{:08x}", u32::from(meant)));
            done = at + 1 + length;
        }
        protected + &quoted[done..]
    }
}

/// Whether a comment may be the rest of a sentence, as in `the # of monomials`.
fn may_be_words(before: &str, comment: &str) -> bool {
    let is_set_off = before.ends_with("  ") || before.trim_end().ends_with(['.', '?', '!']);
    let comment = comment.trim_start();
    comment.starts_with("of ")
        || (!is_set_off
            && (before.is_empty()
                || before.trim().contains(' ')
                || comment.starts_with(|c: char| c.is_ascii_digit())))
}

/// Puts an empty line before each line such as `(b) ...`, so that folding keeps its line end.
fn with_parts_apart(text: &str) -> String {
    let (mut apart, mut follows_words) = (String::new(), false);
    for line in text.split_inclusive('\n') {
        if follows_words && starts_part(line.trim_start()) {
            apart.push('\n');
        }
        follows_words = !line.trim().is_empty();
        apart.push_str(line);
    }
    apart
}

/// A block scalar whose lines are indented by spaces, whatever they were indented by.
fn reindented(style: &str, body: &str) -> String {
    let first = body.lines().find(|line| !line.trim().is_empty());
    let first = first.map_or(0, |line| skip_blanks(line, 0, 0).1);
    // A comment is indented less than the text.
    let lines = body.lines().skip(1).filter(|line| {
        let (at, column) = skip_blanks(line, 0, 0);
        column >= first || !line[at..].starts_with('#')
    });
    let margin = lines
        .clone()
        .filter(|line| !line.trim().is_empty())
        .map(|line| skip_blanks(line, 0, 0).1)
        .min()
        .unwrap_or(0);
    let mut block = format!("{style}2-\n");
    for line in lines {
        let (at, column) = skip_blanks(line, 0, 0);
        if at < line.len() {
            block.push_str(&" ".repeat(2 + column.saturating_sub(margin)));
        }
        block.push_str(&line[at..]);
        block.push('\n');
    }
    block
}
