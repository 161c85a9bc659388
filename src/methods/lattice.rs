//! Inclusion and exclusion over the lcms of all sets of generators.

use std::collections::BTreeMap;

use itertools::Itertools;
use num_bigint::BigInt;

use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Control, Degree, Ideal, Monomial, Numerator, Weight};

/// Up to this many generators every lcm is listed.
pub const LISTED_GENERATORS: usize = 6;
const GENERATORS: Limit = Limit::new(20, "generators");
const GROUPS: Limit = Limit::new(5_000, "different degrees in its layers");

pub struct Lattice {
    /// Layer `s` is at position `s - 1`, with its sets in lexicographic order.
    pub layers: Option<Vec<Vec<Lcm>>>,
    /// For each layer, how many lcms have each degree.
    pub counts: Vec<BTreeMap<Degree, u64>>,
}

pub struct Lcm {
    /// The positions of its generators.
    pub set: Vec<usize>,
    pub monomial: Monomial,
    pub degree: Degree,
    pub cancelled: bool,
}

/// The lcms of one layer and degree, with the sign of the layer.
pub struct Term {
    pub layer: usize,
    pub degree: Degree,
    pub coefficient: i64,
}

impl Work for Lattice {
    fn work(task: &Task) -> Result<Self, Halt> {
        Self::new(task.ideal, task.weights, task.control)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.numerator())
    }
}

impl Lattice {
    pub fn new(ideal: &Ideal, weights: &[Weight], control: &Control) -> Result<Self, Halt> {
        let generators = ideal.generators();
        GENERATORS.check(generators.len())?;
        let mut counter = Counter {
            weights,
            control,
            counts: vec![BTreeMap::new(); generators.len()],
        };
        counter.extend(&Monomial::one(), 0, generators)?;
        let layers = (generators.len() <= LISTED_GENERATORS).then(|| {
            let mut layers = list(generators, weights);
            cancel(&mut layers, |a, b| a.monomial == b.monomial);
            cancel(&mut layers, |a, b| a.degree == b.degree);
            layers
        });
        Ok(Self {
            layers,
            counts: counter.counts,
        })
    }

    /// What is left after cancelling, by layer and then by degree.
    pub fn terms(&self) -> Vec<Term> {
        let mut counts = self.counts.clone();
        for (layer, left) in self.layers.iter().flatten().zip(&mut counts) {
            for lcm in layer.iter().filter(|lcm| lcm.cancelled) {
                left.entry(lcm.degree).and_modify(|count| *count -= 1);
            }
        }
        let terms = counts.into_iter().zip(1..).flat_map(|(left, layer)| {
            let sign = if layer % 2 == 1 { -1 } else { 1 };
            left.into_iter().map(move |(degree, count)| Term {
                layer,
                degree,
                coefficient: sign * count as i64,
            })
        });
        terms.filter(|term| term.coefficient != 0).collect()
    }

    pub fn numerator(&self) -> Numerator {
        let terms = self
            .terms()
            .into_iter()
            .map(|term| (term.degree, BigInt::from(term.coefficient)));
        &Numerator::one() + &Numerator::from_terms(terms)
    }
}

fn list(generators: &[Monomial], weights: &[Weight]) -> Vec<Vec<Lcm>> {
    let lcm = |set: Vec<usize>| {
        let monomial = set
            .iter()
            .fold(Monomial::one(), |lcm, &j| lcm.lcm(&generators[j]));
        Lcm {
            set,
            degree: monomial.degree(weights),
            monomial,
            cancelled: false,
        }
    };
    (1..=generators.len())
        .map(|size| (0..generators.len()).combinations(size).map(lcm).collect())
        .collect()
}

/// Pairs off alike entries of adjacent layers.
fn cancel(layers: &mut [Vec<Lcm>], alike: impl Fn(&Lcm, &Lcm) -> bool) {
    for level in 1..layers.len() {
        let (lower, upper) = layers.split_at_mut(level);
        for lcm in lower[level - 1].iter_mut().filter(|lcm| !lcm.cancelled) {
            if let Some(partner) = upper[0]
                .iter_mut()
                .find(|other| !other.cancelled && alike(lcm, other))
            {
                partner.cancelled = true;
                lcm.cancelled = true;
            }
        }
    }
}

struct Counter<'a> {
    weights: &'a [Weight],
    control: &'a Control,
    counts: Vec<BTreeMap<Degree, u64>>,
}

impl Counter<'_> {
    /// Counts every set that adds some of `later` to a set of `size` generators with this lcm.
    fn extend(&mut self, lcm: &Monomial, size: usize, later: &[Monomial]) -> Result<(), Halt> {
        if later.len() == 8 {
            self.control.advance(1)?;
            GROUPS.check(self.counts.iter().map(BTreeMap::len).sum())?;
        }
        for (position, generator) in later.iter().enumerate() {
            let larger = lcm.lcm(generator);
            *self.counts[size]
                .entry(larger.degree(self.weights))
                .or_default() += 1;
            self.extend(&larger, size + 1, &later[position + 1..])?;
        }
        Ok(())
    }
}
