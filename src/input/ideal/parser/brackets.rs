//! The rules for brackets and functions.

use super::Parser;
use crate::algebra::Operation;
use crate::error::Fault;
use crate::input::ideal::syntax::{Kind, Node, Spelling};
use crate::input::ideal::token::{Bracket, Function, Token};
use crate::input::ideal::typed;
use crate::input::limits::{self, MAX_NESTING};

impl Parser<'_> {
    /// `(x + y)`, `\langle x, y \rangle`.
    pub(super) fn bracket(&mut self, bracket: Bracket) -> Result<Node, Fault> {
        let start = self.lexer.span.start;
        let inner = self.enclosed(bracket, Self::list)?;
        Ok(self.node(start, Kind::Bracket(bracket, Box::new(inner))))
    }

    /// `ideal(x, y)`, or `ideal x`, which Macaulay2 allows.
    pub(super) fn generated(&mut self, function: Function) -> Result<Node, Fault> {
        let start = self.lexer.span.start;
        let argument = self.deeper(|parser| match parser.lexer.token {
            Token::Open(bracket) => parser.bracket(bracket),
            _ => parser.atom(),
        })?;
        if function == Function::Matrix {
            self.check_matrix(start, &argument)?;
        }
        Ok(self.node(start, Kind::Generated(function, Box::new(argument))))
    }

    /// Several rows present a module, unless `ideal` asks for their entries.
    fn check_matrix(&self, start: usize, argument: &Node) -> Result<(), Fault> {
        let rows = typed::items(argument);
        let before = self.lexer.part(0..start).text();
        let is_meant = before.trim_end_matches([' ', '(']).ends_with("deal");
        let has_rows =
            rows.len() > 1 && rows.iter().any(|row| matches!(row.kind, Kind::Bracket(..)));
        let has_numbers = rows
            .iter()
            .any(|row| matches!(row.kind, Kind::Monomials(Spelling::Abbreviated, _)));
        if has_numbers || (has_rows && !is_meant) {
            let fault = self
                .lexer
                .part(self.since(start))
                .fault("a matrix is an ideal only if it is one row of polynomials");
            return Err(fault.help(
                "list the generators that you mean: its entries, or its minors as in `minors(2, matrix{{x, y}, {y, z}})`",
            ));
        }
        Ok(())
    }

    /// `intersect(I, J)`, or the `.quotient(J)` after a `receiver`.
    pub(super) fn call(
        &mut self,
        function: Function,
        receiver: Option<Node>,
    ) -> Result<Node, Fault> {
        let name = self.lexer.current();
        let start = receiver
            .as_ref()
            .map_or(self.lexer.span.start, |node| node.span.start);
        self.chain(receiver.iter().len())?;
        self.lexer.advance()?;
        let operands: Vec<Node> = receiver.into_iter().chain(self.arguments()?).collect();
        let operation = match (function, operands.len()) {
            (Function::Intersect, 2..) => Operation::Intersection,
            (Function::Quotient, 2) => self.chain(1).map(|()| Operation::Colon)?,
            _ => {
                let fault = name.fault(format!("{} needs two ideals", name.quoted()));
                return Err(fault.help("write it as in `intersect((x, y), (y, z))`"));
            }
        };
        Ok(self.node(start, Kind::Call(operation, operands)))
    }

    /// `saturate(I, J)`, the `.saturation(J)` after a `receiver`, or `saturate I`, which is by all the variables.
    pub(super) fn saturate(&mut self, receiver: Option<Node>) -> Result<Node, Fault> {
        let name = self.lexer.current();
        let start = receiver
            .as_ref()
            .map_or(self.lexer.span.start, |node| node.span.start);
        // Sage and Singular give the ideal as the first item of a pair.
        let first_item = if receiver.is_some() { "0]" } else { "1]" };
        self.chain(1)?;
        let arguments = self.deeper(|parser| match parser.lexer.token {
            Token::Open(Bracket::Round) => parser.arguments(),
            _ => Ok(vec![parser.atom()?]),
        })?;
        let mut operands: Vec<Node> = receiver.into_iter().chain(arguments).collect();
        let is_ideal = operands[0].is_ideal() || matches!(operands[0].kind, Kind::Bracket(..));
        if operands.len() > 2 || !is_ideal {
            let fault = name.fault(format!(
                "{} needs one ideal or two, each in its own brackets",
                name.quoted()
            ));
            return Err(
                fault.help("write it as in `saturate((x^2, x*y))` or `saturate((x^2, x*y), (y))`")
            );
        } else if operands.len() == 1 {
            let maximal = self.all_variables(start)?;
            operands.push(self.node(start, maximal));
        }
        if self.at(Token::Open(Bracket::Square)) {
            if !self.lexer.rest().text().starts_with(first_item) {
                return Err(self
                    .fault("this item of a saturation is not its ideal")
                    .help("leave out the index"));
            }
            self.lexer.skip(first_item.len())?;
        }
        Ok(self.node(start, Kind::Call(Operation::Saturation, operands)))
    }

    /// `(I, J)`.
    fn arguments(&mut self) -> Result<Vec<Node>, Fault> {
        let Token::Open(bracket) = self.lexer.token else {
            return Ok(Vec::new());
        };
        self.enclosed(bracket, |parser| {
            let mut operands = vec![parser.expression()?];
            while parser.eat(Token::Comma)? {
                parser.argument = Some(parser.lexer.span.start);
                operands.push(parser.expression()?);
                parser.spend(12)?;
            }
            Ok(operands)
        })
    }

    /// Applies a rule between the current bracket and its partner.
    pub(super) fn enclosed<T>(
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
    pub(super) fn deeper<T>(
        &mut self,
        rule: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        if self.depth == MAX_NESTING {
            return Err(self.here(limits::too_deep()));
        }
        self.depth += 1;
        self.spend(12)?;
        self.lexer.advance()?;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }
}
