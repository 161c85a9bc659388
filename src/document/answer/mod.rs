//! The values and the Hilbert series, for `solution/answer.md`.

mod growth;
mod periodic;

use serde::Serialize;

use crate::algebra::{Numerator, Series};
use crate::document::notation::math;
use crate::document::scope::{Row, Scope, Sum};
use growth::Growth;
use periodic::Periodic;

/// A reduced numerator with more terms is not written out.
const REDUCED_TERMS: usize = 200;
const EARLY_VALUES: u64 = 25;

/// The series of a module, as an equation if it follows from others.
#[derive(Serialize)]
pub struct SeriesStep {
    pub module: String,
    pub series: String,
    /// The left side of that equation.
    pub terms: Option<String>,
}

#[derive(Serialize)]
pub struct AnswerView {
    /// The ring, the ideal, the quotient, and with `affine` the running sums.
    table: Sum,
    /// The series as it comes.
    series: String,
    /// The same with the name of its numerator.
    series_by_name: String,
    /// The series in its simplest form, on one line.
    inline_series: String,
    /// The series of the ring, shifted by `e`.
    shifted_ring: String,
    numerator: String,
    numerator_terms: usize,
    numerator_abridged: bool,
    /// The numerator vanishes to this order at 1.
    cancelled: usize,
    cancelled_factor: String,
    /// `None` with weights, or if it is too long.
    reduced_numerator: Option<String>,
    /// The reduced series, with the name of its numerator and in full.
    reduced_by_name: String,
    reduced_series: Option<String>,
    dimension: i64,
    degree: String,
    /// Without weights.
    growth: Option<Growth>,
    /// With weights.
    periodic: Option<Periodic>,
    /// The degree from which the polynomial holds.
    from: String,
    /// The values before that, unless they are too many.
    early: Vec<String>,
}

impl AnswerView {
    pub fn new(scope: &Scope) -> Self {
        let (solution, symbols) = (scope.solution, &scope.symbols);
        let Series { numerator, weights } = &solution.series;
        let pole = vec![1; solution.pole.order()];
        let reduced = solution.reduced_numerator(REDUCED_TERMS);
        let reduced_text = reduced.as_ref().map(|reduced| scope.numerator(reduced));
        let terms = scope.abridged_numerator(numerator);
        let simplified = scope
            .is_weighted()
            .then(|| periodic::simplified(&solution.series))
            .flatten();
        let (t, cancelled) = (&symbols.series_variable, weights.len() - pole.len());
        let asked = solution.asked_series();
        let from = asked.regular_from();
        Self {
            table: table(scope),
            series: scope.fraction(&terms, weights),
            series_by_name: scope.over(&format!("{}({t})", symbols.numerator), weights),
            inline_series: match (&reduced, &simplified) {
                (Some(reduced), _) => scope.inline_series(&Series::new(reduced.clone(), &pole), 0),
                (None, Some(series)) => scope.inline_series(series, 0),
                (None, None) => scope.over(&math::grouped(&terms), weights),
            },
            shifted_ring: scope.over(&format!("{t}^{}", math::script(&symbols.shift)), weights),
            numerator: terms,
            numerator_terms: numerator.terms().len(),
            numerator_abridged: numerator.terms().len() > math::LONGEST_LIST,
            cancelled,
            cancelled_factor: if cancelled == 1 {
                format!("1-{t}")
            } else {
                scope.denominator(&vec![1; cancelled])
            },
            reduced_by_name: scope.over(&format!("{}({t})", symbols.reduced_numerator), &pole),
            reduced_series: reduced_text
                .as_ref()
                .map(|text| scope.fraction(text, &pole)),
            reduced_numerator: reduced_text,
            dimension: solution.dimension(),
            degree: solution.pole.degree.to_string(),
            growth: (!scope.is_weighted()).then(|| Growth::new(scope, reduced.as_ref())),
            periodic: scope
                .is_weighted()
                .then(|| Periodic::new(scope, simplified)),
            from: from.to_string(),
            early: match from {
                1..=EARLY_VALUES => math::strings(asked.values(&(0..=from - 1))),
                _ => Vec::new(),
            },
        }
    }
}

fn table(scope: &Scope) -> Sum {
    let (solution, symbols) = (scope.solution, &scope.symbols);
    // An ideal that is not homogeneous has no parts by degree, but its initial ideal has.
    let (ideal, module) = match solution.affine {
        true => (&symbols.counted_ideal, &symbols.counted_module),
        false => (&symbols.ideal, &symbols.module),
    };
    let mut rows = vec![
        scope.module_row(&symbols.ring, &scope.series(Numerator::one())),
        scope.module_row(
            ideal,
            &scope.series(&Numerator::one() - &solution.series.numerator),
        ),
        scope.module_row(module, &solution.series),
    ];
    if solution.affine {
        rows.push(Row::new(
            scope.asked_function(),
            symbols.module.clone(),
            &solution.asked_series(),
            scope.degrees(),
        ));
    }
    Sum::new(rows, scope.degrees())
}
