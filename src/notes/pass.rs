//! One pass over the blocks of a file, which gathers what must change.

use std::collections::BTreeSet;
use std::ops::Range;

use super::inline::{self, Mention};
use super::lines::Edit;
use super::output::{Order, Outputs};
use super::site::{Form, Site};
use super::{Destination, Embedded, Markup, pictures, preamble, splice};
use crate::error::Error;
use crate::render::Rendered;

pub struct Pass<'a> {
    outputs: Outputs<'a>,
    edits: Vec<Edit>,
    /// What replaces the values in sentences.
    values: Vec<(Range<usize>, String)>,
    packages: BTreeSet<String>,
    kept_fences: Vec<String>,
    embedded: Embedded,
}

impl<'a> Pass<'a> {
    pub fn new(outputs: Outputs<'a>, warnings: Vec<String>) -> Self {
        Self {
            outputs,
            edits: Vec::new(),
            values: Vec::new(),
            packages: BTreeSet::new(),
            kept_fences: Vec::new(),
            embedded: Embedded {
                warnings,
                ..Embedded::default()
            },
        }
    }

    /// Fills some blocks, each of which comes with its number. Gives the outcome of each.
    pub fn fill(&mut self, sites: &[(&Site, usize)]) -> Vec<Result<(), Error>> {
        let (mut orders, mut outcomes) = (Vec::new(), Vec::new());
        for &(site, number) in sites {
            let read = self.read(site, number);
            outcomes.push(read.map(|order| order.map(|order| orders.push((site, order)))));
        }
        let mut written = self.outputs.write_all(&orders).into_iter();
        let finish = |(outcome, &(site, _)): (Result<Option<()>, Error>, _)| match outcome?
            .and_then(|()| written.next())
        {
            Some(rendered) => self.put(site, rendered?),
            None => Ok(()),
        };
        outcomes.into_iter().zip(sites).map(finish).collect()
    }

    /// `None` for a fence that stays.
    fn read(&mut self, site: &Site, number: usize) -> Result<Option<Order>, Error> {
        if site.form != Form::Fence || self.outputs.embedder.destination != Destination::InPlace {
            return self.outputs.read(site, number).map(Some);
        } else if self.outputs.check(site)? {
            self.kept_fences
                .push(self.outputs.notes.position(site.lines.start));
        }
        Ok(None)
    }

    fn put(&mut self, site: &Site, rendered: Rendered) -> Result<(), Error> {
        let Outputs {
            embedder,
            path,
            notes,
            markup,
            ..
        } = self.outputs;
        let (position, force) = (notes.position(site.lines.start), embedder.force);
        notes.check_encoding(&rendered.text)?;
        let embedded = &mut self.embedded;
        if let Some(edit) = splice::edit(site, &rendered.text, notes, markup, force)? {
            self.edits.push(edit);
            embedded
                .stale
                .push(format!("{position}: the output is out of date"));
        }
        let document = embedder.linking_file(path).unwrap_or_else(|| path.into());
        for (name, svg) in &rendered.files {
            let path = document.with_file_name(name);
            if let Some(content) = pictures::renewed(&path, svg, force)? {
                embedded
                    .stale
                    .push(format!("{position}: {} is out of date", path.display()));
                embedded.pictures.push((path, content));
            }
        }
        for warning in rendered.warnings {
            embedded.warnings.push(format!("{position}: {warning}"));
        }
        self.packages.extend(rendered.packages);
        Ok(())
    }

    pub fn mention(&mut self, mention: &Mention) -> Result<(), Error> {
        let Outputs {
            embedder, notes, ..
        } = self.outputs;
        let line = notes.at(mention.span.start);
        let position = notes.position(line);
        let rendered = self.outputs.answer(&mention.question()?, line)?;
        let in_place = embedder.destination == Destination::InPlace;
        // Inside a sentence, kramdown needs no backslash to keep a formula from being a display.
        let value = rendered.text.trim().trim_start_matches('\\');
        if let Some(text) = mention.replacement(value, in_place, embedder.force)? {
            self.values.push((mention.span.clone(), text));
            self.embedded
                .stale
                .push(format!("{position}: a value is out of date"));
        }
        let warnings = rendered.warnings.iter();
        self.embedded
            .warnings
            .extend(warnings.map(|warning| format!("{position}: {warning}")));
        Ok(())
    }

    pub fn finish(mut self) -> Embedded {
        let Outputs { notes, path, .. } = self.outputs;
        let warnings = &mut self.embedded.warnings;
        if let [first, others @ ..] = &self.kept_fences[..] {
            let fences = match others.len() {
                0 => "this fence stays as it is".into(),
                more => format!("this fence and {more} more stay as they are"),
            };
            warnings.push(format!(
                "{first}: {fences}, since replacing one in place would lose its source; \
                 use `-o` for fences, or turn them into comments"
            ));
        }
        if self.outputs.markup == Markup::Latex {
            let changed = !self.edits.is_empty();
            warnings.extend(preamble::advice(notes, path, &self.packages, changed));
        }
        self.edits.extend(inline::edits(self.values, notes));
        self.edits
            .sort_by_key(|edit| (edit.lines.start, edit.lines.end));
        Embedded {
            bytes: notes.edited(&self.edits),
            ..self.embedded
        }
    }
}
