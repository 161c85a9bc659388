//! Single quantities, whole and without their names, for the inside of a sentence.

use itertools::Itertools;

use super::cases::Cases;
use super::{periodic, simplest};
use crate::document::notation::{Formula, Typesetter};
use crate::document::scope::Scope;
use crate::error::Fault;
use crate::problem::{Problem, ValueKind, Wanted};
use crate::solution::Solution;

/// Bare TeX, or why the problem has no such quantity.
pub fn value(problem: &Problem, solution: &Solution, wanted: Wanted) -> Result<String, Fault> {
    let kind = match wanted {
        Wanted::Kind(kind) => kind,
        Wanted::At(degree) => return Ok(solution.values_in(&(degree..=degree))?[0].to_string()),
    };
    let scope = &Scope {
        typesetter: &Typesetter::new(problem),
        solution,
        width: f64::INFINITY,
        degrees: solution.degrees.clone(),
        alone: true,
    };
    let series = || {
        let fraction = simplest(scope, solution.affine);
        periodic::forms_of(scope, scope.numerator(&fraction.numerator), &fraction)
    };
    let lacks = |why: &str, help: &str| {
        Fault::new(format!(
            "problem `{}` has no {wanted}: {why}",
            problem.name()
        ))
        .help(help)
    };
    let formula = match kind {
        ValueKind::Series => series()[0].clone(),
        ValueKind::Fraction => series()[1].clone(),
        ValueKind::Numerator => scope.numerator(&solution.series.numerator),
        ValueKind::Polynomial => Cases::new(scope, &scope.symbols.module, &solution.asked_series())
            .polynomial
            .ok_or_else(|| lacks("with these weights its function is a quasi-polynomial", "ask for `series`; `solve --find function` gives the cases"))?,
        ValueKind::Dimension => Formula::integer(solution.dimension()),
        ValueKind::Degree if scope.is_weighted() && solution.dimension() > 0 => {
            return Err(lacks("with weights there are several conventions", "`solve --find degree` gives one, and says which"));
        }
        ValueKind::Degree => Formula::number(solution.degree()),
        ValueKind::Genus => Formula::integer(solution.genus().ok_or_else(|| {
            lacks(
                "that needs a projective scheme that is not empty",
                "give a homogeneous ideal without weights, whose quotient has Krull dimension 1 or more",
            )
        })?),
        ValueKind::Values => return Ok(solution.values().iter().join(", ")),
    };
    Ok(formula.to_string())
}
