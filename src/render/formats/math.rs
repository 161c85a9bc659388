//! Math for Markdown and for browsers, which read MathML without a script.

use itertools::Itertools;
use math_core::MathDisplay;

use super::escape::{self, marker};
use crate::tex::width::math_width;
use crate::tex::{self, breaks};

/// A longer display is set as several, since one cannot break across pages.
const DISPLAY_LINES: usize = 24;

/// Browsers break no line inside a formula, so one that is wider, in points, comes in pieces.
const UNBROKEN_WIDTH: f64 = 120.0;

/// The displays that a formula takes, each ready to stand between `$$`.
pub fn displays(tex: &str, width: f64) -> Vec<String> {
    let lines = breaks::lines(tex, width);
    if let [line] = &lines[..] {
        let rows = breaks::source_lines(line).into_iter().map(|row| {
            match row.starts_with('>') || row.split(' ').next().and_then(marker).is_some() {
                true => format!("{{}}{row}"),
                false => row,
            }
        });
        return vec![rows.collect::<Vec<_>>().join("\n")];
    }
    let aligned = |lines: &[String]| {
        format!(
            "\\begin{{aligned}}\n{}\n\\end{{aligned}}",
            lines.join(" \\\\\n")
        )
    };
    lines.chunks(DISPLAY_LINES).map(aligned).collect()
}

pub fn inline_mathml(tex: &str) -> String {
    if math_width(tex) <= UNBROKEN_WIDTH {
        return convert(tex, MathDisplay::Inline);
    }
    // An empty group keeps the space that an operator or a comma has inside a formula.
    let piece = |piece: &String| match piece {
        _ if breaks::starts_with_operator(piece) && !tex.starts_with(piece.as_str()) => {
            format!("{{}}{piece}")
        }
        _ if breaks::ends_item(piece) => format!("{piece}{{}}"),
        _ => piece.clone(),
    };
    let pieces = breaks::pieces(tex, 1.5 * UNBROKEN_WIDTH);
    pieces
        .iter()
        .map(|tex| scrolling(&piece(tex)))
        .join("<wbr>")
}

/// A piece of inline math. One that is wider than a phone, such as a long fraction, scrolls by itself.
fn scrolling(tex: &str) -> String {
    let mathml = convert(tex, MathDisplay::Inline);
    if math_width(tex) <= 1.5 * UNBROKEN_WIDTH {
        return mathml;
    }
    let style = "display: inline-block; max-width: 100%; overflow: auto hidden; vertical-align: middle; padding: 0.15em 0";
    format!(r#"<span style="{style}">{mathml}</span>"#)
}

/// One line of HTML, which scrolls if the screen is narrower than `width`.
pub fn display_mathml(tex: &str, width: f64) -> String {
    let parts = displays(tex, width)
        .into_iter()
        .map(|tex| convert(&tex, MathDisplay::Block));
    format!(
        r#"<div class="display" style="overflow: auto hidden; padding: 0.3em 0">{}</div>"#,
        parts.collect::<String>().replace('\n', " ")
    )
}

/// Chromium aligns a cell only by its own names for left and right. It also raises a prime twice,
/// since the font has raised it already.
fn suit_chromium(mathml: &str) -> String {
    const PRIME: &str = "<mo>\u{2032}</mo></msup>";
    let mut suited = String::new();
    for part in mathml.split_inclusive(PRIME) {
        match part
            .strip_suffix(PRIME)
            .and_then(|start| start.rsplit_once("<msup>"))
        {
            Some((before, base)) if !base.contains("</msup>") => {
                suited += &format!("{before}<mrow>{base}<mi>\u{2032}</mi></mrow>");
            }
            _ => suited += part,
        }
    }
    ["left", "right"].iter().fold(suited, |text, side| {
        let rule = format!("text-align: {side};");
        text.replace(&rule, &format!("{rule}text-align: -webkit-{side};"))
    })
}

/// The same MathML with nothing in its text that Markdown would read as markup.
pub fn inert(mathml: &str) -> String {
    let mut in_tag = false;
    let character = |character: char| {
        in_tag = character == '<' || in_tag && character != '>';
        match character {
            '*' | '_' | '[' | ']' | '`' | '\\' | '|' | '~' | '$' | '{' | '}' if !in_tag => {
                format!("&#{};", u32::from(character))
            }
            _ => character.to_string(),
        }
    };
    mathml.chars().map(character).collect()
}

/// Math that cannot be read, which only a changed template can bring, is shown as its source.
fn convert(tex: &str, display: MathDisplay) -> String {
    tex::mathml(tex, display).map_or_else(
        |_| format!(r#"<code class="tex">{}</code>"#, escape::html(tex)),
        |mathml| suit_chromium(&mathml),
    )
}
