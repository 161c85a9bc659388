//! Seeded random monomial problems, and the count of monomials that their answers are held against.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

pub const NAMES: [&str; 5] = ["x", "y", "z", "v", "w"];

/// Exponents and weights follow the order of the table, not that of the declaration.
#[derive(Clone, Debug)]
pub struct Problem {
    pub order: Vec<usize>,
    pub generators: Vec<Vec<u32>>,
    pub weights: Vec<u32>,
    pub affine: bool,
    pub first_degree: u32,
}

pub const LAST_DEGREE: u32 = 9;

pub fn runner(cases: u32) -> TestRunner {
    let config = Config {
        cases,
        failure_persistence: None,
        ..Config::default()
    };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

pub fn problems() -> impl Strategy<Value = Problem> {
    (1..=NAMES.len()).prop_flat_map(|n| {
        let order = Just((0..n).collect_vec()).prop_shuffle();
        let exponent = prop_oneof![2 => Just(0), 3 => 1..=3u32];
        let weights = prop_oneof![3 => Just(vec![1; n]), 1 => vec(1..=3u32, n)];
        let first_degree = prop_oneof![4 => Just(0), 1 => 1..=5u32];
        (
            order,
            vec(vec(exponent, n), 0..=9),
            weights,
            prop::bool::weighted(0.2),
            first_degree,
        )
            .prop_map(
                |(order, generators, weights, affine, first_degree)| Problem {
                    order,
                    generators,
                    weights,
                    affine,
                    first_degree,
                },
            )
    })
}

impl Problem {
    pub fn is_weighted(&self) -> bool {
        self.weights.iter().any(|&weight| weight != 1)
    }

    pub fn methods(&self) -> Vec<&'static str> {
        let all = [
            "lattice",
            "syzygy",
            "annihilator",
            "closed-form",
            "partition",
            "pivot",
            "basis",
            "resolution",
        ];
        all.into_iter()
            .filter(|&method| method != "closed-form" || !self.is_weighted())
            .collect()
    }

    pub fn yaml(&self, methods: &[&str]) -> String {
        let monomial = |exponents: &Vec<u32>| {
            self.order
                .iter()
                .zip(exponents)
                .map(|(&v, e)| format!("{}^{e}", NAMES[v]))
                .join("*")
        };
        let declared_weights = self
            .order
            .iter()
            .zip(&self.weights)
            .sorted()
            .map(|entry| entry.1);
        format!(
            "variables: [{}]\norder: [{}]\nideal: [{}]\nweights: [{}]\naffine: {}\ndegrees: {}..{LAST_DEGREE}\nmethods: [{}]\n",
            NAMES[..self.order.len()].join(", "),
            self.order.iter().map(|&v| NAMES[v]).join(", "),
            self.generators.iter().map(monomial).join(", "),
            declared_weights.format(", "),
            self.affine,
            self.first_degree,
            methods.join(", "),
        )
    }

    /// Whether a generator in the first variables divides a monomial in those variables.
    pub fn contains(&self, monomial: &[u32]) -> bool {
        let padded = || monomial.iter().chain(std::iter::repeat(&0));
        self.generators
            .iter()
            .any(|generator| generator.iter().zip(padded()).all(|(a, b)| a <= b))
    }

    /// The monomials of one degree in the first `variables` variables that no generator divides.
    pub fn standard(&self, variables: usize, degree: u32) -> Vec<Vec<u32>> {
        let mut found = vec![(Vec::new(), degree)];
        for (position, &weight) in self.weights[..variables].iter().enumerate() {
            let extend = |(start, left): (Vec<u32>, u32)| {
                let least = if position + 1 == variables {
                    left / weight
                } else {
                    0
                };
                (least..=left / weight)
                    .map(move |e| ([&start[..], &[e]].concat(), left - e * weight))
            };
            found = found
                .into_iter()
                .flat_map(extend)
                .filter(|(start, _)| !self.contains(start))
                .collect();
        }
        found
            .into_iter()
            .filter(|entry| entry.1 == 0)
            .map(|entry| entry.0)
            .collect()
    }

    /// The function that is asked for, from degree 0.
    pub fn values(&self, last: u32) -> Vec<usize> {
        let counts = (0..=last).map(|degree| self.standard(self.weights.len(), degree).len());
        let sums = counts.scan(0, |sum, count| {
            *sum = if self.affine { *sum + count } else { count };
            Some(*sum)
        });
        sums.collect()
    }
}
