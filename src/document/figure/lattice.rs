//! The Hasse diagram of the lcm lattice.
//!
//! Labels stand in rows. An edge is straight where that keeps it clear of them. Otherwise it slants
//! only in the bands between rows, and passes a row through a slot of its own.

use super::geometry::{Point, point};
use super::layers::Layers;
use super::scene::{Facts, Label, Role, Scene, Shape};
use super::{MAX_HEIGHT, too_large};
use crate::algebra::{Ideal, Monomial};
use crate::document::notation;
use crate::error::Fault;
use crate::problem::{FigureKind, Variable, Width};

const MAX_ELEMENTS: usize = 64;

/// The most rows over which the elements of one rank are spread.
const MAX_ROWS_A_RANK: usize = 3;

/// The height of a row of labels, with the room that edges keep from them.
const ROW: f64 = 16.0;

/// What a straight edge keeps from the labels that it passes.
const CLEARANCE: f64 = 5.0;

/// The elements by rising degree, and the pairs in which the second covers the first.
pub(super) struct Lattice {
    pub elements: Vec<Monomial>,
    pub covers: Vec<(usize, usize)>,
}

impl Lattice {
    pub fn of(ideal: &Ideal) -> Option<Self> {
        let mut elements = vec![Monomial::one()];
        for generator in ideal.generators() {
            for index in 0..elements.len() {
                let lcm = elements[index].lcm(generator);
                if !elements.contains(&lcm) {
                    elements.push(lcm);
                }
            }
            if elements.len() > MAX_ELEMENTS {
                return None;
            }
        }
        let mut by_degree: Vec<usize> = (0..elements.len()).collect();
        by_degree.sort_by_key(|&index| elements[index].total_degree());
        let below = |a: usize, b: usize| a != b && elements[a].divides(&elements[b]);
        let all = 0..elements.len();
        let covers = by_degree
            .iter()
            .flat_map(|&high| all.clone().map(move |low| (low, high)))
            .filter(|&(low, high)| below(low, high))
            .filter(|&(low, high)| !all.clone().any(|c| below(low, c) && below(c, high)))
            .collect();
        Some(Self { elements, covers })
    }

    /// The length of the longest chain from 1 to each element.
    fn ranks(&self) -> Vec<usize> {
        let mut ranks = vec![0; self.elements.len()];
        for &(low, high) in &self.covers {
            ranks[high] = ranks[high].max(ranks[low] + 1);
        }
        ranks
    }
}

pub fn draw(ideal: &Ideal, variables: &[Variable], width: Width) -> Result<Scene, Fault> {
    let lattice = Lattice::of(ideal).ok_or_else(|| {
        Fault::new(format!(
            "the lcm lattice has more than {MAX_ELEMENTS} elements, too many to draw"
        ))
        .help("the table `lattice` counts the lcms by layer and degree")
    })?;
    let label = |element| Label::new(notation::monomial(element, variables));
    let labels: Vec<Label> = lattice.elements.iter().map(label).collect();
    let widths: Vec<f64> = labels.iter().map(|label| label.size.x).collect();
    let ranks = lattice.ranks();
    let room = width.0 - 5.0;

    let mut rows_of_rank = vec![1; ranks.iter().max().map_or(0, |top| top + 1)];
    loop {
        let rows = rows(&ranks, &rows_of_rank);
        let mut layers = Layers::new(&rows, &widths, &lattice.covers);
        let Some(crowded) = layers.row_wider_than(room) else {
            layers.untangle();
            let mut scene = scene(&layers, labels, room);
            scene.facts.staggered = rows != ranks;
            return Some(scene)
                .filter(|scene| scene.fits(width))
                .ok_or_else(|| too_large(FigureKind::Lattice, width));
        };
        match rows
            .iter()
            .position(|&row| row == crowded)
            .map(|at| ranks[at])
        {
            Some(rank) if rows_of_rank[rank] < MAX_ROWS_A_RANK => rows_of_rank[rank] += 1,
            _ => return Err(too_large(FigureKind::Lattice, width)),
        }
    }
}

/// Deals the elements of each rank in turn to the rows that the rank has.
fn rows(ranks: &[usize], rows_of_rank: &[usize]) -> Vec<usize> {
    let mut dealt = vec![0; rows_of_rank.len()];
    let row = |&rank: &usize| {
        dealt[rank] += 1;
        rows_of_rank[..rank].iter().sum::<usize>() + (dealt[rank] - 1) % rows_of_rank[rank]
    };
    ranks.iter().map(row).collect()
}

fn scene(layers: &Layers, labels: Vec<Label>, room: f64) -> Scene {
    let across = layers.positions(room);
    let breadth = across.iter().fold(0.0, |most, x| x.abs().max(most)) * 2.0;
    let tallest = (MAX_HEIGHT - 2.0 * ROW) / (layers.row_count().max(2) - 1) as f64;
    // Wide diagrams need steeper bands, or their edges cannot be told apart.
    let pitch = (breadth / 4.0)
        .clamp(40.0, 64.0)
        .min(tallest)
        .max(ROW + 10.0)
        .floor();
    let centre = |node: usize| point(across[node], layers.row_of(node) as f64 * pitch);
    let half = point(0.0, ROW / 2.0);

    let placed = labels.into_iter().enumerate();
    let labels: Vec<Label> = placed.map(|(node, label)| label.at(centre(node))).collect();

    let mut shapes = Vec::new();
    for path in layers.paths() {
        let ends = path
            .iter()
            .flat_map(|&node| [centre(node) - half, centre(node) + half]);
        let mut points: Vec<Point> = ends.skip(1).take(2 * path.len() - 2).collect();
        let straight = [points[0], points[points.len() - 1]];
        let blocks = |(node, label): (usize, &Label)| {
            !path.contains(&node) && label.bounds().grown(CLEARANCE).meets(straight)
        };
        if !labels.iter().enumerate().any(blocks) {
            points = straight.into();
        }
        shapes.push(Shape::Line(Role::Cover, points));
    }
    let elements = labels.len();
    shapes.extend(
        labels
            .into_iter()
            .map(|label| Shape::Label(Role::Name, label)),
    );
    Scene {
        shapes,
        unit: point(1.0, 1.0),
        facts: Facts {
            elements,
            ..Facts::default()
        },
    }
}
