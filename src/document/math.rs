//! Writes algebra as TeX that works in every format.

use crate::algebra::Monomial;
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
    for (variable, exponent) in monomial.powers() {
        append(&mut product, &variables[variable].tex);
        if exponent > 1 {
            product.push('^');
            product.push_str(&script(exponent));
        }
    }
    product
}
