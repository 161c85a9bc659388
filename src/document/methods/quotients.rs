//! Names the smaller quotients of a method, and shows the working for the first of them.

use std::collections::{BTreeMap, VecDeque};
use std::ops::RangeInclusive;

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Degree, Ideal, Monomial, Series};
use crate::document::answer::SeriesStep;
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::quotient::{Quotient, Step};

/// Quotients below this level, or past this many steps in all, are quoted by their result.
const SHOWN_LEVELS: usize = 3;
const SHOWN_STEPS: usize = 36;

/// A colon ideal is shown before it is simplified, up to this width in points.
const UNSIMPLIFIED_WIDTH: f64 = 75.0;

/// How a quotient follows from a ring that the solution has found elsewhere.
pub enum Found {
    /// It is that ring.
    Same(Formula),
    /// With this variable adjoined, it is that ring.
    Extended(Formula, usize),
}

pub struct Quotients<'a> {
    pub(super) scope: &'a Scope<'a>,
    pub(super) all: &'a [Quotient],
    found: BTreeMap<usize, Found>,
    /// Which quotients get a name, in the order in which they are met, and whether they are shown.
    pub(super) named: Vec<(usize, bool)>,
    names: BTreeMap<usize, Formula>,
    /// How many of `named` the reader has met, and how many have been dealt with.
    met: usize,
    done: usize,
}

#[derive(Serialize)]
pub struct StepView {
    pub generator: Formula,
    pub syzygies: Vec<Formula>,
    /// The quotient in full, with its name if it has one. One that was met before has only its name.
    pub quotient: Formula,
    pub shift: String,
    /// The colon ideal by its minimal generators, and as `<x^2, x> = <x>` where that is short.
    colon: Formula,
    colon_in_steps: Formula,
    /// The series of the quotient, which for one with a name is only `HS(N,t)`.
    series: Formula,
    /// The basis of the quotient, if the series is read off it.
    basis: Vec<Formula>,
}

/// The working for the quotients that some steps have brought in.
#[derive(Serialize)]
pub struct Working {
    /// Those that the steps name themselves.
    names: Vec<Formula>,
    /// From the top down.
    shown: Vec<Decomposition>,
    quoted: Vec<Quoted>,
    /// Those of the quotients with several generators.
    values: Functions,
    /// Whether one of those is met only in the working for another.
    is_nested: bool,
    /// For templates of format 1: the values of `quoted`, and of `shown` from the bottom up.
    quoted_values: Functions,
    sums: Vec<Functions>,
}

#[derive(Serialize)]
struct Decomposition {
    name: Formula,
    steps: Vec<StepView>,
    formula: Formula,
}

#[derive(Serialize)]
struct Quoted {
    name: Formula,
    /// `N = Q[z]`, if the formula comes from a ring that was found before.
    extension: Option<Formula>,
    formula: Formula,
}

impl<'a> Quotients<'a> {
    /// `groups` holds the steps of each table that will be followed by its own working. A quotient
    /// for which `stays_unnamed` holds is written out wherever it occurs.
    pub fn new(
        scope: &'a Scope,
        all: &'a [Quotient],
        groups: &[&[Step]],
        letter: &Formula,
        stays_unnamed: impl Fn(&Quotient) -> bool,
        found: BTreeMap<usize, Found>,
    ) -> Self {
        let mut named: Vec<(usize, bool)> = Vec::new();
        let mut steps_left = SHOWN_STEPS;
        for steps in groups {
            let mut waiting: VecDeque<(usize, usize)> =
                steps.iter().map(|step| (step.quotient, 1)).collect();
            while let Some((position, level)) = waiting.pop_front() {
                let quotient = &all[position];
                if quotient.steps.is_empty()
                    || stays_unnamed(quotient)
                    || matches!(found.get(&position), Some(Found::Same(_)))
                    || named.iter().any(|seen| seen.0 == position)
                {
                    continue;
                }
                let shown = !found.contains_key(&position)
                    && level <= SHOWN_LEVELS
                    && quotient.steps.len() <= steps_left;
                named.push((position, shown));
                if shown {
                    steps_left -= quotient.steps.len();
                    waiting.extend(quotient.steps.iter().map(|step| (step.quotient, level + 1)));
                }
            }
        }
        let name = |number: usize| {
            if named.len() == 1 {
                letter.clone()
            } else {
                letter.indexed(number)
            }
        };
        let same = found.iter().filter_map(|(&position, found)| match found {
            Found::Same(name) => Some((position, name.clone())),
            Found::Extended(..) => None,
        });
        let names = named
            .iter()
            .zip(1..)
            .map(|(entry, number)| (entry.0, name(number)))
            .chain(same)
            .collect();
        Self {
            scope,
            all,
            found,
            named,
            names,
            met: 0,
            done: 0,
        }
    }

    pub fn is_named(&self, position: usize) -> bool {
        self.names.contains_key(&position)
    }

    /// `k[x,y]/<y^3>`.
    pub fn in_full(&self, position: usize) -> Formula {
        let quotient = &self.all[position];
        self.scope.modulo(
            self.scope.subring(&quotient.variables),
            quotient.generators(),
        )
    }

    /// The name if there is one, or else the quotient in full.
    pub fn in_short(&self, position: usize) -> Formula {
        self.names
            .get(&position)
            .cloned()
            .unwrap_or_else(|| self.in_full(position))
    }

    /// The rows of a table of steps, and the working for the quotients that they bring in.
    pub fn introduce(&mut self, steps: &[Step]) -> (Vec<StepView>, Working) {
        let rows = self.steps(steps);
        (rows, self.working())
    }

    /// Each name is defined where it first occurs.
    fn steps(&mut self, steps: &[Step]) -> Vec<StepView> {
        let view = |step: &Step| {
            let mut quotient = self.in_short(step.quotient);
            if self
                .named
                .get(self.met)
                .is_some_and(|next| next.0 == step.quotient)
            {
                self.met += 1;
                quotient = Formula::equation([quotient, self.in_full(step.quotient)]);
            }
            if let Some(Found::Same(name)) = self.found.get(&step.quotient) {
                quotient = Formula::equation([self.in_full(step.quotient), name.clone()]);
            }
            let ideal = |generators: &[Monomial]| match generators {
                [] => Formula::integer(0),
                _ => self.scope.ideal(generators),
            };
            let minimal = Ideal::new(step.syzygies.clone());
            let (colon, unsimplified) = (ideal(minimal.generators()), ideal(&step.syzygies));
            let is_step = minimal.generators().len() < step.syzygies.len()
                && unsimplified.width() <= UNSIMPLIFIED_WIDTH;
            StepView {
                colon_in_steps: Formula::equation(
                    is_step
                        .then_some(unsimplified)
                        .into_iter()
                        .chain([colon.clone()]),
                ),
                colon,
                series: self.series_in_table(step.quotient),
                basis: self.basis(step.quotient),
                generator: self.scope.monomial(&step.generator),
                syzygies: self.scope.monomials(&step.syzygies),
                quotient,
                shift: step.shift.to_string(),
            }
        };
        steps.iter().map(view).collect()
    }

    /// The quotients of these steps, and those in all the working that has been shown so far.
    pub fn reached<'s>(&self, steps: impl IntoIterator<Item = &'s Step>) -> Vec<usize> {
        let shown = self.named[..self.done].iter().filter(|entry| entry.1);
        let deeper = shown
            .flat_map(|entry| &self.all[entry.0].steps)
            .map(|step| step.quotient);
        steps
            .into_iter()
            .map(|step| step.quotient)
            .chain(deeper)
            .unique()
            .collect()
    }

    /// What a step contributes, as a function of the degree.
    pub fn function(&self, step: &Step) -> Formula {
        match &self.all[step.quotient] {
            free if free.steps.is_empty() => self.scope.count(&free.variables, step.shift),
            _ => self
                .scope
                .function(&self.in_short(step.quotient), step.shift),
        }
    }

    pub fn series(&self, step: &Step) -> Series {
        self.all[step.quotient].series.times(1, step.shift)
    }

    /// The steps with different functions, each with the number that share it. A table that stands
    /// alone names modules, so it keeps them apart.
    pub fn collected<'s>(&self, steps: &'s [Step]) -> Vec<(BigInt, &'s Step)> {
        if self.scope.alone {
            return steps.iter().map(|step| (1.into(), step)).collect();
        }
        let functions = steps.iter().map(|step| self.function(step)).collect_vec();
        let counts = functions.iter().counts();
        let firsts = functions.iter().zip(steps).unique_by(|pair| pair.0);
        firsts
            .map(|(function, step)| (counts[function].into(), step))
            .collect()
    }

    /// The ring of `variables`, less each step.
    pub fn formula(&self, variables: &[usize], steps: &[Step]) -> Formula {
        let removed = (self.collected(steps).into_iter())
            .map(|(count, step)| self.function(step).times(-count));
        Formula::sum([self.scope.count(variables, 0)].into_iter().chain(removed))
    }

    /// The table for `formula`, whose last row is `module` with its `series`.
    pub fn sum(
        &self,
        module: &Formula,
        series: &Series,
        variables: &[usize],
        steps: &[Step],
        degrees: &RangeInclusive<Degree>,
    ) -> Functions {
        let scope = self.scope;
        let ring = Series::free(&series.weights);
        let mut rows = vec![Row::new(
            scope.count(variables, 0),
            scope.subring(variables),
            &ring,
            degrees,
        )];
        rows.extend(self.collected(steps).into_iter().map(|(count, step)| {
            Row::new(
                self.function(step).times(-&count),
                self.in_full(step.quotient).shifted(step.shift),
                &self.series(step).times(-count, 0),
                degrees,
            )
        }));
        rows.push(Row::new(
            scope.function(module, 0),
            module.clone(),
            series,
            degrees,
        ));
        Functions::new(rows, degrees)
    }

    /// Deals with every quotient that has been met, and with those that they lead to.
    fn working(&mut self) -> Working {
        let (scope, all, first) = (self.scope, self.all, self.done);
        let deeper = self.met;
        let names = self.named[first..self.met]
            .iter()
            .map(|entry| self.in_short(entry.0))
            .collect();
        let (mut shown, mut quoted) = (Vec::new(), Vec::new());
        while self.done < self.met {
            let (position, is_shown) = self.named[self.done];
            let (name, quotient) = (self.in_short(position), &all[position]);
            self.done += 1;
            if is_shown {
                let formula = self.formula(&quotient.variables, &quotient.steps);
                shown.push(Decomposition {
                    name,
                    steps: self.steps(&quotient.steps),
                    formula,
                });
            } else if let Some(Found::Extended(ring, variable)) = self.found.get(&position) {
                let weight = scope.problem.weights[*variable].into();
                let extended = Formula::atom(format!("{name}[{}]", scope.variable(*variable)));
                quoted.push(Quoted {
                    name,
                    extension: Some(Formula::equation([ring.clone(), extended])),
                    formula: Formula::sum([scope.function(ring, 0), -scope.function(ring, weight)]),
                });
            } else {
                quoted.push(Quoted {
                    name,
                    extension: None,
                    formula: scope.counts(&quotient.series.numerator, &quotient.variables),
                });
            }
        }
        let degrees = scope.cumulative().degrees;
        let batch = &self.named[first..self.done];
        let row = |&(position, _): &(usize, bool)| {
            let (name, series) = (self.in_short(position), &all[position].series);
            Row::new(scope.function(&name, 0), name, series, &degrees)
        };
        let quoted_rows = batch.iter().filter(|entry| !entry.1).map(row);
        let has_several = |entry: &&(usize, bool)| all[entry.0].steps.len() > 1;
        let rows = batch.iter().filter(has_several).sorted().map(row);
        // A quotient comes after those that it needs.
        let sums = batch
            .iter()
            .filter(|entry| entry.1)
            .sorted()
            .map(|&(position, _)| {
                let Quotient {
                    variables,
                    steps,
                    series,
                } = &all[position];
                self.sum(&self.in_short(position), series, variables, steps, &degrees)
            });
        Working {
            names,
            shown,
            quoted,
            values: Functions::new(rows.collect(), &degrees),
            is_nested: self.named[deeper..self.done]
                .iter()
                .any(|entry| has_several(&entry)),
            quoted_values: Functions::new(quoted_rows.collect(), &degrees),
            sums: sums.collect(),
        }
    }

    /// The series of each step, as terms of a sum.
    pub fn series_terms(&self, steps: &[Step]) -> Vec<Formula> {
        let term = |(count, step): (BigInt, &Step)| {
            let series = self.all[step.quotient].series.times(count, 0);
            self.scope.step_series(&series, step.shift)
        };
        self.collected(steps).into_iter().map(term).collect()
    }

    /// How the series of `module` follows from the ring and the steps.
    pub fn series_step(&self, module: Formula, series: &Series, steps: &[Step]) -> SeriesStep {
        let ring = self.scope.step_series(&Series::free(&series.weights), 0);
        let removed = self.series_terms(steps).into_iter().map(|term| -term);
        let terms = (!steps.is_empty()).then(|| Formula::sum([ring].into_iter().chain(removed)));
        SeriesStep::new(module, terms, self.scope.step_series(series, 0))
    }

    /// The series of all named quotients, each after those that it needs.
    pub fn series_steps(&self) -> Vec<SeriesStep> {
        let step = |&(position, shown): &(usize, bool)| {
            let quotient = &self.all[position];
            let steps = if shown { &quotient.steps[..] } else { &[] };
            self.series_step(self.in_short(position), &quotient.series, steps)
        };
        self.named.iter().sorted().map(step).collect()
    }
}

/// The ways in which some quotient is written more simply than by its syzygies.
#[derive(Default, Serialize)]
pub struct Simplified {
    redundant: bool,
    variable: bool,
}

impl Simplified {
    pub fn of<'s>(steps: impl IntoIterator<Item = &'s Step>, quotients: &[Quotient]) -> Self {
        steps.into_iter().fold(Self::default(), |so_far, step| {
            let variables = step
                .syzygies
                .iter()
                .filter_map(Monomial::as_variable)
                .unique()
                .count();
            let kept = variables + quotients[step.quotient].steps.len();
            Self {
                redundant: so_far.redundant || kept < step.syzygies.len(),
                variable: so_far.variable || variables > 0,
            }
        })
    }
}
