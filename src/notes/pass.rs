//! One pass over the blocks of a file, which gathers what must change.

use std::collections::BTreeSet;
use std::ops::Range;

use super::inline::{self, Mention};
use super::lines::Edit;
use super::output::Outputs;
use super::site::{Form, Site};
use super::{Destination, Embedded, Markup, pictures, preamble, splice};
use crate::error::Error;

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

    pub fn fill(&mut self, site: &Site, number: usize) -> Result<(), Error> {
        let Outputs {
            embedder,
            path,
            notes,
            markup,
            ..
        } = self.outputs;
        let (destination, force) = (embedder.destination, embedder.force);
        let position = notes.position(site.lines.start);
        if site.form == Form::Fence && destination == Destination::InPlace {
            if self.outputs.check(site)? {
                self.kept_fences.push(position);
            }
            return Ok(());
        }
        let rendered = self.outputs.render(site, number)?;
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
