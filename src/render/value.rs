//! Writes quantities for the inside of sentences: one alone, or all of a sheet as macros of TeX.

use std::collections::HashSet;

use itertools::{Itertools, chain};
use serde::Serialize;
use serde_json::json;

use super::blocks::{Block, Inline};
use super::formats::latex;
use super::request::{Format, Rendered, Request};
use super::templates::Templates;
use crate::document::{self, family};
use crate::error::{Error, Fault};
use crate::problem::{Named, Problem, ValueKind, Wanted};
use crate::solution::{Solution, Solutions};

/// One problem, for `latex/values.tex`.
#[derive(Serialize)]
struct Definitions {
    /// Each way to type its id, and its number.
    names: Vec<String>,
    /// The checksum of the values, by which TeX sees that two files give one name to different problems.
    key: String,
    values: Vec<Definition>,
}

#[derive(Serialize)]
struct Definition {
    kind: String,
    tex: String,
}

/// Every problem has either a solution or parameters.
fn value(problem: &Problem, solution: Option<&Solution>, wanted: Wanted) -> Result<String, Fault> {
    match (&problem.family, solution) {
        (Some(given), _) => family::value(problem, given, wanted),
        (None, solution) => document::value(problem, solution.expect("it has been solved"), wanted),
    }
}

/// The quantity of the only problem, as bare TeX.
pub fn bare(solutions: &Solutions, wanted: Wanted) -> Result<String, Fault> {
    match (&solutions.sheet.problems[..], solutions.problems().next()) {
        ([problem], Some((_, solution))) => value(problem, solution, wanted),
        (problems, _) => Err(Fault::new(format!("a value belongs to one problem, and there are {}", problems.len()))
            .help("choose one by its id or its number: with `--problem`, in a block with `problem`, and in a sentence as `sheet.yaml#2`")),
    }
}

pub fn paragraph(solutions: &Solutions, wanted: Wanted) -> Result<Vec<Block>, Error> {
    let math = Inline::Math(bare(solutions, wanted)?);
    Ok(vec![Block::Paragraph(vec![math])])
}

pub fn macros(
    solutions: &Solutions,
    request: &Request,
    templates: &Templates,
) -> Result<Rendered, Error> {
    if request.format != Format::Latex {
        return Err(
            Fault::new("`value: all` defines macros, which only LaTeX has")
                .help("in Markdown, write `{hilbertex} FILE KIND` as code where the value belongs")
                .into(),
        );
    }
    let problems = &solutions.sheet.problems;
    let ids: HashSet<&str> = problems.iter().filter_map(|p| p.id.as_deref()).collect();
    let (mut all, mut warnings) = (Vec::new(), Vec::new());
    for (problem, (_, solution)) in problems.iter().zip(solutions.problems()) {
        let mut names = problem.id.as_deref().map(spellings).unwrap_or_default();
        if let (Some(id), []) = (&problem.id, &names[..]) {
            warnings.push(format!(
                "TeX cannot take the id `{id}`, so problem {} goes by its number alone",
                problem.number
            ));
        }
        // As with `--problem`, an id comes before a number.
        names.extend(Some(problem.number.to_string()).filter(|number| !ids.contains(&**number)));
        let values = definitions(problem, solution);
        let text = values
            .iter()
            .map(|one| format!("{}={}", one.kind, one.tex))
            .join(";");
        let key = format!("{:08x}", crc32fast::hash(text.as_bytes()));
        all.push(Definitions { names, key, values });
    }
    let packages = latex::packages_for(all.iter().flat_map(|one| &one.values).map(|one| &*one.tex));
    let values = json!({"problems": all, "packages": packages, "embedded": request.embedded});
    Ok(Rendered {
        packages,
        warnings,
        ..templates.render("latex/values.tex", &values)?.into()
    })
}

/// Each quantity that the problem has, and its values in the degrees that it shows or asks for.
fn definitions(problem: &Problem, solution: Option<&Solution>) -> Vec<Definition> {
    let define = |kind: Wanted, tex: String| Definition {
        kind: kind.to_string(),
        // TeX ends no line after a comma in math, and reads only so long a line of source.
        tex: tex
            .replace(", ", ",\\allowbreak ")
            .split(' ')
            .chunks(16)
            .into_iter()
            .map(|mut words| words.join(" "))
            .join("\n  "),
    };
    let further = problem
        .asked_degrees()
        .filter(|degree| solution.is_none_or(|solution| !solution.degrees.contains(degree)));
    let wanted = chain(
        ValueKind::ALL.iter().copied().map(Wanted::Kind),
        further.map(Wanted::At),
    );
    let named =
        wanted.filter_map(|wanted| Some(define(wanted, value(problem, solution, wanted).ok()?)));
    let shown = solution
        .into_iter()
        .flat_map(|solution| solution.degrees.clone().zip(solution.values()));
    chain(
        named,
        shown.map(|(degree, value)| define(Wanted::At(degree), value.to_string())),
    )
    .collect()
}

/// An id as it stands, if TeX reads that unharmed, and with a backslash before its special signs.
fn spellings(id: &str) -> Vec<String> {
    if id.contains('\\') || id.contains("^^") || id.contains(char::is_control) {
        return Vec::new();
    }
    let escape = |c: char| match c {
        '%' | '#' | '{' | '}' | '$' | '&' | '_' => format!(r"\{c}"),
        _ => c.into(),
    };
    let raw = (!id.contains(['%', '{', '}'])).then(|| id.to_string());
    chain(raw, [id.chars().map(escape).collect()])
        .dedup()
        .collect()
}
