//! Takes a problem that has been read to the local ring at the origin.

use std::mem::take;

use num_rational::BigRational;
use num_traits::One;

use crate::algebra::{Control, Monomial, Polynomial};
use crate::error::Fault;
use crate::input::fields::Layers;
use crate::input::keys::PROBLEM;
use crate::input::reader::Reader;
use crate::problem::object::{Local, LocalRing};
use crate::problem::{Given, Object, Problem};

impl Reader {
    pub fn localize(&mut self, problem: &mut Problem, ring: LocalRing, layers: Layers<'_>) {
        let place = |key| {
            let value = layers.value(key).or(layers.value(PROBLEM.ring));
            value.map(|value| value.place.clone())
        };
        let polynomials = |monomials: &[Monomial]| {
            let term = |p: &Monomial| Polynomial::from_terms([(p.clone(), BigRational::one())]);
            monomials.iter().map(term).collect()
        };
        let no_generators = || {
            Fault::new("a local ring needs the generators of its ideal")
                .help("list them under `ideal`, or take the polynomial ring, without `local`")
                .at(place(PROBLEM.local))
        };
        let subring = match &problem.object {
            Some(Object::Subring(subring)) => Some(subring.clone()),
            _ => None,
        };
        let generators = match &problem.given {
            _ if problem.affine => Err(Fault::new("a problem is either affine or local, not both")
                .help("`affine` counts the polynomials up to a degree, and a local ring sees only the origin; keep one")
                .at(place(PROBLEM.affine))),
            _ if problem.weights.iter().any(|&weight| weight != 1) => {
                Err(Fault::new("a local ring is filtered by the powers of its maximal ideal, so it takes no weights")
                    .help("remove the weights, or take the polynomial ring, without `local`")
                    .at(place(PROBLEM.weights)))
            }
            _ if subring.is_some() => Ok(Vec::new()),
            _ if matches!(problem.object, Some(Object::Construction(_))) => {
                Err(Fault::new("in a local ring, operations take only monomial ideals")
                    .help("solve it in the polynomial ring with `affine: true`, and list the generators that this shows")
                    .at(place(PROBLEM.ideal)))
            }
            _ if problem.object.is_some() => Err(no_generators()),
            Given::Monomials { generators, .. } => Ok(polynomials(generators)),
            Given::Polynomials(generators) => Ok(generators.clone()),
            Given::Expression(expression) => (self.budget.evaluate(expression, &Control::default()))
                .map(|evaluation| polynomials(evaluation.value.generators())),
            Given::Complex(_) => Err(no_generators()),
        };
        if let Some(generators) = self.note(generators) {
            problem.object = Some(Object::Local(Local {
                ring,
                given: take(&mut problem.given),
                typed: take(&mut problem.typed),
                generators,
                subring,
            }));
        }
    }
}
