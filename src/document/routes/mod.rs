//! The short routes, for the templates in `routes/`.

pub mod basis;
pub mod sequence;

use itertools::Itertools;
use serde::Serialize;

use super::answer::{Lead, LeadView, Summand};
use super::given::faces::FacesView;
use super::notation::Formula;
use super::scope::Scope;
use crate::algebra::Degree;
use crate::methods::routes::Route;
use crate::methods::routes::groups::{Factor, Groups};
use crate::problem::Given;

pub use basis::{FiniteView, StanleyView};
pub use sequence::View as SequenceView;

#[derive(Serialize)]
pub struct RouteView {
    /// Whether it starts from what is given, and so needs no initial ideal, non-faces or operations.
    is_direct: bool,
    lead: LeadView,
    /// Under `kind` is its name, which is that of its template.
    #[serde(flatten)]
    steps: Steps,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Steps {
    Unit,
    Sequence(sequence::View),
    Power {
        exponent: String,
        /// The number of all monomials of degree `d`.
        monomials: Formula,
    },
    Finite(FiniteView),
    Stanley(StanleyView),
    Groups {
        factors: Vec<FactorView>,
    },
    Faces {
        faces: Box<FacesView>,
    },
}

/// One group of variables: `k[x,y]/<x^2, xy> | k[y] + xk | (1 + t - t^2)/(1-t)`.
#[derive(Serialize)]
struct FactorView {
    ring: Formula,
    generator_degrees: Vec<String>,
    /// For more than one generator.
    basis: Option<StanleyView>,
    series: Formula,
}

impl RouteView {
    pub fn new(scope: &Scope, route: &Route) -> Self {
        let (steps, lead) = match route {
            Route::Unit => (Steps::Unit, Lead::Finite),
            Route::Sequence(sequence) => (
                Steps::Sequence(sequence::View::new(scope, sequence)),
                sequence::lead(scope, sequence),
            ),
            Route::Power(exponent) => {
                let below = scope.problem.weights.len() - 1;
                let steps = Steps::Power {
                    exponent: exponent.to_string(),
                    monomials: match below {
                        1 => scope.symbols.degree.offset(1),
                        _ => scope.binomial_in_degree(&1.into(), below as i128, below),
                    },
                };
                (steps, Lead::Finite)
            }
            Route::Finite(finite) => (Steps::Finite(FiniteView::new(scope, finite)), Lead::Finite),
            Route::Stanley(stanley) => (
                Steps::Stanley(StanleyView::new(scope, stanley)),
                Lead::Count(basis::summands(scope, stanley)),
            ),
            Route::Groups(groups) => product(scope, groups),
            Route::Faces(faces) => {
                let summand = |(size, count): (usize, &num_bigint::BigInt)| Summand {
                    coefficient: count.clone(),
                    shift: size as Degree,
                    weights: vec![1; size],
                };
                let summands = faces.f_vector.iter().enumerate().map(summand).collect();
                let faces = Box::new(FacesView::new(scope, faces));
                (Steps::Faces { faces }, Lead::Count(summands))
            }
        };
        Self {
            is_direct: match route {
                Route::Sequence(sequence) => sequence.is_direct(),
                Route::Faces(_) => scope.solution.faces.is_some(),
                Route::Power(_) => is_typed_as_power(scope),
                _ => false,
            },
            lead: LeadView::new(scope, lead),
            steps,
        }
    }
}

/// `(x,y,z)^3`, whose generators need not be listed.
fn is_typed_as_power(scope: &Scope) -> bool {
    matches!(&scope.problem.given, Given::Expression(given) if given.is_power_of_variables())
}

fn product(scope: &Scope, groups: &Groups) -> (Steps, Lead) {
    let series = groups
        .factors
        .iter()
        .map(|factor| factor.series.cancelled())
        .collect_vec();
    let view = |(factor, series): (&Factor, _)| {
        let generators = factor.ideal.generators();
        let degrees = generators
            .iter()
            .map(|p| p.degree(&scope.problem.weights).to_string());
        FactorView {
            ring: scope.modulo(scope.ring(&factor.variables), generators),
            generator_degrees: degrees.collect(),
            basis: (factor.basis.as_ref()).map(|basis| StanleyView::new(scope, basis)),
            series: scope.inline_series(series, 0),
        }
    };
    let factors = groups.factors.iter().zip(&series).map(view).collect();
    let alike = series
        .iter()
        .map(|series| scope.built_up(series))
        .filter(|factor| !factor.is_one());
    let product = alike.map(Formula::grouped).join(r" \cdot ");
    let sides = (!product.is_empty()).then(|| Formula::atom(product));
    (
        Steps::Groups { factors },
        Lead::Series(Vec::from_iter(sides)),
    )
}
