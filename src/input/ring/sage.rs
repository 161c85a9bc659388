//! Reads Sage's `PolynomialRing`, and the ring as Sage prints it.

use itertools::Itertools;

use super::{Ring, call, copy, items, joined, local, unknown_argument, unquoted, written};
use crate::algebra::TermOrder;
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::Slice;
use crate::input::list;

impl Ring {
    pub(super) fn printed_by_sage<'a>(
        &mut self,
        text: Slice<'a>,
    ) -> Result<Option<Slice<'a>>, Fault> {
        let rest = ["Multivariate", "Univariate"]
            .iter()
            .find_map(|kind| text.strip_prefix(kind)?.strip_prefix("Polynomial Ring in"));
        let Some((variables, field)) = rest.and_then(|rest| rest.split_once(" over ")) else {
            return Ok(None);
        };
        self.name_variables(copy(variables))?;
        Ok(Some(field))
    }

    pub(super) fn sage(&mut self, arguments: &[Slice<'_>]) -> Result<(), Fault> {
        let (mut rank, mut names) = (None, Vec::new());
        // The commas of a string have split it, so a name may follow `names='x`, but no other key.
        let mut takes_names = true;
        for &argument in arguments {
            let (key, value) = argument
                .split_once("=")
                .map_or(("", argument), |(key, value)| (key.text(), value));
            takes_names = matches!(key, "names" | "name") || takes_names && key.is_empty();
            match key {
                "" | "n" if is_number(value.text()) => rank = Some(self.set_rank(value)?),
                _ if takes_names => names.extend(
                    items(list::inside(value).unwrap_or(value))?
                        .into_iter()
                        .map(unquoted),
                ),
                "order" => self.sage_order(value)?,
                // These choose how Sage stores polynomials.
                "sparse" | "implementation" => {}
                _ => return Err(unknown_argument(argument)),
            }
        }
        match (rank, &names[..]) {
            (_, []) => Ok(()),
            (Some(rank @ 2..), &[one]) if !one.text().contains(' ') => {
                // With as many letters as variables, as in `'xyz'`, each is one.
                let stem = one.text();
                let all = match stem.len() == rank && stem.bytes().all(|b| b.is_ascii_alphabetic())
                {
                    true => stem.chars().join(","),
                    false => (0..rank)
                        .map(|index| format!("{}{index}", &stem[..stem.floor_char_boundary(200)]))
                        .join(","),
                };
                self.name_variables(written(&all, one))
            }
            (_, &[first, ..]) => self.name_variables(joined(&names, first)),
        }
    }

    fn sage_order(&mut self, order: Slice<'_>) -> Result<(), Fault> {
        if order.text().contains("neg") {
            return Err(local(order));
        }
        let arguments = match call(order) {
            Some(("TermOrder", arguments)) => items(arguments)?,
            _ => vec![order],
        };
        let name = arguments.first().map_or(order, |&name| unquoted(name));
        match (name.text(), &arguments[..]) {
            ("wdegrevlex" | "wdeglex", &[_, weights]) => {
                let is_reverse = name.text() == "wdegrevlex";
                self.term_order = Some(if is_reverse {
                    TermOrder::Grevlex
                } else {
                    TermOrder::Glex
                });
                self.set_weights(copy(weights))
            }
            ("invlex", [_]) => self.weight_order(order),
            (_, [_]) => self.set_order(name),
            (_, &[_, rank]) => self
                .set_order(name)
                .and_then(|()| self.set_rank(rank).map(drop)),
            _ => Err(unknown_argument(order)),
        }
    }
}
