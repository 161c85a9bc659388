//! The reduced homology of upper Koszul complexes.

use std::cmp::Reverse;

use super::Summands;
use crate::algebra::{Arithmetic, Complex, Control, Echelon, Ideal, Monomial};
use crate::methods::{Halt, Limit};

/// A set of vertices.
type Set = u128;

const VERTICES: Limit = Limit::new(Set::BITS as u64, "vertices in one Koszul complex");

const FACES: Limit = Limit::new(100_000, "faces in one Koszul complex");

/// A generator that divides `m` gives the face of the variables in which it is lower than `m`.
pub fn koszul_complex(ideal: &Ideal, m: &Monomial, vertices: usize) -> Complex {
    let divisors = ideal.generators().iter().filter(|p| p.divides(m));
    let face = |p| m.colon(p).powers().map(|power| power.0).collect();
    let facets = divisors.map(face).collect();
    let mut complex = Complex { vertices, facets }.with_maximal_facets();
    complex.facets.sort_unstable();
    complex
}

/// The summands of a monomial of the ideal.
pub fn of<A: Arithmetic>(
    arithmetic: A,
    ideal: &Ideal,
    m: &Monomial,
    control: &Control,
) -> Result<Summands, Halt> {
    control.advance(1)?;
    let facets = core(facets(ideal, m)?);
    if facets == [0] {
        return Ok(Summands::from([(1, 1)]));
    }
    let layers = faces_outside_a_star(&facets)?;
    let mut summands = Summands::new();
    let mut above = Echelon::new(arithmetic);
    for size in (1..layers.len()).rev() {
        let mut boundaries = Echelon::new(arithmetic);
        for (position, &face) in layers[size].iter().enumerate() {
            // A pivot of the layer above has a boundary that earlier faces span.
            if above.has_pivot(position) {
                continue;
            }
            control.advance(1)?;
            let sides = members(face).enumerate().filter_map(|(index, vertex)| {
                let side = layers[size - 1].binary_search(&(face ^ vertex)).ok()?;
                Some((side, arithmetic.unit(index % 2 == 1)))
            });
            boundaries.insert(sides.collect());
        }
        let dimension = layers[size].len() - boundaries.rank() - above.rank();
        if dimension > 0 {
            summands.insert(size + 1, dimension as u64);
        }
        above = boundaries;
    }
    Ok(summands)
}

/// Each vertex of a set, as a set.
fn members(set: Set) -> impl Iterator<Item = Set> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    (rests.take_while(|&rest| rest != 0)).map(|rest| rest & rest.wrapping_neg())
}

fn set_of(flags: impl Iterator<Item = bool>) -> Set {
    let bits = flags.enumerate().map(|(at, flag)| Set::from(flag) << at);
    bits.sum()
}

/// Faces that span the Koszul complex, or else its nerve, which has the same homology.
fn facets(ideal: &Ideal, m: &Monomial) -> Result<Vec<Set>, Halt> {
    let divisors: Vec<&Monomial> = ideal.generators().iter().filter(|p| p.divides(m)).collect();
    let lower = |p: &Monomial, (variable, exponent)| p.exponent(variable) < exponent;
    if m.powers().len() as u64 <= VERTICES.most {
        let facet = |p| set_of(m.powers().map(|power| lower(p, power)));
        Ok(divisors.into_iter().map(facet).collect())
    } else if divisors.len() as u64 <= VERTICES.most {
        let facet = |power| set_of(divisors.iter().map(|p| lower(p, power)));
        Ok(m.powers().map(facet).collect())
    } else {
        Err(Halt::TooLarge(VERTICES))
    }
}

/// The facets of a smaller complex of the same homotopy type.
fn core(mut faces: Vec<Set>) -> Vec<Set> {
    loop {
        faces.sort_unstable_by_key(|&face| (Reverse(face.count_ones()), face));
        let mut facets: Vec<Set> = Vec::new();
        for face in faces {
            if facets.iter().all(|facet| face & !facet != 0) {
                facets.push(face);
            }
        }
        let all = facets.iter().fold(0, |all, facet| all | facet);
        let mut kept = all;
        for vertex in members(all) {
            // A vertex can go if another lies in all of its facets.
            let holders = facets.iter().filter(|&facet| facet & vertex != 0);
            if holders.fold(kept, |common, facet| common & facet) != vertex {
                kept ^= vertex;
            }
        }
        faces = if kept != all {
            facets.iter().map(|facet| facet & kept).collect()
        } else if facets.len() < all.count_ones() as usize {
            let nerve = |vertex| set_of(facets.iter().map(|facet| facet & vertex != 0));
            members(all).map(nerve).collect()
        } else {
            return facets;
        };
    }
}

/// By size and sorted, the faces outside the star of the busiest vertex. A star is contractible,
/// so the homology relative to it is the reduced homology.
fn faces_outside_a_star(facets: &[Set]) -> Result<Vec<Vec<Set>>, Halt> {
    let all = facets.iter().fold(0, |all, facet| all | facet);
    let holders = |vertex: &Set| facets.iter().filter(|&facet| facet & vertex != 0).count();
    let centre = members(all).max_by_key(holders).unwrap_or(0);
    let (star, others): (Vec<Set>, Vec<Set>) = facets.iter().partition(|&f| f & centre != 0);
    let largest = others.iter().map(|facet| facet.count_ones()).max();
    let mut layers = vec![Vec::new(); largest.unwrap_or(0) as usize + 1];
    for facet in others {
        layers[facet.count_ones() as usize].push(facet);
    }
    let mut count = 0;
    for size in (1..layers.len()).rev() {
        let (lower, upper) = layers.split_at_mut(size);
        let layer = &mut upper[0];
        layer.sort_unstable();
        layer.dedup();
        layer.retain(|face| star.iter().all(|facet| face & !facet != 0));
        count += layer.len();
        FACES.check(count)?;
        if size > 1 {
            let sides = |&face: &Set| members(face).map(move |vertex| face ^ vertex);
            lower[size - 1].extend(layer.iter().flat_map(sides));
        }
    }
    Ok(layers)
}
