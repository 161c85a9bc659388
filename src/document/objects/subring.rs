//! A subring with its presentation, for `objects/subring.md`.

use std::collections::BTreeSet;

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::{Monomial, Numerator};
use crate::document::answer::{Lead, LeadView};
use crate::document::notation::{Formula, Typesetter, dots, strings};
use crate::document::scope::Scope;
use crate::problem::Problem;
use crate::problem::object::Subring;
use crate::reductions::subring::Trace;
use crate::reductions::subring::direct::{Curve, Direct, Group, Semigroup};

/// Longer relations are only counted.
const MOST_RELATIONS: usize = 20;
const MOST_TERMS: u64 = 80;

#[derive(Serialize)]
pub struct View {
    generators: Vec<Formula>,
    /// The polynomial ring in which they lie.
    source: Formula,
    are_monomials: bool,
    has_coefficients: bool,
    /// `standard` if each has degree 1, `own` if each has its degree as a polynomial, or `weights`.
    grading: &'static str,
    weights: Vec<String>,
    relations: Option<Relations>,
    direct: Option<Count>,
    lead: Option<LeadView>,
}

#[derive(Serialize)]
struct Relations {
    count: usize,
    /// `None` if it is too long.
    ideal: Option<Formula>,
    is_minimal: bool,
    /// How many there are of each degree.
    degrees: Vec<(usize, String)>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Count {
    Semigroup {
        variable: Formula,
        generators: Vec<String>,
        gaps: Vec<String>,
        /// The elements up to the end of the first run that is as long as the least generator.
        elements: Formula,
        conductor: String,
    },
    Complete {
        groups: Vec<GroupView>,
        equation: Formula,
    },
    Curve {
        /// The first variable and the second, each with its pure power and the gaps of its exponents.
        sides: Box<[Side; 2]>,
        degree: String,
        /// The exponents of the second variable, and their number, in degrees 1, 2, ...
        rows: Vec<(Formula, usize)>,
        equation: Formula,
    },
}

#[derive(Serialize)]
struct GroupView {
    variables: Vec<Formula>,
    degree: String,
    multiple: Formula,
}

#[derive(Serialize)]
struct Side {
    variable: Formula,
    power: Formula,
    gaps: Vec<String>,
    /// From this exponent on, dividing by the power leaves no gap.
    safe: String,
}

/// Writes in the variables of the generators, with the symbols of the problem.
pub fn in_source<T>(
    typesetter: &Typesetter,
    subring: &Subring,
    write: impl FnOnce(&Typesetter) -> T,
) -> T {
    let problem = Problem {
        variables: subring.source.clone(),
        ..Problem::default()
    };
    let mut source = Typesetter::new(&problem);
    source.symbols = typesetter.symbols.clone();
    write(&source)
}

impl View {
    pub fn new(
        typesetter: &Typesetter,
        object: &Subring,
        solved: Option<(&Scope, &Trace)>,
    ) -> Self {
        let (weights, ones) = (&typesetter.problem.weights, vec![1; object.source.len()]);
        let is_own = (object.generators.iter().zip(weights))
            .all(|(f, &weight)| f.is_homogeneous(&ones) && f.degree(&ones) == u64::from(weight));
        let direct = solved.and_then(|(scope, trace)| Some((scope, trace.direct.as_ref()?)));
        in_source(typesetter, object, |source| Self {
            generators: object
                .generators
                .iter()
                .map(|f| source.polynomial(f))
                .collect(),
            source: source.ring(&source.all_variables()),
            are_monomials: object.generators.iter().all(|f| f.terms().len() < 2),
            has_coefficients: (object.generators.iter().flat_map(|f| f.terms()))
                .any(|term| !num_traits::One::is_one(&term.1)),
            grading: match (typesetter.is_weighted(), is_own) {
                (false, _) => "standard",
                (true, true) => "own",
                (true, false) => "weights",
            },
            weights: strings(weights),
            relations: solved.map(|(scope, trace)| Relations::new(scope, trace)),
            direct: direct.map(|(scope, direct)| match direct {
                Direct::Semigroup(semigroup) => Count::semigroup(source, object, semigroup),
                Direct::Complete(groups) => Count::complete(scope, source, groups),
                Direct::Curve(curve) => Count::curve(scope, source, curve),
            }),
            lead: direct.map(|(scope, direct)| {
                LeadView::new(scope, Lead::Series(vec![series(scope, direct)]))
            }),
        })
    }
}

impl Relations {
    fn new(scope: &Scope, trace: &Trace) -> Self {
        let list = &trace.relations.list;
        let is_short = list.len() <= MOST_RELATIONS
            && list.iter().map(|g| g.length()).sum::<u64>() <= MOST_TERMS;
        let degrees = list
            .iter()
            .map(|g| g.degree(&scope.problem.weights))
            .sorted();
        Self {
            count: list.len(),
            ideal: is_short.then(|| scope.abridged(list, |g| scope.polynomial(g))),
            is_minimal: trace.relations.is_minimal,
            degrees: degrees
                .dedup_with_count()
                .map(|(count, degree)| (count, degree.to_string()))
                .collect(),
        }
    }
}

impl Count {
    fn semigroup(source: &Typesetter, object: &Subring, semigroup: &Semigroup) -> Self {
        let end = semigroup.conductor() + semigroup.generators[0];
        let variable = object.generators[0].terms()[0]
            .0
            .last_power()
            .map_or(0, |power| power.0);
        Self::Semigroup {
            variable: source.variable(variable),
            generators: strings(&semigroup.generators),
            gaps: strings(&semigroup.gaps),
            elements: runs(&(0..end).filter(|n| !semigroup.gaps.contains(n)).collect()),
            conductor: semigroup.conductor().to_string(),
        }
    }

    fn complete(scope: &Scope, source: &Typesetter, groups: &[Group]) -> Self {
        let multiple = |group: &Group| {
            scope
                .symbols
                .degree
                .clone()
                .times(num_bigint::BigInt::from(group.degree))
        };
        let counted = groups
            .iter()
            .filter(|group| group.variables.len() > 1)
            .collect_vec();
        let factors = counted.iter().map(|group| match group.variables.len() - 1 {
            1 if counted.len() == 1 => multiple(group).offset(1),
            1 => multiple(group).offset(1).bracketed(),
            below => Formula::atom(format!(
                r"\binom{{{}}}{{{below}}}",
                multiple(group).offset(below as i128)
            )),
        });
        let product = (!counted.is_empty()).then(|| Formula::product(factors));
        let expanded = scope.hilbert_polynomial(&scope.solution.series);
        let is_plain = counted.len() == 1 && counted[0].variables.len() == 2;
        let view = |group: &Group| GroupView {
            variables: source.variable_list(&group.variables),
            degree: group.degree.to_string(),
            multiple: multiple(group),
        };
        Self::Complete {
            groups: groups.iter().map(view).collect(),
            equation: Formula::equation(itertools::chain!(
                [scope.asked_function()],
                product.filter(|_| !is_plain),
                [expanded]
            )),
        }
    }

    fn curve(scope: &Scope, source: &Typesetter, curve: &Curve) -> Self {
        let side = |side: usize| Side {
            variable: source.variable(curve.variables[side]),
            power: source.monomial(&Monomial::power(curve.variables[side], curve.degree as u32)),
            gaps: strings(&curve.semigroups[side].gaps),
            safe: (curve.degree + curve.semigroups[side].conductor()).to_string(),
        };
        let all = scope
            .symbols
            .degree
            .clone()
            .times(num_bigint::BigInt::from(curve.degree))
            .offset(1);
        let less =
            (curve.gap_count() > 0).then(|| all.bracketed().offset(-i128::from(curve.gap_count())));
        let polynomial = scope.hilbert_polynomial(&scope.solution.series);
        Self::Curve {
            sides: Box::new([0, 1].map(side)),
            degree: curve.degree.to_string(),
            rows: curve
                .rows
                .iter()
                .map(|row| (runs(row), row.len()))
                .collect(),
            equation: Formula::equation(itertools::chain!(
                [scope.asked_function()],
                less,
                [polynomial]
            )),
        }
    }
}

/// The values as a series, far enough to find its numerator.
fn series(scope: &Scope, direct: &Direct) -> Formula {
    let start = |end: u64| {
        scope.numerator(&Numerator::from_terms(
            (0..end).map(|d| (d, direct.value(d))),
        ))
    };
    if let Direct::Semigroup(semigroup) = direct {
        let conductor = semigroup.conductor();
        let tail = scope.fraction(scope.t_power(conductor), &[1]);
        return Formula::sum(
            (conductor > 0)
                .then(|| start(conductor))
                .into_iter()
                .chain([tail]),
        );
    }
    let solution = scope.solution;
    let end = solution.series.regular_from() + solution.pole.order() as u64;
    Formula::sum([start(end.max(3)), Formula::atom(r"\cdots")])
}

/// `0, 2, \dots, 8`.
fn runs(numbers: &BTreeSet<u64>) -> Formula {
    let numbers = numbers.iter().copied().collect_vec();
    let items = numbers
        .chunk_by(|a, b| a + 1 == *b)
        .flat_map(|run| match *run {
            [first, second, _, _, .., last] => vec![
                Formula::integer(first),
                Formula::integer(second),
                dots(),
                Formula::integer(last),
            ],
            _ => run.iter().map(|&n| Formula::integer(n)).collect(),
        });
    Formula::atom(items.collect_vec().iter().join(", "))
}
