//! Lists the minimal non-faces, which are the minimal sets that meet the complement of every facet.
//!
//! The search is the MMCS algorithm of Murakami and Uno. It grows a face only while the face can
//! still become a minimal non-face, so a large facet costs nothing.

use std::cmp::Reverse;

use super::{Complex, Face};
use crate::algebra::{Control, Ideal, Monomial, Stopped};

pub const MOST_NON_FACES: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NonFacesError {
    Stopped,
    /// There are more than [`MOST_NON_FACES`].
    TooMany,
}

impl From<Stopped> for NonFacesError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

impl Complex {
    /// The Stanley-Reisner ideal. Its generators go by size, then lexicographically.
    pub fn non_faces(&self, control: &Control) -> Result<Ideal, NonFacesError> {
        let empty = Face::new();
        let mut facets: Vec<&Face> = self.facets.iter().chain([&empty]).collect();
        // The search branches on the vertices outside the first facet that fits.
        facets.sort_by_key(|&facet| (Reverse(facet.len()), facet));
        facets.dedup();
        let words = facets.len().div_ceil(64);
        let mut holders = vec![vec![0; words]; self.vertices];
        let mut all: FacetSet = (0..words).map(|word| (word, 0)).collect();
        for (index, facet) in facets.iter().enumerate() {
            all[index / 64].1 |= 1 << (index % 64);
            for &vertex in facet.iter() {
                holders[vertex][index / 64] |= 1 << (index % 64);
            }
        }
        let mut search = Search {
            facets,
            holders,
            free: vec![true; self.vertices],
            face: Face::new(),
            found: Vec::new(),
            control,
        };
        search.grow(&all, &[])?;
        let mut found = search.found;
        found.sort_unstable_by(|a, b| {
            let by_size = a.powers().len().cmp(&b.powers().len());
            by_size.then_with(|| a.powers().cmp(b.powers()))
        });
        Ok(Ideal::from_minimal(found))
    }
}

/// The nonzero words of a bit set, each with its position.
type FacetSet = Vec<(usize, u64)>;

struct Search<'a> {
    facets: Vec<&'a Face>,
    /// For each vertex, the bit set of the facets that hold it.
    holders: Vec<Vec<u64>>,
    /// The vertices that may still join the face.
    free: Vec<bool>,
    face: Face,
    found: Vec<Monomial>,
    control: &'a Control,
}

impl Search<'_> {
    /// `around` has the facets that hold the face. For each vertex of the face, `witnesses` has the
    /// facets that hold all of it but that vertex. None of these sets is empty.
    fn grow(&mut self, around: &FacetSet, witnesses: &[FacetSet]) -> Result<(), NonFacesError> {
        self.control.advance(1)?;
        let (word, bits) = around[0];
        let first = self.facets[word * 64 + bits.trailing_zeros() as usize];
        let outside = |&v: &usize| self.free[v] && first.binary_search(&v).is_err();
        let branches: Vec<usize> = (0..self.free.len()).filter(outside).collect();
        branches.iter().for_each(|&v| self.free[v] = false);
        for vertex in branches {
            if witnesses.iter().rev().all(|set| self.meets(set, vertex)) {
                self.face.push(vertex);
                if self.meets(around, vertex) {
                    let kept = witnesses.iter().map(|set| self.select(set, vertex, true));
                    let witnesses: Vec<_> =
                        kept.chain([self.select(around, vertex, false)]).collect();
                    self.grow(&self.select(around, vertex, true), &witnesses)?;
                } else if self.found.len() == MOST_NON_FACES {
                    return Err(NonFacesError::TooMany);
                } else {
                    let powers = self.face.iter().map(|&v| (v, 1));
                    self.found.push(Monomial::from_powers(powers));
                }
                self.face.pop();
            }
            self.free[vertex] = true;
        }
        Ok(())
    }

    fn meets(&self, set: &FacetSet, vertex: usize) -> bool {
        let holders = &self.holders[vertex];
        set.iter().any(|&(word, bits)| bits & holders[word] != 0)
    }

    /// The facets of the set that hold the vertex, or those that do not.
    fn select(&self, set: &FacetSet, vertex: usize, holding: bool) -> FacetSet {
        let flip = if holding { 0 } else { u64::MAX };
        let holders = &self.holders[vertex];
        let words = set.iter().map(|&(w, bits)| (w, bits & (holders[w] ^ flip)));
        words.filter(|word| word.1 != 0).collect()
    }
}
