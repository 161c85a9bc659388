//! Reads and renders the blocks of one file, in order.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use itertools::Itertools;

use super::inline::Question;
use super::lines::Lines;
use super::macros::OwnMacros;
use super::pictures::{linkable, picture_stem};
use super::site::{Form, Site};
use super::surroundings::Surroundings;
use super::{Destination, Embedder, Markup, followed, hosts};
use crate::error::{Error, Fault, Source};
use crate::input::{self, Block, Earlier};
use crate::problem::{Sheet, Show, Width};
use crate::render::{Content, Explained, Format, Host, Pictures, Rendered, Request, render};

/// A block that has been read.
pub struct Order {
    sheet: Arc<Sheet>,
    /// `None` if it has no output.
    request: Option<Request>,
    warnings: Vec<String>,
}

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
    /// The blocks whose problems a sentence can name.
    with_ids: Vec<Block>,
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
            with_ids: Vec::new(),
            labels: HashMap::new(),
            stems: HashSet::new(),
        }
    }

    /// Reads a block without solving it, and tells whether it has output.
    pub fn check(&mut self, site: &Site) -> Result<bool, Error> {
        self.with_block(site, |_, block, _| Ok(!block.is_silent))
    }

    pub fn read(&mut self, site: &Site, number: usize) -> Result<Order, Error> {
        self.with_block(site, |this, block, warnings| {
            Ok(this.order(block, warnings, site, number))
        })
    }

    fn order(&mut self, block: Block, warnings: Vec<String>, site: &Site, number: usize) -> Order {
        Order {
            request: (!block.is_silent).then(|| self.request(&block, site, number)),
            sheet: block.sheet,
            warnings,
        }
    }

    /// Writes blocks that follow one another, side by side.
    pub fn write_all(&mut self, orders: &[(&Site, Order)]) -> Vec<Result<Rendered, Error>> {
        let Embedder {
            templates, control, ..
        } = *self.embedder;
        let results =
            self.explained
                .in_order(orders, |(_, order), explained| match &order.request {
                    Some(request) => render(&order.sheet, request, templates, explained, control),
                    None => Ok(Rendered::default()),
                });
        let finish =
            |((site, order), result): (&(&Site, Order), Result<Rendered, Error>)| match result {
                Ok(rendered) => Ok(self.hosted(rendered, order, site)),
                Err(error) => Err(self.in_place(error, site)),
            };
        orders.iter().zip(results).map(finish).collect()
    }

    fn write(&mut self, order: Order, site: &Site) -> Result<Rendered, Error> {
        self.write_all(&[(site, order)]).remove(0)
    }

    /// A value for the sentence on `line`.
    pub fn answer(&mut self, question: &Question, line: usize) -> Result<Rendered, Error> {
        let wanted = input::parse_wanted(question.kind)?;
        let mut site = Site::new(Form::Comment, line..line + 1, Vec::new(), "");
        if !question.file.is_empty() {
            let entry = |key, text: &str| format!("{key}: '{}'\n", text.replace('\'', "''"));
            let problem = question
                .problem
                .map(|id| entry("problem", id))
                .unwrap_or_default();
            site.implied = Some(format!(
                "{}{problem}value: {wanted}\n",
                entry("file", question.file)
            ));
            let order = self.read(&site, 0)?;
            return self.write(order, &site);
        }
        let id = question.problem.unwrap_or_default();
        let mut answers = Vec::new();
        for block in self.with_ids.clone() {
            if block
                .sheet
                .problems
                .iter()
                .any(|problem| problem.id.as_deref() == Some(id))
            {
                let one = Block {
                    sheet: input::select_problem(&block.sheet, id)?.into(),
                    value: Some(Some(wanted)),
                    dialect: block.dialect,
                    ..Block::default()
                };
                let order = self.order(one, Vec::new(), &site, 0);
                answers.push(self.write(order, &site)?);
            }
        }
        if !answers.iter().map(|answer| &answer.text).all_equal() {
            let fault = Fault::new(format!(
                "different problems in these notes have the id `{id}`"
            ));
            return Err(fault
                .help("give each an id of its own, or name the file before the `#`")
                .into());
        }
        answers.pop().ok_or_else(|| {
            let fault = Fault::new(format!(
                "no block of these notes has a problem with the id `{id}`"
            ));
            fault
                .help("give the problem this `id`, or name its file before the `#`")
                .into()
        })
    }

    /// Suits the output of a block to where it is going.
    fn hosted(&self, mut rendered: Rendered, order: &Order, site: &Site) -> Rendered {
        let destination = self.embedder.destination;
        rendered.warnings.splice(..0, order.warnings.clone());
        let Some(request) = &order.request else {
            return rendered;
        };
        if destination == Destination::Stream
            && self.markup == Markup::Markdown
            && matches!(request.content, Content::Figure(_))
        {
            rendered.warnings.push(
                "this figure is inline SVG, which only HTML shows; with `-o` it gets a file".into(),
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
        rendered
    }

    /// Hands on the block at `site`, and moves the faults in its YAML to their places in the notes.
    fn with_block<T>(
        &mut self,
        site: &Site,
        work: impl FnOnce(&mut Self, Block, Vec<String>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut lines = site
            .yaml
            .iter()
            .map(|line| &self.notes.source.text[line.clone()]);
        let text = site
            .implied
            .clone()
            .unwrap_or_else(|| lines.join("\n") + "\n");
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
            // Notes behind a link may have their files beside either end of it.
            let [near, far] =
                [self.path, &followed(self.path)].map(|notes| notes.with_file_name("").join(name));
            let path = if near.exists() || !far.exists() {
                near
            } else {
                far
            };
            input::decode(&path.display().to_string(), &(self.embedder.read)(&path)?)
        };
        let result = input::read_block(&yaml, &mut self.earlier, load).and_then(|block| {
            self.claim_label(&block, site)?;
            if site.implied.is_none()
                && block
                    .sheet
                    .problems
                    .iter()
                    .any(|problem| problem.id.is_some())
            {
                self.with_ids.push(block.clone());
            }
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
        result.map_err(|error| self.in_place(error, site))
    }

    fn in_place(&self, mut error: Error, site: &Site) -> Error {
        for place in error.faults.iter_mut().flat_map(|fault| &mut fault.place) {
            let mut blocks = self.sources.iter().rev();
            if let Some((_, lines)) = blocks.find(|block| Arc::ptr_eq(&place.source, &block.0)) {
                let [start, end] = [place.span.start, place.span.end]
                    .map(|offset| self.in_notes(site, lines, offset));
                *place = self.notes.source.place(start..end);
            }
        }
        error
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
            .or(block.figure.map(Content::Figure))
            .or(block
                .value
                .map(|one| one.map_or(Content::Macros, Content::Value)));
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
        if block.value.is_some() {
            return Pictures::Omit;
        }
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
        let mut stem = format!("{}-{name}", picture_stem(&document));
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
