//! To Singular a monomial with its coefficient is one token, so `3xy^2` is the square of `3xy`.

use itertools::Itertools;

use super::exponent;
use crate::error::{Fault, Locate};
use crate::input::digits::split_digits;
use crate::input::excerpt::{Excerpt, Slice, quoted};
use crate::input::limits;
use crate::input::ring::{Setting, Variables, name};

/// Whether a line starts as `ideal i =` does.
pub fn is_statement(line: &str) -> bool {
    let declared = line.trim_start_matches([' ', '>']).strip_prefix("ideal");
    declared
        .and_then(|rest| rest.split_once('='))
        .is_some_and(|(name, _)| {
            let is_word = name
                .trim()
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '_');
            name.starts_with(char::is_whitespace) && is_word
        })
}

/// The text with such powers multiplied out, if it has any. Outside a statement of Singular, only
/// a monomial with Singular's exponents is taken so: `x2y^2`, but not `xy^2`.
pub fn powers(
    text: Slice<'_>,
    in_statement: bool,
    setting: &Setting,
) -> Result<Option<Excerpt>, Fault> {
    let (all, variables) = (text.text(), &setting.variables);
    let in_ring = setting.is_singular && !is_foreign(all);
    if in_statement {
        check_statement(text)?;
    } else if !(in_ring || has_short_exponent(all, variables)) || all.contains(['"', '“', '”', '|'])
    {
        return Ok(None);
    }
    let is_foreign = in_statement && is_foreign(all);
    let (mut plain, mut done) = (text.blank(), 0);
    for (at, _) in all.match_indices(['^', '*']) {
        let rest = &all[at..];
        let Some(rest) = rest.strip_prefix('^').or(rest.strip_prefix("**")) else {
            continue;
        };
        let token = last_token(all[..at].trim_end_matches(' '));
        let start = all[..at].trim_end_matches(' ').len() - token.len();
        let (coefficient, letters) =
            token.split_at(token.find(char::is_alphabetic).unwrap_or(token.len()));
        let is_short = letters
            .trim_end_matches(char::is_numeric)
            .contains(char::is_numeric);
        let is_compound = coefficient.contains('/') || (!letters.is_empty() && token.len() > 1);
        let before = all[..start].trim_end_matches(' ');
        if start < done
            || !(if in_statement {
                is_compound
            } else {
                is_short || (in_ring && is_compound)
            })
            || before.ends_with(['^', '_', '\\', '.', '/'])
            || before.ends_with("**")
        {
            continue;
        }
        let word = name::word(letters);
        let factors = match letters {
            "" => Ok(Vec::new()),
            _ => variables.split(&word, letters),
        };
        let (Ok(factors), Ok((power, length))) =
            (factors, exponent::after_caret(text.locate(rest)))
        else {
            continue;
        };
        // Singular knows no short form for longer names, and `x2y3^2` is left to be refused.
        let name = |variable: usize| &variables.list[variable].name;
        if factors.iter().any(|factor| name(factor.0).len() > 1)
            || (!in_statement && letters.ends_with(char::is_numeric))
        {
            continue;
        }
        let end = all.len() - rest.len() + length;
        let typed = text.part(start..end);
        if !in_statement && !is_short {
            let names = factors.iter().map(|factor| name(factor.0).as_str());
            let mut parts = [coefficient]
                .into_iter()
                .chain(names)
                .filter(|part| !part.is_empty());
            typed.place().warn(format!(
                "{} is read as {}, though Singular raises the whole monomial; for its reading, start with `ideal i =`",
                typed.quoted(),
                quoted(&format!("{}^{power}", parts.join("*")))
            ));
            continue;
        } else if is_foreign {
            typed.place().warn(format!(
                "in {} only the last factor is raised, since Singular could not read this ideal",
                typed.quoted()
            ));
            continue;
        }
        let mut parts = Vec::from_iter(match coefficient {
            "" => None,
            _ if coefficient.contains('/') => Some(format!("({coefficient})^{power}")),
            _ => Some(format!("{coefficient}^{power}")),
        });
        for (variable, digits) in factors {
            let own = digits.unwrap_or("1").parse::<u32>().ok();
            let total = own.and_then(|own| own.checked_mul(power));
            let total = total.ok_or_else(limits::exponent_too_large).at(typed)?;
            parts.push(format!("{}^{total}", name(variable)));
        }
        let reading = parts.iter().join("*");
        typed.place().warn(format!(
            "{} is read as Singular reads it, as {}; to raise only the last factor, put `*` before it",
            typed.quoted(),
            quoted(&reading)
        ));
        plain.push_slice(text.part(done..start));
        plain.push_at(&reading, typed);
        done = end;
    }
    Ok((done > 0).then(|| {
        plain.push_slice(text.part(done..));
        plain
    }))
}

/// Whether a digit stands between a variable and a letter. It spares long lists the search above.
fn has_short_exponent(text: &str, variables: &Variables) -> bool {
    variables
        .list
        .iter()
        .any(|variable| variable.name.len() == 1)
        && (text.as_bytes().windows(2))
            .any(|pair| pair[0].is_ascii_digit() && pair[1].is_ascii_alphabetic())
}

/// The `1/2x2y` at the end of a text.
fn last_token(text: &str) -> &str {
    let before = text.trim_end_matches(|c: char| c.is_ascii_alphanumeric());
    let is_number = text[before.len()..].starts_with(|c: char| c.is_ascii_digit());
    let numerator = before.strip_suffix('/').filter(|_| is_number);
    &text[numerator.and_then(before_number).unwrap_or(before).len()..]
}

/// What stands before the number that ends a text, unless its digits belong to a word.
fn before_number(text: &str) -> Option<&str> {
    let before = text.trim_end_matches(|c: char| c.is_ascii_digit());
    (before.len() < text.len() && !before.ends_with(char::is_alphabetic)).then_some(before)
}

/// Whether Singular would refuse the text for its TeX, its brackets or an `x^2y`.
fn is_foreign(text: &str) -> bool {
    let runs_on = |after: &str| split_digits(after).1.starts_with(char::is_alphabetic);
    !text.is_ascii() || text.contains(['\\', '{', '<']) || text.split('^').skip(1).any(runs_on)
}

/// Refuses a second statement, and `x/2y`, which Singular divides by `2y`.
fn check_statement(text: Slice<'_>) -> Result<(), Fault> {
    let all = text.text();
    if let Some(at) = all.find(';').filter(|_| !all.contains('\\')) {
        return Err(super::unsupported::second_statement(
            text.part(at + 1..).trim(),
        ));
    }
    check_lists(text)?;
    for (at, _) in all.match_indices('/') {
        let (digits, after) = split_digits(&all[at + 1..]);
        if after.starts_with(char::is_alphabetic) && before_number(&all[..at]).is_none() {
            let divisor = text.part(at..at + 1 + digits.len());
            let fault = divisor.fault("Singular divides by the whole monomial after this slash");
            return Err(fault.help("put the fraction first, as in `1/2*x*y`"));
        }
    }
    Ok(())
}

/// To Singular, `(x, y)` is no ideal but two expressions, so `(x, y)^2` is `x^2, y^2`.
fn check_lists(text: Slice<'_>) -> Result<(), Fault> {
    const SIGNS: [char; 5] = ['+', '-', '*', '/', '^'];
    let all = text.text();
    let mut open = Vec::new();
    for (at, sign) in all.match_indices(['(', '[', ',', ']', ')']) {
        match sign {
            "(" | "[" => open.push((at, false)),
            "," => open.last_mut().into_iter().for_each(|last| last.1 = true),
            _ => {
                let Some((start, true)) = open.pop().filter(|_| sign == ")") else {
                    continue;
                };
                let (before, after) = (all[..start].trim_end(), all[at + 1..].trim_start());
                let is_call = before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
                if !is_call && (before.ends_with(SIGNS) || after.starts_with(SIGNS)) {
                    let list = text.part(start..=at);
                    let cause = format!(
                        "{} is ambiguous: Singular takes it for a list, and computes with each entry apart",
                        list.quoted()
                    );
                    return Err(list.fault(cause).help(
                        "put `ideal` before each bracket that is an ideal, as in `ideal(x,y)^2`, or write the generators out",
                    ));
                }
            }
        }
    }
    Ok(())
}
