//! Writes Markdown that works on GitHub, in KaTeX and through pandoc.

use itertools::Itertools;
use pulldown_cmark::Alignment;
use serde::Serialize;
use serde_json::json;

use super::escape::{self, marker};
use super::{addresses, dollars, figure, fit, math};
use crate::error::Error;
use crate::problem::{Dialect, Show};
use crate::render::blocks::{Block, Caption, Cell, Figure, Grid, Inline, Table, parse};
use crate::render::renewal;
use crate::render::request::{Content, Format, Pictures, Rendered, Request};
use crate::render::templates::Templates;

const LINE_LENGTH: usize = 100;

/// Stands for a space at which no line may end.
const GLUE: char = '\0';

/// With the name and the content of each picture that it links to.
pub fn body(
    blocks: &[Block],
    request: &Request,
    templates: &Templates,
) -> Result<(String, Vec<(String, String)>), Error> {
    let mut writer = Writer {
        request,
        templates: Some(templates),
        files: Vec::new(),
    };
    Ok((writer.blocks(blocks)?, writer.files))
}

pub fn document(
    mut body: String,
    request: &Request,
    templates: &Templates,
) -> Result<Rendered, Error> {
    let text = if request.is_whole() {
        body.truncate(body.trim_end().len());
        templates.wrap("markdown/page.md", json!({}), body)?
    } else {
        body + "\n"
    };
    Ok(Rendered {
        text,
        warnings: Vec::from_iter(renewal::of_quarto_labels(templates, request)),
        ..Rendered::default()
    })
}

/// A user's statement in a form that is safe to put into a template, after words on the same line.
pub fn normalised(statement: &str, keeps_references: bool) -> String {
    let mut blocks = parse::statement(statement);
    crate::render::blocks::prose::statement(&mut blocks, keeps_references);
    let request = Request::new(Content::Solution(Show::Statement), Format::Markdown);
    let text = Writer {
        request: &request,
        templates: None,
        files: Vec::new(),
    }
    .blocks(&blocks)
    .unwrap_or_default();
    if matches!(blocks.first(), Some(Block::Paragraph(_))) {
        text
    } else {
        format!("\n\n{text}")
    }
}

/// Text on one line.
pub fn line(inlines: &[Inline]) -> String {
    guarded(spans(inlines, Spelling::default())).replace(GLUE, " ")
}

pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (position, character) in text.char_indices() {
        let starts_entity = || {
            text[position + 1..]
                .trim_start_matches(|c: char| c.is_alphanumeric() || c == '#')
                .starts_with(';')
        };
        match character {
            '\\' | '*' | '_' | '[' | ']' | '<' | '>' | '$' | '`' | '|' | '~' | '^' | '{' | '}'
            | '@' | '#' => escaped.push('\\'),
            '&' if starts_entity() => escaped.push('\\'),
            '!' if position + 1 == text.len() => escaped.push('\\'),
            _ => {}
        }
        escaped.push(if character.is_control() {
            ' '
        } else {
            character
        });
    }
    escaped
}

/// How text and math are written.
#[derive(Clone, Copy, Default)]
struct Spelling {
    /// `None` for a template, whose Markdown is read again on its way to any format.
    dialect: Option<Dialect>,
    mathml: bool,
    in_link: bool,
    /// Whether the math of the paragraph could close emphasis.
    has_closer: bool,
}

impl Spelling {
    /// kramdown and Python-Markdown are older than CommonMark, and take fewer backslashes.
    fn is_commonmark(self) -> bool {
        !matches!(self.dialect, Some(Dialect::Kramdown | Dialect::Mkdocs))
    }

    fn escape(self, text: &str) -> String {
        let escaped = escape(text);
        if self.is_commonmark() {
            return escaped;
        }
        let mut characters = escaped.chars();
        let mut spelled = String::new();
        while let Some(character) = characters.next() {
            match (character == '\\').then(|| characters.next()).flatten() {
                Some(sign) if "<~^@&$|".contains(sign) => {
                    spelled += &format!("&#{};", u32::from(sign))
                }
                Some(sign) => spelled.extend(['\\', sign]),
                None => spelled.push(character),
            }
        }
        spelled
    }

    /// A bare address becomes a link, since a host would take its backslashes for a part of it.
    fn text(self, mut text: &str) -> String {
        let mut written = String::new();
        while self.dialect.is_some()
            && !self.in_link
            && let Some(span) = addresses::first(text)
        {
            let address = &text[span.clone()];
            written += &self.escape(&text[..span.start]);
            written += &match address.starts_with("www.") {
                true => format!(
                    "[{}](http://{})",
                    self.escape(address),
                    escape::url(address)
                ),
                false => format!("<{address}>"),
            };
            text = &text[span.end..];
        }
        written + &self.escape(text)
    }

    fn math(self, tex: &str) -> String {
        match self.dialect {
            _ if self.mathml => math::inert(&math::inline_mathml(tex)),
            None => format!("${tex}$"),
            Some(Dialect::Kramdown) => format!("$${}$$", dollars::inert(tex, self.has_closer)),
            Some(_) => format!("${}$", dollars::inert(tex, self.has_closer)),
        }
    }
}

fn has_closer(inlines: &[Inline]) -> bool {
    inlines.iter().any(|inline| match inline {
        Inline::Math(tex) => dollars::closes_emphasis(tex),
        Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => {
            has_closer(content)
        }
        _ => false,
    })
}

fn spans(inlines: &[Inline], mut spelling: Spelling) -> String {
    spelling.has_closer |= has_closer(inlines);
    let glued = |text: String| text.replace(' ', GLUE.encode_utf8(&mut [0; 4]));
    let span = |inline: &Inline| match inline {
        Inline::Text(text) => spelling.text(text),
        Inline::Math(tex) => glued(spelling.math(tex)),
        Inline::Code(code) => {
            let (fence, pad) = (fence(code, 1), if code.contains('`') { " " } else { "" });
            glued(format!("{fence}{pad}{code}{pad}{fence}"))
        }
        Inline::Emphasis(content) => format!("*{}*", spans(content, spelling)),
        Inline::Strong(content) => format!("**{}**", spans(content, spelling)),
        Inline::Link { url, content } => {
            let inside = Spelling {
                in_link: true,
                ..spelling
            };
            format!("[{}]({})", spans(content, inside), escape::url(url))
        }
        Inline::Break if spelling.is_commonmark() => "\\\n".into(),
        Inline::Break => "<br>\n".into(),
    };
    inlines.iter().map(span).collect()
}

fn fence(code: &str, shortest: usize) -> String {
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(shortest.max(longest + 1))
}

fn guarded(mut text: String) -> String {
    if let Some(position) = text.split(' ').next().and_then(marker) {
        text.insert(position, '\\');
    }
    text
}

fn wrapped(text: &str) -> String {
    let mut lines = String::with_capacity(text.len());
    for forced in text.split('\n') {
        let (forced, mut used) = (guarded(forced.trim_start().into()), 0);
        for word in forced.split(' ').filter(|word| !word.is_empty()) {
            let must_stay = || marker(word).is_some() || word.starts_with('<');
            if used > 0 && (used + word.len() < LINE_LENGTH || must_stay()) {
                lines.push(' ');
                used += 1;
            } else if !lines.is_empty() {
                lines.push('\n');
                used = 0;
            }
            lines += word;
            used += word.len();
        }
    }
    lines.replace(GLUE, " ")
}

fn indented(text: &str, first: &str, later: &str) -> String {
    let prefixes = [first].into_iter().chain(std::iter::repeat(later));
    prefixes
        .zip(text.split('\n'))
        .map(|(prefix, line)| format!("{prefix}{line}").trim_end().to_string())
        .join("\n")
}

struct Writer<'a> {
    request: &'a Request,
    /// `None` while a statement is written for a template, which leaves its layout for later.
    templates: Option<&'a Templates>,
    files: Vec<(String, String)>,
}

impl Writer<'_> {
    fn spelling(&self) -> Spelling {
        Spelling {
            dialect: self
                .templates
                .map(|_| self.request.dialect.unwrap_or(Dialect::Github)),
            mathml: self.request.mathml,
            ..Spelling::default()
        }
    }

    fn paragraph(&self, text: &[Inline]) -> String {
        let written = wrapped(&spans(text, self.spelling()));
        // kramdown would display a formula that is alone in its paragraph.
        match text {
            [Inline::Math(_)] if written.starts_with("$$") => format!("\\{written}"),
            _ => written,
        }
    }

    fn blocks(&mut self, blocks: &[Block]) -> Result<String, Error> {
        let texts: Vec<String> = blocks.iter().map(|block| self.block(block)).try_collect()?;
        Ok(texts.iter().filter(|text| !text.is_empty()).join("\n\n"))
    }

    fn block(&mut self, block: &Block) -> Result<String, Error> {
        let request = self.request;
        Ok(match block {
            Block::Heading(level, text) => format!("{} {}", "#".repeat(*level), self.line(text)),
            Block::Paragraph(text) => self.paragraph(text),
            Block::Display(tex) if request.mathml => {
                math::display_mathml(tex, request.line_width())
            }
            Block::Display(tex) => {
                let width = self
                    .templates
                    .map_or(f64::INFINITY, |_| request.line_width());
                math::displays(tex, width)
                    .iter()
                    .map(|tex| match self.templates {
                        Some(_) => dollars::display(tex),
                        None => format!("$$\n{tex}\n$$"),
                    })
                    .join("\n\n")
            }
            Block::List { first, items } => {
                let mut texts = Vec::new();
                for (position, item) in (0..).zip(items) {
                    let mark = first.map_or("- ".into(), |first| format!("{}. ", first + position));
                    // Python-Markdown ends an item at a line with fewer than four spaces.
                    let mark = match request.dialect {
                        Some(Dialect::Mkdocs) => format!("{mark:4}"),
                        _ => mark,
                    };
                    let margin = " ".repeat(mark.len());
                    texts.push(indented(&self.blocks(item)?, &mark, &margin));
                }
                let is_tight = items.iter().all(|item| item.len() <= 1);
                texts.join(if is_tight { "\n" } else { "\n\n" })
            }
            Block::Quote(content) => indented(&self.blocks(content)?, "> ", "> "),
            Block::Code(code) => {
                format!("{0}\n{1}\n{0}", fence(code, 3), code.trim_end_matches('\n'))
            }
            Block::Together(content) => self.blocks(content)?,
            Block::Rule => "* * *".into(),
            Block::Table(table) => self.table(table)?,
            Block::Figure(figure) => self.figure(figure)?,
        })
    }

    fn table(&self, table: &Table) -> Result<String, Error> {
        let Some(templates) = self.templates else {
            let Padded { head, rule, rows } = self.padded(&table.grid(false, false));
            let line = |row: Vec<String>| format!("| {} |", row.join(" | "));
            return Ok([head, rule].into_iter().chain(rows).map(line).join("\n"));
        };
        let parts = fit::fit(table, self.request);
        let values = TableValues {
            parts: parts.iter().map(|part| self.padded(&part.grid)).collect(),
            caption: self.caption(&table.caption),
            label: table.caption.label.clone(),
            quarto_label: self.request.quarto_label(table.caption.label.as_deref()),
        };
        let text = templates.render("markdown/table.md", &values)?;
        Ok(text.trim().into())
    }

    fn line(&self, text: &[Inline]) -> String {
        spans(text, self.spelling())
            .replace(GLUE, " ")
            .replace("\\\n", " ")
    }

    fn caption(&self, caption: &Caption) -> String {
        self.paragraph(&caption.text)
    }

    fn padded(&self, grid: &Grid) -> Padded {
        let cell = |cell: &Cell| match cell {
            // Most cells are such numbers, which have nothing to escape.
            Cell::Number { digits, bold } if !digits.starts_with('-') => match bold {
                true => format!("**{digits}**"),
                false => digits.clone(),
            },
            _ => (self.line(&cell.inlines()).replace(r"\|", "|")).replace('|', r"\|"),
        };
        let mut rows = grid.written(cell);
        let mut rule = Vec::new();
        for (column, alignment) in grid.alignments.iter().enumerate() {
            let lengths = rows.iter().map(|row| row[column].chars().count());
            let width = lengths.fold(3, usize::max).min(LINE_LENGTH);
            for cell in rows.iter_mut().map(|row| &mut row[column]) {
                let padding = " ".repeat(width.saturating_sub(cell.chars().count()));
                let is_right = *alignment == Alignment::Right;
                cell.insert_str(if is_right { 0 } else { cell.len() }, &padding);
            }
            let (left, right) = match alignment {
                Alignment::Right => ('-', ':'),
                Alignment::Center => (':', ':'),
                _ => (':', '-'),
            };
            rule.push(format!("{left}{}{right}", "-".repeat(width - 2)));
        }
        Padded {
            head: rows.remove(0),
            rule,
            rows,
        }
    }

    fn figure(&mut self, figure: &Figure) -> Result<String, Error> {
        let is_shown = self.request.pictures != Pictures::Omit;
        let Some(templates) = self.templates.filter(|_| is_shown) else {
            return Ok(String::new());
        };
        let svg = figure::svg(&figure.scene, &figure.description, templates)?;
        let mut values = FigureValues {
            description: self.spelling().escape(&figure.description),
            caption: self.caption(&figure.caption),
            label: figure.caption.label.clone(),
            quarto_label: self.request.quarto_label(figure.caption.label.as_deref()),
            ..FigureValues::default()
        };
        if let Pictures::Linked { stem } = &self.request.pictures {
            let name = format!("{stem}-{}.svg", figure.name);
            values.file = escape::url(&name)
                .replace('#', "%23")
                .replace('?', "%3F")
                .replace(':', "%3A");
            self.files.push((name, svg));
        } else {
            values.svg = svg
                .lines()
                .filter(|line| !line.trim().is_empty())
                .join("\n");
        }
        let text = templates.render("markdown/figure.md", &values)?;
        Ok(text.trim().into())
    }
}

#[derive(Serialize)]
struct TableValues {
    parts: Vec<Padded>,
    caption: String,
    label: Option<String>,
    quarto_label: Option<String>,
}

#[derive(Serialize)]
struct Padded {
    head: Vec<String>,
    rule: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[derive(Default, Serialize)]
struct FigureValues {
    file: String,
    svg: String,
    description: String,
    caption: String,
    label: Option<String>,
    quarto_label: Option<String>,
}
