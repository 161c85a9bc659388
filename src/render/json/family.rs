//! Writes the formulas of a problem with parameters as plain arithmetic.

use itertools::Itertools;
use num_traits::{One, Signed};
use serde_json::{Map, Value, json};

use crate::document::family::identifier;
use crate::parameters::{Case, Condition, Form, Letter, Multivariate, Relation, Term};
use crate::problem::Problem;
use crate::problem::family::Family;

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

struct Writer<F>(F);

pub fn keys(problem: &Problem, family: &Family, has_answer: bool) -> Map<String, Value> {
    let writer = Writer(identifier(problem, family));
    let variable = |v: &usize| match family.indexed.get(v) {
        Some((stem, index)) => format!(
            "{}_{}",
            stem.name,
            writer.bound(&Term::Expanded((*index).into()), Binding::Atom)
        ),
        None => problem.variables[*v].name.clone(),
    };
    let variables = family.variables.iter().flat_map(|form| match form {
        Form::Run(run, _) => vec![variable(run.start()), "...".into(), variable(run.end())],
        _ => form.variables().iter().map(variable).collect(),
    });
    let mut keys = vec![
        ("variables", variables.collect()),
        (
            "parameters",
            family
                .parameters
                .iter()
                .map(|one| one.name.as_str())
                .collect(),
        ),
        ("assume", writer.conditions(&family.assumed)),
    ];
    if has_answer {
        let symbols =
            json!({"series": writer.0(Letter::Series), "degree": writer.0(Letter::Degree)});
        keys.extend([
            ("symbols", symbols),
            (
                "cases",
                family.cases.iter().map(|case| writer.case(case)).collect(),
            ),
        ]);
    }
    keys.into_iter()
        .map(|(key, value)| (key.into(), value))
        .collect()
}

impl<F: Fn(Letter) -> String> Writer<F> {
    fn case(&self, case: &Case) -> Value {
        let (answer, text) = (&case.answer, |term: &Term| self.term(term).0);
        json!({
            "when": self.conditions(&case.conditions),
            "function": text(&answer.function(&Letter::Degree.into(), case.size)),
            "series": text(&answer.series),
            "dimension": text(&answer.dimension.into()),
            "degree": text(&answer.degree),
            "polynomial": text(&answer.polynomial),
            "polynomial_from": text(&answer.from),
            "genus": answer.genus.as_ref().map(text),
        })
    }

    fn conditions(&self, conditions: &[Condition]) -> Value {
        let condition = |one: &Condition| {
            let sign = match one.relation {
                Relation::Less => "<",
                Relation::AtMost => "<=",
                Relation::Equal => "==",
                Relation::AtLeast => ">=",
                Relation::Greater => ">",
            };
            format!("{} {sign} {}", self.plain(one.left), self.plain(one.right))
        };
        conditions.iter().map(condition).collect()
    }

    fn plain(&self, value: impl Into<Multivariate>) -> String {
        self.expanded(&value.into()).0
    }

    fn expanded(&self, value: &Multivariate) -> (String, Binding) {
        let mut binding = Binding::Atom;
        let terms = value.terms().into_iter().map(|(letters, coefficient)| {
            let powers = letters
                .iter()
                .dedup_with_count()
                .map(|(count, &letter)| match count {
                    1 => self.0(letter),
                    _ => format!("{}^{count}", self.0(letter)),
                });
            let number = (letters.is_empty() || !coefficient.abs().is_one())
                .then(|| coefficient.abs().to_string());
            if letters.len() + usize::from(number.is_some()) > 1 || !coefficient.is_integer() {
                binding = Binding::Product;
            }
            let sign = if coefficient.is_negative() { "-" } else { "" };
            format!("{sign}{}", number.into_iter().chain(powers).join("*"))
        });
        match &terms.collect_vec()[..] {
            [] => ("0".into(), binding),
            [only] if !only.starts_with('-') => (only.clone(), binding),
            terms => (sum(terms), Binding::Sum),
        }
    }

    fn bound(&self, term: &Term, least: Binding) -> String {
        match self.term(term) {
            (text, binding) if binding < least => format!("({text})"),
            (text, _) => text,
        }
    }

    fn term(&self, term: &Term) -> (String, Binding) {
        let call = |name: &str, arguments: &[String]| {
            (format!("{name}({})", arguments.join(",")), Binding::Atom)
        };
        match term {
            Term::Expanded(value) => self.expanded(value),
            Term::Negative(inner) => (
                format!("-{}", self.bound(inner, Binding::Product)),
                Binding::Sum,
            ),
            Term::Sum(terms) => (
                sum(&terms.iter().map(|term| self.term(term).0).collect_vec()),
                Binding::Sum,
            ),
            Term::Product(factors) => (
                factors
                    .iter()
                    .map(|one| self.bound(one, Binding::Product))
                    .join("*"),
                Binding::Product,
            ),
            Term::Quotient(parts) => {
                let (above, below) = (
                    self.bound(&parts[0], Binding::Product),
                    self.bound(&parts[1], Binding::Power),
                );
                (format!("{above}/{below}"), Binding::Product)
            }
            Term::Power(base, exponent) => {
                let [base, exponent] = [base, &Term::Expanded(exponent.clone())]
                    .map(|part| self.bound(part, Binding::Atom));
                (format!("{base}^{exponent}"), Binding::Power)
            }
            Term::Binomial(top, bottom) => call(
                "binomial",
                &[top, bottom].map(|part| self.plain(part.clone())),
            ),
            // Turned over, its bottom is negative just where it has to vanish.
            Term::Count(top, bottom) => call(
                "binomial",
                &[top.clone(), top.clone() - bottom.clone()].map(|part| self.plain(part)),
            ),
            Term::Greatest(forms) => call(
                "max",
                &forms.iter().map(|&form| self.plain(form)).collect_vec(),
            ),
            Term::Geometric(count) => self.term(&Term::one_less(*count).over(Term::one_less(1))),
            Term::Summation { depth, last, body } => call(
                "sum",
                &[
                    self.0(Letter::Index(*depth)),
                    "0".into(),
                    self.plain(*last),
                    self.term(body).0,
                ],
            ),
            Term::Switch(degree, bound, parts) => {
                let gaps = [
                    Multivariate::from(*bound) - degree.clone(),
                    degree.clone() - *bound + 1,
                ];
                let parts = parts.iter().zip(gaps).filter(|part| !part.0.is(0));
                let terms = parts.map(|(value, gap)| {
                    format!(
                        "{}*max(0,min(1,{}))",
                        self.bound(value, Binding::Product),
                        self.plain(gap)
                    )
                });
                (sum(&terms.collect_vec()), Binding::Sum)
            }
        }
    }
}

fn sum(terms: &[String]) -> String {
    terms.join("+").replace("+-", "-")
}
