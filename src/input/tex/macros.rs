//! The user's own math commands.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::commands;
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice, is_blank, quoted};
use crate::input::limits::{self, MAX_NESTING, MAX_TEXT_BYTES};
use crate::problem::Sheet;
use crate::tex;

#[derive(Clone, Debug, Default)]
pub struct Macros {
    /// Shared, since most problems of a sheet add none of their own.
    pub bodies: Arc<BTreeMap<String, String>>,
}

impl Macros {
    pub fn of(sheet: &Sheet) -> Self {
        let bodies = sheet.macros.clone();
        Self { bodies }
    }

    /// `name` may have its backslash. In the body, `#1` to `#9` stand for arguments.
    pub fn define(&mut self, name: &str, body: &str) -> Result<(), Fault> {
        let name = name.trim_start_matches('\\');
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Err(
                Fault::new(format!("{} is not a name for a macro", quoted(name)))
                    .help("use letters only, as in `PP: \\mathbb{P}`"),
            );
        }
        self.insert(name, body);
        Ok(())
    }

    pub fn insert(&mut self, name: &str, body: &str) {
        let bodies = Arc::make_mut(&mut self.bodies);
        bodies.remove(&default_key(name));
        bodies.insert(name.into(), body.into());
    }

    /// Refuses a body with a command that is neither known nor a macro, whether it is used or not.
    pub fn check(&self, body: Slice<'_>) -> Result<(), Fault> {
        let is_known = |name| self.bodies.contains_key(name) || commands::is_known(name);
        match commands_in(body.text()).find(|(_, name)| !is_known(*name)) {
            Some((at, name)) => Err(super::unknown_command(body.part(at..at + 1 + name.len()))),
            None => Ok(()),
        }
    }

    /// The text with its macros expanded, if it has any.
    pub fn expand(&self, text: Slice<'_>) -> Result<Option<Excerpt>, Fault> {
        if self.bodies.is_empty()
            || !commands_in(text.text()).any(|(_, name)| self.bodies.contains_key(name))
        {
            return Ok(None);
        }
        let mut expansion = Expansion {
            macros: self,
            left: MAX_TEXT_BYTES.min(10_000 + 50 * text.text().len()) + text.text().len(),
        };
        let mut excerpt = text.blank();
        expansion.run(text, 0, &mut excerpt)?;
        Ok(Some(excerpt))
    }
}

/// The commands of a text, each with its offset.
fn commands_in(text: &str) -> impl Iterator<Item = (usize, &str)> {
    tex::commands(text).map(move |(name, rest)| (text.len() - rest.len() - name.len() - 1, name))
}

struct Expansion<'a> {
    macros: &'a Macros,
    /// The bytes that bodies and their arguments may still take.
    left: usize,
}

impl Expansion<'_> {
    fn run(&mut self, mut text: Slice<'_>, depth: usize, out: &mut Excerpt) -> Result<(), Fault> {
        let bodies = &self.macros.bodies;
        while let Some((at, name, body)) =
            commands_in(text.text()).find_map(|(at, name)| Some((at, name, bodies.get(name)?)))
        {
            append(out, text.part(..at));
            let call = text.part(at..at + 1 + name.len());
            if depth == MAX_NESTING {
                return Err(call
                    .fault(format!("the macro {} never stops expanding", call.quoted()))
                    .help("define it without using itself"));
            }
            text = text.part(at + 1 + name.len()..);
            let mut arguments = Vec::new();
            let default = bodies.get(&default_key(name)).map(|default| {
                let mut excerpt = call.blank();
                excerpt.push_at(default, call);
                excerpt
            });
            if let Some(default) = &default {
                let given = text
                    .text()
                    .strip_prefix('[')
                    .and_then(|rest| rest.split_once(']'));
                arguments.push(given.map_or(default.all(), |(inner, _)| text.locate(inner)));
                text = given.map_or(text, |(_, rest)| text.locate(rest));
            }
            for _ in arguments.len()..arity(body) {
                let missing = || {
                    call.fault(format!("the macro {} lacks an argument", call.quoted()))
                        .help("put each argument in braces")
                };
                let (inner, rest) = argument(text).ok_or_else(missing)?;
                arguments.push(inner);
                text = rest;
            }
            let replacement = self.substitute(call, body, &arguments)?;
            // As in TeX, `x^\PP` raises the whole of the macro.
            let is_script = out.text().trim_end().ends_with(['^', '_']);
            out.push_at(if is_script { "{" } else { "" }, call);
            self.run(replacement.all(), depth + 1, out)?;
            out.push_at(if is_script { "}" } else { "" }, call);
        }
        append(out, text);
        Ok(())
    }

    fn substitute(
        &mut self,
        call: Slice<'_>,
        body: &str,
        arguments: &[Slice<'_>],
    ) -> Result<Excerpt, Fault> {
        let mut replacement = call.blank();
        for (position, mut part) in body.split('#').enumerate() {
            let argument = parameter(part)
                .filter(|_| position > 0)
                .and_then(|number| arguments.get(number));
            let bytes = 1 + part.len() + argument.map_or(0, |argument| argument.text().len());
            let too_long = || {
                limits::past("bytes once the macros are expanded", MAX_TEXT_BYTES)
                    .help("use simpler macros")
                    .at(call)
            };
            self.left = self.left.checked_sub(bytes).ok_or_else(too_long)?;
            if let Some(&argument) = argument {
                append(&mut replacement, argument);
                part = &part[1..];
            } else if position > 0 {
                replacement.push_at("#", call);
            }
            separate(&mut replacement, part, call);
            replacement.push_at(part, call);
        }
        Ok(replacement)
    }
}

pub fn arity(body: &str) -> usize {
    let positions = body.split('#').skip(1).filter_map(parameter);
    positions.max().map_or(0, |last| last + 1)
}

/// Where the default of a macro's optional argument stands among the bodies. No command has this name.
pub fn default_key(name: &str) -> String {
    format!("{name}[]")
}

/// The position of the argument that the text after a `#` asks for.
fn parameter(after: &str) -> Option<usize> {
    (after.chars().next()?.to_digit(10)? as usize).checked_sub(1)
}

fn append(out: &mut Excerpt, text: Slice<'_>) {
    separate(out, text.text(), text);
    out.push_slice(text);
}

fn separate(out: &mut Excerpt, next: &str, place: Slice<'_>) {
    if super::runs_together(out.text(), next) {
        out.push_at(" ", place);
    }
}

/// One argument without its braces, and what follows it.
fn argument(text: Slice<'_>) -> Option<(Slice<'_>, Slice<'_>)> {
    let text = text.locate(text.text().trim_start_matches(is_blank));
    let (inner, rest) = match tex::lexemes(text.text()).next()? {
        "}" | "\\" => return None,
        "{" => tex::braced(text.text())?,
        lexeme => text.text().split_at(lexeme.len()),
    };
    Some((text.locate(inner), text.locate(rest)))
}
