//! Finds the blocks in course notes, and writes their output.

mod book;
mod checksum;
mod containers;
#[cfg(fuzzing)]
pub mod fuzzing;
mod hosts;
mod inline;
mod latex;
mod lines;
mod macros;
mod markdown;
mod output;
mod page;
mod pass;
mod pictures;
mod preamble;
mod site;
mod splice;
mod surroundings;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use itertools::Itertools;

use crate::algebra::Control;
use crate::error::{Error, Fault, Place};
use crate::problem::{Dialect, Width};
use crate::render::Templates;
use inline::Mention;
use lines::Lines;
use output::Outputs;
use pass::Pass;
use site::Site;

pub use book::Book;
pub use pictures::picture_stem;

/// So many blocks are read before they are written side by side.
const BATCH: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Markdown,
    Latex,
}

/// Where the notes are going, which decides what becomes of fences and figures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination<'a> {
    /// Their own file. Fences stay, since replacing one would lose its source.
    InPlace,
    File(&'a Path),
    Stream,
    /// A renderer of mdBook.
    Book {
        html: bool,
    },
}

pub struct Embedder<'a> {
    pub destination: Destination<'a>,
    pub templates: &'a Templates,
    pub control: &'a Control,
    /// Reads the problem file that a block names.
    pub read: &'a dyn Fn(&Path) -> Result<Vec<u8>, Fault>,
    /// For the blocks that state none.
    pub width: Option<Width>,
    /// Whether output that someone has edited may be replaced.
    pub force: bool,
    /// For the blocks that state none.
    pub dialect: Option<Dialect>,
}

#[derive(Default)]
pub struct Embedded {
    pub bytes: Vec<u8>,
    /// The SVG files that are missing or out of date.
    pub pictures: Vec<(PathBuf, String)>,
    /// A line for each block or picture that was out of date.
    pub stale: Vec<String>,
    pub warnings: Vec<String>,
}

impl Embedder<'_> {
    /// Reports every bad block at once. Without a `markup`, the blocks themselves show it.
    pub fn embed(
        &self,
        path: &Path,
        bytes: &[u8],
        markup: Option<Markup>,
    ) -> Result<Embedded, Error> {
        let lines = Lines::new(&path.display().to_string(), bytes)?;
        let markup = markup.unwrap_or_else(|| guess(&lines));
        let mut warnings = Vec::new();
        let sites = find(&lines, markup, &mut warnings)?;
        let mentions = match markup {
            Markup::Markdown => inline::find(&lines, &sites, &mut warnings)?,
            Markup::Latex => Vec::new(),
        };
        if sites.is_empty()
            && mentions.is_empty()
            && !matches!(self.destination, Destination::Book { .. })
        {
            warnings.push(format!("{} has no hilbertex block", path.display()));
        }

        let mut pass = Pass::new(Outputs::new(self, path, &lines, markup, &sites), warnings);
        let mut faults = Vec::new();
        let mut note = |result: Result<(), Error>, place: Place| match result {
            Err(error) if error.is_refusal() && self.control.advance(0).is_ok() => {
                faults.extend(located(error, place));
                Ok(())
            }
            other => other,
        };
        // A value from a file is read under the defaults above it, and one from a block after all blocks.
        let (local, from_files): (Vec<_>, Vec<_>) = mentions.iter().partition(|one| one.is_local());
        let mut from_files = from_files.into_iter().peekable();
        let place = |mention: &Mention| lines.source.place(mention.span.clone());
        let block = |site: &Site| lines.place(site.lines.start);
        let mut numbered = sites.iter().zip(1..).peekable();
        while let Some(&(first, _)) = numbered.peek() {
            let is_before = |mention: &&Mention, site| mention.span.start < block(site).span.start;
            while let Some(mention) = from_files.next_if(|next| is_before(next, first)) {
                note(pass.mention(mention), place(mention))?;
            }
            let comes_next =
                |&(site, _): &_| !from_files.peek().is_some_and(|next| is_before(next, site));
            let batch = numbered
                .peeking_take_while(comes_next)
                .take(BATCH)
                .collect_vec();
            for (outcome, (site, _)) in pass.fill(&batch).into_iter().zip(&batch) {
                note(outcome, block(site))?;
            }
        }
        for mention in from_files.chain(local) {
            note(pass.mention(mention), place(mention))?;
        }
        if faults.is_empty() {
            Ok(pass.finish())
        } else {
            Err(Error::refused(faults))
        }
    }

    /// The file beside which pictures are written, if there is one.
    fn linking_file(&self, notes: &Path) -> Option<PathBuf> {
        match self.destination {
            Destination::InPlace => Some(followed(notes)),
            Destination::File(path) => Some(path.into()),
            Destination::Stream | Destination::Book { .. } => None,
        }
    }
}

/// The file that a symbolic link leads to. Any other path stays as it was typed.
fn followed(path: &Path) -> PathBuf {
    let target = path.is_symlink().then(|| path.canonicalize().ok());
    target.flatten().unwrap_or_else(|| path.into())
}

fn find(notes: &Lines, markup: Markup, warnings: &mut Vec<String>) -> Result<Vec<Site>, Fault> {
    let (sites, strays) = site::pair(match markup {
        Markup::Markdown => markdown::scan(notes, warnings)?,
        Markup::Latex => latex::scan(notes, warnings),
    });
    let stray = |&line| {
        format!(
            "{}: this end mark belongs to no block",
            notes.position(line)
        )
    };
    warnings.extend(strays.iter().map(stray));
    Ok(sites)
}

fn guess(notes: &Lines) -> Markup {
    let has_blocks =
        |markup| !find(notes, markup, &mut Vec::new()).is_ok_and(|sites| sites.is_empty());
    if !has_blocks(Markup::Markdown) && has_blocks(Markup::Latex) {
        Markup::Latex
    } else {
        Markup::Markdown
    }
}

/// The faults of a block, of which at least one points into the notes.
fn located(error: Error, block: Place) -> Vec<Fault> {
    let mut faults = error.or_at(Some(block.clone())).faults;
    if !faults
        .iter()
        .flat_map(|fault| &fault.place)
        .any(|place| place.source.name == block.source.name)
    {
        faults.push(Fault::new("so this block has no output").at(block));
    }
    faults
}
