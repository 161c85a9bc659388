//! The letters and marks of which the key of a name is made, and how a key is typeset.

use crate::tex::letters::{letter, letter_name, mark_name};

pub fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || (!c.is_ascii() && letter_name(c).is_some())
}

pub fn is_mark(c: char) -> bool {
    !c.is_ascii() && mark_name(c).is_some()
}

/// Whether TeX has the letter in this font: two of its fonts have capitals only.
pub fn has_font(key: &str, mark: char) -> bool {
    !matches!(mark_name(mark), Some("mathcal" | "mathbb"))
        || key.starts_with(|c: char| c.is_ascii_uppercase())
}

/// The key with a Greek stem written the other way: `alpha_1` for `α_1`, and the reverse.
pub fn transliterated(key: &str) -> Option<String> {
    let (stem, rest) = key.split_at(key.find(['_', '\'']).unwrap_or(key.len()));
    let other = match letter(stem) {
        Some(letter) => letter.to_string(),
        None => letter_name(stem.parse().ok()?)?.into(),
    };
    Some(other + rest)
}

/// Portable math for a key, to which a power can be added.
pub fn typeset(key: &str) -> String {
    let plain = key.replace('\'', "");
    let mut parts = plain.split('_');
    let stem = parts.next().unwrap_or_default();
    let mut tex = match letter(stem) {
        Some(_) => format!("\\{stem}"),
        None if stem.len() > 1 && stem.is_ascii() => format!("\\mathit{{{stem}}}"),
        None => typeset_letters(stem),
    };
    let mut index = String::new();
    for part in parts {
        let is_number = |c: char| c.is_ascii_digit() || c == '-';
        if !index.is_empty() && index.ends_with(is_number) == part.starts_with(is_number) {
            index.push(',');
        }
        index.push_str(&typeset_letters(part));
    }
    match index.len() {
        0 => {}
        1 => tex = format!("{tex}_{index}"),
        _ => tex = format!("{tex}_{{{index}}}"),
    }
    match key.len() - plain.len() {
        0 => tex,
        // TeX drops the braces around a lone accent, unless something follows it.
        primes if stem.contains(is_mark) => format!("{{{tex}{}{{}}}}", "'".repeat(primes)),
        primes => format!("{{{tex}{}}}", "'".repeat(primes)),
    }
}

fn typeset_letters(letters: &str) -> String {
    let mut tex = String::new();
    let mut last = 0;
    for c in letters.chars() {
        if let Some(mark) = mark_name(c) {
            tex = format!("{}\\{mark}{{{}}}", &tex[..last], &tex[last..]);
            continue;
        }
        if c.is_ascii_alphabetic() && tex[last..].starts_with('\\') && !tex.ends_with('}') {
            tex.push(' ');
        }
        last = tex.len();
        match letter_name(c) {
            Some(name) => tex.push_str(&format!("\\{name}")),
            None => tex.push(c),
        }
    }
    tex
}
