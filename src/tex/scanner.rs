//! Takes TeX math apart, as far as measuring, breaking and flattening it need.

/// Commands, whole groups in braces, and single characters.
#[derive(Clone)]
pub struct Tokens<'a>(&'a str);

pub fn tokens(tex: &str) -> Tokens<'_> {
    Tokens(tex)
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let length = match self.0.chars().next()? {
            '\\' => command_length(self.0),
            '{' => group_length(self.0),
            other => other.len_utf8(),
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

pub fn is_fraction(command: &str) -> bool {
    matches!(command, r"\frac" | r"\tfrac" | r"\dfrac")
}

pub fn is_binomial(command: &str) -> bool {
    matches!(command, r"\binom" | r"\tbinom" | r"\dbinom")
}

/// Whether a command sets its one argument in a font or under an accent.
pub fn is_decoration(command: &str) -> bool {
    is_font(command) || is_accent(command)
}

fn is_font(command: &str) -> bool {
    command.starts_with(r"\math")
        || command.starts_with(r"\text") && command != r"\textstyle"
        || command == r"\boldsymbol"
}

fn is_accent(command: &str) -> bool {
    const ACCENTS: [&str; 12] = [
        "hat",
        "bar",
        "tilde",
        "dot",
        "ddot",
        "vec",
        "check",
        "breve",
        "overline",
        "underline",
        "widehat",
        "widetilde",
    ];
    command
        .strip_prefix('\\')
        .is_some_and(|name| ACCENTS.contains(&name))
}

fn arguments(token: &str) -> usize {
    match token {
        "^" | "_" | r"\left" | r"\right" | r"\begin" | r"\end" | r"\sqrt" | r"\not" => 1,
        _ if is_fraction(token) || is_binomial(token) => 2,
        _ => usize::from(is_decoration(token) || token.starts_with(r"\big") && token.len() <= 5),
    }
}

fn command_length(tex: &str) -> usize {
    let name = &tex[1..];
    match name.bytes().take_while(u8::is_ascii_alphabetic).count() {
        0 => 1 + name.chars().next().map_or(0, char::len_utf8),
        letters => 1 + letters,
    }
}

fn group_length(tex: &str) -> usize {
    let (mut depth, mut escaped) = (0, false);
    for (position, byte) in tex.bytes().enumerate() {
        match byte {
            _ if escaped => {}
            b'{' => depth += 1,
            b'}' if depth == 1 => return position + 1,
            b'}' => depth -= 1,
            _ => {}
        }
        escaped = byte == b'\\' && !escaped;
    }
    tex.len()
}

/// Whether a command is a Greek letter, or another letter that needs no package.
pub fn is_letter(command: &str) -> bool {
    const LETTERS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho \
        sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell partial";
    command
        .strip_prefix('\\')
        .is_some_and(|name| LETTERS.split_whitespace().any(|letter| letter == name))
}

/// Math on one line, without the braces that templates put around a symbol to be safe.
pub fn tidy(tex: &str) -> String {
    let spaced = tex.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut tidied = String::new();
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
                if tokens.0.starts_with(|c: char| c.is_ascii_alphabetic()) {
                    tidied.push(' ');
                }
            }
            // Spaces count in text.
            Some(inner) if !previous.starts_with(r"\text") && inner.trim() == inner => {
                tidied += &format!("{{{}}}", tidy(inner))
            }
            _ => tidied += token,
        }
        if token != " " {
            previous = token;
        }
    }
    tidied
}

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
                tokens.0 = tokens.0.trim_start();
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
                text += &format!(
                    "{}/{}",
                    bracketed(tokens.argument()),
                    bracketed(tokens.argument())
                );
                if tokens
                    .0
                    .starts_with(|c: char| c.is_alphabetic() || c == '\\')
                {
                    text.push(' ');
                }
            }
            _ if is_binomial(token) => {
                text += &format!(
                    "C({},{})",
                    plain(tokens.argument()),
                    plain(tokens.argument())
                )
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

    #[test]
    fn tidying_keeps_the_braces_that_matter() {
        assert_eq!(
            tidy(r"{\pi}_{j}  t^{{\delta}} {\xi}p_{12}"),
            r"\pi_j t^{\delta} {\xi}p_{12}"
        );
        assert_eq!(
            tidy(r"\frac{\mu}{\nu} + {\xi}p \text{for }"),
            r"\frac{\mu}{\nu} + \xi p \text{for }"
        );
    }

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
}
