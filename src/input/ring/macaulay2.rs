//! Reads the options of a ring of Macaulay2.

use super::{Ring, copy, items, joined, local, range, unknown_argument, written};
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::limits::MAX_VARIABLES;
use crate::input::list;

impl Ring {
    pub(super) fn macaulay2_option(
        &mut self,
        option: Slice<'_>,
        key: &str,
        value: Slice<'_>,
    ) -> Result<(), Fault> {
        let inner = list::inside(value).unwrap_or(value);
        let is_off = matches!(inner.text(), "" | "false");
        let other_ring = |cause: &str| {
            Err(option.fault(cause).help("this ring has another Hilbert function than the polynomial ring; compute it in Macaulay2"))
        };
        match key {
            "Degrees" => self.set_weights(degrees(value)?),
            "MonomialOrder" => self.macaulay2_order(value),
            "Weights" => self.weight_order(option),
            "Variables" if is_number(value.text()) => {
                let last = self.set_rank(value)? - 1;
                self.name_variables(written(&format!("p_0..p_{last}"), value))
            }
            "Variables" => self.name_variables(copy(inner)),
            // With one positive degree for each variable, these change nothing.
            "Heft" | "MonomialSize"
                if inner.text().parse::<u32>().is_ok_and(|number| number > 0) =>
            {
                Ok(())
            }
            "DegreeRank" if value.text() == "1" => Ok(()),
            "Global" if value.text() == "true" => Ok(()),
            "SkewCommutative" | "WeylAlgebra" | "Inverses" | "Local" if is_off => Ok(()),
            "Heft" | "DegreeRank" => Err(option
                .fault("multidegrees, and degrees that are not positive, are not implemented")
                .help("the degree of each variable must be one positive number")),
            "SkewCommutative" => {
                other_ring("exterior algebras, in which variables anticommute, are not implemented")
            }
            "WeylAlgebra" => other_ring("Weyl algebras are not implemented"),
            "Inverses" => other_ring("rings of Laurent polynomials are not implemented"),
            "Local" | "Global" => Err(local(option)),
            _ => Err(unknown_argument(option)),
        }
    }

    fn macaulay2_order(&mut self, order: Slice<'_>) -> Result<(), Fault> {
        let mut blocks = items(list::inside(order).unwrap_or(order))?;
        blocks.retain(|block| !matches!(block_name(*block), "Position" | "MonomialSize"));
        for &block in &blocks {
            match block_name(block) {
                "RevLex" | "GroupLex" | "GroupRevLex" => return Err(local(block)),
                name if blocks.len() == 1 && name == block.text() => self.set_order(block)?,
                "GRevLex" if blocks.len() == 1 && self.has_degrees_of(block) => {
                    self.set_order(block.part(.."GRevLex".len()))?
                }
                "" | "Lex" | "GLex" | "GRevLex" | "Eliminate" | "ProductOrder" | "Weights" => {
                    self.weight_order(order)?
                }
                _ => return Err(unknown_argument(block)),
            }
        }
        Ok(())
    }

    /// Whether a block such as `GRevLex => {3:1}` only repeats the degrees of the ring.
    fn has_degrees_of(&self, block: Slice<'_>) -> bool {
        let listed = block
            .split_once("=>")
            .and_then(|(_, list)| degrees(list).ok());
        listed
            .zip(self.weights.as_ref())
            .is_some_and(|(listed, own)| listed.text() == own.text())
    }

    /// The weights of an order do not grade the ring, and a negative one makes it local.
    pub(super) fn weight_order(&mut self, order: Slice<'_>) -> Result<(), Fault> {
        if order.text().contains('-') {
            return Err(local(order));
        }
        self.other_order = Some(copy(order));
        Ok(())
    }
}

fn block_name(block: Slice<'_>) -> &str {
    block
        .text()
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or_default()
}

/// Writes out `{1, 2:3}`, which is `{1, 3, 3}`, and `{1..3}`.
fn degrees(list: Slice<'_>) -> Result<Excerpt, Fault> {
    let bare = ["toList", "splice"]
        .iter()
        .find_map(|function| list.strip_prefix(function))
        .unwrap_or(list);
    let mut all = list.blank();
    let mut count = 0;
    for item in items(list::inside(bare).unwrap_or(bare))? {
        let item = list::inside(item)
            .filter(|_| item.text().starts_with('('))
            .filter(|inner| !inner.text().contains(','))
            .unwrap_or(item);
        let number = |text: Slice<'_>| {
            text.text()
                .parse()
                .ok()
                .filter(|&number: &usize| number <= MAX_VARIABLES)
        };
        let more = if let Some((times, degree)) = item.split_once(":")
            && let Some(times) = number(times)
            && degree.text().len() < 100
        {
            count += times;
            joined(&vec![degree; times], item)
        } else if let Some((first, last)) = item.split_once("..")
            && let Some((first, last)) = number(first).zip(number(last))
        {
            count += (first..=last).count();
            written(&itertools::join(first..=last, ","), item)
        } else {
            copy(item)
        };
        if count > MAX_VARIABLES {
            return Err(range::too_many().at(item));
        }
        all.push_at(if all.text().is_empty() { "{" } else { "," }, item);
        all.push_slice(more.all());
    }
    if !all.text().is_empty() {
        all.push_at(
            "}",
            list.part(list.text().len() - usize::from(list.text().ends_with('}'))..),
        );
    }
    Ok(all)
}
