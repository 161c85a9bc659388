//! Arithmetic modulo a prime below 2^31, on many rows side by side.

use num_integer::Integer;

/// So many rows are reduced at once. Each coefficient of a reducer is then read once for all of them.
pub const LANES: usize = 16;

/// The entries of one column.
pub type Lanes = [u32; LANES];

/// The same before they are reduced.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Sums(pub [u64; LANES]);

#[derive(Clone, Copy)]
pub struct Prime {
    pub value: u32,
    /// `2^64 / value`, for Barrett's reduction.
    reciprocal: u64,
}

impl Prime {
    pub const LIMIT: u64 = 1 << 31;

    pub fn new(value: u32) -> Self {
        let reciprocal = u64::MAX / u64::from(value);
        Self { value, reciprocal }
    }

    /// The largest below a bound.
    pub fn below(bound: u32) -> Option<Self> {
        let is_prime = |&n: &u32| n % 2 == 1 && (3..=n.isqrt()).step_by(2).all(|d| n % d != 0);
        (3..bound).rev().find(is_prime).map(Self::new)
    }

    #[inline(always)]
    pub fn residue(self, sum: u64) -> u32 {
        let quotient = (u128::from(sum) * u128::from(self.reciprocal)) >> 64;
        let rest = (sum - quotient as u64 * u64::from(self.value)) as u32;
        rest.min(rest.wrapping_sub(self.value))
    }

    #[inline(always)]
    pub fn times(self, a: u32, b: u32) -> u32 {
        self.residue(u64::from(a) * u64::from(b))
    }

    #[inline(always)]
    pub fn negated(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.value - a }
    }

    pub fn inverse(self, a: u32) -> u32 {
        let prime = i64::from(self.value);
        i64::from(a).extended_gcd(&prime).x.rem_euclid(prime) as u32
    }

    /// What a sum of so many products has to be kept below, if it could overflow.
    pub fn ceiling(self, products: usize) -> Option<u64> {
        let square = u64::from(self.value).pow(2);
        (square.checked_mul(products as u64 + 1).is_none()).then_some(square)
    }
}

impl Sums {
    #[inline(always)]
    pub fn add(&mut self, factors: &Lanes, value: u32) {
        for (sum, &factor) in self.0.iter_mut().zip(factors) {
            *sum = sum.wrapping_add(u64::from(factor) * u64::from(value));
        }
    }

    /// For sums that are below the ceiling, and stay so.
    #[inline(always)]
    pub fn add_below(&mut self, factors: &Lanes, value: u32, ceiling: u64) {
        for (sum, &factor) in self.0.iter_mut().zip(factors) {
            let total = sum.wrapping_add(u64::from(factor) * u64::from(value));
            let less = total.wrapping_sub(ceiling);
            *sum = if (less as i64) < 0 { total } else { less };
        }
    }
}
