//! A Hilbert function in all degrees, as compactly as it can be said.

use itertools::Itertools;
use serde::Serialize;

use super::quasi::Quasi;
use crate::algebra::{Degree, Pole, Series, pieces};
use crate::document::notation::{Formula, strings};
use crate::document::scope::Scope;
use crate::solution::Periodic;

/// The most lines between the braces, and the most values in a sentence.
const MOST_CASES: usize = 9;
const MOST_LISTED: Degree = 25;

/// Up to this many values before the polynomial, they are plainer than any formula.
const PLAIN_VALUES: Degree = 8;

/// A run of fewer degrees is given by its values.
const SHORTEST_RUN: Degree = 3;

/// Pieces are looked for up to so many terms of the numerator, and so many variables.
const PIECED_TERMS: usize = 24;
const PIECED_VARIABLES: usize = 8;

/// The equals sign, the brace and the gap between the columns, in points.
const CASES_MARGIN: f64 = 45.0;

#[derive(Serialize)]
pub struct Cases {
    /// `HF(M,d)`.
    function: Formula,
    /// For all degrees, unless they are too many or too wide, or a list says it better.
    rows: Vec<Case>,
    /// In place of `rows`: the values before `from`, unless they are too many.
    early: Vec<String>,
    /// What holds from degree `from` on. `None` for a quasi-polynomial.
    pub polynomial: Option<Formula>,
    /// With weights.
    quasi: Option<Quasi>,
    is_eventually_zero: bool,
    from: String,
}

/// `d + 2` for `d \ge 1`.
#[derive(Serialize)]
struct Case {
    value: Formula,
    range: Formula,
}

impl Cases {
    pub fn new(scope: &Scope, module: &Formula, series: &Series) -> Self {
        Self::named(
            scope,
            scope.asked_value(module, &scope.symbols.degree),
            series,
        )
    }

    pub fn named(scope: &Scope, function: Formula, series: &Series) -> Self {
        let (from, pole) = (series.regular_from(), Pole::of(series));
        let is_finite = pole.order() == 0;
        let is_asked = *series == scope.solution.asked_series();
        let own = (!series.is_standard() && !is_asked).then(|| Periodic::new(series, &pole, false));
        let periodic = own.as_ref().or(scope.solution.periodic.as_ref());
        let polynomial = match periodic
            .filter(|_| !is_finite)
            .map(|found| found.classes.as_deref())
        {
            None => Some(scope.hilbert_polynomial(series)),
            Some(Some([only])) => Some(scope.polynomial_in_degree(only)),
            Some(_) => None,
        };
        // Equal values in a row make one case.
        let values = |first: Degree, last: Degree| {
            let runs = series
                .values(&(first..=last))
                .into_iter()
                .dedup_with_count();
            runs.scan(first, |next, (count, value)| {
                let from = std::mem::replace(next, *next + count as Degree);
                Some(Case {
                    value: Formula::integer(value),
                    range: scope.degree_range(from, Some(*next - 1)),
                })
            })
        };
        let mut rows = Vec::new();
        if from <= PLAIN_VALUES
            && !is_finite
            && let Some(polynomial) = &polynomial
        {
            rows.extend(
                from.checked_sub(1)
                    .into_iter()
                    .flat_map(|last| values(0, last)),
            );
            rows.push(Case {
                value: polynomial.clone(),
                range: scope.degree_range(from, None),
            });
        } else if from > PLAIN_VALUES
            && series.is_standard()
            && series.numerator.terms().len() <= PIECED_TERMS
            && series.weights.len() <= PIECED_VARIABLES
        {
            for piece in pieces(series) {
                match piece
                    .last
                    .filter(|last| last - piece.from + 1 < SHORTEST_RUN)
                {
                    Some(last) => rows.extend(values(piece.from, last)),
                    None => rows.push(Case {
                        value: (polynomial.clone().filter(|_| piece.last.is_none()))
                            .unwrap_or_else(|| scope.polynomial_of(&piece.pole)),
                        range: scope.degree_range(piece.from, piece.last),
                    }),
                }
            }
        }
        let widest = |part: fn(&Case) -> &Formula| {
            rows.iter().map(|row| part(row).width()).fold(0.0, f64::max)
        };
        let width =
            function.width() + widest(|row| &row.value) + widest(|row| &row.range) + CASES_MARGIN;
        if rows.len() == 1 || rows.len() > MOST_CASES || width > scope.width {
            rows.clear();
        }
        Self {
            quasi: periodic.map(|found| Quasi::new(scope, &function, series, found)),
            function,
            early: match from {
                1..=MOST_LISTED if rows.is_empty() => strings(series.values(&(0..=from - 1))),
                _ => Vec::new(),
            },
            rows,
            polynomial,
            is_eventually_zero: is_finite,
            from: from.to_string(),
        }
    }
}
