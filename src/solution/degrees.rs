//! The degrees of the tables, where a problem names none.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use crate::algebra::{Degree, Ideal, Series};

/// With weights, every value up to the last degree has to be computed.
pub const LAST_WEIGHTED_DEGREE: Degree = 100_000;

/// A table that starts at 0 ends by this degree.
const WIDEST: Degree = 24;

/// Lists of monomials grow to reach a generator only while the ring has no more.
const LISTED_MONOMIALS: u32 = 2_000;

/// Up to a little past the degree from which the polynomial holds.
pub fn usual(asked: &Series) -> RangeInclusive<Degree> {
    0..=(asked.regular_from() + 2).clamp(7, 20)
}

/// `usual`, made longer for the low degrees in which a value is asked for.
pub fn with(
    usual: RangeInclusive<Degree>,
    asked: impl Iterator<Item = Degree>,
) -> RangeInclusive<Degree> {
    0..=asked
        .filter(|&degree| degree <= WIDEST)
        .fold(*usual.end(), Degree::max)
}

/// `usual`, moved or made longer if it would show only the polynomial ring. With `lists`, some
/// method lists every monomial from degree 0 on.
pub fn reaching(
    usual: RangeInclusive<Degree>,
    ideal: &Ideal,
    ring: &Series,
    lists: bool,
) -> RangeInclusive<Degree> {
    let degrees = ideal.generators().iter().map(|p| p.degree(&ring.weights));
    let lowest = degrees.min().unwrap_or(0);
    if lowest < *usual.end() {
        usual
    } else if lowest < WIDEST {
        let longer = 0..=lowest + 1;
        let are_few = || ring.values(&longer).iter().sum::<BigInt>() <= LISTED_MONOMIALS.into();
        if !lists || are_few() { longer } else { usual }
    } else if !lists && (ring.is_standard() || lowest < LAST_WEIGHTED_DEGREE) {
        lowest - 2..=lowest + 5
    } else {
        usual
    }
}
