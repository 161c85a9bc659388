//! Finds numbers in a text.

/// The digits at the start of a text, and what follows them.
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Whether a text is one or more digits.
pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The length of the number at the start of a text, which may go on after a `mark`: `0.5`, `1..3`.
pub fn number_length(text: &str, mark: &str) -> usize {
    let (first, rest) = split_digits(text);
    match rest.strip_prefix(mark).map(split_digits) {
        Some((last, rest)) if !first.is_empty() && !last.is_empty() => text.len() - rest.len(),
        _ => first.len(),
    }
}
