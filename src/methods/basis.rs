//! The standard monomials, listed degree by degree.

use num_bigint::BigInt;

use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Control, Degree, Ideal, Monomial, Weight};

pub const MONOMIALS: Limit = Limit::new(200_000, "monomials in its lists");
pub const DEGREES: Limit = Limit::new(10_001, "degrees in its lists");

pub struct Basis {
    /// The monomials outside the ideal in each degree from 0, largest first in lexicographic order.
    pub levels: Vec<Vec<Monomial>>,
}

impl Work for Basis {
    fn work(task: &Task) -> Result<Self, Halt> {
        let last = (task.last_degree)()?;
        Self::new(task.ideal, task.weights, last, task.control)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Counts(self.counts())
    }
}

impl Basis {
    pub fn new(
        ideal: &Ideal,
        weights: &[Weight],
        last: Degree,
        control: &Control,
    ) -> Result<Self, Halt> {
        DEGREES.check(last as usize + 1)?;
        let mut levels = vec![Vec::new(); last as usize + 1];
        if !ideal.is_unit() {
            levels[0].push(Monomial::one());
        }
        // A divisor of a standard monomial is standard, so each comes from one without its last variable.
        let mut listed = levels[0].len();
        for degree in 0..levels.len() {
            levels[degree].sort_by(|a, b| b.cmp_lex(a));
            for monomial in levels[degree].clone() {
                control.advance(1)?;
                let first = monomial.last_power().map_or(0, |power| power.0);
                for (variable, &weight) in weights.iter().enumerate().skip(first) {
                    let Some(level) = levels.get_mut(degree + weight as usize) else {
                        continue;
                    };
                    let multiple = monomial.checked_mul(&Monomial::power(variable, 1));
                    if let Some(standard) = multiple.filter(|m| !ideal.contains(m)) {
                        level.push(standard);
                        listed += 1;
                    }
                }
                MONOMIALS.check(listed)?;
            }
        }
        Ok(Self { levels })
    }

    /// A basis, in one degree, of the quotient that has only the first `variables` variables.
    pub fn within(&self, variables: usize, degree: Degree) -> impl Iterator<Item = &Monomial> {
        let level = self.levels[degree as usize].iter();
        level.filter(move |monomial| monomial.last_power() < Some((variables, 0)))
    }

    /// A basis, in one degree, of the annihilator of `variable` in the quotient that ends with it.
    pub fn killed_by(&self, variable: usize, degree: Degree, ideal: &Ideal) -> Vec<&Monomial> {
        let killed = ideal.colon(&Monomial::power(variable, 1));
        self.within(variable + 1, degree)
            .filter(|monomial| killed.contains(monomial))
            .collect()
    }

    /// The Hilbert function from degree 0.
    pub fn counts(&self) -> Vec<BigInt> {
        self.levels.iter().map(|level| level.len().into()).collect()
    }
}
