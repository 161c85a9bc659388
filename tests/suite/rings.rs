//! The working for polynomial ideals, complexes and resolutions.

use itertools::Itertools;

use crate::common::Folder;
use crate::wording::assert_reads_well;

/// A solution on one line.
fn solve(folder: &str, arguments: &str) -> String {
    let run = Folder::copy_of(folder).run(&format!("solve {arguments}"));
    run.output().split_whitespace().join(" ")
}

#[track_caller]
fn assert_says(solution: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(solution.contains(phrase), "no {phrase:?} in {solution}");
    }
}

#[test]
fn the_rarer_turns_have_no_slips() {
    let folder = Folder::copy_of("tests/problems");
    assert_reads_well(&folder.run("solve rings.yaml").output());
    assert_reads_well(&folder.run("solve rings.yaml --show answer").output());
    let html = folder.run("solve rings.yaml --to html").output();
    assert!(!html.contains(r#"class="tex""#), "math that gave no MathML");
}

#[test]
fn every_pair_is_divided_or_skipped_for_a_reason() {
    let phrases = [
        "$S(g_1,g_2) = xg_1 - g_2 = -xy + z$",
        "$S(g_1,g_3) = yg_1 - xg_3 = -y^2 + xz$",
        "$S(g_3,g_4) = yg_3 - xg_4 = x^2z - yz = zg_1$",
        "settles $(g_2,g_3)$ through $g_1$",
        "$(g_1,g_4)$ and $(g_2,g_4)$ have coprime leading monomials",
        "To reduce it, drop $g_2$",
    ];
    assert_says(&solve("examples", "affine-curve.yaml"), &phrases);
    let cubic = solve("examples", "twisted-cubic.yaml");
    assert!(cubic.contains("already reduced") && !cubic.contains("chain criterion"));
}

#[test]
fn later_terms_are_divided_in_the_open() {
    let solution = solve("tests/problems", "rings.yaml --problem later-terms");
    assert_says(
        &solution,
        &["modulo 5", "g_1 - g_2 &= x^2 - z^2", r"\to R \to M \to 0"],
    );
}

#[test]
fn a_long_run_is_summarised() {
    let solution = solve("tests/problems", "rings.yaml --problem long-run");
    assert_says(
        &solution,
        &["too long to write out", "made homogeneous", "$h(1) = 70$"],
    );
}

#[test]
fn a_complex_is_counted_and_built_up() {
    let phrases = [
        r"\langle x_1x_4, x_1x_5, x_2x_5, x_3x_4 \rangle",
        "f-vector is therefore $(1, 5, 6, 1)$",
        r"5 + 6(d-1) + \binom{d-1}{2}",
        "h-vector $(1, 2, -1, -1)$",
        "| 4 | $x_4$ | $x_1x_2x_3$, $x_2x_4$ | $x_1x_4$, $x_3x_4$ | $(1, 4, 4, 1)$ |",
    ];
    assert_says(
        &solve("examples", "complex.yaml --method annihilator"),
        &phrases,
    );
    let weighted = solve("tests/problems", "rings.yaml --problem weighted-complex");
    assert!(weighted.contains("does not determine") && !weighted.contains("ordered sum"));
}

#[test]
fn the_betti_table_is_laid_out_as_in_macaulay2() {
    let table = |ideal: &str, format: &str| {
        let call = format!("table --vars x,y --ideal '{ideal}' --kind betti --to {format}");
        Folder::with(&[]).run(&call).output()
    };
    let koszul = "Row,0,1,2\ntotal,1,2,1\n0,1,0,0\n1,0,1,0\n2,0,1,0\n3,0,0,1\n";
    assert_eq!(table("x^2, y^3", "csv"), koszul);
    assert_eq!(
        table("x^1000", "csv"),
        "Row,0,1\ntotal,1,1\n0,1,0\n999,0,1\n"
    );
    assert_eq!(table("0", "csv"), "Row,0\ntotal,1\n0,1\n");
    assert_eq!(table("1", "csv"), "Row,0\ntotal,0\n");
    let markdown = table("x^2, y^3", "markdown").split_whitespace().join(" ");
    assert_says(&markdown, &["| total: | 1 | 2 | 1 |", "| 3: | . | . | 1 |"]);
}

#[test]
fn mapping_cones_show_their_summands_and_what_cancels() {
    let call = "--vars a..g --ideal 'ab, bc, cd, de, ef, fg, ga' --method resolution";
    let phrases = [
        "$cd$ in $G_1$; $bcd, acdg$ in $G_2$; $abcdg$ in $G_3$",
        "| $aefg$ | $ae$, $ag$, $ef$ | zero: a tree |",
    ];
    assert_says(&solve("examples", call), &phrases);
}
