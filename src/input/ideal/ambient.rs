//! Holds the ring that is pasted after an ideal, as in `I \subset k[x,y]`, against the declared one.

use super::{space, surroundings};
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::ring::{self, Name, Ring, Setting, name, range};
use crate::input::tex::Macros;

/// The ring after an ideal. A mere name, such as `R`, says nothing.
pub fn read(text: Slice<'_>) -> Result<Option<(Slice<'_>, Ring)>, Fault> {
    let is_spelt_out = |ring: &Slice<'_>| {
        ["[", "⟦", "olynomial", "/", "\\frac", "\\langle", "\\otimes"]
            .iter()
            .any(|mark| ring.text().contains(mark))
    };
    let Some(pasted) = surroundings::ring_after(text).filter(is_spelt_out) else {
        return Ok(None);
    };
    let ring = ring::read(pasted)?;
    if ring.generators.is_some() {
        return Err(ring::ideal_of_subring().at(pasted));
    }
    if ring.ideal.is_some() {
        let fault = pasted.fault("this ideal lies in a quotient ring");
        return Err(fault.help(
            "name the polynomial ring, and add the relations of the quotient to the generators",
        ));
    }
    Ok(Some((pasted, ring)))
}

/// Tells whether a space, such as `\mathbb{P}^2`, stands in place of the ring.
pub fn check(text: Slice<'_>, setting: &Setting, macros: &Macros) -> Result<bool, Fault> {
    let Some((pasted, ring)) = read(text)? else {
        return surroundings::ring_after(text).map_or(Ok(false), |name| check_name(name, setting));
    };
    let differs = |what: &str| {
        let fault = pasted.fault(format!("this ring has {what} than the problem declares"));
        Err(fault.help("give the ring that you mean under `ring`, and leave it out here"))
    };
    if ring.local.is_some() && setting.local.is_none() {
        let fault = pasted.fault("this ring is local, and the problem declares a polynomial ring");
        return Err(fault.help("add `local: true`, or leave this ring out"));
    }
    let variables = &setting.variables;
    ring.check_rank(variables.list.len())?;
    let names = match ring.variables.as_ref().map(|names| names.all()) {
        Some(names) if is_open_range(names.text()) => {
            if variables.find(&name::word(names.text()).key).is_none()
                && variables.key(0).contains('_')
            {
                return differs("other variables");
            }
            None
        }
        names => names.map(|names| ring::names(names, macros)).transpose()?,
    };
    if let Some(names) = names {
        let position = |name: &Name<'_>| variables.find(&name.key);
        let own = ring::Variables::new(&names)?;
        let positions: Option<Vec<usize>> = names.iter().map(position).collect();
        let Some(positions) = positions.filter(|all| all.len() == variables.list.len()) else {
            return differs("other variables");
        };
        if let Some(weights) = &ring.weights {
            let declared = positions.iter().map(|&position| setting.weights[position]);
            if !declared.eq(ring::weights(weights.all(), &own)?) {
                return differs("other weights");
            }
        }
    }
    if ring
        .field(macros)?
        .field
        .is_some_and(|named| named != setting.field.field.unwrap_or_default())
    {
        return differs("another field");
    }
    if ring
        .term_order
        .is_some_and(|order| order != setting.term_order)
    {
        let order = setting.term_order.name();
        pasted.place().warn(format!(
            "this ring has another term order than the problem, which uses {order}"
        ));
    }
    Ok(false)
}

/// A space tells the number of variables, and `R` tells nothing.
fn check_name(pasted: Slice<'_>, setting: &Setting) -> Result<bool, Fault> {
    if pasted.text().contains([';', '=']) {
        let fault = pasted.fault("a second statement follows the name of the ring");
        return Err(fault.help("give one ideal, and each other one in a problem of its own"));
    }
    let plain = ring::field::plain(pasted.text()).0;
    if plain.starts_with('Z') && !pasted.text().contains('^') {
        return Err(pasted
            .fault("the integers are not a polynomial ring over a field")
            .help("give the ring that you mean under `ring`, and leave it out here"));
    } else if space::check(pasted, setting)? {
        return Ok(true);
    } else if !plain.chars().skip(1).all(char::is_numeric) {
        pasted.place().warn(format!(
            "{} is taken for the name of the problem's polynomial ring",
            pasted.quoted()
        ));
    }
    Ok(false)
}

/// Whether the list leaves its length open, as `x_1, \dots, x_n` does.
fn is_open_range(names: &str) -> bool {
    let has_dots = names
        .char_indices()
        .any(|(at, _)| range::ellipsis(&names[at..]).is_some());
    has_dots
        && names.rsplit_once('_').is_some_and(|(_, index)| {
            index
                .trim_start_matches('{')
                .starts_with(char::is_alphabetic)
        })
}
