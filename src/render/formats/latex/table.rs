//! The values of `latex/table.tex`.

use std::iter::{once, zip};
use std::ops::Range;

use itertools::Itertools;
use pulldown_cmark::Alignment;
use serde::Serialize;
use serde_json::json;

use super::Writer;
use super::text::wrapped;
use crate::error::Error;
use crate::render::blocks::{Cell, Table};
use crate::render::formats::fit::{self, GAPS, Part};
use crate::render::host::Floats;
use crate::render::request::Content;

/// A table with more lines may not fit a page together with its caption.
const PAGE_LINES: usize = 36;
/// A table that is set in place leaves a gap where it does not fit, so it comes in smaller pieces.
const PLACED_LINES: usize = 24;
const FRAME_LINES: usize = 17;

/// A longer cell does not push the others of its column apart in the source.
const PADDED_LENGTH: usize = 60;

#[derive(Serialize)]
struct PartValues {
    /// Runs of columns that are set alike.
    columns: Vec<Columns>,
    /// Half the gap between columns, in points, unless it is LaTeX's own.
    separation: Option<f64>,
    above: Vec<Span>,
    head: Vec<String>,
    rows: Vec<Vec<String>>,
    /// Whether it has to break across pages.
    long: bool,
}

#[derive(Serialize)]
struct Columns {
    /// `l`, `c` or `r`.
    alignment: char,
    /// For text that is wrapped, in ems, so that it grows with the type.
    width: Option<String>,
    count: usize,
}

#[derive(Serialize)]
struct Span {
    text: String,
    first: usize,
    last: usize,
}

impl Writer<'_> {
    pub(super) fn table(&mut self, table: &Table) -> Result<String, Error> {
        let parts = fit::fit(table, self.request);
        let has_caption = self.shows(&table.caption);
        let height: usize = parts.iter().map(Part::height).sum();
        let is_alone = matches!(self.request.content, Content::Table(_));
        let host = self.request.host;
        self.height += height as f64 + if has_caption { 2.0 } else { 0.0 };
        let is_for_frame = !has_caption && self.request.width.is_none();
        if is_alone && is_for_frame && height > FRAME_LINES {
            self.warnings.push(format!("this table has {height} lines, and a beamer frame holds about {FRAME_LINES}; for a slide, ask for fewer degrees"));
        }
        // A stated width may be that of a column, and `longtable` fails on a page with two.
        let is_one_column = host
            .lines
            .map_or(self.request.width.is_none(), |_| !host.has_columns);
        let may_float = matches!(host.floats, Floats::Allowed | Floats::Unknown);
        let may_be_long = is_one_column && may_float;
        let usual = if may_float || host.limit.is_some() {
            PAGE_LINES
        } else {
            PLACED_LINES
        };
        let page_lines = match host.lines {
            Some(lines) if host.limit.is_none() => {
                usual.min(lines.saturating_sub(if has_caption { 5 } else { 1 }))
            }
            _ => usual,
        };
        let mut pages: Vec<Vec<PartValues>> = Vec::new();
        let mut used = 0;
        for part in &parts {
            let long =
                may_be_long && (part.height() > page_lines || has_caption && height > page_lines);
            for (rows, lines) in if long {
                vec![(1..part.heights.len(), page_lines)]
            } else {
                chunks(part, page_lines)
            } {
                let values = self.part(part, rows, long);
                match pages.last_mut() {
                    Some(page) if used + lines <= page_lines => page.push(values),
                    _ => {
                        pages.push(vec![values]);
                        used = 0;
                    }
                }
                used += lines;
            }
        }
        self.floats += pages.len() - 1;
        self.placed("latex/table.tex", json!({"pages": pages}), &table.caption)
    }

    fn part(&mut self, part: &Part, range: Range<usize>, long: bool) -> PartValues {
        self.needs.add("booktabs");
        if long {
            self.needs.add("longtable");
        }
        if part.widths.iter().any(Option::is_some) {
            self.needs.add("array");
        }
        let grid = &part.grid;
        let mut row = |row: &Vec<Cell>| -> Vec<String> {
            let cells = row.iter().zip(&part.widths);
            cells
                .map(|(cell, width)| self.spans(&cell.inlines(), width.unwrap_or(f64::INFINITY)))
                .collect()
        };
        let shown = once(&grid.rows[0]).chain(&grid.rows[range]);
        let mut rows = shown.map(&mut row).collect_vec();
        pad(&mut rows, &grid.alignments);
        let columns = zip(&grid.alignments, &part.widths).dedup_with_count().map(
            |(count, (alignment, width))| Columns {
                alignment: match alignment {
                    Alignment::Right => 'r',
                    Alignment::Center => 'c',
                    _ => 'l',
                },
                width: width.map(|width| format!("{:.1}", width / 10.0)),
                count,
            },
        );
        let above = grid.spans().into_iter().map(|(text, first, count)| Span {
            text: self.spans(text, f64::INFINITY),
            first,
            last: first + count - 1,
        });
        PartValues {
            columns: columns.collect(),
            separation: (part.gap != GAPS[0]).then_some(part.gap / 2.0),
            above: above.collect(),
            head: rows.remove(0),
            rows,
            long,
        }
    }
}

/// The rows of a part in runs that each fit a page, with their numbers of lines.
fn chunks(part: &Part, page_lines: usize) -> Vec<(Range<usize>, usize)> {
    let frame = part.height() - part.heights[1..].iter().sum::<usize>();
    let mut chunks = vec![(1..1, frame)];
    for (row, height) in part.heights.iter().enumerate().skip(1) {
        match chunks.last_mut() {
            Some((rows, lines)) if *lines + height <= page_lines || rows.start == rows.end => {
                rows.end = row + 1;
                *lines += height;
            }
            _ => chunks.push((row..row + 1, frame + height)),
        }
    }
    chunks
}

fn pad(rows: &mut [Vec<String>], alignments: &[Alignment]) {
    for (column, alignment) in alignments.iter().enumerate() {
        let lengths = rows.iter().map(|row| row[column].chars().count());
        let width = lengths
            .filter(|&length| length <= PADDED_LENGTH)
            .max()
            .unwrap_or(0);
        for cell in rows.iter_mut().map(|row| &mut row[column]) {
            *cell = match alignment {
                _ if cell.len() > 2 * PADDED_LENGTH => wrapped(cell).replace('\n', "\n      "),
                Alignment::Right => format!("{cell:>width$}"),
                _ => format!("{cell:<width$}"),
            };
        }
    }
}
