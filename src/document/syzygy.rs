//! The syzygy method, for `solution/syzygy.md`.

use serde::Serialize;

use super::answer::SeriesStep;
use super::quotients::{Quotients, Simplified, StepView, Working};
use super::scope::{Scope, Sum};
use crate::methods::syzygy::Syzygy;

#[derive(Serialize)]
pub struct SyzygyView {
    steps: Vec<StepView>,
    /// The quotient of each step without any name, for a table that stands alone.
    quotients_in_full: Vec<String>,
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
            simplified: Simplified::of(steps, all),
            working: quotients.working(),
            formula: quotients.formula(&variables, steps),
            sum: quotients.sum(module, series, &variables, steps, scope.degrees()),
            series_steps,
        }
    }
}
