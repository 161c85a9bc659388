//! Buchberger's algorithm, for `solution/groebner.md`.

use itertools::Itertools;
use num_traits::One;
use serde::Serialize;

use crate::algebra::groebner::{Division, Groebner, Outcome, Step, Trace};
use crate::algebra::{Monomial, Polynomial, TermOrder};
use crate::document::notation::math;
use crate::document::scope::Scope;
use crate::problem::Given;
use crate::tex::width::math_width;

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
    ranking: String,
    generator_count: usize,
    /// Named and monic, as a display, unless they are too long.
    generators: Option<String>,
    /// Whether a generator had to be divided by its leading coefficient.
    scaled: bool,
    steps: Vec<StepView>,
    /// Whether the steps are too long for a list, so that each gets a display.
    wide: bool,
    /// Whether the chain criterion is used anywhere in the run.
    chained: bool,
    coprime: u64,
    /// Empty if there are too many.
    coprime_pairs: Vec<String>,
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
    basis: Option<String>,
}

#[derive(Serialize)]
struct StepView {
    pair: [String; 2],
    lcm: String,
    /// The element by which the pair is skipped, and its leading monomial.
    third: Option<[String; 2]>,
    /// From the definition of the S-polynomial to its division.
    equation: String,
    divided: bool,
    /// The new element, with its name.
    added: Option<String>,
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
    dropped: Vec<String>,
    /// One equation for each element that changes.
    changes: Vec<String>,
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
            order: match problem.term_order {
                TermOrder::Grevlex => "grevlex",
                TermOrder::Glex => "glex",
                TermOrder::Lex => "lex",
            },
            ranking: scope.variable_list(&scope.all_variables()).join(" > "),
            generator_count: trace.generators,
            generators: display(scope, generators, |i| format!("{} = ", writer.name(i))),
            scaled: !given.iter().all(is_monic),
            wide: steps
                .iter()
                .any(|step| math_width(&step.equation) > 0.9 * scope.width),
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
            basis: display(scope, basis, |_| String::new()),
        }
    }
}

/// The polynomials on one line if they fit, or else one below another, each after its `prefix`.
fn display(scope: &Scope, list: &[Polynomial], prefix: impl Fn(usize) -> String) -> Option<String> {
    let length: u64 = list.iter().map(Polynomial::length).sum();
    if list.len() > LISTED_POLYNOMIALS || length > LISTED_TERMS {
        return None;
    }
    let items = list.iter().enumerate();
    let items = items
        .map(|(i, g)| prefix(i) + &scope.polynomial(g))
        .collect_vec();
    let line = items.join(r", \quad ");
    Some(if math_width(&line) < 0.9 * scope.width {
        line
    } else {
        items.join(r", \\ ")
    })
}

struct Writer<'a> {
    scope: &'a Scope<'a>,
    elements: &'a [Polynomial],
}

impl Writer<'_> {
    fn name(&self, element: usize) -> String {
        math::indexed(&self.scope.symbols.element, element + 1)
    }

    fn lead(&self, element: usize) -> &Monomial {
        &self.elements[element].terms()[0].0
    }

    /// `factor` times an element, where the factor is a term or stands in brackets.
    fn times(&self, factor: String, element: usize) -> String {
        let mut product = if matches!(factor.as_str(), "1" | "-1") {
            factor.replace('1', "")
        } else {
            factor
        };
        math::append(&mut product, &self.name(element));
        product
    }

    /// The terms `quotient * element` of a division, with their signs changed if they are `taken`.
    fn multiples(&self, division: &Division, taken: bool) -> Vec<String> {
        let multiple = |(element, quotient): &(usize, Polynomial)| {
            let factor = math::grouped(&self.scope.polynomial(quotient));
            let factor = match factor.strip_prefix('-') {
                Some(positive) if taken => positive.into(),
                None if taken => format!("-{factor}"),
                _ => factor,
            };
            self.times(factor, *element)
        };
        division.quotients.iter().map(multiple).collect()
    }

    /// `found` gives the positions of the new elements.
    fn step(&self, step: &Step, found: &mut impl Iterator<Item = usize>) -> StepView {
        let scope = self.scope;
        let mut view = StepView {
            pair: step.pair.map(|element| self.name(element)),
            lcm: scope.monomial(&step.lcm),
            third: None,
            equation: String::new(),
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
                    .map(|g| self.times(scope.monomial(&step.lcm.colon(self.lead(g))), g));
                view.divided = !division.quotients.is_empty();
                let mut sides = vec![
                    format!("{}({})", scope.symbols.set, view.pair.join(",")),
                    format!("{first} - {second}"),
                    scope.polynomial(&division.dividend),
                ];
                let is_zero = division.remainder.is_zero();
                if view.divided {
                    let rest =
                        (!is_zero).then(|| math::grouped(&scope.polynomial(&division.remainder)));
                    sides.push(math::sum(
                        self.multiples(division, false).into_iter().chain(rest),
                    ));
                }
                view.equation = math::equation(sides);
                let added = if is_zero { None } else { found.next() };
                view.added = added
                    .map(|g| format!("{} = {}", self.name(g), scope.polynomial(&self.elements[g])));
                view.added_is_long = view
                    .added
                    .as_deref()
                    .is_some_and(|tex| math_width(tex) > 0.5 * scope.width);
            }
        }
        view
    }

    fn coprime_pairs(&self) -> Vec<String> {
        let pairs = (0..self.elements.len())
            .flat_map(|i| (i + 1..self.elements.len()).map(move |j| (i, j)));
        let coprime = pairs.filter(|&(i, j)| self.lead(i).is_coprime_to(self.lead(j)));
        coprime
            .map(|(i, j)| format!("({},{})", self.name(i), self.name(j)))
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
                .chain(self.multiples(division, true));
            format!(
                "{} = {}",
                math::sum(terms),
                self.scope.polynomial(&division.remainder)
            )
        };
        Reduction {
            dropped: dropped.map(|g| self.name(g)).collect(),
            changes: changed.map(change).collect(),
        }
    }
}
