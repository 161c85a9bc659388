//! The JSON Schema of a problem file, for editors.

use serde_json::{Map, Value, json};

use super::keys::{HEADING_KEYS, NOTATION_KEYS, PROBLEM_KEYS};
use super::limits::MAX_WEIGHT;
use super::options::TERM_ORDERS;
use crate::problem::{FigureKind, Method, Named};

/// The schema as text. It describes the plain spellings: the reader takes more than YAML does.
pub fn schema() -> String {
    let problem = properties(PROBLEM_KEYS.iter().chain(&["method"]));
    let mut sheet = problem.clone();
    sheet.extend(properties(HEADING_KEYS.iter().chain(&["problems"])));
    let schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A hilbertex problem or sheet",
        "anyOf": [{"$ref": "#/definitions/sheet"}, {"type": "array", "items": {"$ref": "#/definitions/problem"}, "minItems": 1}],
        "definitions": {
            "problem": {"type": "object", "properties": problem, "additionalProperties": false},
            "sheet": {"type": "object", "properties": sheet, "additionalProperties": false},
        },
    });
    format!("{schema:#}\n")
}

fn properties<'a>(keys: impl Iterator<Item = &'a &'a str>) -> Map<String, Value> {
    let property = |key: &&str| {
        let (description, mut schema) = describe(key);
        schema["description"] = description.into();
        (key.to_string(), schema)
    };
    keys.map(property).collect()
}

fn describe(key: &str) -> (&'static str, Value) {
    let text = json!({"type": ["string", "number"]});
    let names = json!({"type": ["array", "string"], "items": {"type": ["string", "boolean"]}});
    match key {
        "variables" => (
            "The variables, as a list, a line or a range such as x1..x4.",
            names,
        ),
        "ring" => (
            "The field and the variables at once, such as QQ[x,y,z].",
            json!({"type": "string"}),
        ),
        "order" => (
            "The same variables in another order, for tables, the term order and printing.",
            names,
        ),
        "ideal" => (
            "The generators, as a list, as exponent vectors or as one line of text.",
            json!({"type": ["array", "string", "integer"], "items": {"type": ["string", "number", "array"]}}),
        ),
        "complex" => (
            "The facets of a simplicial complex, each a list of vertices.",
            json!({"type": ["array", "string"], "items": {"type": ["array", "string"], "items": {"type": ["integer", "string"]}}}),
        ),
        "methods" | "method" => (
            "The methods whose working is shown; [] asks for the answer alone.",
            some_of::<Method>(),
        ),
        "degrees" => (
            "The last degree in the tables, or a range such as 3..12.",
            json!({"type": ["integer", "string"], "minimum": 0}),
        ),
        "weights" => (
            "The degrees of the variables, in the order of their declaration.",
            json!({"type": ["array", "string", "integer"], "items": {"type": "integer", "minimum": 1, "maximum": MAX_WEIGHT}}),
        ),
        "field" => (
            "QQ, or a prime field such as ZZ/101 or GF(2).",
            json!({"type": ["string", "integer"], "examples": ["QQ", "ZZ/101"]}),
        ),
        "term_order" => (
            "The term order for a Gröbner basis.",
            json!({"enum": TERM_ORDERS}),
        ),
        "affine" => (
            "Whether to count all the degrees up to s.",
            json!({"type": "boolean"}),
        ),
        "id" => ("A label by which the problem can be picked.", text),
        "title" => ("A heading, with math between $ signs.", text),
        "statement" => (
            "The problem in your own words: Markdown, with math between $ signs.",
            text,
        ),
        "points" => (
            "The marks for the problem.",
            json!({"type": "number", "minimum": 0}),
        ),
        "notation" => ("The symbols of your course.", notation()),
        "macros" => (
            "Your own math commands, such as PP: \\mathbb{P}.",
            json!({"type": "object", "additionalProperties": text}),
        ),
        "figures" => (
            "The figures of the solution; [] asks for none.",
            some_of::<FigureKind>(),
        ),
        "author" => ("One author, or a list of them.", names),
        "problems" => (
            "The problems of a sheet. The problem keys beside this one are their defaults.",
            json!({"type": "array", "items": {"$ref": "#/definitions/problem"}, "minItems": 1}),
        ),
        _ => ("Shown above the problems.", text),
    }
}

fn some_of<T: Named>() -> Value {
    let one = json!({"enum": T::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>()});
    json!({"anyOf": [{"type": "array", "items": one}, one]})
}

fn notation() -> Value {
    let symbol = |key: &&str| {
        (
            key.to_string(),
            if *key == "brackets" {
                json!({"enum": ["angle", "round"]})
            } else {
                json!({"type": "string"})
            },
        )
    };
    json!({"type": "object", "properties": NOTATION_KEYS.iter().map(symbol).collect::<Map<_, _>>(), "additionalProperties": false})
}
