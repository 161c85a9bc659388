//! Inclusion and exclusion on the lcms of monomials whose exponents have parameters.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::linear::Linear;
use super::region::Region;
use super::sequence::Factor;

pub const MOST_GENERATORS: usize = 12;

/// A monomial: the exponent of each of its variables.
pub type Powers = BTreeMap<usize, Linear>;

/// The greatest of some exponents, of which none is always the greatest.
pub type Greatest = Vec<Linear>;

/// Forms whose sign would help to decide what a region leaves open.
pub type Splits = Vec<Linear>;

#[derive(Clone, Debug)]
pub struct Lattice {
    pub generators: Vec<Powers>,
    /// Each of the others, with a generator that divides it.
    pub dropped: Vec<(Powers, Powers)>,
    /// For each size from 1 on, the lcms of the sets of so many generators.
    pub layers: Vec<Vec<Lcm>>,
    /// The terms of the numerator, each with its exponent. The first is 1.
    pub numerator: Vec<(i64, Linear)>,
    /// As few variables as generate an ideal around this one. `None` for the unit ideal.
    pub cover: Option<Vec<usize>>,
}

#[derive(Clone, Debug)]
pub struct Lcm {
    pub powers: BTreeMap<usize, Greatest>,
    /// Whether one of the same degree and the other sign takes it away.
    pub cancelled: bool,
}

impl Lattice {
    pub fn new(given: &[Powers], region: &Region) -> Result<Self, Splits> {
        let equations = region.equations();
        let reduce = |powers: &Powers| -> Powers {
            let reduced = powers
                .iter()
                .map(|(&v, &exponent)| (v, equations.reduce(exponent)));
            reduced.filter(|power| power.1 != 0.into()).collect()
        };
        let mut order = Order {
            region,
            known: FxHashMap::default(),
        };
        let (generators, dropped) = order.minimal(given.iter().map(reduce).collect());
        let cover = order.cover(&generators)?;
        let mut layers = order.layers(&generators);
        let numerator = cancel(&mut layers)?;
        Ok(Self {
            generators,
            dropped,
            layers,
            numerator,
            cover,
        })
    }

    /// The generators as a regular sequence, if they share no variable.
    pub fn coprime_factors(&self) -> Option<Vec<Factor>> {
        let degrees = self.generators.iter().map(|p| p.values().copied().sum());
        (self.generators.iter().flat_map(Powers::keys).all_unique())
            .then(|| Factor::of_degrees(degrees))
    }
}

impl Lcm {
    /// Its degree: the sum of the exponents that are known, and the others.
    pub fn degree(&self) -> (Linear, Vec<Greatest>) {
        let (known, open): (Vec<_>, Vec<_>) = self.powers.values().partition(|one| one.len() == 1);
        (
            known.iter().map(|one| one[0]).sum(),
            open.into_iter().cloned().sorted().collect(),
        )
    }
}

/// Marks the lcms that cancel, and adds up the others, if the region tells their degrees.
fn cancel(layers: &mut [Vec<Lcm>]) -> Result<Vec<(i64, Linear)>, Splits> {
    let mut waiting: FxHashMap<_, Vec<(usize, usize)>> = FxHashMap::default();
    for size in 0..layers.len() {
        for position in 0..layers[size].len() {
            let alike = waiting.entry(layers[size][position].degree()).or_default();
            match alike.pop_if(|other| other.0 % 2 != size % 2) {
                Some((below, other)) => {
                    layers[below][other].cancelled = true;
                    layers[size][position].cancelled = true;
                }
                None => alike.push((size, position)),
            }
        }
    }
    let (mut numerator, mut splits) = (vec![(1, Linear::default())], Splits::new());
    for (layer, sign) in layers.iter().zip([-1, 1].into_iter().cycle()) {
        for (known, open) in layer.iter().filter(|lcm| !lcm.cancelled).map(Lcm::degree) {
            let gaps = open.iter().map(|greatest| greatest[1] - greatest[0]);
            splits.extend(gaps.flat_map(|gap| [gap, -gap]));
            match numerator[1..].iter_mut().find(|term| term.1 == known) {
                Some(term) => term.0 += sign,
                None => numerator.push((sign, known)),
            }
        }
    }
    match splits.is_empty() {
        true => Ok(numerator),
        false => Err(splits.into_iter().unique().collect()),
    }
}

/// Compares exponents throughout a region.
struct Order<'a> {
    region: &'a Region,
    known: FxHashMap<Linear, bool>,
}

impl Order<'_> {
    fn at_most(&mut self, a: Linear, b: Linear) -> bool {
        *(self.known.entry(b - a)).or_insert_with(|| self.region.implies(b - a))
    }

    fn divides(&mut self, p: &Powers, q: &Powers) -> bool {
        (p.iter())
            .all(|(v, &exponent)| self.at_most(exponent, q.get(v).copied().unwrap_or_default()))
    }

    fn minimal(&mut self, mut kept: Vec<Powers>) -> (Vec<Powers>, Vec<(Powers, Powers)>) {
        let mut dropped = Vec::new();
        for position in (0..kept.len()).rev() {
            let generator = kept.remove(position);
            match kept.iter().any(|other| self.divides(other, &generator)) {
                true => dropped.insert(0, generator),
                false => kept.insert(position, generator),
            }
        }
        let explain = |q: Powers| {
            Some((
                q.clone(),
                kept.iter().find(|p| self.divides(p, &q))?.clone(),
            ))
        };
        let dropped = dropped.into_iter().filter_map(explain).collect();
        (kept, dropped)
    }

    /// A variable whose exponent may be 0 must not change how few there can be.
    fn cover(&mut self, generators: &[Powers]) -> Result<Option<Vec<usize>>, Splits> {
        let mut splits = Splits::new();
        let mut surely = |&(_, &exponent): &(&usize, &Linear)| {
            let is_positive = self.at_most(1.into(), exponent);
            splits.extend((!is_positive).then_some(exponent - 1));
            is_positive
        };
        let certain = generators
            .iter()
            .map(|p| p.iter().filter(&mut surely).map(|power| *power.0).collect());
        let certain = least_cover(&certain.collect_vec());
        let possible = least_cover(
            &generators
                .iter()
                .map(|p| p.keys().copied().collect())
                .collect_vec(),
        );
        match certain.as_ref().map(Vec::len) == possible.as_ref().map(Vec::len) {
            true => Ok(certain.map(|cover| cover.into_iter().sorted().collect())),
            false => Err(splits.into_iter().unique().collect()),
        }
    }

    fn layers(&mut self, generators: &[Powers]) -> Vec<Vec<Lcm>> {
        let mut lcm = |set: Vec<&Powers>| {
            let mut powers = BTreeMap::<usize, Greatest>::new();
            for (&variable, &exponent) in set.into_iter().flatten() {
                let greatest = powers.entry(variable).or_default();
                if !greatest.iter().any(|&other| self.at_most(exponent, other)) {
                    greatest.retain(|&other| !self.at_most(other, exponent));
                    greatest.push(exponent);
                    greatest.sort_unstable_by(|a, b| b.cmp(a));
                }
            }
            let cancelled = false;
            Lcm { powers, cancelled }
        };
        let layer = |size| generators.iter().combinations(size).map(&mut lcm).collect();
        (1..=generators.len()).map(layer).collect()
    }
}

/// As few variables as meet each set, or `None` if a set is empty.
fn least_cover(sets: &[BTreeSet<usize>]) -> Option<Vec<usize>> {
    let Some(smallest) = sets.iter().min_by_key(|set| set.len()) else {
        return Some(Vec::new());
    };
    // Variables that lie in the same sets are as good as each other.
    let missed = |v: &usize| {
        sets.iter()
            .filter(|set| !set.contains(v))
            .cloned()
            .collect_vec()
    };
    let choices = smallest
        .iter()
        .map(|v| (*v, missed(v)))
        .unique_by(|choice| choice.1.clone());
    let covers = choices.filter_map(|(v, rest)| Some([least_cover(&rest)?, vec![v]].concat()));
    covers.min_by_key(Vec::len)
}
