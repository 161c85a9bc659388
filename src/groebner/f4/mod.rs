//! Faugère's F4 for homogeneous generators: all S-polynomials of a degree are divided at once, as the
//! rows of one matrix.
//!
//! `skeleton` has the monomials and lays out each matrix, and `modular` or `rational` has the
//! coefficients and reduces it. `bound` often knows beforehand how many new elements a degree can have,
//! which spares the rows that would reduce to zero.

mod block;
mod bound;
mod echelon;
mod matrix;
mod modular;
mod packing;
mod pairs;
mod prime;
mod rational;
mod skeleton;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use itertools::Itertools;
use num_rational::BigRational;

use super::ranking::Ranking;
use super::{Goal, Tally};
use crate::algebra::{
    Arithmetic, Control, Degree, Field, Integers, Monomial, Polynomial, Stopped, threads,
};
use bound::Bound;
use matrix::Matrix;
use modular::Modular;
use packing::Packing;
use prime::Prime;
use rational::Rational;
use skeleton::Skeleton;

/// Its square leaves room for sums of 2^18 products, and few ideals are unlucky in it.
const TRIAL_PRIME: u32 = 8_388_593;

pub enum Halt {
    Stopped,
    /// The exponents do not fit their fields.
    TooHigh,
    /// The prime, the number of the variables or the memory that it would take.
    TooLarge,
}

impl From<Stopped> for Halt {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

#[derive(Default)]
pub struct Run {
    /// By rising degree, and within a degree falling.
    pub leads: Vec<Monomial>,
    /// The reduced basis, if that is the goal.
    pub basis: Vec<Polynomial>,
    /// The pairs that no criterion settles.
    pub tallies: BTreeMap<Degree, Tally>,
}

/// The coefficients of the generators, and then those of the elements.
trait Coefficients: Sync {
    /// Adds a generator unless it is zero. Gives the positions of its terms that are not.
    fn import(&mut self, list: &[&BigRational]) -> Vec<usize>;

    /// Adds the elements that the rows of a matrix give, of which there are at most `most`.
    fn reduce(&mut self, matrix: Matrix, most: usize, control: &Control) -> Result<Found, Halt>;

    /// Monic.
    fn export(&self, polynomial: usize) -> Vec<BigRational>;
}

struct Found {
    /// The first column of each, and the others.
    elements: Vec<(u32, Vec<u32>)>,
    /// The rows that gave them.
    useful: Vec<usize>,
}

pub fn run(
    generators: &[Polynomial],
    field: Field,
    ranking: Ranking,
    goal: Goal,
    control: &Control,
) -> Result<Run, Halt> {
    let task = Task {
        generators,
        ranking,
        goal,
        is_trial: false,
        control,
    };
    match field {
        Field::Prime(Prime::LIMIT..) => Err(Halt::TooLarge),
        Field::Prime(prime) => task.run(&|| Box::new(Modular::new(Prime::new(prime as u32)))),
        Field::Rationals
            if goal == Goal::Series
                && let Some(run) = task.trial()? =>
        {
            Ok(run)
        }
        Field::Rationals => task.run(&|| Box::<Rational>::default()),
    }
}

#[derive(Clone, Copy)]
struct Task<'a> {
    generators: &'a [Polynomial],
    ranking: Ranking<'a>,
    goal: Goal,
    /// Whether to give up once the series passes its bound.
    is_trial: bool,
    control: &'a Control,
}

impl Task<'_> {
    fn bound(&self) -> Bound<'_> {
        let nonzero = self.generators.iter().filter(|f| !f.is_zero());
        let degrees = nonzero.map(|f| f.degree(self.ranking.weights));
        Bound::new(degrees.collect(), self.ranking.weights)
    }

    /// A rank modulo a prime is at most that over the rationals, so the Hilbert function is at least the
    /// true one. If it is also the least that can be, it is the true one.
    fn trial(self) -> Result<Option<Run>, Halt> {
        let cleared = |f: &Polynomial| {
            let values = Integers.import(&f.terms().iter().map(|term| &term.1).collect_vec());
            let values = values
                .iter()
                .map(|v| Integers.export(v, &Integers.unit(false)));
            Polynomial::from_distinct(
                f.terms()
                    .iter()
                    .map(|term| term.0.clone())
                    .zip(values)
                    .collect(),
            )
        };
        let trial = Task {
            generators: &self.generators.iter().map(cleared).collect_vec(),
            is_trial: true,
            ..self
        };
        let run = trial.run(&|| Box::new(Modular::new(Prime::new(TRIAL_PRIME))))?;
        Ok(self
            .bound()
            .is_attained(&run.leads, self.control)?
            .then_some(run))
    }

    fn run(&self, start: &dyn Fn() -> Box<dyn Coefficients>) -> Result<Run, Halt> {
        let terms = self.generators.iter().flat_map(Polynomial::terms);
        let mut occurs = vec![false; self.ranking.weights.len()];
        terms
            .flat_map(|term| term.0.powers())
            .for_each(|(v, _)| occurs[v] = true);
        let variables = occurs.iter().positions(|&occurs| occurs).collect_vec();
        let with_fields = |bits| {
            let packing = Packing::new(self.ranking, &variables, bits);
            match packing.words() {
                ..=2 => self.by_degrees::<2>(&packing, &mut *start()),
                3..=6 => self.by_degrees::<6>(&packing, &mut *start()),
                7..=16 => self.by_degrees::<16>(&packing, &mut *start()),
                _ => Err(Halt::TooLarge),
            }
        };
        match with_fields(8) {
            Err(Halt::TooHigh) => with_fields(16),
            other => other,
        }
    }

    fn by_degrees<const W: usize>(
        &self,
        packing: &Packing,
        coefficients: &mut dyn Coefficients,
    ) -> Result<Run, Halt> {
        let (control, mut skeleton) = (self.control, Skeleton::<W>::new(packing));
        let (mut waiting, mut count) = (BTreeMap::<Degree, Vec<usize>>::new(), 0);
        for generator in self.generators {
            let degree = generator.degree(self.ranking.weights);
            if !packing.holds(degree) {
                return Err(Halt::TooHigh);
            }
            let terms = generator.terms().iter().map(|(m, c)| (packing.pack(m), c));
            let terms = terms.sorted_by_cached_key(|term| Reverse(packing.key(&term.0)));
            let (monomials, list): (Vec<_>, Vec<_>) = terms.unzip();
            if let [lead, tail @ ..] = &coefficients.import(&list)[..] {
                skeleton.add_generator(
                    monomials[*lead],
                    tail.iter().map(|&i| monomials[i]).collect(),
                );
                waiting.entry(degree).or_default().push(count);
                count += 1;
            }
        }
        let (mut run, mut bound) = (Run::default(), self.bound());
        while let Some(degree) = waiting
            .keys()
            .copied()
            .take(1)
            .chain(skeleton.pairs.next_degree())
            .min()
        {
            let most = bound.missing(&run.leads, degree, control)?;
            if self.is_trial && bound.is_passed {
                break;
            }
            let (generators, lcms) = (
                waiting.remove(&degree).unwrap_or_default(),
                skeleton.pairs.take(degree),
            );
            let multiples = skeleton.multiples(&generators, lcms, control)?;
            let mut added = 0;
            if most > 0 && !multiples.is_empty() {
                if !packing.holds(degree) {
                    return Err(Halt::TooHigh);
                }
                let (matrix, monomials) = skeleton.matrix(&multiples, control)?;
                let found = coefficients.reduce(matrix, most, control)?;
                added = found
                    .useful
                    .iter()
                    .filter(|&&row| row >= generators.len())
                    .count() as u64;
                for (lead, tail) in found.elements {
                    control.advance(run.leads.len() as u64)?;
                    let at = |column: u32| monomials[column as usize];
                    run.leads.push(packing.unpack(&at(lead)));
                    skeleton.add_element(at(lead), tail.into_iter().map(at).collect());
                }
            }
            if let pairs @ 1.. = (multiples.len() - generators.len()) as u64 {
                let (chain, zero) = (0, pairs - added);
                run.tallies.insert(degree, Tally { chain, zero, added });
            }
        }
        if self.goal == Goal::Basis {
            let elements = count..count + run.leads.len();
            let monomials = elements.map(|g| (g, skeleton.monomials(g).copied().collect_vec()));
            let element = |(g, monomials): (usize, Vec<_>)| {
                control.advance(1)?;
                let monomials = monomials.iter().map(|monomial| packing.unpack(monomial));
                Ok(Polynomial::from_distinct(
                    monomials.zip(coefficients.export(g)).collect(),
                ))
            };
            let basis: Result<_, Stopped> = threads::map(monomials, run.leads.len() > 32, element);
            run.basis = basis?;
        }
        Ok(run)
    }
}
