//! Finds all multiples of a monomial in a list, 64 at a time.

use multiversion::multiversion;

use crate::numerator::bits::{self, BITS, Word};
use crate::numerator::ranked::{Power, Ranked};

/// Words are read as a run if there are so many, and they are at least one in so many of the run.
const DENSE: usize = 6;

pub struct Multiples<'a> {
    ideal: &'a Ranked,
    list: &'a [&'a [Power]],
    /// Without it, which saves its memory, each monomial of the list is tried in turn.
    index: Option<Index>,
}

struct Index {
    least: Power,
    width: usize,
    /// For each power from the least, the set of monomials that it divides.
    divided: Vec<Word>,
    /// For each power, which words of that set are not zero.
    outlines: Vec<Word>,
}

impl<'a> Multiples<'a> {
    /// `list` is sorted, and 1 is not in it.
    pub fn new(ideal: &'a Ranked, list: &'a [&'a [Power]], room: usize) -> Self {
        let least = list.iter().filter_map(|monomial| monomial.last()).min();
        let powers = least
            .zip(list.last())
            .map(|(&least, last)| least..last[0] + 1);
        let bytes = |powers: usize| powers * bits::width(list.len()) * size_of::<Word>();
        let index = powers
            .filter(|powers| bytes(powers.len()) <= room)
            .map(|powers| Index::new(ideal, list, powers.start, powers.len()));
        Self { ideal, list, index }
    }

    /// Adds to `set` the other monomials that the one at `position` divides, and returns the work.
    pub fn mark(&self, position: usize, set: &mut [Word]) -> usize {
        let divisor = self.list[position];
        let Some(index) = &self.index else {
            let later = position + 1..self.list.len();
            let multiples = later.filter(|&other| self.divides(divisor, self.list[other]));
            multiples.for_each(|other| bits::insert(set, other));
            return 4 * (self.list.len() - position);
        };
        mark(index, divisor, position, set)
    }

    fn divides(&self, divisor: &[Power], multiple: &[Power]) -> bool {
        let mut theirs = multiple.iter();
        divisor.iter().all(|&power| {
            let end = self.ideal.powers_of(self.ideal.variable(power)).end;
            theirs
                .find(|&&other| other < end)
                .is_some_and(|&other| other >= power)
        })
    }
}

#[multiversion(targets("x86_64+avx2+bmi1+popcnt"))]
fn mark(index: &Index, divisor: &[Power], position: usize, set: &mut [Word]) -> usize {
    let outline = bits::width(index.width);
    let rows = || divisor.iter().map(|power| (power - index.least) as usize);
    let (mut reads, own) = (outline, set[position / BITS]);
    for part in position / BITS / BITS..outline {
        let words = rows().fold(!0, |common, row| {
            common & index.outlines[row * outline + part]
        });
        if words == 0 {
            continue;
        }
        let start = part * BITS + words.trailing_zeros() as usize;
        let end = (part + 1) * BITS - words.leading_zeros() as usize;
        let count = words.count_ones() as usize;
        // A run of words goes through vector registers, which pays even if most of it is zero.
        if count >= DENSE && DENSE * count >= end - start {
            let common = &mut [!0; BITS][..end - start];
            for row in rows() {
                let words = &index.divided[row * index.width + start..];
                common
                    .iter_mut()
                    .zip(words)
                    .for_each(|(common, word)| *common &= word);
            }
            set[start..end]
                .iter_mut()
                .zip(common)
                .for_each(|(word, common)| *word |= *common);
        } else {
            for word in bits::members(&[words]).map(|word| part * BITS + word) {
                set[word] |= rows().fold(!0, |common, row| {
                    common & index.divided[row * index.width + word]
                });
            }
        }
        reads += count;
    }
    set[position / BITS] &= own | !(1 << (position % BITS));
    reads * (divisor.len() + 2)
}

impl Index {
    fn new(ideal: &Ranked, list: &[&[Power]], least: Power, powers: usize) -> Self {
        let width = bits::width(list.len());
        let mut divided = vec![0; powers * width];
        for (position, monomial) in list.iter().enumerate() {
            for power in *monomial {
                bits::insert(&mut divided[(power - least) as usize * width..], position);
            }
        }
        for row in (1..powers).rev() {
            let power = least + row as Power;
            if ideal.variable(power) == ideal.variable(power - 1) {
                let (lower, higher) = divided[(row - 1) * width..].split_at_mut(width);
                bits::unite(lower, higher);
            }
        }
        let parts = divided.chunks(width).flat_map(|set| set.chunks(BITS));
        let outline = |part: &[Word]| {
            let words = part.iter().rev();
            words.fold(0, |outline, &word| outline << 1 | Word::from(word != 0))
        };
        Self {
            least,
            width,
            outlines: parts.map(outline).collect(),
            divided,
        }
    }
}
