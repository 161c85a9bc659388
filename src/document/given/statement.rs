//! The problem as it was given, and the steps from there to minimal generators.

use serde::Serialize;

use super::characteristic;
use super::expression::{self, Operation};
use super::typed::as_typed;
use crate::algebra::{Field, Monomial};
use crate::document::family;
use crate::document::notation::Typesetter;
use crate::document::notation::{Formula, LONGEST_LIST, abridged, brackets, dots};
use crate::document::scope::Scope;
use crate::problem::{Given, Named, Typed};
use crate::tex::width::math_width;

/// An ideal that is wider than this, in points, gets a display of its own.
const INLINE_WIDTH: f64 = 190.0;

/// About two lines, in points.
const CAPTION_WIDTH: f64 = 600.0;

/// Past this many redundant generators, only their number is given.
const EXPLAINED_DROPS: usize = 8;

/// What a handout shows. It needs no solution.
#[derive(Serialize)]
pub struct StatementView {
    /// `monomials`, `expression`, `polynomials`, `complex` or `family`.
    kind: &'static str,
    ring: Formula,
    variables: Vec<Formula>,
    variable_count: usize,
    /// Empty if every variable has degree 1.
    weights: Vec<Formula>,
    characteristic: String,
    /// Whether the symbol of the field tells its characteristic.
    named_field: bool,
    /// Whether the characteristic has to be said: the working depends on it, and the symbol hides it.
    states_characteristic: bool,
    /// Whether the symbol of the module needs a definition. `R/I` needs none.
    defines_module: bool,
    affine: bool,
    /// The function that is asked for.
    function: Formula,
    /// The number of all monomials of a degree.
    monomials: Formula,
    /// The brackets around generators.
    open: &'static str,
    close: &'static str,
    ideal: Formula,
    /// The same with its generators worked out, if that changes them.
    simplified: Option<Formula>,
    /// The ideal for a caption.
    short: Formula,
    facets: Vec<Formula>,
    /// How many generators or facets were given.
    count: usize,
    abridged: bool,
    long: bool,
}

/// The monomial ideal that is counted.
#[derive(Serialize)]
pub struct CountedView {
    ideal: Formula,
    /// The ideal for a caption.
    short: Formula,
    count: usize,
    long: bool,
    /// Empty if they would be abridged.
    generators: Vec<Formula>,
    is_zero: bool,
    is_unit: bool,
    had_coefficients: bool,
    had_zeros: bool,
    dropped: usize,
    /// Empty if there are too many.
    drops: Vec<Dropped>,
    operations: Vec<Operation>,
    left_out: Vec<LeftOut>,
}

#[derive(Serialize)]
struct Dropped {
    generator: Formula,
    /// The same monomial, for a repeat.
    divisor: Formula,
    repeated: bool,
}

#[derive(Serialize)]
struct LeftOut {
    method: &'static str,
    most: u64,
    what: &'static str,
}

impl StatementView {
    pub fn new(typesetter: &Typesetter) -> Self {
        let problem = typesetter.problem;
        let mut facets = Vec::new();
        let (kind, count, ideal) = match &problem.given {
            Given::Monomials { generators, .. } => (
                "monomials",
                generators.len(),
                typesetter.abridged(generators, |p| typesetter.monomial(p)),
            ),
            Given::Expression(given) => ("expression", 0, expression::as_given(typesetter, given)),
            Given::Polynomials(generators) => (
                "polynomials",
                generators.len(),
                typesetter.abridged(generators, |f| typesetter.polynomial(f)),
            ),
            Given::Complex(complex) => {
                facets = abridged(&complex.facets, |face| {
                    typesetter.vertex_set(face.iter().copied())
                });
                ("complex", complex.facets.len(), Formula::default())
            }
        };
        let typed = problem.typed.as_ref().map(|generators| {
            let write = |typed: &Typed| as_typed(typesetter, typed);
            (generators.len(), typesetter.abridged(generators, write))
        });
        let (count, ideal, simplified) = match typed {
            Some((count, typed)) if typed.to_string() != ideal.to_string() => {
                (count, typed, Some(ideal))
            }
            _ => (count, ideal, None),
        };
        let all = typesetter.all_variables();
        let (kind, (ring, ideal)) = match &problem.family {
            Some(given) => ("family", family::stated(typesetter, given)),
            None => (kind, (typesetter.ring(&all), ideal)),
        };
        let weight = |&variable: &usize| {
            let degree = Formula::atom(format!(r"\deg {}", typesetter.variable(variable)));
            Formula::equation([degree, Formula::integer(problem.weights[variable])])
        };
        let (open, close) = brackets(problem.notation.round_brackets);
        Self {
            kind,
            ring,
            variables: typesetter.variable_list(&all),
            variable_count: all.len(),
            weights: all
                .iter()
                .filter(|_| typesetter.is_weighted())
                .map(weight)
                .collect(),
            characteristic: match problem.field {
                Field::Rationals => "0".into(),
                Field::Prime(prime) => prime.to_string(),
            },
            named_field: problem.field_is_named,
            states_characteristic: !problem.field_is_named && characteristic::matters(problem),
            defines_module: !typesetter.symbols.module.is_quotient(),
            affine: problem.affine,
            function: typesetter.asked_function(),
            monomials: typesetter.count(&all, 0),
            open,
            close,
            long: ideal.width() > INLINE_WIDTH,
            short: shortened(&ideal),
            ideal,
            simplified,
            facets,
            count,
            abridged: count > LONGEST_LIST,
        }
    }
}

impl CountedView {
    pub fn new(scope: &Scope) -> Self {
        let (solution, minimal) = (scope.solution, scope.solution.ideal.generators());
        let (typed, had_coefficients, had_zeros) = match &scope.problem.given {
            Given::Monomials {
                generators,
                had_coefficients,
                had_zeros,
            } => (&generators[..], *had_coefficients, *had_zeros),
            _ => (minimal, false, false),
        };
        let dropped = typed.len() - minimal.len();
        let ideal = scope.abridged(minimal, |p| scope.monomial(p));
        let left_out = solution.left_out.iter().map(|(method, limit)| LeftOut {
            method: method.name(),
            most: limit.most,
            what: limit.what,
        });
        Self {
            long: ideal.width() > INLINE_WIDTH,
            short: shortened(&ideal),
            ideal,
            count: minimal.len(),
            generators: scope.monomials(minimal.iter().filter(|_| minimal.len() <= LONGEST_LIST)),
            is_zero: solution.ideal.is_zero(),
            is_unit: solution.ideal.is_unit(),
            had_coefficients,
            had_zeros,
            dropped,
            drops: if dropped <= EXPLAINED_DROPS {
                drops(scope, typed, minimal)
            } else {
                Vec::new()
            },
            operations: (solution.evaluation.iter())
                .flat_map(|evaluation| expression::operations(scope, evaluation))
                .collect(),
            left_out: left_out.collect(),
        }
    }
}

/// An ideal with dots in place of the generators that a caption has no room for.
fn shortened(ideal: &Formula) -> Formula {
    let Formula::Ideal { generators, round } = ideal else {
        return ideal.clone();
    };
    let (comma, mut width) = (math_width(","), math_width(brackets(*round).0));
    let fits = |generator: &&Formula| {
        width += generator.width() + comma;
        width <= CAPTION_WIDTH
    };
    let (kept, mut generators) = (
        generators.iter().take_while(fits).count().max(1),
        generators.clone(),
    );
    if kept + 2 < generators.len() {
        generators.splice(kept..generators.len() - 1, [dots()]);
    }
    Formula::Ideal {
        generators,
        round: *round,
    }
}

fn drops(scope: &Scope, typed: &[Monomial], minimal: &[Monomial]) -> Vec<Dropped> {
    // The minimal generators keep the order in which they were typed.
    let mut kept = minimal.iter().peekable();
    let dropped = typed
        .iter()
        .filter(|generator| kept.next_if_eq(generator).is_none());
    let explained = dropped.filter_map(|generator| {
        let divisor = minimal.iter().find(|p| p.divides(generator))?;
        Some(Dropped {
            generator: scope.monomial(generator),
            divisor: scope.monomial(divisor),
            repeated: divisor == generator,
        })
    });
    explained.collect()
}
