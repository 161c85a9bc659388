//! Characters that pdflatex has no type for, and that need a font of their own elsewhere.

use std::collections::BTreeSet;

use itertools::Itertools;
use serde_json::{Value, json};

use crate::tex::letters;

/// A warning names no more characters than this.
const NAMED: usize = 8;
/// How a warning about these characters starts.
pub const NO_TYPE: &str = "pdflatex has no type for";

/// The group of fonts in `latex/characters.tex` that is likely to have a character.
pub fn script(character: char) -> &'static str {
    match u32::from(character) {
        0x80..=0x52f | 0x1e00..=0x1fff | 0x2116 => "alphabets",
        0x1100..=0x11ff | 0x3130..=0x318f | 0xac00..=0xd7ff => "hangul",
        0x2e80..=0x9fff | 0xf900..=0xfaff | 0xff00..=0xffef | 0x20000..=0x3ffff => "han",
        _ => "symbols",
    }
}

pub fn is_greek(character: char) -> bool {
    matches!(character, '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}')
}

/// Whether the Greek letters of a text are words, and not symbols.
pub fn has_greek_words(text: &[char]) -> bool {
    let is_no_symbol = |&c: &char| letters::for_character(c).is_none();
    (text.split(|&c| !is_greek(c))).any(|word| word.len() > 3 || word.iter().any(is_no_symbol))
}

/// The variables of `latex/characters.tex`.
pub fn values(characters: &BTreeSet<char>) -> Value {
    let code = |character: char| format!("{:04X}", u32::from(character));
    let groups = characters.iter().into_group_map_by(|&&c| script(c));
    let scripts = (groups.iter().sorted())
        .map(|(name, members)| json!({"name": name, "sample": members.last().map(|&&c| code(c))}));
    let all = (characters.iter()).map(|&c| json!({"text": c, "code": code(c)}));
    json!({"scripts": scripts.collect_vec(), "characters": all.collect_vec()})
}

pub fn warnings(characters: &BTreeSet<char>) -> Vec<String> {
    let mut warnings = Vec::new();
    if !characters.is_empty() {
        warnings.push(format!(
            "{NO_TYPE} {}, and prints code points unless the document supplies it; \
             lualatex and xelatex need fontspec and an installed font that has them",
            named(characters)
        ));
    }
    if characters.range('\u{590}'..='\u{109f}').next().is_some() {
        warnings.push(
            "TeX may set the letters of Hebrew, Arabic and Indic scripts in the wrong order or \
             shape; HTML shows them as typed"
                .into(),
        );
    }
    warnings
}

pub fn named(characters: &BTreeSet<char>) -> String {
    let mut named = characters.iter().take(NAMED).map(|c| format!("`{c}`"));
    match characters.len().saturating_sub(NAMED) {
        0 => named.join(", "),
        more => format!("{} and {more} more", named.join(", ")),
    }
}
