//! What stands around a pasted ideal: its name, a prompt, the ring in which it lies.

use crate::input::excerpt::{Slice, is_blank};
use crate::input::list;
use crate::input::ring::{Variables, name};
use crate::tex;

const OPENINGS: &[&str] = &[
    "sage:", ">", "Let ", "let ", "$", "\\[", "\\(", "\"", "“", "&",
];
const TYPES: &[&str] = &["ideal ", "Ideal "];
const ENVIRONMENTS: &[&str] = &[
    "equation",
    "align",
    "aligned",
    "gather",
    "multline",
    "split",
    "displaymath",
];
/// After one of these, the rest only names the ring.
const TAILS: &[&str] = &[
    "\\subset",
    "\\trianglelefteq",
    "\\triangleleft",
    "\\unlhd",
    "\\lhd",
    "⊂",
    "⊆",
    "⊊",
    "⊴",
    "◁",
    " of Multivariate",
];

/// The text without its surroundings: `(x, y)` for `I = (x, y) \subset R`.
pub fn strip<'a>(text: Slice<'a>, variables: &Variables) -> Slice<'a> {
    let mut text = without_last_marks(without_tail(without_environment(text.trim())));
    for _ in 0..3 {
        text = after_label(text, variables).unwrap_or(text);
    }
    without_ring(text, variables).unwrap_or(text)
}

/// What follows a sign such as `\subset` at the end of the text.
pub fn ring_after(text: Slice<'_>) -> Option<Slice<'_>> {
    let whole = without_environment(text.trim());
    let tail = whole.part(without_tail(whole).text().len()..).text();
    let ring = match tail.strip_prefix(" of ") {
        Some(ring) => ring,
        None => tex::command(tail).map_or_else(
            || tail.trim_start_matches(|c: char| "⊂⊆⊊⊴◁".contains(c)),
            |(_, after)| after,
        ),
    };
    (!tail.is_empty()).then(|| without_last_marks(whole.locate(ring)).trim())
}

fn without_environment(text: Slice<'_>) -> Slice<'_> {
    let inner = || {
        let (name, body) = text.strip_prefix("\\begin{")?.split_once("}")?;
        let body = body
            .strip_suffix("}")?
            .strip_suffix(name.text())?
            .strip_suffix("\\end{")?;
        let labelled = body
            .strip_prefix("\\label{")
            .and_then(|rest| rest.split_once("}"));
        ENVIRONMENTS
            .contains(&name.text().trim_end_matches('*'))
            .then(|| labelled.map_or(body, |(_, rest)| rest))
    };
    inner().unwrap_or(text)
}

fn without_tail(text: Slice<'_>) -> Slice<'_> {
    // The longest tail lists all the variables.
    let start = text
        .text()
        .floor_char_boundary(text.text().len().saturating_sub(50_000));
    let end = &text.text()[start..];
    if end.is_ascii() && !end.contains('\\') && !end.contains('I') {
        return text;
    }
    let tail = TAILS
        .iter()
        .filter_map(|tail| end.find(tail))
        .chain(type_line(end))
        .min();
    tail.filter(|&tail| names_ring(&end[tail..]))
        .map_or(text, |tail| text.part(..start + tail))
}

/// The start of Macaulay2's last line, `o2 : Ideal of R`.
fn type_line(text: &str) -> Option<usize> {
    let start = text.rfind('\n')?;
    let (_, kind) = text[start..].split_once(" : ")?;
    (kind.starts_with("Ideal of ") || kind.starts_with("MonomialIdeal of ")).then_some(start)
}

/// A quotient ring, or more generators, would change the problem.
fn names_ring(tail: &str) -> bool {
    let after_variables = tail.rsplit_once(']').map_or(tail, |(_, after)| after);
    let is_sage = tail.starts_with(" of ");
    is_sage
        || !(after_variables.contains(['/', '+', ',', '∩']) || after_variables.contains("\\cap"))
}

fn without_last_marks(text: Slice<'_>) -> Slice<'_> {
    let is_mark = |c| is_blank(c) || matches!(c, '$' | ';');
    let inner = text.text().trim_end_matches(is_mark);
    let inner = inner
        .strip_suffix("\\]")
        .or(inner.strip_suffix("\\)"))
        .unwrap_or(inner)
        .trim_end();
    text.locate(
        inner
            .strip_suffix('.')
            .filter(|rest| !rest.ends_with('.'))
            .unwrap_or(inner),
    )
}

/// What follows a leading `I =`, `ideal i =`, `o2 =` or `sage: J :=`.
fn after_label<'a>(text: Slice<'a>, variables: &Variables) -> Option<Slice<'a>> {
    let head = text.part(..text.text().floor_char_boundary(80)).text();
    let signs = ["=", "\\coloneqq", "≔"]
        .iter()
        .filter_map(|sign| Some((head.find(sign)?, sign.len())));
    let (at, length) = signs.min()?;
    let (left, right) = (
        head[..at].trim_end_matches(|c| is_blank(c) || matches!(c, ':' | '&')),
        text.part(at + length..).trim(),
    );
    let mut left = after_prompt(left);
    while let Some(rest) = OPENINGS
        .iter()
        .find_map(|opening| left.strip_prefix(opening))
    {
        left = rest.trim_start_matches(is_blank);
    }
    let typed = TYPES.iter().find_map(|name| left.strip_prefix(name));
    let name = typed.unwrap_or(left).trim();
    // A name that is made of variables may be the left side of an equation.
    let is_sure =
        typed.is_some() || is_whole_ideal(right) || !starts_with_variable(name, variables);
    (is_name(name) && is_sure).then_some(right)
}

/// Skips Macaulay2's `i2 :`.
fn after_prompt(text: &str) -> &str {
    let rest = text
        .strip_prefix('i')
        .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
    rest.and_then(|rest| rest.strip_prefix(" : "))
        .unwrap_or(text)
}

fn is_name(name: &str) -> bool {
    let count = |marks: [char; 3]| name.matches(marks).count();
    let is_one_word =
        !name.contains(' ') || (name.starts_with('\\') && name.matches(' ').count() == 1);
    name.starts_with(|c: char| c.is_alphabetic() || matches!(c, '\\' | '_'))
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || " \\_'()[]{}".contains(c))
        && count(['(', '[', '{']) == count([')', ']', '}'])
        && is_one_word
}

fn is_whole_ideal(text: Slice<'_>) -> bool {
    let has_comma = |inner: Slice<'_>| inner.text().contains(',');
    text.text().starts_with("ideal")
        || text.text().starts_with("\\langle")
        || list::inside(text).is_some_and(has_comma)
}

fn starts_with_variable(text: &str, variables: &Variables) -> bool {
    let word = name::word(text);
    word.length > 0 && variables.split(&word, text).is_ok()
}

/// The generators in `(x, y)*R`, `R*(x, y)`, `ideal(R, [x, y])` and `ideal<R | x, y>`, and in
/// `hx, yi`, which is how angle brackets come out of many a PDF.
fn without_ring<'a>(text: Slice<'a>, variables: &Variables) -> Option<Slice<'a>> {
    let is_free = |letter: &str| {
        variables.list.iter().all(|variable| {
            !variable
                .name
                .to_lowercase()
                .contains(&letter.to_lowercase())
        })
    };
    let whole = |list: Slice<'a>| list::inside(list).is_some().then_some(list);
    let in_ring = |ring: &str| {
        let scaled = || {
            let list = text
                .strip_suffix(ring)
                .map(|rest| rest.strip_suffix("*").unwrap_or(rest));
            list.or_else(|| text.strip_prefix(ring)?.strip_prefix("*"))
                .and_then(whole)
        };
        let called = || {
            let rest = list::inside(text.strip_prefix("ideal")?)?.strip_prefix(ring)?;
            rest.strip_prefix("|")
                .or_else(|| rest.strip_prefix(",").and_then(whole))
        };
        let may_fit =
            text.text().ends_with(ring) || text.text().chars().take(10).any(|c| ring.contains(c));
        (may_fit && is_free(ring)).then(|| scaled().or_else(called))?
    };
    let lost_brackets = || {
        text.strip_prefix("h")?
            .strip_suffix("i")
            .filter(|_| is_free("h") && is_free("i"))
    };
    ["R", "S", "P"]
        .into_iter()
        .find_map(in_ring)
        .or_else(lost_brackets)
}
