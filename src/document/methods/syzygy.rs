//! The syzygy method, for `solution/syzygy.md`.

use serde::Serialize;

use super::quotients::{Quotients, Simplified, StepView, Working};
use crate::algebra::Ideal;
use crate::document::answer::SeriesStep;
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Scope};
use crate::methods::quotient::Step;
use crate::methods::syzygy::Syzygy;

/// In points.
const UNSIMPLIFIED_WIDTH: f64 = 70.0;

#[derive(Serialize)]
pub struct View {
    steps: Vec<Row>,
    simplified: Simplified,
    working: Working,
    formula: Formula,
    sum: Functions,
    series_steps: Vec<SeriesStep>,
    /// For templates of format 1: two columns of `steps`.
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
        let letter = &scope.symbols.syzygy_quotient;
        let mut quotients = Quotients::new(scope, &syzygy.quotients, &[steps], letter, |_| false);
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
            series_steps,
        }
    }
}

fn unsimplified(scope: &Scope, step: &Step) -> Option<Formula> {
    let ideal = Ideal::new(step.syzygies.clone());
    let quotient = scope.modulo(scope.symbols.ring.clone(), ideal.generators());
    let loses_variable = (ideal.generators().iter()).any(|syzygy| syzygy.as_variable().is_some());
    (loses_variable && quotient.width() <= UNSIMPLIFIED_WIDTH).then_some(quotient)
}
