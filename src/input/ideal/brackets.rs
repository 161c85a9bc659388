//! The rules for lists, brackets and functions.

use super::exponent;
use super::operand::{List, Operand, Value};
use super::parser::Parser;
use super::product::starts_factor;
use super::token::{Bracket, Function, Token};
use crate::algebra::Monomial;
use crate::error::Fault;
use crate::input::limits::{self, MAX_NESTING};

impl Parser<'_> {
    /// The items up to a closing bracket or the end. One item with no comma is given as it is.
    pub fn list(&mut self) -> Result<Operand, Fault> {
        let start = self.lexer.span.start;
        let (mut list, mut ideals) = (List::default(), Vec::new());
        let mut is_first = true;
        while !matches!(self.lexer.token, Token::Close(_) | Token::End) {
            if self.lexer.token == Token::Dots {
                self.listed_range(&mut list)?;
            } else if self.lexer.token == Token::Run {
                self.spend(6 * self.lexer.factors.len())?;
                list.monomials.extend(
                    self.lexer
                        .factors
                        .iter()
                        .map(|factor| Monomial::power(factor.0, 1)),
                );
                self.lexer.advance()?;
            } else if let Some(monomial) = self.exponent_vector(is_first)? {
                list.monomials.push(monomial);
            } else {
                let is_loose = self.lexer.token == Token::Word;
                let item = self.expression()?;
                if is_first && matches!(self.lexer.token, Token::Close(_) | Token::End) {
                    return Ok(item);
                } else if is_loose && matches!(self.root, Some(Token::Colon | Token::Cap)) {
                    let fault = self.lexer.part(item.span).fault(
                        "this operation is ambiguous: it may take one generator or the whole list",
                    );
                    return Err(
                        fault.help("put brackets around each ideal, as in `(x^2, x*y) : (x)`")
                    );
                }
                match item.value {
                    Value::Monomial(monomial) => list.monomials.push(monomial),
                    Value::Polynomial(sum) => list.push(*sum, item.span),
                    Value::Ideal(_) => ideals.push(item),
                    _ => list.append(self.list_of(item, false)?),
                }
            }
            self.check_length(&list)?;
            self.separator()?;
            is_first = false;
        }
        let span = self.since(start);
        let is_empty = list.monomials.is_empty();
        let list = Operand {
            value: Value::List(Box::new(list)),
            span: span.clone(),
            bracketed: false,
        };
        if !is_empty || ideals.is_empty() {
            ideals.push(list);
        }
        if ideals.len() == 1 {
            Ok(ideals.swap_remove(0))
        } else {
            self.joined(ideals, span)
        }
    }

    fn separator(&mut self) -> Result<(), Fault> {
        match self.lexer.token {
            Token::Comma => self.lexer.advance(),
            Token::Close(_) | Token::End | Token::Dots => Ok(()),
            token if self.lexer.after_gap && starts_factor(token) => Ok(()),
            _ => {
                let found = self.lexer.current();
                Err(found
                    .fault(format!("expected a comma, not {}", found.quoted()))
                    .help("put commas between the generators"))
            }
        }
    }

    /// Reads a bracket of numbers alone, where it is an item of a list.
    fn exponent_vector(&mut self, is_first: bool) -> Result<Option<Monomial>, Fault> {
        let Token::Open(bracket) = self.lexer.token else {
            return Ok(None);
        };
        let rest = self.lexer.rest();
        let Some(numbers) = exponent::numbers_in_bracket(rest).filter(|_| bracket.groups()) else {
            return Ok(None);
        };
        let count = exponent::entries(numbers).count();
        // The brackets of the whole list, also as in `ideal([0])`.
        let is_whole = self.depth == 0 && rest.text().len() == numbers.text().len() + 1;
        let is_alone = is_first
            && (is_whole
                || (count == 1
                    && self
                        .lexer
                        .part(0..self.lexer.previous_end)
                        .text()
                        .ends_with('(')));
        if is_alone && count > 1 && count == self.variables.list.len() {
            let cause = "these numbers are ambiguous: they may be constant generators or an exponent vector";
            return Err(numbers.fault(cause).help(
                "put each exponent vector in brackets of its own, as in `[[2, 1], [0, 3]]`",
            ));
        }
        if is_alone || (count == 1 && bracket != Bracket::Square) {
            return Ok(None);
        }
        let monomial = exponent::vector(numbers, self.variables)?;
        self.lexer
            .skip(numbers.text().len() + 1)
            .map(|()| Some(monomial))
    }

    pub fn bracket(&mut self, bracket: Bracket) -> Result<Operand, Fault> {
        let start = self.lexer.span.start;
        let inner = self.enclosed(bracket, Self::list)?;
        let operand = Operand {
            span: self.since(start),
            bracketed: bracket != Bracket::Curly || inner.bracketed,
            ..inner
        };
        if bracket.groups() {
            Ok(operand)
        } else {
            self.generated(operand)
        }
    }

    fn enclosed<T>(
        &mut self,
        bracket: Bracket,
        rule: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let opening = self.lexer.current();
        let inner = self.deeper(rule)?;
        match self.lexer.token {
            Token::Close(closing) if closing == bracket => self.lexer.advance().map(|()| inner),
            Token::Close(_) => {
                let found = self.lexer.current();
                let cause = format!(
                    "the bracket {} is closed by {}",
                    opening.quoted(),
                    found.quoted()
                );
                Err(found
                    .fault(cause)
                    .help(format!("close it with {} first", bracket.closing())))
            }
            _ => Err(opening
                .fault("this bracket is not closed")
                .help(format!("add {} where it ends", bracket.closing()))),
        }
    }

    /// Steps over the current token, and applies a rule one level further in.
    fn deeper<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == MAX_NESTING {
            return Err(limits::too_deep().at(self.lexer.current().place()));
        }
        self.depth += 1;
        self.spend(12)?;
        self.lexer.advance()?;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    /// The ideal that an operand generates.
    fn generated(&self, operand: Operand) -> Result<Operand, Fault> {
        if operand.value.is_ideal() {
            return Ok(operand);
        }
        let span = operand.span.clone();
        Ok(Operand {
            value: Value::List(Box::new(self.list_of(operand, false)?)),
            span,
            bracketed: false,
        })
    }

    /// `ideal(...)`, whose brackets Macaulay2 lets one leave out.
    pub fn generated_by_argument(&mut self) -> Result<Operand, Fault> {
        let start = self.lexer.span.start;
        let argument = self.deeper(|parser| match parser.lexer.token {
            Token::Open(bracket) => parser.bracket(bracket),
            _ => parser.atom(),
        })?;
        self.generated(Operand {
            span: self.since(start),
            ..argument
        })
    }

    /// An intersection or a colon that is written as a function, or as a method of `receiver`.
    pub fn operation(
        &mut self,
        function: Function,
        receiver: Option<Operand>,
    ) -> Result<Operand, Fault> {
        let name = self.lexer.current();
        let start = receiver
            .as_ref()
            .map_or(self.lexer.span.start, |receiver| receiver.span.start);
        if receiver.is_some() {
            self.chain(1)?;
        }
        self.lexer.advance()?;
        let operands: Vec<Operand> = receiver.into_iter().chain(self.arguments()?).collect();
        match (function, operands.len()) {
            (Function::Intersect, 2..) => self.intersection(operands, self.since(start)),
            (Function::Quotient, 2) => self.colon(operands, self.since(start)),
            _ => Err(name
                .fault(format!("{} needs two ideals", name.quoted()))
                .help("write it as in `intersect((x, y), (y, z))`")),
        }
    }

    fn arguments(&mut self) -> Result<Vec<Operand>, Fault> {
        let Token::Open(bracket) = self.lexer.token else {
            return Ok(Vec::new());
        };
        self.enclosed(bracket, |parser| {
            let mut operands = vec![parser.expression()?];
            while parser.lexer.token == Token::Comma {
                parser.lexer.advance()?;
                operands.push(parser.expression()?);
                parser.spend(12)?;
            }
            Ok(operands)
        })
    }
}
