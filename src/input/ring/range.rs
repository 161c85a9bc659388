//! Expands ranges of names: `a..d`, `x1..x4`, `x(1..3)`, `x_(1,1)..x_(2,3)`.

use crate::error::Fault;
use crate::input::limits::{self, MAX_VARIABLES};

const ELLIPSES: &[&str] = &[
    "\\ldots", "\\cdots", "\\dotsc", "\\dotsb", "\\dotsm", "\\dots", "...", "..", ". . .", "…",
    "⋯", "···", "· · ·",
];

/// The length of the dots at the start of `text`.
pub fn ellipsis(text: &str) -> Option<usize> {
    ELLIPSES
        .iter()
        .find(|dots| text.starts_with(**dots))
        .map(|dots| dots.len())
}

/// Whether a name, such as `\mathbb{P}`, is that of projective space.
pub fn is_projective_space(name: &str) -> bool {
    [
        "P",
        "PP",
        "ℙ",
        "\\PP",
        "\\P",
        "\\mathbb{P}",
        "\\mathbb P",
        "\\mathbf{P}",
    ]
    .contains(&name)
}

/// The keys that a key with ranges for indices, such as `x_1..3`, stands for.
pub fn within(key: &str) -> Result<Vec<String>, Fault> {
    let plain = key.trim_end_matches('\'');
    let ends = plain
        .split('_')
        .map(|part| part.split_once("..").unwrap_or((part, part)));
    let (first, last): (Vec<_>, Vec<_>) = ends.unzip();
    let primes = &key[plain.len()..];
    between(&(first.join("_") + primes), &(last.join("_") + primes))
}

/// The keys from `first` to `last`. With several indices, the last runs fastest.
pub fn between(first: &str, last: &str) -> Result<Vec<String>, Fault> {
    let (from, to) = (first.trim_end_matches('\''), last.trim_end_matches('\''));
    let primes = &first[from.len()..];
    if primes != &last[to.len()..] || from.split('_').count() != to.split('_').count() {
        return Err(mismatch());
    }
    let stems = (from.split('_').next(), to.split('_').next());
    if stems.0 != stems.1 && from.split('_').skip(1).ne(to.split('_').skip(1)) {
        return Err(mismatch());
    }
    let mut keys = vec![String::new()];
    for (position, (from, to)) in from.split('_').zip(to.split('_')).enumerate() {
        let steps = steps(from, to)?;
        if keys.len() * steps.len() > MAX_VARIABLES {
            return Err(too_many());
        }
        let joint = if position == 0 { "" } else { "_" };
        let longer = keys
            .iter()
            .flat_map(|key| steps.iter().map(move |step| format!("{key}{joint}{step}")));
        keys = longer.collect();
    }
    Ok(keys.into_iter().map(|key| key + primes).collect())
}

fn steps(from: &str, to: &str) -> Result<Vec<String>, Fault> {
    let backwards = || {
        Fault::new("this range runs backwards")
            .help("start with the smaller end, or list the variables one by one")
    };
    if from == to {
        return Ok(vec![from.into()]);
    }
    if let (Ok(first), Ok(last)) = (from.parse::<i128>(), to.parse::<i128>()) {
        if first > last {
            return Err(backwards());
        } else if last.saturating_sub(first) >= MAX_VARIABLES as i128 {
            return Err(too_many());
        }
        let width = if from.starts_with('0') { from.len() } else { 0 };
        return Ok((first..=last)
            .map(|index| format!("{index:0width$}"))
            .collect());
    }
    let (Ok(first), Ok(last)) = (from.parse::<char>(), to.parse::<char>()) else {
        return Err(mismatch());
    };
    let alphabets = [
        "abcdefghijklmnopqrstuvwxyz",
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "αβγδϵζηθικλμνξπρστυϕχψω",
    ];
    let ends = alphabets
        .iter()
        .find_map(|letters| Some((letters, letters.find(first)?, letters.find(last)?)));
    match ends {
        Some((_, start, end)) if start > end => Err(backwards()),
        Some((letters, start, end)) => Ok(letters[start..end]
            .chars()
            .chain([last])
            .map(String::from)
            .collect()),
        None => Err(mismatch()),
    }
}

/// Refuses `x1, x3, ..., x8`, where the name before the range suggests a longer step.
pub fn check_step(before: &str, first: &str) -> Result<(), Fault> {
    let has_index = first.contains('_') && before.split('_').next() == first.split('_').next();
    match between(before, first) {
        Ok(keys) if has_index && keys.len() > 2 => {
            Err(Fault::new("the step of this range is ambiguous")
                .help("a range goes in steps of one; list the variables one by one"))
        }
        _ => Ok(()),
    }
}

pub fn mismatch() -> Fault {
    Fault::new("the ends of this range of variables do not match")
        .help("write a range such as `a..d` or `x1..x4`, with numbers for its indices")
}

pub fn too_many() -> Fault {
    limits::past("variables", MAX_VARIABLES).help("use fewer variables")
}
