//! From what a problem gives to a monomial ideal that can be counted.

use crate::algebra::{Control, Evaluation, Ideal, MOST_NON_FACES, NonFacesError, Stopped};
use crate::error::{Error, Fault};
use crate::groebner::{Goal, Groebner, toward};
use crate::input::Budget;
use crate::problem::{Given, Problem};
use crate::reductions;

/// Does the operations on ideals of each problem that has any. They share one budget, which bounds
/// the memory of a whole sheet.
pub fn evaluations(
    problems: &[Problem],
    control: &Control,
) -> Result<Vec<Option<Evaluation>>, Error> {
    let (mut budget, mut evaluations, mut faults) = (Budget::default(), Vec::new(), Vec::new());
    for problem in problems {
        let Given::Expression(expression) = &problem.given else {
            evaluations.push(None);
            continue;
        };
        match budget.evaluate(expression, control) {
            Ok(evaluation) => evaluations.push(Some(evaluation)),
            // Problems that share their ideal share its fault.
            Err(fault) if faults.contains(&fault) => {}
            Err(fault) => faults.push(fault),
        }
        control.advance(0)?;
        if budget.is_spent() && !faults.is_empty() {
            break;
        }
    }
    if faults.is_empty() {
        Ok(evaluations)
    } else {
        Err(Error::refused(faults))
    }
}

/// The monomial ideal whose quotient has the Hilbert function that is asked for. `known` is the Gröbner
/// basis, if a reduction has found it.
pub fn counted_ideal(
    problem: &Problem,
    evaluation: Option<&Evaluation>,
    known: Option<Groebner>,
    goal: Goal,
    control: &Control,
) -> Result<(Ideal, Option<Groebner>), Error> {
    let past_limit = |cause: String, help: &str| {
        Error::from(
            Fault::new(cause)
                .help(help)
                .at(problem.places.ideal.clone()),
        )
    };
    Ok(match &problem.given {
        Given::Monomials { generators, .. } => (Ideal::new(generators.clone()), None),
        Given::Expression(_) => {
            let evaluation = evaluation.expect("each expression has been evaluated");
            (evaluation.value.clone(), None)
        }
        Given::Complex(complex) => match complex.non_faces(control) {
            Ok(ideal) => (ideal, None),
            Err(NonFacesError::Stopped) => return Err(Stopped.into()),
            Err(NonFacesError::TooMany) => {
                return Err(past_limit(
                    format!(
                        "this complex has more minimal non-faces than the limit of {MOST_NON_FACES}"
                    ),
                    "use a complex on fewer vertices",
                ));
            }
        },
        Given::Polynomials(generators) => {
            let (order, weights) = (problem.term_order, &problem.weights);
            let basis = known.map_or_else(
                || toward(goal, generators, problem.field, order, weights, control),
                Ok,
            );
            let basis = basis.map_err(|error| reductions::refusal(error, problem))?;
            (basis.initial_ideal(), Some(basis))
        }
    })
}
