//! Points, with values from closed formulas and from Macaulay2.

use itertools::Itertools;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::common::{Folder, Run};

fn solve(problem: &str, arguments: &str) -> Run {
    Folder::with(&[("p.yaml", problem)]).run(&format!("solve p.yaml -o - {arguments}"))
}

/// For each problem, those in degrees 0 to 6.
fn values(problems: &str) -> Vec<String> {
    solve(problems, "--to json --degrees 6").values()
}

#[test]
fn each_spelling_gives_the_same_points() {
    for problem in [
        "points: (1:0:0), (0:1:0), (0:0:1), (1:1:1)",
        "points: [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1/2, 0.5, +1/2], [-3, -3, -3]]",
        "points:\n  - P_1 = (1 : 0 : 0)\n  - P_2 = [0:1:0]\n  - 0:0:1\n  - [1, 1, 1]",
        r"points: X = \left\{ (1:0:0), (0:1:0), (0:0:1), (1:-\frac{1}{2}:\frac13) \right\} \subset \mathbb{P}^2",
        "ring: k[x,y,z]\npoints: 4\nideal: \\{[1:0:0],[0:1:0],[0:0:1],[1:1:1]\\}",
    ] {
        assert_eq!(values(problem), ["1 3 4 4 4 4 4"], "{problem}");
    }
}

#[test]
fn special_positions_lower_the_ranks() {
    for (problem, expected) in [
        (
            "points: (1:0:0), (0:1:0), (0:0:1), (1:1:1), (1:2:3)\nmultiplicities: [2, 2, 2, 2, 2]",
            "1 3 6 10 14 15 15",
        ),
        (
            "points: (1:1:0), (1:0:1), (0:1:1), (3:1:2)\nfield: GF(2)",
            "1 2 3 3 3 3 3",
        ),
        (
            "points: (1:1:1)\nmultiplicities: 4\nfield: GF(2)",
            "1 3 6 10 10 10 10",
        ),
        (
            "points: (0,0), (1,1), (2,4), (-1,1), (1/2,1/4), (-2,4)\naffine: true",
            "1 3 5 6 6 6 6",
        ),
    ] {
        assert_eq!(values(problem), [expected], "{problem}");
    }
}

#[test]
fn marks_and_points_are_inherited_apart() {
    let sheet = "points: 3\nproblems:\n  - points: (1:0), (0:1)\n  - {variables: x, ideal: x}";
    assert_eq!(
        solve(sheet, "--to markdown")
            .output()
            .matches("(3 points)")
            .count(),
        2
    );
    assert_eq!(
        values("points: (1:0), (0:1)\nproblems:\n  - points: 2\n  - marks: 1"),
        ["1 2 2 2 2 2 2"; 2]
    );
}

#[test]
fn the_ideal_follows_the_declared_coordinates() {
    let problem = "ring: QQ[x,y]\norder: y, x\npoints: (1:2)\nfind: [basis]";
    assert!(solve(problem, "--to markdown").output().contains("y - 2x"));
}

#[test]
fn bad_points_are_refused() {
    for (problem, words) in [
        ("points: (1:0), (0:0)", "are zero"),
        ("points: (3:6)\nfield: GF(3)", "zero modulo 3"),
        ("points: (1:0:0), (0:1)", "number of coordinates"),
        ("points: (1:1/3)\nfield: GF(3)", "denominator"),
        ("points: (1:1/0)", "divides by zero"),
        ("points: (1:a)", "no meaning"),
        ("points: (1:0, 2)", "no meaning"),
        ("points: (1:0) in P^2", "P^1"),
        (
            "points: (1:0)\nmultiplicities: [1, 2]",
            "number of multiplicities",
        ),
        ("points: (1:0:0)\nmultiplicities: 40", "820 conditions"),
        ("points: (1:0)\nvariables: x, y, z", "each variable"),
        ("points: (1:0)\nweights: [1, 2]", "degree 1"),
        ("points: (1:0)\nring: k[x,y]/(x^2)", "quotient"),
        ("variables: x\nideal: x\nmultiplicities: 2", "no points"),
    ] {
        solve(problem, "--to markdown").ends(2, words);
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_agrees_on_random_points() {
    let mut runner = TestRunner::deterministic();
    let mut roll = |low: i32, high: i32| (low..=high).new_tree(&mut runner).unwrap().current();
    let (mut problems, mut script) = (Vec::new(), String::new());
    for case in 0..72 {
        let (field, affine) = (["QQ", "ZZ/2", "ZZ/3", "ZZ/101"][case % 4], case % 3 == 0);
        let order = ["grevlex", "glex", if affine { "glex" } else { "lex" }][roll(0, 2) as usize];
        let (length, highest) = (roll(2, 4) as usize, roll(1, 3));
        let (mut points, mut multiplicities, mut ideals) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..roll(1, 8 - 2 * highest + 1) {
            let mut point = (0..length).map(|_| roll(-2, 2)).collect_vec();
            point[if affine {
                0
            } else {
                roll(0, length as i32 - 1) as usize
            }] = 1;
            let multiplicity = roll(1, highest);
            ideals.push(format!(
                "(minors(2, vars R || matrix(R, {{{{{}}}}})))^{multiplicity}",
                point.iter().join(",")
            ));
            points.push(point[usize::from(affine)..].to_vec());
            multiplicities.push(multiplicity);
        }
        problems.push(format!("  - points: {points:?}\n    multiplicities: {multiplicities:?}\n    field: {field}\n    affine: {affine}\n    term_order: {order}\n"));
        script += &format!(
            "R = {field}[x_1..x_{length}]; I = intersect {{{}}}; print demark(\" \", apply(7, d -> toString hilbertFunction(d, R/I)));\n",
            ideals.join(",")
        );
    }
    let folder = Folder::with(&[("points.m2", &script)]);
    let expected = Run::of(folder.command("M2", "--script points.m2"), "").output();
    assert_eq!(
        values(&format!("problems:\n{}", problems.concat())),
        expected.lines().collect_vec()
    );
}
