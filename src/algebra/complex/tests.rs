use num_bigint::BigInt;
use num_integer::binomial;
use proptest::prelude::*;

use super::*;
use crate::algebra::Control;

fn non_faces(complex: &Complex) -> Vec<Face> {
    let ideal = complex.non_faces(&Control::default()).unwrap();
    let generators = ideal.generators().iter();
    generators
        .map(|p| p.powers().map(|power| power.0).collect())
        .collect()
}

fn f_vector(complex: &Complex) -> Vec<BigInt> {
    complex.f_vector(&Control::default()).unwrap()
}

fn binomials(n: usize) -> Vec<BigInt> {
    (0..=n).map(|k| binomial(n.into(), k.into())).collect()
}

#[test]
fn a_large_simplex_and_its_boundary_are_not_listed() {
    let all: Face = (0..70).collect();
    let mut complex = Complex {
        vertices: 70,
        facets: vec![all.clone()],
    };
    assert!(non_faces(&complex).is_empty());
    assert_eq!(f_vector(&complex), binomials(70));
    let without = |v| (0..70).filter(|&w| w != v).collect();
    complex.facets = (0..70).map(without).collect();
    assert_eq!(non_faces(&complex), [all]);
    assert_eq!(f_vector(&complex), binomials(70)[..70]);
}

#[test]
fn a_long_cycle_has_its_diagonals_as_non_faces() {
    let edges = (1..200).map(|v| vec![v - 1, v]).chain([vec![0, 199]]);
    let complex = Complex {
        vertices: 200,
        facets: edges.collect(),
    };
    assert_eq!(non_faces(&complex).len(), 200 * 197 / 2);
    assert_eq!(f_vector(&complex), [1, 200, 200].map(BigInt::from));
}

#[test]
fn too_many_non_faces_are_refused() {
    let complex = Complex {
        vertices: 2002,
        facets: vec![(0..1001).collect(), (1001..2002).collect()],
    };
    let result = complex.non_faces(&Control::default());
    assert_eq!(result, Err(NonFacesError::TooMany));
}

proptest! {
    #![proptest_config(crate::seeded::config(200, 7))]

    #[test]
    fn all_agrees_with_a_list_of_the_faces(sets in prop::collection::vec(0..256usize, 0..14)) {
        let members = |set: usize| (0..8).filter(|v| set >> v & 1 == 1).collect::<Face>();
        let is_face = |set: usize| set == 0 || sets.iter().any(|facet| set & !facet == 0);
        let complex = Complex { vertices: 8, facets: sets.iter().map(|&s| members(s)).collect() };

        let minimal = |&set: &usize| members(set).iter().all(|v| is_face(set ^ 1 << v));
        let mut expected: Vec<Face> =
            (0..256).filter(|&set| !is_face(set)).filter(minimal).map(members).collect();
        expected.sort_by_key(|face| (face.len(), face.clone()));
        prop_assert_eq!(non_faces(&complex), expected);

        let count = |size| (0..256).filter(|&s| is_face(s) && s.count_ones() == size).count();
        let counts = (0..=8).map(count).take_while(|&count| count > 0);
        prop_assert_eq!(f_vector(&complex), counts.map(BigInt::from).collect::<Vec<_>>());

        let maximal = |&(index, &set): &(usize, &usize)| {
            !sets[..index].contains(&set) && sets.iter().all(|&s| s == set || set & !s != 0)
        };
        let facets = sets.iter().enumerate().filter(maximal).map(|(_, &set)| members(set));
        prop_assert_eq!(complex.with_maximal_facets().facets, facets.collect::<Vec<_>>());
    }
}
