//! Writes LaTeX for pdflatex, lualatex and xelatex, with standard packages only.

mod packages;
mod placement;
pub mod scripts;
mod table;
mod text;

use itertools::{Itertools, chain};
use serde_json::json;

use super::figure;
use crate::document::figure::Shape;
use crate::error::Error;
use crate::problem::Sheet;
use crate::render::blocks::{self, Block, Figure};
use crate::render::credits::credits;
use crate::render::request::{Content, Rendered, Request};
use crate::render::templates::Templates;
use crate::tex::{breaks, lexemes};
use packages::Needs;
use text::wrapped;

/// TeX holds a whole display in its memory, so a longer one is set as several.
const DISPLAY_LINES: usize = 100;

/// The most lines of source that are kept on one page.
const UNBROKEN_LINES: usize = 100;

/// No page ends inside a display of up to so many lines.
const UNBROKEN_DISPLAY: usize = 4;

const LETTERS: u64 = 26;

/// Under unicode-math, `\boldsymbol` leaves most fonts as they are.
const BOLD_MATH: &str = r"\ifdefined\symbf\let\boldsymbol\symbf\fi";

const HEADINGS: [&str; 4] = ["section", "subsection", "subsubsection", "paragraph"];

/// What the parts of a document add up to, beside their text.
#[derive(Default)]
pub struct Tally {
    needs: Needs,
    height: f64,
    /// Of the document so far, as far as they matter to later ones.
    pub floats: usize,
    warnings: Vec<String>,
}

impl Tally {
    pub fn add(&mut self, next: Self) {
        self.needs.join(next.needs);
        self.height += next.height;
        self.floats = self.floats.max(next.floats);
        self.warnings.extend(next.warnings);
    }
}

/// A part that comes after so many floats.
pub fn body(
    blocks: &[Block],
    request: &Request,
    templates: &Templates,
    floats: usize,
) -> Result<(String, Tally), Error> {
    let mut writer = Writer::new(
        request,
        templates,
        Tally {
            floats,
            ..Tally::default()
        },
    );
    let text = writer.blocks(blocks)?;
    let Writer {
        needs,
        height,
        floats,
        warnings,
        ..
    } = writer;
    let floats = floats.min(placement::FEW_FLOATS);
    Ok((
        text,
        Tally {
            needs,
            height,
            floats,
            warnings,
        },
    ))
}

pub fn document(
    mut body: String,
    tally: Tally,
    sheet: &Sheet,
    request: &Request,
    templates: &Templates,
) -> Result<Rendered, Error> {
    let mut writer = Writer::new(request, templates, tally);
    writer.check_height();
    if writer.needs.has_bold_math && (!request.is_whole() || templates.are_own()) {
        body.insert_str(0, &format!("\\begingroup{BOLD_MATH}\n"));
        body += "\n\\endgroup";
    }
    let text = if request.is_whole() {
        let mut values = json!(credits(sheet, |text| writer.line(&request.title(text))));
        values["packages"] = writer.needs.packages().into();
        values["width"] = request.width.map(|width| width.0).into();
        writer.page(values, body)?
    } else {
        body.insert_str(0, &writer.characters()?);
        let is_solution = matches!(request.content, Content::Solution(_));
        let values = json!({"packages": writer.needs.packages(), "embedded": request.embedded, "prose": is_solution});
        templates.wrap("latex/fragment.tex", values, body)?
    };
    Ok(Rendered {
        text,
        packages: writer.needs.packages(),
        warnings: chain(scripts::warnings(&writer.needs.foreign), writer.warnings)
            .unique()
            .collect(),
        foreign: writer.needs.foreign,
        files: Vec::new(),
    })
}

/// The packages that these formulas need.
pub fn packages_for<'a>(formulas: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut needs = Needs::default();
    formulas.for_each(|tex| needs.math(tex));
    needs.packages()
}

struct Writer<'a> {
    request: &'a Request,
    templates: &'a Templates,
    needs: Needs,
    /// The width of a line, which a list makes less.
    room: f64,
    numbered_lists: usize,
    /// About how many lines have been written.
    height: f64,
    /// How many floats have been written.
    floats: usize,
    warnings: Vec<String>,
}

impl<'a> Writer<'a> {
    fn new(request: &'a Request, templates: &'a Templates, before: Tally) -> Self {
        Self {
            request,
            templates,
            needs: before.needs,
            room: request.line_width(),
            numbered_lists: 0,
            height: before.height,
            floats: before.floats,
            warnings: before.warnings,
        }
    }

    /// The lines that find type for the foreign characters.
    fn characters(&self) -> Result<String, Error> {
        if self.needs.foreign.is_empty() {
            return Ok(String::new());
        }
        let mut values = scripts::values(&self.needs.foreign);
        values["captions"] = (!matches!(self.request.content, Content::Solution(_))).into();
        let lines = self.templates.render("latex/characters.tex", &values)?;
        Ok(format!("{}\n", lines.trim()))
    }

    fn page(&mut self, mut values: serde_json::Value, body: String) -> Result<String, Error> {
        let characters = self.characters()?;
        values["characters"] = characters.trim_end().into();
        let page = self.templates.wrap("latex/page.tex", values, body)?;
        if page.contains(characters.trim_end()) {
            return Ok(page);
        }
        self.warnings.push(
            "the templates leave out the fonts for other scripts: renew `latex/page.tex` from those that `hilbertex templates DIR` writes".into(),
        );
        Ok(characters + &page)
    }

    fn blocks(&mut self, blocks: &[Block]) -> Result<String, Error> {
        Ok(self.paragraphs(blocks)?.join("\n\n"))
    }

    fn paragraphs(&mut self, blocks: &[Block]) -> Result<Vec<String>, Error> {
        let mut paragraphs: Vec<String> = Vec::new();
        let mut previous: Option<&Block> = None;
        for block in blocks {
            // A display belongs to the paragraph around it.
            let goes_on = match (previous, block) {
                (Some(Block::Paragraph(_) | Block::Display(_)), Block::Display(_)) => true,
                (Some(Block::Display(tex)), Block::Paragraph(_)) => !breaks::ends_sentence(tex),
                _ => false,
            };
            let text = self.block(block)?;
            match paragraphs.last_mut().filter(|_| goes_on) {
                Some(paragraph) => *paragraph += &format!("\n{}", text.trim_end()),
                None => paragraphs.push(text.trim_end().into()),
            }
            previous = Some(block);
        }
        Ok(paragraphs)
    }

    fn block(&mut self, block: &Block) -> Result<String, Error> {
        if let Block::Heading(_, text) | Block::Paragraph(text) = block {
            self.height += (blocks::width(text) / (0.95 * self.room)).ceil();
        }
        Ok(match block {
            // In a frame a section prints nothing.
            Block::Heading(_, text) if self.request.host.is_slide => {
                format!(r"\structure{{{}}}", self.line(text))
            }
            Block::Heading(level, text) => {
                // A whole document has its title above all sections.
                let depth = level.saturating_sub(1 + usize::from(self.request.is_whole()));
                let command = HEADINGS[depth.min(HEADINGS.len() - 1)];
                format!(r"\{command}*{{{}}}", self.line(text))
            }
            Block::Paragraph(text) => wrapped(&self.line(text)),
            Block::Display(tex) => self.display(tex),
            Block::List { first, items } => self.list(*first, items)?,
            Block::Quote(content) => {
                environment("quote", &self.narrowed(|writer| writer.blocks(content))?)
            }
            Block::Code(code) => {
                let lines = code
                    .lines()
                    .map(|line| format!(r"\mbox{{}}{}", self.text(line).replace("  ", r"\ \ ")))
                    .join("\\\\\n");
                environment("flushleft", &format!("\\ttfamily\n{lines}"))
            }
            Block::Together(content) => self.together(content)?,
            Block::Rule => r"\noindent\hrulefill".into(),
            Block::Table(table) => self.table(table)?,
            Block::Figure(figure) => self.figure(figure)?,
        })
    }

    /// A text that is sure to be taller than a page gains nothing by starting a new one.
    fn together(&mut self, content: &[Block]) -> Result<String, Error> {
        let paragraphs = self.paragraphs(content)?;
        let lines: usize = paragraphs.iter().map(|text| text.lines().count()).sum();
        if lines > UNBROKEN_LINES || self.request.host.is_slide {
            return Ok(paragraphs.join("\n\n"));
        }
        let is_prose = |block: &Block| matches!(block, Block::Paragraph(_) | Block::Display(_));
        let values =
            json!({"paragraphs": paragraphs, "has_environment": !content.iter().all(is_prose)});
        self.templates.render("latex/together.tex", &values)
    }

    fn narrowed<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let room = self.room;
        self.room = (room - 50.0).max(room / 2.0);
        let written = write(self);
        self.room = room;
        written
    }

    fn list(&mut self, first: Option<u64>, items: &[Vec<Block>]) -> Result<String, Error> {
        let outer = self.numbered_lists;
        self.numbered_lists += usize::from(first.is_some());
        let items: Vec<String> =
            self.narrowed(|writer| items.iter().map(|item| writer.blocks(item)).try_collect())?;
        self.numbered_lists = outer;
        self.height += 0.3 * (items.len() + 1) as f64;
        // Inside another list, which may be the author's, LaTeX counts in letters.
        if let Some(first) = first.filter(|first| first + items.len() as u64 > LETTERS + 1) {
            let mut items = (first..)
                .zip(&items)
                .map(|(number, item)| format!(r"\item[{number}.] {item}"));
            return Ok(environment("enumerate", &items.join("\n")));
        }
        let items = items.iter().map(|item| format!(r"\item {item}")).join("\n");
        Ok(match first {
            None => environment("itemize", &items),
            Some(1) => environment("enumerate", &items),
            Some(first) => {
                let counter = ["i", "ii", "iii", "iv"][outer.min(3)];
                let start = format!(r"\setcounter{{enum{counter}}}{{{}}}", first as i64 - 1);
                environment("enumerate", &format!("{start}\n{items}"))
            }
        })
    }

    fn display(&mut self, tex: &str) -> String {
        if let Some(runs) = self.case_runs(tex) {
            return runs.iter().map(|run| self.display(run)).join("\n");
        }
        self.needs.math(tex);
        let lines = breaks::lines(tex, self.room);
        self.height += 1.2 + lines.iter().map(|line| display_height(line)).sum::<f64>();
        if let [line] = &lines[..] {
            return format!("\\[\n  {}\n\\]", breaks::source_lines(line).join("\n  "));
        }
        self.needs.add("amsmath");
        lines
            .chunks(lines.len().div_ceil(lines.len().div_ceil(DISPLAY_LINES)))
            .map(|lines| environment("align*", &rows(lines)))
            .join("\n")
    }

    fn figure(&mut self, figure: &Figure) -> Result<String, Error> {
        let picture = figure::tikz(&figure.scene, self.templates)?;
        self.needs.add("tikz");
        for shape in &figure.scene.shapes {
            if let Shape::Label(_, label) = shape {
                self.needs.math(&label.tex);
            }
        }
        let values = json!({
            "picture": picture.trim(),

            "alone": matches!(self.request.content, Content::Figure(_)),
        });
        self.height += figure.scene.bounds().size().y / 12.0
            + 2.0
            + (blocks::width(&figure.caption.text) / self.room).ceil();
        if self.request.host.limit.is_none() && !self.request.host.holds(&figure.scene) {
            self.warn("a figure is taller than a beamer frame, and cannot break; give the block a smaller `width`, or leave the figure out");
        }
        self.placed("latex/figure.tex", values, &figure.caption)
    }
}

/// In lines of text.
fn display_height(line: &str) -> f64 {
    let is_tall = |word| matches!(word, r"\frac" | r"\dfrac" | r"\binom" | r"\sum" | r"\prod");
    let rows = 1 + lexemes(line).filter(|&word| word == r"\\").count();
    rows as f64 * if lexemes(line).any(is_tall) { 2.1 } else { 1.2 }
}

/// The lines of a display. A star forbids a page break, which would leave one line alone.
fn rows(lines: &[String]) -> String {
    let row = |(position, line): (usize, &String)| match lines.len() - position {
        1 => format!("  {line}"),
        left if left == 2 || position == 0 || lines.len() <= UNBROKEN_DISPLAY => {
            format!(r"  {line} \\*")
        }
        _ => format!(r"  {line} \\"),
    };
    lines.iter().enumerate().map(row).join("\n")
}

fn environment(name: &str, content: &str) -> String {
    format!("\\begin{{{name}}}\n{content}\n\\end{{{name}}}")
}
