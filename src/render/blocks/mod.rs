//! A document in no particular format.

mod inline;
pub mod parse;
pub mod prose;
mod table;

use crate::document::figure::Scene;

pub use inline::{Caption, Inline, inlines, plain, width};
pub use table::{Cell, Grid, Table};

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
    /// What no page break may split.
    Together(Vec<Block>),
    Rule,
    Table(Table),
    Figure(Figure),
}

pub struct Figure {
    pub scene: Scene,
    /// Tells it from the other figures of its document, in the name of a file.
    pub name: String,
    /// What it shows, for those who cannot see it.
    pub description: String,
    pub caption: Caption,
}
