//! Proves that rows reduce to zero over the rationals.
//!
//! Modulo a product `M` of primes, the division gives `sum y_i u_i = 0` for a row and its reducers `u_i`,
//! whose coefficients are integers. Times a suitable `scale`, each `y_i` is a small integer. If they are
//! so small that no coefficient of the sum can reach `M`, the sum is zero over the integers too.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, Gcd};
use itertools::Itertools;
use multiversion::multiversion;

use super::Setback;
use super::images::{Image, Images, PRIME_BITS};
use super::remainders::{Remainders, aligned};
use crate::algebra::{Control, Stopped, threads};
use crate::groebner::f4::block::{Block, Pivots, Workspace};
use crate::groebner::f4::matrix::{Matrix, Row};
use crate::groebner::f4::prime::{LANES, Lanes, Sums};

/// Fractions are summed in digits of so many bits. With a residue and the number of primes they fit a word.
const DIGIT_BITS: usize = 23;

/// A multiplier that leaves so many bits of the modulus unused is taken for an integer. The proof does
/// not rest on that.
const MARGIN: usize = 24;

/// The multipliers of one polynomial in a block of rows, for each prime.
struct Term {
    polynomial: usize,
    multipliers: Vec<Lanes>,
}

/// It begins with so many primes.
pub fn reduce_to_zero(
    (matrix, rows): (&Matrix, &[Row]),
    images: &mut Images,
    mut count: usize,
    control: &Control,
) -> Result<(), Setback> {
    // Each term of a sum may take its share of the modulus.
    let share = (matrix.width() + 1).ilog2() as usize + 1;
    let height = |values: &Vec<IBig>| values.iter().map(|v| v.bit_len() + 1).max().unwrap_or(0);
    let heights = (images
        .polynomials
        .iter()
        .map(|values| height(values) + share))
    .collect_vec();
    let mut gauge = Gauge::new(images.first(count, control)?, IBig::ONE, &heights);
    for rows in rows.chunks(LANES) {
        let mut divisions: Vec<Block> = Vec::new();
        loop {
            let divide = |image: &Image| {
                let (prime, values) = image.parts();
                let pivots = Pivots {
                    matrix,
                    prime,
                    values,
                    found: &[],
                };
                let division = Workspace::new(matrix.width()).divide_rows(rows, pivots);
                control.advance(1 + division.work)?;
                Ok(division
                    .remainder
                    .is_empty()
                    .then_some(division.multipliers))
            };
            let new = &images.known(count)[divisions.len()..];
            let new: Result<Option<Vec<_>>, Stopped> = threads::map(new, matrix.is_large(), divide);
            divisions.extend(new?.ok_or(Setback::Unlucky)?);
            if gauge.accepts(&terms(matrix, rows, &divisions), images, &heights, control)? {
                break;
            }
            count += (count / 8 + 1).next_multiple_of(2);
            gauge = Gauge::new(images.first(count, control)?, gauge.scale, &heights);
        }
    }
    Ok(())
}

/// The rows themselves, and then their reducers in the order in which they were used.
fn terms(matrix: &Matrix, rows: &[Row], divisions: &[Block]) -> Vec<Term> {
    let own = rows.iter().enumerate().map(|(lane, row)| Term {
        polynomial: row.polynomial,
        multipliers: vec![std::array::from_fn(|other| u32::from(other == lane)); divisions.len()],
    });
    let reducers = aligned(divisions.len(), |prime, at| {
        divisions[prime].get(at).map(|one| (one.0, &one.1))
    });
    let reducers = reducers.map(|(column, multipliers)| Term {
        polynomial: matrix.reducers[column as usize]
            .expect("it has been used")
            .polynomial,
        multipliers,
    });
    own.chain(reducers).collect()
}

/// Tells the size of a multiplier from its residues, without finding it.
struct Gauge {
    remainders: Remainders,
    /// A product of factors of leading coefficients, and so prime to the modulus.
    scale: IBig,
    weights: Vec<u32>,
    /// The digits of one over each prime: first the highest of each, and so on.
    digits: Vec<u32>,
    /// The bits that the rounding of these digits can spoil.
    noise: usize,
}

impl Gauge {
    fn new(images: &[Image], scale: IBig, heights: &[usize]) -> Self {
        let remainders = Remainders::new(images);
        let noise = PRIME_BITS + 1 + images.len().ilog2() as usize + 1;
        let places = Self::places(heights.iter().max().copied().unwrap_or(0), noise);
        let (mut rests, mut digits) = (vec![1u64; images.len()], Vec::new());
        for _ in 0..places {
            for (rest, prime) in rests.iter_mut().zip(&remainders.primes) {
                let shifted = *rest << DIGIT_BITS;
                digits.push((shifted / u64::from(prime.value)) as u32);
                *rest = shifted % u64::from(prime.value);
            }
        }
        Self {
            weights: remainders.weights(&scale),
            remainders,
            scale,
            digits,
            noise,
        }
    }

    fn places(height: usize, noise: usize) -> usize {
        (height + 1 + noise).div_ceil(DIGIT_BITS)
    }

    /// A lane in which the multiplier of the integer polynomial may reach the modulus over `2^height`.
    fn too_large(&self, term: &Term, images: &[Image], height: usize) -> Option<usize> {
        let factors = images.iter().zip(&self.weights).map(|(image, &weight)| {
            let prime = image.prime;
            (
                prime.times(weight, image.inverses[term.polynomial]),
                prime.value,
            )
        });
        let digits = &self.digits[..Self::places(height, self.noise) * images.len()];
        far_from_integer(
            &term.multipliers,
            &factors.collect_vec(),
            digits,
            height + 1,
        )
    }

    /// Whether one scale makes all the multipliers small. If not, more primes are needed.
    fn accepts(
        &mut self,
        terms: &[Term],
        images: &Images,
        heights: &[usize],
        control: &Control,
    ) -> Result<bool, Setback> {
        let (known, mut start) = (images.known(self.weights.len()), 0);
        loop {
            control.advance(1)?;
            let failure = |position: usize| {
                let term = &terms[position];
                Some((
                    position,
                    self.too_large(term, known, heights[term.polynomial])?,
                ))
            };
            let failure = threads::find_first(
                start..terms.len(),
                terms.len() * known.len() > 2000,
                failure,
            );
            let Some((position, lane)) = failure else {
                // The terms before `start` were seen with another scale.
                match std::mem::take(&mut start) {
                    0 => return Ok(true),
                    _ => continue,
                }
            };
            // As the earlier terms are integers, so is the coefficient that this one cancels.
            let term = &terms[position];
            let residues = term.multipliers.iter().map(|lanes| lanes[lane]);
            let cancelled = self.remainders.integer(residues, &self.weights);
            let lead = &images.polynomials[term.polynomial][0];
            let factor = lead / (&cancelled).gcd(lead);
            if factor.is_one() || !self.remainders.is_small(&cancelled, MARGIN) {
                return Ok(false);
            }
            self.scale *= factor;
            self.weights = self.remainders.weights(&self.scale);
            start = position;
        }
    }
}

/// A lane in which the sum of `multiplier * factor / prime` is not within `2^-bits` of an integer.
#[multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
fn far_from_integer(
    multipliers: &[Lanes],
    factors: &[(u32, u32)],
    digits: &[u32],
    bits: usize,
) -> Option<usize> {
    let mut parts = multipliers.to_vec();
    for (lanes, &(factor, prime)) in parts.iter_mut().zip(factors) {
        // Shoup's product, which is below twice the prime.
        let ratio = (u64::from(factor) << 32) / u64::from(prime);
        for lane in lanes {
            let quotient = ((u64::from(*lane) * u64::from(ratio as u32)) >> 32) as u32;
            *lane = (lane.wrapping_mul(factor)).wrapping_sub(quotient.wrapping_mul(prime));
        }
    }
    // A fraction near an integer starts with bits that are all 0 or all 1.
    let (mut carries, mut ones, mut zeros) = (Sums::default(), [0u64; LANES], [0u64; LANES]);
    for (place, digits) in digits.chunks(parts.len()).enumerate().rev() {
        let mut sums = carries;
        for (lanes, &digit) in parts.iter().zip(digits) {
            sums.add(lanes, digit);
        }
        let counted = bits.saturating_sub(place * DIGIT_BITS).min(DIGIT_BITS);
        let mask = ((1 << counted) - 1) << (DIGIT_BITS - counted);
        for lane in 0..LANES {
            ones[lane] |= sums.0[lane] & mask;
            zeros[lane] |= !sums.0[lane] & mask;
            carries.0[lane] = sums.0[lane] >> DIGIT_BITS;
        }
    }
    (0..LANES).find(|&lane| ones[lane] != 0 && zeros[lane] != 0)
}
