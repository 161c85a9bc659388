//! The text inside a block.

use crate::problem::{Piece, Text};
use crate::tex;
use crate::tex::width::{BOLD, math_width, text_width};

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
