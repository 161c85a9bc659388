//! The staircase of an ideal in two variables.

use super::geometry::{Point, point};
use super::scene::{Facts, Label, Role, Scene, Shape};
use super::too_large;
use crate::algebra::{Exponent, Ideal, Monomial};
use crate::document::notation;
use crate::error::Fault;
use crate::problem::{FigureKind, Variable, Width};

/// The distances between neighbouring dots that are tried, in points.
const DOT_STEPS: [f64; 6] = [20.0, 18.0, 16.0, 14.0, 12.0, 10.0];

/// More steps than this never fit a page with their labels.
const MAX_GENERATORS: usize = 40;

/// A corner of the staircase.
struct Corner {
    exponents: [Exponent; 2],
    label: Label,
}

pub fn draw(ideal: &Ideal, variables: &[Variable], width: Width) -> Result<Scene, Fault> {
    let count = ideal.generators().len();
    if count > MAX_GENERATORS {
        return Err(Fault::new(format!(
            "a staircase shows at most {MAX_GENERATORS} generators, and this ideal has {count}"
        ))
        .help("leave the figure out"));
    }
    let corner = |generator: &Monomial| Corner {
        exponents: [generator.exponent(0), generator.exponent(1)],
        label: Label::new(notation::monomial(generator, variables)),
    };
    let mut corners: Vec<Corner> = ideal.generators().iter().map(corner).collect();
    corners.sort_by_key(|corner| corner.exponents);
    let exact: Vec<Point> = corners
        .iter()
        .map(|corner| point(corner.exponents[0].into(), corner.exponents[1].into()))
        .collect();
    let largest = exact.iter().fold(1.0, |most, at| at.x.max(at.y).max(most));
    let even = evenly_spaced(&corners);

    let with_dots = DOT_STEPS.map(|step| (&exact, step, true));
    let without_dots = [180.0, 130.0].map(|side| (&exact, side / largest, false));
    let schematic = [28.0, 20.0, 16.0, 13.0].map(|step| (&even, step, false));
    let plans = with_dots.into_iter().filter(|_| largest <= 40.0);
    plans
        .chain(without_dots)
        .chain(schematic)
        .filter(|(places, step, _)| is_legible(&corners, places, *step))
        .map(|(places, step, dots)| {
            let mut scene = scene(&corners, places, step, dots, variables);
            scene.facts.not_to_scale = *places != exact;
            scene
        })
        .find(|scene| scene.fits(width))
        .ok_or_else(|| too_large(FigureKind::Staircase, width))
}

/// The corners with each exponent replaced by its rank.
fn evenly_spaced(corners: &[Corner]) -> Vec<Point> {
    let rank = |corner: &Corner, axis: usize| {
        let values = corners.iter().map(|other| other.exponents[axis]);
        values
            .filter(|value| (1..=corner.exponents[axis]).contains(value))
            .count() as f64
    };
    let place = |corner| point(rank(corner, 0), rank(corner, 1));
    corners.iter().map(place).collect()
}

/// Whether each step can be seen, and no label runs into the next.
fn is_legible(corners: &[Corner], places: &[Point], step: f64) -> bool {
    let is_seen = |length: f64| length == 0.0 || length * step >= 6.0;
    let labels: Vec<Label> = labels(corners, places, step).collect();
    places.iter().all(|at| is_seen(at.x) && is_seen(at.y))
        && places
            .windows(2)
            .all(|pair| is_seen(pair[1].x - pair[0].x) && is_seen(pair[0].y - pair[1].y))
        && labels.iter().enumerate().all(|(index, label)| {
            let room = label.bounds().grown(0.5);
            labels[..index]
                .iter()
                .all(|other| !other.bounds().overlaps(room))
        })
}

/// Each label stands above and to the right of its corner, where the ideal leaves the ground clear.
fn labels(corners: &[Corner], places: &[Point], step: f64) -> impl Iterator<Item = Label> {
    let pairs = corners.iter().zip(places);
    pairs.map(move |(corner, &at)| corner.label.clone().beside(at * step, point(1.0, 1.0)))
}

fn scene(
    corners: &[Corner],
    places: &[Point],
    step: f64,
    dots: bool,
    variables: &[Variable],
) -> Scene {
    let labels: Vec<Label> = labels(corners, places, step).collect();
    let stairs: Vec<Point> = places.iter().map(|&at| at * step).collect();
    let margin = if dots { 1.5 * step } else { 24.0 };
    let least = point(1.0, 1.0) * if dots { 2.5 * step } else { 48.0 };
    let reached = stairs.iter().map(|&at| at + point(margin, margin));
    let end = reached
        .chain(
            labels
                .iter()
                .map(|label| label.bounds().high + point(3.0, 3.0)),
        )
        .fold(least, |a, b| point(a.x.max(b.x), a.y.max(b.y)));

    let mut shapes = Vec::new();
    let outline = outline(&stairs, end);
    if !outline.is_empty() {
        let region = outline.iter().copied().chain([end]).collect();
        shapes.push(Shape::Polygon(Role::Ideal, region));
    }
    let ways = [point(1.0, 0.0), point(0.0, 1.0)];
    for (way, variable) in ways.into_iter().zip(variables) {
        let tip = way * (end.dot(way) + 9.0);
        let name = Label::new(variable.tex.clone()).beside(tip, way);
        shapes.push(Shape::Line(Role::Axis, vec![Point::default(), tip]));
        shapes.push(Shape::Label(Role::Name, name));
    }
    let is_on_axis = |at: &Point| at.x == 0.0 && at.y == end.y || at.y == 0.0 && at.x == end.x;
    let border: Vec<Point> = outline.into_iter().filter(|at| !is_on_axis(at)).collect();
    if border.len() > 1 {
        shapes.push(Shape::Line(Role::Stair, border));
    }
    if dots {
        shapes.extend(basis(places, step, end));
    }
    shapes.extend(stairs.iter().map(|&at| Shape::Dot(Role::Generator, at)));
    shapes.extend(
        labels
            .into_iter()
            .map(|label| Shape::Label(Role::Name, label)),
    );

    let has_power = |axis: usize| corners.iter().any(|corner| corner.exponents[1 - axis] == 0);
    let unit = if step >= 1.0 { step } else { 10.0 };
    Scene {
        shapes,
        unit: point(unit, unit),
        facts: Facts {
            dots,
            infinite: !(has_power(0) && has_power(1)),
            ..Facts::default()
        },
    }
}

/// The border of the ideal, from the top of the picture down the steps to its right edge.
fn outline(stairs: &[Point], end: Point) -> Vec<Point> {
    let mut outline = Vec::new();
    let mut height = end.y;
    for &corner in stairs {
        outline.extend([point(corner.x, height), corner]);
        height = corner.y;
    }
    outline.extend(stairs.last().map(|last| point(end.x, last.y)));
    outline
}

/// A dot for each monomial outside the ideal, and a dotted line where a row or column has no end.
fn basis(places: &[Point], step: f64, end: Point) -> Vec<Shape> {
    let is_outside = |at: Point| !places.iter().any(|p| p.x <= at.x && p.y <= at.y);
    let last = |length: f64| (length / step - 0.5 + 1e-9) as u32;
    let (columns, rows) = (last(end.x), last(end.y));
    let (mut lines, mut dots) = (Vec::new(), Vec::new());
    for row in 0..=rows {
        for column in 0..=columns {
            let at = point(column.into(), row.into());
            if !is_outside(at) {
                break;
            }
            dots.push(Shape::Dot(Role::Basis, at * step));
            let ends = [
                (column == columns && row > 0, point(0.75, 0.0)),
                (row == rows && column > 0, point(0.0, 0.75)),
            ];
            for (_, way) in ends.into_iter().filter(|end| end.0) {
                lines.push(Shape::Line(
                    Role::Onward,
                    vec![at * step, (at + way) * step],
                ));
            }
        }
    }
    lines.extend(dots);
    lines
}
