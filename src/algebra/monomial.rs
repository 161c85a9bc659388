use std::cmp::Ordering;

use smallvec::SmallVec;

use super::{Degree, Exponent, Weight};

/// A product of powers of variables, which are known by their position in the ring.
///
/// It is sparse, since an ideal may have a million generators in thousands of variables.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial {
    /// Variables rise, and no exponent is zero.
    powers: SmallVec<[(u32, Exponent); 4]>,
}

impl Monomial {
    pub fn one() -> Self {
        Self::default()
    }

    pub fn power(variable: usize, exponent: Exponent) -> Self {
        Self::from_powers([(variable, exponent)])
    }

    /// From powers of distinct variables, in any order.
    pub fn from_powers(powers: impl IntoIterator<Item = (usize, Exponent)>) -> Self {
        let mut powers: SmallVec<[(u32, Exponent); 4]> = powers
            .into_iter()
            .filter(|&(_, exponent)| exponent > 0)
            .map(|(variable, exponent)| (variable as u32, exponent))
            .collect();
        powers.sort_unstable();
        debug_assert!(powers.windows(2).all(|pair| pair[0].0 < pair[1].0));
        Self { powers }
    }

    #[cfg(test)]
    pub fn from_exponents(exponents: &[Exponent]) -> Self {
        Self::from_powers(exponents.iter().copied().enumerate())
    }

    /// The variables that occur, rising, each with its exponent.
    pub fn powers(
        &self,
    ) -> impl DoubleEndedIterator<Item = (usize, Exponent)> + ExactSizeIterator + Clone + '_ {
        self.powers
            .iter()
            .map(|&(variable, exponent)| (variable as usize, exponent))
    }

    /// The power at this position among [`Self::powers`].
    pub fn power_at(&self, position: usize) -> Option<(usize, Exponent)> {
        let &(variable, exponent) = self.powers.get(position)?;
        Some((variable as usize, exponent))
    }

    pub fn exponent(&self, variable: usize) -> Exponent {
        self.powers
            .binary_search_by_key(&(variable as u32), |power| power.0)
            .map_or(0, |position| self.powers[position].1)
    }

    pub fn is_one(&self) -> bool {
        self.powers.is_empty()
    }

    /// The variable that this monomial is, if it is one.
    pub fn as_variable(&self) -> Option<usize> {
        match self.powers[..] {
            [(variable, 1)] => Some(variable as usize),
            _ => None,
        }
    }

    /// The last variable that occurs, with its exponent.
    pub fn last_power(&self) -> Option<(usize, Exponent)> {
        self.powers().next_back()
    }

    /// The sum of the exponents.
    pub fn total_degree(&self) -> Degree {
        self.powers().map(|(_, e)| Degree::from(e)).sum()
    }

    pub fn degree(&self, weights: &[Weight]) -> Degree {
        self.powers()
            .map(|(variable, e)| Degree::from(e) * Degree::from(weights[variable]))
            .sum()
    }

    pub fn divides(&self, other: &Self) -> bool {
        let mut theirs = other.powers.iter();
        self.powers.iter().all(|&(variable, exponent)| {
            theirs
                .find(|power| power.0 >= variable)
                .is_some_and(|power| power.0 == variable && power.1 >= exponent)
        })
    }

    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.paired(other).all(|(_, a, b)| a == 0 || b == 0)
    }

    pub fn lcm(&self, other: &Self) -> Self {
        Self::from_powers(self.paired(other).map(|(v, a, b)| (v, a.max(b))))
    }

    /// `lcm(self, other) / other`: the generator of `<self> : other`, and the exact quotient when
    /// `other` divides `self`.
    pub fn colon(&self, other: &Self) -> Self {
        Self::from_powers(self.paired(other).map(|(v, a, b)| (v, a.saturating_sub(b))))
    }

    /// The product, or `None` if an exponent would pass the limit.
    pub fn checked_mul(&self, other: &Self) -> Option<Self> {
        let powers = self
            .paired(other)
            .map(|(variable, a, b)| Some((variable as u32, a.checked_add(b)?)))
            .collect::<Option<_>>()?;
        Some(Self { powers })
    }

    /// The power, or `None` if an exponent would pass the limit.
    pub fn checked_pow(&self, power: Exponent) -> Option<Self> {
        let powers: Option<Vec<_>> = self
            .powers()
            .map(|(variable, exponent)| Some((variable, exponent.checked_mul(power)?)))
            .collect();
        powers.map(Self::from_powers)
    }

    /// The lexicographic order in which the first variable is the largest.
    pub fn cmp_lex(&self, other: &Self) -> Ordering {
        self.paired(other)
            .map(|(_, a, b)| a.cmp(&b))
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    }

    /// Each variable of either monomial, rising, with its exponent in both.
    pub(super) fn paired<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (usize, Exponent, Exponent)> + 'a {
        let (mut ours, mut theirs) = (self.powers().peekable(), other.powers().peekable());
        std::iter::from_fn(move || {
            let heads = ours.peek().into_iter().chain(theirs.peek());
            let variable = heads.map(|power| power.0).min()?;
            let a = ours.next_if(|power| power.0 == variable);
            let b = theirs.next_if(|power| power.0 == variable);
            Some((variable, a.map_or(0, |p| p.1), b.map_or(0, |p| p.1)))
        })
    }
}
