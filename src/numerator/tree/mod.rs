//! Splits the ideal again and again, and counts the terms of the numerator one by one.
//!
//! For a monomial `b` and an ideal `I`, write `N(b, I) = t^deg(b) K(I : b)`. It depends only on the
//! minimal lcms of `b` with the generators of `I`. For any multiple `p` of `b`,
//!
//! ```text
//! N(b, I) = N(b, I + <p>) + N(p, I).
//! ```
//!
//! A long list is halved by a power `p` of a variable, as in Bigatti's algorithm. From a short one a
//! generator `p` is taken out, by the same rule read backwards.

mod forecast;
mod grading;
mod pivot;
mod splits;
mod tally;
mod team;

use itertools::Itertools;

use super::meter::Meter;
use super::race::Runner;
use super::ranked::Ranked;
use crate::algebra::packed::{Row, RowJob};
use crate::algebra::{Numerator, Stopped};
use grading::Grading;
use tally::Tally;

/// The work of one advance.
const STRIDE: u64 = 100_000;

/// When a tree changes its ways.
#[derive(Clone, Copy)]
pub struct Sizes {
    /// The most generators for inclusion and exclusion.
    pub tiny: usize,
    /// The most for taking one out.
    pub short: usize,
    /// The work before other threads join in.
    pub alone: u64,
    /// The work before it foretells the rest, which only a race needs.
    pub blind: u64,
}

impl Sizes {
    pub const TUNED: Self = Self {
        tiny: 6,
        short: 128,
        alone: 2_000_000,
        blind: u64::MAX,
    };
}

struct Tree<R> {
    variables: usize,
    sizes: Sizes,
    memory: usize,
    tasks: Vec<Task<R>>,
    /// The generators of all tasks, end to end.
    rows: Vec<R>,
    tally: Tally<R>,
    /// The work that was foretold, and the work done so far.
    forecast: Option<u64>,
    spent: u64,
    /// Trees that work on some of its tasks, once it has run for long.
    helpers: Vec<Self>,
}

/// `sign * N(base, I)`, for the ideal of the rows from `start` to those of the next task.
#[derive(Clone)]
struct Task<R> {
    sign: i64,
    base: R,
    start: usize,
}

/// A tree that gives up its turns if it comes to fill `memory` bytes.
pub fn tree(ideal: &Ranked, sizes: Sizes, memory: usize) -> Box<dyn Runner> {
    struct Planting<'a>(&'a Ranked, Grading, Sizes, usize);

    impl RowJob for Planting<'_> {
        type Output = Box<dyn Runner>;

        fn run<R: Row>(self) -> Self::Output {
            let Self(ideal, grading, sizes, memory) = self;
            Box::new(Tree::<R> {
                variables: ideal.variable_count(),
                sizes,
                memory,
                tasks: vec![Task {
                    sign: 1,
                    base: grading.row(ideal, &[]),
                    start: 0,
                }],
                rows: ideal
                    .generators()
                    .map(|generator| grading.row(ideal, generator))
                    .collect(),
                tally: Tally::new(ideal, grading),
                forecast: None,
                spent: 0,
                helpers: Vec::new(),
            })
        }
    }

    let (grading, shape) = Grading::of(ideal);
    shape.run(Planting(ideal, grading, sizes, memory))
}

/// A low guess at the work of a tree. It does badly when the variables have few powers each.
pub fn first_outlook(ideal: &Ranked, memory: usize) -> u64 {
    let (generators, variables) = (ideal.generator_count(), ideal.variable_count());
    if generators * variables * 8 > memory {
        return u64::MAX;
    }
    let sorting = generators as u64 * u64::from(generators.ilog2());
    16 * sorting * (variables + 64 * variables * variables / ideal.power_count()) as u64
}

impl<R: Row> Tree<R> {
    fn work(&mut self, amount: u64, meter: &mut Meter) -> Result<(), Stopped> {
        let end = meter.spent() + amount;
        while meter.spent() < end
            && let Some(task) = self.tasks.pop()
        {
            self.step(task, meter)?;
        }
        Ok(())
    }

    fn step(&mut self, task: Task<R>, meter: &mut Meter) -> Result<(), Stopped> {
        let generators = &self.rows[task.start..];
        if generators.len() <= self.sizes.tiny {
            meter.spend(20 + (task.base.registers() << generators.len()) * 2)?;
            self.tally.count_subsets(task.sign, task.base, generators);
            self.rows.truncate(task.start);
            Ok(())
        } else if generators.len() > self.sizes.short
            && let Some(power) = pivot::median_power(&task.base, generators, self.variables)
        {
            self.split_at_power(task, power, meter)
        } else {
            let position = task.start + pivot::outermost(&task.base, generators);
            self.take_out_generator(task, position, meter)
        }
    }
}

impl<R: Row> Runner for Tree<R> {
    fn outlook(&self) -> u64 {
        let row = self
            .members()
            .find_map(|tree| tree.rows.first())
            .map_or(0, |row| 16 * row.registers());
        if 2 * self.members().map(|tree| tree.rows.len()).sum::<usize>() * row > self.memory {
            return u64::MAX;
        }
        // The forecast may be far too high, so the tree never falls very far behind.
        let left = self.forecast.unwrap_or(0).saturating_sub(self.spent);
        left.min(self.spent.saturating_mul(32))
    }

    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Numerator>, Stopped> {
        let before = meter.spent();
        if self.forecast.is_none() && self.spent >= self.sizes.blind {
            let whole = (self.members().map(|tree| tree.forecast(meter)))
                .fold_ok(self.spent, u64::saturating_add)?;
            self.forecast = Some(whole);
        }
        if self.spent < self.sizes.alone {
            self.work(STRIDE, meter)?;
        } else {
            self.work_as_team(meter)?;
        }
        self.spent += meter.spent() - before;
        let sum = || {
            self.members()
                .fold(Numerator::zero(), |sum, tree| &sum + &tree.tally.sum())
        };
        Ok(self.members().all(|tree| tree.tasks.is_empty()).then(sum))
    }
}
