//! What every part of a solution is written from, and the tables of values that they share.

use std::ops::{Deref, RangeInclusive};

use num_bigint::BigInt;
use num_traits::One;
use serde::Serialize;

use super::notation::{Formula, Typesetter, strings};
use crate::algebra::{Degree, Numerator, Series};
use crate::solution::Solution;

/// Working that builds on lower degrees starts at degree 0, unless that is further away.
const NEAR_DEGREE: Degree = 20;

/// A solved problem with its typesetter.
#[derive(Clone)]
pub struct Scope<'a> {
    pub typesetter: &'a Typesetter<'a>,
    pub solution: &'a Solution,
    /// The width of a line, in points.
    pub width: f64,
    /// Those of the tables.
    pub degrees: RangeInclusive<Degree>,
    /// Whether a table stands alone, with no solution around it.
    pub alone: bool,
}

/// A function of the degree.
#[derive(Serialize)]
pub struct Row {
    /// The function: `-2F(3,d-4)`.
    pub label: Formula,
    /// The module that it measures: `R(-4)^2`.
    pub module: Formula,
    pub values: Vec<String>,
    /// The number of the layer, the free module or the size of face that it belongs to.
    pub group: Option<usize>,
}

/// A table of functions of the degree. The last is often the sum of the others.
#[derive(Serialize)]
pub struct Functions {
    pub degrees: Vec<String>,
    pub rows: Vec<Row>,
    /// Whether terms that are zero in all these degrees were left out.
    pub shortened: bool,
}

/// A multiple of the Hilbert function of the ring, shifted: `-2F(3,d-4)`.
pub struct Term {
    pub shift: Degree,
    pub coefficient: BigInt,
    pub group: Option<usize>,
}

impl<'a> Deref for Scope<'a> {
    type Target = Typesetter<'a>;

    fn deref(&self) -> &Self::Target {
        self.typesetter
    }
}

impl Row {
    pub fn new(
        label: Formula,
        module: Formula,
        series: &Series,
        degrees: &RangeInclusive<Degree>,
    ) -> Self {
        Self::of_values(label, module, series.values(degrees))
    }

    pub fn of_values(
        label: Formula,
        module: Formula,
        values: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        Self {
            label,
            module,
            values: strings(values),
            group: None,
        }
    }
}

impl Functions {
    pub fn new(rows: Vec<Row>, degrees: &RangeInclusive<Degree>) -> Self {
        Self {
            degrees: strings(degrees.clone()),
            rows,
            shortened: false,
        }
    }
}

impl Scope<'_> {
    pub fn degrees(&self) -> &RangeInclusive<Degree> {
        &self.degrees
    }

    /// The scope for working in which each degree builds on those below it.
    pub fn cumulative(&self) -> Self {
        let mut scope = self.clone();
        if !self.alone && *self.degrees.start() <= NEAR_DEGREE {
            scope.degrees = 0..=*self.degrees.end();
        }
        scope
    }

    pub fn series(&self, numerator: Numerator) -> Series {
        Series::new(numerator, &self.problem.weights)
    }

    /// The Hilbert function of a module.
    pub fn module_row(&self, module: &Formula, series: &Series) -> Row {
        Row::new(
            self.function(module, 0),
            module.clone(),
            series,
            self.degrees(),
        )
    }

    fn term_row(&self, term: &Term) -> Row {
        let (shift, coefficient) = (term.shift, &term.coefficient);
        let label = (self.count(&self.all_variables(), shift)).times(coefficient.clone());
        let module = self.symbols.ring.shifted(shift);
        let row = Row::new(
            if shift == 0 { label } else { label.signed() },
            match coefficient.magnitude() {
                copies if copies.is_one() => module,
                copies => module.raised(copies),
            },
            &Series::free(&self.problem.weights).times(coefficient.clone(), shift),
            self.degrees(),
        );
        Row {
            group: term.group,
            ..row
        }
    }

    /// The Hilbert function of the counted module, with one row for each term of its numerator.
    pub fn numerator_sum(&self, numerator: &Numerator) -> Functions {
        let term = |(shift, coefficient): &(Degree, BigInt)| Term {
            shift: *shift,
            coefficient: coefficient.clone(),
            group: None,
        };
        self.term_sum(&Vec::from_iter(numerator.terms().iter().map(term)))
    }

    /// The same with one row for each term that sets in within the table.
    pub fn term_sum(&self, terms: &[Term]) -> Functions {
        let shown = terms
            .iter()
            .filter(|term| term.shift <= *self.degrees.end());
        let mut rows: Vec<Row> = shown.map(|term| self.term_row(term)).collect();
        let shortened = rows.len() < terms.len();
        let sum = Numerator::from_terms(terms.iter().map(|t| (t.shift, t.coefficient.clone())));
        rows.push(self.module_row(&self.symbols.counted_module, &self.series(sum)));
        Functions {
            shortened,
            ..Functions::new(rows, self.degrees())
        }
    }
}
