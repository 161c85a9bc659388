//! The Hilbert function table and its exact sequences, for `solution/annihilator.md`.

use serde::Serialize;

use super::quotients::{Quotients, Simplified, StepView, Working};
use crate::algebra::{Degree, Monomial};
use crate::document::answer::SeriesStep;
use crate::document::notation::math;
use crate::document::scope::{Row, Scope, Sum};
use crate::methods::annihilator::Annihilator;
use crate::methods::basis::Basis;
use crate::methods::quotient::{Quotient, Step};
use crate::tex::width::math_width;

/// A ring that is wider than this, in points, goes by a name in tables.
const LABEL_WIDTH: f64 = 100.0;

#[derive(Serialize)]
pub struct AnnihilatorView {
    /// In their new order.
    generators: Vec<String>,
    reordered: bool,
    simplified: Simplified,
    stages: Vec<Stage>,
    /// The Hilbert function table. A row's `label` has its name, and its `module` stands alone.
    rows: Sum,
    /// Whether some `module` of `rows` has an ideal `I_a` in place of its generators.
    abridged: bool,
    /// The last sequence with an annihilator, or else the very last.
    sequence: Sequence,
    series_steps: Vec<SeriesStep>,
}

/// One variable that ends some generators, or a run of variables that end none.
#[derive(Serialize)]
struct Stage {
    variables: Vec<String>,
    /// The ring that is reached, by name and in full.
    ring: String,
    annihilator: Option<Decomposition>,
}

#[derive(Serialize)]
struct Decomposition {
    /// The ring of the earlier variables.
    base: String,
    summands: Vec<Summand>,
    /// The quotients by one monomial that are new here, with their Hilbert functions.
    principal: Vec<String>,
    working: Working,
    sum: Sum,
    sequence: Sequence,
}

#[derive(Serialize)]
struct Summand {
    index: usize,
    /// The generator over its last variable.
    divided: String,
    #[serde(flatten)]
    step: StepView,
}

#[derive(Serialize)]
struct Sequence {
    variable: String,
    /// The two rings in full.
    ring: String,
    earlier_ring: String,
    /// The four modules of the exact sequence, from left to right.
    modules: Vec<Row>,
    /// The recurrence that they give.
    sum: Sum,
    /// The bases of the first and of the last module in each degree, with the method `basis`.
    bases: Option<Vec<[Vec<String>; 2]>>,
}

struct Builder<'a> {
    scope: &'a Scope<'a>,
    trace: &'a Annihilator,
    basis: Option<&'a Basis>,
    quotients: Quotients<'a>,
    explained: Vec<usize>,
}

impl AnnihilatorView {
    pub fn new(scope: &Scope, trace: &Annihilator, basis: Option<&Basis>) -> Self {
        let groups: Vec<&[Step]> = trace.rows.iter().map(|row| &row.summands[..]).collect();
        let is_short = |quotient: &Quotient| match &quotient.steps[..] {
            [step] => {
                math_width(&scope.modulo(scope.ring(&quotient.variables), [&step.generator]))
                    <= LABEL_WIDTH
            }
            _ => false,
        };
        let quotients = Quotients::new(
            scope,
            &trace.quotients,
            &groups,
            &scope.symbols.annihilator_quotient,
            is_short,
        );
        let mut builder = Builder {
            scope,
            trace,
            basis,
            quotients,
            explained: Vec::new(),
        };

        let variables = scope.all_variables();
        let runs = variables.chunk_by(|&a, &b| groups[a].is_empty() && groups[b].is_empty());
        let last_sequence = groups
            .iter()
            .rposition(|steps| !steps.is_empty())
            .unwrap_or(variables.len() - 1);
        let (rows, abridged): (Vec<Row>, Vec<bool>) = (1..=variables.len())
            .map(|size| builder.table_row(size))
            .unzip();
        Self {
            generators: scope.monomials(&trace.generators),
            reordered: trace.generators != scope.solution.ideal.generators(),
            simplified: Simplified::of(groups.iter().copied().flatten(), &trace.quotients),
            stages: runs.map(|run| builder.stage(run)).collect(),
            rows: Sum::new(rows, scope.degrees()),
            abridged: abridged.contains(&true),
            sequence: builder.sequence(last_sequence),
            series_steps: builder.series_steps(),
        }
    }
}

impl Builder<'_> {
    /// The name of the ring of the first `size` variables.
    fn name(&self, size: usize) -> String {
        let symbols = &self.scope.symbols;
        match size {
            0 if !self.scope.solution.ideal.is_unit() => symbols.field.clone(),
            _ if size == self.trace.rows.len() => symbols.counted_module.clone(),
            _ => math::indexed(&symbols.counted_module, size),
        }
    }

    fn polynomial_ring(&self, size: usize) -> String {
        self.scope.ring(&self.scope.all_variables()[..size])
    }

    fn in_full(&self, size: usize) -> String {
        let count = size
            .checked_sub(1)
            .map_or(0, |row| self.trace.rows[row].generators);
        self.scope
            .modulo(self.polynomial_ring(size), &self.trace.generators[..count])
    }

    fn annihilator_name(&self, variable: usize) -> String {
        format!("(0:{})", self.scope.variable(variable))
    }

    fn table_row(&self, size: usize) -> (Row, bool) {
        let (name, in_full) = (self.name(size), self.in_full(size));
        let (count, ideal) = (
            self.trace.rows[size - 1].generators,
            &self.scope.symbols.counted_ideal,
        );
        let is_short = math_width(&in_full) <= LABEL_WIDTH;
        let abridged = !is_short && count > 0 && count < self.trace.generators.len();
        let module = match self.polynomial_ring(size) {
            ring if abridged => format!("{ring}/{}", math::indexed(ideal, size)),
            ring if !is_short && count > 0 => format!("{ring}/{ideal}"),
            _ => in_full.clone(),
        };
        let label = if is_short {
            format!("{name} = {in_full}")
        } else {
            name
        };
        (
            Row::new(label, module, self.trace.series(size), self.scope.degrees()),
            abridged,
        )
    }

    fn stage(&mut self, run: &[usize]) -> Stage {
        let last = run[run.len() - 1];
        let ring = if last + 1 == self.trace.rows.len() && !self.trace.generators.is_empty() {
            self.name(last + 1)
        } else {
            format!("{} = {}", self.name(last + 1), self.in_full(last + 1))
        };
        Stage {
            variables: self.scope.variable_list(run),
            ring,
            annihilator: (!self.trace.rows[last].summands.is_empty())
                .then(|| self.decomposition(last)),
        }
    }

    fn decomposition(&mut self, variable: usize) -> Decomposition {
        let (scope, row) = (self.scope, &self.trace.rows[variable]);
        let views = self.quotients.steps(&row.summands);
        let first_index = row.generators - row.summands.len() + 1;
        let summands =
            row.summands
                .iter()
                .zip(views)
                .zip(first_index..)
                .map(|((step, view), index)| Summand {
                    index,
                    divided: scope.monomial(&step.generator.colon(&Monomial::power(variable, 1))),
                    step: view,
                });
        let mut rows: Vec<Row> = (self.quotients.collected(&row.summands).into_iter())
            .map(|(count, step)| {
                let module = math::shifted(&self.quotients.in_short(step.quotient), step.shift);
                Row::new(
                    math::multiple(count.clone(), &self.quotients.function(step)),
                    module,
                    &self.quotients.series(step).times(count, 0),
                    scope.degrees(),
                )
            })
            .collect();
        rows.push(scope.module_row(&self.annihilator_name(variable), &row.annihilator));
        Decomposition {
            base: self.polynomial_ring(variable),
            summands: summands.collect(),
            principal: self.principal(&row.summands),
            working: self.quotients.working(),
            sum: Sum::new(rows, scope.degrees()),
            sequence: self.sequence(variable),
        }
    }

    fn principal(&mut self, summands: &[Step]) -> Vec<String> {
        let mut equations = Vec::new();
        for &Step {
            quotient: position, ..
        } in summands
        {
            let Quotient {
                variables, steps, ..
            } = &self.trace.quotients[position];
            if !steps.is_empty()
                && !self.quotients.is_named(position)
                && !self.explained.contains(&position)
            {
                self.explained.push(position);
                let function = self.scope.function(&self.quotients.in_full(position), 0);
                equations.push(format!(
                    "{function} = {}",
                    self.quotients.formula(variables, steps)
                ));
            }
        }
        equations
    }

    fn sequence(&self, variable: usize) -> Sequence {
        let (scope, row) = (self.scope, &self.trace.rows[variable]);
        let weight = Degree::from(scope.problem.weights[variable]);
        let (ring, earlier) = (self.name(variable + 1), self.name(variable));
        let term = |sign: &str, module: &str, series: &crate::algebra::Series, shift: Degree| {
            let label = format!("{sign}{}", scope.function(module, shift));
            let series = series.times(if sign == "-" { -1 } else { 1 }, shift);
            Row::new(
                label,
                math::shifted(module, shift),
                &series,
                scope.degrees(),
            )
        };
        let annihilator = |sign| {
            term(
                sign,
                &self.annihilator_name(variable),
                &row.annihilator,
                weight,
            )
        };
        let quotient = |sign| term(sign, &earlier, self.trace.series(variable), 0);
        let own = |shift| term("", &ring, &row.series, shift);
        Sequence {
            variable: scope.variable(variable),
            ring: format!("{ring} = {}", self.in_full(variable + 1)),
            earlier_ring: math::equation([earlier.clone(), self.in_full(variable)]),
            modules: vec![annihilator(""), own(weight), own(0), quotient("")],
            sum: Sum::new(
                vec![own(weight), annihilator("-"), quotient("+"), own(0)],
                scope.degrees(),
            ),
            bases: self.basis.map(|basis| {
                let lists = |degree: Degree| {
                    let below = degree.checked_sub(weight);
                    let killed =
                        below.map(|below| basis.killed_by(variable, below, &scope.solution.ideal));
                    [
                        scope.listed(killed.into_iter().flatten()),
                        scope.listed(basis.within(variable, degree)),
                    ]
                };
                scope.degrees().clone().map(lists).collect()
            }),
        }
    }

    fn series_steps(&self) -> Vec<SeriesStep> {
        let scope = self.scope;
        let mut steps = self.quotients.series_steps();
        for (variable, row) in self.trace.rows.iter().enumerate() {
            if !row.summands.is_empty() {
                let terms = math::sum(self.quotients.series_terms(&row.summands));
                let series =
                    math::equation([terms.clone(), scope.step_series(&row.annihilator, 0)]);
                steps.push(SeriesStep {
                    module: self.annihilator_name(variable),
                    series,
                    terms: Some(terms),
                });
            }
            steps.push(SeriesStep {
                module: self.name(variable + 1),
                series: scope.step_series(&row.series, 0),
                terms: None,
            });
        }
        steps
    }
}
