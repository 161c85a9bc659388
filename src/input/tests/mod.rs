//! Each test states what some text means, in the plain form that `show` gives.

mod fuzz;
mod ideals;
mod languages;
mod rings;
mod round_trip;
mod sheets;
mod text;
mod yaml;

use itertools::Itertools;

use super::{Budget, decode, read_sheet};
use crate::algebra::{Control, Ideal, Monomial, Polynomial};
use crate::error::Error;
use crate::problem::{Expression, Given, Problem, Sheet};

fn read(yaml: &str) -> Result<Sheet, Error> {
    read_sheet(&decode("test.yaml", yaml.as_bytes())?)
}

fn value(expression: &Expression) -> Ideal {
    let evaluation = Budget::default().evaluate(expression, &Control::default());
    evaluation.unwrap().value
}

fn monomial(monomial: &Monomial, problem: &Problem) -> String {
    let mut powers = monomial
        .powers()
        .map(|(variable, exponent)| match exponent {
            1 => problem.variables[variable].tex.clone(),
            _ => format!("{}^{exponent}", problem.variables[variable].tex),
        });
    if monomial.is_one() {
        "1".into()
    } else {
        powers.join("*")
    }
}

fn polynomial(polynomial: &Polynomial, problem: &Problem) -> String {
    polynomial
        .terms()
        .iter()
        .map(|(m, coefficient)| format!("{coefficient} {}", monomial(m, problem)))
        .join(" + ")
}

/// The generators of a problem. Those of an expression are sorted, and follow an equals sign.
fn show(problem: &Problem) -> String {
    match &problem.given {
        Given::Monomials { generators, .. } => {
            generators.iter().map(|m| monomial(m, problem)).join(", ")
        }
        Given::Expression(expression) => {
            format!(
                "= {}",
                value(expression)
                    .generators()
                    .iter()
                    .map(|m| monomial(m, problem))
                    .sorted()
                    .join(", ")
            )
        }
        Given::Polynomials(generators) => {
            generators.iter().map(|f| polynomial(f, problem)).join(", ")
        }
        Given::Complex(complex) => format!("{:?}", complex.facets),
    }
}

fn meaning(yaml: &str) -> String {
    show(
        &read(yaml)
            .unwrap_or_else(|error| panic!("{error}"))
            .problems[0],
    )
}

/// The first cause, and the text that it points at.
fn refusal(yaml: &str) -> (String, String) {
    let Err(mut error) = read(yaml) else {
        panic!("{yaml} was read as {}", meaning(yaml))
    };
    let fault = error.faults.remove(0);
    let place = fault.place.unwrap();
    (fault.cause, place.source.text[place.span].into())
}

/// Reads `--vars` and `--ideal`.
fn read_inline(variables: &str, ideal: &str) -> Result<crate::Sheet, crate::Error> {
    let flag = |name| {
        super::FLAGS
            .into_iter()
            .find(|flag| flag.name == name)
            .unwrap()
    };
    super::read_flags(
        &[
            (flag("vars"), variables.into()),
            (flag("ideal"), ideal.into()),
        ],
        None,
        None,
    )
}
