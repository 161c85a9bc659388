//! Figures, each laid out once as a scene that every format can draw.

mod complex;
mod cubes;
mod geometry;
mod lattice;
mod layers;
mod planar;
mod scene;
mod staircase;
#[cfg(test)]
mod tests;
mod typeset;

use crate::algebra::Ideal;
use crate::error::Fault;
use crate::problem::{FigureKind, Given, Named, Object, Problem, Width};

pub use geometry::Point;
pub use scene::{Facts, Role, Scene, Shape};
pub use typeset::Run;

/// What a page leaves for a figure and its caption, in points.
const MAX_HEIGHT: f64 = 470.0;

/// One column of a two-column page. A figure that appears unasked fits even there.
const NARROW: Width = Width(220.0);

/// Lays out a figure of `ideal`, the monomial ideal that is counted.
pub fn draw(
    kind: FigureKind,
    problem: &Problem,
    ideal: &Ideal,
    width: Width,
) -> Result<Scene, Fault> {
    let variables = &problem.variables[..];
    let scene = match (kind, variables.len(), &problem.given) {
        (FigureKind::Staircase, 2, _) => staircase::draw(ideal, variables, width),
        (FigureKind::Staircase, 3, _) => cubes::draw(ideal, variables, width),
        (FigureKind::Staircase, count, _) => Err(Fault::new(format!(
            "a staircase needs two or three variables, and this ring has {count}"
        ))
        .help("the figure `lattice` works in any number of variables")),
        (FigureKind::Lattice, ..) => lattice::draw(ideal, variables, width),
        (FigureKind::Complex, _, Given::Complex(given)) => {
            complex::draw(kind, given, variables, width)
        }
        (FigureKind::Complex, ..) => Err(Fault::new(
            "the figure `complex` needs a simplicial complex, and this problem gives an ideal",
        )
        .help("list the facets under the key `complex`, or ask for `staircase` or `lattice`")),
        (FigureKind::Graph, ..) => match &problem.object {
            Some(Object::Graph(graph)) => complex::draw_graph(graph, variables, width),
            _ => Err(
                Fault::new("the figure `graph` needs a graph, and this problem gives none")
                    .help("list the edges under the key `edges`, or ask for another figure"),
            ),
        },
    };
    let places = &problem.places;
    scene.map_err(|fault| fault.at(places.figures.clone().or_else(|| places.ideal.clone())))
}

/// Whether a figure says something and is small enough to appear in a solution by default.
pub fn helps(kind: FigureKind, problem: &Problem, ideal: &Ideal) -> bool {
    let generators = ideal.generators();
    let exponents_reach = |limit| {
        let mut powers = generators.iter().flat_map(|generator| generator.powers());
        powers.all(|(_, exponent)| exponent <= limit)
    };
    let is_small = match (kind, &problem.given) {
        // Crossing edges do a graph no harm.
        (FigureKind::Graph, _) => {
            return problem.variables.len() <= 12
                && generators.len() <= 20
                && draw(kind, problem, ideal, NARROW).is_ok();
        }
        (FigureKind::Staircase, _) if matches!(problem.object, Some(Object::Graph(_))) => false,
        (FigureKind::Staircase, Given::Complex(_)) => false,
        (FigureKind::Staircase, _) if ideal.is_zero() || ideal.is_unit() => false,
        (FigureKind::Staircase, _) if problem.variables.len() == 2 => exponents_reach(10),
        (FigureKind::Staircase, _) => generators.len() <= 6 && exponents_reach(4),
        (FigureKind::Lattice, _) => (3..=4).contains(&generators.len()),
        (FigureKind::Complex, _) => (1..=9).contains(&problem.variables.len()),
    };
    is_small && draw(kind, problem, ideal, NARROW).is_ok_and(|scene| scene.facts.is_plain())
}

fn too_large(kind: FigureKind, width: Width) -> Fault {
    Fault::new(format!(
        "the figure `{}` does not fit a page that is {:.0}pt wide",
        kind.name(),
        width.0
    ))
    .help("give a larger width, or leave the figure out")
}
