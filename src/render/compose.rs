//! Fills the Markdown templates for a request, and reads the result into blocks.

use std::collections::{BTreeMap, HashSet};

use itertools::Itertools;
use serde::Serialize;
use tera::Context;

use super::blocks::{self, Block, Caption, parse};
use super::credits::{credits, title};
use super::formats::markdown;
use super::request::{Content, Format, Pictures, Request};
use super::templates::Templates;
use crate::algebra::Control;
use crate::document::ProblemView;
use crate::document::figure::{self, Facts, Scene};
use crate::error::Error;
use crate::problem::{FigureKind, Method, Named, Problem, Sheet, Show, TableKind, Text, Width};
use crate::solution::{Solution, Solutions, Trace};

/// Where a solution with working starts.
const WORKED: &str = "solution/problem.md";

/// The notation that a file has explained so far.
#[derive(Default)]
pub struct Explained(HashSet<String>);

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
    points: Option<String>,
    statement: Option<String>,
}

/// The notation that is new in this problem.
#[derive(Default, Serialize)]
struct Explain {
    function: bool,
    count: bool,
}

struct Composer<'a> {
    sheet: &'a Sheet,
    request: &'a Request,
    templates: &'a Templates,
    takes_sections: bool,
    warnings: &'a mut Vec<String>,
}

pub fn compose(
    solutions: &Solutions,
    request: &Request,
    templates: &Templates,
    explained: &mut Explained,
    warnings: &mut Vec<String>,
    control: &Control,
) -> Result<Vec<Block>, Error> {
    let mut composer = Composer {
        sheet: solutions.sheet,
        request,
        templates,
        takes_sections: request.content == Content::Solution(Show::Solution)
            && templates.uses(WORKED, "sections"),
        warnings,
    };
    if request.content == Content::Table(TableKind::Summary) {
        return composer.summary(solutions);
    }
    let mut blocks = composer.title()?;
    let has_title = title(composer.sheet).is_some() || request.is_whole();
    // In the templates of a problem, level 1 is the problem's own heading.
    let shift = request.heading + usize::from(has_title) + usize::from(composer.sheet.numbered);
    for (problem, solution) in solutions.problems() {
        control.advance(1)?;
        for mut block in composer.problem(problem, solution, explained)? {
            if let Block::Heading(level, _) = &mut block {
                *level = (*level + shift).saturating_sub(2).clamp(1, 6);
            }
            blocks.push(block);
        }
    }
    Ok(blocks)
}

fn as_markdown(text: &Text) -> String {
    markdown::line(&blocks::inlines(text))
}

impl Composer<'_> {
    /// A whole LaTeX document sets its title in its own way.
    fn title(&self) -> Result<Vec<Block>, Error> {
        let request = self.request;
        if !matches!(request.content, Content::Solution(_))
            || request.is_whole() && request.format == Format::Latex
        {
            return Ok(Vec::new());
        }
        let text = self
            .templates
            .render("solution/title.md", &credits(self.sheet, as_markdown))?;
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
        let template = match self.request.content {
            Content::Solution(Show::Solution) if !values.brief => WORKED.into(),
            Content::Solution(_) => "solution/short.md".into(),
            Content::Table(kind) => format!("tables/{}.md", kind.name()),
            Content::Figure(kind) => format!("figures/{}.md", kind.name()),
        };
        if let Some(solution) = solution.filter(|_| values.show == "solution" && !values.brief) {
            values.explain = explained.add(&values.view, problem, solution);
        }
        let mut context = self.templates.context(&values)?;
        if let Some(solution) = solution.filter(|_| template == WORKED) {
            self.add_sections(solution, &mut context)?;
        }
        let text = self.templates.fill(&template, &context)?;
        let mut blocks = parse::template(&text, &mut |kind| scenes.remove(kind));

        let tag = problem
            .id
            .clone()
            .unwrap_or_else(|| problem.number.to_string());
        let tag = tag.replace(|c: char| !c.is_ascii_alphanumeric(), "-");
        let is_one_of_many = self.sheet.problems.len() > 1;
        for block in &mut blocks {
            if let (Block::Figure(figure), true) = (&mut *block, is_one_of_many) {
                figure.name = format!("{}-{}", problem.number, figure.name);
            }
            self.caption(block, is_one_of_many.then_some(&tag));
        }
        Ok(blocks)
    }

    /// Fills the template of each method, unless the user's own templates include them.
    fn add_sections(&mut self, solution: &Solution, context: &mut Context) -> Result<(), Error> {
        let templates = self.templates;
        let names = solution.traces.iter().map(|trace| trace.method().name());
        if self.takes_sections {
            let section = |name| templates.fill(&format!("solution/{name}.md"), context);
            let sections: Vec<String> = names.map(section).try_collect()?;
            context.insert("sections", &sections);
            return Ok(());
        }
        for name in names.filter(|name| !templates.uses(WORKED, &name.replace('-', "_"))) {
            let warning = templates.to_renew(WORKED, "sections", &format!("the method `{name}`"));
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        Ok(())
    }

    fn summary(&self, solutions: &Solutions) -> Result<Vec<Block>, Error> {
        let problems: Vec<Values> = solutions
            .problems()
            .map(|(problem, solution)| self.values(problem, solution))
            .collect();
        let text = self.templates.render(
            "tables/summary.md",
            &BTreeMap::from([("problems", problems)]),
        )?;
        let mut blocks = parse::template(&text, &mut |_| None);
        blocks
            .iter_mut()
            .for_each(|block| self.caption(block, None));
        Ok(blocks)
    }

    fn values(&self, problem: &Problem, solution: Option<&Solution>) -> Values {
        let request = self.request;
        let show = match request.content {
            Content::Solution(show) => Some(show),
            _ => None,
        };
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
                title: problem.title.as_ref().map(as_markdown),
                points: problem.points.clone(),
                statement: problem.statement.as_deref().map(markdown::normalised),
            },
            format: request.format.name(),
            show: show.map_or("", Show::name),
            brief: show == Some(Show::Answer)
                || show == Some(Show::Solution)
                    && problem.methods.as_ref().is_some_and(Vec::is_empty)
                    && problem.figures.is_none(),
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
                && figure::helps(kind, problem, &solution.ideal)
        };
        let kinds = match (request.content, &problem.figures) {
            (Content::Table(_), _) => Vec::new(),
            (Content::Figure(kind), _) => vec![kind],
            (_, Some(kinds)) => kinds.clone(),
            (_, None)
                if request.format == Format::Markdown && request.pictures == Pictures::Omit =>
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
        kinds.into_iter().map(draw).collect()
    }

    /// Gives a table or figure that stands alone the caption and the label of the request.
    fn caption(&self, block: &mut Block, tag: Option<&String>) {
        let request = self.request;
        let is_figure = matches!(block, Block::Figure(_));
        let caption: &mut Caption = match block {
            Block::Table(table) if matches!(request.content, Content::Solution(_)) => {
                return table.caption.text.clear();
            }
            Block::Table(table) => &mut table.caption,
            Block::Figure(figure) if matches!(request.content, Content::Figure(_)) => {
                &mut figure.caption
            }
            _ => return,
        };
        match &request.caption {
            Some(text) => caption.text = blocks::inlines(text),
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

impl Explained {
    fn add(&mut self, view: &ProblemView, problem: &Problem, solution: &Solution) -> Explain {
        let symbols = &view.symbols;
        let only_lists = solution.traces.iter().all(Trace::only_lists);
        let uses_count = solution.series.is_standard() && !only_lists;
        Explain {
            function: self
                .0
                .insert(format!("function {} {}", symbols.function, problem.affine)),
            count: uses_count && self.0.insert(format!("count {}", symbols.count)),
        }
    }
}
