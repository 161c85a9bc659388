//! What the web page asks of the library. Calls and replies are JSON.

#[cfg(target_arch = "wasm32")]
mod exports;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use itertools::{Itertools, chain};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::algebra::Control;
use crate::error::{Error, Fault, Place};
use crate::input::parse_name;
use crate::problem::{Method, Named, Quantity, Sheet, TableKind};
use crate::render::{Content, Explained, Format, Request, Templates, render};

macro_rules! examples {
    ($($label:literal => $file:literal,)+) => {
        &[$(($label, include_str!(concat!("../../examples/", $file, ".yaml")))),+]
    };
}

const EXAMPLES: &[(&str, &str)] = examples! {
    "A monomial ideal" => "line-and-point",
    "Four monomials, by three methods" => "four-generators",
    "A polynomial ideal" => "twisted-cubic",
    "An intersection of ideals" => "intersection",
    "An affine curve" => "affine-curve",
    "A weighted ring" => "weighted",
    "Points" => "points",
    "A parametrised curve" => "rational-quartic",
    "A local ring" => "local-ring",
    "A regular sequence" => "regular-sequence",
    "A graph" => "graph",
    "A simplicial complex" => "complex",
    "Betti numbers" => "polynomial-resolution",
    "Letters in place of numbers" => "parameters",
    "A family of problems" => "cycles",
    "A homework sheet" => "homework",
};

/// A fault shows so many characters of its line on each side.
const CONTEXT: usize = 40;

#[derive(Deserialize)]
#[serde(tag = "call", rename_all = "lowercase")]
enum Call {
    /// The examples, and the names to choose from.
    Menus,
    /// What `hilbertex solve` prints, or with a `table` what `hilbertex table` does.
    Write {
        yaml: String,
        format: String,
        show: String,
        table: Option<String>,
        #[serde(default)]
        fragment: bool,
    },
}

fn reply(call: &[u8]) -> Value {
    let call = serde_json::from_slice(call).map_err(|error| Fault::new(error.to_string()).into());
    call.and_then(answer).unwrap_or_else(
        |error: Error| json!({"faults": error.faults.iter().map(described).collect_vec()}),
    )
}

fn answer(call: Call) -> Result<Value, Error> {
    static TEMPLATES: LazyLock<Templates> = LazyLock::new(Templates::default);
    let Call::Write {
        yaml,
        format,
        show,
        table,
        fragment,
    } = call
    else {
        return Ok(json!({
            "examples": EXAMPLES,
            "methods": names::<Method>(),
            "quantities": names::<Quantity>(),
            "tables": names::<TableKind>(),
        }));
    };
    let content = match table {
        Some(kind) => Content::Table(parse_name("table", &kind)?),
        None => Content::Solution(parse_name("part", &show)?),
    };
    let formats = [
        Format::Markdown,
        Format::Latex,
        Format::Html,
        Format::Json,
        Format::Csv,
    ];
    let format = formats.into_iter().find(|known| known.name() == format);
    let format = format.ok_or_else(|| Fault::new("this format is unknown"))?;
    let request = Request {
        fragment,
        ..Request::new(content, format)
    };
    let sheet = Sheet::read("line", yaml)?;
    let (explained, control) = (&mut Explained::default(), &Control::default());
    let rendered = render(&sheet, &request, &TEMPLATES, explained, control)?;
    let warnings = chain(sheet.warnings(), rendered.warnings);
    let warnings = warnings.map(|text| match text.strip_prefix("line:") {
        Some(rest) => format!("Line {rest}"),
        None => text,
    });
    Ok(json!({"text": rendered.text, "warnings": warnings.collect_vec()}))
}

fn names<T: Named>() -> Vec<&'static str> {
    T::ALL.iter().map(|choice| choice.name()).collect()
}

/// Its place is a line, cut into what stands before the fault, at it and after it.
fn described(fault: &Fault) -> Value {
    let place = |Place { source, span }: &Place| {
        let (before, rest) = source.text.split_at_checked(span.start)?;
        let rest = rest.lines().next().unwrap_or_default();
        let (marked, after) = rest.split_at(rest.floor_char_boundary(span.len()));
        let start = before
            .chars()
            .rev()
            .take_while(|&c| c != '\n')
            .take(CONTEXT)
            .collect_vec();
        Some(json!({
            "line": before.matches('\n').count() + 1,
            "before": String::from_iter(start.into_iter().rev()),
            "marked": String::from_iter(marked.chars().take(2 * CONTEXT)),
            "after": String::from_iter(after.chars().take(CONTEXT)),
        }))
    };
    json!({"cause": fault.cause, "help": fault.help, "place": fault.place.as_ref().and_then(place)})
}
