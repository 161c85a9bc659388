//! Finds what a syntax tree stands for. Polynomials are multiplied out here, and operations on
//! ideals are left for the solution.

mod arithmetic;
mod convert;
mod ideals;
mod operand;
mod polynomials;
mod single;

use super::dots::{self, Power};
use super::syntax::{Kind, Node, Span};
use super::token::{Bracket, Function};
use crate::algebra::{Monomial, Weight};
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::ring::Variables;
pub use arithmetic::Arithmetic;
use operand::{List, Operand, Value};

pub struct Evaluator<'a> {
    /// What the spans of the tree point into.
    pub text: Slice<'a>,
    pub variables: &'a Variables,
    pub arithmetic: Arithmetic<'a>,
    /// If there is one, the generators must be homogeneous for it.
    pub grading: Option<&'a [Weight]>,
}

impl Evaluator<'_> {
    /// A fault that has no place gets that of the innermost node.
    fn operand(&mut self, node: Node) -> Result<Operand, Fault> {
        let text = self.text.part(node.span.clone());
        self.apply_rule(node).map_err(|fault| fault.or_at(text))
    }

    fn apply_rule(&mut self, Node { kind, span }: Node) -> Result<Operand, Fault> {
        let value = match kind {
            Kind::Monomial(_, monomial) => Value::Monomial(monomial),
            Kind::Monomials(_, monomials) => List::from(monomials).into(),
            Kind::Number => self
                .arithmetic
                .number(self.text.part(span.clone()).text())?
                .into(),
            Kind::Ratio(digits) => self.ratio(digits)?.into(),
            Kind::Fraction(command, parts) => self.fraction(command, *parts)?.into(),
            Kind::Power(base, exponent) => return self.power(*base, exponent, span),
            Kind::Product(signs, factors) => return self.product(signs, factors, span),
            Kind::Sum { terms, minus } => return self.sum(terms, minus, span),
            Kind::Chain(operands, operators) => return self.chain(operands, &operators, span),
            Kind::Bracket(bracket, inner) if bracket.groups() => {
                let inner = self.operand(*inner)?;
                let bracketed = bracket != Bracket::Curly || inner.bracketed;
                return Ok(Operand::new(inner.value, span).bracketed(bracketed));
            }
            Kind::Generated(Function::MonomialIdeal, inner) => {
                return self.monomial_ideal(*inner, span);
            }
            Kind::Equation(sides) => self.equation(sides)?.into(),
            Kind::Bracket(_, inner) | Kind::Generated(_, inner) => {
                return self.generated(*inner, span);
            }
            Kind::Call(operation, arguments) => {
                let operands = arguments.into_iter().map(|node| self.operand(node));
                let operands = operands.collect::<Result<_, _>>()?;
                return self.operation(operation, operands, span);
            }
            Kind::Minors(size, rows) => self.minors(size, rows)?,
            Kind::Infinite(_) => {
                let fault = self.fault(
                    span,
                    "an infinite exponent can only follow a colon, in a saturation",
                );
                return Err(fault.help("write it as in `(x^2, x*y) : (x, y)^\\infty`"));
            }
            Kind::List(items) => return self.list(items, span),
            Kind::Dots(..) => return Err(dots::unclear()),
        };
        Ok(Operand::new(value, span))
    }

    /// The monomials that some dots stand for, up to `last`.
    fn range(
        &mut self,
        known: impl Iterator<Item = Option<Power>>,
        dots: Span,
        last: Node,
    ) -> Result<Vec<Monomial>, Fault> {
        let last = self.operand(last)?.as_power();
        let powers = dots::powers(known, last, self.variables, self.arithmetic.budget);
        let powers = powers.map_err(|fault| self.locate(fault, dots))?;
        Ok(powers.iter().map(|&(v, e)| Monomial::power(v, e)).collect())
    }

    fn fault(&self, span: Span, cause: impl Into<String>) -> Fault {
        self.text.part(span).fault(cause)
    }

    fn locate(&self, fault: Fault, span: Span) -> Fault {
        fault.at(self.text.part(span))
    }
}
