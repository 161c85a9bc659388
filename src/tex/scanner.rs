//! Takes TeX apart.

use super::commands::arguments;

/// Commands, whole groups in braces, and single characters.
#[derive(Clone)]
pub struct Tokens<'a>(&'a str);

pub fn tokens(tex: &str) -> Tokens<'_> {
    Tokens(tex)
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let length = match lexemes(self.0).next()? {
            "{" => self.0.len() - braced(self.0).map_or(0, |(_, rest)| rest.len()),
            lexeme => lexeme.len(),
        };
        let (token, rest) = self.0.split_at(length);
        self.0 = rest;
        Some(token)
    }
}

impl<'a> Tokens<'a> {
    pub fn rest(&self) -> &'a str {
        self.0
    }

    pub fn next_if(&mut self, fits: impl FnOnce(&str) -> bool) -> Option<&'a str> {
        self.clone().next().filter(|token| fits(token))?;
        self.next()
    }

    /// The next argument of a command, without its braces.
    pub fn argument(&mut self) -> &'a str {
        let token = self.find(|token| *token != " ").unwrap_or_default();
        group(token).unwrap_or(token)
    }

    /// What has to stay on one line: a symbol with its arguments and scripts, a pair of `\left` and
    /// `\right`, or an environment.
    pub fn unit(&mut self) -> Option<&'a str> {
        let start = self.0;
        let mut token = self.next()?;
        let mut depth = 0;
        loop {
            match token {
                r"\left" | r"\begin" => depth += 1,
                r"\right" | r"\end" => depth -= 1,
                _ => {}
            }
            for _ in 0..arguments(token) {
                self.argument();
            }
            let ahead = self.0.trim_start();
            let takes_more = ahead.starts_with(['^', '_', '\'', '{']) && token != " ";
            match (depth > 0 || takes_more).then(|| self.next()).flatten() {
                Some(" ") if depth <= 0 => token = "",
                Some(next) => token = next,
                None => return Some(&start[..start.len() - self.0.len()]),
            }
        }
    }
}

/// The inside of a token that is a group.
pub fn group(token: &str) -> Option<&str> {
    token.strip_prefix('{')?.strip_suffix('}')
}

/// The name of the command at the start of `tex`, and what follows it.
pub fn command(tex: &str) -> Option<(&str, &str)> {
    let rest = tex.strip_prefix('\\')?;
    Some(rest.split_at(
        match rest.bytes().take_while(u8::is_ascii_alphabetic).count() {
            0 => rest.chars().next()?.len_utf8(),
            letters => letters,
        },
    ))
}

/// Commands and single characters, inside groups too.
pub fn lexemes(mut tex: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = tex.chars().next()?;
        let name = command(tex).map_or(0, |(name, _)| name.len());
        let lexeme;
        (lexeme, tex) = tex.split_at(first.len_utf8() + name);
        Some(lexeme)
    })
}

/// The name of each command, inside groups too, and what follows it.
pub fn commands(mut tex: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let found = command(&tex[tex.find('\\')?..])?;
        tex = found.1;
        Some(found)
    })
}

/// The inside of the group at the start of `tex` and what follows it, if it is closed.
pub fn braced(tex: &str) -> Option<(&str, &str)> {
    let inside = tex.strip_prefix('{')?;
    let (mut depth, mut length) = (0, 0);
    for lexeme in lexemes(inside) {
        match lexeme {
            "}" if depth == 0 => return Some((&inside[..length], &inside[length + 1..])),
            "}" => depth -= 1,
            "{" => depth += 1,
            _ => {}
        }
        length += lexeme.len();
    }
    None
}

/// A line without its comment.
pub fn code(line: &str) -> &str {
    let before = lexemes(line).take_while(|&lexeme| lexeme != "%");
    &line[..before.map(str::len).sum()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_escaped_character_opens_and_closes_nothing() {
        assert_eq!(braced(r"{a\}{b}\\}c"), Some((r"a\}{b}\\", "c")));
        assert_eq!(braced(r"{{a}\}"), None);
        assert_eq!(code(r"5\% \\% remark"), r"5\% \\");
        assert!(
            commands(r"\\input{\é}\")
                .map(|found| found.0)
                .eq([r"\", "é"])
        );
    }

    #[test]
    fn units_keep_scripts_arguments_and_brackets_together() {
        let mut rest = tokens(r"x_{12}^2\hat{y}\frac12\left(a + b\right)^2z");
        let units: Vec<&str> = std::iter::from_fn(|| rest.unit()).collect();
        assert_eq!(
            units,
            [
                "x_{12}^2",
                r"\hat{y}",
                r"\frac12",
                r"\left(a + b\right)^2",
                "z"
            ]
        );
    }
}
