//! Resolutions, `find: betti`, and the vectors of a complex, in both styles.

use itertools::Itertools;
use serde_json::{Value, json};

use crate::common::{Folder, Run};
use crate::wording::assert_reads_well;

const STYLES: [&str; 2] = ["--style full", "--style short"];
const TWISTED_CUBIC: &str = "xz - y^2, xw - yz, yw - z^2";

fn run(problem: &str, options: &str) -> Run {
    Folder::with(&[("p.yaml", problem)]).run(&format!("solve p.yaml {options}"))
}

fn problem(ideal: &str, keys: &str) -> String {
    format!("ring: QQ[x,y,z,w]\nideal: {ideal}\n{keys}\n")
}

/// A solution on one line.
fn solve(problem: &str, options: &str) -> String {
    let solution = run(problem, options).output();
    assert_reads_well(&solution);
    solution.split_whitespace().join(" ")
}

/// The expected numbers are those of Macaulay2.
#[test]
fn polynomial_ideals_get_their_own_betti_numbers() {
    let cases = [
        (TWISTED_CUBIC, json!([{"0": "1"}, {"2": "3"}, {"3": "2"}])),
        // The initial ideal has a third generator.
        ("x^2 + y^2, xy", json!([{"0": "1"}, {"2": "2"}, {"4": "1"}])),
        (
            "x + y, y^2 + zw, z^3 + w^3",
            json!([{"0": "1"}, {"1": "1", "2": "1", "3": "1"}, {"3": "1", "4": "1", "5": "1"}, {"6": "1"}]),
        ),
        // The last generator is redundant.
        (
            "x + y, y^2 + zw, z^3 + w^3, 2x + 2y",
            json!([{"0": "1"}, {"1": "1", "2": "1", "3": "1"}, {"3": "1", "4": "1", "5": "1"}, {"6": "1"}]),
        ),
    ];
    for (ideal, expected) in cases {
        let output = run(&problem(ideal, "find: betti"), "--to json").output();
        let answer: Value = serde_json::from_str(&output).unwrap();
        assert_eq!(answer["problems"][0]["betti"], expected, "{ideal}");
    }
}

#[test]
fn an_affine_problem_has_no_betti_numbers() {
    run(&problem("x^2 + y", "find: betti\naffine: true"), "").ends(2, "this problem is affine");
}

#[test]
fn the_betti_table_stands_once_in_the_result_without_a_caption() {
    let ideals = [
        "x^1000",
        "xy, yz, zw, wx",
        "x^2 + yz",
        "x^2 + y^2, xy",
        TWISTED_CUBIC,
    ];
    let keys = [
        "find: betti",
        "find: [betti, function]",
        "find: betti\nmethods: []",
    ];
    let options = ["--style full", "--style short", "--show answer"];
    for (ideal, keys, options) in itertools::iproduct!(ideals, keys, options) {
        let solution = solve(&problem(ideal, keys), options);
        let (working, result) = solution.split_once("In the table, $").unwrap();
        assert!(
            !working.contains("total:") && !solution.contains("in characteristic"),
            "{solution}"
        );
        assert_eq!(result.matches("total:").count(), 1, "{solution}");
    }
    for style in STYLES {
        assert!(solve(&problem("1", "find: betti"), style).ends_with("All Betti numbers are 0."));
        assert!(solve(&problem("0", "find: betti"), style).ends_with(r"$\beta_{0,0} = 1$."));
    }
}

#[test]
fn a_resolution_gives_the_reason_for_its_shape() {
    let cases = [
        (
            "x^2, yz",
            "Koszul complex",
            r"0 \to R(-4) \to R(-2)^2 \to R",
        ),
        (
            "x^2y, y^2z, z^2x",
            "Taylor",
            r"0 \to R(-6) \to R(-5)^3 \to R(-3)^3",
        ),
        (
            "x^2, y^2, xy",
            "$x^2y$ and $xy^2$",
            r"0 \to R(-3)^2 \to R(-2)^3",
        ),
        (
            "xy, xz, yz",
            "minors are the generators, and",
            r"0 \to R(-3)^2 \to R(-2)^3",
        ),
        (
            "xyw, xzw, yzw",
            "generators divided by $w$",
            r"0 \to R(-4)^2 \to R(-3)^3",
        ),
        (
            "xy, yz, zw, wx",
            "Hochster",
            r"0 \to R(-4) \to R(-3)^4 \to R(-2)^4",
        ),
    ];
    for ((ideal, reason, modules), style) in cases.into_iter().cartesian_product(STYLES) {
        let solution = solve(&problem(ideal, "method: resolution"), style);
        assert!(
            solution.contains(reason) && solution.contains(modules),
            "{solution}"
        );
    }
}

#[test]
fn a_matrix_has_the_monomials_of_its_rows_and_columns() {
    let solution = solve(&problem("x^2, xy", "method: resolution"), "");
    for row in [
        r"| $\partial_2$ | $x^2y$ |",
        "| $x^2$ | $-y$ |",
        "| $xy$ | $x$ |",
    ] {
        assert!(solution.contains(row), "{solution}");
    }
}

#[test]
fn a_complex_is_built_up_only_for_the_annihilator_method() {
    let by = |method| solve(&format!("complex: [[1], [2]]\nmethod: {method}\n"), "");
    assert!(!by("basis").contains("New generators"));
    assert!(by("annihilator").contains("New generators"));
}

#[test]
fn the_h_vector_is_derived_before_it_is_stated() {
    for keys in ["", "method: syzygy", "weights: [1, 2, 1]"] {
        for style in STYLES {
            let solution = solve(&format!("complex: [[1, 2], [3]]\n{keys}\n"), style);
            let (working, result) = solution.split_once("**Result.**").unwrap();
            assert!(working.contains("The h-vector lists"), "{solution}");
            assert!(result.contains("h-vector $(1, 1, -1)$"), "{solution}");
        }
    }
}
