//! Tells coordinates, as in `(s^2 : st : t^2)` and `[1:0:0]`, from a colon of ideals.

use super::syntax::{Kind, Node};
use super::token::Bracket;
use crate::error::Fault;
use crate::input::excerpt::Slice;

/// Refuses operands between colons if they may be coordinates. All points written so come by here.
pub fn check(operands: &[Node], typed: Slice<'_>, in_brackets: bool) -> Result<(), Fault> {
    let is_point = operands
        .iter()
        .all(|operand| matches!(operand.kind, Kind::Number));
    if !(in_brackets || is_point || operands.len() > 2) || !operands.iter().all(is_polynomial) {
        return Ok(());
    }
    // Two monomials are a colon far more often than a map to the line.
    let is_monomial = |operand: &Node| matches!(operand.kind, Kind::Monomial(..));
    if operands.len() == 2 && operands.iter().all(is_monomial) {
        let colon = "is read as a colon of ideals, and not as coordinates";
        typed.place().warn(format!("{} {colon}", typed.quoted()));
        return Ok(());
    }
    let cause = format!(
        "{} is ambiguous: it looks like the coordinates of a point or a map, which are not implemented",
        typed.quoted()
    );
    Err(typed.fault(cause).help(
        "give the generators of the ideal of the points or of the image; for a colon, put brackets around each ideal, as in `(x^2, x*y) : (x)`",
    ))
}

/// `(x)` is not one, since beside a colon it is an ideal.
fn is_polynomial(node: &Node) -> bool {
    match &node.kind {
        Kind::Monomial(..) | Kind::Number | Kind::Ratio(_) | Kind::Fraction(..) => true,
        Kind::Power(base, _) => is_polynomial(base),
        Kind::Product(_, factors) => factors.iter().all(|factor| is_polynomial(&factor.1)),
        Kind::Sum { terms, .. } => terms.iter().all(is_polynomial),
        Kind::Bracket(Bracket::Round, inner) => {
            !matches!(inner.kind, Kind::Monomial(..) | Kind::Number) && is_polynomial(inner)
        }
        _ => false,
    }
}
