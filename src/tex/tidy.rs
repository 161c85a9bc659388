//! Math as an author would have typed it.

use itertools::Itertools;

use super::commands::is_letter;
use super::scanner::{group, tokens};

/// Math on one line, without the braces that templates put around a symbol to be safe.
pub fn tidy(tex: &str) -> String {
    let spaced = tex.split_whitespace().join(" ");
    if !spaced.contains('{') {
        return spaced;
    }
    let mut tidied = String::with_capacity(spaced.len());
    let mut tokens = tokens(&spaced);
    let mut previous = "";
    while let Some(token) = tokens.next() {
        let is_script = matches!(previous, "^" | "_");
        let is_argument = is_script || previous.starts_with(['\\', '{']) || previous == "]";
        match group(token) {
            Some(index)
                if is_script
                    && index.len() == 1
                    && index.bytes().all(|byte| byte.is_ascii_alphanumeric()) =>
            {
                tidied += index
            }
            Some(letter) if !is_argument && (is_letter(letter) || letter == r"\Bbbk") => {
                tidied += letter;
                if tokens.rest().starts_with(|c: char| c.is_ascii_alphabetic()) {
                    tidied.push(' ');
                }
            }
            // Spaces count in text.
            Some(inner) if !previous.starts_with(r"\text") && inner.trim() == inner => {
                tidied.extend(["{", &tidy(inner), "}"])
            }
            _ => tidied += token,
        }
        if token != " " {
            previous = token;
        }
    }
    tidied
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tidying_keeps_the_braces_that_matter() {
        assert_eq!(tidy(r"{\varrho}^2{+}"), r"\varrho^2{+}");
        assert_eq!(
            tidy(r"{\pi}_{j}  t^{{\delta}} {\xi}p_{12}"),
            r"\pi_j t^{\delta} {\xi}p_{12}"
        );
        assert_eq!(
            tidy(r"\frac{\mu}{\nu} + {\xi}p \text{for }"),
            r"\frac{\mu}{\nu} + \xi p \text{for }"
        );
    }
}
