//! The relations among polynomials, by elimination.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::One;

use crate::algebra::{Control, Field, Monomial, Polynomial, TermOrder, Weight};
use crate::groebner::{GroebnerError, eliminating, groebner};
use crate::problem::object::Subring;

/// Generators of the kernel of the map that sends each variable to its generator.
pub struct Relations {
    /// Part of a reduced Gröbner basis.
    pub list: Vec<Polynomial>,
    /// Whether no fewer would do. That is known at least when the generators are homogeneous.
    pub is_minimal: bool,
}

pub fn relations(
    subring: &Subring,
    field: Field,
    control: &Control,
) -> Result<Relations, GroebnerError> {
    let (count, ones) = (subring.generators.len(), vec![1; subring.source.len()]);
    let degree = |f: &Polynomial| f.degree(&ones).max(1) as Weight;
    let degrees = subring.generators.iter().map(degree).collect_vec();
    let difference = |(variable, f): (usize, &Polynomial)| {
        let moved = f.terms().iter().map(|(monomial, c)| {
            (
                Monomial::from_powers(monomial.powers().map(|(v, e)| (count + v, e))),
                c.clone(),
            )
        });
        Polynomial::from_terms(moved.chain([(Monomial::power(variable, 1), -BigRational::one())]))
    };
    let graph = subring
        .generators
        .iter()
        .enumerate()
        .map(difference)
        .collect_vec();
    let mut list = eliminating(
        &graph,
        count,
        field,
        &[&degrees[..], &ones].concat(),
        control,
    )?
    .basis;
    list.retain(|g| {
        g.terms()
            .iter()
            .all(|term| term.0.powers().all(|(v, _)| v < count))
    });
    list.sort_by(|g, h| {
        g.degree(&degrees)
            .cmp(&h.degree(&degrees))
            .then_with(|| lead(h).cmp_lex(lead(g)))
    });
    let is_graded = list.iter().all(|g| g.is_homogeneous(&degrees));
    if is_graded {
        list = minimal(&list, field, &degrees, control)?;
    }
    Ok(Relations {
        is_minimal: is_graded || list.len() < 2,
        list,
    })
}

fn lead(g: &Polynomial) -> &Monomial {
    &g.terms()[0].0
}

/// From a homogeneous basis in rising degrees. In each degree, the elements that are needed are those
/// whose leading monomials the lower ones do not give.
fn minimal(
    basis: &[Polynomial],
    field: Field,
    weights: &[Weight],
    control: &Control,
) -> Result<Vec<Polynomial>, GroebnerError> {
    let (mut kept, mut reached, mut known) = (Vec::new(), Vec::new(), 0);
    for alike in basis.chunk_by(|g, h| g.degree(weights) == h.degree(weights)) {
        if known < kept.len() {
            reached = groebner(&kept, field, TermOrder::Grevlex, weights, control)?.basis;
            known = kept.len();
        }
        let is_new = |g: &&Polynomial| !reached.iter().any(|h| lead(h).divides(lead(g)));
        kept.extend(alike.iter().filter(is_new).cloned());
    }
    Ok(kept)
}
