//! Sets of small numbers, as the bits of a slice of words.

pub type Word = u64;
pub const BITS: usize = Word::BITS as usize;

/// The words in a set of numbers below `count`. There is always one.
pub fn width(count: usize) -> usize {
    count.div_ceil(BITS).max(1)
}

#[inline]
pub fn insert(set: &mut [Word], member: usize) {
    set[member / BITS] |= 1 << (member % BITS);
}

#[inline]
pub fn unite(set: &mut [Word], other: &[Word]) {
    for (word, other) in set.iter_mut().zip(other) {
        *word |= other;
    }
}

/// The members, rising.
#[inline]
pub fn members(set: &[Word]) -> impl Iterator<Item = usize> {
    let (mut words, mut rest, mut end) = (set.iter(), 0, 0);
    std::iter::from_fn(move || {
        while rest == 0 {
            rest = *words.next()?;
            end += BITS;
        }
        let member = end - BITS + rest.trailing_zeros() as usize;
        rest &= rest - 1;
        Some(member)
    })
}

pub fn count(set: &[Word]) -> usize {
    set.iter().map(|word| word.count_ones() as usize).sum()
}

pub fn remove(set: &mut [Word], member: usize) {
    set[member / BITS] &= !(1 << (member % BITS));
}
