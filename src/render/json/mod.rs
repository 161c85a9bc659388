//! Writes answers and traces for other programs. Counts are strings, since they outgrow every float.

mod family;

use std::collections::BTreeMap;

use itertools::Itertools;
use num_traits::{One, Signed};
use serde_json::{Map, Value, json};

use super::blocks;
use crate::algebra::{Degree, Monomial, Numerator, Polynomial};
use crate::document::notation::strings;
use crate::methods::lattice::Lattice;
use crate::methods::quotient::Step;
use crate::problem::{Named, Object, Problem, Show};
use crate::solution::{Solution, Trace};

const FORMAT: u32 = 1;
const REDUCED_TERMS: usize = 100_000;

/// Indented for its place in the list.
pub fn problem(problem: &Problem, solution: Option<&Solution>, show: Show) -> String {
    let mut keys = Keys::default();
    keys.add("id", problem.id.clone());
    keys.add(
        "title",
        problem
            .title
            .as_ref()
            .map(|title| blocks::plain(&blocks::inlines(title))),
    );
    keys.add(
        "variables",
        strings(problem.variables.iter().map(|variable| &variable.name)),
    );
    if let Some(given) = &problem.family {
        keys.0
            .extend(family::keys(problem, given, show != Show::Statement));
    }
    if !problem.values.is_empty() {
        let values = problem
            .values
            .iter()
            .map(|(name, value)| (name.name.clone(), *value));
        keys.add("for", values.collect::<Value>());
    }
    if let Some(solution) = solution.filter(|_| show != Show::Statement) {
        Writer { problem, solution }.answer(&mut keys);
    }
    format!("    {:#}", Value::from(keys.0)).replace('\n', "\n    ")
}

pub fn document(mut problems: String) -> String {
    problems.insert_str(
        0,
        &format!("{{\n  \"format\": {FORMAT},\n  \"problems\": [\n"),
    );
    problems + "\n  ]\n}\n"
}

#[derive(Default)]
struct Keys(Map<String, Value>);

impl Keys {
    fn add(&mut self, key: &str, value: impl Into<Value>) {
        self.0.insert(key.into(), value.into());
    }
}

fn by_degree<'a, T: ToString + 'a>(entries: impl Iterator<Item = (&'a Degree, &'a T)>) -> Value {
    entries
        .map(|(degree, value)| (degree.to_string(), value.to_string()))
        .collect()
}

fn terms(numerator: &Numerator) -> Value {
    by_degree(
        numerator
            .terms()
            .iter()
            .map(|(degree, coefficient)| (degree, coefficient)),
    )
}

fn counts(maps: &[BTreeMap<Degree, u64>]) -> Value {
    maps.iter().map(|map| by_degree(map.iter())).collect()
}

struct Writer<'a> {
    problem: &'a Problem,
    solution: &'a Solution,
}

impl Writer<'_> {
    fn answer(&self, keys: &mut Keys) {
        let solution = self.solution;
        let (standard, from) = (
            solution.series.is_standard(),
            solution.asked_series().regular_from(),
        );
        let is_own = !(self.problem.object.as_ref()).is_some_and(Object::has_stand_in);
        keys.add(
            "generators",
            is_own.then(|| self.monomials(solution.ideal.generators())),
        );
        keys.add("first_degree", *solution.degrees.start());
        keys.add("values", strings(solution.values()));
        keys.add("numerator", terms(&solution.series.numerator));
        keys.add(
            "reduced_numerator",
            solution
                .reduced_numerator(REDUCED_TERMS)
                .as_ref()
                .map(terms),
        );
        keys.add("dimension", solution.dimension());
        keys.add("degree", standard.then(|| solution.pole.degree.to_string()));
        keys.add(
            "polynomial",
            standard.then(|| strings(solution.asked_pole().polynomial())),
        );
        keys.add("polynomial_from", standard.then_some(from));
        keys.add("genus", solution.genus().map(|genus| genus.to_string()));
        if self.problem.is_local() {
            let lengths = solution.series.summed().values(&solution.degrees);
            keys.add("lengths", strings(lengths));
        }
        if let Some(periodic) = &solution.periodic {
            keys.add("weights", self.problem.weights.clone());
            keys.add(
                "quasi_polynomial",
                (periodic.polynomials.as_ref()).map(|all| all.iter().map(strings).collect_vec()),
            );
            keys.add("quasi_polynomial_from", from);
        }
        if let Some(groebner) = &solution.groebner {
            let basis = groebner.basis.iter().map(|g| self.polynomial(g));
            keys.add("groebner_basis", basis.collect_vec());
        }
        if let Some(faces) = &solution.faces {
            keys.add("f_vector", strings(&faces.f_vector));
            keys.add("h_vector", strings(&faces.h_vector));
        }
        keys.add(
            "methods",
            solution
                .traces
                .iter()
                .map(|trace| (trace.method().name(), self.trace(trace)))
                .collect::<Value>(),
        );
        if let Some(betti) = &solution.betti {
            keys.add("betti", counts(&betti.ranks));
        }
        if !solution.left_out.is_empty() {
            keys.add(
                "left_out",
                strings(solution.left_out.iter().map(|(method, _)| method.name())),
            );
        }
    }

    fn trace(&self, trace: &Trace) -> Value {
        let degrees = &self.solution.degrees;
        let listed = |levels: &[Vec<Monomial>]| {
            levels[*degrees.start() as usize..=*degrees.end() as usize]
                .iter()
                .map(|level| self.monomials(level))
                .collect_vec()
        };
        let mut keys = Keys::default();
        keys.add("values", strings(trace.values(self.solution)));
        match trace {
            Trace::Lattice(Lattice {
                layers: Some(layers),
                ..
            }) => {
                let layers = layers.iter().map(|layer| layer.iter().map(|lcm| json!({"lcm": self.monomial(&lcm.monomial), "cancelled": lcm.cancelled})).collect_vec());
                keys.add("layers", layers.collect_vec());
            }
            Trace::Lattice(lattice) => keys.add("counts", counts(&lattice.counts)),
            Trace::Syzygy(syzygy) => keys.add(
                "steps",
                syzygy
                    .steps
                    .iter()
                    .map(|step| self.step(step).0)
                    .collect_vec(),
            ),
            Trace::Annihilator(annihilator) => {
                let rows = annihilator.rows.iter().zip(&self.problem.variables).map(|(row, variable)| {
                    json!({
                        "variable": variable.name,
                        "summands": row.summands.iter().map(|step| self.summand(step)).collect_vec(),
                        "annihilator": strings(row.annihilator.values(degrees)),
                        "values": strings(row.series.values(degrees)),
                    })
                });
                keys.add("rows", rows.collect_vec());
            }
            Trace::Partition(partition) => keys.add(
                "sets",
                partition.sets.iter().map(|set| listed(set)).collect_vec(),
            ),
            Trace::Basis(basis) => keys.add("monomials", listed(&basis.levels)),
            Trace::Resolution(resolution) => {
                keys.add("betti", counts(resolution.betti()));
                keys.add("projective_dimension", resolution.projective_dimension());
                keys.add("regularity", resolution.regularity());
            }
            // The others give their values alone.
            _ => {}
        }
        keys.0.into()
    }

    fn step(&self, step: &Step) -> Keys {
        let mut keys = Keys::default();
        keys.add("generator", self.monomial(&step.generator));
        keys.add("syzygies", self.monomials(&step.syzygies));
        keys
    }

    fn summand(&self, step: &Step) -> Value {
        let mut keys = self.step(step);
        keys.add("shift", step.shift);
        keys.0.into()
    }

    fn polynomial(&self, polynomial: &Polynomial) -> String {
        let mut text = String::new();
        for (monomial, coefficient) in polynomial.terms() {
            text += match (text.is_empty(), coefficient.is_negative()) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            text += &match coefficient.abs() {
                size if monomial.is_one() => size.to_string(),
                size if size.is_one() => self.monomial(monomial),
                size => format!("{size}*{}", self.monomial(monomial)),
            };
        }
        text
    }

    fn monomials(&self, monomials: &[Monomial]) -> Vec<String> {
        monomials
            .iter()
            .map(|monomial| self.monomial(monomial))
            .collect()
    }

    fn monomial(&self, monomial: &Monomial) -> String {
        let mut text = String::with_capacity(8 * monomial.powers().len());
        for (variable, exponent) in monomial.powers() {
            if !text.is_empty() {
                text.push('*');
            }
            text.push_str(&self.problem.variables[variable].name);
            if exponent > 1 {
                text.push('^');
                text.push_str(itoa::Buffer::new().format(exponent));
            }
        }
        if text.is_empty() { "1".into() } else { text }
    }
}
