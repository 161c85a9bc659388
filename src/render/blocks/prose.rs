//! Sets the ties, dashes and references of the user's words.

use super::{Block, Cell, Inline};
use crate::tex::prose::typeset;

pub fn line(inlines: &mut [Inline], keeps_references: bool) {
    for inline in inlines {
        match inline {
            Inline::Text(text) => *text = typeset(text, keeps_references),
            Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => {
                line(content, keeps_references)
            }
            _ => {}
        }
    }
}

pub fn statement(blocks: &mut [Block], keeps_references: bool) {
    for block in blocks {
        match block {
            Block::Paragraph(text) => line(text, keeps_references),
            Block::Quote(content) => statement(content, keeps_references),
            Block::List { items, .. } => {
                for item in items {
                    statement(item, keeps_references);
                }
            }
            Block::Table(table) => {
                for cell in table.cells_mut() {
                    if let Cell::Text(text) = cell {
                        line(text, keeps_references);
                    }
                }
            }
            _ => {}
        }
    }
}
