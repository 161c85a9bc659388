//! Finds where keys and values end.

use std::ops::Range;

use crate::input::excerpt::is_blank;
use crate::input::keys::{self, Content};
use crate::input::list::nesting;

/// With tab stops this far apart, a tab lines up with a dash and its space.
const TAB: usize = 2;

pub fn line_end(text: &str, at: usize) -> usize {
    text[at..]
        .find('\n')
        .map_or(text.len(), |length| at + length)
}

/// Skips blanks within a line, and gives the offset and the column that follow them.
pub fn skip_blanks(text: &str, mut at: usize, mut column: usize) -> (usize, usize) {
    for c in text[at..].chars() {
        column += match c {
            ' ' => 1,
            '\t' => TAB - column % TAB,
            '\n' => break,
            _ if is_blank(c) => usize::from(c.is_whitespace()),
            _ => break,
        };
        at += c.len_utf8();
    }
    (at, column)
}

/// Skips blanks, line ends and comments.
pub fn skip_empty(text: &str, at: usize) -> usize {
    let mut rest = text[at..].trim_start_matches(is_blank);
    while rest.starts_with('#') {
        rest = rest[line_end(rest, 0)..].trim_start_matches(is_blank);
    }
    text.len() - rest.len()
}

pub fn ends_line(rest: &str) -> bool {
    matches!(rest.as_bytes().first(), None | Some(b'\n' | b'#'))
}

fn starts_with_word(rest: &str, word: &str) -> bool {
    rest.strip_prefix(word)
        .is_some_and(|after| after.chars().next().is_none_or(is_blank))
}

pub fn is_dash(rest: &str) -> bool {
    starts_with_word(rest, "-")
}

pub fn is_document_mark(rest: &str) -> bool {
    starts_with_word(rest, "---") || starts_with_word(rest, "...")
}

/// Whether a comment starts here. In prose and in macros, `#1` is none.
pub fn is_comment(text: &str, at: usize, content: Content) -> bool {
    text[at..].starts_with('#')
        && text[..at].chars().next_back().is_none_or(is_blank)
        && (content == Content::Mathematics
            || !text[at + 1..].starts_with(|c: char| c.is_ascii_digit()))
}

/// The offset just past the quote that closes the one at `at`.
pub fn quote_end(text: &str, at: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let quote = *bytes
        .get(at)
        .filter(|quote| matches!(quote, b'"' | b'\''))?;
    let mut at = at + 1;
    loop {
        at += match *bytes.get(at)? {
            b'\\' if quote == b'"' => 2,
            b'\'' if quote == b'\'' && bytes.get(at + 1) == Some(&quote) => 2,
            byte if byte == quote => return Some(at + 1),
            _ => 1,
        };
    }
}

/// If a value starts with the `|` or `>` of a block scalar, the end of that line.
pub fn block_header_end(text: &str, at: usize) -> Option<usize> {
    let rest = text[at..].strip_prefix(['|', '>'])?;
    let rest = rest.trim_start_matches(|c: char| matches!(c, '+' | '-' | '1'..='9'));
    ends_line(rest.trim_start_matches([' ', '\t', '\r'])).then(|| line_end(text, at))
}

/// The name of the key that starts at `at`, and the offset after its colon.
pub fn key(text: &str, at: usize) -> Option<(Range<usize>, usize)> {
    const LONGEST: usize = 100;
    let text = &text[..text.floor_char_boundary(at + LONGEST)];
    let (name, after, quoted) = match quote_end(text, at) {
        Some(end) => (
            at + 1..end - 1,
            text.len() - text[end..].trim_start().len(),
            true,
        ),
        None => {
            let in_name = |c: char| c.is_alphanumeric() || " \t_-\\<$.".contains(c);
            let end = at + text[at..].find(|c| !in_name(c))?;
            (at..at + text[at..end].trim_end().len(), end, false)
        }
    };
    let rest = text[after..].strip_prefix(':')?;
    let spaced = rest.chars().next().is_none_or(is_blank);
    let is_key = !name.is_empty() && (quoted || spaced || keys::is_known(&text[name.clone()]));
    is_key.then_some((name, after + 1))
}

/// The end of the value that starts at `start`, for a key in the column `indent`.
pub fn block_value(text: &str, start: usize, indent: usize, content: Content) -> usize {
    let mut end = line_end(text, start);
    if let Some(closed) = quote_end(text, start)
        && ends_line(&text[skip_blanks(text, closed, 0).0..])
        && !text[start..closed]
            .lines()
            .skip(1)
            .any(|line| starts_entry(line, indent))
    {
        end = line_end(text, closed);
    }
    let literal = block_header_end(text, start).is_some();
    let (mut may_be_list, mut is_list) = (ends_line(&text[start..]), false);
    let mut brackets = Brackets {
        counted: start,
        depth: 0,
        last: b',',
    };
    let mut next = end;
    while next < text.len() {
        let (at, column) = skip_blanks(text, next + 1, 0);
        let rest = &text[at..];
        next = line_end(text, at);
        if at == next || (rest.starts_with('#') && !(literal && column > indent)) {
            continue;
        }
        let belongs = column > indent
            || if is_dash(rest) {
                column == indent && may_be_list
            } else {
                // Pasted lines often come without indentation.
                content == Content::Mathematics
                    && !is_document_mark(rest)
                    && key(text, at).is_none()
                    && brackets.is_unfinished(&text[..end])
            };
        if !belongs {
            break;
        }
        is_list |= column == indent && is_dash(rest);
        may_be_list &= is_list;
        end = next;
    }
    end
}

fn starts_entry(line: &str, indent: usize) -> bool {
    let (at, column) = skip_blanks(line, 0, 0);
    column <= indent && key(line, at).is_some_and(|(name, _)| keys::is_known(&line[name]))
}

struct Brackets {
    counted: usize,
    depth: isize,
    last: u8,
}

impl Brackets {
    fn is_unfinished(&mut self, text: &str) -> bool {
        for line in text[self.counted..].lines() {
            let code = line.split('#').next().unwrap_or_default();
            for byte in code.bytes().filter(|byte| !byte.is_ascii_whitespace()) {
                self.depth += nesting(byte.into());
                self.last = byte;
            }
        }
        self.counted = text.len();
        self.depth > 0 || b",+-*".contains(&self.last)
    }
}

/// The end of a value inside `{...}` or `[...]`. In a mapping a comma ends it only before a key.
pub fn flow_value(text: &str, start: usize, content: Content, in_mapping: bool) -> usize {
    let bytes = text.as_bytes();
    let (mut at, mut end, mut depth, mut may_quote) = (start, start, 0, true);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'"' | b'\'' if may_quote => at = quote_end(text, at).map_or(at, |end| end - 1),
            b'#' if is_comment(text, at, Content::Prose) => {
                at = line_end(text, at);
                continue;
            }
            b']' | b'}' if depth <= 0 => break,
            b',' if depth <= 0 => {
                let next = skip_empty(text, at + 1);
                if !in_mapping || text[next..].starts_with('}') || key(text, next).is_some() {
                    break;
                }
            }
            b'(' | b')' if content == Content::Prose => {}
            _ => depth += nesting(byte.into()),
        }
        at += 1;
        if !byte.is_ascii_whitespace() {
            let is_list = content == Content::Mathematics || bytes[start] == b'[';
            may_quote = is_list && b"[{,".contains(&byte);
            end = at;
        }
    }
    end
}
