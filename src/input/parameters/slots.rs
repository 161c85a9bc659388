//! Finds the places in a value where letters may stand for numbers.

use unicode_normalization::UnicodeNormalization;

use super::arithmetic::{Arithmetic, letter};
use crate::input::digits::{is_number, number_length};
use crate::input::excerpt::Slice;
use crate::input::ideal::before_ring;
use crate::input::list;
use crate::input::ring::range;
use crate::tex;

/// What a value is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Rings, variables and polynomials.
    Algebra,
    /// Lists of numbers, such as degrees and coordinates.
    Numbers,
    /// The same, where `n-1` may be an edge.
    Vertices,
}

/// A command, a number, a character, dots, or a slot.
pub struct Piece<'a> {
    pub text: Slice<'a>,
    pub slot: Option<Slot>,
}

pub struct Slot {
    pub arithmetic: Arithmetic,
    pub role: Role,
    /// What its value has to stand between.
    pub marks: (&'static str, &'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Exponent,
    /// Also the `n` of `P^n`. It ends a range if dots lead to it from a number.
    Index {
        ends_range: bool,
    },
    Coefficient,
    /// An item of a list of numbers.
    Entry,
}

/// What the scan knows of the problem.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    /// The text that declares the variables.
    pub declared: &'a str,
    /// Whether a letter may stand for a number outside exponents and indices.
    pub is_parameter: &'a dyn Fn(&str) -> bool,
}

pub fn pieces<'a>(text: Slice<'a>, kind: Kind, vocabulary: Vocabulary<'_>) -> Vec<Piece<'a>> {
    let all = text.text();
    let has_dashes = all
        .split('-')
        .skip(1)
        .zip(all.split('-'))
        .any(|(after, before)| {
            let is_digit = |c: char| c.is_ascii_digit();
            before.trim_end().ends_with(is_digit) && after.trim_start().starts_with(is_digit)
        });
    let mut scanner = Scanner {
        text,
        at: 0,
        pieces: Vec::new(),
        kind,
        has_dashes: kind == Kind::Vertices && (has_dashes || all.contains("--")),
        tail: before_ring(all).len(),
        vocabulary,
    };
    while !scanner.rest().is_empty() {
        scanner.next();
    }
    scanner.pieces
}

struct Scanner<'a, 'v> {
    text: Slice<'a>,
    at: usize,
    pieces: Vec<Piece<'a>>,
    kind: Kind,
    /// Whether a dash joins two vertices.
    has_dashes: bool,
    /// From here on the text only names the ring.
    tail: usize,
    vocabulary: Vocabulary<'v>,
}

impl<'a> Scanner<'a, '_> {
    fn rest(&self) -> &'a str {
        &self.text.text()[self.at..]
    }

    fn before(&self) -> &'a str {
        &self.text.text()[..self.at]
    }

    fn push(&mut self, length: usize, slot: Option<Slot>) {
        let text = self.text.part(self.at..self.at + length);
        self.pieces.push(Piece { text, slot });
        self.at += length;
    }

    fn slot(
        &mut self,
        length: usize,
        arithmetic: Arithmetic,
        role: Role,
        marks: (&'static str, &'static str),
    ) {
        self.push(
            length,
            Some(Slot {
                arithmetic,
                role,
                marks,
            }),
        );
    }

    fn next(&mut self) {
        let rest = self.rest();
        let lexeme = tex::lexemes(rest).next().unwrap_or(rest);
        if let Some(length) = range::ellipsis(rest) {
            return self.push(length, None);
        } else if self.kind != Kind::Algebra && self.entry().is_some()
            || self.small_letters().is_some()
        {
            return;
        } else if letter(rest).is_some() {
            return self.word();
        }
        let takes_words = ["\\math", "\\text", "\\operatorname", "\\begin", "\\end"];
        match lexeme {
            "*" if rest.starts_with("**") => self.script(2, Role::Exponent),
            "^" if self.names_space() => self.script(1, Role::Index { ends_range: true }),
            "^" => self.script(1, Role::Exponent),
            "_" => self.script(1, self.index()),
            _ if takes_words.iter().any(|start| lexeme.starts_with(start)) => {
                let mut tokens = tex::tokens(&rest[lexeme.len()..]);
                tokens.argument();
                self.push(rest.len() - tokens.rest().len(), None);
            }
            _ => self.push(number_length(rest, ".").max(lexeme.len()), None),
        }
    }

    /// Whether an exponent here is the dimension of a space.
    fn names_space(&self) -> bool {
        self.at >= self.tail || range::is_projective_space(self.before().trim_matches(['$', ' ']))
    }

    /// The role of an index that starts here.
    fn index(&self) -> Role {
        let is_dots = |piece: &Piece| range::ellipsis(piece.text.text()).is_some();
        let is_digits = |piece: &Piece| piece.text.text().starts_with(char::is_numeric);
        let mut near = self
            .pieces
            .iter()
            .rev()
            .take(16)
            .filter(|piece| is_dots(piece) || is_digits(piece) || piece.slot.is_some());
        let mut ends_range = false;
        // In `x^2_1, ..., x^2_n`, an exponent stands between the dots and the index.
        if near.by_ref().take(2).any(is_dots) {
            ends_range = near.take(2).any(is_digits);
        }
        Role::Index { ends_range }
    }

    /// `^a`, `_{n-1}`, `^(a+1)`.
    fn script(&mut self, mark: usize, role: Role) {
        self.push(mark, None);
        while self.rest().starts_with(' ') {
            self.push(1, None);
        }
        let rest = self.rest();
        if let Some((key, after)) = letter(rest)
            && let Some(arithmetic) = Arithmetic::read(&key)
        {
            self.slot(rest.len() - after.len(), arithmetic, role, ("{", "}"));
        } else {
            self.group(role);
        }
    }

    /// The parts of a bracket, between its commas and dots.
    fn group(&mut self, role: Role) {
        let (rest, mut depth) = (self.rest(), 0);
        let closes = |&(_, c): &(usize, char)| {
            depth += list::nesting(c);
            depth <= 0
        };
        let Some((end @ 2.., _)) = rest.char_indices().take(200).find(closes) else {
            return;
        };
        // `I^{(r)}` and `I^{[q]}` are no ordinary powers, and keep their inner brackets.
        if role == Role::Exponent && list::inside(self.text.locate(&rest[1..end])).is_some() {
            self.push(1, None);
            return self.group(role);
        }
        self.push(1, None);
        let end = self.at + end - 1;
        while self.at < end {
            let part = &self.rest()[..end - self.at];
            let length = [part.find(','), part.find("..")]
                .into_iter()
                .flatten()
                .min()
                .unwrap_or(part.len());
            let role = if role == Role::Exponent || self.before().ends_with("^{") {
                role
            } else {
                self.index()
            };
            match Arithmetic::read(&part[..length]).filter(|read| read.names().next().is_some()) {
                Some(arithmetic) => self.slot(length, arithmetic, role, ("", "")),
                None if length > 0 => self.push(length, None),
                None => self.push(range::ellipsis(part).unwrap_or(1), None),
            }
        }
    }

    /// `ⁿ⁺¹` and `ₙ`.
    fn small_letters(&mut self) -> Option<()> {
        const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
        const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜ";
        let rest = self.rest();
        let first = rest.chars().next().filter(|c| !c.is_ascii())?;
        let (alphabet, role, open) = match RAISED.contains(first) {
            true if self.names_space() => (RAISED, Role::Index { ends_range: true }, "^{"),
            true => (RAISED, Role::Exponent, "^{"),
            false => (LOWERED, self.index(), "_{"),
        };
        let length = rest.len() - rest.trim_start_matches(|c| alphabet.contains(c)).len();
        let arithmetic = Arithmetic::read(&rest[..length].nfkd().collect::<String>())?;
        match arithmetic.names().next() {
            Some(_) => self.slot(length, arithmetic.clone(), role, (open, "}")),
            None => self.push(length, None),
        }
        Some(())
    }

    /// An item of a list of numbers that has a parameter.
    fn entry(&mut self) -> Option<()> {
        let rest = self.rest();
        let (mut arithmetic, mut length) = Arithmetic::read_item(rest)?;
        if self.has_dashes {
            length = match letter(rest) {
                Some((_, after)) => rest.len() - after.len(),
                None => rest.strip_prefix('(')?.find(')')? + 2,
            };
            arithmetic = Arithmetic::read(&rest[..length])?;
        } else if list::inside(self.text.locate(&rest[..length])).is_some() {
            return None;
        }
        let is_known = arithmetic.names().all(self.vocabulary.is_parameter);
        let is_joined = self.before().ends_with(char::is_alphanumeric);
        (is_known && !is_joined && arithmetic.names().next().is_some())
            .then(|| self.slot(length, arithmetic, Role::Entry, ("", "")))
    }

    /// Letters in a row: variables, coefficients, the index in `xn`, or the name of a function.
    fn word(&mut self) {
        let (mut keys, mut after) = (Vec::new(), self.rest());
        while let Some((key, rest)) = letter(after).filter(|_| keys.len() < 64) {
            keys.push((key, after.len() - rest.len()));
            after = rest;
        }
        let Vocabulary {
            declared,
            is_parameter,
        } = self.vocabulary;
        let is_variable =
            |key: &str| declared.contains(key) || declared.is_empty() && keys.len() <= 3;
        let is_product = keys
            .iter()
            .all(|(key, _)| is_parameter(key) || is_variable(key) || !key.is_ascii());
        let is_field = keys.len() == 1 && after.starts_with('[') && !self.before().ends_with('/');
        let indexes = |stem: &str, opens: &[&str]| {
            let follows = |rest: &str, open: &&str| {
                rest.strip_prefix(open)
                    .is_some_and(|rest| rest.starts_with(char::is_numeric))
            };
            declared
                .split(stem)
                .skip(1)
                .any(|rest| opens.iter().any(|open| follows(rest, open)))
        };
        for (position, (key, length)) in keys.iter().enumerate() {
            let stem = position
                .checked_sub(1)
                .map(|before| keys[before].0.as_str());
            let is_last = position + 1 == keys.len();
            let has_index = is_last
                && (after.starts_with('_')
                    || after.starts_with(char::is_numeric) && !after.starts_with(['²', '³']));
            match Arithmetic::read(key).filter(|_| !has_index && !is_field) {
                Some(name)
                    if stem.is_some_and(|stem| indexes(stem, &[""]))
                        && !indexes(key, &[""])
                        && keys.len() == 2 =>
                {
                    self.slot(*length, name, self.index(), ("", ""))
                }
                Some(name) if is_product && is_parameter(key) => {
                    self.slot(*length, name, Role::Coefficient, ("", ""))
                }
                _ => self.push(*length, None),
            }
        }
        if let Some((stem, _)) = keys.last()
            && is_product
            && indexes(stem, &["", "(", "[", "_", "_{", "_("])
            && after.starts_with(['(', '['])
        {
            self.group(self.index());
        }
    }
}

impl Piece<'_> {
    /// The number that was typed here, if it is whole.
    pub fn number(&self) -> Option<i64> {
        let text = self.text.text().trim();
        is_number(text).then(|| text.parse().ok())?
    }
}
