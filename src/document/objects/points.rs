//! Points and their evaluation matrices, for `objects/points.md`.

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Monomial, Polynomial, binomial};
use crate::document::notation::{Formula, Typesetter, dots, strings};
use crate::document::scope::Scope;
use crate::problem::object::{Point, Points};
use crate::reductions::points::{Condition, Trace};

/// The most points that a statement lists in full.
const LISTED_POINTS: usize = 60;

/// What a reader can still check: the size of a table, their number, and the bits of an entry.
const MOST_ROWS: usize = 10;
const MOST_COLUMNS: usize = 12;
const MOST_TABLES: usize = 3;
const MOST_BITS: u64 = 16;

/// The most terms in a list of polynomials.
const MOST_TERMS: u64 = 100;

#[derive(Serialize)]
pub struct View {
    /// With dots if they are too many.
    points: Vec<Formula>,
    count: usize,
    /// That of the space.
    dimension: usize,
    /// `(x:y:z)`, if the ring has its variables in another order.
    coordinates: Option<Formula>,
    /// Empty for simple points, and one if all are equal.
    multiplicities: Vec<String>,
    /// Each point that repeats, with the earlier one.
    repeats: Vec<[Formula; 2]>,
    distinct: usize,
    working: Option<Working>,
}

#[derive(Serialize)]
struct Working {
    conditions: usize,
    /// The conditions of each point, if they are few.
    summands: Vec<String>,
    /// From degree 0 to the first of full rank.
    degrees: Vec<Rank>,
    /// The last degree in which no form vanishes.
    free: usize,
    /// Empty if they are too large.
    matrices: Vec<Matrix>,
    /// Generators of the forms that vanish before the rank is full, unless they are too long.
    vanishing: Option<Vec<Formula>>,
    h_vector: Vec<String>,
    /// Unless it is too long.
    ideal: Option<Formula>,
    generators: usize,
}

#[derive(Serialize)]
struct Rank {
    monomials: String,
    rank: usize,
    kernel: String,
}

#[derive(Serialize)]
struct Matrix {
    columns: Vec<Formula>,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    point: Formula,
    /// The term of the Taylor expansion: `(y-1)z`.
    term: Formula,
    entries: Vec<Formula>,
}

impl View {
    pub fn new(typesetter: &Typesetter, object: &Points, solved: Option<(&Scope, &Trace)>) -> Self {
        let write = |given: &Point| point(typesetter, given);
        let mut points = object.listed.iter().map(write).collect_vec();
        if points.len() > LISTED_POINTS {
            points.splice(3..points.len() - 1, [dots()]);
        }
        let multiplicities = object.listed.iter().map(|point| point.multiplicity);
        let repeat = |given: &Point| Some([write(given), write(&object.listed[given.repeats?])]);
        let variables = &object.variables;
        Self {
            points,
            count: object.listed.len(),
            dimension: variables.len() - usize::from(!typesetter.problem.affine),
            coordinates: (!variables.is_sorted()).then(|| {
                tuple(
                    typesetter,
                    variables.iter().map(|&v| typesetter.variable(v)),
                )
            }),
            multiplicities: match multiplicities.clone().all_equal() {
                true => strings(
                    multiplicities
                        .take(1)
                        .filter(|&multiplicity| multiplicity > 1),
                ),
                false => strings(multiplicities),
            },
            repeats: object.listed.iter().filter_map(repeat).collect(),
            distinct: object.distinct().count(),
            working: solved.map(|(scope, trace)| Working::new(scope, object, trace)),
        }
    }
}

impl Working {
    fn new(scope: &Scope, object: &Points, trace: &Trace) -> Self {
        let (ranks, rows) = (trace.ranks(), &trace.conditions.rows);
        let others = trace.conditions.variables() as u64 - 1;
        let monomials = |degree: usize| binomial(degree as u64 + others, others);
        let free = (0..ranks.len())
            .rfind(|&d| monomials(d) == BigInt::from(ranks[d]))
            .unwrap_or(0);
        let rank = |(degree, &rank): (usize, &usize)| Rank {
            monomials: monomials(degree).to_string(),
            rank,
            kernel: (monomials(degree) - rank).to_string(),
        };
        let written = |list: &[Polynomial]| {
            let is_short = list.iter().map(Polynomial::length).sum::<u64>() <= MOST_TERMS;
            is_short.then(|| list.iter().map(|g| scope.polynomial(g)).collect_vec())
        };
        let early = trace
            .basis
            .partition_point(|g| g.degree(&scope.problem.weights) + 1 < ranks.len() as u64);
        let shares = rows.chunk_by(|a, b| a.point == b.point).map(<[_]>::len);
        Self {
            conditions: rows.len(),
            summands: strings(shares.filter(|_| trace.conditions.points.len() <= MOST_ROWS)),
            degrees: ranks.iter().enumerate().map(rank).collect(),
            free,
            matrices: matrices(scope, object, trace, free).unwrap_or_default(),
            vanishing: written(&trace.basis[..early]),
            h_vector: strings(
                [&0].into_iter()
                    .chain(&ranks)
                    .tuple_windows()
                    .map(|(a, b)| b - a),
            ),
            ideal: written(&trace.basis).map(|generators| scope.generated_by(generators)),
            generators: trace.basis.len(),
        }
    }
}

/// The independent columns from degree `free` on, with several degrees in a table where they fit.
fn matrices(scope: &Scope, object: &Points, trace: &Trace, free: usize) -> Option<Vec<Matrix>> {
    let conditions = &trace.conditions;
    // The columns of an affine problem include those of the lower degrees.
    let first = if scope.problem.affine {
        trace.columns.len() - 1
    } else {
        free
    };
    let mut tables: Vec<Vec<Monomial>> = Vec::new();
    for columns in &trace.columns[first.max(1)..] {
        match tables.last_mut() {
            Some(table) if table.len() + columns.len() <= MOST_COLUMNS => {
                table.extend_from_slice(columns)
            }
            _ => tables.push(columns.clone()),
        }
    }
    if conditions.rows.len() > MOST_ROWS || tables.len() > MOST_TABLES {
        return None;
    }
    let points = object
        .distinct()
        .map(|(given, _)| point(scope, given))
        .collect_vec();
    let row = |row: &Condition, columns: &[Monomial]| {
        let entry = |monomial| {
            let entry = scope.problem.field.element(conditions.entry(row, monomial));
            (entry.numer().bits().max(entry.denom().bits()) <= MOST_BITS)
                .then(|| Formula::number(entry))
        };
        let factor = |(variable, order): (usize, u32)| {
            let shift = (Monomial::one(), -&conditions.points[row.point][variable]);
            let moved = Polynomial::from_terms([
                (Monomial::power(variable, 1), BigInt::from(1).into()),
                shift,
            ]);
            match moved.terms().len() {
                1 => scope.monomial(&Monomial::power(variable, order)),
                _ => scope.polynomial(&moved).bracketed().power(order.into()),
            }
        };
        Some(Row {
            point: points[row.point].clone(),
            term: match row.derivative.is_one() {
                true => Formula::integer(1),
                false => Formula::product(row.derivative.powers().map(factor)),
            },
            entries: columns.iter().map(entry).collect::<Option<_>>()?,
        })
    };
    let matrix = |columns: &Vec<Monomial>| {
        Some(Matrix {
            columns: columns
                .iter()
                .map(|monomial| scope.monomial(&conditions.plain(monomial)))
                .collect(),
            rows: conditions
                .rows
                .iter()
                .map(|condition| row(condition, columns))
                .collect::<Option<_>>()?,
        })
    };
    tables.iter().map(matrix).collect()
}

fn point(typesetter: &Typesetter, point: &Point) -> Formula {
    tuple(
        typesetter,
        point
            .coordinates
            .iter()
            .map(|c| Formula::atom(c.to_string())),
    )
}

fn tuple(typesetter: &Typesetter, mut entries: impl Iterator<Item = Formula>) -> Formula {
    Formula::atom(format!(
        "({})",
        entries.join(if typesetter.problem.affine { "," } else { ":" })
    ))
}
