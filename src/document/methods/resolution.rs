//! The minimal free resolution, for `solution/resolution.md` and `tables/betti.md`.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Degree, Monomial};
use crate::document::given::faces::product;
use crate::document::notation::math;
use crate::document::scope::{Scope, Sum};
use crate::methods::resolution::{Cone, Lcm, Map, Ranks, Resolution, Route};
use crate::tex::width::math_width;

/// A Betti table that is taller leaves out its empty rows.
const FULL_HEIGHT: Degree = 40;

/// Past this many Betti numbers, the alternating sum collects those of equal degree.
const SEPARATE_TERMS: usize = 24;

/// Up to this many summands of the mapping cones are given by their monomials.
const LISTED_SUMMANDS: u64 = 120;

/// The most columns that amsmath allows in a matrix.
const MATRIX_COLUMNS: usize = 10;

/// The gap between the columns of a matrix, and its name and brackets, in points.
const MATRIX_GAP: f64 = 10.0;
const MATRIX_MARGIN: f64 = 50.0;

#[derive(Serialize)]
pub struct ResolutionView {
    /// The lcms whose homology is shown.
    lcms: Vec<LcmView>,
    /// The mapping cones, unless every lcm is examined.
    cones: Option<ConesView>,
    /// From the last to the ring itself.
    modules: Vec<String>,
    /// Empty if they are too large.
    matrices: Vec<Matrix>,
    betti: BettiTable,
    projective_dimension: Option<usize>,
    regularity: Option<Degree>,
    formula: String,
    sum: Sum,
    /// The free module of each row of `sum` but the last. Empty if terms are collected.
    row_modules: Vec<usize>,
}

#[derive(Serialize)]
struct LcmView {
    monomial: String,
    facets: Vec<String>,
    /// A vertex that lies in every facet.
    apex: Option<String>,
    /// Whether no face is larger than an edge.
    is_graph: bool,
    homology: Vec<Homology>,
}

#[derive(Serialize)]
struct Homology {
    /// The `i` of the reduced homology, and its dimension.
    index: usize,
    dimension: u64,
    /// The summands that it brings, and the position of their free module.
    summands: String,
    position: usize,
}

#[derive(Serialize)]
struct ConesView {
    /// Empty if there are too many generators.
    steps: Vec<ConeView>,
    /// Whether the steps give each summand by its monomial, and not only by its shift.
    by_monomial: bool,
    totals: Vec<u64>,
    doubtful: u64,
    cancelled: Vec<Cancelled>,
}

/// Summands of one free module that cancel against the next.
#[derive(Serialize)]
struct Cancelled {
    position: usize,
    count: u64,
}

#[derive(Serialize)]
struct ConeView {
    generator: String,
    colon: String,
    /// Its summands in each free module from the first on.
    modules: Vec<String>,
}

/// Adjacent columns of one map.
#[derive(Serialize)]
struct Matrix {
    map: usize,
    /// The first and the last column, unless these are all.
    columns: Option<[usize; 2]>,
    rows: Vec<Vec<String>>,
}

#[derive(Serialize)]
struct BettiTable {
    totals: Vec<u64>,
    rows: Vec<BettiRow>,
    /// Whether empty rows were left out.
    shortened: bool,
}

#[derive(Serialize)]
struct BettiRow {
    number: String,
    entries: Vec<u64>,
}

impl ResolutionView {
    pub fn new(scope: &Scope, resolution: &Resolution) -> Self {
        let betti = resolution.betti();
        let (lcms, cones) = match &resolution.route {
            Route::Lcms(lcms) => (&lcms[..], None),
            Route::Cones {
                steps,
                totals,
                doubtful,
                examined,
            } => (
                &examined[..],
                Some(ConesView::new(scope, steps, totals, *doubtful, betti)),
            ),
        };
        let maps = resolution.maps.iter().flatten().enumerate();
        let matrices: Option<Vec<_>> = maps
            .map(|(index, map)| matrices(scope, index + 1, map))
            .collect();
        let terms = terms(betti);
        let all = scope.all_variables();
        let count = |(_, degree, count): &(usize, Degree, BigInt)| {
            math::multiple(count.clone(), &scope.count(&all, *degree))
        };
        let (sum, row_modules) = sum(scope, resolution, &terms);
        Self {
            lcms: lcms
                .iter()
                .filter(|lcm| !lcm.summands.contains_key(&1))
                .map(|lcm| LcmView::new(scope, lcm))
                .collect(),
            cones,
            modules: betti
                .iter()
                .rev()
                .map(|ranks| module(scope, ranks))
                .collect(),
            matrices: matrices.into_iter().flatten().flatten().collect(),
            betti: BettiTable::new(resolution),
            projective_dimension: resolution.projective_dimension(),
            regularity: resolution.regularity(),
            formula: if terms.len() <= SEPARATE_TERMS {
                math::sum(terms.iter().map(count))
            } else {
                String::new()
            },
            sum,
            row_modules,
        }
    }
}

fn module(scope: &Scope, ranks: &BTreeMap<Degree, u64>) -> String {
    math::abridged(&ranks.iter().collect_vec(), |&(&degree, &count)| {
        summands(scope, degree, count)
    })
    .join(r" \oplus ")
}

/// `R(-3)^2`.
fn summands(scope: &Scope, degree: Degree, count: u64) -> String {
    let module = math::shifted(&scope.symbols.ring, degree);
    if count == 1 {
        module
    } else {
        format!("{module}^{}", math::script(count))
    }
}

/// Each Betti number with its sign, after its homological degree and its degree.
fn terms(betti: &Ranks) -> Vec<(usize, Degree, BigInt)> {
    let signed = betti.iter().enumerate().zip([1, -1].into_iter().cycle());
    signed
        .flat_map(|((i, ranks), sign)| {
            ranks
                .iter()
                .map(move |(&degree, &count)| (i, degree, BigInt::from(count) * sign))
        })
        .collect()
}

fn sum(
    scope: &Scope,
    resolution: &Resolution,
    terms: &[(usize, Degree, BigInt)],
) -> (Sum, Vec<usize>) {
    if terms.len() > SEPARATE_TERMS {
        return (scope.numerator_sum(&resolution.numerator()), Vec::new());
    }
    let rows = terms
        .iter()
        .map(|(_, degree, count)| (*degree, count.clone()));
    let sum = scope.term_sum(&rows.collect_vec(), &resolution.numerator());
    let shown = terms.iter().filter(|term| scope.reaches(term.1));
    (sum, shown.map(|term| term.0).collect())
}

impl LcmView {
    fn new(scope: &Scope, lcm: &Lcm) -> Self {
        let facets = &lcm.complex.facets;
        let apex = facets[0]
            .iter()
            .find(|vertex| facets.iter().all(|facet| facet.contains(vertex)));
        let degree = lcm.monomial.degree(&scope.problem.weights);
        let homology = |(&position, &dimension): (&usize, &u64)| Homology {
            index: position - 2,
            dimension,
            summands: summands(scope, degree, dimension),
            position,
        };
        Self {
            monomial: scope.monomial(&lcm.monomial),
            facets: facets.iter().map(|facet| product(scope, facet)).collect(),
            apex: apex.map(|&vertex| scope.variable(vertex)),
            is_graph: facets.iter().all(|facet| facet.len() <= 2),
            homology: lcm.summands.iter().map(homology).collect(),
        }
    }
}

impl ConesView {
    fn new(scope: &Scope, steps: &[Cone], totals: &[u64], doubtful: u64, betti: &Ranks) -> Self {
        let by_monomial = totals.iter().sum::<u64>() <= LISTED_SUMMANDS;
        let brought = |monomials: &[Monomial]| {
            let mut ranks = BTreeMap::new();
            for monomial in monomials {
                *ranks
                    .entry(monomial.degree(&scope.problem.weights))
                    .or_default() += 1;
            }
            match by_monomial {
                true => scope.monomials(monomials).join(", "),
                false => module(scope, &ranks),
            }
        };
        let step = |cone: &Cone| ConeView {
            generator: scope.monomial(&cone.generator),
            colon: scope.ideal(cone.colon.generators()),
            modules: cone
                .summands
                .iter()
                .map(|monomials| brought(monomials))
                .collect(),
        };
        let cancelled = totals.iter().enumerate().scan(0, |pairs, (i, total)| {
            *pairs = total - betti.get(i).map_or(0, |ranks| ranks.values().sum()) - *pairs;
            Some(Cancelled {
                position: i,
                count: *pairs,
            })
        });
        Self {
            steps: steps.iter().map(step).collect(),
            by_monomial,
            totals: totals.to_vec(),
            doubtful,
            cancelled: cancelled.filter(|pairs| pairs.count > 0).collect(),
        }
    }
}

impl BettiTable {
    fn new(resolution: &Resolution) -> Self {
        let betti = resolution.betti();
        let height = resolution.regularity().map_or(0, |last| last + 1);
        let numbers: BTreeSet<Degree> = match height {
            ..=FULL_HEIGHT => (0..height).collect(),
            _ => terms(betti)
                .iter()
                .map(|term| term.1 - term.0 as Degree)
                .collect(),
        };
        let row = |number: &Degree| BettiRow {
            number: number.to_string(),
            entries: (betti.iter().zip(*number..))
                .map(|(ranks, degree)| ranks.get(&degree).copied().unwrap_or(0))
                .collect(),
        };
        Self {
            totals: betti
                .iter()
                .map(|ranks| ranks.values().sum())
                .pad_using(1, |_| 0)
                .collect(),
            rows: numbers.iter().map(row).collect(),
            shortened: (numbers.len() as Degree) < height,
        }
    }
}

/// A map in even parts that fit the page, unless one column is too wide.
fn matrices(scope: &Scope, number: usize, map: &Map) -> Option<Vec<Matrix>> {
    let entry = |row, column| {
        map.entry(row, column).map_or("0".into(), |(monomial, c)| {
            math::multiple(c, &scope.monomial(&monomial))
        })
    };
    let count = map.columns.len();
    let rows: Vec<Vec<String>> = (0..map.rows.len())
        .map(|row| (0..count).map(|column| entry(row, column)).collect())
        .collect();
    let widths = (0..count)
        .map(|column| {
            MATRIX_GAP
                + rows
                    .iter()
                    .map(|row| math_width(&row[column]))
                    .fold(0.0, f64::max)
        })
        .collect_vec();
    let fits = |&size: &usize| {
        size <= MATRIX_COLUMNS
            && widths
                .chunks(size)
                .all(|part| part.iter().sum::<f64>() + MATRIX_MARGIN <= scope.width)
    };
    let size = (1..=count).map(|parts| count.div_ceil(parts)).find(fits)?;
    let part = |start: usize| {
        let end = count.min(start + size);
        Matrix {
            map: number,
            columns: (size < count).then_some([start + 1, end]),
            rows: rows.iter().map(|row| row[start..end].to_vec()).collect(),
        }
    };
    Some((0..count).step_by(size).map(part).collect())
}
