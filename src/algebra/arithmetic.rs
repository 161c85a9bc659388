//! Arithmetic for vectors and polynomials that matter only up to a nonzero scalar.

use dashu_int::ops::Gcd;
use dashu_int::{IBig, Sign, UBig};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// The coefficients of one field, with elimination that needs no fractions.
pub trait Arithmetic: Copy {
    type Value: Clone;
    /// A sum of products, which need not be in lowest form. Its default is zero.
    type Sum: Clone + Default;

    /// One, or minus one.
    fn unit(self, negative: bool) -> Self::Value;

    /// A nonzero multiple of the list.
    fn import(self, list: &[&BigRational]) -> Vec<Self::Sum>;

    /// The quotient, in the form in which a [`Polynomial`](super::Polynomial) holds it.
    fn export(self, above: &Self::Value, below: &Self::Value) -> BigRational;

    fn add_product(self, sum: &mut Self::Sum, a: &Self::Value, b: &Self::Value);

    /// The value of a sum, or `None` for zero.
    fn settle(self, sum: Self::Sum) -> Option<Self::Value>;

    fn scale(self, value: &mut Self::Value, factor: &Self::Value);

    fn scale_sum(self, sum: &mut Self::Sum, factor: &Self::Value);

    /// Small `a` and `b` with `a * value + b * lead = 0`, where `None` stands for `a = 1`. The
    /// `lead` comes first in a normalized list.
    fn cancel(self, value: &Self::Value, lead: &Self::Value) -> (Option<Self::Value>, Self::Value);

    /// Replaces a list of nonzero values by its simplest multiple.
    fn normalize(self, list: &mut [Self::Value]);
}

/// The integers modulo a prime below 2^63. A normalized list starts with 1.
#[derive(Clone, Copy)]
pub struct Residues(pub u64);

impl Residues {
    fn product(self, a: u64, b: u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.0)) as u64
    }

    fn inverse(self, value: u64) -> u64 {
        let prime = i128::from(self.0);
        i128::from(value).extended_gcd(&prime).x.rem_euclid(prime) as u64
    }

    fn residue(self, value: &BigInt) -> u64 {
        let residue = value.mod_floor(&self.0.into());
        residue.to_u64().expect("a residue is below the prime")
    }
}

impl Arithmetic for Residues {
    type Value = u64;
    type Sum = u128;

    fn unit(self, negative: bool) -> u64 {
        if negative { self.0 - 1 } else { 1 }
    }

    fn import(self, list: &[&BigRational]) -> Vec<u128> {
        let residue = |value: &&BigRational| {
            let below = self.inverse(self.residue(value.denom()));
            u128::from(self.product(self.residue(value.numer()), below))
        };
        list.iter().map(residue).collect()
    }

    fn export(self, above: &u64, below: &u64) -> BigRational {
        let residue = self.product(*above, self.inverse(*below));
        let excess = if residue > self.0 / 2 { self.0 } else { 0 };
        BigInt::from(i128::from(residue) - i128::from(excess)).into()
    }

    fn add_product(self, sum: &mut u128, a: &u64, b: &u64) {
        // A product is below 2^126, so the slow division waits until the top bit is set.
        *sum += u128::from(*a) * u128::from(*b);
        if *sum >> 127 == 1 {
            *sum %= u128::from(self.0);
        }
    }

    fn settle(self, sum: u128) -> Option<u64> {
        Some((sum % u128::from(self.0)) as u64).filter(|&value| value != 0)
    }

    fn scale(self, value: &mut u64, factor: &u64) {
        *value = self.product(*value, *factor);
    }

    fn scale_sum(self, sum: &mut u128, factor: &u64) {
        *sum = *sum % u128::from(self.0) * u128::from(*factor);
    }

    fn cancel(self, value: &u64, lead: &u64) -> (Option<u64>, u64) {
        debug_assert_eq!(*lead, 1);
        (None, self.0 - value)
    }

    fn normalize(self, list: &mut [u64]) {
        if let Some(&lead) = list.first().filter(|&&lead| lead != 1) {
            let factor = self.inverse(lead);
            list.iter_mut().for_each(|value| self.scale(value, &factor));
        }
    }
}

/// The rationals, with denominators cleared. A normalized list has no common factor and starts
/// with a positive number.
///
/// The integers are dashu's, which keeps small values off the heap and has Lehmer's gcd.
#[derive(Clone, Copy)]
pub struct Integers;

fn widen(value: &BigInt) -> IBig {
    IBig::from_le_bytes(&value.to_signed_bytes_le())
}

fn narrow(value: &IBig) -> BigInt {
    BigInt::from_signed_bytes_le(&value.to_le_bytes())
}

impl Arithmetic for Integers {
    type Value = IBig;
    type Sum = IBig;

    fn unit(self, negative: bool) -> IBig {
        if negative { IBig::NEG_ONE } else { IBig::ONE }
    }

    fn import(self, list: &[&BigRational]) -> Vec<IBig> {
        let denominators = list.iter().map(|value| widen(value.denom()));
        let common = denominators.fold(IBig::ONE, |lcm, next| &next / (&lcm).gcd(&next) * lcm);
        let cleared = |value: &&BigRational| &common / widen(value.denom()) * widen(value.numer());
        list.iter().map(cleared).collect()
    }

    fn export(self, above: &IBig, below: &IBig) -> BigRational {
        let common = IBig::from_parts(below.sign(), above.gcd(below));
        BigRational::new_raw(narrow(&(above / &common)), narrow(&(below / &common)))
    }

    fn add_product(self, sum: &mut IBig, a: &IBig, b: &IBig) {
        *sum += a * b;
    }

    fn settle(self, sum: IBig) -> Option<IBig> {
        Some(sum).filter(|value| !value.is_zero())
    }

    fn scale(self, value: &mut IBig, factor: &IBig) {
        *value *= factor;
    }

    fn scale_sum(self, sum: &mut IBig, factor: &IBig) {
        *sum *= factor;
    }

    fn cancel(self, value: &IBig, lead: &IBig) -> (Option<IBig>, IBig) {
        let common = value.gcd(lead);
        let factor = lead / &common;
        (Some(factor).filter(|a| !a.is_one()), -(value / &common))
    }

    fn normalize(self, list: &mut [IBig]) {
        let Some(sign) = list.first().map(IBig::sign) else {
            return;
        };
        let mut content = UBig::ZERO;
        for value in list.iter() {
            content = (&content).gcd(value);
            if content.is_one() {
                break;
            }
        }
        if !content.is_one() || sign == Sign::Negative {
            let content = IBig::from_parts(sign, content);
            list.iter_mut().for_each(|value| *value /= &content);
        }
    }
}
