//! The standard monomials, listed degree by degree and then described in all degrees.

use num_bigint::BigInt;

use super::routes::{Route, finite::Finite, stanley::Stanley};
use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Control, Degree, Ideal, Monomial, Numerator, Weight};

pub const MONOMIALS: Limit = Limit::new(200_000, "monomials in its lists");
pub const DEGREES: Limit = Limit::new(10_001, "degrees in its lists");

/// The most monomials and degrees of a basis that is listed to its end.
const WHOLE_MONOMIALS: usize = 500;
const WHOLE_DEGREES: usize = 30;

/// The most parts of a decomposition.
pub(super) const PARTS: usize = 60;

pub struct Basis {
    /// The monomials outside the ideal in each degree from 0, largest first in lexicographic order.
    pub levels: Vec<Vec<Monomial>>,
    /// The whole basis, as a list or a Stanley decomposition, unless both are too long.
    pub whole: Option<Route>,
    numerator: Option<Numerator>,
}

impl Work for Basis {
    fn work(task: &Task) -> Result<Self, Halt> {
        let last = (task.last_degree)()?;
        let listed = Self::new(task.ideal, task.weights, last, task.control)?;
        let whole = whole(task.ideal, task.weights);
        Ok(Self {
            numerator: whole.as_ref().map(|whole| whole.numerator(task.weights)),
            whole,
            ..listed
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Counts(self.counts(), self.numerator.clone())
    }
}

fn whole(ideal: &Ideal, weights: &[Weight]) -> Option<Route> {
    if ideal.is_unit() {
        return Some(Route::Unit);
    }
    let finite = Finite::new(ideal, weights, WHOLE_MONOMIALS);
    (finite.filter(|finite| finite.levels.len() <= WHOLE_DEGREES))
        .map(Route::Finite)
        .or_else(|| {
            Stanley::new(ideal, &Vec::from_iter(0..weights.len()), PARTS).map(Route::Stanley)
        })
}

impl Basis {
    /// The lists alone, up to degree `last`.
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
        Ok(Self {
            levels,
            whole: None,
            numerator: None,
        })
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
