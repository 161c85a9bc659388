//! Edge ideals.

use itertools::Itertools;
use serde_json::{Value, json};

use crate::common::{Folder, Run};

fn run(arguments: &str, yaml: &str) -> Run {
    Folder::with(&[]).pipe(arguments, yaml)
}

fn answer(yaml: &str) -> Value {
    let json: Value = serde_json::from_str(&run("solve - --to json", yaml).output()).unwrap();
    json["problems"][0].clone()
}

#[test]
fn each_spelling_gives_its_graph() {
    let path = [
        "[[1,2],[2,3]]",
        "[12, 23]",
        "12 23",
        "1-2, 2-3",
        "[1 -- 2, 3 -- 2]",
        "1-2 2-3",
        "{1,2}, {2,3}",
        "(1,2) (2,3)",
        r"E(G) = \{\{1,2\},\{2,3\}\}",
        "graph({{1,2},{2,3}})",
        "[x_1x_2, x_2*x_3]",
        "\n  - [1, 2]\n  - [2, 3]",
        "\n  - 1 2\n  - 2 3",
    ];
    let others = [
        ("[ab, bc]", json!(["a*b", "b*c"])),
        ("{1,2}", json!(["x_1*x_2"])),
        ("{9,10}", json!(["x_9*x_10"])),
        ("[[12, 23]]", json!(["x_12*x_23"])),
        ("\n  - [12, 23]", json!(["x_12*x_23"])),
    ];
    let path = path.map(|edges| (edges, json!(["x_1*x_2", "x_2*x_3"])));
    for (edges, wanted) in path.into_iter().chain(others) {
        let got = answer(&format!("edges: {edges}"));
        assert_eq!(got["generators"], wanted, "{edges}");
    }
}

#[test]
fn what_is_no_simple_graph_is_refused() {
    for (edges, words) in [
        ("[[1, 1]]", "is a loop"),
        ("[ab, bb]", "is a loop"),
        ("[[1, 2, 3]]", "two ends"),
        ("[123, 234]", "two ends"),
        ("1-2-3", "two ends"),
        ("[[1, 2], [3]]", "two ends"),
        ("1-2, 3-", "lacks an end"),
        ("[12, 910]", "one vertex or two"),
        ("[]", "no edges"),
        ("a-b\nvariables: [a, c]", "not among the variables"),
    ] {
        run("solve -", &format!("edges: {edges}")).ends(2, words);
    }
}

#[test]
fn a_repeated_edge_is_dropped_with_a_remark() {
    let run = run("solve -", "edges: 1-2, 2-1");
    assert!(run.stderr.contains("`2-1` is repeated"), "{}", run.stderr);
    assert!(run.output().contains(r"\langle x_1x_2 \rangle"));
}

#[test]
fn an_isolated_vertex_is_a_free_variable() {
    // Of the (d+2)(d+1)/2 monomials, d(d-1)/2 are multiples of ab.
    let got = answer("variables: [a, b, c]\nedges: a-b\ndegrees: 4");
    assert_eq!(got["values"], json!(["1", "3", "5", "7", "9"]));
}

#[test]
fn a_pentagon_is_worked_by_its_independent_sets_and_drawn() {
    let yaml = "edges: [12, 23, 34, 45, 51]";
    let full = run("solve - --to latex", yaml).output();
    assert!(full.contains("Independent sets") && full.contains("tikzpicture"));
    let short = run("solve - --to latex --short", yaml).output();
    assert!(short.contains("5d") && !short.contains("tikzpicture"));
    let svg = run("figure - --kind graph --to svg", yaml).output();
    assert_eq!(svg.matches("<circle").count(), 5);
    run("figure - --kind graph", "ring: k[x]/(x)").ends(2, "needs a graph");
}

#[test]
fn a_long_cycle_takes_another_route() {
    // The cycle on 30 vertices has two largest independent sets, of 15 vertices.
    let edges = (0..30).map(|v| format!("{v}-{}", (v + 1) % 30)).join(", ");
    let yaml = format!("edges: {edges}");
    let got = answer(&yaml);
    assert_eq!(
        (&got["dimension"], &got["degree"]),
        (&json!(15), &json!("2"))
    );
    assert!(!run("solve -", &yaml).output().contains("Independent sets"));
}

#[test]
#[ignore = "needs Macaulay2"]
fn random_graphs_agree_with_macaulay2() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut script, mut wanted) = (String::new(), Vec::new());
    for _ in 0..40 {
        let count = rng.usize(2..=14);
        let mut edges: Vec<[usize; 2]> = (1..=count).array_combinations().collect();
        rng.shuffle(&mut edges);
        edges.truncate(rng.usize(1..=2 * count));
        let heaviest = [1, 1, 3][rng.usize(..3)];
        let weights = (0..count).map(|_| rng.u32(1..=heaviest)).join(", ");
        let got = answer(&format!(
            "variables: x_1..x_{count}\nweights: [{weights}]\ndegrees: 6\nedges: {}",
            edges.iter().map(|[a, b]| format!("{a}-{b}")).join(", ")
        ));
        let values = got["values"].as_array().unwrap().iter();
        wanted.push(format!(
            "{{{}}}",
            values.map(|v| v.as_str().unwrap()).join(", ")
        ));
        script += &format!(
            "R = QQ[x_1..x_{count}, Degrees => {{{weights}}}]; I = ideal({});\n\
             print toString apply(7, d -> hilbertFunction(d, I));\n",
            edges.iter().map(|[a, b]| format!("x_{a}*x_{b}")).join(", ")
        );
    }
    let folder = Folder::with(&[("check.m2", &script)]);
    let output = Run::of(folder.command("M2", "--script check.m2"), "").output();
    assert_eq!(output.lines().collect_vec(), wanted);
}
