//! Math without TeX, for CSV, titles and descriptions.

use super::commands::{is_accent, is_binomial, is_font, is_fraction, is_letter};
use super::scanner::{group, tokens};

/// Math as it would be typed in plain text: `HF(k[x]/<x^2>,d)`.
pub fn plain(tex: &str) -> String {
    let mut text = String::new();
    let mut tokens = tokens(tex);
    let bracketed = |tex: &str| match plain(tex) {
        simple if simple.chars().all(char::is_alphanumeric) => simple,
        compound => format!("({compound})"),
    };
    while let Some(token) = tokens.next() {
        // A letter that is spelt out stays apart from its neighbours.
        if (is_letter(token) || is_accent(token)) && text.ends_with(char::is_alphanumeric) {
            text.push(' ');
        }
        match token {
            "^" | "_" => text += &format!("{token}{}", bracketed(tokens.argument())),
            r"\langle" => {
                text.push('<');
                while tokens.next_if(|token| token == " ").is_some() {}
            }
            r"\rangle" => text = format!("{}>", text.trim_end()),
            r"\lbrace" => text.push('{'),
            r"\rbrace" => text.push('}'),
            r"\lvert" | r"\rvert" => text.push('|'),
            r"\dots" => text.push_str("..."),
            r"\cdot" => text.push('*'),
            r"\cong" => text.push('='),
            r"\ge" => text.push_str(">="),
            r"\le" => text.push_str("<="),
            r"\left" | r"\right" | r"\quad" => {}
            _ if is_fraction(token) => {
                let (above, below) = (bracketed(tokens.argument()), bracketed(tokens.argument()));
                text += &format!("{above}/{below}");
                let is_factor = |c: char| c.is_alphabetic() || c == '\\';
                if tokens.rest().starts_with(is_factor) {
                    text.push(' ');
                }
            }
            _ if is_binomial(token) => {
                let (above, below) = (plain(tokens.argument()), plain(tokens.argument()));
                text += &format!("C({above},{below})")
            }
            _ if is_font(token) || token == r"\textstyle" => text += &plain(tokens.argument()),
            _ if is_accent(token) => {
                text += &format!("{}({})", &token[1..], plain(tokens.argument()))
            }
            _ => match group(token) {
                Some(inner) => text += &plain(inner),
                None => text.push_str(token.strip_prefix('\\').unwrap_or(token)),
            },
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_text_has_no_commands() {
        assert_eq!(
            plain(r"\mathrm{HF}(k[\alpha]/\langle \alpha^{10} \rangle,d)"),
            "HF(k[alpha]/<alpha^10>,d)"
        );
        assert_eq!(
            plain(r"\frac{1}{2}d^2 + \binom{d+2}{2}"),
            "1/2 d^2 + C(d+2,2)"
        );
        assert_eq!(
            plain(r"x_1\alpha\hat{x} \cong a{\cdot}\mathit{ab}"),
            "x_1 alpha hat(x) = a*ab"
        );
    }

    #[test]
    fn every_accent_and_letter_is_spelt_out() {
        assert_eq!(plain(r"x\mathring{x}\acute{x}"), "x mathring(x)acute(x)");
        assert_eq!(plain(r"x\vartheta\hbar"), "x vartheta hbar");
    }
}
