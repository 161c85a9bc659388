//! The summands of the resolution by iterated mapping cones, which need not be minimal.
//!
//! A generator `p` joins the ideal `J` of those before it through the exact sequence
//! `0 -> R/(J : p) -> R/J -> R/(J + <p>) -> 0`. So it brings the summands of `R/(J : p)`, each
//! multiplied by `p` and moved up one homological degree.

use rustc_hash::FxHashMap;

use super::Summands;
use crate::algebra::{Control, Ideal, Monomial};
use crate::methods::{Halt, Limit};

pub(super) const SUMMANDS: Limit = Limit {
    what: "free summands",
    most: 300_000,
};

/// Each multidegree but 1, with its summands.
pub fn summands(ideal: &Ideal, control: &Control) -> Result<Vec<(Monomial, Summands)>, Halt> {
    let mut cones = Cones {
        found: FxHashMap::default(),
        count: 1,
        control,
    };
    cones.resolve(ideal, &Monomial::one(), 1)?;
    Ok(cones.found.into_iter().collect())
}

struct Cones<'a> {
    found: FxHashMap<Monomial, Summands>,
    count: u64,
    control: &'a Control,
}

impl Cones<'_> {
    fn resolve(&mut self, ideal: &Ideal, shift: &Monomial, level: usize) -> Result<(), Halt> {
        // In this order a stable ideal has only variables in its colon ideals, and nothing cancels.
        let mut generators: Vec<&Monomial> = ideal.generators().iter().collect();
        generators.sort_by(|a, b| {
            let by_degree = a.total_degree().cmp(&b.total_degree());
            by_degree.then_with(|| b.cmp_lex(a))
        });
        for (index, p) in generators.iter().enumerate() {
            self.count += 1;
            if self.count > SUMMANDS.most {
                return Err(Halt::TooLarge(SUMMANDS));
            }
            let monomial = (shift.checked_mul(p)).expect("the product is an lcm of generators");
            if index > 0 {
                self.control.advance(index as u64)?;
                self.resolve(&colon(&generators[..index], p), &monomial, level + 1)?;
            }
            let summands = self.found.entry(monomial).or_default();
            *summands.entry(level).or_default() += 1;
        }
        Ok(())
    }
}

/// The ideal `<earlier> : p`. The nearest generators come first, since they give most of it.
fn colon(earlier: &[&Monomial], p: &Monomial) -> Ideal {
    let mut minimal: Vec<Monomial> = Vec::new();
    for q in earlier.iter().rev() {
        let quotient = q.colon(p);
        if !minimal.iter().any(|kept| kept.divides(&quotient)) {
            minimal.retain(|kept| !quotient.divides(kept));
            minimal.push(quotient);
        }
    }
    Ideal::from_minimal(minimal)
}
