//! Holds the formulas of a problem with parameters against the ordinary solver.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::solver::disagreement;
use super::{Need, Solution, reduction, solve_one};
use crate::algebra::{Control, Degree, Series, threads};
use crate::error::Error;
use crate::groebner::Goal;
use crate::parameters::{Case, Letter, Point, Term, Values};
use crate::problem::family::Family;
use crate::problem::{Method, Named, Problem, Quantity};

/// The function is compared in so many degrees from 0 on, and on both sides of each term of the numerator.
const LOW_DEGREES: Degree = 4;

pub fn check(
    family: &Family,
    problem: &Problem,
    need: Need,
    control: &Control,
) -> Result<(), Error> {
    let places = &problem.places;
    let mut methods = problem
        .methods
        .iter()
        .flatten()
        .filter(|_| need == Need::Working);
    if let Some(method) = methods.find(|&&method| method != Method::Lattice) {
        return Err(family
            .lacks(&format!("the method `{}`", method.name()))
            .at(places.methods.clone())
            .into());
    } else if let Some(quantity) = [Quantity::Basis, Quantity::Betti]
        .into_iter()
        .find(|&one| problem.asks(one))
    {
        return Err(family
            .lacks(&format!("`{}`", quantity.name()))
            .at(places.find.clone())
            .into());
    }
    let by_case = family.samples.chunk_by(|a, b| a.case == b.case);
    let outcomes: Vec<_> = threads::map(by_case, true, |samples| {
        let case = &family.cases[samples[0].case];
        let functions = Functions::of(case);
        for sample in samples {
            control.advance(1)?;
            let ordinary = Problem {
                find: None,
                ..sample.problem.clone()
            };
            let evaluation =
                reduction::evaluations(std::slice::from_ref(&ordinary), control)?.remove(0);
            let solution = solve_one(&ordinary, evaluation, Need::Answer, Goal::Series, control)?;
            if !agrees(case, &functions, sample.point, &solution) {
                return Err(disagreement(problem, "parameters"));
            }
        }
        Ok(())
    });
    outcomes.into_iter().collect()
}

/// The Hilbert functions of a case.
struct Functions {
    /// Each of the ways in which it may be printed.
    of_quotient: Vec<Term>,
    of_ideal: Term,
}

impl Functions {
    fn of(Case { answer, size, .. }: &Case) -> Self {
        let degree = Letter::Degree.into();
        let sum = answer.sum.iter().map(|sum| sum.function(&degree));
        let ways = sum.chain([answer.function(&degree, *size)]);
        Self {
            of_quotient: ways.dedup().collect(),
            of_ideal: answer.function_of_ideal(*size),
        }
    }
}

fn agrees(case: &Case, functions: &Functions, parameters: Point, solution: &Solution) -> bool {
    let (answer, series) = (&case.answer, &solution.series);
    // At 2 the denominator is a sign, and the numerator an integer.
    let at = |term: &Term, degree: Degree| {
        let (degree, series) = (degree.into(), 2.into());
        term.value(&Values {
            parameters,
            degree,
            series,
            indices: Vec::new(),
        })
    };
    let value = |series: &Series, degree: Degree| {
        BigRational::from(series.values(&(degree..=degree)).remove(0))
    };
    let terms = series.numerator.terms();
    let at_two: BigInt = terms
        .iter()
        .map(|(exponent, coefficient)| coefficient << exponent)
        .sum();
    let at_two = BigRational::from(at_two) * (-BigRational::one()).pow(series.weights.len() as i32);

    let ring = Series::free(&series.weights);
    let edges = terms
        .iter()
        .rev()
        .take(LOW_DEGREES as usize)
        .flat_map(|term| [term.0.saturating_sub(1), term.0]);
    let counts = (0..LOW_DEGREES).chain(edges).unique().all(|d| {
        let counted = value(series, d);
        at(&functions.of_ideal, d) == value(&ring, d) - &counted
            && (functions.of_quotient.iter()).all(|one| at(one, d) == counted)
    });

    let from = at(&answer.from, 0).to_u64().unwrap_or(0);
    let dimension = solution.dimension();
    counts
        && answer.dimension.at(&parameters) == dimension.into()
        && at(&answer.degree, 0) == solution.degree()
        && answer
            .reduced
            .iter()
            .chain([&answer.series])
            .all(|form| at(form, 0) == at_two)
        && from >= series.regular_from()
        && (from..=from + dimension.clamp(0, 6) as Degree)
            .all(|d| at(&answer.polynomial, d) == value(series, d))
        && solution.genus().is_none_or(|genus| {
            answer
                .genus
                .as_ref()
                .is_some_and(|term| at(term, 0) == genus.into())
        })
}
