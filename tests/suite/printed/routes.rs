//! Each short route is drawn at random, and its formulas and its result are held against counts.

use std::cell::Cell;

use itertools::Itertools;
use num_traits::Zero;
use proptest::collection::vec;
use proptest::prelude::*;

use super::claims::check;
use super::counts::Counts;
use super::evaluate::number;
use super::markdown;
use crate::random::{Problem, problems, runner};
use crate::wording::assert_reads_well;

const CASES: u32 = 40;

fn standard(variables: usize, generators: Vec<Vec<u32>>) -> Problem {
    Problem {
        order: (0..variables).collect(),
        generators,
        weights: vec![1; variables],
        affine: false,
        first_degree: 0,
    }
}

fn short(problem: &Problem, find: &str) -> String {
    let yaml = problem.yaml(&[]);
    let kept = yaml
        .lines()
        .filter(|line| !line.starts_with("methods") && !line.starts_with("degrees"));
    format!("{}\nstyle: short\n{find}\n", kept.format("\n"))
}

/// The text after `words`, up to the first character that is no part of a list of whole numbers.
fn numbers_after(text: &str, words: &str) -> Option<Vec<i64>> {
    let rest = text.split_once(words)?.1;
    let list = rest
        .split(|c: char| !c.is_ascii_digit() && !"-$, ".contains(c))
        .next()?;
    let numbers = list
        .split(['$', ',', ' '])
        .filter_map(|word| word.parse().ok());
    Some(numbers.collect_vec()).filter(|numbers| !numbers.is_empty())
}

/// The numbers that the result gives in words. Its formulas are left to `check`.
fn assert_result(problem: &Problem, solution: &str) {
    let words = solution.split_whitespace().join(" ");
    let result = words.split_once("**Result.**").unwrap().1;
    let counts = Counts::outside(&problem.generators, &problem.weights);
    let listed = numbers_after(result, "Hilbert function is ").unwrap_or_default();
    for (degree, value) in (0..).zip(&listed) {
        assert_eq!(
            counts.function(degree, problem.affine),
            Some(number(*value)),
            "{solution}"
        );
    }
    if result.contains("and 0 after that. ") && !listed.is_empty() {
        assert!(
            counts.values[listed.len()..]
                .iter()
                .all(|&value| value == 0),
            "{solution}"
        );
    }
    if problem.is_weighted() || counts.values[0] == 0 {
        return;
    }
    // Differences of the running sums end at the degree, after as many steps as the Krull dimension.
    let sums = (60..70).map(|degree| counts.function(degree, true).unwrap());
    let (mut differences, mut dimension) = (sums.collect_vec(), 0);
    while !differences.iter().all_equal() {
        differences = differences
            .windows(2)
            .map(|pair| &pair[1] - &pair[0])
            .collect();
        dimension += 1;
    }
    assert_eq!(
        numbers_after(result, "Krull dimension "),
        Some(vec![dimension]),
        "{solution}"
    );
    let degree = numbers_after(result, "and degree ").unwrap()[0];
    assert_eq!(number(degree), differences[0], "{solution}");
    if let Some(genus) = numbers_after(result, "genus is ") {
        let excess = counts.polynomial(&Zero::zero(), false).unwrap() - number(1);
        assert_eq!(
            number(genus[0] * if dimension % 2 == 1 { 1 } else { -1 }),
            excess,
            "{solution}"
        );
    } else {
        assert!(
            !words.contains("genus") || dimension == 0 || problem.affine,
            "{solution}"
        );
    }
}

/// At least `floor` of the problems must take the route whose text has `mark`.
fn hold(problems: impl Strategy<Value = Problem>, mark: &str, floor: u32) {
    let taken = Cell::new(0);
    let outcome = runner(CASES).run(&problems.no_shrink(), |problem| {
        let all = "find: [function, ideal, series, polynomial, dimension, degree, genus, 1, 11]";
        for find in ["", all] {
            let solution = markdown(short(&problem, find));
            let found = check(&problem, &solution);
            prop_assert!(
                found.wrong.is_empty(),
                "{solution}wrong: {:#?}",
                found.wrong
            );
            prop_assert!(
                found.unread.is_empty(),
                "{solution}unread: {:#?}",
                found.unread
            );
            prop_assert!(!found.understood.is_empty());
            assert_result(&problem, &solution);
            assert_reads_well(&solution);
            let is_taken = find.is_empty() && solution.split_whitespace().join(" ").contains(mark);
            taken.set(taken.get() + u32::from(is_taken));
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(taken.get() >= floor, "only {} took the route", taken.get());
}

fn generators(
    variables: usize,
    highest: u32,
    count: std::ops::RangeInclusive<usize>,
) -> impl Strategy<Value = Vec<Vec<u32>>> {
    let monomial =
        vec(0..=highest, variables).prop_filter("constant", |e| e.iter().sum::<u32>() > 1);
    vec(monomial, count)
}

#[test]
fn one_generator() {
    let problems =
        (2..=5usize).prop_flat_map(|n| generators(n, 4, 1..=1).prop_map(move |g| standard(n, g)));
    hold(problems, "is exact", CASES);
}

#[test]
fn a_regular_sequence() {
    let problems = vec((0..3usize, 1..=4u32), 5).prop_map(|powers| {
        let owned = |owner| {
            powers
                .iter()
                .map(|&(of, e)| if of == owner { e } else { 0 })
                .collect_vec()
        };
        let generators = (0..3)
            .map(owned)
            .filter(|exponents| exponents.iter().any(|&e| e > 0));
        standard(5, generators.collect())
    });
    hold(problems, "regular sequence", 35);
}

#[test]
fn a_power_of_the_maximal_ideal() {
    let problems = (2..=4usize, 2..=5u32)
        .prop_map(|(n, q)| standard(n, standard(n, Vec::new()).standard(n, q)));
    hold(problems, "cut off", CASES);
}

#[test]
fn a_finite_basis() {
    let problems = (vec(3..=4u32, 3), generators(3, 1, 2..=4)).prop_map(|(e, mut more)| {
        more.extend([vec![e[0], 0, 0], vec![0, e[1], 0], vec![0, 0, e[2]]]);
        standard(3, more)
    });
    hold(problems, "nothing is left in degree", 25);
}

#[test]
fn a_stanley_decomposition() {
    hold(
        generators(3, 2, 3..=6).prop_map(|g| standard(3, g)),
        "are a basis of",
        12,
    );
}

#[test]
fn groups_of_variables() {
    let problems =
        (generators(2, 3, 2..=3), generators(2, 3, 2..=3)).prop_map(|(first, second)| {
            let first = first.iter().map(|e| vec![e[0], e[1], 0, 0]);
            standard(
                4,
                first
                    .chain(second.iter().map(|e| vec![0, 0, e[0], e[1]]))
                    .collect(),
            )
        });
    hold(problems, "tensor product", 5);
}

#[test]
fn the_faces_of_a_squarefree_ideal() {
    hold(
        generators(5, 1, 6..=10).prop_map(|g| standard(5, g)),
        "squarefree",
        6,
    );
}

#[test]
fn any_ideal_with_weights_or_affine() {
    hold(problems(), "**Solution.**", CASES);
}

/// Lower terms of the same degree leave the leading monomials, and so the function, as they are.
#[test]
fn polynomials_with_coprime_leading_monomials() {
    let outcome = runner(CASES).run(&(2..=4u32, 2..=4u32, 1..=9), |(a, b, c)| {
        let problem = standard(3, vec![vec![a, 0, 0], vec![0, b, 0]]);
        let ideal = format!("x^{a} + {c}*y*z^{}, y^{b} - z^{b}", a - 1);
        let solution = markdown(format!("ring: QQ[x,y,z]\nideal: [{ideal}]\nstyle: short"));
        prop_assert!(
            solution.contains("leading") && !solution.contains("Groebner"),
            "{solution}"
        );
        let found = check(&problem, &solution);
        prop_assert!(
            found.wrong.is_empty() && found.unread.is_empty(),
            "{solution}"
        );
        assert_result(&problem, &solution);
        Ok(())
    });
    outcome.unwrap();
}
