//! The syzygy method, for `solution/syzygy.md`.

use serde::Serialize;

use super::quotient_series::{Short, lead_from};
use super::quotients::{Quotients, Simplified, StepView, Working};
use crate::algebra::{Ideal, Series};
use crate::document::answer::{Lead, SeriesStep, Summand};
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Scope};
use crate::methods::quotient::Step;
use crate::methods::syzygy::Syzygy;
use crate::problem::Style;

/// In points.
const UNSIMPLIFIED_WIDTH: f64 = 70.0;

#[derive(Serialize)]
pub struct View {
    steps: Vec<Row>,
    simplified: Simplified,
    working: Working,
    formula: Formula,
    sum: Functions,
    /// The series of the quotients with names, and the sum that gives that of the counted module.
    equations: Vec<Formula>,
    series_sum: Formula,
    short: Option<Short>,
    /// For templates of format 1: the series on one line, and two columns of `steps`.
    series_steps: Vec<SeriesStep>,
    quotients_in_full: Vec<Formula>,
    unsimplified: Vec<Formula>,
}

/// One row of the table of syzygies, such as `2 | yz | x | k[y,z] | 2`.
#[derive(Serialize)]
struct Row {
    #[serde(flatten)]
    step: StepView,
    /// The quotient without any name, for a table that stands alone.
    in_full: Formula,
    /// `R/<x>`: the quotient before its variables go, unless none does or it is long.
    unsimplified: Option<Formula>,
}

impl View {
    pub fn new(scope: &Scope, syzygy: &Syzygy) -> Self {
        let (steps, series) = (&syzygy.steps, &syzygy.series);
        let (module, variables) = (&scope.symbols.counted_module, scope.all_variables());
        let mut quotients = quotients(scope, syzygy);
        let (views, working) = quotients.introduce(steps);
        let row = |(view, step): (StepView, &Step)| Row {
            step: view,
            in_full: quotients.in_full(step.quotient),
            unsimplified: unsimplified(scope, step),
        };
        let rows: Vec<Row> = views.into_iter().zip(steps).map(row).collect();
        let mut series_steps = quotients.series_steps();
        series_steps.push(quotients.series_step(module.clone(), series, steps));
        Self {
            quotients_in_full: rows.iter().map(|row| row.in_full.clone()).collect(),
            unsimplified: (rows.iter())
                .map(|row| row.unsimplified.clone().unwrap_or_default())
                .collect(),
            steps: rows,
            simplified: Simplified::of(steps, &syzygy.quotients),
            working,
            formula: quotients.formula(&variables, steps),
            sum: quotients.sum(module, series, &variables, steps, scope.degrees()),
            equations: quotients.equations().map(|entry| entry.1).collect(),
            series_sum: quotients.ring_less(&series.weights, steps),
            short: (scope.problem.style == Style::Short).then(|| short(scope, syzygy)),
            series_steps,
        }
    }
}

/// The quotients as the full style names them.
pub(super) fn quotients<'a>(scope: &'a Scope, syzygy: &'a Syzygy) -> Quotients<'a> {
    let (all, letter) = (&syzygy.quotients, &scope.symbols.syzygy_quotient);
    Quotients::new(
        scope,
        all,
        &[&syzygy.steps],
        letter,
        |_| false,
        Default::default(),
    )
}

fn short(scope: &Scope, syzygy: &Syzygy) -> Short {
    let (steps, all, ring) = (&syzygy.steps, &syzygy.quotients, &syzygy.series.weights);
    let lead = |quotients: &Quotients| {
        if steps
            .iter()
            .any(|step| !all[step.quotient].steps.is_empty())
        {
            return lead_from(scope, quotients.ring_less(ring, steps));
        }
        let removed = steps.iter().map(|step| quotients.series(step).times(-1, 0));
        let terms = [Series::free(ring)].into_iter().chain(removed);
        Lead::Count(terms.flat_map(|term| Summand::all(&term)).collect())
    };
    let conclude = |quotients: &Quotients| {
        (
            quotients.equations().map(|entry| entry.1).collect(),
            lead(quotients),
        )
    };
    let letter = &scope.symbols.syzygy_quotient;
    Short::new(scope, all, steps, letter, Default::default(), conclude)
}

fn unsimplified(scope: &Scope, step: &Step) -> Option<Formula> {
    let ideal = Ideal::new(step.syzygies.clone());
    let quotient = scope.modulo(scope.symbols.ring.clone(), ideal.generators());
    let loses_variable = (ideal.generators().iter()).any(|syzygy| syzygy.as_variable().is_some());
    (loses_variable && quotient.width() <= UNSIMPLIFIED_WIDTH).then_some(quotient)
}
