//! The integers that a table of polynomials may hold.

use std::ops::{AddAssign, SubAssign};

use num_bigint::BigInt;
use num_traits::Zero;

pub trait Coefficient:
    Clone + Zero + Into<BigInt> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
    /// The bits of the largest magnitude that the type holds.
    const MOST_BITS: u64;

    /// No magnitude among `values` passes 2 to this power.
    fn bits(values: &[Self]) -> u64;

    /// The memory that a number of so many bits takes.
    fn bytes(_bits: u64) -> usize {
        size_of::<Self>()
    }
}

macro_rules! machine_integer {
    ($integer:ty) => {
        impl Coefficient for $integer {
            const MOST_BITS: u64 = <$integer>::BITS as u64 - 1;

            fn bits(values: &[Self]) -> u64 {
                let magnitudes = values
                    .iter()
                    .map(|value| value ^ (value >> (Self::BITS - 1)));
                let all = magnitudes.fold(0, |all, magnitude| all | magnitude);
                (Self::BITS - all.leading_zeros()).into()
            }
        }
    };
}

machine_integer!(i32);
machine_integer!(i64);
machine_integer!(i128);

impl Coefficient for BigInt {
    const MOST_BITS: u64 = u64::MAX;

    fn bits(values: &[Self]) -> u64 {
        values.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    fn bytes(bits: u64) -> usize {
        size_of::<Self>() + 32 + bits as usize / 4
    }
}
