//! The model of a figure: shapes in the order in which they are painted, measured in points.

use serde::Serialize;

use super::MAX_HEIGHT;
use super::geometry::{Point, Rect, point};
use super::typeset::{Run, typeset};
use crate::problem::Width;

/// The room that a dot takes.
pub const DOT: Point = point(5.0, 5.0);

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub shapes: Vec<Shape>,
    /// The steps across and up in which coordinates are round numbers.
    pub unit: Point,
    pub facts: Facts,
}

/// What a caption has to know.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Facts {
    /// Staircase: it is drawn in three variables.
    pub cubes: bool,
    /// Staircase: each monomial outside the ideal has an open dot or a cube of its own.
    pub dots: bool,
    /// Staircase: the quotient goes on past the picture, along the dotted lines.
    pub infinite: bool,
    /// Staircase: the steps are evenly spaced, whatever their exponents.
    pub not_to_scale: bool,
    /// Staircase: the generators have dots, but there was no room for their names.
    pub unlabelled: bool,
    /// Lattice: the number of its elements, 1 included.
    pub elements: usize,
    /// Lattice: some elements of one rank stand at different heights, to fit the width.
    pub staggered: bool,
    /// Complex: it has triangles, which are shaded.
    pub triangles: bool,
    /// Complex: it has faces of four or more vertices, which show only by their triangles.
    pub solids: bool,
    /// Complex: some edges cross or some triangles overlap in the picture.
    pub overlaps: bool,
}

impl Facts {
    /// Whether the figure can be read without allowances.
    pub fn is_plain(&self) -> bool {
        !(self.not_to_scale || self.unlabelled || self.staggered || self.overlaps)
    }
}

/// What a shape stands for. The templates give each role its look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Ideal,
    Axis,
    Stair,
    Onward,
    Basis,
    Generator,
    FaceX,
    FaceY,
    FaceZ,
    Cut,
    Cover,
    Triangle,
    Side,
    Vertex,
    /// A label on a clear ground.
    Name,
    /// A label that hides what is behind it.
    Tag,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Polygon(Role, Vec<Point>),
    Line(Role, Vec<Point>),
    Dot(Role, Point),
    Label(Role, Label),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub tex: String,
    /// The same math for formats that cannot set TeX, measured from the centre.
    pub runs: Vec<Run>,
    pub centre: Point,
    pub size: Point,
}

impl Label {
    pub fn new(tex: String) -> Self {
        let (runs, size) = typeset(&tex);
        Self {
            tex,
            runs,
            centre: Point::default(),
            size,
        }
    }

    pub fn at(self, centre: Point) -> Self {
        Self { centre, ..self }
    }

    /// Moves the label next to `anchor`, on the side to which `way` points.
    pub fn beside(self, anchor: Point, way: Point) -> Self {
        const GAP: f64 = 3.8;
        let to_border = way * (1.0 / way.x.abs().max(way.y.abs()));
        let half = point(to_border.x * self.size.x, to_border.y * self.size.y) * 0.5;
        self.at(anchor + half + way.direction() * GAP)
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.centre, self.size)
    }
}

impl Scene {
    /// The box around all shapes, with room for the width of lines.
    pub fn bounds(&self) -> Rect {
        let boxes = self.shapes.iter().map(|shape| match shape {
            Shape::Polygon(_, points) | Shape::Line(_, points) => {
                Rect::holding(points.iter().copied())
            }
            Shape::Dot(_, at) => Rect::around(*at, DOT),
            Shape::Label(_, label) => label.bounds(),
        });
        Rect::holding(boxes.flat_map(|bounds| [bounds.low, bounds.high])).grown(2.0)
    }

    pub(super) fn fits(&self, width: Width) -> bool {
        let size = self.bounds().size();
        size.x <= width.0 && size.y <= MAX_HEIGHT
    }
}
