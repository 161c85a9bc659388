//! Reads the Markdown of templates and statements into blocks.

use std::iter::Peekable;

use itertools::Itertools;
use pulldown_cmark::{Alignment, Event, Parser, Tag};

use super::inline::{Caption, Inline, plain};
use super::table::{Cell, Directive, Table};
use super::{Block, Figure};
use crate::document::figure::Scene;
use crate::problem::MARKDOWN_OPTIONS;
use crate::tex;

/// LaTeX nests lists no deeper.
const DEEPEST_LIST: usize = 4;
/// Deeper markup is read as its text, which keeps the recursion shallow.
const DEEPEST: usize = 16;

/// Reads what a template gave. Its comments describe tables, keep the rest together, and place
/// figures, which `scene` gives by their kind.
pub fn template(markdown: &str, scene: &mut dyn FnMut(&str) -> Option<Scene>) -> Vec<Block> {
    Reader::new(markdown, Some(scene)).blocks()
}

/// Reads a user's statement. Its HTML is text, and its headings are bold lines.
pub fn statement(markdown: &str) -> Vec<Block> {
    Reader::new(markdown, None).blocks()
}

/// Reads one line that starts no list or other block.
fn line(markdown: &str) -> Vec<Inline> {
    match statement(markdown).pop() {
        Some(Block::Paragraph(inlines)) => inlines,
        _ => vec![Inline::Text(markdown.into())],
    }
}

fn directive(comment: &str) -> Directive {
    let mut directive = Directive::default();
    let (mut caption, mut in_caption) = (Vec::new(), false);
    for text in comment.lines() {
        let (key, value) = text.split_once(':').unwrap_or_default();
        let has = |flag| value.split_whitespace().any(|word| word == flag);
        match key.trim() {
            "table" => {
                (directive.by_degree, directive.down) = (has("degrees"), has("down"));
                (directive.total, directive.grouped) = (has("total"), has("groups"));
            }
            "corner" => directive.corner = line(value.trim()),
            "over" => directive.over = line(value.trim()),
            "caption" => caption = vec![value.trim()],
            "figure" => directive.figure = Some(value.trim().into()),
            // A caption goes on in the indented lines after it.
            _ if in_caption && text.starts_with(' ') => {
                caption.push(text.trim());
                continue;
            }
            _ => {}
        }
        in_caption = key.trim() == "caption";
    }
    if !caption.is_empty() {
        directive.caption = line(&caption.join(" "));
    }
    directive
}

type Scenes<'s> = &'s mut dyn FnMut(&str) -> Option<Scene>;

struct Reader<'a, 's> {
    events: Peekable<Parser<'a>>,
    /// `None` in a user's text.
    scenes: Option<Scenes<'s>>,
    /// What the last comment said about the next table.
    directive: Directive,
    depth: usize,
    lists: usize,
}

impl<'a, 's> Reader<'a, 's> {
    fn new(markdown: &'a str, scenes: Option<Scenes<'s>>) -> Self {
        let events = Parser::new_ext(markdown, MARKDOWN_OPTIONS).peekable();
        Self {
            events,
            scenes,
            directive: Directive::default(),
            depth: 0,
            lists: 0,
        }
    }

    /// Reads to the end of the element that is open.
    fn blocks(&mut self) -> Vec<Block> {
        let (mut blocks, mut text) = (Vec::new(), Vec::new());
        self.depth += 1;
        while let Some(event) = self.events.next_if(|event| !matches!(event, Event::End(_))) {
            let found = match event {
                Event::DisplayMath(tex) => vec![Block::Display(tex::tidy(&tex))],
                Event::Rule => vec![Block::Rule],
                Event::Start(tag) if !is_inline(&tag) => self.block(tag),
                inline => {
                    self.inline(inline, &mut text);
                    continue;
                }
            };
            blocks.extend(paragraph(std::mem::take(&mut text)));
            blocks.extend(found);
        }
        self.events.next();
        self.depth -= 1;
        blocks.extend(paragraph(text));
        blocks
    }

    fn block(&mut self, tag: Tag) -> Vec<Block> {
        let block = match tag {
            _ if self.depth > DEEPEST => Block::Paragraph(vec![Inline::Text(self.text())]),
            Tag::Heading { level, .. } if self.scenes.is_some() => {
                Block::Heading(level as usize, self.inlines())
            }
            Tag::Heading { .. } => Block::Paragraph(vec![Inline::Strong(self.inlines())]),
            Tag::List(_) | Tag::BlockQuote(_) if self.lists == DEEPEST_LIST => {
                return self.blocks();
            }
            Tag::List(first) => Block::List {
                first,
                items: self.nested(|reader| reader.children(Self::blocks)),
            },
            Tag::BlockQuote(_) => Block::Quote(self.nested(Self::blocks)),
            Tag::CodeBlock(_) => Block::Code(self.text()),
            Tag::Table(alignments) => Block::Table(self.table(alignments)),
            Tag::HtmlBlock => return self.html().into_iter().collect(),
            _ => return self.blocks(),
        };
        vec![block]
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.lists += 1;
        let content = read(self);
        self.lists -= 1;
        content
    }

    fn children<T>(&mut self, mut read: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut children = Vec::new();
        while let Some(Event::Start(_)) = self.events.next() {
            children.push(read(self));
        }
        children
    }

    fn table(&mut self, alignments: Vec<Alignment>) -> Table {
        let rows = self.children(|reader| reader.children(|reader| Cell::new(reader.inlines())));
        Table::new(rows, alignments, std::mem::take(&mut self.directive))
    }

    fn html(&mut self) -> Option<Block> {
        let html = self.text();
        let comment = html
            .trim()
            .strip_prefix("<!--")
            .and_then(|rest| rest.strip_suffix("-->"));
        let (Some(comment), Some(scenes)) = (comment, &mut self.scenes) else {
            return paragraph(vec![Inline::Text(html.split_whitespace().join(" "))]);
        };
        if comment.trim() == "together" {
            return Some(Block::Together(self.blocks()));
        }
        let directive = directive(comment);
        let Some(kind) = directive.figure.clone() else {
            self.directive = directive;
            return None;
        };
        Some(Block::Figure(Figure {
            scene: scenes(&kind)?,
            name: kind,
            description: plain(&directive.caption),
            caption: Caption {
                text: directive.caption,
                label: None,
            },
        }))
    }

    fn inlines(&mut self) -> Vec<Inline> {
        let mut inlines = Vec::new();
        self.depth += 1;
        while let Some(event) = self.events.next()
            && !matches!(event, Event::End(_))
        {
            self.inline(event, &mut inlines);
        }
        self.depth -= 1;
        inlines
    }

    fn inline(&mut self, event: Event, inlines: &mut Vec<Inline>) {
        let inline = match event {
            Event::Text(text) | Event::InlineHtml(text) | Event::Html(text) => {
                Inline::Text(text.replace('\n', " "))
            }
            Event::SoftBreak => Inline::Text(" ".into()),
            Event::HardBreak => Inline::Break,
            Event::Code(code) => Inline::Code(code.to_string()),
            Event::InlineMath(tex) | Event::DisplayMath(tex) => Inline::Math(tex::tidy(&tex)),
            Event::Start(_) if self.depth > DEEPEST => Inline::Text(self.text()),
            Event::Start(Tag::Strong) => Inline::Strong(self.inlines()),
            Event::Start(Tag::Emphasis) => Inline::Emphasis(self.inlines()),
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. })
                if is_safe(&dest_url) =>
            {
                Inline::Link {
                    url: dest_url.to_string(),
                    content: self.inlines(),
                }
            }
            Event::Start(_) => return inlines.extend(self.inlines()),
            _ => return,
        };
        match (inlines.last_mut(), inline) {
            (Some(Inline::Text(text)), Inline::Text(more)) => text.push_str(&more),
            (_, inline) => inlines.push(inline),
        }
    }

    /// All the text to the end of the element that is open.
    fn text(&mut self) -> String {
        let (mut text, mut open) = (String::new(), 1);
        while open > 0 {
            match self.events.next() {
                Some(Event::Start(_)) => open += 1,
                Some(Event::End(_)) | None => open -= 1,
                Some(
                    Event::Text(more)
                    | Event::Html(more)
                    | Event::Code(more)
                    | Event::InlineMath(more),
                ) => text.push_str(&more),
                Some(_) => text.push(' '),
            }
        }
        text
    }
}

fn is_inline(tag: &Tag) -> bool {
    matches!(
        tag,
        Tag::Strong | Tag::Emphasis | Tag::Link { .. } | Tag::Image { .. }
    )
}

/// Whether a link leads to a page or a mailbox, so that it can run nothing.
fn is_safe(url: &str) -> bool {
    let scheme = url
        .split_once(':')
        .map(|(scheme, _)| scheme.to_ascii_lowercase());
    scheme.is_none_or(|scheme| matches!(scheme.as_str(), "http" | "https" | "mailto"))
}

fn paragraph(mut inlines: Vec<Inline>) -> Option<Block> {
    if let Some(Inline::Text(text)) = inlines.first_mut() {
        *text = text.trim_start().into();
    }
    if let Some(Inline::Text(text)) = inlines.last_mut() {
        text.truncate(text.trim_end().len());
    }
    inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
    (!inlines.is_empty()).then_some(Block::Paragraph(inlines))
}
