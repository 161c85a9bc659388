//! The reference cases, whose answers come from Macaulay2 or from a closed formula.

use std::fs;

use serde_json::{Map, Value};

use crate::common::{Folder, root};
use crate::printed::json_holds;

fn check(name: &str) {
    let folder = Folder::copy_of(&format!("tests/cases/{name}"));
    let expected = fs::read(root().join("tests/cases").join(name).join("expected.json")).unwrap();
    for (case, wanted) in serde_json::from_slice::<Map<String, Value>>(&expected).unwrap() {
        let run = folder.run(&format!("solve {case}.yaml --to json"));
        let Some(problems) = wanted["problems"].as_array() else {
            run.ends(2, wanted["error"][0].as_str().unwrap_or("help:"));
            continue;
        };
        let got: Value = serde_json::from_str(&run.output()).unwrap();
        if problems[0].get("at").is_some() {
            for wanted in problems {
                json_holds(&got["problems"][0], wanted);
            }
            continue;
        }
        assert_eq!(
            got["problems"].as_array().unwrap().len(),
            problems.len(),
            "{case}"
        );
        for (position, wanted) in problems.iter().enumerate() {
            compare(&case, &got["problems"][position], wanted);
        }
    }
}

fn compare(case: &str, got: &Value, wanted: &Value) {
    for (key, value) in wanted.as_object().unwrap() {
        match key.as_str() {
            "betti" => assert_eq!(got["methods"]["resolution"]["betti"], *value, "{case}"),
            "own_betti" => assert_eq!(got["betti"], *value, "{case}"),
            "methods" => {
                for method in value.as_array().unwrap() {
                    assert_eq!(
                        got["methods"][method.as_str().unwrap()]["values"],
                        got["values"],
                        "{case} by {method}"
                    );
                }
            }
            "steps" => {}
            _ => assert_eq!(got[key], *value, "{key} of {case}"),
        }
    }
}

#[test]
fn paper() {
    check("paper");
}

#[test]
fn layout() {
    check("layout");
}

#[test]
fn large() {
    check("large");
}

#[test]
fn pasted() {
    check("pasted");
}

#[test]
fn rings() {
    check("rings");
}

#[test]
fn objects() {
    check("objects");
}

#[test]
fn parameters() {
    check("parameters");
}
