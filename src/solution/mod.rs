//! Runs the methods that were asked for, and holds each against the fast algorithm.

mod batches;
mod betti;
mod choice;
mod degrees;
mod family;
mod object;
mod periodic;
mod reduction;
mod solver;
mod trace;

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::algebra::{self, Control, Degree, Evaluation, Ideal, Numerator, Pole, Series};
use crate::error::{Error, Fault};
use crate::groebner::{Goal, Groebner};
use crate::methods::Limit;
use crate::methods::faces::Faces;
use crate::methods::lattice::Lattice;
use crate::methods::routes::Route;
use crate::methods::routes::finite::Finite;
use crate::problem::{Method, Problem, Sheet, Style};

pub use crate::input::out_of_time;
pub use batches::{Demand, Solved, solve_in_batches};
pub use betti::{Betti, Proof};
pub use object::Reduced;
pub use periodic::Periodic;
pub use trace::Trace;

/// How much of each problem has to be worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Nothing,
    /// The series, and what follows from it.
    Answer,
    /// Also the basis and the Betti numbers, if the problem asks for them.
    Result,
    /// The answer by one method, whichever the problem names.
    Method(Method),
    /// The Betti numbers of the ring itself, or for an affine problem those of its initial ideal.
    Betti,
    /// The answer by the methods of the problem.
    Working,
}

/// The solved problems of a sheet.
pub struct Solutions<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(crate) solved: Vec<Solved<'a>>,
}

pub struct Solution {
    /// The monomial ideal that is counted. Where only the series is shown, it may be any with that series.
    pub ideal: Ideal,
    /// The steps to `ideal`, if the problem gives an expression.
    pub evaluation: Option<Evaluation>,
    pub groebner: Option<Groebner>,
    pub faces: Option<Faces>,
    /// Those of the JSON, and of a table that stands alone.
    pub degrees: RangeInclusive<Degree>,
    /// Those of the tables in a solution, which by default reach a generator.
    pub shown_degrees: RangeInclusive<Degree>,
    pub affine: bool,
    /// The series of the quotient by `ideal`.
    pub series: Series,
    pub pole: Pole,
    /// With weights.
    pub periodic: Option<Periodic>,
    /// The lcms of the generators, if they are few.
    pub expansion: Option<Lattice>,
    pub traces: Vec<Trace>,
    /// Those of the ring itself, if they are asked for or the method `resolution` is worked.
    pub betti: Option<Betti>,
    /// The argument of a short solution, or the one for a basis that is asked for.
    pub route: Option<Route>,
    /// A route that a full solution mentions and does not take.
    pub shortcut: Option<Route>,
    /// The basis of the counted ring, if it is very small.
    pub tiny_basis: Option<Finite>,
    /// The default methods that were too large.
    pub left_out: Vec<(Method, Limit)>,
    /// For a problem that gives an object.
    pub reduced: Option<Box<Reduced>>,
}

impl<'a> Solutions<'a> {
    pub(crate) fn new(sheet: &'a Sheet, demand: Demand, control: &Control) -> Result<Self, Error> {
        let mut solved = Vec::new();
        solve_in_batches(sheet, demand, control, |batch| {
            solved.extend(batch);
            Ok(())
        })?;
        Ok(Self { sheet, solved })
    }

    pub(crate) fn problems(&self) -> impl Iterator<Item = (&Problem, Option<&Solution>)> {
        self.solved.iter().map(Solved::parts)
    }
}

fn solve_one(
    problem: &Problem,
    evaluation: Option<Evaluation>,
    need: Need,
    goal: Goal,
    control: &Control,
) -> Result<Solution, Error> {
    match &problem.object {
        Some(given) => object::solve_object(given, problem, need, control),
        None => solver::solve(problem, evaluation, None, need, goal, control),
    }
}

impl Solution {
    /// The style that was asked for.
    pub fn style(&self, problem: &Problem) -> Style {
        (self.reduced.as_ref()).map_or(problem.style, |reduced| reduced.style)
    }

    /// The Krull dimension, which is -1 for the zero ring.
    pub fn dimension(&self) -> i64 {
        if self.ideal.is_unit() {
            -1
        } else {
            self.pole.order() as i64
        }
    }

    /// The series of the function that was asked for: with `affine`, of the running sums.
    pub fn asked_series(&self) -> Series {
        asked(self.series.clone(), self.affine)
    }

    pub fn asked_pole(&self) -> Pole {
        if self.affine {
            Pole::of(&self.asked_series())
        } else {
            self.pole.clone()
        }
    }

    pub fn values(&self) -> Vec<BigInt> {
        self.asked_series().values(&self.degrees)
    }

    /// The values in any degrees, which need not be those of the problem.
    pub fn values_in(&self, degrees: &RangeInclusive<Degree>) -> Result<Vec<BigInt>, Fault> {
        let last = degrees::LAST_WEIGHTED_DEGREE;
        if !self.series.is_standard() && *degrees.end() > last {
            let fault = Fault::new(format!(
                "with weights, the degree of a value has a limit of {last}"
            ));
            return Err(fault.help("ask for lower degrees"));
        }
        Ok(self.asked_series().values(degrees))
    }

    /// The limit at 1 of the series times `(1-t)^dimension`, which only weights make a fraction.
    pub fn degree(&self) -> BigRational {
        let weights = self.series.weights.iter().map(|&w| BigInt::from(w));
        BigRational::new(self.pole.degree.clone(), weights.product())
    }

    /// `None` where the ring is not that of a projective scheme in the usual grading.
    pub fn genus(&self) -> Option<BigInt> {
        let is_local = (self.reduced.as_ref()).is_some_and(|reduced| reduced.problem.is_local());
        (self.pole.genus()).filter(|_| self.series.is_standard() && !self.affine && !is_local)
    }

    /// `None` with weights, or past `most` terms.
    pub fn reduced_numerator(&self, most: usize) -> Option<Numerator> {
        let cancelled = self.series.weights.len() - self.pole.order();
        self.series
            .is_standard()
            .then(|| algebra::cancel_pole(&self.series.numerator, cancelled, most))?
    }
}

fn asked(series: Series, affine: bool) -> Series {
    if affine { series.summed() } else { series }
}
