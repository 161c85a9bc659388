//! Turns solutions into bytes: templates give Markdown, which is read into blocks, which each
//! format writes in its own way.

mod blocks;
mod compose;
mod credits;
mod draft;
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
use crate::error::Error;
use crate::problem::Sheet;
use crate::solution::{Demand, Solutions, solve_in_batches};
use draft::Draft;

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
    let demand = Demand {
        need: request.need(),
        shows_ideal: request.format == Format::Json
            || matches!(request.content, Content::Figure(_))
            || templates.are_own(),
    };
    if !request.goes_by_problem() {
        let solutions = Solutions::new(sheet, demand, control)?;
        return write(&solutions, request, templates, explained, control);
    }
    let mut draft = Draft::new(sheet, request, templates, control)?;
    solve_in_batches(sheet, demand, control, |batch| draft.add(&batch, explained))?;
    draft.finish()
}

pub fn write(
    solutions: &Solutions,
    request: &Request,
    templates: &Templates,
    explained: &mut Explained,
    control: &Control,
) -> Result<Rendered, Error> {
    match (request.format, request.content) {
        (_, Content::Macros) => return value::macros(solutions, request, templates),
        (Format::Latex, Content::Value(wanted)) if !request.embedded => {
            return Ok((value::bare(solutions, wanted)? + "\n").into());
        }
        _ => {}
    }
    let mut draft = Draft::new(solutions.sheet, request, templates, control)?;
    match request.goes_by_problem() {
        true => draft.add(&solutions.solved, explained)?,
        false => draft.add_overview(solutions)?,
    }
    draft.finish()
}
