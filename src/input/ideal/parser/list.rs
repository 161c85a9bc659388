//! The rules for lists and their items.

use super::Parser;
use crate::algebra::Monomial;
use crate::error::Fault;
use crate::input::ideal::syntax::{Kind, Node, Spelling};
use crate::input::ideal::token::{Bracket, Token, starts_factor};
use crate::input::ideal::{exponent, unsupported};
use crate::input::limits::{self, MAX_GENERATORS};

impl Parser<'_> {
    /// `x^2, xy + z^2`, up to a closing bracket or the end.
    pub(super) fn list(&mut self) -> Result<Node, Fault> {
        let (start, mut items) = (self.lexer.span.start, Vec::new());
        // Whether the item before ended as a statement does, and whether it was an ideal.
        let (mut after_end, mut after_ideal) = (false, false);
        while !self.at_list_end() {
            let item_start = self.lexer.span.start;
            if after_end && after_ideal {
                return Err(unsupported::second_statement(self.lexer.current()));
            }
            after_ideal = false;
            if self.at(Token::Dots) {
                items.push(self.listed_range()?);
            } else if let Some(monomials) = self.abbreviation(items.is_empty())? {
                self.extend(&mut items, item_start, Spelling::Abbreviated, monomials)?;
            } else {
                let is_loose = self.at(Token::Word);
                let item = self.expression()?;
                after_ideal = self.depth == 0 && item.is_ideal();
                if after_end && after_ideal {
                    return Err(unsupported::second_statement(self.lexer.part(item.span)));
                }
                match item.kind {
                    _ if self.at(Token::Equals) => items.extend(self.equation(item)?),
                    _ if items.is_empty() && self.at_list_end() => return Ok(item),
                    Kind::Chain(..) if is_loose => return Err(self.loose_operation(item)),
                    Kind::Monomial(spelling, monomial) => {
                        self.extend(&mut items, item_start, spelling, [monomial])?
                    }
                    _ => items.push(item),
                }
            }
            after_end =
                self.depth == 0 && (!self.at(Token::Comma) || self.lexer.current().text() == ";");
            self.separator()?;
        }
        Ok(self.node(start, Kind::List(items)))
    }

    /// `xz = y^2`. With a side that is 0, as in `xy = xz = 0`, the other sides are the generators.
    fn equation(&mut self, first: Node) -> Result<Vec<Node>, Fault> {
        let (start, mut sides) = (first.span.start, vec![first]);
        while self.eat(Token::Equals)? {
            sides.push(self.expression()?);
            self.spend(12)?;
        }
        let is_zero = |side: &Node| self.lexer.part(side.span.clone()).text() == "0";
        if sides.iter().any(Node::is_ideal) {
            let fault = self
                .lexer
                .part(self.since(start))
                .fault("an equation joins polynomials, not ideals");
            Err(fault.help("keep one side; give one ideal for each problem"))
        } else if let Some(zero) = sides.iter().position(is_zero) {
            sides.remove(zero);
            Ok(sides)
        } else {
            Ok(vec![self.node(start, Kind::Equation(sides))])
        }
    }

    fn at_list_end(&self) -> bool {
        matches!(self.lexer.token, Token::Close(_) | Token::End)
    }

    /// Adds monomials to the node of their neighbours.
    fn extend(
        &self,
        items: &mut Vec<Node>,
        start: usize,
        spelling: Spelling,
        monomials: impl IntoIterator<Item = Monomial>,
    ) -> Result<(), Fault> {
        if let Some(last) = items.last_mut()
            && let Kind::Monomials(theirs, neighbours) = &mut last.kind
            && *theirs == spelling
        {
            neighbours.extend(monomials);
            last.span.end = self.lexer.previous_end;
            if neighbours.len() > MAX_GENERATORS {
                return Err(self.here(limits::too_many_generators()));
            }
        } else {
            items.push(self.node(start, Kind::Monomials(spelling, Vec::from_iter(monomials))));
        }
        Ok(())
    }

    /// For the `xy : x` in `x^2, xy : x`.
    fn loose_operation(&self, item: Node) -> Fault {
        let cause = "this operation is ambiguous: it may take one generator or the whole list";
        let fault = self.lexer.part(item.span).fault(cause);
        fault.help("put brackets around each ideal, as in `(x^2, x*y) : (x)`")
    }

    /// `..., x_4`.
    fn listed_range(&mut self) -> Result<Node, Fault> {
        let typed = self.lexer.current();
        let dots = self.take()?;
        if !self.eat(Token::Comma)? && self.at(Token::Word) && typed.text() != ".." {
            return Err(typed
                .fault("these dots are ambiguous: they may stand for a list or for a product")
                .help("write `x1, ..., x4` for a list and `x1 * ... * x4` for a product"));
        }
        self.range_end(dots, Token::Word)
    }

    /// A comma, or a line end in its place.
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

    /// `x(1..3)`, or an exponent vector.
    fn abbreviation(&mut self, is_first: bool) -> Result<Option<Vec<Monomial>>, Fault> {
        if !self.at(Token::Run) {
            return Ok(self
                .exponent_vector(is_first)?
                .map(|monomial| vec![monomial]));
        }
        self.spend(6 * self.lexer.factors.len())?;
        let variables = self.lexer.factors.iter();
        let monomials = variables.map(|power| Monomial::power(power.0, 1)).collect();
        self.lexer.advance().map(|()| Some(monomials))
    }

    /// `[2, 0, 1]`: a bracket of numbers alone.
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
}
