//! Lists of generators, and operations on ideals.

use super::Evaluator;
use super::operand::{List, Operand, Value};
use crate::algebra::Operation;
use crate::error::Fault;
use crate::input::excerpt::shortened;
use crate::input::ideal::lexer::Lexer;
use crate::input::ideal::syntax::{Kind, Node, Span};
use crate::input::ideal::token::Token;
use crate::input::limits::{self, MAX_GENERATORS};
use crate::problem::Expression;

impl Evaluator<'_> {
    /// `x^2, x + y`. With operations among its items, as in `(x, y)^2, z`, it is their sum.
    pub fn list(&mut self, items: Vec<Node>, span: Span) -> Result<Operand, Fault> {
        let (mut list, mut ideals) = (List::default(), Vec::new());
        for item in items {
            let end = item.span.end;
            if let Kind::Dots(dots, last) = item.kind {
                let monomials = self.range(list.last_powers(), dots, *last)?;
                list.monomials.extend(monomials);
            } else {
                let item = self.operand(item)?;
                match item.value {
                    Value::Polynomial(sum) => list.push(*sum, item.span),
                    Value::Ideal(_) => ideals.push(item),
                    _ => list.append(self.list_of(item, false)?),
                }
            }
            self.check_length(&list, end)?;
        }
        if !list.monomials.is_empty() || ideals.is_empty() {
            ideals.push(Operand::new(list, span.clone()));
        }
        match ideals.len() {
            1 => Ok(ideals.swap_remove(0)),
            _ => self.joined(ideals, span),
        }
    }

    /// `<x + y>` or `ideal(x + y)`: an ideal, whatever stands inside.
    pub fn generated(&mut self, inner: Node, span: Span) -> Result<Operand, Fault> {
        let mut operand = self.operand(inner)?;
        operand.span = span.clone();
        if operand.value.is_ideal() {
            return Ok(operand);
        }
        Ok(Operand::new(self.list_of(operand, false)?, span))
    }

    /// Macaulay2's `monomialIdeal` takes the initial ideal of polynomials, which few expect.
    pub fn monomial_ideal(&mut self, inner: Node, span: Span) -> Result<Operand, Fault> {
        let operand = self.generated(inner, span)?;
        if let Value::List(list) = &operand.value
            && let Some(polynomial) = list.polynomial()
        {
            let fault = self.fault(
                polynomial,
                "`monomialIdeal` takes monomials, and this generator has several terms",
            );
            return Err(fault.help("write `ideal(...)` for the ideal of these polynomials, or list the leading monomials that you mean"));
        }
        Ok(operand)
    }

    /// The differences of neighbouring sides.
    pub fn equation(&mut self, sides: Vec<Node>) -> Result<List, Fault> {
        let (mut list, mut previous) = (List::default(), None);
        for side in sides {
            let side = self.operand(side)?;
            let span = side.span.clone();
            let right = self.polynomial(side)?;
            if let Some((left, start)) = previous.replace((right.clone(), span.start)) {
                let mut right = right;
                self.arithmetic.negate(&mut right);
                list.push(self.arithmetic.add(vec![left, right])?, start..span.end);
            }
        }
        Ok(list)
    }

    /// `I \cap J \cap K`, or `I : J : K`. Print and computer algebra systems do not agree on which
    /// of `+`, `∩` and `:` binds first, so they must not be mixed.
    pub fn chain(
        &mut self,
        nodes: Vec<Node>,
        operators: &[(Token, Span)],
        span: Span,
    ) -> Result<Operand, Fault> {
        let operator = operators[0].0;
        let mut operands: Vec<Operand> = Vec::new();
        for node in nodes {
            let (is_sum, end) = (matches!(node.kind, Kind::Sum { .. }), node.span.end);
            let operand = self.operand(node)?;
            let adds_ideals =
                is_sum && !matches!(operand.value, Value::Monomial(_) | Value::Polynomial(_));
            let next = operators.get(operands.len());
            operands.push(operand);
            let (pair, end) = match next {
                Some((next, at)) if adds_ideals => ([Token::Plus, *next], at.end),
                Some((next, at)) if *next != operator => ([operator, *next], at.end),
                None if adds_ideals => ([operator, Token::Plus], end),
                _ => continue,
            };
            return Err(self.locate(mixed(pair), operands[0].span.start..end));
        }
        let span = operands[0].span.start..span.end;
        if operator == Token::Cap {
            return self.operation(Operation::Intersection, operands, span);
        }
        let first = operands.remove(0);
        operands.into_iter().try_fold(first, |ideal, by| {
            self.operation(Operation::Colon, vec![ideal, by], span.clone())
        })
    }

    /// `(x, y) + (z) + w`.
    pub fn sum_of_ideals(
        &mut self,
        operands: Vec<Operand>,
        minus: Option<Span>,
        span: Span,
    ) -> Result<Operand, Fault> {
        if let Some(minus) = minus {
            let help = "write `+` for a sum of ideals, or put the polynomial among the generators";
            return Err(self.fault(minus, "ideals cannot be subtracted").help(help));
        }
        let mut loose = operands
            .iter()
            .filter(|operand| !operand.bracketed && !operand.value.is_ideal());
        if let (Some(one), Some(other)) = (loose.next(), loose.next()) {
            let [f, g] =
                [one, other].map(|operand| shortened(self.text.part(operand.span.clone()).text()));
            let cause = format!(
                "this sum is ambiguous: it may add the ideal `({f}, {g})` or the ideal `({f} + {g})`"
            );
            let fault = self.fault(span, cause);
            return Err(fault.help("put brackets around the generators"));
        }
        self.joined(operands, span)
    }

    /// The sum of ideals. With polynomials among them, it is the list of all their generators.
    fn joined(&mut self, operands: Vec<Operand>, span: Span) -> Result<Operand, Fault> {
        let has_polynomials = operands.iter().any(|operand| match &operand.value {
            Value::Polynomial(sum) => sum.terms.len() > 1,
            Value::List(list) => list.polynomial().is_some(),
            _ => false,
        });
        if !has_polynomials {
            return self.operation(Operation::Sum, operands, span);
        }
        let mut list = List::default();
        for operand in operands {
            list.append(self.list_of(operand, true)?);
            self.check_length(&list, span.end)?;
        }
        Ok(Operand::new(list, span))
    }

    /// Records an operation on monomial ideals, without doing it.
    pub fn operation(
        &mut self,
        operation: Operation,
        operands: Vec<Operand>,
        span: Span,
    ) -> Result<Operand, Fault> {
        let name = match operation {
            Operation::Sum => "a sum",
            Operation::Product => "a product of ideals",
            Operation::Intersection => "an intersection",
            Operation::Power(_) => "a power of an ideal",
            Operation::Colon => "a colon",
        };
        let operands = operands
            .into_iter()
            .map(|operand| self.ideal(operand, name));
        let expression = Expression::Applied {
            operation,
            operands: operands.collect::<Result<_, _>>()?,
            place: self.text.part(span.clone()).place(),
        };
        Ok(Operand::new(Value::Ideal(Box::new(expression)), span))
    }

    /// The fault points at the token after the offset `end`, where the list should have ended.
    fn check_length(&self, list: &List, end: usize) -> Result<(), Fault> {
        if list.monomials.len() <= MAX_GENERATORS {
            return Ok(());
        }
        let mut lexer = Lexer::new(self.text, self.variables);
        lexer.skip(end)?;
        Err(self.locate(limits::too_many_generators(), lexer.span))
    }
}

fn mixed(operators: [Token; 2]) -> Fault {
    let [first, second] = operators.map(|operator| match operator {
        Token::Cap => "∩",
        Token::Colon => ":",
        _ => "+",
    });
    Fault::new(format!(
        "`I {first} J {second} K` is ambiguous: it may be `(I {first} J) {second} K` or `I {first} (J {second} K)`"
    ))
    .help("put brackets around the operation that comes first")
}
