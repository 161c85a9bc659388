//! A regular sequence, for `routes/sequence.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::{Degree, Numerator};
use crate::document::answer::{Lead, Summand};
use crate::document::notation::{Formula, strings};
use crate::document::scope::Scope;
use crate::methods::routes::sequence::{Reason, Sequence};

/// Up to this degree, a factor `1-t^e` is shown divided by `1-t`.
const DIVIDED_DEGREE: Degree = 5;

#[derive(Serialize)]
pub struct View {
    degrees: Vec<String>,
    /// `coprime`, `disjoint`, `leading` or `codimension`.
    reason: &'static str,
    /// For the last two: the monomials that share no variable.
    monomials: Vec<Formula>,
    /// For `leading`: the term order, with `x > y > z`.
    order: Option<&'static str>,
    ranking: Option<Formula>,
    /// `(1-t^2)(1-t^3)/(1-t)^3`.
    series: Formula,
}

impl View {
    pub fn new(scope: &Scope, sequence: &Sequence) -> Self {
        let (reason, monomials, order) = match &sequence.reason {
            Reason::Coprime => ("coprime", &[][..], None),
            Reason::Disjoint => ("disjoint", &[][..], None),
            Reason::Leading {
                order,
                ranking,
                monomials,
            } => ("leading", &monomials[..], Some((order, ranking))),
            Reason::Codimension(monomials) => ("codimension", &monomials[..], None),
        };
        let factors = scope.one_minus_product(sequence.degrees.iter().copied());
        Self {
            degrees: strings(&sequence.degrees),
            reason,
            monomials: scope.monomials(monomials),
            order: order.map(|(order, _)| order.name()),
            ranking: order
                .map(|(_, ranking)| Formula::atom(scope.variable_list(ranking).iter().join(" > "))),
            series: scope.over(factors, &scope.problem.weights),
        }
    }
}

/// One exact sequence counts, and several multiply the series.
pub fn lead(scope: &Scope, sequence: &Sequence) -> Lead {
    let (degrees, weights) = (&sequence.degrees, &scope.problem.weights);
    if degrees.len() < 2 {
        return Lead::Count(Summand::all(&scope.series(sequence.numerator())));
    }
    let mut sides = vec![scope.fraction(scope.one_minus_product(degrees.iter().copied()), weights)];
    let higher = degrees
        .iter()
        .copied()
        .filter(|&degree| degree > 1)
        .sorted()
        .collect_vec();
    if higher.len() > 1
        && higher.iter().all(|&degree| degree <= DIVIDED_DEGREE)
        && !scope.is_weighted()
    {
        let divided = higher
            .into_iter()
            .dedup_with_count()
            .map(|(count, degree)| {
                let powers = Numerator::from_terms((0..degree).map(|e| (e, 1.into())));
                scope.numerator(&powers).bracketed().power(count as u64)
            });
        sides.push(scope.fraction(Formula::product(divided), &weights[degrees.len()..]));
    }
    Lead::Series(sides)
}
