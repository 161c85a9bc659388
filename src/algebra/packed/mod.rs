//! Monomials as rows of exponents in SIMD registers, for loops that compare millions of them.

mod lanes;
mod sieve;

use std::marker::PhantomData;

use wide::{u8x16, u16x8, u32x4};

use super::{Degree, Exponent, Monomial};
use lanes::Lanes;
pub use sieve::sieve;

/// The exponents of a monomial, one for every variable. Rows that meet have the same length.
pub trait Row: Clone + Send + 'static {
    fn pack(variables: usize, powers: impl Iterator<Item = (usize, Exponent)>) -> Self;
    /// The exponents in order, and then zeros to fill the last register.
    fn exponents(&self) -> impl Iterator<Item = Exponent>;
    fn exponent(&self, variable: usize) -> Exponent;
    fn registers(&self) -> usize;
    fn total_degree(&self) -> Degree;
    fn divides(&self, other: &Self) -> bool;
    fn colon(&self, other: &Self) -> Self;
    fn lcm(&self, other: &Self) -> Self;
    fn gcd(&self, other: &Self) -> Self;

    /// The first variable with the largest exponent, and that exponent.
    fn largest(&self) -> (usize, Exponent) {
        let larger = |best: (usize, Exponent), next: (usize, Exponent)| {
            if next.1 > best.1 { next } else { best }
        };
        self.exponents().enumerate().fold((0, 0), larger)
    }
}

/// A computation that works on rows of any type.
pub trait RowJob {
    type Output;

    fn run<R: Row>(self) -> Self::Output;
}

/// What decides the type of row for a list of monomials.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// One more than the last variable that occurs.
    pub variables: usize,
    pub largest_exponent: Exponent,
}

impl Shape {
    pub fn of(monomials: &[Monomial]) -> Self {
        let powers = monomials.iter().flat_map(Monomial::powers);
        powers.fold(Self::default(), |shape, (variable, exponent)| Self {
            variables: shape.variables.max(variable + 1),
            largest_exponent: shape.largest_exponent.max(exponent),
        })
    }

    /// The number of 16-byte registers in a row.
    pub fn registers(self) -> usize {
        self.variables.div_ceil(self.lanes())
    }

    fn lanes(self) -> usize {
        match self.largest_exponent {
            0..=0xff => u8x16::COUNT,
            0x100..=0xffff => u16x8::COUNT,
            _ => u32x4::COUNT,
        }
    }

    /// Runs `job` with the smallest row that holds this shape.
    pub fn run<J: RowJob>(self, job: J) -> J::Output {
        match self.lanes() {
            u8x16::COUNT => self.run_in::<u8x16, J>(job),
            u16x8::COUNT => self.run_in::<u16x8, J>(job),
            _ => self.run_in::<u32x4, J>(job),
        }
    }

    fn run_in<L: Lanes, J: RowJob>(self, job: J) -> J::Output {
        match self.registers() {
            0 | 1 => job.run::<Packed<L, [L; 1]>>(),
            2 => job.run::<Packed<L, [L; 2]>>(),
            3 | 4 => job.run::<Packed<L, [L; 4]>>(),
            _ => job.run::<Packed<L, Vec<L>>>(),
        }
    }
}

/// An array, whose loops the compiler unrolls, or a vector for rows too long for that.
trait Registers<L>: Send + 'static + Clone + AsRef<[L]> + AsMut<[L]> {
    fn zeroed(count: usize) -> Self;
}

impl<L: Lanes, const COUNT: usize> Registers<L> for [L; COUNT] {
    fn zeroed(_: usize) -> Self {
        [L::default(); COUNT]
    }
}

impl<L: Lanes> Registers<L> for Vec<L> {
    fn zeroed(count: usize) -> Self {
        vec![L::default(); count]
    }
}

#[derive(Clone)]
struct Packed<L, S>(S, PhantomData<L>);

impl<L: Lanes, S: Registers<L>> Packed<L, S> {
    #[inline]
    fn combined(&self, other: &Self, combine: impl Fn(L, L) -> L) -> Self {
        let mut result = self.clone();
        for (ours, &theirs) in result.0.as_mut().iter_mut().zip(other.0.as_ref()) {
            *ours = combine(*ours, theirs);
        }
        result
    }
}

impl<L: Lanes, S: Registers<L>> Row for Packed<L, S> {
    fn pack(variables: usize, powers: impl Iterator<Item = (usize, Exponent)>) -> Self {
        let mut registers = S::zeroed(variables.div_ceil(L::COUNT));
        for (variable, exponent) in powers {
            registers.as_mut()[variable / L::COUNT].set(variable % L::COUNT, exponent);
        }
        Self(registers, PhantomData)
    }

    #[inline]
    fn exponents(&self) -> impl Iterator<Item = Exponent> {
        (0..self.0.as_ref().len() * L::COUNT).map(|variable| self.exponent(variable))
    }

    #[inline]
    fn exponent(&self, variable: usize) -> Exponent {
        self.0.as_ref()[variable / L::COUNT].get(variable % L::COUNT)
    }

    #[inline]
    fn registers(&self) -> usize {
        self.0.as_ref().len()
    }

    #[inline]
    fn total_degree(&self) -> Degree {
        self.0.as_ref().iter().map(|lanes| lanes.total()).sum()
    }

    #[inline]
    fn divides(&self, other: &Self) -> bool {
        let pairs = self.0.as_ref().iter().zip(other.0.as_ref());
        let excess = pairs.fold(L::default(), |any, (&a, &b)| any | a.excess(b));
        excess == L::default()
    }

    #[inline]
    fn colon(&self, other: &Self) -> Self {
        self.combined(other, L::excess)
    }

    #[inline]
    fn lcm(&self, other: &Self) -> Self {
        self.combined(other, L::larger)
    }

    #[inline]
    fn gcd(&self, other: &Self) -> Self {
        self.combined(other, L::smaller)
    }
}
