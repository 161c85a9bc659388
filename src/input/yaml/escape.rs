//! Tells the escapes of YAML and JSON from TeX, after a backslash in double quotes.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use serde::de::IgnoredAny;

use super::Value;

/// The commands that start as a line feed, a tab or a carriage return does.
const COMMANDS: &str = "nabla natural ne nearrow neg neq newcommand newline newpage nexists ngeq \
    ni nleq nmid noindent nolimits nonumber normalsize not notag notin nsubseteq nu rangle rbrace \
    rbrack rceil ref rfloor rho rm rtimes rvert rVert tag tan tanh tau tbinom tfrac therefore \
    theta thinspace tilde times tiny to today top triangle tt twoheadrightarrow";
const FAMILIES: [&str; 2] = ["text", "right"];

/// What kind of text a backslash stands in.
#[derive(Clone, Copy, PartialEq)]
pub enum Within {
    Words,
    /// Between the `$` signs of a text.
    Formula,
    /// A value such as an ideal, where a stray letter is refused.
    Mathematics,
}

pub struct Escapes<'a> {
    value: &'a Value,
    is_json: OnceCell<bool>,
    macros: OnceCell<FxHashSet<&'a str>>,
}

impl<'a> Escapes<'a> {
    pub fn of(value: &'a Value) -> Self {
        Self {
            value,
            is_json: OnceCell::new(),
            macros: OnceCell::new(),
        }
    }

    /// The character that the backslash at `at` starts, and the length of what follows the
    /// backslash. There is none if the backslash is TeX's.
    pub fn read(&self, at: usize, within: Within) -> Option<(char, usize)> {
        let after = &self.value.raw()[at + 1..];
        let length = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let word = &after[..length];
        let meant = match after.chars().next()? {
            c @ ('\\' | '"' | '/') => c,
            ' ' | '\t' if within != Within::Formula => ' ',
            '_' if within == Within::Words => {
                self.warn(at, "`\\_` in double quotes is read as a no-break space");
                '\u{a0}'
            }
            'n' if self.is_escape(at, word, within) => '\n',
            'r' if self.is_escape(at, word, within) => '\r',
            't' if self.is_escape(at, word, within) => '\t',
            _ => return code_point(after),
        };
        Some((meant, 1))
    }

    /// Whether `\word` is an escape with letters after it, as `\ny` is and `\nu` is not.
    fn is_escape(&self, at: usize, word: &str, within: Within) -> bool {
        if word.len() == 1 && self.is_json() {
            return true;
        }
        let is_command = COMMANDS.split(' ').any(|command| command == word)
            || FAMILIES.iter().any(|family| word.starts_with(family))
            || self.is_macro(word);
        let is_escape = match is_command {
            true => word.len() == 2 && self.is_json(),
            false => within != Within::Formula || word.len() <= 2 || self.is_json(),
        };
        let is_doubtful = match is_command {
            true => is_escape || (word.len() == 2 && within == Within::Words),
            false => within == Within::Words && word.len() > 1 && !word.starts_with('n'),
        };
        if is_doubtful {
            let (letter, rest) = word.split_at(1);
            let reading = match is_escape {
                true => format!("the escape `\\{letter}` and then `{rest}`"),
                false => format!("typed, not as the escape `\\{letter}`"),
            };
            self.warn(at, &format!("`\\{word}` is read as {reading}"));
        }
        is_escape
    }

    fn is_json(&self) -> bool {
        let text = &self.value.place.source.text;
        *self
            .is_json
            .get_or_init(|| serde_json::from_str::<IgnoredAny>(text).is_ok())
    }

    /// Macros are read later, so any key below the word `macros` counts as one.
    fn is_macro(&self, word: &str) -> bool {
        let names = self.macros.get_or_init(|| {
            let text = self.value.place.source.text.as_str();
            let below = text.split_once("acros").map_or("", |parts| parts.1);
            let keys = below.split_inclusive(':').filter_map(|part| {
                let key = part.strip_suffix(':')?.trim_end_matches(['"', '\'', ' ']);
                key.rsplit(|c: char| !c.is_ascii_alphabetic()).next()
            });
            keys.collect()
        });
        names.contains(word)
    }

    fn warn(&self, at: usize, reading: &str) {
        let help = "write `\\\\` for a backslash";
        self.value.warn(at, format!("{reading}; {help}"));
    }
}

/// The `u00b2` or `xB2` with which programs write a character after a backslash. No TeX command
/// looks like these.
fn code_point(escape: &str) -> Option<(char, usize)> {
    let length = match escape.bytes().next()? {
        b'x' => 3,
        b'u' => 5,
        b'U' => 9,
        _ => return None,
    };
    let digits = escape
        .get(1..length)
        .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    match char::from_u32(u32::from_str_radix(digits, 16).ok()?) {
        Some(c) => (length == 5 || digits.contains(|c: char| !c.is_ascii_lowercase()))
            .then_some((c, length)),
        // JSON writes a character past U+FFFF as two escapes.
        None => {
            let pair = format!("\"\\{}\"", escape.get(..11)?);
            Some((serde_json::from_str(&pair).ok()?, 11))
        }
    }
}
