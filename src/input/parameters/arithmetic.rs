//! Reads arithmetic on parameters: `2a + 1`, `n(n+1)/2`, `2^r`, `d_1`.

use std::iter::Peekable;
use std::slice::Iter;

use num_traits::Zero;

use crate::input::digits::split_digits;
use crate::input::ring::{letters, name};
use crate::parameters::Multivariate;
use crate::tex;

/// These bound the depth of the brackets and the size of what is multiplied out.
const MOST_SYMBOLS: usize = 60;
const HIGHEST_DEGREE: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Symbol {
    Number(i64),
    /// By its key: `a`, `α`, `d_1`.
    Name(String),
    Sign(char),
}

#[derive(Clone, Debug)]
pub struct Arithmetic(Vec<Symbol>);

/// The key of the letter at the start of a text, and the text after it.
pub fn letter(text: &str) -> Option<(String, &str)> {
    let lexeme = tex::lexemes(text).next()?;
    let key = name::word(lexeme).key;
    let is_letter = key.parse().is_ok_and(letters::is_letter);
    is_letter.then(|| (key, &text[lexeme.len()..]))
}

/// The same with a number for an index, if one follows.
fn indexed_letter(text: &str) -> Option<(String, &str)> {
    let (key, after) = letter(text)?;
    let index = match after.strip_prefix("_{") {
        Some(inner) => inner.split_once('}'),
        None => Some(split_digits(after.strip_prefix('_').unwrap_or(after))),
    };
    Some(match index.filter(|index| index.0.parse::<u16>().is_ok()) {
        Some((digits, rest)) => (format!("{key}_{digits}"), rest),
        None => (key, after),
    })
}

fn symbol(text: &str) -> Option<(Symbol, &str)> {
    if let (digits, rest) = split_digits(text)
        && !digits.is_empty()
    {
        return Some((Symbol::Number(digits.parse().ok()?), rest));
    } else if let Some((key, rest)) = indexed_letter(text) {
        return Some((Symbol::Name(key), rest));
    } else if let Some(rest) = text.strip_prefix("**") {
        return Some((Symbol::Sign('^'), rest));
    }
    let lexeme = tex::lexemes(text).next()?;
    let sign = match lexeme {
        "+" | "-" | "*" | "/" | "^" | "(" | ")" | "{" | "}" => lexeme.parse().ok()?,
        "−" | "–" => '-',
        "\\cdot" | "\\times" | "·" | "⋅" | "×" => '*',
        _ => return None,
    };
    Some((Symbol::Sign(sign), &text[lexeme.len()..]))
}

impl Arithmetic {
    /// All of a text.
    pub fn read(text: &str) -> Option<Self> {
        let (mut symbols, mut rest) = (Vec::new(), text.trim());
        while !rest.is_empty() && symbols.len() < MOST_SYMBOLS {
            let (next, after) = symbol(rest)?;
            symbols.push(next);
            rest = after.trim_start();
        }
        Some(Self(symbols)).filter(|read| rest.is_empty() && read.is_well_formed())
    }

    /// The item of a list at the start of a text, and its length. A blank between two operands ends it.
    pub fn read_item(text: &str) -> Option<(Self, usize)> {
        let (mut rest, mut depth, mut after_operand) = (text, 0, false);
        for _ in 0..MOST_SYMBOLS {
            let ahead = rest.trim_start_matches(' ');
            let Some((next, after)) = symbol(ahead) else {
                break;
            };
            let starts = !matches!(next, Symbol::Sign(sign) if !"({".contains(sign));
            depth += match next {
                Symbol::Sign('(' | '{') => 1,
                Symbol::Sign(')' | '}') => -1,
                _ => 0,
            };
            let is_apart =
                ahead.len() < rest.len() && (after_operand && starts || rest.len() == text.len());
            if depth < 0 || is_apart {
                break;
            }
            after_operand = !matches!(next, Symbol::Sign(sign) if !")}".contains(sign));
            rest = after;
        }
        let length = text.len() - rest.len();
        Some((Self::read(&text[..length])?, length))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|symbol| match symbol {
            Symbol::Name(key) => Some(key.as_str()),
            _ => None,
        })
    }

    pub fn as_name(&self) -> Option<&str> {
        self.names().next().filter(|_| self.0.len() == 1)
    }

    pub fn numbers(&self) -> impl Iterator<Item = i64> {
        self.0.iter().filter_map(|symbol| match symbol {
            Symbol::Number(number) => Some(*number),
            _ => None,
        })
    }

    fn is_well_formed(&self) -> bool {
        self.parse(None).is_some()
    }

    /// `None` if a name has no meaning, or the value is no polynomial of a modest size.
    pub fn value(&self, meaning: &dyn Fn(&str) -> Option<Multivariate>) -> Option<Multivariate> {
        self.parse(Some(meaning))
    }

    fn parse(&self, meaning: Option<Meaning<'_>>) -> Option<Multivariate> {
        let symbols = self.0.iter().peekable();
        let mut parser = Parser { symbols, meaning };
        parser.sum().filter(|_| parser.symbols.peek().is_none())
    }
}

type Meaning<'a> = &'a dyn Fn(&str) -> Option<Multivariate>;

struct Parser<'a> {
    symbols: Peekable<Iter<'a, Symbol>>,
    /// Without one, every atom is 1 and only the grammar counts.
    meaning: Option<Meaning<'a>>,
}

impl Parser<'_> {
    fn eat(&mut self, sign: char) -> bool {
        self.symbols.next_if_eq(&&Symbol::Sign(sign)).is_some()
    }

    fn sum(&mut self) -> Option<Multivariate> {
        let mut sum = if self.eat('-') {
            -self.product()?
        } else {
            self.product()?
        };
        loop {
            sum = match () {
                _ if self.eat('+') => sum + self.product()?,
                _ if self.eat('-') => sum - self.product()?,
                _ => return Some(sum),
            };
        }
    }

    fn product(&mut self) -> Option<Multivariate> {
        let mut product = self.power()?;
        while product.degree() <= HIGHEST_DEGREE {
            let is_beside = matches!(
                self.symbols.peek(),
                Some(Symbol::Name(_) | Symbol::Sign('(' | '{'))
            );
            product = match () {
                _ if is_beside || self.eat('*') => product * self.power()?,
                _ if self.eat('/') => {
                    product * self.power()?.as_number().filter(|n| !n.is_zero())?.recip()
                }
                _ => return Some(product),
            };
        }
        None
    }

    fn power(&mut self) -> Option<Multivariate> {
        let base = self.atom()?;
        if !self.eat('^') {
            return Some(base);
        }
        let exponent = usize::try_from(self.atom()?.as_integer()?).ok()?;
        let is_modest = exponent < 64 && base.degree() * exponent <= HIGHEST_DEGREE;
        (is_modest && (base.as_integer().is_some() || base.as_linear().is_some()))
            .then(|| std::iter::repeat_n(base, exponent).product())
    }

    fn atom(&mut self) -> Option<Multivariate> {
        let value = match self.symbols.next()? {
            Symbol::Number(number) => Some((*number).into()),
            Symbol::Name(key) => self.meaning.and_then(|meaning| meaning(key)),
            Symbol::Sign('(') => Some(self.sum().filter(|_| self.eat(')'))?),
            Symbol::Sign('{') => Some(self.sum().filter(|_| self.eat('}'))?),
            Symbol::Sign(_) => return None,
        };
        self.meaning.map_or(Some(1.into()), |_| value)
    }
}
