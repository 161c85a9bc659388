//! The pairs that wait, and Buchberger's two criteria for skipping one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::basis::{Element, Sieved};
use crate::algebra::{Degree, Weight};
use crate::groebner::GroebnerError;

/// Bounds the memory of a run.
const MOST_PAIRS: usize = 20_000_000;

/// Pairs leave by the degree of their lcm, then by their later element, then by their earlier one.
/// In this order the chain criterion skips the pairs that Gebauer and Möller's rules would.
#[derive(Default)]
pub struct Pairs {
    queue: BinaryHeap<Reverse<(Degree, u32, u32)>>,
    /// Bit `i` of row `j` tells whether the pair `i < j` waits. Words past the end are zero.
    waiting: Vec<Vec<u64>>,
    /// A constant is a Gröbner basis by itself, so no pair leaves after one.
    unit: bool,
}

impl Pairs {
    /// Pairs the last element with the others. Returns how many pairs are coprime, and so never wait.
    pub fn extend<V>(
        &mut self,
        elements: &[Element<V>],
        weights: &[Weight],
    ) -> Result<u64, GroebnerError> {
        let j = elements.len() - 1;
        let last = &elements[j].lead;
        self.unit |= last.monomial.is_one();
        let (mut row, mut coprime) = (Vec::new(), 0);
        for (i, element) in elements[..j].iter().enumerate() {
            if element.lead.is_coprime_to(last) {
                coprime += 1;
                continue;
            }
            let degree = element.lead.monomial.lcm(&last.monomial).degree(weights);
            self.queue.push(Reverse((degree, j as u32, i as u32)));
            row.resize(i / 64 + 1, 0);
            row[i / 64] |= 1 << (i % 64);
        }
        self.waiting.push(row);
        if self.queue.len() > MOST_PAIRS {
            return Err(GroebnerError::TooLarge {
                what: "pairs",
                most: MOST_PAIRS as u64,
            });
        }
        Ok(coprime)
    }

    pub fn pop(&mut self) -> Option<(Degree, [usize; 2])> {
        let Reverse((degree, j, i)) = self.queue.pop().filter(|_| !self.unit)?;
        let (i, j) = (i as usize, j as usize);
        self.waiting[j][i / 64] &= !(1 << (i % 64));
        Some((degree, [i, j]))
    }

    /// A third element whose leading monomial divides the lcm, and whose pairs with both are settled.
    pub fn chain<V>(
        &self,
        elements: &[Element<V>],
        pair: [usize; 2],
        lcm: &Sieved,
    ) -> Option<usize> {
        (0..elements.len()).find(|&k| {
            elements[k].lead.divides(lcm) && pair.iter().all(|&i| i != k && !self.waits(i, k))
        })
    }

    fn waits(&self, a: usize, b: usize) -> bool {
        let (i, j) = (a.min(b), a.max(b));
        let word = self.waiting[j].get(i / 64);
        word.is_some_and(|word| word >> (i % 64) & 1 == 1)
    }
}
