//! The Betti numbers of the ring itself, which its initial ideal only bounds.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::solver::disagreement;
use super::{Need, Trace};
use crate::algebra::{Degree, TermOrder};
use crate::error::{Error, Fault};
use crate::groebner::{Groebner, GroebnerError, groebner};
use crate::methods::resolution::{PolynomialMap, Ranks, Resolution, Schreyer, is_minimal_complex};
use crate::methods::routes::sequence::Sequence;
use crate::methods::{Halt, Limit, Task, Work};
use crate::problem::{Given, Method, Problem, Quantity, Sought};

/// No maps are sought for a resolution with more summands, unless its proof brings them.
const MAPPED_SUMMANDS: u64 = 40;

/// The most shifts of a Koszul complex.
const KOSZUL_SHIFTS: usize = 100_000;

pub struct Betti {
    pub ranks: Ranks,
    pub proof: Proof,
    /// The maps of a polynomial ideal's resolution, if they are small and a solution may show them.
    pub maps: Option<Vec<PolynomialMap>>,
    /// Whether `find` asks for them, and not only the method `resolution`.
    pub is_asked: bool,
    /// Whether the section of that method gives the proof.
    pub has_section: bool,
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
    /// Schreyer's resolution has the summands `frame`, and those in `split` leave two adjacent modules.
    Schreyer { frame: Ranks, split: Ranks },
}

impl Betti {
    /// Adds the resolution of the task's ideal to the traces if the proof needs it. `None` where nothing
    /// calls for them, or where they are not asked for and cannot be had.
    pub(super) fn new(
        problem: &Problem,
        task: &Task,
        basis: Option<&Groebner>,
        need: Need,
        traces: &mut Vec<Trace>,
    ) -> Result<Option<Self>, Error> {
        let is_stated = matches!(need, Need::Result | Need::Working);
        let is_asked = is_stated && problem.asks(Quantity::Betti);
        let is_implied = need == Need::Betti || is_stated && worked(traces).is_some();
        let is_graded = !problem.affine || basis.is_none();
        if is_asked && !is_graded {
            return Err(refusal(
                problem,
                "graded Betti numbers need a graded ring, and this problem is affine",
                "remove `affine` if the generators are homogeneous, or put `method: resolution` in the place of `betti` for those of the initial ideal",
            ));
        }
        if !is_graded || !(is_asked || is_implied) {
            return Ok(None);
        }
        let found = match (&problem.given, basis) {
            (Given::Polynomials(given), Some(basis)) => {
                let (order, weights) = (problem.term_order, task.weights);
                let sequence = Sequence::of_polynomials(given, task.ideal, order, weights);
                of_polynomials(problem, task, basis, sequence, need, traces)
            }
            _ => resolved(task, traces).map(|ranks| (ranks, Proof::Monomial, None)),
        };
        let (ranks, proof, maps) = match found {
            Ok(found) => found,
            Err(Halt::Stopped) => return Err(super::out_of_time().into()),
            Err(Halt::TooLarge(_)) if is_stated && !is_asked => return Ok(None),
            Err(Halt::TooLarge(limit)) => return Err(too_large(problem, limit, is_asked)),
        };
        if worked(traces).is_some_and(|bounds| !arises_by_cancelling(&ranks, bounds))
            || (maps.as_ref()).is_some_and(|maps| !is_minimal_complex(maps, &ranks, task.field))
        {
            return Err(disagreement(problem, "betti"));
        }
        let is_all = is_asked
            && (problem.find.iter().flatten())
                .all(|item| *item == Sought::Quantity(Quantity::Betti))
            && problem.degrees.is_none()
            && (traces.iter()).all(|trace| trace.method() == Method::Resolution);
        let is_direct = matches!(&proof, Proof::Sequence(sequence) if sequence.is_direct());
        Ok(Some(Self {
            ranks,
            proof,
            maps,
            is_asked,
            has_section: need == Need::Working && worked(traces).is_some(),
            is_all,
            is_direct: is_direct && is_all && traces.is_empty() && problem.figures.is_none(),
        }))
    }

    /// Whether they are also those of the monomial ideal that is resolved in the traces.
    pub fn is_worked(&self, traces: &[Trace]) -> bool {
        worked(traces) == Some(&self.ranks)
    }
}

/// Takes the shortest proof that holds.
fn of_polynomials(
    problem: &Problem,
    task: &Task,
    basis: &Groebner,
    sequence: Option<Sequence>,
    need: Need,
    traces: &mut Vec<Trace>,
) -> Result<(Ranks, Proof, Option<Vec<PolynomialMap>>), Halt> {
    // An object whose own steps conclude never names an initial ideal.
    let has_initial = problem.object.is_none() || need != Need::Result || task.ideal.is_unit();
    let mut short = (sequence.filter(|sequence| has_initial || sequence.is_direct()))
        .and_then(|found| Some((koszul(&found.degrees)?, Proof::Sequence(found))));
    if short.is_none() && has_initial {
        let ranks = resolved(task, traces)?;
        let mut neighbours = ranks.iter().tuple_windows();
        if !neighbours.any(|(one, next)| one.keys().any(|e| next.contains_key(e))) {
            short = Some((ranks, Proof::Separate));
        } else if Sequence::of_monomials(task.ideal, task.weights).is_some() {
            short = Some((ranks, Proof::Coprime));
        }
    }
    let Some((ranks, proof)) = short else {
        let found = schreyer(problem, task, basis)?;
        let (frame, split) = (found.frame, found.split);
        return Ok((found.betti, Proof::Schreyer { frame, split }, found.maps));
    };
    let summands = (ranks.iter().flat_map(BTreeMap::values)).fold(0, |a, &b| b.saturating_add(a));
    let shows_maps = need == Need::Working && worked(traces).is_some();
    if !shows_maps || !(3..=MAPPED_SUMMANDS).contains(&summands) {
        return Ok((ranks, proof, None));
    }
    match schreyer(problem, task, basis) {
        Ok(found) => Ok((ranks, proof, found.maps)),
        Err(Halt::TooLarge(_)) => Ok((ranks, proof, None)),
        Err(Halt::Stopped) => Err(Halt::Stopped),
    }
}

/// It goes by grevlex whatever the order of the problem, since that has the smallest frames.
fn schreyer(problem: &Problem, task: &Task, known: &Groebner) -> Result<Schreyer, Halt> {
    let (field, weights, control) = (task.field, task.weights, task.control);
    if problem.term_order == TermOrder::Grevlex {
        return Schreyer::new(&known.basis, weights, field, control);
    }
    let too_large = |what, most| Halt::TooLarge(Limit { what, most });
    match groebner(&known.basis, field, TermOrder::Grevlex, weights, control) {
        Ok(found) => Schreyer::new(&found.basis, weights, field, control),
        Err(GroebnerError::Stopped) => Err(Halt::Stopped),
        Err(GroebnerError::TooLarge { what, most }) => Err(too_large(what, most)),
        Err(GroebnerError::Disagreement) => panic!("two ways to a Gröbner basis disagree"),
        Err(GroebnerError::ExponentOverflow) => Err(too_large("for an exponent", u32::MAX.into())),
    }
}

/// Whether `ranks` is left when pairs of equal shift leave adjacent modules of `bounds`.
fn arises_by_cancelling(ranks: &Ranks, bounds: &Ranks) -> bool {
    let count = |table: &Ranks, i: usize, shift| {
        i128::from(
            *table
                .get(i)
                .and_then(|module| module.get(shift))
                .unwrap_or(&0),
        )
    };
    let mut shifts = ranks.iter().chain(bounds).flat_map(BTreeMap::keys).unique();
    shifts.all(|shift| {
        let pairs = (0..ranks.len().max(bounds.len())).try_fold(0, |before, i| {
            Some(count(bounds, i, shift) - count(ranks, i, shift) - before).filter(|&n| n >= 0)
        });
        pairs == Some(0)
    })
}

/// The Betti numbers of the monomial ideal, if it has been resolved.
fn worked(traces: &[Trace]) -> Option<&Ranks> {
    traces.iter().find_map(|trace| match trace {
        Trace::Resolution(resolution) => Some(resolution.betti()),
        _ => None,
    })
}

fn resolved(task: &Task, traces: &mut Vec<Trace>) -> Result<Ranks, Halt> {
    if let Some(ranks) = worked(traces) {
        return Ok(ranks.clone());
    }
    let resolution = Resolution::work(task)?;
    let ranks = resolution.betti().clone();
    traces.push(Trace::Resolution(resolution));
    Ok(ranks)
}

fn too_large(problem: &Problem, limit: Limit, is_asked: bool) -> Error {
    let cause = format!(
        "this ideal is too large for its Betti numbers: the limit is {} {}",
        limit.most, limit.what
    );
    let help = match is_asked {
        true => "leave `betti` out of `find`",
        false => "the table `initial-betti` has upper bounds for them",
    };
    refusal(problem, &cause, help)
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
