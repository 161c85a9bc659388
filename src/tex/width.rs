//! Estimates widths in 10pt Latin Modern, in points. An estimate errs on the wide side.

use super::commands::{is_binomial, is_decoration, is_fraction};
use super::letters::letter;
use super::scanner::{Tokens, group, tokens};

/// The widths of a to z in math italic, in hundredths of the size.
const LETTER_WIDTHS: [u8; 26] = [
    53, 43, 44, 53, 47, 60, 52, 58, 35, 47, 56, 32, 88, 61, 49, 51, 49, 48, 47, 37, 58, 53, 75, 58,
    53, 51,
];

pub const DIGIT: f64 = 5.0;
pub const BOLD: f64 = 1.15;
pub const MINUS: f64 = 7.8;

/// Scripts are set at 7pt, in fonts that are cut wider.
const SCRIPT: f64 = 0.81;

/// The width of a character in math, in hundredths of the size. The two differ where one entry
/// stands for characters of many widths.
pub struct Glyph {
    /// For placing characters one by one, as in the label of a figure.
    pub usual: f64,
    /// For lines, which must not overflow.
    wide: f64,
}

pub fn glyph(character: char) -> Glyph {
    let (usual, wide) = match character {
        'a'..='z' => {
            let width = LETTER_WIDTHS[character as usize - 'a' as usize];
            (width, width)
        }
        '0'..='9' | '/' => (50, 50),
        ',' | '.' | '!' | '\'' | '′' => (28, 28),
        '(' | ')' | '[' | ']' => (39, 39),
        'M' | 'W' => (109, 109),
        'α'..='ϵ' | 'ℓ' | 'ℏ' | '∂' => (64, 78),
        '\u{fe00}'..='\u{fe0f}' => (0, 0),
        _ => (85, 91),
    };
    Glyph {
        usual: usual.into(),
        wide: wide.into(),
    }
}

pub fn math_width(tex: &str) -> f64 {
    row(tex, true)
}

/// TeX puts space around operators only outside scripts.
fn row(tex: &str, spaced: bool) -> f64 {
    let space = |points: f64| if spaced { points } else { 0.0 };
    let mut tokens = tokens(tex);
    let (mut width, mut last_script) = (0.0, 0.0);
    while let Some(token) = tokens.next() {
        if matches!(token, "^" | "_") {
            let script = SCRIPT * row(tokens.argument(), false) + 0.5;
            width += (script - last_script).max(0.0);
            last_script = script;
            continue;
        }
        last_script = 0.0;
        width += match token {
            " " | r"\left" | r"\right" => 0.0,
            "+" | "-" | r"\cap" | r"\cup" | r"\oplus" | r"\cdot" | r"\times" => MINUS + space(4.5),
            "=" | "<" | ">" | r"\le" | r"\ge" | r"\ne" | r"\in" | r"\cong" | r"\equiv" => {
                MINUS + space(5.6)
            }
            ":" | r"\mid" => 2.8 + space(5.6),
            "," | ";" => 2.8 + space(1.7),
            r"\to" | r"\leftarrow" | r"\xrightarrow" | r"\xleftarrow" => 10.0 + space(5.6),
            _ => symbol(token, &mut tokens, spaced),
        };
    }
    width
}

fn symbol(token: &str, rest: &mut Tokens, spaced: bool) -> f64 {
    let mut argument = || row(rest.argument(), spaced);
    match token {
        r"\lvert" | r"\rvert" => 2.8,
        r"\langle" | r"\rangle" => 3.9,
        r"\lbrace" | r"\rbrace" => DIGIT,
        "&" | r"\quad" => 10.9,
        r"\qquad" | r"\deg" | r"\dim" | r"\max" | r"\min" => 21.0,
        r"\bmod" => 25.0,
        r"\dots" | r"\ldots" | r"\cdots" | r"\sum" | r"\prod" | r"\bigoplus" => 16.0,
        r"\boldsymbol" | r"\mathbf" => 1.18 * argument(),
        r"\text" => text_width(rest.argument()),
        _ if is_fraction(token) => argument().max(argument()) + 2.4,
        _ if is_binomial(token) => argument().max(argument()) + 14.8,
        _ if is_decoration(token) => argument(),
        _ => match (group(token), token.strip_prefix('\\')) {
            (Some(inner), _) => row(inner, spaced),
            (_, Some(name)) => match letter(name) {
                Some(letter) => glyph(letter).wide / 10.0,
                None if name.starts_with(|c: char| c.is_ascii_lowercase()) => 7.8,
                None => 9.1,
            },
            _ => token.chars().next().map_or(0.0, |c| glyph(c).wide / 10.0),
        },
    }
}

pub fn text_width(text: &str) -> f64 {
    let width = |character| match character {
        'i' | 'l' | 'j' | 'f' | '.' | ',' | ':' | ';' | '!' | '\'' => 3.1,
        ' ' => 3.4,
        't' | 'r' | 's' | 'I' | '(' | ')' | '-' => 4.0,
        'c' | 'e' | 'z' => 4.5,
        'a' | 'g' | 'o' | '0'..='9' => DIGIT,
        'm' | 'w' => 8.4,
        'a'..='z' => 5.6,
        'M' | 'W' => 10.3,
        _ => 7.9,
    };
    text.chars().map(width).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_accent_adds_no_width() {
        for accent in ["hat", "acute", "grave", "mathring"] {
            assert_eq!(math_width(&format!(r"\{accent}{{x}}")), math_width("x"));
        }
    }
}
