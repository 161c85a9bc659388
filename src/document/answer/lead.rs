//! The steps that lead from where an argument ends to what is asked, for `result/lead.md`.

use itertools::{Itertools, chain};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::find::FindView;
use super::simplest_series;
use crate::algebra::{Degree, Numerator, Series, Weight};
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::problem::Style;

/// The most terms that are added up one by one.
pub const MOST_TERMS: usize = 14;

/// The most degrees that are counted one by one, and the most terms that such a count shows.
const EARLY_DEGREES: Degree = 12;
const EARLY_TERMS: usize = 8;

/// What an argument has shown about the counted ring.
pub enum Lead {
    /// In each degree it is the signed sum of these.
    Count(Vec<Summand>),
    /// Its series is each of these: `(1-t^2)(1-t^3)/(1-t)^3`.
    Series(Vec<Formula>),
    /// It is finite, and all its values have been given.
    Finite,
}

/// Copies of a polynomial ring, shifted: `-2 k[y,z](-3)`.
#[derive(Clone)]
pub struct Summand {
    pub coefficient: BigInt,
    pub shift: Degree,
    /// The degrees of its variables.
    pub weights: Vec<Weight>,
}

#[derive(Serialize)]
pub struct LeadView {
    /// Whether the argument has counted, so that the function comes before the series.
    is_count: bool,
    /// `HS(M,t) = 1/(1-t)^2 + t/(1-t) = (1 + t - t^2)/(1-t)^2`, if the series is needed.
    series: Option<Formula>,
    /// Whether that ends in lowest terms.
    is_reduced: bool,
    /// Whether it is the series of the running sums of an affine problem.
    is_summed: bool,
    count: Option<Count>,
}

/// The function as a sum of binomials. It is not found with weights.
#[derive(Serialize)]
struct Count {
    /// After a series: the power of `1-t` under the terms, and the coefficient of `t^d` in its inverse.
    order: usize,
    coefficient: Formula,
    /// Whether the terms are too many, so that those of the pole at 1 stand in their place.
    by_pole: bool,
    /// Whether some term has more than one variable.
    has_binomials: bool,
    /// `HF(M,d) = (d+1) + 1 = d + 2`, if the polynomial is needed, and the degree from which it holds.
    equation: Option<Formula>,
    from: String,
    /// The count in each degree before that, such as `6 - 1 = 5`, unless they are too many.
    early: Vec<Formula>,
    /// `HF(M,12) = 13 + 1 = 14` for each value that is asked for.
    values: Vec<Formula>,
}

impl Lead {
    /// One shifted copy of the ring for each term of the numerator.
    pub fn of_numerator(scope: &Scope) -> Self {
        match scope.solution.ideal.is_unit() {
            true => Self::Finite,
            false => Self::Count(Summand::all(&scope.solution.series)),
        }
    }
}

impl Summand {
    /// One for each term of the numerator.
    pub fn all(series: &Series) -> Vec<Self> {
        let summand = |(shift, coefficient): &(Degree, BigInt)| Self {
            coefficient: coefficient.clone(),
            shift: *shift,
            weights: series.weights.clone(),
        };
        series.numerator.terms().iter().map(summand).collect()
    }

    fn value(&self, degree: Degree) -> BigInt {
        let series = Series::free(&self.weights).times(self.coefficient.clone(), self.shift);
        series.values(&(degree..=degree)).remove(0)
    }

    /// The degree from which its count is a polynomial.
    fn regular_from(&self) -> Degree {
        (self.shift + 1).saturating_sub(self.weights.len() as Degree)
    }
}

impl LeadView {
    /// For a section that only the short style ends with it.
    pub fn for_short(scope: &Scope, lead: impl FnOnce() -> Lead) -> Option<Self> {
        (scope.problem.style == Style::Short).then(|| Self::new(scope, lead()))
    }

    /// For an argument that has given the function in all degrees already.
    pub fn without_function(mut self) -> Self {
        self.count = (self.count.take())
            .filter(|count| !count.values.is_empty())
            .map(|count| Count {
                equation: None,
                ..count
            });
        self
    }

    pub fn new(scope: &Scope, lead: Lead) -> Self {
        let (solution, find) = (scope.solution, FindView::new(scope.problem));
        let lead = match lead {
            Lead::Count(summands) if collected(summands.clone(), false).len() > MOST_TERMS => {
                Lead::Series(vec![series_terms(scope, &collected(summands, false))])
            }
            lead => lead,
        };
        let is_count = matches!(lead, Lead::Count(_));
        let (sides, summands) = match lead {
            Lead::Count(summands) => {
                let summands = collected(summands, solution.affine);
                (vec![series_terms(scope, &summands)], Some(summands))
            }
            Lead::Series(sides) => (sides, None),
            Lead::Finite if solution.affine => (Vec::new(), None),
            Lead::Finite => {
                return Self {
                    is_count,
                    series: None,
                    is_reduced: true,
                    is_summed: false,
                    count: None,
                };
            }
        };
        let is_summed = is_count && solution.affine;
        let is_reduced = simplest_series(scope).1;
        let name = match (solution.affine, is_summed) {
            (true, false) => scope.series_of(&scope.symbols.counted_module),
            _ => scope.asked_series(),
        };
        let [_, simplest] = super::simplest_forms(scope, is_summed);
        let needs_count = find.needs_polynomial || scope.problem.asked_degrees().next().is_some();
        let series = Formula::equation(chain!([name], sides, [simplest]));
        Self {
            is_count,
            series: (find.needs_series || needs_count && !is_count).then_some(series),
            is_reduced,
            is_summed,
            count: (needs_count && !scope.is_weighted())
                .then(|| Count::new(scope, &find, summands)),
        }
    }
}

impl Count {
    /// Without `summands`, it takes the terms of the series.
    fn new(scope: &Scope, find: &FindView, summands: Option<Vec<Summand>>) -> Self {
        let solution = scope.solution;
        let (series, pole) = (solution.asked_series(), solution.asked_pole());
        let mut simplest = simplest_series(scope).0;
        simplest.weights.extend(solution.affine.then_some(1));
        let is_count = summands.is_some();
        let summands = summands.unwrap_or_else(|| Summand::all(&simplest));
        let by_pole = summands.len() > MOST_TERMS;
        let from = match by_pole {
            true => series.regular_from(),
            false => summands
                .iter()
                .map(Summand::regular_from)
                .max()
                .unwrap_or(0),
        };
        let mut lasting = summands.clone();
        lasting.retain(|summand| !summand.weights.is_empty());
        if is_count {
            // In high degrees, each summand in one variable counts 1 whatever its shift.
            let lines = lasting
                .iter_mut()
                .filter(|summand| summand.weights.len() == 1);
            lines.for_each(|line| line.shift = 0);
            lasting = collected(lasting, false);
        }
        let binomials = match by_pole {
            true => scope.principal_part(&pole),
            false => Vec::from_iter(lasting.iter().map(|summand| {
                let below = summand.weights.len() - 1;
                let offset = below as i128 - i128::from(summand.shift);
                scope.binomial_in_degree(&summand.coefficient, offset, below)
            })),
        };
        // A lone `(d+1)` is no step towards `d + 1`.
        let step = (binomials.len() > 1 || pole.order() > 2).then(|| Formula::sum(binomials));
        let sum_at = |degree: Degree, most: usize| {
            let terms = summands
                .iter()
                .filter(|_| !by_pole)
                .map(|summand| summand.value(degree));
            let terms = terms
                .filter(|term| !term.is_zero())
                .map(Formula::integer)
                .collect_vec();
            let total = Formula::integer(series.values(&(degree..=degree)).remove(0));
            chain(
                (2..=most)
                    .contains(&terms.len())
                    .then(|| Formula::sum(terms)),
                [total],
            )
        };
        let value = |degree: Degree| {
            let name = scope.asked_value(&scope.symbols.module, &Formula::integer(degree));
            let started = summands.iter().filter(|s| s.shift <= degree && !by_pole);
            let counts = started.filter(|s| !s.weights.is_empty() || s.shift == degree);
            let has_factors = counts.clone().any(|s| s.weights.len() > 1);
            let binomials =
                has_factors.then(|| Formula::sum(counts.map(|s| binomial_at(s, degree))));
            Formula::equation(chain!([name], binomials, sum_at(degree, MOST_TERMS)))
        };
        let order = simplest.weights.len();
        let below = order.saturating_sub(1);
        Self {
            order,
            coefficient: match order {
                2 => scope.symbols.degree.offset(1),
                _ => scope.binomial_in_degree(&1.into(), below as i128, below),
            },
            by_pole,
            has_binomials: summands.iter().any(|summand| summand.weights.len() > 1),
            equation: find.needs_polynomial.then(|| {
                Formula::equation(chain!(
                    [scope.asked_function()],
                    step,
                    [scope.hilbert_polynomial(&series)]
                ))
            }),
            from: from.to_string(),
            early: (0..from)
                .take_while(|_| from <= EARLY_DEGREES && find.needs_function)
                .map(|degree| Formula::equation(sum_at(degree, EARLY_TERMS)))
                .collect(),
            values: scope.problem.asked_degrees().map(value).collect(),
        }
    }
}

/// `-2 C(11,2)`, or in two variables `-2 * 11`.
fn binomial_at(summand: &Summand, degree: Degree) -> Formula {
    match summand.weights.len() as Degree {
        2 if !summand.coefficient.magnitude().is_one() => {
            let (copies, count) = (summand.coefficient.magnitude(), degree - summand.shift + 1);
            Formula::atom(format!(r"{copies} \cdot {count}")).times(summand.coefficient.signum())
        }
        0..=2 => Formula::integer(summand.value(degree)),
        count => {
            let above = degree - summand.shift + count - 1;
            Formula::atom(format!(r"\binom{{{above}}}{{{}}}", count - 1))
                .times(summand.coefficient.clone())
        }
    }
}

/// Adds like summands. Running sums give each one more variable.
fn collected(summands: Vec<Summand>, affine: bool) -> Vec<Summand> {
    let mut collected: Vec<Summand> = Vec::new();
    for mut summand in summands {
        summand.weights.extend(affine.then_some(1));
        summand.weights.sort_unstable();
        let mut alike = collected.iter_mut();
        match alike.find(|other| (other.shift, &other.weights) == (summand.shift, &summand.weights))
        {
            Some(other) => other.coefficient += summand.coefficient,
            None => collected.push(summand),
        }
    }
    collected.retain(|summand| !summand.coefficient.is_zero());
    collected
}

/// One fraction for each denominator.
pub(super) fn series_terms(scope: &Scope, summands: &[Summand]) -> Formula {
    let denominators = summands.iter().map(|summand| &summand.weights).unique();
    Formula::sum(denominators.map(|weights| {
        let alike = summands
            .iter()
            .filter(|summand| summand.weights == *weights);
        let above = Numerator::from_terms(alike.map(|s| (s.shift, s.coefficient.clone())));
        match above.terms().iter().all(|term| term.1 < BigInt::ZERO) && !weights.is_empty() {
            true => -super::abridged(scope, &Series::new(above, weights).times(-1, 0)),
            false => super::abridged(scope, &Series::new(above, weights)),
        }
    }))
}
