//! Estimates widths in 10pt Latin Modern, in points. An estimate errs on the wide side.

use crate::tex::{self, Tokens};

/// The widths of a to z in math italic, in hundredths of the size.
pub const LETTER_WIDTHS: [u8; 26] = [
    53, 43, 44, 53, 47, 60, 52, 58, 35, 47, 56, 32, 88, 61, 49, 51, 49, 48, 47, 37, 58, 53, 75, 58,
    53, 51,
];

pub const DIGIT: f64 = 5.0;
pub const BOLD: f64 = 1.15;
pub const MINUS: f64 = 7.8;

/// Scripts are set at 7pt, in fonts that are cut wider.
const SCRIPT: f64 = 0.81;

pub fn math_width(tex: &str) -> f64 {
    row(tex, true)
}

/// TeX puts space around operators only outside scripts.
fn row(tex: &str, spaced: bool) -> f64 {
    let space = |points: f64| if spaced { points } else { 0.0 };
    let mut tokens = tex::tokens(tex);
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
        "." | "!" | "'" | r"\lvert" | r"\rvert" => 2.8,
        "(" | ")" | "[" | "]" | r"\langle" | r"\rangle" => 3.9,
        "/" | r"\lbrace" | r"\rbrace" => DIGIT,
        "M" | "W" | "&" | r"\quad" => 10.9,
        r"\qquad" | r"\deg" | r"\dim" | r"\max" | r"\min" => 21.0,
        r"\bmod" => 25.0,
        r"\dots" | r"\ldots" | r"\cdots" | r"\sum" | r"\prod" | r"\bigoplus" => 16.0,
        r"\boldsymbol" | r"\mathbf" => 1.18 * argument(),
        r"\text" => text_width(rest.argument()),
        _ if tex::is_fraction(token) => argument().max(argument()) + 2.4,
        _ if tex::is_binomial(token) => argument().max(argument()) + 14.8,
        _ if tex::is_decoration(token) => argument(),
        _ => match (tex::group(token), token.as_bytes()) {
            (Some(inner), _) => row(inner, spaced),
            (_, [b'0'..=b'9']) => DIGIT,
            (_, [letter @ b'a'..=b'z']) => {
                f64::from(LETTER_WIDTHS[usize::from(letter - b'a')]) / 10.0
            }
            (_, [b'\\', b'a'..=b'z', ..]) => 7.8,
            _ => 9.1,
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
