//! Finds places in the plane for the vertices of a complex, with edges of about length 1.
//!
//! Layouts that keep the distances of the graph are regular and often flawless. If none is, the
//! best ones are annealed against their flaws.

use super::geometry::{Point, Rect, crosses, point};

const STARTS: usize = 12;
const ANNEALED_STARTS: usize = 4;
const MOVES_A_VERTEX: usize = 500;

/// How far a vertex keeps from the other vertices, and from the edges that do not end in it.
const VERTEX_ROOM: f64 = 0.6;
const EDGE_ROOM: f64 = 0.35;

const COMPONENT_GAP: f64 = 0.8;
const LINE_LENGTH: f64 = 5.0;

const CROSSING_COST: f64 = 4.0;
/// A vertex inside a triangle makes it look like three, which misleads more than a crossing does.
const COVERED_COST: f64 = 7.0;

/// The faces of a complex up to its triangles.
pub struct Skeleton {
    pub edges: Vec<[usize; 2]>,
    pub triangles: Vec<[usize; 3]>,
    /// The number of edges between each two vertices, which is infinite between components.
    distances: Vec<Vec<f64>>,
}

impl Skeleton {
    pub fn new(vertices: usize, edges: Vec<[usize; 2]>, triangles: Vec<[usize; 3]>) -> Self {
        let mut distances = vec![vec![f64::INFINITY; vertices]; vertices];
        for &[a, b] in &edges {
            (distances[a][b], distances[b][a]) = (1.0, 1.0);
        }
        for via in 0..vertices {
            distances[via][via] = 0.0;
            let onward = distances[via].clone();
            for row in &mut distances {
                let first = row[via];
                for (distance, rest) in row.iter_mut().zip(&onward) {
                    *distance = distance.min(first + rest);
                }
            }
        }
        Self {
            edges,
            triangles,
            distances,
        }
    }

    /// Sets the connected components side by side, like words on a page.
    pub fn layout(&self) -> Vec<Point> {
        let mut places = vec![Point::default(); self.distances.len()];
        let (mut pen, mut line_height) = (Point::default(), 0.0);
        for (first, distances) in self.distances.iter().enumerate() {
            let members: Vec<usize> = (0..places.len())
                .filter(|&v| distances[v].is_finite())
                .collect();
            if members[0] != first {
                continue;
            }
            let part = self.restricted(&members).connected_layout();
            let bounds = Rect::holding(part.iter().copied());
            if pen.x > 0.0 && pen.x + bounds.size().x > LINE_LENGTH {
                pen = point(
                    0.0,
                    pen.y + std::mem::take(&mut line_height) + COMPONENT_GAP,
                );
            }
            for (&vertex, at) in members.iter().zip(part) {
                places[vertex] = at - bounds.low + pen;
            }
            pen.x += bounds.size().x + COMPONENT_GAP;
            line_height = bounds.size().y.max(line_height);
        }
        places
    }

    fn restricted(&self, members: &[usize]) -> Self {
        let number = |vertex: usize| members.partition_point(|&other| other < vertex);
        let edges = self.edges.iter().filter(|edge| members.contains(&edge[0]));
        let triangles = self
            .triangles
            .iter()
            .filter(|face| members.contains(&face[0]));
        Self::new(
            members.len(),
            edges.map(|edge| edge.map(number)).collect(),
            triangles.map(|face| face.map(number)).collect(),
        )
    }

    fn connected_layout(&self) -> Vec<Point> {
        let mut random = Random(1);
        let mut layouts: Vec<_> = (0..STARTS).map(|_| self.relaxed(&mut random)).collect();
        let by_cost = |a: &Vec<Point>, b: &Vec<Point>| self.cost(a).total_cmp(&self.cost(b));
        layouts.sort_by(by_cost);
        if (0..self.distances.len()).any(|vertex| self.flaws(&layouts[0], vertex) > 0.0) {
            for start in 0..ANNEALED_STARTS {
                layouts.push(self.annealed(layouts[start].clone(), &mut random));
            }
            layouts.sort_by(by_cost);
        }
        self.levelled(&layouts[0])
    }

    pub fn overlaps(&self, places: &[Point]) -> bool {
        (0..places.len()).any(|vertex| self.overlap_cost(places, vertex) > 0.0)
    }

    /// From a random start, moves each vertex in turn to where its distances are best kept.
    fn relaxed(&self, random: &mut Random) -> Vec<Point> {
        let mut places: Vec<Point> = self.distances.iter().map(|_| random.step()).collect();
        for _ in 0..150 {
            for (vertex, distances) in self.distances.iter().enumerate() {
                let (mut sum, mut weights) = (Point::default(), f64::MIN_POSITIVE);
                for (&other, &distance) in places.iter().zip(distances).filter(|p| *p.1 > 0.0) {
                    let wish = other + (places[vertex] - other).direction() * distance;
                    sum = sum + wish * (1.0 / (distance * distance));
                    weights += 1.0 / (distance * distance);
                }
                places[vertex] = sum * (1.0 / weights);
            }
        }
        places
    }

    /// Makes random moves, and keeps those that cost less than a threshold that falls to zero.
    fn annealed(&self, mut places: Vec<Point>, random: &mut Random) -> Vec<Point> {
        let cost = |places: &[Point], v| self.stress(places, v) + self.flaws(places, v);
        for round in 0..MOVES_A_VERTEX {
            let heat = 1.0 - round as f64 / MOVES_A_VERTEX as f64;
            for vertex in 0..places.len() {
                let (from, before) = (places[vertex], cost(&places, vertex));
                let reach = if round % 3 == 0 {
                    2.5
                } else {
                    0.02 + 0.5 * heat
                };
                places[vertex] = from + random.step() * reach;
                if cost(&places, vertex) > before + 2.0 * heat * heat * heat {
                    places[vertex] = from;
                }
            }
        }
        places
    }

    fn cost(&self, places: &[Point]) -> f64 {
        let of_vertex = |v| self.stress(places, v) + self.flaws(places, v);
        (0..places.len()).map(of_vertex).sum()
    }

    fn stress(&self, places: &[Point], vertex: usize) -> f64 {
        let others = places.iter().zip(&self.distances[vertex]);
        let errors = others
            .filter(|(_, distance)| **distance > 0.0)
            .map(|(&other, distance)| (other - places[vertex]).length() / distance - 1.0);
        errors.map(|error| 0.4 * error * error).sum()
    }

    /// The cost of all that could mislead and that moving `vertex` could change.
    fn flaws(&self, places: &[Point], vertex: usize) -> f64 {
        let squeeze = |distance: f64, room: f64| {
            let lack = (1.0 - distance / room).max(0.0);
            30.0 * lack * lack
        };
        let mut cost = self.overlap_cost(places, vertex);
        for other in (0..places.len()).filter(|&other| other != vertex) {
            cost += squeeze((places[other] - places[vertex]).length(), VERTEX_ROOM);
        }
        for edge in &self.edges {
            for near in affected(edge, vertex, places.len()) {
                cost += squeeze(places[near].distance_to(edge.map(|v| places[v])), EDGE_ROOM);
            }
        }
        cost
    }

    fn overlap_cost(&self, places: &[Point], vertex: usize) -> f64 {
        let mut cost = 0.0;
        for ours in self.edges.iter().filter(|edge| edge.contains(&vertex)) {
            let others = self
                .edges
                .iter()
                .filter(|e| !e.iter().any(|v| ours.contains(v)));
            let segment = ours.map(|v| places[v]);
            let crossed = others.filter(|edge| crosses(segment, edge.map(|v| places[v])));
            cost += CROSSING_COST * crossed.count() as f64;
        }
        for triangle in &self.triangles {
            let corners = triangle.map(|v| places[v]);
            let others = affected(triangle, vertex, places.len());
            cost += COVERED_COST * others.filter(|&v| places[v].is_inside(corners)).count() as f64;
        }
        cost
    }

    /// Turns the layout so that it is low and an edge is level, with the first vertex on the left.
    fn levelled(&self, places: &[Point]) -> Vec<Point> {
        let turned = |way: Point| -> Vec<Point> {
            let turn = |&at: &Point| point(way.dot(at), way.cross(at));
            places.iter().map(turn).collect()
        };
        let height = |places: &Vec<Point>| Rect::holding(places.iter().copied()).size().y;
        let ends = self.edges.iter().copied().chain([[0, places.len() - 1]]);
        let choices = ends.map(|[a, b]| turned((places[b] - places[a]).direction()));
        let lowest = choices.reduce(|a, b| if height(&b) < height(&a) - 0.01 { b } else { a });
        let places = lowest.unwrap_or_default();
        let middle = Rect::holding(places.iter().copied()).centre();
        let weight: f64 = places.iter().map(|at| at.y - middle.y).sum();
        let flip = |wrong: bool| if wrong { -1.0 } else { 1.0 };
        let (across, up) = (flip(places[0].x > middle.x), flip(weight > 0.0));
        let place = |&at: &Point| point((at - middle).x * across, (at - middle).y * up);
        places.iter().map(place).collect()
    }
}

/// The vertices outside `face` whose position relative to it changes when `moved` moves.
fn affected(face: &[usize], moved: usize, count: usize) -> impl Iterator<Item = usize> {
    let candidates = if face.contains(&moved) {
        0..count
    } else {
        moved..moved + 1
    };
    candidates.filter(|vertex| !face.contains(vertex))
}

/// A linear congruential generator of our own, so that no upgrade of a crate moves a figure.
struct Random(u64);

impl Random {
    /// A point with both coordinates between -1 and 1.
    fn step(&mut self) -> Point {
        let mut next = || {
            self.0 = self
                .0
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            f64::from((self.0 >> 32) as u32) / f64::from(1u32 << 31) - 1.0
        };
        point(next(), next())
    }
}
