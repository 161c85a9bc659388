//! An ideal that is given by operations on ideals, and the steps to its generators.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::{Ideal, Monomial};
use crate::document::notation::Formula;
use crate::document::notation::Typesetter;
use crate::problem::{Expression, Form};

/// Up to this many generators are written out before the redundant ones go.
const SHOWN_CANDIDATES: usize = 24;

#[derive(Serialize)]
pub struct Operation {
    /// `sum`, `product`, `intersection`, `power` or `colon`.
    kind: &'static str,
    equation: Formula,
}

pub fn as_given(typesetter: &Typesetter, expression: &Expression) -> Formula {
    write(
        expression,
        |operand| match operand.form {
            Form::List(_) => as_given(typesetter, operand),
            Form::Power(..) if !matches!(expression.form, Form::Power(..)) => {
                as_given(typesetter, operand)
            }
            Form::Product(_) if matches!(expression.form, Form::Sum(_)) => {
                as_given(typesetter, operand)
            }
            _ => as_given(typesetter, operand).bracketed(),
        },
        typesetter,
    )
}

fn write(
    expression: &Expression,
    operand: impl Fn(&Expression) -> Formula,
    typesetter: &Typesetter,
) -> Formula {
    let joined =
        |operands: &[Expression], sign| Formula::atom(operands.iter().map(&operand).join(sign));
    match &expression.form {
        Form::List(generators) => typesetter.abridged(generators, |p| typesetter.monomial(p)),
        Form::Sum(operands) => joined(operands, " + "),
        Form::Product(operands) => joined(operands, r" \cdot "),
        Form::Intersection(operands) => joined(operands, r" \cap "),
        Form::Power(base, exponent) => operand(base).raised(exponent),
        Form::Colon(ideal, divisor) => {
            Formula::atom(format!("{} : {}", operand(ideal), operand(divisor)))
        }
    }
}

/// Each operation after those that give its operands.
pub fn operations(typesetter: &Typesetter, expression: &Expression) -> Vec<Operation> {
    let (kind, operands): (_, Vec<&Expression>) = match &expression.form {
        Form::List(_) => return Vec::new(),
        Form::Sum(operands) => ("sum", operands.iter().collect()),
        Form::Product(operands) => ("product", operands.iter().collect()),
        Form::Intersection(operands) => ("intersection", operands.iter().collect()),
        Form::Power(base, _) => ("power", vec![base]),
        Form::Colon(ideal, divisor) => ("colon", vec![ideal, divisor]),
    };
    let value = |ideal: &Ideal| typesetter.abridged(ideal.generators(), |p| typesetter.monomial(p));
    let sides = [
        Some(write(
            expression,
            |operand| value(&operand.value),
            typesetter,
        )),
        before_dropping(typesetter, &expression.form),
        Some(value(&expression.value)),
    ];
    let mut steps: Vec<Operation> = operands
        .iter()
        .flat_map(|operand| operations(typesetter, operand))
        .collect();
    steps.push(Operation {
        kind,
        equation: Formula::equation(sides.into_iter().flatten()),
    });
    steps
}

/// The generators that the rule for an operation gives, if they are few.
fn before_dropping(typesetter: &Typesetter, form: &Form) -> Option<Formula> {
    let combined = |operands: &[Expression], join: fn(&Monomial, &Monomial) -> Option<Monomial>| {
        operands
            .iter()
            .try_fold(vec![Monomial::one()], |so_far, operand| {
                let generators = operand.value.generators();
                let pairs = so_far
                    .iter()
                    .cartesian_product(generators)
                    .map(|(p, q)| join(p, q));
                (so_far.len() * generators.len() <= SHOWN_CANDIDATES)
                    .then(|| pairs.collect::<Option<Vec<_>>>())?
            })
    };
    let candidates: Vec<Monomial> = match form {
        Form::Sum(operands) => operands
            .iter()
            .flat_map(|operand| operand.value.generators())
            .take(SHOWN_CANDIDATES + 1)
            .cloned()
            .collect(),
        Form::Product(operands) => combined(operands, Monomial::checked_mul)?,
        Form::Intersection(operands) => combined(operands, |p, q| Some(p.lcm(q)))?,
        Form::Colon(ideal, divisor) => {
            let (generators, divisors) = (ideal.value.generators(), divisor.value.generators());
            let part = |divisor| {
                typesetter.ideal(
                    &generators
                        .iter()
                        .map(|p| p.colon(divisor))
                        .collect::<Vec<_>>(),
                )
            };
            let is_few = (1..=SHOWN_CANDIDATES).contains(&(generators.len() * divisors.len()));
            return is_few.then(|| match divisors {
                [divisor] => part(divisor),
                _ => Formula::atom(divisors.iter().map(part).join(r" \cap ")),
            });
        }
        Form::List(_) | Form::Power(..) => return None,
    };
    (candidates.len() <= SHOWN_CANDIDATES).then(|| typesetter.ideal(&candidates))
}
