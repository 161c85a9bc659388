//! The minimal graded free resolution of the quotient by a monomial ideal, and in `schreyer` by any other.
//!
//! Every summand has a monomial as its multidegree, and the homology of a small simplicial complex
//! tells how many summands a monomial has. With few lcms of generators each of them is examined.
//! Otherwise mapping cones give a resolution that is nearly minimal, and homology is needed only
//! where two of its summands could cancel.

mod cones;
mod homology;
mod maps;
mod pruning;
mod schreyer;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::collections::BTreeMap;

use num_bigint::BigInt;
use rustc_hash::FxHashSet;

use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{
    Arithmetic, Complex, Control, Degree, Field, Ideal, Integers, Monomial, Numerator, Residues,
    Weight,
};

pub use cones::Cone;
pub use maps::Map;
pub use pruning::{PolynomialMap, is_minimal_complex};
pub use schreyer::Schreyer;

const GENERATORS: Limit = Limit::new(2_000, "generators");

/// The most lcms that are examined one by one.
const MOST_LCMS: usize = 48;

/// The largest rank of a free module for which the maps are written down.
const MOST_MAP_RANK: u64 = 16;

/// For each homological degree, how many summands have each degree.
pub type Ranks = Vec<BTreeMap<Degree, u64>>;

#[derive(Clone, Debug)]
pub struct Resolution {
    betti: Ranks,
    pub route: Route,
    /// The maps onto the free modules 0, 1, ..., if they are small.
    pub maps: Option<Vec<Map>>,
}

/// How the Betti numbers were found.
#[derive(Clone, Debug)]
pub enum Route {
    /// Every lcm of generators, by rising degree. There is none for the zero and the unit ideal.
    Lcms(Vec<Lcm>),
    Cones {
        /// One for each generator, unless there are too many to show.
        steps: Vec<Cone>,
        /// The ranks of the resolution that the mapping cones give.
        totals: Vec<u64>,
        /// How many monomials it has in two adjacent homological degrees.
        doubtful: u64,
        /// Those monomials, if they and the steps are few.
        examined: Vec<Lcm>,
    },
}

#[derive(Clone, Debug)]
pub struct Lcm {
    pub monomial: Monomial,
    /// The upper Koszul complex: the sets of variables by whose product the monomial can be divided
    /// without leaving the ideal.
    pub complex: Complex,
    pub summands: Summands,
}

/// The homological degrees in which a monomial has summands, each with their number. Homological
/// degree `i` has the dimension of the reduced homology of its complex in dimension `i - 2`.
pub type Summands = BTreeMap<usize, u64>;

impl Work for Resolution {
    fn work(task: &Task) -> Result<Self, Halt> {
        Self::new(task.ideal, task.weights, task.field, task.control)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.numerator())
    }
}

impl Resolution {
    pub fn new(
        ideal: &Ideal,
        weights: &[Weight],
        field: Field,
        control: &Control,
    ) -> Result<Self, Halt> {
        GENERATORS.check(ideal.generators().len())?;
        match field {
            Field::Rationals => Self::over(Integers, ideal, weights, control),
            Field::Prime(prime) => Self::over(Residues(prime), ideal, weights, control),
        }
    }

    fn over<A: Arithmetic>(
        arithmetic: A,
        ideal: &Ideal,
        weights: &[Weight],
        control: &Control,
    ) -> Result<Self, Halt> {
        if ideal.is_unit() {
            return Ok(Self {
                betti: Vec::new(),
                route: Route::Lcms(Vec::new()),
                maps: Some(Vec::new()),
            });
        }
        let homology = |monomial: &Monomial| homology::of(arithmetic, ideal, monomial, control);
        let lcm = |(monomial, summands)| Lcm {
            complex: homology::koszul_complex(ideal, &monomial, weights.len()),
            monomial,
            summands,
        };
        let mut found = Vec::new();
        let route = if let Some(monomials) = few_lcms(ideal, weights) {
            for monomial in monomials {
                let summands = homology(&monomial)?;
                found.push((monomial, summands));
            }
            Route::Lcms(found.iter().cloned().map(lcm).collect())
        } else {
            let cones = cones::Cones::of(ideal, weights, control)?;
            let mut doubtful = Vec::new();
            found.extend(cones.found);
            for (monomial, summands) in &mut found {
                if summands.keys().any(|i| summands.contains_key(&(i + 1))) {
                    *summands = homology(monomial)?;
                    doubtful.push((monomial.clone(), summands.clone()));
                }
            }
            doubtful.sort_by(|a, b| by_degree(&a.0, &b.0, weights));
            let is_few = !cones.steps.is_empty() && doubtful.len() <= MOST_LCMS;
            Route::Cones {
                steps: cones.steps,
                totals: cones.totals,
                doubtful: doubtful.len() as u64,
                examined: doubtful.into_iter().filter(|_| is_few).map(lcm).collect(),
            }
        };
        let betti = ranks(&found, weights);
        let small = |module: &BTreeMap<Degree, u64>| module.values().sum::<u64>() <= MOST_MAP_RANK;
        let maps = (betti.iter().all(small)).then(|| maps::of(arithmetic, ideal, &found, weights));
        Ok(Self { betti, route, maps })
    }

    /// Starts with the ring itself, unless the quotient is zero: then it is empty.
    pub fn betti(&self) -> &Ranks {
        &self.betti
    }

    /// `None` for the zero ring.
    pub fn projective_dimension(&self) -> Option<usize> {
        self.betti.len().checked_sub(1)
    }

    /// The most by which a shift exceeds its homological degree. `None` for the zero ring.
    pub fn regularity(&self) -> Option<Degree> {
        regularity(&self.betti)
    }

    pub fn numerator(&self) -> Numerator {
        alternating_sum(&self.betti)
    }
}

pub fn regularity(betti: &Ranks) -> Option<Degree> {
    let modules = betti.iter().zip(0..);
    modules
        .filter_map(|(module, i)| Some(module.last_key_value()?.0 - i))
        .max()
}

/// The numerator of the Hilbert series.
pub fn alternating_sum(betti: &Ranks) -> Numerator {
    Numerator::from_terms(betti.iter().enumerate().flat_map(|(i, module)| {
        let sign = if i % 2 == 0 { 1 } else { -1 };
        module
            .iter()
            .map(move |(&degree, &count)| (degree, BigInt::from(count) * sign))
    }))
}

fn ranks(found: &[(Monomial, Summands)], weights: &[Weight]) -> Ranks {
    let mut ranks = vec![BTreeMap::from([(0, 1)])];
    for (monomial, summands) in found {
        for (&i, count) in summands {
            ranks.resize_with(ranks.len().max(i + 1), BTreeMap::new);
            *ranks[i].entry(monomial.degree(weights)).or_default() += count;
        }
    }
    ranks
}

fn sort_by_degree(monomials: &mut [Monomial], weights: &[Weight]) {
    monomials.sort_by(|a, b| by_degree(a, b, weights));
}

fn by_degree(a: &Monomial, b: &Monomial, weights: &[Weight]) -> Ordering {
    (a.degree(weights).cmp(&b.degree(weights))).then(b.cmp_lex(a))
}

/// The lcms of the nonempty sets of generators, unless there are too many to list.
fn few_lcms(ideal: &Ideal, weights: &[Weight]) -> Option<Vec<Monomial>> {
    let mut lcms = FxHashSet::default();
    for p in ideal.generators() {
        let with_p: Vec<Monomial> = lcms.iter().map(|lcm| p.lcm(lcm)).collect();
        lcms.extend(with_p);
        lcms.insert(p.clone());
        if lcms.len() > MOST_LCMS {
            return None;
        }
    }
    let mut lcms: Vec<Monomial> = lcms.into_iter().collect();
    sort_by_degree(&mut lcms, weights);
    Some(lcms)
}
