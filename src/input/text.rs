//! The user's words: titles, captions and statements, with their math checked.

use std::ops::Range;

use pulldown_cmark::{Event, Parser, Tag};

use super::excerpt::Slice;
use super::tex::{self, Macros};
use crate::error::Fault;
use crate::problem::{MARKDOWN_OPTIONS, Piece, Text};

pub struct Formula {
    pub whole: Range<usize>,
    inner: Range<usize>,
    is_display: bool,
}

/// The math between `$`, `$$`, `\(` and `\)`, or `\[` and `\]`.
pub fn formulas(text: &str) -> Vec<Formula> {
    let mut marks = vec![("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        if let Some(&(open, close)) = marks.iter().find(|mark| text[at..].starts_with(mark.0)) {
            let start = at + open.len();
            match find_unescaped(&text[start..], close).map(|length| start + length) {
                Some(end) if open != "$" || is_math(&text[start..end], &text[end + 1..]) => {
                    let is_display = matches!(open, "$$" | "\\[");
                    found.push(Formula {
                        whole: at..end + close.len(),
                        inner: start..end,
                        is_display,
                    });
                    at = end + close.len();
                    continue;
                }
                Some(_) => {}
                None => marks.retain(|mark| mark.0 != open),
            }
        }
        at += c.len_utf8() + usize::from(c == '\\' && text[at + 1..].starts_with(['\\', '$']));
    }
    found
}

fn find_unescaped(text: &str, mark: &str) -> Option<usize> {
    let mut at = 0;
    while !text.as_bytes().get(at..)?.starts_with(mark.as_bytes()) {
        at += if text.as_bytes().get(at) == Some(&b'\\') {
            2
        } else {
            1
        };
    }
    Some(at)
}

/// Tells math from what stands between two prices.
fn is_math(inner: &str, after: &str) -> bool {
    let is_even = inner.starts_with(char::is_whitespace) == inner.ends_with(char::is_whitespace);
    let is_price = after.starts_with(|c: char| c.is_ascii_digit());
    !inner.trim().is_empty()
        && !inner.contains("\n\n")
        && (inner.contains(['\\', '^', '_', '=']) || (is_even && !is_price))
}

/// One line, with no markup but its math.
pub fn line(text: Slice<'_>, macros: &Macros) -> Result<Text, Fault> {
    let text = text.trim();
    let plain = |words: &str| {
        let words = words.replace("\\$", "$").replace(['\n', '\r', '\t'], " ");
        (!words.is_empty()).then_some(Piece::Plain(words))
    };
    let (mut pieces, mut at) = (Vec::new(), 0);
    for formula in formulas(text.text()) {
        pieces.extend(plain(&text.text()[at..formula.whole.start]));
        pieces.push(Piece::Math(tex::portable(
            text.part(formula.inner),
            macros,
            false,
        )?));
        at = formula.whole.end;
    }
    pieces.extend(plain(&text.text()[at..]));
    Ok(Text(pieces))
}

/// Markdown in which all math is portable, and every other dollar sign is escaped.
pub fn statement(text: Slice<'_>, macros: &Macros) -> Result<String, Fault> {
    let events = Parser::new(text.text()).into_offset_iter();
    let code =
        events.filter(|event| matches!(event.0, Event::Code(_) | Event::Start(Tag::CodeBlock(_))));
    let end = text.text().len();
    let mut writer = Writer::default();
    let mut at = 0;
    for code in code.map(|event| event.1).chain(std::iter::once(end..end)) {
        writer.prose(text.part(at..code.start.max(at)), macros)?;
        writer.words(&text.text()[code.start.max(at)..code.end.max(at)]);
        at = at.max(code.end);
    }
    writer.markdown = as_typed(writer.markdown);
    let last = text.text().trim_end().rsplit_once('\n');
    if let Some((_, line)) = last
        && line.starts_with("# ")
    {
        text.locate(line).place().warn("this line is indented like the statement, so it is read as a heading in it; indent a comment less");
    }
    // Markdown has rules of its own for where math starts, and only checked math may come out.
    for event in Parser::new_ext(&writer.markdown, MARKDOWN_OPTIONS) {
        if let Event::InlineMath(math) | Event::DisplayMath(math) = event
            && !writer.formulas.contains(&without_margins(&math))
        {
            let fault = text
                .trim()
                .fault("the `$` signs of this statement do not pair up");
            return Err(fault.help("write `\\$` for a dollar sign, and keep backticks out of math"));
        }
    }
    Ok(writer.markdown.trim_end().trim_start_matches('\n').into())
}

/// Whether a line starts with a label such as `(a)`, `b)`, `(iv)` or `c.`.
pub fn starts_part(line: &str) -> bool {
    let word = line.split(' ').next().unwrap_or_default();
    let Some(label) = word.strip_suffix([')', '.']) else {
        return false;
    };
    let label = label.strip_prefix('(').unwrap_or(label);
    let is_made_of = |signs: &str| label.chars().all(|c| signs.contains(c));
    match label.len() {
        1 if word.ends_with('.') => is_made_of("abcdefgh") && word.len() < line.len(),
        1 => label.starts_with(|c: char| c.is_ascii_alphanumeric()),
        2..=4 => {
            word.ends_with(')')
                && (is_made_of("ivx") || is_made_of("IVX") || is_made_of("0123456789"))
        }
        _ => false,
    }
}

/// Escapes what only looks like markup, as in `x*y*z` and `k[x](1)`, and breaks the line before
/// each part of a question.
fn as_typed(mut markdown: String) -> String {
    /// Marks that are set free by a round may pair up anew.
    const ROUNDS: usize = 8;
    let ends_operand = |text: &str| {
        text.ends_with(|c: char| {
            c.is_ascii_alphabetic()
                || c.is_numeric()
                || ('α'..='ω').contains(&c)
                || ")]}^".contains(c)
        })
    };
    for _ in 0..ROUNDS {
        let mut backslashes = std::collections::BTreeSet::new();
        for (event, span) in Parser::new_ext(&markdown, MARKDOWN_OPTIONS).into_offset_iter() {
            let (before, after) = (&markdown[..span.start], &markdown[span.end..]);
            match event {
                Event::Start(tag @ (Tag::Emphasis | Tag::Strong)) => {
                    let width = if tag == Tag::Strong { 2 } else { 1 };
                    let close = span.end - width;
                    let inner = &markdown[span.start + width..close];
                    let is_syllable = inner.len() > 3 && inner.chars().all(char::is_alphabetic);
                    let letters = after.chars().take_while(char::is_ascii_alphabetic).count();
                    let word = before
                        .rsplit(char::is_whitespace)
                        .next()
                        .unwrap_or_default();
                    let in_address =
                        (word.contains("://") || word.contains("www.")) && !word.contains("](");
                    // As in `x^2 *y and y* z`.
                    let is_spaced_product = inner.contains(' ')
                        && [
                            before.split_whitespace().next_back(),
                            inner.split(' ').next(),
                            inner.rsplit(' ').next(),
                        ]
                        .iter()
                        .all(|word| {
                            word.is_some_and(|word| word.matches(char::is_alphabetic).count() == 1)
                        });
                    if in_address || (ends_operand(before) && !is_syllable) || is_spaced_product {
                        backslashes.extend(span.start..span.start + width);
                        backslashes.extend(close..span.end);
                    } else if width == 1
                        && letters == 1
                        && inner.contains(' ')
                        && ends_operand(inner)
                    {
                        backslashes.insert(close);
                    }
                }
                Event::Start(Tag::Link { dest_url, .. })
                    if ends_operand(before)
                        && !dest_url.contains([':', '.'])
                        && markdown[span.clone()].ends_with(')') =>
                {
                    backslashes.insert(span.start);
                }
                Event::SoftBreak
                    if starts_part(
                        after
                            .trim_start_matches([' ', '>'])
                            .lines()
                            .next()
                            .unwrap_or_default(),
                    ) =>
                {
                    backslashes.insert(span.end - 1);
                }
                _ => {}
            }
        }
        if backslashes.is_empty() {
            break;
        }
        let escaped = markdown.char_indices().flat_map(|(at, c)| {
            backslashes
                .contains(&at)
                .then_some('\\')
                .into_iter()
                .chain([c])
        });
        markdown = escaped.collect();
    }
    markdown
}

fn without_margins(math: &str) -> String {
    math.split_whitespace().collect()
}

#[derive(Default)]
struct Writer {
    markdown: String,
    formulas: rustc_hash::FxHashSet<String>,
    /// After displayed math, what must stand before words that go on in the same line.
    margin: Option<String>,
}

impl Writer {
    fn prose(&mut self, text: Slice<'_>, macros: &Macros) -> Result<(), Fault> {
        let mut at = 0;
        for formula in formulas(text.text()) {
            self.words(&escape_dollars(&text.text()[at..formula.whole.start]));
            let math = tex::portable(text.part(formula.inner), macros, true)?;
            if formula.is_display || math.contains('\n') {
                self.display(&math);
            } else {
                // Two formulas that touch would read as `$$`.
                let gap = if self.markdown.ends_with('$') && self.margin.is_none() {
                    " "
                } else {
                    ""
                };
                self.words(&format!("{gap}${math}$"));
            }
            self.formulas.insert(without_margins(&math));
            at = formula.whole.end;
        }
        self.words(&escape_dollars(&text.text()[at..]));
        Ok(())
    }

    fn words(&mut self, mut words: &str) {
        if self.margin.is_some() {
            words = words.trim_start_matches(' ');
        }
        if let Some(margin) = self.margin.take_if(|_| !words.is_empty()) {
            let (blank, indent) = (margin.trim_end(), margin.as_str());
            match words.strip_prefix('\n') {
                Some(rest) if rest.starts_with('\n') => {}
                Some(_) => self.markdown.push_str(&format!("\n{blank}")),
                None => self.markdown.push_str(&format!("\n{blank}\n{indent}")),
            }
        }
        self.markdown.push_str(words);
    }

    /// Puts math on lines of its own, inside the list item or quote in which it stands.
    fn display(&mut self, math: &str) {
        let start = self.markdown.rfind('\n').map_or(0, |at| at + 1);
        let line = &self.markdown[start..];
        let margin = self.margin.take().unwrap_or_else(|| margin(line));
        let blank = margin.trim_end();
        if line.chars().all(|c| matches!(c, ' ' | '>')) {
            self.markdown.truncate(start);
        }
        self.markdown.truncate(self.markdown.trim_end().len());
        // On a line of its own, `- x` would start a list and `> 0` a quote.
        let word = math.split_whitespace().next().unwrap_or_default();
        let is_mark = word.trim_start_matches(|c: char| c.is_ascii_digit()).len() == 1
            && word.ends_with(['.', ')'])
            || word.starts_with('>')
            || word.chars().all(|c| "-+=".contains(c));
        let gap = if is_mark { "" } else { "\n" };
        let lines = format!("$${gap}{math}\n$$").replace('\n', &format!("\n{margin}"));
        self.markdown
            .push_str(&format!("\n{blank}\n{margin}{lines}"));
        self.margin = Some(margin);
    }
}

/// The indentation that continues a line: its quote marks, and spaces for its list mark.
fn margin(line: &str) -> String {
    const WIDEST: usize = 40;
    let rest = line.trim_start_matches([' ', '>']);
    let numbered = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    let marks: &[char] = if numbered.len() < rest.len() {
        &['.', ')']
    } else {
        &['-', '*', '+']
    };
    let item = numbered
        .strip_prefix(marks)
        .and_then(|after| after.strip_prefix(' '))
        .unwrap_or(rest);
    line[..line.len() - item.len()]
        .chars()
        .take(WIDEST)
        .map(|c| if c == '>' { c } else { ' ' })
        .collect()
}

fn escape_dollars(words: &str) -> String {
    let mut escaped = String::new();
    let mut after_backslash = false;
    for c in words.chars() {
        if c == '$' && !after_backslash {
            escaped.push('\\');
        }
        after_backslash = c == '\\' && !after_backslash;
        escaped.push(c);
    }
    escaped
}
