//! What every part of a solution is written from, and the tables of values that they share.

use std::ops::{Deref, RangeInclusive};

use num_bigint::BigInt;
use serde::Serialize;

use super::notation::math;
use super::notation::typesetter::Typesetter;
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
    /// The function, as math: `-2F(3,d-4)`.
    pub label: String,
    /// The module that it measures, as math: `R(-4)^2`.
    pub module: String,
    pub values: Vec<String>,
}

/// Functions of the degree, of which the last is the sum of the others.
#[derive(Serialize)]
pub struct Sum {
    pub degrees: Vec<String>,
    pub rows: Vec<Row>,
    /// Whether terms that are zero in all these degrees were left out.
    pub shortened: bool,
}

impl<'a> Deref for Scope<'a> {
    type Target = Typesetter<'a>;

    fn deref(&self) -> &Self::Target {
        self.typesetter
    }
}

impl Row {
    pub fn new(
        label: String,
        module: String,
        series: &Series,
        degrees: &RangeInclusive<Degree>,
    ) -> Self {
        Self {
            label,
            module,
            values: math::strings(series.values(degrees)),
        }
    }
}

impl Sum {
    pub fn new(rows: Vec<Row>, degrees: &RangeInclusive<Degree>) -> Self {
        Self {
            degrees: math::strings(degrees.clone()),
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
    pub fn module_row(&self, module: &str, series: &Series) -> Row {
        Row::new(
            self.function(module, 0),
            module.into(),
            series,
            self.degrees(),
        )
    }

    /// The term `coefficient * F(n, d - shift)`.
    fn free_row(&self, coefficient: &BigInt, shift: Degree) -> Row {
        let term = math::multiple(
            coefficient.clone(),
            &self.count(&self.all_variables(), shift),
        );
        let module = math::shifted(&self.symbols.ring, shift);
        let copies = coefficient.magnitude().to_string();
        Row::new(
            if shift == 0 { term } else { math::signed(term) },
            if copies == "1" {
                module
            } else {
                format!("{module}^{}", math::script(copies))
            },
            &Series::free(&self.problem.weights).times(coefficient.clone(), shift),
            self.degrees(),
        )
    }

    /// The Hilbert function of the counted module, with one row for each term of its numerator.
    pub fn numerator_sum(&self, numerator: &Numerator) -> Sum {
        self.term_sum(numerator.terms(), numerator)
    }

    /// The same with one row for each of `terms`, which add up to `numerator`.
    pub fn term_sum(&self, terms: &[(Degree, BigInt)], numerator: &Numerator) -> Sum {
        let shown = terms.iter().filter(|term| self.reaches(term.0));
        let mut rows: Vec<Row> = shown
            .map(|(shift, coefficient)| self.free_row(coefficient, *shift))
            .collect();
        let shortened = rows.len() < terms.len();
        rows.push(self.module_row(
            &self.symbols.counted_module,
            &self.series(numerator.clone()),
        ));
        Sum {
            shortened,
            ..Sum::new(rows, self.degrees())
        }
    }

    /// Whether a term with this shift sets in within the tables, and so gets a row.
    pub fn reaches(&self, shift: Degree) -> bool {
        shift <= *self.degrees().end()
    }
}
