//! Counts each monomial of the ideal under the first generator that divides it.

use super::quotient::{Quotient, Solver, Step};
use super::{Halt, RECURSION_GENERATORS};
use crate::algebra::{Control, Ideal, Series, Weight};

pub struct Syzygy {
    pub steps: Vec<Step>,
    pub quotients: Vec<Quotient>,
    /// The series of the ring, less those of the steps.
    pub series: Series,
}

impl Syzygy {
    pub fn new(ideal: &Ideal, weights: &[Weight], control: &Control) -> Result<Self, Halt> {
        RECURSION_GENERATORS.check(ideal.generators().len())?;
        let variables: Vec<usize> = (0..weights.len()).collect();
        let mut solver = Solver::new(weights, control);
        let (steps, series) = solver.decompose(&variables, ideal.generators())?;
        Ok(Self {
            steps,
            quotients: solver.quotients,
            series,
        })
    }
}
