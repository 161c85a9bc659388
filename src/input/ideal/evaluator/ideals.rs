//! Lists of generators, and operations on ideals.

use super::Evaluator;
use super::operand::{List, Operand, Value};
use crate::algebra::Operation;
use crate::error::Fault;
use crate::groebner::construction::Construction;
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
                    Value::Ideal(_) | Value::Construction(_) => ideals.push(item),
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
        if let Value::Construction(_) = operand.value {
            let fault = self.fault(
                operand.span,
                "`monomialIdeal` takes monomials, and this ideal is made from polynomials",
            );
            return Err(fault.help("leave out `monomialIdeal`"));
        } else if let Value::List(list) = &operand.value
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
        let mut divisions = Vec::new();
        for node in nodes {
            let (node, division) = match node.kind {
                Kind::Infinite(base) if operator == Token::Colon && !operands.is_empty() => {
                    (*base, Operation::Saturation)
                }
                _ => (node, Operation::Colon),
            };
            divisions.push(division);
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
        operands
            .into_iter()
            .zip(&divisions[1..])
            .try_fold(first, |ideal, (by, &division)| {
                self.operation(division, vec![ideal, by], span.clone())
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
        let has = |found: fn(&Value) -> bool| operands.iter().any(|operand| found(&operand.value));
        if !has(Value::has_polynomials) || has(|value| matches!(value, Value::Construction(_))) {
            return self.operation(Operation::Sum, operands, span);
        }
        let mut list = List::default();
        for operand in operands {
            list.append(self.list_of(operand, true)?);
            self.check_length(&list, span.end)?;
        }
        Ok(Operand::new(list, span))
    }

    /// Records an operation, without doing it.
    pub fn operation(
        &mut self,
        operation: Operation,
        operands: Vec<Operand>,
        span: Span,
    ) -> Result<Operand, Fault> {
        if operands
            .iter()
            .any(|operand| operand.value.has_polynomials())
        {
            let operands = operands
                .into_iter()
                .map(|operand| self.construction(operand));
            let operands = operands.collect::<Result<_, _>>()?;
            let construction = Box::new(Construction::Applied {
                operation,
                operands,
            });
            return Ok(Operand::new(Value::Construction(construction), span));
        }
        let operands = operands.into_iter().map(|operand| self.ideal(operand));
        let expression = Expression::Applied {
            operation,
            operands: operands.collect::<Result<_, _>>()?,
            place: self.text.part(span.clone()).place(),
        };
        Ok(Operand::new(Value::Ideal(Box::new(expression)), span))
    }

    pub fn minors(&mut self, size: usize, matrix: Vec<Vec<Node>>) -> Result<Value, Fault> {
        let mut entry = |node| {
            let operand = self.operand(node)?;
            if operand.value.is_ideal() {
                let fault = self.fault(
                    operand.span,
                    "an entry of a matrix is a polynomial, not an ideal",
                );
                return Err(fault.help("give one polynomial for each entry"));
            }
            let sum = self.polynomial(operand)?;
            self.arithmetic.settle(&sum)?;
            Ok(sum.into_polynomial())
        };
        let rows = matrix
            .into_iter()
            .map(|row| row.into_iter().map(&mut entry).collect());
        let rows = rows.collect::<Result<_, Fault>>()?;
        Ok(Value::Construction(Box::new(Construction::Minors {
            size,
            rows,
        })))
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
