//! The grammar of an ideal. Each rule gives the tree of what it has read.
//!
//! ```text
//! list       = item { "," item }
//! item       = expression { "=" expression }
//! expression = sum { ("∩" | ":") sum ["^∞"] }
//! sum        = product { ("+" | "-") product }
//! product    = power { ["*" | "/"] power }
//! power      = atom ["^" exponent]
//! atom       = variables | number | fraction | bracket list bracket | function atom
//! ```

mod atom;
mod brackets;
mod list;
mod minors;
mod product;

use super::lexer::Lexer;
use super::syntax::{Kind, Node, Span};
use super::token::Token;
use super::{coordinates, dots};
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::limits::{self, Budget, MAX_NESTING};
use crate::input::ring::Variables;

/// The tree of the whole text, or `None` if it has no token.
pub fn parse(
    text: Slice<'_>,
    variables: &Variables,
    budget: &mut Budget,
) -> Result<Option<Node>, Fault> {
    let mut parser = Parser {
        lexer: Lexer::new(text, variables),
        variables,
        budget,
        has_commas: has_commas(text.text()),
        depth: 0,
        chained: 0,
        argument: None,
    };
    parser.lexer.advance()?;
    if parser.at(Token::End) {
        return Ok(None);
    }
    let tree = parser.list()?;
    if !parser.at(Token::End) {
        let fault = parser.fault("this bracket closes nothing");
        return Err(fault.help("remove it, or add the opening bracket"));
    }
    Ok(Some(tree))
}

/// Whether a comma stands anywhere but in an index or in TeX's `\,`.
fn has_commas(text: &str) -> bool {
    text.match_indices(',').any(|(at, _)| {
        let before = text[..at].trim_end_matches(|c: char| c.is_ascii_digit());
        let is_index = before.len() < at && (before.ends_with("_(") || before.ends_with("_{"));
        !is_index && !text[..at].ends_with('\\')
    })
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    variables: &'a Variables,
    /// Bounds the size of the tree.
    budget: &'a mut Budget,
    /// Without a comma anywhere, each line is a generator.
    has_commas: bool,
    depth: usize,
    /// The operations that nest without brackets.
    chained: usize,
    /// Where the latest argument of a function starts.
    argument: Option<usize>,
}

impl Parser<'_> {
    /// `I \cap J`, `I : J`, or a sum.
    fn expression(&mut self) -> Result<Node, Fault> {
        let first = self.operand()?;
        if !matches!(self.lexer.token, Token::Cap | Token::Colon) {
            return Ok(first);
        }
        let (start, mut operands, mut operators) = (first.span.start, vec![first], Vec::new());
        while matches!(self.lexer.token, Token::Cap | Token::Colon) {
            operators.push((self.lexer.token, self.take()?));
            operands.push(self.operand()?);
        }
        if operators.iter().all(|operator| operator.0 == Token::Colon) {
            coordinates::check(
                &operands,
                self.lexer.part(self.since(start)),
                self.depth > 0,
            )?;
        }
        self.chain(operators.iter().filter(|op| op.0 == Token::Colon).count())?;
        Ok(self.node(start, Kind::Chain(operands, operators)))
    }

    /// A sum, or the `J^\infty` of a saturation.
    fn operand(&mut self) -> Result<Node, Fault> {
        let base = self.sum()?;
        if !self.eat(Token::Infinity)? {
            return Ok(base);
        }
        let is_single = match &base.kind {
            Kind::Monomial(_, monomial) => monomial.as_variable().is_some(),
            Kind::Bracket(..) | Kind::Generated(..) | Kind::Call(..) | Kind::Minors(..) => true,
            _ => false,
        };
        let node = self.node(base.span.start, Kind::Infinite(Box::new(base)));
        if !is_single {
            let fault = Fault::new(
                "this is ambiguous: the infinite exponent may belong to all of it or to its end",
            );
            return Err(self.locate(
                fault.help("put brackets around the ideal, as in `(x*y)^\\infty`"),
                node.span,
            ));
        }
        Ok(node)
    }

    /// `x^2 - y^2`, `x_1 + ... + x_4`, or a product.
    fn sum(&mut self) -> Result<Node, Fault> {
        let first = self.product(false)?;
        if !self.at_sign() {
            return Ok(first);
        }
        let (start, mut terms, mut minus) = (first.span.start, vec![first], None);
        while self.at_sign() {
            if self.at(Token::Minus) {
                minus = Some(self.lexer.span.clone());
            }
            terms.push(self.later_term()?);
            self.spend(12)?;
        }
        Ok(self.node(start, Kind::Sum { terms, minus }))
    }

    /// `- 2y`, `+ z`, or `+ ... + x_4`.
    fn later_term(&mut self) -> Result<Node, Fault> {
        if self.at(Token::Minus) && self.lexer.after_gap && !self.has_commas {
            let fault = self.fault(
                "this minus sign is ambiguous: it may start a generator or continue the one before",
            );
            return Err(fault.help(
                "put commas between the generators, or move the sign to the end of the line above",
            ));
        }
        let is_added = self.eat(Token::Plus)?;
        if !self.at(Token::Dots) {
            return self.product(is_added);
        }
        let dots = self.take()?;
        self.range_end(dots, Token::Plus)
    }

    /// The product to which some dots lead, which must start with the token `first`.
    fn range_end(&mut self, dots: Span, first: Token) -> Result<Node, Fault> {
        if !self.at(first) {
            return Err(self.locate(dots::unclear(), dots));
        }
        let last = Box::new(self.product(false)?);
        Ok(self.node(dots.start, Kind::Dots(dots, last)))
    }

    fn at(&self, token: Token) -> bool {
        self.lexer.token == token
    }

    fn at_sign(&self) -> bool {
        matches!(self.lexer.token, Token::Plus | Token::Minus)
    }

    /// Steps over the current token, and gives its span.
    fn take(&mut self) -> Result<Span, Fault> {
        let span = self.lexer.span.clone();
        self.lexer.advance().map(|()| span)
    }

    /// Steps over the current token if it is this one.
    fn eat(&mut self, token: Token) -> Result<bool, Fault> {
        Ok(self.at(token) && self.lexer.advance().map(|()| true)?)
    }

    /// From an offset to the end of the last token that was read.
    fn since(&self, start: usize) -> Span {
        start..self.lexer.previous_end.max(start)
    }

    fn node(&self, start: usize, kind: Kind) -> Node {
        let span = self.since(start);
        Node { kind, span }
    }

    /// A fault of the current token.
    fn fault(&self, cause: impl Into<String>) -> Fault {
        self.lexer.current().fault(cause)
    }

    fn here(&self, fault: Fault) -> Fault {
        fault.at(self.lexer.current())
    }

    fn locate(&self, fault: Fault, span: Span) -> Fault {
        fault.at(self.lexer.part(span))
    }

    fn spend(&mut self, steps: usize) -> Result<(), Fault> {
        self.budget.expand(steps).map_err(|fault| self.here(fault))
    }

    /// Counts operations that make the tree deeper without a bracket.
    fn chain(&mut self, operations: usize) -> Result<(), Fault> {
        self.chained += operations;
        if self.chained > MAX_NESTING {
            let fault = limits::past("colons and method calls in one ideal", MAX_NESTING);
            return Err(self.here(fault.help("`(I : J) : K` is `I : J*K`")));
        }
        Ok(())
    }
}
