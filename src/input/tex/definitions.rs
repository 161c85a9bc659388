//! Reads the macros that notes define. They are expanded and checked like those of a problem file,
//! so TeX never gets to run one.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::commands;
use super::macros::{Macros, arity, default_key};
use crate::tex::{self, Tokens};

/// What definitions often hold, each with what does the same in portable math.
const PORTABLE: [(&str, &str); 11] = [
    (r"\xspace", ""),
    (r"\relax", ""),
    (r"\protect", ""),
    (r"\nolimits", ""),
    (r"\mathds", r"\mathbb"),
    (r"\mathbbm", r"\mathbb"),
    (r"\symbb", r"\mathbb"),
    (r"\symcal", r"\mathcal"),
    (r"\symbf", r"\mathbf"),
    (r"\EuScript", r"\mathcal"),
    (r"\textup", r"\text"),
];
/// Commands of which portable math keeps only the argument.
const WRAPPERS: [&str; 4] = [r"\ensuremath", r"\mathop", r"\mathord", r"\mathbin"];
const OLD_FONTS: [(&str, &str); 5] = [
    ("rm", "mathrm"),
    ("bf", "mathbf"),
    ("cal", "mathcal"),
    ("it", "mathit"),
    ("sf", "mathsf"),
];
const DEEPEST: usize = 16;

/// The definitions that have been met so far.
#[derive(Default)]
pub struct Definitions(BTreeMap<String, String>);

impl Definitions {
    /// Takes in the definitions of TeX without comments, and tells whether it has any.
    pub fn read(&mut self, mut text: &str) -> bool {
        let mut has_any = false;
        while let Some((command, rest)) = tex::commands(text).next() {
            let mut tokens = tex::tokens(rest);
            let is_read = self.define(command, &mut tokens).is_some();
            has_any |= is_read;
            text = if is_read { tokens.rest() } else { rest };
        }
        has_any
    }

    fn define(&mut self, command: &str, tokens: &mut Tokens) -> Option<()> {
        let (mut count, mut default) = (0, None);
        let (name, body) = match command {
            "newcommand" | "renewcommand" | "providecommand" | "DeclareRobustCommand" => {
                let name = name(tokens)?;
                count = option(tokens).map_or(Some(0), |count| count.trim().parse().ok())?;
                default = option(tokens).map(|default| portable(default, 0));
                (name, portable(argument(tokens)?, 0))
            }
            "DeclareMathOperator" => {
                let name = name(tokens)?;
                let words = portable(argument(tokens)?, 0);
                (name, format!(r"\operatorname{{{words}}}"))
            }
            "def" | "gdef" => {
                let name = name(tokens)?;
                while tokens.next_if(|token| token == "#").is_some() {
                    count = tokens.next()?.parse().ok()?;
                }
                (name, portable(tex::group(next(tokens)?)?, 0))
            }
            "let" => {
                let name = name(tokens)?;
                let other = next(tokens).filter(|&token| token != "=");
                let other = other.or_else(|| next(tokens))?;
                let key = other.strip_prefix('\\').unwrap_or_default();
                let body = self.0.get(key).cloned();
                let body = body.unwrap_or_else(|| portable(other, 0));
                (count, default) = (arity(&body), self.0.get(&default_key(key)).cloned());
                (name, body)
            }
            _ => return None,
        };
        // A common command goes into the output by its name, where the notes give it their meaning.
        let is_common = commands::find(name).is_some_and(|found| found.0 == name);
        if is_common || command == "providecommand" && self.0.contains_key(name) {
            return Some(());
        }
        self.0.remove(name);
        self.0.remove(&default_key(name));
        if arity(&body) == count && !body.is_empty() {
            self.0.insert(name.into(), body);
            self.0.extend(default.map(|text| (default_key(name), text)));
        }
        Some(())
    }

    /// Those that come down to common math.
    pub fn macros(&self) -> Macros {
        let mut usable = BTreeMap::new();
        for _ in 0..DEEPEST {
            let before = usable.len();
            for (name, body) in &self.0 {
                let is_known = |(name, _)| usable.contains_key(name) || commands::is_known(name);
                if !usable.contains_key(name) && tex::commands(body).all(is_known) {
                    usable.insert(name.clone(), body.clone());
                }
            }
            if usable.len() == before {
                break;
            }
        }
        let bodies = Arc::new(usable);
        Macros { bodies }
    }
}

fn next<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    tokens.find(|token| !token.trim().is_empty())
}

fn argument<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    next(tokens).map(|token| tex::group(token).unwrap_or(token))
}

fn name<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    tokens.next_if(|token| token == "*");
    let name = argument(tokens)?.trim().strip_prefix('\\')?;
    *tokens = tex::tokens(tokens.rest().trim_start());
    (!name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphabetic())).then_some(name)
}

fn option<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    let inside = tokens.rest().trim_start().strip_prefix('[')?;
    *tokens = tex::tokens(inside);
    tokens.find(|&token| token == "]")?;
    Some(&inside[..inside.len() - tokens.rest().len() - 1])
}

/// A body without what only TeX needs, such as `\ensuremath` and braces around the whole.
fn portable(body: &str, depth: usize) -> String {
    let mut tokens = tex::tokens(body.trim());
    if depth > DEEPEST {
        return body.into();
    } else if let Some((inner, "")) = tex::braced(body.trim()).filter(|_| depth == 0) {
        return match portable(inner, 1) {
            inner if inner.contains(['^', '_', '+', '-', '#']) => format!("{{{inner}}}"),
            inner => inner,
        };
    }
    let mut out = String::new();
    while let Some(token) = tokens.next() {
        let font = OLD_FONTS
            .iter()
            .find(|font| token.strip_prefix('\\') == Some(font.0));
        let piece = if let Some(inner) = tex::group(token) {
            format!("{{{}}}", portable(inner, depth + 1))
        } else if WRAPPERS.contains(&token) {
            portable(argument(&mut tokens).unwrap_or_default(), depth + 1)
        } else if let Some((_, font)) = font {
            return format!(r"{out}\{font}{{{}}}", portable(tokens.rest(), depth + 1));
        } else {
            let same = PORTABLE.iter().find(|pair| pair.0 == token);
            same.map_or(token, |pair| pair.1).replace('\n', " ")
        };
        if super::runs_together(&out, &piece) {
            out.push(' ');
        }
        out += &piece;
    }
    out
}
