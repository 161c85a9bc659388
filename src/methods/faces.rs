//! The Hilbert function of a Stanley-Reisner ring, from the numbers of faces of its complex.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::algebra::{Complex, Control, Degree, Numerator, Stopped};

/// The most vertices for which the complex is built up one at a time.
const MOST_STAGES: usize = 20;

/// Every count here gives each variable degree 1. With other weights the f-vector does not
/// determine the Hilbert function.
#[derive(Clone, Debug)]
pub struct Faces {
    /// With its maximal faces only.
    pub complex: Complex,
    /// The numbers of faces with 0, 1, 2, ... vertices.
    pub f_vector: Vec<BigInt>,
    /// As long as the f-vector.
    pub h_vector: Vec<BigInt>,
    /// The complexes on the first 1, 2, ... vertices. Empty if there are too many vertices.
    pub stages: Vec<Stage>,
}

#[derive(Clone, Debug)]
pub struct Stage {
    /// With its maximal faces only.
    pub complex: Complex,
    pub f_vector: Vec<BigInt>,
}

impl Faces {
    pub fn new(complex: &Complex, control: &Control) -> Result<Self, Stopped> {
        let complex = complex.with_maximal_facets();
        let f_vector = complex.f_vector(control)?;
        let stage = |count| {
            let complex = complex.on_first(count);
            let f_vector = complex.f_vector(control)?;
            Ok(Stage { complex, f_vector })
        };
        let stages = match complex.vertices {
            count @ ..=MOST_STAGES => (1..=count).map(stage).collect::<Result<_, _>>()?,
            _ => Vec::new(),
        };
        Ok(Self {
            h_vector: h_vector(&f_vector, control)?,
            complex,
            f_vector,
            stages,
        })
    }

    /// The numerator over `(1-t)^n` for `n` vertices, with every weight 1.
    pub fn numerator(&self) -> Numerator {
        let codimension = (self.complex.vertices + 1 - self.h_vector.len()) as Degree;
        let mut binomial = BigInt::one();
        let power = Numerator::from_terms((0..=codimension).map(|k| {
            let next = -&binomial * (codimension - k) / (k + 1);
            (k, std::mem::replace(&mut binomial, next))
        }));
        &Numerator::from_terms((0..).zip(self.h_vector.iter().cloned())) * &power
    }
}

/// For each size of face, how many monomials of this degree have such a face as their support.
pub fn monomials_by_support(f_vector: &[BigInt], degree: Degree) -> Vec<BigInt> {
    let mut counts = vec![BigInt::zero(); f_vector.len()];
    if degree == 0 {
        counts[0] = BigInt::one();
    }
    let mut binomial = BigInt::one();
    for size in 1..=degree.min(f_vector.len() as Degree - 1) {
        counts[size as usize] = &f_vector[size as usize] * &binomial;
        binomial = binomial * (degree - size) / size;
    }
    counts
}

/// The coefficients of the sum of `f_(i-1) t^i (1-t)^(e-i)`, where the largest face has `e` vertices.
fn h_vector(f_vector: &[BigInt], control: &Control) -> Result<Vec<BigInt>, Stopped> {
    let mut h: Vec<BigInt> = Vec::new();
    for count in f_vector {
        control.advance(1)?;
        h.push(count.clone());
        for index in (1..h.len()).rev() {
            let (lower, upper) = h.split_at_mut(index);
            upper[0] -= &lower[index - 1];
        }
    }
    Ok(h)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerator::numerator;

    fn faces(vertices: usize, facets: &[&[usize]]) -> Faces {
        let facets = facets.iter().map(|facet| facet.to_vec()).collect();
        let (complex, control) = (Complex { vertices, facets }, Control::default());
        let faces = Faces::new(&complex, &control).unwrap();
        let ideal = complex.non_faces(&control).unwrap();
        let expected = numerator(&ideal, &vec![1; vertices], &control).unwrap();
        assert_eq!(faces.numerator(), expected);
        faces
    }

    #[test]
    fn a_triangle_with_a_tail_and_a_lone_vertex() {
        let faces = faces(5, &[&[0, 1], &[0, 1, 2], &[2, 3], &[4], &[2, 3]]);
        assert_eq!(faces.complex.facets, [&[0, 1, 2][..], &[2, 3], &[4]]);
        assert_eq!(faces.f_vector, [1, 5, 4, 1].map(BigInt::from));
        assert_eq!(faces.h_vector, [1, 2, -3, 1].map(BigInt::from));
        assert_eq!(faces.stages[3].f_vector, [1, 4, 4, 1].map(BigInt::from));
        let counts = monomials_by_support(&faces.f_vector, 4);
        assert_eq!(counts, [0, 5, 12, 3].map(BigInt::from));
    }

    #[test]
    fn a_simplex_and_the_empty_face() {
        let simplex = faces(3, &[&[0, 1, 2]]);
        assert_eq!(simplex.h_vector, [1, 0, 0, 0].map(BigInt::from));
        assert_eq!(faces(2, &[&[]]).h_vector, [BigInt::one()]);
    }
}
