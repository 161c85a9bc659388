//! Finds the comments and headings of notes in LaTeX.

use super::lines::Lines;
use super::site::{End, Form, Mark, Site, is_near_miss};
use crate::tex;

/// The environments in which a line that starts with `%` is no comment, or is meant to be skipped.
const VERBATIM: [&str; 8] = [
    "verbatim",
    "Verbatim",
    "BVerbatim",
    "lstlisting",
    "minted",
    "alltt",
    "comment",
    "filecontents",
];
/// By level.
const HEADINGS: [&str; 6] = [
    "chapter",
    "section",
    "subsection",
    "subsubsection",
    "paragraph",
    "subparagraph",
];

pub fn scan(notes: &Lines, warnings: &mut Vec<String>) -> Vec<Mark> {
    let mut marks = Vec::new();
    let mut next = 0;
    while next < notes.count() {
        let (number, line) = (next, notes.text(next));
        next += 1;
        if is_opening(line) {
            let site = comment(notes, number);
            next = site.lines.end;
            marks.push(Mark::Block(site));
        } else if let Some(checksum) = end_mark(line) {
            marks.push(Mark::End(End {
                line: number,
                checksum: checksum.into(),
            }));
        } else if remark(line).is_some_and(is_near_miss) {
            let position = notes.position(number);
            warnings.push(format!("{position}: this comment is no block, since its first line is not exactly `% hilbertex`"));
        } else if let Some(closing) = closing_of_verbatim(tex::code(line)) {
            let last = (number..notes.count()).find(|&line| notes.text(line).contains(&closing));
            next = last.map_or(notes.count(), |last| last + 1);
        } else if let Some(level) = heading(line) {
            marks.push(Mark::Heading { level });
        }
    }
    marks
}

/// It runs to `% ---`, or without one as far as the lines are comments.
fn comment(notes: &Lines, first: usize) -> Site {
    let opening = notes.text(first);
    let lead = &opening[..opening.len() - opening.trim_start().len()];
    let mut yaml = Vec::new();
    for number in first + 1..notes.count() {
        let line = notes.text(number);
        let Some(remark) = remark(line).filter(|_| !is_opening(line) && end_mark(line).is_none())
        else {
            break;
        };
        if remark.trim() == "---" {
            return Site::new(Form::Comment, first..number + 1, yaml, lead);
        }
        let end = notes.span(number).end;
        yaml.push(end - remark.len()..end);
    }
    Site::new(Form::OpenComment, first..first + 1 + yaml.len(), yaml, lead)
}

/// The text of a line that is a comment.
fn remark(line: &str) -> Option<&str> {
    let remark = line.trim_start().strip_prefix('%')?;
    Some(remark.strip_prefix(' ').unwrap_or(remark))
}

fn is_opening(line: &str) -> bool {
    remark(line).is_some_and(|remark| remark.trim() == "hilbertex")
}

fn end_mark(line: &str) -> Option<&str> {
    let rest = remark(line)?.trim().strip_prefix("/hilbertex")?;
    (rest.is_empty() || rest.starts_with([' ', '\t'])).then(|| rest.trim())
}

pub fn closing_of_verbatim(code: &str) -> Option<String> {
    // After `\verb` or in a definition, the words open nothing.
    let is_quoting = |name: &str| {
        ["verb", "new", "def"]
            .iter()
            .any(|start| name.starts_with(start))
    };
    tex::commands(code)
        .take_while(|(name, _)| !is_quoting(name))
        .filter(|(name, _)| *name == "begin")
        .filter_map(|(_, rest)| tex::braced(rest))
        .find(|(name, _)| VERBATIM.contains(&name.trim_end_matches('*')))
        .map(|(name, _)| format!(r"\end{{{name}}}"))
}

fn heading(line: &str) -> Option<usize> {
    let (name, _) = tex::command(line.trim_start())?;
    HEADINGS.iter().position(|&heading| heading == name)
}
