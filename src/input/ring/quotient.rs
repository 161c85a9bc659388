//! Parts a quotient into its ring and its ideal.

use super::statements::{Script, Statement};
use super::{call, copy, outermost, written};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::list;

pub fn split<'a>(
    definition: Statement<'a>,
    script: &mut Script<'a>,
) -> Result<Option<(Statement<'a>, Excerpt)>, Fault> {
    if definition.has_type("qring") {
        return singular(definition.value, script).map(Some);
    }
    let text = definition.value;
    let Some((base, ideal)) = called(text)
        .or_else(|| fraction(text))
        .or_else(|| slashed(text))
    else {
        return Ok(None);
    };
    // Read as a part of the ideal, `(x^2)[z]` and `(x^2)(-1)` would be products.
    let last = outermost(ideal.text())
        .last()
        .filter(|&(at, _)| ideal.text()[..at].trim_end().ends_with(')'));
    if let Some((at, open)) = last
        && let Some(inner) = list::inside(ideal.part(at..))
        && (open == '[' || inner.text().parse::<i64>().is_ok())
    {
        let fault = ideal.part(at..).fault("a quotient ends with its ideal");
        return Err(fault.help(
            "list all the variables before the slash; shifts of degree are not implemented",
        ));
    }
    let base = list::inside(base).unwrap_or(base);
    let ideal = script.take(ideal).map_or(ideal, |named| named.value);
    let base = script.take(base).unwrap_or_else(|| {
        let mut unnamed = definition;
        unnamed.value = base;
        unnamed
    });
    Ok(Some((base, copy(ideal))))
}

type Parts<'a> = Option<(Slice<'a>, Slice<'a>)>;

/// The slash of `ZZ/101` belongs to the field.
fn slashed(text: Slice<'_>) -> Parts<'_> {
    let all = text.text();
    let ring = all.find('[').or(all.find("olynomial"));
    let mut slashes = outermost(all).filter(|&(_, c)| c == '/').take(2);
    let (at, _) = slashes
        .find(|&(at, _)| ring.is_some_and(|ring| ring < at) || is_name_of_ring(all[..at].trim()))?;
    let base = text.part(..at).trim();
    let sized = ["\\big", "\\Big", "\\bigg", "\\Bigg"]
        .iter()
        .find_map(|size| base.strip_suffix(size));
    Some((
        list::bare(sized.unwrap_or(base)),
        list::bare(text.part(at + 1..)),
    ))
}

fn fraction(text: Slice<'_>) -> Parts<'_> {
    let both = ["\\frac", "\\dfrac", "\\tfrac"]
        .iter()
        .find_map(|command| text.strip_prefix(command))?;
    let (at, _) = outermost(both.text()).filter(|&(_, c)| c == '{').nth(1)?;
    Some((
        list::inside(both.part(..at))?,
        list::inside(both.part(at..))?,
    ))
}

/// `quo<P | x^2>`, `quo(R, I)` and `R.quotient(I)`.
fn called(text: Slice<'_>) -> Parts<'_> {
    if let Some(rest) = text
        .strip_prefix("quo")
        .filter(|rest| rest.text().starts_with(['<', '(']))
    {
        let inner = list::inside(rest)?;
        let (at, _) = outermost(inner.text()).find(|&(_, c)| matches!(c, '|' | ','))?;
        return Some((inner.part(..at).trim(), inner.part(at + 1..).trim()));
    }
    let at = text.text().find(".quo")?;
    let (method, ideal) = call(text.part(at + 1..))?;
    ["quo", "quotient", "quotient_ring"]
        .contains(&method)
        .then(|| (text.part(..at), ideal))
}

/// `qring q = std(i);`, after the statements of the ring and of `i`.
fn singular<'a>(
    value: Slice<'a>,
    script: &mut Script<'a>,
) -> Result<(Statement<'a>, Excerpt), Fault> {
    let Some(base) = script.take_if(|statement| statement.has_type("ring")) else {
        let fault = value.fault("this `qring` has no ring before it");
        return Err(fault.help(
            "paste the statement of the ring too, as in `ring r = 0,(x,y),dp; qring q = std(x2);`",
        ));
    };
    let ideal = match call(value) {
        Some(("std" | "groebner", ideal)) => ideal,
        _ => value,
    };
    if let Some(named) = script.take(ideal) {
        return Ok((base, copy(named.whole)));
    }
    // As a statement, it is read by the rules of Singular.
    let mut statement = written("ideal I = ", ideal);
    statement.push_slice(ideal);
    statement.push_at(";", ideal);
    Ok((base, statement))
}

pub fn is_name_of_ring(text: &str) -> bool {
    is_capital_with_index(text) && !text.starts_with('Z')
}

/// `I`, `J_1`, `I_\Delta` or `\mathfrak{a}`, which stand for an ideal that is given elsewhere.
pub fn is_name_of_ideal(text: &str) -> bool {
    let letter = ["\\mathfrak", "\\mathcal"]
        .iter()
        .find_map(|font| text.strip_prefix(font));
    let is_letter = |text: &str| text.len() == 1 && text != "m";
    is_capital_with_index(text)
        || letter.is_some_and(|letter| is_letter(letter.trim_matches(['{', '}', ' '])))
}

fn is_capital_with_index(text: &str) -> bool {
    text.strip_prefix(|c: char| c.is_ascii_uppercase())
        .is_some_and(|rest| {
            let index = rest
                .strip_prefix('_')
                .map(|index| index.trim_matches(['{', '}']));
            match index {
                Some(index) if let Some(command) = index.strip_prefix('\\') => {
                    command.chars().all(char::is_alphabetic)
                }
                Some(index) if index.chars().count() == 1 => true,
                _ => index
                    .unwrap_or(rest)
                    .chars()
                    .all(|c| c.is_ascii_digit() || c == '\''),
            }
        })
}
