//! Reads `edges: [[1, 2], [2, 3]]`, `[12, 23]` and `1-2, 2-3`.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Context;
use crate::error::Fault;
use crate::input::complex::{Facets, look_like_words, signs};
use crate::input::excerpt::Slice;
use crate::input::keys::PROBLEM;
use crate::input::limits::{self, Budget, MAX_GENERATORS};
use crate::input::list;
use crate::input::reader::Reader;
use crate::input::ring::Setting;
use crate::input::tex::Macros;
use crate::input::yaml::Value;
use crate::problem::Object;
use crate::problem::object::Graph;

const HELP: &str = "list the edges, each as a pair of vertices: `[[1, 2], [2, 3]]`";

/// What may stand between the ends of an edge.
const LINKS: [&str; 6] = ["--", "-", "–", "—", "−", "*"];

impl Reader {
    pub(super) fn graph(&mut self, context: Context<'_>) -> Option<(Setting, Object)> {
        let Context {
            layers,
            symbolised,
            macros,
            ..
        } = context;
        let text = self.excerpt(layers.value(PROBLEM.edges)?, Value::mathematics)?;
        let edges = edges(text.all(), macros, &mut self.budget);
        let edges = self.note(edges)?;
        let setting = self.setting(layers, Some(&edges), symbolised, macros)?;
        let pairs = self.note(edges.complex(&setting.variables))?.facets;
        let edges = pairs.iter().map(|ends| [ends[0], ends[1]]);
        let edges = edges.unique().collect();
        Some((setting, Object::Graph(Graph { edges })))
    }
}

/// Each has two different ends.
fn edges<'a>(text: Slice<'a>, macros: &Macros, budget: &mut Budget) -> Result<Facets<'a>, Fault> {
    let items = items(without_name(text))?;
    if items.is_empty() {
        let help = format!("{HELP}; a graph without edges has `ideal: 0`");
        return Err(text.fault("the graph has no edges").help(help));
    } else if items.len() > MAX_GENERATORS {
        let fault = limits::past("edges", MAX_GENERATORS);
        return Err(fault.help("use a smaller graph").at(text));
    }
    let (mut edges, mut seen) = (Facets::new(text), BTreeSet::new());
    for item in items {
        let shown = item.quoted();
        let [first, second] = edges.add(item, ends(item)?, macros, budget)? else {
            let cause = format!("the edge {shown} does not have two ends");
            let help = format!("{HELP}; a vertex on no edge goes under `variables`");
            return Err(item.fault(cause).help(help));
        };
        if first.key == second.key {
            return Err(item
                .fault(format!("the edge {shown} is a loop"))
                .help("remove it, or list the generators, with its square, under `ideal`"));
        }
        if !seen.insert(BTreeSet::from([first.key.clone(), second.key.clone()])) {
            let remark = format!("the edge {shown} is repeated, so it is kept only once");
            item.place().warn(remark);
        }
    }
    Ok(edges)
}

/// Without the start of `E(G) = ...` or `G = graph ...`.
fn without_name(text: Slice<'_>) -> Slice<'_> {
    let text = list::bare(text);
    let is_name = |name: &str| {
        let name = name
            .trim()
            .split_once('(')
            .map_or(name.trim(), |pair| pair.0);
        name.starts_with(char::is_uppercase) && !name.contains([',', ';', '-', '*', ' ', '\n'])
    };
    let text = match text.split_once("=") {
        Some((name, value)) if is_name(name.text()) && !name.text().contains(',') => value.trim(),
        _ => text,
    };
    let called = text.strip_prefix("graph").or(text.strip_prefix("Graph"));
    (called.filter(|rest| list::inside(*rest).is_some())).unwrap_or(text)
}

/// One for each edge.
fn items(text: Slice<'_>) -> Result<Vec<Slice<'_>>, Fault> {
    let mut items = list::split(text, false, MAX_GENERATORS)?;
    // Brackets around the whole list, unless they are those of its only edge.
    for is_outermost in [true, false] {
        if let [only] = items[..]
            && let Some(inner) = list::inside(only)
        {
            let words = list::split(inner, true, MAX_GENERATORS)?;
            let parts = list::split(inner, false, MAX_GENERATORS)?;
            let are_words = is_outermost
                && look_like_words(&words)
                && (words.len() != 2 || words.iter().all(|word| word.text() != "10"));
            if are_words
                || words.is_empty()
                || words.iter().any(|&word| is_pair(word))
                || (parts.len() > 1 && words.len() > parts.len())
            {
                items = parts;
            }
        }
    }
    let (is_alone, mut edges) = (items.len() == 1, Vec::new());
    for item in items {
        // Blanks part the edges in `1-2 2-3` and `12 23`, and the ends in `1 2, 2 3` and `1 - 2`.
        let words = list::split(item, true, MAX_GENERATORS)?;
        let is_whole = |word: &Slice<'_>| is_pair(*word) && ends(*word).is_ok();
        match words.iter().all(is_whole) || is_alone && look_like_words(&words) {
            true => edges.extend(words),
            false => edges.push(item),
        }
    }
    if let [first, second] = edges[..]
        && [first, second]
            .iter()
            .all(|word| word.text().parse::<u8>().is_ok_and(|n| n > 10))
    {
        let (first, second) = (first.text(), second.text());
        text.place().warn(format!(
            "{first} and {second} are read as two edges; one edge between such vertices is [[{first}, {second}]]"
        ));
    }
    Ok(edges)
}

/// Whether it cannot be the name of one vertex.
fn is_pair(word: Slice<'_>) -> bool {
    list::inside(word).is_some()
        || LINKS.iter().any(|link| word.text().contains(link))
        || indexed_letters(word).is_some()
}

/// The factors of `x_1x_2` or `x1x2`.
fn indexed_letters(word: Slice<'_>) -> Option<Vec<Slice<'_>>> {
    let text = word.text();
    let (_, (second, _)) = text.match_indices(char::is_alphabetic).collect_tuple()?;
    let factors = vec![word.part(..second), word.part(second..)];
    let is_indexed = |factor: &Slice<'_>| {
        let name = factor.text();
        name.starts_with(char::is_alphabetic) && name.contains(|c: char| c.is_ascii_digit())
    };
    (factors.iter().all(is_indexed) && !text.contains(' ')).then_some(factors)
}

fn ends(edge: Slice<'_>) -> Result<Vec<Slice<'_>>, Fault> {
    let text = edge.text();
    if let Some(inner) = list::inside(edge) {
        list::split(inner, true, 2)
    } else if let Some(link) = LINKS.iter().find(|link| text.contains(**link)) {
        let ends = text.splitn(3, link).map(|end| edge.locate(end).trim());
        let ends = ends.collect_vec();
        if ends.iter().any(|end| end.is_empty()) {
            let cause = format!("the edge {} lacks an end", edge.quoted());
            return Err(edge.fault(cause).help(HELP));
        }
        Ok(ends)
    } else if look_like_words(&[edge]) && text.contains("10") {
        let cause = format!("in {}, `10` may be one vertex or two", edge.quoted());
        Err(edge.fault(cause).help(HELP))
    } else if look_like_words(&[edge]) {
        Ok(signs(edge))
    } else {
        indexed_letters(edge).map_or_else(|| list::split(edge, true, 2), Ok)
    }
}
