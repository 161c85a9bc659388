//! A small simplicial complex or graph: its vertices, its edges and its shaded triangles.

use std::collections::BTreeSet;

use super::geometry::{Point, Rect, point};
use super::planar::Skeleton;
use super::scene::{DOT, Facts, Label, Role, Scene, Shape};
use super::too_large;
use crate::algebra::Complex;
use crate::error::Fault;
use crate::problem::object::Graph;
use crate::problem::{FigureKind, Named, Variable, Width};

const MAX_VERTICES: usize = 20;
const MAX_EDGES: usize = 60;

/// The lengths of a typical edge that are tried, in points.
const EDGE_LENGTHS: [f64; 5] = [56.0, 48.0, 40.0, 32.0, 24.0];

pub fn draw_graph(graph: &Graph, variables: &[Variable], width: Width) -> Result<Scene, Fault> {
    let vertices = variables.len();
    let edges = graph.edges.iter().map(|edge| edge.to_vec());
    let facets = edges.chain((0..vertices).map(|v| vec![v])).collect();
    draw(
        FigureKind::Graph,
        &Complex { vertices, facets },
        variables,
        width,
    )
}

pub fn draw(
    kind: FigureKind,
    complex: &Complex,
    variables: &[Variable],
    width: Width,
) -> Result<Scene, Fault> {
    let vertices: BTreeSet<usize> = complex.facets.iter().flatten().copied().collect();
    let vertices: Vec<usize> = vertices.into_iter().collect();
    let past_limit = |limit: usize, what: &str, count: usize| {
        Fault::new(format!(
            "the figure `{0}` shows at most {limit} {what}, and this {0} has {count}",
            kind.name()
        ))
        .help("leave the figure out")
    };
    if vertices.is_empty() {
        return Err(Fault::new("this complex has no vertex to draw").help("leave the figure out"));
    }
    if vertices.len() > MAX_VERTICES {
        return Err(past_limit(MAX_VERTICES, "vertices", vertices.len()));
    }
    let skeleton = skeleton(complex, &vertices);
    if skeleton.edges.len() > MAX_EDGES {
        return Err(past_limit(MAX_EDGES, "edges", skeleton.edges.len()));
    }
    let places = skeleton.layout();
    let facts = Facts {
        triangles: !skeleton.triangles.is_empty(),
        solids: complex.facets.iter().any(|facet| facet.len() > 3),
        overlaps: skeleton.overlaps(&places),
        ..Facts::default()
    };
    let name = |&vertex: &usize| Label::new(variables[vertex].tex.clone());
    let names: Vec<Label> = vertices.iter().map(name).collect();
    // A tangled complex needs more room.
    let zoom = if facts.overlaps { 1.4 } else { 1.0 };
    let scenes = EDGE_LENGTHS.into_iter().map(|length| {
        let scaled = places.iter().map(|&at| at * (length * zoom));
        let places: Vec<Point> = scaled.map(|at| point(at.x.round(), at.y.round())).collect();
        Scene {
            shapes: shapes(&skeleton, &places, &names),
            unit: point(1.0, 1.0),
            facts: facts.clone(),
        }
    });
    scenes
        .into_iter()
        .find(|scene| scene.fits(width) && labels_are_apart(scene))
        .ok_or_else(|| too_large(kind, width))
}

fn skeleton(complex: &Complex, vertices: &[usize]) -> Skeleton {
    let (mut edges, mut triangles) = (BTreeSet::new(), BTreeSet::new());
    let facets: BTreeSet<&Vec<usize>> = complex.facets.iter().collect();
    for facet in facets {
        let number = |vertex: &usize| vertices.partition_point(|other| other < vertex);
        let facet: Vec<usize> = facet.iter().map(number).collect();
        for (last, &c) in facet.iter().enumerate() {
            for (middle, &b) in facet[..last].iter().enumerate() {
                edges.insert([b, c]);
                triangles.extend(facet[..middle].iter().map(|&a| [a, b, c]));
            }
        }
    }
    Skeleton::new(
        vertices.len(),
        edges.into_iter().collect(),
        triangles.into_iter().collect(),
    )
}

fn shapes(skeleton: &Skeleton, places: &[Point], names: &[Label]) -> Vec<Shape> {
    let triangles: Vec<_> = skeleton
        .triangles
        .iter()
        .map(|t| t.map(|v| places[v]))
        .collect();
    let edges: Vec<_> = skeleton
        .edges
        .iter()
        .map(|e| e.map(|v| places[v]))
        .collect();
    let mut shapes = Vec::new();
    shapes.extend(
        triangles
            .iter()
            .map(|t| Shape::Polygon(Role::Triangle, t.to_vec())),
    );
    shapes.extend(
        edges
            .iter()
            .map(|edge| Shape::Line(Role::Side, edge.to_vec())),
    );

    let middle = Rect::holding(places.iter().copied()).centre();
    let mut taken: Vec<Rect> = places.iter().map(|&at| Rect::around(at, DOT)).collect();
    for (name, &at) in names.iter().zip(places) {
        let edges_met = |label: &Label, margin: f64| {
            let room = label.bounds().grown(margin);
            edges.iter().filter(|&&edge| room.meets(edge)).count()
        };
        let outward = (at - middle + point(0.0, 0.1)).direction();
        let cost = |label: &Label| {
            let collisions = taken
                .iter()
                .filter(|other| other.overlaps(label.bounds()))
                .count();
            let is_shaded = triangles.iter().any(|&t| label.centre.is_inside(t));
            let count = 100 * collisions + 20 * edges_met(label, 0.5) + 2 * edges_met(label, 3.0);
            (count + 3 * usize::from(is_shaded)) as f64
                - outward.dot((label.centre - at).direction())
        };
        let choices = ways().map(|way| name.clone().beside(at, way));
        if let Some(label) = choices.min_by(|a, b| cost(a).total_cmp(&cost(b))) {
            let role = match edges_met(&label, 0.0) {
                0 => Role::Name,
                _ => Role::Tag,
            };
            taken.push(label.bounds().grown(2.0));
            shapes.push(Shape::Label(role, label));
        }
    }
    shapes.extend(places.iter().map(|&at| Shape::Dot(Role::Vertex, at)));
    shapes
}

/// Sixteen directions.
fn ways() -> impl Iterator<Item = Point> {
    let square = (-2..=2).flat_map(|x: i32| (-2..=2).map(move |y: i32| (x, y)));
    let border = square.filter(|(x, y)| x.abs() == 2 || y.abs() == 2);
    border.map(|(x, y)| point(x.into(), y.into()))
}

fn labels_are_apart(scene: &Scene) -> bool {
    let boxes = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Label(_, label) => Some(label.bounds()),
        Shape::Dot(_, at) => Some(Rect::around(*at, DOT * 0.9)),
        _ => None,
    });
    let boxes: Vec<Rect> = boxes.collect();
    let mut each = boxes.iter().enumerate();
    each.all(|(index, one)| boxes[..index].iter().all(|other| !other.overlaps(*one)))
}
