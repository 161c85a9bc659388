//! The fast algorithm: an ideal in, the numerator of its Hilbert series out, with no steps.
//!
//! Groups of generators with no common variable are solved apart. For each group two algorithms
//! race: the [`sweep`] is the quicker when the same smaller ideals come up again and again, as with
//! graphs and determinants, and the [`tree`] when they do not, as with random exponents.

mod bits;
mod groups;
mod meter;
mod order;
mod product;
mod race;
mod ranked;
mod sweep;
#[cfg(test)]
mod tests;
mod tree;

use std::cell::LazyCell;

use crate::algebra::{Control, Ideal, Numerator, Stopped, Weight};
use meter::Meter;
use race::{Entrant, race};
use ranked::Ranked;
use sweep::Sweep;
use tree::Sizes;

/// The most generators for which the tree is sure to be quick.
const FEW: usize = 10;

/// The bytes that an entrant may fill. The first sweep, which wins most long races, has three shares.
const MEMORY: usize = 128 << 20;

/// The numerator of the Hilbert series of the quotient by `ideal`, over the product of the
/// `1 - t^w` for the weights `w` of the variables.
pub fn numerator(
    ideal: &Ideal,
    weights: &[Weight],
    control: &Control,
) -> Result<Numerator, Stopped> {
    control.advance(1)?;
    if ideal.is_unit() {
        return Ok(Numerator::zero());
    }
    let mut meter = Meter::new(control);
    let mut factors = Vec::new();
    for group in groups::groups(ideal.generators(), weights.len()) {
        factors.push(match group[..] {
            [generator] => Numerator::one().times_one_minus(generator.degree(weights)),
            _ => of_group(&Ranked::new(&group, weights), &mut meter)?,
        });
    }
    product::product(factors, &mut meter)
}

fn of_group(ideal: &Ranked, meter: &mut Meter) -> Result<Numerator, Stopped> {
    if ideal.generator_count() <= FEW {
        return tree::tree(ideal, Sizes::TUNED, MEMORY).finish(meter);
    }
    let reordered = LazyCell::new(|| ideal.reordered(&order::narrow(ideal)));
    let of_sweep = sweep::first_outlook(ideal);
    let of_tree = tree::first_outlook(ideal, MEMORY);
    // A tree that ends long before a sweep could has no use for a forecast.
    let sizes = Sizes {
        blind: (of_sweep / 4).saturating_sub(of_tree),
        ..Sizes::TUNED
    };
    let entrants = [
        Entrant {
            outlook: of_sweep,
            handicap: 1,
            start: &|| Box::new(Sweep::new(&reordered, 3 * MEMORY)),
        },
        // The order in which the variables were declared may follow a structure that is hard to
        // find. It waits until the other looks slow, since the first layers of both cost the same.
        Entrant {
            outlook: of_sweep.saturating_mul(4),
            handicap: 4,
            start: &|| Box::new(Sweep::new(ideal, MEMORY)),
        },
        Entrant {
            outlook: of_tree,
            handicap: 1,
            start: &|| tree::tree(ideal, sizes, MEMORY),
        },
    ];
    race(&entrants, meter)
}
