//! The values of a problem in which parameters may stand.

use std::rc::Rc;

use itertools::Itertools;

use super::fill::{self, Bindings, Filling};
use super::slots::{self, Kind, Piece, Role, Slot, Vocabulary};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::fields::{Fields, Layers};
use crate::input::keys::{Key, PROBLEM};
use crate::input::limits::Budget;
use crate::input::yaml::Value;

/// Longer values are left as they are: a list of generators may have millions of bytes, and no letter.
const LONGEST: usize = 100_000;

const KEYS: [(Key, Kind); 14] = [
    (PROBLEM.ring, Kind::Algebra),
    (PROBLEM.variables, Kind::Algebra),
    (PROBLEM.order, Kind::Algebra),
    (PROBLEM.field, Kind::Algebra),
    (PROBLEM.ideal, Kind::Algebra),
    (PROBLEM.subring, Kind::Algebra),
    (PROBLEM.regular_sequence, Kind::Numbers),
    (PROBLEM.points, Kind::Numbers),
    (PROBLEM.multiplicities, Kind::Numbers),
    (PROBLEM.weights, Kind::Numbers),
    (PROBLEM.degrees, Kind::Numbers),
    (PROBLEM.find, Kind::Numbers),
    (PROBLEM.edges, Kind::Vertices),
    (PROBLEM.complex, Kind::Vertices),
];

pub struct Texts<'a> {
    pub layers: Layers<'a>,
    values: Vec<(Key, Kind, Excerpt)>,
    declared: String,
}

/// The keys of a problem and of its sheet, with numbers in place of letters.
pub struct Filled([Fields; 2]);

impl Filled {
    pub fn layers(&self) -> Layers<'_> {
        let [own, defaults] = &self.0;
        Layers { own, defaults }
    }
}

impl<'a> Texts<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        let read = |(key, kind)| {
            let value = layers
                .value(key)
                .filter(|value| value.raw().len() <= LONGEST)?;
            Some((key, kind, value.mathematics().ok()?))
        };
        let values = KEYS.into_iter().filter_map(read).collect_vec();
        let declaring = values
            .iter()
            .filter(|value| [PROBLEM.ring, PROBLEM.variables].contains(&value.0));
        let declared = declaring.map(|value| value.2.text()).join(" ");
        Self {
            layers,
            values,
            declared,
        }
    }

    /// The pieces of each value. In `regular_sequence` any letter is a parameter, and elsewhere those of `known`.
    pub fn pieces(&self, known: &[&str]) -> Vec<(Key, Slice<'_>, Vec<Piece<'_>>)> {
        let values = self.values.iter().map(|(key, kind, text)| {
            let vocabulary = Vocabulary {
                declared: &self.declared,
                is_parameter: &|name| *key == PROBLEM.regular_sequence || known.contains(&name),
            };
            (
                *key,
                text.all(),
                slots::pieces(text.all(), *kind, vocabulary),
            )
        });
        values.collect()
    }

    /// Each letter of a slot, with its key, its role and its place.
    pub fn letters(&self, known: &[&str]) -> Vec<(String, Key, Role, Slice<'_>)> {
        let mut letters = Vec::new();
        for (key, _, pieces) in self.pieces(known) {
            for Piece { text, slot } in pieces {
                letters.extend(slot.iter().flat_map(|slot| {
                    slot.arithmetic
                        .names()
                        .map(|name| (name.into(), key, slot.role, text))
                }));
            }
        }
        letters
    }

    pub fn bound(&self, bindings: &Bindings, budget: &mut Budget) -> Result<Filled, Fault> {
        let known = bindings.iter().map(|one| one.0.as_str()).collect_vec();
        self.filled(&known, budget, |slot, text| {
            fill::bound(slot, text, bindings)
        })
    }

    pub fn filled(
        &self,
        known: &[&str],
        budget: &mut Budget,
        mut filling: impl FnMut(&Slot, Slice<'_>) -> Result<Filling, Fault>,
    ) -> Result<Filled, Fault> {
        let mut all = [self.layers.own.clone(), self.layers.defaults.clone()];
        for (key, text, pieces) in self.pieces(known) {
            let filled = Rc::new(fill::fill(text, &pieces, budget, &mut filling)?);
            let holder = usize::from(self.layers.own.entry(key).is_none());
            all[holder].replace(key, |value| Value::filled(value, filled));
        }
        Ok(Filled(all))
    }
}
