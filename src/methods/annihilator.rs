//! The Hilbert function table: one row a variable, each from the last by an exact sequence.

use super::quotient::{Quotient, Solver, Step};
use super::{Halt, Limit, Outcome, RECURSION_GENERATORS, Task, Work};
use crate::algebra::{Degree, Monomial, Numerator, Series};

const VARIABLES: Limit = Limit::new(100, "variables");

pub struct Annihilator {
    /// The generators by their last variable, then by its power.
    pub generators: Vec<Monomial>,
    pub rows: Vec<Row>,
    pub quotients: Vec<Quotient>,
    /// The series of `M_0`, which is the field, or zero for the unit ideal.
    start: Series,
}

/// The ring `M_a` of the first `a` variables, modulo the generators that use no others.
pub struct Row {
    /// How many of the sorted generators lie in this ring.
    pub generators: usize,
    /// One for each generator `p` that ends in this variable, shifted by the degree of `p/x_a`.
    pub summands: Vec<Step>,
    /// The series of `(0 : x_a)`.
    pub annihilator: Series,
    pub series: Series,
}

impl Work for Annihilator {
    fn work(task: &Task) -> Result<Self, Halt> {
        let (ideal, weights) = (task.ideal, task.weights);
        RECURSION_GENERATORS.check(ideal.generators().len())?;
        VARIABLES.check(weights.len())?;
        let mut generators = ideal.generators().to_vec();
        generators.sort_by_key(Monomial::last_power);
        let start = Series::new(
            if ideal.is_unit() {
                Numerator::zero()
            } else {
                Numerator::one()
            },
            &[],
        );

        let mut solver = Solver::new(weights, task.control);
        let mut rows: Vec<Row> = Vec::new();
        for (variable, &weight) in weights.iter().enumerate() {
            let earlier: Vec<usize> = (0..variable).collect();
            let ending_before =
                |end| generators.partition_point(|p| p.last_power() < Some((end, 0)));
            let mut summands = Vec::new();
            for j in ending_before(variable)..ending_before(variable + 1) {
                let mut step = solver.step(&earlier, &generators[..j], &generators[j])?;
                step.shift -= Degree::from(weight);
                summands.push(step);
            }
            let annihilator = solver.sum(&earlier, &summands)?;
            // The exact sequence gives (1 - t^w) M_a = M_(a-1) - t^w (0 : x_a).
            let above = rows.last().map_or(&start, |row| &row.series);
            let numerator = &above.numerator - &annihilator.shifted(weight.into());
            rows.push(Row {
                generators: ending_before(variable + 1),
                summands,
                annihilator: Series::new(annihilator, &weights[..variable]),
                series: Series::new(numerator, &weights[..=variable]),
            });
        }
        Ok(Self {
            generators,
            rows,
            quotients: solver.quotients,
            start,
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.series(self.rows.len()).numerator.clone())
    }
}

impl Annihilator {
    /// The series of the ring of the first `variables` variables.
    pub fn series(&self, variables: usize) -> &Series {
        variables
            .checked_sub(1)
            .map_or(&self.start, |row| &self.rows[row].series)
    }
}
