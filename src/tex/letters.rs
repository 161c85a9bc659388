//! The commands that stand for characters, named without their backslash.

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

/// Each with its combining character, and the character that draws it alone.
#[rustfmt::skip]
const ACCENTS: &[(&str, char, char)] = &[
    ("hat", '\u{302}', 'ˆ'), ("widehat", '\u{302}', 'ˆ'), ("tilde", '\u{303}', '˜'), ("widetilde", '\u{303}', '˜'),
    ("bar", '\u{304}', '¯'), ("overline", '\u{304}', '¯'), ("underline", '\u{332}', '_'), ("vec", '\u{20d7}', '→'),
    ("dot", '\u{307}', '˙'), ("ddot", '\u{308}', '¨'), ("check", '\u{30c}', 'ˇ'), ("breve", '\u{306}', '˘'),
    ("acute", '\u{301}', '´'), ("grave", '\u{300}', '`'), ("mathring", '\u{30a}', '˚'),
];

/// The fonts that make another name of a letter, each with a character from the private area.
#[rustfmt::skip]
const FONTS: &[(&str, char)] = &[
    ("mathbf", '\u{e000}'), ("mathsf", '\u{e005}'), ("mathtt", '\u{e006}'), ("mathcal", '\u{e002}'),
    ("mathbb", '\u{e004}'), ("mathfrak", '\u{e003}'), ("boldsymbol", '\u{e001}'), ("bm", '\u{e001}'),
];

const SYMBOLS: &str = "≤le ≥ge ≠ne ∈in ∉notin ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊊subsetneq ∩cap ∪cup \
    ⊕oplus ⊗otimes ×times ·cdot ⋅cdot ∘circ ±pm →to ←gets ↦mapsto ⇒Rightarrow ⇔Leftrightarrow ∞infty \
    ∅emptyset ∀forall ∃exists ∑sum ∏prod ⟨langle ⟩rangle ≅cong ≡equiv ≈approx ∼sim …ldots ⋯cdots ∖setminus \
    ∣mid ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ∧wedge ∨vee ≺prec ≻succ *ast ∗ast |vert µmu \
    ℕmathbb{N} ℤmathbb{Z} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C} ℙmathbb{P} 𝔸mathbb{A} 𝔽mathbb{F} 𝕂mathbb{K} 𝕜Bbbk";

pub fn letter(name: &str) -> Option<char> {
    Some(LETTERS.iter().find(|entry| entry.0 == name)?.1)
}

pub fn letter_name(c: char) -> Option<&'static str> {
    Some(LETTERS.iter().find(|entry| entry.1 == c)?.0)
}

/// The character that draws an accent.
pub fn accent(name: &str) -> Option<char> {
    Some(ACCENTS.iter().find(|entry| entry.0 == name)?.2)
}

/// The fonts and accents, each with the character that marks a letter as having it.
pub fn marks() -> impl Iterator<Item = (&'static str, char)> {
    let accents = ACCENTS.iter().map(|accent| (accent.0, accent.1));
    FONTS.iter().copied().chain(accents)
}

pub fn mark(name: &str) -> Option<char> {
    Some(marks().find(|entry| entry.0 == name)?.1)
}

pub fn mark_name(c: char) -> Option<&'static str> {
    Some(marks().find(|entry| entry.1 == c)?.0)
}

/// The command for a letter or symbol that cannot stand in math as it is.
pub fn for_character(c: char) -> Option<&'static str> {
    letter_name(c).or_else(|| SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(c)))
}
