//! `hilbertex embed`, and the example notes.

use std::fs;

use crate::common::{Folder, Run};

const PROBLEM: &str = "variables: [x, y]\nideal: [x^2, y^3]\n";

fn comment(keys: &str) -> String {
    format!("<!-- hilbertex\nfile: a.yaml\n{keys}\n-->\n")
}

fn fence(keys: &str) -> String {
    format!("```hilbertex\nfile: a.yaml\n{keys}\n```\n")
}

fn folder(name: &str, notes: &str) -> Folder {
    Folder::with(&[
        ("course/a.yaml", PROBLEM),
        (&format!("course/{name}"), notes),
    ])
}

#[test]
fn a_fence_becomes_what_the_command_prints() {
    let folder = folder(
        "n.md",
        &format!(
            "Before\n\n{}\nAfter\n",
            fence("table: rows\ncaption: Rows & all")
        ),
    );
    let table = folder
        .run("table course/a.yaml --kind rows --caption 'Rows & all' --to markdown")
        .output();
    assert_eq!(
        folder.run("embed course/n.md").output(),
        format!("Before\n\n{table}\nAfter\n")
    );
}

#[test]
fn headings_go_below_and_notation_is_explained_once() {
    let folder = folder(
        "n.md",
        &format!(
            "## Examples\n{}",
            fence("title: Powers\nmethod: syzygy").repeat(2)
        ),
    );
    let notes = folder.run("embed course/n.md").output();
    assert_eq!(notes.matches("\n### Powers\n").count(), 2, "{notes}");
    assert_eq!(notes.matches("\n#### By ").count(), 2);
    assert_eq!(notes.matches("$F(a,d) = \\binom").count(), 1);
}

#[test]
fn a_problem_from_a_sheet_stands_alone_and_overrides_hold_for_one_block() {
    let folder = folder(
        "n.md",
        &["problem: b", "problem: b\ndegrees: 77", "problem: b"]
            .map(fence)
            .concat(),
    );
    folder.write("course/a.yaml", "title: Sheet\nvariables: [x]\nmethods: []\nproblems: [{ideal: [x]}, {id: b, ideal: [x^5]}]");
    let notes = folder.run("embed course/n.md").output();
    assert!(
        !notes.contains("Sheet") && !notes.contains("Problem 2"),
        "{notes}"
    );
    assert_eq!(notes.matches(" 77 |").count(), 1);
}

#[test]
fn a_second_run_does_not_touch_the_file() {
    let folder = folder("n.md", &comment(""));
    let modified = || {
        folder
            .names()
            .iter()
            .map(|name| folder.path(name).metadata().unwrap().modified().unwrap())
            .collect::<Vec<_>>()
    };
    folder.run("embed course/n.md --in-place").output();
    let before = modified();
    folder.run("embed course/n.md --in-place").output();
    assert_eq!(modified(), before);
    assert_eq!(
        folder.names(),
        ["course/a.yaml", "course/n-1-staircase.svg", "course/n.md"]
    );
}

#[test]
fn check_names_each_stale_block_and_changes_nothing() {
    let folder = folder(
        "n.md",
        &format!(
            "{}\n{}",
            comment("table: function"),
            comment("ideal: [x]\ntable: function")
        ),
    );
    let run = folder.run("embed course/n.md --check");
    assert!(run.stderr.contains("course/n.md:1:"));
    run.ends(1, "course/n.md:6:");
    folder.run("embed course/n.md --in-place").output();
    folder.run("embed course/n.md --check").output();

    let notes = folder.read("course/n.md");
    folder.write("course/a.yaml", PROBLEM.replace("y^3", "y^4"));
    let run = folder.run("embed course/n.md --check");
    assert_eq!(run.stderr.lines().count(), 1);
    run.ends(1, "course/n.md:1:");
    assert_eq!(folder.read("course/n.md"), notes);
}

#[test]
fn in_place_leaves_fences_and_says_so() {
    let folder = folder("n.md", &fence(""));
    folder
        .run("embed course/n.md --in-place")
        .ends(0, "course/n.md:1");
    folder
        .run("embed course/n.md -o course/n.md")
        .ends(2, "--in-place");
    assert_eq!(folder.read("course/n.md"), fence(""));
}

#[test]
fn one_bad_block_leaves_its_file_untouched() {
    let notes = format!("{}\n{}", comment(""), comment("table: rws"));
    let folder = folder("n.md", &notes);
    folder
        .run("embed course/n.md --in-place")
        .ends(2, "course/n.md:8");
    assert_eq!(folder.read("course/n.md"), notes);
    assert_eq!(folder.names(), ["course/a.yaml", "course/n.md"]);
}

#[test]
fn a_fault_in_a_named_file_shows_both_places() {
    let folder = folder("n.md", &format!("\n\n{}", fence("")));
    folder.write("course/a.yaml", "variables: [x]\nideal: [w]\n");
    let run = folder.run("embed course/n.md");
    assert!(run.stderr.contains("a.yaml:2"));
    run.ends(2, "n.md:3");
}

#[test]
fn pictures_go_beside_the_output_and_do_not_collide() {
    let keys = ["", "label: 1", "label: fig:a", "label: fig-A"];
    let blocks = keys
        .iter()
        .zip(1..)
        .map(|(label, power)| fence(&format!("figure: staircase\nideal: [x^{power}]\n{label}")));
    let folder = folder("n.md", &blocks.collect::<String>());
    folder.run("embed course/n.md -o out.md").output();
    let pictures: Vec<String> = folder
        .names()
        .into_iter()
        .filter(|name| name.ends_with(".svg"))
        .collect();
    assert_eq!(pictures.len(), 4);
    assert!(
        pictures
            .iter()
            .all(|name| folder.read("out.md").contains(&format!("]({name})")))
    );
    assert_eq!(
        folder
            .run("embed course/n.md")
            .output()
            .matches("<svg")
            .count(),
        4
    );
}

#[test]
fn a_picture_is_checked_and_guarded_like_text() {
    let (folder, picture) = (
        folder("n.md", &comment("figure: staircase")),
        "course/n-1-staircase.svg",
    );
    folder.run("embed course/n.md --in-place").output();
    let drawn = folder.read(picture);
    fs::remove_file(folder.path(picture)).unwrap();
    folder.run("embed course/n.md --check").ends(1, picture);

    folder.write(picture, drawn.replace("#000", "#f00"));
    folder
        .run("embed course/n.md --in-place")
        .ends(2, "edited by hand");
    folder.run("embed course/n.md --in-place --force").output();
    assert_eq!(folder.read(picture), drawn);
}

#[test]
fn missing_packages_are_named() {
    let body = "\\begin{document}\n% hilbertex\n% file: a.yaml\n% figure: staircase\n% ---\n\\end{document}\n";
    let folder = folder("n.tex", &format!("\\documentclass{{amsart}}\n{body}"));
    folder
        .run("embed course/n.tex --in-place")
        .ends(0, "\\usepackage{tikz}");
    folder.write(
        "course/n.tex",
        format!("\\documentclass{{amsart}}\\usepackage{{tikz}}\n{body}"),
    );
    assert_eq!(folder.run("embed course/n.tex --in-place").stderr, "");
}

#[test]
fn an_empty_caption_asks_for_none() {
    let folder = folder(
        "n.tex",
        "% hilbertex\n% file: a.yaml\n% table: rows\n% caption: ''\n% ---\n",
    );
    let notes = folder.run("embed course/n.tex").output();
    assert!(
        notes.contains("\\toprule") && !notes.contains("\\caption"),
        "{notes}"
    );
}

#[test]
#[ignore = "needs TeX"]
fn a_solution_fits_the_columns_of_its_document() {
    for class in [
        "{article}",
        "[twocolumn]{article}",
        "[12pt,twocolumn]{article}",
    ] {
        let folder = Folder::with(&[]);
        let notes = format!(
            "\\documentclass{class}\n\\usepackage{{amsmath,amssymb,booktabs,array,tikz}}\n\\begin{{document}}\n\
             % hilbertex\n% variables: [x, y, z]\n% ideal: [x^2*z^2, x*z^3, x*y^4*z, x^2*y^3*z]\n% ---\n\\end{{document}}\n"
        );
        folder.pipe("embed - -o n.tex", &notes).output();
        let log = Run::of(
            folder.command("pdflatex", "-interaction=nonstopmode n.tex"),
            "",
        )
        .output();
        assert!(!log.contains("Overfull"), "{class}: {log}");
    }
}

#[test]
fn standard_input_shows_its_markup_by_its_blocks() {
    let folder = Folder::with(&[("a.yaml", PROBLEM)]);
    assert!(
        folder
            .pipe(
                "embed -",
                "% hilbertex\n% file: a.yaml\n% table: rows\n% ---\n"
            )
            .output()
            .contains("\\toprule")
    );
    assert!(
        folder
            .pipe("embed -", &fence("table: rows"))
            .output()
            .contains("--: |")
    );
    folder.pipe("embed - --in-place", "").ends(2, "only a file");
    folder.pipe("embed - -o n.pdf", "").ends(2, "pandoc");
}

#[test]
fn the_example_notes_are_fresh() {
    let run = Folder::copy_of("examples/notes")
        .run("embed markdown/answers.md latex/lecture.tex --check");
    let renewal = "cargo run -- embed --in-place examples/notes/markdown/answers.md examples/notes/latex/lecture.tex";
    assert_eq!(
        (run.status, run.stderr.as_str()),
        (0, ""),
        "renew them with `{renewal}`"
    );
}

#[test]
#[ignore = "needs pandoc, rsvg-convert and TeX"]
fn pandoc_builds_the_example_notes() {
    let folder = Folder::copy_of("examples/notes");
    folder
        .run("embed markdown/lecture.md -o markdown/full.md")
        .output();
    for arguments in [
        "full.md -o full.pdf",
        "answers.md -o answers.pdf",
        "full.md --mathml -o full.html",
    ] {
        let mut pandoc = folder.command("pandoc", &format!("--fail-if-warnings {arguments}"));
        pandoc.current_dir(folder.path("markdown"));
        Run::of(pandoc, "").output();
    }
    let page = folder.read("markdown/full.html");
    assert!(
        page.contains("<table")
            && page.contains("<img")
            && !page.contains("<pre")
            && !page.contains('$')
    );
}

#[test]
#[ignore = "needs TeX"]
fn pdflatex_builds_the_example_notes() {
    let folder = Folder::copy_of("examples/notes");
    let latexmk = folder.command(
        "latexmk",
        "-norc -pdf -no-shell-escape -interaction=nonstopmode latex/lecture.tex",
    );
    Run::of(latexmk, "").output();
    let log = folder.read("lecture.log");
    assert!(
        !log.contains("Overfull") && !log.contains("Warning"),
        "{log}"
    );
}
