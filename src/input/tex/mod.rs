//! Checks the user's math, and rewrites it so that it works in every format.
//!
//! Only listed commands pass, so nothing in a problem file can make TeX read a file or run a command.

mod arguments;
mod commands;
mod definitions;
mod macros;
mod rewrite;
#[cfg(test)]
mod tests;

use math_core::MathDisplay;

use super::excerpt::Slice;
use super::hint;
use crate::error::Fault;

pub use definitions::Definitions;
pub use macros::Macros;

/// Portable math. It has several lines only if it has rows, which `may_have_rows` allows.
pub fn portable(text: Slice<'_>, macros: &Macros, may_have_rows: bool) -> Result<String, Fault> {
    let expanded = macros.expand(text)?;
    let tex = rewrite::formula(
        expanded.as_ref().map_or(text, |expanded| expanded.all()),
        may_have_rows,
    )?;
    if tex.is_empty() {
        return Err(text
            .fault("this formula is empty")
            .help("fill it in, or write `\\$` for a dollar sign"));
    }
    match crate::tex::mathml(&tex, MathDisplay::Block) {
        Err(error) => Err(text
            .fault(format!("this formula cannot be typeset: {error}"))
            .help("write it more simply, with braces around each argument")),
        Ok(_) => Ok(tex),
    }
}

fn unknown_command(command: Slice<'_>) -> Fault {
    let name = &command.text()[1..];
    let names = commands::all().map(|command| command.0);
    let is_letters =
        (1..=2).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_uppercase());
    let help = match hint::closest(name, names) {
        _ if "%$#&_".contains(name) => format!("not every format can show `{name}` in math; put it outside the `$` signs"),
        _ if is_letters => format!("define it under `macros`, as in `macros: {{{name}: \\mathbb{{{}}}}}`", &name[..1]),
        Some((likeness, nearest)) if likeness > 0.7 => format!("did you mean `\\{nearest}`? A command of your own needs an entry under `macros`"),
        _ => "math may use the common commands of amsmath and amssymb; a command of your own needs an entry under `macros`, or in notes an earlier definition that is made of those".into(),
    };
    command
        .fault(format!(
            "the math command {} is not allowed",
            command.quoted()
        ))
        .help(help)
}

/// Whether `next` would become part of the name of a command that ends `text`.
fn runs_together(text: &str, next: &str) -> bool {
    const LONGEST: usize = 40;
    let stem = text
        .bytes()
        .rev()
        .take(LONGEST)
        .position(|byte| !byte.is_ascii_alphabetic());
    let ends_command = stem
        .is_some_and(|letters| letters > 0 && text.as_bytes()[text.len() - letters - 1] == b'\\');
    ends_command && next.starts_with(|c: char| c.is_ascii_alphabetic())
}
