//! Where pages end.

use itertools::Itertools;

use crate::common::Folder;
use crate::documents::compile;

const PACKAGES: &str = r"\usepackage{amsmath,amssymb,amsthm,booktabs,array,longtable}";

/// What a block in course notes becomes, in lines as wide as a column.
fn embedded(block: &str) -> String {
    let block = block.lines().map(|line| format!("% {line}\n")).join("");
    let notes = format!(
        "\\documentclass{{article}}{PACKAGES}\n\\begin{{document}}\n% hilbertex\n{block}% ---\n% /hilbertex\n\\end{{document}}\n"
    );
    let folder = Folder::with(&[("notes.tex", &notes)]);
    folder
        .run("embed notes.tex --width 229pt --in-place")
        .output();
    let notes = folder.read("notes.tex");
    let body = notes.split("% ---\n").nth(1).unwrap();
    body.split("% /hilbertex").next().unwrap().into()
}

#[test]
fn no_page_break_leaves_a_line_of_a_display_alone() {
    let mut lengths = Vec::new();
    for power in [9, 40] {
        let generators = (0..=power).map(|e| format!("x^{}y^{}", 2 * e, (power - e) * (power - e)));
        let problem = format!(
            "variables: x, y\nideal: {}\nmethod: pivot",
            generators.format(", ")
        );
        for display in embedded(&problem).split(r"\begin{align*}").skip(1) {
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
    let working = embedded(&format!("{problem}\nshow: working"));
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
        let mut body = copies.collect_vec().join("\n");
        // The frame of a solution overflows by itself where it splits.
        if environment == "solution" {
            body.insert_str(0, "\\vfuzz=30pt\n");
        }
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
    let small = embedded("variables: x, y\nideal: x^2, xy\nshow: answer");
    let frame = format!(
        "\\documentclass{{beamer}}{PACKAGES}\\begin{{document}}\\begin{{frame}}\n{small}\n\\end{{frame}}\\end{{document}}"
    );
    assert!(compile("frame", &frame).contains("Krull"));
    let call = "solve --vars x,y --ideal x^14,y^14 --find basis,series --show answer --to latex";
    let tall = Folder::with(&[]).run(call).output();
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
