//! The lines that a block's output adds to the notes.

use super::Markup;
use super::checksum::{checksum, normal};
use super::lines::{Edit, Lines};
use super::site::{Form, Site};
use crate::error::Fault;

/// `None` when the output stands there already.
pub fn edit(
    site: &Site,
    output: &str,
    notes: &Lines,
    markup: Markup,
    force: bool,
) -> Result<Option<Edit>, Fault> {
    let output = normal(output.lines());
    if site.form == Form::Fence {
        return Ok(Some(fence(site, &output, notes)));
    }
    if output.is_empty() && site.end.is_none() {
        return Ok(None);
    }
    if let Some(end) = &site.end {
        let old = normal(site.output(notes));
        let is_intact = end.checksum == checksum(&old);
        if is_intact && old == output {
            return Ok(None);
        }
        if !(is_intact || force || old.is_empty() || old == output) {
            return Err(Fault::new(format!("the output of this block, up to line {}, has been edited by hand", end.line + 1))
                .help("move the edits out of it, or run `hilbertex embed --in-place --force` to lose them"));
        }
    }
    comment(site, &output, markup).map(Some)
}

/// Output must be set apart by blank lines, which a fence does not need.
fn fence(site: &Site, output: &str, notes: &Lines) -> Edit {
    let has_text = |line: &str| line.contains(|c: char| c != '>' && !c.is_whitespace());
    let margin = site.margin();
    let mut text = Vec::new();
    // The first line of a list item is set apart by its bullet.
    if site.lines.start > 0 && has_text(notes.text(site.lines.start - 1)) && !has_text(&site.lead) {
        text.push(indented(&margin, ""));
    }
    let mut lines = output.lines();
    text.push(indented(&site.lead, lines.next().unwrap_or_default()));
    text.extend(lines.map(|line| indented(&margin, line)));
    if site.lines.end < notes.count() && has_text(notes.text(site.lines.end)) {
        text.push(indented(&margin, ""));
    }
    Edit {
        lines: site.lines.clone(),
        text,
    }
}

fn comment(site: &Site, output: &str, markup: Markup) -> Result<Edit, Fault> {
    let checksum = checksum(output);
    let text = match (markup, site.form) {
        (Markup::Markdown, _) => format!("\n{output}\n\n<!-- /hilbertex {checksum} -->"),
        (Markup::Latex, Form::OpenComment) => format!("% ---\n{output}\n% /hilbertex {checksum}"),
        (Markup::Latex, _) => format!("{output}\n% /hilbertex {checksum}"),
    };
    check_end_mark(&text, markup)?;
    let margin = site.margin();
    Ok(Edit {
        lines: site.lines.end..site.end.as_ref().map_or(site.lines.end, |end| end.line + 1),
        text: text.lines().map(|line| indented(&margin, line)).collect(),
    })
}

/// Output that hid its own end mark would be written once more by every run.
fn check_end_mark(text: &str, markup: Markup) -> Result<(), Fault> {
    let opening = match markup {
        Markup::Markdown => "<!-- hilbertex -->",
        Markup::Latex => "% hilbertex\n% ---",
    };
    let is_found = Lines::new("", format!("{opening}\n{text}").as_bytes()).is_ok_and(|trial| {
        let sites = super::find(&trial, markup, &mut Vec::new()).unwrap_or_default();
        matches!(&sites[..], [Site { end: Some(end), .. }] if end.line + 1 == trial.count())
    });
    is_found.then_some(()).ok_or_else(|| {
        Fault::new("the output of this block would hide its end mark")
            .help("look for an open fence or a hilbertex comment in its statement or its templates")
    })
}

fn indented(margin: &str, line: &str) -> String {
    format!("{margin}{line}").trim_end().into()
}
