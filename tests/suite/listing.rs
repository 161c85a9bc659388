//! The lattice, the basis, the partition, the closed form and the pivots show an ideal's own steps.

use hilbertex::{Sheet, Show};

use crate::wording::assert_reads_well;

const STYLES: [&str; 2] = ["full", "short"];

/// On one line, with single spaces.
fn solved(problem: &str, methods: &str, style: &str) -> String {
    let text = format!("variables: x, y, z\n{problem}\nmethods: [{methods}]\nstyle: {style}");
    let sheet = Sheet::read("problem.yaml", text).unwrap();
    let markdown = sheet.solve().unwrap().markdown(Show::Solution).unwrap();
    assert_reads_well(&markdown);
    markdown.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_shows(problem: &str, methods: &str, steps: &[&str]) {
    for style in STYLES {
        let solution = solved(problem, methods, style);
        for step in steps {
            assert!(solution.contains(step), "no {step:?} in {solution}");
        }
        assert!(!solution.contains("| none"), "{solution}");
    }
}

#[test]
fn a_basis_and_a_partition_reach_all_degrees() {
    let steps = [
        r"k[y,z] \oplus x \cdot k[z]",
        r"\frac{1}{(1-t)^2} + \frac{t}{1-t}",
    ];
    assert_shows("ideal: x^2, xy", "basis", &steps);
    let steps = [r"F_2 = xy \cdot k[y,z]", r"- \frac{t^2}{(1-t)^2}"];
    assert_shows("ideal: x^2, xy", "partition", &steps);
}

#[test]
fn a_finite_basis_is_listed_to_its_end_whatever_the_degrees() {
    assert_shows(
        "ideal: x^3, xy, y^10, z\ndegrees: 0..2",
        "basis",
        &["$y^9$"],
    );
}

#[test]
fn lists_with_too_many_parts_show_their_lcms_or_say_that_they_do_not() {
    for method in ["basis", "partition"] {
        let lcm = r"\mathrm{lcm}(x^{100},y^{100}) = x^{100}y^{100}";
        assert_shows("ideal: x^100, y^100", method, &[lcm]);
        assert_shows("ideal: (x^70, y^70)^6", method, &["not shown"]);
    }
}

#[test]
fn each_lcm_stands_with_its_set() {
    assert_shows(
        "ideal: x^2, xy",
        "lattice",
        &[r"\mathrm{lcm}(x^2,xy) = x^2y"],
    );
    assert_shows("ideal: x^5, y^3, z^9, xyz", "lattice", &["p_{12} = x^5y^3"]);
}

#[test]
fn the_pieces_of_a_closed_form_are_polynomials() {
    // Outside <xy> lie d + 1 monomials without x, and d with x but without y.
    assert_shows("ideal: xy", "closed-form", &["| $2d + 1$ |"]);
    assert!(!solved("ideal: xy", "closed-form", "full").contains("matrix"));
}

#[test]
fn pivots_speak_of_each_ideal_alone() {
    assert!(solved("ideal: x^2, xy", "pivot", "full").contains("each of $I_1$ and $I_2$"));
    let row = r"| $x$ | $\langle x \rangle$ | $\langle x, y \rangle$ | $K = (1-t) + t(1-t)^2";
    assert!(solved("ideal: x^2, xy", "pivot", "short").contains(row));
}

#[test]
fn the_sets_of_a_partition_do_not_share_their_letter() {
    let solution = solved("ideal: x^2, xy", "lattice, partition", "full");
    assert!(solution.contains("F_2") && solution.contains(r"\Phi(3,d)"));
    assert!(!solution.contains("$F(") && !solution.contains(" F("));
}

#[test]
fn every_kind_of_ideal_reads_well_and_the_short_style_has_no_count_symbol() {
    let problems = [
        "ideal: 0",
        "ideal: 1",
        "ideal: x^100",
        "ideal: x, y, z",
        "ideal: (x,y,z)^3",
        "ideal: x^2 - y, xz\naffine: true",
        "ideal: x^2, y^2, z^2\naffine: true\nfind: [function]",
        "ideal: x^2, xy\nfind: [basis, function]",
        "ideal: x^2, xy\ndegrees: 25..27",
    ];
    let all = ["lattice", "basis", "partition", "closed-form", "pivot"];
    for problem in problems {
        for methods in all.into_iter().chain([all.join(", ").as_str()]) {
            assert!(solved(problem, methods, "full").contains("**Result.**"));
            assert!(!solved(problem, methods, "short").contains("F(3,"));
        }
    }
}
