//! Puts numbers into the slots of a value.

use num_traits::Signed;

use super::dots::{self, Token};
use super::slots::{Piece, Role, Slot};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::limits::Budget;
use crate::parameters::Multivariate;

/// The values of parameters, each by its key.
pub type Bindings = [(String, i64)];

/// What goes into a slot, and what would if the parameters were large. `None` leaves it as it is.
pub type Filling = Option<[Multivariate; 2]>;

/// The value of a slot all of whose letters are bound.
pub fn bound(slot: &Slot, text: Slice<'_>, bindings: &Bindings) -> Result<Filling, Fault> {
    let find = |key: &str| bindings.iter().find(|one| one.0 == key).map(|one| one.1);
    if !slot.arithmetic.names().all(|key| find(key).is_some()) {
        return Ok(None);
    }
    let value = |more: i64| {
        slot.arithmetic
            .value(&|key| Some((find(key)? + more).into()))
    };
    let is_whole = |value: &Multivariate| slot.role == Role::Entry || value.as_integer().is_some();
    let Some(near) = value(0).filter(is_whole) else {
        let fault = text.fault(format!(
            "{} is not a whole number of a usable size",
            text.quoted()
        ));
        return Err(fault.help("give other values under `for`"));
    };
    Ok(Some([near.clone(), value(12).unwrap_or(near)]))
}

/// The text with its slots filled, and with the items that its dots stand for.
pub fn fill<'a>(
    text: Slice<'a>,
    pieces: &[Piece<'a>],
    budget: &mut Budget,
    mut filling: impl FnMut(&Slot, Slice<'a>) -> Result<Filling, Fault>,
) -> Result<Excerpt, Fault> {
    let mut tokens = Vec::new();
    for (position, piece) in pieces.iter().enumerate() {
        let filled = piece
            .slot
            .as_ref()
            .map(|slot| Ok::<_, Fault>(filling(slot, piece.text)?.map(|values| (slot, values))));
        let Some((slot, [near, far])) = filled.transpose()?.flatten() else {
            tokens.push(Token::typed(piece.text, piece.number()));
            continue;
        };
        let number = near.as_number().unwrap_or_default();
        let (open, close) = match slot.role {
            Role::Coefficient => coefficient_marks(
                &pieces[..position],
                &pieces[position..],
                number.is_negative(),
            )?,
            _ => slot.marks,
        };
        let numbers = near
            .as_integer()
            .map(|near| [near, far.as_integer().unwrap_or(near)]);
        let parts = [
            (open.into(), None),
            (number.to_string(), numbers),
            (close.into(), None),
        ];
        let parts = parts
            .into_iter()
            .filter(|part: &(String, _)| !part.0.is_empty());
        tokens.extend(parts.map(|(words, numbers)| Token::written(words, numbers, piece.text)));
    }
    budget.expand(tokens.len())?;
    let mut excerpt = text.blank();
    for token in dots::expand(tokens, budget)? {
        token.write(&mut excerpt);
    }
    Ok(excerpt)
}

/// What keeps a number apart from its neighbours in a product. `from` starts with its slot.
fn coefficient_marks(
    before: &[Piece],
    from: &[Piece],
    is_negative: bool,
) -> Result<(&'static str, &'static str), Fault> {
    if let [.., caret, digits] = before
        && ["^", "**"].contains(&caret.text.text())
        && (digits.number().is_some() || digits.slot.is_some())
    {
        let fault = from[0].text.fault(
            "this parameter is ambiguous: it may belong to the exponent or be a coefficient",
        );
        return Err(fault.help(
            "put braces around the exponent, as in `x^{2a}`, or `*` before the coefficient",
        ));
    }
    let is_blank = |piece: &&Piece| piece.text.text().trim().is_empty();
    let previous = before
        .iter()
        .rfind(|piece| !is_blank(piece))
        .map_or("", |piece| piece.text.text());
    let follows_factor = previous.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c))
        && !["\\cdot", "\\times", "\\langle", "\\frac"].contains(&previous);
    let is_before_number = from[1..]
        .iter()
        .find(|piece| !is_blank(piece))
        .is_some_and(|next| next.number().is_some());
    Ok(match (follows_factor, is_negative || is_before_number) {
        (_, true) => (if follows_factor { "*(" } else { "(" }, ")"),
        (true, false) => ("*", ""),
        (false, false) => ("", ""),
    })
}
