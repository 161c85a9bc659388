//! An ideal that is given by operations on ideals, and the steps to its generators.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::{self, Evaluation, Monomial};
use crate::document::notation::{Formula, Typesetter};
use crate::problem::Expression;
use algebra::Operation::{Colon, Intersection, Power, Product, Saturation, Sum};

/// Up to this many generators are written out before the redundant ones go.
const SHOWN_CANDIDATES: usize = 24;

#[derive(Serialize)]
pub struct Operation {
    /// `sum`, `product`, `intersection`, `power`, `colon` or `saturation`.
    kind: &'static str,
    /// From the operands, through what the rule gives, to the minimal generators.
    equation: Formula,
    /// The same without the middle.
    result: Formula,
    /// Whether the rule gives more generators than are needed.
    pruned: bool,
    /// The monomial of a colon or a saturation by a principal ideal.
    divisor: Option<Formula>,
}

pub fn as_given(typesetter: &Typesetter, expression: &Expression) -> Formula {
    let (operation, operands) = match expression {
        Expression::List(generators) => return listed(typesetter, generators),
        Expression::Applied {
            operation,
            operands,
            ..
        } => (*operation, operands),
    };
    let operand = |operand: &Expression| {
        nested(
            as_given(typesetter, operand),
            operand.operation(),
            operation,
        )
    };
    applied(operation, operands.iter().map(operand))
}

/// An operand, in brackets unless its own operation binds first.
pub fn nested(
    operand: Formula,
    inner: Option<algebra::Operation>,
    outer: algebra::Operation,
) -> Formula {
    match (outer, inner) {
        (_, None)
        | (Sum, Some(Product))
        | (Sum | Product | Intersection | Colon, Some(Power(_))) => operand,
        _ => operand.bracketed(),
    }
}

fn listed(typesetter: &Typesetter, generators: &[Monomial]) -> Formula {
    typesetter.abridged(generators, |p| typesetter.monomial(p))
}

pub fn applied(operation: algebra::Operation, operands: impl Iterator<Item = Formula>) -> Formula {
    let operands = operands.collect_vec();
    let sign = match operation {
        Power(exponent) => return operands[0].raised(exponent),
        Saturation => {
            return Formula::atom(format!(
                "{} : {}",
                operands[0],
                operands[1].raised(r"\infty")
            ));
        }
        Sum => " + ",
        Product => r" \cdot ",
        Intersection => r" \cap ",
        Colon => " : ",
    };
    match &operands[..] {
        [only] => only.clone(),
        _ => Formula::atom(operands.iter().join(sign)),
    }
}

/// Each operation after those that give its operands.
pub fn operations(typesetter: &Typesetter, evaluation: &Evaluation) -> Vec<Operation> {
    let Some(operation) = evaluation.operation else {
        return Vec::new();
    };
    let value = |part: &Evaluation| listed(typesetter, part.value.generators());
    let candidates = evaluation.candidates(SHOWN_CANDIDATES);
    let operands = applied(operation, evaluation.operands.iter().map(value));
    let pruned = match candidates.as_deref() {
        Some([list]) => list.len() > evaluation.value.generators().len(),
        _ => true,
    };
    let sides = [
        Some(operands.clone()),
        candidates.map(|lists| {
            applied(
                Intersection,
                lists.iter().map(|list| typesetter.ideal(list)),
            )
        }),
        Some(value(evaluation)),
    ];
    let step = Operation {
        kind: operation.name(),
        equation: Formula::equation(sides.into_iter().flatten()),
        result: Formula::equation([operands, value(evaluation)]),
        pruned,
        divisor: match (
            operation,
            evaluation
                .operands
                .last()
                .map(|last| last.value.generators()),
        ) {
            (Colon | Saturation, Some([only])) => Some(typesetter.monomial(only)),
            _ => None,
        },
    };
    let earlier = (evaluation.operands.iter()).flat_map(|operand| operations(typesetter, operand));
    earlier.chain([step]).collect()
}
