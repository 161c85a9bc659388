//! Points: the ranks of their evaluation matrices, held against the initial ideal of their ideal.

mod conditions;
mod moeller;
mod ranks;

use super::Reduce;
use crate::algebra::{
    Arithmetic, Control, Field, Integers, Monomial, Polynomial, Residues, Series, Stopped,
};
use crate::error::Error;
use crate::groebner::Groebner;
use crate::problem::object::Points;
use crate::problem::{Given, Problem, Quantity};

pub use conditions::Condition;
use conditions::Conditions;

pub struct Trace {
    pub conditions: Conditions,
    /// For each degree up to the first of full rank, as many independent columns as there are.
    pub columns: Vec<Vec<Monomial>>,
    /// The reduced Gröbner basis, by rising degree.
    pub basis: Vec<Polynomial>,
    concludes: bool,
}

impl Trace {
    fn over<A: Arithmetic>(
        arithmetic: A,
        object: &Points,
        problem: &Problem,
        control: &Control,
    ) -> Result<Self, Stopped> {
        let conditions = Conditions::new(object, problem);
        Ok(Self {
            columns: ranks::columns(arithmetic, &conditions, control)?,
            basis: moeller::basis(arithmetic, &conditions, problem.term_order, control)?,
            conditions,
            concludes: !problem.asks(Quantity::Basis) && !problem.asks(Quantity::Betti),
        })
    }

    pub fn ranks(&self) -> Vec<usize> {
        self.columns.iter().map(Vec::len).collect()
    }

    fn is_monomial(&self) -> bool {
        self.basis.iter().all(|g| g.terms().len() == 1)
    }
}

impl Reduce for Trace {
    type Object = Points;

    fn new(object: &Points, problem: &Problem, control: &Control) -> Result<Self, Error> {
        Ok(match problem.field {
            Field::Rationals => Self::over(Integers, object, problem, control),
            Field::Prime(prime) => Self::over(Residues(prime), object, problem, control),
        }?)
    }

    fn given(&self) -> Given {
        if !self.is_monomial() {
            return Given::Polynomials(self.basis.clone());
        }
        Given::Monomials {
            generators: self.basis.iter().map(|g| g.terms()[0].0.clone()).collect(),
            had_coefficients: false,
            had_zeros: false,
        }
    }

    fn groebner(&self) -> Option<Groebner> {
        (!self.is_monomial()).then(|| Groebner {
            basis: self.basis.clone(),
            trace: Default::default(),
        })
    }

    fn concludes(&self) -> bool {
        self.concludes
    }

    fn agrees_with(&self, series: &Series, _: &Control) -> Result<bool, Stopped> {
        Ok(moeller::numerator_of(&self.ranks(), self.conditions.variables()) == series.numerator)
    }
}
