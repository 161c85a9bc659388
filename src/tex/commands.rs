//! The kinds of commands. Each is given as a token, with its backslash.

use super::letters;

pub fn is_fraction(command: &str) -> bool {
    matches!(command, r"\frac" | r"\tfrac" | r"\dfrac")
}

pub fn is_binomial(command: &str) -> bool {
    matches!(command, r"\binom" | r"\tbinom" | r"\dbinom")
}

/// Whether a command sets its one argument in a font or under an accent.
pub fn is_decoration(command: &str) -> bool {
    is_font(command) || is_accent(command)
}

pub fn is_font(command: &str) -> bool {
    command.starts_with(r"\math") && !is_accent(command)
        || command.starts_with(r"\text") && command != r"\textstyle"
        || command == r"\boldsymbol"
}

pub fn is_accent(command: &str) -> bool {
    command
        .strip_prefix('\\')
        .and_then(letters::accent)
        .is_some()
}

/// Whether a command is a Greek letter, or another letter that needs no package.
pub fn is_letter(command: &str) -> bool {
    command
        .strip_prefix('\\')
        .and_then(letters::letter)
        .is_some()
}

pub fn arguments(token: &str) -> usize {
    match token {
        "^" | "_" | r"\left" | r"\right" | r"\begin" | r"\end" | r"\sqrt" | r"\not" => 1,
        _ if is_fraction(token) || is_binomial(token) => 2,
        _ => usize::from(is_decoration(token) || token.starts_with(r"\big") && token.len() <= 5),
    }
}
