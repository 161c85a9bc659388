//! The rules for dots: `x_1, ..., x_4`, `x_1 + ... + x_4` and `x_1 \cdots x_4`.

use super::operand::{List, Operand, Value};
use super::parser::Parser;
use super::product::Powers;
use super::token::Token;
use crate::algebra::{Exponent, Monomial};
use crate::error::Fault;
use crate::input::ring::range;

type Power = (usize, Exponent);

impl Parser<'_> {
    pub fn listed_range(&mut self, list: &mut List) -> Result<(), Fault> {
        let dots = self.lexer.span.clone();
        let is_plain = list
            .others
            .last()
            .is_none_or(|other| other.0 + 1 < list.monomials.len());
        let known: Vec<_> = list
            .monomials
            .iter()
            .rev()
            .take(2)
            .map(|monomial| as_power(monomial).filter(|_| is_plain))
            .collect();
        self.lexer.advance()?;
        if self.lexer.token == Token::Comma {
            self.lexer.advance()?;
        } else if self.lexer.token == Token::Word && self.lexer.part(dots.clone()).text() != ".." {
            let fault = self
                .lexer
                .part(dots)
                .fault("these dots are ambiguous: they may stand for a list or for a product");
            return Err(
                fault.help("write `x1, ..., x4` for a list and `x1 * ... * x4` for a product")
            );
        }
        let last = if self.lexer.token == Token::Word {
            operand_power(&self.product()?)
        } else {
            None
        };
        let powers = self
            .range(&known, last)
            .map_err(|fault| self.locate(fault, dots))?;
        list.monomials.extend(
            powers
                .into_iter()
                .map(|(variable, exponent)| Monomial::power(variable, exponent)),
        );
        Ok(())
    }

    pub fn summed_range(&mut self, operands: &mut Vec<Operand>) -> Result<(), Fault> {
        let dots = self.lexer.span.clone();
        let known: Vec<_> = operands.iter().rev().take(2).map(operand_power).collect();
        self.lexer.advance()?;
        let last = if self.lexer.token == Token::Plus {
            operand_power(&self.product()?)
        } else {
            None
        };
        let powers = self
            .range(&known, last)
            .map_err(|fault| self.locate(fault, dots.clone()))?;
        operands.extend(powers.into_iter().map(|(variable, exponent)| Operand {
            value: Value::Monomial(Monomial::power(variable, exponent)),
            span: dots.clone(),
            bracketed: false,
        }));
        Ok(())
    }

    /// Whether the current dots stand for factors.
    pub fn continues_product(&self, powers: &Powers) -> bool {
        let is_centred = !self.lexer.current().text().starts_with(['.', '…'])
            && !matches!(self.lexer.current().text(), "\\ldots" | "\\dots");
        let before = self.lexer.part(0..self.lexer.previous_end).text();
        !powers.is_empty()
            && (is_centred || before.ends_with(['*', '·', '⋅']) || before.ends_with("\\cdot"))
    }

    pub fn multiplied_range(&mut self, powers: &mut Powers) -> Result<(), Fault> {
        let dots = self.lexer.span.clone();
        let known: Vec<_> = powers.iter().rev().take(2).copied().map(Some).collect();
        self.lexer.advance()?;
        if self.lexer.token == Token::Times {
            self.lexer.advance()?;
        }
        let mut later = Powers::new();
        if self.lexer.token == Token::Word {
            self.word(&mut later)?;
        }
        powers.extend(
            self.range(&known, later.first().copied())
                .map_err(|fault| self.locate(fault, dots))?,
        );
        powers.extend(later.into_iter().skip(1));
        Ok(())
    }

    /// The powers after the first of `known`, which lists the nearest first, up to `last`.
    fn range(&mut self, known: &[Option<Power>], last: Option<Power>) -> Result<Vec<Power>, Fault> {
        let (Some(&Some((first, exponent))), Some((last, last_exponent))) = (known.first(), last)
        else {
            return Err(unclear());
        };
        if exponent != last_exponent {
            return Err(unclear());
        } else if let Some(&Some((before, _))) = known.get(1) {
            range::check_step(self.variables.key(before), self.variables.key(first))?;
        }
        let keys = range::between(self.variables.key(first), self.variables.key(last))?;
        self.arithmetic.budget.expand(24 * keys.len())?;
        Ok(self
            .variables
            .all_of(&keys)?
            .into_iter()
            .skip(1)
            .map(|variable| (variable, exponent))
            .collect())
    }

    pub fn misplaced_range(&self) -> Fault {
        unclear().at(self.lexer.current().place())
    }
}

fn unclear() -> Fault {
    Fault::new("it is not clear what these dots stand for")
        .help("dots can join two variables with the same exponent, as in `x1^2, ..., x4^2`; write anything else out")
}

fn as_power(monomial: &Monomial) -> Option<Power> {
    monomial
        .last_power()
        .filter(|_| monomial.powers().len() == 1)
}

fn operand_power(operand: &Operand) -> Option<Power> {
    match &operand.value {
        Value::Monomial(monomial) if !operand.bracketed => as_power(monomial),
        _ => None,
    }
}
