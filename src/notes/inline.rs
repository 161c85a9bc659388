//! Values inside the sentences of notes in Markdown.
//!
//! One types the code `{hilbertex} sheet.yaml#curve degree`. In place, that becomes
//! `<span data-hilbertex="sheet.yaml#curve degree">$3$</span>`, which later runs refresh. A comment
//! would not do: at the start of a line it ends its paragraph.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::lines::{Edit, Lines};
use super::site::Site;
use super::{containers, markdown};
use crate::error::Fault;

const CODE: &str = "{hilbertex}";
const OPENING: &str = "<span data-hilbertex=\"";
const CLOSING: &str = "</span>";
const ENTITIES: [(&str, &str); 4] = [
    ("&", "&amp;"),
    ("\"", "&quot;"),
    ("<", "&lt;"),
    ("|", "&#124;"),
];

/// One place that asks for a value.
pub struct Mention {
    pub span: Range<usize>,
    /// Such as `sheet.yaml#curve degree`.
    words: String,
    /// What its element holds, if it has one.
    old: Option<String>,
}

/// What a mention asks for.
pub struct Question<'a> {
    /// Empty for a problem in a block of the same notes.
    pub file: &'a str,
    pub problem: Option<&'a str>,
    pub kind: &'a str,
}

/// Those outside code blocks and the output of blocks.
pub fn find(
    notes: &Lines,
    sites: &[Site],
    warnings: &mut Vec<String>,
) -> Result<Vec<Mention>, Fault> {
    let text = &notes.source.text;
    if !text.contains(CODE) && !text.contains("data-hilbertex") {
        return Ok(Vec::new());
    }
    let start = markdown::front_matter(text);
    let opened = containers::opened(&text[start..]);
    let parser = Parser::new_ext(&opened, Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES);
    let is_in_block = |line: usize| {
        let end = |site: &Site| site.end.as_ref().map_or(site.lines.end, |end| end.line);
        sites
            .iter()
            .any(|site| (site.lines.start..end(site)).contains(&line))
    };
    let mut mentions: Vec<Mention> = Vec::new();
    for (event, span) in parser.into_offset_iter() {
        let span = start + span.start..start + span.end;
        let is_inside = mentions
            .last()
            .is_some_and(|last| span.start < last.span.end);
        let line = notes.at(span.start);
        match event {
            _ if is_inside => {}
            Event::Code(code) => {
                let words = code.strip_prefix(CODE).filter(|rest| rest.starts_with(' '));
                if let Some(words) = words.filter(|_| !is_in_block(line)) {
                    mentions.push(Mention {
                        span,
                        words: words.trim().into(),
                        old: None,
                    });
                }
            }
            Event::InlineHtml(tag) if !is_in_block(line) => {
                mentions.extend(element(&tag, span, notes)?);
            }
            Event::Start(Tag::HtmlBlock | Tag::CodeBlock(CodeBlockKind::Indented))
                if has_mention(&text[span.clone()]) && !is_in_block(line) =>
            {
                warnings.push(format!(
                    "{}: a value in these lines is not filled, since Markdown reads them as HTML or as code",
                    notes.position(line)
                ));
            }
            _ => {}
        }
    }
    Ok(mentions)
}

fn has_mention(text: &str) -> bool {
    text.contains(OPENING) || text.contains(&format!("`{CODE} "))
}

/// The mention that `tag` opens, if it is ours. An editor may have broken its line.
fn element(tag: &str, span: Range<usize>, notes: &Lines) -> Result<Option<Mention>, Fault> {
    let tag = tag.split_whitespace().collect::<Vec<_>>().join(" ");
    if !tag.contains("data-hilbertex") {
        return Ok(None);
    }
    let rest = &notes.source.text[span.end..];
    let words = tag
        .strip_prefix(OPENING)
        .and_then(|rest| rest.strip_suffix("\">"));
    let old = rest.split_once(CLOSING).map(|(old, _)| old);
    let (Some(words), Some(old)) = (
        words.filter(|words| !words.contains('"')),
        old.filter(|old| !old.contains("\n\n") && !old.contains("<span")),
    ) else {
        return Err(Fault::new("the element of this value is damaged")
            .help(format!("write it as {OPENING}FILE KIND\">{CLOSING}"))
            .at(notes.source.place(span)));
    };
    let unescaped = |text: String, (sign, entity): &(&str, &str)| text.replace(entity, sign);
    Ok(Some(Mention {
        span: span.start..span.end + old.len() + CLOSING.len(),
        words: ENTITIES.iter().rev().fold(words.into(), unescaped),
        old: Some(old.into()),
    }))
}

impl Mention {
    pub fn question(&self) -> Result<Question<'_>, Fault> {
        let Some((subject, kind)) = self.words.rsplit_once(' ') else {
            return Err(Fault::new("a value needs a problem and a quantity")
                .help("write `{hilbertex} sheet.yaml#curve degree`, or `{hilbertex} #curve degree` for a problem in a block"));
        };
        let (file, problem) = match subject.split_once('#') {
            Some((file, problem)) => (file, Some(problem.trim())),
            None => (subject, None),
        };
        Ok(Question {
            file: file.trim(),
            problem,
            kind,
        })
    }

    /// Whether its problem stands in a block, which may be further down.
    pub fn is_local(&self) -> bool {
        self.words.starts_with('#')
    }

    /// What takes its place, or `None` if it shows `value` already.
    pub fn replacement(
        &self,
        value: &str,
        in_place: bool,
        force: bool,
    ) -> Result<Option<String>, Fault> {
        let old = self.old.as_deref().unwrap_or_default().trim();
        let formula = old
            .strip_prefix('$')
            .and_then(|rest| rest.strip_suffix('$'));
        let is_formula = formula.is_some_and(|tex| !tex.trim_matches('$').contains('$'));
        if !(old.is_empty() || is_formula || force) {
            return Err(Fault::new("the element of this value holds more than a formula")
                .help("move the words out of it, or run `hilbertex embed --in-place --force` to lose them"));
        }
        if !in_place {
            return Ok(Some(value.into()));
        }
        let escaped = |text: String, (sign, entity): &(&str, &str)| text.replace(sign, entity);
        let words = ENTITIES.iter().fold(self.words.clone(), escaped);
        let is_fresh = old.split_whitespace().eq(value.split_whitespace());
        Ok((!is_fresh).then(|| format!("{OPENING}{words}\">{value}{CLOSING}")))
    }
}

/// Replacements of parts of lines, as replacements of whole lines.
pub fn edits(mut parts: Vec<(Range<usize>, String)>, notes: &Lines) -> Vec<Edit> {
    parts.sort_by_key(|(span, _)| span.start);
    let source = &notes.source.text;
    let edit = |run: &[(Range<usize>, String)]| {
        let lines = notes.at(run[0].0.start)..notes.at(run[run.len() - 1].0.end - 1) + 1;
        let (mut text, mut next) = (String::new(), notes.span(lines.start).start);
        for (span, new) in run {
            text.extend([&source[next..span.start], new]);
            next = span.end;
        }
        text += &source[next..notes.span(lines.end - 1).end];
        Edit {
            lines,
            text: vec![text],
        }
    };
    let runs = parts.chunk_by(|(a, _), (b, _)| notes.at(a.end - 1) == notes.at(b.start));
    runs.map(edit).collect()
}
