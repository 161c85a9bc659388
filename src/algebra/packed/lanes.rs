//! One SIMD register of exponents, in three widths.

use std::iter::Sum;
use std::ops::BitOr;

use wide::{bytemuck, u8x16, u16x8, u32x4};

use crate::algebra::{Degree, Exponent};

pub trait Lanes: 'static + Send + Copy + Default + PartialEq + BitOr<Output = Self> {
    const COUNT: usize;

    fn get(&self, lane: usize) -> Exponent;
    fn set(&mut self, lane: usize, exponent: Exponent);
    fn total(self) -> Degree;
    /// In each lane, the difference, or zero if that is negative.
    fn excess(self, other: Self) -> Self;
    fn larger(self, other: Self) -> Self;
    fn smaller(self, other: Self) -> Self;
}

macro_rules! lanes {
    ($register:ty, $count:literal, $total:expr) => {
        impl Lanes for $register {
            const COUNT: usize = $count;

            #[inline]
            fn get(&self, lane: usize) -> Exponent {
                self.as_array()[lane].into()
            }

            #[inline]
            fn set(&mut self, lane: usize, exponent: Exponent) {
                self.as_mut_array()[lane] = exponent
                    .try_into()
                    .expect("the lanes were chosen for the largest exponent");
            }

            #[inline]
            fn total(self) -> Degree {
                $total(self).into()
            }

            #[inline]
            fn excess(self, other: Self) -> Self {
                self.saturating_sub(other)
            }

            #[inline]
            fn larger(self, other: Self) -> Self {
                self.max(other)
            }

            #[inline]
            fn smaller(self, other: Self) -> Self {
                self.min(other)
            }
        }
    };
}

lanes!(u8x16, 16, sum::<u32, _, _>);
lanes!(u16x8, 8, sum_in_pairs);
lanes!(u32x4, 4, sum::<u64, _, _>);

/// The narrowest type that holds the sum is the quickest to add in.
#[inline]
fn sum<Total: From<Lane> + Sum, Lane, const COUNT: usize>(
    lanes: impl Into<[Lane; COUNT]>,
) -> Total {
    lanes.into().into_iter().map(Total::from).sum()
}

/// Left to itself, the compiler widens these lanes to 64 bits.
#[inline]
fn sum_in_pairs(lanes: u16x8) -> u32 {
    let pairs: u32x4 = bytemuck::cast(lanes);
    ((pairs & u32x4::splat(0xffff)) + (pairs >> 16_u32)).reduce_add()
}
