//! The monomials outside an ideal as a disjoint union of sets `u k[some variables]`.

use itertools::Itertools;

use crate::algebra::{Exponent, Ideal, Monomial, Numerator, Series, Weight};

const MOST_GENERATORS: usize = 60;
const MOST_VARIABLES: usize = 100;

/// For so many ideals every variable is tried, and for so many more the first.
const SEARCHED: usize = 2_000;
const VISITED: usize = 20_000;

/// The monomials, sorted by their power of one variable.
pub struct Stanley {
    /// `None` for the zero and the unit ideal.
    pub variable: Option<usize>,
    pub slices: Vec<Slice>,
}

/// The powers of the variable from `first` to `last`, or for ever.
pub struct Slice {
    pub first: Exponent,
    pub last: Option<Exponent>,
    /// What the other variables must avoid. It is never the unit ideal.
    pub avoided: Ideal,
    pub parts: Vec<Part>,
}

/// `xy k[y,z]`.
#[derive(Clone)]
pub struct Part {
    pub monomial: Monomial,
    pub variables: Vec<usize>,
}

impl Stanley {
    /// A decomposition with few parts, of the ring of `variables` modulo `ideal`. `None` past `most`.
    pub fn new(ideal: &Ideal, variables: &[usize], most: usize) -> Option<Self> {
        if ideal.generators().len() > MOST_GENERATORS || variables.len() > MOST_VARIABLES {
            return None;
        }
        Search { visited: 0 }.best(ideal, variables, most)
    }

    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        self.slices.iter().flat_map(|slice| &slice.parts)
    }

    /// Whether all parts have the same variables, so that the quotient is free over their ring.
    pub fn is_free(&self) -> bool {
        self.parts().map(|part| &part.variables).all_equal()
    }

    /// Of the series, over the denominator of `variables`.
    pub fn numerator(&self, variables: &[usize], weights: &[Weight]) -> Numerator {
        self.parts().fold(Numerator::zero(), |sum, part| {
            &sum + &part.numerator(variables, weights)
        })
    }
}

impl Part {
    /// Of its series, over the denominator of `variables`.
    pub fn numerator(&self, variables: &[usize], weights: &[Weight]) -> Numerator {
        let power = Numerator::one().shifted(self.monomial.degree(weights));
        let others = variables.iter().filter(|v| !self.variables.contains(v));
        Series::new(power, &[]).widened(others.map(|&v| weights[v]))
    }
}

struct Search {
    visited: usize,
}

impl Search {
    fn best(&mut self, ideal: &Ideal, variables: &[usize], most: usize) -> Option<Stanley> {
        self.visited += 1;
        if ideal.is_unit() || ideal.is_zero() {
            let whole = Slice {
                first: 0,
                last: None,
                avoided: Ideal::default(),
                parts: vec![Part {
                    monomial: Monomial::one(),
                    variables: variables.to_vec(),
                }],
            };
            let slices = Vec::from_iter(ideal.is_zero().then_some(whole));
            return (slices.len() <= most).then_some(Stanley {
                variable: None,
                slices,
            });
        }
        let mut best: Option<Stanley> = None;
        // A variable that lies in the ideal sorts nothing.
        let is_generator = |&v: &usize| {
            ideal
                .generators()
                .iter()
                .any(|p| p.as_variable() == Some(v))
        };
        let (gone, present): (Vec<usize>, Vec<usize>) =
            ideal.support().into_iter().partition(is_generator);
        for variable in if present.is_empty() {
            gone[..1].to_vec()
        } else {
            present
        } {
            if self.visited > if best.is_some() { SEARCHED } else { VISITED } {
                break;
            }
            let most = best.as_ref().map_or(most, |best| best.parts().count() - 1);
            if let Some(slices) = self.slices(ideal, variables, variable, most) {
                best = Some(Stanley {
                    variable: Some(variable),
                    slices,
                });
            }
        }
        best
    }

    fn slices(
        &mut self,
        ideal: &Ideal,
        variables: &[usize],
        variable: usize,
        mut most: usize,
    ) -> Option<Vec<Slice>> {
        let generators = ideal.generators();
        let exponents = generators.iter().map(|p| p.exponent(variable));
        let steps = exponents.chain([0]).sorted().dedup().collect_vec();
        let others = variables
            .iter()
            .copied()
            .filter(|&v| v != variable)
            .collect_vec();
        let mut slices = Vec::new();
        for (position, &first) in steps.iter().enumerate() {
            let power = Monomial::power(variable, first);
            let reached = generators.iter().filter(|p| p.exponent(variable) <= first);
            let avoided = Ideal::new(reached.map(|p| p.colon(&power)).collect());
            if avoided.is_unit() {
                break;
            }
            let last = steps.get(position + 1).map(|next| next - 1);
            let powers = first..=last.unwrap_or(first);
            let copies = (powers.end() - first) as usize + 1;
            let rest = self.best(
                &avoided,
                &others,
                Some(most / copies).filter(|&most| most > 0)?,
            )?;
            let mut parts = Vec::new();
            for (exponent, part) in powers.cartesian_product(rest.parts().collect_vec()) {
                let free = last.is_none().then_some(variable);
                parts.push(Part {
                    monomial: part.monomial.lcm(&Monomial::power(variable, exponent)),
                    variables: part
                        .variables
                        .iter()
                        .copied()
                        .chain(free)
                        .sorted()
                        .collect(),
                });
            }
            most -= parts.len();
            slices.push(Slice {
                first,
                last,
                avoided,
                parts,
            });
        }
        Some(slices)
    }
}
