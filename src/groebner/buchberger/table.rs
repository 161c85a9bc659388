//! Numbers the monomials of a run, so that a polynomial can be summed in an array.

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::algebra::{Degree, Exponent, Monomial};
use crate::groebner::ranking::Ranking;
use crate::groebner::{GroebnerError, MOST_MONOMIALS};

pub type Id = u32;

/// A monomial, in a form that sorts by the term order.
#[derive(Clone, PartialEq, Eq)]
pub struct Key {
    degree: (Degree, Degree),
    /// One word a power, falling: the rank of the variable above its exponent.
    words: Rc<[u64]>,
    reversed: bool,
    pub id: Id,
}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| {
            let order = self.words.cmp(&other.words);
            if self.reversed {
                order.reverse()
            } else {
                order
            }
        })
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub struct Table<'a> {
    pub ranking: Ranking<'a>,
    keys: Vec<Key>,
    ids: FxHashMap<Rc<[u64]>, Id>,
    scratch: Vec<u64>,
}

impl<'a> Table<'a> {
    pub fn new(ranking: Ranking<'a>) -> Self {
        Self {
            ranking,
            keys: Vec::new(),
            ids: FxHashMap::default(),
            scratch: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn key(&self, id: Id) -> &Key {
        &self.keys[id as usize]
    }

    pub fn monomial(&self, id: Id) -> Monomial {
        Monomial::from_powers(self.key(id).words.iter().map(|&word| self.power(word)))
    }

    pub fn id(&mut self, monomial: &Monomial) -> Result<Id, GroebnerError> {
        self.scratch = self.words(monomial);
        self.intern()
    }

    /// The products of one monomial with many.
    pub fn products(&mut self, factor: &Monomial, ids: &[Id]) -> Result<Rc<[Id]>, GroebnerError> {
        let factor = self.words(factor);
        ids.iter().map(|&id| self.product(&factor, id)).collect()
    }

    fn product(&mut self, factor: &[u64], id: Id) -> Result<Id, GroebnerError> {
        self.scratch.clear();
        let mut rest = &self.keys[id as usize].words[..];
        for &word in factor {
            let higher = rest.iter().take_while(|&&w| w >> 32 > word >> 32).count();
            self.scratch.extend_from_slice(&rest[..higher]);
            rest = &rest[higher..];
            match rest.split_first() {
                Some((&same, lower)) if same >> 32 == word >> 32 => {
                    let exponent = (same as Exponent).checked_add(word as Exponent);
                    let exponent = exponent.ok_or(GroebnerError::ExponentOverflow)?;
                    self.scratch.push(word >> 32 << 32 | u64::from(exponent));
                    rest = lower;
                }
                _ => self.scratch.push(word),
            }
        }
        self.scratch.extend_from_slice(rest);
        self.intern()
    }

    /// The number of the monomial that stands in `scratch`.
    fn intern(&mut self) -> Result<Id, GroebnerError> {
        if let Some(&id) = self.ids.get(&self.scratch[..]) {
            return Ok(id);
        }
        if self.keys.len() == MOST_MONOMIALS {
            return Err(GroebnerError::TooLarge {
                what: "monomials",
                most: MOST_MONOMIALS as u64,
            });
        }
        let key = Key {
            degree: self
                .ranking
                .degrees(self.scratch.iter().map(|&word| self.power(word))),
            words: self.scratch[..].into(),
            reversed: self.ranking.is_reversed(),
            id: self.keys.len() as Id,
        };
        let id = key.id;
        self.ids.insert(key.words.clone(), id);
        self.keys.push(key);
        Ok(id)
    }

    /// Grevlex looks at the last variable first, and the others at the first. This is its own inverse.
    fn rank(&self, variable: u32) -> u32 {
        if self.ranking.is_reversed() {
            variable
        } else {
            !variable
        }
    }

    fn power(&self, word: u64) -> (usize, Exponent) {
        (self.rank((word >> 32) as u32) as usize, word as Exponent)
    }

    fn words(&self, monomial: &Monomial) -> Vec<u64> {
        let word = |(v, e)| u64::from(self.rank(v as u32)) << 32 | u64::from(e);
        let mut words: Vec<u64> = monomial.powers().map(word).collect();
        words.sort_unstable_by(|a, b| b.cmp(a));
        words
    }
}
