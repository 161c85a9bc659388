//! Reads the arguments of Magma's `PolynomialRing`.

use super::{Ring, call, copy, items, joined, unknown_argument, unquoted, written};
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::list;

const ORDERS: [&str; 3] = ["lex", "glex", "grevlex"];
const OTHER_ORDERS: [&str; 6] = ["grevlexw", "elim", "invblock", "univ", "weight", "invlex"];

/// Whether the arguments after the field can only be Magma's: weights, or a rank and an order.
pub fn fits(arguments: &[Slice<'_>]) -> bool {
    match arguments {
        [weights] => list::inside(*weights)
            .is_some_and(|inner| inner.text().starts_with(|c: char| c.is_ascii_digit())),
        [rank, order, ..] => {
            is_number(rank.text())
                && ORDERS
                    .iter()
                    .chain(&OTHER_ORDERS)
                    .any(|&name| name == unquoted(*order).text())
        }
        [] => false,
    }
}

/// The names between the angle brackets. `P<[x]>` has `x[1]`, `x[2]` and so on, up to the rank.
pub fn generators(names: Slice<'_>, ring: Slice<'_>) -> Excerpt {
    let indexed = || {
        let stem = names.strip_prefix("[")?.strip_suffix("]")?.text();
        let size = *items(call(ring)?.1).ok()?.get(1)?;
        let rank = match list::inside(size) {
            Some(weights) => items(weights).ok()?.len(),
            None => size.text().parse().ok()?,
        };
        Some(written(&format!("{stem}[1]..{stem}[{rank}]"), names))
    };
    indexed().unwrap_or_else(|| copy(names))
}

impl Ring {
    pub(super) fn magma(&mut self, whole: Slice<'_>, arguments: &[Slice<'_>]) -> Result<(), Fault> {
        let Some((&size, order)) = arguments.split_first() else {
            self.rank = Some((1, whole.place()));
            return Ok(());
        };
        if list::inside(size).is_some() {
            self.set_weights(copy(size))?;
        } else {
            self.set_rank(size)?;
        }
        match order {
            [] => Ok(()),
            [name, ..] if OTHER_ORDERS.contains(&unquoted(*name).text()) => {
                self.weight_order(joined(order, whole).all())
            }
            [name] => self.set_order(*name),
            [_, extra, ..] => Err(unknown_argument(*extra)),
        }
    }
}
