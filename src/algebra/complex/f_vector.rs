//! Counts faces by size without listing them.
//!
//! The sum of `t^|F|` over the faces `F` is held as a polynomial in `s = 1 + t`, in which a simplex
//! of any size is a single term.

use num_bigint::BigInt;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::{Complex, Face};
use crate::algebra::{Control, Degree, Numerator, Stopped};

/// The most vertices, over all facets, of the complexes whose counts are remembered.
const MOST_REMEMBERED: usize = 1 << 22;

impl Complex {
    /// The numbers of faces with 0, 1, 2, ... vertices, up to the largest face.
    pub fn f_vector(&self, control: &Control) -> Result<Vec<BigInt>, Stopped> {
        let mut counter = Counter {
            known: FxHashMap::default(),
            remembered: 0,
            control,
        };
        let sum = counter.count(self.facets.clone())?;
        let mut counts = vec![BigInt::ZERO; sum.degree().unwrap_or(0) as usize + 1];
        for (power, coefficient) in sum.terms() {
            control.advance(1)?;
            let mut term = coefficient.clone();
            for size in 0..=*power {
                counts[size as usize] += &term;
                term = term * (power - size) / (size + 1);
            }
        }
        Ok(counts)
    }
}

struct Counter<'a> {
    known: FxHashMap<Vec<Face>, Numerator>,
    remembered: usize,
    control: &'a Control,
}

impl Counter<'_> {
    fn count(&mut self, facets: Vec<Face>) -> Result<Numerator, Stopped> {
        self.control.advance(1)?;
        let vertices = facets.iter().flatten().max().map_or(0, |last| last + 1);
        let (apexes, base) = without_apexes(&Complex { vertices, facets }.with_maximal_facets());
        if base.vertices == 0 {
            return Ok(Numerator::from_terms([(apexes, BigInt::one())]));
        }
        if let Some(sum) = self.known.get(&base.facets) {
            return Ok(sum.shifted(apexes));
        }
        let size: usize = base.facets.iter().map(Vec::len).sum();
        // The work grows with the shorter side of the table of facets and vertices.
        let sum = if base.facets.len() <= base.vertices && base.facets.len().pow(2) <= 16 * size {
            self.by_facets(&base.facets)?
        } else {
            self.by_vertices(&base)?
        };
        if self.remembered + size <= MOST_REMEMBERED {
            self.remembered += size;
            self.known.insert(base.facets, sum.clone());
        }
        Ok(sum.shifted(apexes))
    }

    /// Each facet brings its subsets, less those that lie in an earlier facet.
    fn by_facets(&mut self, facets: &[Face]) -> Result<Numerator, Stopped> {
        let simplices = facets.iter().map(|f| (f.len() as Degree, BigInt::one()));
        let mut sum = Numerator::from_terms(simplices);
        for (index, facet) in facets.iter().enumerate().skip(1) {
            let shared = |earlier: &Face| {
                let positions = earlier.iter().filter_map(|v| facet.binary_search(v).ok());
                positions.collect()
            };
            sum = &sum - &self.count(facets[..index].iter().map(shared).collect())?;
        }
        Ok(sum)
    }

    /// Each vertex brings the faces in which it comes last: `t` times its link among earlier vertices.
    fn by_vertices(&mut self, complex: &Complex) -> Result<Numerator, Stopped> {
        let mut links: Vec<Vec<&[usize]>> = vec![Vec::new(); complex.vertices];
        for facet in &complex.facets {
            for (position, &vertex) in facet.iter().enumerate() {
                links[vertex].push(&facet[..position]);
            }
        }
        let mut sum = Numerator::one();
        for link in links {
            let link = self.count(link.into_iter().map(<[usize]>::to_vec).collect())?;
            sum = &sum - &link.times_one_minus(1);
        }
        Ok(sum)
    }
}

/// How many vertices lie in every facet, and the complex on the other vertices that are in use.
fn without_apexes(complex: &Complex) -> (Degree, Complex) {
    let mut holders = vec![0; complex.vertices];
    for &vertex in complex.facets.iter().flatten() {
        holders[vertex] += 1;
    }
    let (mut apexes, mut vertices) = (0, 0);
    let mut numbers = vec![None; complex.vertices];
    for (number, count) in numbers.iter_mut().zip(holders) {
        if count == complex.facets.len() {
            apexes += 1;
        } else if count > 0 {
            *number = Some(vertices);
            vertices += 1;
        }
    }
    let renumbered = |facet: &Face| facet.iter().filter_map(|&v| numbers[v]).collect();
    let mut facets: Vec<Face> = complex.facets.iter().map(renumbered).collect();
    facets.sort_unstable();
    (apexes, Complex { vertices, facets })
}
