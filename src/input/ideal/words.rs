//! The words of other programs that may stand among the generators.

use super::token::{self, Symbol, Token};
use crate::input::ring::{Variables, name};
use crate::tex;

/// The length of the `_[2]=` with which Singular starts each line of an ideal.
pub fn entry_label(line: &str) -> Option<usize> {
    let name = line.trim_start_matches(' ');
    let length = name
        .bytes()
        .take(20)
        .position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_')?;
    let index = name[length..].strip_prefix('[')?;
    let rest = index
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .strip_prefix("]=")?;
    Some(line.len() - rest.len())
}

/// The length of a comment of TeX, Macaulay2 or Singular.
pub fn comment(text: &str) -> Option<usize> {
    let is_comment = ["%", "-- ", "//"].iter().any(|mark| text.starts_with(mark));
    is_comment.then(|| text.find('\n').unwrap_or(text.len()))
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
        _ if word.len() < "ideal".len() || variables.named(word).is_some() => return None,
        _ => Symbol::Token(Token::Call(token::function(word)?)),
    };
    Some((symbol, text.len() - rest.len()))
}

/// Sage's `.intersection` or `.quotient`, and its length.
pub fn method(text: &str) -> Option<(Token, usize)> {
    let name = text.strip_prefix('.')?;
    let length = identifier(name);
    let function =
        token::function(&name[..length]).filter(|&function| function != token::Function::Ideal)?;
    Some((Token::Method(function), 1 + length))
}

fn identifier(text: &str) -> usize {
    text.bytes()
        .take_while(|&byte| byte.is_ascii_alphabetic() || byte == b'_')
        .count()
}
