//! A Stanley-Reisner ring, for the templates on its non-faces, its faces and its h-vector.

use itertools::Itertools;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::{Degree, Monomial, Numerator};
use crate::document::notation::{Formula, LONGEST_LIST, abridged};
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::faces::{Faces, Stage, monomials_by_support};

/// The most faces that are listed.
const LISTED_FACES: u32 = 120;

/// The most vertices of a face for which the h-vector is multiplied out term by term.
const EXPANDED_SIZE: usize = 12;

/// The most facets of a complex that is built up one vertex at a time.
const STAGED_FACETS: usize = 60;

#[derive(Serialize)]
pub struct FacesView {
    non_faces: Vec<Formula>,
    /// The number of vertices of the largest face.
    largest: usize,
    /// For each size from 1. Empty if there are too many faces.
    layers: Vec<Layer>,
    f_vector: Formula,
    h_vector: Formula,
    /// The sum that gives the polynomial of the h-vector, unless it is too long.
    h_expansion: Option<Formula>,
    h_polynomial: Formula,
    /// The Hilbert function in positive degrees, and its terms. Neither holds with weights.
    formula: Formula,
    /// That formula, and the polynomial that it equals.
    simplified: Option<Formula>,
    sum: Option<Functions>,
    /// Empty for a large complex.
    stages: Vec<StageView>,
    /// For templates of format 1: the ring of stage `a`, and the Hilbert function of each stage.
    stage_ring: Formula,
    rows: Option<Functions>,
}

#[derive(Serialize)]
struct Layer {
    faces: Vec<Formula>,
    count: usize,
}

#[derive(Serialize)]
struct StageView {
    vertex: Formula,
    facets: Vec<Formula>,
    /// The minimal non-faces that end in this vertex.
    non_faces: Vec<Formula>,
    f_vector: Formula,
}

impl FacesView {
    pub fn new(scope: &Scope, faces: &Faces) -> Self {
        let Faces {
            complex,
            f_vector,
            h_vector,
            ..
        } = faces;
        let (largest, generators) = (f_vector.len() - 1, scope.solution.ideal.generators());
        let few = f_vector.iter().sum::<BigInt>() <= LISTED_FACES.into();
        let layer = |size| {
            let subsets = complex
                .facets
                .iter()
                .flat_map(|facet| facet.iter().copied().combinations(size));
            let faces: Vec<Formula> = subsets
                .sorted()
                .dedup()
                .map(|face| product(scope, &face))
                .collect();
            Layer {
                count: faces.len(),
                faces,
            }
        };
        let set = |p: &Monomial| scope.vertex_set(p.powers().map(|power| power.0));
        let is_small = complex.facets.len() <= STAGED_FACETS && generators.len() <= LONGEST_LIST;
        let stages = if is_small && complex.vertices > 1 {
            &faces.stages[..]
        } else {
            &[]
        };
        let is_standard = !scope.is_weighted();
        let formula = Formula::sum(abridged(&(1..=largest).collect_vec(), |&size| {
            term(scope, f_vector, size)
        }));
        let h_terms = Numerator::from_terms((0..).zip(h_vector.iter().cloned()));
        Self {
            non_faces: abridged(generators, set),
            largest,
            layers: (1..=largest).filter(|_| few).map(layer).collect(),
            f_vector: vector(f_vector),
            h_vector: vector(h_vector),
            h_expansion: (largest <= EXPANDED_SIZE).then(|| h_expansion(scope, f_vector)),
            h_polynomial: scope.abridged_numerator(&h_terms),
            simplified: is_standard.then(|| {
                Formula::equation([formula.clone(), scope.polynomial_of(&scope.solution.pole)])
            }),
            formula,
            sum: is_standard.then(|| sum(scope, f_vector)),
            stages: stages
                .iter()
                .map(|stage| StageView::new(scope, stage))
                .collect(),
            stage_ring: stage_ring(scope, &scope.symbols.variable_count),
            rows: is_standard.then(|| rows(scope, stages)),
        }
    }
}

impl StageView {
    fn new(scope: &Scope, Stage { complex, f_vector }: &Stage) -> Self {
        let vertex = complex.vertices - 1;
        let generators = scope.solution.ideal.generators().iter();
        Self {
            vertex: scope.variable(vertex),
            facets: complex
                .facets
                .iter()
                .sorted()
                .map(|facet| product(scope, facet))
                .collect(),
            non_faces: scope.monomials(generators.filter(|p| p.last_power() == Some((vertex, 1)))),
            f_vector: vector(f_vector),
        }
    }
}

/// A face as the product of its vertices.
pub fn product(scope: &Scope, face: &[usize]) -> Formula {
    match face {
        [] => Formula::atom(r"\emptyset"),
        _ => scope.monomial(&Monomial::from_powers(
            face.iter().map(|&vertex| (vertex, 1)),
        )),
    }
}

fn vector(entries: &[BigInt]) -> Formula {
    let entries = abridged(entries, |entry| Formula::integer(entry.clone()));
    Formula::atom(format!("({})", entries.iter().join(", ")))
}

/// The monomials of a positive degree on the faces of one size.
fn term(scope: &Scope, f_vector: &[BigInt], size: usize) -> Formula {
    scope.binomial_in_degree(&f_vector[size], -1, size - 1)
}

fn h_expansion(scope: &Scope, f_vector: &[BigInt]) -> Formula {
    Formula::sum(f_vector.iter().enumerate().map(|(size, count)| {
        let factors = [
            scope.t_power(size as Degree),
            scope.one_minus_product(vec![1; f_vector.len() - 1 - size]),
        ];
        Formula::product(factors).times(count.clone())
    }))
}

/// One row for each size of face that has a monomial in these degrees, and their sum.
fn sum(scope: &Scope, f_vector: &[BigInt]) -> Functions {
    let columns = scope
        .degrees()
        .clone()
        .map(|degree| monomials_by_support(f_vector, degree))
        .collect_vec();
    let sizes = (0..f_vector.len())
        .filter(|&size| columns.iter().any(|column| column[size] != BigInt::ZERO));
    let row = |size: usize| Row {
        group: Some(size),
        ..Row::of_values(
            Formula::integer(size),
            Formula::default(),
            columns.iter().map(|column| &column[size]),
        )
    };
    let total = function_row(scope, &scope.symbols.module, f_vector);
    Functions::new(sizes.map(row).chain([total]).collect(), scope.degrees())
}

fn stage_ring(scope: &Scope, index: impl ToString) -> Formula {
    let (field, complex) = (&scope.symbols.field, &scope.symbols.complex);
    Formula::atom(format!("{}[{}]", field.closed(), complex.indexed(index)))
}

fn rows(scope: &Scope, stages: &[Stage]) -> Functions {
    let row = |stage: &Stage| {
        function_row(
            scope,
            &stage_ring(scope, stage.complex.vertices),
            &stage.f_vector,
        )
    };
    Functions::new(stages.iter().map(row).collect(), scope.degrees())
}

fn function_row(scope: &Scope, module: &Formula, f_vector: &[BigInt]) -> Row {
    let value = |degree| {
        monomials_by_support(f_vector, degree)
            .iter()
            .sum::<BigInt>()
    };
    let values = scope.degrees().clone().map(value);
    Row::of_values(scope.function(module, 0), module.clone(), values)
}
