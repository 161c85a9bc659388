//! The quantities of a problem with parameters, for sentences, cells and other programs.

use itertools::Itertools;
use serde::Serialize;

use super::print::{Printer, by_cases};
use crate::document::notation::{Formula, Typesetter};
use crate::error::Fault;
use crate::parameters::{Case, Letter, Term};
use crate::problem::family::Family;
use crate::problem::{Problem, ValueKind, Wanted};

/// Bare TeX, by cases if they differ in it.
pub fn value(problem: &Problem, family: &Family, wanted: Wanted) -> Result<String, Fault> {
    let printer = Printer {
        typesetter: &Typesetter::new(problem),
        family,
    };
    let one = |case: &Case| {
        let answer = &case.answer;
        Some(match wanted {
            Wanted::At(degree) => printer.term(&answer.value(degree, case.size)),
            Wanted::Kind(ValueKind::Series) => printer.flat(answer.simplest_series()),
            Wanted::Kind(ValueKind::Fraction) => printer.term(answer.simplest_series()),
            Wanted::Kind(ValueKind::Numerator) => printer.term(&answer.numerator(case.size)?),
            Wanted::Kind(ValueKind::Polynomial) => printer.term(&answer.polynomial),
            Wanted::Kind(ValueKind::Dimension) => printer.linear(answer.dimension),
            Wanted::Kind(ValueKind::Degree) => printer.term(&answer.degree),
            Wanted::Kind(ValueKind::Genus) => printer.term(answer.genus.as_ref()?),
            Wanted::Kind(ValueKind::Values) => return None,
        })
    };
    let values: Option<Vec<Formula>> = family.cases.iter().map(one).collect();
    let values = values.ok_or_else(|| {
        family
            .lacks(&format!("`{wanted}`"))
            .at(problem.places.ideal.clone())
    })?;
    let conditions = |case: &Case| {
        case.conditions
            .iter()
            .map(|one| printer.condition(one))
            .join(r" \text{ and } ")
    };
    Ok(match values.iter().all_equal_value() {
        Ok(common) => common.to_string(),
        Err(_) => by_cases(values.into_iter().zip(family.cases.iter().map(conditions))).to_string(),
    })
}

/// The row of one case in a summary.
#[derive(Serialize)]
pub struct Cells {
    conditions: Vec<Formula>,
    dimension: Formula,
    degree: Formula,
    genus: Option<Formula>,
    series: Formula,
    numerator: Option<Formula>,
    polynomial: Formula,
}

impl Cells {
    pub fn all(problem: &Problem, family: &Family) -> Vec<Self> {
        let printer = Printer {
            typesetter: &Typesetter::new(problem),
            family,
        };
        let flat = |term: &Term| printer.flat(term);
        let cells = |case: &Case| Self {
            conditions: family
                .assumed
                .iter()
                .chain(&case.conditions)
                .map(|one| printer.condition(one))
                .collect(),
            dimension: printer.linear(case.answer.dimension),
            degree: flat(&case.answer.degree),
            genus: case.answer.genus.as_ref().map(flat),
            series: flat(case.answer.simplest_series()),
            numerator: case.answer.numerator(case.size).as_ref().map(flat),
            polynomial: flat(&case.answer.polynomial),
        };
        family.cases.iter().map(cells).collect()
    }
}

/// What a formula for other programs calls each letter. No two have the same name.
pub fn identifier<'a>(
    problem: &Problem,
    family: &'a Family,
) -> impl Fn(Letter) -> String + use<'a> {
    let symbols = Typesetter::new(problem).symbols;
    let mut taken = family
        .parameters
        .iter()
        .map(|one| one.name.clone())
        .collect_vec();
    let own = [
        (symbols.degree, "d"),
        (symbols.series_variable, "t"),
        (symbols.second_index, "j"),
    ];
    let [degree, series, index] = own.map(|(symbol, usual)| {
        let letter = match symbol {
            Formula::Name(name) => name.letter().trim_start_matches('\\').to_owned(),
            _ => String::new(),
        };
        let candidates = [letter]
            .into_iter()
            .chain((0..).map(|count| usual.repeat(count + 1)));
        let is_free = |name: &String| {
            !name.is_empty()
                && name.bytes().all(|byte| byte.is_ascii_alphabetic())
                && !taken.contains(name)
        };
        let name = candidates.into_iter().find(is_free).unwrap_or_default();
        taken.push(name.clone());
        name
    });
    move |letter| match letter {
        Letter::Degree => degree.clone(),
        Letter::Series => series.clone(),
        Letter::Index(0) => index.clone(),
        Letter::Index(depth) => format!("{index}{depth}"),
        Letter::Parameter(p) => family.parameters[p].name.clone(),
    }
}
