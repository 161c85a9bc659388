//! Reads lists of coordinates: `P_1 = (1:0:0), [0:1:1/2]`, `[[1, 0], [0, 1]]`, `\{(1,2)\} \subset \mathbb{A}^2`.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::error::Fault;
use crate::input::digits::{number_length, split_digits};
use crate::input::excerpt::{Slice, is_blank};
use crate::input::limits::{self, MAX_NESTING};
use crate::input::ring::name;
use crate::tex;

const MAX_DIGITS: usize = 100;
const HELP: &str = "write points as in `(1:0:0), (1:-2:1/3)` or `[[1, 0], [2, 5]]`, with rational numbers as coordinates";

/// What only changes the look.
const LOOKS: &str =
    r"$ ~ \, \; \: \! \( \) \left \right \big \bigl \bigr \Big \Bigl \Bigr \quad \qquad";
const BRACKETS: [(&str, &str); 5] = [
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    (r"\{", r"\}"),
    (r"\lbrace", r"\rbrace"),
];
const INCLUSIONS: [&str; 7] = [r"\subset", r"\subseteq", r"\in", "⊂", "⊆", "∈", "in"];

pub struct Tuple<'a> {
    pub typed: Slice<'a>,
    pub coordinates: Vec<BigRational>,
    pub has_colons: bool,
}

pub struct List<'a> {
    pub tuples: Vec<Tuple<'a>>,
    /// What follows `\subset`.
    pub space: Option<Slice<'a>>,
}

pub fn read(text: Slice<'_>) -> Result<List<'_>, Fault> {
    let mut scanner = Scanner {
        text,
        at: 0,
        tuples: Vec::new(),
    };
    scanner.group(None, 0)?;
    let space = scanner
        .take(&INCLUSIONS)
        .then(|| text.part(scanner.at..).trim());
    if space.is_none() {
        scanner.take(&["."]);
        if !scanner.peek().is_empty() {
            return Err(scanner.unexpected());
        }
    }
    if scanner.tuples.is_empty() {
        return Err(Fault::new("there is no point in this list").help(HELP));
    }
    Ok(List {
        tuples: scanner.tuples,
        space,
    })
}

struct Scanner<'a> {
    text: Slice<'a>,
    at: usize,
    tuples: Vec<Tuple<'a>>,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text.text()[self.at..]
    }

    /// The next command, word or character that means something. It is empty at the end.
    fn peek(&mut self) -> &'a str {
        loop {
            let rest = self.rest();
            let next = match rest.bytes().take_while(u8::is_ascii_alphabetic).count() {
                0 => tex::lexemes(rest).next().unwrap_or_default(),
                letters => &rest[..letters],
            };
            let is_look = next.starts_with(is_blank)
                || next == r"\ "
                || LOOKS.split(' ').any(|look| look == next);
            if !is_look {
                return next;
            }
            self.at += next.len();
        }
    }

    fn take(&mut self, choices: &[&str]) -> bool {
        let next = self.peek();
        let is_there = choices.contains(&next);
        self.at += if is_there { next.len() } else { 0 };
        is_there
    }

    fn unexpected(&mut self) -> Fault {
        let length = self.peek().len();
        let next = self.text.part(self.at..self.at + length);
        match length {
            0 => Fault::new("this list of points ends too early"),
            _ => next.fault(format!(
                "{} has no meaning at this place in a list of points",
                next.quoted()
            )),
        }
        .help(HELP)
    }

    fn expect(&mut self, mark: &str) -> Result<(), Fault> {
        if self.take(&[mark]) {
            Ok(())
        } else {
            Err(self.unexpected())
        }
    }

    /// Passes over the `P_1 =` before a point or a list.
    fn label(&mut self) {
        self.peek();
        let (start, length) = (self.at, name::word(self.rest()).length);
        if length > 0 && !self.rest().starts_with(|c: char| c.is_ascii_digit()) {
            self.at += length;
            self.take(&[":"]);
            if !self.take(&["="]) {
                self.at = start;
            }
        }
    }

    /// Points and lists of them, up to `close`.
    fn group(&mut self, close: Option<&str>, depth: usize) -> Result<(), Fault> {
        if depth > MAX_NESTING {
            return Err(limits::too_deep());
        }
        loop {
            while self.take(&[",", ";", "and"]) {}
            self.label();
            let (next, start) = (self.peek(), self.at);
            match close {
                Some(close) if self.take(&[close]) => return Ok(()),
                None if next.is_empty() || next == "." || INCLUSIONS.contains(&next) => {
                    return Ok(());
                }
                _ => {}
            }
            let Some((open, close)) = BRACKETS.into_iter().find(|pair| pair.0 == next) else {
                let first = self.number()?;
                self.tuple(start, first, None)?;
                continue;
            };
            self.at += open.len();
            let inside = self.at;
            // `[1:0, 0:1]` is a list, though it starts with a number.
            if let Ok(first) = self.number()
                && (self.tuple(start, first, Some(close))).is_ok()
            {
                continue;
            }
            self.at = inside;
            self.group(Some(close), depth + 1).or_else(|fault| {
                self.at = inside;
                match self.number() {
                    Ok(first) => self.tuple(start, first, Some(close)),
                    Err(_) => Err(fault),
                }
            })?;
        }
    }

    /// The coordinates after the first. Without brackets, colons must hold them together.
    fn tuple(
        &mut self,
        start: usize,
        first: BigRational,
        close: Option<&str>,
    ) -> Result<(), Fault> {
        const COLONS: &[&str] = &[":", r"\colon", "∶"];
        let mut coordinates = vec![first];
        let has_colons = close.is_none() || COLONS.contains(&self.peek());
        while self.take(if has_colons { COLONS } else { &[","] }) {
            coordinates.push(self.number()?);
        }
        match close {
            Some(close) => self.expect(close)?,
            None if coordinates.len() == 1 => {
                let lone = self.text.part(start..self.at).trim();
                return Err(lone
                    .fault(format!("the number {} belongs to no point", lone.quoted()))
                    .help(HELP));
            }
            None => {}
        }
        let typed = self.text.part(start..self.at).trim();
        self.tuples.push(Tuple {
            typed,
            coordinates,
            has_colons,
        });
        Ok(())
    }

    /// `-2`, `0.5`, `1/3` or `-\frac{1}{3}`.
    fn number(&mut self) -> Result<BigRational, Fault> {
        let (sign, start) = (self.sign(), self.at);
        let (above, below) = if self.take(&[r"\frac", r"\tfrac", r"\dfrac"]) {
            (self.argument()?, self.argument()?)
        } else {
            let above = self.decimal()?;
            if !self.take(&["/"]) {
                return Ok(sign * above);
            }
            (above, self.sign() * self.decimal()?)
        };
        if below.is_zero() {
            let fault = self
                .text
                .part(start..self.at)
                .fault("this coordinate divides by zero");
            return Err(fault.help("correct its denominator"));
        }
        Ok(sign * above / below)
    }

    fn sign(&mut self) -> BigRational {
        let is_negative = !self.take(&["+"]) && self.take(&["-", "−", "–"]);
        BigInt::from(if is_negative { -1 } else { 1 }).into()
    }

    /// `{-12}`, or one digit.
    fn argument(&mut self) -> Result<BigRational, Fault> {
        if self.take(&["{"]) {
            let value = self.sign() * self.decimal()?;
            return self.expect("}").map(|()| value);
        }
        let digit = self.rest().chars().next().and_then(|c| c.to_digit(10));
        let digit = digit.ok_or_else(|| self.unexpected())?;
        self.at += 1;
        Ok(BigInt::from(digit).into())
    }

    fn decimal(&mut self) -> Result<BigRational, Fault> {
        self.peek();
        let typed = &self.rest()[..number_length(self.rest(), ".")];
        if typed.len() > MAX_DIGITS {
            return Err(
                limits::past("digits in a coordinate", MAX_DIGITS).help("use smaller coordinates")
            );
        }
        let digits: BigInt = typed
            .replace('.', "")
            .parse()
            .map_err(|_| self.unexpected())?;
        let places = split_digits(typed).1.len().saturating_sub(1);
        self.at += typed.len();
        Ok(BigRational::new(
            digits,
            BigInt::from(10).pow(places as u32),
        ))
    }
}
