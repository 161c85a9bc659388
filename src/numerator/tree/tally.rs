//! Sums the terms `t^degree` and `-t^degree` that the leaves of a tree give.

use rustc_hash::FxHashMap;

use super::grading::Grading;
use crate::algebra::packed::Row;
use crate::algebra::{Degree, Numerator};
use crate::numerator::ranked::Ranked;

#[derive(Clone)]
pub struct Tally<R> {
    grading: Grading,
    lcms: Vec<R>,
    counts: Counts,
}

/// A count moves by one at a time, so no computation lasts long enough to overflow it.
#[derive(Clone)]
struct Counts {
    /// A count for every low degree, and the other counts that are not zero.
    low: Vec<i64>,
    high: FxHashMap<Degree, i64>,
    top_degree: Degree,
}

impl<R: Row> Tally<R> {
    pub fn new(ideal: &Ranked, grading: Grading) -> Self {
        let low = (ideal.top_degree() + 1).min(1 << ideal.generator_count().min(12));
        Self {
            grading,
            lcms: Vec::new(),
            counts: Counts {
                low: vec![0; low as usize],
                high: FxHashMap::default(),
                top_degree: ideal.top_degree(),
            },
        }
    }

    /// Inclusion and exclusion: a term for the lcm of `base` with each subset of the generators.
    #[inline]
    pub fn count_subsets(&mut self, sign: i64, base: R, generators: &[R]) {
        let subsets = 1 << generators.len();
        if self.lcms.len() < subsets {
            self.lcms.resize(subsets, base.clone());
        }
        self.counts.add(self.grading.degree(&base), sign);
        self.lcms[0] = base;
        // Each half mirrors the one before it, as in a Gray code, so the signs alternate.
        let mut sign = sign;
        for (index, generator) in generators.iter().enumerate() {
            let (without, with) = self.lcms.split_at_mut(1 << index);
            for (lcm, smaller) in with.iter_mut().zip(without.iter().rev()) {
                *lcm = smaller.lcm(generator);
                sign = -sign;
                self.counts.add(self.grading.degree(lcm), sign);
            }
        }
    }

    /// The bytes of its counts, roughly.
    pub fn bytes(&self) -> usize {
        8 * self.counts.low.len() + 24 * self.counts.high.len()
    }

    pub fn clear(&mut self) {
        self.counts.low.fill(0);
        self.counts.high.clear();
    }

    pub fn sum(&self) -> Numerator {
        let high = self
            .counts
            .high
            .iter()
            .map(|(&degree, count)| (degree, count));
        let terms = (0..)
            .zip(&self.counts.low)
            .chain(high)
            .filter(|term| *term.1 != 0);
        Numerator::from_terms(terms.map(|(degree, &count)| (degree, count.into())))
    }
}

impl Counts {
    #[inline]
    fn add(&mut self, degree: Degree, sign: i64) {
        match usize::try_from(degree)
            .ok()
            .and_then(|d| self.low.get_mut(d))
        {
            Some(count) => *count += sign,
            None => self.add_high(degree, sign),
        }
    }

    #[cold]
    fn add_high(&mut self, degree: Degree, sign: i64) {
        let count = self.high.entry(degree).or_default();
        *count += sign;
        if *count == 0 {
            self.high.remove(&degree);
        } else if self.high.len() as Degree > self.top_degree / 16 {
            self.low.resize(self.top_degree as usize + 1, 0);
        }
    }
}
