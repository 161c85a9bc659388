//! The smaller quotients that syzygies lead to. Each is solved once, by the same decomposition.

use itertools::{Either, Itertools};
use rustc_hash::FxHashMap;

use super::{Budget, Halt};
use crate::algebra::{Control, Degree, Ideal, Monomial, Numerator, Series, Weight};

/// What generator `p_j` removes from the ring: `R/<m_1j, ..., m_(j-1)j>`, shifted by its degree.
#[derive(Clone)]
pub struct Step {
    pub generator: Monomial,
    pub syzygies: Vec<Monomial>,
    /// A position in the method's list of quotients.
    pub quotient: usize,
    pub shift: Degree,
}

/// A quotient in its simplest form: its generators are minimal, and none is a variable.
pub struct Quotient {
    pub variables: Vec<usize>,
    /// One for each generator, so none for a polynomial ring.
    pub steps: Vec<Step>,
    pub series: Series,
}

impl Quotient {
    pub fn generators(&self) -> impl Iterator<Item = &Monomial> + Clone {
        self.steps.iter().map(|step| &step.generator)
    }

    /// Whether it has these generators, in any order.
    pub fn has_generators<'m>(&self, generators: impl IntoIterator<Item = &'m Monomial>) -> bool {
        let generators = generators.into_iter().collect_vec();
        generators.len() == self.steps.len() && self.generators().all(|p| generators.contains(&p))
    }

    pub fn is_coprime(&self) -> bool {
        (self.generators().array_combinations()).all(|[p, q]| p.is_coprime_to(q))
    }
}

/// Finds quotients. One comes after all those that its steps refer to.
pub(super) struct Solver<'a> {
    weights: &'a [Weight],
    budget: Budget<'a>,
    positions: FxHashMap<(Vec<usize>, Vec<Monomial>), usize>,
    pub quotients: Vec<Quotient>,
}

impl<'a> Solver<'a> {
    pub fn new(weights: &'a [Weight], control: &'a Control) -> Self {
        Self {
            weights,
            budget: Budget::new(control),
            positions: FxHashMap::default(),
            quotients: Vec::new(),
        }
    }

    /// The step for `generator`, which comes after `earlier`, in the ring of `variables`.
    pub fn step(
        &mut self,
        variables: &[usize],
        earlier: &[Monomial],
        generator: &Monomial,
    ) -> Result<Step, Halt> {
        let syzygies: Vec<Monomial> = earlier.iter().map(|p| p.colon(generator)).collect();
        self.budget
            .spend(variables.len() + syzygies.iter().map(|m| m.powers().len()).sum::<usize>())?;
        Ok(Step {
            generator: generator.clone(),
            quotient: self.quotient(variables, &Ideal::new(syzygies.clone()))?,
            syzygies,
            shift: generator.degree(self.weights),
        })
    }

    /// One step for each generator, and the series of what they leave of the ring.
    pub fn decompose(
        &mut self,
        variables: &[usize],
        generators: &[Monomial],
    ) -> Result<(Vec<Step>, Series), Halt> {
        let steps = (0..generators.len())
            .map(|j| self.step(variables, &generators[..j], &generators[j]))
            .collect::<Result<Vec<_>, _>>()?;
        let weights: Vec<Weight> = variables.iter().map(|&v| self.weights[v]).collect();
        let left = &Numerator::one() - &self.sum(variables, &steps)?;
        Ok((steps, Series::new(left, &weights)))
    }

    /// The numerator of the sum of the shifted quotients, over the denominator of `variables`.
    pub fn sum(&mut self, variables: &[usize], steps: &[Step]) -> Result<Numerator, Halt> {
        let mut sum = Numerator::zero();
        for step in steps {
            let quotient = &self.quotients[step.quotient];
            let mut term = quotient.series.numerator.shifted(step.shift);
            for &gone in variables
                .iter()
                .filter(|v| quotient.variables.binary_search(v).is_err())
            {
                term = term.times_one_minus(self.weights[gone].into());
                self.budget.spend(term.terms().len())?;
            }
            sum = &sum + &term;
            self.budget.spend(sum.terms().len())?;
        }
        Ok(sum)
    }

    fn quotient(&mut self, variables: &[usize], ideal: &Ideal) -> Result<usize, Halt> {
        let (gone, generators): (Vec<_>, Vec<_>) =
            (ideal.generators().iter()).partition_map(|p| match p.as_variable() {
                Some(variable) => Either::Left(variable),
                None => Either::Right(p.clone()),
            });
        let mut variables = variables.to_vec();
        variables.retain(|v| !gone.contains(v));
        let mut key = (variables.clone(), generators.clone());
        key.1.sort_by(Monomial::cmp_lex);
        if let Some(&known) = self.positions.get(&key) {
            return Ok(known);
        }
        let (steps, series) = self.decompose(&variables, &generators)?;
        self.positions.insert(key, self.quotients.len());
        self.quotients.push(Quotient {
            variables,
            steps,
            series,
        });
        Ok(self.quotients.len() - 1)
    }
}
