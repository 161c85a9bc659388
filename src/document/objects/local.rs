//! A local ring and the way to its tangent cone, for `objects/local.md`.

use itertools::Itertools;
use num_traits::{One, Signed};
use serde::Serialize;

use super::subring::in_source;
use crate::algebra::{Field, Polynomial, TermOrder};
use crate::document::given::statement::StatementView;
use crate::document::notation::{Formula, Typesetter};
use crate::document::scope::Scope;
use crate::groebner::standard_basis::{Relation, StandardBasis, lead, lowest_form, minimal};
use crate::problem::object::{Local, LocalRing};
use crate::problem::{Problem, Style};
use crate::reductions::local::{Argument, Trace};

/// The most terms in a list of polynomials that is shown, and in one polynomial of a sentence.
const SHOWN_TERMS: u64 = 60;
const INLINE_TERMS: u64 = 8;

/// The most divisions that are shown in the short and in the full style.
const SHORT_DIVISIONS: usize = 4;
const FULL_DIVISIONS: usize = 15;

#[derive(Serialize)]
pub struct View {
    /// `k[[x,y]]`.
    ring: Formula,
    stated: StatementView,
    states_characteristic: bool,
    subring: Option<SubringView>,
    cone: Option<Cone>,
}

#[derive(Serialize)]
struct SubringView {
    /// `k[[t^4,t^9]]`.
    ring: Formula,
    variables: Vec<Formula>,
    are_forms: bool,
    /// Their ideal, unless it is too long.
    relations: Option<Formula>,
}

#[derive(Serialize)]
struct Cone {
    /// `unit`, `homogeneous`, `principal`, `coprime` or `basis`.
    argument: &'static str,
    unit: Option<Formula>,
    /// `x > y > z`.
    ranking: String,
    /// Whether the generators of the cone are known to be a Gröbner basis in the order of the problem.
    is_groebner: bool,
    is_shown: bool,
    /// The leading monomials of the given generators, and the ideal of their lowest forms.
    leads: Vec<Formula>,
    naive: Option<Formula>,
    basis: Option<Basis>,
}

#[derive(Serialize)]
struct Basis {
    count: usize,
    /// Whether it is just the generators.
    is_given: bool,
    /// `f_1 = xz - y^3`: the generators if `has_steps`, and else all elements, unless they are too long.
    elements: Vec<Formula>,
    has_steps: bool,
    divisions: Vec<Division>,
    /// Otherwise they are only those that give an element, up to the last that is needed.
    has_all: bool,
    witness: Option<Witness>,
}

#[derive(Serialize)]
struct Division {
    /// `yf_1 - xf_2 = -f_4`.
    equation: Formula,
    new: Option<Formula>,
}

#[derive(Serialize)]
struct Witness {
    /// Its name, or else itself if it is short.
    element: Option<Formula>,
    form: Option<Formula>,
    degree: String,
}

impl View {
    pub fn new(typesetter: &Typesetter, object: &Local, solved: Option<(&Scope, &Trace)>) -> Self {
        let problem = typesetter.problem;
        let stated = Problem {
            given: object.given.clone(),
            typed: object.typed.clone(),
            ..problem.clone()
        };
        let all = typesetter.all_variables();
        let list = typesetter.variable_list(&all).iter().join(",");
        let field = typesetter.symbols.field.closed();
        let localized = |list: String| {
            Formula::atom(match object.ring {
                LocalRing::PowerSeries => format!("{field}[[{list}]]"),
                LocalRing::Fractions => format!("{field}[{list}]_{{({list})}}"),
            })
        };
        let subring = object.subring.as_ref().map(|subring| {
            let relations = solved
                .map(|(_, trace)| &trace.generators)
                .filter(|list| fits(list));
            let ones = vec![1; subring.source.len()];
            in_source(typesetter, subring, |source| SubringView {
                ring: localized(
                    subring
                        .generators
                        .iter()
                        .map(|f| source.polynomial(f))
                        .join(", "),
                ),
                variables: source.variable_list(&source.all_variables()),
                are_forms: subring.generators.iter().all(|f| f.is_homogeneous(&ones)),
                relations: relations
                    .map(|list| typesetter.abridged(list, |g| typesetter.polynomial(g))),
            })
        });
        let generators =
            (object.subring.as_ref()).map_or(&object.generators, |subring| &subring.generators);
        let mut terms = generators.iter().flat_map(Polynomial::terms);
        let may_depend = problem.field != Field::Rationals
            || terms.any(|term| !term.1.abs().is_one())
            || generators.len() > 1 && generators.iter().any(|f| f.terms().len() > 1);
        Self {
            ring: localized(list),
            subring,
            stated: StatementView::new(&Typesetter::new(&stated)),
            states_characteristic: may_depend && !problem.field_is_named,
            cone: solved.map(|(scope, trace)| Cone::new(scope, trace)),
        }
    }
}

fn fits(polynomials: &[Polynomial]) -> bool {
    polynomials.iter().map(Polynomial::length).sum::<u64>() <= SHOWN_TERMS
}

impl Cone {
    fn new(scope: &Scope, trace: &Trace) -> Self {
        let (mut unit, mut shown_basis) = (None, None);
        let argument = match &trace.argument {
            Argument::Unit(at) => {
                unit = Some(scope.polynomial(&trace.generators[*at]));
                "unit"
            }
            Argument::Homogeneous => "homogeneous",
            Argument::Principal => "principal",
            Argument::Coprime => "coprime",
            Argument::Basis { basis, witness } => {
                shown_basis = Some(Basis::new(scope, basis, trace.generators.len(), *witness));
                "basis"
            }
        };
        let forms = trace.generators.iter().map(lowest_form).collect_vec();
        Self {
            argument,
            unit,
            ranking: (scope.variable_list(&scope.all_variables()).iter()).join(" > "),
            is_groebner: scope.problem.term_order == TermOrder::Grevlex
                && matches!(trace.argument, Argument::Coprime | Argument::Basis { .. }),
            is_shown: fits(&trace.cone),
            leads: scope.listed(trace.generators.iter().map(lead)),
            naive: fits(&forms).then(|| scope.abridged(&forms, |f| scope.polynomial(f))),
            basis: shown_basis,
        }
    }
}

impl Basis {
    fn new(scope: &Scope, basis: &StandardBasis, given: usize, witness: Option<usize>) -> Self {
        let elements = &basis.elements;
        let name = |at: usize| scope.symbols.face_count.indexed(at + 1);
        let defined = |at: usize| Formula::equation([name(at), scope.polynomial(&elements[at])]);
        let division = |relation: &Relation| {
            let [a, b] = (relation.pair.each_ref())
                .map(|(at, factor)| Formula::product([scope.monomial(factor), name(*at)]));
            let multiples =
                relation
                    .quotients
                    .iter()
                    .map(|(at, quotient)| match quotient.terms() {
                        [(p, c)] => {
                            Formula::product([scope.monomial(p), name(*at)]).times(c.clone())
                        }
                        _ => Formula::product([scope.polynomial(quotient).bracketed(), name(*at)]),
                    });
            Division {
                equation: Formula::Equation(vec![Formula::sum([a, -b]), Formula::sum(multiples)]),
                new: relation.new.map(defined),
            }
        };
        let most = match scope.solution.style(scope.problem) {
            Style::Short => SHORT_DIVISIONS,
            Style::Full => FULL_DIVISIONS,
        };
        let relations = basis.relations.as_deref().unwrap_or_default();
        let has_all = relations.len() <= most && fits(elements);
        let needed = minimal(elements).last().map_or(0, |last| last + 1);
        let count = match basis.relations {
            Some(_) if !has_all => needed.max(given),
            _ => elements.len(),
        };
        let is_listed = fits(&elements[..count]);
        let shown = (relations.iter())
            .filter(|relation| has_all || relation.new.is_some_and(|new| new < count));
        let divisions = shown.map(division).collect_vec();
        let is_narrow = |row: &Division| {
            row.equation.width() + row.new.as_ref().map_or(0.0, Formula::width) < 0.9 * scope.width
        };
        let has_steps = basis.relations.is_some()
            && is_listed
            && divisions.len() <= most
            && divisions.iter().all(is_narrow);
        let listed = if has_steps { given } else { count };
        let short = |f: &Polynomial| (f.length() <= INLINE_TERMS).then(|| scope.polynomial(f));
        Self {
            count,
            is_given: basis.relations.is_some() && count == given,
            elements: (0..listed).filter(|_| is_listed).map(defined).collect(),
            has_steps,
            divisions: if has_steps { divisions } else { Vec::new() },
            has_all,
            witness: witness.map(|at| Witness {
                element: is_listed.then(|| name(at)).or_else(|| short(&elements[at])),
                form: short(&lowest_form(&elements[at])),
                degree: lead(&elements[at]).total_degree().to_string(),
            }),
        }
    }
}
