//! What the dots stand for in `x_1, ..., x_4`, `x_1 + ... + x_4` and `x_1 \cdots x_4`.

use crate::algebra::Exponent;
use crate::error::Fault;
use crate::input::limits::Budget;
use crate::input::ring::{Variables, range};

/// A variable with its exponent.
pub type Power = (usize, Exponent);

/// The powers after the first of `known`, which lists the nearest first, up to `last`. `None`
/// stands for a neighbour that is no power of a variable.
pub fn powers(
    mut known: impl Iterator<Item = Option<Power>>,
    last: Option<Power>,
    variables: &Variables,
    budget: &mut Budget,
) -> Result<Vec<Power>, Fault> {
    let ((first, exponent), (last, _)) = (known.next().flatten().zip(last))
        .filter(|(first, last)| first.1 == last.1)
        .ok_or_else(unclear)?;
    if let Some((before, _)) = known.next().flatten() {
        range::check_step(variables.key(before), variables.key(first))?;
    }
    let keys = range::between(variables.key(first), variables.key(last))?;
    budget.expand(24 * keys.len())?;
    let later = variables.all_of(&keys)?.into_iter().skip(1);
    Ok(later.map(|variable| (variable, exponent)).collect())
}

pub fn unclear() -> Fault {
    Fault::new("it is not clear what these dots stand for")
        .help("the items on both sides must follow one pattern, as in `x1^2, ..., x4^2`, or in the cycle `x1*x2, ..., x4*x5, x5*x1`; write anything else out")
}
