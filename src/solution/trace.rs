//! The traces of all methods under one type, and what each of them adds up to.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Solution, asked};
use crate::algebra::{Degree, Series};
use crate::methods::{self, Halt, Outcome, Task, Work};
use crate::problem::{Method, with_methods};

macro_rules! traces {
    ($($method:ident $module:ident $name:literal,)+) => {
        pub enum Trace {
            $($method(methods::$module::$method),)+
        }

        impl Trace {
            pub(super) fn new(method: Method, task: &Task) -> Result<Self, Halt> {
                match method {
                    $(Method::$method => Work::work(task).map(Self::$method),)+
                }
            }

            pub fn method(&self) -> Method {
                match self {
                    $(Self::$method(_) => Method::$method,)+
                }
            }

            fn outcome(&self) -> Outcome {
                match self {
                    $(Self::$method(trace) => trace.outcome(),)+
                }
            }
        }
    };
}
with_methods!(traces);

impl Trace {
    /// Whether it counts by listing monomials.
    pub fn only_lists(&self) -> bool {
        matches!(self.outcome(), Outcome::Counts(..))
    }

    /// Whether its steps settle every degree.
    pub fn is_complete(&self) -> bool {
        !matches!(self.outcome(), Outcome::Counts(_, None))
    }

    /// Whether the steps add up to `series`: in every degree, where the method knows them all.
    pub(super) fn agrees_with(&self, series: &Series, degrees: &RangeInclusive<Degree>) -> bool {
        match self.outcome() {
            Outcome::Numerator(numerator) => numerator == series.numerator,
            Outcome::Counts(counts, numerator) => {
                counts == series.values(&(0..=*degrees.end()))
                    && numerator.is_none_or(|numerator| numerator == series.numerator)
            }
        }
    }

    /// The values that were asked for, from this method's own steps.
    pub fn values(&self, solution: &Solution) -> Vec<BigInt> {
        match self.outcome() {
            Outcome::Numerator(numerator) => asked(
                Series::new(numerator, &solution.series.weights),
                solution.affine,
            )
            .values(&solution.degrees),
            Outcome::Counts(mut counts, _) => {
                if solution.affine {
                    let mut sum = BigInt::zero();
                    for count in &mut counts {
                        sum += &*count;
                        count.clone_from(&sum);
                    }
                }
                counts.truncate(*solution.degrees.end() as usize + 1);
                counts.split_off(*solution.degrees.start() as usize)
            }
        }
    }
}
