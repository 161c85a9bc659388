use proptest::prelude::*;

use super::geometry::Rect;
use super::lattice::Lattice;
use super::*;
use crate::algebra::{Complex, Exponent, Monomial};
use crate::problem::Variable;

const PAGE: Width = Width(345.0);

fn ring(count: usize) -> Problem {
    let variable = |index| Variable {
        name: format!("x{index}"),
        tex: format!("x_{{{index}}}"),
    };
    Problem {
        variables: (1..=count).map(variable).collect(),
        ..Problem::default()
    }
}

fn ideal<const N: usize>(generators: &[[Exponent; N]]) -> Ideal {
    Ideal::new(
        generators
            .iter()
            .map(|p| Monomial::from_exponents(p))
            .collect(),
    )
}

fn staircase<const N: usize>(generators: &[[Exponent; N]]) -> Result<Scene, Fault> {
    draw(FigureKind::Staircase, &ring(N), &ideal(generators), PAGE)
}

fn complex(facets: &[&[usize]]) -> Result<Scene, Fault> {
    let vertices = facets.concat().into_iter().max().map_or(0, |last| last + 1);
    let facets = facets.iter().map(|facet| facet.to_vec()).collect();
    let problem = Problem {
        given: Given::Complex(Complex { vertices, facets }),
        ..ring(vertices)
    };
    draw(FigureKind::Complex, &problem, &Ideal::default(), PAGE)
}

fn count(scene: &Scene, wanted: Role) -> usize {
    let role = |shape: &Shape| match *shape {
        Shape::Polygon(role, _) | Shape::Line(role, _) => role,
        Shape::Dot(role, _) | Shape::Label(role, _) => role,
    };
    scene
        .shapes
        .iter()
        .filter(|shape| role(shape) == wanted)
        .count()
}

/// The figure fits, no label touches another, and no line runs through a label on a clear ground.
fn assert_legible(scene: &Scene, width: Width) {
    assert!(scene.bounds().size().x <= width.0);
    let mut earlier: Vec<Rect> = Vec::new();
    for shape in &scene.shapes {
        let Shape::Label(role, label) = shape else {
            continue;
        };
        let bounds = label.bounds();
        assert!(
            !earlier.iter().any(|other| other.overlaps(bounds)),
            "{}",
            label.tex
        );
        earlier.push(bounds);
        for other in &scene.shapes {
            if let (Role::Name, Shape::Line(_, points)) = (role, other) {
                let is_struck = points
                    .windows(2)
                    .any(|pair| bounds.meets([pair[0], pair[1]]));
                assert!(!is_struck, "{}", label.tex);
            }
        }
    }
}

#[test]
fn open_dots_are_a_basis_of_the_quotient() {
    let scene = staircase(&[[4, 0], [2, 1], [0, 3]]).unwrap();
    let dots = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Dot(Role::Basis, at) => Some((at.x / scene.unit.x, at.y / scene.unit.y)),
        _ => None,
    });
    let basis = [
        (0, 0),
        (1, 0),
        (2, 0),
        (3, 0),
        (0, 1),
        (1, 1),
        (0, 2),
        (1, 2),
    ];
    assert_eq!(
        dots.collect::<Vec<_>>(),
        basis.map(|(a, b)| (f64::from(a), f64::from(b)))
    );
    assert!(scene.facts.dots && !scene.facts.infinite);
}

#[test]
fn a_box_of_cubes_shows_three_of_its_sides() {
    let scene = staircase(&[[2, 0, 0], [0, 3, 0], [0, 0, 5]]).unwrap();
    let faces = [Role::FaceX, Role::FaceY, Role::FaceZ, Role::Cut].map(|role| count(&scene, role));
    assert_eq!(faces, [15, 10, 6, 0]);
}

#[test]
fn an_endless_stack_is_cut_once_for_each_endless_column() {
    let scene = staircase(&[[2, 0, 0], [0, 3, 0]]).unwrap();
    assert_eq!((count(&scene, Role::Cut), scene.facts.infinite), (6, true));
}

#[test]
fn the_zero_and_unit_ideals_have_figures() {
    assert!(staircase::<2>(&[]).unwrap().facts.infinite);
    assert!(staircase::<3>(&[]).unwrap().facts.infinite);
    assert_eq!(count(&staircase(&[[0, 0]]).unwrap(), Role::Basis), 0);
    assert_eq!(count(&staircase(&[[0, 0, 0]]).unwrap(), Role::FaceZ), 0);
    let lattice = draw(FigureKind::Lattice, &ring(2), &Ideal::default(), PAGE);
    assert_eq!(lattice.unwrap().facts.elements, 1);
}

#[test]
fn huge_exponents_are_drawn_out_of_scale() {
    let huge = Exponent::MAX;
    assert!(
        staircase(&[[huge, 1], [2, 3], [0, huge]])
            .unwrap()
            .facts
            .not_to_scale
    );
    assert!(
        staircase(&[[huge, 1, 0], [2, 3, huge]])
            .unwrap()
            .facts
            .not_to_scale
    );
    assert!(
        !staircase(&[[900, 0], [500, 400], [0, 800]])
            .unwrap()
            .facts
            .not_to_scale
    );
}

#[test]
fn coprime_generators_give_a_boolean_lattice() {
    let lattice = Lattice::of(&ideal(&[
        [1, 0, 0, 0],
        [0, 2, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 3],
    ]));
    let lattice = lattice.unwrap();
    assert_eq!((lattice.elements.len(), lattice.covers.len()), (16, 32));
}

#[test]
fn the_lattice_joins_equal_lcms_and_leaves_out_implied_edges() {
    // 1; xz, yz, x^2y; xyz; x^2yz.
    let lattice = Lattice::of(&ideal(&[[1, 0, 1], [0, 1, 1], [2, 1, 0]])).unwrap();
    assert_eq!((lattice.elements.len(), lattice.covers.len()), (6, 7));
}

#[test]
fn an_edge_that_skips_a_rank_is_straight_where_there_is_room() {
    let ideal = ideal(&[[1, 0, 1], [0, 1, 1], [2, 1, 0]]);
    let shapes = draw(FigureKind::Lattice, &ring(3), &ideal, PAGE)
        .unwrap()
        .shapes;
    let is_straight = |shape: &&Shape| matches!(shape, Shape::Line(_, points) if points.len() == 2);
    assert_eq!(shapes.iter().filter(is_straight).count(), 7);
}

#[test]
fn complexes_that_lie_in_the_plane_are_drawn_without_overlaps() {
    let planar: [&[&[usize]]; 5] = [
        &[&[0, 1, 2], &[1, 3], &[2, 3], &[4]],
        &[&[0, 1, 2], &[0, 1, 3], &[0, 2, 3]],
        &[&[0, 1], &[0, 2], &[0, 3], &[1, 2], &[1, 3], &[2, 3]],
        &[
            &[0, 1, 3],
            &[1, 3, 4],
            &[1, 2, 4],
            &[2, 4, 5],
            &[0, 2, 5],
            &[0, 3, 5],
        ],
        &[&[0]],
    ];
    for facets in planar {
        let scene = complex(facets).unwrap();
        let triangles = facets.iter().filter(|facet| facet.len() == 3).count();
        assert!(!scene.facts.overlaps, "{facets:?}");
        assert_eq!(count(&scene, Role::Triangle), triangles);
        assert_legible(&scene, PAGE);
    }
}

#[test]
fn a_tetrahedron_admits_its_overlaps() {
    let facts = complex(&[&[0, 1, 2, 3]]).unwrap().facts;
    assert!(facts.solids && facts.overlaps);
}

#[test]
fn figures_without_meaning_or_room_are_refused() {
    let cause = |scene: Result<Scene, Fault>| scene.unwrap_err().cause;
    assert!(cause(staircase(&[[1, 1, 1, 1]])).contains("two or three variables"));
    let of_ideal = draw(FigureKind::Complex, &ring(2), &Ideal::default(), PAGE);
    assert!(cause(of_ideal).contains("needs a simplicial complex"));
    let variables = Ideal::new((0..40).map(|v| Monomial::power(v, 1)).collect());
    let boolean = draw(FigureKind::Lattice, &ring(40), &variables, PAGE);
    assert!(cause(boolean).contains("more than 64 elements"));
    assert!(cause(complex(&[&Vec::from_iter(0..12)])).contains("at most 60 edges"));
    let narrow = draw(
        FigureKind::Staircase,
        &ring(2),
        &ideal(&[[1, 1]]),
        Width(20.0),
    );
    assert!(cause(narrow).contains("does not fit"));
}

#[test]
fn labels_set_scripts_symbols_and_accents() {
    let label = scene::Label::new(r"\hat{\alpha}_{12}^3\mathit{foo}".into());
    let texts: Vec<&str> = label.runs.iter().map(|run| run.text.as_str()).collect();
    assert_eq!(texts, ["α", "ˆ", "12", "3", "foo"]);
    let [base, _, below, above, _] = &label.runs[..] else {
        unreachable!()
    };
    assert!(base.italic && below.at.y < base.at.y && base.at.y < above.at.y);
}

proptest! {
    #![proptest_config(crate::seeded::config(100, 4))]

    #[test]
    fn small_ideals_have_legible_figures(
        flat in prop::collection::vec([0..30u32, 0..30u32], 0..8),
        solid in prop::collection::vec([0..7u32, 0..7u32, 0..7u32], 0..5),
        width in 260.0..470.0,
    ) {
        for kind in [FigureKind::Staircase, FigureKind::Lattice] {
            for (problem, ideal) in [(ring(2), ideal(&flat)), (ring(3), ideal(&solid))] {
                assert_legible(&draw(kind, &problem, &ideal, Width(width)).unwrap(), Width(width));
            }
        }
    }
}
