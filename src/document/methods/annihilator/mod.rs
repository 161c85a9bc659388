//! The Hilbert function table and its exact sequences, for `solution/annihilator.md`.

mod found;

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use super::quotient_series::{Short, lead_from};
use super::quotients::{Quotients, Simplified, StepView, Working};
use crate::algebra::{Degree, Monomial, Series};
use crate::document::answer::SeriesStep;
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::annihilator::Annihilator;
use crate::methods::basis::Basis;
use crate::methods::quotient::{Quotient, Step};
use crate::problem::Style;
use crate::solution::Trace;

/// A ring that is wider than this, in points, goes by a name in tables.
const LABEL_WIDTH: f64 = 100.0;

#[derive(Serialize)]
pub struct View {
    /// In their new order.
    generators: Vec<Formula>,
    reordered: bool,
    simplified: Simplified,
    stages: Vec<Stage>,
    /// The Hilbert function table. A row's `label` has its name, and its `module` stands alone.
    rows: Functions,
    /// Whether some `module` of `rows` has an ideal `I_a` in place of its generators.
    abridged: bool,
    /// The last sequence with an annihilator, or else the very last.
    sequence: Sequence,
    /// `rows`, with each annihilator that is not zero above its ring.
    table: Functions,
    /// The last variable of each of `generators`.
    endings: Vec<Formula>,
    /// The series of the quotients with names, and the sum that gives that of the counted module.
    equations: Vec<Formula>,
    series_sum: Formula,
    short: Option<Short>,
    /// For templates of format 1.
    series_steps: Vec<SeriesStep>,
}

/// One variable that ends some generators, or a run of variables that end none.
#[derive(Serialize)]
struct Stage {
    variables: Vec<Formula>,
    /// The ring that is reached, by name and in full.
    ring: Formula,
    annihilator: Option<Decomposition>,
}

#[derive(Serialize)]
struct Decomposition {
    /// The ring of the earlier variables.
    base: Formula,
    summands: Vec<Summand>,
    /// The quotients by one monomial that are new here, with their Hilbert functions.
    principal: Vec<Formula>,
    working: Working,
    /// The annihilator as a graded vector space: `k[x](-2) + k(-3)^2`.
    direct_sum: Formula,
    /// For templates of format 1.
    sum: Functions,
    sequence: Sequence,
}

#[derive(Serialize)]
struct Summand {
    index: usize,
    /// The generator over its last variable.
    divided: Formula,
    #[serde(flatten)]
    step: StepView,
}

#[derive(Serialize)]
struct Sequence {
    variable: Formula,
    /// The two rings in full.
    ring: Formula,
    earlier_ring: Formula,
    /// The four modules of the exact sequence, from left to right.
    modules: Vec<Row>,
    /// The recurrence that they give.
    sum: Functions,
    /// Whether `earlier_ring` is more than the field, and so has a name to define.
    earlier_is_named: bool,
    /// Whether the ring is the counted module itself.
    is_last: bool,
    lines: Vec<Line>,
    has_bases: bool,
    /// For templates of format 1: the `killed` and the `left` of each line.
    bases: Option<Vec<[Vec<Formula>; 2]>>,
}

/// The exact sequence in one degree.
#[derive(Serialize)]
struct Line {
    degree: String,
    /// The dimensions of the four modules.
    annihilator: String,
    shifted: String,
    ring: String,
    earlier_ring: String,
    /// The bases of the first and of the last module, with the method `basis`.
    killed: Vec<Formula>,
    left: Vec<Formula>,
}

struct Builder<'a> {
    scope: &'a Scope<'a>,
    trace: &'a Annihilator,
    basis: Option<&'a Basis>,
    quotients: Quotients<'a>,
    explained: Vec<usize>,
}

impl View {
    pub fn new(scope: &Scope, trace: &Annihilator) -> Self {
        let scope = &scope.cumulative();
        let basis = scope.solution.traces.iter().find_map(|trace| match trace {
            Trace::Basis(basis) => Some(basis),
            _ => None,
        });
        let groups: Vec<&[Step]> = trace.rows.iter().map(|row| &row.summands[..]).collect();
        let is_short = |quotient: &Quotient| match &quotient.steps[..] {
            [step] => {
                scope
                    .modulo(scope.ring(&quotient.variables), [&step.generator])
                    .width()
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
            found::quotients(scope, trace),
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
        let ending =
            |(variable, steps): (usize, &&[Step])| vec![scope.variable(variable); steps.len()];
        Self {
            table: builder.table(),
            endings: groups.iter().enumerate().flat_map(ending).collect(),
            series_sum: series_sum(scope, trace, &builder.quotients, variables.len()),
            short: (scope.problem.style == Style::Short).then(|| short(scope, trace)),
            generators: scope.monomials(&trace.generators),
            reordered: trace.generators != scope.solution.ideal.generators(),
            simplified: Simplified::of(groups.iter().copied().flatten(), &trace.quotients),
            stages: runs.map(|run| builder.stage(run)).collect(),
            rows: Functions::new(rows, scope.degrees()),
            abridged: abridged.contains(&true),
            equations: equations(scope, trace, &builder.quotients),
            sequence: builder.sequence(last_sequence),
            series_steps: builder.series_steps(),
        }
    }
}

/// The series of the ring of the first `size` variables, with the recurrence carried out.
fn series_sum(scope: &Scope, trace: &Annihilator, quotients: &Quotients, size: usize) -> Formula {
    let weights = &scope.problem.weights[..size];
    let steps = (0..size).flat_map(|variable| {
        let summands = trace.rows[variable].summands.iter();
        summands.map(move |step| (step, weights[variable].into(), &weights[variable..]))
    });
    quotients.series_sum(weights, steps)
}

/// The series of each quotient with a name, be it one of its own or that of a row.
fn equations(scope: &Scope, trace: &Annihilator, quotients: &Quotients) -> Vec<Formula> {
    let summands = trace.rows.iter().flat_map(|row| &row.summands);
    let rows = quotients
        .reached(summands)
        .into_iter()
        .filter_map(|position| {
            let size = found::row(trace, &trace.quotients[position]).filter(|_| !scope.alone)?;
            let sum = series_sum(scope, trace, quotients, size);
            Some((position, quotients.equation(position, Some(sum))))
        });
    let all = quotients
        .equations()
        .chain(rows)
        .sorted_by_key(|entry| entry.0);
    all.map(|entry| entry.1).collect()
}

fn short(scope: &Scope, trace: &Annihilator) -> Short {
    let steps = Vec::from_iter(trace.rows.iter().flat_map(|row| &row.summands).cloned());
    let (letter, rows) = (
        &scope.symbols.annihilator_quotient,
        found::rows(scope, trace),
    );
    let conclude = |quotients: &Quotients| {
        let sum = series_sum(scope, trace, quotients, trace.rows.len());
        (equations(scope, trace, quotients), lead_from(scope, sum))
    };
    Short::new(scope, &trace.quotients, &steps, letter, rows, conclude)
}

impl Builder<'_> {
    /// The name of the ring of the first `size` variables.
    fn name(&self, size: usize) -> Formula {
        let symbols = &self.scope.symbols;
        match size {
            0 if !self.scope.solution.ideal.is_unit() => symbols.field.clone(),
            _ if size == self.trace.rows.len() => symbols.counted_module.clone(),
            _ => symbols.counted_module.indexed(size),
        }
    }

    fn polynomial_ring(&self, size: usize) -> Formula {
        self.scope.ring(&self.scope.all_variables()[..size])
    }

    fn in_full(&self, size: usize) -> Formula {
        let count = size
            .checked_sub(1)
            .map_or(0, |row| self.trace.rows[row].generators);
        self.scope
            .modulo(self.polynomial_ring(size), &self.trace.generators[..count])
    }

    /// `M_2 = k[x,y]/<x^2>`.
    fn defined(&self, size: usize) -> Formula {
        Formula::equation([self.name(size), self.in_full(size)])
    }

    fn annihilator_name(&self, variable: usize) -> Formula {
        Formula::atom(format!("(0:{})", self.scope.variable(variable)))
    }

    fn table_row(&self, size: usize) -> (Row, bool) {
        let (name, in_full) = (self.name(size), self.in_full(size));
        let (count, ideal) = (
            self.trace.rows[size - 1].generators,
            &self.scope.symbols.counted_ideal,
        );
        let is_short = in_full.width() <= LABEL_WIDTH;
        let abridged = !is_short && count > 0 && count < self.trace.generators.len();
        let module = match self.polynomial_ring(size) {
            ring if abridged => ring.over(ideal.indexed(size)),
            ring if !is_short && count > 0 => ring.over(ideal.clone()),
            _ => in_full.clone(),
        };
        let label = if is_short {
            Formula::Equation(vec![name, in_full])
        } else {
            name
        };
        (
            Row::new(label, module, self.trace.series(size), self.scope.degrees()),
            abridged,
        )
    }

    fn table(&self) -> Functions {
        let mut rows = Vec::new();
        for (variable, row) in self.trace.rows.iter().enumerate() {
            if !row.summands.is_empty() {
                let name = self.annihilator_name(variable);
                rows.push(Row::new(
                    name.clone(),
                    name,
                    &row.annihilator,
                    self.scope.degrees(),
                ));
            }
            rows.push(self.table_row(variable + 1).0);
        }
        Functions::new(rows, self.scope.degrees())
    }

    fn direct_sum(&self, summands: &[Step]) -> Formula {
        let module = |step: &Step| self.quotients.in_short(step.quotient).shifted(step.shift);
        let counts = summands.iter().map(module).counts();
        let mut powers = summands
            .iter()
            .map(module)
            .unique()
            .map(|module| module.power(counts[&module] as u64));
        Formula::atom(powers.join(r" \oplus "))
    }

    fn stage(&mut self, run: &[usize]) -> Stage {
        let last = run[run.len() - 1];
        let ring = if last + 1 == self.trace.rows.len() && !self.trace.generators.is_empty() {
            self.name(last + 1)
        } else {
            self.defined(last + 1)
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
        let (views, working) = self.quotients.introduce(&row.summands);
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
                let module = self.quotients.in_short(step.quotient).shifted(step.shift);
                Row::new(
                    self.quotients.function(step).times(count.clone()),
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
            working,
            direct_sum: self.direct_sum(&row.summands),
            sum: Functions::new(rows, scope.degrees()),
            sequence: self.sequence(variable),
        }
    }

    fn principal(&mut self, summands: &[Step]) -> Vec<Formula> {
        let mut equations = Vec::new();
        for position in self.quotients.reached(summands) {
            let Quotient {
                variables, steps, ..
            } = &self.trace.quotients[position];
            if !steps.is_empty()
                && !self.quotients.is_named(position)
                && !self.explained.contains(&position)
            {
                self.explained.push(position);
                let function = self.scope.function(&self.quotients.in_full(position), 0);
                equations.push(Formula::equation([
                    function,
                    self.quotients.formula(variables, steps),
                ]));
            }
        }
        equations
    }

    fn sequence(&self, variable: usize) -> Sequence {
        let (scope, row) = (self.scope, &self.trace.rows[variable]);
        let weight = Degree::from(scope.problem.weights[variable]);
        let (ring, earlier) = (self.name(variable + 1), self.name(variable));
        let term = |module: &Formula, series: &Series, shift: Degree, sign: i32| {
            Row::new(
                scope.function(module, shift).times(BigInt::from(sign)),
                module.shifted(shift),
                &series.times(sign, shift),
                scope.degrees(),
            )
        };
        let killed = |sign| {
            term(
                &self.annihilator_name(variable),
                &row.annihilator,
                weight,
                sign,
            )
        };
        let quotient = || term(&earlier, self.trace.series(variable), 0, 1);
        let own = |shift| term(&ring, &row.series, shift, 1);
        let modules = vec![killed(1), own(weight), own(0), quotient()];
        let line = |(at, degree): (usize, Degree)| {
            let (basis, below) = (self.basis.into_iter(), degree.checked_sub(weight));
            let killed = (basis.clone().zip(below))
                .flat_map(|(basis, below)| basis.killed_by(variable, below, &scope.solution.ideal));
            Line {
                degree: degree.to_string(),
                annihilator: modules[0].values[at].clone(),
                shifted: modules[1].values[at].clone(),
                ring: modules[2].values[at].clone(),
                earlier_ring: modules[3].values[at].clone(),
                killed: scope.listed(killed),
                left: scope.listed(basis.flat_map(|basis| basis.within(variable, degree))),
            }
        };
        let lines: Vec<Line> = scope.degrees().clone().enumerate().map(line).collect();
        let added = Row {
            label: scope.function(&earlier, 0).signed(),
            ..quotient()
        };
        let bases = lines
            .iter()
            .map(|line| [line.killed.clone(), line.left.clone()]);
        Sequence {
            variable: scope.variable(variable),
            ring: self.defined(variable + 1),
            earlier_ring: self.defined(variable),
            earlier_is_named: earlier != self.in_full(variable),
            is_last: variable + 1 == self.trace.rows.len(),
            modules,
            sum: Functions::new(
                vec![own(weight), killed(-1), added, own(0)],
                scope.degrees(),
            ),
            has_bases: self.basis.is_some(),
            bases: self.basis.map(|_| bases.collect()),
            lines,
        }
    }

    fn series_steps(&self) -> Vec<SeriesStep> {
        let scope = self.scope;
        let mut steps = self.quotients.series_steps();
        for (variable, row) in self.trace.rows.iter().enumerate() {
            if !row.summands.is_empty() {
                let terms = Formula::sum(self.quotients.series_terms(&row.summands));
                let (name, series) = (self.annihilator_name(variable), &row.annihilator);
                steps.push(SeriesStep::new(
                    name,
                    Some(terms),
                    scope.step_series(series, 0),
                ));
            }
            let series = scope.step_series(&row.series, 0);
            steps.push(SeriesStep::new(self.name(variable + 1), None, series));
        }
        steps
    }
}
