//! Reads exponents and exponent vectors.

use super::token::{self, Symbol, Token};
use crate::algebra::{Exponent, Monomial};
use crate::error::Fault;
use crate::input::digits::split_digits;
use crate::input::excerpt::{Slice, is_blank};
use crate::input::limits;
use crate::input::ring::{Variables, name};

/// The exponent that follows a `^`, and the bytes that it takes.
pub fn after_caret(text: Slice<'_>) -> Result<(Exponent, usize), Fault> {
    let all = text.text();
    // Nearly every exponent of a large file is a few digits before a sign.
    if let (digits, after) = split_digits(all)
        && matches!(after.as_bytes(), [b'*' | b',' | b'\n', ..])
        && let Ok(exponent) = digits.parse()
    {
        return Ok((exponent, digits.len()));
    }
    let start = all.trim_start_matches(is_blank);
    let close = match start.as_bytes().first() {
        Some(b'{') => "}",
        Some(b'(') => ")",
        _ => "",
    };
    let inner = start[close.len()..].trim_start_matches(is_blank);
    let (digits, after) = split_digits(inner);
    let rest = match after.as_bytes() {
        [b'.' | b'/', b'0'..=b'9', ..] if after.starts_with('.') || !close.is_empty() => None,
        _ if close.is_empty() => Some(after),
        _ => after.trim_start_matches(is_blank).strip_prefix(close),
    };
    match rest {
        Some(rest) if !digits.is_empty() => {
            Ok((parse(text.locate(digits))?, all.len() - rest.len()))
        }
        _ => Err(malformed(text.locate(start), inner, close)),
    }
}

fn malformed(start: Slice<'_>, inner: &str, close: &str) -> Fault {
    let text = start.text();
    let ends = |c: char| {
        if close.is_empty() {
            is_blank(c) || ",*)]>".contains(c)
        } else {
            close.contains(c)
        }
    };
    let typed = start.part(..text.find(ends).map_or(text.len(), |end| end + close.len()));
    let first = inner.chars().next();
    if first.and_then(token::character) == Some(Symbol::Token(Token::Minus)) {
        negative(typed)
    } else if first == Some('[') || (close == "}" && first == Some('(')) {
        typed
            .fault("symbolic and Frobenius powers are not implemented")
            .help("for an ordinary power, write the exponent as in `^2`")
    } else if typed.is_empty() {
        typed
            .fault("the exponent is missing")
            .help("write a whole number after `^`")
    } else if !close.is_empty() && !typed.text().ends_with(close) {
        start
            .part(..1)
            .fault("the bracket of this exponent is not closed")
            .help(format!("add `{close}`"))
    } else {
        let cause = format!(
            "an exponent must be a whole number or a sum of parameters, not {}",
            typed.quoted()
        );
        typed.fault(cause).help(
            "write it as in `x^3` or `x^{a+1}`; a parameter is one letter, with at most a number for an index",
        )
    }
}

pub fn negative(typed: Slice<'_>) -> Fault {
    typed
        .fault("an exponent cannot be negative")
        .help("a polynomial has only the exponents 0, 1, 2, ...")
}

pub fn parse(digits: Slice<'_>) -> Result<Exponent, Fault> {
    digits
        .text()
        .parse()
        .map_err(|_| limits::exponent_too_large().at(digits))
}

pub fn raised(digits: Slice<'_>) -> Result<Exponent, Fault> {
    let mut values = digits.text().chars().filter_map(token::raised_digit);
    let exponent = values.try_fold(0_u32, |sum, digit| sum.checked_mul(10)?.checked_add(digit));
    exponent.ok_or_else(|| limits::exponent_too_large().at(digits))
}

/// The exponent in the `^2_1` or `²₁` after a letter, and the bytes up to the index.
pub fn before_index(text: Slice<'_>) -> Option<(Exponent, usize)> {
    let (exponent, length) = if text.text().starts_with('^') {
        after_caret(text.part(1..))
            .ok()
            .map(|(exponent, length)| (exponent, 1 + length))?
    } else {
        let length = text.text().find(|c| token::raised_digit(c).is_none())?;
        (raised(text.part(..length)).ok()?, length)
    };
    let after = &text.text()[length..];
    let is_index = after.starts_with(|c| c == '_' || name::lowered_digit(c).is_some());
    (length > 0 && is_index && name::index_length(after) > 0).then_some((exponent, length))
}

/// If only whole numbers stand between here and a closing bracket that ends an item: the numbers.
pub fn numbers_in_bracket(text: Slice<'_>) -> Option<Slice<'_>> {
    let length = text
        .text()
        .find(|c: char| !c.is_ascii_digit() && !matches!(c, ',' | ' ' | '\n' | '-'))?;
    let (inner, after) = text.text().split_at(length);
    let after = after.strip_prefix([')', ']', '}'])?.trim_start_matches(' ');
    let ends_item =
        after.is_empty() || after.starts_with([',', ';', '\n', ')', ']', '}', '\\', '>']);
    (ends_item && inner.contains(|c: char| c.is_ascii_digit())).then(|| text.part(..length))
}

pub fn entries(numbers: Slice<'_>) -> impl Iterator<Item = Slice<'_>> {
    let entries = numbers
        .text()
        .split([',', ' ', '\n'])
        .filter(|entry| !entry.is_empty());
    entries.map(move |entry| numbers.locate(entry))
}

/// The monomial of an exponent vector, which follows the declaration.
pub fn vector(numbers: Slice<'_>, variables: &Variables) -> Result<Monomial, Fault> {
    let (count, wanted) = (entries(numbers).count(), variables.list.len());
    if count != wanted {
        let cause = format!(
            "the length of this exponent vector is {count}, but the number of variables is {wanted}"
        );
        return Err(numbers
            .fault(cause)
            .help("give one exponent for each variable, in the order of their declaration"));
    }
    let exponents = entries(numbers).map(|entry| {
        if entry.text().contains('-') {
            Err(negative(entry))
        } else {
            parse(entry)
        }
    });
    let exponents = exponents.collect::<Result<Vec<_>, _>>()?;
    Ok(Monomial::from_powers(
        variables.declared.iter().copied().zip(exponents),
    ))
}
