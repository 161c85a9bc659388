//! The lcm lattice, for `solution/lattice.md`.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::Degree;
use crate::document::answer::{Lead, LeadView};
use crate::document::notation::{Formula, strings};
use crate::document::scope::{Functions, Scope, Term};
use crate::methods::lattice::{Lattice, Lcm};

/// Up to this many generators a set is written out. Past it, `p_{12}` names the lcm of `p_1` and `p_2`.
const WRITTEN_SETS: usize = 3;

#[derive(Serialize)]
pub struct View {
    /// Empty when there are too many lcms to list.
    layers: Vec<Layer>,
    pairs: usize,
    sets: u64,
    /// In place of `layers`: for each degree, the number of lcms in each layer.
    counts: Vec<Count>,
    /// The number of multiples of a monomial of degree `e`.
    multiples: Formula,
    /// For templates of format 1: the number of multiples of the lcm of a set `S`.
    set_multiples: Formula,
    formula: Formula,
    sum: Functions,
    /// For templates of format 1: the `group` of each row of `sum`, or 0.
    row_layers: Vec<usize>,
    lead: Option<LeadView>,
}

/// The lcms of a few generators, for any method that comes to need them.
#[derive(Serialize)]
pub struct Lcms {
    layers: Vec<Layer>,
    is_indexed: bool,
}

#[derive(Serialize)]
struct Layer {
    sign: &'static str,
    entries: Vec<Entry>,
    /// For templates of format 1: the lcms, in bold where they cancel.
    lcms: Vec<Formula>,
}

#[derive(Serialize)]
struct Entry {
    /// `lcm(x^2, xy)` or `p_{12}`. A generator that is written out needs none.
    name: Option<Formula>,
    degree: String,
    lcm: Formula,
    cancelled: bool,
}

#[derive(Serialize)]
struct Count {
    degree: String,
    layers: Vec<String>,
    signed_sum: String,
}

impl View {
    pub fn new(scope: &Scope, lattice: &Lattice) -> Self {
        let listed = lattice.layers.as_deref().unwrap_or_default();
        let (all, symbols) = (scope.all_variables(), &scope.symbols);
        let sum = sum(scope, lattice);
        let set_degree = Formula::atom(format!(r"\deg \mathrm{{lcm}}({})", symbols.set));
        Self {
            layers: layers(scope, listed),
            lead: LeadView::for_short(scope, || Lead::of_numerator(scope)),
            pairs: listed.iter().flatten().filter(|lcm| lcm.cancelled).count() / 2,
            sets: lattice.counts.iter().flat_map(|layer| layer.values()).sum(),
            counts: if lattice.layers.is_some() {
                Vec::new()
            } else {
                counts(lattice)
            },
            multiples: scope.count_in(
                &all,
                &Formula::TightSum(vec![symbols.degree.clone(), -symbols.shift.clone()]),
            ),
            set_multiples: scope
                .count_in(&all, &Formula::sum([symbols.degree.clone(), -set_degree])),
            formula: scope.counts(&lattice.numerator(), &all),
            row_layers: sum.rows.iter().map(|row| row.group.unwrap_or(0)).collect(),
            sum,
        }
    }
}

impl Lcms {
    pub fn new(scope: &Scope) -> Option<Self> {
        let listed = scope.solution.expansion.as_ref()?.layers.as_ref()?;
        Some(Self {
            layers: layers(scope, listed),
            is_indexed: listed.len() > WRITTEN_SETS,
        })
    }
}

fn layers(scope: &Scope, listed: &[Vec<Lcm>]) -> Vec<Layer> {
    let generators = scope.solution.ideal.generators();
    let name = |set: &[usize]| {
        if generators.len() > WRITTEN_SETS {
            return Some(
                scope
                    .symbols
                    .generator
                    .indexed(set.iter().map(|j| j + 1).join("")),
            );
        }
        let members = set
            .iter()
            .map(|&j| scope.monomial(&generators[j]))
            .join(",");
        (set.len() > 1).then(|| Formula::atom(format!(r"\mathrm{{lcm}}({members})")))
    };
    let layer = |(layer, sign): (&Vec<Lcm>, &'static str)| {
        let entries = layer.iter().map(|lcm| Entry {
            name: name(&lcm.set),
            degree: lcm.degree.to_string(),
            lcm: scope.monomial(&lcm.monomial),
            cancelled: lcm.cancelled,
        });
        let marked = |entry: Entry| match entry.cancelled {
            true => Formula::atom(format!(r"\boldsymbol{{{}}}", entry.lcm)),
            false => entry.lcm,
        };
        Layer {
            sign,
            lcms: entries.clone().map(marked).collect(),
            entries: entries.collect(),
        }
    };
    listed
        .iter()
        .zip(["-", "+"].into_iter().cycle())
        .map(layer)
        .collect()
}

fn counts(lattice: &Lattice) -> Vec<Count> {
    let degrees: BTreeSet<Degree> = lattice
        .counts
        .iter()
        .flat_map(|layer| layer.keys().copied())
        .collect();
    let terms = lattice
        .terms()
        .into_iter()
        .into_group_map_by(|term| term.degree);
    let count = |degree: Degree| Count {
        degree: degree.to_string(),
        layers: strings(
            lattice
                .counts
                .iter()
                .map(|layer| layer.get(&degree).unwrap_or(&0)),
        ),
        signed_sum: terms[&degree]
            .iter()
            .map(|term| term.coefficient)
            .sum::<i64>()
            .to_string(),
    };
    degrees.into_iter().map(count).collect()
}

fn sum(scope: &Scope, lattice: &Lattice) -> Functions {
    if lattice.layers.is_none() {
        return scope.numerator_sum(&lattice.numerator());
    }
    let ring = Term {
        shift: 0,
        coefficient: 1.into(),
        group: None,
    };
    let lcms = lattice.terms().into_iter().map(|term| Term {
        shift: term.degree,
        coefficient: term.coefficient.into(),
        group: Some(term.layer),
    });
    scope.term_sum(&[ring].into_iter().chain(lcms).collect_vec())
}

/// The numerator before like terms are collected, one bracket a layer: `1 - (t^2 + t^3) + t^5`.
pub fn expansion(scope: &Scope) -> Option<Formula> {
    let layers = scope.solution.expansion.as_ref()?.counts.iter();
    let layers = layers
        .zip([-1, 1].into_iter().cycle())
        .map(|(layer, sign)| {
            let powers =
                (layer.iter()).map(|(&e, &count)| scope.t_power(e).times(BigInt::from(count)));
            Formula::sum(powers).grouped().times(BigInt::from(sign))
        });
    Some(Formula::sum(
        [Formula::integer(1)].into_iter().chain(layers),
    ))
}
