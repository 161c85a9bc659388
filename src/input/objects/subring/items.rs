//! Cuts the text of a subring into its generators.

use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::{limits, list};

const MOST_GENERATORS: usize = 100;
const ARROWS: [&str; 6] = ["\\longmapsto", "\\mapsto", "|->", "->", "↦", "→"];
const HELP: &str = "write `[t^3, t^4, t^5]`, or coordinates such as `(s^2 : st : t^2)`";

pub struct Items<'a> {
    /// The variables before the arrow of `(s:t) -> (s^2 : t^2)`.
    pub arguments: Vec<Slice<'a>>,
    pub generators: Vec<Slice<'a>>,
    /// The left sides of `x = t^2, y = t^3`: one for each generator, or none.
    pub names: Vec<Slice<'a>>,
    /// The text of all generators.
    pub whole: Slice<'a>,
    pub has_colons: bool,
}

impl<'a> Items<'a> {
    pub fn read(text: Slice<'a>) -> Result<Self, Fault> {
        let text = list::bare(text);
        let (arguments, whole) = match ARROWS.iter().find_map(|arrow| text.split_once(arrow)) {
            Some((arguments, values)) => (separated(arguments)?.0, values),
            None => (Vec::new(), text),
        };
        // `k[s^2, st]`, but not the variable `k[1]`.
        let brackets = whole.strip_prefix("k").filter(|rest| {
            let inner = list::inside(*rest).filter(|_| rest.text().starts_with('['));
            inner.is_some_and(|inner| inner.text().contains(char::is_alphabetic))
        });
        let whole = brackets.unwrap_or(whole);
        let (generators, has_colons) = separated(whole)?;
        if generators.is_empty() {
            return Err(text.fault("this subring has no generators").help(HELP));
        } else if generators.len() > MOST_GENERATORS {
            let fault = limits::past("generators of a subring", MOST_GENERATORS);
            return Err(fault.help("give the relations under `ideal`").at(text));
        }
        let (names, values): (Vec<_>, Vec<_>) = generators
            .iter()
            .filter_map(|item| item.split_once("="))
            .unzip();
        if !names.is_empty() && names.len() < generators.len() {
            return Err(whole
                .fault("only some generators have a name")
                .help("name each, as in `x = t^2, y = t^3`, or none"));
        }
        let generators = if names.is_empty() { generators } else { values };
        Ok(Self {
            names,
            arguments,
            generators,
            whole,
            has_colons,
        })
    }

    /// Whether they are written as coordinates, and not as a list.
    pub fn is_map(&self) -> bool {
        let whole = self.whole.trim();
        let is_tuple = whole.text().starts_with('(') && list::inside(whole).is_some();
        is_tuple || !self.names.is_empty() || !self.arguments.is_empty()
    }
}

/// The parts between commas or between colons, and whether it is colons.
fn separated(mut text: Slice<'_>) -> Result<(Vec<Slice<'_>>, bool), Fault> {
    for _ in 0..limits::MAX_NESTING {
        text = list::inside(text).unwrap_or(text);
    }
    let items = list::split(text, false, MOST_GENERATORS)?;
    if !text.text().contains(':') {
        return Ok((items, false));
    }
    let parts = text
        .text()
        .split(':')
        .map(|part| list::bare(text.locate(part.trim_end_matches('\\'))));
    let parts: Vec<Slice<'_>> = parts.collect();
    if items.len() > 1 {
        return Err(text
            .fault("this list has both commas and colons")
            .help(HELP));
    } else if let Some(empty) = parts.iter().find(|part| part.is_empty()) {
        return Err(empty.fault("a coordinate is missing here").help(HELP));
    }
    Ok((parts, true))
}
