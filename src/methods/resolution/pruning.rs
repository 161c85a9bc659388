//! Makes a small graded resolution with polynomial entries minimal.

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::{MOST_MAP_RANK, Ranks};
use crate::algebra::{Control, Degree, Field, Monomial, Polynomial, Stopped};

/// The longest entry on the way. One that is longer would hardly end in a matrix that fits a page.
const LONGEST_ENTRY: u64 = 200;

pub struct PolynomialMap {
    /// The degree of each column.
    pub shifts: Vec<Degree>,
    pub columns: Vec<Vec<Polynomial>>,
}

impl PolynomialMap {
    /// The column and the row of a nonzero constant. Late rows go first, so that early generators stay.
    fn unit(&self) -> Option<(usize, usize)> {
        let is_unit = |f: &Polynomial| f.terms().first().is_some_and(|term| term.0.is_one());
        let mut columns = self.columns.iter().enumerate();
        columns.find_map(|(index, column)| Some((index, column.iter().rposition(is_unit)?)))
    }

    fn remove_column(&mut self, index: usize) -> Vec<Polynomial> {
        self.shifts.remove(index);
        self.columns.remove(index)
    }

    fn remove_row(&mut self, index: usize) -> Vec<Polynomial> {
        (self.columns.iter_mut())
            .map(|column| column.remove(index))
            .collect()
    }
}

/// Splits off two summands for each constant entry. `None` if the result is not small.
pub(super) fn minimal(
    mut maps: Vec<PolynomialMap>,
    field: Field,
    control: &Control,
) -> Result<Option<Vec<PolynomialMap>>, Stopped> {
    for i in 1..maps.len() {
        while let Some((column, row)) = maps[i].unit() {
            control.advance(1)?;
            let mut pivot = maps[i].remove_column(column);
            let factor = -pivot.remove(row).terms()[0].1.recip();
            let multiples = maps[i].remove_row(row);
            for (other, multiple) in maps[i].columns.iter_mut().zip(multiples) {
                let multiple = scaled(&multiple, &factor, field);
                for (entry, own) in other.iter_mut().zip(&pivot) {
                    let is_short = own.length().max(multiple.length()) <= LONGEST_ENTRY;
                    let Some(added) = is_short.then(|| field.product(own, &multiple)).flatten()
                    else {
                        return Ok(None);
                    };
                    *entry = field.sum([&*entry, &added]);
                }
            }
            maps[i - 1].remove_column(row);
            if let Some(next) = maps.get_mut(i + 1) {
                next.remove_row(column);
            }
        }
    }
    maps.retain(|map| !map.columns.is_empty());
    let is_small = |map: &PolynomialMap| {
        map.columns.len() as u64 <= MOST_MAP_RANK
            && (map.columns.iter().flatten()).all(|entry| entry.length() <= LONGEST_ENTRY)
    };
    if !maps.iter().all(is_small) {
        return Ok(None);
    }
    tidy(&mut maps, field);
    Ok(Some(maps))
}

/// Sorts the summands by degree, and over the rationals gives each column coprime integers.
fn tidy(maps: &mut [PolynomialMap], field: Field) {
    let mut rows = vec![(0, BigRational::one())];
    for map in maps {
        let order = (0..map.shifts.len()).sorted_by_key(|&index| map.shifts[index]);
        let (mut next_rows, mut columns) = (Vec::new(), Vec::new());
        for index in order {
            let entry =
                |(row, factor): &(usize, _)| scaled(&map.columns[index][*row], factor, field);
            let column = rows.iter().map(entry).collect_vec();
            let content = match field {
                Field::Rationals => content(&column),
                Field::Prime(_) => BigRational::one(),
            };
            let divided = column.iter().map(|f| scaled(f, &content.recip(), field));
            columns.push(divided.collect());
            next_rows.push((index, content));
        }
        map.shifts.sort_unstable();
        (map.columns, rows) = (columns, next_rows);
    }
}

fn content(column: &[Polynomial]) -> BigRational {
    let values = column.iter().flat_map(Polynomial::terms);
    let (above, below) = values.fold((BigInt::zero(), BigInt::one()), |(a, b), (_, c)| {
        (a.gcd(c.numer()), b.lcm(c.denom()))
    });
    BigRational::new(above.max(BigInt::one()), below)
}

fn scaled(f: &Polynomial, factor: &BigRational, field: Field) -> Polynomial {
    let term =
        |(monomial, c): &(Monomial, BigRational)| (monomial.clone(), field.element(c * factor));
    Polynomial::from_terms(f.terms().iter().map(term))
}

/// Whether the maps have these ranks and no constant entry, and any two in a row have the product zero.
pub fn is_minimal_complex(maps: &[PolynomialMap], betti: &Ranks, field: Field) -> bool {
    let has_ranks = maps.len() + 1 == betti.len()
        && maps.iter().zip(&betti[1..]).all(|(map, ranks)| {
            let counts = map.shifts.iter().dedup_with_count();
            (counts.map(|(count, shift)| (*shift, count as u64))).eq(ranks.clone())
        });
    let vanishes = |map: &PolynomialMap, relation: &[Polynomial], row: usize| {
        let products = (map.columns.iter().zip(relation))
            .map(|(column, factor)| field.product(&column[row], factor));
        (products.collect::<Option<Vec<_>>>()).is_some_and(|all| field.sum(&all).is_zero())
    };
    has_ranks
        && maps.iter().all(|map| map.unit().is_none())
        && maps.iter().tuple_windows().all(|(map, next)| {
            let mut entries = (next.columns.iter()).cartesian_product(0..map.columns[0].len());
            entries.all(|(relation, row)| vanishes(map, relation, row))
        })
}
