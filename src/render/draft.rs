//! A document that grows by a part for each problem, so that only its text stays in memory.

use itertools::Itertools;

use super::blocks::Block;
use super::compose::Composer;
use super::explained::Explained;
use super::formats::{csv, html, latex, markdown};
use super::request::{Content, Format, Rendered, Request};
use super::templates::Templates;
use super::{json, stand_in};
use crate::algebra::Control;
use crate::error::{Error, Fault};
use crate::problem::Sheet;
use crate::solution::{Solutions, Solved};

#[derive(Default)]
struct Part {
    text: String,
    files: Vec<(String, String)>,
    warnings: Vec<String>,
    latex: latex::Tally,
}

pub struct Draft<'a> {
    sheet: &'a Sheet,
    request: &'a Request,
    templates: &'a Templates,
    control: &'a Control,
    body: Part,
}

impl<'a> Draft<'a> {
    /// It starts with the title.
    pub fn new(
        sheet: &'a Sheet,
        request: &'a Request,
        templates: &'a Templates,
        control: &'a Control,
    ) -> Result<Self, Error> {
        let body = Part::default();
        let mut draft = Self {
            sheet,
            request,
            templates,
            control,
            body,
        };
        match (request.format, request.content) {
            (Format::Json, Content::Solution(_)) | (Format::Csv, Content::Table(_)) => {}
            (Format::Json | Format::Csv, _) => {
                let fault = Fault::new("JSON holds only solutions, and CSV only tables");
                return Err(fault.help("choose another format").into());
            }
            _ => draft.append(draft.part(|composer| composer.title(), &mut 0)?),
        }
        Ok(draft)
    }

    pub fn add(&mut self, batch: &[Solved], explained: &mut Explained) -> Result<(), Error> {
        explained.floats = self.body.latex.floats;
        let parts = explained.in_order(batch, |solved, explained| {
            self.control.advance(1)?;
            let (problem, solution) = solved.parts();
            if let (Format::Json, Content::Solution(show)) =
                (self.request.format, self.request.content)
            {
                let text = json::problem(problem, solution, show);
                return Ok(Part {
                    text,
                    ..Part::default()
                });
            }
            stand_in::check(problem, self.request.content)?;
            let mut floats = explained.floats;
            let part = self.part(
                |composer| composer.section(problem, solution, explained),
                &mut floats,
            );
            explained.floats = floats;
            part
        });
        explained.floats = 0;
        for part in parts {
            self.append(part?);
        }
        Ok(())
    }

    pub fn add_overview(&mut self, solutions: &Solutions) -> Result<(), Error> {
        for (problem, _) in solutions.problems() {
            stand_in::check(problem, self.request.content)?;
        }
        self.append(self.part(|composer| composer.overview(solutions), &mut 0)?);
        Ok(())
    }

    fn part(
        &self,
        compose: impl FnOnce(&mut Composer) -> Result<Vec<Block>, Error>,
        floats: &mut usize,
    ) -> Result<Part, Error> {
        let (sheet, request, templates) = (self.sheet, self.request, self.templates);
        let mut part = Part::default();
        let warnings = &mut part.warnings;
        let blocks = compose(&mut Composer {
            sheet,
            request,
            templates,
            warnings,
        })?;
        match request.format {
            Format::Markdown => {
                (part.text, part.files) = markdown::body(&blocks, request, templates)?
            }
            Format::Latex => {
                (part.text, part.latex) = latex::body(&blocks, request, templates, *floats)?;
                *floats = part.latex.floats;
            }
            Format::Html => part.text = html::body(&blocks, request, templates)?,
            Format::Csv | Format::Json => {
                let is_one_of_many = request.goes_by_problem() && sheet.problems.len() > 1;
                part.text = csv::body(&blocks, request, is_one_of_many)?;
            }
        }
        Ok(part)
    }

    fn append(&mut self, part: Part) {
        let body = &mut self.body;
        if !body.text.is_empty() && !part.text.is_empty() {
            body.text += match self.request.format {
                Format::Markdown | Format::Latex => "\n\n",
                Format::Html | Format::Csv => "\n",
                Format::Json => ",\n",
            };
        }
        body.text += &part.text;
        body.files.extend(part.files);
        body.warnings.extend(part.warnings);
        body.latex.add(part.latex);
    }

    pub fn finish(self) -> Result<Rendered, Error> {
        let (sheet, request, templates, body) =
            (self.sheet, self.request, self.templates, self.body);
        let mut rendered = match request.format {
            Format::Markdown => markdown::document(body.text, request, templates)?,
            Format::Latex => latex::document(body.text, body.latex, sheet, request, templates)?,
            Format::Html => html::document(body.text, sheet, request, templates)?.into(),
            Format::Csv => csv::document(body.text, request).into(),
            Format::Json => json::document(body.text).into(),
        };
        rendered.files = body.files;
        rendered.warnings.extend(body.warnings.into_iter().unique());
        Ok(rendered)
    }
}
