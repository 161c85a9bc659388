//! The documents go through the programs that read them.

use itertools::Itertools;
use proptest::strategy::{Strategy, ValueTree};

use crate::common::{Folder, Run};
use crate::random::{problems, runner};
use crate::wording::formulas;

pub const TABLE_KINDS: [&str; 14] = [
    "function",
    "pascal",
    "rows",
    "exact-sequence",
    "lattice",
    "lattice-sum",
    "syzygies",
    "syzygy-sum",
    "partition",
    "basis",
    "betti",
    "initial-betti",
    "summary",
    "comparison",
];

/// Compiles with no error and no box past the margin, and gives the text of the pages.
#[track_caller]
pub fn compile(name: &str, source: &str) -> String {
    let folder = Folder::with(&[("document.tex", source)]);
    let run = Run::of(
        folder.command(
            "pdflatex",
            "-no-shell-escape -interaction=nonstopmode document.tex",
        ),
        "",
    );
    let faults = run.stdout.lines().filter(|line| {
        line.starts_with('!') || line.starts_with("Overfull") || line.contains("Float too large")
    });
    assert_eq!(
        (faults.take(5).join("\n").as_str(), run.status),
        ("", 0),
        "{name}"
    );
    Run::of(folder.command("pdftotext", "document.pdf -"), "").output()
}

/// A document around fragments, with only the packages that their first lines name.
fn around(class: &str, fragments: &[String]) -> String {
    let needs = fragments.iter().map(|fragment| {
        fragment
            .lines()
            .next()
            .unwrap()
            .strip_prefix("% Needs: ")
            .unwrap()
    });
    let preamble = needs
        .filter(|needs| needs.starts_with('\\'))
        .unique()
        .join("\n");
    let page = |fragment: &String| match class {
        "{beamer}" => format!("\\begin{{frame}}\n{fragment}\\end{{frame}}"),
        _ => format!("{fragment}\\clearpage"),
    };
    format!(
        "\\documentclass{class}\n{preamble}\n\\begin{{document}}\n{}\n\\end{{document}}\n",
        fragments.iter().map(page).join("\n")
    )
}

/// The awkward problems, the layout cases and a sheet of random problems.
pub fn hard_problems() -> Folder {
    let (folder, layout) = (
        Folder::copy_of("tests/problems"),
        Folder::copy_of("tests/cases/layout"),
    );
    for name in layout.names().iter().filter(|name| name.ends_with(".yaml")) {
        folder.write(name, layout.read(name));
    }
    let mut runner = runner(1);
    let random = (0..25).map(|_| problems().new_tree(&mut runner).unwrap().current());
    folder.write(
        "random.yaml",
        random
            .map(|problem| problem.yaml(&problem.methods()))
            .join("---\n"),
    );
    folder
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn the_committed_latex_compiles() {
    let output = Folder::copy_of("output");
    for name in output.names().iter().filter(|name| name.ends_with(".tex")) {
        let source = output.read(name);
        compile(
            name,
            &if name.starts_with("tables/") {
                around("{article}", &[source])
            } else {
                source
            },
        );
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn hard_solutions_stay_inside_the_margins() {
    let folder = hard_problems();
    for name in folder.names() {
        compile(
            &name,
            &folder.run(&format!("solve {name} --to latex")).output(),
        );
        compile(
            &name,
            &folder
                .run(&format!("solve {name} --to latex --show answer"))
                .output(),
        );
        compile(
            &name,
            &around(
                "{article}",
                &[folder
                    .run(&format!("solve {name} --to latex --fragment"))
                    .output()],
            ),
        );
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn a_title_is_printed_as_typed() {
    let text = compile(
        "text",
        &Folder::copy_of("tests/problems")
            .run("solve text.yaml --to latex")
            .output(),
    );
    let text = text.split_whitespace().join(" ");
    for typed in [
        r#"R&D: 100% of #1 a_b {c} ~ ^ \ <b> | *d* [e] -- "f" Zoë"#,
        "Dvořák",
        "<script>alert(2)</script>",
        r"\end{verbatim} $ % &",
    ] {
        assert!(text.contains(typed), "{typed} is not in {text}");
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn every_table_fits_article_amsart_beamer_and_a_column() {
    let folder = Folder::copy_of("examples");
    folder.write(
        "wide.yaml",
        "variables: a..f\nideal: a^2b, b^2c, c^2d, d^2e, e^2f, f^2a\ndegrees: 6",
    );
    for kind in TABLE_KINDS {
        let table = |call: &str| folder.run(&format!("table {call} --kind {kind}")).output();
        let large = |options: &str| {
            [
                "wide.yaml",
                "four-generators.yaml --degrees 40",
                "homework.yaml --transpose",
            ]
            .map(|call| table(&format!("{call} {options}")))
        };
        compile(kind, &around("{article}", &[table("four-generators.yaml")]));
        compile(kind, &around("[12pt]{article}", &large("")));
        compile(kind, &around("{amsart}", &large("")));
        compile(
            kind,
            &around("[twocolumn]{article}", &large("--width 229pt")),
        );
        compile(
            kind,
            &around(
                "{beamer}",
                &[table("three-generators.yaml --degrees 5 --caption ''")],
            ),
        );
    }
}

fn all_markdown() -> String {
    let (hard, output) = (hard_problems(), Folder::copy_of("output"));
    let solutions = hard
        .names()
        .into_iter()
        .map(|name| hard.run(&format!("solve {name}")).output());
    let tables = TABLE_KINDS.map(|kind| {
        hard.run(&format!(
            "table six-generators.yaml --degrees 5 --kind {kind} --to markdown"
        ))
        .output()
    });
    let committed = output
        .names()
        .into_iter()
        .filter(|name| name.ends_with(".md"))
        .map(|name| output.read(&name));
    solutions.chain(tables).chain(committed).join("\n")
}

#[test]
#[ignore = "needs pandoc and pdflatex"]
fn pandoc_reads_the_markdown_without_a_warning() {
    let folder = Folder::with(&[("all.md", &all_markdown())]);
    let html = Run::of(
        folder.command("pandoc", "all.md --mathml --fail-if-warnings"),
        "",
    )
    .output();
    assert!(html.contains("<table") && !html.contains("<script"));
    folder.write(
        "one.md",
        Folder::copy_of("examples")
            .run("solve four-generators.yaml")
            .output(),
    );
    Run::of(
        folder.command("pandoc", "one.md -o one.pdf --fail-if-warnings"),
        "",
    )
    .output();
}

#[test]
#[ignore = "needs node, and KaTeX where Debian's libjs-katex puts it or at $KATEX"]
fn katex_reads_every_formula_in_its_strict_mode() {
    let formulas: Vec<String> = formulas(&all_markdown()).into_iter().unique().collect();
    let script = "const katex = require(process.env.KATEX || '/usr/share/javascript/katex/katex.js');
        const formulas = require('./formulas.json');
        for (const tex of formulas) katex.renderToString(tex, {displayMode: tex.includes('\\n'), strict: 'error'});
        console.log(formulas.length);";
    let folder = Folder::with(&[
        ("check.js", script),
        ("formulas.json", &serde_json::to_string(&formulas).unwrap()),
    ]);
    assert_eq!(
        Run::of(folder.command("node", "check.js"), "")
            .output()
            .trim(),
        formulas.len().to_string()
    );
}

#[test]
#[ignore = "needs chromium"]
fn a_page_fits_a_phone() {
    let folder = hard_problems();
    // The page allows no script, so one around it takes the measures.
    let frame = "<iframe src='page.html' style='width: 360px; border: 0' onload=\"const page = this.contentDocument;
        const box = (tag) => page.querySelector(tag).getBoundingClientRect();
        document.title = [page.documentElement.scrollWidth <= 360, box('.display mfrac').height > box('.display mn').height * 2, box('svg').width > 50]\"></iframe>";
    folder.write("frame.html", frame);
    for name in ["awkward", "text", "sheet"] {
        folder
            .run(&format!("solve {name}.yaml -o page.html"))
            .output();
        let dom = shown(&folder);
        assert!(
            dom.contains("<title>true,true,true</title>"),
            "{name}: {dom}"
        );
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_fragment_fits_a_phone_without_a_style_sheet() {
    let sum = (1..20).map(|e| format!("t^{{{e}}}")).join("+");
    let problem = format!(
        "statement: |\n  Take $\\frac{{{sum}}}{{1-t}}$.\n\n      {sum}\nvariables: x, y, z\nideal: x^9y^3, y^4z^7, x^2z^9, xyz^4\ndegrees: 20\nfigures: [lattice, staircase]"
    );
    let frame = "<iframe src='page.html' style='width: 360px; border: 0'
        onload='document.title = this.contentDocument.documentElement.scrollWidth <= 360'></iframe>";
    let folder = Folder::with(&[("frame.html", frame)]);
    let fragment = folder
        .pipe("solve - --fragment --to html", &problem)
        .output();
    folder.write(
        "page.html",
        format!("<!DOCTYPE html><meta charset='utf-8'>{fragment}"),
    );
    assert!(shown(&folder).contains("<title>true</title>"));
}

/// What chromium makes of `frame.html`.
fn shown(folder: &Folder) -> String {
    let is_root = Run::of(folder.command("id", "-u"), "").output().trim() == "0";
    let options = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update \
        --disable-sync --allow-file-access-from-files --user-data-dir=profile --dump-dom frame.html";
    let mut chromium = folder.command("chromium", options);
    chromium.args(is_root.then_some("--no-sandbox"));
    Run::of(chromium, "").output()
}
