//! Formulas that can be printed, and evaluated exactly.

use std::ops::{Mul, Neg};

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::linear::{Linear, Point};
use super::multivariate::{Letter, Multivariate, total};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    /// `ab - a + 1`, multiplied out.
    Expanded(Multivariate),
    Negative(Box<Self>),
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Quotient(Box<[Self; 2]>),
    Power(Box<Self>, Multivariate),
    /// A polynomial in its top. Its bottom is not negative.
    Binomial(Multivariate, Multivariate),
    /// The same, but 0 if its top is less than its bottom.
    Count(Multivariate, Multivariate),
    Greatest(Vec<Linear>),
    /// `1 + t + ... + t^(e-1)`, with `e` terms.
    Geometric(Linear),
    /// The sum in which `Letter::Index(depth)` runs from 0 to `last`.
    Summation {
        depth: usize,
        last: Linear,
        body: Box<Self>,
    },
    /// One value if a degree is below a bound, and another from there on.
    Switch(Multivariate, Linear, Box<[Self; 2]>),
}

use Term::*;

/// What the letters stand for.
#[derive(Clone, Debug, Default)]
pub struct Values {
    pub parameters: Point,
    pub degree: BigInt,
    pub series: BigInt,
    pub indices: Vec<i128>,
}

impl<T: Into<Multivariate>> From<T> for Term {
    fn from(value: T) -> Self {
        let value = value.into();
        match value.terms().first() {
            Some(first) if first.1.is_negative() => Negative(Box::new(Expanded(-value))),
            _ => Expanded(value),
        }
    }
}

impl Term {
    pub fn is(&self, number: i64) -> bool {
        matches!(self, Expanded(value) if value.as_integer() == Some(number))
    }

    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let terms = terms.into_iter().filter(|term| !term.is(0));
        let terms = terms.flat_map(|term| match term {
            Sum(inner) => inner,
            other => vec![other],
        });
        match terms.at_most_one() {
            Ok(only) => only.unwrap_or(0.into()),
            Err(terms) => Sum(terms.collect()),
        }
    }

    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        factors.into_iter().fold(1.into(), Mul::mul)
    }

    pub fn over(self, below: Self) -> Self {
        match self {
            _ if below.is(1) || self.is(0) => self,
            Negative(above) => -above.over(below),
            above => Quotient(Box::new([above, below])),
        }
    }

    pub fn power(self, exponent: impl Into<Multivariate>) -> Self {
        let exponent = exponent.into();
        match exponent.as_integer() {
            _ if self.is(1) => self,
            Some(0) => 1.into(),
            Some(1) => self,
            _ => Power(Box::new(self), exponent),
        }
    }

    /// `t^e`.
    pub fn shift(exponent: impl Into<Multivariate>) -> Self {
        Self::from(Letter::Series).power(exponent)
    }

    /// `1 - t^e`.
    pub fn one_less(exponent: impl Into<Multivariate>) -> Self {
        Sum(vec![1.into(), -Self::shift(exponent)])
    }

    pub fn geometric(terms: Linear) -> Self {
        match terms.as_constant() {
            Some(count @ ..=4) => Self::sum((0..count).map(Self::shift)),
            _ => Geometric(terms),
        }
    }

    /// Where the bottom has letters, the top must not be negative.
    pub fn binomial(top: impl Into<Multivariate>, bottom: impl Into<Multivariate>) -> Self {
        let (top, bottom) = (top.into(), bottom.into());
        let rest = (top.clone() - bottom.clone()).as_integer();
        match (bottom.as_integer(), rest) {
            (Some(bottom), _) if bottom < 2 || top.degree() == 0 => top.binomial(bottom).into(),
            (None, Some(..0)) => 0.into(),
            (None, Some(rest @ 0..)) => Self::binomial(top, rest),
            _ => Binomial(top, bottom),
        }
    }

    /// The number of monomials of some degree in at least one variable.
    pub fn count(variables: Linear, degree: Multivariate) -> Self {
        let top = degree.clone() + (variables - 1);
        match degree.as_integer() {
            Some(..0) => 0.into(),
            Some(_) => Self::binomial(top, variables - 1),
            None => Count(top, (variables - 1).into()),
        }
    }

    pub fn switch(degree: Multivariate, bound: Linear, [below, past]: [Self; 2]) -> Self {
        match (degree.clone() - bound).as_integer() {
            Some(..0) => below,
            Some(_) => past,
            None => Switch(degree, bound, Box::new([below, past])),
        }
    }

    pub fn greatest(forms: Vec<Linear>) -> Self {
        match forms[..] {
            [only] => only.into(),
            _ => Greatest(forms),
        }
    }

    pub fn summation(depth: usize, last: Linear, body: Self) -> Self {
        let body = Box::new(body);
        Summation { depth, last, body }
    }

    pub fn contains(&self, fits: &dyn Fn(&Self) -> bool) -> bool {
        fits(self)
            || match self {
                Negative(inner) | Power(inner, _) | Summation { body: inner, .. } => {
                    inner.contains(fits)
                }
                Sum(parts) | Product(parts) => parts.iter().any(|part| part.contains(fits)),
                Quotient(parts) | Switch(.., parts) => parts.iter().any(|part| part.contains(fits)),
                _ => false,
            }
    }

    /// Whether it has a binomial whose top may be less than its bottom.
    pub fn is_cut_off(&self) -> bool {
        let degree = Multivariate::from(Letter::Degree);
        self.contains(
            &|part| matches!(part, Count(top, bottom) if top.clone() - bottom.clone() != degree),
        )
    }

    /// How many symbols it takes, roughly.
    pub fn length(&self) -> usize {
        let of = |value: &Multivariate| {
            let term = |(letters, c): &(&[Letter], &BigRational)| {
                let shows_number = letters.is_empty() || !c.abs().is_one();
                1 + letters.iter().dedup().count()
                    + usize::from(shows_number)
                    + 3 * usize::from(!c.is_integer())
            };
            value.terms().iter().map(term).sum::<usize>()
        };
        match self {
            Expanded(value) => of(value),
            Negative(inner) => inner.length(),
            Sum(parts) => parts.iter().map(Self::length).sum(),
            Product(parts) => parts.iter().map(|part| part.length() - 1).sum::<usize>() + 1,
            Quotient(parts) | Switch(.., parts) => parts[0].length() + parts[1].length(),
            Power(base, exponent) => base.length() + of(exponent) - 1,
            Binomial(top, bottom) | Count(top, bottom) => of(top) + of(bottom),
            Greatest(forms) => 4 * forms.len(),
            Geometric(_) => 8,
            Summation { body, .. } => 6 + body.length(),
        }
    }

    pub fn value(&self, values: &Values) -> BigRational {
        let number = |value: i128| BigRational::from(BigInt::from(value));
        let at = |value: &Multivariate| {
            value.at(|letter| match letter {
                Letter::Degree => values.degree.clone(),
                Letter::Index(depth) => values.indices[depth].into(),
                Letter::Parameter(p) => values.parameters[p].into(),
                Letter::Series => values.series.clone(),
            })
        };
        let whole = |value: &Multivariate| at(value).to_i32().unwrap_or(0);
        match self {
            Expanded(value) => at(value),
            Negative(inner) => -inner.value(values),
            Sum(terms) => total(terms.iter().map(|term| term.value(values))),
            Product(factors) => factors.iter().map(|factor| factor.value(values)).product(),
            Quotient(parts) => parts[0].value(values) / parts[1].value(values),
            Power(base, exponent) => base.value(values).pow(whole(exponent)),
            Count(top, bottom) if at(top) < at(bottom) => BigRational::zero(),
            Binomial(top, bottom) | Count(top, bottom) => {
                let top = at(top).to_integer();
                let step = |product: BigInt, i: i32| product * (&top - i) / (i + 1);
                (0..whole(bottom)).fold(BigInt::one(), step).into()
            }
            Greatest(forms) => {
                let all = forms.iter().map(|form| form.at(&values.parameters));
                number(all.max().unwrap_or(0))
            }
            Geometric(terms) => Self::one_less(*terms).over(Self::one_less(1)).value(values),
            Summation { depth, last, body } => {
                let mut inner = values.clone();
                inner.indices.resize(depth + 1, 0);
                let term = |index| {
                    inner.indices[*depth] = index;
                    body.value(&inner)
                };
                total((0..=last.at(&values.parameters)).map(term))
            }
            Switch(degree, bound, parts) => {
                let is_past = at(degree) >= at(&(*bound).into());
                parts[usize::from(is_past)].value(values)
            }
        }
    }
}

impl Neg for Term {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Negative(inner) => *inner,
            _ if self.is(0) => self,
            other => Negative(Box::new(other)),
        }
    }
}

/// Factors of 1 go, numbers join, and the sign comes to the front.
impl Mul for Term {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let is_monomial = |value: &Multivariate| value.terms().len() == 1;
        match (self, other) {
            (left, right) if left.is(0) || right.is(1) => left,
            (left, right) if left.is(1) || right.is(0) => right,
            (Negative(left), right) => -(*left * right),
            (left, Negative(right)) => -(left * *right),
            (Expanded(left), Expanded(right))
                if is_monomial(&left) && right.degree() == 0
                    || left.degree() == 0 && is_monomial(&right) =>
            {
                (left * right).into()
            }
            (left, Product(factors)) => factors.into_iter().fold(left, Mul::mul),
            (Product(mut factors), right) => {
                factors.push(right);
                Product(factors)
            }
            (left, right) => Product(vec![left, right]),
        }
    }
}
