//! Simplicial complexes, known by their facets.

mod f_vector;
mod non_faces;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

pub use non_faces::{MOST_NON_FACES, NonFacesError};

/// A set of vertices, rising.
pub type Face = Vec<usize>;

/// A simplicial complex on the variables of the ring. The empty set is always a face.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complex {
    /// A vertex that lies in no facet is a non-face.
    pub vertices: usize,
    /// The faces as they were given, each with its vertices rising. One may lie inside another.
    pub facets: Vec<Face>,
}

impl Complex {
    /// The same complex without the given faces that repeat an earlier one or lie inside another.
    pub fn with_maximal_facets(&self) -> Self {
        let mut by_size: Vec<usize> = (0..self.facets.len()).collect();
        by_size.sort_by_key(|&index| (Reverse(self.facets[index].len()), &self.facets[index]));
        by_size.dedup_by_key(|index| &self.facets[*index]);
        let mut holders: Vec<Vec<&Face>> = vec![Vec::new(); self.vertices];
        let mut kept = Vec::new();
        for index in by_size {
            let face = &self.facets[index];
            let rarest = face.iter().map(|&v| &holders[v]).min_by_key(|h| h.len());
            let covered = rarest.map_or(!kept.is_empty(), |holders| {
                let mut larger = holders.iter().take_while(|facet| facet.len() > face.len());
                larger.any(|facet| lies_in(face, facet))
            });
            if !covered {
                face.iter().for_each(|&v| holders[v].push(face));
                kept.push(index);
            }
        }
        kept.sort_unstable();
        self.with_facets(kept.into_iter().map(|index| self.facets[index].clone()))
    }

    /// The faces that use only the first `count` vertices.
    pub fn on_first(&self, count: usize) -> Self {
        let cut = |facet: &Face| facet[..facet.partition_point(|&v| v < count)].to_vec();
        let all = Self {
            vertices: count,
            facets: self.facets.iter().map(cut).collect(),
        };
        all.with_maximal_facets()
    }

    fn with_facets(&self, facets: impl Iterator<Item = Face>) -> Self {
        Self {
            vertices: self.vertices,
            facets: facets.collect(),
        }
    }
}

fn lies_in(face: &[usize], other: &[usize]) -> bool {
    let mut rest = other.iter();
    face.iter().all(|v| rest.find(|&w| w >= v) == Some(v))
}
