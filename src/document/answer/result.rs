//! What a solution ends with, for `result/result.md`.

use num_bigint::BigInt;
use serde::Serialize;

use super::cases::Cases;
use super::simplest_forms;
use crate::algebra::{Degree, Numerator};
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Row, Scope};
use crate::problem::Quantity;

/// A formula that takes more of a line gets a display.
const INLINE_SHARE: f64 = 0.62;

#[derive(Serialize)]
pub struct ResultView {
    function: Cases,
    /// The function of the ideal itself, if that is asked for.
    ideal: Option<IdealView>,
    /// `HF(M,12) = 36` for each value that is asked for.
    values: Vec<Formula>,
    /// The function in the degrees of the tables.
    table: Functions,
    /// `HS(M,t) = (1 + 2t)/(1-t)^2`, in its simplest form.
    series: Statement,
    /// `P(d)`, and `P(d) = 3d + 1`. A quasi-polynomial has no such equation.
    polynomial_name: Formula,
    polynomial: Option<Statement>,
    /// With weights, the limit of `(1-t)^dimension` times the series at 1.
    degree: Formula,
    /// `None` where the ring has none.
    genus: Option<Genus>,
    /// Of a local ring.
    lengths: Option<Lengths>,
}

/// The Hilbert-Samuel function.
#[derive(Serialize)]
struct Lengths {
    function: Cases,
    values: Vec<Formula>,
}

#[derive(Serialize)]
struct IdealView {
    /// `HF(I,d) = C(d+2,2) - HF(M,d)`.
    difference: Formula,
    function: Cases,
}

/// An equation, in the form for a sentence or for a display.
#[derive(Serialize)]
struct Statement {
    equation: Formula,
    is_long: bool,
}

#[derive(Serialize)]
struct Genus {
    /// `1 - P(0) = 1 - (-2) = 3`.
    equation: Formula,
    value: String,
}

impl ResultView {
    pub fn new(scope: &Scope) -> Self {
        let (solution, symbols) = (scope.solution, &scope.symbols);
        let series = solution.asked_series();
        let value = |degree: Degree| {
            Formula::equation([
                scope.asked_value(&symbols.module, &Formula::integer(degree)),
                Formula::integer(series.values(&(degree..=degree)).remove(0)),
            ])
        };
        let [inline, built_up] = simplest_forms(scope, solution.affine);
        let function = Cases::new(scope, &symbols.module, &series);
        let polynomial_name = scope.polynomial_at(&symbols.degree);
        let polynomial = function.polynomial.clone().map(|polynomial| {
            Statement::new(scope, &polynomial_name, polynomial.clone(), polynomial)
        });
        let row = Row::new(
            scope.asked_function(),
            symbols.module.clone(),
            &series,
            scope.degrees(),
        );
        let mut rows = vec![row];
        let lengths = symbols.local.as_ref().map(|local| {
            let (sums, ring) = (series.summed(), &local.ring);
            let length = |power: Formula| {
                let quotient = ring.clone().over(local.maximal.raised(power));
                Formula::atom(r"\mathrm{length}").of(&[&quotient])
            };
            let value = |degree: Degree| {
                let value = sums.values(&(degree..=degree)).remove(0);
                Formula::equation([
                    length(Formula::integer(u128::from(degree) + 1)),
                    Formula::integer(value),
                ])
            };
            let function = length(symbols.degree.offset(1));
            rows.push(Row::new(
                function.clone(),
                ring.clone(),
                &sums,
                scope.degrees(),
            ));
            Lengths {
                function: Cases::named(scope, function, &sums),
                values: scope.problem.asked_degrees().map(value).collect(),
            }
        });
        Self {
            function,
            ideal: scope
                .problem
                .asks(Quantity::Ideal)
                .then(|| IdealView::new(scope)),
            values: scope.problem.asked_degrees().map(value).collect(),
            table: Functions::new(rows, scope.degrees()),
            lengths,
            series: Statement::new(scope, &scope.asked_series(), inline, built_up),
            polynomial_name,
            polynomial,
            degree: Formula::number(solution.degree()),
            genus: solution.genus().map(|genus| Genus::new(scope, genus)),
        }
    }
}

impl IdealView {
    fn new(scope: &Scope) -> Self {
        let (solution, symbols) = (scope.solution, &scope.symbols);
        let mut series = solution.asked_series();
        series.numerator = &Numerator::one() - &series.numerator;
        let below = series.weights.len().saturating_sub(1);
        let ring = match scope.is_weighted() {
            true => scope.asked_value(&symbols.ring, &symbols.degree),
            false => scope.binomial_in_degree(&1.into(), below as i128, below),
        };
        Self {
            difference: Formula::equation([
                scope.asked_value(&symbols.ideal, &symbols.degree),
                Formula::sum([ring, -scope.asked_function()]),
            ]),
            function: Cases::new(scope, &symbols.ideal, &series),
        }
    }
}

impl Statement {
    fn new(scope: &Scope, name: &Formula, inline: Formula, displayed: Formula) -> Self {
        let is_long = name.width() + inline.width() > INLINE_SHARE * scope.width;
        Self {
            equation: Formula::Equation(vec![
                name.clone(),
                if is_long { displayed } else { inline },
            ]),
            is_long,
        }
    }
}

impl Genus {
    fn new(scope: &Scope, genus: BigInt) -> Self {
        let pole = &scope.solution.pole;
        let one = || Formula::integer(1);
        let rule = |value: Formula| match pole.order() % 2 {
            0 if value.is_negative() => Formula::Sum(vec![one(), -value.bracketed()]),
            0 => Formula::Sum(vec![one(), -value]),
            _ => Formula::Sum(vec![value, -one()]),
        };
        Self {
            equation: Formula::equation([
                rule(scope.polynomial_at(&Formula::integer(0))),
                rule(Formula::integer(pole.at_zero())),
                Formula::integer(genus.clone()),
            ]),
            value: genus.to_string(),
        }
    }
}
