//! The leading monomials so far, and the S-polynomials that they call for.

use std::collections::BTreeMap;

use super::packing::{Packed, Packing};
use crate::algebra::Degree;

#[derive(Default)]
pub struct Pairs<const W: usize> {
    pub leads: Vec<Packed<W>>,
    /// The lcms of the pairs that wait, by their degree.
    waiting: BTreeMap<Degree, Vec<Packed<W>>>,
}

impl<const W: usize> Pairs<W> {
    /// Adds a monomial that no earlier one divides. Only the minimal generators of the colon ideal of the
    /// earlier ones by it give pairs, and of those only the ones that share a variable with it.
    pub fn add(&mut self, lead: Packed<W>, packing: &Packing) {
        let colons = self.leads.iter().map(|old| packing.colon(old, &lead));
        let mut colons: Vec<(Packed<W>, &Packed<W>)> = colons.zip(&self.leads).collect();
        let is_variable = |colon: &Packed<W>| packing.is_variable(colon);
        let variables = (colons.iter().filter(|one| is_variable(&one.0)))
            .fold(Packed::ONE, |all, one| all.union(&one.0));
        colons.retain(|one| is_variable(&one.0) || !packing.radical(&one.0).meets(&variables));
        // A divisor comes before its multiples.
        colons.sort_unstable_by_key(|one| one.0);
        let mut earlier: Vec<Packed<W>> = Vec::new();
        for (colon, old) in colons {
            if colon == *old {
                earlier.push(colon);
            } else if !earlier.iter().any(|other| packing.divides(other, &colon)) {
                earlier.push(colon);
                let lcm = colon.times(&lead);
                self.waiting
                    .entry(packing.degree(&lcm))
                    .or_default()
                    .push(lcm);
            }
        }
        self.leads.push(lead);
    }

    pub fn next_degree(&self) -> Option<Degree> {
        self.waiting.keys().next().copied()
    }

    pub fn take(&mut self, degree: Degree) -> Vec<Packed<W>> {
        self.waiting.remove(&degree).unwrap_or_default()
    }

    /// The positions of the leading monomials that divide this one. The first is the one to reduce it by.
    pub fn divisors(&self, monomial: &Packed<W>, packing: &Packing) -> impl Iterator<Item = usize> {
        let leads = self.leads.iter().enumerate().rev();
        leads.filter_map(|(i, lead)| packing.divides(lead, monomial).then_some(i))
    }

    /// The divisors of an lcm whose S-polynomials with its first divisor are needed.
    ///
    /// Two divisors whose cofactors share a variable have a smaller lcm, so their pair is settled, and
    /// one divisor stands for all that such pairs join. A coprime pair joins them all.
    pub fn partners(&self, lcm: &Packed<W>, packing: &Packing) -> Vec<usize> {
        let divisors: Vec<usize> = self.divisors(lcm, packing).collect();
        let mut classes: Vec<(usize, Packed<W>)> = Vec::new();
        for &divisor in &divisors {
            let cofactor = lcm.over(&self.leads[divisor]);
            let own = packing.radical(&cofactor);
            if !own.meets(&packing.radical(&self.leads[divisor]))
                && divisors.iter().any(|&other| self.leads[other] == cofactor)
            {
                return Vec::new();
            }
            let first = classes.iter().position(|class| class.1.meets(&own));
            let class = first.map_or(divisor, |first| classes[first].0);
            let joined = classes.extract_if(.., |class| class.1.meets(&own));
            let variables = joined.fold(own, |all, class| all.union(&class.1));
            classes.insert(first.unwrap_or(classes.len()), (class, variables));
        }
        classes.iter().skip(1).map(|class| class.0).collect()
    }
}
