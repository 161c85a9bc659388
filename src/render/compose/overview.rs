//! The tables that have a row for each problem of a sheet.

use std::ops::RangeInclusive;

use itertools::Itertools;
use serde::Serialize;
use tera::Context;

use super::{Composer, Values};
use crate::algebra::Degree;
use crate::algebra::threads;
use crate::document::family::Cells;
use crate::document::notation::strings;
use crate::error::{Error, Fault};
use crate::problem::{Column, Named, Problem};
use crate::render::blocks::{Block, parse};
use crate::render::formats::fit;
use crate::render::request::Format;
use crate::solution::{Solution, Solutions};

const SUMMARY: &str = "tables/summary.md";

const USED: [&str; 12] = [
    "answer", "case", "counted", "d", "family", "format", "genus", "given", "k", "object",
    "problem", "values",
];

/// The ways to set a summary, from the most generous: with short headings, and then also with the
/// ideal in the cell of its label.
const DENSITIES: [u8; 3] = [0, 1, 2];

#[derive(Serialize)]
struct Row {
    #[serde(flatten)]
    variables: Values,
    genus: Option<String>,
    /// The function in the common degrees, if the table shows it.
    values: Vec<String>,
    /// With parameters, each case has a row.
    case: Option<Cells>,
}

impl Composer<'_> {
    pub(super) fn comparison(&self, solutions: &Solutions) -> Result<Vec<Block>, Error> {
        let context = self.rows(solutions, true)?;
        self.overview_blocks("tables/comparison.md", &context)
    }

    pub(super) fn summary(&mut self, solutions: &Solutions) -> Result<Vec<Block>, Error> {
        let request = self.request;
        if let (Some(old), [_, ..]) = (
            self.templates.lacking(&[SUMMARY], "columns").first(),
            &request.columns[..],
        ) {
            self.warnings.push(format!(
                "the templates leave out `columns`: renew `{}` from those that `hilbertex templates DIR` writes",
                old.name
            ));
        }
        let has_family = self
            .sheet
            .problems
            .iter()
            .any(|problem| problem.family.is_some());
        if let (Some(old), true) = (
            self.templates.lacking(&[SUMMARY], "each.case").first(),
            has_family,
        ) {
            let fault = Fault::new(format!(
                "`{}` cannot show a problem with parameters",
                old.name
            ));
            return Err(fault
                .help("renew it from the templates that `hilbertex templates DIR` writes")
                .into());
        }
        let columns = self.columns();
        let mut context = self.rows(solutions, columns.contains(&Column::Values))?;
        context.insert(
            "columns",
            &columns.iter().map(|column| column.name()).collect_vec(),
        );
        let mut best: Option<(usize, Vec<Block>)> = None;
        for density in DENSITIES {
            context.insert("density", &density);
            let blocks = self.overview_blocks(SUMMARY, &context)?;
            let parts = |block: &Block| match block {
                Block::Table(table) if request.format != Format::Csv => {
                    fit::fit(table, request).len()
                }
                _ => 0,
            };
            let count = blocks.iter().map(parts).sum();
            if best.as_ref().is_none_or(|(fewest, _)| count < *fewest) {
                best = Some((count, blocks));
            }
            if count <= 1 {
                break;
            }
        }
        Ok(best.map(|(_, blocks)| blocks).unwrap_or_default())
    }

    fn columns(&self) -> Vec<Column> {
        use Column::*;
        if !self.request.columns.is_empty() {
            return self.request.columns.clone();
        }
        // Without a caption, only a column can name the ring.
        let has_caption = self.request.format != Format::Csv && self.request.caption.is_none();
        let is_shown = |column: &Column| match column {
            Problem => self.sheet.numbered,
            Ring => !(has_caption && self.has_one_ring()),
            _ => true,
        };
        [Problem, Ring, Ideal, Dimension, Degree, Series, Polynomial]
            .into_iter()
            .filter(is_shown)
            .collect()
    }

    fn has_one_ring(&self) -> bool {
        let is_same = |(a, b): (&Problem, &Problem)| {
            (&a.variables, &a.weights, &a.field, &a.notation.field)
                == (&b.variables, &b.weights, &b.field, &b.notation.field)
                && [a, b]
                    .iter()
                    .filter_map(|one| one.family.as_ref())
                    .all(|family| family.indexed.is_empty())
        };
        self.sheet.problems.iter().tuple_windows().all(is_same)
    }

    fn rows(&self, solutions: &Solutions, has_values: bool) -> Result<Context, Error> {
        let degrees = if has_values {
            common_degrees(solutions)
        } else {
            Vec::new()
        };
        let rows_of = |(problem, solution)| {
            let rows = self.rows_of(problem, solution, &degrees, has_values)?;
            Ok(rows.into_iter().map(|row| self.kept(row)).collect_vec())
        };
        let rows: Vec<Result<_, Error>> = threads::map(solutions.problems(), true, rows_of);
        let rows: Vec<_> = rows.into_iter().flatten_ok().try_collect()?;
        let mut context = Context::new();
        context.insert_value("problems", rows.into());
        context.insert("degrees", &strings(degrees.into_iter().flatten()));
        context.insert("one_ring", &self.has_one_ring());
        Ok(context)
    }

    fn rows_of(
        &self,
        problem: &Problem,
        solution: Option<&Solution>,
        degrees: &[RangeInclusive<Degree>],
        has_values: bool,
    ) -> Result<Vec<Row>, Error> {
        let row = |case| {
            let values = solution
                .iter()
                .flat_map(|one| degrees.iter().map(|range| one.values_in(range)));
            Ok(Row {
                variables: self.values(problem, solution),
                genus: solution
                    .and_then(Solution::genus)
                    .map(|genus| genus.to_string()),
                values: strings(values.flatten_ok().collect::<Result<Vec<_>, _>>()?),
                case,
            })
        };
        match &problem.family {
            Some(family) if has_values => Err(family
                .lacks("a table of values")
                .at(problem.places.ideal.clone())
                .into()),
            Some(family) => Cells::all(problem, family)
                .into_iter()
                .map(Some)
                .map(row)
                .collect(),
            None => Ok(vec![row(None)?]),
        }
    }

    /// All rows are in memory at once, so the built-in templates get only what they use.
    fn kept(&self, row: Row) -> tera::Value {
        let mut values = serde_json::json!(row);
        if let (Some(all), false) = (values.as_object_mut(), self.templates.are_own()) {
            all.retain(|key, _| USED.contains(&key.as_str()));
            if let Some(answer) = all["answer"].as_object_mut() {
                answer.remove("table");
            }
        }
        tera::Value::from_serializable(&values)
    }

    fn overview_blocks(&self, template: &str, context: &Context) -> Result<Vec<Block>, Error> {
        let mut blocks = parse::template(&self.templates.fill(template, context)?, &mut |_| None);
        blocks
            .iter_mut()
            .for_each(|block| self.caption(block, None));
        Ok(blocks)
    }
}

/// Every degree that some problem names, or if none does, that some problem would show.
fn common_degrees(solutions: &Solutions) -> Vec<RangeInclusive<Degree>> {
    let problems = solutions.sheet.problems.iter();
    let mut ranges = problems
        .filter_map(|problem| problem.degrees.clone())
        .collect_vec();
    if ranges.is_empty() {
        ranges.extend(
            solutions
                .problems()
                .filter_map(|(_, solution)| Some(solution?.degrees.clone())),
        );
    }
    ranges.sort_by_key(|range| *range.start());
    let joined = |a: RangeInclusive<Degree>, b: RangeInclusive<Degree>| match b.start() <= a.end() {
        true => Ok(*a.start()..=*a.end().max(b.end())),
        false => Err((a, b)),
    };
    ranges.into_iter().coalesce(joined).collect()
}
