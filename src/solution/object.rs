//! Solves a problem that gives an object: reduces it, and solves the ordinary problem that comes of it.

use super::solver::{disagreement, solve};
use super::{Need, Solution};
use crate::algebra::Control;
use crate::error::Error;
use crate::groebner::Goal;
use crate::problem::{Object, Problem, Style};
use crate::reductions::Reduction;

pub struct Reduced {
    /// The problem with its ideal. Without methods it is short, since it then goes by a route.
    pub problem: Problem,
    /// The style that was asked for.
    pub style: Style,
    pub trace: Reduction,
}

pub fn solve_object(
    object: &Object,
    problem: &Problem,
    need: Need,
    control: &Control,
) -> Result<Solution, Error> {
    let trace = Reduction::new(object, problem, control)?;
    let by_route = problem.methods.is_none();
    let ordinary = Problem {
        given: trace.given(),
        style: if by_route {
            Style::Short
        } else {
            problem.style
        },
        ..problem.clone()
    };
    let need = match need {
        Need::Working if by_route && trace.concludes() => Need::Result,
        _ => need,
    };
    let mut solution = solve(
        &ordinary,
        None,
        trace.groebner(),
        need,
        Goal::Basis,
        control,
    )?;
    if !trace.agrees_with(&solution.series, control)? {
        return Err(disagreement(problem, object.name()));
    }
    solution.reduced = Some(Box::new(Reduced {
        problem: ordinary,
        style: problem.style,
        trace,
    }));
    Ok(solution)
}
