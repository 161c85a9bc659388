//! Text and inline math, in a form in which TeX prints them as typed and can break their lines.

use std::iter::once;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::{Writer, scripts};
use crate::render::blocks::Inline;
use crate::render::formats::escape;
use crate::tex::prose::{self, Part};
use crate::tex::width::{BOLD, math_width, text_width};
use crate::tex::{breaks, letters};

const LINE_LENGTH: usize = 100;
/// Math that is narrower than this share of the line needs no help to break.
const UNBROKEN_SHARE: f64 = 0.4;
/// A word may break after this many characters.
const LONGEST_WORD: usize = 24;

/// What LaTeX reads in any font encoding, and what it reads only in T1.
const PRINTABLE: &str = "¡¢£¤¥¦§¨©ª¬®¯°±²³´µ¶·¸¹º¼½¾¿×÷ÆæØøßŒœŁłıĲĳ–—‘’“”†‡•…‰€™";
const PRINTABLE_IN_T1: &str = "«»‹›„‚ÐðÞþĐđŊŋ";

impl Writer<'_> {
    pub(super) fn line(&mut self, inlines: &[Inline]) -> String {
        self.spans(inlines, self.room)
    }

    /// `room` is the width of the lines, or infinite for text that stays on one.
    pub(super) fn spans(&mut self, inlines: &[Inline], room: f64) -> String {
        let span = |inline: &Inline| match inline {
            Inline::Text(text) => self.prose(text, room),
            Inline::Math(tex) => {
                self.needs.math(tex);
                format!("${}$", breakable_math(tex, room))
            }
            Inline::Code(code) => format!(r"\texttt{{{}}}", self.breakable(code, room)),
            Inline::Emphasis(content) => format!(r"\emph{{{}}}", self.spans(content, room)),
            Inline::Strong(content) => format!(r"\textbf{{{}}}", self.spans(content, room)),
            Inline::Link { url, content } if *content == [Inline::Text(url.clone())] => {
                format!(r"\texttt{{{}}}", self.breakable(url, room))
            }
            Inline::Link { url, content } => format!(
                r"{} (\texttt{{{}}})",
                self.spans(content, room),
                self.breakable(&escape::url(url), room)
            ),
            Inline::Break => r"\newline ".into(),
        };
        inlines.iter().map(span).collect()
    }

    pub(super) fn text(&mut self, text: &str) -> String {
        self.breakable(text, self.room)
    }

    fn prose(&mut self, text: &str, room: f64) -> String {
        let part = |part: Part| match part {
            Part::Words(words) => {
                if let Some(command) = prose::failed_reference(words) {
                    self.warnings.push(format!(
                        "a `\\{command}` is printed as typed; its key may hold letters, digits and - _ : . / + and its note no math"
                    ));
                }
                let words = self.breakable(words, room);
                words.replace('–', "--").replace('—', "---")
            }
            Part::Reference(reference) => {
                if let Some(package) = reference.package {
                    self.needs.add(package);
                }
                if self.request.is_whole() && !self.templates.are_own() {
                    self.warnings.push(format!(
                        "this document does not define `{}`, so TeX prints a question mark for it; `--fragment` writes a part for one that does",
                        reference.keys
                    ));
                }
                reference.tex(|note| self.prose(note, f64::INFINITY))
            }
        };
        prose::parts(text).into_iter().map(part).collect()
    }

    fn breakable(&mut self, text: &str, room: f64) -> String {
        let characters: Vec<char> = match text.is_ascii() {
            true => text.chars().collect(),
            false => text.nfc().collect(),
        };
        let longest = if room.is_finite() {
            LONGEST_WORD.min((room / 6.0) as usize)
        } else {
            usize::MAX
        };
        let has_greek_words = scripts::has_greek_words(&characters);
        let mut escaped = String::new();
        // The script whose font is in use. Its group takes in the spaces and marks that follow.
        let mut open = None;
        for word in characters.split_inclusive(|c| *c == ' ') {
            // A plain word that fits its line, even in bold, stays whole.
            let typed = String::from_iter(word);
            let fits = typed.is_ascii()
                && word.len() <= LONGEST_WORD
                && BOLD * text_width(typed.trim_end()) <= room;
            for (position, &character) in word.iter().enumerate() {
                if word.len() > longest && !fits && position > 0 && position % 4 == 0 {
                    escaped.push_str(r"\allowbreak{}");
                }
                if position > 0 && is_ligature(word[position - 1], character) {
                    escaped.push_str(r"\kern0pt{}");
                }
                let start = escaped.len();
                let is_foreign = has_greek_words && scripts::is_greek(character)
                    || !self.character(character, &mut escaped);
                let script = is_foreign.then(|| scripts::script(character));
                if script != open && (is_foreign || character.is_alphanumeric()) {
                    if open.is_some() {
                        escaped.insert(start, '}');
                    }
                    // By its name, since only fontspec makes it a command.
                    escaped.extend(
                        script.map(|name| {
                            format!(r"{{\protect\csname hilbertex{name}\endcsname{{}}")
                        }),
                    );
                    open = script;
                }
                if is_foreign {
                    self.needs.foreign.insert(character);
                    escaped.push(character);
                }
            }
        }
        escaped.extend(open.map(|_| '}'));
        escaped
    }

    /// Writes a character if pdflatex can print it, and tells whether it can.
    fn character(&mut self, character: char, text: &mut String) -> bool {
        let command = match character {
            '&' | '%' | '#' | '_' | '{' | '}' | '$' => &format!(r"\{character}"),
            // After a line end or an item these would start an option.
            '[' | ']' | '*' => &format!("{{{character}}}"),
            '\\' => r"\textbackslash{}",
            '~' => r"\textasciitilde{}",
            '^' => r"\textasciicircum{}",
            '<' => r"\textless{}",
            '>' => r"\textgreater{}",
            '|' => r"\textbar{}",
            '`' => r"\textasciigrave{}",
            '"' => {
                self.needs.add("fontenc");
                r"\textquotedbl{}"
            }
            '\u{a0}' => "~",
            '\u{2212}' => "$-$",
            '\u{2010}' | '\u{2011}' => "-",
            '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{feff}' => "",
            _ if character.is_whitespace() || character.is_control() => " ",
            _ if character.is_ascii() || PRINTABLE.contains(character) => {
                text.push(character);
                return true;
            }
            _ => {
                return self
                    .composed(character)
                    .map(|tex| text.push_str(&tex))
                    .is_some();
            }
        };
        text.push_str(command);
        true
    }

    fn composed(&mut self, character: char) -> Option<String> {
        if PRINTABLE_IN_T1.contains(character) {
            self.needs.add("fontenc");
            return Some(character.into());
        }
        let name = match character {
            '←' => Some("leftarrow"),
            '√' => Some("surd"),
            _ => letters::for_character(character),
        };
        if let Some(name) = name {
            let tex = format!(r"\{name}");
            self.needs.math(&tex);
            return Some(format!("${tex}$"));
        }
        if let Some(accented) = accented(character) {
            if accented.contains(r"\k{") {
                self.needs.add("fontenc");
            }
            return Some(accented);
        }
        let simple: String = once(character).nfkc().collect();
        Some(match character {
            '\u{2070}'..='\u{207f}' if simple.is_ascii() => {
                format!(r"\textsuperscript{{{simple}}}")
            }
            '\u{2080}'..='\u{209c}' if simple.is_ascii() => format!(r"\textsubscript{{{simple}}}"),
            _ if simple.bytes().all(|byte| byte.is_ascii_alphanumeric()) => simple,
            _ => return None,
        })
    }
}

/// A Latin letter under its accents, as commands, which work in every font encoding.
fn accented(character: char) -> Option<String> {
    let mut parts = once(character).nfd();
    let letter = parts.next().filter(char::is_ascii_alphabetic)?;
    parts.try_fold(letter.to_string(), |base, mark| {
        let command = match mark {
            '\u{300}' => '`',
            '\u{301}' => '\'',
            '\u{302}' => '^',
            '\u{303}' => '~',
            '\u{304}' => '=',
            '\u{306}' => 'u',
            '\u{307}' => '.',
            '\u{308}' => '"',
            '\u{30a}' => 'r',
            '\u{30b}' => 'H',
            '\u{30c}' => 'v',
            '\u{323}' => 'd',
            '\u{326}' | '\u{327}' => 'c',
            '\u{328}' => 'k',
            _ => return None,
        };
        let is_dotless = base == "i" && !matches!(command, 'd' | 'c' | 'k');
        let base = if is_dotless { r"\i" } else { &base };
        Some(format!(r"\{command}{{{base}}}"))
    })
}

fn is_ligature(first: char, second: char) -> bool {
    let is_dash = |c| matches!(c, '-' | '–' | '—');
    first == second && matches!(first, '\'' | ',') || is_dash(first) && is_dash(second)
}

/// TeX breaks math after operators by itself, but not after commas or inside products.
fn breakable_math(tex: &str, room: f64) -> String {
    if math_width(tex) <= UNBROKEN_SHARE * room {
        return tex.into();
    }
    let mut text = String::new();
    for piece in breaks::pieces(tex, 0.85 * room) {
        if !text.is_empty() && !breaks::starts_with_operator(&piece) {
            text.push_str(r"\allowbreak ");
        }
        text.push_str(&breaks::with_whole_factors(&piece));
    }
    text
}

/// Breaks the source into lines, inside math only if that is long. To TeX a line end is a space.
pub fn wrapped(text: &str) -> String {
    let is_open =
        |words: &str| (words.matches('$').count() - words.matches(r"\$").count()) % 2 == 1;
    let mut in_math = false;
    let mut units: Vec<String> = Vec::new();
    for word in text.split(' ').filter(|word| !word.is_empty()) {
        match units.last_mut() {
            Some(unit) if in_math && unit.len() < LINE_LENGTH || unit.ends_with('\\') => {
                unit.extend([" ", word])
            }
            _ => units.push(word.into()),
        }
        in_math ^= word.contains('$') && is_open(word);
    }
    let lines =
        units
            .into_iter()
            .coalesce(|line, unit| match line.len() + unit.len() < LINE_LENGTH {
                true => Ok(line + " " + &unit),
                false => Err((line, unit)),
            });
    lines.collect::<Vec<_>>().join("\n")
}
