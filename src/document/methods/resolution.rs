//! The minimal free resolution, for `solution/resolution.md` and `tables/betti.md`.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Degree, Monomial};
use crate::document::given::faces::product;
use crate::document::notation::{Formula, abridged};
use crate::document::scope::{Functions, Scope, Term};
use crate::methods::resolution::{Cone, Lcm, Map, Ranks, Resolution, Route};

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
pub struct View {
    /// The lcms whose homology is shown.
    lcms: Vec<LcmView>,
    /// The mapping cones, unless every lcm is examined.
    cones: Option<ConesView>,
    /// From the last to the ring itself.
    modules: Vec<Formula>,
    /// Empty if they are too large.
    matrices: Vec<Matrix>,
    betti: BettiTable,
    projective_dimension: Option<usize>,
    regularity: Option<Degree>,
    /// `None` if it is long.
    formula: Option<Formula>,
    sum: Functions,
    /// For templates of format 1: the `group` of each row of `sum` that has one.
    row_modules: Vec<usize>,
}

#[derive(Serialize)]
struct LcmView {
    monomial: Formula,
    facets: Vec<Formula>,
    /// A vertex that lies in every facet.
    apex: Option<Formula>,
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
    summands: Formula,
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
    generator: Formula,
    colon: Formula,
    /// Its summands in each free module from the first on.
    modules: Vec<Formula>,
}

/// Adjacent columns of one map.
#[derive(Serialize)]
struct Matrix {
    map: usize,
    /// The first and the last column, unless these are all.
    columns: Option<[usize; 2]>,
    rows: Vec<Vec<Formula>>,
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

impl View {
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
        let count = |term: &Term| {
            scope
                .count(&all, term.shift)
                .times(term.coefficient.clone())
        };
        let is_short = terms.len() <= SEPARATE_TERMS;
        let sum = match is_short {
            true => scope.term_sum(&terms),
            false => scope.numerator_sum(&resolution.numerator()),
        };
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
            formula: is_short.then(|| Formula::sum(terms.iter().map(count))),
            row_modules: sum.rows.iter().filter_map(|row| row.group).collect(),
            sum,
        }
    }
}

fn module(scope: &Scope, ranks: &BTreeMap<Degree, u64>) -> Formula {
    let parts = abridged(&ranks.iter().collect_vec(), |&(&degree, &count)| {
        summands(scope, degree, count)
    });
    Formula::atom(parts.iter().join(r" \oplus "))
}

/// `R(-3)^2`.
fn summands(scope: &Scope, degree: Degree, count: u64) -> Formula {
    scope.symbols.ring.shifted(degree).power(count)
}

/// Each Betti number with its sign, in the group of its free module.
fn terms(betti: &Ranks) -> Vec<Term> {
    let signed = betti.iter().enumerate().zip([1, -1].into_iter().cycle());
    let terms = signed.flat_map(|((i, ranks), sign)| {
        ranks.iter().map(move |(&shift, &count)| Term {
            shift,
            coefficient: BigInt::from(count) * sign,
            group: Some(i),
        })
    });
    terms.collect()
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
                true => Formula::atom(scope.monomials(monomials).iter().join(", ")),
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
                .filter_map(|term| Some(term.shift - term.group? as Degree))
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
        map.entry(row, column)
            .map_or(Formula::integer(0), |(monomial, c)| {
                scope.monomial(&monomial).times(c)
            })
    };
    let count = map.columns.len();
    let rows: Vec<Vec<Formula>> = (0..map.rows.len())
        .map(|row| (0..count).map(|column| entry(row, column)).collect())
        .collect();
    let widths = (0..count)
        .map(|column| {
            MATRIX_GAP
                + rows
                    .iter()
                    .map(|row| row[column].width())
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
