//! Reads the arguments of OSCAR's `polynomial_ring` and `graded_polynomial_ring`.

use super::{Ring, copy, items, joined, local, unknown_argument, unquoted, written};
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::Slice;
use crate::input::list;

impl Ring {
    pub(super) fn oscar(&mut self, arguments: &[Slice<'_>], is_graded: bool) -> Result<(), Fault> {
        let mut plain = Vec::new();
        for &argument in arguments {
            let named = argument
                .split_once("=")
                .filter(|_| !argument.text().contains("=>"));
            match named.map(|(key, value)| (key.text(), value)) {
                None => plain.push(argument),
                Some(("weights", weights)) if is_graded => self.set_weights(copy(weights))?,
                Some(("internal_ordering" | "ordering", order)) if order.text().contains("neg") => {
                    return Err(local(order));
                }
                Some(("internal_ordering" | "ordering", order)) => self.set_order(order)?,
                Some(("cached", _)) => {}
                Some(_) => return Err(unknown_argument(argument)),
            }
        }
        if let [_, .., weights] = plain[..]
            && is_graded
            && list::inside(weights).is_some()
        {
            self.set_weights(copy(weights))?;
            plain.pop();
        }
        let names = match plain[..] {
            [] => return Ok(()),
            [rank] | [rank, _] if is_number(rank.text()) => {
                let stem = plain.get(1).map_or("x", |&stem| unquoted(stem).text());
                written(&format!("{stem}1..{stem}{}", self.set_rank(rank)?), rank)
            }
            [family] if let Some((stem, range)) = family.split_once("=>") => {
                let range = list::inside(range).unwrap_or(range).text();
                let Some((first, last)) = range
                    .split_once(':')
                    .filter(|(first, last)| is_number(first) && is_number(last))
                else {
                    return Err(family
                        .fault("only one range of indices can be read here")
                        .help("list the variables, as in `[:x, :y, :z]`"));
                };
                let stem = unquoted(stem).text();
                let name = |index: &str| match stem.contains('#') {
                    true => stem.replace('#', index),
                    false => format!("{stem}[{index}]"),
                };
                written(&format!("{}..{}", name(first), name(last)), family)
            }
            [names] => {
                let each = items(list::inside(names).unwrap_or(names))?;
                joined(&each.into_iter().map(unquoted).collect::<Vec<_>>(), names)
            }
            [_, extra, ..] => return Err(unknown_argument(extra)),
        };
        self.name_variables(names)
    }
}
