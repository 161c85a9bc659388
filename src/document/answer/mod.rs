//! The values and the Hilbert series, for `solution/answer.md`.

mod cases;
mod find;
mod growth;
mod lead;
mod periodic;
mod quasi;
mod result;
mod source;
mod value;

use serde::Serialize;

use crate::algebra::{Fraction, Numerator, Series};
use crate::document::methods::closed_form;
use crate::document::notation::{Formula, LONGEST_LIST, strings};
use crate::document::scope::{Functions, Row, Scope};
use growth::Growth;
use periodic::PeriodicView;
use source::Source;

pub use find::FindView;
pub use lead::{Lead, LeadView, Summand};
pub use result::ResultView;
pub use value::value;

/// A reduced numerator with more terms is not written out.
const REDUCED_TERMS: usize = 200;
const EARLY_VALUES: u64 = 25;

/// A numerator in lowest terms is preferred up to this length, even if cancelling has made it longer.
const PREFERRED_TERMS: usize = 14;

/// The series of a module, as an equation if it follows from others.
#[derive(Serialize)]
pub struct SeriesStep {
    pub module: Formula,
    pub series: Formula,
    /// The left side of that equation.
    pub terms: Option<Formula>,
    /// Whether it suits a sentence, and needs no display.
    compact: bool,
}

impl SeriesStep {
    pub fn new(module: Formula, terms: Option<Formula>, series: Formula) -> Self {
        let series = Formula::equation(terms.iter().cloned().chain([series]));
        Self {
            compact: series.is_compact(),
            module,
            series,
            terms,
        }
    }
}

#[derive(Serialize)]
pub struct AnswerView {
    /// The ring, the ideal, the quotient, and with `affine` the running sums.
    table: Functions,
    /// The working from which the series is taken.
    source: Source,
    /// The series of the sets that a basis or a partition has counted: `1/(1-t)^2 + t/(1-t)`.
    source_terms: Option<Formula>,
    /// Whether they add up to the series in lowest terms, with nothing to cancel.
    is_cancelled: bool,
    /// From there to the function.
    lead: LeadView,
    /// Whether the source is a sum of binomials, and nothing that is asked needs the series.
    skips_series: bool,
    /// `HS(M,t)`, or in an affine problem the series of the graded ring that is counted.
    series_name: Formula,
    /// Whether the reduced numerator is short enough to work with, and to stand in a sentence.
    is_reduced: bool,
    is_reduced_inline: bool,
    /// Over the denominator of the polynomial ring: `(1 - t^2)/(1-t)^2`.
    series: Formula,
    /// That series, and then its simplest form if that differs.
    series_forms: Formula,
    /// The same with the name of its numerator.
    series_by_name: Formula,
    /// The series in its simplest form, on one line.
    inline_series: Formula,
    /// The series of the ring, shifted by `e`.
    shifted_ring: Formula,
    numerator: Formula,
    numerator_terms: usize,
    numerator_abridged: bool,
    /// The numerator vanishes to this order at 1.
    cancelled: usize,
    cancelled_factor: Formula,
    /// `None` with weights, or if it is too long.
    reduced_numerator: Option<Formula>,
    /// The reduced series, with the name of its numerator and in full.
    reduced_by_name: Formula,
    reduced_series: Option<Formula>,
    dimension: i64,
    degree: String,
    /// Without weights.
    growth: Option<Growth>,
    /// With weights.
    periodic: Option<PeriodicView>,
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
        let simplest = match &solution.periodic {
            Some(found) => (found.simplest.numerator != *numerator)
                .then(|| periodic::forms(scope, &found.simplest)),
            None => (reduced.clone().map(|reduced| Series::new(reduced, &pole)))
                .map(|series| [scope.inline_series(&series, 0), scope.built_up(&series)]),
        };
        let series = scope.fraction(terms.clone(), weights);
        let cancelled = weights.len() - pole.len();
        let asked = solution.asked_series();
        let from = asked.regular_from();
        let source = Source::of(solution);
        let skips_series = source.is_count()
            && numerator.terms().len() <= lead::MOST_TERMS
            && !FindView::new(scope.problem).needs_series;
        let summands = source.summands(scope);
        let source_terms = summands.as_ref().map(|all| lead::series_terms(scope, all));
        let has_all_values = source.is_list(solution) && !solution.affine;
        let lead = match skips_series {
            _ if has_all_values => Lead::Finite,
            true => Lead::Count(summands.unwrap_or_else(|| Summand::all(&solution.series))),
            false => Lead::Series(Vec::new()),
        };
        let mut lead = LeadView::new(scope, lead);
        if closed_form::gives_function(scope) {
            lead = lead.without_function();
        }
        let graded = if solution.affine {
            &symbols.counted_module
        } else {
            &symbols.module
        };
        Self {
            table: table(scope),
            source,
            is_cancelled: has_all_values
                || source == Source::Basis && !scope.is_weighted() && simplest_series(scope).1,
            source_terms,
            lead,
            skips_series,
            series_name: scope.series_of(graded),
            is_reduced: simplest_series(scope).1,
            is_reduced_inline: (reduced_text.as_ref())
                .is_some_and(|text| text.width() < 0.4 * scope.width),
            series_forms: Formula::equation(
                [series.clone()]
                    .into_iter()
                    .chain(simplest.clone().map(|[_, built_up]| built_up)),
            ),
            series,
            series_by_name: scope.over(scope.of_t(&symbols.numerator), weights),
            inline_series: match simplest {
                Some([inline, _]) => inline,
                None => scope.over(terms.clone().grouped(), weights),
            },
            shifted_ring: scope.over(symbols.series_variable.raised(&symbols.shift), weights),
            numerator: terms,
            numerator_terms: numerator.terms().len(),
            numerator_abridged: numerator.terms().len() > LONGEST_LIST,
            cancelled,
            cancelled_factor: scope.denominator(&vec![1; cancelled]),
            reduced_by_name: scope.over(scope.of_t(&symbols.reduced_numerator), &pole),
            reduced_series: reduced_text.clone().map(|text| scope.fraction(text, &pole)),
            reduced_numerator: reduced_text,
            dimension: solution.dimension(),
            degree: solution.pole.degree.to_string(),
            growth: (!scope.is_weighted()).then(|| Growth::new(scope, reduced.as_ref())),
            periodic: (solution.periodic.as_ref()).map(|found| PeriodicView::new(scope, found)),
            from: from.to_string(),
            early: match from {
                1..=EARLY_VALUES => strings(asked.values(&(0..=from - 1))),
                _ => Vec::new(),
            },
        }
    }
}

/// Without weights: the series of the counted ring as a person would leave it, and whether that is in lowest terms.
fn simplest_series(scope: &Scope) -> (Series, bool) {
    let solution = scope.solution;
    let most = PREFERRED_TERMS
        .max(solution.series.numerator.terms().len())
        .min(REDUCED_TERMS);
    let reduced =
        (solution.reduced_numerator(most)).map(|h| Series::new(h, &vec![1; solution.pole.order()]));
    let is_reduced = reduced.is_some();
    (
        reduced.unwrap_or_else(|| solution.series.clone()),
        is_reduced,
    )
}

/// `simplest`, on one line and built up.
fn simplest_forms(scope: &Scope, summed: bool) -> [Formula; 2] {
    periodic::forms(scope, &simplest(scope, summed))
}

/// The simplest series in any grading, or with `summed` that of its running sums.
fn simplest(scope: &Scope, summed: bool) -> Fraction {
    let mut simplest = match &scope.solution.periodic {
        Some(periodic) => periodic.simplest.clone(),
        None => Fraction::from(simplest_series(scope).0),
    };
    simplest.weights.extend(summed.then_some(1));
    simplest
}

/// A built-up fraction, with dots in a numerator that no one would read.
fn abridged(scope: &Scope, series: &Series) -> Formula {
    scope.fraction(scope.abridged_numerator(&series.numerator), &series.weights)
}

fn table(scope: &Scope) -> Functions {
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
    Functions::new(rows, scope.degrees())
}
