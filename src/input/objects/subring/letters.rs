//! The variables of a subring that nobody declares: those in its generators, and those that present it.

use itertools::Itertools;

use super::items::Items;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::ring::{self, Name, Variables, letters, name};
use crate::input::tex::Macros;
use crate::problem::{Notation, Variable};
use crate::tex;

const FUNCTIONS: [&str; 7] = ["sin", "cos", "tan", "exp", "log", "sqrt", "ideal"];

/// Each letter of the generators, with its index.
pub fn implied(items: &Items<'_>) -> Result<Variables, Fault> {
    let (mut words, text) = (Vec::new(), items.whole);
    for mut rest in items.generators.iter().map(|item| item.text()) {
        while let Some(c) = rest.chars().next() {
            let word = name::word(rest);
            if FUNCTIONS
                .iter()
                .any(|function| word.key.starts_with(function))
            {
                let word = text.locate(&rest[..word.length]);
                let fault = word.fault(format!("{} is not part of a polynomial", word.quoted()));
                return Err(fault.help(
                    "list polynomials; if this is a product, declare its letters under `variables`",
                ));
            }
            words.push(
                factors(&word.key)
                    .into_iter()
                    .map(String::from)
                    .collect_vec(),
            );
            let skipped = tex::command(rest).map_or(c.len_utf8(), |(name, _)| 1 + name.len());
            rest = &rest[if word.length > 0 {
                word.length
            } else {
                skipped
            }..];
        }
    }
    let rank = |key: &String| (key.chars().next(), key.len(), key.clone());
    // `xu, yv` keeps its spelling in the order x, y, u, v.
    let is_alphabetical = words.iter().all(|word| word.is_sorted_by_key(rank));
    let keys = words
        .into_iter()
        .flat_map(|word| word.into_iter().enumerate());
    let keys =
        keys.sorted_by_key(|(position, key)| ((!is_alphabetical).then_some(*position), rank(key)));
    named(keys.map(|(_, key)| key).unique(), text)
}

/// `x_1y` is `x_1` and `y`.
pub fn factors(mut key: &str) -> Vec<&str> {
    let mut factors = Vec::new();
    while let Some(letter) = key.chars().next() {
        let after = key[letter.len_utf8()..].trim_start_matches(|c: char| !c.is_alphabetic());
        factors.push(key[..key.len() - after.len()].trim_end_matches('_'));
        key = after;
    }
    factors
}

/// The variables that the generators have been named by.
pub fn given(
    names: &[Slice<'_>],
    source: &[Variable],
    macros: &Macros,
) -> Result<Variables, Fault> {
    let one = |&name: &_| match &ring::names(name, macros)?[..] {
        [one]
            if source
                .iter()
                .all(|other| other.tex != letters::typeset(&one.key)) =>
        {
            Ok(one.clone())
        }
        [_] => Err(name
            .fault(format!(
                "{} stands on both sides of the equations",
                name.quoted()
            ))
            .help("use another name for the generator")),
        _ => Err(name
            .fault("one name must stand before `=`")
            .help("write it as in `x = t^2`")),
    };
    Variables::new(&names.iter().map(one).collect::<Result<Vec<_>, _>>()?)
}

/// `count` variables whose letters are not in use. Indices start at `first`.
pub fn fresh(
    count: usize,
    first: usize,
    source: &[Variable],
    notation: &Notation,
    place: Slice<'_>,
) -> Result<Variables, Fault> {
    let symbols = notation.symbols();
    let used = (source.iter().map(|variable| &variable.tex)).chain(&symbols);
    let used = used
        .map(|tex| tex::Name::new(tex).letter().to_string())
        .collect_vec();
    let is_free = |letter: &char| !used.contains(&letter.to_string());
    let mut plain = ["xyzw", "abc", "uvw"]
        .into_iter()
        .filter_map(|run| run.get(..count));
    if let Some(run) = plain.find(|run| run.chars().all(|letter| is_free(&letter))) {
        return named(run.chars().map(String::from), place);
    }
    let mut spare = "xyzuwvXYZUWV".chars().chain('A'..='Z').chain('a'..='z');
    let Some(letter) = spare.find(is_free) else {
        return Err(place
            .fault("no letter is left to name the generators")
            .help("use variables with indices, such as `x1`"));
    };
    named(
        (first..first + count).map(|index| format!("{letter}_{index}")),
        place,
    )
}

fn named(keys: impl Iterator<Item = String>, slice: Slice<'_>) -> Result<Variables, Fault> {
    let name = |key: String| Name {
        typed: letters::typeset(&key),
        key,
        slice,
    };
    Variables::new(&keys.map(name).collect_vec())
}
