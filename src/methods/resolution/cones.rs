//! The summands of the resolution by iterated mapping cones, which need not be minimal.
//!
//! A generator `p` joins the ideal `J` of those before it through the exact sequence
//! `0 -> R/(J : p) -> R/J -> R/(J + <p>) -> 0`. So it brings the summands of `R/(J : p)`, each
//! multiplied by `p` and moved up one homological degree.

use rustc_hash::FxHashMap;

use super::{Summands, sort_by_degree};
use crate::algebra::{Control, Ideal, Monomial, Weight};
use crate::methods::{Halt, Limit};

pub(super) const SUMMANDS: Limit = Limit::new(300_000, "free summands");

/// The most generators whose cones are kept as steps.
const MOST_STEPS: usize = 40;

/// What one generator of the ideal brings.
#[derive(Clone, Debug)]
pub struct Cone {
    pub generator: Monomial,
    /// The ideal of the generators before it, divided by it.
    pub colon: Ideal,
    /// The monomials of its summands, from homological degree 1 on.
    pub summands: Vec<Vec<Monomial>>,
}

pub struct Cones<'a> {
    /// Each multidegree but 1, with its summands.
    pub found: FxHashMap<Monomial, Summands>,
    /// The summands in each homological degree.
    pub totals: Vec<u64>,
    pub steps: Vec<Cone>,
    /// The summands since the last step, unless there are too many steps to keep.
    brought: Option<Vec<Vec<Monomial>>>,
    weights: &'a [Weight],
    control: &'a Control,
}

impl<'a> Cones<'a> {
    pub fn of(ideal: &Ideal, weights: &'a [Weight], control: &'a Control) -> Result<Self, Halt> {
        let mut cones = Self {
            found: FxHashMap::default(),
            totals: vec![1],
            steps: Vec::new(),
            brought: (ideal.generators().len() <= MOST_STEPS).then(Vec::new),
            weights,
            control,
        };
        cones.resolve(ideal, &Monomial::one(), 1)?;
        Ok(cones)
    }

    fn resolve(&mut self, ideal: &Ideal, shift: &Monomial, level: usize) -> Result<(), Halt> {
        // In this order a stable ideal has only variables in its colon ideals, and nothing cancels.
        let mut generators = ideal.generators().to_vec();
        sort_by_degree(&mut generators, self.weights);
        for (index, p) in generators.iter().enumerate() {
            self.control.advance(index as u64)?;
            let monomial = (shift.checked_mul(p)).expect("the product is an lcm of generators");
            let colon = colon(&generators[..index], p);
            self.add(monomial.clone(), level)?;
            self.resolve(&colon, &monomial, level + 1)?;
            if level == 1
                && let Some(brought) = &mut self.brought
            {
                self.steps.push(Cone {
                    generator: p.clone(),
                    colon,
                    summands: std::mem::take(brought),
                });
            }
        }
        Ok(())
    }

    fn add(&mut self, monomial: Monomial, level: usize) -> Result<(), Halt> {
        if let Some(brought) = &mut self.brought {
            brought.resize_with(brought.len().max(level), Vec::new);
            brought[level - 1].push(monomial.clone());
        }
        *self
            .found
            .entry(monomial)
            .or_default()
            .entry(level)
            .or_default() += 1;
        self.totals.resize(self.totals.len().max(level + 1), 0);
        self.totals[level] += 1;
        SUMMANDS.check(self.totals.iter().sum::<u64>() as usize)
    }
}

/// The ideal `<earlier> : p`. The nearest generators come first, since they give most of it.
fn colon(earlier: &[Monomial], p: &Monomial) -> Ideal {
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
