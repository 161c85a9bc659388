//! A generator as it was typed.

use itertools::Itertools;

use crate::document::notation::{Formula, Typesetter};
use crate::problem::{Factor, Typed};

/// Builds the variants directly, since the operators of a formula would tidy it.
pub fn as_typed(typesetter: &Typesetter, typed: &Typed) -> Formula {
    let write = |part: &Typed| as_typed(typesetter, part);
    match typed {
        Typed::Monomial(monomial) => typesetter.monomial(monomial),
        Typed::Number(digits) => Formula::atom(digits),
        Typed::Negative(inner) => Formula::Negative(Box::new(write(inner))),
        Typed::Sum(terms) => Formula::Sum(terms.iter().map(write).collect()),
        Typed::Product(factors) => {
            let factors = factors.iter().map(|factor| match factor {
                Factor::Beside(factor) => write(factor),
                Factor::Dotted(factor) => Formula::atom(format!(r" \cdot {}", write(factor))),
                Factor::Divisor(divisor) => Formula::atom(format!("/{}", write(divisor))),
            });
            factors
                .exactly_one()
                .unwrap_or_else(|all| Formula::Product(all.collect()))
        }
        Typed::Fraction(parts) => write(&parts[0]).fraction(write(&parts[1])),
        Typed::Bracketed(inner) => write(inner).bracketed(),
        Typed::Power(base, exponent) => write(base).raised(exponent),
    }
}
