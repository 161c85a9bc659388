//! Seeded source in the languages of Macaulay2 and Singular. Each system evaluates its own, and we
//! must find the same Hilbert series or refuse the text.

use std::collections::BTreeMap;

use fastrand::Rng;
use hilbertex::Sheet;
use itertools::Itertools;
use serde_json::Value;

use crate::common::{Folder, Run};

const CASES: usize = 400;
const LAST_DEGREE: usize = 8;
const NAMES: [&str; 4] = ["w", "x", "y", "z"];

#[derive(Clone, Copy, PartialEq)]
enum Language {
    Macaulay2,
    Singular,
}

struct Writer {
    language: Language,
    random: Rng,
    weights: Vec<usize>,
}

impl Writer {
    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.random.usize(..choices.len())].into()
    }

    fn either(&mut self, macaulay2: &[&str], singular: &[&str]) -> String {
        match self.language {
            Language::Macaulay2 => self.pick(macaulay2),
            Language::Singular => self.pick(singular),
        }
    }

    /// Mostly nothing. The comments hold what would change the problem if it were read.
    fn gap(&mut self) -> String {
        match self.random.usize(..10) {
            0 => self.either(
                &[" -- x\n", " --y^2, z\n", "\n-- x*y,\n", " -* y, *- "],
                &[" // x\n", " //y2, z;\n", "\n// xy,\n", " /* y, */ "],
            ),
            _ => self.pick(&["", "", "", " ", " ", "\n  "]),
        }
    }

    fn ring(&mut self) -> String {
        let heaviest = self.random.choice([1, 1, 3]).unwrap();
        self.weights = NAMES.map(|_| self.random.usize(1..=heaviest)).into();
        let all = self.weights.iter().join(",");
        let ring = if heaviest == 1 {
            self.either(
                &[
                    "[w,x,y,z]",
                    "[w..z]",
                    "[w,x,MonomialOrder=>Lex,y,z]",
                    "[w,x,y,z,_MonomialOrder=>GLex]",
                    "[w,x,y,z,Degrees=>{4:1}]",
                    "[w..z,MonomialSize=>8,_Heft=>{1}]",
                    "[{w,x},_{y,z}]",
                    "[w..z,MonomialOrder=>Eliminate 1]",
                    "[w..z,MonomialOrder=>{Weights=>{3,1,2,1}}]",
                    "[w,x,y,z,_v]",
                ],
                &["dp", "lp", "Dp", "(dp,_c)", "(C,lp)", "(dp(2),_lp(2))"],
            )
        } else {
            self.either(
                &[
                    "[w,x,y,z,_Degrees=>{#}]",
                    "[Degrees=>{#},w..z]",
                    "[w,x,Degrees=>{#},_y,z]",
                    "[w..z,Degrees=>{#},Heft=>{1}]",
                    "[w..z,Degrees=>{2:1,2:2}]",
                    "[w..z,Degrees=>{{1},{2},{1},{3}}]",
                ],
                &[
                    "wp(#)",
                    "Wp(#)",
                    "(wp(#),_C)",
                    "(c,wp(#))",
                    "(dp(2),wp(2,3))",
                ],
            )
        };
        let ring = ring.replace('#', &all).replace('_', &self.gap());
        let field = self.either(
            &["QQ", "QQ", "ZZ/7", "(ZZ/101)", "GF(5)"],
            &["0", "0", "7", "101", "5"],
        );
        match self.language {
            Language::Macaulay2 => format!("R = {field}{ring}{}", self.pick(&["", ";", " -- [u]"])),
            Language::Singular => format!("ring R = {field},{}(w,x,y,z),{ring};", self.gap()),
        }
    }

    fn factors(&mut self) -> Vec<usize> {
        let count = self.random.usize(1..=3);
        (0..count)
            .map(|_| self.random.usize(..NAMES.len()))
            .sorted()
            .collect()
    }

    fn term(&mut self, factors: &[usize]) -> String {
        let is_short = self.language == Language::Singular && self.random.bool();
        let (caret, times) = if is_short { ("", "") } else { ("^", "*") };
        let mut powers = factors
            .iter()
            .dedup_with_count()
            .map(|(power, &variable)| match power {
                1 => NAMES[variable].into(),
                _ => format!("{}{caret}{power}", NAMES[variable]),
            });
        match self
            .pick(&["", "", "", "", "2", "3", "1/2", "2/3", "(3/4)"])
            .as_str()
        {
            "" => powers.join(times),
            "(3/4)" => format!("(3/4)*{}", powers.join(times)),
            number => format!("{number}{times}{}", powers.join(times)),
        }
    }

    fn generator(&mut self, is_monomial: bool) -> String {
        let first = self.factors();
        let term = self.term(&first);
        match self.random.usize(..if is_monomial { 5 } else { 9 }) {
            0..=3 => term,
            4 if term.contains('^') => term + &self.either(&["*y^2"], &["*xy^2"]),
            4 => format!(
                "{term}{}",
                self.either(&["*y^2", "*z"], &["^2", "y^2", "*z^2"])
            ),
            // The two are one generator or two, as the coefficients are read.
            5 => self.either(
                &[
                    "2*x^2-x*x/2, x^3",
                    "1/2*x^2-x^2/2",
                    "(2*x)^2-4*x^2",
                    "-x^2+x^2",
                    "7*x*y",
                    "x^2/2*2-x^2",
                ],
                &[
                    "2x^2-4x2",
                    "2x^2-2x2",
                    "1/2x2-x2/2",
                    "-x^2+x2",
                    "7xy",
                    "3xy^2-9x2y2",
                    "1/2x^2-1/4x2",
                    "2*x^2-2x2",
                ],
            ),
            _ => {
                let weights = self.weights.clone();
                let degree = |factors: &[usize]| factors.iter().map(|&v| weights[v]).sum::<usize>();
                let other = (0..40)
                    .map(|_| self.factors())
                    .find(|m| degree(m) == degree(&first));
                let (gap, sign) = (self.gap(), self.pick(&["+", " - ", " + "]));
                format!("{term}{gap}{sign}{}", self.term(&other.unwrap_or(first)))
            }
        }
    }

    fn generators(&mut self, is_monomial: bool) -> String {
        let mut list = self.generator(is_monomial);
        for _ in 0..self.random.usize(..3) {
            list += &format!(
                "{},{}{}",
                self.gap(),
                self.gap(),
                self.generator(is_monomial)
            );
        }
        list
    }

    fn ideal(&mut self) -> String {
        let plain = self.random.bool();
        let shape = match plain {
            true => self.either(
                &["ideal(@)", "ideal {@}", "ideal (@)", "ideal matrix {{@}}"],
                &["@", "@", "ideal(@)"],
            ),
            false => self.either(
                &[
                    "# + #",
                    "# * #",
                    "(#)^2",
                    "# : #",
                    "# + # * #",
                    "# + # : #",
                    "# : # * #",
                    "intersect(#, #)",
                    "quotient(#, #)",
                    "saturate(#, #)",
                    "monomialIdeal(@)",
                    "ideal\"x2y,wz3\" + #",
                    "(ideal vars R)^2 * #",
                ],
                &[
                    "# + #",
                    "# * #",
                    "#^2",
                    "# + # * #",
                    "intersect(#, #)",
                    "quotient(#, #)",
                    "maxideal(3) + #",
                    "#, @",
                    "x * #",
                    "(@)",
                    "std(#)",
                ],
            ),
        };
        let shape = shape.replace('#', "ideal(@)");
        let text: String = shape
            .chars()
            .map(|c| match c {
                '@' => self.generators(!plain),
                _ => c.into(),
            })
            .collect();
        let statement = self.either(
            &["I = @", "I = @;", "I = @ -- + ideal(x)"],
            &["ideal I = @;", "ideal I=@; // , x"],
        );
        statement.replace('@', &text)
    }
}

/// The first values and the numerator, from a line `weights; exponent coefficient ...`.
fn their_series(line: &str) -> Option<(Vec<i64>, BTreeMap<usize, i64>)> {
    let (weights, terms) = line.split_once(';')?;
    let numbers = |text: &str| {
        text.split_whitespace()
            .map(|word| word.parse::<i64>().unwrap())
            .collect_vec()
    };
    let terms = numbers(terms)
        .into_iter()
        .tuples()
        .filter(|&(_, coefficient)| coefficient != 0);
    let numerator: BTreeMap<usize, i64> =
        terms.map(|(exponent, c)| (exponent as usize, c)).collect();
    let mut values = (0..=LAST_DEGREE)
        .map(|d| *numerator.get(&d).unwrap_or(&0))
        .collect_vec();
    for weight in numbers(weights).into_iter().map(|weight| weight as usize) {
        (weight..=LAST_DEGREE).for_each(|degree| values[degree] += values[degree - weight]);
    }
    Some((values, numerator))
}

/// `None` if the text is refused.
fn our_series(ring: &str, ideal: &str) -> Option<(Vec<i64>, BTreeMap<usize, i64>)> {
    let [ring, ideal] = [ring, ideal].map(|text| text.replace('\n', "\n  "));
    let file =
        format!("ring: |\n  {ring}\nideal: |\n  {ideal}\nmethods: []\ndegrees: {LAST_DEGREE}\n");
    let json = Sheet::read("pasted.yaml", file).and_then(|sheet| sheet.solve()?.json());
    let json = json
        .inspect_err(|error| assert!(error.is_refusal(), "{error}"))
        .ok()?;
    let problem = &serde_json::from_str::<Value>(&json).unwrap()["problems"][0];
    let number = |value: &Value| value.as_str().unwrap().parse::<i64>().unwrap();
    let terms = problem["numerator"].as_object().unwrap().iter();
    Some((
        problem["values"]
            .as_array()
            .unwrap()
            .iter()
            .map(number)
            .collect(),
        terms
            .map(|(exponent, c)| (exponent.parse().unwrap(), number(c)))
            .collect(),
    ))
}

/// `evaluate` gives a line for each ring and ideal: their series, or a word if they have none.
fn compare(language: Language, evaluate: impl Fn(&[(String, String)]) -> String) {
    let mut writer = Writer {
        language,
        random: Rng::with_seed(1),
        weights: Vec::new(),
    };
    let cases = (0..CASES)
        .map(|_| (writer.ring(), writer.ideal()))
        .collect_vec();
    let printed = evaluate(&cases);
    assert_eq!(printed.lines().count(), CASES, "{printed}");
    let (mut accepted, mut differences) = (0, Vec::new());
    for ((ring, ideal), line) in cases.iter().zip(printed.lines()) {
        let Some(ours) = our_series(ring, ideal) else {
            continue;
        };
        accepted += 1;
        if their_series(line).as_ref() != Some(&ours) {
            differences.push(format!(
                "{ring}\n{ideal}\n  theirs: {line}\n  ours: {ours:?}"
            ));
        }
    }
    println!("{accepted} of {CASES} were accepted");
    assert!(differences.is_empty(), "{}", differences.join("\n\n"));
    assert!(accepted >= CASES * 3 / 4);
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_source_is_read_as_it_means_or_refused() {
    const REPORT: &str = r#"
report = (R, I) -> print if not isHomogeneous I then "inhomogeneous" else (
    numbers := join(flatten degrees R, {";"}, flatten apply(listForm poincare comodule I, t -> {t#0#0, t#1}));
    demark(" ", toString \ numbers))
"#;
    compare(Language::Macaulay2, |cases| {
        let calls = cases.iter().map(|(ring, ideal)| {
            format!("(v,w,x,y,z) = (symbol v, symbol w, symbol x, symbol y, symbol z)\n{ring}\n{ideal}\nreport(R, I)\n")
        });
        let folder = Folder::with(&[("all.m2", &format!("{REPORT}{}", calls.format("")))]);
        Run::of(folder.command("M2", "--script all.m2"), "").output()
    });
}

#[test]
#[ignore = "needs Singular"]
fn singular_source_is_read_as_it_means_or_refused() {
    const REPORT: &str = r#"
LIB "ring.lib";
option(noredefine);
proc report(ideal J) {
  intvec weights = ringweights(basering);
  string line; int k;
  for (k = 1; k <= size(weights); k++) { line = line + string(weights[k]) + " "; }
  line = line + ";";
  def series = hilb(std(J), 1, weights);
  for (k = 1; k <= size(series); k++) { line = line + " " + string(k - 1) + " " + string(series[k]); }
  print(line);
}
"#;
    compare(Language::Singular, |cases| {
        let calls = cases
            .iter()
            .map(|(ring, ideal)| format!("{ring}\n{ideal}\nreport(I); kill R;\n"));
        let folder = Folder::with(&[("all.sing", &format!("{REPORT}{}quit;\n", calls.format("")))]);
        Run::of(folder.command("Singular", "-q --no-rc all.sing"), "").output()
    });
}
