//! One SIMD register of exponents, in three widths.

use std::ops::BitOr;

use wide::{u8x16, u16x8, u32x4};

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

/// `$total` is the narrowest type that holds the sum of the lanes, which is the quickest to add in.
macro_rules! lanes {
    ($register:ty, $count:literal, $total:ty) => {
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
                let lanes = self.to_array().into_iter();
                lanes.map(<$total>::from).sum::<$total>().into()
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

lanes!(u8x16, 16, u32);
lanes!(u16x8, 8, u32);
lanes!(u32x4, 4, u64);
