//! The pivot algorithm with the pivots that a student would choose, and with every step kept.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{Budget, Halt, Outcome, RECURSION_GENERATORS, Task, Work};
use crate::algebra::{Degree, Exponent, Ideal, Monomial, Numerator, Weight};

pub struct Pivot {
    /// An ideal comes after the two that it splits into, so the given one is last.
    pub nodes: Vec<Node>,
}

pub struct Node {
    pub ideal: Ideal,
    /// `None` when the generators are pairwise coprime.
    pub split: Option<Split>,
    pub numerator: Numerator,
}

/// `K(I) = K(I + <pivot>) + t^shift K(I : pivot)`, with the two ideals by their position.
pub struct Split {
    pub pivot: Monomial,
    pub shift: Degree,
    pub sum: usize,
    pub colon: usize,
}

impl Work for Pivot {
    fn work(task: &Task) -> Result<Self, Halt> {
        let ideal = task.ideal;
        RECURSION_GENERATORS.check(ideal.generators().len())?;
        let mut solver = Solver {
            weights: task.weights,
            budget: Budget::new(task.control),
            positions: FxHashMap::default(),
            nodes: Vec::new(),
        };
        solver.solve(ideal.clone())?;
        Ok(Self {
            nodes: solver.nodes,
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.numerator())
    }
}

impl Pivot {
    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn numerator(&self) -> Numerator {
        self.nodes[self.root()].numerator.clone()
    }
}

struct Solver<'a> {
    weights: &'a [Weight],
    budget: Budget<'a>,
    positions: FxHashMap<Vec<Monomial>, usize>,
    nodes: Vec<Node>,
}

impl Solver<'_> {
    fn solve(&mut self, ideal: Ideal) -> Result<usize, Halt> {
        let mut key = ideal.generators().to_vec();
        key.sort_by(Monomial::cmp_lex);
        if let Some(&known) = self.positions.get(&key) {
            return Ok(known);
        }
        // The factor keeps the depth of the recursion far below what a thread's stack holds.
        self.budget
            .spend(key.iter().map(|p| 16 * p.powers().len()).sum())?;
        let mut numerator = Numerator::one();
        let mut split = None;
        if let Some(pivot) = choose_pivot(&ideal) {
            let (sum, colon) = (
                self.solve(ideal.plus(&pivot))?,
                self.solve(ideal.colon(&pivot))?,
            );
            let shift = pivot.degree(self.weights);
            numerator = &self.nodes[sum].numerator + &self.nodes[colon].numerator.shifted(shift);
            self.budget.spend(numerator.terms().len())?;
            split = Some(Split {
                pivot,
                shift,
                sum,
                colon,
            });
        } else {
            for generator in ideal.generators() {
                numerator = numerator.times_one_minus(generator.degree(self.weights));
                self.budget.spend(numerator.terms().len())?;
            }
        }
        self.positions.insert(key, self.nodes.len());
        self.nodes.push(Node {
            ideal,
            split,
            numerator,
        });
        Ok(self.nodes.len() - 1)
    }
}

/// The variable in the most generators, to the highest power that divides them all.
pub(super) fn choose_pivot(ideal: &Ideal) -> Option<Monomial> {
    let mut uses: BTreeMap<usize, (usize, Exponent)> = BTreeMap::new();
    for (variable, exponent) in ideal.generators().iter().flat_map(Monomial::powers) {
        let (count, least) = uses.entry(variable).or_insert((0, exponent));
        *count += 1;
        *least = exponent.min(*least);
    }
    let (variable, (count, least)) = uses
        .into_iter()
        .rev()
        .max_by_key(|(_, (count, _))| *count)?;
    (count > 1).then(|| Monomial::power(variable, least))
}
