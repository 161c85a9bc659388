//! Where a task is split.

use crate::algebra::Exponent;
use crate::algebra::packed::Row;

/// How many generators are looked at to choose a power.
const SAMPLE: usize = 31;

/// The median power of the variable that most generators have above `base`. It divides one of
/// them, and another unless no two of them share a variable.
pub fn median_power<R: Row>(
    base: &R,
    generators: &[R],
    variables: usize,
) -> Option<(usize, Exponent)> {
    let sample = generators.iter().step_by(generators.len().div_ceil(SAMPLE));
    let above = |variable: usize| {
        let exponents = sample
            .clone()
            .map(move |generator| generator.exponent(variable));
        exponents.filter(move |&exponent| exponent > base.exponent(variable))
    };
    let variable = (0..variables).max_by_key(|&variable| above(variable).count())?;
    let mut exponents: Vec<Exponent> = above(variable).collect();
    exponents.sort_unstable();
    let middle = exponents.len().checked_sub(2)? / 2;
    Some((variable, exponents[middle]))
}

/// The position of a generator with the highest power of some variable, which its lcms with the
/// others then all share.
pub fn outermost<R: Row>(base: &R, generators: &[R]) -> usize {
    let last = &generators[generators.len() - 1];
    let (variable, _) = last.colon(base).largest();
    let positions = 0..generators.len();
    positions
        .max_by_key(|&position| generators[position].exponent(variable))
        .unwrap_or(0)
}
