//! Reads a list of names and ranges of names.

use super::{letters, name, range};
use crate::error::{Fault, Locate};
use crate::input::excerpt::{Slice, is_blank};
use crate::input::limits::{MAX_NAME_CHARS, MAX_VARIABLES};
use crate::input::list;
use crate::input::tex::Macros;
use crate::tex;

/// One name of a list of variables.
#[derive(Clone)]
pub struct Name<'a> {
    pub typed: String,
    pub key: String,
    pub slice: Slice<'a>,
}

pub fn names<'a>(text: Slice<'a>, macros: &Macros) -> Result<Vec<Name<'a>>, Fault> {
    let mut names: Vec<Name<'a>> = Vec::new();
    let mut dots: Option<Slice<'a>> = None;
    let items = list::split(list::inside(text).unwrap_or(text), false, 2 * MAX_VARIABLES)?;
    for item in items {
        let mut rest = item;
        while !rest.is_empty() {
            if let Some(length) = range::ellipsis(rest.text()) {
                dots = Some(rest.part(..length));
                rest = list::bare(rest.part(length..));
                continue;
            }
            let name = first_name(rest, macros)?;
            rest = list::bare(rest.part(name.slice.text().len()..));
            let place = name.slice;
            let added = match dots.take() {
                Some(_) => extend(&mut names, name),
                None if name.key.contains("..") => range::within(&name.key).map(|keys| {
                    names.extend(keys.into_iter().map(|key| like(&name, key)));
                }),
                None => {
                    names.push(name);
                    Ok(())
                }
            };
            added.at(place)?;
            if names.len() > MAX_VARIABLES {
                return Err(range::too_many().at(place));
            }
        }
    }
    match dots {
        Some(dots) => Err(dots
            .fault("this range has no end")
            .help("name the last variable, as in `x1..x4`")),
        None => Ok(names),
    }
}

/// The names of a list, or of a chain such as `z > y > x` or `x < y < z`, from the largest down.
pub fn ranked<'a>(text: Slice<'a>, macros: &Macros) -> Result<Vec<Name<'a>>, Fault> {
    const SIGNS: [[&str; 4]; 2] = [[">", "≻", "\\succ", "\\gt"], ["<", "≺", "\\prec", "\\lt"]];
    let chain = list::inside(text).unwrap_or(list::bare(text));
    let has_sign = |signs: [&str; 4]| signs.iter().any(|sign| chain.text().contains(sign));
    let rises = match SIGNS.map(has_sign) {
        [false, false] => return names(text, macros),
        [falls, rises] if falls != rises && list::split(chain, false, 2)?.len() == 1 => rises,
        _ => {
            let fault = chain.fault("this chain does not put the variables in one order");
            return Err(fault.help("use the same sign between all of them, as in `z > y > x`"));
        }
    };
    let (mut all, mut dots, mut start, mut at) = (Vec::new(), None, 0, 0);
    for lexeme in tex::lexemes(chain.text()).chain([">"]) {
        if SIGNS.as_flattened().contains(&lexeme) {
            let link = list::bare(chain.part(start..at));
            start = at + lexeme.len();
            if range::ellipsis(link.text()) == Some(link.text().len()) {
                dots = Some(link);
            } else if let [name] = &names(link, macros)?[..]
                && all.len() < MAX_VARIABLES
            {
                match dots.take() {
                    Some(dots) => extend(&mut all, name.clone()).at(dots)?,
                    None => all.push(name.clone()),
                }
            } else {
                return Err(link
                    .fault("one variable must stand on each side of a sign")
                    .help("write it as in `z > y > x`"));
            }
        }
        at += lexeme.len();
    }
    if rises {
        all.reverse();
    }
    dots.map_or(Ok(all), |dots| Err(range::mismatch().at(dots)))
}

fn first_name<'a>(text: Slice<'a>, macros: &Macros) -> Result<Name<'a>, Fault> {
    let text = text.part(..text.text().floor_char_boundary(8 * MAX_NAME_CHARS));
    let mut word = name::word(text.text());
    let stops = |at: usize| {
        text.text()[at..].starts_with(is_blank) || range::ellipsis(&text.text()[at..]).is_some()
    };
    let end = |from: usize| {
        (from..text.text().len()).find(|&at| text.text().is_char_boundary(at) && stops(at))
    };
    let mut slice = text.part(..end(word.length.max(1)).unwrap_or(text.text().len()));
    let mut is_name = word.length == slice.text().len();
    if let Some(expanded) = macros.expand(slice)? {
        let plain = expanded.text().replace("{\\", "{ \\");
        word = name::word(plain.trim());
        is_name = word.length == plain.trim().len();
        slice = slice.trim();
    }
    if !is_name || word.key.is_empty() {
        let unknown = tex::command(&slice.text()[word.length.min(slice.text().len())..]);
        let cause = match unknown.filter(|_| word.length < slice.text().len()) {
            Some((command, _)) => format!(
                "the command `\\{command}` cannot stand like this in the name of a variable"
            ),
            None => format!("{} is not a name for a variable", slice.quoted()),
        };
        let help = if slice.text().contains('[') && slice.text().contains(',') {
            "a field with its variables goes under the key `ring`"
        } else {
            "use names such as `x`, `x1`, `x_{1,2}`, `\\alpha` and `\\hat{x}`, with commas between them"
        };
        return Err(slice.fault(cause).help(help));
    }
    if word.key.chars().count() > MAX_NAME_CHARS {
        let cause =
            format!("the name of this variable is past the limit of {MAX_NAME_CHARS} characters");
        return Err(slice.fault(cause).help("use a shorter name"));
    }
    Ok(Name {
        typed: slice.text().into(),
        key: word.key,
        slice,
    })
}

/// Adds the names after the last one, up to `last`.
fn extend<'a>(names: &mut Vec<Name<'a>>, last: Name<'a>) -> Result<(), Fault> {
    let first = names.last().ok_or_else(range::mismatch)?;
    if let [.., before, _] = &names[..]
        && before.slice.text() == before.typed
        && before.slice.place() != first.slice.place()
    {
        range::check_step(&before.key, &first.key)?;
    }
    let keys = range::between(&first.key, &last.key)?;
    let more: Vec<Name<'a>> = keys
        .into_iter()
        .skip(1)
        .map(|key| Name {
            slice: last.slice,
            ..like(first, key)
        })
        .collect();
    names.extend(more);
    Ok(())
}

/// A member of a range, spelt in the manner of `model`.
fn like<'a>(model: &Name<'a>, key: String) -> Name<'a> {
    let is_number = |c: char| c.is_ascii_digit() || c == '.';
    let mut numbers = key
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    let mut typed = String::new();
    let mut rest = model.typed.as_str();
    let is_index = |c: char| is_number(c) || name::lowered_digit(c).is_some();
    while let Some(start) = rest.find(is_index) {
        typed.push_str(&rest[..start]);
        let digits = numbers.next().unwrap_or_default();
        if rest[start..].starts_with(is_number) {
            typed.push_str(digits);
        } else {
            typed.extend(
                digits
                    .bytes()
                    .filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0'))),
            );
        }
        rest = rest[start..].trim_start_matches(is_index);
    }
    typed.push_str(rest);
    let same_letters = |a: &str, b: &str| {
        a.chars()
            .filter(|c| c.is_alphabetic())
            .eq(b.chars().filter(|c| c.is_alphabetic()))
    };
    if !same_letters(&key, &model.key) || key.contains('-') || model.key.contains('-') {
        typed = if key.is_ascii() && !model.typed.contains('_') {
            key.replace('_', "")
        } else {
            letters::typeset(&key)
        };
    }
    Name {
        typed,
        key,
        slice: model.slice,
    }
}
