//! The formulas of one case, computed from its argument.

use itertools::{Itertools, chain};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::argument::Argument;
use super::factor::{in_degree, simplified};
use super::linear::Linear;
use super::multivariate::{Letter, Multivariate};
use super::region::Region;
use super::sequence::Factor;
use super::term::Term;
use crate::algebra::Degree;

/// Up to this Krull dimension a Hilbert polynomial is multiplied out, and beyond it keeps its binomials.
const EXPANDED_DIMENSION: i64 = 4;
/// A sum with a known number of terms is written out up to this many.
const WRITTEN_TERMS: i64 = 8;

#[derive(Clone, Debug)]
pub struct Answer {
    pub series: Term,
    /// The series in lowest terms, if it has such a form and that is another.
    pub reduced: Option<Term>,
    /// What the function is the sum of, unless a summand would have no variables.
    pub sum: Option<Summands>,
    closed: Option<Closed>,
    pub polynomial: Term,
    /// The function is the polynomial in the degrees from this one on, which may be negative.
    pub from: Term,
    pub dimension: Linear,
    pub degree: Term,
    /// Where the dimension is positive. `None` if it never is.
    pub genus: Option<Term>,
    /// The polynomial at 0, if that has been multiplied out.
    pub at_zero: Option<Term>,
}

/// A function that needs no sum.
#[derive(Clone, Copy, Debug)]
enum Closed {
    /// The sets of variables.
    Squarefree,
    /// All monomials below this degree.
    Below(Linear),
}

/// A signed sum of shifted polynomial rings.
#[derive(Clone, Debug, Default)]
pub struct Summands(Vec<Summand>);

/// `coefficient * t^shift / (1-t)^variables`, summed over the indices from 0 to each of `ranges`.
#[derive(Clone, Debug)]
struct Summand {
    ranges: Vec<Linear>,
    coefficient: Term,
    shift: Multivariate,
    variables: Linear,
}

impl Summands {
    fn of(numerator: &[(i64, Linear)], variables: Linear) -> Self {
        let summand = |&(coefficient, shift): &(i64, Linear)| Summand {
            ranges: Vec::new(),
            coefficient: coefficient.into(),
            shift: shift.into(),
            variables,
        };
        Self(numerator.iter().map(summand).collect())
    }

    fn total(&self, value: impl Fn(&Summand) -> Term) -> Term {
        Term::sum(self.0.iter().map(|summand| {
            let body = summand.coefficient.clone() * value(summand);
            let ranges = summand.ranges.iter().enumerate().rev();
            ranges.fold(body, |body, (depth, &last)| {
                Term::summation(depth, last, body)
            })
        }))
    }

    /// The value in some degree, which may be the letter for it.
    pub fn function(&self, degree: &Multivariate) -> Term {
        self.total(|summand| Term::count(summand.variables, degree.clone() - summand.shift.clone()))
    }

    /// If all have the same variables.
    pub fn numerator(&self) -> Term {
        self.total(|summand| Term::shift(summand.shift.clone()))
    }

    /// Over the denominator of a ring of this size.
    fn series(&self, size: Linear) -> Term {
        let term = |one: &Summand| Term::shift(one.shift.clone()) * pole(size - one.variables);
        self.total(term).over(pole(size))
    }

    pub fn polynomial(&self, degree: &Multivariate) -> Term {
        self.total(|summand| {
            let top = degree.clone() - summand.shift.clone() + (summand.variables - 1);
            match summand.variables.as_constant() {
                Some(_) => Term::binomial(top, summand.variables - 1),
                None if summand.shift.is_zero() && degree.is_zero() => 1.into(),
                None => Term::Binomial(top, (summand.variables - 1).into()),
            }
        })
    }

    /// What a ring has more than these.
    pub fn complement(&self, variables: Linear) -> Self {
        let ring = Self::of(&[(1, 0.into())], variables).0;
        let negated = |summand: &Summand| Summand {
            coefficient: -summand.coefficient.clone(),
            ..summand.clone()
        };
        let is_ring =
            |s: &Summand| s.shift.is_zero() && s.variables == variables && s.coefficient.is(1);
        Self(match self.0.split_first() {
            Some((first, rest)) if is_ring(first) => rest.iter().map(negated).collect(),
            _ => chain(ring, self.0.iter().map(negated)).collect(),
        })
    }
}

/// `(1-t)^order`.
fn pole(order: Linear) -> Term {
    Term::one_less(1).power(order)
}

fn sign(exponent: Linear) -> Term {
    match exponent.as_constant() {
        Some(exponent) => (1 - 2 * exponent.rem_euclid(2)).into(),
        None => Term::from(-1).power(exponent),
    }
}

impl Answer {
    pub fn new(argument: &Argument, size: Linear, region: &Region) -> Self {
        let mut answer = match argument {
            Argument::Unit => Self::basic(
                0.into(),
                Summands::default(),
                0.into(),
                (-1).into(),
                0.into(),
            ),
            Argument::Regular(factors, _) => Self::regular(factors, size, region),
            Argument::Lattice(lattice) if let Some(factors) = lattice.coprime_factors() => {
                Self::regular(&factors, size, region)
            }
            Argument::Lattice(lattice) => {
                let codimension = lattice.cover.as_ref().map_or(0, Vec::len);
                Self::of_numerator(&lattice.numerator, size, codimension as i64, region)
            }
            &Argument::Power {
                variables,
                exponent,
            } => Self::power(variables, exponent, size),
        };
        if region.implies(-answer.dimension) {
            (answer.polynomial, answer.genus, answer.at_zero) = (0.into(), None, None);
        }
        answer
    }

    /// With the polynomial and the genus as sums of binomials.
    fn basic(series: Term, sum: Summands, from: Term, dimension: Linear, degree: Term) -> Self {
        let at_zero = sum.polynomial(&0.into());
        let excess = match &at_zero {
            Term::Sum(terms) if terms[0].is(1) => Term::sum(terms[1..].iter().cloned()),
            _ if at_zero.is(1) => 0.into(),
            _ => Term::sum([at_zero.clone(), (-1).into()]),
        };
        Self {
            series,
            reduced: None,
            polynomial: sum.polynomial(&Letter::Degree.into()),
            sum: Some(sum),
            closed: None,
            from,
            dimension,
            degree,
            genus: Some(sign(dimension - 1) * excess),
            at_zero: None,
        }
    }

    /// Multiplies out what a small dimension allows, from the coefficient of each power of `1 - t` in
    /// the reduced numerator.
    fn expand(&mut self, coefficient: impl Fn(i64) -> Multivariate) {
        let Some(dimension @ 1..=EXPANDED_DIMENSION) = self.dimension.as_constant() else {
            return;
        };
        let term = |i: i64| {
            coefficient(i)
                * (Multivariate::from(Letter::Degree) + (dimension - 1 - i))
                    .binomial(dimension - 1 - i)
        };
        let polynomial: Multivariate = (0..dimension).map(term).sum();
        let at_zero = polynomial
            .by_powers(Letter::Degree)
            .into_iter()
            .next()
            .unwrap_or_default();
        let genus = (at_zero.clone() - 1) * if dimension % 2 == 1 { 1 } else { -1 };
        let expanded = in_degree(&polynomial);
        if dimension <= 2 || expanded.length() <= self.polynomial.length() {
            self.polynomial = expanded;
        }
        (self.genus, self.at_zero) = (Some(simplified(&genus)), Some(simplified(&at_zero)));
    }

    fn of_numerator(
        numerator: &[(i64, Linear)],
        size: Linear,
        codimension: i64,
        region: &Region,
    ) -> Self {
        let terms = numerator
            .iter()
            .map(|&(c, exponent)| Term::from(c) * Term::shift(exponent));
        let coefficient = |i: i64| -> Multivariate {
            let order = codimension + i;
            let terms = numerator
                .iter()
                .map(|&(c, e)| Multivariate::from(e).binomial(order) * c);
            terms.sum::<Multivariate>() * if order % 2 == 0 { 1 } else { -1 }
        };
        let mut highest: Vec<Linear> = Vec::new();
        for exponent in numerator.iter().map(|term| term.1 - size + 1) {
            if !highest
                .iter()
                .any(|&other| region.implies(other - exponent))
            {
                highest.retain(|&other| !region.implies(exponent - other));
                highest.push(exponent);
            }
        }
        let mut answer = Self::basic(
            Term::sum(terms).over(pole(size)),
            Summands::of(numerator, size),
            Term::greatest(highest),
            size - codimension,
            simplified(&coefficient(0)),
        );
        // Each binomial of P(0) has a negative top, and turning it over leaves one sign for all.
        let turned = |&(c, e): &(i64, Linear)| {
            Term::from(c) * sign(codimension.into()) * Term::binomial(e - 1, size - 1)
        };
        answer.genus = Some(Term::sum(numerator[1..].iter().map(turned)));
        answer.expand(coefficient);
        answer
    }

    fn regular(factors: &[Factor], size: Linear, region: &Region) -> Self {
        let codimension: Linear = factors.iter().map(|factor| factor.count).sum();
        let power = |base: &dyn Fn(Linear) -> Term| {
            Term::product(factors.iter().map(|f| base(f.degree).power(f.count)))
        };
        let (mut numerator, mut summed) = (vec![(1, Linear::default())], Vec::new());
        for factor in factors {
            match factor.count.as_constant() {
                Some(count @ ..=WRITTEN_TERMS) if numerator.len() <= 16 => {
                    (0..count).for_each(|_| numerator = times_one_less(&numerator, factor.degree));
                }
                _ => summed.push(factor),
            }
        }
        let mut answer = match codimension.as_constant() {
            Some(codimension) if summed.is_empty() => {
                Self::of_numerator(&numerator, size, codimension, region)
            }
            _ => {
                let mut sum = Summands::of(&numerator, size);
                for (summand, (depth, factor)) in
                    (0..sum.0.len()).cartesian_product(summed.iter().enumerate())
                {
                    let (summand, index) = (
                        &mut sum.0[summand],
                        Multivariate::from(Letter::Index(depth)),
                    );
                    let ways = Term::from(-1).power(index.clone())
                        * Term::Binomial(factor.count.into(), index.clone());
                    summand.ranges.push(factor.count);
                    summand.coefficient = summand.coefficient.clone() * ways;
                    summand.shift = summand.shift.clone() + index * factor.degree;
                }
                let top: Multivariate = factors
                    .iter()
                    .map(|f| Multivariate::from(f.degree) * f.count)
                    .sum();
                Self::basic(
                    0.into(),
                    sum,
                    simplified(&(top - size + 1)),
                    size - codimension,
                    0.into(),
                )
            }
        };
        answer.series = power(&Term::one_less).over(pole(size));
        let reduced = power(&Term::geometric).over(pole(answer.dimension));
        answer.reduced = (reduced != answer.series).then_some(reduced);
        if !summed.is_empty() || power(&Term::from).length() <= answer.degree.length() {
            let is_number = |f: &&Factor| {
                f.degree
                    .as_constant()
                    .and(f.count.as_constant())
                    .is_some_and(|count| count <= WRITTEN_TERMS)
            };
            let (numbers, letters): (Vec<&Factor>, Vec<_>) = factors.iter().partition(is_number);
            let numbers = numbers
                .iter()
                .flat_map(|f| vec![Multivariate::from(f.degree); f.count.constant as usize]);
            let letters = letters
                .iter()
                .sorted_by_key(|f| Term::from(f.degree).length());
            let letters = letters.map(|f| Term::from(f.degree).power(f.count));
            answer.degree =
                Term::product(chain([numbers.product::<Multivariate>().into()], letters));
        }
        if answer.dimension == 1.into() {
            answer.polynomial = answer.degree.clone();
            answer.at_zero = Some(answer.degree.clone());
            answer.genus = answer
                .genus
                .filter(|_| summed.is_empty())
                .or(Some(Term::sum([answer.degree.clone(), (-1).into()])));
        }
        if let [squares] = factors
            && (squares.degree, answer.dimension) == (2.into(), 0.into())
        {
            answer.closed = Some(Closed::Squarefree);
        }
        answer
    }

    fn power(variables: Linear, exponent: Linear, size: Linear) -> Self {
        let free = size - variables;
        let degree = Term::binomial(variables + exponent - 1, variables);
        let degree = match exponent.as_constant() {
            Some(exponent) if variables.as_constant().is_none() => {
                Term::binomial(variables + exponent - 1, exponent - 1)
            }
            _ => degree,
        };
        // The monomials of each degree below the exponent, times the ring of the other variables.
        let layer = |index: Multivariate, ranges: Vec<Linear>| Summand {
            ranges,
            coefficient: match index.as_integer() {
                Some(_) => Term::count(variables, index.clone()),
                None => Term::binomial(index.clone() + (variables - 1), variables - 1),
            },
            shift: index,
            variables: free,
        };
        let layers = match exponent.as_constant() {
            Some(count @ ..=WRITTEN_TERMS) => {
                (0..count).map(|i| layer(i.into(), Vec::new())).collect()
            }
            _ => vec![layer(Letter::Index(0).into(), vec![exponent - 1])],
        };
        let layers = Summands(layers);
        let reduced = layers
            .total(|layer| Term::shift(layer.shift.clone()))
            .over(pole(free));
        let from = (exponent - free).into();
        let is_summed = !layers.0[0].ranges.is_empty();
        let mut answer = Self::basic(reduced.clone(), layers, from, free, degree);
        // Or the ring less the ideal, whose monomials are sorted by the last variable of their first factors.
        if let (Some(count @ ..=WRITTEN_TERMS), true) = (variables.as_constant(), is_summed) {
            let part = |j: i64| Summand {
                ranges: Vec::new(),
                coefficient: Term::binomial(exponent + j - 1, j),
                shift: exponent.into(),
                variables: size - j,
            };
            let sum = Summands((0..count).map(part).collect()).complement(size);
            answer = Self::basic(sum.series(size), sum, answer.from, free, answer.degree);
            answer.reduced = Some(reduced);
        }
        if let Some(count @ ..=WRITTEN_TERMS) = variables.as_constant() {
            let moment = |i: i64| {
                Multivariate::from(exponent + count - 1).binomial(count + i)
                    * Multivariate::from(count + i - 1).binomial(i)
            };
            answer.expand(|i| moment(i) * if i % 2 == 0 { 1 } else { -1 });
        }
        if free == 0.into() {
            (answer.sum, answer.closed) = (None, Some(Closed::Below(exponent)));
        }
        answer
    }

    /// The value in some degree, which may be the letter for it. The ring has `size` variables.
    pub fn function(&self, degree: &Multivariate, size: Linear) -> Term {
        match (self.closed, &self.sum) {
            (Some(Closed::Squarefree), _) if degree.degree() == 0 => {
                Term::binomial(size, degree.clone())
            }
            (Some(Closed::Squarefree), _) => Term::Count(size.into(), degree.clone()),
            (Some(Closed::Below(bound)), _) => {
                let ring = if bound == 1.into() {
                    1.into()
                } else {
                    Term::count(size, degree.clone())
                };
                Term::switch(degree.clone(), bound, [ring, 0.into()])
            }
            (None, sum) => Term::sum(sum.iter().map(|sum| sum.function(degree))),
        }
    }

    pub fn value(&self, degree: Degree, size: Linear) -> Term {
        self.function(&BigRational::from(BigInt::from(degree)).into(), size)
    }

    pub fn counts_subsets(&self) -> bool {
        matches!(self.closed, Some(Closed::Squarefree))
    }

    pub fn simplest_series(&self) -> &Term {
        let is_shorter = |reduced: &&Term| {
            reduced.length() < self.series.length()
                && !reduced
                    .contains(&|part| matches!(part, Term::Summation { .. } | Term::Geometric(_)))
        };
        self.reduced
            .as_ref()
            .filter(is_shorter)
            .unwrap_or(&self.series)
    }

    /// The series times `(1-t)^size`, if that is a sum of powers of `t`.
    pub fn numerator(&self, size: Linear) -> Option<Term> {
        let sum = self
            .sum
            .as_ref()
            .filter(|sum| sum.0.iter().all(|summand| summand.variables == size));
        sum.map(Summands::numerator)
    }

    pub fn function_of_ideal(&self, size: Linear) -> Term {
        let degree = Multivariate::from(Letter::Degree);
        let ring = Term::count(size, degree.clone());
        match (self.closed, &self.sum) {
            (Some(Closed::Below(bound)), _) => Term::switch(degree, bound, [0.into(), ring]),
            (None, Some(sum)) => sum.complement(size).function(&degree),
            _ => Term::sum([ring, -self.function(&degree, size)]),
        }
    }
}

fn times_one_less(numerator: &[(i64, Linear)], degree: Linear) -> Vec<(i64, Linear)> {
    let mut product = numerator.to_vec();
    for &(coefficient, exponent) in numerator {
        match product.iter_mut().find(|term| term.1 == exponent + degree) {
            Some(term) => term.0 -= coefficient,
            None => product.push((-coefficient, exponent + degree)),
        }
    }
    product.retain(|term| term.0 != 0);
    product
}
