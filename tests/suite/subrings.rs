//! Subrings and parametrisations.

use itertools::Itertools;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::common::{Folder, Run};

fn run(yaml: &str, options: &str) -> Run {
    Folder::with(&[("p.yaml", yaml)]).run(&format!("solve p.yaml -o - {options}"))
}

/// Those of each problem, with blanks between them.
fn values(yaml: &str) -> Vec<String> {
    run(yaml, "--degrees 6 --to json").values()
}

fn prose(yaml: &str) -> String {
    run(yaml, "--short --to markdown")
        .output()
        .split_whitespace()
        .join(" ")
}

#[test]
fn known_rings_have_their_values() {
    for (yaml, expected) in [
        ("ring: k[s^3, s^2t, st^2, t^3]", "1 4 7 10 13 16 19"),
        (
            "subring: (s:t) -> (s^4 : s^3t : st^3 : t^4)",
            "1 4 9 13 17 21 25",
        ),
        ("subring: [x0y0, x0y1, x1y0, x1y1]", "1 4 9 16 25 36 49"),
        ("ring: k[xu, xv, yu, yv]", "1 4 9 16 25 36 49"),
        ("subring: (s : t : 0)", "1 2 3 4 5 6 7"),
        (
            "subring: x = t^2 - 1, y = t^3 - t\naffine: true",
            "1 3 6 9 12 15 18",
        ),
        ("ring: k[t^3, t^5]", "1 0 0 1 0 1 1"),
        ("subring: [x + y, xy]", "1 1 2 2 3 3 4"),
        (
            "subring: [s^2, st, t^2]\nweights: [2, 2, 2]",
            "1 0 3 0 5 0 7",
        ),
        ("subring: [t, t^2, t^3]\naffine: true", "1 4 7 10 13 16 19"),
        ("subring: [x^2, y^2, (x + y)^2]", "1 3 5 7 9 11 13"),
        (
            "subring: [x^2, y^2, (x + y)^2]\nfield: GF(2)",
            "1 2 3 4 5 6 7",
        ),
    ] {
        assert_eq!(values(yaml), [expected], "{yaml}");
    }
}

#[test]
fn a_subring_need_not_use_the_variables_of_its_sheet() {
    let sheet = "variables: [x, y]\nproblems:\n- ideal: [x]\n- subring: [s^2, st, t^2]\n- ring: k[t^2, t^3]";
    assert_eq!(
        values(sheet),
        ["1 1 1 1 1 1 1", "1 3 5 7 9 11 13", "1 0 1 1 1 1 1"]
    );
}

#[test]
fn the_relations_are_minimal_and_keep_the_coefficients() {
    assert!(prose("subring: [s^2, 2st, t^2]").contains(r"I = \langle y^2 - 4xz \rangle"));
    // The semigroup is symmetric, so the ring is a complete intersection.
    assert!(prose("ring: k[t^4, t^5, t^6]").contains("gives 2 minimal generators"));
}

#[test]
fn monomials_are_counted_directly_in_letters_of_their_own() {
    let semigroup = prose("ring: k[t^3, t^5]");
    assert!(
        semigroup.contains("the gaps 1, 2, 4 and 7,") && semigroup.contains("(M,T)"),
        "{semigroup}"
    );
    let conic = prose("subring: [d^2, dx, x^2]");
    assert!(
        conic.contains("(M,n) = 2n + 1") && conic.contains("R = k[a,b,c]"),
        "{conic}"
    );
}

#[test]
fn what_is_no_graded_subring_is_refused() {
    for (yaml, words) in [
        ("subring: [t^2 - 1, t^3]", "`local: true`"),
        ("subring: [t^2, t^3]\nweights: [1, 1]", "do not grade"),
        ("subring: [t^2, t^3]\nweights: [1]", "2 generators"),
        ("subring: (1 : t : t^2)", "one positive degree"),
        ("subring: (s : t^2)", "one positive degree"),
        ("subring: (s : : t)", "missing"),
        ("subring: (s : t, u)", "commas and colons"),
        ("subring: [1, t]", "constant"),
        ("subring: [0]", "no generator but 0"),
        ("subring: [x = t^2, t^3]", "name each"),
        ("subring: [x = t^2, t = t^3]", "both sides"),
        ("subring: [t^1001]", "limit"),
        ("subring: [cos(t), sin(t)]", "not part of a polynomial"),
        ("variables: s\nsubring: [s, t]", "unknown variable"),
        ("ring: k[t^2, t^3]\nideal: [t^2]", "ideals and quotients"),
        ("ring: k[t^2, t^3]\nsubring: [t]", "both"),
    ] {
        run(yaml, "--to json").ends(2, words);
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn random_subrings_agree_with_macaulay2() {
    let mut runner = TestRunner::deterministic();
    let mut roll = |low: usize, high: usize| (low..=high).new_tree(&mut runner).unwrap().current();
    let (mut problems, mut script) = (Vec::new(), String::new());
    for case in 0..120 {
        let field = ["QQ", "ZZ/2", "ZZ/32003"][roll(0, 2)];
        // The variables, the most terms, and the least and the highest degree.
        let common = roll(2, 7);
        let (variables, terms, low, high) = [
            (2, 1, common, common),
            (1, 1, 2, 9),
            (2, 3, 3, 3),
            (3, 2, 2, 2),
            (2, 2, 1, 3),
            (1, 2, 1, 4),
        ][case % 6];
        let is_affine = case % 6 == 5;
        let degrees = (0..roll(2, 4)).map(|_| roll(low, high)).collect_vec();
        let mut generator = |&degree: &usize| {
            let monomials = (0..roll(1, terms)).map(|term| {
                let degree = if is_affine && term > 0 {
                    roll(1, degree)
                } else {
                    degree
                };
                (0..degree)
                    .map(|_| ["s", "t", "u"][roll(0, variables - 1)])
                    .sorted()
                    .join("*")
            });
            monomials
                .unique()
                .zip(["", "-3*", "+5*"])
                .map(|(monomial, c)| format!("{c}{monomial}"))
                .join("")
        };
        let mut generators = degrees.iter().map(&mut generator).collect_vec();
        let mut weights = if is_affine || degrees.iter().all_equal() {
            vec![1; degrees.len()]
        } else {
            degrees
        };
        if case % 6 == 0 {
            generators.extend([format!("s^{common}"), format!("t^{common}")]);
            weights.extend([1, 1]);
        }
        let (count, generators, weights) = (
            weights.len(),
            generators.join(", "),
            weights.iter().join(", "),
        );
        problems.push(format!(
            "subring: [{generators}]\nfield: {field}\naffine: {is_affine}\n"
        ));
        let degrees = if is_affine { "0..d" } else { "d..d" };
        script += &format!(
            "S = {field}[s, t, u]; R = {field}[Variables => {count}, Degrees => {{{weights}}}];\n\
             L = R / ideal leadTerm kernel map(S, R, {{{generators}}});\n\
             print demark(\" \", apply(7, d -> toString sum(toList({degrees}), e -> numColumns basis(e, L))));\n"
        );
    }
    let folder = Folder::with(&[("compare.m2", &script)]);
    let theirs = Run::of(folder.command("M2", "--script compare.m2"), "").output();
    for ((problem, ours), theirs) in problems
        .iter()
        .zip_eq(values(&problems.join("---\n")))
        .zip_eq(theirs.lines())
    {
        assert_eq!(ours, theirs, "{problem}");
    }
}

#[test]
fn equations_of_several_degrees_are_told_of_the_affine_image() {
    let curve = "subring: x = t, y = t^2, z = t^3";
    assert!(
        run(curve, "--to json")
            .stderr
            .contains("add `affine: true`")
    );
    assert_eq!(
        values(&format!("{curve}\naffine: true")),
        ["1 4 7 10 13 16 19"]
    );
}

#[test]
fn a_map_that_may_be_affine_gets_a_warning() {
    for (yaml, warns) in [
        ("subring: t -> (t, t^2, t^3)", true),
        ("subring: (t, t^2, t^3)", true),
        ("subring: x = t^3, y = t^4", true),
        ("parametrisation: [t, t^2, t^3]", true),
        ("subring: [t, t^2, t^3]", false),
        ("subring: (s^2, st, t^2)", false),
        ("subring: (t, t^2, t^3)\naffine: false", false),
    ] {
        let Run { status, stderr, .. } = run(yaml, "--short");
        assert_eq!(
            (status, stderr.contains("add `affine: true`")),
            (0, warns),
            "{yaml}"
        );
    }
}
