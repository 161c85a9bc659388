//! The traces of all methods under one type, and what each of them adds up to.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Solution, asked};
use crate::algebra::{Degree, Numerator, Series};
use crate::methods::{
    annihilator::Annihilator, basis::Basis, closed_form::ClosedForm, lattice::Lattice,
    partition::Partition, pivot::Pivot, resolution::Resolution, syzygy::Syzygy,
};
use crate::problem::Method;

pub enum Trace {
    Lattice(Lattice),
    Syzygy(Syzygy),
    Annihilator(Annihilator),
    ClosedForm(ClosedForm),
    Partition(Partition),
    Pivot(Pivot),
    Basis(Basis),
    Resolution(Resolution),
}

enum Outcome {
    Series(Numerator),
    /// A method that lists monomials knows only the values, from degree 0.
    Counts(Vec<BigInt>),
}

impl Trace {
    pub fn method(&self) -> Method {
        match self {
            Self::Lattice(_) => Method::Lattice,
            Self::Syzygy(_) => Method::Syzygy,
            Self::Annihilator(_) => Method::Annihilator,
            Self::ClosedForm(_) => Method::ClosedForm,
            Self::Partition(_) => Method::Partition,
            Self::Pivot(_) => Method::Pivot,
            Self::Basis(_) => Method::Basis,
            Self::Resolution(_) => Method::Resolution,
        }
    }

    fn outcome(&self) -> Outcome {
        match self {
            Self::Lattice(trace) => Outcome::Series(trace.numerator()),
            Self::Syzygy(trace) => Outcome::Series(trace.series.numerator.clone()),
            Self::Annihilator(trace) => {
                Outcome::Series(trace.series(trace.rows.len()).numerator.clone())
            }
            Self::ClosedForm(trace) => Outcome::Series(trace.numerator()),
            Self::Partition(trace) => Outcome::Counts(trace.counts()),
            Self::Pivot(trace) => Outcome::Series(trace.numerator()),
            Self::Basis(trace) => Outcome::Counts(trace.counts()),
            Self::Resolution(trace) => Outcome::Series(trace.numerator()),
        }
    }

    /// Whether the steps add up to `series`: in every degree, where the method knows them all.
    pub(super) fn agrees_with(&self, series: &Series, degrees: &RangeInclusive<Degree>) -> bool {
        match self.outcome() {
            Outcome::Series(numerator) => numerator == series.numerator,
            Outcome::Counts(counts) => counts == series.values(&(0..=*degrees.end())),
        }
    }

    /// The values that were asked for, from this method's own steps.
    pub fn values(&self, solution: &Solution) -> Vec<BigInt> {
        match self.outcome() {
            Outcome::Series(numerator) => asked(
                Series::new(numerator, &solution.series.weights),
                solution.affine,
            )
            .values(&solution.degrees),
            Outcome::Counts(mut counts) => {
                if solution.affine {
                    let mut sum = BigInt::zero();
                    for count in &mut counts {
                        sum += &*count;
                        count.clone_from(&sum);
                    }
                }
                counts.split_off(*solution.degrees.start() as usize)
            }
        }
    }
}
