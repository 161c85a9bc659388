//! Draws a scene as TikZ or as SVG.

use serde::Serialize;

use super::escape;
use crate::document::figure::{Point, Role, Run, Scene, Shape};
use crate::error::Error;
use crate::render::templates::Templates;

/// Pixels to a point, so that labels are as large as a browser's usual text.
const ZOOM: f64 = 1.6;
const SVG_MARGIN: f64 = 4.0;

/// TikZ takes `unit` and `roles`, and SVG the last four.
#[derive(Default, Serialize)]
struct Picture {
    groups: Vec<Group>,
    unit: Pair,
    roles: Vec<Role>,
    description: String,
    corner: Pair,
    size: Pair,
    pixels: Pair,
}

/// Shapes that follow one another and have the same form and role.
#[derive(Serialize)]
struct Group {
    form: &'static str,
    role: Role,
    shapes: Vec<Item>,
}

#[derive(Default, Serialize)]
struct Item {
    /// The corners of a polygon or line, or the centre of a dot or label.
    points: Vec<Pair>,
    /// The two barbs and the tip of an arrow at the end of a line.
    arrow: Vec<Pair>,
    tex: String,
    runs: Vec<Text>,
    /// The top left corner and the size of the ground behind a label.
    corner: Pair,
    size: Pair,
}

#[derive(Default, Serialize)]
struct Pair {
    x: String,
    y: String,
}

#[derive(Serialize)]
struct Text {
    text: String,
    at: Pair,
    size: String,
    italic: bool,
    bold: bool,
}

/// A `tikzpicture` that needs the packages tikz, amsmath and amssymb.
pub fn tikz(scene: &Scene, templates: &Templates) -> Result<String, Error> {
    let groups = groups(scene, scene.unit);
    let values = Picture {
        roles: groups.iter().map(|group| group.role).collect(),
        unit: pair(scene.unit.x, scene.unit.y),
        groups,
        ..Picture::default()
    };
    templates.render("latex/picture.tex", &values)
}

/// An `<svg>` element that can stand alone or in a page. `description` is plain text.
pub fn svg(scene: &Scene, description: &str, templates: &Templates) -> Result<String, Error> {
    let bounds = scene.bounds().grown(SVG_MARGIN);
    let size = bounds.size();
    let values = Picture {
        description: escape::xml(description),
        corner: pair(bounds.low.x, -bounds.high.y),
        size: pair(size.x, size.y),
        pixels: pair((size.x * ZOOM).round(), (size.y * ZOOM).round()),
        groups: groups(scene, Point { x: 1.0, y: -1.0 }),
        ..Picture::default()
    };
    templates.render("html/picture.svg", &values)
}

fn groups(scene: &Scene, unit: Point) -> Vec<Group> {
    let kind = |shape: &Shape| match *shape {
        Shape::Polygon(role, _) => ("polygon", role),
        Shape::Line(role, _) => ("line", role),
        Shape::Dot(role, _) => ("dot", role),
        Shape::Label(role, _) => ("label", role),
    };
    let group = |run: &[Shape]| {
        let (form, role) = kind(&run[0]);
        let shapes = run.iter().map(|shape| item(shape, unit)).collect();
        Group { form, role, shapes }
    };
    let runs = scene.shapes.chunk_by(|a, b| kind(a) == kind(b));
    runs.map(group).collect()
}

fn item(shape: &Shape, unit: Point) -> Item {
    let place = |at: Point| pair(at.x / unit.x, at.y / unit.y);
    match shape {
        Shape::Polygon(_, points) | Shape::Line(_, points) => Item {
            points: points.iter().copied().map(place).collect(),
            arrow: arrow(points).into_iter().map(place).collect(),
            ..Item::default()
        },
        Shape::Dot(_, at) => Item {
            points: vec![place(*at)],
            ..Item::default()
        },
        Shape::Label(_, label) => {
            let text = |run: &Run| Text {
                text: escape::xml(&run.text),
                at: place(label.centre + run.at),
                size: number(run.size),
                italic: run.italic,
                bold: run.bold,
            };
            let ground = label.bounds().grown(1.0);
            Item {
                points: vec![place(label.centre)],
                tex: label.tex.clone(),
                runs: label.runs.iter().map(text).collect(),
                corner: pair(ground.low.x / unit.x, ground.high.y / unit.y),
                size: pair(ground.size().x, ground.size().y),
                ..Item::default()
            }
        }
    }
}

/// SVG's own arrowheads need ids, which would collide between the figures of a page.
fn arrow(line: &[Point]) -> Vec<Point> {
    let &[.., from, tip] = line else {
        return Vec::new();
    };
    let along = (tip - from).direction();
    let across = Point {
        x: -along.y,
        y: along.x,
    };
    let barb = |side: f64| tip - along * 4.0 + across * side;
    vec![barb(1.6), barb(-1.6), tip]
}

fn pair(x: f64, y: f64) -> Pair {
    Pair {
        x: number(x),
        y: number(y),
    }
}

fn number(value: f64) -> String {
    // Adding zero turns -0 into 0.
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}
