//! Lets a CommonMark parser see into the containers of MkDocs, MyST and definition lists.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

/// The directives of MyST and its usual extensions whose body is Markdown, beside `prf:theorem` and its kin.
const DIRECTIVES: &str = "admonition attention caution danger error hint important note seealso tip \
    todo warning aside card compound container div dropdown epigraph exercise figure grid grid-item \
    grid-item-card highlights list-table margin only proof pull-quote sidebar solution tab tab-item \
    tab-set table toggle topic";

/// Directives are looked into no deeper, since each level takes a pass over the notes.
const DEEPEST: usize = 8;

/// The text with the marks of such containers overwritten by those of CommonMark. No byte moves.
pub fn opened(text: &str) -> String {
    let mut text: String = text.split_inclusive('\n').map(as_item).collect();
    for _ in 0..DEEPEST {
        let fences = directive_fences(&text);
        if fences.is_empty() {
            break;
        }
        for start in fences {
            let length = text[start..].find('\n').unwrap_or(text.len() - start);
            text.replace_range(start..start + length, &"_".repeat(length));
        }
    }
    text
}

/// An admonition, a tab and a definition hold what is indented below them, as the item of a list does.
fn as_item(line: &str) -> String {
    let rest = line.trim_start_matches([' ', '\t', '>']);
    let (margin, length) = (&line[..line.len() - rest.len()], rest.trim_end().len());
    let opens = |mark| {
        let title = rest
            .strip_prefix(mark)
            .unwrap_or_default()
            .trim_start_matches(['+', '!']);
        match mark {
            "===" => title.starts_with(" \""),
            _ => title.trim_start().starts_with(char::is_alphabetic),
        }
    };
    if length > 4 && ["!!!", "???", "==="].into_iter().any(opens) {
        format!("{margin}-   {}{}", "x".repeat(length - 4), &rest[length..])
    } else if rest.starts_with(": ") || rest.starts_with(":\t") {
        format!("{margin}-{}", &rest[1..])
    } else {
        line.into()
    }
}

/// Where the fences around each outermost directive start. Underscores will make rules of them.
fn directive_fences(text: &str) -> Vec<usize> {
    let mut starts = Vec::new();
    for (event, span) in Parser::new(text).into_offset_iter() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event
            && let Some(name) = directive(&info)
            && (name.starts_with("prf:") || DIRECTIVES.split(' ').any(|known| known == name))
        {
            starts.push(span.start);
            starts.extend(closing_fence(&text[span.clone()]).map(|at| span.start + at));
        }
    }
    starts
}

/// The `note` of `{note} A title`.
pub fn directive(info: &str) -> Option<&str> {
    Some(info.strip_prefix('{')?.split_once('}')?.0)
}

/// Where the last fence of a fenced block starts, if it has one.
pub fn closing_fence(block: &str) -> Option<usize> {
    let sign = block.chars().next()?;
    let opening = &block[..block.len() - block.trim_start_matches(sign).len()];
    let block = block.trim_end();
    let last = block
        .rsplit_once('\n')?
        .1
        .trim_start_matches([' ', '\t', '>']);
    (last.starts_with(opening) && last.chars().all(|c| c == sign)).then(|| block.len() - last.len())
}
