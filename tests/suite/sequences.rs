//! Regular sequences that are known only by their degrees.

use itertools::Itertools;
use serde_json::{Value, json};

use crate::common::{Folder, Run};

const CURVE: &str = "ring: k[x, y, z, w]\nregular_sequence: [2, 3]\n";

fn run(arguments: &str, yaml: &str) -> Run {
    Folder::with(&[]).pipe(arguments, yaml)
}

fn answer(yaml: &str) -> Value {
    let json: Value = serde_json::from_str(&run("solve - --to json", yaml).output()).unwrap();
    json["problems"][0].clone()
}

#[test]
fn a_quadric_and_a_cubic_meet_in_a_canonical_curve() {
    let got = answer(&format!("{CURVE}find: [betti]"));
    assert_eq!((&got["degree"], &got["genus"]), (&json!("6"), &json!("4")));
    let koszul = json!([{"0": "1"}, {"2": "1", "3": "1"}, {"5": "1"}]);
    assert_eq!(got["betti"], koszul);
    assert!(got["generators"].is_null());
}

#[test]
fn captions_and_rows_name_the_sequence() {
    for kind in ["function", "betti", "summary"] {
        let table = run(&format!("table - --kind {kind} --to html"), CURVE).output();
        let table = table.split_whitespace().join(" ");
        assert!(table.contains("of degrees 2 and 3"), "{table}");
    }
}

#[test]
fn what_needs_the_forms_is_refused() {
    for kind in ["rows", "exact-sequence", "lattice", "syzygies", "basis"] {
        run(&format!("table - --kind {kind}"), CURVE).ends(2, "needs generators");
    }
    run("figure - --kind lattice", CURVE).ends(2, "needs generators");
    run("solve -", &format!("{CURVE}figures: [lattice]")).ends(2, "needs generators");
    run("solve - --method syzygy", CURVE).ends(2, "the forms themselves");
    run("solve - --find basis", CURVE).ends(2, "the forms themselves");
    run("solve -", "ring: k[x]\nregular_sequence: [0]").ends(2, "not the degree");
}

#[test]
fn betti_numbers_alone_need_no_series() {
    let text = run("solve - --find betti", CURVE).output();
    assert!(
        text.contains("Koszul") && !text.contains("series"),
        "{text}"
    );
}

#[test]
#[ignore = "needs Macaulay2"]
fn random_forms_agree_with_macaulay2() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut script, mut wanted) = ("setRandomSeed 1;\n".to_string(), Vec::new());
    for _ in 0..30 {
        let count = rng.usize(1..=5);
        let forms = rng.usize(1..=count.min(4));
        let degrees = (0..forms).map(|_| rng.u32(1..=3)).join(", ");
        let got = answer(&format!(
            "variables: x_1..x_{count}\nregular_sequence: [{degrees}]\ndegrees: 8\nfind: [betti]"
        ));
        let values = got["values"].as_array().unwrap().iter();
        wanted.push(format!(
            "{{{}}}",
            values.map(|v| v.as_str().unwrap()).join(", ")
        ));
        for module in got["betti"].as_array().unwrap() {
            let shifts = module
                .as_object()
                .unwrap()
                .iter()
                .flat_map(|(shift, count)| {
                    vec![shift.parse::<u32>().unwrap(); count.as_str().unwrap().parse().unwrap()]
                });
            wanted.push(format!("{{{}}}", shifts.sorted().join(", ")));
        }
        script += &format!(
            "R = ZZ/32003[x_1..x_{count}]; I = ideal apply({{{degrees}}}, d -> random(d, R));\n\
             print toString apply(9, d -> hilbertFunction(d, I)); C = res I;\n\
             for i to length C do print toString sort flatten degrees C_i;\n"
        );
    }
    let folder = Folder::with(&[("check.m2", &script)]);
    let output = Run::of(folder.command("M2", "--script check.m2"), "").output();
    assert_eq!(output.lines().collect_vec(), wanted);
}
