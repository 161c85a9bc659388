//! The bytes do not depend on the number of threads, or on where a batch of problems ends.

use itertools::Itertools;

use crate::common::{BINARY, Folder, Run};

fn on_any_threads(folder: &Folder, arguments: &str) -> String {
    let outputs = ["1", "3"].map(|threads| {
        let mut command = folder.command(BINARY, arguments);
        command.env("RAYON_NUM_THREADS", threads);
        Run::of(command, "").output()
    });
    assert!(outputs[0] == outputs[1], "{arguments}");
    outputs[0].clone()
}

/// Each method first comes up in the middle of a wave.
fn problem(number: usize) -> String {
    let methods = ["syzygy", "pivot", "lattice"];
    format!(
        "ideal: [x^{}, x*y, y^2], method: {}",
        number + 2,
        methods[number / 7 % 3]
    )
}

#[test]
fn a_theory_is_explained_once_in_a_sheet_and_in_notes() {
    let problems = (0..24).map(|n| format!("- {{{}}}\n", problem(n))).join("");
    let blocks =
        (0..24).map(|n| format!("```hilbertex\n{{vars: [x, y], {}}}\n```\n\n", problem(n)));
    let folder = Folder::with(&[
        (
            "sheet.yaml",
            &format!("variables: x, y\nproblems:\n{problems}"),
        ),
        ("notes.md", &blocks.format("").to_string()),
    ]);
    // The first solution by pivots is about as long as it would be alone, and the second is shorter.
    let alone = |number| {
        let text = folder
            .run(&format!("solve sheet.yaml --problem {number}"))
            .output();
        text.split_whitespace().count()
    };
    let sheet = on_any_threads(&folder, "solve sheet.yaml");
    let parts = sheet.split("## Problem ").skip(1);
    let lengths = parts
        .map(|part| part.split_whitespace().count())
        .collect_vec();
    assert!(
        lengths[8] + 20 < lengths[7] && lengths[7] <= alone(8) + 5,
        "{lengths:?}"
    );
    on_any_threads(&folder, "embed notes.md");
    let tables = on_any_threads(&folder, "table sheet.yaml --kind function");
    assert_eq!(tables.matches(r"\caption{").count(), 24);
}

#[test]
fn a_sheet_of_several_batches_is_whole_and_reports_every_refusal() {
    let problems = (1..=300).map(|n| format!("- ideal: x^{n}\n")).join("");
    let sheet = format!("variables: x\nmethods: []\ndegrees: 0\nproblems:\n{problems}");
    let folder = Folder::with(&[("sheet.yaml", &sheet)]);
    let json = on_any_threads(&folder, "solve sheet.yaml --to json");
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let degrees = json["problems"].as_array().unwrap().iter();
    let degrees =
        degrees.map(|problem| problem["degree"].as_str().unwrap().parse::<u32>().unwrap());
    assert!(degrees.eq(1..=300));
    let bad = "- {ideal: x, weights: [2], methods: [closed-form]}\n";
    let run = folder.pipe("solve -", &(sheet.replace("- ideal: x^2\n", bad) + bad));
    assert!(run.stderr.contains("in problem 2,"), "{}", run.stderr);
    run.ends(2, "in problem 301,");
}

#[test]
fn a_long_groebner_basis_is_the_same() {
    let form = |shift: usize| {
        let terms = (1..=6).combinations_with_replacement(2).zip(0..);
        terms
            .map(|(m, i)| format!("{}*x{}*x{}", (i * i + shift * i + 1) % 7 + 1, m[0], m[1]))
            .join("+")
    };
    let yaml = format!(
        "ring: QQ[x1..x6]\nmethods: []\nideal: [{}]",
        (1..=6).map(form).join(", ")
    );
    on_any_threads(
        &Folder::with(&[("one.yaml", &yaml)]),
        "solve one.yaml --to json",
    );
}
