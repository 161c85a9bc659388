//! A problem with parameters: its statement, the working of each case, and what they come to.

mod case;
mod print;
mod result;
mod value;

use itertools::Itertools;
use serde::Serialize;

use super::notation::{Formula, Typesetter};
use crate::parameters::{Condition, Letter, Linear, Multivariate, Relation, Term};
use crate::problem::Quantity;
use crate::problem::family::{Family, Subject};
use case::CaseView;
use print::Printer;
use result::Outcome;

pub use value::{Cells, identifier, value};

#[derive(Serialize)]
pub struct FamilyView {
    /// The parameters with their least values: `a, b \ge 1`, `n \ge 2`.
    ranges: Vec<Formula>,
    parameter_count: usize,
    /// The other conditions on them.
    assumed: Vec<Formula>,
    /// Those of a regular sequence that stands in place of an ideal.
    degrees: Vec<Formula>,
    /// A Gröbner basis, if the cases are those of its leading monomials.
    basis: Vec<Formula>,
    order: &'static str,
    /// The number of the variables and one less, the series of the ring, and what the term `t^e` of a numerator counts.
    size: Formula,
    bars: Formula,
    ring_series: Formula,
    denominator: Formula,
    shifted_count: Formula,
    cases: Vec<CaseView>,
    /// What holds in every case, and then the rest.
    results: Vec<Outcome>,
    /// Whether they have a binomial that is 0 where its top is too small.
    has_counts: bool,
    /// Whether they also have a Hilbert polynomial with binomials, which are not cut off.
    has_polynomial_binomials: bool,
}

/// The ring and the ideal as they were given.
pub fn stated(typesetter: &Typesetter, family: &Family) -> (Formula, Formula) {
    let printer = Printer { typesetter, family };
    let ideal = match &family.subject {
        Subject::Ideal(form) => printer.form(form),
        Subject::Sequence(_) => Formula::default(),
    };
    (printer.ring(), ideal)
}

impl FamilyView {
    pub fn new(typesetter: &Typesetter, family: &Family, width: f64) -> Self {
        let printer = Printer { typesetter, family };
        let bounded = |condition: &Condition| {
            let is_least =
                condition.relation == Relation::AtLeast && condition.right.as_constant().is_some();
            (0..family.parameters.len())
                .find(|&p| is_least && condition.left == Linear::parameter(p))
        };
        let least = |p| {
            family
                .assumed
                .iter()
                .find(|one| bounded(one) == Some(p))
                .map_or(1, |one| one.right.constant)
        };
        let groups = (0..family.parameters.len())
            .sorted_by_key(|&p| least(p))
            .chunk_by(|&p| least(p));
        let range = |(least, group): (i64, itertools::Group<_, _, _>)| {
            let letters = group
                .map(|p| printer.letter(Letter::Parameter(p)))
                .join(", ");
            Formula::atom(format!(r"{letters} \ge {least}"))
        };
        let has_degree = |part: &Term| matches!(part, Term::Binomial(top, _) if top.by_powers(Letter::Degree).len() > 1);
        let results = Outcome::all(printer, width);
        let denominator = Term::one_less(1).power(family.size);
        let symbols = &typesetter.symbols;
        let top = [symbols.degree.clone(), -symbols.shift.clone()].into_iter();
        let offset = Some(Multivariate::from(family.size - 1)).filter(|offset| !offset.is_zero());
        let top = Formula::sum(top.chain(offset.map(|_| printer.linear(family.size - 1))));
        Self {
            ranges: groups.into_iter().map(range).collect(),
            parameter_count: family.parameters.len(),
            assumed: family
                .assumed
                .iter()
                .filter(|one| bounded(one).is_none())
                .map(|one| printer.condition(one))
                .collect(),
            degrees: match &family.subject {
                Subject::Sequence(degrees) => degrees
                    .iter()
                    .map(|&degree| printer.linear(degree))
                    .collect(),
                Subject::Ideal(_) => Vec::new(),
            },
            basis: family
                .basis
                .iter()
                .map(|g| typesetter.polynomial(g))
                .collect(),
            order: typesetter.problem.term_order.name(),
            size: printer.compact(family.size),
            bars: printer.compact(family.size - 1),
            ring_series: printer.flat(&Term::from(1).over(denominator.clone())),
            denominator: printer.term(&Term::Product(vec![denominator])).grouped(),
            shifted_count: Formula::atom(format!(
                r"\binom{{{}}}{{{}}}",
                print::tight(top),
                printer.compact(family.size - 1)
            )),
            cases: family
                .cases
                .iter()
                .map(|case| CaseView::new(printer, case, width))
                .collect(),
            has_polynomial_binomials: typesetter.problem.asks(Quantity::Polynomial)
                && (family.cases.iter()).any(|case| case.answer.polynomial.contains(&has_degree)),
            has_counts: results.iter().any(Outcome::has_counts),
            results,
        }
    }
}
