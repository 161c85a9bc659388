//! Solutions read well and travel well, whatever the problem.

use hilbertex::{Sheet, Show};
use proptest::prelude::*;
use pulldown_cmark::{Event, Options, Parser};

use crate::common::Folder;
use crate::random::{problems, runner};

const SLIPS: [&str; 16] = [
    " 1 generators",
    " 1 pairs",
    " 1 sets",
    " 1 terms",
    " 1 variables",
    "+ -",
    "- -",
    "(-0)",
    "-0)",
    "^1 ",
    "^1$",
    "^0",
    "$$$",
    " ,",
    "..",
    "{{",
];

pub fn formulas(markdown: &str) -> Vec<String> {
    let events = Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES);
    let formula = |event| match event {
        Event::InlineMath(tex) | Event::DisplayMath(tex) => Some(tex.to_string()),
        _ => None,
    };
    events.filter_map(formula).collect()
}

#[track_caller]
pub fn assert_reads_well(markdown: &str) {
    assert!(markdown.is_ascii());
    for slip in SLIPS {
        assert!(
            !markdown.contains(slip),
            "{slip:?} in {:?}",
            markdown.lines().find(|line| line.contains(slip))
        );
    }
    assert!(!markdown.contains("\\$"), "a formula was read as text");
    for tex in formulas(markdown) {
        let tex = tex.replace("\\\\\n", "\n");
        let has_escape = tex
            .split('\\')
            .skip(1)
            .any(|rest| !rest.starts_with(|c: char| c.is_ascii_alphabetic()));
        let has_tag = tex.split('<').skip(1).any(|rest| !rest.starts_with(' '));
        assert!(
            !has_escape && !has_tag && !tex.contains(['|', '*']) && !tex.contains("operatorname"),
            "{tex}"
        );
    }
    for table in markdown
        .split("\n\n")
        .filter(|block| block.starts_with('|'))
    {
        assert!(table.lines().count() > 2, "an empty table: {table}");
    }
}

#[test]
fn random_solutions_have_no_slips() {
    let outcome = runner(120).run(&(problems(), any::<u8>()), |(problem, choice)| {
        let methods = problem
            .methods()
            .into_iter()
            .enumerate()
            .filter(|(position, _)| choice >> position & 1 == 1);
        let methods: Vec<&str> = methods.map(|entry| entry.1).collect();
        let sheet = Sheet::read("random.yaml", problem.yaml(&methods)).unwrap();
        let solutions = sheet.solve().unwrap();
        assert_reads_well(&solutions.markdown(Show::Solution).unwrap());
        assert_reads_well(&solutions.markdown(Show::Answer).unwrap());
        assert!(
            !solutions
                .markdown(Show::Statement)
                .unwrap()
                .contains("Answer")
        );
        assert!(
            !solutions
                .html(Show::Solution)
                .unwrap()
                .contains(r#"class="tex""#),
            "math that gave no MathML"
        );
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn awkward_solutions_have_no_slips() {
    assert_reads_well(
        &Folder::copy_of("tests/problems")
            .run("solve awkward.yaml")
            .output(),
    );
}

fn solve(yaml: &str) -> String {
    let markdown = Folder::with(&[]).pipe("solve -", yaml).output();
    markdown.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn cancelling_is_mentioned_only_when_something_cancels() {
    assert!(solve("variables: x, y, z\nideal: xz, yz, x^2y").contains("bold entries cancel"));
    assert!(!solve("variables: x, y, z\nideal: x^2, y^3").contains("bold"));
}

#[test]
fn no_fact_is_read_off_the_tex_of_a_symbol() {
    let table = Folder::with(&[]).run(
        r"table --vars '\boldsymbol{x},y' --ideal '\boldsymbol{x}^2, y^3' --kind lattice --to csv",
    );
    let table = table.output();
    assert_eq!(table.matches(",no").count(), 3, "{table}");
    let named = |module| {
        solve(&format!(
            "variables: x\nideal: x^2\nnotation: {{module: '{module}'}}"
        ))
    };
    assert!(named("A_{1/2}").contains("{A_{1/2}} = R/I"));
    assert!(named("R/I").contains("function of $R/I$, where"));
}

#[test]
fn redundant_generators_are_dropped_with_their_reasons() {
    let solution = solve("variables: x, y\nideal: x^2, x^3y, y, x^2");
    assert!(
        solution.contains("$x^3y$ is a multiple of $x^2$")
            && solution.contains("$x^2$ is repeated"),
        "{solution}"
    );
}

#[test]
fn no_symbol_is_also_a_variable() {
    // With the variables in no generator, they may occur only where the ring or the order is listed.
    let solution = solve(
        "variables: x, y, t, d, k, R, F, m, p, u\nideal: x^2y, xy^2\nmethods: [lattice, syzygy, pivot, closed-form]",
    );
    for clash in [
        "(1-t)", ",d)", "k[", "R/", "$R =", "F(", "m_{ij}", "p_", "$u$",
    ] {
        assert!(
            !solution.replace(r"\Bbbk[", "").contains(clash),
            "{clash} in {solution}"
        );
    }
}

#[test]
fn a_default_method_that_is_too_large_is_left_out_and_a_named_one_is_refused() {
    let problem = "variables: x, y, z\nideal: (x, y, z)^5";
    let solution = solve(problem);
    assert!(solution.contains("lattice method is left out") && solution.contains("## By syzygies"));
    Folder::with(&[])
        .pipe("solve - --method lattice", problem)
        .ends(2, "`syzygy`, which fits");
}

#[test]
fn a_sheet_explains_its_notation_once_and_its_handout_gives_nothing_away() {
    let examples = Folder::copy_of("examples");
    let show = |what: &str| {
        examples
            .run(&format!("solve homework.yaml --show {what}"))
            .output()
    };
    let (solution, key, handout) = (show("solution"), show("answer"), show("statement"));
    assert_eq!(solution.matches("variables there are").count(), 1);
    assert!(key.contains("5n") && !key.contains("###"));
    assert!(
        handout.contains("## Problem 3") && !handout.contains('|') && !handout.contains("xy^2"),
        "{handout}"
    );
}

#[test]
fn a_problem_is_stated_as_typed_and_simplified_in_its_solution() {
    for (ring, typed, stated, simplified) in [
        ("k[x,y,z]", "[3*x^2, 0, -y*z]", "3x^2, 0, -yz", "x^2, yz"),
        (
            "GF(3)[x,y]",
            "(x+y)^3 - y^3, 3xy",
            "(x + y)^3 - y^3, 3xy",
            "x^3",
        ),
        ("QQ[x,y]", "ideal((x*y)**10)", "(xy)^{10}", "x^{10}y^{10}"),
        (
            "QQ[x,y]",
            "1/2*x*(x-y) + y^2/3",
            r"\frac{1}{2}x(x - y) + y^2/3",
            r"\frac{1}{2}x^2 - \frac{1}{2}xy + \frac{1}{3}y^2",
        ),
        (
            "QQ[x,y]",
            r"\frac{x+y}{2} - x*2",
            r"\frac{x + y}{2} - x \cdot 2",
            r"-\frac{3}{2}x + \frac{1}{2}y",
        ),
    ] {
        let solution = solve(&format!("ring: {ring}\nideal: {typed}"));
        let (problem, working) = solution.split_once("**Solution.**").unwrap();
        assert!(
            problem.contains(&format!(r"\langle {stated} \rangle")),
            "{problem}"
        );
        assert!(
            working.contains(&format!(r"I = \langle {simplified} \rangle")),
            "{working}"
        );
    }
    for plain in ["y*x^2, x^3 - y^3", "[[2, 1]]", "[(2, 1)]", "<x2y, y3>"] {
        assert!(!solve(&format!("variables: x, y\nideal: {plain}")).contains("First simplify"));
    }
}

#[test]
fn a_recurrence_starts_in_degree_zero_whatever_the_range() {
    let solution = solve("variables: x, y\nideal: x^3, y^3\nmethod: annihilator\ndegrees: 3..5");
    assert!(solution.contains("| **1** | **2** | **3** | **2** | **1** | **0** |"));
}

#[test]
fn like_terms_are_collected() {
    let solution = solve("variables: x, y, z\nideal: (x, y, z)^3\nmethods: [syzygy, annihilator]");
    assert!(solution.contains("- 3F(2,d-3) - 6F(1,d-3)"), "{solution}");
    assert!(solution.contains(r"(0:z) \cong k(-2)^6"), "{solution}");
}

#[test]
fn a_problem_that_asks_for_the_answer_alone_has_a_handout_without_it() {
    let problem = "variables: x, y\nideal: xy\nmethods: []\npoints: 7";
    let handout = Folder::with(&[])
        .pipe("solve - --show statement", problem)
        .output();
    assert!(handout.contains("**Problem (7 points).**") && !handout.contains("Answer"));
}
