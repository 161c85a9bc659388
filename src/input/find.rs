//! Reads what a problem asks for: `[series, genus, 12]`.

use itertools::Itertools;

use super::excerpt::{Excerpt, Slice};
use super::{hint, limits, list, options};
use crate::error::Fault;
use crate::problem::{Named, Quantity, Sought};

const MOST_ITEMS: usize = 50;

pub(super) fn read(text: Slice<'_>) -> Result<Vec<Sought>, Fault> {
    let mut sought = Vec::new();
    for item in list::split(list::inside(text).unwrap_or(text), false, MOST_ITEMS)? {
        // `Hilbert series` is one item, and `series degree` is two.
        let words = match one(item.text()) {
            Ok(_) => vec![item],
            Err(_) => list::items(item, MOST_ITEMS)?,
        };
        for word in words {
            sought.push(one(word.text()).map_err(|fault| fault.at(word.place()))?);
        }
    }
    match sought.len() {
        0 => Err(Fault::new("`find` asks for nothing")
            .help("write it as in `find: [function, degree]`, or remove it")),
        1..=MOST_ITEMS => Ok(sought.into_iter().unique().collect()),
        _ => Err(limits::past("items in `find`", MOST_ITEMS)
            .help("for many values, give a range under `degrees`")),
    }
}

/// The value of the option `--find`.
pub fn parse_find(text: &str) -> Result<Vec<Sought>, Fault> {
    read(Excerpt::standalone("--find", text).all())
}

fn one(text: &str) -> Result<Sought, Fault> {
    if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(Sought::Value(
            *options::parse_degrees(&format!("{text}..{text}"))?.end(),
        ));
    }
    let words = text.to_lowercase().replace(['-', '_'], " ");
    let name = words.strip_prefix("hilbert ").unwrap_or(&words);
    let synonym = options::QUANTITY_SYNONYMS
        .iter()
        .find(|synonym| synonym.0 == name);
    let quantity = synonym.map_or_else(|| options::parse_name("quantity", name), |s| Ok(s.1));
    quantity.map(Sought::Quantity).map_err(|fault| {
        if name.starts_with("length") {
            return fault.help("a finite length is the `degree`; in a local ring, such as `k[[x, y]]`, `function` gives the Hilbert-Samuel function too");
        } else if ["samuel", "tangent"].iter().any(|word| name.starts_with(word)) {
            return fault.help("in a local ring, such as `k[[x, y]]`, `function` gives the Hilbert-Samuel function too, and shows the tangent cone");
        }
        let names = Quantity::ALL
            .iter()
            .map(|choice| choice.name())
            .collect_vec();
        fault.help(format!(
            "{}; a whole number asks for the value in that degree",
            hint::choices(name, &names)
        ))
    })
}
