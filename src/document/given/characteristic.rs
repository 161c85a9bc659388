//! Whether the way to a monomial ideal depends on the characteristic. A handout has to know this
//! without solving its problem, so the work is bounded, and in doubt the answer is yes.

use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::algebra::{Control, Field, Monomial, Polynomial};
use crate::groebner::{Outcome, groebner};
use crate::methods::routes::sequence::{Reason, Sequence};
use crate::problem::{Factor, Given, Problem, Typed};

/// Buchberger's algorithm is tried for so many steps, on so many terms with coefficients of so many bits.
const TRIED_STEPS: u64 = 10_000;
const TRIED_TERMS: usize = 400;
const TRIED_BITS: u64 = 32;

pub fn matters(problem: &Problem) -> bool {
    let typed = problem.typed.as_deref();
    let has = |found: fn(&Typed) -> bool| typed.map(|list| list.iter().any(|f| holds(f, found)));
    match (&problem.given, problem.field) {
        (Given::Expression(_) | Given::Complex(_), _) => false,
        (Given::Polynomials(_), Field::Prime(_)) => true,
        (
            Given::Monomials {
                had_coefficients,
                had_zeros,
                ..
            },
            Field::Prime(_),
        ) => has(makes_number).unwrap_or(*had_coefficients || *had_zeros),
        _ if has(is_fraction) == Some(true) => true,
        (
            Given::Monomials {
                had_coefficients, ..
            },
            _,
        ) => *had_coefficients && has(makes_number) != Some(false),
        (Given::Polynomials(given), _) => !holds_over_the_integers(problem, given),
    }
}

/// Whether no step divides by a number other than 1 or -1, so that all hold over any field.
fn holds_over_the_integers(problem: &Problem, given: &[Polynomial]) -> bool {
    let (order, weights) = (problem.term_order, &problem.weights);
    let is_monic = |f: &Polynomial| {
        f.leading(order, weights)
            .is_none_or(|term| is_sign(&term.1))
    };
    let coefficients = || given.iter().flat_map(Polynomial::terms).map(|term| &term.1);
    if !coefficients().all(BigRational::is_integer) || !given.iter().all(is_monic) {
        return false;
    }
    if given.len() == 1 || given.iter().all(is_difference) {
        return true;
    }
    if coefficients().count() > TRIED_TERMS || coefficients().any(|c| c.numer().bits() > TRIED_BITS)
    {
        return false;
    }
    let control = Control::bounded(TRIED_STEPS);
    let Ok(run) = groebner(given, Field::Rationals, order, weights, &control) else {
        return false;
    };
    let stays_monic = run.trace.steps.iter().all(|step| match &step.outcome {
        Outcome::Divided(division) => is_monic(&division.remainder),
        Outcome::Chain(_) => true,
    });
    // A regular sequence may be recognised by its leading monomials in another order.
    let sequence = Sequence::of_polynomials(given, &run.initial_ideal(), order, weights);
    let leads_with_signs = match sequence
        .filter(|_| !problem.affine)
        .map(|found| found.reason)
    {
        Some(Reason::Leading { monomials, .. }) => given.iter().zip(&monomials).all(has_sign_at),
        _ => true,
    };
    !run.trace.cut && !run.trace.homogenized && stays_monic && leads_with_signs
}

fn is_sign(coefficient: &BigRational) -> bool {
    coefficient.abs().is_one()
}

fn has_sign_at((f, monomial): (&Polynomial, &Monomial)) -> bool {
    (f.terms().iter()).any(|term| term.0 == *monomial && is_sign(&term.1))
}

/// A monomial or a difference of two. S-polynomials and remainders of such are such again.
fn is_difference(f: &Polynomial) -> bool {
    match f.terms() {
        [(_, a)] => is_sign(a),
        [(_, a), (_, b)] => is_sign(a) && *a == -b,
        _ => false,
    }
}

fn is_fraction(typed: &Typed) -> bool {
    match typed {
        Typed::Fraction(_) => true,
        Typed::Number(digits) => digits.contains('.'),
        Typed::Product(factors) => factors.iter().any(|f| matches!(f, Factor::Divisor(_))),
        _ => false,
    }
}

/// Whether a coefficient other than 0, 1 and -1 can come of it, as of `2x` and `x + x`.
fn makes_number(typed: &Typed) -> bool {
    match typed {
        Typed::Number(digits) => digits != "0" && digits != "1",
        Typed::Sum(_) => true,
        _ => false,
    }
}

/// Whether the generator or any part of it is `found`.
fn holds(typed: &Typed, found: fn(&Typed) -> bool) -> bool {
    let within = |part: &Typed| holds(part, found);
    found(typed)
        || match typed {
            Typed::Monomial(_) | Typed::Number(_) => false,
            Typed::Negative(inner) | Typed::Bracketed(inner) | Typed::Power(inner, _) => {
                within(inner)
            }
            Typed::Sum(terms) => terms.iter().any(within),
            Typed::Fraction(parts) => parts.iter().any(within),
            Typed::Product(factors) => factors.iter().any(
                |(Factor::Beside(part) | Factor::Dotted(part) | Factor::Divisor(part))| {
                    within(part)
                },
            ),
        }
}
