//! With weights, the series is in lowest terms and the result gives the function in all degrees.

use itertools::{Itertools, iproduct};

use crate::common::Folder;

/// The working and the result, each on one line.
fn solve(weights: &str, ideal: &str, options: &str) -> (String, String) {
    let variables = ["x", "y", "z"][..weights.split(',').count()].join(", ");
    let problem =
        format!("variables: [{variables}]\nweights: [{weights}]\nideal: [{ideal}]\n{options}");
    let text = Folder::with(&[("p.yaml", &problem)])
        .run("solve p.yaml")
        .output();
    let text = text.split_whitespace().join(" ");
    let (working, result) = text.split_once("**Result.**").unwrap();
    (working.into(), result.into())
}

#[test]
fn a_cancelled_pole_gives_no_period() {
    for style in ["style: full", "style: short"] {
        let (working, result) = solve("2, 3", "x^3", style);
        assert!(
            working.contains(r"\frac{1 - t + t^2}{1-t}") && !working.contains("class"),
            "{working}"
        );
        assert!(
            result.contains(r"1, & d = 0, \\ 0, & d = 1, \\ 1, & d \ge 2."),
            "{result}"
        );
    }
}

#[test]
fn a_denominator_keeps_the_cyclotomic_factors_that_are_left() {
    let (_, result) = solve("2, 3", "xy", "find: [series]");
    assert!(result.contains("(1-t^3)(1 + t)"), "{result}");
}

#[test]
fn the_period_is_the_least_even_if_the_series_stays_as_it_is() {
    // There is a copy of k[y,z] for each of 1, x, ..., x^19, and half of them start in an odd degree.
    let (_, result) = solve("7, 1, 2", "x^20", "");
    assert!(
        result.contains("(1-t^7)") && result.contains("P(d) = 10d"),
        "{result}"
    );
}

#[test]
fn the_result_has_a_floor_or_one_line_for_each_polynomial() {
    let (_, result) = solve("1, 1, 2", "xy", "find: [ideal]");
    assert!(
        result.contains(r"\mathrm{HF}(I,d) = \lfloor d^2/4 \rfloor"),
        "{result}"
    );
    let (working, result) = solve("1, 2", "x^3 - y", "affine: true\nstyle: short");
    assert!(
        result.contains(r"\lfloor 3d/2 \rfloor + 1") && !working.contains("(L,"),
        "{result}"
    );
    // The basis is 1 and the powers of x and of y.
    let (_, result) = solve("2, 3", "xy", "");
    for line in [
        r"2, & d \equiv 0 \pmod{6}",
        r"0, & d \equiv 1, 5 \pmod{6}",
        r"1, & d \equiv 2, 3, 4 \pmod{6}",
    ] {
        assert!(result.contains(line), "{result}");
    }
    let (_, result) = solve("5, 7, 11", "xy", "find: [function]");
    assert!(
        result.contains("begins 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1,")
            && result.contains("period 385"),
        "{result}"
    );
}

#[test]
fn the_sum_that_gives_a_value_counts_monomials() {
    let mut sums = 0;
    for (a, b, c) in iproduct!(1..=2, 2..=4, [3, 6]) {
        let (working, _) = solve(
            &format!("{a}, {b}, {c}"),
            "x^2y",
            "find: [19]\nstyle: short",
        );
        let count = iproduct!(0..20, 0..20, 0..20)
            .filter(|&(x, y, z)| a * x + b * y + c * z == 19 && (x < 2 || y < 1))
            .count();
        let equation = working
            .split("(M,19) = ")
            .last()
            .unwrap()
            .split('$')
            .next()
            .unwrap();
        for side in equation.replace("- ", "+ -").split(" = ") {
            let terms = side.split(" + ").map(|term| term.parse::<i64>().unwrap());
            assert_eq!(terms.sum::<i64>(), count as i64, "{working}");
            sums += usize::from(side.contains('+'));
        }
    }
    assert!(sums > 6);
}
