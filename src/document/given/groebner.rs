//! Buchberger's algorithm, for `solution/groebner.md`.

use itertools::Itertools;
use num_traits::One;
use serde::Serialize;

use crate::algebra::groebner::{Division, Groebner, Outcome, Step, Trace};
use crate::algebra::{Monomial, Polynomial};
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::problem::Given;

/// A run that is too long to show in full is shown for this many pairs.
const FIRST_STEPS: usize = 6;

/// Past this many coprime pairs, only their number is given.
const LISTED_PAIRS: u64 = 12;

/// The most polynomials, and the most terms among them, that are written out as one list.
const LISTED_POLYNOMIALS: usize = 40;
const LISTED_TERMS: u64 = 300;

#[derive(Serialize)]
pub struct GroebnerView {
    order: &'static str,
    /// `x > y > z`.
    ranking: Formula,
    generator_count: usize,
    /// Named and monic, as a display, unless they are too long.
    generators: Option<Formula>,
    /// Whether a generator had to be divided by its leading coefficient.
    scaled: bool,
    steps: Vec<StepView>,
    /// Whether the steps are too long for a list, so that each gets a display.
    wide: bool,
    /// Whether the chain criterion is used anywhere in the run.
    chained: bool,
    coprime: u64,
    /// Empty if there are too many.
    coprime_pairs: Vec<Formula>,
    /// In place of the later steps of a long run.
    tallies: Vec<TallyView>,
    homogenized: bool,
    /// The number of generators and nonzero remainders.
    element_count: u64,
    /// `None` if it is too long to show.
    reduction: Option<Reduction>,
    basis_count: usize,
    basis_terms: usize,
    /// As a display, unless it is too long.
    basis: Option<Formula>,
}

#[derive(Serialize)]
struct StepView {
    pair: [Formula; 2],
    lcm: Formula,
    /// The element by which the pair is skipped, and its leading monomial.
    third: Option<[Formula; 2]>,
    /// From the definition of the S-polynomial to its division.
    equation: Formula,
    divided: bool,
    /// The new element, with its name.
    added: Option<Formula>,
    added_is_long: bool,
}

#[derive(Serialize)]
struct TallyView {
    degree: String,
    chain: u64,
    zero: u64,
    added: u64,
}

/// From a Gröbner basis to the reduced one.
#[derive(Serialize)]
struct Reduction {
    dropped: Vec<Formula>,
    /// One equation for each element that changes.
    changes: Vec<Formula>,
}

impl GroebnerView {
    /// `None` for a monomial ideal.
    pub fn new(scope: &Scope) -> Option<Self> {
        match (&scope.problem.given, &scope.solution.groebner) {
            (Given::Polynomials(given), Some(groebner)) => Some(Self::of(scope, given, groebner)),
            _ => None,
        }
    }

    fn of(scope: &Scope, given: &[Polynomial], Groebner { basis, trace }: &Groebner) -> Self {
        let problem = scope.problem;
        let writer = Writer {
            scope,
            elements: &trace.elements,
        };
        let tallies = || trace.tallies.values();
        let pairs: u64 = tallies()
            .map(|tally| tally.chain + tally.zero + tally.added)
            .sum();
        let complete = !trace.homogenized && pairs == trace.steps.len() as u64;
        let mut found = trace.generators..;
        let shown = trace
            .steps
            .iter()
            .take(if complete { usize::MAX } else { FIRST_STEPS });
        let steps = shown
            .map(|step| writer.step(step, &mut found))
            .collect_vec();
        let generators = &trace.elements[..trace.generators];
        let is_monic = |f: &Polynomial| {
            let leading = f
                .terms()
                .iter()
                .max_by(|a, b| problem.term_order.compare(&a.0, &b.0, &problem.weights));
            leading.is_some_and(|term| term.1.is_one())
        };
        let summarised = trace.tallies.iter().filter(|_| !complete);
        Self {
            order: problem.term_order.name(),
            ranking: Formula::atom(
                scope
                    .variable_list(&scope.all_variables())
                    .iter()
                    .join(" > "),
            ),
            generator_count: trace.generators,
            generators: display(scope, generators, |i| Some(writer.name(i))),
            scaled: !given.iter().all(is_monic),
            wide: steps
                .iter()
                .any(|step| step.equation.width() > 0.9 * scope.width),
            steps,
            chained: tallies().any(|tally| tally.chain > 0),
            coprime: trace.coprime,
            coprime_pairs: if complete && trace.coprime <= LISTED_PAIRS {
                writer.coprime_pairs()
            } else {
                Vec::new()
            },
            tallies: summarised
                .map(|(degree, t)| TallyView {
                    degree: degree.to_string(),
                    chain: t.chain,
                    zero: t.zero,
                    added: t.added,
                })
                .collect(),
            homogenized: trace.homogenized,
            element_count: trace.generators as u64
                + tallies().map(|tally| tally.added).sum::<u64>(),
            reduction: (!trace.cut).then(|| writer.reduction(trace)),
            basis_count: basis.len(),
            basis_terms: basis.iter().map(|g| g.terms().len()).sum(),
            basis: display(scope, basis, |_| None),
        }
    }
}

/// The polynomials on one line if they fit, or else one below another, each after its name.
fn display(
    scope: &Scope,
    list: &[Polynomial],
    name: impl Fn(usize) -> Option<Formula>,
) -> Option<Formula> {
    let length: u64 = list.iter().map(Polynomial::length).sum();
    if list.len() > LISTED_POLYNOMIALS || length > LISTED_TERMS {
        return None;
    }
    let items = list.iter().enumerate();
    let items = items
        .map(|(i, g)| Formula::equation(name(i).into_iter().chain([scope.polynomial(g)])))
        .collect_vec();
    let line = Formula::atom(items.iter().join(r", \quad "));
    Some(if line.width() < 0.9 * scope.width {
        line
    } else {
        Formula::atom(items.iter().join(r", \\ "))
    })
}

struct Writer<'a> {
    scope: &'a Scope<'a>,
    elements: &'a [Polynomial],
}

impl Writer<'_> {
    fn name(&self, element: usize) -> Formula {
        self.scope.symbols.element.indexed(element + 1)
    }

    fn lead(&self, element: usize) -> &Monomial {
        &self.elements[element].terms()[0].0
    }

    /// The terms `quotient * element` of a division.
    fn multiples(&self, division: &Division) -> impl Iterator<Item = Formula> {
        let quotients = division.quotients.iter();
        quotients.map(|(element, quotient)| self.scope.polynomial(quotient) * self.name(*element))
    }

    /// `found` gives the positions of the new elements.
    fn step(&self, step: &Step, found: &mut impl Iterator<Item = usize>) -> StepView {
        let scope = self.scope;
        let mut view = StepView {
            pair: step.pair.map(|element| self.name(element)),
            lcm: scope.monomial(&step.lcm),
            third: None,
            equation: Formula::default(),
            divided: false,
            added: None,
            added_is_long: false,
        };
        match &step.outcome {
            Outcome::Chain(third) => {
                view.third = Some([self.name(*third), scope.monomial(self.lead(*third))])
            }
            Outcome::Divided(division) => {
                let [first, second] = step
                    .pair
                    .map(|g| scope.monomial(&step.lcm.colon(self.lead(g))) * self.name(g));
                view.divided = !division.quotients.is_empty();
                let mut sides = vec![
                    scope.symbols.set.of(&view.pair.each_ref()),
                    Formula::sum([first, -second]),
                    scope.polynomial(&division.dividend),
                ];
                let is_zero = division.remainder.is_zero();
                if view.divided {
                    let rest = (!is_zero).then(|| scope.polynomial(&division.remainder).grouped());
                    sides.push(Formula::sum(self.multiples(division).chain(rest)));
                }
                view.equation = Formula::equation(sides);
                let added = if is_zero { None } else { found.next() };
                view.added = added.map(|g| {
                    Formula::equation([self.name(g), scope.polynomial(&self.elements[g])])
                });
                view.added_is_long = view
                    .added
                    .as_ref()
                    .is_some_and(|tex| tex.width() > 0.5 * scope.width);
            }
        }
        view
    }

    fn coprime_pairs(&self) -> Vec<Formula> {
        let pairs = (0..self.elements.len())
            .flat_map(|i| (i + 1..self.elements.len()).map(move |j| (i, j)));
        let coprime = pairs.filter(|&(i, j)| self.lead(i).is_coprime_to(self.lead(j)));
        coprime
            .map(|(i, j)| Formula::atom(format!("({},{})", self.name(i), self.name(j))))
            .collect()
    }

    fn reduction(&self, trace: &Trace) -> Reduction {
        let dropped =
            (0..self.elements.len()).filter(|g| !trace.kept.iter().map(|kept| &kept.0).contains(g));
        let changed = trace
            .kept
            .iter()
            .filter(|(_, division)| !division.quotients.is_empty());
        let change = |(element, division): &(usize, Division)| {
            let terms = [self.name(*element)]
                .into_iter()
                .chain(self.multiples(division).map(|multiple| -multiple));
            Formula::equation([
                Formula::sum(terms),
                self.scope.polynomial(&division.remainder),
            ])
        };
        Reduction {
            dropped: dropped.map(|g| self.name(g)).collect(),
            changes: changed.map(change).collect(),
        }
    }
}
