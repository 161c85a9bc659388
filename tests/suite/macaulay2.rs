//! Seeded random problems of every kind, held against one Macaulay2 process.

use std::ops::RangeInclusive;

use itertools::Itertools;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use serde_json::Value;

use crate::common::{Folder, Run};

const PROBLEMS: usize = 400;
const NAMES: [&str; 8] = ["a", "b", "c", "u", "v", "x", "y", "z"];

struct Dice(TestRunner);

impl Dice {
    fn roll(&mut self, range: RangeInclusive<usize>) -> usize {
        range.new_tree(&mut self.0).unwrap().current()
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.roll(0..=choices.len() - 1)].clone()
    }

    fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut one: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.roll(count)).map(|_| one(self)).collect()
    }

    /// The variables of a monomial, with repeats.
    fn factors(&mut self, variables: usize, count: RangeInclusive<usize>) -> Vec<usize> {
        self.several(count, |dice| dice.roll(0..=variables - 1))
    }

    /// The coefficients are units in every field that is used.
    fn polynomial(&mut self, weights: &[usize], homogeneous: bool) -> String {
        let degree = |factors: &[usize]| factors.iter().map(|&v| weights[v]).sum::<usize>();
        let first = self.factors(weights.len(), 2..=3);
        let others = self.several(30..=30, |dice| dice.factors(weights.len(), 0..=3));
        let others = others
            .iter()
            .filter(|m| !homogeneous || degree(m) == degree(&first));
        let terms = [&first].into_iter().chain(others).take(self.roll(2..=4));
        let coefficients = ["+1", "-1", "+5", "-7", "+1/5", "-11/7"];
        terms.fold("0".into(), |sum, m| {
            format!("{sum}{}*{}", self.pick(&coefficients), monomial(m))
        })
    }
}

fn monomial(factors: &[usize]) -> String {
    if factors.is_empty() {
        "1".into()
    } else {
        factors.iter().map(|&v| NAMES[v]).join("*")
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Monomials,
    Complex,
    Homogeneous,
    Affine,
}

struct Case {
    yaml: String,
    ring: String,
    ideal: String,
    affine: bool,
}

impl Case {
    fn new(kind: Kind, dice: &mut Dice) -> Self {
        let count = match kind {
            Kind::Monomials | Kind::Complex => dice.roll(3..=8),
            Kind::Homogeneous | Kind::Affine => dice.roll(2..=4),
        };
        let heaviest = dice.pick(&[1, 1, 3]);
        let weights = dice.several(count..=count, |dice| dice.roll(1..=heaviest));
        let affine = kind == Kind::Affine || dice.roll(1..=8) == 1;
        let field = dice.pick(&["QQ", "QQ", "ZZ/2", "ZZ/3", "ZZ/32003"]);
        let listed = weights.iter().join(", ");
        let orders = [
            ("grevlex", format!("GRevLex => {{{listed}}}")),
            ("glex", format!("Weights => {{{listed}}}, Lex")),
            ("lex", "Lex".into()),
        ];
        let (order, their_order) = dice.pick(&orders[..if affine { 2 } else { 3 }]);
        let (given, ideal) = given(kind, &weights, dice);
        let variables = NAMES[..count].join(", ");
        let method = dice.pick(&["syzygy", "annihilator", "pivot"]);
        Self {
            yaml: format!(
                "variables: [{variables}]\nweights: [{listed}]\nfield: {field}\nterm_order: {order}\n\
                 affine: {affine}\n{given}\nmethods: [resolution, {method}]\ndegrees: 9\n"
            ),
            ring: format!(
                "{field}[{variables}, Degrees => {{{listed}}}, MonomialOrder => {{{their_order}}}]"
            ),
            ideal,
            affine,
        }
    }
}

/// The ideal, as a line of the problem file and for Macaulay2.
fn given(kind: Kind, weights: &[usize], dice: &mut Dice) -> (String, String) {
    let count = weights.len();
    let generators = match kind {
        Kind::Monomials => dice.several(1..=15, |dice| monomial(&dice.factors(count, 2..=6))),
        Kind::Homogeneous => dice.several(1..=4, |dice| dice.polynomial(weights, true)),
        Kind::Affine => dice.several(1..=3, |dice| dice.polynomial(weights, false)),
        Kind::Complex => {
            let facet = |dice: &mut Dice| {
                dice.factors(count, 2..=5)
                    .into_iter()
                    .unique()
                    .collect_vec()
            };
            let mut facets = dice.several(1..=10, facet);
            facets.extend((0..count).map(|vertex| vec![vertex]));
            let ours = facets
                .iter()
                .map(|f| format!("[{}]", f.iter().map(|&v| NAMES[v]).join(", ")));
            let theirs = facets
                .iter()
                .map(|f| format!("{{{}}}", f.iter().join(", ")));
            return (
                format!("complex: [{}]", ours.format(", ")),
                format!("stanleyReisner(R, {{{}}})", theirs.format(", ")),
            );
        }
    };
    let list = generators.join(", ");
    (
        format!("ideal: [{list}]"),
        format!("ideal matrix(R, {{{{{list}}}}})"),
    )
}

/// JSON in Macaulay2's language, without the steps of the methods.
fn literal(value: &Value) -> String {
    match value {
        Value::Array(items) => format!("{{{}}}", items.iter().map(literal).join(", ")),
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .filter(|entry| !["steps", "rows"].contains(&entry.0.as_str()));
            let entries = entries.map(|(key, value)| format!("{key:?} => {}", literal(value)));
            format!("hashTable {{{}}}", entries.format(", "))
        }
        scalar => scalar.to_string(),
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn random_problems_agree_with_macaulay2() {
    let mut dice = Dice(TestRunner::deterministic());
    let kinds = [
        Kind::Monomials,
        Kind::Complex,
        Kind::Homogeneous,
        Kind::Affine,
    ];
    let kinds = kinds.into_iter().cycle().take(PROBLEMS);
    compare(&kinds.map(|kind| Case::new(kind, &mut dice)).collect_vec());
}

/// Dense forms, of which all but the first may share a factor, so that they are no regular sequence.
fn large(field: &str, variables: usize, degrees: &[usize], factor: &str, dice: &mut Dice) -> Case {
    let mut generators = degrees.iter().enumerate().map(|(position, &degree)| {
        let terms = (0..variables).combinations_with_replacement(degree);
        let form = terms
            .map(|m| format!("{}*{}", dice.roll(1..=9), monomial(&m)))
            .join("+");
        format!("({form})*({})", if position == 0 { "1" } else { factor })
    });
    let (list, affine) = (generators.join(", "), factor.ends_with("+1"));
    let ring = format!("{field}[{}]", NAMES[..variables].join(", "));
    Case {
        yaml: format!("ring: {ring}\naffine: {affine}\nideal: [{list}]\nmethods: []\ndegrees: 9\n"),
        ring,
        ideal: format!("ideal({list})"),
        affine,
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn problems_for_f4_agree_with_macaulay2() {
    let dice = &mut Dice(TestRunner::deterministic());
    let cases = [
        large("ZZ/32003", 8, &[2; 7], "1", dice),
        large("ZZ/32003", 6, &[3; 7], "1", dice),
        large("ZZ/3", 8, &[2; 7], "a+b", dice),
        large("ZZ/2147483647", 8, &[2; 7], "a-z", dice),
        large("ZZ/101", 8, &[2; 7], "a+1", dice),
        large("QQ", 7, &[2; 7], "1", dice),
        large("QQ", 6, &[2; 6], "a+2*b", dice),
    ];
    let answers = compare(&cases);
    for (case, answer) in cases.iter().zip(answers) {
        let folder = Folder::with(&[("one.yaml", &case.yaml)]);
        // The answer alone takes another way.
        let table = folder
            .run("table one.yaml --kind comparison --to csv")
            .output();
        let values = answer["values"].as_array().unwrap().iter();
        let values = values.map(|value| value.as_str().unwrap()).join(",");
        assert!(
            table.trim_end().ends_with(&format!(",{values}")),
            "{}",
            case.yaml
        );
        let full = folder
            .pipe("solve -", &case.yaml.replace("methods: []\n", ""))
            .output();
        assert!(full.contains("F4"), "{}", case.yaml);
    }
}

/// Gives our JSON for each.
fn compare(cases: &[Case]) -> Vec<Value> {
    let sheet = cases.iter().map(|case| &case.yaml).join("---\n");
    let folder = Folder::with(&[("sheet.yaml", &sheet)]);
    let json: Value =
        serde_json::from_str(&folder.run("solve sheet.yaml --to json").output()).unwrap();

    let calls = cases
        .iter()
        .zip_eq(json["problems"].as_array().unwrap())
        .map(|(case, answer)| {
            let Case {
                ring,
                ideal,
                affine,
                ..
            } = case;
            format!(
                "R = {ring}; compare({ideal}, {affine}, {});",
                literal(answer)
            )
        });
    folder.write(
        "compare.m2",
        format!("{}{}\n", include_str!("macaulay2.m2"), calls.format("\n")),
    );
    let run = Run::of(folder.command("M2", "--script compare.m2"), "");
    let mut lines = run.stdout.lines();
    for case in cases {
        assert_eq!(
            lines.next(),
            Some("done"),
            "\n{}\n{}",
            case.yaml,
            run.stderr
        );
    }
    json["problems"].as_array().unwrap().clone()
}
