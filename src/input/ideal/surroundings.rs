//! What stands around a pasted ideal: its name, a prompt, the ring in which it lies.

use super::{label, zero_set};
use crate::input::excerpt::{Slice, is_blank};
use crate::input::list;
use crate::input::ring::Variables;
use crate::tex;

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
    " of Univariate",
];

/// An ideal without its surroundings, and what they say of it.
pub struct Bare<'a> {
    pub text: Slice<'a>,
    /// The TeX of its name.
    pub symbol: Option<String>,
    pub is_singular: bool,
    pub is_zero_set: bool,
}

/// `(x, y)` for `I = (x, y) \subset R`.
pub fn strip<'a>(text: Slice<'a>, variables: &Variables) -> Bare<'a> {
    let mut text = without_last_marks(without_tail(without_environment(text.trim())));
    let (mut symbol, mut is_singular) = (None, false);
    for side in [
        label::on_left,
        label::on_left,
        label::on_left,
        label::on_right,
    ] {
        if let Some(labelled) = side(text, variables) {
            text = labelled.rest;
            symbol = symbol.or_else(|| label::symbol(labelled.name, variables));
            is_singular |= labelled.is_singular;
        }
    }
    let zeros = zero_set::generators(text, variables);
    Bare {
        text: zeros
            .or_else(|| without_ring(text, variables))
            .unwrap_or(text),
        // In `X = V(f)` it names the set.
        symbol: symbol.filter(|_| zeros.is_none()),
        is_singular,
        is_zero_set: zeros.is_some(),
    }
}

/// What follows a sign such as `\subset` at the end of the text.
pub fn ring_after(text: Slice<'_>) -> Option<Slice<'_>> {
    let whole = without_environment(text.trim());
    let tail = whole.part(without_tail(whole).text().len()..).text();
    let tail = tail.trim_start();
    let printed = tail.split_once("Ideal of ").map(|(_, ring)| ring);
    let ring = match tail
        .strip_prefix("of ")
        .or(tail.strip_prefix("in "))
        .or(printed)
    {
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
    if end.is_ascii() && !end.contains('\\') && !end.contains('I') && !end.contains(" in ") {
        return text;
    }
    let tail = TAILS
        .iter()
        .filter_map(|tail| end.find(tail))
        .chain(type_line(end))
        .chain(ring_after_in(end))
        .min();
    tail.filter(|&tail| names_ring(&end[tail..]))
        .map_or(text, |tail| text.part(..start + tail))
}

/// The start of ` in k[x,y]`. Sage has the word inside the name of its ring.
fn ring_after_in(text: &str) -> Option<usize> {
    let start = text.rfind(" in ")?;
    text[start..].contains('[').then_some(start)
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

/// The generators in `(x, y)*R`, `R*(x, y)` and `ideal<R | x, y>`, and in
/// `hx, yi`, which is how angle brackets come out of many a PDF.
fn without_ring<'a>(text: Slice<'a>, variables: &Variables) -> Option<Slice<'a>> {
    let is_free = |letter: &str| {
        variables
            .list
            .iter()
            .all(|variable| !variable.name.contains(letter))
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
            list::inside(text.strip_prefix("ideal")?)?
                .strip_prefix(ring)?
                .strip_prefix("|")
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
