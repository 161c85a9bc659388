//! Writes algebra as TeX that works in every format.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::algebra::{Degree, Monomial};
use crate::problem::Variable;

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

pub fn monomial(monomial: &Monomial, variables: &[Variable]) -> String {
    if monomial.is_one() {
        return "1".into();
    }
    let mut product = String::new();
    // Names of several letters would run together.
    let has_word =
        (monomial.powers()).any(|(variable, _)| variables[variable].tex.contains(r"\mathit"));
    for (variable, exponent) in monomial.powers() {
        if has_word && !product.is_empty() {
            product.push_str(r"{\cdot}");
        }
        append(&mut product, &variables[variable].tex);
        if exponent > 1 {
            product.push('^');
            product.push_str(&script(exponent));
        }
    }
    product
}

/// `base` with an index, which must not become a second subscript.
pub fn indexed(base: &str, index: impl ToString) -> String {
    format!("{}_{}", enclosed(base), script(index))
}

/// `base` in brackets unless it is a single symbol, ready for an index or a power.
pub fn enclosed(base: &str) -> String {
    if base.contains(['_', '^', '/', '[']) {
        format!("({base})")
    } else {
        base.into()
    }
}

pub fn power(base: &str, exponent: u64) -> String {
    match exponent {
        0 => "1".into(),
        1 => base.into(),
        _ if base.contains(['^', '\'']) && !base.starts_with('(') => {
            format!("({base})^{}", script(exponent))
        }
        _ => format!("{base}^{}", script(exponent)),
    }
}

/// A module with its degrees raised: `R(-2)`.
pub fn shifted(module: &str, shift: Degree) -> String {
    match shift {
        0 => module.into(),
        _ if module.contains('/') => format!("({module})(-{shift})"),
        _ => format!("{module}(-{shift})"),
    }
}

/// `d+2`, `d` or `d-2`.
pub fn offset(base: &str, offset: i128) -> String {
    if offset == 0 {
        base.into()
    } else {
        format!("{base}{offset:+}")
    }
}

/// One term, with a sign only if it is negative: `-2x`, `x`, `\frac{1}{2}`.
pub fn multiple(coefficient: impl Into<BigRational>, factor: &str) -> String {
    let coefficient: BigRational = coefficient.into();
    let sign = if coefficient.is_negative() { "-" } else { "" };
    let (above, below) = (coefficient.numer().abs(), coefficient.denom());
    let size = if below.is_one() {
        above.to_string()
    } else {
        format!(r"\frac{{{above}}}{{{below}}}")
    };
    match (size.as_str(), factor) {
        (_, "1") => format!("{sign}{size}"),
        ("1", _) => format!("{sign}{factor}"),
        _ => format!("{sign}{size}{factor}"),
    }
}

/// A term with its sign, also if that is a plus.
pub fn signed(term: String) -> String {
    if term.starts_with('-') {
        term
    } else {
        format!("+{term}")
    }
}

/// The sum of terms, each of which may start with a minus sign.
pub fn sum(terms: impl IntoIterator<Item = String>) -> String {
    let mut terms = terms.into_iter();
    let mut sum = terms.next().unwrap_or_else(|| "0".into());
    for term in terms {
        let (sign, rest) = term
            .strip_prefix('-')
            .map_or((" + ", term.as_str()), |rest| (" - ", rest));
        sum.push_str(sign);
        sum.push_str(rest);
    }
    sum
}

/// A sum in brackets if it has several terms, so that it can be a factor.
pub fn grouped(sum: &str) -> String {
    if sum.contains(" + ") || sum.contains(" - ") {
        format!("({sum})")
    } else {
        sum.into()
    }
}

/// The sides of an equation, less those that only repeat the one before.
pub fn equation(sides: impl IntoIterator<Item = String>) -> String {
    sides.into_iter().dedup().join(" = ")
}

pub fn strings<T: ToString>(values: impl IntoIterator<Item = T>) -> Vec<String> {
    values.into_iter().map(|value| value.to_string()).collect()
}

/// A longer list is abridged.
pub const LONGEST_LIST: usize = 500;

/// The items, with dots in place of the middle if there are more than `LONGEST_LIST`.
pub fn abridged<T>(items: &[T], write: impl Fn(&T) -> String) -> Vec<String> {
    if items.len() <= LONGEST_LIST {
        return items.iter().map(write).collect();
    }
    let (first, last) = (&items[..12], &items[items.len() - 3..]);
    first
        .iter()
        .map(&write)
        .chain([r"\dots".into()])
        .chain(last.iter().map(&write))
        .collect()
}
