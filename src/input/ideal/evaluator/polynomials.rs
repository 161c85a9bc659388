//! Sums, products and powers, which are polynomials unless an ideal stands in them.

use unicode_normalization::UnicodeNormalization;

use super::Evaluator;
use super::arithmetic::Expanded;
use super::operand::{Operand, Value};
use crate::algebra::{Exponent, Monomial, Operation};
use crate::error::{Fault, Locate};
use crate::input::ideal::syntax::{Join, Kind, Node, Signs, Span};
use crate::input::limits;

impl Evaluator<'_> {
    /// `x - y` is a polynomial, `(x, y) + z` is an ideal, and `(x) + (y)` may be either.
    pub fn sum(
        &mut self,
        terms: Vec<Node>,
        minus: Option<Span>,
        span: Span,
    ) -> Result<Operand, Fault> {
        let operands = self.terms(terms)?;
        let span = operands[0].span.start..span.end;
        if operands.iter().any(|operand| operand.value.is_ideal()) {
            return self.sum_of_ideals(operands, minus, span);
        }
        let may_be_ideal =
            |term: &Operand| term.bracketed && !matches!(term.value, Value::Polynomial(_));
        if operands.iter().all(may_be_ideal) {
            let mut monomials = Vec::new();
            for operand in operands {
                monomials.append(&mut self.list_of(operand, true)?.monomials);
            }
            return Ok(Operand::new(Value::Undecided(monomials), span));
        }
        let terms = operands.into_iter().map(|operand| self.polynomial(operand));
        let terms = terms.collect::<Result<_, _>>()?;
        Ok(Operand::new(self.arithmetic.add(terms)?, span))
    }

    /// The terms of a sum, with its dots filled in.
    fn terms(&mut self, terms: Vec<Node>) -> Result<Vec<Operand>, Fault> {
        let mut operands = Vec::with_capacity(terms.len());
        for term in terms {
            if let Kind::Dots(dots, last) = term.kind {
                let known = operands.iter().rev().map(Operand::as_power);
                let monomials = self.range(known, dots.clone(), *last)?.into_iter();
                operands.extend(monomials.map(|m| Operand::new(Value::Monomial(m), dots.clone())));
            } else {
                operands.push(self.operand(term)?);
            }
        }
        Ok(operands)
    }

    /// `-2x(y + z)` is a polynomial, and `x(y, z)` is an ideal.
    pub fn product(
        &mut self,
        Signs { is_negative, .. }: Signs,
        factors: Vec<(Join, Node)>,
        span: Span,
    ) -> Result<Operand, Fault> {
        let mut operands = self.factors(factors, &span)?;
        if !is_negative && operands.len() == 1 {
            return Ok(operands.swap_remove(0));
        } else if !is_negative && operands.iter().any(|operand| operand.value.is_ideal()) {
            return self.product_of_ideals(operands, span);
        }
        let bracketed = !is_negative && operands.iter().all(|operand| operand.bracketed);
        let mut product = self.polynomial(operands.remove(0))?;
        for operand in operands {
            let factor = self.polynomial(operand)?;
            product = self.arithmetic.multiply(&product, &factor)?;
        }
        let value = if is_negative {
            self.arithmetic.negate(&mut product);
            Value::Polynomial(Box::new(product))
        } else {
            product.into()
        };
        Ok(Operand::new(value, span).bracketed(bracketed))
    }

    /// The factors of a product, with all its bare variables as the first, and divisors inverted.
    fn factors(&mut self, factors: Vec<(Join, Node)>, span: &Span) -> Result<Vec<Operand>, Fault> {
        let (mut variables, mut operands) = (None::<Monomial>, Vec::new());
        for (join, factor) in factors {
            if join == Join::Over {
                let divisor = self.operand(factor)?;
                let span = divisor.span.clone();
                operands.push(Operand::new(self.inverse(divisor)?, span));
            } else if let Kind::Monomial(_, monomial) = factor.kind {
                variables = Some(match variables {
                    Some(earlier) => earlier
                        .checked_mul(&monomial)
                        .ok_or_else(limits::exponent_too_large)?,
                    None => monomial,
                });
            } else {
                operands.push(self.operand(factor)?);
            }
        }
        if let Some(monomial) = variables {
            operands.insert(0, Operand::new(Value::Monomial(monomial), span.clone()));
        }
        Ok(operands)
    }

    fn product_of_ideals(&mut self, operands: Vec<Operand>, span: Span) -> Result<Operand, Fault> {
        let is_number = |operand: &&Operand| {
            !operand.bracketed
                && matches!(&operand.value, Value::Polynomial(sum) if sum.is_constant())
        };
        if let Some(number) = operands.iter().find(is_number) {
            let fault = self.fault(number.span.clone(), "an ideal cannot have a coefficient");
            return Err(fault.help("leave it out, since it does not change the ideal; for a power, write `^` before the number"));
        }
        self.operation(Operation::Product, operands, span)
    }

    /// `(x + y)^2` is a polynomial, and `(x, y)^2` is an ideal.
    pub fn power(&mut self, base: Node, exponent: Exponent, span: Span) -> Result<Operand, Fault> {
        let base = self.operand(base)?;
        if base.value.is_ideal() {
            let mark = self.text.part(base.span.end..span.end).trim();
            if mark.text().ends_with(')') {
                mark.place().warn("a power in round brackets is read as an ordinary power, as in Macaulay2; symbolic powers are not implemented");
            }
            return self.operation(Operation::Power(exponent), vec![base], span);
        }
        let (bracketed, base) = (base.bracketed, self.polynomial(base)?);
        let power = self.arithmetic.power(&base, exponent)?;
        Ok(Operand::new(power, span).bracketed(bracketed))
    }

    /// `½`, or the `12` of `\frac12`.
    pub fn ratio(&mut self, digits: Span) -> Result<Expanded, Fault> {
        let (typed, arithmetic) = (self.text.part(digits), &mut self.arithmetic);
        let digits: String = typed.text().nfkd().collect();
        let (above, below) = digits.split_once('⁄').unwrap_or(digits.split_at(1));
        let ratio = arithmetic.number(above).and_then(|above| {
            let below = arithmetic.number(below)?;
            arithmetic.multiply(&above, &arithmetic.inverse(&below)?)
        });
        ratio.at(typed)
    }

    pub fn fraction(
        &mut self,
        command: Span,
        [above, below]: [Node; 2],
    ) -> Result<Expanded, Fault> {
        let (above, below) = (self.operand(above)?, self.operand(below)?);
        let (above, inverse) = (self.polynomial(above)?, self.inverse(below)?);
        (self.arithmetic.multiply(&above, &inverse)).map_err(|fault| self.locate(fault, command))
    }

    fn inverse(&self, divisor: Operand) -> Result<Expanded, Fault> {
        let typed = self.text.part(divisor.span.clone());
        let divisor = self.polynomial(divisor)?;
        if !divisor.is_constant() {
            let cause = format!("only a number can be a denominator, not {}", typed.quoted());
            return Err(typed
                .fault(cause)
                .help("generators are polynomials: cancel or clear the denominator"));
        }
        self.arithmetic.inverse(&divisor).at(typed)
    }
}
