//! What is to be written, and what comes of it.

use super::blocks::{self, Inline};
use super::host::Host;
use crate::problem::{Column, Dialect, FigureKind, Method, Show, TableKind, Text, Wanted, Width};
use crate::solution::Need;

/// For a figure alone, LaTeX is TikZ and HTML is SVG.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Markdown,
    Latex,
    Html,
    Json,
    Csv,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Solution(Show),
    Table(TableKind),
    Figure(FigureKind),
    /// One quantity of one problem.
    Value(Wanted),
    /// The definitions behind `\hilbertex{ID}{KIND}`.
    Macros,
}

/// How Markdown shows figures.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pictures {
    Omit,
    /// As SVG files whose names start with `stem`.
    Linked {
        stem: String,
    },
    Inline,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub content: Content,
    pub format: Format,
    /// A table or a figure is a fragment in any case.
    pub fragment: bool,
    /// An empty caption asks for none.
    pub caption: Option<Text>,
    pub label: Option<String>,
    pub transpose: bool,
    /// Those of `summary`. Empty for the usual ones.
    pub columns: Vec<Column>,
    /// Whether CSV is guarded against what Excel converts.
    pub for_excel: bool,
    pub width: Option<Width>,
    /// The level of the top heading. In a LaTeX fragment, 1 is a section.
    pub heading: usize,
    pub pictures: Pictures,
    /// Whether the text goes into course notes, where it does not name its packages.
    pub embedded: bool,
    pub host: Host,
    /// Whether Markdown has its math as MathML.
    pub mathml: bool,
    /// Whose Markdown it is, if that is known.
    pub dialect: Option<Dialect>,
    /// Whether LaTeX is compiled as it is, so that nothing defines what a reference names.
    pub is_final: bool,
}

#[derive(Debug, Default)]
pub struct Rendered {
    pub text: String,
    /// The name and the content of each SVG file that the text links to.
    pub files: Vec<(String, String)>,
    /// The LaTeX packages that the text needs.
    pub packages: Vec<String>,
    /// The characters of the LaTeX that pdflatex has no type for.
    pub foreign: std::collections::BTreeSet<char>,
    pub warnings: Vec<String>,
}

/// The text width of `latex/page.tex`.
const PAGE_WIDTH: f64 = 455.0;
/// A line of `article` at 10, 11 and 12pt holds this much 10pt text.
const ARTICLE_WIDTH: f64 = 325.0;
/// The same for a `beamer` frame, where a table has no caption.
const FRAME_WIDTH: f64 = 275.0;
/// Markdown and HTML are read on screens, and printed with wide margins.
const SCREEN_WIDTH: f64 = 345.0;

impl Request {
    pub fn new(content: Content, format: Format) -> Self {
        Self {
            content,
            format,
            fragment: false,
            caption: None,
            label: None,
            transpose: false,
            columns: Vec::new(),
            for_excel: false,
            width: None,
            heading: 1,
            pictures: Pictures::Omit,
            embedded: false,
            host: Host::default(),
            mathml: false,
            dialect: None,
            is_final: false,
        }
    }

    pub(super) fn is_whole(&self) -> bool {
        matches!(self.content, Content::Solution(_)) && !self.fragment && !self.embedded
    }

    /// The label as Quarto can refer to it: `tab:rows` becomes `tbl-rows`. Without a dialect, only a
    /// label that has this form already is taken to be meant for Quarto.
    pub(super) fn quarto_label(&self, label: Option<&str>) -> Option<String> {
        let (prefix, usual) = match self.content {
            Content::Figure(_) => ("fig-", "fig:"),
            _ => ("tbl-", "tab:"),
        };
        match (self.dialect, label?) {
            (None | Some(Dialect::Quarto), label) if label.starts_with(prefix) => {
                Some(label.into())
            }
            (Some(Dialect::Quarto), label) => {
                let name = label.strip_prefix(usual).unwrap_or(label);
                Some(format!("{prefix}{}", name.replace([':', '.', '_'], "-")))
            }
            _ => None,
        }
    }

    pub(super) fn keeps_references(&self) -> bool {
        self.format == Format::Latex && !self.is_final
    }

    /// A line of the user's words, with its ties, dashes and references set for the format.
    pub(super) fn words(&self, text: &Text) -> Vec<Inline> {
        let mut inlines = blocks::inlines(text);
        blocks::prose::line(&mut inlines, self.keeps_references());
        inlines
    }

    /// A title is taken for TeX only if it has a reference.
    pub(super) fn title(&self, text: &Text) -> Vec<Inline> {
        let inlines = blocks::inlines(text);
        match crate::tex::prose::parts(&blocks::plain(&inlines)).len() {
            1 => inlines,
            _ => self.words(text),
        }
    }

    pub(super) fn refuses_caption(&self) -> bool {
        self.caption
            .as_ref()
            .is_some_and(|caption| caption.0.is_empty())
    }

    /// The width of a line, in points of 10pt text.
    pub(super) fn line_width(&self) -> f64 {
        match (self.width, self.format) {
            (Some(Width(width)), _) => width,
            (None, Format::Latex) if self.is_whole() => PAGE_WIDTH,
            (None, Format::Latex) if self.refuses_caption() => FRAME_WIDTH,
            (None, Format::Latex) => ARTICLE_WIDTH,
            (None, _) => SCREEN_WIDTH,
        }
    }

    /// Tables may be wider than other lines where the reader can scroll.
    pub(super) fn table_width(&self) -> f64 {
        if self.width.is_none() && self.format != Format::Latex {
            PAGE_WIDTH
        } else {
            self.line_width()
        }
    }

    /// Whether each problem has a part of its own.
    pub(super) fn goes_by_problem(&self) -> bool {
        use {Content::*, TableKind::*};
        !matches!(
            self.content,
            Table(Summary | Comparison) | Value(_) | Macros
        )
    }

    pub(super) fn need(&self) -> Need {
        use TableKind::*;
        match self.content {
            Content::Solution(Show::Solution | Show::Working) => Need::Working,
            Content::Solution(Show::Statement) => Need::Nothing,
            Content::Solution(Show::Answer) => Need::Result,
            Content::Figure(_) | Content::Value(_) | Content::Macros => Need::Answer,
            Content::Table(Function | Pascal | Summary | Comparison) => Need::Answer,
            Content::Table(Rows | ExactSequence) => Need::Method(Method::Annihilator),
            Content::Table(Lattice | LatticeSum) => Need::Method(Method::Lattice),
            Content::Table(Syzygies | SyzygySum) => Need::Method(Method::Syzygy),
            Content::Table(Partition) => Need::Method(Method::Partition),
            Content::Table(Basis) => Need::Method(Method::Basis),
            Content::Table(Betti) => Need::Betti,
            Content::Table(InitialBetti) => Need::Method(Method::Resolution),
        }
    }
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Markdown => "markdown",
            Self::Latex => "latex",
            Self::Html => "html",
            Self::Json => "json",
            Self::Csv => "csv",
        }
    }
}

impl From<String> for Rendered {
    fn from(text: String) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}
