//! The words of other programs that may stand among the generators.

use super::token::{self, Symbol, Token};
use crate::input::ring::{Variables, name};
use crate::tex;

/// The length of the `_[2]=` with which Singular starts each line of an ideal.
pub fn entry_label(line: &str, variables: &Variables) -> Option<usize> {
    let name = line.trim_start_matches(' ');
    let length = name
        .bytes()
        .take(20)
        .position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_')?;
    let index = name[length..].strip_prefix('[')?;
    let rest = index
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .strip_prefix("]=")?;
    let stem = format!("{}_", &name[..length]);
    // `x[1]=x[2]` is an equation.
    let is_term = (0..variables.list.len()).any(|v| variables.key(v).starts_with(&stem));
    (!is_term).then_some(line.len() - rest.len())
}

/// The length of a ring's name that only says where an element lies: in OSCAR's `R(0)` and
/// `ideal(R, [x])`, and in Macaulay2's `1_R`.
pub fn ring(before: &str, text: &str, previous: Token, variables: &Variables) -> Option<usize> {
    let name = text.strip_prefix('_').unwrap_or(text);
    let (letter, after) = name.split_at_checked(1)?;
    let is_ring = "RSPAT".contains(letter)
        && !after.starts_with(char::is_alphanumeric)
        && !(0..variables.list.len()).any(|v| variables.key(v).starts_with(letter));
    if !is_ring {
        None
    } else if name.len() < text.len() {
        (previous == Token::Number).then_some(2)
    } else if after.starts_with("(0)") || after.starts_with("(1)") {
        Some(1)
    } else {
        let rest = after.trim_start().strip_prefix(',')?;
        let call = before.trim_end().strip_suffix('(')?;
        call.trim_end()
            .ends_with("deal")
            .then_some(text.len() - rest.len())
    }
}

/// Whether a word that is no variable is `m` or `\mathfrak{m}`. Beside `m_1`, `m` is a slip.
pub fn is_maximal(key: &str, variables: &Variables) -> bool {
    (key == "m" || key == name::word("\\mathfrak{m}").key)
        && !(0..variables.list.len()).any(|v| variables.key(v).starts_with(&format!("{key}_")))
}

/// The word that starts the text, if it is a function or `and`, and its length. A function may be
/// written as `R.ideal` or `\mathrm{ideal}`.
pub fn keyword(text: &str, previous: Token, variables: &Variables) -> Option<(Symbol, usize)> {
    let (mut start, mut close) = (0, "");
    if let Some(("mathrm" | "text" | "texttt" | "operatorname", rest)) = tex::command(text) {
        (start, close) = (text.len() - rest.strip_prefix('{')?.trim_start().len(), "}");
    } else if text[identifier(text)..].starts_with(".ideal") {
        start = identifier(text) + 1;
    }
    let (word, rest) = text[start..].split_at(identifier(&text[start..]));
    let rest = if close.is_empty() {
        rest
    } else {
        rest.trim_start().strip_prefix(close)?
    };
    let symbol = match word {
        "and" if variables.split(&name::word(word), word).is_ok() => return None,
        "and" if previous == Token::Comma => Symbol::Space,
        "and" => Symbol::Token(Token::Comma),
        // These may also be products of variables.
        "sat" | "saturate" | "saturation" | "minors" => {
            match variables.split(&name::word(word), word) {
                Ok(_) => return None,
                Err(_) => Symbol::Token(Token::Call(token::function(word)?)),
            }
        }
        _ if word.len() < "ideal".len() || variables.named(word).is_some() => return None,
        _ => Symbol::Token(Token::Call(token::function(word)?)),
    };
    Some((symbol, text.len() - rest.len()))
}

/// Sage's `.intersection` or `.quotient`, and its length.
pub fn method(text: &str) -> Option<(Token, usize)> {
    let name = text.strip_prefix('.')?;
    let length = identifier(name);
    let function = token::function(&name[..length]).filter(|function| {
        matches!(
            function,
            token::Function::Intersect | token::Function::Quotient | token::Function::Saturate
        )
    })?;
    Some((Token::Method(function), 1 + length))
}

/// The length of `^\infty`, `^{\infty}` or `^∞`.
pub fn infinity(text: &str) -> Option<usize> {
    // Nearly every caret of a large file stands before a digit.
    if text.as_bytes().get(1)?.is_ascii_digit() {
        return None;
    }
    let exponent = text.strip_prefix('^')?.trim_start();
    let braced = exponent.strip_prefix('{').map(str::trim_start);
    let after = ["\\infty", "∞", "infinity"]
        .iter()
        .find_map(|sign| braced.unwrap_or(exponent).strip_prefix(sign))?;
    let rest = match braced {
        Some(_) => after.trim_start().strip_prefix('}')?,
        None => after,
    };
    Some(text.len() - rest.len())
}

/// The length of `\begin{pmatrix}` or `\end{bmatrix}`, for that `command`.
pub fn matrix_edge(text: &str, command: &str) -> Option<usize> {
    let name = text.strip_prefix(command)?;
    let rest = ["{pmatrix}", "{bmatrix}", "{matrix}"]
        .iter()
        .find_map(|known| name.strip_prefix(known))?;
    Some(text.len() - rest.len())
}

/// The size in an `I_2` that stands before a matrix, and its length.
pub fn minors_of_size(text: &str) -> Option<(usize, usize)> {
    let index = text.strip_prefix("I_")?;
    let (digits, rest) = match index.strip_prefix('{') {
        Some(braced) => braced.split_once('}')?,
        None => index.split_at_checked(1)?,
    };
    let next = rest
        .trim_start()
        .trim_start_matches("\\left")
        .trim_start_matches(['(', ' ']);
    let is_matrix = matrix_edge(next, "\\begin").is_some()
        || ["[[", "{{", "matrix"]
            .iter()
            .any(|start| next.starts_with(start));
    is_matrix.then_some((digits.parse().ok()?, text.len() - rest.len()))
}

fn identifier(text: &str) -> usize {
    text.bytes()
        .take_while(|&byte| byte.is_ascii_alphabetic() || byte == b'_')
        .count()
}
