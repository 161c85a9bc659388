//! The name of an ideal, on its left or its right, and how it differs from the side of an equation.

use super::{singular, token};
use crate::input::excerpt::{Slice, is_blank, quoted};
use crate::input::list;
use crate::input::ring::{Variables, name};
use crate::tex;

const OPENINGS: &[&str] = &[
    "sage:", ">", "Let ", "let ", "$", "\\[", "\\(", "\"", "“", "&",
];
const TYPES: &[&str] = &["ideal ", "Ideal "];

/// A name, and the text without it.
pub struct Labelled<'a> {
    pub name: &'a str,
    pub rest: Slice<'a>,
    /// As in `ideal i = ...`.
    pub is_singular: bool,
}

/// A leading `I =`, `ideal i =`, `o2 =` or `sage: J :=`.
pub fn on_left<'a>(text: Slice<'a>, variables: &Variables) -> Option<Labelled<'a>> {
    let head = text.part(..text.text().floor_char_boundary(80)).text();
    let signs = ["=", "\\coloneqq", "≔"]
        .iter()
        .filter_map(|sign| Some((head.find(sign)?, sign.len())));
    let (at, length) = signs.min()?;
    let (left, right) = (
        head[..at].trim_end_matches(|c| is_blank(c) || matches!(c, ':' | '&')),
        text.part(at + length..).trim(),
    );
    let mut left = after_prompt(left);
    while let Some(rest) = OPENINGS
        .iter()
        .find_map(|opening| left.strip_prefix(opening))
    {
        left = rest.trim_start_matches(is_blank);
    }
    let typed = TYPES.iter().find_map(|name| left.strip_prefix(name));
    let name = typed.unwrap_or(left).trim();
    let is_defined = length > 1 || head[..at].ends_with(':');
    if !is_name(name) || right.text().starts_with('=') {
        return None;
    } else if !(typed.is_some() || is_defined || is_whole_ideal(right)) {
        if may_be_term(name, variables) {
            return None;
        }
        let letter = name.trim_end_matches(|c: char| c.is_ascii_digit() || "_{}[]".contains(c));
        let is_usual = !letter.starts_with(char::is_lowercase)
            || letter.len() > 3
            || ["f", "g", "h", "i", "j", "o", "p"].contains(&letter);
        if !is_usual && (right.text() == "0" || right.text().contains('=')) {
            return None;
        } else if !is_usual {
            text.locate(name).place().warn(format!(
                "{} is read as the name of the ideal, since it is not a variable",
                quoted(name)
            ));
        }
    }
    Some(Labelled {
        name,
        rest: right,
        is_singular: !is_defined && singular::is_statement(&head[..at + length]),
    })
}

/// A last `= I` or `=: J`.
pub fn on_right<'a>(text: Slice<'a>, variables: &Variables) -> Option<Labelled<'a>> {
    let all = text.text();
    let start = all.floor_char_boundary(all.len().saturating_sub(80));
    let (at, sign) = ["=:", "=", "\\eqqcolon", "≕"]
        .into_iter()
        .find_map(|sign| Some((start + all[start..].rfind(sign)?, sign)))?;
    let (rest, name) = (text.part(..at).trim(), all[at + sign.len()..].trim());
    let is_closed =
        rest.text().ends_with([')', ']', '}', '>', '⟩']) || rest.text().ends_with("\\rangle");
    let is_sure = sign != "="
        || (symbol(name, variables).is_some()
            && !may_be_term(name, variables)
            && (is_closed || name.starts_with(['I', 'J', '\\'])));
    (is_name(name) && is_sure).then_some(Labelled {
        name,
        rest,
        is_singular: false,
    })
}

/// The TeX of a name such as `J`, `I_2` or `\mathfrak a`. A program's `o2` or `myIdeal` has none,
/// and neither has a name with the letter of a variable.
pub fn symbol(name: &str, variables: &Variables) -> Option<String> {
    let (stem, rest) = match tex::command(name) {
        Some((font @ ("mathfrak" | "mathcal"), rest)) => {
            let rest = rest.trim_start();
            let (letter, rest) = match rest.strip_prefix('{') {
                Some(rest) => rest.split_once('}')?,
                None => rest.split_at_checked(1)?,
            };
            let fits =
                |c: char| c.is_ascii_uppercase() || (font == "mathfrak" && c.is_ascii_lowercase());
            (letter.len() == 1 && letter.starts_with(fits))
                .then(|| (format!("\\{font}{{{letter}}}"), rest))?
        }
        _ => (name.starts_with(|c: char| c.is_ascii_uppercase()))
            .then(|| (name[..1].to_owned(), &name[1..]))?,
    };
    let index = rest.trim_start_matches('_').trim_matches(['{', '}']);
    let is_greek = tex::command(index)
        .is_some_and(|(name, rest)| rest.is_empty() && tex::letters::letter(name).is_some());
    let is_index = index.bytes().all(|byte| byte.is_ascii_digit())
        || (rest.starts_with('_')
            && (is_greek || index.bytes().all(|byte| byte.is_ascii_alphanumeric())));
    let key = name::word(&stem).key;
    match index.len() {
        _ if (0..variables.list.len()).any(|v| variables.key(v).starts_with(&key)) => None,
        _ if rest.bytes().all(|byte| byte == b'\'') => Some(stem + rest),
        1 if is_index => Some(format!("{stem}_{index}")),
        2.. if is_index => Some(format!("{stem}_{{{index}}}")),
        _ => None,
    }
}

/// Whether it is made of variables, or would be if one more were declared: `xy`, `xw`, `x_5`.
fn may_be_term(text: &str, variables: &Variables) -> bool {
    let word = name::word(text);
    let stem = word.key.split('_').next().unwrap_or_default();
    let is_shared = |c| (0..variables.list.len()).any(|v| variables.key(v).starts_with(c));
    let is_plain = !text.starts_with('\\') && stem.chars().count() <= 3;
    (word.length > 0 && variables.split(&word, text).is_ok())
        || (is_plain && stem.chars().any(is_shared))
        || tex::command(text).is_some_and(|(name, _)| token::command(name).is_some())
}

/// Skips Macaulay2's `i2 :`.
fn after_prompt(text: &str) -> &str {
    let rest = text
        .strip_prefix('i')
        .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
    rest.and_then(|rest| rest.strip_prefix(" : "))
        .unwrap_or(text)
}

fn is_name(name: &str) -> bool {
    let count = |marks: [char; 3]| name.matches(marks).count();
    let is_one_word =
        !name.contains(' ') || (name.starts_with('\\') && name.matches(' ').count() == 1);
    name.starts_with(|c: char| c.is_alphabetic() || matches!(c, '\\' | '_'))
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || " \\_'()[]{}".contains(c))
        && count(['(', '[', '{']) == count([')', ']', '}'])
        && is_one_word
}

fn is_whole_ideal(text: Slice<'_>) -> bool {
    let has_comma = |inner: Slice<'_>| inner.text().contains(',');
    text.text().starts_with("ideal")
        || text.text().starts_with("\\langle")
        || list::inside(text).is_some_and(has_comma)
}
