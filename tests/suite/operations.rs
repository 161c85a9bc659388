//! Operations on polynomial ideals, saturations and minors.

use itertools::Itertools;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::common::{Folder, Run};

fn solve(problem: &str, options: &str) -> Run {
    Folder::with(&[("p.yaml", problem)]).run(&format!("solve p.yaml {options}"))
}

/// For each problem, the values in the degrees from 0 to 5.
fn values(problems: &str) -> Vec<String> {
    solve(&format!("degrees: 0..5\n{problems}"), "--to json -o -").values()
}

#[test]
fn known_schemes_have_their_functions() {
    let cubic = "1 4 7 10 13 16";
    for (ring, ideal, expected) in [
        // Three points on a line, and a double point.
        (
            "k[x,y,z]",
            r"(x, y) \cap (x, z) \cap (x, y - z)",
            "1 2 3 3 3 3",
        ),
        ("k[x,y,z]", "(x - z, y - z)^2", "1 3 3 3 3 3"),
        ("k[x,y,z]", "(x - z, y)(x, y - z)", "1 3 2 2 2 2"),
        ("k[x,y,z,w]", "minors(2, matrix{{x,y,z},{y,z,w}})", cubic),
        ("k[x,y,z,w]", "minors(2, [[x,y,z],[y,z,w]])", cubic),
        ("k[x,y,z,w]", "I_2([[x,y,z],[y,z,w]])", cubic),
        ("k[x,y,z,w]", "I_2(matrix{{x,y,z},{y,z,w}})", cubic),
        (
            "k[x,y,z,w]",
            r"I_2\begin{pmatrix} x & y & z \\ y & z & w \end{pmatrix}",
            cubic,
        ),
        (
            "k[x,y,z,w]",
            "minors(2, [[x,y,z],[y,z,w]]) + (x - w)",
            "1 3 3 3 3 3",
        ),
        // Two quadrics link the twisted cubic to a line.
        ("k[x,y,z,w]", "(xz - y^2, yw - z^2) : (y, z)", cubic),
        (
            "k[x,y,z]",
            r"(x^2 - xy, xy^2, xz^3) : \mathfrak{m}^\infty",
            "1 2 3 4 5 6",
        ),
        ("k[x,y,z]", "saturate((x + y)*m^3)", "1 2 3 4 5 6"),
        ("k[x,y,z]", r"(x^3y, x^2z^2) : x^\infty", "1 2 2 2 2 2"),
        ("k[x,y,z]", "(x + y, z) : (x + y)", "0 0 0 0 0 0"),
        // The two lines are one in characteristic 2.
        ("QQ[x,y]", r"(x + y) \cap (x - y)", "1 2 2 2 2 2"),
        ("GF(2)[x,y]", r"(x + y) \cap (x - y)", "1 1 1 1 1 1"),
        (
            "k[x,y]\naffine: true",
            r"(x, y) \cap (x - 1, y) \cap (x, y - 1)",
            "1 3 3 3 3 3",
        ),
    ] {
        assert_eq!(
            values(&format!("ring: {ring}\nideal: {ideal}\n")),
            [expected],
            "{ideal}"
        );
    }
    assert_eq!(values("ring: k[x,y,z]/(x - z, y - z)^2\n"), ["1 3 3 3 3 3"]);
}

#[test]
fn what_is_unclear_is_refused() {
    for (ideal, words) in [
        (r"(x, y)^\infty", "can only follow a colon"),
        (r"(x, y) \cap (z)^\infty", "can only follow a colon"),
        (r"(x^2, y) : xy^\infty", "ambiguous"),
        ("saturate(x^2, x*y)", "each in its own brackets"),
        ("ideal(x, y).saturation(ideal(x))[1]", "not its ideal"),
        ("minors(3, [[x, y], [y, z]])", "no minors of size 3"),
        ("minors(2, [[x, y], [y]])", "different lengths"),
        ("minors(2, [[x, y], [1, z]])", "not homogeneous"),
        (r"(x - 1, y) \cap (z)", "not homogeneous"),
        ("(x + y, z)^201", "limit of 200"),
    ] {
        solve(&format!("ring: k[x,y,z]\nideal: {ideal}\n"), "").ends(2, words);
    }
}

struct Dice(TestRunner);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        (0..bound).new_tree(&mut self.0).unwrap().current()
    }

    fn polynomial(&mut self, degree: usize, affine: bool) -> String {
        let term = |position| {
            let degree = if affine && position > 0 {
                self.below(degree + 1)
            } else {
                degree
            };
            let factors = (0..degree)
                .map(|_| ["*x", "*y", "*z"][self.below(3)])
                .join("");
            format!("{}{factors}", ["+1", "-1", "+2"][self.below(3)])
        };
        format!("0*x{}", (0..2).map(term).join(""))
    }

    /// In a spelling that both programs read.
    fn ideal(&mut self, depth: usize, affine: bool) -> String {
        if depth == 0 {
            let degrees = [1 + self.below(2), 2];
            return match self.below(5) {
                0 => {
                    let mut row = || (0..3).map(|_| self.polynomial(1, affine)).join(",");
                    format!("minors(2, matrix{{{{{}}},{{{}}}}})", row(), row())
                }
                _ => format!(
                    "ideal({})",
                    degrees
                        .map(|degree| self.polynomial(degree, affine))
                        .join(",")
                ),
            };
        }
        let (a, b) = (self.ideal(depth - 1, affine), self.ideal(0, affine));
        match self.below(7) {
            0 => format!("({a} + {b})"),
            1 => format!("({a} * {b})"),
            2 => format!("({a})^2"),
            3 => format!("({a} : {b})"),
            4 => format!("saturate({a}, {b})"),
            5 => format!("(saturate({a}))"),
            _ => format!("intersect({a}, {b})"),
        }
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_agrees_on_random_operations() {
    let mut dice = Dice(TestRunner::deterministic());
    let (mut sheet, mut script) = (String::from("problems:\n"), String::new());
    for case in 0..150 {
        let (field, affine) = (["QQ", "ZZ/3", "ZZ/32003"][case % 3], case % 4 == 0);
        let ideal = dice.ideal(1 + case % 5 / 2 % 2, affine);
        sheet += &format!("- ring: {field}[x,y,z]\n  affine: {affine}\n  ideal: {ideal}\n");
        let value = if affine {
            "sum(d + 1, e -> hilbertFunction(e, Q))"
        } else {
            "hilbertFunction(d, Q)"
        };
        script += &format!(
            "R = {field}[x,y,z]; Q = coker leadTerm gens gb({ideal}); Q = comodule ideal presentation Q;\n\
             print demark(\" \", apply(6, d -> toString {value}));\n"
        );
    }
    let folder = Folder::with(&[("check.m2", &script)]);
    let theirs = Run::of(folder.command("M2", "--script check.m2"), "").output();
    assert_eq!(values(&sheet), theirs.lines().collect_vec());
}
