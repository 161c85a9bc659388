//! What stands around a pasted ideal: its name, a prompt, the ring in which it lies.

use super::token::{self, Token};
use crate::input::excerpt::{Slice, is_blank};
use crate::input::ring::{Variables, name};

/// After one of these, the rest only names the ring.
const TAILS: &[&str] = &[
    "\\subset",
    "\\trianglelefteq",
    "\\triangleleft",
    "\\unlhd",
    "\\lhd",
    "⊂",
    "⊆",
    "⊊",
    "⊴",
    "◁",
    " of Multivariate",
];

/// The text without its frame.
pub fn strip<'a>(text: Slice<'a>, variables: &Variables) -> Slice<'a> {
    let mut text = text.trim();
    // A long list has its frame at its ends, so only they are searched.
    let near_end = text
        .text()
        .floor_char_boundary(text.text().len().saturating_sub(50_000));
    let end = text.part(near_end..);
    if end
        .text()
        .contains(|c: char| c == '\\' || c == 'M' || c == 'I' || !c.is_ascii())
    {
        let tails = TAILS.iter().filter_map(|tail| end.text().find(tail));
        let tail = tails.chain(type_line(end.text())).min();
        // A quotient ring or a second ideal after the sign would change the problem.
        if let Some(tail) = tail.filter(|&tail| names_ring(&end.text()[tail..])) {
            text = text.part(..near_end + tail);
        }
    }
    for _ in 0..3 {
        text = text.part(label(text.text(), variables)..).trim();
    }
    without_last_marks(text)
}

/// The start of Macaulay2's last line, `o2 : Ideal of R`.
fn type_line(text: &str) -> Option<usize> {
    let start = text.rfind('\n')?;
    (text[start..].contains(" : Ideal of ") || text[start..].contains(" : MonomialIdeal of "))
        .then_some(start)
}

fn names_ring(tail: &str) -> bool {
    let after_variables = tail.rsplit_once(']').map_or(tail, |(_, after)| after);
    !after_variables.contains(['/', '+']) && !after_variables.contains("\\cap")
}

fn without_last_marks(text: Slice<'_>) -> Slice<'_> {
    let inner = text
        .text()
        .trim_end_matches(|c| is_blank(c) || matches!(c, '$' | ';'));
    let inner = inner
        .strip_suffix("\\]")
        .or(inner.strip_suffix("\\)"))
        .unwrap_or(inner)
        .trim_end();
    text.locate(
        inner
            .strip_suffix('.')
            .filter(|rest| !rest.ends_with('.'))
            .unwrap_or(inner),
    )
}

/// The length of a leading `I =`, `ideal i =`, `o2 =` or `sage: J :=`. A name that is made of
/// variables is the left side of an equation instead.
fn label(text: &str, variables: &Variables) -> usize {
    let head = &text[..text.floor_char_boundary(60)];
    let signs = ["=", "\\coloneqq", "≔"]
        .iter()
        .filter_map(|sign| Some((head.find(sign)?, sign.len())));
    let Some((at, length)) = signs.min() else {
        return 0;
    };
    let name = head[..at].trim_end_matches(|c| is_blank(c) || matches!(c, ':' | '&'));
    let name = name
        .rsplit([':', ' ', '$', '\n', '“', '"'])
        .next()
        .unwrap_or_default();
    let name = name.trim_start_matches("\\[").trim_start_matches("\\(");
    let before = &head[..head[..at].rfind(name).unwrap_or(0)];
    let is_variables = |name: &str| {
        let word = name::word(name);
        word.length > 0 && variables.split(&word, name).is_ok()
    };
    let is_plain = !head[..at].contains(['^', '*', '+', '-', '/', '<'])
        && !before.contains([',', '(', '['])
        || before.trim() == "\\["
        || before.trim() == "\\(";
    let is_name = name.starts_with(|c: char| c.is_alphabetic() || c == '\\' || c == '_');
    if is_plain && is_name && (!is_variables(name) || before.trim_end().ends_with("ideal")) {
        at + length
    } else {
        0
    }
}

/// The length of the `_[2]=` with which Singular starts each line of an ideal.
pub fn entry_label(line: &str) -> usize {
    let name = line.trim_start_matches(' ');
    let label = name
        .bytes()
        .take(20)
        .position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_')
        .and_then(|length| {
            let index = name[length..].strip_prefix('[')?;
            index
                .trim_start_matches(|c: char| c.is_ascii_digit())
                .strip_prefix("]=")
        });
    label.map_or(0, |rest| line.len() - rest.len())
}

/// The function whose name starts the text, also as `R.ideal` or `\mathrm{ideal}`, and its length.
pub fn call(text: &str, variables: &Variables) -> Option<(Token, usize)> {
    let identifier = |text: &str| {
        text.bytes()
            .take_while(|&byte| byte.is_ascii_alphabetic() || byte == b'_')
            .count()
    };
    let (mut start, mut close) = (0, "");
    if let Some(("mathrm" | "text" | "texttt" | "operatorname", rest)) = name::command(text) {
        (start, close) = (text.len() - rest.strip_prefix('{')?.len(), "}");
    } else if text[identifier(text)..].starts_with(".ideal") {
        start = identifier(text) + 1;
    }
    let (name, rest) = text[start..].split_at(identifier(&text[start..]));
    let token = (name.len() >= "ideal".len() && variables.named(name).is_none())
        .then(|| token::function(name))??;
    Some((token, text.len() - rest.strip_prefix(close)?.len()))
}
