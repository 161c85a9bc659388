//! Series in `t` and polynomials in `d`.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Formula, Typesetter, abridged};
use crate::algebra::{Degree, Numerator, Pole, Series, Weight};

/// Up to this order of the pole a polynomial is multiplied out.
pub const EXPANDED_ORDER: usize = 7;

impl Typesetter<'_> {
    pub fn t_power(&self, exponent: Degree) -> Formula {
        self.symbols.series_variable.power(exponent)
    }

    /// `K(t)`.
    pub fn of_t(&self, name: &Formula) -> Formula {
        name.of(&[&self.symbols.series_variable])
    }

    /// A polynomial in `t`, lowest power first.
    pub fn numerator(&self, numerator: &Numerator) -> Formula {
        Formula::sum(numerator.terms().iter().map(|term| self.t_term(term)))
    }

    /// Like `numerator`, with dots in place of the middle of a sum that no one would read.
    pub fn abridged_numerator(&self, numerator: &Numerator) -> Formula {
        Formula::sum(abridged(numerator.terms(), |term| self.t_term(term)))
    }

    fn t_term(&self, (exponent, coefficient): &(Degree, BigInt)) -> Formula {
        self.t_power(*exponent).times(coefficient.clone())
    }

    /// `1-t^3`.
    pub fn one_minus(&self, exponent: Degree) -> Formula {
        Formula::TightSum(vec![Formula::integer(1), -self.t_power(exponent)])
    }

    /// The product of the `1 - t^e`: `(1-t)^2(1-t^3)`.
    pub fn one_minus_product(&self, exponents: impl IntoIterator<Item = Degree>) -> Formula {
        let factors = exponents.into_iter().sorted().dedup_with_count();
        Formula::product(
            factors.map(|(count, e)| self.one_minus(e).bracketed().power(count as u64)),
        )
    }

    /// That of a polynomial ring, without brackets if it is one factor: `1-t`, `(1-t)^3`.
    pub fn denominator(&self, weights: &[Weight]) -> Formula {
        match weights {
            [weight] => self.one_minus((*weight).into()),
            _ => self.one_minus_product(weights.iter().copied().map(Degree::from)),
        }
    }

    /// `above` over the denominator of `weights`, as a built-up fraction.
    pub fn fraction(&self, above: Formula, weights: &[Weight]) -> Formula {
        match weights.is_empty() || above.is_zero() {
            true => above,
            false => above.fraction(self.denominator(weights)),
        }
    }

    /// `above` over the denominator of `weights`, on one line.
    pub fn over(&self, above: Formula, weights: &[Weight]) -> Formula {
        match weights.is_empty() || above.is_zero() {
            true => above,
            false => above.over(self.denominator(weights)),
        }
    }

    /// `t^shift` times a numerator: `t^2(1 - t^3)`, or `2t^3` for a single term.
    fn shifted_numerator(&self, numerator: &Numerator, shift: Degree) -> Formula {
        match numerator.terms().len() {
            0 | 1 => self.numerator(&numerator.shifted(shift)),
            _ => self.t_power(shift) * self.numerator(numerator),
        }
    }

    /// `t^shift` times a series on one line, for a table or a sentence: `t^2(1 - t^3)/(1-t)^2`.
    pub fn inline_series(&self, series: &Series, shift: Degree) -> Formula {
        let above = self.shifted_numerator(&series.numerator, shift);
        self.over(above, &series.weights)
    }

    /// Like `inline_series`, but built up if weights make the denominators long.
    pub fn step_series(&self, series: &Series, shift: Degree) -> Formula {
        let above = self.shifted_numerator(&series.numerator, shift);
        match self.is_weighted() {
            true => self.fraction(above, &series.weights),
            false => self.over(above, &series.weights),
        }
    }

    /// A series as a built-up fraction.
    pub fn built_up(&self, series: &Series) -> Formula {
        self.fraction(self.numerator(&series.numerator), &series.weights)
    }

    /// The polynomial that a pole stands for. One binomial stays as it is, and so do those of a high
    /// order, whose denominators would be unwieldy.
    pub fn polynomial_of(&self, pole: &Pole) -> Formula {
        let terms = self.principal_part(pole);
        match pole.order() {
            // `9 - d`, and not `-d + 9`.
            2 if pole.degree.is_negative() => match self.polynomial_in_degree(&pole.polynomial()) {
                Formula::Sum(terms) => Formula::sum(terms.into_iter().rev()),
                multiple => multiple,
            },
            0..=2 => self.polynomial_in_degree(&pole.polynomial()),
            ..=EXPANDED_ORDER if terms.len() > 1 => self.polynomial_in_degree(&pole.polynomial()),
            _ => Formula::sum(terms),
        }
    }

    /// The Hilbert polynomial of a series. In a high order, a short numerator gives its own binomials.
    pub fn hilbert_polynomial(&self, series: &Series) -> Formula {
        let pole = Pole::of(series);
        let reduced = (pole.order() > EXPANDED_ORDER).then(|| series.cancelled());
        match reduced.filter(|reduced| reduced.weights.len() == pole.order()) {
            Some(reduced) => Formula::sum(self.termwise(&reduced.numerator, pole.order())),
            None => self.polynomial_of(&pole),
        }
    }

    /// One binomial for each term of a numerator over `(1-t)^order`.
    pub fn termwise(&self, numerator: &Numerator, order: usize) -> Vec<Formula> {
        let below = order - 1;
        let terms = numerator.terms().iter();
        terms
            .map(|(e, c)| self.binomial_in_degree(c, below as i128 - i128::from(*e), below))
            .collect()
    }

    /// One binomial for each power of `1/(1-t)` in a pole.
    pub fn principal_part(&self, pole: &Pole) -> Vec<Formula> {
        let terms = pole.coefficients.iter().zip((0..pole.order()).rev());
        terms
            .filter(|term| !term.0.is_zero())
            .map(|(c, below)| self.binomial_in_degree(c, below as i128, below))
            .collect()
    }

    /// `d = 2`, `2 \le d \le 5`, or with no last degree `d \ge 2`.
    pub fn degree_range(&self, from: Degree, last: Option<Degree>) -> Formula {
        let degree = &self.symbols.degree;
        Formula::atom(match last {
            None => format!(r"{degree} \ge {from}"),
            Some(last) if last == from => format!("{degree} = {last}"),
            Some(last) => format!(r"{from} \le {degree} \le {last}"),
        })
    }

    /// A polynomial in `d` from its coefficients, constant first.
    pub fn polynomial_in_degree(&self, coefficients: &[BigRational]) -> Formula {
        let terms = coefficients.iter().enumerate().rev();
        Formula::sum(
            (terms.filter(|(_, c)| !c.is_zero()))
                .map(|(e, c)| self.symbols.degree.power(e as u64).times(c.clone())),
        )
    }

    /// `coefficient * C(d + offset, below)`.
    pub fn binomial_in_degree(&self, coefficient: &BigInt, offset: i128, below: usize) -> Formula {
        let above = self.symbols.degree.offset(offset);
        let factor = match below {
            0 => Formula::integer(1),
            1 => above.grouped(),
            _ => Formula::atom(format!(r"\binom{{{above}}}{{{below}}}")),
        };
        factor.times(coefficient.clone())
    }
}
