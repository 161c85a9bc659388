//! Letters in place of numbers, and the numbers that `for` puts in.

use serde_json::{Value, json};

use crate::common::{Folder, Run};

fn run(arguments: &str, yaml: &str) -> Run {
    Folder::with(&[]).pipe(arguments, yaml)
}

fn solved(yaml: &str) -> Value {
    let all: Value = serde_json::from_str(&run("solve - --to json", yaml).output()).unwrap();
    all["problems"].clone()
}

fn each(list: &Value, key: &str) -> Value {
    let items = list.as_array().unwrap().iter();
    items.map(|item| item[key].clone()).collect()
}

#[test]
fn cases_are_as_few_as_the_comparisons_need() {
    for (keys, conditions) in [
        ("ideal: x^a, y^b", json!([[]])),
        ("ideal: x^a y, x^b y^2, y^3", json!([["a <= b"], ["a > b"]])),
        ("ideal: x^a y, x^b y^2, y^3\nassume: b < a", json!([[]])),
        ("ideal: x^{a+1}, x^a y", json!([[]])),
    ] {
        let problems = solved(&format!("ring: k[x,y]\n{keys}"));
        assert_eq!(each(&problems[0]["cases"], "when"), conditions, "{keys}");
    }
}

#[test]
fn a_parameter_keeps_its_letter() {
    let problem = &solved("ring: k[x,y,z]\nideal: x^d, y^t")[0];
    assert_eq!(problem["symbols"], json!({"series": "u", "degree": "n"}));
    assert_eq!(problem["cases"][0]["degree"], "d*t");
}

#[test]
fn for_makes_a_problem_of_each_choice_that_assume_allows() {
    let problems = solved("ring: k[x,y]\nideal: x^a, y^b\nfor: {a: 2..3, b: a..4}\nassume: a < b");
    let choices = json!([{"a": 2, "b": 3}, {"a": 2, "b": 4}, {"a": 3, "b": 4}]);
    assert_eq!(each(&problems, "for"), choices);
    assert_eq!(each(&problems, "degree"), json!(["6", "8", "12"]));
}

#[test]
fn a_letter_that_for_leaves_stays_a_parameter() {
    let problems = solved("ring: k[x,y]\nideal: x^a, y^b\nfor: {a: [3]}");
    assert_eq!(problems[0]["cases"][0]["degree"], "3*b");
}

#[test]
fn dots_are_written_out() {
    let cycles = "ring: k[x_1..x_n]\nideal: x_1x_2, ..., x_{n-1}x_n, x_nx_1\nfor: {n: 4}";
    let edges = json!(["x_1*x_2", "x_2*x_3", "x_3*x_4", "x_1*x_4"]);
    assert_eq!(solved(cycles)[0]["generators"], edges);
    let odd = solved("variables: x1, x3, ..., x7\nideal: x1^2, x3^2, ..., x7^2");
    assert_eq!(
        odd[0]["generators"],
        json!(["x1^2", "x3^2", "x5^2", "x7^2"])
    );
    run("solve -", "variables: x1..x8\nideal: x1^2, x3^2, ..., x8^2").ends(2, "help:");
    let curves = "variables: s, t\nsubring: s^d, s^{d-1}t, ..., t^d\nfor: {d: 3..4}";
    let polynomials = json!([["1", "3"], ["1", "4"]]);
    assert_eq!(each(&solved(curves), "polynomial"), polynomials);
}

#[test]
fn a_family_is_one_table_labelled_by_its_parameter() {
    let yaml = "ring: k[x,y]\nideal: (x,y)^r\nfor: {r: 1..2}\ndegrees: 2";
    let table = run("table - --kind comparison --to csv", yaml).output();
    let rows: Vec<&str> = table.lines().skip(1).collect();
    assert_eq!(rows, ["r = 1,1,0,0", "r = 2,1,2,0"]);
}

#[test]
fn flags_and_values_take_parameters() {
    let call = "value --vars x,y --ideal 'x^a, y^b' --kind degree";
    assert!(run(call, "").output().contains("ab"));
    let given = run(&format!("{call} --for a=2,b=7"), "");
    assert!(given.output().contains("14"));
}

#[test]
fn what_has_no_formula_is_refused_with_a_way_out() {
    for keys in [
        "ideal: (xy, xz, yz)^r",
        "ideal: x^{ab}",
        "ideal: x^a + y^a, x^a + 2y^a",
        "ideal: x^a\nweights: [1, 2, 3]",
        "ideal: x^a\nmethod: syzygy",
        "ideal: x^a y^b z^c, x^b y^c z^e, x^c y^e z^f, x^e y^f z^a, x^f y^a z^b",
    ] {
        run("solve -", &format!("ring: k[x,y,z]\n{keys}")).ends(2, "`for: {");
    }
}

#[test]
fn bad_parameters_are_named() {
    for (keys, words) in [
        ("ideal: x^y", "`y` is a variable"),
        ("ideal: x^a\nfor: {b: 1..2}", "`b` does not occur"),
        ("ideal: x^a\nassume: a < c", "`c` is not a parameter"),
        ("ideal: x^a, y^b\nassume: a < b < a", "no values"),
        ("ideal: x^{a-2}\nfor: {a: 1..3}", "for a = 1"),
        ("ideal: x^a\nfor: {a: 1..20000}", "limit"),
    ] {
        run("solve -", &format!("ring: k[x,y]\n{keys}")).ends(2, words);
    }
}
