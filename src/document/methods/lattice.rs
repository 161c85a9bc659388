//! The lcm lattice, for `solution/lattice.md`.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::Degree;
use crate::document::notation::math;
use crate::document::scope::{Scope, Sum};
use crate::methods::lattice::Lattice;

#[derive(Serialize)]
pub struct LatticeView {
    /// Empty when there are too many lcms to list.
    layers: Vec<Layer>,
    pairs: usize,
    sets: u64,
    /// In place of `layers`: for each degree, the number of lcms in each layer.
    counts: Vec<Count>,
    /// The number of multiples of a monomial of degree `e`.
    multiples: String,
    /// The number of multiples of the lcm of a set `S`.
    set_multiples: String,
    formula: String,
    sum: Sum,
    /// The layer of each row of `sum`, or 0 for none.
    row_layers: Vec<usize>,
}

#[derive(Serialize)]
struct Layer {
    sign: &'static str,
    lcms: Vec<String>,
}

#[derive(Serialize)]
struct Count {
    degree: String,
    layers: Vec<String>,
    signed_sum: String,
}

impl LatticeView {
    pub fn new(scope: &Scope, lattice: &Lattice) -> Self {
        let listed = lattice.layers.as_deref().unwrap_or_default();
        let layers = listed
            .iter()
            .zip(["-", "+"].into_iter().cycle())
            .map(|(layer, sign)| {
                let lcms = layer.iter().map(|lcm| match scope.monomial(&lcm.monomial) {
                    tex if lcm.cancelled => format!(r"\boldsymbol{{{tex}}}"),
                    tex => tex,
                });
                Layer {
                    sign,
                    lcms: lcms.collect(),
                }
            });
        let (all, symbols) = (scope.all_variables(), &scope.symbols);
        let (sum, row_layers) = sum(scope, lattice);
        Self {
            layers: layers.collect(),
            pairs: listed.iter().flatten().filter(|lcm| lcm.cancelled).count() / 2,
            sets: lattice.counts.iter().flat_map(|layer| layer.values()).sum(),
            counts: if lattice.layers.is_some() {
                Vec::new()
            } else {
                counts(lattice)
            },
            multiples: scope.count_in(&all, &format!("{}-{}", symbols.degree, symbols.shift)),
            set_multiples: scope.count_in(
                &all,
                &format!(r"{} - \deg \mathrm{{lcm}}({})", symbols.degree, symbols.set),
            ),
            formula: scope.counts(&lattice.numerator(), &all),
            sum,
            row_layers,
        }
    }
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
        layers: math::strings(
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

fn sum(scope: &Scope, lattice: &Lattice) -> (Sum, Vec<usize>) {
    if lattice.layers.is_none() {
        let sum = scope.numerator_sum(&lattice.numerator());
        let no_layers = vec![0; sum.rows.len()];
        return (sum, no_layers);
    }
    let terms = lattice.terms();
    let signed = terms
        .iter()
        .map(|term| (term.degree, term.coefficient.into()));
    let rows = [(0, BigInt::from(1))]
        .into_iter()
        .chain(signed)
        .collect_vec();
    let shown = terms.iter().filter(|term| scope.reaches(term.degree));
    let layers = [0]
        .into_iter()
        .chain(shown.map(|term| term.layer))
        .chain([0]);
    (
        scope.term_sum(&rows, &lattice.numerator()),
        layers.collect(),
    )
}

/// The numerator before like terms are collected, one bracket a layer: `1 - (t^2 + t^3) + t^5`.
pub fn expansion(scope: &Scope, lattice: &Lattice) -> Option<String> {
    let layers = lattice
        .layers
        .as_ref()?
        .iter()
        .zip(["-", ""].into_iter().cycle())
        .map(|(layer, sign)| {
            let degrees = layer
                .iter()
                .map(|lcm| lcm.degree)
                .sorted()
                .dedup_with_count();
            let powers = degrees
                .map(|(count, degree)| math::multiple(BigInt::from(count), &scope.t_power(degree)));
            format!("{sign}{}", math::grouped(&math::sum(powers)))
        });
    Some(math::sum(["1".to_string()].into_iter().chain(layers)))
}
