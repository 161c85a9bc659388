//! The staircase of an ideal in three variables: a cube for each monomial outside it.
//!
//! Seen along the diagonal, no exposed face of such a stack hides another, so the faces can be
//! painted in any order.

use super::geometry::{Point, Rect, Segment, point};
use super::scene::{DOT, Facts, Label, Role, Scene, Shape};
use super::too_large;
use crate::algebra::{Exponent, Ideal, Monomial};
use crate::document::notation;
use crate::error::Fault;
use crate::problem::{FigureKind, Variable, Width};

/// Half the width of a cube's picture, for a height of 1.
const SLANT: f64 = 0.875;

/// Where a step along each variable leads on the page.
const WAYS: [Point; 3] = [point(-SLANT, -0.5), point(SLANT, -0.5), point(0.0, 1.0)];

/// The heights of a cube that are tried, in points.
const EDGES: [f64; 7] = [24.0, 20.0, 16.0, 32.0, 40.0, 12.0, 10.0];

const MAX_CELLS: usize = 16;
const MAX_GENERATORS: usize = 200;

type Cell = [usize; 3];

/// The quotient as a stack of cells, cut off where it has no end.
struct Stack {
    /// The cell of each generator.
    corners: Vec<Cell>,
    /// The number of cells along each axis.
    extent: Cell,
    to_scale: bool,
}

pub fn draw(ideal: &Ideal, variables: &[Variable], width: Width) -> Result<Scene, Fault> {
    let generators = ideal.generators();
    if generators.len() > MAX_GENERATORS {
        return Err(Fault::new(format!(
            "stacked cubes show at most {MAX_GENERATORS} generators, and this ideal has {}",
            generators.len()
        ))
        .help("leave the figure out"));
    }
    let names: Vec<Label> = generators
        .iter()
        .map(|generator| Label::new(notation::monomial(generator, variables)))
        .collect();
    let (exact, even) = (Stack::exact(generators), Stack::even(generators));
    // Cubes can be counted without labels. Evenly spaced steps cannot.
    let plans = [
        (&exact, Some(&names[..])),
        (&exact, None),
        (&even, Some(&names[..])),
    ];
    plans
        .into_iter()
        .filter(|(stack, _)| stack.extent.iter().all(|&cells| cells <= MAX_CELLS))
        .flat_map(|(stack, names)| EDGES.map(|edge| (stack, names, edge)))
        .filter_map(|(stack, names, edge)| stack.scene(edge, names, variables))
        .find(|scene| scene.fits(width))
        .ok_or_else(|| too_large(FigureKind::Staircase, width))
}

impl Stack {
    fn exact(generators: &[Monomial]) -> Self {
        let cell = |p: &Monomial| [0, 1, 2].map(|axis| p.exponent(axis) as usize);
        Self::new(generators.iter().map(cell).collect(), true)
    }

    /// One cell from each exponent that occurs to the next.
    fn even(generators: &[Monomial]) -> Self {
        let cuts = [0, 1, 2].map(|axis| {
            let exponents = generators.iter().map(|p| p.exponent(axis));
            let mut cuts: Vec<Exponent> = exponents.chain([0]).collect();
            cuts.sort_unstable();
            cuts.dedup();
            cuts
        });
        let cell = |p: &Monomial| {
            [0, 1, 2].map(|axis| cuts[axis].partition_point(|&cut| cut < p.exponent(axis)))
        };
        Self::new(generators.iter().map(cell).collect(), false)
    }

    fn new(corners: Vec<Cell>, to_scale: bool) -> Self {
        let extent = [0, 1, 2].map(|axis| {
            let last = corners.iter().map(|cell| cell[axis]).max().unwrap_or(0);
            let has_power = corners.iter().any(|cell| is_on_axis(cell, axis));
            if has_power {
                last
            } else {
                last.saturating_add(2)
            }
        });
        Self {
            corners,
            extent,
            to_scale,
        }
    }

    fn holds(&self, cell: Cell) -> bool {
        let divides = |corner: &Cell| (0..3).all(|axis| corner[axis] <= cell[axis]);
        !self.corners.iter().any(divides)
    }

    fn scene(&self, edge: f64, names: Option<&[Label]>, variables: &[Variable]) -> Option<Scene> {
        let (mut shapes, onward) = self.faces(edge);
        let infinite = !onward.is_empty();
        let mut lines = onward.clone();
        shapes.extend(
            onward
                .iter()
                .map(|line| Shape::Line(Role::Onward, line.to_vec())),
        );

        let dots: Vec<Point> = self
            .corners
            .iter()
            .map(|&cell| project(cell) * edge)
            .collect();
        let mut taken: Vec<Rect> = dots.iter().map(|&at| Rect::around(at, DOT)).collect();
        for (axis, variable) in variables.iter().enumerate() {
            let start = WAYS[axis] * (self.extent[axis] as f64 * edge);
            let tip = start + WAYS[axis] * (edge + 8.0);
            let name = Label::new(variable.tex.clone()).beside(tip, WAYS[axis]);
            taken.push(name.bounds());
            lines.push([start, tip]);
            shapes.insert(axis, Shape::Line(Role::Axis, vec![start, tip]));
            shapes.push(Shape::Label(Role::Name, name));
        }
        for ((name, &cell), &dot) in names
            .unwrap_or_default()
            .iter()
            .zip(&self.corners)
            .zip(&dots)
        {
            let own_dot = Rect::around(dot, DOT);
            let places = sides(cell).map(|way| name.clone().beside(dot, way));
            let label = places.into_iter().find(|label| {
                let room = label.bounds().grown(0.9);
                !taken
                    .iter()
                    .any(|other| other.overlaps(room) && *other != own_dot)
                    && !lines.iter().any(|&line| room.meets(line))
            })?;
            taken.push(label.bounds().grown(1.5));
            shapes.push(Shape::Label(Role::Tag, label));
        }
        shapes.extend(dots.iter().map(|&at| Shape::Dot(Role::Generator, at)));
        Some(Scene {
            shapes,
            unit: point(SLANT, 0.5) * edge,
            facts: Facts {
                cubes: true,
                dots: self.to_scale,
                infinite,
                not_to_scale: !self.to_scale,
                unlabelled: names.is_none(),
                ..Facts::default()
            },
        })
    }

    /// The exposed faces, and a line out of each face through which the stack goes on.
    fn faces(&self, edge: f64) -> (Vec<Shape>, Vec<Segment>) {
        let (mut faces, mut cuts, mut onward) = (Vec::new(), Vec::new(), Vec::new());
        for (axis, role) in [Role::FaceX, Role::FaceY, Role::FaceZ]
            .into_iter()
            .enumerate()
        {
            let (across, along) = ((axis + 1) % 3, (axis + 2) % 3);
            let columns = (0..self.extent[across])
                .flat_map(|first| (0..self.extent[along]).map(move |second| (first, second)));
            for (first, second) in columns {
                let mut cell = [0; 3];
                (cell[across], cell[along]) = (first, second);
                while cell[axis] < self.extent[axis] && self.holds(cell) {
                    cell[axis] += 1;
                }
                if cell[axis] == 0 {
                    continue;
                }
                let (at, u, v) = (project(cell), WAYS[across], WAYS[along]);
                let corners = [at, at + u, at + u + v, at + v].map(|corner| corner * edge);
                if self.holds(cell) {
                    let middle = (at + (u + v) * 0.5) * edge;
                    onward.push([middle, middle + WAYS[axis] * (0.75 * edge)]);
                    cuts.push(Shape::Polygon(Role::Cut, corners.to_vec()));
                } else {
                    faces.push(Shape::Polygon(role, corners.to_vec()));
                }
            }
        }
        cuts.extend(faces);
        (cuts, onward)
    }
}

fn is_on_axis(cell: &Cell, axis: usize) -> bool {
    (0..3).all(|other| other == axis || cell[other] == 0)
}

fn project(cell: Cell) -> Point {
    let steps = WAYS.iter().zip(cell);
    steps.fold(Point::default(), |sum, (&way, count)| {
        sum + way * count as f64
    })
}

/// The sides of a generator's dot for its label. Those that lead off the stack come first.
fn sides(cell: Cell) -> [Point; 7] {
    let (up_left, up_right, down) = (point(-1.0, 1.0), point(1.0, 1.0), point(0.0, -1.0));
    let best = match cell {
        [_, 0, 0] => up_left,
        [0, _, _] => up_right,
        [_, 0, _] => up_left,
        _ => down,
    };
    let (left, right, up) = (point(-1.0, 0.0), point(1.0, 0.0), point(0.0, 1.0));
    [best, down, up_right, up_left, right, left, up]
}
