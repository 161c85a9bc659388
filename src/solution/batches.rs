//! Solves the problems of a sheet a batch at a time, side by side.

use itertools::Itertools;

use super::{Need, Solution, family, reduction, solve_one};
use crate::algebra::{Control, Evaluation, threads};
use crate::error::Error;
use crate::groebner::Goal;
use crate::problem::{Problem, Quantity, Sheet};

/// So many solutions are in memory at once.
const BATCH: usize = 128;

/// What an output takes from the solutions.
#[derive(Clone, Copy)]
pub struct Demand {
    pub need: Need,
    /// Whether it may show a Gröbner basis or an initial ideal even without any working, as JSON does.
    pub shows_ideal: bool,
}

pub struct Solved<'a> {
    problem: &'a Problem,
    /// `None` if nothing was needed. A problem with parameters has its formulas already, and is only checked.
    solution: Option<Solution>,
}

impl Solved<'_> {
    /// A solved problem that gives an object comes with its ideal.
    pub fn parts(&self) -> (&Problem, Option<&Solution>) {
        let solution = self.solution.as_ref();
        let reduced = solution.and_then(|solution| solution.reduced.as_ref());
        (
            reduced.map_or(self.problem, |reduced| &reduced.problem),
            solution,
        )
    }
}

impl Demand {
    fn goal(self, problem: &Problem) -> Goal {
        let has_working = match self.need {
            Need::Nothing | Need::Answer | Need::Result => false,
            Need::Working => problem.methods != Some(Vec::new()) || problem.figures.is_some(),
            Need::Method(_) | Need::Betti => true,
        };
        let asks_more = problem.asks(Quantity::Basis) || problem.asks(Quantity::Betti);
        match self.shows_ideal || has_working || asks_more {
            true => Goal::Basis,
            false => Goal::Series,
        }
    }

    fn solve(
        self,
        problem: &Problem,
        evaluation: Option<Evaluation>,
        control: &Control,
    ) -> Result<Option<Solution>, Error> {
        match (&problem.family, self.need) {
            (_, Need::Nothing) => Ok(None),
            (Some(given), need) => family::check(given, problem, need, control).map(|()| None),
            (None, need) => {
                solve_one(problem, evaluation, need, self.goal(problem), control).map(Some)
            }
        }
    }
}

/// Hands on each batch until a problem is refused. It then reports the refusals of all problems at once.
pub fn solve_in_batches<'a>(
    sheet: &'a Sheet,
    demand: Demand,
    control: &Control,
    mut take: impl FnMut(Vec<Solved<'a>>) -> Result<(), Error>,
) -> Result<(), Error> {
    let (evaluations, mut faults) = (
        reduction::evaluations(&sheet.problems, control)?,
        Vec::new(),
    );
    for batch in &sheet.problems.iter().zip(evaluations).chunks(BATCH) {
        let solve = |(problem, evaluation)| (problem, demand.solve(problem, evaluation, control));
        let (outcomes, mut solved): (Vec<_>, _) = (threads::map(batch, true, solve), Vec::new());
        for (problem, outcome) in outcomes {
            match outcome {
                Ok(solution) => solved.push(Solved { problem, solution }),
                Err(mut error) if error.is_refusal() && control.advance(0).is_ok() => {
                    // Problems may share the key at which a fault points.
                    for fault in error.faults.iter_mut().filter(|_| sheet.problems.len() > 1) {
                        fault
                            .cause
                            .insert_str(0, &format!("in problem {}, ", problem.number));
                    }
                    faults.extend(error.faults);
                }
                Err(error) => return Err(error),
            }
        }
        if faults.is_empty() {
            take(solved)?;
        }
    }
    match faults.is_empty() {
        true => Ok(()),
        false => Err(Error::refused(faults)),
    }
}
