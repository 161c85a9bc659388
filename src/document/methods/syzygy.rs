//! The syzygy method, for `solution/syzygy.md`.

use serde::Serialize;

use super::quotients::{Quotients, Simplified, StepView, Working};
use crate::algebra::Ideal;
use crate::document::answer::SeriesStep;
use crate::document::scope::{Scope, Sum};
use crate::methods::quotient::Step;
use crate::methods::syzygy::Syzygy;
use crate::tex::width::math_width;

/// In points.
const UNSIMPLIFIED_WIDTH: f64 = 70.0;

#[derive(Serialize)]
pub struct SyzygyView {
    steps: Vec<StepView>,
    /// The quotient of each step without any name, for a table that stands alone.
    quotients_in_full: Vec<String>,
    /// For each step, the quotient before its variables go, or nothing if none does or it is long.
    unsimplified: Vec<String>,
    simplified: Simplified,
    working: Working,
    formula: String,
    sum: Sum,
    series_steps: Vec<SeriesStep>,
}

impl SyzygyView {
    pub fn new(scope: &Scope, syzygy: &Syzygy) -> Self {
        let Syzygy {
            steps,
            quotients: all,
            series,
        } = syzygy;
        let (module, variables) = (&scope.symbols.counted_module, scope.all_variables());
        let mut quotients =
            Quotients::new(scope, all, &[steps], &scope.symbols.syzygy_quotient, |_| {
                false
            });
        let mut series_steps = quotients.series_steps();
        series_steps.push(quotients.series_step(module.clone(), series, steps));
        Self {
            steps: quotients.steps(steps),
            quotients_in_full: steps
                .iter()
                .map(|step| quotients.in_full(step.quotient))
                .collect(),
            unsimplified: steps.iter().map(|step| unsimplified(scope, step)).collect(),
            simplified: Simplified::of(steps, all),
            working: quotients.working(),
            formula: quotients.formula(&variables, steps),
            sum: quotients.sum(module, series, &variables, steps, scope.degrees()),
            series_steps,
        }
    }
}

fn unsimplified(scope: &Scope, step: &Step) -> String {
    let ideal = Ideal::new(step.syzygies.clone());
    let quotient = scope.modulo(scope.symbols.ring.clone(), ideal.generators());
    let loses_variable = ideal
        .generators()
        .iter()
        .any(|syzygy| syzygy.as_variable().is_some());
    if loses_variable && math_width(&quotient) <= UNSIMPLIFIED_WIDTH {
        quotient
    } else {
        String::new()
    }
}
