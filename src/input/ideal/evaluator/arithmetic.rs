//! The arithmetic that expands a typed polynomial.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::algebra::{Exponent, Field, LikeTerms, Monomial, Polynomial};
use crate::error::Fault;
use crate::input::limits::{self, Budget, MAX_COEFFICIENT_DIGITS};

/// A polynomial that has been multiplied out, such as `(3x + 2y)/6`. Its coefficients are whole
/// and share one denominator, so that expanding takes no greatest common divisors.
#[derive(Clone, Debug)]
pub struct Expanded {
    /// Distinct monomials with nonzero coefficients, in the order typed.
    pub terms: Vec<(Monomial, BigInt)>,
    denominator: BigInt,
}

impl Expanded {
    pub fn term(monomial: Monomial, coefficient: BigInt) -> Self {
        let terms = if coefficient.is_zero() {
            Vec::new()
        } else {
            vec![(monomial, coefficient)]
        };
        Self {
            terms,
            denominator: BigInt::one(),
        }
    }

    pub fn is_constant(&self) -> bool {
        self.terms.iter().all(|term| term.0.is_one())
    }

    pub fn as_monomial(&self) -> Option<&Monomial> {
        match &self.terms[..] {
            [(monomial, coefficient)] if *coefficient == self.denominator => Some(monomial),
            _ => None,
        }
    }

    pub fn into_polynomial(self) -> Polynomial {
        let fraction = |numerator| match self.denominator.is_one() {
            true => BigRational::from_integer(numerator),
            false => BigRational::new(numerator, self.denominator.clone()),
        };
        Polynomial::from_terms(
            self.terms
                .into_iter()
                .map(|(monomial, numerator)| (monomial, fraction(numerator))),
        )
    }

    /// The machine words in its longest number.
    fn width(&self) -> usize {
        let bits = self
            .terms
            .iter()
            .map(|term| term.1.bits())
            .fold(self.denominator.bits(), u64::max);
        bits as usize / 64 + 1
    }
}

impl From<Monomial> for Expanded {
    fn from(monomial: Monomial) -> Self {
        Self::term(monomial, BigInt::one())
    }
}

pub struct Arithmetic<'a> {
    pub field: Field,
    pub budget: &'a mut Budget,
}

impl Arithmetic<'_> {
    /// The steps of the budget that one operation on a small term takes.
    const TERM: usize = 12;

    /// Digits, perhaps with a decimal point.
    pub fn number(&mut self, digits: &str) -> Result<Expanded, Fault> {
        if digits.len() > MAX_COEFFICIENT_DIGITS {
            return Err(too_long());
        }
        self.budget
            .expand(digits.len() * (1 + digits.len() / 1000))?;
        let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
        let numerator: BigInt = [whole, decimals].concat().parse().unwrap_or_default();
        if decimals.is_empty() {
            return Ok(self.constant(numerator));
        }
        let value = BigRational::new(numerator, BigInt::from(10).pow(decimals.len() as u32));
        let [above, below] = [value.numer(), value.denom()].map(|part| self.constant(part.clone()));
        let inverse = self.inverse(&below)?;
        self.multiply(&above, &inverse)
    }

    fn constant(&self, value: BigInt) -> Expanded {
        Expanded::term(Monomial::one(), self.reduced(value))
    }

    /// The inverse of a constant.
    pub fn inverse(&self, constant: &Expanded) -> Result<Expanded, Fault> {
        let Some((_, value)) = constant.terms.first() else {
            return Err(match self.field {
                Field::Rationals => {
                    Fault::new("this divides by zero").help("change the denominator")
                }
                Field::Prime(p) => Fault::new(format!(
                    "this divides by zero, since the field has characteristic {p}"
                ))
                .help("clear the denominators, or choose another field"),
            });
        };
        Ok(match self.field {
            Field::Rationals => Expanded {
                denominator: value.clone(),
                ..Expanded::term(Monomial::one(), constant.denominator.clone())
            },
            Field::Prime(p) => self.constant(value.modpow(&(p - 2).into(), &p.into())),
        })
    }

    pub fn negate(&self, sum: &mut Expanded) {
        for term in &mut sum.terms {
            term.1 = self.reduced(-std::mem::take(&mut term.1));
        }
    }

    pub fn add(&mut self, sums: Vec<Expanded>) -> Result<Expanded, Fault> {
        let mut denominator = BigInt::one();
        for sum in sums.iter().filter(|sum| !sum.denominator.is_one()) {
            self.budget.expand(gcd_steps(
                sum.width().max(denominator.bits() as usize / 64 + 1),
            ))?;
            denominator = denominator.lcm(&sum.denominator);
        }
        let mut collector = LikeTerms::default();
        for sum in sums {
            let scale = &denominator / &sum.denominator;
            self.budget.expand(
                sum.terms.len() * (Self::TERM + sum.width() * (1 + scale.bits() as usize / 64)),
            )?;
            for (monomial, coefficient) in sum.terms {
                collector.add(
                    monomial,
                    if scale.is_one() {
                        coefficient
                    } else {
                        coefficient * &scale
                    },
                );
            }
        }
        self.collected(collector, denominator)
    }

    pub fn multiply(&mut self, a: &Expanded, b: &Expanded) -> Result<Expanded, Fault> {
        let variables = |sum: &Expanded| {
            sum.terms
                .iter()
                .map(|term| term.0.powers().len())
                .max()
                .unwrap_or(0)
        };
        let each = Self::TERM + variables(a) + variables(b) + a.width() * b.width() / 8;
        self.budget.expand(
            a.terms
                .len()
                .saturating_mul(b.terms.len())
                .saturating_mul(each),
        )?;
        let mut collector = LikeTerms::default();
        for (m, c) in &a.terms {
            for (n, d) in &b.terms {
                collector.add(
                    m.checked_mul(n).ok_or_else(limits::exponent_too_large)?,
                    c * d,
                );
            }
        }
        self.collected(collector, &a.denominator * &b.denominator)
    }

    pub fn power(&mut self, base: &Expanded, exponent: Exponent) -> Result<Expanded, Fault> {
        let mut power = Expanded::from(Monomial::one());
        // Squaring pays only while the result stays short.
        if base.terms.len() > 1 {
            for _ in 0..exponent {
                power = self.multiply(&power, base)?;
            }
            return Ok(power);
        }
        for bit in (0..Exponent::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Pays for bringing the coefficients of a finished polynomial to lowest terms.
    pub fn settle(&mut self, sum: &Expanded) -> Result<(), Fault> {
        self.budget.expand(if sum.denominator.is_one() {
            0
        } else {
            sum.terms.len() * gcd_steps(sum.width())
        })
    }

    fn collected(
        &self,
        collector: LikeTerms<BigInt>,
        denominator: BigInt,
    ) -> Result<Expanded, Fault> {
        let terms = collector
            .terms
            .into_iter()
            .map(|(monomial, coefficient)| (monomial, self.reduced(coefficient)));
        let sum = Expanded {
            terms: terms.filter(|term| !term.1.is_zero()).collect(),
            denominator,
        };
        // A machine word holds a little more than 19 digits.
        if sum.width() > MAX_COEFFICIENT_DIGITS / 19 {
            Err(too_long())
        } else {
            Ok(sum)
        }
    }

    /// Over a prime field, the residue of least absolute value.
    fn reduced(&self, value: BigInt) -> BigInt {
        let Field::Prime(p) = self.field else {
            return value;
        };
        let residue = value.mod_floor(&p.into());
        if residue > (p / 2).into() {
            residue - p
        } else {
            residue
        }
    }
}

fn gcd_steps(width: usize) -> usize {
    width * (10 + 2 * width)
}

fn too_long() -> Fault {
    limits::past("digits in a coefficient", MAX_COEFFICIENT_DIGITS)
        .help("use smaller coefficients, or a prime field")
}
