//! Prints a formula as TeX that works in every format.

use std::fmt::{self, Display, Formatter};

use itertools::Itertools;
use num_traits::One;
use serde::{Serialize, Serializer};

use super::Formula::{self, *};
use crate::tex::width::math_width;

impl Display for Formula {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Name(name) => out.write_str(&name.tex),
            Atom(tex) => out.write_str(tex),
            Number(value) if value.denom().is_one() => write!(out, "{}", value.numer()),
            Number(value) => write!(out, r"\frac{{{}}}{{{}}}", value.numer(), value.denom()),
            Negative(inner) => write!(out, "-{inner}"),
            Sum(terms) => write_sum(out, terms, " "),
            TightSum(terms) => write_sum(out, terms, ""),
            Product(factors) => {
                let mut product = String::new();
                for factor in factors {
                    append(&mut product, &factor.to_string());
                }
                out.write_str(&product)
            }
            Power(base, exponent) if needs_brackets_as_base(base) => {
                write!(out, "({base})^{}", script(exponent))
            }
            Power(base, exponent) => write!(out, "{base}^{}", script(exponent)),
            Slash(above, below) => {
                match **above {
                    Sum(_) | TightSum(_) => write!(out, "({above})/")?,
                    _ => write!(out, "{above}/")?,
                }
                match **below {
                    Sum(_) | TightSum(_) | Product(_) => write!(out, "({below})"),
                    _ => write!(out, "{below}"),
                }
            }
            Fraction(above, below) => write!(out, r"\frac{{{above}}}{{{below}}}"),
            Bracketed(inner) => write!(out, "({inner})"),
            Ideal { generators, round } => {
                let (open, close) = brackets(*round);
                match generators.is_empty() {
                    true => write!(out, "{open}0{close}"),
                    false => write!(out, "{open}{}{close}", generators.iter().format(", ")),
                }
            }
            Equation(sides) => write!(out, "{}", sides.iter().format(" = ")),
        }
    }
}

/// Templates get formulas as TeX, and the facts about them as flags beside them.
impl Serialize for Formula {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Formula {
    /// In points.
    pub fn width(&self) -> f64 {
        math_width(&self.to_string())
    }

    /// With its sign, also if that is a plus: the label of a row that is added.
    pub fn signed(self) -> Self {
        match self.is_negative() {
            true => self,
            false => Atom(format!("+{self}")),
        }
    }
}

fn write_sum(out: &mut Formatter, terms: &[Formula], space: &str) -> fmt::Result {
    for (position, term) in terms.iter().enumerate() {
        match term {
            _ if position == 0 => write!(out, "{term}")?,
            Negative(size) => write!(out, "{space}-{space}{size}")?,
            _ => write!(out, "{space}+{space}{term}")?,
        }
    }
    Ok(())
}

fn needs_brackets_as_base(base: &Formula) -> bool {
    match base {
        Name(name) => name.has_superscript || name.has_prime || name.is_quotient,
        Number(value) => !value.is_integer(),
        Atom(_) | Bracketed(_) | Ideal { .. } => false,
        _ => true,
    }
}

/// The marks around the generators of an ideal.
pub fn brackets(round: bool) -> (&'static str, &'static str) {
    match round {
        true => ("(", ")"),
        false => (r"\langle ", r" \rangle"),
    }
}

/// A subscript or superscript, in braces unless it is one character.
pub fn script(value: impl ToString) -> String {
    let text = value.to_string();
    if text.len() == 1 {
        text
    } else {
        format!("{{{text}}}")
    }
}

/// Appends a factor, with a space where it would otherwise run into the name of a command.
pub fn append(product: &mut String, factor: &str) {
    let stem = product.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    if stem.ends_with('\\') && factor.starts_with(|c: char| c.is_ascii_alphabetic()) {
        product.push(' ');
    }
    product.push_str(factor);
}
