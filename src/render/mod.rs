//! Turns solutions into bytes: templates give Markdown, which is read into blocks, which each
//! format writes in its own way.

mod blocks;
mod compose;
mod credits;
mod explained;
mod formats;
mod host;
mod json;
mod renewal;
mod request;
mod stand_in;
pub mod templates;
mod value;

use crate::algebra::Control;
use crate::error::{Error, Fault};
use crate::problem::Sheet;
use crate::solution::Solutions;
use formats::{csv, html, latex, markdown};

pub use explained::Explained;
pub use formats::latex::scripts;
pub use host::{Floats, Host, Limit};
pub use request::{Content, Format, Pictures, Rendered, Request};
pub use templates::Templates;

/// Solves as much of a sheet as the request needs, and writes it.
pub fn render(
    sheet: &Sheet,
    request: &Request,
    templates: &Templates,
    explained: &mut Explained,
    control: &Control,
) -> Result<Rendered, Error> {
    write(
        &Solutions::new(sheet, request.need(), control)?,
        request,
        templates,
        explained,
        control,
    )
}

pub fn write(
    solutions: &Solutions,
    request: &Request,
    templates: &Templates,
    explained: &mut Explained,
    control: &Control,
) -> Result<Rendered, Error> {
    let mut warnings = Vec::new();
    let mut blocks = || {
        compose::compose(
            solutions,
            request,
            templates,
            explained,
            &mut warnings,
            control,
        )
    };
    let mut rendered: Rendered = match (request.format, request.content) {
        (_, Content::Macros) => value::macros(solutions, request, templates),
        (Format::Latex, Content::Value(wanted)) if !request.embedded => {
            Ok((value::bare(solutions, wanted)? + "\n").into())
        }
        (Format::Json, Content::Solution(show)) => {
            Ok(json::write(solutions, show, control)?.into())
        }
        (Format::Csv, Content::Table(_)) => Ok(csv::write(&blocks()?, request)?.into()),
        (Format::Json | Format::Csv, _) => {
            Err(Fault::new("JSON holds only solutions, and CSV only tables")
                .help("choose another format")
                .into())
        }
        (Format::Markdown, _) => markdown::write(&blocks()?, request, templates),
        (Format::Latex, _) => latex::write(&blocks()?, solutions.sheet, request, templates),
        (Format::Html, _) => {
            Ok(html::write(&blocks()?, solutions.sheet, request, templates)?.into())
        }
    }?;
    rendered.warnings.extend(warnings);
    Ok(rendered)
}
