//! A table, and its two ways to stand: as it was written, or turned.

use pulldown_cmark::Alignment;

use super::inline::{self, Caption, Inline};
use crate::tex::width::{BOLD, DIGIT, MINUS};

pub struct Table {
    /// The first row holds the headings.
    rows: Vec<Vec<Cell>>,
    alignments: Vec<Alignment>,
    /// For each row, the group that it belongs to. Empty if there are no groups.
    groups: Vec<Vec<Inline>>,
    directive: Directive,
    pub caption: Caption,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Number { digits: String, bold: bool },
    Text(Vec<Inline>),
}

/// What a comment in a template says about the table after it, or about a figure.
#[derive(Default)]
pub struct Directive {
    /// The headings are degrees, and each row is a function of them, so the table may be turned.
    pub by_degree: bool,
    /// The degrees run down the page unless it is transposed.
    pub down: bool,
    /// The last row is the result.
    pub total: bool,
    /// The first column names groups of rows.
    pub grouped: bool,
    /// The heading of the first column, when `over` stands above the degrees.
    pub corner: Vec<Inline>,
    pub over: Vec<Inline>,
    pub caption: Vec<Inline>,
    pub figure: Option<String>,
}

/// A table as it will stand.
#[derive(Clone)]
pub struct Grid {
    /// For each column, the heading above its own, which it may share with its neighbours.
    pub above: Vec<Vec<Inline>>,
    pub alignments: Vec<Alignment>,
    /// The first row holds the headings.
    pub rows: Vec<Vec<Cell>>,
}

impl Cell {
    pub fn new(inlines: Vec<Inline>) -> Self {
        let integer = |inlines: &[Inline]| match inlines {
            [Inline::Text(text)] if is_integer(text) => Some(text.clone()),
            _ => None,
        };
        let number = match &inlines[..] {
            [Inline::Strong(content)] => integer(content).map(|digits| (digits, true)),
            _ => integer(&inlines).map(|digits| (digits, false)),
        };
        number.map_or(Self::Text(inlines), |(digits, bold)| Self::Number {
            digits,
            bold,
        })
    }

    /// A number that is negative is math, for the sake of its sign.
    pub fn inlines(&self) -> Vec<Inline> {
        match self {
            Self::Text(inlines) => inlines.clone(),
            Self::Number { digits, bold } => vec![match (digits.starts_with('-'), bold) {
                (true, true) => Inline::Math(format!(r"\boldsymbol{{{digits}}}")),
                (true, false) => Inline::Math(digits.clone()),
                (false, true) => Inline::Strong(vec![Inline::Text(digits.clone())]),
                (false, false) => Inline::Text(digits.clone()),
            }],
        }
    }

    pub fn width(&self) -> f64 {
        match self {
            Self::Text(inlines) => inline::width(inlines),
            Self::Number { digits, bold } => {
                let sign = if digits.starts_with('-') {
                    MINUS - DIGIT
                } else {
                    0.0
                };
                (DIGIT * digits.len() as f64 + sign) * if *bold { BOLD } else { 1.0 }
            }
        }
    }
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

impl Table {
    pub fn new(
        mut rows: Vec<Vec<Cell>>,
        mut alignments: Vec<Alignment>,
        mut directive: Directive,
    ) -> Self {
        let mut groups = Vec::new();
        if directive.grouped && alignments.len() > 1 {
            alignments.remove(0);
            groups = rows.iter_mut().map(|row| row.remove(0).inlines()).collect();
        }
        let total = rows.last_mut().filter(|_| directive.total);
        for cell in total.into_iter().flatten() {
            if let Cell::Number { bold, .. } = cell {
                *bold = true;
            }
        }
        let caption = Caption {
            text: std::mem::take(&mut directive.caption),
            label: None,
        };
        Self {
            rows,
            alignments,
            groups,
            directive,
            caption,
        }
    }

    pub fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        self.rows.iter_mut().flatten()
    }

    pub fn is_by_degree(&self) -> bool {
        self.directive.by_degree
    }

    /// `spans` says whether the format can set a heading over several columns.
    pub fn grid(&self, transpose: bool, spans: bool) -> Grid {
        let turned = transpose != self.directive.down;
        let mut rows = self.rows.clone();
        for (row, group) in rows.iter_mut().zip(&self.groups) {
            if !(group.is_empty() || turned && spans) {
                let colon = vec![Inline::Text(": ".into())];
                row[0] = Cell::Text([group.clone(), colon, row[0].inlines()].concat());
            }
        }
        if turned {
            let column = |position: usize| rows.iter().map(|row| row[position].clone()).collect();
            let rows: Vec<Vec<Cell>> = (0..self.alignments.len()).map(column).collect();
            let is_number = |cell: &Cell| matches!(cell, Cell::Number { .. });
            let alignment =
                |column: usize| match rows[1..].iter().all(|row| is_number(&row[column])) {
                    true => Alignment::Right,
                    false => Alignment::Left,
                };
            let above = self.groups.iter().filter(|_| spans).cloned().collect();
            return Grid {
                above,
                alignments: (0..self.rows.len()).map(alignment).collect(),
                rows,
            };
        }
        let mut above = Vec::new();
        if spans && !self.directive.over.is_empty() {
            rows[0][0] = Cell::Text(self.directive.corner.clone());
            above = vec![self.directive.over.clone(); self.alignments.len()];
            above[0].clear();
        }
        Grid {
            above,
            alignments: self.alignments.clone(),
            rows,
        }
    }
}

impl Grid {
    pub fn written(&self, cell: impl Fn(&Cell) -> String) -> Vec<Vec<String>> {
        let row = |row: &Vec<Cell>| row.iter().map(&cell).collect();
        self.rows.iter().map(row).collect()
    }
    /// The headings in `above`, each with its first column, from 1, and its number of columns.
    pub fn spans(&self) -> Vec<(&[Inline], usize, usize)> {
        if self.above.iter().all(Vec::is_empty) {
            return Vec::new();
        }
        let mut next = 1;
        let runs = self
            .above
            .chunk_by(|a, b| a == b && !a.is_empty())
            .map(|run| {
                next += run.len();
                (&run[0][..], next - run.len(), run.len())
            });
        runs.collect()
    }
}
