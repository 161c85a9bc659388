//! Tells a user whose templates are older than something that a problem asks for.

use itertools::Itertools;

use super::request::{Content, Request};
use super::templates::Templates;
use crate::problem::{Named, Problem, Show, TableKind};
use crate::solution::Solution;

/// More files than this are not all named.
const NAMED_FILES: usize = 4;

/// `roots` are the templates that are filled for the problem, its own first.
pub fn warnings(
    templates: &Templates,
    roots: &[&str],
    problem: &Problem,
    solution: Option<&Solution>,
    show: Show,
) -> Vec<String> {
    let notation = &problem.notation;
    let has_symbols = notation.series.is_some() || notation.polynomial.is_some();
    // Each with what the built-in templates write in order to show it.
    let features = [
        (
            solution.is_some_and(has_other_betti_numbers),
            "own_resolution",
            "the resolution of the ideal itself, and show that of its initial ideal",
        ),
        (show == Show::Working, "bare", "`show: working`"),
        (problem.find.is_some(), "find.", "`find`"),
        (
            problem.find.is_some() || has_symbols,
            "result/result.md",
            "the result as it is asked for",
        ),
        (notation.subscript, "| hf", "`form: subscript`"),
    ];
    let mut wanted: Vec<(&str, String)> = (features.into_iter().filter(|feature| feature.0))
        .map(|(_, mark, what)| (mark, what.into()))
        .collect();
    if roots.len() > 1 && !templates.uses(roots[0], "sections") {
        let traces = solution.iter().flat_map(|solution| &solution.traces);
        let names = traces.map(|trace| trace.method().name());
        let lost = names.filter(|name| !templates.uses(roots[0], &name.replace('-', "_")));
        wanted.extend(lost.map(|name| ("sections", format!("the method `{name}`"))));
    }
    let warning = |(mark, what): (&str, String)| {
        let files = templates.lacking(roots, mark);
        let named = files
            .iter()
            .take(NAMED_FILES)
            .map(|file| format!("`{}`", file.name))
            .join(", ");
        let more = if files.len() > NAMED_FILES {
            " and others"
        } else {
            ""
        };
        (!files.is_empty()).then(|| {
            format!("the templates leave out {what}: renew {named}{more} from those that `hilbertex templates DIR` writes")
        })
    };
    wanted.into_iter().filter_map(warning).collect()
}

/// Whether the ideal and its initial ideal are both resolved, with different ranks.
fn has_other_betti_numbers(solution: &Solution) -> bool {
    (solution.betti.as_ref())
        .is_some_and(|betti| betti.has_section && !betti.is_worked(&solution.traces))
}

/// For a Betti table that stands alone, perhaps with no caption, and is not that of the ideal itself.
pub fn of_betti_table(
    templates: &Templates,
    request: &Request,
    solution: &Solution,
) -> Option<String> {
    if request.content != Content::Table(TableKind::Betti) {
        return None;
    }
    let Some(betti) = &solution.betti else {
        return Some("an affine problem has no graded Betti numbers, so the table has those of its initial ideal: ask for `initial-betti` to say so".into());
    };
    let file = templates
        .lacking(&["tables/betti.md"], "own_resolution")
        .pop()?;
    (!betti.is_worked(&solution.traces)).then(|| {
        format!(
            "the templates show the Betti table of the initial ideal, which is not that of the ideal itself: renew `{}` from those that `hilbertex templates DIR` writes",
            file.name
        )
    })
}

/// For a table or a figure in Markdown whose label is meant for Quarto.
pub fn of_quarto_labels(templates: &Templates, request: &Request) -> Option<String> {
    let label = request.quarto_label(request.label.as_deref())?;
    let name = match request.content {
        Content::Figure(_) => "markdown/figure.md",
        _ => "markdown/table.md",
    };
    let file = templates.lacking(&[name], "quarto_label").pop()?;
    Some(format!(
        "the templates leave out Quarto's label `{label}`: renew `{}` from those that `hilbertex templates DIR` writes",
        file.name
    ))
}
