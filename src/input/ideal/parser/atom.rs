//! The rules for powers and their bases.

use super::Parser;
use super::product::{Powers, merge};
use crate::algebra::{Exponent, Monomial};
use crate::error::Fault;
use crate::input::ideal::syntax::{Kind, Node, Spelling};
use crate::input::ideal::token::{Bracket, Function, Token};
use crate::input::ideal::{dots, exponent};
use crate::input::limits::MAX_VARIABLES;

impl Parser<'_> {
    /// `(x + y)^2`, `I.quotient(J)^2`, or an atom.
    pub(super) fn power(&mut self) -> Result<Node, Fault> {
        let mut base = self.atom()?;
        while let Token::Method(function) = self.lexer.token {
            base = match function {
                Function::Saturate => self.saturate(Some(base))?,
                _ => self.call(function, Some(base))?,
            };
        }
        Ok(match self.exponent()? {
            Some(exponent) => self.node(base.span.start, Kind::Power(Box::new(base), exponent)),
            None => base,
        })
    }

    /// `xy^2`, `3`, `½`, `\frac{x}{2}`, a bracket or a function.
    pub(super) fn atom(&mut self) -> Result<Node, Fault> {
        let start = self.lexer.span.start;
        self.spend(4)?;
        let kind = match self.lexer.token {
            Token::Open(Bracket::Matrix) => {
                let fault = self.fault("a matrix is not an ideal");
                return Err(fault.help("put `I_2` before it for the ideal of its 2 by 2 minors"));
            }
            Token::Open(bracket) => return self.bracket(bracket),
            Token::Call(Function::Minors) | Token::MinorsOfSize(_) => self.minors()?,
            Token::Call(Function::Saturate) => return self.saturate(None),
            Token::Call(function @ (Function::Intersect | Function::Quotient)) => {
                return self.call(function, None);
            }
            Token::Call(function) => return self.generated(function),
            Token::Maximal => self.maximal()?,
            Token::Fraction => self.fraction()?,
            Token::Number => self.take().map(|_| Kind::Number)?,
            Token::Vulgar => Kind::Ratio(self.take()?),
            Token::Word => {
                let mut powers = Powers::new();
                self.word(&mut powers)?;
                merge(&mut powers).map_err(|fault| self.locate(fault, self.since(start)))?;
                Kind::Monomial(Spelling::Written, Monomial::from_powers(powers))
            }
            Token::Dots | Token::Run => return Err(self.here(dots::unclear())),
            _ => return Err(self.expected_generator()),
        };
        Ok(self.node(start, kind))
    }

    /// `m`, as the list of all the variables.
    fn maximal(&mut self) -> Result<Kind, Fault> {
        let (typed, start) = (self.lexer.current(), self.lexer.span.start);
        let before = self.lexer.part(0..start).text().trim_end();
        let after = self.lexer.rest().text();
        let after = after.trim_start_matches(|c: char| c.is_numeric() || "^{} ".contains(c));
        let beside = [
            before.trim_end_matches(['+', '*', ' ']).chars().last(),
            after.trim_start_matches(['+', '*', ' ']).chars().next(),
        ];
        // Among generators and variables, it may be a variable that was left undeclared.
        if typed.text() == "m"
            && self.argument != Some(start)
            && beside
                .iter()
                .flatten()
                .any(|&c| c == ',' || c.is_alphanumeric())
        {
            typed
                .place()
                .warn("`m` is read as the ideal of all the variables");
        }
        self.lexer.advance()?;
        self.all_variables(start)
    }

    pub(super) fn all_variables(&mut self, start: usize) -> Result<Kind, Fault> {
        self.spend(6 * self.variables.list.len())?;
        let variables = self
            .variables
            .declared
            .iter()
            .map(|&v| Monomial::power(v, 1));
        let list = Kind::Monomials(Spelling::Abbreviated, variables.collect());
        Ok(Kind::Bracket(
            Bracket::Angle,
            Box::new(self.node(start, list)),
        ))
    }

    /// `\frac{a}{b}`, or `\frac12`.
    fn fraction(&mut self) -> Result<Kind, Fault> {
        let command = self.take()?;
        if self.at(Token::Number) && self.lexer.span.len() == 2 {
            return self.take().map(Kind::Ratio);
        }
        let mut part = || match self.lexer.token {
            Token::Open(Bracket::Curly) => self.bracket(Bracket::Curly),
            _ => Err((self.lexer.part(command.clone()))
                .fault("a fraction needs its two parts in braces")
                .help("write it as in `\\frac{1}{2}`")),
        };
        let parts = Box::new([part()?, part()?]);
        self.spend(100).map(|()| Kind::Fraction(command, parts))
    }

    /// `xy^2`: variables with nothing between them, and the exponent of the last.
    pub(super) fn word(&mut self, powers: &mut Powers) -> Result<(), Fault> {
        if powers.len() > 2 * MAX_VARIABLES {
            merge(powers).map_err(|fault| self.here(fault))?;
        }
        powers.extend(self.lexer.factors.iter().copied());
        let (typed, has_exponent) = (self.lexer.span.clone(), self.lexer.has_exponent);
        self.lexer.advance()?;
        if let (Some(exponent), Some(last)) = (self.exponent()?, powers.last_mut()) {
            if has_exponent {
                let typed = self.lexer.part(self.since(typed.start));
                let cause = format!(
                    "{} is ambiguous: it has two exponents, or names an unknown variable",
                    typed.quoted()
                );
                return Err(typed
                    .fault(cause)
                    .help("write one exponent, or declare the variable with its index"));
            }
            last.1 = exponent;
        }
        Ok(())
    }

    /// `^2`, `²`, or the `2` in `ideal"x2"`.
    fn exponent(&mut self) -> Result<Option<Exponent>, Fault> {
        let (exponent, length) = match self.lexer.token {
            Token::Caret => exponent::after_caret(self.lexer.rest())?,
            Token::Raised => (exponent::raised(self.lexer.current())?, 0),
            Token::Number
                if self.lexer.short_form.is_some()
                    && self.lexer.previous_end == self.lexer.span.start =>
            {
                (exponent::parse(self.lexer.current())?, 0)
            }
            _ => return Ok(None),
        };
        self.lexer.skip(length)?;
        if matches!(self.lexer.token, Token::Caret | Token::Raised) {
            let fault =
                self.fault("a second exponent is ambiguous: `x^a^b` may be `(x^a)^b` or `x^(a^b)`");
            return Err(fault.help("write one exponent"));
        }
        Ok(Some(exponent))
    }

    fn expected_generator(&self) -> Fault {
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
