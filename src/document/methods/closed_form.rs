//! The Pascal table and the piecewise formulas, for `solution/closed-form.md`.

use num_bigint::BigInt;
use num_traits::One;
use serde::Serialize;

use super::lattice;
use crate::algebra::{Degree, Pole, Series};
use crate::document::answer::{Lead, LeadView};
use crate::document::notation::{Formula, strings};
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::closed_form::ClosedForm;
use crate::problem::{Method, Style};

/// A solution shows at most this many rows of the Pascal table: the last ones.
const PASCAL_ROWS: usize = 12;

/// In more variables, a piece is left as a sum of binomials.
const SIMPLIFIED_VARIABLES: usize = 8;

/// Past this many pieces, each is given by the term that it adds.
const PIECES_IN_FULL: usize = 8;

/// The equals sign, the brace and the gap between the columns, in points.
const CASES_MARGIN: f64 = 45.0;

/// A column of the banded matrix, and all the brackets and signs around it, in points.
const MATRIX_COLUMN: f64 = 28.0;
const MATRIX_MARGIN: f64 = 70.0;

#[derive(Serialize)]
pub struct View {
    pascal: Functions,
    pascal_is_whole: bool,
    generator_degrees: Vec<String>,
    /// For two generators: their lcm, and its degree.
    lcm: Option<(Formula, String)>,
    /// The numerator, after its expansion if that differs.
    numerator: Formula,
    pieces: Vec<PieceView>,
    /// Whether each piece has its `value`.
    is_simplified: bool,
    lead: Option<LeadView>,
    /// For templates of format 1: whether each `formula` has all its terms.
    in_full: bool,
    /// For templates of format 1: whether the pieces fit one `cases` environment.
    narrow: bool,
    /// For templates of format 1, with one generator.
    band: Option<Band>,
    sum: Functions,
}

#[derive(Serialize)]
struct PieceView {
    range: Formula,
    /// The term that sets in here: `-F(2,d-2) = -(d-1)`.
    term: Formula,
    /// The sum of the terms so far, as a polynomial, or as a number if the range is one degree.
    value: Option<Formula>,
    /// For templates of format 1.
    formula: Formula,
}

/// The sum of ascending factorials for a principal ideal, as a matrix times a vector.
#[derive(Serialize)]
struct Band {
    /// One less than the number of variables.
    base: usize,
    lowest_index: Formula,
    matrix: Vec<Vec<Formula>>,
    vector: Vec<String>,
    product: Vec<String>,
}

impl View {
    pub fn new(scope: &Scope, trace: &ClosedForm) -> Self {
        let (weights, generators) = (&scope.problem.weights, scope.solution.ideal.generators());
        let all = scope.all_variables();
        let is_simplified = all.len() <= SIMPLIFIED_VARIABLES;
        let in_full = trace.pieces.len() <= PIECES_IN_FULL;
        let pieces = trace.pieces.iter().enumerate().map(|(position, piece)| {
            let last = trace.pieces.get(position + 1).map(|next| next.from - 1);
            let below = all.len() - 1;
            let offset = below as i128 - i128::from(piece.from);
            let binomial = match below == 1 && piece.coefficient.is_one() {
                true => scope.symbols.degree.offset(offset),
                false => scope.binomial_in_degree(&piece.coefficient, offset, below),
            };
            let count = (scope.problem.style == Style::Full).then(|| {
                scope
                    .count(&all, piece.from)
                    .times(piece.coefficient.clone())
            });
            let value = || {
                let so_far = scope.series(trace.numerator_of(position + 1));
                match last.filter(|&last| last == piece.from) {
                    Some(only) => Formula::integer(so_far.values(&(only..=only)).remove(0)),
                    None => scope.polynomial_of(&Pole::of(&so_far)),
                }
            };
            let formula = if in_full {
                scope.counts(&trace.numerator_of(position + 1), &all)
            } else {
                scope
                    .count(&all, piece.from)
                    .times(piece.coefficient.clone())
                    .signed()
            };
            PieceView {
                range: scope.degree_range(piece.from, last),
                term: Formula::equation(count.into_iter().chain([binomial])),
                value: is_simplified.then(value),
                formula,
            }
        });
        let pieces: Vec<PieceView> = pieces.collect();
        let widest = |part: fn(&PieceView) -> &Formula| {
            pieces
                .iter()
                .map(|piece| part(piece).width())
                .fold(0.0, f64::max)
        };
        let left = scope.function(&scope.symbols.counted_module, 0).width();
        Self {
            narrow: in_full
                && left
                    + widest(|piece| &piece.formula)
                    + widest(|piece| &piece.range)
                    + CASES_MARGIN
                    <= scope.width,
            pascal: pascal(scope, weights.len().saturating_sub(PASCAL_ROWS) + 1),
            pascal_is_whole: weights.len() <= PASCAL_ROWS,
            generator_degrees: strings(generators.iter().take(2).map(|p| p.degree(weights))),
            lcm: match generators {
                [p, q] => Some((
                    scope.monomial(&p.lcm(q)),
                    p.lcm(q).degree(weights).to_string(),
                )),
                _ => None,
            },
            numerator: Formula::equation(
                (lattice::expansion(scope).into_iter())
                    .chain([scope.abridged_numerator(&trace.numerator())]),
            ),
            pieces,
            is_simplified,
            lead: LeadView::for_short(scope, || Lead::of_numerator(scope)).map(|lead| {
                match gives_function(scope) {
                    true => lead.without_function(),
                    false => lead,
                }
            }),
            in_full,
            band: match generators {
                [p] if !p.is_one() => Some(band(scope, trace, p.degree(weights))),
                _ => None,
            },
            sum: scope.numerator_sum(&trace.numerator()),
        }
    }
}

/// Whether the solution has pieces that give the function which is asked for as polynomials.
pub fn gives_function(scope: &Scope) -> bool {
    let solution = scope.solution;
    (solution.traces.iter()).any(|trace| trace.method() == Method::ClosedForm)
        && !solution.affine
        && !solution.ideal.is_zero()
        && scope.problem.weights.len() <= SIMPLIFIED_VARIABLES
}

/// The Pascal table from the row for `first` variables to that of the whole ring.
pub fn pascal(scope: &Scope, first: usize) -> Functions {
    let (all, weights) = (scope.all_variables(), &scope.problem.weights);
    let row = |size: usize| {
        Row::new(
            scope.count(&all[..size], 0),
            scope.ring(&all[..size]),
            &Series::free(&weights[..size]),
            scope.degrees(),
        )
    };
    Functions::new((first..=all.len()).map(row).collect(), scope.degrees())
}

fn band(scope: &Scope, trace: &ClosedForm, width: Degree) -> Band {
    let base = scope.problem.weights.len() - 1;
    // Two rows past the width show the band, as far as the page has room.
    let ascending = |length: Degree| {
        (0..length)
            .map(|step| BigInt::from(base as Degree + step))
            .product::<BigInt>()
    };
    let fits = |&size: &Degree| {
        MATRIX_COLUMN * size as f64
            + 2.0 * Formula::integer(ascending(size)).width()
            + MATRIX_MARGIN
            <= scope.width
    };
    let size = (3..=(width + 2).clamp(4, 7)).rev().find(fits).unwrap_or(2);
    let entry = |row: Degree, column: Degree| match column <= row && row < column + width {
        true => Formula::atom(format!("1/{column}!")),
        false => Formula::integer(0),
    };
    Band {
        base,
        lowest_index: scope.symbols.degree.offset(1 - i128::from(width)),
        matrix: (0..size)
            .map(|row| (0..size).map(|column| entry(row, column)).collect())
            .collect(),
        vector: strings((0..size).map(ascending)),
        product: strings(scope.series(trace.numerator()).values(&(0..=size - 1))),
    }
}
