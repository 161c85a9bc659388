//! Writes LaTeX for pdflatex, with standard packages only.

mod packages;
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
use crate::tex::breaks;
use packages::Needs;
use text::wrapped;

/// TeX holds a whole display in its memory, so a longer one is set as several.
const DISPLAY_LINES: usize = 100;

/// The most lines of source that are kept on one page.
const UNBROKEN_LINES: usize = 40;

const HEADINGS: [&str; 4] = ["section", "subsection", "subsubsection", "paragraph"];

pub fn write(
    blocks: &[Block],
    sheet: &Sheet,
    request: &Request,
    templates: &Templates,
) -> Result<Rendered, Error> {
    let mut writer = Writer {
        request,
        templates,
        needs: Needs::default(),
        room: request.line_width(),
        numbered_lists: 0,
        warnings: Vec::new(),
    };
    let body = writer.blocks(blocks)?;
    let text = if request.is_whole() {
        let mut values = json!(credits(sheet, |text| writer.line(&blocks::inlines(text))));
        values["body"] = body.into();
        values["packages"] = writer.needs.packages().into();
        values["width"] = request.width.map(|width| width.0).into();
        templates.render("latex/page.tex", &values)?
    } else {
        let is_solution = matches!(request.content, Content::Solution(_));
        let values = json!({"body": body, "packages": writer.needs.packages(), "embedded": request.embedded, "prose": is_solution});
        templates.render("latex/fragment.tex", &values)?
    };
    Ok(Rendered {
        text,
        packages: writer.needs.packages(),
        warnings: chain(writer.needs.warning(), writer.warnings).collect(),
        files: Vec::new(),
    })
}

struct Writer<'a> {
    request: &'a Request,
    templates: &'a Templates,
    needs: Needs,
    /// The width of a line, which a list makes less.
    room: f64,
    numbered_lists: usize,
    warnings: Vec<String>,
}

impl Writer<'_> {
    fn blocks(&mut self, blocks: &[Block]) -> Result<String, Error> {
        let mut text = String::new();
        let mut previous: Option<&Block> = None;
        for block in blocks {
            // A display belongs to the paragraph around it.
            text.push_str(match (previous, block) {
                (None, _) => "",
                (Some(Block::Paragraph(_) | Block::Display(_)), Block::Display(_)) => "\n",
                (Some(Block::Display(tex)), Block::Paragraph(_)) if !breaks::ends_sentence(tex) => {
                    "\n"
                }
                _ => "\n\n",
            });
            text.push_str(self.block(block)?.trim_end());
            previous = Some(block);
        }
        Ok(text)
    }

    fn block(&mut self, block: &Block) -> Result<String, Error> {
        Ok(match block {
            // In a frame a section prints nothing.
            Block::Heading(_, text) if self.request.in_frame => {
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

    /// A box that is taller than the page would run off it, so a long text may break after all.
    fn together(&mut self, content: &[Block]) -> Result<String, Error> {
        let text = self.blocks(content)?;
        Ok(match text.lines().count() <= UNBROKEN_LINES {
            true => format!(
                "\\par\\medskip\\noindent\n\\begin{{minipage}}{{\\linewidth}}\n\\setlength{{\\parskip}}{{3pt}}\n\\setlength{{\\emergencystretch}}{{0.5\\linewidth}}\n{text}\n\\end{{minipage}}\\par\\medskip"
            ),
            false => text,
        })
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
        self.needs.math(tex);
        let lines = breaks::lines(tex, self.room);
        if let [line] = &lines[..] {
            return format!("\\[\n  {}\n\\]", breaks::source_lines(line).join("\n  "));
        }
        self.needs.add("amsmath");
        lines
            .chunks(DISPLAY_LINES)
            .map(|lines| environment("align*", &format!("  {}", lines.join(" \\\\\n  "))))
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
            "caption": wrapped(&self.line(&figure.caption.text)),
            "label": figure.caption.label,
            "alone": matches!(self.request.content, Content::Figure(_)),
        });
        self.templates.render("latex/figure.tex", &values)
    }
}

fn environment(name: &str, content: &str) -> String {
    format!("\\begin{{{name}}}\n{content}\n\\end{{{name}}}")
}
