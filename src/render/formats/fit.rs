//! Fits a table to the page by turning it, wrapping its lists and cutting it into parts. It is never
//! scaled.

use std::ops::Range;

use pulldown_cmark::Alignment;

use crate::render::blocks::{self, Cell, Grid, Inline, Table};
use crate::render::request::{Format, Request};
use crate::tex::breaks;

/// The gaps between columns that are tried, in points. The first is LaTeX's own.
pub const GAPS: [f64; 3] = [12.0, 8.0, 6.0];

/// TeX cannot break a page inside a row, so a taller cell goes on in the next row.
const TALLEST_ROW: usize = 10;

/// The rules and the space around a part, in lines.
const FRAME_LINES: usize = 3;

/// Some columns of a table, after its first.
pub struct Part {
    pub grid: Grid,
    /// The width of each column whose text is wrapped.
    pub widths: Vec<Option<f64>>,
    pub gap: f64,
    /// The number of lines in each row.
    pub heights: Vec<usize>,
}

impl Part {
    pub fn height(&self) -> usize {
        self.heights.iter().sum::<usize>() + FRAME_LINES
    }
}

pub fn fit(table: &Table, request: &Request) -> Vec<Part> {
    let arrange = |transpose| {
        let grid = table.grid(transpose, request.format != Format::Markdown);
        Layout::new(grid, table.is_by_degree(), request).parts()
    };
    let asked = arrange(request.transpose);
    if asked.len() == 1 || request.transpose || !table.is_by_degree() {
        return asked;
    }
    let turned = arrange(true);
    let height = |parts: &[Part]| parts.iter().map(Part::height).sum::<usize>();
    std::cmp::min_by_key(asked, turned, |parts| height(parts))
}

struct Layout {
    grid: Grid,
    width: f64,
    /// What each column takes on one line, and the least that it can be wrapped to.
    natural: Vec<f64>,
    least: Vec<f64>,
    is_paged: bool,
}

impl Layout {
    fn new(grid: Grid, by_degree: bool, request: &Request) -> Self {
        let width = request.table_width();
        let widest = |column: usize| {
            grid.rows
                .iter()
                .map(|row| row[column].width())
                .fold(0.0, f64::max)
        };
        let mut natural: Vec<f64> = (0..grid.alignments.len()).map(widest).collect();
        for (heading, first, count) in grid.spans() {
            for column in &mut natural[first - 1..][..count] {
                *column = column.max(blocks::width(heading) / count as f64);
            }
        }
        let wrapped = width * if by_degree { 0.45 } else { 0.22 };
        let stub = natural[0].min(wrapped);
        let least = natural.iter().zip(&grid.alignments).enumerate().map(
            |(column, (natural, alignment))| match alignment {
                Alignment::Right | Alignment::Center if column > 0 => {
                    natural.min(width - stub - GAPS[1])
                }
                _ => natural.min(wrapped),
            },
        );
        Self {
            least: least.collect(),
            natural,
            grid,
            width,
            is_paged: request.format == Format::Latex,
        }
    }

    fn parts(&self) -> Vec<Part> {
        let all = 1..self.natural.len();
        let fits =
            |gap: &f64| self.natural.iter().sum::<f64>() + gap * all.len() as f64 <= self.width;
        if let Some(gap) = GAPS.into_iter().find(fits) {
            return vec![self.part(all, gap)];
        }
        let mut ranges = self.cut(self.width);
        // A narrower page that needs no more parts makes them even.
        for step in (1..20).take_while(|_| self.natural.len() < 200) {
            let even = self.cut(self.width * (1.0 - 0.025 * f64::from(step)));
            if even.len() == ranges.len() {
                ranges = even;
            }
        }
        ranges
            .into_iter()
            .map(|range| self.part(range, GAPS[1]))
            .collect()
    }

    fn cut(&self, width: f64) -> Vec<Range<usize>> {
        let (mut ranges, mut start, mut used) = (Vec::new(), 1, self.least[0]);
        for (column, least) in self.least.iter().enumerate().skip(1) {
            if column > start && used + GAPS[1] + least > width {
                ranges.push(start..column);
                (start, used) = (column, self.least[0]);
            }
            used += GAPS[1] + least;
        }
        ranges.push(start..self.least.len());
        ranges
    }

    fn part(&self, range: Range<usize>, gap: f64) -> Part {
        let room = self.width - gap * range.len() as f64;
        let columns: Vec<usize> = [0].into_iter().chain(range).collect();
        let at_most =
            |cap: f64, column: usize| self.natural[column].min(cap).max(self.least[column]);
        let total = |cap: f64| -> f64 { columns.iter().map(|&column| at_most(cap, column)).sum() };
        let mut cap = room.ceil().max(0.0);
        if total(cap) > room {
            let caps: Vec<f64> = (0..=cap as u32).map(f64::from).collect();
            cap = caps[caps
                .partition_point(|&cap| total(cap) <= room)
                .saturating_sub(1)];
        }
        let wrapped = |&column: &usize| {
            Some(at_most(cap, column))
                .filter(|&width| width < self.natural[column])
                .map(f64::floor)
        };
        let widths: Vec<Option<f64>> = columns.iter().map(wrapped).collect();

        let (mut rows, mut heights) = (Vec::new(), Vec::new());
        for (position, row) in self.grid.rows.iter().enumerate() {
            let cells = picked(row, &columns);
            let lines: Vec<_> = cells
                .iter()
                .zip(&widths)
                .map(|(cell, width)| width.map(|width| wrap(cell, width)))
                .collect();
            let height = lines.iter().flatten().map(Vec::len).fold(1, usize::max);
            if height <= TALLEST_ROW || position == 0 || !self.is_paged {
                rows.push(cells);
                heights.push(height);
                continue;
            }
            for start in (0..height).step_by(TALLEST_ROW) {
                let share = |(cell, lines): (&Cell, &Option<Vec<Vec<Inline>>>)| match lines {
                    Some(lines) => {
                        Cell::Text(joined(lines.iter().skip(start).take(TALLEST_ROW).flatten()))
                    }
                    None if start == 0 => cell.clone(),
                    None => Cell::Text(Vec::new()),
                };
                rows.push(cells.iter().zip(&lines).map(share).collect());
                heights.push(TALLEST_ROW.min(height - start));
            }
        }
        let grid = Grid {
            above: picked(&self.grid.above, &columns),
            alignments: picked(&self.grid.alignments, &columns),
            rows,
        };
        Part {
            grid,
            widths,
            gap,
            heights,
        }
    }
}

fn picked<T: Clone>(row: &[T], columns: &[usize]) -> Vec<T> {
    let entries = columns.iter().filter_map(|&column| row.get(column));
    entries.cloned().collect()
}

/// The lines that a cell is likely to take.
fn wrap(cell: &Cell, width: f64) -> Vec<Vec<Inline>> {
    let pieces = |inline: Inline| match inline {
        Inline::Math(tex) => breaks::pieces(&tex, width)
            .into_iter()
            .map(Inline::Math)
            .collect(),
        Inline::Text(text) => text
            .split_inclusive(' ')
            .map(|word| Inline::Text(word.into()))
            .collect(),
        other => vec![other],
    };
    let inlines = match cell {
        Cell::Number { digits, .. } => vec![Inline::Math(digits.clone())],
        Cell::Text(inlines) => inlines.clone(),
    };
    let (mut lines, mut used): (Vec<Vec<Inline>>, f64) = (Vec::new(), 0.0);
    for piece in inlines.into_iter().flat_map(pieces) {
        let added = blocks::width(std::slice::from_ref(&piece));
        let is_comma = matches!(&piece, Inline::Text(text) if text.starts_with(','));
        match lines.last_mut() {
            Some(line) if used + added <= width || is_comma => line.push(piece),
            _ => {
                lines.push(vec![piece]);
                used = 0.0;
            }
        }
        used += added;
    }
    lines
}

fn joined<'a>(pieces: impl Iterator<Item = &'a Inline>) -> Vec<Inline> {
    let mut inlines = Vec::new();
    for piece in pieces {
        match (inlines.last_mut(), piece) {
            (Some(Inline::Math(so_far)), Inline::Math(more))
            | (Some(Inline::Text(so_far)), Inline::Text(more)) => so_far.push_str(more),
            _ => inlines.push(piece.clone()),
        }
    }
    inlines
}
