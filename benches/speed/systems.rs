//! Kinds of polynomial ideal. The last variable of the classical systems makes them homogeneous.

use fastrand::Rng;
use itertools::Itertools;

use crate::peers::Problem;

const PRIME: &str = "ZZ/32003";

pub fn all(seed: u64) -> Vec<(&'static str, Problem)> {
    let rng = &mut Rng::with_seed(seed);
    vec![
        ("cyclic-7-mod-p", cyclic(PRIME, 7)),
        ("katsura-10-mod-p", katsura(PRIME, 10)),
        ("quadrics-10-mod-p", dense(PRIME, 11, &[2; 10], rng)),
        ("cubics-9-in-8v-mod-p", dense(PRIME, 8, &[3; 9], rng)),
        ("grassmannian-2-12", lines(12)),
        ("cyclic-7", cyclic("QQ", 7)),
        ("katsura-9", katsura("QQ", 9)),
        ("quadrics-8", dense("QQ", 9, &[2; 8], rng)),
    ]
}

fn problem(field: &str, variables: usize, generators: impl Iterator<Item = String>) -> Problem {
    Problem {
        field: field.into(),
        variables: (0..variables).map(|v| format!("x{v}")).join(", "),
        generators: generators.collect(),
    }
}

fn monomial(factors: impl IntoIterator<Item = usize>) -> String {
    let power = |(exponent, variable)| match exponent {
        1 => format!("x{variable}"),
        _ => format!("x{variable}^{exponent}"),
    };
    factors
        .into_iter()
        .sorted()
        .dedup_with_count()
        .map(power)
        .join("*")
}

fn cyclic(field: &str, n: usize) -> Problem {
    let arcs = |length| {
        (0..n)
            .map(|start| monomial((start..start + length).map(|v| v % n)))
            .join("+")
    };
    let last = format!("{}-x{n}^{n}", monomial(0..n));
    problem(field, n + 1, (1..n).map(arcs).chain([last]))
}

fn katsura(field: &str, n: usize) -> Problem {
    let convolution = |m: usize| {
        let products = (m..=2 * n).map(|i| monomial([i.abs_diff(n), (m + n).abs_diff(i)]));
        let mut terms = products
            .sorted()
            .dedup_with_count()
            .map(|(count, term)| format!("{count}*{term}"));
        format!("{}-{}", terms.join("+"), monomial([m, n + 1]))
    };
    let last = format!(
        "x0+{}-x{}",
        (1..=n).map(|v| format!("2*x{v}")).join("+"),
        n + 1
    );
    problem(field, n + 2, (0..n).map(convolution).chain([last]))
}

fn dense(field: &str, variables: usize, degrees: &[usize], rng: &mut Rng) -> Problem {
    let form = |&degree: &usize| {
        let terms = (0..variables).combinations_with_replacement(degree);
        terms
            .map(|factors| format!("{}*{}", rng.u32(1..100), monomial(factors)))
            .join("+")
    };
    problem(field, variables, degrees.iter().map(form))
}

/// The Plücker relations of the planes in a space of this dimension.
fn lines(n: usize) -> Problem {
    let pairs: Vec<[usize; 2]> = (0..n).array_combinations().collect();
    let term = |two: [[usize; 2]; 2]| monomial(pairs.iter().positions(|pair| two.contains(pair)));
    let relation = |[a, b, c, d]: [usize; 4]| {
        let [first, second, third] =
            [[[a, b], [c, d]], [[a, c], [b, d]], [[a, d], [b, c]]].map(term);
        format!("{first}-{second}+{third}")
    };
    problem("QQ", pairs.len(), (0..n).array_combinations().map(relation))
}
