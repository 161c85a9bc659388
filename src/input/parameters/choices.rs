//! Reads `for: {a: 1..3, b: [a, 2a]}`, or the same as `a = 1..3, b = a, 2a`.

use super::arithmetic::Arithmetic;
use super::fill::Bindings;
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::limits::{self, MAX_PROBLEMS};
use crate::input::list;
use crate::input::ring::range;
use crate::input::yaml::Node;
use crate::parameters::MOST_PARAMETERS;

const HELP: &str = "write it as in `for: {r: 1..5}` or `for: {a: [2, 3, 5], b: 1..a}`";
const LARGEST_VALUE: i64 = u32::MAX as i64;

/// One parameter, with the text of its values.
pub struct Choice {
    pub key: String,
    pub values: Excerpt,
}

pub fn read(node: &Node) -> Result<Vec<Choice>, Fault> {
    let mut choices: Vec<Choice> = Vec::new();
    match node {
        Node::Map(entries) => {
            for entry in entries.iter() {
                let missing = || {
                    Fault::new("this parameter has no values")
                        .help(HELP)
                        .at(entry.key.clone())
                };
                let Node::Value(value) = &entry.value else {
                    return Err(missing());
                };
                let key =
                    key(entry.name(), &choices).map_err(|fault| fault.at(entry.key.clone()))?;
                choices.push(Choice {
                    key,
                    values: value.mathematics()?,
                });
            }
        }
        Node::Value(value) => {
            let text = value.mathematics()?;
            for item in list::split(
                list::inside(text.all()).unwrap_or(text.all()),
                false,
                MAX_PROBLEMS,
            )? {
                let named = ["=", ":", " in ", "\\in"]
                    .iter()
                    .find_map(|sign| item.split_once(sign));
                if let Some((name, _)) = named {
                    let key = key(name.text(), &choices).map_err(|fault| fault.at(name))?;
                    choices.push(Choice {
                        key,
                        values: item.blank(),
                    });
                }
                let Some(Choice { values, .. }) = choices.last_mut() else {
                    return Err(item.fault("these values belong to no parameter").help(HELP));
                };
                values.push_at(if named.is_some() { "" } else { "," }, item);
                values.push_slice(named.map_or(item, |named| named.1));
            }
        }
        _ => return Err(Fault::new("`for` takes parameters, each with its values").help(HELP)),
    }
    Ok(choices)
}

fn key(typed: &str, earlier: &[Choice]) -> Result<String, Fault> {
    let typed = typed.trim_matches(['"', '\'', '$', ' ']);
    let name = Arithmetic::read(typed).and_then(|read| read.as_name().map(String::from));
    let name = name.or(crate::tex::letters::letter(typed).map(String::from));
    match name {
        None => Err(
            Fault::new("a parameter is one letter, with a number for an index or without")
                .help(HELP),
        ),
        Some(key) if earlier.iter().any(|choice| choice.key == key) => {
            Err(Fault::new("this parameter is given twice").help("put all its values in one list"))
        }
        Some(_) if earlier.len() == MOST_PARAMETERS => Err(too_many()),
        Some(key) => Ok(key),
    }
}

pub fn too_many() -> Fault {
    limits::past("parameters", MOST_PARAMETERS).help("put in numbers for some of them")
}

impl Choice {
    /// Its values may depend on those of the parameters before it.
    pub fn values(&self, earlier: &Bindings) -> Result<Vec<i64>, Fault> {
        let number = |text: Slice<'_>| {
            let find = |key: &str| Some(earlier.iter().find(|one| one.0 == key)?.1.into());
            let value =
                Arithmetic::read(text.text()).and_then(|read| read.value(&find)?.as_integer());
            let fault = || {
                text.fault(format!(
                    "{} is not a whole number of a usable size",
                    text.quoted()
                ))
                .help(HELP)
            };
            value
                .filter(|value| value.unsigned_abs() <= LARGEST_VALUE as u64)
                .ok_or_else(fault)
        };
        let (text, mut values) = (self.values.all(), Vec::<i64>::new());
        let mut items =
            list::split(list::inside(text).unwrap_or(text), false, MAX_PROBLEMS)?.into_iter();
        while let Some(item) = items.next() {
            let mut offsets = item.text().char_indices().map(|(at, _)| at);
            let Some((at, length)) =
                offsets.find_map(|at| Some((at, range::ellipsis(&item.text()[at..])?)))
            else {
                values.push(number(item)?);
                continue;
            };
            // In `2, 4, ..., 10` the dots go on as the list has begun.
            let (first, step, last) = match (&values[..], length == item.text().len()) {
                ([.., a, b], true) => (b + (b - a), b - a, items.next()),
                ([a], true) => (a + 1, 1, items.next()),
                _ => (number(item.part(..at))?, 1, Some(item.part(at + length..))),
            };
            let last = number(last.unwrap_or(item))?;
            if step < 1 || (last - first) % step != 0 {
                return Err(item
                    .fault("these dots do not rise in equal steps to their end")
                    .help(HELP));
            }
            values.extend((first..=last).step_by(step as usize).take(MAX_PROBLEMS + 1));
            if values.len() > MAX_PROBLEMS {
                return Err(limits::past("problems", MAX_PROBLEMS)
                    .help("give fewer values")
                    .at(item));
            }
        }
        Ok(values)
    }
}
