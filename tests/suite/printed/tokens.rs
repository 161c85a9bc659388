//! Printed TeX as tokens, without its spacing and line breaks.

/// A command, a digit, a sign, or a whole name: `K_{12}` is `K_12`, and `\mathrm{HF}` is `HF`.
pub type Token = String;

const LAYOUT: &str =
    r"\quad \qquad \, \; \! \left \right \boldsymbol \displaystyle \begin{aligned} \end{aligned}";

pub fn tokens(tex: &str) -> Vec<Token> {
    let (mut rest, mut found, mut in_cases) = (tex, Vec::new(), false);
    while let Some(first) = next(&mut rest) {
        let mut token = match first {
            r"\mathrm" | r"\operatorname" | r"\text" | r"\mathbb" => argument(&mut rest).into(),
            r"\begin" | r"\end" => format!("{first}{{{}}}", argument(&mut rest)),
            _ => first.to_owned(),
        };
        while is_name(&token) && rest.starts_with(['_', '\'']) {
            let mark = next(&mut rest).unwrap();
            token += mark;
            if mark == "_" {
                token += argument(&mut rest);
            }
        }
        in_cases ^= token.ends_with("{cases}");
        let is_break = !in_cases && (token == "&" || token == r"\\");
        if !is_break && !LAYOUT.split(' ').any(|command| command == token) {
            found.push(token);
        }
    }
    found
}

pub fn is_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic)
}

/// The parts between those separators that no bracket encloses, without closing punctuation.
pub fn split<'a>(tokens: &'a [Token], separators: &[&str]) -> Vec<&'a [Token]> {
    let mut depth = 0;
    let parts = tokens.split(|token| {
        depth += nesting(token);
        depth == 0 && separators.contains(&token.as_str())
    });
    let trim = |part: &'a [Token]| match part {
        [start @ .., last] if [".", ",", ";"].contains(&last.as_str()) => start,
        _ => part,
    };
    parts.map(trim).collect()
}

/// 1 for a token that opens a bracket, and -1 for one that closes it.
pub fn nesting(token: &str) -> i32 {
    match token {
        "(" | "[" | "{" | r"\langle" | r"\lfloor" | r"\begin{cases}" => 1,
        ")" | "]" | "}" | r"\rangle" | r"\rfloor" | r"\end{cases}" => -1,
        _ => 0,
    }
}

fn next<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let text = rest.trim_start();
    let length = match text.strip_prefix('\\') {
        Some(name) => {
            let letters = name.chars().take_while(char::is_ascii_alphabetic);
            1 + letters.count().max(1)
        }
        None => text.chars().next()?.len_utf8(),
    };
    *rest = &text[length..];
    Some(&text[..length])
}

fn argument<'a>(rest: &mut &'a str) -> &'a str {
    let Some((inside, after)) = rest.strip_prefix('{').and_then(|text| text.split_once('}')) else {
        return next(rest).unwrap_or_default();
    };
    *rest = after;
    inside.trim()
}
