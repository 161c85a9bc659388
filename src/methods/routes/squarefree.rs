//! The simplicial complex of an ideal whose generators are squarefree.

use crate::algebra::{Complex, Ideal, Monomial};

const MOST_FACES: usize = 120;
const MOST_GENERATORS: usize = 200;

/// Its faces are the sets of variables whose product lies outside the ideal. `None` if they are many.
pub fn complex(ideal: &Ideal, vertices: usize) -> Option<Complex> {
    let generators = ideal.generators();
    let is_squarefree = || {
        generators
            .iter()
            .flat_map(Monomial::powers)
            .all(|power| power.1 == 1)
    };
    if generators.len() > MOST_GENERATORS || ideal.is_unit() || !is_squarefree() {
        return None;
    }
    let (mut faces, mut next) = (vec![Vec::new()], 0);
    while let Some(face) = faces.get(next).cloned() {
        next += 1;
        for vertex in face.last().map_or(0, |last| last + 1)..vertices {
            let larger = [&face[..], &[vertex]].concat();
            if !ideal.contains(&Monomial::from_powers(larger.iter().map(|&v| (v, 1)))) {
                faces.push(larger);
            }
            if faces.len() > MOST_FACES {
                return None;
            }
        }
    }
    Some(Complex {
        vertices,
        facets: faces,
    })
}
