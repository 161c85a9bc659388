//! The minimal free resolution, for the templates `resolution.md` and `tables/betti.md`.

mod betti;
mod matrices;
mod shape;

use std::collections::BTreeMap;

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Degree, Monomial};
use crate::document::answer::{Lead, LeadView, Summand};
use crate::document::given::faces::product;
use crate::document::notation::{Formula, abridged};
use crate::document::scope::{Functions, Scope, Term};
use crate::methods::resolution::{Cone, Lcm, Ranks, Resolution, Route, alternating_sum};
use crate::problem::{Method, Style};
use betti::BettiTable;
use matrices::{Matrix, matrices};
use shape::Shape;

pub use betti::BettiView;

/// Past this many Betti numbers, the alternating sum collects those of equal degree.
const SEPARATE_TERMS: usize = 24;

/// Up to this many summands of the mapping cones are given by their monomials.
const LISTED_SUMMANDS: u64 = 120;

#[derive(Serialize)]
pub struct View {
    shape: Option<Shape>,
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
    /// In the short style, unless it is worked only for its Betti numbers.
    lead: Option<LeadView>,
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
        let matrices = matrices.into_iter().flatten().flatten().collect_vec();
        let (formula, sum) = alternating(scope, betti);
        let (problem, solution) = (scope.problem, scope.solution);
        let is_named = (problem.methods.iter().flatten()).any(|&named| named == Method::Resolution);
        let leads = problem.style == Style::Short && (is_named || solution.traces.len() == 1);
        let lead = || match solution.ideal.is_unit() {
            true => Lead::Finite,
            false => Lead::Count(Summand::all(&scope.series(resolution.numerator()))),
        };
        Self {
            shape: Shape::of(scope, resolution, !matrices.is_empty()),
            lead: leads.then(|| LeadView::new(scope, lead())),
            lcms: lcms
                .iter()
                .filter(|lcm| !lcm.summands.contains_key(&1))
                .map(|lcm| LcmView::new(scope, lcm))
                .collect(),
            cones,
            modules: modules(scope, betti),
            matrices,
            betti: BettiTable::new(betti),
            projective_dimension: resolution.projective_dimension(),
            regularity: resolution.regularity(),
            formula,
            row_modules: sum.rows.iter().filter_map(|row| row.group).collect(),
            sum,
        }
    }
}

/// The alternating sum of the free modules as a formula, unless that is long, and as a table.
fn alternating(scope: &Scope, betti: &Ranks) -> (Option<Formula>, Functions) {
    let terms = terms(betti);
    if terms.len() > SEPARATE_TERMS {
        return (None, scope.numerator_sum(&alternating_sum(betti)));
    }
    let all = scope.all_variables();
    let count = |term: &Term| (scope.count(&all, term.shift)).times(term.coefficient.clone());
    let formula = Formula::sum(terms.iter().map(count));
    (Some(formula), scope.term_sum(&terms))
}

fn modules(scope: &Scope, betti: &Ranks) -> Vec<Formula> {
    betti
        .iter()
        .rev()
        .map(|ranks| module(scope, ranks))
        .collect()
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
