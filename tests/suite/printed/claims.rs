//! Finds the equations and tables of a solution in Markdown, and holds them against counts.

use itertools::Itertools;

use super::evaluate::{Number, Scope, number};
use super::symbols::Symbols;
use super::tokens::{Token, is_name, split, tokens};
use crate::random::{NAMES, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// An equation in `d` about a module, in all degrees.
    Function,
    /// The same under a condition on `d`: a piece or a Hilbert polynomial.
    Piece,
    /// One class of a quasi-polynomial.
    Class,
    /// An equation in `t`.
    Series,
    /// An equation of ideals or of modules.
    Module,
    /// An equation in the elements `g_i` of a Groebner basis.
    Division,
    /// An entry of a table by degree.
    Value,
    Other,
}

#[derive(Default)]
pub struct Findings {
    pub understood: Vec<Kind>,
    pub wrong: Vec<String>,
    /// Claims about a function or a series of this problem, with a side that has no value.
    pub unread: Vec<String>,
}

pub fn check(problem: &Problem, markdown: &str) -> Findings {
    // Far enough apart that different small polynomials have different values.
    let point = [1009, -2741, 5003, 7919, -3571];
    let letters = NAMES.into_iter().zip(point).take(problem.order.len());
    let letters = letters.chain([("t", 101), ("a", 3), ("d", 0)]);
    let mut checker = Checker {
        symbols: Symbols::of(problem),
        letters: letters.map(|(name, v)| (name.into(), number(v))).collect(),
        findings: Findings::default(),
    };
    for (is_table, mut lines) in &markdown.lines().chunk_by(|line| line.starts_with('|')) {
        if is_table {
            checker.table(&lines.collect_vec());
        } else {
            checker.prose(&lines.join(" "));
        }
    }
    checker.findings
}

struct Checker<'a> {
    symbols: Symbols<'a>,
    letters: Vec<(Token, Number)>,
    findings: Findings,
}

/// Texts and formulas by turns. A condition that follows a formula becomes part of it.
fn segments(text: &str) -> Vec<String> {
    let text = text.split_whitespace().join(" ").replace("$$", "$");
    let text = text.replace("$ for $", r" \text{for } ");
    text.split('$').map(String::from).collect()
}

/// The last formula of a cell, or else its text.
fn content(cell: &str) -> Vec<Token> {
    let segments = segments(&cell.replace("**", ""));
    tokens(&segments[segments.len().saturating_sub(2)])
}

fn whole_number(cell: &[Token]) -> Option<i64> {
    cell.concat().parse().ok()
}

fn mentions(formula: &[Token], name: &str) -> bool {
    formula.iter().any(|token| token == name)
}

/// Marks a formula that holds for every ideal: a sum over all sets, the stage `M_a`, or dots.
fn is_general(token: &str) -> bool {
    [r"\emptyset", r"\cdots", r"\dots"].contains(&token) || token.ends_with("_a")
}

fn applied(function: &str, module: &[Token], argument: &str) -> Vec<Token> {
    let start = [function.into(), "(".into()];
    [&start, module, &tokens(&format!(",{argument})"))].concat()
}

impl Checker<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope {
            meanings: &self.symbols,
            letters: self.letters.clone(),
            polynomial: false,
        }
    }

    /// The degrees that satisfy a condition, far enough to fix a polynomial on each class modulo `period`.
    fn degrees(&self, condition: &[Token], period: i64) -> Option<Vec<i64>> {
        let last = self.symbols.graded().numerator().len() as i64 + 6 * period;
        let (scope, mut degrees) = (self.scope(), Vec::new());
        for d in 0..=last {
            if condition.is_empty() || scope.with("d", number(d)).holds(condition)? {
                degrees.push(d);
            }
        }
        Some(degrees)
    }

    fn prose(&mut self, text: &str) {
        let (mut condition, mut previous) = (Vec::new(), Vec::new());
        for (before, tex) in segments(text).iter().tuples() {
            let formula = tokens(tex);
            if before.contains('.') {
                condition.clear();
            }
            // "... in degrees 0 to 2, and after that" governs the next formula.
            if let Some((early, _)) = before.split_once(", and after that") {
                condition = tokens(&format!("d > {}", early.rsplit(' ').next().unwrap()));
            }
            let is_condition = mentions(&formula, "d") && !mentions(&formula, "(");
            if is_condition && self.scope().holds(&formula).is_some() {
                // It governs the rest of its sentence.
                condition = formula;
                continue;
            }
            if before.trim() == "is" {
                self.series_of(&previous, &formula);
            }
            for statement in split(&formula, &[","]) {
                let parts = split(statement, &["for"]);
                let equation = split(parts[0], &[r"\ne"])[0];
                self.equation(equation, parts.get(1).unwrap_or(&&condition[..]));
            }
            if tex.trim_end().ends_with('.') {
                condition.clear();
            }
            previous = formula;
        }
    }

    /// A formula in `t` that stands beside a module is its series.
    fn series_of(&mut self, module: &[Token], formula: &[Token]) {
        if mentions(formula, "t") && self.symbols.module(module).is_some() {
            let series = applied("HS", module, "t");
            self.compare(Kind::Series, &[&series, split(formula, &["="])[0]], &[0]);
        }
    }

    fn equation(&mut self, equation: &[Token], condition: &[Token]) {
        let sides = split(equation, &["=", r"\cong"]);
        if sides.len() < 2 {
            return;
        }
        self.symbols.define(&sides);
        let modules = sides.iter().filter_map(|side| self.symbols.module(side));
        let modules = modules.collect_vec();
        if modules.len() > 1 {
            return self.record(Kind::Module, modules.iter().all_equal(), equation.join(" "));
        }
        if let [name] = sides[0]
            && is_name(name)
        {
            // `g_3 = xy - z` names a polynomial, but `t = 1` names a place.
            if name.contains('_') {
                let value = self.scope().value(sides[1]);
                self.letters.extend(value.map(|v| (name.clone(), v)));
            }
            if sides.len() == 2 {
                return;
            }
        }
        let kind = match () {
            () if mentions(equation, "t") => Kind::Series,
            () if equation.iter().any(|token| token.starts_with("g_")) => Kind::Division,
            () if !mentions(equation, "HF") && !mentions(equation, "P") => Kind::Other,
            () if condition.is_empty() => Kind::Function,
            () => Kind::Piece,
        };
        if kind == Kind::Series || !mentions(equation, "d") {
            self.compare(kind, &sides, &[0]);
        } else {
            let degrees = self.degrees(condition, 1).unwrap_or_default();
            self.compare(kind, &sides, &degrees);
        }
    }

    fn table(&mut self, lines: &[&str]) {
        let cells = |line: &&str| line[1..].split('|').map(content).collect_vec();
        let (head, rows) = (cells(&lines[0]), lines[2..].iter().map(cells));
        for (line, row) in lines[2..].iter().zip(rows) {
            // A row that starts with a range of degrees claims nothing outside it.
            let range = line
                .split('|')
                .nth(1)
                .filter(|_| head[0].concat() == "Degrees");
            for cell in line.split('|') {
                self.prose(&format!("{} {cell}", range.unwrap_or_default()));
            }
            if let Some(column) = head.iter().position(|title| title.concat() == "Series") {
                let mut modules = row[..column].iter().map(|cell| split(cell, &["="])[0]);
                let module = modules.rfind(|cell| {
                    whole_number(cell).is_none() && self.symbols.module(cell).is_some()
                });
                self.series_of(module.unwrap_or_default(), &row[column]);
            }
            for (title, cell) in head.iter().zip(&row).skip(1) {
                if head[0] != ["d"] {
                    self.piece(&head[0], title, &row[0], cell);
                } else if let Some(degree) = whole_number(title) {
                    self.entry(&row[0], degree, cell);
                } else if let Some(degree) = whole_number(&row[0]) {
                    self.entry(title, degree, cell);
                }
            }
        }
    }

    /// A value under a label such as `-2F(3,d-4)`, `M_1 = k[x]` or `M(-1)`.
    fn entry(&mut self, label: &[Token], degree: i64, cell: &[Token]) {
        let label = split(label, &["="])[0];
        let (module, shift) = match label {
            [module @ .., open, minus, shift, _] if open == "(" && minus == "-" => {
                (module, &**shift)
            }
            _ => (label, "0"),
        };
        let formula = match self.symbols.module(module) {
            Some(_) => applied("HF", module, &format!("d-{shift}")),
            None => label.to_vec(),
        };
        let is_list = whole_number(cell).is_none();
        if !is_list && mentions(&formula, "(") && !mentions(&formula, r"\lvert") {
            self.compare(Kind::Value, &[&formula, cell], &[degree]);
        }
    }

    /// A formula for the degrees that its row names: a range, or a class under `d \bmod 6`.
    fn piece(&mut self, corner: &[Token], title: &[Token], label: &[Token], cell: &[Token]) {
        let title = split(title, &["for"]);
        if !mentions(title[0], "HF") {
            return;
        }
        let (kind, degrees) = match split(corner, &[r"\bmod"])[..] {
            [_, period] => {
                let from = title.get(1).copied().unwrap_or_default();
                (Kind::Class, self.class(label, period, from))
            }
            _ => (Kind::Piece, self.degrees(label, 1)),
        };
        self.compare(kind, &[title[0], cell], &degrees.unwrap_or_default());
    }

    fn class(&self, residue: &[Token], period: &[Token], from: &[Token]) -> Option<Vec<i64>> {
        let residues = split(residue, &[","]).into_iter().map(whole_number);
        let (residues, period) = (residues.collect::<Option<Vec<_>>>()?, whole_number(period)?);
        let degrees = self.degrees(from, period)?.into_iter();
        Some(
            degrees
                .filter(|d| residues.contains(&(d % period)))
                .collect(),
        )
    }

    /// All sides that have a value must have the same one, in each of the degrees.
    fn compare(&mut self, kind: Kind, sides: &[&[Token]], degrees: &[i64]) {
        let mut scope = self.scope();
        scope.polynomial = sides[0].first().is_some_and(|name| name == "P");
        let values = degrees.iter().map(|&d| {
            let scope = scope.with("d", number(d));
            (sides.iter().filter_map(|side| scope.value(side))).collect_vec()
        });
        let values = values.collect_vec();
        let read = values.iter().map(Vec::len).min().unwrap_or(0);
        let text = sides.iter().map(|side| side.join(" ")).join(" = ");
        let is_theory = sides
            .iter()
            .copied()
            .flatten()
            .any(|token| is_general(token));
        if read < sides.len() && !is_theory && ![Kind::Division, Kind::Other].contains(&kind) {
            self.findings.unread.push(text.clone());
        }
        if read > 1 {
            match values.iter().position(|sides| !sides.iter().all_equal()) {
                Some(i) => {
                    let (d, found) = (degrees[i], values[i].iter().join(", "));
                    self.record(kind, false, format!("{text} gives {found} at d = {d}"));
                }
                None => self.record(kind, true, text),
            }
        }
    }

    fn record(&mut self, kind: Kind, holds: bool, text: String) {
        self.findings.understood.push(kind);
        self.findings.wrong.extend((!holds).then_some(text));
    }
}
