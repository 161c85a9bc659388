//! The edge ideal of a graph, whose standard monomials lie on the independent sets.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use num_bigint::BigInt;

use super::Reduce;
use crate::algebra::{Control, Degree, Ideal, Monomial, Numerator, Series, Stopped};
use crate::error::Error;
use crate::methods::faces::Faces;
use crate::methods::routes::{Route, squarefree};
use crate::problem::object::Graph;
use crate::problem::{Given, Problem, Quantity};

/// The most terms that the check over all independent sets handles.
const CHECKED_TERMS: usize = 200_000;

pub struct Trace {
    edges: Vec<[usize; 2]>,
    /// By the independent sets, if they are few and answer what is asked.
    pub route: Option<Route>,
}

impl Reduce for Trace {
    type Object = Graph;

    fn new(graph: &Graph, problem: &Problem, control: &Control) -> Result<Self, Error> {
        let counts = problem.methods.is_none()
            && problem.weights.iter().all(|&weight| weight == 1)
            && !problem.asks(Quantity::Basis)
            && !problem.asks(Quantity::Betti);
        let ideal = Ideal::from_minimal(products(&graph.edges));
        let complex = counts.then(|| squarefree::complex(&ideal, problem.variables.len()));
        let faces = complex.flatten().map(|sets| Faces::new(&sets, control));
        Ok(Self {
            edges: graph.edges.clone(),
            route: faces.transpose()?.map(Route::Faces),
        })
    }

    fn given(&self) -> Given {
        Given::Monomials {
            generators: products(&self.edges),
            had_coefficients: false,
            had_zeros: false,
        }
    }

    fn concludes(&self) -> bool {
        self.route.is_some()
    }

    fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped> {
        let weights = series
            .weights
            .iter()
            .map(|&w| Degree::from(w))
            .collect_vec();
        let is_right = |route: &Route| route.numerator(&series.weights) == series.numerator;
        let agrees = match self.over_independent_sets(&weights, control)? {
            Some(numerator) => numerator == series.numerator,
            None => series.numerator.terms().get(1) == self.lowest_edges(&weights).as_ref(),
        };
        Ok(agrees && self.route.iter().all(is_right))
    }
}

impl Trace {
    /// The numerator, in which a vertex of degree `w` gives `t^w` to the sets that hold it and `1-t^w`
    /// to the others. Sets that bar the same later vertices are kept together. `None` for a large graph.
    fn over_independent_sets(
        &self,
        weights: &[Degree],
        control: &Control,
    ) -> Result<Option<Numerator>, Stopped> {
        let later = self.edges.iter().map(|&[a, b]| (a, b)).into_group_map();
        let mut sums = BTreeMap::from([(BTreeSet::new(), Numerator::one())]);
        let (one, mut work) = (BigInt::from(1), 0);
        for (vertex, &weight) in weights.iter().enumerate() {
            let mut next = BTreeMap::new();
            let mut add = |barred: BTreeSet<usize>, sum: &Numerator, shift| {
                let total = next.entry(barred).or_insert_with(Numerator::zero);
                total.add_multiple(sum, &one, shift);
            };
            for (mut barred, sum) in sums {
                control.advance(1)?;
                work += sum.terms().len() + barred.len();
                if work > CHECKED_TERMS {
                    return Ok(None);
                }
                if !barred.remove(&vertex) {
                    let neighbours = later.get(&vertex).into_iter().flatten();
                    add(neighbours.chain(&barred).copied().collect(), &sum, weight);
                }
                add(barred, &sum.times_one_minus(weight), 0);
            }
            sums = next;
        }
        Ok(sums.into_values().next())
    }

    /// The term of the numerator that follows its 1.
    fn lowest_edges(&self, weights: &[Degree]) -> Option<(Degree, BigInt)> {
        let degrees = self.edges.iter().map(|&[a, b]| weights[a] + weights[b]);
        let lowest = degrees.min_set();
        Some((*lowest.first()?, -BigInt::from(lowest.len())))
    }
}

fn products(edges: &[[usize; 2]]) -> Vec<Monomial> {
    let product = |edge: &[usize; 2]| Monomial::from_powers(edge.map(|end| (end, 1)));
    edges.iter().map(product).collect()
}
