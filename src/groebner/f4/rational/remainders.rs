//! The Chinese remainder theorem, and fractions from their residues.

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

use super::images::{Image, residues};
use crate::groebner::f4::prime::Prime;

pub struct Remainders {
    pub primes: Vec<Prime>,
    pub modulus: UBig,
    /// The words of the modulus over each prime: first the lowest of each, and so on.
    cofactors: Vec<Word>,
    /// The inverse of each cofactor modulo its prime.
    inverses: Vec<u32>,
}

impl Remainders {
    pub fn new(images: &[Image]) -> Self {
        let primes: Vec<Prime> = images.iter().map(|image| image.prime).collect();
        let modulus: UBig = primes.iter().map(|prime| UBig::from(prime.value)).product();
        let mut cofactors = vec![0; modulus.as_words().len() * primes.len()];
        let mut inverses = Vec::new();
        for (position, prime) in primes.iter().enumerate() {
            let cofactor = &modulus / prime.value;
            for (place, &word) in cofactor.as_words().iter().enumerate() {
                cofactors[place * primes.len() + position] = word;
            }
            inverses.push(prime.inverse(cofactor % prime.value));
        }
        Self {
            primes,
            modulus,
            cofactors,
            inverses,
        }
    }

    /// With these, `integer` gives a multiple of the number. That over the modulus is the sum of each
    /// weight times its residue over its prime, up to an integer.
    pub fn weights(&self, factor: &IBig) -> Vec<u32> {
        let weight = |(&prime, &inverse)| residues(std::slice::from_ref(factor), inverse, prime)[0];
        self.primes.iter().zip(&self.inverses).map(weight).collect()
    }

    /// The one of least absolute value.
    pub fn integer(&self, residues: impl Iterator<Item = u32>, weights: &[u32]) -> IBig {
        let parts = residues.zip(weights).zip(&self.primes);
        let parts: Vec<u32> = parts.map(|((r, &w), prime)| prime.times(r, w)).collect();
        let (mut words, mut carry) = (Vec::with_capacity(parts.len() + 2), 0);
        for place in self.cofactors.chunks(parts.len()).chain([&[][..]; 2]) {
            let products = place.iter().zip(&parts);
            carry += products
                .map(|(&w, &p)| u128::from(w) * u128::from(p))
                .sum::<u128>();
            words.push(carry as Word);
            carry >>= Word::BITS;
        }
        let value = UBig::from_words(&words) % &self.modulus;
        let rest = &self.modulus - &value;
        if rest < value {
            -IBig::from(rest)
        } else {
            value.into()
        }
    }

    /// Whether a number leaves so many bits of the modulus unused.
    pub fn is_small(&self, value: &IBig, margin: usize) -> bool {
        value.bit_len() + margin < self.modulus.bit_len()
    }

    /// The denominator of a fraction with this residue, if one is so short as to leave the margin unused.
    pub fn denominator(&self, value: IBig, margin: usize) -> Option<UBig> {
        let mut rests = [self.modulus.clone(), value.unsigned_abs()];
        let mut factors = [UBig::ZERO, UBig::ONE];
        while !rests[1].is_zero() {
            if rests[0].bit_len() > rests[1].bit_len() + margin + 2 {
                return Some(std::mem::take(&mut factors[1]));
            }
            let (quotient, rest) = std::mem::take(&mut rests[0]).div_rem(&rests[1]);
            let step = quotient * &factors[1];
            factors[0] += step;
            rests[0] = rest;
            rests.swap(0, 1);
            factors.swap(0, 1);
        }
        None
    }
}

/// Walks several lists side by side, given the entry of a list at a position. Each rises in its columns,
/// and is zero in those that it lacks.
pub fn aligned<'a, T: Copy + Default + 'a>(
    lists: usize,
    entry: impl Fn(usize, usize) -> Option<(u32, &'a T)>,
) -> impl Iterator<Item = (u32, Vec<T>)> {
    let mut positions = vec![0; lists];
    std::iter::from_fn(move || {
        let heads = (0..lists).filter_map(|list| Some(entry(list, positions[list])?.0));
        let (column, mut entries) = (heads.min()?, vec![T::default(); lists]);
        for (list, position) in positions.iter_mut().enumerate() {
            if let Some((_, value)) = entry(list, *position).filter(|head| head.0 == column) {
                (entries[list], *position) = (*value, *position + 1);
            }
        }
        Some((column, entries))
    })
}
