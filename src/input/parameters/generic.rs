//! Numbers that stand in for letters while the ordinary readers find the form of a problem.
//!
//! An index gets a value that is larger than any typed one, so that dots have variables to stand for. An
//! exponent gets a code. Both are looked up afterwards, so nothing is inferred from their size.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::fill::{self, Bindings, Filling};
use super::slots::{Role, Slot};
use super::texts::Texts;
use crate::algebra::Exponent;
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::Slice;
use crate::input::keys::PROBLEM;
use crate::input::ring::{Variables, letters};
use crate::parameters::{Letter, Linear, Multivariate, NoFormula, Ring};
use crate::problem::Variable;
use crate::problem::family::Indexed;

/// Two codes add up to more than an exponent holds, and one leaves room for a typed exponent beside it.
const FIRST_CODE: i64 = 3_000_000_000;
const CODE_STEP: i64 = 1_000_000;
/// A larger number is no index.
const LARGEST_INDEX: i64 = 200;

pub const NOT_LINEAR: &str =
    "an exponent or an index is not linear in the parameters, with small coefficients";

pub struct Generic<'a> {
    given: &'a Bindings,
    free: &'a [String],
    /// The given values, and a large one for each free parameter.
    bindings: Vec<(String, i64)>,
    largest_index: i64,
    exponents: Vec<Linear>,
    indices: BTreeMap<i64, Linear>,
    pub obstacle: Option<NoFormula>,
}

impl<'a> Generic<'a> {
    pub fn new(texts: &Texts, given: &'a Bindings, free: &'a [String]) -> Self {
        let mut numbers = given.iter().map(|one| one.1).collect_vec();
        for piece in texts.pieces(&[]).into_iter().flat_map(|value| value.2) {
            numbers.extend(piece.number());
            numbers.extend(piece.slot.iter().flat_map(|slot| slot.arithmetic.numbers()));
        }
        let largest = |most| {
            numbers
                .iter()
                .copied()
                .filter(|&n| n <= most)
                .max()
                .unwrap_or(0)
        };
        let largest_index = largest(LARGEST_INDEX).max(9);
        let letters = texts.letters(&[]);
        // The ring has to hold whatever the ideal names.
        let sizes_ring = |key: &String| {
            let mut uses = letters
                .iter()
                .filter(|letter| letter.0 == *key && letter.2 != Role::Exponent);
            uses.next()
                .is_some_and(|first| [PROBLEM.ring, PROBLEM.variables].contains(&first.1))
        };
        let large = free.iter().zip(1..).map(|(key, i)| {
            let value = 2 * largest_index + i * (i + 6);
            (
                key.clone(),
                if sizes_ring(key) {
                    3 * value + 1
                } else {
                    value
                },
            )
        });
        Self {
            given,
            free,
            bindings: given.iter().cloned().chain(large).collect(),
            largest_index,
            exponents: Vec::new(),
            indices: BTreeMap::new(),
            obstacle: (largest(Exponent::MAX.into()) >= FIRST_CODE)
                .then(|| NoFormula(NOT_LINEAR.into())),
        }
    }

    pub fn given(&self) -> &'a Bindings {
        self.given
    }

    pub fn meaning(&self, key: &str) -> Option<Multivariate> {
        let free = self.free.iter().position(|free| free == key);
        let given = || Some(self.given.iter().find(|one| one.0 == key)?.1.into());
        free.map(|position| Letter::Parameter(position).into())
            .or_else(given)
    }

    pub fn fill(&mut self, slot: &Slot, text: Slice<'_>) -> Result<Filling, Fault> {
        if !slot
            .arithmetic
            .names()
            .any(|key| self.free.iter().any(|free| free == key))
        {
            return fill::bound(slot, text, self.given);
        }
        let linear = slot
            .arithmetic
            .value(&|key| self.meaning(key))
            .and_then(|value| value.as_linear());
        let number = match (linear, slot.role) {
            (Some(linear), Role::Exponent) if self.exponents.len() < 1000 => {
                let known = self.exponents.iter().position(|&known| known == linear);
                let position = known.unwrap_or(self.exponents.len());
                self.exponents.extend(known.is_none().then_some(linear));
                Some(FIRST_CODE + CODE_STEP * position as i64)
            }
            (Some(linear), Role::Index { .. }) => {
                let value = fill::bound(slot, text, &self.bindings)?
                    .and_then(|values| values[0].as_integer());
                value.filter(|&value| {
                    value > self.largest_index
                        && *self.indices.entry(value).or_insert(linear) == linear
                })
            }
            (Some(_), Role::Entry) => return Ok(None),
            _ => None,
        };
        if number.is_none() {
            self.obstacle = Some(NoFormula(NOT_LINEAR.into()));
        }
        Ok(number.map(|number| [number.into(), number.into()]))
    }

    /// What an exponent that has been read stands for.
    pub fn exponent(&self, read: Exponent) -> Option<Linear> {
        let linear = match i64::from(read) - FIRST_CODE {
            ..0 => i64::from(read).into(),
            code => *self.exponents.get((code / CODE_STEP) as usize)? + code % CODE_STEP,
        };
        linear.is_small().then_some(linear)
    }

    /// The ring, and the stem and the index of each variable whose index has a parameter.
    pub fn ring(&self, variables: &Variables) -> Result<(Ring, Indexed), NoFormula> {
        let split = |variable: usize| {
            let (stem, index) = variables
                .key(variable)
                .rsplit_once('_')
                .filter(|parts| is_number(parts.1))?;
            Some((stem, index.parse::<i64>().ok()?))
        };
        let follows = |&a: &usize, &b: &usize| matches!((split(a), split(b)), (Some(a), Some(b)) if a.0 == b.0 && b.1 - a.1 == 1);
        let index = |variable| match split(variable) {
            _ if self.indices.is_empty() => Some((variable as i64).into()),
            Some((_, value)) if value > self.largest_index => self.indices.get(&value).copied(),
            other => Some(other.map_or(0, |other| other.1).into()),
        };
        let (mut positions, mut blocks, mut indexed) = (Vec::new(), Vec::new(), BTreeMap::new());
        let mut before = Linear::default();
        for block in (0..variables.list.len()).collect_vec().chunk_by(follows) {
            let ends = block[0]..=block[block.len() - 1];
            let (Some(first), Some(last)) = (index(*ends.start()), index(*ends.end())) else {
                return NoFormula::since("the variables are not ranges with one rising index");
            };
            for &variable in block {
                positions.push(index(variable).map(|index| before + index - first));
                if let (Some((stem, _)), Some(index)) = (
                    split(variable),
                    index(variable).filter(|index| index.as_constant().is_none()),
                ) {
                    if stem.contains('_') {
                        return NoFormula::since(
                            "the variables are not ranges with one rising index",
                        );
                    }
                    let (name, tex) = (stem.into(), letters::typeset(stem));
                    indexed.insert(variable, (Variable { name, tex }, index));
                }
            }
            before = before + last - first + 1;
            blocks.push(ends);
        }
        Ok((Ring { positions, blocks }, indexed))
    }
}
