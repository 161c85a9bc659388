//! Reads the variables and the order of Singular's `ring r = 0,(x,y,z),dp;`.

use super::{Ring, call, copy, items, local};
use crate::algebra::TermOrder;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::list;
use crate::problem::object::LocalRing;

impl Ring {
    pub(super) fn singular(&mut self, variables: Slice<'_>, order: Slice<'_>) -> Result<(), Fault> {
        self.name_variables(copy(variables))?;
        let mut blocks = items(list::inside(order).unwrap_or(order))?;
        // These order the components of modules.
        blocks.retain(|block| !matches!(block.text(), "c" | "C"));
        let is_alone = blocks.len() == 1;
        self.is_singular = true;
        let size = |block: &Slice<'_>| call(*block)?.1.text().parse::<u16>().ok().map(usize::from);
        let sizes: Option<usize> = blocks.iter().map(size).sum();
        for block in blocks {
            let (name, argument) =
                call(block).map_or((block.text(), None), |(name, inner)| (name, Some(inner)));
            match (name, argument) {
                // All three give the local ring at the origin.
                ("ds" | "Ds" | "ls", _) if is_alone => {
                    self.local = Some(LocalRing::Fractions);
                    argument.map(|size| self.set_rank(size)).transpose()?;
                }
                ("ds" | "Ds" | "ls" | "ws" | "Ws" | "rs" | "is", _) => return Err(local(block)),
                ("wp" | "Wp", Some(weights)) if is_alone => {
                    self.term_order = Some(if name == "wp" {
                        TermOrder::Grevlex
                    } else {
                        TermOrder::Glex
                    });
                    self.set_weights(copy(weights))?;
                }
                ("wp" | "Wp" | "a" | "M", _) => {
                    let fault =
                        block.fault("these weights may grade the ring, or only order its terms");
                    return Err(fault.help("write `dp` for the order, and give any degrees of the variables under `weights`"));
                }
                ("rp" | "ip" | "Ip", _) => self.other_order = Some(copy(order)),
                ("dp" | "Dp" | "lp", _) if !is_alone => self.other_order = Some(copy(order)),
                _ => {
                    self.set_order(block.locate(name))?;
                    argument.map(|size| self.set_rank(size)).transpose()?;
                }
            }
        }
        if let Some(total) = sizes.filter(|&total| !is_alone && total > 0) {
            self.rank = Some((total, order.place()));
        }
        Ok(())
    }
}
