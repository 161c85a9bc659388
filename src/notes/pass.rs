//! One pass over the blocks of a file, which gathers what must change.

use std::collections::BTreeSet;
use std::path::Path;

use super::lines::{Edit, Lines};
use super::output::Outputs;
use super::site::{Form, Site};
use super::{Destination, Embedded, Embedder, Markup, pictures, preamble, splice};
use crate::error::Error;

pub struct Pass<'a> {
    embedder: &'a Embedder<'a>,
    path: &'a Path,
    notes: &'a Lines,
    markup: Markup,
    outputs: Outputs<'a>,
    edits: Vec<Edit>,
    packages: BTreeSet<String>,
    kept_fences: Vec<String>,
    embedded: Embedded,
}

impl<'a> Pass<'a> {
    pub fn new(
        embedder: &'a Embedder,
        path: &'a Path,
        notes: &'a Lines,
        markup: Markup,
        warnings: Vec<String>,
    ) -> Self {
        Self {
            embedder,
            path,
            notes,
            markup,
            outputs: Outputs::new(embedder, path, notes, markup),
            edits: Vec::new(),
            packages: BTreeSet::new(),
            kept_fences: Vec::new(),
            embedded: Embedded {
                warnings,
                ..Embedded::default()
            },
        }
    }

    pub fn fill(&mut self, site: &Site, number: usize) -> Result<(), Error> {
        let Embedder {
            destination, force, ..
        } = *self.embedder;
        let position = self.notes.position(site.lines.start);
        if site.form == Form::Fence && destination == Destination::InPlace {
            self.kept_fences.push(position);
            return self.outputs.check(site);
        }
        let rendered = self.outputs.render(site, number)?;
        self.notes.check_encoding(&rendered.text)?;
        let embedded = &mut self.embedded;
        if let Some(edit) = splice::edit(site, &rendered.text, self.notes, self.markup, force)? {
            self.edits.push(edit);
            embedded
                .stale
                .push(format!("{position}: the output is out of date"));
        }
        let document = self.embedder.linking_file(self.path).unwrap_or(self.path);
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

    pub fn finish(mut self) -> Embedded {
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
        if self.markup == Markup::Latex {
            let changed = !self.edits.is_empty();
            warnings.extend(preamble::advice(
                self.notes,
                self.path,
                &self.packages,
                changed,
            ));
        }
        Embedded {
            bytes: self.notes.edited(&self.edits),
            ..self.embedded
        }
    }
}
