//! A subring is a polynomial ring, with a variable for each generator, modulo their relations.

pub mod direct;
mod ranks;
mod relations;

use super::{Reduce, refusal};
use crate::algebra::{Control, Degree, Series, Stopped};
use crate::error::{Error, Fault};
use crate::groebner::{Groebner, groebner};
use crate::problem::object::Subring;
use crate::problem::{Given, Problem, Quantity};
use direct::Direct;
use ranks::Products;
pub use relations::{Relations, relations};

/// The last degree in which values are compared.
const LAST_CHECKED: Degree = 2000;

pub struct Trace {
    pub relations: Relations,
    pub direct: Option<Direct>,
    /// `None` if the relations are monomials.
    basis: Option<Groebner>,
    products: Products,
}

impl Reduce for Trace {
    type Object = Subring;

    fn new(object: &Subring, problem: &Problem, control: &Control) -> Result<Self, Error> {
        let (field, weights) = (problem.field, &problem.weights);
        let relations =
            relations(object, field, control).map_err(|error| refusal(error, problem))?;
        let list = &relations.list;
        if let Some(mixed) = list
            .iter()
            .find(|g| !problem.affine && !g.is_homogeneous(weights))
        {
            let high = mixed.degree(weights);
            let low = mixed
                .terms()
                .iter()
                .map(|term| term.0.degree(weights))
                .fold(high, Degree::min);
            let fault = Fault::new(format!(
                "these weights do not grade the subring: a relation among its generators is not homogeneous, with terms of degrees {low} and {high}"
            ));
            let help =
                "remove `weights`, or add `affine: true` to count the products up to each degree";
            return Err(fault.help(help).at(problem.places.ideal.clone()).into());
        }
        let basis = (list.iter().any(|g| g.terms().len() > 1))
            .then(|| groebner(list, field, problem.term_order, weights, control))
            .transpose()
            .map_err(|error| refusal(error, problem))?;
        let needs_ideal = problem.affine
            || problem.methods.is_some()
            || [Quantity::Basis, Quantity::Betti, Quantity::Ideal]
                .into_iter()
                .any(|quantity| problem.asks(quantity));
        Ok(Self {
            direct: Direct::new(&object.generators, weights).filter(|_| !needs_ideal),
            relations,
            basis,
            products: Products {
                generators: object.generators.clone(),
                weights: weights.clone(),
                field,
                affine: problem.affine,
            },
        })
    }

    fn given(&self) -> Given {
        let list = &self.relations.list;
        match self.basis {
            Some(_) => Given::Polynomials(list.clone()),
            None => Given::Monomials {
                generators: list.iter().map(|g| g.terms()[0].0.clone()).collect(),
                had_coefficients: false,
                had_zeros: false,
            },
        }
    }

    fn groebner(&self) -> Option<Groebner> {
        self.basis.clone()
    }

    fn concludes(&self) -> bool {
        self.direct.is_some()
    }

    fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped> {
        // A relation that was missed shows in its degree, which may lie past the numerator.
        let last = (series.numerator.degree().unwrap_or(0) + 3).min(LAST_CHECKED);
        let values = series.values(&(0..=last));
        let ranks = self.products.ranks(last as usize, control)?;
        let is_counted = |direct: &Direct| {
            (0..)
                .zip(&values)
                .all(|(d, value)| direct.value(d) == *value)
        };
        Ok(ranks
            .into_iter()
            .zip(&values)
            .all(|(rank, value)| *value == rank.into())
            && self.direct.iter().all(is_counted))
    }
}
