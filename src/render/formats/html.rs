//! Writes HTML that needs no script and no network.

use itertools::Itertools;
use pulldown_cmark::Alignment;
use serde::Serialize;
use serde_json::{Value, json};

use super::{escape, figure, fit, math};
use crate::error::Error;
use crate::problem::Sheet;
use crate::render::blocks::{self, Block, Cell, Figure, Grid, Inline, Table};
use crate::render::credits::credits;
use crate::render::request::{Content, Request};
use crate::render::templates::Templates;

pub fn body(blocks: &[Block], request: &Request, templates: &Templates) -> Result<String, Error> {
    Writer { request, templates }.blocks(blocks)
}

pub fn document(
    body: String,
    sheet: &Sheet,
    request: &Request,
    templates: &Templates,
) -> Result<String, Error> {
    if !request.is_whole() {
        return Ok(body + "\n");
    }
    let values = credits(sheet, |text| {
        escape::html(&blocks::plain(&request.title(text)))
    });
    templates.wrap("html/page.html", json!(values), body)
}

fn spans(inlines: &[Inline]) -> String {
    let span = |inline: &Inline| match inline {
        Inline::Text(text) => escape::html(text),
        Inline::Math(tex) => math::inline_mathml(tex),
        Inline::Code(code) => format!("<code>{}</code>", escape::html(code)),
        Inline::Emphasis(content) => format!("<em>{}</em>", spans(content)),
        Inline::Strong(content) => format!("<strong>{}</strong>", spans(content)),
        Inline::Link { url, content } => format!(
            r#"<a href="{}">{}</a>"#,
            escape::html(&escape::url(url)),
            spans(content)
        ),
        Inline::Break => "<br>".into(),
    };
    let mut html = String::new();
    let mut inlines = inlines.iter().peekable();
    while let Some(inline) = inlines.next() {
        let written = span(inline);
        // A browser would break the line between a formula and its punctuation.
        let is_whole_math = matches!(inline, Inline::Math(_)) && !written.contains("<wbr>");
        let is_mark = |next: &&Inline| matches!(next, Inline::Text(text) if text.starts_with(['.', ',', ':', ';']));
        html += &match inlines
            .next_if(|next| is_whole_math && is_mark(next))
            .map(span)
        {
            Some(text) => format!(
                r#"<span style="white-space: nowrap">{written}{}</span>{}"#,
                &text[..1],
                &text[1..]
            ),
            None => written,
        };
    }
    html
}

struct Writer<'a> {
    request: &'a Request,
    templates: &'a Templates,
}

#[derive(Serialize)]
struct PartValues {
    /// `left`, `center` or `right` for each column.
    alignments: Vec<&'static str>,
    above: Vec<Value>,
    head: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Writer<'_> {
    fn blocks(&self, blocks: &[Block]) -> Result<String, Error> {
        blocks
            .iter()
            .map(|block| self.block(block))
            .process_results(|mut texts| texts.join("\n"))
    }

    fn block(&self, block: &Block) -> Result<String, Error> {
        Ok(match block {
            Block::Heading(level, text) => format!("<h{level}>{}</h{level}>", spans(text)),
            Block::Paragraph(text) => format!("<p>{}</p>", spans(text)),
            Block::Display(tex) => math::display_mathml(tex, self.request.line_width()),
            Block::List { first, items } => {
                let items: Vec<String> =
                    items.iter().map(|item| self.blocks(item)).try_collect()?;
                let items = items
                    .iter()
                    .map(|item| format!("<li>{item}</li>"))
                    .join("\n");
                match first {
                    Some(first) => format!("<ol start=\"{first}\">\n{items}\n</ol>"),
                    None => format!("<ul>\n{items}\n</ul>"),
                }
            }
            Block::Quote(content) => {
                format!("<blockquote>\n{}\n</blockquote>", self.blocks(content)?)
            }
            Block::Code(code) => format!(
                r#"<pre style="overflow-x: auto"><code>{}</code></pre>"#,
                escape::html(code)
            ),
            Block::Together(content) => format!(
                "<div class=\"result\" style=\"break-inside: avoid\">\n{}\n</div>",
                self.blocks(content)?
            ),
            Block::Rule => "<hr>".into(),
            Block::Table(table) => self.table(table)?.trim().into(),
            Block::Figure(figure) => self.figure(figure)?.trim().into(),
        })
    }

    fn table(&self, table: &Table) -> Result<String, Error> {
        let parts: Vec<PartValues> = fit::fit(table, self.request)
            .iter()
            .map(|part| part_values(&part.grid))
            .collect();
        let values = json!({"parts": parts, "caption": spans(&table.caption.text), "label": table.caption.label.as_deref().map(escape::html)});
        self.templates.render("html/table.html", &values)
    }

    fn figure(&self, figure: &Figure) -> Result<String, Error> {
        let svg = figure::svg(&figure.scene, &figure.description, self.templates)?;
        if matches!(self.request.content, Content::Figure(_)) && !self.request.embedded {
            return Ok(svg);
        }
        let values = json!({"svg": svg.trim(), "caption": spans(&figure.caption.text), "label": figure.caption.label.as_deref().map(escape::html)});
        self.templates.render("html/figure.html", &values)
    }
}

fn part_values(grid: &Grid) -> PartValues {
    let cell = |cell: &Cell| match cell {
        Cell::Number { digits, bold } => match digits.replace('-', "&minus;") {
            number if *bold => format!("<strong>{number}</strong>"),
            number => number,
        },
        Cell::Text(inlines) => spans(inlines),
    };
    let alignment = |alignment: &Alignment| match alignment {
        Alignment::Right => "right",
        Alignment::Center => "center",
        _ => "left",
    };
    let mut rows = grid.written(cell);
    let span = |(text, _, columns)| json!({"text": spans(text), "columns": columns});
    PartValues {
        alignments: grid.alignments.iter().map(alignment).collect(),
        above: grid.spans().into_iter().map(span).collect(),
        head: rows.remove(0),
        rows,
    }
}
