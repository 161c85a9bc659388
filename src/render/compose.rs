//! Fills the Markdown templates for a request, and reads the result into blocks.

mod overview;

use std::collections::BTreeMap;

use itertools::{Itertools, chain};
use serde::Serialize;

use super::blocks::{Block, Caption, Inline, parse};
use super::credits::{credits, title};
use super::explained::{Explain, Explained};
use super::formats::markdown;
use super::renewal;
use super::request::{Content, Format, Pictures, Request};
use super::templates::Templates;
use crate::document::ProblemView;
use crate::document::figure::{self, Facts, Scene};
use crate::error::{Error, Warning};
use crate::problem::{
    FigureKind, Method, Named, Problem, Sheet, Show, Style, TableKind, Text, Width,
};
use crate::solution::{Solution, Solutions};

/// The variables of the templates for one problem.
#[derive(Serialize)]
struct Values {
    #[serde(flatten)]
    view: ProblemView,
    problem: Heading,
    format: &'static str,
    show: &'static str,
    /// Whether the problem asks for the answer alone.
    brief: bool,
    /// Whether the working is shown.
    is_worked: bool,
    /// Whether the working stands without its statement.
    bare: bool,
    style: &'static str,
    /// Whether a table or figure stands alone.
    alone: bool,
    transposed: bool,
    explain: Explain,
    figures: BTreeMap<&'static str, Facts>,
}

/// The user's words, as Markdown.
#[derive(Serialize)]
struct Heading {
    /// `None` for a lone problem.
    number: Option<usize>,
    id: Option<String>,
    title: Option<String>,
    /// What heads its row in a table of several problems.
    label: Option<String>,
    /// What `for` has put in: `$r = 2$`.
    values: String,
    points: Option<String>,
    statement: Option<String>,
}

pub struct Composer<'a> {
    pub sheet: &'a Sheet,
    pub request: &'a Request,
    pub templates: &'a Templates,
    pub warnings: &'a mut Vec<String>,
}

impl Composer<'_> {
    /// What is about all problems at once.
    pub fn overview(&mut self, solutions: &Solutions) -> Result<Vec<Block>, Error> {
        match self.request.content {
            Content::Table(TableKind::Summary) => self.summary(solutions),
            Content::Value(wanted) => super::value::paragraph(solutions, wanted),
            _ => self.comparison(solutions),
        }
    }

    /// One problem, with its headings at their place in the document.
    pub fn section(
        &mut self,
        problem: &Problem,
        solution: Option<&Solution>,
        explained: &mut Explained,
    ) -> Result<Vec<Block>, Error> {
        let has_title = title(self.sheet).is_some() || self.request.is_whole();
        // In the templates of a problem, level 1 is the problem's own heading.
        let shift =
            self.request.heading + usize::from(has_title) + usize::from(self.sheet.numbered);
        let mut blocks = self.problem(problem, solution, explained)?;
        for block in &mut blocks {
            if let Block::Heading(level, _) = block {
                *level = (*level + shift).saturating_sub(2).clamp(1, 6);
            }
        }
        Ok(match self.request.content {
            Content::Solution(Show::Working) => without_headings(blocks),
            _ => blocks,
        })
    }

    fn as_markdown(&self, text: &Text) -> String {
        markdown::line(&self.request.title(text))
    }

    /// A whole LaTeX document sets its title in its own way.
    pub fn title(&self) -> Result<Vec<Block>, Error> {
        let request = self.request;
        if !matches!(request.content, Content::Solution(show) if show != Show::Working)
            || request.is_whole() && request.format == Format::Latex
        {
            return Ok(Vec::new());
        }
        let text = self.templates.render(
            "solution/title.md",
            &credits(self.sheet, |text| self.as_markdown(text)),
        )?;
        let mut blocks = parse::template(&text, &mut |_| None);
        for block in &mut blocks {
            if let Block::Heading(level, _) = block {
                *level = (*level + request.heading - 1).min(6);
            }
        }
        Ok(blocks)
    }

    fn problem(
        &mut self,
        problem: &Problem,
        solution: Option<&Solution>,
        explained: &mut Explained,
    ) -> Result<Vec<Block>, Error> {
        let mut values = self.values(problem, solution);
        let mut scenes = self.scenes(problem, solution.filter(|_| !values.brief))?;
        values.figures = scenes
            .iter()
            .map(|(kind, scene)| (*kind, scene.facts.clone()))
            .collect();
        if let Some(solution) =
            solution.filter(|solution| values.is_worked && solution.style(problem) == Style::Full)
        {
            values.explain = explained.add(&values.view.symbols, problem, solution);
        }
        if let Some(family) = &problem.family {
            if values.is_worked && problem.style == Style::Full {
                values.explain = explained.add_family(family);
            }
            if let (Some(place), Some(_)) = (&problem.places.ideal, &problem.degrees) {
                let text = "a problem with parameters has no table of values, so `degrees` is not used; `for` puts in numbers".into();
                self.warnings.push(
                    Warning {
                        place: place.clone(),
                        text,
                    }
                    .to_string(),
                );
            }
        }
        let renewal = |solution| renewal::of_betti_table(self.templates, self.request, solution);
        self.warnings.extend(solution.and_then(renewal));
        let alone = |folder, name| {
            self.templates
                .render(&format!("{folder}/{name}.md"), &values)
        };
        let text = match self.request.content {
            Content::Table(kind) => alone("tables", kind.name())?,
            Content::Figure(kind) => alone("figures", kind.name())?,
            Content::Solution(show) => self.solution(problem, solution, show, &values)?,
            Content::Value(_) | Content::Macros => String::new(),
        };
        let mut blocks = parse::template(&text, &mut |kind| scenes.remove(kind));

        let tag = problem
            .name()
            .replace(|c: char| !c.is_ascii_alphanumeric(), "-");
        let is_one_of_many = self.sheet.problems.len() > 1;
        for block in &mut blocks {
            if let (Block::Figure(figure), true) = (&mut *block, is_one_of_many) {
                figure.name = format!("{}-{}", problem.number, figure.name);
            }
            self.caption(block, is_one_of_many.then_some(&tag));
        }
        Ok(blocks)
    }

    /// Fills the template of a problem, after that of each of its methods.
    fn solution(
        &mut self,
        problem: &Problem,
        solution: Option<&Solution>,
        show: Show,
        values: &Values,
    ) -> Result<String, Error> {
        let templates = self.templates;
        let folder = match problem.style {
            Style::Full => "solution",
            Style::Short => "short",
        };
        let mut roots = vec!["solution/short.md".to_string()];
        if values.is_worked {
            let traces = solution.iter().flat_map(|solution| &solution.traces);
            let names = chain(["problem"], traces.map(|trace| trace.method().name()));
            roots = names.map(|name| format!("{folder}/{name}.md")).collect();
        }
        if let Some(object) = &problem.object {
            roots[0] = format!("objects/{}.md", object.name());
        } else if problem.family.is_some() {
            roots[0] = "family/problem.md".into();
        }
        let roots = roots.iter().map(String::as_str).collect_vec();
        if templates.are_own() {
            self.warnings.extend(renewal::warnings(
                templates, &roots, problem, solution, show,
            ));
        }
        let mut context = templates.context(values)?;
        // Templates of format 1 include those of the methods themselves.
        if !templates.are_own() || templates.uses(roots[0], "sections") {
            let sections = roots[1..].iter().map(|name| templates.fill(name, &context));
            context.insert("sections", &sections.collect::<Result<Vec<_>, _>>()?);
        }
        templates.fill(roots[0], &context)
    }

    fn values(&self, problem: &Problem, solution: Option<&Solution>) -> Values {
        let request = self.request;
        let show = match request.content {
            Content::Solution(show) => Some(show),
            _ => None,
        };
        let has_working = matches!(show, Some(Show::Solution | Show::Working));
        let wants_none =
            problem.methods.as_ref().is_some_and(Vec::is_empty) && problem.figures.is_none();
        Values {
            view: ProblemView::new(
                problem,
                solution,
                request.line_width(),
                match request.content {
                    Content::Table(kind) => Some(kind),
                    _ => None,
                },
            ),
            problem: Heading {
                number: self.sheet.numbered.then_some(problem.number),
                id: problem.id.as_deref().map(markdown::escape),
                label: problem.label().map(|text| self.as_markdown(&text)),
                title: problem.title.as_ref().map(|text| self.as_markdown(text)),
                values: self.as_markdown(&problem.stated_values()),
                points: problem.points.clone(),
                statement: problem
                    .statement
                    .as_deref()
                    .map(|text| markdown::normalised(text, request.keeps_references())),
            },
            format: request.format.name(),
            show: show.map_or("", Show::name),
            style: problem.style.name(),
            brief: show == Some(Show::Answer) || has_working && wants_none,
            is_worked: has_working && !wants_none,
            bare: show == Some(Show::Working),
            alone: show.is_none(),
            transposed: request.transpose,
            explain: Explain::default(),
            figures: BTreeMap::new(),
        }
    }

    fn scenes(
        &self,
        problem: &Problem,
        solution: Option<&Solution>,
    ) -> Result<BTreeMap<&'static str, Scene>, Error> {
        let (request, Some(solution)) = (self.request, solution) else {
            return Ok(BTreeMap::new());
        };
        let has_lattice = solution
            .traces
            .iter()
            .any(|trace| trace.method() == Method::Lattice);
        let helps = |&kind: &FigureKind| {
            (kind != FigureKind::Lattice || has_lattice)
                // The route of an object shows the object, and not the ideal that comes of it.
                && (kind == FigureKind::Graph || problem.style == Style::Full)
                && figure::helps(kind, problem, &solution.ideal)
        };
        let kinds = match (request.content, &problem.figures) {
            (Content::Table(_), _) => Vec::new(),
            (Content::Figure(kind), _) => vec![kind],
            (_, Some(kinds)) => kinds.clone(),
            (_, None)
                if solution.style(problem) == Style::Short
                    || request.format == Format::Markdown && request.pictures == Pictures::Omit =>
            {
                Vec::new()
            }
            (_, None) => FigureKind::ALL.iter().copied().filter(helps).collect(),
        };
        let draw = |kind: FigureKind| {
            Ok((
                kind.name(),
                figure::draw(kind, problem, &solution.ideal, Width(request.line_width()))?,
            ))
        };
        let mut scenes = kinds
            .into_iter()
            .map(draw)
            .collect::<Result<BTreeMap<_, _>, Error>>()?;
        if problem.figures.is_none() && matches!(request.content, Content::Solution(_)) {
            scenes.retain(|_, scene| request.host.holds(scene));
        }
        Ok(scenes)
    }

    /// Gives a table or figure that stands alone the caption and the label of the request.
    fn caption(&self, block: &mut Block, tag: Option<&String>) {
        let request = self.request;
        let is_figure = matches!(block, Block::Figure(_));
        let caption: &mut Caption = match block {
            Block::Table(table) if matches!(request.content, Content::Solution(_)) => {
                return table.caption.text.clear();
            }
            Block::Together(blocks) => {
                return blocks.iter_mut().for_each(|block| self.caption(block, tag));
            }
            Block::Table(table) => &mut table.caption,
            Block::Figure(figure) if matches!(request.content, Content::Figure(_)) => {
                &mut figure.caption
            }
            _ => return,
        };
        match &request.caption {
            Some(text) => caption.text = request.words(text),
            None if is_figure && !request.embedded && request.label.is_none() => {
                caption.text.clear()
            }
            None => {}
        }
        caption.label = request
            .label
            .as_ref()
            .map(|label| tag.map_or(label.clone(), |tag| format!("{label}-{tag}")));
    }
}

/// The same blocks for the inside of an environment: each heading opens its paragraph, in bold.
fn without_headings(blocks: Vec<Block>) -> Vec<Block> {
    let mut flat = Vec::new();
    let mut blocks = blocks.into_iter().peekable();
    while let Some(block) = blocks.next() {
        let Block::Heading(_, mut words) = block else {
            flat.push(block);
            continue;
        };
        words.push(Inline::Text(".".into()));
        let mut text = vec![Inline::Strong(words)];
        if let Some(Block::Paragraph(rest)) =
            blocks.next_if(|next| matches!(next, Block::Paragraph(_)))
        {
            text.push(Inline::Text(" ".into()));
            text.extend(rest);
        }
        flat.push(Block::Paragraph(text));
    }
    flat
}
