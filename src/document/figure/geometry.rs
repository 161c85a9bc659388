//! Points, segments and boxes in the plane, with y pointing up.
//!
//! Only arithmetic and square roots are used, since those give the same bits on every machine.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The vector of length 1 that points the same way.
    pub fn direction(self) -> Self {
        match self.length() {
            0.0 => point(1.0, 0.0),
            length => self * (1.0 / length),
        }
    }

    pub fn distance_to(self, [a, b]: Segment) -> f64 {
        let along = b - a;
        let share = (self - a).dot(along) / along.dot(along).max(f64::MIN_POSITIVE);
        (self - (a + along * share.clamp(0.0, 1.0))).length()
    }

    pub fn is_inside(self, [a, b, c]: [Point; 3]) -> bool {
        let turns = [(a, b), (b, c), (c, a)].map(|(from, to)| (to - from).cross(self - from));
        turns.iter().all(|&turn| turn > 0.0) || turns.iter().all(|&turn| turn < 0.0)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

pub type Segment = [Point; 2];

/// Whether two segments meet in a point that is an end of neither.
pub fn crosses(first: Segment, second: Segment) -> bool {
    let separates =
        |[a, b]: Segment, [c, d]: Segment| (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0;
    separates(first, second) && separates(second, first)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub low: Point,
    pub high: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self {
            low: centre - size * 0.5,
            high: centre + size * 0.5,
        }
    }

    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        let boxes = points.into_iter().map(|at| Self { low: at, high: at });
        let union = boxes.reduce(|a, b| Self {
            low: point(a.low.x.min(b.low.x), a.low.y.min(b.low.y)),
            high: point(a.high.x.max(b.high.x), a.high.y.max(b.high.y)),
        });
        union.unwrap_or_default()
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }

    pub fn grown(self, margin: f64) -> Self {
        Self::around(self.centre(), self.size() + point(margin, margin) * 2.0)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low.x < other.high.x
            && other.low.x < self.high.x
            && self.low.y < other.high.y
            && other.low.y < self.high.y
    }

    pub fn meets(self, [a, b]: Segment) -> bool {
        let Self { low, high } = self;
        let corners = [low, point(high.x, low.y), high, point(low.x, high.y)];
        let sides = corners.map(|corner| (b - a).cross(corner - a));
        self.overlaps(Self::holding([a, b]))
            && sides.iter().any(|&side| side > 0.0)
            && sides.iter().any(|&side| side < 0.0)
    }
}
