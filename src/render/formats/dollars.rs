//! TeX that may stand between `$` signs, where a host reads the Markdown first and the math later.

use itertools::Itertools;

use super::escape::marker;
use crate::tex::lexemes;

/// The same formula, with nothing in it that Markdown or Jekyll's Liquid would act on. Only the `\\`
/// that ends a row stays, since pandoc knows no other way to write it.
/// `has_closer` tells whether any formula of its paragraph [`closes_emphasis`].
pub fn inert(tex: &str, has_closer: bool) -> String {
    let mut inert = String::with_capacity(tex.len());
    let mut rest = tex;
    for lexeme in lexemes(tex) {
        rest = &rest[lexeme.len()..];
        let spelled = spelled_out(lexeme);
        let needs_space = match lexeme {
            // After a letter or before a space, an underscore cannot open emphasis.
            "_" => has_closer && !inert.ends_with(|c: char| c.is_ascii_alphanumeric()),
            "<" => true,
            "]" => rest.starts_with(['(', '[']),
            "{" => rest.starts_with('{'),
            "&" => rest
                .trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '#')
                .starts_with(';'),
            _ => spelled.is_some() && rest.starts_with(char::is_alphabetic),
        };
        inert += spelled.unwrap_or(lexeme);
        if needs_space && rest.starts_with(|c: char| !c.is_whitespace()) {
            inert.push(' ');
        }
    }
    inert
}

/// Whether an underscore, as in `x_{12}`, would close the emphasis that one as in `(M)_d` opens.
pub fn closes_emphasis(tex: &str) -> bool {
    (tex.split('_').skip(1)).any(|after| !after.starts_with(|c: char| c.is_ascii_alphanumeric()))
}

/// The lines of a display, of which none starts a block or ends in a line break of Markdown.
pub fn display(tex: &str) -> String {
    let line = |line: &str| {
        let starts_block =
            line.starts_with(['>', '#']) || line.split(' ').next().and_then(marker).is_some();
        let ends_in_space = lexemes(line).last() == Some("\\");
        let before = if starts_block { "{}" } else { "" };
        let after = if ends_in_space { " {}" } else { "" };
        format!("{before}{line}{after}")
    };
    format!(
        "$$\n{}\n$$",
        inert(tex, closes_emphasis(tex))
            .lines()
            .map(line)
            .join("\n")
    )
}

fn spelled_out(lexeme: &str) -> Option<&'static str> {
    Some(match lexeme {
        "*" => r"\ast",
        "|" => r"\vert",
        r"\|" => r"\Vert",
        r"\{" => r"\lbrace",
        r"\}" => r"\rbrace",
        r"\," | r"\:" | r"\;" | "~" => r"\ {}",
        r"\!" => "{}",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_markdown_would_read_is_changed() {
        let inert = |tex| inert(tex, closes_emphasis(tex));
        assert_eq!(inert(r"\mathbb{F}_2[x_1]"), r"\mathbb{F}_2[x_1]");
        assert_eq!(inert(r"x_1^2 < y_{12} &= [a]"), r"x_1^2 < y_{12} &= [a]");
        assert_eq!(inert(r"\hat{x}_1 (M)_{d}"), r"\hat{x}_ 1 (M)_ {d}");
        assert_eq!(
            inert(r"a*b<c \{k[x](1)\}"),
            r"a\ast b< c \lbrace k[x] (1)\rbrace"
        );
        assert_eq!(inert(r"x^{{a}b} &lt;"), r"x^{ {a}b} & lt;");
        assert_eq!(display("> 0\\\n- 1"), "$$\n{}> 0\\ {}\n{}- 1\n$$");
    }
}
