//! The Betti numbers of the ring itself, which its initial ideal only bounds.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::Trace;
use crate::algebra::{Degree, Ideal};
use crate::error::{Error, Fault};
use crate::methods::Halt;
use crate::methods::resolution::Ranks;
use crate::methods::routes::sequence::Sequence;
use crate::problem::{Given, Method, Problem, Quantity, Sought};

/// The most shifts of a Koszul complex.
const KOSZUL_SHIFTS: usize = 100_000;

pub struct Betti {
    pub ranks: Ranks,
    pub proof: Proof,
    /// Whether nothing else is asked for, and no other method is worked.
    pub is_all: bool,
    /// Whether the solution then has no need of the initial ideal.
    pub is_direct: bool,
}

pub enum Proof {
    /// The ideal is the monomial ideal that is resolved.
    Monomial,
    /// The given polynomials are a regular sequence, which the Koszul complex resolves.
    Sequence(Sequence),
    /// So is the Gröbner basis, since its leading monomials share no variable.
    Coprime,
    /// The initial ideal has no shift in two adjacent free modules, so nothing can cancel.
    Separate,
}

impl Betti {
    /// Adds the resolution of `ideal`, which `resolve` works, to the traces if the proof needs it.
    pub(super) fn new(
        problem: &Problem,
        ideal: &Ideal,
        traces: &mut Vec<Trace>,
        resolve: impl FnOnce() -> Result<Trace, Halt>,
    ) -> Result<Self, Error> {
        let (ranks, proof) = match &problem.given {
            Given::Polynomials(_) if problem.affine => {
                return Err(refusal(
                    problem,
                    "graded Betti numbers need a graded ring, and this problem is affine",
                    "remove `affine` if the generators are homogeneous, or put `method: resolution` in the place of `betti` for those of the initial ideal",
                ));
            }
            Given::Polynomials(given) => {
                Sequence::of_polynomials(given, ideal, problem.term_order, &problem.weights)
                    .and_then(|found| Some((koszul(&found.degrees)?, Proof::Sequence(found))))
                    .map_or_else(|| by_initial_ideal(problem, ideal, traces, resolve), Ok)?
            }
            _ => (resolved(problem, traces, resolve)?, Proof::Monomial),
        };
        let is_all = (problem.find.iter().flatten())
            .all(|item| *item == Sought::Quantity(Quantity::Betti))
            && problem.degrees.is_none()
            && (traces.iter()).all(|trace| trace.method() == Method::Resolution);
        let is_direct = matches!(&proof, Proof::Sequence(sequence) if sequence.is_direct());
        Ok(Self {
            ranks,
            proof,
            is_all,
            is_direct: is_direct && is_all && traces.is_empty() && problem.figures.is_none(),
        })
    }
}

fn by_initial_ideal(
    problem: &Problem,
    ideal: &Ideal,
    traces: &mut Vec<Trace>,
    resolve: impl FnOnce() -> Result<Trace, Halt>,
) -> Result<(Ranks, Proof), Error> {
    let ranks = resolved(problem, traces, resolve)?;
    let mut neighbours = ranks.iter().tuple_windows();
    let shared = neighbours.find_map(|(one, next)| one.keys().find(|&e| next.contains_key(e)));
    match shared {
        None => Ok((ranks, Proof::Separate)),
        Some(_) if Sequence::of_monomials(ideal, &problem.weights).is_some() => {
            Ok((ranks, Proof::Coprime))
        }
        Some(shift) => Err(refusal(
            problem,
            &format!(
                "the Betti numbers of this ideal cannot be read from its initial ideal, where two in degree {shift} might cancel"
            ),
            "put `method: resolution` in the place of `betti` for those of the initial ideal, which are upper bounds, or try another `term_order`",
        )),
    }
}

/// The Betti numbers of the monomial ideal.
fn resolved(
    problem: &Problem,
    traces: &mut Vec<Trace>,
    resolve: impl FnOnce() -> Result<Trace, Halt>,
) -> Result<Ranks, Error> {
    if (traces.iter()).all(|trace| trace.method() != Method::Resolution) {
        traces.push(resolve().map_err(|halt| match halt {
            Halt::Stopped => super::out_of_time().into(),
            Halt::TooLarge(limit) => refusal(
                problem,
                &format!(
                    "this ideal is too large for its Betti numbers: the limit is {} {}",
                    limit.most, limit.what
                ),
                "leave `betti` out of `find`",
            ),
        })?);
    }
    let ranks = traces.iter().find_map(|trace| match trace {
        Trace::Resolution(resolution) => Some(resolution.betti().clone()),
        _ => None,
    });
    Ok(ranks.expect("the resolution has been worked"))
}

/// One summand for each set of the elements, unless they are too many to count.
fn koszul(degrees: &[Degree]) -> Option<Ranks> {
    if degrees.len() >= u64::BITS as usize {
        return None;
    }
    let mut ranks = vec![BTreeMap::from([(0, 1)])];
    for degree in degrees {
        ranks.push(BTreeMap::new());
        for size in (1..ranks.len()).rev() {
            for (shift, count) in ranks[size - 1].clone() {
                *ranks[size].entry(shift + degree).or_default() += count;
            }
        }
        if ranks.iter().map(BTreeMap::len).sum::<usize>() > KOSZUL_SHIFTS {
            return None;
        }
    }
    Some(ranks)
}

fn refusal(problem: &Problem, cause: &str, help: &str) -> Error {
    let places = &problem.places;
    let fault = Fault::new(cause).help(help);
    fault
        .at(places.find.clone().or(places.ideal.clone()))
        .into()
}
