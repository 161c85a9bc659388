//! What a problem file says, once it has been read and found valid.

mod choices;
pub mod family;
mod find;
mod given;
mod label;
pub mod object;
mod text;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::algebra::{Degree, Field, TermOrder, Weight};
use crate::error::{Place, Warning};

pub(crate) use choices::with_methods;
pub use choices::{
    Column, Dialect, FigureKind, Method, Named, Quantity, Show, Style, TableKind, ValueKind, Width,
};
pub use find::{Sought, Wanted};
pub use given::{Expression, Factor, Given, Typed};
pub use object::Object;
pub(crate) use object::with_objects;
pub use text::{MARKDOWN_OPTIONS, Piece, Text};

/// The problems of one file, with what stands above them.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// For a lone problem this is `None`, and the title is the problem's.
    pub(crate) title: Option<Text>,
    pub(crate) author: Option<Text>,
    pub(crate) date: Option<Text>,
    pub(crate) course: Option<Text>,
    /// False for a lone problem.
    pub(crate) numbered: bool,
    /// Never empty.
    pub(crate) problems: Vec<Problem>,
    /// The bodies of the macros, for text that comes from outside the file, such as a caption.
    pub(crate) macros: Arc<BTreeMap<String, String>>,
    pub(crate) warnings: Vec<Warning>,
}

#[derive(Clone, Debug, Default)]
pub struct Problem {
    /// The position in its sheet, from 1.
    pub number: usize,
    pub id: Option<String>,
    pub title: Option<Text>,
    /// Markdown, whose math has been checked and whose macros have been expanded.
    pub statement: Option<String>,
    /// A number that is not negative, as typed.
    pub points: Option<String>,
    /// In the order that `order` asks for. Monomials and weights use these positions.
    pub variables: Vec<Variable>,
    /// One for each variable.
    pub weights: Vec<Weight>,
    pub field: Field,
    /// Whether the symbol of the field tells its characteristic, as `\mathbb{Q}` does and `k` does not.
    pub field_is_named: bool,
    pub term_order: TermOrder,
    pub affine: bool,
    /// What is given, if it has to be reduced to generators first. Until then `given` is empty.
    pub object: Option<Object>,
    /// With parameters that have no values. Then `given` is empty too.
    pub family: Option<Arc<family::Family>>,
    /// Those that `for` has put in.
    pub values: Vec<(Variable, i64)>,
    pub given: Given,
    /// The generators before any arithmetic, if `given` is a short list.
    pub typed: Option<Vec<Typed>>,
    /// `None` asks for the default methods. No method repeats.
    pub methods: Option<Vec<Method>>,
    pub style: Style,
    /// In the order typed, never empty. `None` asks for the function, and in brief for what follows from it.
    pub find: Option<Vec<Sought>>,
    pub degrees: Option<RangeInclusive<Degree>>,
    pub notation: Notation,
    /// `None` asks for the figures that are small enough to help.
    pub figures: Option<Vec<FigureKind>>,
    pub places: Places,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// As declared: `x1`, `\hat{x}`.
    pub name: String,
    /// Portable math that can take a power: `x_1`, `x_{12}`, `\alpha`, `\mathit{foo}`.
    pub tex: String,
}

/// The symbols that the user chose, as checked and portable math.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notation {
    /// Also set by a `ring` or `field` that names one: `QQ[x]` gives `\mathbb{Q}`.
    pub field: Option<String>,
    pub ring: Option<String>,
    pub ideal: Option<String>,
    pub module: Option<String>,
    pub function: Option<String>,
    pub degree: Option<String>,
    pub series: Option<String>,
    pub polynomial: Option<String>,
    pub series_variable: Option<String>,
    pub round_brackets: bool,
    /// `H_M(d)` in place of `H(M,d)`.
    pub subscript: bool,
}

impl Notation {
    pub fn symbols_mut(&mut self) -> [&mut Option<String>; 9] {
        [
            &mut self.field,
            &mut self.ring,
            &mut self.ideal,
            &mut self.module,
            &mut self.function,
            &mut self.degree,
            &mut self.series,
            &mut self.polynomial,
            &mut self.series_variable,
        ]
    }

    /// Those that are set.
    pub fn symbols(&self) -> Vec<String> {
        self.clone()
            .symbols_mut()
            .into_iter()
            .filter_map(Option::take)
            .collect()
    }
}

/// Where the values of some keys stand, for faults that show only when the problem is solved.
#[derive(Clone, Debug, Default)]
pub struct Places {
    /// The value of `ideal` or `complex`.
    pub ideal: Option<Place>,
    pub methods: Option<Place>,
    pub find: Option<Place>,
    pub degrees: Option<Place>,
    pub figures: Option<Place>,
}
