//! What the cases come to. A quantity that is the same in all of them is stated once.

use itertools::Itertools;
use serde::Serialize;

use super::print::Printer;
use crate::document::notation::Formula;
use crate::parameters::{Case, Condition, Letter, Term};
use crate::problem::Quantity;

/// An equation that is wider than this, in points, gets a display of its own.
const INLINE_WIDTH: f64 = 130.0;

#[derive(Clone, Default, PartialEq, Serialize)]
pub struct Statement {
    equation: Formula,
    is_long: bool,
}

impl Statement {
    pub fn new(sides: impl IntoIterator<Item = Formula>) -> Self {
        let equation = Formula::equation(sides);
        let is_long = equation.width() > INLINE_WIDTH;
        Self { equation, is_long }
    }

    pub fn displayed(sides: impl IntoIterator<Item = Formula>) -> Self {
        Self {
            is_long: true,
            ..Self::new(sides)
        }
    }

    fn of(name: Formula, term: &Term, printer: Printer) -> Self {
        let sides = [name, printer.term(term)];
        match term.contains(&|part| matches!(part, Term::Switch(..) | Term::Summation { .. })) {
            true => Self::displayed(sides),
            false => Self::new(sides),
        }
    }
}

/// As a built-up fraction if that fits beside its name, since no line can break in one.
pub fn series(printer: Printer, term: &Term, width: f64) -> Formula {
    let built = printer.term(term);
    if built.width() < width - 90.0 {
        built
    } else {
        printer.flat(term)
    }
}

/// One thing that was asked for.
#[derive(Clone, PartialEq, Serialize)]
struct Claim {
    /// As in `find`, or `value`.
    quantity: &'static str,
    /// `None` for a genus that does not exist.
    statement: Option<Statement>,
    /// What must hold for a genus to exist.
    proviso: Option<Formula>,
    #[serde(skip)]
    has_counts: bool,
}

#[derive(Serialize)]
pub struct Outcome {
    /// It holds if all the conditions of one of these do. Empty if it always holds.
    alternatives: Vec<Vec<Formula>>,
    claims: Vec<Claim>,
    is_zero: bool,
    is_finite: bool,
}

impl Outcome {
    pub fn all(printer: Printer, width: f64) -> Vec<Self> {
        let cases = &printer.family.cases;
        let claims = cases
            .iter()
            .map(|case| claims(printer, case, width))
            .collect_vec();
        let is_common = |claim: &Claim| claims.iter().all(|all| all.contains(claim));
        let is_zero = |case: &Case| case.answer.dimension == (-1).into();
        let is_finite = |case: &Case| case.answer.dimension == 0.into();
        let mut outcomes = vec![Self {
            alternatives: Vec::new(),
            claims: claims[0]
                .iter()
                .filter(|claim| is_common(claim))
                .cloned()
                .collect(),
            is_zero: cases.iter().all(is_zero),
            is_finite: cases.iter().all(is_finite),
        }];
        for (case, claims) in cases.iter().zip(&claims) {
            let own = claims
                .iter()
                .filter(|claim| !is_common(claim))
                .cloned()
                .collect_vec();
            let conditions = case
                .conditions
                .iter()
                .map(|one| printer.condition(one))
                .collect();
            match outcomes[1..]
                .iter_mut()
                .find(|outcome| outcome.claims == own)
            {
                Some(outcome) => {
                    outcome.alternatives.push(conditions);
                    outcome.is_finite &= is_finite(case);
                    outcome.is_zero &= is_zero(case);
                }
                None => outcomes.push(Self {
                    alternatives: vec![conditions],
                    claims: own,
                    is_zero: is_zero(case),
                    is_finite: is_finite(case),
                }),
            }
        }
        outcomes.retain(|outcome| !outcome.claims.is_empty());
        outcomes
    }

    pub fn has_counts(&self) -> bool {
        self.claims.iter().any(|claim| claim.has_counts)
    }
}

fn claims(printer: Printer, case: &Case, width: f64) -> Vec<Claim> {
    let (typesetter, answer) = (printer.typesetter, &case.answer);
    let (problem, symbols) = (typesetter.problem, &typesetter.symbols);
    let claim = |quantity, statement| Claim {
        quantity,
        statement,
        proviso: None,
        has_counts: false,
    };
    let equation = |quantity, name, term: &Term| Claim {
        has_counts: term.is_cut_off(),
        ..claim(quantity, Some(Statement::of(name, term, printer)))
    };
    let bare = |quantity, term: Option<&Term>| {
        claim(
            quantity,
            term.map(|term| Statement::new([printer.term(term)])),
        )
    };
    let mut claims = Vec::new();
    if problem.asks(Quantity::Function) {
        let function = answer.function(&Letter::Degree.into(), case.size);
        claims.push(equation("function", typesetter.asked_function(), &function));
    }
    if problem.asks(Quantity::Ideal) {
        let name = typesetter.asked_value(&symbols.ideal, &symbols.degree);
        claims.push(equation(
            "ideal",
            name,
            &answer.function_of_ideal(case.size),
        ));
    }
    for degree in problem.asked_degrees() {
        let name = typesetter.asked_value(&symbols.module, &Formula::integer(degree));
        claims.push(equation("value", name, &answer.value(degree, case.size)));
    }
    if problem.asks(Quantity::Series) {
        let mut statement = Statement::new([
            typesetter.asked_series(),
            printer.flat(answer.simplest_series()),
        ]);
        if statement.is_long {
            statement = Statement::displayed([
                typesetter.asked_series(),
                series(printer, answer.simplest_series(), width),
            ]);
        }
        claims.push(claim("series", Some(statement)));
    }
    if problem.asks(Quantity::Polynomial) {
        claims.push(equation(
            "polynomial",
            typesetter.polynomial_at(&symbols.degree),
            &answer.polynomial,
        ));
    }
    if problem.asks(Quantity::Dimension) {
        claims.push(bare("dimension", Some(&answer.dimension.into())));
    }
    if problem.asks(Quantity::Degree) {
        claims.push(bare("degree", Some(&answer.degree)));
    }
    if problem.asks(Quantity::Genus) {
        let needed = Condition::all(&case.region.with([answer.dimension - 1]), &case.region);
        claims.push(Claim {
            proviso: needed
                .first()
                .filter(|_| answer.genus.is_some())
                .map(|one| printer.condition(one)),
            ..bare("genus", answer.genus.as_ref())
        });
    }
    claims
}
