//! The maps of a resolution, in parts that fit the page.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::Polynomial;
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::methods::resolution::{Map, PolynomialMap};

/// The most columns that amsmath allows in a matrix.
const MATRIX_COLUMNS: usize = 10;

/// The gap between the columns of a matrix, and the least room for its name or its labels, in points.
const MATRIX_GAP: f64 = 14.0;
const MATRIX_MARGIN: f64 = 50.0;

/// Adjacent columns of one map.
#[derive(Serialize)]
pub struct Matrix {
    map: usize,
    /// For templates of format 1: the first and the last column, unless these are all.
    columns: Option<[usize; 2]>,
    rows: Vec<Vec<Formula>>,
    /// The monomial of each summand, or for a polynomial ideal the summand itself.
    row_labels: Vec<Formula>,
    column_labels: Vec<Formula>,
}

/// A map in even parts that fit the page, unless one column is too wide.
pub fn matrices(scope: &Scope, number: usize, map: &Map) -> Option<Vec<Matrix>> {
    let entry = |row, column| {
        map.entry(row, column)
            .map_or(Formula::integer(0), |(monomial, c)| {
                scope.monomial(&monomial).times(c)
            })
    };
    let count = map.columns.len();
    let rows: Vec<Vec<Formula>> = (0..map.rows.len())
        .map(|row| (0..count).map(|column| entry(row, column)).collect())
        .collect();
    let (row_labels, column_labels) = (scope.monomials(&map.rows), scope.monomials(&map.columns));
    parts(scope, number, &rows, &row_labels, &column_labels)
}

/// All maps of a polynomial ideal, unless one column is too wide.
pub fn polynomial_matrices(scope: &Scope, maps: &[PolynomialMap]) -> Option<Vec<Matrix>> {
    let (ring, problem) = (&scope.symbols.ring, scope.problem);
    let entry = |f: &Polynomial| {
        let terms = f.terms().iter().cloned();
        let falling =
            terms.sorted_by(|a, b| (problem.term_order).compare(&b.0, &a.0, &problem.weights));
        scope.polynomial(&Polynomial::from_terms(falling))
    };
    let (mut row_labels, mut all) = (vec![ring.clone()], Vec::new());
    for (map, number) in maps.iter().zip(1..) {
        let row = |row: usize| map.columns.iter().map(move |column| &column[row]);
        let rows = (0..row_labels.len())
            .map(|index| row(index).map(entry).collect())
            .collect_vec();
        let labels = map.shifts.iter().map(|&e| ring.shifted(e)).collect_vec();
        all.extend(parts(scope, number, &rows, &row_labels, &labels)?);
        row_labels = labels;
    }
    Some(all)
}

fn parts(
    scope: &Scope,
    number: usize,
    rows: &[Vec<Formula>],
    row_labels: &[Formula],
    column_labels: &[Formula],
) -> Option<Vec<Matrix>> {
    let count = column_labels.len();
    let margin = (row_labels.iter())
        .map(|label| label.width() + MATRIX_GAP)
        .fold(MATRIX_MARGIN, f64::max);
    let widths = (0..count)
        .map(|column| {
            MATRIX_GAP
                + rows
                    .iter()
                    .map(|row| row[column].width())
                    .fold(column_labels[column].width(), f64::max)
        })
        .collect_vec();
    let fits = |&size: &usize| {
        size <= MATRIX_COLUMNS
            && widths
                .chunks(size)
                .all(|part| part.iter().sum::<f64>() + margin <= scope.width)
    };
    let size = (1..=count).map(|parts| count.div_ceil(parts)).find(fits)?;
    let part = |start: usize| {
        let end = count.min(start + size);
        Matrix {
            map: number,
            columns: (size < count).then_some([start + 1, end]),
            rows: rows.iter().map(|row| row[start..end].to_vec()).collect(),
            row_labels: row_labels.to_vec(),
            column_labels: column_labels[start..end].to_vec(),
        }
    };
    Some((0..count).step_by(size).map(part).collect())
}
