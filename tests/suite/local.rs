//! Local rings at the origin.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};

use crate::common::{Folder, Run};

fn solve(problem: &str, options: &str) -> Run {
    Folder::with(&[("a.yaml", problem)]).run(&format!("solve a.yaml {options}"))
}

fn answers(sheet: &str) -> Vec<Value> {
    let json: Value = serde_json::from_str(&solve(sheet, "--to json").output()).unwrap();
    json["problems"].as_array().unwrap().clone()
}

fn lengths(answer: &Value) -> String {
    let lengths = answer["lengths"].as_array().unwrap().iter();
    lengths.map(|length| length.as_str().unwrap()).join(" ")
}

fn prose(problem: &str) -> String {
    let text = solve(problem, "--to markdown").output();
    text.split_whitespace().join(" ")
}

#[test]
fn every_spelling_gives_the_cusp_the_odd_lengths() {
    for ring in [
        "k[[x,y]]",
        "k⟦x,y⟧",
        r"k[\![x,y]\!]",
        r"\mathbb{C}\llbracket x,y \rrbracket",
        "k[x,y]_(x,y)",
        "ZZ/7[x,y]_{(y, x)}",
        r"k[x,y]_{\langle x,y \rangle}",
        r"k[x,y]_{\mathfrak m}",
        "ring r = 0,(x,y),ds;",
        "k[x,y]\nlocal: true",
    ] {
        let answer = &answers(&format!("ring: {ring}\nideal: y^2 - x^3\ndegrees: 4"))[0];
        assert_eq!(lengths(answer), "1 3 5 7 9", "{ring}");
        assert_eq!(
            [&answer["degree"], &answer["genus"]],
            [&json!("2"), &Value::Null]
        );
    }
    for ring in [
        "k[[x,y]]/(y^2 - x^3)",
        "k[[t^2, t^3]]",
        "k[[t^2 + t^3, t^3]]",
    ] {
        let answer = &answers(&format!("ring: {ring}\ndegrees: 4"))[0];
        assert_eq!(lengths(answer), "1 3 5 7 9", "{ring}");
    }
}

#[test]
fn a_semigroup_ring_counts_the_numbers_of_each_order() {
    for steps in [&[4, 9][..], &[4, 5, 11], &[6, 7, 15], &[5, 6, 13, 14]] {
        // The order of a number is the most steps that add up to it.
        let mut orders = vec![Some(0)];
        for n in 1..200_usize {
            let before = steps
                .iter()
                .filter_map(|&step| orders[n.checked_sub(step)?]);
            orders.push(before.max().map(|order: usize| order + 1));
        }
        let count = |d| orders.iter().flatten().filter(|&&order| order <= d).count();
        let powers = steps.iter().map(|step| format!("t^{step}")).join(", ");
        let answer = &answers(&format!("ring: k[[{powers}]]\ndegrees: 8"))[0];
        assert_eq!(lengths(answer), (0..=8).map(count).join(" "), "{powers}");
    }
}

#[test]
fn the_solution_says_whether_the_lowest_forms_are_enough() {
    let hidden = prose("ring: k[[x,y]]\nideal: x^2, xy + y^3");
    assert!(
        hidden.contains("not enough") && hidden.contains("lowest form $y^5$"),
        "{hidden}"
    );
    let plain = prose("ring: k[[x,y]]\nideal: x^2 + y^3, y^2 + x^5");
    assert!(plain.contains("are enough"), "{plain}");
    let unit = prose("ring: k[[x,y]]\nideal: y, x - 1");
    assert!(
        unit.contains("is a unit") && unit.contains("zero ring"),
        "{unit}"
    );
}

#[test]
fn the_tables_of_a_sheet_take_a_local_ring() {
    let folder = Folder::with(&[("a.yaml", "ring: k[[x,y]]/(y^2 - x^3)\ndegrees: 3")]);
    let table = folder
        .run("table a.yaml --kind comparison --to csv")
        .output();
    assert!(table.trim_end().ends_with(",1,2,2,2"), "{table}");
}

#[test]
fn what_has_no_local_meaning_is_refused() {
    for (problem, words) in [
        (
            "ring: k[[x,y]]/(xy)\naffine: true",
            "either affine or local",
        ),
        ("ring: k[[x,y]]/(xy)\nweights: [2, 3]", "no weights"),
        (
            "ring: k[[x,y]]\nideal: (y - x^2) \\cap (y)",
            "only monomial ideals",
        ),
        (
            "ring: k[[x,y]]/(xy)\nfind: [Hilbert-Samuel function]",
            "`function` gives",
        ),
        ("ring: k[[x,y]]/(xy)\nlocal: false", "conflicts"),
        ("ring: k[[x,y]]/(xy)\nfind: betti", "Betti"),
        ("ring: k[[x,y]]/(xy)\nfind: genus", "genus"),
        ("ring: k[x,y]_(x-1,y)\nideal: xy", "origin"),
        ("ring: k[x]_x\nideal: x", "origin"),
        ("ring: k[[t^2 - t, t^3 - t]]", "common root"),
        ("ring: k[[t^2 - 1, t^3]]", "constant term"),
        ("ring: k[x,y]\nideal: y - x^2", "`local: true`"),
    ] {
        solve(problem, "--to json").ends(2, words);
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_finds_the_same_lengths() {
    let term = (1..=4, vec(0..3_usize, 2..=4)).prop_map(|(coefficient, factors)| {
        let monomial = factors.iter().map(|&v| ["x", "y", "z"][v]).join("*");
        format!("{coefficient}*{monomial}")
    });
    let polynomial = vec(term, 1..=3).prop_map(|terms| terms.join("-"));
    let ideals = vec(vec(polynomial, 1..=3).prop_map(|all| all.join(", ")), 120);
    let ideals = ideals
        .new_tree(&mut TestRunner::deterministic())
        .unwrap()
        .current();
    let (mut sheet, mut script) = ("degrees: 9\nproblems:\n".to_string(), String::new());
    for (ideal, field) in ideals.iter().zip(["QQ", "ZZ/5", "ZZ/101"].iter().cycle()) {
        sheet += &format!("  - ring: {field}[[x,y,z]]\n    ideal: {ideal}\n");
        script += &format!(
            "R = {field}[x,y,z]; I = ideal({ideal});\nprint demark(\" \", apply(10, d -> toString numcols basis(R/(I + (ideal vars R)^(d+1)))));\n"
        );
    }
    let folder = Folder::with(&[("a.m2", &script)]);
    let expected = Run::of(folder.command("M2", "--script a.m2"), "").output();
    for ((answer, line), ideal) in answers(&sheet).iter().zip_eq(expected.lines()).zip(&ideals) {
        assert_eq!(lengths(answer), line, "{ideal}");
    }
}
