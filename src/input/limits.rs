//! How much a problem file may ask for.

use itertools::Itertools;

use crate::algebra::operations::{Halt, MOST_GENERATORS, Meter};
use crate::algebra::{Control, Evaluation};
use crate::error::Fault;
use crate::problem::Expression;

pub const MAX_FILE_BYTES: usize = 64 << 20;
pub const MAX_VARIABLES: usize = 4096;
pub const MAX_GENERATORS: usize = MOST_GENERATORS;
pub const MAX_NESTING: usize = 64;
pub const MAX_DEGREES: u64 = 10_000;
pub const MAX_WEIGHT: u32 = 100_000;
pub const MAX_PROBLEMS: usize = 10_000;
/// Keys and list items of the YAML, with aliases expanded. Generators are not among them.
pub const MAX_NODES: usize = 200_000;
pub const MAX_NAME_CHARS: usize = 64;
pub const MAX_WORD_BYTES: usize = 50_000;
pub const MAX_MACROS: usize = 1000;
pub const MAX_COEFFICIENT_DIGITS: usize = 10_000;
/// A title, a statement or a formula, with its macros expanded.
pub const MAX_TEXT_BYTES: usize = 100_000;

/// A number with its thousands set apart.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let groups = digits.as_bytes().rchunks(3).rev();
    groups.map(String::from_utf8_lossy).join(",")
}

pub fn past(what: &str, limit: impl ToString) -> Fault {
    Fault::new(format!("too many {what}: the limit is {}", grouped(limit)))
}

/// For one thing that is too large, where [`past`] is for too many.
pub fn exceeded(what: &str, limit: impl ToString) -> Fault {
    Fault::new(format!("{what} is past the limit of {}", grouped(limit)))
}

pub fn exponent_too_large() -> Fault {
    exceeded("an exponent", u32::MAX).help("use a smaller exponent")
}

pub fn too_many_generators() -> Fault {
    past("generators", MAX_GENERATORS).help("powers and products count as they are once expanded")
}

pub fn too_deep() -> Fault {
    exceeded("the nesting of brackets", MAX_NESTING)
        .help("leave out the brackets that are not needed")
}

/// The refusal of a computation that ran past `--timeout`.
pub fn out_of_time() -> Fault {
    Fault::new("the time limit ran out before the work was done")
        .help("give a longer `--timeout`, or none")
}

/// What a whole file may still use. Defaults, aliases, ranges and powers all let a short text stand
/// for a long one, so limits on each problem alone would bound neither time nor memory.
pub struct Budget {
    bytes: usize,
    steps: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            bytes: MAX_FILE_BYTES,
            steps: Self::STEPS,
        }
    }
}

impl Budget {
    /// One step writes one power of a variable.
    const STEPS: usize = 24_000_000;

    /// Counts a value each time that it is read.
    pub fn read(&mut self, bytes: usize) -> Result<(), Fault> {
        spend(&mut self.bytes, bytes).ok_or_else(|| {
            Fault::new(
                "with its defaults and aliases written out, the file is past the limit of 64 MiB",
            )
            .help("split the sheet into several files")
        })
    }

    /// Counts a text of the user's, whose math is slower to read than generators are.
    pub fn typeset(&mut self, bytes: usize) -> Result<(), Fault> {
        self.read(16 * bytes.min(MAX_TEXT_BYTES))
    }

    /// Counts work before it is done.
    pub fn expand(&mut self, steps: usize) -> Result<(), Fault> {
        spend(&mut self.steps, steps).ok_or_else(Self::too_many_steps)
    }

    /// Does the operations of an expression.
    pub fn evaluate(
        &mut self,
        expression: &Expression,
        control: &Control,
    ) -> Result<Evaluation, Fault> {
        let steps = &mut self.steps;
        let evaluation = expression.evaluate(&mut Meter { steps, control });
        evaluation.map_err(|(halt, place)| match halt {
            Halt::Stopped => out_of_time(),
            Halt::TooManyGenerators => too_many_generators().at(place.clone()),
            Halt::TooManySteps => Self::too_many_steps().at(place.clone()),
            Halt::ExponentOverflow => exponent_too_large().at(place.clone()),
        })
    }

    fn too_many_steps() -> Fault {
        Fault::new(format!(
            "expanding the generators of this file is past the limit of {} steps",
            grouped(Self::STEPS)
        ))
        .help("use smaller powers, products and ranges, or split the sheet into several files")
    }

    pub fn is_spent(&self) -> bool {
        self.bytes == 0 || self.steps == 0
    }
}

fn spend(left: &mut usize, amount: usize) -> Option<()> {
    let rest = left.checked_sub(amount);
    *left = rest.unwrap_or(0);
    rest.map(drop)
}
