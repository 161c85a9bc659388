//! Takes an operand as a polynomial, as a list of generators or as a monomial ideal.

use std::ops::Range;

use itertools::Itertools;

use super::operand::{List, Operand, Value};
use super::operations;
use super::parser::Parser;
use super::sum::Sum;
use crate::algebra::Monomial;
use crate::error::Fault;
use crate::input::excerpt::shortened;
use crate::input::limits::{self, MAX_GENERATORS};
use crate::problem::{Expression, Form};

impl Parser<'_> {
    pub fn polynomial(&self, operand: Operand) -> Result<Sum, Fault> {
        match operand.value {
            Value::Monomial(monomial) => Ok(monomial.into()),
            Value::Polynomial(sum) => Ok(*sum),
            Value::Undecided(monomials) => Err(self.undecided(&monomials, operand.span)),
            Value::List(_) | Value::Ideal(_) => {
                let fault = self
                    .lexer
                    .part(operand.span)
                    .fault("an ideal cannot be subtracted, divided or put in a fraction");
                Err(fault.help("ideals can be joined by `+`, `*`, `^`, `\\cap` and `:`"))
            }
        }
    }

    /// The generators of an operand. `beside_ideal` says whether it is joined to an ideal.
    pub fn list_of(&self, operand: Operand, beside_ideal: bool) -> Result<List, Fault> {
        let monomials = match operand.value {
            Value::List(list) => return Ok(*list),
            Value::Monomial(monomial) => vec![monomial],
            Value::Ideal(expression) => expression.value.generators().to_vec(),
            Value::Undecided(monomials) if beside_ideal => monomials,
            Value::Undecided(monomials) => return Err(self.undecided(&monomials, operand.span)),
            Value::Polynomial(sum) => {
                let mut list = List::default();
                list.push(*sum, operand.span);
                return Ok(list);
            }
        };
        Ok(List {
            monomials,
            ..List::default()
        })
    }

    /// The operand of an `operation`, such as "a colon".
    pub fn ideal(&mut self, operand: Operand, operation: &str) -> Result<Expression, Fault> {
        if let Value::Ideal(expression) = operand.value {
            return Ok(*expression);
        }
        let span = operand.span.clone();
        let list = self.list_of(operand, true)?;
        if let Some(polynomial) = list.polynomial() {
            let polynomial = self.lexer.part(polynomial);
            let cause = format!(
                "{operation} is implemented only for monomial ideals, and {} is not a monomial",
                polynomial.quoted()
            );
            return Err(polynomial
                .fault(cause)
                .help("list the generators of the result instead"));
        }
        operations::evaluate(Form::List(list.monomials), self.arithmetic.budget)
            .map_err(|fault| self.locate(fault, span))
    }

    pub fn ideals(
        &mut self,
        operands: Vec<Operand>,
        operation: &str,
    ) -> Result<Vec<Expression>, Fault> {
        operands
            .into_iter()
            .map(|operand| self.ideal(operand, operation))
            .collect()
    }

    pub fn evaluate(&mut self, form: Form, span: Range<usize>) -> Result<Operand, Fault> {
        let expression = operations::evaluate(form, self.arithmetic.budget)
            .map_err(|fault| self.locate(fault, span.clone()))?;
        Ok(Operand {
            value: Value::Ideal(Box::new(expression)),
            span,
            bracketed: false,
        })
    }

    /// The sum of ideals. With polynomials among them, it is the list of all their generators.
    pub fn joined(&mut self, operands: Vec<Operand>, span: Range<usize>) -> Result<Operand, Fault> {
        let has_polynomials = operands.iter().any(|operand| match &operand.value {
            Value::Polynomial(sum) => sum.terms.len() > 1,
            Value::List(list) => list.polynomial().is_some(),
            _ => false,
        });
        if !has_polynomials {
            let operands = self.ideals(operands, "a sum")?;
            return self.evaluate(Form::Sum(operands), span);
        }
        let mut list = List::default();
        for operand in operands {
            list.append(self.list_of(operand, true)?);
            self.check_length(&list)?;
        }
        Ok(Operand {
            value: Value::List(Box::new(list)),
            span,
            bracketed: false,
        })
    }

    pub fn check_length(&self, list: &List) -> Result<(), Fault> {
        if list.monomials.len() > MAX_GENERATORS {
            return Err(limits::too_many_generators().at(self.lexer.current().place()));
        }
        Ok(())
    }

    fn undecided(&self, monomials: &[Monomial], span: Range<usize>) -> Fault {
        let terms: Vec<String> = monomials
            .iter()
            .take(30)
            .map(|monomial| self.variables.spell(monomial))
            .collect();
        let [ideal, polynomial] = [", ", " + "].map(|sign| shortened(&terms.iter().join(sign)));
        let typed = self.lexer.part(span);
        let cause = format!(
            "{} is ambiguous: it may be the ideal `({ideal})` or the polynomial `{polynomial}`",
            typed.quoted()
        );
        typed.fault(cause).help("write the one that you mean")
    }
}
