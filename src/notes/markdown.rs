//! Finds the fences, comments and headings of notes in Markdown.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::containers;
use super::lines::Lines;
use super::site::{End, Form, Mark, Site, is_near_miss};
use crate::error::Fault;

/// The elements of HTML whose content is shown or run as it stands.
const VERBATIM: [&str; 4] = ["pre", "script", "style", "textarea"];

pub fn scan(notes: &Lines, warnings: &mut Vec<String>) -> Result<Vec<Mark>, Fault> {
    let text = &notes.source.text;
    let start = front_matter(text);
    let opened = containers::opened(&text[start..]);
    let parser = Parser::new_ext(&opened, Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES);
    let mut events = parser
        .into_offset_iter()
        .map(|(event, span)| (event, start + span.start..start + span.end));
    let mut marks = Vec::new();
    // The lines that are blocks, or are quoted on purpose, or have had their warning.
    let mut settled = vec![false; notes.count()];
    let mut settle = |span: &Range<usize>| {
        if !span.is_empty() {
            settled[notes.at(span.start)..=notes.at(span.end - 1)].fill(true);
        }
    };
    settle(&(0..start));
    while let Some((event, span)) = events.next() {
        match event {
            Event::Start(Tag::Heading { level, .. }) => marks.push(Mark::Heading {
                level: level as usize,
            }),
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if is_ours(&info) => {
                settle(&span);
                marks.push(Mark::Block(fence(
                    notes,
                    span,
                    content(notes, &mut events),
                )?));
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info)))
                if is_quotation(&info, &text[span.clone()]) =>
            {
                settle(&span)
            }
            Event::Start(Tag::HtmlBlock) => {
                settle(&span);
                html(notes, &content(notes, &mut events), &mut marks, warnings)?
            }
            Event::InlineHtml(html) if opening(&html).is_some() => {
                settle(&span);
                let position = notes.position(notes.at(span.start));
                warnings.push(format!(
                    "{position}: this comment is no block, since it does not start its line"
                ));
            }
            _ => {}
        }
    }
    let missed =
        (0..notes.count()).filter(|&line| !settled[line] && starts_block(notes.text(line)));
    warnings.extend(missed.map(|line| {
        format!(
            "{}: this block is not filled, since Markdown reads it as code or as text; \
             look at its indentation and at the fences around it",
            notes.position(line)
        )
    }));
    Ok(marks)
}

/// Whether a fenced block shows its lines on purpose. An unknown directive may hold Markdown.
fn is_quotation(info: &str, block: &str) -> bool {
    let shows_code =
        |name: &str| name.contains("code") || name.starts_with('.') || name == "markdown";
    containers::directive(info).is_none_or(shows_code) && containers::closing_fence(block).is_some()
}

/// Whether a line looks like the first of a block, wherever it stands.
fn starts_block(line: &str) -> bool {
    let is_margin = |c: char| c.is_ascii_digit() || " \t>-+*.)".contains(c);
    let line = line.trim_start_matches(is_margin);
    let line = line.strip_prefix(": ").unwrap_or(line).trim_start();
    let info = line.trim_start_matches(['`', '~', ':']);
    opening(line).is_some() || line.len() - info.len() >= 3 && is_ours(info) && !info.contains('`')
}

/// The length of the front matter. Further down, the same lines are rules with text between them.
pub fn front_matter(text: &str) -> usize {
    if !text.starts_with("---") && !text.starts_with("+++") {
        return 0;
    }
    let options = Options::ENABLE_YAML_STYLE_METADATA_BLOCKS
        | Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS;
    match Parser::new_ext(text, options).into_offset_iter().next() {
        Some((Event::Start(Tag::MetadataBlock(_)), span)) => span.end,
        _ => 0,
    }
}

/// Also in the forms of Quarto and pandoc, `{hilbertex}` and `{.hilbertex}`.
fn is_ours(info: &str) -> bool {
    info.trim_start_matches(['{', '.', ' '])
        .split([' ', '\t', ',', '}'])
        .next()
        .is_some_and(|word| word.eq_ignore_ascii_case("hilbertex"))
}

/// The lines of the block that has just started, without the marks of lists and quotes.
fn content<'a>(
    notes: &Lines,
    events: impl Iterator<Item = (Event<'a>, Range<usize>)>,
) -> Vec<Range<usize>> {
    let mut lines = Vec::new();
    for (_, span) in events.take_while(|(event, _)| !matches!(event, Event::End(_))) {
        let mut start = span.start;
        for line in notes.source.text[span].split_inclusive('\n') {
            lines.push(start..start + line.trim_end_matches('\n').len());
            start += line.len();
        }
    }
    lines
}

fn fence(notes: &Lines, span: Range<usize>, yaml: Vec<Range<usize>>) -> Result<Site, Fault> {
    let text = &notes.source.text;
    let (first, last) = (notes.at(span.start), notes.at(span.end - 1));
    if last == yaml.last().map_or(first, |line| notes.at(line.start))
        || !notes.text(last).trim_end().ends_with(['`', '~'])
    {
        return Err(Fault::new("this fence is never closed")
            .help("end it with a line of as many backticks, indented like this one")
            .at(notes.place(first)));
    }
    Ok(Site::new(
        Form::Fence,
        first..last + 1,
        yaml,
        &text[notes.span(first).start..span.start],
    ))
}

/// A comment may follow a tag such as `<details>` directly, and is then in the same block of HTML.
fn html(
    notes: &Lines,
    lines: &[Range<usize>],
    marks: &mut Vec<Mark>,
    warnings: &mut Vec<String>,
) -> Result<(), Fault> {
    let text = &notes.source.text;
    let mut lines = lines.iter().cloned();
    while let Some(span) = lines.next() {
        let number = notes.at(span.start);
        let line = text[span.clone()].trim_start();
        if let Some(rest) = opening(line) {
            let lead = &text[notes.span(number).start..span.end - line.len()];
            let body = std::iter::once(span.end - rest.len()..span.end).chain(&mut lines);
            marks.push(Mark::Block(comment(notes, number, lead, body)?));
        } else if let Some(rest) = after(line, "/hilbertex") {
            let checksum = rest
                .split_once("-->")
                .filter(|(_, beyond)| beyond.trim().is_empty())
                .ok_or_else(|| {
                    Fault::new("an end mark must fill one line")
                        .help("move what follows `-->` to a line of its own")
                        .at(notes.place(number))
                })?;
            marks.push(Mark::End(End {
                line: number,
                checksum: checksum.0.trim().into(),
            }));
        } else if line.strip_prefix("<!--").is_some_and(is_near_miss) {
            let position = notes.position(number);
            warnings.push(format!("{position}: this comment is no block, since its first line is not exactly `<!-- hilbertex`"));
            lines.find(|span| text[span.clone()].contains("-->"));
        } else if starts_block(line) {
            let position = notes.position(number);
            warnings.push(format!(
                "{position}: this fence is part of the HTML above it; put a blank line between them"
            ));
        } else if let Some(closing) = closing_of_verbatim(line) {
            lines.find(|span| text[span.clone()].contains(&closing));
        }
    }
    Ok(())
}

fn comment(
    notes: &Lines,
    first: usize,
    lead: &str,
    body: impl Iterator<Item = Range<usize>>,
) -> Result<Site, Fault> {
    let mut yaml = Vec::new();
    for span in body {
        let line = &notes.source.text[span.clone()];
        if line.trim_start().starts_with("<!--") {
            break;
        }
        let Some(length) = line.find("-->") else {
            yaml.push(span);
            continue;
        };
        yaml.push(span.start..span.start + length);
        return Ok(Site::new(
            Form::Comment,
            first..notes.at(span.start) + 1,
            yaml,
            lead,
        ));
    }
    Err(Fault::new("this comment is never closed")
        .help("end it with `-->`; just below an HTML tag, it cannot hold a blank line")
        .at(notes.place(first)))
}

/// What follows `<!-- hilbertex`, if that is nothing or YAML. Other comments only speak of it.
fn opening(html: &str) -> Option<&str> {
    let rest = after(html.lines().next()?, "hilbertex")?;
    let word = rest.split_whitespace().next();
    let is_yaml =
        word.is_none_or(|word| word == "-->" || word.starts_with('{') || word.ends_with(':'));
    is_yaml.then_some(rest)
}

fn after<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let rest = line.strip_prefix("<!--")?.trim_start().strip_prefix(word)?;
    (rest.is_empty() || rest.starts_with([' ', '\t']) || rest.starts_with("-->"))
        .then(|| rest.trim_start())
}

/// What ends the other comment or the verbatim element that a line leaves open.
fn closing_of_verbatim(line: &str) -> Option<String> {
    let elements = VERBATIM
        .iter()
        .map(|name| (format!("<{name}"), format!("</{name}")));
    let mut pairs = elements.chain([("<!--".into(), "-->".into())]);
    let open = pairs.find(|(opening, closing)| {
        line.rsplit_once(opening)
            .is_some_and(|(_, rest)| !rest.contains(closing))
    });
    open.map(|(_, closing)| closing)
}
