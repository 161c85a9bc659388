//! Lays out faults for a reader: the cause, the line with a caret, and the way out.

use std::fmt;
use std::ops::Range;

use miette::{
    Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError,
    MietteSpanContents, SourceCode, SourceSpan, SpanContents, ThemeCharacters, ThemeStyles,
};

use super::{Fault, Place};

const MOST_FAULTS: usize = 100;
/// The characters of a long line that are shown before a fault, and in all.
const LEAD: usize = 60;
const SHOWN: usize = 100;

pub fn report(faults: &[Fault], colour: bool) -> String {
    let characters = ThemeCharacters {
        error: "error:".into(),
        ..ThemeCharacters::ascii()
    };
    let styles = if colour {
        ThemeStyles::ansi()
    } else {
        ThemeStyles::none()
    };
    let handler = GraphicalReportHandler::new_themed(GraphicalTheme { characters, styles })
        .with_wrap_lines(false)
        .with_context_lines(0);
    let mut reports = Vec::new();
    for fault in faults.iter().take(MOST_FAULTS) {
        let mut text = String::new();
        let shown = Shown {
            fault,
            line: fault.place.as_ref().map(Line::new),
        };
        if handler.render_report(&mut text, &shown).is_err() {
            text = format!("error: {shown}");
        }
        let lines = text.trim_matches('\n').lines();
        reports.push(
            lines
                .map(|line| line.trim_end().to_owned() + "\n")
                .collect::<String>(),
        );
    }
    if faults.len() > MOST_FAULTS {
        reports.push(format!("  ... and {} more\n", faults.len() - MOST_FAULTS));
    }
    reports.join("\n")
}

#[derive(Debug)]
struct Shown<'a> {
    fault: &'a Fault,
    line: Option<Line>,
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&printable(&self.fault.cause))
    }
}

impl std::error::Error for Shown<'_> {}

impl Diagnostic for Shown<'_> {
    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(printable(self.fault.help.as_ref()?)))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.line.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let label = LabeledSpan::underline(self.line.as_ref()?.marked.clone());
        Some(Box::new(std::iter::once(label)))
    }
}

/// The part of a line around a fault. A line of generators can be megabytes long.
#[derive(Debug)]
struct Line {
    file: String,
    /// From 0, as is `column`, which counts characters.
    number: usize,
    column: usize,
    text: String,
    marked: Range<usize>,
}

impl Line {
    fn new(place: &Place) -> Self {
        let text = &place.source.text;
        let (before, after) = text.split_at(text.floor_char_boundary(place.span.start));
        let lead = &before[before.rfind('\n').map_or(0, |at| at + 1)..];
        let rest = after.lines().next().unwrap_or_default();
        let column = lead.chars().count();
        let mut shown = match lead.char_indices().nth_back(LEAD) {
            Some((at, _)) => format!("...{}", printable(&lead[at..])),
            None => printable(lead),
        };
        let end = rest
            .char_indices()
            .nth(SHOWN - column.min(LEAD))
            .map_or(rest.len(), |(at, _)| at);
        let (marked, tail) =
            rest[..end].split_at(rest.floor_char_boundary(place.span.len().min(end)));
        let start = shown.len();
        shown += &printable(marked);
        let length = shown.len() - start;
        shown += &printable(tail);
        shown += if end < rest.len() { "..." } else { " " };
        Self {
            file: printable(&place.source.name),
            number: before.bytes().filter(|&byte| byte == b'\n').count(),
            column,
            marked: start..shown.ceil_char_boundary(start + length.max(1)),
            text: shown,
        }
    }
}

impl SourceCode for Line {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let whole = (0..self.text.len()).into();
        Ok(Box::new(MietteSpanContents::new_named(
            self.file.clone(),
            self.text.as_bytes(),
            whole,
            self.number,
            self.column,
            1,
        )))
    }
}

/// The user's text without the characters that would command a terminal.
pub fn printable(text: &str) -> String {
    let commands = |c: char| {
        (c.is_control() && !matches!(c, '\n' | '\t'))
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.replace(commands, "\u{fffd}")
}
