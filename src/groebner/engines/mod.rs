//! Chooses between Buchberger's algorithm and F4, and lets each check the other where that is cheap.

use std::collections::HashSet;

use itertools::Itertools;
use num_traits::One;

use super::buchberger::Buchberger;
use super::f4::{self, Halt};
use super::ranking::Ranking;
use super::{Goal, Groebner, GroebnerError, Trace, at_one, homogenized};
use crate::algebra::{
    Arithmetic, Control, Field, Ideal, Integers, Monomial, Polynomial, Residues, threads,
};

/// Buchberger's algorithm may add so many terms in long divisions before F4 takes over. Where the basis
/// is shown it gets more, since its order is the one that a reader would find.
const FEW_TERMS: u64 = 20_000;
const SHOWN_TERMS_RATIONAL: u64 = 200_000;
const SHOWN_TERMS_MODULAR: u64 = 2_000_000;

/// F4 checks a basis if it and the generators are no longer than this, and if it needs no more steps.
const CHECKED_LENGTH: u64 = 1000;
const CHECK_STEPS: u64 = 200_000;

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub field: Field,
    pub ranking: Ranking<'a>,
    pub goal: Goal,
    pub control: &'a Control,
}

type Outcome = Result<Groebner, GroebnerError>;

impl Task<'_> {
    pub fn solve(self, generators: &[Polynomial]) -> Outcome {
        let found = match self.field {
            Field::Prime(prime) => self.with(Residues(prime), generators),
            Field::Rationals => self.with(Integers, generators),
        }?;
        match self.is_refuted(generators, &found) {
            true => Err(GroebnerError::Disagreement),
            false => Ok(found),
        }
    }

    fn is_graded(self, generators: &[Polynomial]) -> bool {
        (generators.iter()).all(|f| f.is_homogeneous(self.ranking.weights))
    }

    fn with<A: Arithmetic>(self, arithmetic: A, generators: &[Polynomial]) -> Outcome {
        let engine = || Buchberger::new(arithmetic, self.ranking, self.control);
        let (mut run, is_graded) = (engine().start(generators)?, self.is_graded(generators));
        let terms = match (self.goal, self.field) {
            (Goal::Basis, Field::Rationals) => SHOWN_TERMS_RATIONAL,
            (Goal::Basis, Field::Prime(_)) => SHOWN_TERMS_MODULAR,
            _ => FEW_TERMS,
        };
        // When degrees can fall, rational coefficients on the way can have a million digits although those
        // of the result are small. A homogeneous run ends each degree before the next, which keeps them in check.
        let is_done = match self.field {
            Field::Rationals if !is_graded => run.run_while_short()?,
            _ => run.run_while_light(terms)?,
        };
        if is_done {
            return run.finish();
        } else if !is_graded {
            let second =
                self.homogenizing(generators, |task, forms| task.with(arithmetic, forms))?;
            let trace = Trace::continued(run.trace, second.trace, true);
            return engine().reduce(&second.basis, trace);
        }
        match threads::among(|| self.by_matrices(generators)) {
            Err(GroebnerError::TooLarge { .. }) => run.finish(),
            other => other.map(|Groebner { basis, trace }| Groebner {
                basis,
                trace: Trace::continued(run.trace, trace, false),
            }),
        }
    }

    /// A basis from that of the generators made homogeneous. It is not yet reduced.
    fn homogenizing(
        self,
        generators: &[Polynomial],
        solve: impl FnOnce(Task, &[Polynomial]) -> Outcome,
    ) -> Outcome {
        let weights = self.ranking.weights;
        let forms: Vec<_> = generators
            .iter()
            .map(|f| homogenized(f, weights))
            .try_collect()?;
        let extended = [weights, &[1]].concat();
        let task = Task {
            ranking: self.ranking.homogenizing(&extended),
            // The series of these forms is not that of all the ideal made homogeneous.
            goal: if self.goal == Goal::Series {
                Goal::Leads
            } else {
                self.goal
            },
            ..self
        };
        let Groebner { basis, trace } = solve(task, &forms)?;
        let basis = basis.iter().map(|g| at_one(g, weights.len())).collect();
        Ok(Groebner { basis, trace })
    }

    pub fn by_matrices(self, forms: &[Polynomial]) -> Outcome {
        let run = f4::run(forms, self.field, self.ranking, self.goal, self.control);
        let run = run.map_err(|halt| match halt {
            Halt::Stopped => GroebnerError::Stopped,
            Halt::TooHigh | Halt::TooLarge => GroebnerError::TooLarge {
                what: "matrices",
                most: 0,
            },
        })?;
        let term = |lead| Polynomial::from_distinct(vec![(lead, One::one())]);
        let mut trace = Trace::default();
        (trace.tallies, trace.by_matrices) = (run.tallies, true);
        let basis = match self.goal {
            Goal::Basis => run.basis,
            _ => run.leads.into_iter().map(term).collect(),
        };
        Ok(Groebner { basis, trace })
    }

    /// Whether a short result of Buchberger's algorithm has another initial ideal than F4 finds.
    pub fn is_refuted(self, generators: &[Polynomial], found: &Groebner) -> bool {
        let mut lengths = generators
            .iter()
            .chain(&found.basis)
            .map(Polynomial::length);
        let length = lengths.try_fold(0, |sum, length| {
            Some(sum + length).filter(|&sum| sum <= CHECKED_LENGTH)
        });
        if found.trace.by_matrices || generators.len() < 2 || length.is_none() {
            return false;
        }
        let task = Task {
            goal: Goal::Leads,
            control: &Control::bounded(CHECK_STEPS),
            ..self
        };
        let other = match self.is_graded(generators) {
            true => task.by_matrices(generators),
            false => task.homogenizing(generators, |task, forms| task.by_matrices(forms)),
        };
        let initial = |run: &Groebner| -> HashSet<Monomial> {
            let leads = run.basis.iter().map(|g| g.terms()[0].0.clone());
            Ideal::new(leads.collect())
                .generators()
                .iter()
                .cloned()
                .collect()
        };
        other.is_ok_and(|other| initial(&other) != initial(found))
    }
}

#[cfg(test)]
mod tests;
