//! Standard bases in the local ring at the origin. A term of lower degree leads, and grevlex breaks ties.

use itertools::Itertools;

use super::{GroebnerError, Outcome, at_one, eliminating, homogenized};
use crate::algebra::{Control, Field, Ideal, Monomial, Polynomial, TermOrder};

/// Every polynomial has its leading term first.
pub struct StandardBasis {
    pub elements: Vec<Polynomial>,
    /// `None` if the run was too long to keep. Otherwise `elements` starts with the generators, made monic.
    pub relations: Option<Vec<Relation>>,
}

/// The division of an S-polynomial. Elements are known by their position.
pub struct Relation {
    /// The two elements, each with the monomial that multiplies it.
    pub pair: [(usize, Monomial); 2],
    /// The last is that of the new element, if there is one.
    pub quotients: Vec<(usize, Polynomial)>,
    pub new: Option<usize>,
}

impl StandardBasis {
    /// Lazard's algorithm: with a homogenizing variable whose power is compared first, a Gröbner basis
    /// becomes a standard basis when that variable is set to 1.
    pub fn new(
        generators: &[Polynomial],
        variables: usize,
        field: Field,
        control: &Control,
    ) -> Result<Self, GroebnerError> {
        let weights = vec![1; variables + 1];
        let forms = generators.iter().map(|f| homogenized(f, &weights[1..]));
        let forms: Vec<Polynomial> = forms.try_collect()?;
        let run = eliminating(&forms, variables, field, &weights, control)?;
        let local = |f: &Polynomial| at_one(f, variables);
        if run.trace.cut {
            let elements = run.basis.iter().map(local).collect_vec();
            let minimal = minimal(&elements).into_iter();
            return Ok(Self {
                elements: minimal.map(|at| elements[at].clone()).collect(),
                relations: None,
            });
        }
        let elements = run.trace.elements.iter().map(local).collect_vec();
        let (mut relations, mut next) = (Vec::new(), run.trace.generators);
        for step in &run.trace.steps {
            let Outcome::Divided(division) = &step.outcome else {
                continue;
            };
            let [a, b] = step.pair.map(|at| lead(&elements[at]));
            let quotients = division.quotients.iter();
            let mut relation = Relation {
                pair: [(step.pair[0], b.colon(a)), (step.pair[1], a.colon(b))],
                quotients: quotients.map(|(at, q)| (*at, local(q))).collect(),
                new: None,
            };
            if let Some((_, scale)) = division.remainder.terms().first() {
                let scale = Polynomial::from_terms([(Monomial::one(), scale.clone())]);
                relation.quotients.push((next, scale));
                relation.new = Some(next);
                next += 1;
            } else if a.is_coprime_to(b) {
                continue;
            }
            relations.push(relation);
        }
        Ok(Self {
            elements,
            relations: Some(relations),
        })
    }
}

/// The positions of elements whose leading monomials generate those of all, with none to spare.
pub fn minimal(elements: &[Polynomial]) -> Vec<usize> {
    let leads = Ideal::new(elements.iter().map(|f| lead(f).clone()).collect());
    let position = |p: &Monomial| elements.iter().position(|f| lead(f) == p);
    let positions = leads.generators().iter().filter_map(position);
    positions.sorted().collect()
}

/// Of a polynomial that is not zero and has its leading term first.
pub fn lead(f: &Polynomial) -> &Monomial {
    &f.terms()[0].0
}

pub fn monic(f: &Polynomial, field: Field) -> Polynomial {
    let terms = f.terms().iter();
    let scaled = terms.map(|(p, c)| (p.clone(), field.element(c / &f.terms()[0].1)));
    Polynomial::from_distinct(scaled.collect())
}

/// The polynomial with its terms in the local order.
pub fn ordered(f: &Polynomial, variables: usize) -> Polynomial {
    let weights = vec![1; variables];
    let terms = f.terms().iter().cloned().sorted_by(|(a, _), (b, _)| {
        let by_degree = a.total_degree().cmp(&b.total_degree());
        by_degree.then_with(|| TermOrder::Grevlex.compare(b, a, &weights))
    });
    Polynomial::from_distinct(terms.collect())
}

/// The sum of the terms of least degree.
pub fn lowest_form(f: &Polynomial) -> Polynomial {
    let terms = f.terms().iter().cloned();
    Polynomial::from_distinct(terms.min_set_by_key(|term| term.0.total_degree()))
}
