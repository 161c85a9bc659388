//! The grammar of an ideal. Each rule gives the value of what it has read.
//!
//! ```text
//! list       = expression { "," expression }
//! expression = sum { ("∩" | ":") sum }
//! sum        = product { ("+" | "-") product }
//! product    = power { ["*" | "/"] power }
//! power      = atom ["^" exponent]
//! atom       = variables | number | fraction | bracket list bracket | function atom
//! ```

use std::ops::Range;

use super::lexer::Lexer;
use super::operand::{Operand, Value};
use super::sum::Arithmetic;
use super::token::Token;
use crate::error::Fault;
use crate::input::excerpt::shortened;
use crate::input::limits::{self, MAX_NESTING};
use crate::input::ring::Variables;
use crate::problem::Form;

pub struct Parser<'a> {
    pub lexer: Lexer<'a>,
    pub variables: &'a Variables,
    pub arithmetic: Arithmetic<'a>,
    /// Without a comma anywhere, each line is a generator.
    pub has_commas: bool,
    pub depth: usize,
    /// The operations that nest without brackets.
    pub chained: usize,
    /// The operator at the root of the expression that was read last, if it joins ideals.
    pub root: Option<Token>,
}

impl Parser<'_> {
    pub fn expression(&mut self) -> Result<Operand, Fault> {
        let first = self.sum()?;
        let operator = self.lexer.token;
        if !matches!(operator, Token::Cap | Token::Colon) {
            return Ok(first);
        }
        let start = first.span.start;
        let mut operands = vec![first];
        loop {
            let is_mixed = matches!(self.lexer.token, Token::Cap | Token::Colon)
                && self.lexer.token != operator;
            if is_mixed || self.root == Some(Token::Plus) {
                return Err(self.mixed_operators(start, operator));
            } else if self.lexer.token != operator {
                break;
            }
            self.lexer.advance()?;
            operands.push(self.sum()?);
        }
        let span = self.since(start);
        let result = if operator == Token::Cap {
            self.intersection(operands, span)
        } else {
            self.colon(operands, span)
        };
        self.root = Some(operator);
        result
    }

    pub fn intersection(
        &mut self,
        operands: Vec<Operand>,
        span: Range<usize>,
    ) -> Result<Operand, Fault> {
        let operands = self.ideals(operands, "an intersection")?;
        self.evaluate(Form::Intersection(operands), span)
    }

    pub fn colon(&mut self, operands: Vec<Operand>, span: Range<usize>) -> Result<Operand, Fault> {
        self.chain(operands.len() - 1)?;
        let mut operands = operands.into_iter();
        let first = operands.next().ok_or_else(|| self.expected_generator())?;
        operands.try_fold(first, |ideal, by| {
            let [ideal, by] =
                [ideal, by].map(|operand| self.ideal(operand, "a colon").map(Box::new));
            self.evaluate(Form::Colon(ideal?, by?), span.clone())
        })
    }

    pub fn chain(&mut self, operations: usize) -> Result<(), Fault> {
        self.chained += operations;
        if self.chained > MAX_NESTING {
            let fault = limits::past("colons and method calls in one ideal", MAX_NESTING)
                .help("`(I : J) : K` is `I : J*K`");
            return Err(fault.at(self.lexer.current().place()));
        }
        Ok(())
    }

    /// Print and computer algebra systems do not agree on which of `+`, `∩` and `:` binds first.
    fn mixed_operators(&self, start: usize, operator: Token) -> Fault {
        let is_ahead = matches!(self.lexer.token, Token::Cap | Token::Colon);
        let sign = |token| if token == Token::Cap { "∩" } else { ":" };
        let (first, second) = match (self.root == Some(Token::Plus), is_ahead) {
            (true, true) => ("+", sign(self.lexer.token)),
            (true, false) => (sign(operator), "+"),
            (false, _) => (sign(operator), sign(self.lexer.token)),
        };
        let end = if is_ahead {
            self.lexer.span.end
        } else {
            self.lexer.previous_end
        };
        let cause = format!(
            "`I {first} J {second} K` is ambiguous: it may be `(I {first} J) {second} K` or `I {first} (J {second} K)`"
        );
        self.lexer
            .part(start..end)
            .fault(cause)
            .help("put brackets around the operation that comes first")
    }

    fn sum(&mut self) -> Result<Operand, Fault> {
        let first = self.product()?;
        self.root = None;
        if !matches!(self.lexer.token, Token::Plus | Token::Minus) {
            return Ok(first);
        }
        let start = first.span.start;
        let mut operands = vec![first];
        let mut minus = None;
        while matches!(self.lexer.token, Token::Plus | Token::Minus) {
            if self.lexer.token == Token::Minus && self.lexer.after_gap && !self.has_commas {
                let fault = self.lexer.current().fault("this minus sign is ambiguous: it may start a generator or continue the one before");
                return Err(fault.help("put commas between the generators, or move the sign to the end of the line above"));
            }
            if self.lexer.token == Token::Plus {
                self.lexer.advance()?;
            } else {
                minus = Some(self.lexer.current());
            }
            if self.lexer.token == Token::Dots {
                self.summed_range(&mut operands)?;
            } else {
                operands.push(self.product()?);
            }
            self.spend(12)?;
        }
        let span = self.since(start);
        self.root = Some(Token::Plus);
        if operands.iter().any(|operand| operand.value.is_ideal()) {
            return match minus {
                Some(minus) => Err(minus.fault("ideals cannot be subtracted").help(
                    "write `+` for a sum of ideals, or put the polynomial among the generators",
                )),
                None => self.sum_of_ideals(operands, span),
            };
        }
        if operands
            .iter()
            .all(|operand| operand.bracketed && !matches!(operand.value, Value::Polynomial(_)))
        {
            let mut monomials = Vec::new();
            for operand in operands {
                monomials.append(&mut self.list_of(operand, true)?.monomials);
            }
            return Ok(Operand {
                value: Value::Undecided(monomials),
                span,
                bracketed: false,
            });
        }
        self.root = None;
        let sums = operands
            .into_iter()
            .map(|operand| self.polynomial(operand))
            .collect::<Result<_, _>>()?;
        let sum = self
            .arithmetic
            .add(sums)
            .map_err(|fault| self.locate(fault, span.clone()))?;
        Ok(Operand {
            value: sum.into(),
            span,
            bracketed: false,
        })
    }

    fn sum_of_ideals(
        &mut self,
        operands: Vec<Operand>,
        span: Range<usize>,
    ) -> Result<Operand, Fault> {
        let mut loose = operands
            .iter()
            .filter(|operand| !operand.bracketed && !operand.value.is_ideal());
        if let (Some(one), Some(other)) = (loose.next(), loose.next()) {
            let [f, g] =
                [one, other].map(|operand| shortened(self.lexer.part(operand.span.clone()).text()));
            let cause = format!(
                "this sum is ambiguous: it may add the ideal `({f}, {g})` or the ideal `({f} + {g})`"
            );
            return Err(self
                .lexer
                .part(span)
                .fault(cause)
                .help("put brackets around the generators"));
        }
        self.joined(operands, span)
    }

    /// From an offset to the end of the last token that was read.
    pub fn since(&self, start: usize) -> Range<usize> {
        start..self.lexer.previous_end.max(start)
    }

    pub fn locate(&self, fault: Fault, span: Range<usize>) -> Fault {
        fault.at(self.lexer.part(span).place())
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Fault> {
        self.arithmetic
            .budget
            .expand(steps)
            .map_err(|fault| fault.at(self.lexer.current().place()))
    }

    pub fn expected_generator(&self) -> Fault {
        let found = self.lexer.current();
        let fault = match self.lexer.token {
            Token::End => {
                found.fault("the ideal ends where a variable, a number or a bracket should follow")
            }
            _ => found.fault(format!(
                "expected a variable, a number or a bracket, not {}",
                found.quoted()
            )),
        };
        fault.help("add what is missing, or remove the sign before it")
    }
}
