//! Tells coordinates, as in `(s^2 : st : t^2)` and `[1:0:0]`, from a colon of ideals.

use super::exponent;
use super::syntax::{Kind, Node};
use super::token::Bracket;
use crate::error::Fault;
use crate::input::excerpt::Slice;

/// Refuses operands between colons if they may be coordinates.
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
    Err(refusal(
        typed,
        "for a colon, put brackets around each ideal, as in `(x^2, x*y) : (x)`",
    ))
}

/// In a zero set or a space, `(1, 0, 0)` is a point and no exponent vector.
pub fn refuse_tuples(text: Slice<'_>) -> Result<(), Fault> {
    for (at, _) in text.text().match_indices(['(', '[']) {
        let before = text.text()[..at].trim_end_matches("\\left");
        if !before.ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && let Some(numbers) = exponent::numbers_in_bracket(text.part(at + 1..))
            && exponent::entries(numbers).nth(1).is_some()
        {
            let point = text.part(at..at + numbers.text().len() + 2);
            return Err(refusal(
                point,
                "exponent vectors stand in a plain list, as in `[[2, 1], [0, 3]]`",
            ));
        }
    }
    Ok(())
}

fn refusal(typed: Slice<'_>, otherwise: &str) -> Fault {
    let cause = format!(
        "{} is ambiguous: it looks like the coordinates of a point or a map",
        typed.quoted()
    );
    typed.fault(cause).help(format!(
        "list points alone under `points`, or give the generators of the ideal; {otherwise}"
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
