//! The page that the class and the preamble of notes in LaTeX lay out.

use itertools::Itertools;

use super::preamble::{calls, preamble};
use crate::tex;

const CLASSES: &str = include_str!("classes.txt");

/// The width of the sample in the 10pt type by which output is measured.
const SAMPLE: f64 = 228.3;
/// The widest usual gap between two columns.
const COLUMN_GAP: f64 = 20.0;
const INCH: f64 = 72.27;

/// Lengths are in points.
#[derive(Clone, Copy, Debug)]
pub struct Page {
    pub columns: usize,
    pub column: f64,
    pub text: f64,
    pub height: f64,
    /// The size of the type.
    pub size: f64,
    /// How much wider it runs than 10pt type. Figures do not shrink, so it is at least 1.
    pub scale: f64,
    pub has_frames: bool,
    /// Whether the class is a measured one, and not taken for `article`.
    pub is_known: bool,
}

impl Page {
    /// A file without a class is taken for a part of an `article`.
    pub fn of(notes: &str) -> Self {
        let preamble = preamble(notes);
        let (options, class) = calls(&preamble, "documentclass").next().unwrap_or_default();
        let options = list(options);
        let options = (options.iter())
            .map(|option| option.trim_start_matches("format="))
            .collect_vec();
        let mut page = Self::measured(class.trim(), &options).unwrap_or_else(|| Self {
            is_known: false,
            ..Self::measured("article", &options).expect("`article` is in the table")
        });
        if let Some(text) = page.stated_text(&preamble, &options) {
            page.set_text(text);
        }
        page
    }

    /// By the row that has most of the options and no other, and of several the narrowest.
    fn measured(class: &str, options: &[&str]) -> Option<Self> {
        let rows = CLASSES.lines().filter_map(|line| {
            let mut words = line.split_whitespace();
            words.next().filter(|&name| name == class)?;
            let needed = words.next()?.split(',').filter(|&option| option != "-");
            let needed = needed.collect_vec();
            let numbers = words.filter_map(|word| word.parse::<f64>().ok());
            let (columns, column, text, height, size, sample) = numbers.collect_tuple()?;
            let page = Self {
                columns: columns as usize,
                column,
                text,
                height,
                size,
                scale: (sample / SAMPLE).max(1.0),
                has_frames: class == "beamer",
                is_known: true,
            };
            (needed.iter().all(|option| options.contains(option))).then_some((needed.len(), page))
        });
        let (_, mut page) =
            rows.min_by_key(|(count, page)| (usize::MAX - count, page.column as usize))?;
        let size = |option: &&str| length(option.trim_start_matches("fontsize="), &|_| None);
        if let Some(size) = options.iter().find_map(size) {
            if size > page.size + 0.1 {
                page.scale *= size / page.size;
            }
            page.size = size;
        }
        if page.columns == 1 && options.contains(&"twocolumn") {
            page.set_columns(2);
        }
        Some(page)
    }

    pub fn set_columns(&mut self, columns: usize) {
        if columns != self.columns {
            self.columns = columns;
            self.set_text(self.text);
        }
    }

    fn set_text(&mut self, text: f64) {
        self.text = text;
        self.column = (text + COLUMN_GAP) / self.columns as f64 - COLUMN_GAP;
    }

    pub fn set_column(&mut self, column: f64) {
        self.column = column;
        self.text = column * self.columns as f64;
    }

    /// The width of the text, where the preamble sets it by `geometry` or by hand.
    fn stated_text(&self, preamble: &str, class_options: &[&str]) -> Option<f64> {
        let loaded = calls(preamble, "usepackage").filter(|(_, name)| name.trim() == "geometry");
        let lists =
            (loaded.map(|call| call.0)).chain(calls(preamble, "geometry").map(|call| call.1));
        let keys = lists.flat_map(list).collect_vec();
        let has = |name: &str| {
            class_options.contains(&name) || keys.iter().any(|key| key.ends_with(name))
        };
        let paper = match () {
            () if has("a5paper") => 421.1,
            () if has("a4paper") => 597.5,
            () => 8.5 * INCH,
        };
        let known = |name: &str| match name {
            "paperwidth" => Some(paper),
            "textwidth" => Some(self.text),
            _ => None,
        };
        let key = |names: &[&str]| {
            let pairs = keys.iter().rev().filter_map(|key| key.split_once('='));
            let mut values = pairs.filter(|(name, _)| names.contains(&name.trim()));
            length(values.next()?.1.trim_start_matches('{'), &known)
        };
        let left = key(&["left", "lmargin", "inner", "hmargin", "margin"]);
        let right = key(&["right", "rmargin", "outer", "hmargin", "margin"]);
        let margins = left.zip(right).filter(|_| !self.has_frames);
        let mut text = key(&["textwidth", "width", "total", "text", "body"])
            .or(margins.map(|(left, right)| key(&["paperwidth"]).unwrap_or(paper) - left - right));
        for (command, rest) in tex::commands(preamble) {
            let mut arguments = tex::tokens(rest);
            if matches!(command, "setlength" | "addtolength")
                && arguments.argument().trim() == r"\textwidth"
                && let Some(value) = length(arguments.argument(), &known)
            {
                let before = text.unwrap_or(self.text);
                text = Some(value + if command == "setlength" { 0.0 } else { before });
            }
        }
        text
    }
}

/// The items of `[a, b = c]`, without blanks.
fn list(options: &str) -> Vec<String> {
    let options = options.replace(|c: char| c.is_whitespace() || "[]".contains(c), "");
    options.split(',').map(Into::into).collect()
}

/// A length such as `5cm` or `.48\textwidth`. `known` gives the value of a command.
pub fn length(text: &str, known: &dyn Fn(&str) -> Option<f64>) -> Option<f64> {
    let text = text.trim();
    let (number, unit) = text.split_at(text.find(|c: char| c == '\\' || c.is_alphabetic())?);
    let unit = match unit {
        "pt" | "bp" => 1.0,
        "em" => 10.0,
        "pc" => 12.0,
        "mm" => INCH / 25.4,
        "cm" => INCH / 2.54,
        "in" => INCH,
        _ => known(unit.strip_prefix('\\')?)?,
    };
    match number.trim() {
        "" => Some(unit),
        number => Some(unit * number.parse::<f64>().ok()?),
    }
}
