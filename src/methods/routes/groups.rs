//! Variables that fall into groups which no generator links, so that the series is a product.

use itertools::Itertools;

use super::stanley::Stanley;
use crate::algebra::{Ideal, Monomial, Numerator, Series, Weight};

const MOST_GENERATORS: usize = 40;
const MOST_PARTS: usize = 12;

pub struct Groups {
    /// At least two. The variables that occur in no generator make the last.
    pub factors: Vec<Factor>,
}

pub struct Factor {
    pub variables: Vec<usize>,
    pub ideal: Ideal,
    /// `None` for at most one generator, whose series needs no basis.
    pub basis: Option<Stanley>,
    pub series: Series,
}

impl Groups {
    pub fn new(ideal: &Ideal, weights: &[Weight]) -> Option<Self> {
        if ideal.generators().len() > MOST_GENERATORS {
            return None;
        }
        // Each group with the lcm of its generators.
        let mut groups: Vec<(Monomial, Vec<Monomial>)> = Vec::new();
        for generator in ideal.generators() {
            let linked = groups.extract_if(.., |group| !group.0.is_coprime_to(generator));
            let (lcms, members): (Vec<_>, Vec<_>) = linked.unzip();
            groups.push((
                lcms.iter()
                    .fold(generator.clone(), |lcm, other| lcm.lcm(other)),
                members
                    .into_iter()
                    .flatten()
                    .chain([generator.clone()])
                    .collect(),
            ));
        }
        let ideals = groups.into_iter().map(|group| Ideal::from_minimal(group.1));
        let mut parts = ideals.map(|ideal| (ideal.support(), ideal)).collect_vec();
        parts.sort_by_key(|part| part.0.first().copied());
        let used = ideal.support();
        let free = (0..weights.len())
            .filter(|v| used.binary_search(v).is_err())
            .collect_vec();
        parts.extend((!free.is_empty()).then(|| (free, Ideal::default())));
        if parts.len() < 2 {
            return None;
        }
        let factors = parts
            .into_iter()
            .map(|(variables, ideal)| Factor::new(variables, ideal, weights));
        Some(Self {
            factors: factors.collect::<Option<_>>()?,
        })
    }

    pub fn numerator(&self) -> Numerator {
        (self.factors.iter()).fold(Numerator::one(), |product, factor| {
            &product * &factor.series.numerator
        })
    }

    pub fn length(&self) -> usize {
        let parts = |factor: &Factor| {
            factor
                .basis
                .as_ref()
                .map_or(0, |basis| basis.parts().count())
        };
        1 + self.factors.len() + self.factors.iter().map(parts).sum::<usize>() / 2
    }
}

impl Factor {
    fn new(variables: Vec<usize>, ideal: Ideal, weights: &[Weight]) -> Option<Self> {
        let (basis, numerator) = match ideal.generators() {
            [] => (None, Numerator::one()),
            [generator] => (
                None,
                Numerator::one().times_one_minus(generator.degree(weights)),
            ),
            _ => {
                let basis = Stanley::new(&ideal, &variables, MOST_PARTS)?;
                let numerator = basis.numerator(&variables, weights);
                (Some(basis), numerator)
            }
        };
        Some(Self {
            series: Series::new(
                numerator,
                &variables.iter().map(|&v| weights[v]).collect_vec(),
            ),
            variables,
            ideal,
            basis,
        })
    }
}
