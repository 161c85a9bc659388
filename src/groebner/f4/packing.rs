//! Monomials as a few words, with a field of bits for each variable.

use crate::algebra::{Degree, Exponent, Monomial};
use crate::groebner::ranking::Ranking;

/// The top bit of each field is clear. It catches the borrow when fields are compared.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Packed<const W: usize>([u64; W]);

impl<const W: usize> Packed<W> {
    pub const ONE: Self = Self([0; W]);

    fn zip(&self, other: &Self, word: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|i| word(self.0[i], other.0[i])))
    }

    pub fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    pub fn over(&self, divisor: &Self) -> Self {
        self.zip(divisor, |a, b| a - b)
    }

    /// The lcm of two that are squarefree.
    pub fn union(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    /// Whether two that are squarefree share a variable.
    pub fn meets(&self, other: &Self) -> bool {
        self.zip(other, |a, b| a & b) != Self::ONE
    }
}

pub struct Packing<'a> {
    ranking: Ranking<'a>,
    /// Those that occur, in the order in which the term order looks at them.
    variables: Vec<usize>,
    bits: usize,
    /// The lowest bit of each field, and the highest.
    ones: u64,
    guards: u64,
}

impl<'a> Packing<'a> {
    /// The variables rise, and `bits` divides 64.
    pub fn new(ranking: Ranking<'a>, variables: &[usize], bits: usize) -> Self {
        let mut variables = variables.to_vec();
        if ranking.is_reversed() {
            variables.reverse();
        }
        let ones = u64::MAX / ((1 << bits) - 1);
        Self {
            ranking,
            variables,
            bits,
            ones,
            guards: ones << (bits - 1),
        }
    }

    pub fn words(&self) -> usize {
        (self.variables.len() * self.bits).div_ceil(64)
    }

    /// Whether each monomial of this degree fits.
    pub fn holds(&self, degree: Degree) -> bool {
        let mut weights = self.variables.iter().map(|&v| self.ranking.weights[v]);
        weights.all(|weight| degree / Degree::from(weight) < 1 << (self.bits - 1))
    }

    fn place(&self, field: usize) -> (usize, usize) {
        let start = field * self.bits;
        (start / 64, 64 - self.bits - start % 64)
    }

    pub fn pack<const W: usize>(&self, monomial: &Monomial) -> Packed<W> {
        let mut packed = Packed::ONE;
        for (field, &variable) in self.variables.iter().enumerate() {
            let (word, shift) = self.place(field);
            packed.0[word] |= u64::from(monomial.exponent(variable)) << shift;
        }
        packed
    }

    fn powers<const W: usize>(
        &self,
        packed: &Packed<W>,
    ) -> impl Iterator<Item = (usize, Exponent)> + Clone {
        self.variables.iter().enumerate().map(|(field, &variable)| {
            let (word, shift) = self.place(field);
            let exponent = packed.0[word] >> shift & ((1 << self.bits) - 1);
            (variable, exponent as Exponent)
        })
    }

    pub fn unpack<const W: usize>(&self, packed: &Packed<W>) -> Monomial {
        Monomial::from_powers(self.powers(packed))
    }

    pub fn degree<const W: usize>(&self, packed: &Packed<W>) -> Degree {
        let weight = |v: usize| Degree::from(self.ranking.weights[v]);
        (self
            .powers(packed)
            .map(|(v, e)| weight(v) * Degree::from(e)))
        .sum()
    }

    /// Rises with the term order.
    pub fn key<const W: usize>(&self, packed: &Packed<W>) -> ((Degree, Degree), [u64; W]) {
        let flip = if self.ranking.is_reversed() { !0 } else { 0 };
        let words = packed.0.map(|word| word ^ flip);
        (self.ranking.degrees(self.powers(packed)), words)
    }

    pub fn divides<const W: usize>(&self, divisor: &Packed<W>, other: &Packed<W>) -> bool {
        let fits = |i: usize| ((other.0[i] | self.guards) - divisor.0[i]) & self.guards;
        (0..W)
            .step_by(2)
            .all(|i| fits(i) & fits(i + 1) == self.guards)
    }

    /// `lcm(a, b) / b`.
    pub fn colon<const W: usize>(&self, a: &Packed<W>, b: &Packed<W>) -> Packed<W> {
        a.zip(b, |a, b| {
            let difference = (a | self.guards) - b;
            let kept = difference & self.guards;
            difference & (kept - (kept >> (self.bits - 1)))
        })
    }

    /// The product of the variables that occur.
    pub fn radical<const W: usize>(&self, packed: &Packed<W>) -> Packed<W> {
        let occurring =
            |word: u64| (((word | self.guards) - self.ones) & self.guards) >> (self.bits - 1);
        Packed(packed.0.map(occurring))
    }

    pub fn is_variable<const W: usize>(&self, packed: &Packed<W>) -> bool {
        let mut words = packed.0.iter().filter(|&&word| word != 0);
        let is_bit = |word: &u64| word.is_power_of_two() && word & self.ones != 0;
        words.next().is_some_and(is_bit) && words.next().is_none()
    }
}

impl<const W: usize> Default for Packed<W> {
    fn default() -> Self {
        Self::ONE
    }
}
