//! Kinds of monomial ideal.

use std::collections::BTreeSet;

use fastrand::Rng;
use itertools::Itertools;

use crate::peers::Problem;

const GRID: &[(isize, isize)] = &[(0, 1), (1, 0)];
const KNIGHT: &[(isize, isize)] = &[(1, 2), (2, 1), (1, -2), (2, -1)];

/// The ideals on which the speeds are compared.
pub fn compared(seed: u64) -> Vec<(&'static str, Problem)> {
    let rng = &mut Rng::with_seed(seed);
    vec![
        ("random-4v-20000g", same_degree(rng, 4, 300, 20000)),
        ("random-8v-200g", same_degree(rng, 8, 40, 200)),
        ("random-12v-50g", same_degree(rng, 12, 30, 50)),
        ("random-20v-26g", same_degree(rng, 20, 30, 26)),
        ("graph-52v-200e", hypergraph(rng, 52, 2, 200)),
        ("hypergraph-28v-150e", hypergraph(rng, 28, 4, 150)),
        ("grid-6x6", board(6, GRID)),
        ("knights-7x7", board(7, KNIGHT)),
        ("minors-4-of-8x8", diagonals(8, 4)),
        ("power-8v-degree10", maximal_power(8, 10)),
    ]
}

/// Ideals that the peers may not finish, and that stay out of the mean.
pub fn harder() -> Vec<(&'static str, Problem)> {
    vec![
        ("grid-10x10", board(10, GRID)),
        ("knights-8x8", board(8, KNIGHT)),
    ]
}

/// Each generator is a list of variables, in which one may be repeated.
fn problem(variables: usize, generators: impl IntoIterator<Item = Vec<usize>>) -> Problem {
    let power = |(exponent, variable): (usize, usize)| match exponent {
        1 => format!("x{}", variable + 1),
        _ => format!("x{}^{exponent}", variable + 1),
    };
    let monomial = |factors: Vec<usize>| {
        factors
            .into_iter()
            .sorted()
            .dedup_with_count()
            .map(power)
            .join("*")
    };
    Problem {
        field: "QQ".into(),
        variables: (0..variables)
            .map(|variable| power((1, variable)))
            .join(", "),
        generators: generators.into_iter().map(monomial).collect(),
    }
}

/// Distinct random sets of `size` numbers below `bound`, each rising.
fn subsets(rng: &mut Rng, bound: usize, size: usize, count: usize) -> BTreeSet<Vec<usize>> {
    let mut found = BTreeSet::new();
    while found.len() < count {
        found.insert(
            rng.choose_multiple(0..bound, size)
                .into_iter()
                .sorted()
                .collect(),
        );
    }
    found
}

/// Distinct monomials of one degree, hence minimal generators, drawn as stars and bars.
pub fn same_degree(rng: &mut Rng, variables: usize, degree: usize, count: usize) -> Problem {
    let places = degree + variables - 1;
    let factors = |bars: Vec<usize>| {
        let stars = (0..places).filter(|place| !bars.contains(place));
        stars
            .enumerate()
            .map(|(star, place)| place - star)
            .collect()
    };
    problem(
        variables,
        subsets(rng, places, variables - 1, count)
            .into_iter()
            .map(factors),
    )
}

fn hypergraph(rng: &mut Rng, vertices: usize, size: usize, count: usize) -> Problem {
    let mut edges = Vec::from_iter(subsets(rng, vertices, size, count));
    rng.shuffle(&mut edges);
    problem(vertices, edges)
}

/// The edge ideal of the moves on a square board.
fn board(side: isize, moves: &[(isize, isize)]) -> Problem {
    let cell = |row, column| {
        let is_inside = (0..side).contains(&row) && (0..side).contains(&column);
        is_inside.then_some((row * side + column) as usize)
    };
    let edges = itertools::iproduct!(0..side, 0..side, moves).filter_map(
        |(row, column, (down, across))| {
            Some(vec![cell(row, column)?, cell(row + down, column + across)?])
        },
    );
    problem((side * side) as usize, edges)
}

/// The initial ideal of the minors of one size of a generic square matrix.
fn diagonals(side: usize, size: usize) -> Problem {
    let picks = || (0..side).combinations(size);
    let diagonal = |(rows, columns): (Vec<usize>, Vec<usize>)| {
        rows.iter()
            .zip(columns)
            .map(|(row, column)| row * side + column)
            .collect()
    };
    problem(
        side * side,
        picks().cartesian_product(picks()).map(diagonal),
    )
}

fn maximal_power(variables: usize, degree: usize) -> Problem {
    problem(
        variables,
        (0..variables).combinations_with_replacement(degree),
    )
}
