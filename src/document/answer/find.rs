//! What is asked, for the statement, the working and the result to follow.

use serde::Serialize;

use crate::document::notation::strings;
use crate::problem::{Named, Problem, Quantity, Sought};

#[derive(Serialize)]
pub struct FindView {
    /// Whether the problem says what it asks for.
    pub is_given: bool,
    /// The quantities of the ring that the statement names, in their order: `["series", "genus"]`.
    stated: Vec<&'static str>,
    /// Whether the result has each.
    pub function: bool,
    pub series: bool,
    pub polynomial: bool,
    pub dimension: bool,
    pub degree: bool,
    pub genus: bool,
    pub basis: bool,
    pub betti: bool,
    pub ideal: bool,
    /// The degrees in which a value is asked for.
    values: Vec<String>,
    /// Whether the working has to find the values in all degrees, or at least in the high ones.
    pub needs_function: bool,
    pub needs_polynomial: bool,
    pub needs_series: bool,
    /// Whether the problem names the degrees of its tables.
    has_degrees: bool,
}

impl FindView {
    pub fn new(problem: &Problem) -> Self {
        use Quantity::*;
        let any =
            |quantities: &[Quantity]| quantities.iter().any(|&quantity| problem.asks(quantity));
        let is_weighted = problem.weights.iter().any(|&weight| weight != 1);
        let values = strings(problem.asked_degrees());
        let items = problem
            .find
            .as_deref()
            .unwrap_or(&[Sought::Quantity(Function)]);
        let stated = items.iter().filter_map(|item| match item {
            Sought::Quantity(Ideal) | Sought::Value(_) => None,
            Sought::Quantity(quantity) => Some(quantity.name()),
        });
        let needs_polynomial =
            any(&[Function, Ideal, Polynomial]) || any(&[Genus]) && !is_weighted && !problem.affine;
        Self {
            is_given: problem.find.is_some(),
            stated: stated.collect(),
            function: any(&[Function]),
            series: any(&[Series]),
            polynomial: any(&[Polynomial]),
            dimension: any(&[Dimension]),
            degree: any(&[Degree]),
            genus: any(&[Genus]),
            basis: any(&[Basis]),
            betti: any(&[Betti]),
            ideal: any(&[Ideal]),
            needs_function: any(&[Function, Ideal]),
            needs_polynomial,
            // With weights the values come from the series.
            needs_series: any(&[Series, Dimension, Degree])
                || is_weighted && (needs_polynomial || !values.is_empty()),
            has_degrees: problem.degrees.is_some(),
            values,
        }
    }
}
