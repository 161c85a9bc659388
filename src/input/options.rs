//! The small values that both keys and the options of commands take.

use std::ops::RangeInclusive;

use super::digits::is_number;
use super::excerpt::quoted;
use super::hint;
use super::limits::{self, MAX_DEGREES};
use crate::algebra::{Degree, TermOrder};
use crate::error::Fault;
use crate::problem::{Named, Quantity, Width};

/// One of a fixed set of names, in any case. `what` says what it names, such as "method".
pub fn parse_name<T: Named>(what: &str, text: &str) -> Result<T, Fault> {
    let typed = letters(text);
    let found = T::ALL.iter().copied().find(|choice| {
        letters(choice.name()) == typed || what == "method" && plural(choice.name()) == typed
    });
    found.ok_or_else(|| {
        let names: Vec<&str> = T::ALL.iter().map(|choice| choice.name()).collect();
        Fault::new(format!("unknown {what} {}", quoted(text)))
            .help(hint::choices(text.trim(), &names))
    })
}

/// The headings of a solution speak of syzygies, annihilators and pivots.
fn plural(name: &str) -> String {
    name.strip_suffix('y')
        .map_or(format!("{name}s"), |stem| format!("{stem}ies"))
}

fn letters(name: &str) -> String {
    name.trim()
        .to_lowercase()
        .replace(['-', '_', ' ', '‐', '–'], "")
}

/// The last degree, or a range such as `3..12`.
pub fn parse_degrees(text: &str) -> Result<RangeInclusive<Degree>, Fault> {
    const HELP: &str = "write the last degree, such as `10`, or a range, such as `3..12`";
    let text = text.trim();
    let range = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let range = range
        .filter(|inner| !inner.chars().all(|c| c.is_ascii_digit()))
        .unwrap_or(text);
    let listed: Vec<&str> = range.split(',').map(str::trim).collect();
    if let [first, .., last] = listed[..]
        && listed.iter().all(|item| is_number(item))
    {
        let list = listed.join(",");
        return Err(Fault::new("the degrees of the tables are a range, not a list").help(format!(
            "write `{first}..{last}` for all degrees from {first} to {last}; write `find: [{list}]` for the values in these degrees alone, or `weights: [{list}]` for the degrees of the variables"
        )));
    }
    let marks = ["...", "..=", "..", "…", " to ", "–", "-"];
    let ends = marks
        .iter()
        .find_map(|mark| range.split_once(mark).filter(|ends| !ends.0.is_empty()));
    let (first, last) = ends.unwrap_or(("0", range));
    let degree = |digits: &str| {
        let digits = digits.trim();
        if !is_number(digits) {
            let cause = format!(
                "degrees must be whole numbers that are not negative, not {}",
                quoted(text)
            );
            return Err(Fault::new(cause).help(HELP));
        }
        let too_large = |_| limits::exceeded("the last of the degrees", u32::MAX).help(HELP);
        digits.parse::<u32>().map(Degree::from).map_err(too_large)
    };
    let (first, last) = (degree(first)?, degree(last)?);
    if first > last {
        let fault = Fault::new("the range of degrees runs backwards");
        return Err(fault.help(format!("write `{last}..{first}`")));
    }
    if last - first >= MAX_DEGREES {
        let fault = limits::past("degrees in a table", MAX_DEGREES);
        return Err(fault.help(format!("ask for a range, such as `{}..{last}`", last - 10)));
    }
    Ok(first..=last)
}

/// A length such as `8.5cm`.
pub fn parse_width(text: &str) -> Result<Width, Fault> {
    const UNITS: [(&str, f64); 4] = [
        ("pt", 1.0),
        ("mm", 72.27 / 25.4),
        ("cm", 72.27 / 2.54),
        ("in", 72.27),
    ];
    let typed = text.trim().to_ascii_lowercase();
    let points = UNITS.iter().find_map(|(unit, points)| {
        let number = typed.strip_suffix(unit)?.trim_end();
        is_decimal(number)
            .then(|| number.parse::<f64>().ok())?
            .map(|number| number * points)
    });
    match points {
        Some(points) if (100.0..=2000.0).contains(&points) => Ok(Width(points)),
        Some(_) => Err(
            Fault::new(format!("the width {} is outside the limits", quoted(text)))
                .help("give a width from 100pt to 2000pt, which is from 3.6cm to 70cm"),
        ),
        None => Err(Fault::new(format!("{} is not a width", quoted(text)))
            .help("write a number and one of the units pt, mm, cm and in, such as `8.5cm`")),
    }
}

/// Digits, with at most one point among them.
pub(super) fn is_decimal(text: &str) -> bool {
    is_number(&text.replacen('.', "", 1))
}

/// A name that is safe in `\label` and as an HTML id.
pub fn parse_label(text: &str) -> Result<String, Fault> {
    const HELP: &str = "use up to 100 letters, digits and the signs - _ : . as in `tab:rows`";
    let label = text.trim();
    let cause = match label
        .chars()
        .find(|&c| !c.is_ascii_alphanumeric() && !"-_:.".contains(c))
    {
        Some(c) => format!("a label cannot hold the character {c:?}"),
        None if label.len() > 100 => "this label is too long".into(),
        None if label.starts_with(|c: char| c.is_ascii_alphanumeric()) => return Ok(label.into()),
        None => "a label must start with a letter or a digit".into(),
    };
    Err(Fault::new(cause).help(HELP))
}

pub(super) fn parse_switch(key: &str, text: &str) -> Result<bool, Fault> {
    match text.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" => Ok(true),
        "false" | "no" | "off" => Ok(false),
        _ => Err(Fault::new(format!("`{key}` cannot be {}", quoted(text)))
            .help("write `true` or `false`")),
    }
}

pub(super) const TERM_ORDERS: &[&str] = &["grevlex", "glex", "lex"];

/// Other names that courses use for what they ask.
pub(super) const QUANTITY_SYNONYMS: [(&str, Quantity); 7] = [
    ("multiplicity", Quantity::Degree),
    ("dim", Quantity::Dimension),
    ("krull dimension", Quantity::Dimension),
    ("arithmetic genus", Quantity::Genus),
    ("betti numbers", Quantity::Betti),
    ("betti table", Quantity::Betti),
    ("monomial basis", Quantity::Basis),
];

/// A term order, by our name for it or by that of a computer algebra system.
pub(super) fn parse_term_order(text: &str) -> Result<TermOrder, Fault> {
    match letters(text).as_str() {
        // In Singular the capital letter makes the difference.
        _ if text.trim() == "Dp" => Ok(TermOrder::Glex),
        "grevlex" | "degrevlex" | "dp" => Ok(TermOrder::Grevlex),
        "glex" | "grlex" | "deglex" => Ok(TermOrder::Glex),
        "lex" | "plex" | "lp" => Ok(TermOrder::Lex),
        _ => Err(Fault::new(format!("unknown term order {}", quoted(text)))
            .help(hint::choices(text, TERM_ORDERS))),
    }
}
