use itertools::Itertools;

use super::{meaning, read, refusal, show};
use crate::algebra::Field;
use crate::input::{decode, read_block};
use crate::problem::Problem;

/// Each spelling in the table under a heading of the manual, with the cells of its row.
fn documented(heading: &str) -> Vec<(&'static str, Vec<&'static str>)> {
    let page = include_str!("../../../docs/rings.md");
    let section = page
        .split("\n## ")
        .find(|section| section.starts_with(heading))
        .unwrap();
    let mut spellings = Vec::new();
    for row in section.lines().filter(|line| line.starts_with('|')).skip(2) {
        let cells = row
            .trim_matches('|')
            .split('|')
            .map(str::trim)
            .collect_vec();
        spellings.extend(
            cells[1]
                .split('`')
                .skip(1)
                .step_by(2)
                .map(|ring| (ring, cells.clone())),
        );
    }
    assert!(!spellings.is_empty());
    spellings
}

fn variables(problem: &Problem) -> String {
    problem
        .variables
        .iter()
        .map(|variable| &variable.tex)
        .join(" ")
}

fn problem(yaml: &str) -> Problem {
    read(yaml)
        .unwrap_or_else(|error| panic!("{error}"))
        .problems
        .remove(0)
}

#[test]
fn the_forms_mean_what_the_manual_says() {
    for (ring, cells) in documented("Accepted forms") {
        let sheet =
            read(&format!("ring: {ring}\nideal: 0")).unwrap_or_else(|error| panic!("{error}"));
        let problem = &sheet.problems[0];
        let characteristic = match problem.field {
            Field::Rationals => 0,
            Field::Prime(p) => p,
        };
        let found = [
            variables(problem),
            problem.weights.iter().join(" "),
            characteristic.to_string(),
            problem.term_order.name().into(),
        ];
        assert_eq!(found, cells[2..], "{ring}");
        assert!(sheet.warnings.is_empty(), "{ring}");
    }
    for (ring, cells) in documented("A ring and its ideal") {
        assert_eq!(
            meaning(&format!("ring: {ring}")),
            cells[2].trim_matches('`')
        );
    }
    for (ring, cells) in documented("Refused rings") {
        let (cause, _) = refusal(&format!("ring: {ring}\nideal: x"));
        assert!(cause.contains(cells[0]), "{ring}: {cause}");
    }
}

#[test]
fn another_order_is_replaced_only_where_the_answer_stays() {
    for (ring, _) in documented("Other term orders") {
        let yaml = format!("ring: {ring}\nideal: x^2 - y^2");
        let sheet = read(&yaml).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(
            (&sheet.problems[0].weights[..], sheet.warnings.len()),
            (&[1, 1][..], 1),
            "{ring}"
        );
        assert!(
            refusal(&format!("{yaml}\nfind: ideal"))
                .0
                .contains("depends")
        );
        assert!(
            read(&format!("{yaml}\nfind: ideal\nterm_order: lex"))
                .unwrap()
                .warnings
                .is_empty()
        );
    }
}

#[test]
fn a_quotient_is_the_subject_of_its_problem() {
    for (yaml, meant) in [
        ("ring: k[x,y]/I\nideal: x", "x"),
        ("ring: k[X,Y]/X", "X"),
        ("variables: x, y\nring: S/(x,y)^2", "= x*y, x^2, y^2"),
        ("ring: k[x,y]\nproblems:\n- ring: R/(x, y)", "x, y"),
        ("ring: k[x,y]/(x, y)\nproblems:\n- id: a", "x, y"),
        ("ideal: x\nproblems:\n- ring: k[x,y]/(y)", "y"),
        ("author: A\nring: k[x]/(x)\n---\nring: k[y]/(y)", "x"),
    ] {
        assert_eq!(meaning(yaml), meant, "{yaml}");
    }
    for (yaml, cause) in [
        ("ring: k[x,y]/(x)\nideal: y", "already"),
        ("ring: k[X,Y]/X\nideal: Y", "already"),
        ("ring: k[x,y]/I^2\nideal: y", "already"),
        ("ring: k[x,y]/(x)\ncomplex: [[x]]", "already"),
        ("ring: k[x,y]/(x)\nproblems:\n- ideal: y", "already"),
        ("ring: k[x,y]/(x)\nproblems:\n- ring: S/(y)", "already"),
        ("ring: k[x,y]/I", "no ideal"),
        ("ring: k[x,y]/(x^2)[y]", "ends with its ideal"),
        ("ring: k[x,y]/(x^2)(-1)", "ends with its ideal"),
    ] {
        assert!(refusal(yaml).0.contains(cause), "{yaml}");
    }
    let block = decode("notes.md", b"file: a.yaml\nring: k[x,y]/(y)").unwrap();
    let file = |_: &str| decode("a.yaml", b"variables: x\nideal: x");
    let block = read_block(&block, &mut Default::default(), file).unwrap();
    assert_eq!(show(&block.sheet.problems[0]), "y");
}

#[test]
fn a_ring_after_the_ideal_is_the_ring_or_agrees_with_it() {
    for tail in [
        r"\subset GF(2)[x,y,z]",
        "⊆ S = ZZ/2[x..z]",
        "in GF(2)[x,y,z]",
        "of Multivariate Polynomial Ring in x, y, z over Finite Field of size 2",
    ] {
        let problem = problem(&format!("ideal: (x, y) {tail}"));
        assert_eq!(
            (variables(&problem), problem.field),
            ("x y z".into(), Field::Prime(2))
        );
    }
    for (tail, cause) in [
        ("\n  o2 : Ideal of QQ[x..z]", "other variables"),
        (
            "\n  o2 : Ideal of QQ[x, y, Degrees => {1, 2}]",
            "other weights",
        ),
        (
            "of Multivariate Polynomial Ring in x, y over Integer Ring",
            "not a field",
        ),
        (r"\subset k[[x,y]]", "local"),
        (r"\subset \frac{k[x,y]}{(x)}", "quotient ring"),
    ] {
        let (found, _) = refusal(&format!("ring: QQ[x,y]\nideal: |\n  ideal (x, y) {tail}"));
        assert!(found.contains(cause), "{tail}: {found}");
    }
}

#[test]
fn an_order_may_be_a_chain() {
    let yaml = |order: &str| format!("variables: x1..x3\norder: {order}\nideal: 0");
    for order in [
        "x3 > x2 > x1",
        "x1<x2<x3",
        r"$x_3 \succ x_2 \succ x_1$",
        r"x_1 < \dots < x_3",
        "<x3, x2, x1>",
    ] {
        assert_eq!(variables(&problem(&yaml(order))), "x_3 x_2 x_1");
    }
    for order in ["x3 > x2 < x1", "x3, x2 > x1"] {
        assert!(refusal(&yaml(order)).0.contains("chain"));
    }
}

#[test]
fn a_hint_declares_only_what_may_be_a_variable() {
    for (yaml, help) in [
        ("variables: xyz\nideal: x", "[x, y, z]"),
        ("variables: x, y\nideal: x*K", "write the generators out"),
        (
            "ring: k[x,y]\nideal: w",
            "add `w` to the variables of the ring",
        ),
    ] {
        let report = read(yaml).unwrap_err().to_string();
        assert!(report.contains(help), "{report}");
    }
}
