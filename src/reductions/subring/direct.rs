//! Monomial subrings whose products can be counted in all degrees, with no relations.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigInt;

use crate::algebra::{Monomial, Polynomial, Weight, binomial};

/// Past these, the lists are too long to check by eye.
const MOST_GAPS: usize = 40;
const MOST_ROWS: u64 = 8;
const MOST_RUNS: usize = 9;

pub enum Direct {
    /// Powers of one variable, each in its own degree.
    Semigroup(Semigroup),
    /// All monomials that have a given degree in each group of variables: Veronese and Segre rings.
    Complete(Vec<Group>),
    Curve(Curve),
}

pub struct Semigroup {
    /// Rising, and without 0.
    pub generators: Vec<u64>,
    pub gaps: Vec<u64>,
}

pub struct Group {
    pub variables: Vec<usize>,
    pub degree: u64,
}

/// Monomials of one degree in two variables, among them a power of each.
pub struct Curve {
    pub variables: [usize; 2],
    pub degree: u64,
    /// Those of the exponents of each variable.
    pub semigroups: [Semigroup; 2],
    /// The exponents of the second variable in degrees 1, 2, ..., until only the gaps are missing for good.
    pub rows: Vec<BTreeSet<u64>>,
}

impl Direct {
    pub fn new(generators: &[Polynomial], weights: &[Weight]) -> Option<Self> {
        let term = |f: &Polynomial| Some(f.terms().iter().exactly_one().ok()?.0.clone());
        let monomials: Vec<Monomial> = generators.iter().map(term).collect::<Option<_>>()?;
        let used = monomials
            .iter()
            .flat_map(|p| p.powers().map(|power| power.0));
        let used = used.sorted().dedup().collect_vec();
        let degrees = monomials.iter().map(Monomial::total_degree);
        if weights.iter().any(|&weight| weight != 1) {
            let is_own =
                used.len() == 1 && degrees.clone().eq(weights.iter().map(|&w| u64::from(w)));
            return is_own
                .then(|| Semigroup::new(degrees))
                .flatten()
                .map(Self::Semigroup);
        }
        let degree = degrees.clone().all_equal_value().ok()?;
        let curve = || Curve::new(&monomials, used[..].try_into().ok()?, degree);
        groups(&monomials, &used)
            .map(Self::Complete)
            .or_else(|| curve().map(Self::Curve))
    }

    pub fn value(&self, d: u64) -> BigInt {
        match self {
            Self::Semigroup(semigroup) => u8::from(!semigroup.gaps.contains(&d)).into(),
            Self::Complete(groups) => groups.iter().map(|group| group.count(d)).product(),
            Self::Curve(_) if d == 0 => 1.into(),
            Self::Curve(curve) => match curve.rows.get(d as usize - 1) {
                Some(row) => row.len().into(),
                None => (d * curve.degree + 1 - curve.gap_count()).into(),
            },
        }
    }
}

impl Semigroup {
    /// `None` if the gaps are too many.
    fn new(numbers: impl Iterator<Item = u64>) -> Option<Self> {
        let generators = numbers.filter(|&n| n > 0).sorted().dedup().collect_vec();
        let least = *generators.first()?;
        let (mut semigroup, mut n) = (
            Self {
                generators,
                gaps: Vec::new(),
            },
            1,
        );
        while n < semigroup.conductor() + least {
            let reaches = |&step: &u64| step <= n && !semigroup.gaps.contains(&(n - step));
            if !semigroup.generators.iter().any(reaches) {
                semigroup.gaps.push(n);
            }
            if semigroup.gaps.len() > MOST_GAPS {
                return None;
            }
            n += 1;
        }
        Some(semigroup)
    }

    /// The number after the last gap.
    pub fn conductor(&self) -> u64 {
        self.gaps.last().map_or(0, |gap| gap + 1)
    }
}

impl Group {
    fn count(&self, d: u64) -> BigInt {
        let below = self.variables.len() as u64 - 1;
        binomial(self.degree * d + below, below)
    }
}

/// Two variables are in one group if one can replace the other in a generator.
fn groups(monomials: &[Monomial], used: &[usize]) -> Option<Vec<Group>> {
    let (mut groups, mut rest) = (Vec::new(), used.to_vec());
    while let Some(&first) = rest.first() {
        let cofactor = monomials
            .iter()
            .find(|p| p.exponent(first) > 0)?
            .colon(&Monomial::power(first, 1));
        let fits = |v: &mut usize| {
            cofactor
                .checked_mul(&Monomial::power(*v, 1))
                .is_some_and(|p| monomials.contains(&p))
        };
        let variables = rest.extract_if(.., fits).collect_vec();
        let degree = |p: &Monomial| {
            variables
                .iter()
                .map(|&v| u64::from(p.exponent(v)))
                .sum::<u64>()
        };
        let degree = monomials.iter().map(degree).all_equal_value().ok()?;
        groups.push(Group { variables, degree });
    }
    let all: BigInt = groups.iter().map(|group| group.count(1)).product();
    (all == monomials.iter().unique().count().into()).then_some(groups)
}

impl Curve {
    fn new(monomials: &[Monomial], variables: [usize; 2], degree: u64) -> Option<Self> {
        let exponents = variables
            .map(|v| BTreeSet::from_iter(monomials.iter().map(|p| u64::from(p.exponent(v)))));
        let [first, second] = exponents
            .each_ref()
            .map(|all| Semigroup::new(all.iter().copied()).filter(|_| all.contains(&0)));
        let mut curve = Self {
            variables,
            degree,
            semigroups: [first?, second?],
            rows: Vec::new(),
        };
        let conductors: u64 = curve.semigroups.iter().map(Semigroup::conductor).sum();
        let mut row = BTreeSet::from([0]);
        for d in 1..=MOST_ROWS {
            row = row
                .iter()
                .cartesian_product(&exponents[1])
                .map(|(a, b)| a + b)
                .collect();
            if row.iter().filter(|&&n| !row.contains(&(n + 1))).count() > MOST_RUNS {
                return None;
            }
            curve.rows.push(row.clone());
            // In the next degree, one of the two pure powers then divides each monomial and leaves no gap.
            if (d - 1) * degree + 1 >= conductors
                && row.len() as u64 + curve.gap_count() == d * degree + 1
            {
                return Some(curve);
            }
        }
        None
    }

    pub fn gap_count(&self) -> u64 {
        self.semigroups
            .iter()
            .map(|semigroup| semigroup.gaps.len() as u64)
            .sum()
    }
}
