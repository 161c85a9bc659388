//! The minimal free resolution of a polynomial ideal itself.

use itertools::Itertools;
use serde_json::{Value, json};

use crate::common::{Folder, Run};
use crate::wording::assert_reads_well;

/// A complete intersection whose initial ideal has the ranks 1, 3, 2.
const TWO_QUADRICS: &str = "--vars x,y,z,w --ideal 'x^2-yz,xy-zw'";

fn totals(run: Run) -> String {
    run.output().lines().nth(1).unwrap().into()
}

fn table(problem: &str) -> String {
    totals(Folder::with(&[("p.yaml", problem)]).run("table p.yaml --kind betti --to csv"))
}

#[test]
fn the_two_kinds_of_table_differ() {
    let folder = Folder::with(&[]);
    let kind = |kind| totals(folder.run(&format!("table {TWO_QUADRICS} --kind {kind} --to csv")));
    assert_eq!(kind("betti"), "total,1,2,1");
    assert_eq!(kind("initial-betti"), "total,1,3,2");
}

#[test]
fn json_has_the_numbers_of_both_ideals() {
    let call = format!("solve {TWO_QUADRICS} --method resolution --to json");
    let answer: Value = serde_json::from_str(&Folder::with(&[]).run(&call).output()).unwrap();
    let problem = &answer["problems"][0];
    assert_eq!(
        problem["betti"],
        json!([{"0": "1"}, {"2": "2"}, {"4": "1"}])
    );
    assert_eq!(
        problem["methods"]["resolution"]["betti"],
        json!([{"0": "1"}, {"2": "2", "3": "1"}, {"3": "1", "4": "1"}])
    );
}

/// The expected numbers are those of Macaulay2.
#[test]
fn the_minors_of_a_three_by_five_matrix_are_resolved() {
    let pairs = |count| (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)));
    let minors = (pairs(3).cartesian_product(pairs(5).collect_vec())).map(|((a, b), (k, l))| {
        let x = |row: usize, column: usize| format!("x{}", 5 * row + column + 1);
        format!("{}*{} - {}*{}", x(a, k), x(b, l), x(a, l), x(b, k))
    });
    let (minors, variables) = (minors.collect_vec().join(", "), (1..=15).join(",x"));
    for field in ["QQ", "ZZ/32003"] {
        let problem = format!("ring: {field}[x{variables}]\nideal: {minors}\n");
        assert_eq!(table(&problem), "total,1,30,120,210,218,170,105,40,6");
    }
}

#[test]
fn a_cancelling_ideal_shows_its_own_resolution_once() {
    let folder = Folder::with(&[("p.yaml", "ring: QQ[x,y,z]\nideal: x^2z + y^2z, xyz\n")]);
    let asks = ["--find betti", "--method resolution"];
    for (ask, style) in asks.into_iter().cartesian_product(["full", "short"]) {
        let call = format!("solve p.yaml {ask} --style {style}");
        let solution = folder.run(&call).output();
        assert_reads_well(&solution);
        let solution = solution.split_whitespace().join(" ");
        for words in [
            r"0 \to R(-5) \to R(-3)^2 \to R \to M \to 0",
            "split off $R(-4)$ from modules 1 and 2",
            "| $R(-3)$ | $-x^2 - y^2$ |",
            "total:",
        ] {
            assert_eq!(solution.matches(words).count(), 1, "{words}: {solution}");
        }
    }
}

#[test]
fn a_table_of_the_initial_ideal_never_passes_for_another() {
    let old = Folder::copy_of("tests/release-1");
    let affine = "table --vars x,y --ideal 'x^2+y' --affine --kind betti --to csv".to_string();
    for call in [
        format!("table {TWO_QUADRICS} --kind betti --to csv --templates templates"),
        format!("solve {TWO_QUADRICS} --method resolution --templates templates"),
        affine,
    ] {
        let run = old.run(&call);
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert!(run.stderr.contains("initial"), "{call}: {}", run.stderr);
    }
}

/// A ring with weights, and a few sparse forms in it.
fn random_ideal(dice: &mut fastrand::Rng) -> (Vec<usize>, String) {
    let (count, heaviest) = (dice.usize(3..=5), dice.usize(1..=2));
    let mut weights = (0..count).map(|_| dice.usize(1..=heaviest)).collect_vec();
    weights[0] = 1;
    let mut forms = Vec::new();
    for _ in 0..dice.usize(2..=6) {
        let degree = dice.usize(2..=4);
        let monomials = ((1..=degree).flat_map(|e| (0..count).combinations_with_replacement(e)))
            .filter(|factors| factors.iter().map(|&v| weights[v]).sum::<usize>() == degree);
        let mut monomials = monomials.collect_vec();
        dice.shuffle(&mut monomials);
        monomials.truncate(dice.usize(1..=3));
        let mut terms = monomials.iter().map(|factors| {
            let coefficient = dice.choice(["+1", "-1", "+5", "-7"]).unwrap();
            format!("{coefficient}*x{}", factors.iter().join("*x"))
        });
        forms.push(terms.join("").trim_start_matches('+').to_string());
    }
    (weights, forms.join(", "))
}

#[test]
#[ignore = "needs Macaulay2"]
fn random_resolutions_agree_with_macaulay2() {
    let mut dice = fastrand::Rng::with_seed(14);
    let (mut problems, mut script) = (Vec::new(), String::new());
    for _ in 0..150 {
        let (weights, ideal) = random_ideal(&mut dice);
        let field = dice
            .choice(["QQ", "QQ", "ZZ/2", "ZZ/3", "ZZ/32003"])
            .unwrap();
        let order = dice.choice(["grevlex", "grevlex", "glex"]).unwrap();
        let (variables, weights) = ((0..weights.len()).join(",x"), weights.iter().join(","));
        problems.push(format!(
            "ring: {field}[x{variables}]\nweights: [{weights}]\nideal: {ideal}\nterm_order: {order}\nmethod: resolution\n"
        ));
        script += &format!(
            "R = {field}[x{variables}, Degrees => {{{weights}}}]; B = betti res ideal({ideal});
             print demark(\" \", apply(sort keys B, k -> concatenate(toString k#0, \",\", toString k#2, \":\", toString B#k)));\n"
        );
    }
    let folder = Folder::with(&[("p.yaml", &problems.join("---\n")), ("p.m2", &script)]);
    let ours: Value = serde_json::from_str(&folder.run("solve p.yaml --to json").output()).unwrap();
    let theirs = Run::of(folder.command("M2", "--script p.m2"), "").output();
    for (index, (problem, line)) in problems.iter().zip_eq(theirs.lines()).enumerate() {
        let modules = ours["problems"][index]["betti"].as_array().unwrap();
        let entries = modules.iter().enumerate().flat_map(|(i, module)| {
            let counts = module.as_object().unwrap().iter();
            counts.map(move |(degree, count)| format!("{i},{degree}:{}", count.as_str().unwrap()))
        });
        let expected = line.split(' ').sorted().collect_vec();
        assert_eq!(entries.sorted().collect_vec(), expected, "{problem}");
    }
}

#[test]
fn the_full_style_shows_the_maps_when_only_betti_numbers_are_asked_for() {
    let yaml = "ring: QQ[x,y,z,w]\nideal: xz-y^2, yw-z^2, xw-yz\nfind: betti";
    let solution = Folder::with(&[]).pipe("solve -", yaml).output();
    assert!(solution.contains("| $\\partial_2$ |"), "{solution}");
}
