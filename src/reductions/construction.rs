//! Does the operations on polynomial ideals, and checks each intersection by its exact sequence.

use super::{Reduce, refusal};
use crate::algebra::{Control, Ideal, Series, Stopped, Weight};
use crate::error::{Error, Fault};
use crate::groebner::GroebnerError;
use crate::groebner::construction::{Built, Construction, Ring};
use crate::numerator::numerator;
use crate::problem::{Given, Problem};

pub struct Trace {
    pub built: Built,
    is_confirmed: bool,
    meetings: Vec<[Ideal; 4]>,
    weights: Vec<Weight>,
}

impl Reduce for Trace {
    type Object = Construction;

    fn new(object: &Construction, problem: &Problem, control: &Control) -> Result<Self, Error> {
        let place = || problem.places.ideal.clone();
        let mut ring = Ring::new(problem.field, &problem.weights, control);
        let built = object.build(&mut ring).map_err(|error| match error {
            GroebnerError::TooLarge { what, most } => {
                let fault = Fault::new(format!(
                    "these operations need more than the limit of {most} {what}"
                ));
                fault
                    .help("use smaller ideals or exponents")
                    .at(place())
                    .into()
            }
            other => refusal(other, problem),
        })?;
        if !problem.affine && !is_homogeneous(&built, &problem.weights) {
            let help = "add `affine: true` to count the degrees up to s, or give `weights` that make every minor homogeneous";
            return Err(Fault::new("a minor of this matrix is not homogeneous")
                .help(help)
                .at(place())
                .into());
        }
        Ok(Self {
            built,
            is_confirmed: ring.is_confirmed,
            meetings: ring.meetings,
            weights: ring.weights,
        })
    }

    fn given(&self) -> Given {
        let generators = &self.built.value.generators;
        if generators.iter().any(|f| f.terms().len() > 1) {
            return Given::Polynomials(generators.clone());
        }
        Given::Monomials {
            generators: generators.iter().map(|f| f.terms()[0].0.clone()).collect(),
            had_coefficients: false,
            had_zeros: false,
        }
    }

    /// An ideal inside both `A` and `B` is their intersection just if its series fits
    /// `0 -> R/(A ∩ B) -> R/A ⊕ R/B -> R/(A + B) -> 0`. Colons and saturations are made of intersections.
    fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped> {
        let of = |ideal: &Ideal| numerator(ideal, &self.weights, control);
        for [a, b, common, sum] in &self.meetings {
            if &of(a)? + &of(b)? != &of(common)? + &of(sum)? {
                return Ok(false);
            }
        }
        Ok(self.is_confirmed && of(&self.built.value.initial_ideal())? == series.numerator)
    }
}

/// Lists were checked when they were read, so only minors can fail.
fn is_homogeneous(built: &Built, weights: &[Weight]) -> bool {
    built
        .value
        .generators
        .iter()
        .all(|f| f.is_homogeneous(weights))
        && built
            .operands
            .iter()
            .all(|operand| is_homogeneous(operand, weights))
}
