//! A document in no particular format.

use super::table::Table;
use crate::document::figure::Scene;
use crate::problem::{Piece, Text};
use crate::tex;
use crate::tex::width::{BOLD, math_width, text_width};

pub enum Block {
    Heading(usize, Vec<Inline>),
    Paragraph(Vec<Inline>),
    Display(String),
    /// `first` is the number of the first item, if the items are numbered.
    List {
        first: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Quote(Vec<Block>),
    Code(String),
    Rule,
    Table(Table),
    Figure(Figure),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Math(String),
    Code(String),
    Emphasis(Vec<Inline>),
    Strong(Vec<Inline>),
    Link { url: String, content: Vec<Inline> },
    Break,
}

pub struct Figure {
    pub scene: Scene,
    /// Tells it from the other figures of its document, in the name of a file.
    pub name: String,
    /// What it shows, for those who cannot see it.
    pub description: String,
    pub caption: Caption,
}

/// An empty `text` is no caption.
#[derive(Clone, Default)]
pub struct Caption {
    pub text: Vec<Inline>,
    pub label: Option<String>,
}

pub fn inlines(text: &Text) -> Vec<Inline> {
    let inline = |piece: &Piece| match piece {
        Piece::Plain(text) => Inline::Text(text.clone()),
        Piece::Math(tex) => Inline::Math(tex.clone()),
    };
    text.0.iter().map(inline).collect()
}

/// The text without markup.
pub fn plain(inlines: &[Inline]) -> String {
    let text = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) => text.clone(),
        Inline::Math(math) => tex::plain(math),
        Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => {
            plain(content)
        }
        Inline::Break => " ".into(),
    };
    inlines.iter().map(text).collect()
}

pub fn width(inlines: &[Inline]) -> f64 {
    let of_one = |inline: &Inline| match inline {
        Inline::Text(text) => text_width(text),
        Inline::Code(text) => 5.3 * text.chars().count() as f64,
        Inline::Math(tex) => math_width(tex),
        Inline::Strong(content) => BOLD * width(content),
        Inline::Emphasis(content) | Inline::Link { content, .. } => 1.05 * width(content),
        Inline::Break => text_width(" "),
    };
    inlines.iter().map(of_one).sum()
}
