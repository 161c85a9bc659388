//! An ideal whose powers are numbered, so that neither the size of an exponent nor a weight matters.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::algebra::{Degree, Monomial, Weight};

/// The number of a power of a variable. The numbers rise with the variable, then with the exponent.
pub type Power = u32;

/// Only the variables and powers that occur are numbered. A generator is the list of its powers,
/// falling, so lists compare as monomials do in the lexicographic order, last variable first.
pub struct Ranked {
    /// For each power.
    variables: Vec<u32>,
    degrees: Vec<Degree>,
    /// The first power of each variable, and then the number of powers.
    firsts: Vec<Power>,
    /// All generators, end to end, and where they are cut.
    powers: Vec<Power>,
    cuts: Vec<usize>,
}

impl Ranked {
    pub fn new(generators: &[&Monomial], weights: &[Weight]) -> Self {
        let mut numbers = FxHashMap::default();
        let (mut found, mut powers, mut cuts) = (Vec::new(), Vec::new(), vec![0]);
        for generator in generators {
            powers.extend(generator.powers().rev().map(|(variable, exponent)| {
                *numbers.entry((variable, exponent)).or_insert_with(|| {
                    let degree = Degree::from(exponent) * Degree::from(weights[variable]);
                    found.push((variable, degree));
                    found.len() as Power - 1
                })
            }));
            cuts.push(powers.len());
        }
        Self::renumbered(&found, powers, cuts)
    }

    /// The same ideal with the variables renamed: the first of `order` becomes the last variable.
    pub fn reordered(&self, order: &[usize]) -> Self {
        let mut found = vec![(0, 0); self.power_count()];
        for (name, &variable) in order.iter().rev().enumerate() {
            for power in self.powers_of(variable) {
                found[power as usize] = (name, self.degree(power));
            }
        }
        let mut ideal = Self::renumbered(&found, self.powers.clone(), self.cuts.clone());
        for cut in ideal.cuts.windows(2) {
            ideal.powers[cut[0]..cut[1]].sort_unstable_by(|a, b| b.cmp(a));
        }
        ideal
    }

    /// `powers` are positions in `found`, which has the variable and the degree of each.
    fn renumbered(found: &[(usize, Degree)], mut powers: Vec<Power>, cuts: Vec<usize>) -> Self {
        let mut sorted: Vec<_> = found.iter().copied().zip(0..found.len()).collect();
        sorted.sort_unstable();
        let mut numbers = vec![0; found.len()];
        let (mut variables, mut degrees, mut firsts) = (Vec::new(), Vec::new(), vec![0]);
        for (variable, run) in (0..).zip(sorted.chunk_by(|a, b| a.0.0 == b.0.0)) {
            for &((_, degree), position) in run {
                numbers[position] = degrees.len() as Power;
                variables.push(variable);
                degrees.push(degree);
            }
            firsts.push(degrees.len() as Power);
        }
        for power in &mut powers {
            *power = numbers[*power as usize];
        }
        Self {
            variables,
            degrees,
            firsts,
            powers,
            cuts,
        }
    }

    pub fn variable_count(&self) -> usize {
        self.firsts.len() - 1
    }

    pub fn power_count(&self) -> usize {
        self.degrees.len()
    }

    pub fn generator_count(&self) -> usize {
        self.cuts.len() - 1
    }

    /// The number of powers in all generators together.
    pub fn length(&self) -> usize {
        self.powers.len()
    }

    pub fn generator(&self, index: usize) -> &[Power] {
        &self.powers[self.cuts[index]..self.cuts[index + 1]]
    }

    pub fn generators(&self) -> impl ExactSizeIterator<Item = &[Power]> + Clone {
        (0..self.generator_count()).map(|index| self.generator(index))
    }

    pub fn powers_of(&self, variable: usize) -> Range<Power> {
        self.firsts[variable]..self.firsts[variable + 1]
    }

    pub fn variable(&self, power: Power) -> usize {
        self.variables[power as usize] as usize
    }

    pub fn degree(&self, power: Power) -> Degree {
        self.degrees[power as usize]
    }

    /// The degree of the lcm of all generators, which no term of the numerator passes.
    pub fn top_degree(&self) -> Degree {
        self.firsts[1..]
            .iter()
            .map(|end| self.degree(end - 1))
            .sum()
    }
}
