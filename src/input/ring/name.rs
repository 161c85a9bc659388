//! Brings every spelling of a name to one key.
//!
//! In a key each index follows an underscore, a Greek letter is its character, and an accent or a
//! font is a mark after its letter: `\hat{\alpha}_{1,2}` is `α\u{302}_1_2`.

use unicode_normalization::UnicodeNormalization;

use super::letters::{has_font, is_letter, is_mark};
use crate::input::digits::number_length;
use crate::input::excerpt::is_blank;
use crate::tex::{command, letters};

/// Commands that leave a name as it is.
const PLAIN_FONTS: &[&str] = &[
    "mathit",
    "mathrm",
    "text",
    "textit",
    "textrm",
    "operatorname",
];

/// A run of names with nothing between them.
#[derive(Debug, Default)]
pub struct Word {
    pub key: String,
    /// The offsets in `key` of the underscores that were not typed, as in `x2`.
    pub bare_digits: Vec<usize>,
    /// The bytes that it takes in the text.
    pub length: usize,
}

/// The word at the start of `text`. Its length is 0 if there is none.
pub fn word(text: &str) -> Word {
    let mut scanner = Scanner::new(text, 0);
    scanner.run();
    scanner.word.length = text.len() - scanner.rest.len();
    scanner.word
}

/// The bytes that the index at the start of `text` takes.
pub fn index_length(text: &str) -> usize {
    let mut scanner = Scanner::new(text, 0);
    scanner.attempt(Scanner::index);
    text.len() - scanner.rest.len()
}

/// Whether the text starts as `{x}_1` does, which is how some programs write `x_1` in TeX.
pub fn is_braced_stem(text: &str) -> bool {
    matches!(text.as_bytes(), [b'{', letter, b'}', b'_', ..] if letter.is_ascii_alphabetic())
}

struct Scanner<'a> {
    rest: &'a str,
    word: Word,
    depth: usize,
}

impl<'a> Scanner<'a> {
    fn new(rest: &'a str, depth: usize) -> Self {
        let word = Word::default();
        Self { rest, word, depth }
    }

    fn run(&mut self) {
        if self.attempt(Self::letter) {
            while self.attempt(Self::letter)
                || self.digits()
                || self.attempt(Self::index)
                || self.mark()
            {}
        }
    }

    /// Runs a rule, and undoes it if it does not fit.
    fn attempt(&mut self, rule: fn(&mut Self) -> Option<()>) -> bool {
        let (rest, length) = (self.rest, self.word.key.len());
        let fits = rule(self).is_some();
        if !fits {
            self.rest = rest;
            self.word.key.truncate(length);
            self.word
                .bare_digits
                .truncate(self.word.bare_digits.partition_point(|&at| at < length));
        }
        fits
    }

    fn letter(&mut self) -> Option<()> {
        if is_braced_stem(self.rest) {
            return self.argument(None);
        }
        if let Some((name, rest)) = command(self.rest) {
            self.rest = rest;
            if let Some(letter) = letters::letter(name) {
                self.word.key.push(letter);
                return Some(());
            }
            let mark = letters::mark(name);
            return (mark.is_some() || PLAIN_FONTS.contains(&name)).then(|| self.argument(mark))?;
        }
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        if is_letter(c) {
            self.word.key.push(c);
            return Some(());
        }
        // Letters with accents, and the mathematical italics that come out of a PDF.
        let parts: String = c.nfkd().collect();
        let mut chars = parts.chars();
        let is_plain = c.is_lowercase() || c.is_uppercase();
        let is_raised = matches!(c, 'ª' | 'º' | '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | '\u{2070}'..='\u{209f}');
        let fits = is_plain
            && !is_raised
            && chars.next().is_some_and(is_letter)
            && chars.all(|c| is_mark(c) || is_letter(c));
        fits.then(|| self.word.key.push_str(&parts))
    }

    /// The argument of an accent or a font.
    fn argument(&mut self, mark: Option<char>) -> Option<()> {
        const DEEPEST: usize = 3;
        let inner = self.rest.trim_start_matches(' ');
        let braced = inner.strip_prefix('{');
        let rest = braced.unwrap_or(inner).trim_start_matches(' ');
        let mut inner = Scanner::new(rest, self.depth + 1);
        if self.depth == DEEPEST {
            return None;
        } else if braced.is_some() {
            inner.run();
            self.rest = inner.rest.trim_start_matches(' ').strip_prefix('}')?;
        } else {
            inner.letter()?;
            self.rest = inner.rest;
        }
        let mut key = inner.word.key;
        let stem = key.find(['_', '\'']).unwrap_or(key.len());
        let letters = key[..stem].chars().filter(|&c| is_letter(c)).count();
        if letters == 0 || (mark.is_some() && (letters > 1 || !has_font(&key, mark?))) {
            return None;
        }
        key.insert_str(stem, &String::from_iter(mark));
        self.word.key.push_str(&key);
        Some(())
    }

    fn mark(&mut self) -> bool {
        let primes = ["'", "′", "’", "^\\prime", "^{\\prime}"];
        let (mark, length) = match self.rest.chars().next() {
            Some(c) if is_mark(c) && c < '\u{e000}' && self.word.key.ends_with(is_letter) => {
                (c, c.len_utf8())
            }
            _ => match primes.iter().find(|prime| self.rest.starts_with(**prime)) {
                Some(prime) => ('\'', prime.len()),
                None => return false,
            },
        };
        self.word.key.push(mark);
        self.rest = &self.rest[length..];
        true
    }

    /// Digits straight after a letter: an index, or Singular's exponent.
    fn digits(&mut self) -> bool {
        let length = number_length(self.rest, "..");
        if length == 0 || self.word.key.ends_with(|c: char| c.is_ascii_digit()) {
            return false;
        }
        self.word.bare_digits.push(self.word.key.len());
        self.push_index(&self.rest[..length]);
        self.rest = &self.rest[length..];
        true
    }

    fn index(&mut self) -> Option<()> {
        let lowered: String = self.rest.chars().map_while(lowered_digit).collect();
        if !lowered.is_empty() {
            self.rest = &self.rest[lowered.len() * '₀'.len_utf8()..];
            self.push_index(&lowered);
            return Some(());
        }
        let spaced = self.rest.trim_start_matches(' ');
        let underscore = spaced
            .strip_prefix('_')
            .or_else(|| spaced.strip_prefix("\\_"));
        self.rest = underscore.map_or(self.rest, |rest| rest.trim_start_matches(' '));
        let close = match self.rest.bytes().next()? {
            b'(' => ')',
            b'[' => ']',
            b'{' if underscore.is_some() => '}',
            b'0'..=b'9' if underscore.is_some() => {
                let (digits, rest) = self.rest.split_at(number_length(self.rest, ".."));
                self.rest = rest;
                self.push_index(digits);
                return Some(());
            }
            _ => {
                underscore?;
                self.word.key.push('_');
                return self.letter();
            }
        };
        let length = self
            .rest
            .bytes()
            .take(100)
            .position(|byte| byte == close as u8)?;
        let mut indices = String::new();
        for index in self.rest[1..length].split(',') {
            let index: String = index.chars().filter(|&c| !is_blank(c)).collect();
            let digits = index.strip_prefix('-').unwrap_or(&index);
            indices.push('_');
            if !digits.is_empty() && number_length(digits, "..") == digits.len() {
                indices.push_str(&index);
            } else {
                let letters = index.trim_start_matches(|c: char| c.is_ascii_digit());
                let mut inner = Scanner::new(letters, self.depth);
                let is_flat = underscore.is_some()
                    && !letters.is_empty()
                    && !letters.contains(['_', '(', '[', '{', '\'']);
                is_flat.then(|| inner.run())?;
                inner.rest.is_empty().then_some(())?;
                indices.push_str(&index[..index.len() - letters.len()]);
                indices.push_str(&inner.word.key);
            }
        }
        self.rest = &self.rest[length + 1..];
        self.push_index(&indices[1..]);
        Some(())
    }

    /// Puts an index before any primes, so that `x'_1` is `x_1'`.
    fn push_index(&mut self, index: &str) {
        let key = &mut self.word.key;
        let primes = key
            .bytes()
            .rev()
            .take(4)
            .take_while(|&byte| byte == b'\'')
            .count();
        let at = key.len() - primes;
        key.insert_str(at, index);
        key.insert(at, '_');
    }
}

pub fn lowered_digit(c: char) -> Option<char> {
    ('₀'..='₉')
        .contains(&c)
        .then(|| char::from(b'0' + (c as u32 - '₀' as u32) as u8))
}
