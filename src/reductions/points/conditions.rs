//! The linear conditions that points impose on forms. An affine point gets a last coordinate 1.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::algebra::{Arithmetic, Exponent, Monomial, binomial};
use crate::problem::Problem;
use crate::problem::object::Points;

/// One Taylor coefficient at one point. Unlike a derivative, it serves in every characteristic.
pub struct Condition {
    /// A position among the distinct points.
    pub point: usize,
    /// How often it differentiates by each variable.
    pub derivative: Monomial,
}

pub struct Conditions {
    /// The coordinates of each distinct point, in the field and in the order of the variables.
    pub points: Vec<Vec<BigRational>>,
    pub rows: Vec<Condition>,
    /// The variable that makes the polynomials of an affine problem homogeneous.
    pub added: Option<usize>,
}

impl Conditions {
    pub fn new(object: &Points, problem: &Problem) -> Self {
        let added = problem.affine.then_some(object.variables.len());
        let (mut points, mut rows) = (Vec::new(), Vec::new());
        for (point, (given, multiplicity)) in object.distinct().enumerate() {
            let mut coordinates =
                vec![BigRational::one(); object.variables.len() + added.iter().len()];
            for (&variable, value) in object.variables.iter().zip(&given.coordinates) {
                coordinates[variable] = problem.field.element(value.clone());
            }
            let variables = || object.variables.iter().copied();
            let fixed = added.or_else(|| variables().find(|&v| !coordinates[v].is_zero()));
            for order in 0..multiplicity as usize {
                let choices = variables()
                    .filter(|&v| Some(v) != fixed)
                    .combinations_with_replacement(order);
                rows.extend(choices.map(|factors| {
                    let powers = factors.into_iter().dedup_with_count();
                    Condition {
                        point,
                        derivative: Monomial::from_powers(
                            powers.map(|(count, v)| (v, count as Exponent)),
                        ),
                    }
                }));
            }
            points.push(coordinates);
        }
        Self {
            points,
            rows,
            added,
        }
    }

    pub fn variables(&self) -> usize {
        self.points[0].len()
    }

    /// The monomial in the variables of the problem.
    pub fn plain(&self, monomial: &Monomial) -> Monomial {
        Monomial::from_powers(
            monomial
                .powers()
                .filter(|power| Some(power.0) != self.added),
        )
    }

    pub fn added_exponent(&self, monomial: &Monomial) -> Exponent {
        self.added.map_or(0, |variable| monomial.exponent(variable))
    }

    /// The products of the monomials with the variables, each once.
    pub fn multiples<'m>(&self, monomials: impl Iterator<Item = &'m Monomial>) -> Vec<Monomial> {
        let pairs = monomials.cartesian_product(0..self.variables());
        pairs
            .filter_map(|(monomial, v)| monomial.checked_mul(&Monomial::power(v, 1)))
            .unique()
            .collect()
    }

    /// The coordinates without fractions, where `None` is zero. Scaling a point changes no rank and no relation.
    pub fn imported<A: Arithmetic>(&self, arithmetic: A) -> Vec<Vec<Option<A::Value>>> {
        let import = |point: &Vec<BigRational>| {
            let sums = arithmetic.import(&point.iter().collect_vec());
            sums.into_iter().map(|sum| arithmetic.settle(sum)).collect()
        };
        self.points.iter().map(import).collect()
    }

    /// An entry of a matrix that is shown, before it is taken into the field.
    pub fn entry(&self, row: &Condition, monomial: &Monomial) -> BigRational {
        if !row.derivative.divides(monomial) {
            return BigRational::zero();
        }
        let factor = |(v, e): (usize, Exponent)| {
            let order = row.derivative.exponent(v);
            self.points[row.point][v].pow((e - order) as i32) * binomial(e.into(), order.into())
        };
        monomial.powers().map(factor).product()
    }
}
