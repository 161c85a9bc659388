//! All regular sequences of the same degrees have one series, so powers of variables stand for them.

use super::Reduce;
use crate::algebra::{Control, Degree, Exponent, Monomial, Numerator, Series, Stopped};
use crate::error::{Error, Fault};
use crate::problem::object::RegularSequence;
use crate::problem::{Given, Method, Problem, Quantity};

pub struct Trace {
    degrees: Vec<Degree>,
    powers: Vec<Monomial>,
}

impl Reduce for Trace {
    type Object = RegularSequence;

    fn new(object: &RegularSequence, problem: &Problem, _: &Control) -> Result<Self, Error> {
        let places = &problem.places;
        let mut methods = problem.methods.iter().flatten();
        if problem.asks(Quantity::Basis) || methods.any(|&method| method != Method::Resolution) {
            let fault = Fault::new(
                "a basis, and every method but `resolution`, needs the forms themselves",
            );
            let place = places
                .methods
                .clone()
                .or(places.find.clone())
                .or(places.ideal.clone());
            return Err(fault
                .help("leave it out, or give the forms under `ideal`")
                .at(place)
                .into());
        }
        let power =
            |(variable, &degree): (usize, &Degree)| Monomial::power(variable, degree as Exponent);
        Ok(Self {
            degrees: object.degrees.clone(),
            powers: object.degrees.iter().enumerate().map(power).collect(),
        })
    }

    fn given(&self) -> Given {
        Given::Monomials {
            generators: self.powers.clone(),
            had_coefficients: false,
            had_zeros: false,
        }
    }

    fn concludes(&self) -> bool {
        true
    }

    fn agrees_with(&self, series: &Series, _: &Control) -> Result<bool, Stopped> {
        let factors = self.degrees.iter();
        Ok(
            factors.fold(Numerator::one(), |product, &e| product.times_one_minus(e))
                == series.numerator,
        )
    }
}
