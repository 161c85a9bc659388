//! A solution is as long as its style, follows `find`, and keeps to the user's notation.

use itertools::Itertools;
use serde_json::Value;

use crate::common::Folder;
use crate::wording::assert_reads_well;

fn solve(yaml: &str, options: &str) -> String {
    let markdown = Folder::with(&[])
        .pipe(&format!("solve - {options}"), yaml)
        .output();
    markdown.split_whitespace().join(" ")
}

/// Of each problem of a sheet, rising. A formula is one word, and tables do not count.
fn words(markdown: &str) -> Vec<usize> {
    let count = |problem: &str| {
        let prose = problem
            .lines()
            .skip(1)
            .filter(|line| !line.starts_with('|'))
            .join(" ");
        let formulas = prose.replace("$$", "$");
        let text = (0..)
            .zip(formulas.split('$'))
            .map(|(at, part)| if at % 2 == 0 { part } else { "F" })
            .join("");
        text.split_whitespace()
            .filter(|word| word.contains(char::is_alphanumeric))
            .count()
    };
    markdown
        .split("## Problem")
        .skip(1)
        .map(count)
        .sorted()
        .collect()
}

#[test]
fn course_sized_solutions_are_as_short_as_a_person_would_write_them() {
    let problems = Folder::copy_of("tests/problems");
    let short = problems.run("solve course.yaml --short").output();
    assert_reads_well(&short);
    let short = words(&short);
    assert!(
        short.len() == 30 && short[15] <= 150 && short[26] <= 350,
        "{short:?}"
    );
    // One at a time, so that each has to explain its own theory.
    let alone = |number| {
        problems
            .run(&format!("solve course.yaml --problem {number}"))
            .output()
    };
    let full = words(&(1..=30).map(alone).join("\n"));
    assert!(full.len() == 30 && full[15] <= 450, "{full:?}");
}

#[test]
fn a_complete_intersection_is_noticed_and_a_small_basis_is_listed() {
    for style in ["full", "short"] {
        let solution = solve("ring: k[x,y]\nideal: x^2, y^2", &format!("--style {style}"));
        assert!(
            solution.contains("regular sequence") && solution.contains("$1$, $x$, $y$, $xy$"),
            "{solution}"
        );
        for ideal in ["x^2 - yz, xy - zw", "x + y + z, xy + xz + yz, xyz"] {
            let solution = solve(
                &format!("ring: QQ[x,y,z,w]\nideal: {ideal}\nstyle: {style}"),
                "",
            );
            assert!(solution.contains("regular sequence"), "{solution}");
        }
        let twisted = solve(
            "ring: QQ[x,y,z,w]\nideal: xz - y^2, yw - z^2, xw - yz",
            &format!("--style {style}"),
        );
        assert!(!twisted.contains("regular sequence"), "{twisted}");
    }
}

#[test]
fn the_statement_and_the_result_have_what_is_asked_and_nothing_else() {
    const CUBIC: &str = "ring: QQ[x,y,z]\nideal: x^3 + y^3 + z^3";
    let expected = [
        ("function", "Hilbert function", r"3d, & d \ge 1"),
        ("series", "Hilbert series", "(1 + t + t^2)/(1-t)^2"),
        ("polynomial", "Hilbert polynomial", "P(d) = 3d"),
        ("dimension", "Krull dimension", "Krull dimension 2"),
        ("degree", "the degree", "degree $3$"),
        ("genus", "arithmetic genus", "genus is $1$"),
        ("basis", "monomial basis", r"x^2 \cdot \mathbb{Q}[y,z]"),
        (
            "ideal",
            "function of $I$",
            r"\frac{1}{2}d^2 - \frac{3}{2}d + 1",
        ),
        ("100", "in degree 100", "(M,100) = 300"),
    ];
    for (options, mark) in [
        ("", "**Result.**"),
        ("--short", "**Result.**"),
        ("--show answer", "**Answer.**"),
    ] {
        for (find, asked, _) in expected {
            let solution = solve(CUBIC, &format!("--find {find} {options}"));
            let (working, result) = solution.split_once(mark).unwrap();
            assert!(
                working
                    .split("**Solution.**")
                    .next()
                    .unwrap()
                    .contains(asked),
                "{solution}"
            );
            for (other, _, answer) in expected {
                assert_eq!(
                    result.contains(answer),
                    other == find,
                    "{other} in {solution}"
                );
            }
        }
    }
}

/// A plane curve of degree e has genus (e-1)(e-2)/2, two skew lines -1, and a quartic surface 1.
#[test]
fn the_genus_is_that_of_the_closed_formulas() {
    let genus = |yaml: &str| {
        serde_json::from_str::<Value>(&solve(yaml, "--to json")).unwrap()["problems"][0]["genus"]
            .clone()
    };
    for e in 1..8 {
        assert_eq!(
            genus(&format!("ring: k[x,y,z]\nideal: x^{e}")),
            ((e - 1) * (e - 2) / 2).to_string()
        );
    }
    assert_eq!(genus("ring: k[x,y,z,w]\nideal: xz, xw, yz, yw"), "-1");
    assert_eq!(genus("ring: k[x,y,z,w]\nideal: x^4"), "1");
    for rest in [
        "ideal: x, y^2",
        "ideal: x\naffine: true",
        "ideal: x\nweights: [1, 2]",
    ] {
        assert_eq!(genus(&format!("ring: k[x,y]\n{rest}")), Value::Null);
    }
}

#[test]
fn a_bad_request_names_the_way_out() {
    let run = |keys: &str| Folder::with(&[]).pipe("solve -", &format!("ring: k[x,y]\n{keys}"));
    run("ideal: xy\nfind: [genius]").ends(2, "did you mean `genus`?");
    run("ideal: xy\nfind: []").ends(2, "asks for nothing");
    run("ideal: xy\nfind: -1").ends(2, "a whole number asks");
    run("ideal: xy\nstyle: shrot").ends(2, "did you mean `short`?");
    run("ideal: xy\nnotation: {form: index}").ends(2, "`subscript`");
    run("ideal: x^90, y^90\nfind: basis").ends(2, "leave `basis` out");
    run("ideal: xy\nweights: [1, 2]\nfind: 200000").ends(2, "quasi-polynomial");
}

#[test]
fn the_working_alone_has_no_statement_and_no_sectioning_command() {
    let examples = Folder::copy_of("examples");
    for options in ["", "--short"] {
        let latex = examples
            .run(&format!(
                "solve twisted-cubic.yaml --show working --to latex {options}"
            ))
            .output();
        for unwanted in [
            "section",
            "paragraph",
            "Problem",
            "Solution.",
            "documentclass",
            "Find the",
        ] {
            assert!(!latex.contains(unwanted), "{unwanted} in {latex}");
        }
        assert!(
            latex.contains("Let $M = R/I$") && latex.contains("3d + 1"),
            "{latex}"
        );
    }
}

#[test]
fn the_subscript_form_reaches_every_method() {
    let methods = "lattice,syzygy,annihilator,closed-form,partition,pivot,basis,resolution";
    for notation in ["function: H, form: subscript", "function: H_M"] {
        let yaml = format!(
            "ring: k[x,y,z]\nideal: x^2y, xz^2, y^3z\nnotation: {{{notation}, series: Hilb, polynomial: p, series_variable: T}}"
        );
        for style in ["full", "short"] {
            let solution = solve(&yaml, &format!("--method {methods} --style {style}"));
            for wanted in ["H_M(d)", r"\mathrm{Hilb}_M(T)", "p_M(d) = 7"] {
                assert!(solution.contains(wanted), "no {wanted} in {solution}");
            }
            assert!(
                !solution.contains("H(") && !solution.contains("1-t"),
                "{solution}"
            );
        }
    }
}

#[test]
fn theory_is_explained_once_a_file() {
    let sheet = "ring: k[x,y,z]\nproblems:\n  - ideal: x^2, xy\n  - ideal: x^2, xy";
    let counts = words(&Folder::with(&[]).pipe("solve -", sheet).output());
    assert!(counts[0] + 100 < counts[1], "{counts:?}");
}

#[test]
fn default_degrees_reach_a_generator_but_json_keeps_its_own() {
    for (yaml, degree) in [
        ("ring: k[x,y]\nweights: [2, 3]\nideal: x^5", 10),
        ("ring: k[x,y]\nideal: x^50", 50),
    ] {
        assert!(solve(yaml, "--method lattice").contains(&format!("| {degree} |")));
    }
    let json: Value = serde_json::from_str(&solve(
        "ring: k[x,y]\nweights: [2, 3]\nideal: x^5\nmethod: basis",
        "--to json",
    ))
    .unwrap();
    let problem = &json["problems"][0];
    assert_eq!(
        problem["values"],
        serde_json::json!(["1", "0", "1", "1", "1", "1", "2", "1", "2"])
    );
    assert_eq!(problem["methods"]["basis"]["values"], problem["values"]);
}

#[test]
fn templates_of_the_first_release_name_what_they_cannot_show() {
    let release = Folder::copy_of("tests/release-1");
    let warning = |keys: &str, options: &str| {
        let yaml = format!("ring: k[x,y]\nideal: x^2, xy\n{keys}");
        release
            .pipe(&format!("solve - --templates templates {options}"), &yaml)
            .stderr
    };
    assert_eq!(warning("", "--short"), "");
    assert!(warning("find: genus", "").contains("answer.md"));
    assert!(warning("find: genus", "--short").contains("statement.md"));
    assert!(warning("", "--show working").contains("problem.md"));
    assert!(warning("notation: {form: subscript}", "").contains("`form: subscript`"));
}
