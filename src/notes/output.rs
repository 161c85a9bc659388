//! Reads and renders the blocks of one file, in order.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use itertools::Itertools;

use super::lines::Lines;
use super::macros::OwnMacros;
use super::pictures::{linkable, picture_stem};
use super::site::Site;
use super::surroundings::Surroundings;
use super::{Destination, Embedder, Markup, hosts};
use crate::error::{Error, Fault, Source};
use crate::input::{self, Block, Earlier};
use crate::problem::{Show, Width};
use crate::render::{Content, Explained, Format, Host, Pictures, Rendered, Request, render};

pub struct Outputs<'a> {
    pub embedder: &'a Embedder<'a>,
    pub path: &'a Path,
    pub notes: &'a Lines,
    pub markup: Markup,
    /// Of notes in LaTeX.
    surroundings: Option<Surroundings>,
    explained: Explained,
    earlier: Earlier,
    /// The YAML of each block with its lines in the notes, since a fault in `defaults` may show later.
    sources: Vec<(Arc<Source>, Vec<Range<usize>>)>,
    macros: OwnMacros,
    /// Each label with the line of its block.
    labels: HashMap<String, usize>,
    /// In lower case, since some file systems know no other.
    stems: HashSet<String>,
}

impl<'a> Outputs<'a> {
    pub fn new(
        embedder: &'a Embedder,
        path: &'a Path,
        notes: &'a Lines,
        markup: Markup,
        sites: &[Site],
    ) -> Self {
        Self {
            embedder,
            path,
            notes,
            markup,
            surroundings: (markup == Markup::Latex).then(|| Surroundings::new(notes, sites)),
            explained: Explained::default(),
            earlier: Earlier::default(),
            sources: Vec::new(),
            macros: OwnMacros::default(),
            labels: HashMap::new(),
            stems: HashSet::new(),
        }
    }

    /// Reads a block without solving it, and tells whether it has output.
    pub fn check(&mut self, site: &Site) -> Result<bool, Error> {
        self.with_block(site, |_, block, _| Ok(!block.is_silent))
    }

    pub fn render(&mut self, site: &Site, number: usize) -> Result<Rendered, Error> {
        self.with_block(site, |this, block, warnings| {
            if block.is_silent {
                return Ok(Rendered {
                    warnings,
                    ..Rendered::default()
                });
            }
            let request = this.request(&block, site, number);
            let Embedder {
                templates,
                control,
                destination,
                ..
            } = *this.embedder;
            let mut rendered = render(
                &block.sheet,
                &request,
                templates,
                &mut this.explained,
                control,
            )?;
            rendered.warnings.splice(..0, warnings);
            if destination == Destination::Stream
                && this.markup == Markup::Markdown
                && block.figure.is_some()
            {
                rendered.warnings.push(
                    "this figure is inline SVG, which only HTML shows; with `-o` it gets a file"
                        .into(),
                );
            }
            rendered
                .warnings
                .extend(hosts::lost_figure(&rendered.text, destination));
            rendered
                .warnings
                .extend(hosts::shallow_margin(site, request.dialect));
            if matches!(destination, Destination::Book { .. }) {
                rendered.text = without_directives(&rendered.text);
            }
            Ok(rendered)
        })
    }

    /// Hands on the block at `site`, and moves the faults in its YAML to their places in the notes.
    fn with_block<T>(
        &mut self,
        site: &Site,
        work: impl FnOnce(&mut Self, Block, Vec<String>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let text = site
            .yaml
            .iter()
            .map(|line| &self.notes.source.text[line.clone()])
            .join("\n")
            + "\n";
        if text.trim().is_empty() {
            let fault = Fault::new("this block is empty");
            return Err(fault
                .help("give it `variables` and an `ideal`, or a `file`")
                .into());
        }
        if let Some(macros) =
            self.macros
                .before(site.lines.start, self.notes, self.path, self.markup)
        {
            self.earlier.define(macros);
        }
        let yaml = Source::new(&self.notes.source.name, text);
        let load = |name: &str| {
            let path = self.path.with_file_name("").join(name);
            input::decode(&path.display().to_string(), &(self.embedder.read)(&path)?)
        };
        let result = input::read_block(&yaml, &mut self.earlier, load).and_then(|block| {
            self.claim_label(&block, site)?;
            // The caller names the line of the block, and only another file needs its own name.
            let warnings = block
                .sheet
                .warnings
                .iter()
                .cloned()
                .chain(yaml.take_warnings());
            let warnings =
                warnings.map(|warning| match Arc::ptr_eq(&warning.place.source, &yaml) {
                    true => warning.text,
                    false => warning.to_string(),
                });
            let warnings = warnings.collect();
            work(self, block, warnings)
        });
        self.sources.push((yaml.clone(), site.yaml.clone()));
        result.map_err(|mut error| {
            for place in error.faults.iter_mut().flat_map(|fault| &mut fault.place) {
                let mut blocks = self.sources.iter().rev();
                if let Some((_, lines)) = blocks.find(|block| Arc::ptr_eq(&place.source, &block.0))
                {
                    let [start, end] = [place.span.start, place.span.end]
                        .map(|offset| self.in_notes(site, lines, offset));
                    *place = self.notes.source.place(start..end);
                }
            }
            error
        })
    }

    fn in_notes(&self, site: &Site, yaml: &[Range<usize>], mut offset: usize) -> usize {
        for line in yaml {
            match offset.checked_sub(line.len() + 1) {
                Some(rest) => offset = rest,
                None => return line.start + offset,
            }
        }
        yaml.last()
            .map_or(self.notes.span(site.lines.start).start, |line| line.end)
    }

    fn claim_label(&mut self, block: &Block, site: &Site) -> Result<(), Fault> {
        let Some(label) = &block.label else {
            return Ok(());
        };
        match *self.labels.entry(label.clone()).or_insert(site.lines.start) {
            first if first == site.lines.start => Ok(()),
            first => Err(Fault::new(format!(
                "the block on line {} has the label `{label}` already",
                first + 1
            ))
            .help("give each block a label of its own")),
        }
    }

    fn request(&mut self, block: &Block, site: &Site, number: usize) -> Request {
        let content = block
            .table
            .map(Content::Table)
            .or(block.figure.map(Content::Figure)).or(block.value.map(|one| one.map_or(Content::Macros, Content::Value)));
        let content = content.unwrap_or(Content::Solution(block.show.unwrap_or(Show::Solution)));
        let format = match self.markup {
            Markup::Markdown => Format::Markdown,
            Markup::Latex => Format::Latex,
        };
        let (width, host) = self.room(block, site);
        Request {
            fragment: true,
            embedded: true,
            caption: block.caption.clone(),
            label: block.label.clone(),
            transpose: block.transpose,
columns: block.columns.clone(),
            width,
            host,
            heading: site.heading,
            dialect: hosts::dialect(block, self.embedder, self.notes),
            pictures: self.pictures(block, number),
            mathml: self.embedder.destination == Destination::Book { html: true },
            ..Request::new(content, format)
        }
    }

    /// The width to fit, and what the LaTeX around the block allows.
    fn room(&self, block: &Block, site: &Site) -> (Option<Width>, Host) {
        let (default, flag) = (self.earlier.defaults.width, self.embedder.width);
        let Some(surroundings) = &self.surroundings else {
            return (block.width.or(default).or(flag), Host::default());
        };
        let (width, mut host) = surroundings.at(site, default);
        let stated = block.width.or(flag.filter(|_| default.is_none()));
        // A stated width may be that of a column which the preamble does not show.
        host.has_columns |= stated.is_some();
        (
            Some(stated.map_or(width, |stated| surroundings.scaled(stated))),
            host,
        )
    }

    /// Files are named by the label where there is one, since numbers shift when blocks are added.
    fn pictures(&mut self, block: &Block, number: usize) -> Pictures {
        let Some(document) = self.embedder.linking_file(self.path) else {
            let goes_without =
                self.embedder.destination == Destination::Stream && block.figure.is_none();
            return if goes_without {
                Pictures::Omit
            } else {
                Pictures::Inline
            };
        };
        let name = block
            .label
            .as_deref()
            .map_or_else(|| number.to_string(), linkable);
        let mut stem = format!("{}-{name}", picture_stem(document));
        while !self.stems.insert(stem.to_lowercase()) {
            stem = format!("{stem}_{number}");
        }
        Pictures::Linked { stem }
    }
}

/// mdBook would act on a `{{#include file}}` in a title.
fn without_directives(text: &str) -> String {
    let parts = text
        .split('#')
        .map(|part| match part.trim_end().strip_suffix("{{") {
            Some(before) => format!("{before}{{&#123;{}", &part[before.len() + 2..]),
            None => part.into(),
        });
    parts.format("#").to_string()
}
