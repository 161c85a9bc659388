//! Where pages end.

use itertools::Itertools;

use crate::common::Folder;
use crate::documents::compile;

const PACKAGES: &str = r"\usepackage{amsmath,amssymb,amsthm,booktabs,array,longtable}";

fn latex(problem: &str, options: &str) -> String {
    let folder = Folder::with(&[("p.yaml", problem)]);
    folder
        .run(&format!("solve p.yaml --to latex {options}"))
        .output()
}

#[test]
fn no_page_break_leaves_a_line_of_a_display_alone() {
    let mut lengths = Vec::new();
    for power in [12, 30] {
        let problem = format!("variables: x, y\nideal: x^{power}, y^{power}\nfind: [series]");
        for display in latex(&problem, "--fragment")
            .split(r"\begin{align*}")
            .skip(1)
        {
            let lines = display
                .split(r"\end{align*}")
                .next()
                .unwrap()
                .trim()
                .lines();
            let breaks = lines
                .clone()
                .positions(|line| line.ends_with(r"\\"))
                .collect_vec();
            let count = lines.count();
            let allowed = if count > 4 { 1..count - 2 } else { 0..0 };
            assert_eq!(breaks, allowed.collect_vec(), "{display}");
            lengths.push(count);
        }
    }
    assert!(lengths.iter().any(|&count| count <= 4) && lengths.iter().any(|&count| count > 4));
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn the_result_stays_on_one_page_wherever_it_falls() {
    let problem =
        "variables: x, y, z\nideal: xz, yz, x^2y\nstyle: short\nfind: [function, series, betti]";
    let working = latex(problem, "--show working --width 229pt --fragment");
    for (class, environment) in [
        ("{article}", "proof"),
        ("{amsart}", "proof"),
        ("[twocolumn]{article}", "proof"),
        ("[answers]{exam}", "solution"),
    ] {
        let steps = 0..36;
        let copies = steps.clone().map(|step| {
            let space = 15 * step;
            // A column is read as a page of its own if the one before it is full.
            let skip = if class.contains("twocolumn") { r"\null\newpage" } else { "" };
            format!("{skip}\\vspace*{{{space}pt}}Start\n\n\\begin{{{environment}}}\n{working}\\end{{{environment}}}\\clearpage")
        });
        let body = copies.collect_vec().join("\n");
        let text = compile(
            class,
            &format!(
                "\\documentclass{class}{PACKAGES}\\begin{{document}}\n{body}\\end{{document}}"
            ),
        );
        let results = text
            .split('\u{c}')
            .filter_map(|page| Some(page.split_once("Result.")?.1));
        let whole = results.filter(|rest| rest.contains("total"));
        assert_eq!(whole.count(), steps.len(), "{class}: {text}");
        assert!(
            text.matches('\u{c}').count() > steps.len(),
            "{class}: no page ends in a solution"
        );
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn a_result_suits_a_frame_and_a_tall_one_breaks() {
    let small = latex(
        "variables: x, y\nideal: x^2, xy",
        "--show answer --fragment --width 275pt",
    );
    let small = small
        .lines()
        .filter(|line| !line.contains("section*"))
        .join("\n");
    let frame = format!(
        "\\documentclass{{beamer}}{PACKAGES}\\begin{{document}}\\begin{{frame}}\n{small}\n\\end{{frame}}\\end{{document}}"
    );
    assert!(compile("frame", &frame).contains("Krull"));
    let tall = latex(
        "variables: x, y\nideal: x^14, y^14\nfind: [basis, series]",
        "--show answer",
    );
    assert!(tall.contains(r"\interlinepenalty"));
    let text = compile("tall", &tall.replace("vmargin=2.5cm", "textheight=3cm"));
    assert!(text.matches('\u{c}').count() > 2 && text.contains("basis"));
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn a_short_solution_of_a_small_problem_fits_one_page() {
    let folder = Folder::copy_of("tests/problems");
    for id in [
        "four-generators",
        "twisted-cubic",
        "skew-lines",
        "weighted",
        "by-syzygies",
        "by-lattice",
        "by-annihilators",
        "in-closed-form",
        "by-partition",
        "by-pivots",
        "by-basis",
        "by-resolution",
    ] {
        let source = folder.run(&format!(
            "solve course.yaml --problem {id} --short --to latex"
        ));
        assert_eq!(
            compile(id, &source.output()).matches('\u{c}').count(),
            1,
            "{id}"
        );
    }
}
