//! Problems that other programs have written out read back the same, and fit the schema.

use std::process::Command;

use serde_json::{Value, json};

use crate::common::{Folder, Run, root};

/// Equal lists become one object, so that they get anchors.
const PYYAML: &str = r#"
import json, sys, yaml
def shared(value: object, seen: dict[str, object], kind: type) -> object:
    if isinstance(value, dict):
        return {key: shared(item, seen, kind) for key, item in value.items()}
    if isinstance(value, list):
        return seen.setdefault(repr(value), kind(shared(item, seen, kind) for item in value))
    return value
sheet = json.load(sys.stdin)
dumps = [json.dumps(sheet, indent="\t"), json.dumps(sheet, separators=(",", ":"))]
dumps += [
    yaml.dump(shared(sheet, {}, kind), default_flow_style=flow, default_style=style, width=width)
    for kind, width in [(list, 20), (tuple, 80)]
    for flow in [False, None, True]
    for style in [None, "'", '"', ">", "|"]
]
json.dump(dumps, sys.stdout)
"#;

const JS_YAML: &str = r#"
const sheet = JSON.parse(require("fs").readFileSync(0, "utf8"));
const styles = [{}, {flowLevel: 3}, {noArrayIndent: true}, {indent: 4}, {forceQuotes: true}];
console.log(JSON.stringify([20, 80].flatMap(lineWidth =>
    styles.map(style => require("js-yaml").dump(sheet, {lineWidth, ...style})))));
"#;

const VALIDATE: &str = r#"
import json, sys, jsonschema, yaml
schema, files = json.load(sys.stdin)
def fits(text: str) -> bool | None:
    try:
        return jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(text))
    except yaml.YAMLError:
        return None
print(json.dumps([fits(text) for text in files]))
"#;

fn script(program: &str, flag: &str, script: &str, input: &Value) -> Vec<Value> {
    let mut command = Command::new(program);
    command.args([flag, script]);
    serde_json::from_str(&Run::of(command, &input.to_string()).output()).unwrap()
}

fn python(code: &str, input: &Value) -> Vec<Value> {
    let program = std::env::var("PYTHON").unwrap_or("python3".into());
    script(&program, "-c", code, input)
}

fn problem(random: &mut fastrand::Rng) -> Value {
    let form = random.u8(..4);
    let mut generator = || match form {
        0 => json!([random.u8(1..3), random.u8(..2), random.u8(..2)]),
        1 => {
            let factors = (0..12).map(|_| random.choice(["x", "y²", "\\nu"]).unwrap());
            json!(factors.collect::<Vec<_>>().join(" "))
        }
        _ => {
            let terms = (0..=5).map(|power| {
                let sign = random.choice(["+", "-"]).unwrap();
                format!("{sign} {} x^{power} y^{}", random.u8(1..), 5 - power)
            });
            json!(terms.collect::<Vec<_>>().join(" "))
        }
    };
    let generators = [generator(), generator()];
    let ideal = match (form, generators.each_ref().map(Value::as_str)) {
        (3, [Some(first), Some(second)]) => json!(format!("{first},\n{second}")),
        _ => json!(generators),
    };
    json!({
        "variables": ["x", "y", "\\nu"],
        "ideal": ideal,
        "methods": [],
        "degrees": random.u8(3..6),
        "title": "Größe: the # of 𝔽 points",
        "statement": "It's \"easy\" to find $\\theta + \\nu$ from x*y and y*z.\n\nThen stop.",
    })
}

#[test]
#[ignore = "needs PyYAML and js-yaml"]
fn dumped_problems_read_back_the_same() {
    let mut random = fastrand::Rng::with_seed(12);
    let problems: Vec<Value> = (0..16).map(|_| problem(&mut random)).collect();
    let sheet = json!({"problems": problems});
    let solve = |text: &str| Folder::with(&[]).pipe("solve - --to md", text);
    let expected = solve(&sheet.to_string()).output();
    let mut dumps = python(PYYAML, &sheet);
    dumps.extend(script("node", "-e", JS_YAML, &sheet));
    assert_eq!(dumps.len(), 42);
    for dump in dumps.iter().map(|dump| dump.as_str().unwrap()) {
        let run = solve(dump);
        assert!(run.stdout == expected, "{dump}\n{}", run.stderr);
    }
}

#[test]
#[ignore = "needs PyYAML and jsonschema"]
fn the_examples_fit_the_schema() {
    let schema: Value = serde_json::from_str(&Folder::with(&[]).run("schema").output()).unwrap();
    let mut files = vec![
        "degrees: [3, 10]".to_owned(),
        "{$schema: s, vars: [x], ideal: x, field: null, notation: {ring: null}}".to_owned(),
    ];
    let examples = std::fs::read_dir(root().join("examples")).unwrap();
    for path in examples.map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|ending| ending == "yaml") {
            files.push(std::fs::read_to_string(path).unwrap());
        }
    }
    let verdicts = python(VALIDATE, &json!([schema, files]));
    assert_eq!(verdicts.len(), files.len());
    // Pasted mathematics need not be strict YAML, and then gets no verdict.
    let judged = files.iter().zip(verdicts).filter(|pair| !pair.1.is_null());
    assert!(2 * judged.clone().count() > files.len());
    for (position, (file, fits)) in judged.enumerate() {
        assert_eq!(fits, position > 0, "{file}");
    }
}
