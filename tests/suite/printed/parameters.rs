//! Numbers are put into the formulas of problems with parameters.

use hilbertex::{Sheet, Show};
use itertools::Itertools;
use proptest::prelude::*;
use serde_json::Value;

use super::counts::Counts;
use super::evaluate::{Meanings, Number, Scope, binomial, integer, number};
use super::tokens::{Token, split, tokens};
use crate::random::runner;

/// The functions that the formulas of the JSON call.
struct Calls;

impl Meanings for Calls {
    fn function(&self, _: &[Token], _: i64, _: bool) -> Option<Number> {
        None
    }

    fn series(&self, _: &[Token], _: &Number) -> Option<Number> {
        None
    }

    fn call(&self, _: &str, _: &Number) -> Option<Number> {
        None
    }
}

fn scope<'a>(values: impl IntoIterator<Item = (&'a str, i64)>) -> Scope<'static> {
    let letters = values.into_iter().map(|(name, v)| (name.into(), number(v)));
    Scope {
        meanings: &Calls,
        letters: letters.collect(),
        polynomial: false,
    }
}

/// The TeX for a formula or a condition of the JSON.
fn as_tex(formula: &str) -> String {
    let Some(open) = formula.find('(') else {
        let signs = [
            ("*", r"\cdot "),
            ("<=", r"\le "),
            (">=", r"\ge "),
            ("==", "="),
        ];
        return (signs.iter()).fold(formula.into(), |text, (sign, tex)| text.replace(sign, tex));
    };
    let (mut depth, mut start, mut arguments) = (0, open + 1, Vec::new());
    for (position, sign) in formula.char_indices().skip(open) {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        if depth == 0 || depth == 1 && sign == ',' {
            arguments.push(as_tex(&formula[start..position]));
            start = position + 1;
        }
        if depth == 0 {
            break;
        }
    }
    let before = formula[..open].trim_end_matches(char::is_alphabetic);
    let call = match (&formula[before.len()..open], &arguments[..]) {
        ("", [inside]) => format!("({inside})"),
        ("binomial", [top, bottom]) => format!(r"\binom{{{top}}}{{{bottom}}}"),
        ("max", [a, b]) => format!(r"\max({a},{b})"),
        ("min", [a, b]) => format!(r"(-\max(-({a}),-({b})))"),
        ("sum", [j, first, last, body]) => format!(r"(\sum_{{{j}={first}}}^{{{last}}} {body})"),
        _ => panic!("an unknown call in {formula}"),
    };
    as_tex(before) + &call + &as_tex(&formula[start..])
}

/// Holds the JSON of a problem against the answer at one choice of values.
pub fn json_holds(got: &Value, wanted: &Value) {
    let at = wanted["at"].as_object().unwrap().iter();
    let mut scope = scope(at.map(|(name, value)| (name.as_str(), value.as_i64().unwrap())));
    scope.polynomial = true;
    let read = |formula: &Value| tokens(&as_tex(formula.as_str().unwrap()));
    let holds = |case: &&Value| {
        let mut conditions = case["when"].as_array().unwrap().iter();
        conditions.all(|condition| scope.holds(&read(condition)).unwrap())
    };
    let cases = got["cases"].as_array().unwrap().iter();
    let case = cases.filter(holds).exactly_one().ok().unwrap();
    let value = |key: &str, symbol: &str, at: i64| {
        let scope = scope.with(got["symbols"][symbol].as_str().unwrap(), number(at));
        scope.value(&read(&case[key])).unwrap()
    };
    let parsed = |text: &Value| text.as_str().unwrap().parse::<Number>().unwrap();
    let dimension = wanted["dimension"].as_i64().unwrap();
    assert_eq!(value("dimension", "degree", 0), number(dimension), "{case}");
    assert_eq!(value("degree", "degree", 0), parsed(&wanted["degree"]));
    let terms = wanted["reduced_numerator"].as_object().unwrap().iter();
    let numerator: Number = terms
        .map(|(e, c)| parsed(c) * number(101).pow(e.parse().unwrap()))
        .sum();
    let series = numerator / number(-100).pow(dimension as i32);
    assert_eq!(value("series", "series", 101), series, "{case}");
    let from = integer(&value("polynomial_from", "degree", 0))
        .unwrap()
        .max(0);
    assert!(from >= wanted["polynomial_from"].as_i64().unwrap());
    for d in from..=from + dimension {
        let terms = wanted["polynomial"].as_array().unwrap().iter().zip(0..);
        let sum: Number = terms.map(|(c, i)| parsed(c) * number(d).pow(i)).sum();
        assert_eq!(value("polynomial", "degree", d), sum, "{case}");
    }
}

/// The formulas of the printed result that apply at some values, each with the words before it.
fn applying(answer: &str, scope: &Scope) -> Vec<(String, Vec<Token>)> {
    let text = answer.split_once("**Answer.**").unwrap().1;
    let text = text.split_whitespace().join(" ").replace("$$", "$");
    let mut found = Vec::new();
    for (position, part) in text.split(" If ").enumerate() {
        let (conditions, claims) = match position {
            0 => ("", part),
            _ => part.split_once(", then ").unwrap(),
        };
        let all_hold = |alternative: &str| {
            let mut formulas = alternative.split('$').skip(1).step_by(2);
            formulas.all(|condition| scope.holds(&tokens(condition)).unwrap())
        };
        if conditions.split(", or if ").any(all_hold) {
            let pairs = claims.split('$').tuples();
            found.extend(pairs.map(|(words, tex)| (words.to_owned(), tokens(tex))));
        }
    }
    found
}

/// Holds each printed claim against the monomials outside the ideal at these values.
fn hold(answer: &str, values: &[(&str, i64)], generators: &[Vec<u32>], variables: usize) {
    let (scope, counts) = (
        scope(values.iter().copied()),
        Counts::outside(generators, &vec![1; variables]).values,
    );
    let claims = applying(answer, &scope);
    let context = format!("{answer}at {values:?}");
    let claim = |name: &str| {
        let named = claims.iter().filter(|claim| claim.0.contains(name));
        let claim = named.exactly_one().expect(&context);
        *split(&claim.1, &["="]).last().unwrap()
    };
    let at = |formula: &[Token], letter: &str, value: i64, polynomial: bool| {
        let scope = Scope {
            polynomial,
            ..scope.with(letter, number(value))
        };
        scope.value(formula).expect(&context)
    };
    for d in 0..24 {
        let value = at(claim("Hilbert function is"), "d", d, false);
        assert_eq!(value, number(counts[d as usize]), "{context}");
    }
    for d in 100..100 + variables as i64 {
        let value = at(claim("Hilbert polynomial is"), "d", d, true);
        assert_eq!(value, number(counts[d as usize]), "{context}");
    }
    // Differences are taken until the counts end in zeros, which leaves the reduced numerator.
    let (mut reduced, mut dimension) = (counts, 0);
    while reduced[100..].iter().any(|&count| count != 0) {
        let pairs = [0].iter().chain(&reduced).tuple_windows();
        reduced = pairs.map(|(before, count)| count - before).collect();
        dimension += 1;
    }
    let terms = reduced.iter().zip(0..);
    let numerator: Number = terms.map(|(&c, e)| number(c) * number(101).pow(e)).sum();
    let series = at(claim("Hilbert series is"), "t", 101, false);
    assert_eq!(series * number(-100).pow(dimension), numerator, "{context}");
    let degree: i64 = reduced.iter().sum();
    let dimension = if degree == 0 { -1 } else { dimension.into() };
    let [printed_dimension, printed_degree] =
        ["Krull dimension", "the degree"].map(|name| at(claim(name), "d", 0, true));
    assert_eq!(printed_dimension, number(dimension), "{context}");
    assert_eq!(printed_degree, number(degree), "{context}");
}

fn answer(yaml: &str) -> Result<String, hilbertex::Error> {
    Sheet::read("family.yaml", yaml)?
        .solve()?
        .markdown(Show::Answer)
}

#[test]
fn the_printed_formulas_of_random_ideals_count_monomials() {
    const EXPONENTS: [&str; 11] = ["0", "0", "0", "1", "2", "a", "b", "c", "a+1", "2b", "a+c-1"];
    let exponents = prop::collection::vec(prop::sample::select(&EXPONENTS[..]), 3);
    let ideals = prop::collection::vec(exponents, 1..=3);
    let points = prop::collection::vec([1..=6i64, 1..=6, 1..=6], 4);
    let with_cases = std::cell::Cell::new(0);
    let outcome = runner(60).run(&(ideals, points).no_shrink(), |(mut ideal, points)| {
        ideal[0][0] = "a";
        let monomial = |e: &Vec<&str>| format!("x^{{{}}} y^{{{}}} z^{{{}}}", e[0], e[1], e[2]);
        let text = ideal.iter().map(monomial).join(", ");
        let answer = answer(&format!("ring: k[x,y,z]\nideal: {text}\n")).unwrap();
        with_cases.set(with_cases.get() + usize::from(answer.contains("\nIf ")));
        for point in points.into_iter().chain([[1; 3], [2; 3]]) {
            let values = ["a", "b", "c"].into_iter().zip(point).collect_vec();
            let scope = scope(values.iter().copied());
            let exponent = |e: &&str| integer(&scope.value(&tokens(e)).unwrap()).unwrap() as u32;
            let generators = ideal.iter().map(|e| e.iter().map(exponent).collect());
            hold(&answer, &values, &generators.collect_vec(), 3);
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(with_cases.get() >= 15, "{with_cases:?}");
}

#[test]
fn the_printed_formulas_in_n_variables_count_monomials() {
    type Generators = fn(usize, usize) -> Vec<Vec<usize>>;
    // Each generator is the list of its factors.
    let families: [(&str, Generators); 7] = [
        ("0", |_, _| vec![]),
        ("x_1^2, ..., x_n^2", |n, _| {
            (0..n).map(|v| vec![v; 2]).collect()
        }),
        ("x_1^r, ..., x_n^r", |n, r| {
            (0..n).map(|v| vec![v; r]).collect()
        }),
        (r"x_1 \cdots x_n", |n, _| vec![(0..n).collect()]),
        ("x_1 x_2, x_2^r x_3", |_, r| {
            vec![vec![0, 1], [vec![1; r], vec![2]].concat()]
        }),
        ("(x_1, ..., x_n)^r", |n, r| {
            (0..n).combinations_with_replacement(r).collect()
        }),
        ("(x_1, x_2)^r", |_, r| {
            (0..2).combinations_with_replacement(r).collect()
        }),
    ];
    for (ideal, generators) in families {
        let answer = answer(&format!("ring: k[x_1, ..., x_n]\nideal: {ideal}\n")).unwrap();
        for (n, r) in (3..=5).cartesian_product(1..=3) {
            let exponents = |factors: Vec<usize>| {
                let count = |v| factors.iter().filter(|&&factor| factor == v).count() as u32;
                (0..n).map(count).collect()
            };
            let generators = generators(n, r).into_iter().map(exponents).collect_vec();
            hold(&answer, &[("n", n as i64), ("r", r as i64)], &generators, n);
        }
    }
}

#[test]
fn the_genus_of_a_plane_curve_and_of_two_surfaces_is_the_classical_one() {
    let genus = |yaml: &str, values: &[(&str, i64)]| {
        let scope = scope(values.iter().copied());
        let claims = applying(&answer(&format!("{yaml}\nfind: genus")).unwrap(), &scope);
        scope.value(split(&claims[0].1, &["="])[0]).unwrap()
    };
    for (a, b) in (1..=5).cartesian_product(1..=3) {
        let plane = genus("ring: QQ[x,y,z]\nideal: x^d + y^d + z^d", &[("d", a)]);
        assert_eq!(plane, binomial(&number(a - 1), 2));
        let space = genus("ring: P^3\nregular_sequence: [a, b]", &[("a", a), ("b", b)]);
        assert_eq!(space, number(a * b * (a + b - 4) / 2 + 1));
    }
}
