//! Buchberger's algorithm, for `solution/groebner.md` and `short/groebner.md`.

use itertools::Itertools;
use num_traits::One;
use serde::Serialize;

use crate::algebra::{Monomial, Polynomial};
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::groebner::{Division, Groebner, Outcome, Step, Trace};
use crate::problem::{Given, Style};

/// A run that is too long to show in full is shown for this many pairs.
const FIRST_STEPS: usize = 6;

/// A short solution shows divisions, or else a basis, of so many lines.
const SHORT_LINES: f64 = 12.0;
const TERMS_IN_A_LINE: f64 = 8.0;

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
    /// For templates of format 1.
    steps: Vec<StepView>,
    /// For templates of format 1: whether the steps are too long for a list.
    wide: bool,
    /// The pairs that are divided: all, or the first of a long run, or none of one in the short style.
    divisions: Vec<DivisionView>,
    /// Whether they fit the rows of a table.
    fits_table: bool,
    /// Whether the run is too long for the style, so that `divisions` is not all of it.
    summarised: bool,
    /// How many pairs the whole run divides, and how many the chain criterion settles.
    division_count: u64,
    chain_count: u64,
    /// The latter, by the element that settles them.
    chains: Vec<Chain>,
    /// Whether the chain criterion is used anywhere in the run.
    chained: bool,
    coprime: u64,
    /// Empty if there are too many.
    coprime_pairs: Vec<Formula>,
    /// In place of the later steps of a long run.
    tallies: Vec<TallyView>,
    homogenized: bool,
    /// Whether F4 did the whole run. The tallies then lack the pairs that a criterion settles.
    by_matrices: bool,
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
struct DivisionView {
    /// From the definition of the S-polynomial to its division.
    equation: Formula,
    /// Whether a multiple of an element is taken out.
    divided: bool,
    /// The new element, with its name.
    added: Option<Formula>,
    added_is_long: bool,
}

#[derive(Serialize)]
struct Chain {
    through: Formula,
    pairs: Vec<Formula>,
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
        let complete =
            !trace.homogenized && !trace.by_matrices && pairs == trace.steps.len() as u64;
        let mut found = trace.generators..;
        let shown = trace
            .steps
            .iter()
            .take(if complete { usize::MAX } else { FIRST_STEPS });
        let steps = shown
            .map(|step| writer.step(step, &mut found))
            .collect_vec();
        let is_short = problem.style == Style::Short;
        let mut divisions = writer.divisions(&trace.steps, &steps);
        let lines = |tex: &Formula| (tex.width() / scope.width).ceil();
        let length: f64 = divisions.iter().map(|row| lines(&row.equation)).sum();
        let is_summarised = !complete || is_short && length > SHORT_LINES;
        if is_short && is_summarised {
            divisions.clear();
        }
        let widest =
            |width: fn(&DivisionView) -> f64| divisions.iter().map(width).fold(0.0, f64::max);
        let table_width = widest(|row| row.equation.width())
            + widest(|row| row.added.as_ref().map_or(0.0, Formula::width));
        let basis_length: f64 = (basis.iter().take(LISTED_POLYNOMIALS))
            .map(|g| (g.length() as f64 / TERMS_IN_A_LINE).ceil())
            .sum();
        let generators = &trace.elements[..trace.generators];
        let is_monic = |f: &Polynomial| {
            let leading = f.leading(problem.term_order, &problem.weights);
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
            divisions,
            fits_table: table_width < 0.9 * scope.width,
            summarised: is_summarised,
            division_count: tallies().map(|tally| tally.zero + tally.added).sum(),
            chain_count: tallies().map(|tally| tally.chain).sum(),
            chains: writer.chains(&trace.steps),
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
            by_matrices: trace.by_matrices,
            element_count: trace.generators as u64
                + tallies().map(|tally| tally.added).sum::<u64>(),
            reduction: (!trace.cut).then(|| writer.reduction(trace)),
            basis_count: basis.len(),
            basis_terms: basis.iter().map(|g| g.terms().len()).sum(),
            basis: (!is_short || basis_length <= SHORT_LINES)
                .then(|| display(scope, basis, |_| None))
                .flatten(),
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
                view.divided = !division.quotients.is_empty();
                // Templates of format 1 know the S-polynomial by the letter of a set.
                view.equation = self.equation(&scope.symbols.set, step, division);
                let is_zero = division.remainder.is_zero();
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

    fn equation(&self, letter: &Formula, step: &Step, division: &Division) -> Formula {
        let scope = self.scope;
        let multiple = |g| scope.monomial(&step.lcm.colon(self.lead(g))) * self.name(g);
        let [first, second] = step.pair.map(multiple);
        let mut sides = vec![
            letter.of(&step.pair.map(|g| self.name(g)).each_ref()),
            Formula::sum([first, -second]),
            scope.polynomial(&division.dividend),
        ];
        if !division.quotients.is_empty() {
            let remainder = &division.remainder;
            let rest = (!remainder.is_zero()).then(|| scope.polynomial(remainder).grouped());
            sides.push(Formula::sum(self.multiples(division).chain(rest)));
        }
        Formula::equation(sides)
    }

    /// `shown` has the views of the first steps.
    fn divisions(&self, steps: &[Step], shown: &[StepView]) -> Vec<DivisionView> {
        let view = |(step, shown): (&Step, &StepView)| match &step.outcome {
            Outcome::Chain(_) => None,
            Outcome::Divided(division) => Some(DivisionView {
                equation: self.equation(&self.scope.symbols.s_polynomial, step, division),
                divided: shown.divided,
                added: shown.added.clone(),
                added_is_long: shown.added_is_long,
            }),
        };
        steps.iter().zip(shown).filter_map(view).collect()
    }

    fn chains(&self, steps: &[Step]) -> Vec<Chain> {
        let settled = steps.iter().filter_map(|step| match step.outcome {
            Outcome::Chain(third) => Some((third, self.pair(step.pair))),
            Outcome::Divided(_) => None,
        });
        let groups = settled
            .into_group_map()
            .into_iter()
            .sorted_by_key(|group| group.0);
        let chain = |(third, pairs)| Chain {
            through: self.name(third),
            pairs,
        };
        groups.map(chain).collect()
    }

    fn pair(&self, [i, j]: [usize; 2]) -> Formula {
        Formula::atom(format!("({},{})", self.name(i), self.name(j)))
    }

    fn coprime_pairs(&self) -> Vec<Formula> {
        let pairs = (0..self.elements.len())
            .flat_map(|i| (i + 1..self.elements.len()).map(move |j| (i, j)));
        let coprime = pairs.filter(|&(i, j)| self.lead(i).is_coprime_to(self.lead(j)));
        coprime.map(|(i, j)| self.pair([i, j])).collect()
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
