//! Counts each monomial of the ideal under the first generator that divides it.

use super::quotient::{Quotient, Solver, Step};
use super::{Halt, Outcome, RECURSION_GENERATORS, Task, Work};
use crate::algebra::Series;

pub struct Syzygy {
    pub steps: Vec<Step>,
    pub quotients: Vec<Quotient>,
    /// The series of the ring, less those of the steps.
    pub series: Series,
}

impl Work for Syzygy {
    fn work(task: &Task) -> Result<Self, Halt> {
        let generators = task.ideal.generators();
        RECURSION_GENERATORS.check(generators.len())?;
        let variables: Vec<usize> = (0..task.weights.len()).collect();
        let mut solver = Solver::new(task.weights, task.control);
        let (steps, series) = solver.decompose(&variables, generators)?;
        Ok(Self {
            steps,
            quotients: solver.quotients,
            series,
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.series.numerator.clone())
    }
}
