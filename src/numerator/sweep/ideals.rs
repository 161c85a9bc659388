//! The distinct ideals of a layer, each a set of positions in a shared list of monomials.

use std::hash::Hasher;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use crate::numerator::bits::{self, Word};

pub struct Ideals {
    width: usize,
    words: Vec<Word>,
}

impl Ideals {
    pub fn one(set: Vec<Word>) -> Self {
        Self {
            width: set.len(),
            words: set,
        }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn count(&self) -> usize {
        self.words.len() / self.width
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.words[..])
    }

    /// The mean number of monomials in a few of the ideals.
    pub fn typical_size(&self) -> usize {
        let sample = self.starting_at(0).step_by(self.count().div_ceil(16));
        let sizes: Vec<usize> = sample.map(bits::count).collect();
        sizes.iter().sum::<usize>() / sizes.len()
    }

    pub fn starting_at(&self, first: usize) -> impl Iterator<Item = &[Word]> {
        self.words[first * self.width..].chunks_exact(self.width)
    }

    pub fn truncate(&mut self, count: usize) {
        self.words.truncate(count * self.width);
        self.words.shrink_to_fit();
    }
}

/// Numbers ideals in the order in which they are first met.
pub struct Register {
    ideals: Ideals,
    /// Each number with its hash, so that the table grows without reading the ideals again.
    numbers: HashTable<(u32, u32)>,
}

impl Register {
    pub fn new(width: usize, expected: usize) -> Self {
        let words = Vec::new();
        Self {
            ideals: Ideals { width, words },
            numbers: HashTable::with_capacity(expected),
        }
    }

    #[inline(always)]
    pub fn number(&mut self, set: &[Word]) -> u32 {
        let mut hasher = FxHasher::default();
        set.iter()
            .for_each(|&word| hasher.write_u64(word ^ (word >> 29)));
        let hash = hasher.finish() as u32;
        let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let words = &mut self.ideals.words;
        let is_same = |entry: &(u32, u32)| {
            let known = &words[entry.0 as usize * set.len()..][..set.len()];
            entry.1 == hash && known == set
        };
        if let Some(entry) = self.numbers.find(spread(hash), is_same) {
            return entry.0;
        }
        let number = self.numbers.len() as u32;
        words.extend_from_slice(set);
        self.numbers
            .insert_unique(spread(hash), (number, hash), |entry| spread(entry.1));
        number
    }

    pub fn bytes(&self) -> usize {
        self.ideals.bytes() + 20 * self.numbers.len()
    }

    pub fn finish(self) -> Ideals {
        self.ideals
    }
}
