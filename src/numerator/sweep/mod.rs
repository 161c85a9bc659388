//! Takes the variables out one at a time, and merges the ideals that come out alike.
//!
//! Let `I_e` be the slice of `I` at `x^e`: the monomials `m` without `x` for which `x^e m` is in `I`.
//! If the slices change at the exponents `0 = a < b < ... < z`, then
//!
//! ```text
//! K(I) = (t^a - t^b) K(I_a) + (t^b - t^c) K(I_b) + ... + t^z K(I_z).
//! ```
//!
//! So the numerator is always a sum of `factor * K(ideal)` over a layer of ideals in the variables
//! that are left. All take the same variable next, which makes many of their slices equal.

mod coefficient;
mod factors;
mod ideals;
mod multiples;
mod slicing;
mod table;

use super::bits;
use super::meter::Meter;
use super::race::Runner;
use super::ranked::{Power, Ranked};
use crate::algebra::{Degree, Numerator, Stopped};
use factors::Factors;
use ideals::Ideals;
use slicing::{Slices, Slicing};

pub struct Sweep<'a> {
    ideal: &'a Ranked,
    /// The generators, sorted.
    generators: Vec<&'a [Power]>,
    /// One layer, unless memory is short: then a part of each is finished before the next part.
    layers: Vec<Layer<'a>>,
    memory: usize,
    sum: Numerator,
}

struct Layer<'a> {
    /// How many variables are left. The last of them goes next.
    variables: usize,
    /// What is left of the generators, sorted. Those that have none of the variables so far, nor the
    /// next one, belong to every ideal and are not listed.
    list: Vec<&'a [Power]>,
    ideals: Ideals,
    /// About how many of them an ideal has.
    members: usize,
    factors: Factors,
    next: Place,
}

/// One slice of one ideal of a layer.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    ideal: usize,
    low: Degree,
}

/// A low guess at the work of a sweep: its first layers hold most of the generators.
pub fn first_outlook(ideal: &Ranked) -> u64 {
    let (generators, powers) = (ideal.generator_count() as u64, ideal.power_count() as u64);
    let slices = powers / ideal.variable_count() as u64;
    ideal.length() as u64 * 100 + slices * slices * generators / 4
}

impl<'a> Sweep<'a> {
    /// Takes the variables from the last to the first, in about `memory` bytes.
    pub fn new(ideal: &'a Ranked, memory: usize) -> Self {
        let mut generators: Vec<_> = ideal.generators().collect();
        generators.sort_unstable();
        let mut sweep = Self {
            ideal,
            generators,
            layers: Vec::new(),
            memory,
            sum: Numerator::zero(),
        };
        let list = sweep.joining(ideal.variable_count()).to_vec();
        let mut all = vec![0; bits::width(list.len())];
        (0..list.len()).for_each(|position| bits::insert(&mut all, position));
        sweep.layers.push(Layer {
            variables: ideal.variable_count(),
            members: list.len(),
            list,
            ideals: Ideals::one(all),
            factors: Factors::one(),
            next: Place::default(),
        });
        sweep
    }

    /// The generators that begin with the last of so many variables.
    fn joining(&self, variables: usize) -> &[&'a [Power]] {
        let first = |generator: &[Power]| self.ideal.variable(generator[0]) + 1;
        let start = self.generators.partition_point(|g| first(g) < variables);
        let end = self.generators.partition_point(|g| first(g) <= variables);
        &self.generators[start..end]
    }

    /// The bytes that a new layer may take. There are always some, so that the sweep moves on.
    fn room(&self) -> usize {
        let free = self
            .memory
            .saturating_sub(self.layers.iter().map(Layer::bytes).sum());
        (free / 4).max(self.memory / 8 / self.ideal.variable_count())
    }

    /// Slices as much of `layer` as there is room for, and keeps the rest for later.
    fn descend(
        &mut self,
        mut layer: Layer<'a>,
        room: usize,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let variables = layer.variables - 1;
        let slicing = Slicing::new(self.ideal, &layer, self.joining(variables));
        let mut cut = slicing.run(self.ideal, &layer, room, meter)?;
        let mut plan = layer.factors.plan(&cut.slices, cut.ideals.count());
        while plan.bytes > room && cut.slices.len() > 1 {
            cut.halve();
            plan = layer.factors.plan(&cut.slices, cut.ideals.count());
        }
        let Slices {
            mut slices,
            ideals,
            rest,
        } = cut;
        let factors = layer.factors.carry(&mut slices, plan, meter)?;
        if let Some(next) = rest {
            self.layers.push(Layer { next, ..layer });
        }
        if variables == 0 && !slices.is_empty() {
            self.sum = &self.sum + &factors.first();
        } else if !slices.is_empty() {
            self.layers.push(Layer {
                variables,
                list: slicing.list,
                members: ideals.typical_size(),
                ideals,
                factors,
                next: Place::default(),
            });
        }
        Ok(())
    }
}

impl Runner for Sweep<'_> {
    /// The next layer, a few times over: the layers after it are seldom much cheaper.
    fn outlook(&self) -> u64 {
        let Some(layer) = self.layers.last() else {
            return 0;
        };
        let (ideals, width) = (layer.waiting(), layer.ideals.width());
        let slices = layer
            .members
            .min(self.ideal.powers_of(layer.variables - 1).len())
            + 1;
        let slice = slicing::SLICE + 3 * width + layer.factors.cost() / layer.ideals.count();
        let each = slices * slice + layer.members * (4 + width / 2);
        let list = layer.list.len() as u64 * (slicing::MONOMIAL + width) as u64;
        (ideals as u64 * each as u64 + list) * layer.variables.min(4) as u64
    }

    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Numerator>, Stopped> {
        let room = self.room();
        if let Some(layer) = self.layers.pop() {
            self.descend(layer, room, meter)?;
        }
        Ok(self
            .layers
            .is_empty()
            .then(|| std::mem::take(&mut self.sum)))
    }
}

impl Layer<'_> {
    fn waiting(&self) -> usize {
        self.ideals.count() - self.next.ideal
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.list[..]) + self.ideals.bytes() + self.factors.bytes()
    }
}
