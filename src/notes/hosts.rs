//! What the program that reads Markdown notes needs, and what it will not show.

use super::lines::Lines;
use super::site::Site;
use super::{Destination, Embedder};
use crate::input::Block;
use crate::problem::Dialect;

/// MyST has labels such as `fig-box` too, so only a reference `@fig-box` shows that notes are Quarto's.
pub fn dialect(block: &Block, embedder: &Embedder, notes: &Lines) -> Option<Dialect> {
    let is_cited = |label: &String| notes.source.text.contains(&format!("@{label}"));
    let unless_cited = (!block.label.as_ref().is_some_and(is_cited)).then_some(Dialect::Github);
    block.dialect.or(embedder.dialect).or(unless_cited)
}

pub fn shallow_margin(site: &Site, dialect: Option<Dialect>) -> Option<String> {
    let margin = site.margin();
    let spaces = margin.len() - margin.trim_start_matches(' ').len();
    (dialect == Some(Dialect::Mkdocs) && !spaces.is_multiple_of(4)).then(|| {
        "MkDocs will not keep this block in its list; indent it by four spaces a level".into()
    })
}

pub fn lost_figure(output: &str, destination: Destination) -> Option<String> {
    let is_lost = destination == Destination::Book { html: false }
        && output
            .lines()
            .any(|line| line.trim_start().starts_with("<svg"));
    is_lost.then(|| {
        "the figure of this block is inline SVG, which a renderer drops unless it writes HTML; \
         write it to a file with `hilbertex figure`, and link to that"
            .into()
    })
}
