//! The letters and marks of which the key of a name is made, and how a key is typeset.

/// Letters that TeX writes as commands.
#[rustfmt::skip]
pub const LETTERS: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'),
    ("epsilon", 'ϵ'), ("varepsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("vartheta", 'ϑ'), ("iota", 'ι'), ("kappa", 'κ'),
    ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'),
    ("pi", 'π'), ("varpi", 'ϖ'), ("rho", 'ρ'), ("varrho", 'ϱ'),
    ("sigma", 'σ'), ("varsigma", 'ς'), ("tau", 'τ'), ("upsilon", 'υ'),
    ("phi", 'ϕ'), ("varphi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'),
    ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'),
    ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'), ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
    ("ell", 'ℓ'), ("hbar", 'ℏ'), ("partial", '∂'),
];

/// Accents with their combining characters, and fonts with characters from the private area.
#[rustfmt::skip]
pub const MARKS: &[(&str, char)] = &[
    ("hat", '\u{302}'), ("widehat", '\u{302}'), ("tilde", '\u{303}'), ("widetilde", '\u{303}'),
    ("bar", '\u{304}'), ("overline", '\u{304}'), ("dot", '\u{307}'), ("ddot", '\u{308}'),
    ("check", '\u{30c}'), ("breve", '\u{306}'), ("acute", '\u{301}'), ("grave", '\u{300}'),
    ("mathring", '\u{30a}'), ("vec", '\u{20d7}'), ("underline", '\u{332}'), ("mathbf", '\u{e000}'),
    ("boldsymbol", '\u{e001}'), ("bm", '\u{e001}'), ("mathcal", '\u{e002}'), ("mathfrak", '\u{e003}'),
    ("mathbb", '\u{e004}'), ("mathsf", '\u{e005}'), ("mathtt", '\u{e006}'),
];

pub fn meaning(table: &[(&str, char)], name: &str) -> Option<char> {
    table
        .iter()
        .find(|entry| entry.0 == name)
        .map(|entry| entry.1)
}

pub fn spelling(table: &[(&'static str, char)], c: char) -> Option<&'static str> {
    table.iter().find(|entry| entry.1 == c).map(|entry| entry.0)
}

pub fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || (!c.is_ascii() && spelling(LETTERS, c).is_some())
}

pub fn is_mark(c: char) -> bool {
    !c.is_ascii() && spelling(MARKS, c).is_some()
}

/// Whether TeX has the letter in this font: two of its fonts have capitals only.
pub fn has_font(key: &str, mark: char) -> bool {
    !matches!(spelling(MARKS, mark), Some("mathcal" | "mathbb"))
        || key.starts_with(|c: char| c.is_ascii_uppercase())
}

/// The key with a Greek stem written the other way: `alpha_1` for `α_1`, and the reverse.
pub fn transliterated(key: &str) -> Option<String> {
    let (stem, rest) = key.split_at(key.find(['_', '\'']).unwrap_or(key.len()));
    let other = match meaning(LETTERS, stem) {
        Some(letter) => letter.to_string(),
        None => spelling(LETTERS, stem.parse().ok()?)?.into(),
    };
    Some(other + rest)
}

/// Portable math for a key, to which a power can be added.
pub fn typeset(key: &str) -> String {
    let plain = key.replace('\'', "");
    let mut parts = plain.split('_');
    let stem = parts.next().unwrap_or_default();
    let mut tex = match meaning(LETTERS, stem) {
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
        if let Some(mark) = spelling(MARKS, c) {
            tex = format!("{}\\{mark}{{{}}}", &tex[..last], &tex[last..]);
            continue;
        }
        if c.is_ascii_alphabetic() && tex[last..].starts_with('\\') && !tex.ends_with('}') {
            tex.push(' ');
        }
        last = tex.len();
        match spelling(LETTERS, c) {
            Some(name) => tex.push_str(&format!("\\{name}")),
            None => tex.push(c),
        }
    }
    tex
}
