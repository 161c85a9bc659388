//! The working of the syzygy and annihilator methods. Each expected step was worked by hand.

use crate::common::Folder;
use crate::wording::assert_reads_well;

fn solve(ideal: &str, more: &str) -> String {
    let problem = format!("variables: x, y, z\nideal: {ideal}\n{more}");
    let markdown = Folder::with(&[]).pipe("solve -", &problem).output();
    assert_reads_well(&markdown);
    markdown.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_has(solution: &str, parts: &[&str]) {
    for part in parts {
        assert!(solution.contains(part), "no {part} in {solution}");
    }
}

#[test]
fn short_syzygies_with_polynomial_rings_are_counted() {
    let solution = solve("xz, yz, x^2y", "method: syzygy\nstyle: short");
    assert_has(
        &solution,
        &[
            r"| $yz$ | $\langle x \rangle$ | $k[y,z]$ | 2 |",
            r"\binom{d+2}{2} - \binom{d}{2} - (d-1) - (d-2) = 4",
        ],
    );
    assert!(!solution.contains("F(3,"));
}

#[test]
fn a_short_solution_splits_only_the_quotients_that_need_it() {
    let solution = solve("x^2, xy^3, y^2z, xz^2", "method: syzygy\nstyle: short");
    assert_has(
        &solution,
        &[
            r"| $k[y,z]/\langle y^2 \rangle$ | 3 | $(1-t^2)/(1-t)^2$ |",
            r"N = R/\langle x^2, xy \rangle",
            r"= \frac{1 + t - t^2}{(1-t)^2}",
        ],
    );
    let solution = solve("x^3, x^2y^2, y^3, xyz", "method: annihilator\nstyle: short");
    assert_has(
        &solution,
        &[
            "with basis $1$, $x$, $y$ | 2 | $1 + 2t$ |",
            r"\frac{t^3(1 + 2t)}{1-t}",
        ],
    );
}

#[test]
fn a_ring_of_the_table_is_not_found_again() {
    let solution = solve("x^2, xy, z^3", "method: annihilator");
    assert_has(
        &solution,
        &[
            r"(0:z) \cong M_2(-2)",
            r"\mathrm{HS}(M_2,t) = \frac{1}{(1-t)^2} -",
        ],
    );
    assert!(!solution.contains("$Q"));
    let short = solve("x^2, xy, z^3", "method: annihilator\nstyle: short");
    assert_has(&short, &[r"\mathrm{HS}(M_2,t) = \frac{1}{(1-t)^2} -"]);
    assert!(!short.contains("$Q"));
}

#[test]
fn a_quotient_of_the_syzygy_section_is_not_split_again() {
    let solution = solve("x^2, xy^3, y^2z, xz^2", "methods: [syzygy, annihilator]");
    assert_has(
        &solution,
        &[
            "N_1 = Q[z]",
            r"\mathrm{HF}(Q,d) = \mathrm{HF}(N_1,d) - \mathrm{HF}(N_1,d-1)",
        ],
    );
    assert_eq!(solution.matches("| Ring |").count(), 1);
}

#[test]
fn a_quotient_by_one_monomial_has_its_formula_at_any_depth() {
    // The colon ideal <x^2, y^2> of the last generator leads to <x^2>, which no generator has.
    let solution = solve("x^3, xy^2, xz", "method: annihilator");
    assert_has(
        &solution,
        &[r"\mathrm{HF}(k[x,y]/\langle x^2 \rangle,d) = F(2,d) - F(2,d-2)"],
    );
}

#[test]
fn one_generator_has_one_table_of_terms() {
    let solution = solve("xy", "methods: [lattice, syzygy]");
    assert_eq!(solution.matches("F(3,d) - F(3,d-2)").count(), 1);
}

#[test]
fn the_theory_is_explained_once_in_a_file() {
    let problem = "{variables: [x, y], ideal: [x^2, xy], methods: [syzygy, annihilator]}";
    let sheet = format!("problems: [{problem}, {problem}]");
    let solution = Folder::with(&[]).pipe("solve -", &sheet).output();
    assert_eq!(solution.matches("Count each").count(), 1);
    assert_eq!(solution.matches("xrightarrow").count(), 1);
}
