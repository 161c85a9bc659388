//! The fast algorithm: an ideal in, the numerator of its Hilbert series out, with no steps.

use crate::algebra::{Control, Ideal, Monomial, Numerator, Stopped, Weight};

/// The numerator of the Hilbert series of the quotient by `ideal`, over the product of the
/// `1 - t^w` for the weights `w` of the variables.
pub fn numerator(
    ideal: &Ideal,
    weights: &[Weight],
    control: &Control,
) -> Result<Numerator, Stopped> {
    control.advance(1)?;
    let generators = ideal.generators();
    let holders = |variable: usize| generators.iter().filter(move |p| p.exponent(variable) > 0);
    let shared = (0..weights.len()).max_by_key(|&variable| holders(variable).count());
    let Some(variable) = shared.filter(|&variable| holders(variable).count() > 1) else {
        return Ok(generators.iter().fold(Numerator::one(), |product, p| {
            product.times_one_minus(p.degree(weights))
        }));
    };
    let least = holders(variable).map(|p| p.exponent(variable)).min();
    let pivot = Monomial::power(variable, least.unwrap_or(1));
    let sum = numerator(&ideal.plus(&pivot), weights, control)?;
    let colon = numerator(&ideal.colon(&pivot), weights, control)?;
    Ok(&sum + &colon.shifted(pivot.degree(weights)))
}
