use num_integer::binomial;
use num_rational::BigRational;
use num_traits::Zero;
use proptest::prelude::*;

use super::*;
use crate::numerator::numerator;

fn resolve(ideal: &Ideal, weights: &[Weight], field: Field) -> Resolution {
    let control = Control::default();
    let resolution = Resolution::new(ideal, weights, field, &control).unwrap();
    let expected = numerator(ideal, weights, &control).unwrap();
    assert_eq!(resolution.numerator(), expected);
    resolution
}

fn totals(resolution: &Resolution) -> Vec<u64> {
    let modules = resolution.betti().iter();
    modules.map(|module| module.values().sum()).collect()
}

fn variables(count: usize) -> Ideal {
    Ideal::new((0..count).map(|v| Monomial::power(v, 1)).collect())
}

fn vanishes(value: &BigRational, field: Field) -> bool {
    match field {
        Field::Rationals => value.is_zero(),
        Field::Prime(prime) => (value.numer() % prime).is_zero(),
    }
}

fn coefficient(map: &Map, row: usize, column: usize) -> BigRational {
    map.entry(row, column).unwrap_or_default().1
}

/// The rank of a map in multidegree `m`, by dense elimination without division.
fn rank(map: &Map, m: &Monomial, field: Field) -> usize {
    let column = |c| {
        (0..map.rows.len())
            .map(|r| coefficient(map, r, c))
            .collect()
    };
    let present = (0..map.columns.len()).filter(|&c| map.columns[c].divides(m));
    let mut columns: Vec<Vec<BigRational>> = present.map(column).collect();
    let mut rank = 0;
    while let Some(pivot) = columns.pop() {
        if let Some(row) = pivot.iter().position(|value| !vanishes(value, field)) {
            rank += 1;
            for other in columns.iter_mut().filter(|other| !other[row].is_zero()) {
                let factor = other[row].clone();
                for (value, theirs) in other.iter_mut().zip(&pivot) {
                    *value = &*value * &pivot[row] - &factor * theirs;
                }
            }
        }
    }
    rank
}

/// The maps have the Betti numbers as ranks, are minimal, compose to zero, and are exact at `m`.
fn check_maps(resolution: &Resolution, weights: &[Weight], field: Field, at: &[Monomial]) {
    let maps = resolution.maps.as_ref().unwrap();
    assert_eq!(maps.len() + 1, resolution.betti().len());
    for (index, map) in maps.iter().enumerate() {
        let mut degrees = BTreeMap::new();
        for (c, column) in map.columns.iter().enumerate() {
            *degrees.entry(column.degree(weights)).or_default() += 1;
            for (r, row) in map.rows.iter().enumerate() {
                assert!(map.entry(r, c).is_none() || (row.divides(column) && row != column));
            }
        }
        assert_eq!(degrees, resolution.betti()[index + 1]);
        let next = maps.get(index + 1);
        for (next, r) in (next.iter()).flat_map(|n| (0..map.rows.len()).map(move |r| (n, r))) {
            for c in 0..next.columns.len() {
                let product = |k| coefficient(map, r, k) * coefficient(next, k, c);
                assert!(vanishes(&(0..next.rows.len()).map(product).sum(), field));
            }
        }
        for m in at {
            let dimension = map.columns.iter().filter(|c| c.divides(m)).count();
            let image = next.map_or(0, |next| rank(next, m, field));
            assert_eq!(dimension - rank(map, m, field), image);
        }
    }
}

#[test]
fn the_zero_and_the_unit_ideal() {
    let zero = resolve(&Ideal::default(), &[1], Field::Rationals);
    assert_eq!(totals(&zero), [1]);
    let unit = resolve(&Ideal::new(vec![Monomial::one()]), &[1], Field::Rationals);
    assert!(unit.betti().is_empty());
}

#[test]
fn variables_have_the_koszul_complex() {
    for count in [1, 4, 11] {
        let resolution = resolve(&variables(count), &vec![1; count], Field::Rationals);
        let expected = (0..=count as u64).map(|i| binomial(count as u64, i));
        assert_eq!(totals(&resolution), expected.collect::<Vec<_>>());
    }
}

#[test]
fn the_projective_plane_feels_the_characteristic() {
    let facets = [123, 134, 145, 156, 126, 235, 245, 246, 346, 356];
    let facets = facets.map(|n| vec![n / 100 - 1, n / 10 % 10 - 1, n % 10 - 1]);
    let complex = Complex {
        vertices: 6,
        facets: facets.to_vec(),
    };
    let ideal = complex.non_faces(&Control::default()).unwrap();
    for (field, expected) in [
        (Field::Rationals, &[1, 10, 15, 6][..]),
        (Field::Prime(3), &[1, 10, 15, 6]),
        (Field::Prime(2), &[1, 10, 15, 7, 1]),
    ] {
        let resolution = resolve(&ideal, &[1; 6], field);
        assert_eq!(totals(&resolution), expected);
        let top = Monomial::from_exponents(&[1; 6]);
        check_maps(&resolution, &[1; 6], field, &[top]);
    }
}

#[test]
fn generators_in_hundreds_of_variables_go_through_the_nerve() {
    let block = |start: usize| Monomial::from_powers((start..start + 200).map(|v| (v, 1)));
    let ideal = Ideal::new([0, 100, 200].map(block).to_vec());
    let resolution = resolve(&ideal, &[1; 400], Field::Rationals);
    assert_eq!(totals(&resolution), [1, 3, 2]);
}

#[test]
fn a_huge_resolution_is_refused() {
    let control = Control::default();
    let result = Resolution::new(&variables(40), &[1; 40], Field::Rationals, &control);
    assert!(matches!(result, Err(Halt::TooLarge(limit)) if limit.what == cones::SUMMANDS.what));
}

fn ideals(most: usize) -> impl Strategy<Value = Ideal> {
    let exponents = prop::collection::vec(0..3u32, 5);
    let middling = exponents.prop_filter("degree", |e| (3..6).contains(&e.iter().sum::<u32>()));
    let monomial = middling.prop_map(|e| Monomial::from_exponents(&e));
    prop::collection::vec(monomial, 1..=most).prop_map(Ideal::new)
}

fn fields() -> impl Strategy<Value = Field> {
    prop::sample::select(vec![Field::Rationals, Field::Prime(2), Field::Prime(5)])
}

fn box_of_three() -> Vec<Monomial> {
    let exponents = (0..243).map(|n| [1, 3, 9, 27, 81].map(|d| n / d % 3));
    exponents.map(|e| Monomial::from_exponents(&e)).collect()
}

proptest! {
    #![proptest_config(crate::seeded::config(40, 7))]

    #[test]
    fn the_maps_are_a_minimal_resolution(
        ideal in ideals(6),
        weights in prop::collection::vec(1..4u32, 5),
        field in fields(),
    ) {
        let resolution = resolve(&ideal, &weights, field);
        prop_assume!(resolution.maps.is_some());
        check_maps(&resolution, &weights, field, &box_of_three());
    }

    #[test]
    fn mapping_cones_agree_with_homology_everywhere(ideal in ideals(20)) {
        let control = Control::default();
        let summands = |m: Monomial| {
            let summands = homology::of(Integers, &ideal, &m, &control).unwrap();
            (m, summands)
        };
        let members = box_of_three().into_iter().filter(|m| ideal.contains(m));
        let expected = ranks(&members.map(summands).collect::<Vec<_>>(), &[1; 5]);
        let resolution = resolve(&ideal, &[1; 5], Field::Rationals);
        prop_assert_eq!(resolution.betti(), &expected);
    }
}
