//! A symbol that the user chose, read once into the facts that typesetting needs.

use super::{group, tokens};

/// A variable or a piece of notation, such as `x_{1,2}`, `\mathit{foo}` or `R/I`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Name {
    pub tex: String,
    pub has_subscript: bool,
    pub has_superscript: bool,
    pub has_prime: bool,
    /// `R/I` is one, and `A_{1/2}` is not.
    pub is_quotient: bool,
    /// As `k[x]` has.
    pub has_brackets: bool,
    /// Several letters, which would run into those of a neighbour.
    pub is_word: bool,
    /// As `\alpha` does, which a letter must not follow directly.
    pub ends_in_command: bool,
    /// The number of bytes before the first script or prime.
    stem: usize,
}

impl Name {
    pub fn new(tex: impl Into<String>) -> Self {
        let tex = tex.into();
        let (mut name, mut depth) = (Self::default(), 0);
        for token in tokens(&tex) {
            match token {
                "(" => depth += 1,
                ")" => depth -= 1,
                r"\mathit" => name.is_word = true,
                _ if depth > 0 => {}
                "_" => name.has_subscript = true,
                "^" => name.has_superscript = true,
                "'" => name.has_prime = true,
                "/" => name.is_quotient = true,
                "[" => name.has_brackets = true,
                _ => {}
            }
            if !name.is_decorated() {
                name.stem += token.len();
            }
            name.ends_in_command = token.starts_with('\\');
        }
        Self { tex, ..name }
    }

    pub fn is_decorated(&self) -> bool {
        self.has_subscript || self.has_superscript || self.has_prime
    }

    /// What a reader sees as the name: `x` for `x_1`, for `x'` and for `\mathrm{x}`.
    pub fn letter(&self) -> &str {
        let stem = &self.tex[..self.stem];
        let mut parts = tokens(stem);
        match parts.next() {
            Some(r"\mathit" | r"\mathrm") => parts.argument(),
            _ => stem,
        }
    }

    /// `H` for `H_M` and the subscript `M`.
    pub fn without_subscript(&self, subscript: &str) -> Option<Self> {
        let mut scripts = tokens(&self.tex[self.stem..]);
        let has_it = scripts.next() == Some("_") && scripts.argument() == subscript;
        (has_it && scripts.rest().is_empty()).then(|| Self::new(&self.tex[..self.stem]))
    }

    /// Whether `next` is this name with its last index raised by one: `x_{1,9}` and `x_{1,10}`.
    pub fn is_followed_by(&self, next: &Self) -> bool {
        self.numbering()
            .is_some_and(|(stem, fixed, last)| next.numbering() == Some((stem, fixed, last + 1)))
    }

    /// The stem, the indices before the last, and the last.
    fn numbering(&self) -> Option<(Vec<&str>, &str, u64)> {
        let parts: Vec<&str> = tokens(&self.tex).collect();
        let [stem @ .., "_", index] = &parts[..] else {
            return None;
        };
        let index = group(index).unwrap_or(index);
        let (fixed, last) = index.rsplit_once(',').unwrap_or(("", index));
        Some((stem.to_vec(), fixed, last.parse::<u32>().ok()?.into()))
    }
}
