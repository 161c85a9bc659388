//! Blocks inside the classes and environments of other people's LaTeX.

use itertools::Itertools;

use crate::common::{Folder, Run, root};

const PACKAGES: &str = r"\usepackage{amsmath,array,booktabs,longtable,tikz}";
const TITLE: &str = r"\title{T}\author{A}\maketitle";
/// In degree 12 there are 91 monomials, and 15 of them are multiples of the generator.
const PROBLEM: &str = "ring: k[x,y,z]\nideal: x^7*y\ndegrees: 12\n";
const EXAMPLES: [&str; 2] = ["exam", "paper"];

fn block(yaml: &str) -> String {
    let lines = yaml.lines().map(|line| format!("% {line}\n"));
    format!("\n% hilbertex\n{}% ---\n", lines.format(""))
}

fn table(keys: &str) -> String {
    block(&format!("{PROBLEM}table: function\n{keys}"))
}

fn long_table() -> String {
    block("ring: k[x,y,z]\nideal: x^7*y\ndegrees: 70\ntable: function\ntranspose: true")
}

fn solution() -> String {
    block("ring: k[x,y,z]\nideal: x^2*y, x*z^3, y^2*z^2\nmethods: [lattice, syzygy]")
}

fn document(class: &str, body: &str) -> Folder {
    let text = format!(
        "\\documentclass{class}\n{PACKAGES}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    );
    Folder::with(&[("host.tex", &text)])
}

/// Fills the blocks, and gives the warnings.
#[track_caller]
fn embed(folder: &Folder) -> String {
    let run = folder.run("embed host.tex --in-place");
    assert_eq!(run.status, 0, "{}", run.stderr);
    folder.run("embed host.tex --check").output();
    run.stderr
}

/// The words on the pages. Nothing may fail, be lost or undefined, or pass a margin.
#[track_caller]
fn printed(folder: &Folder, name: &str) -> String {
    let arguments = format!("-no-shell-escape -interaction=nonstopmode {name}.tex");
    let run = || Run::of(folder.command("pdflatex", &arguments), "").stdout;
    let mut log = run();
    if log.contains("undefined") {
        log = run();
    }
    let is_fault = |line: &&str| {
        // The footer of elsarticle is too wide by itself, by less than 3pt.
        let excess = line.strip_prefix("Overfull").and_then(|rest| {
            rest.split_once('(')?
                .1
                .split_once("pt")?
                .0
                .parse::<f64>()
                .ok()
        });
        let signs = ["undefined on", "Float too large", "not allowed inside"];
        line.starts_with('!')
            || excess.is_some_and(|excess| excess > 3.0)
            || signs.iter().any(|sign| line.contains(sign))
    };
    let source = folder.read(&format!("{name}.tex"));
    let faults = log.lines().filter(is_fault).join("\n");
    assert_eq!(faults, "", "{}", source.lines().next().unwrap());
    let text = Run::of(folder.command("pdftotext", &format!("{name}.pdf -")), "").output();
    text.split_whitespace().join(" ")
}

#[test]
#[ignore = "needs TeX with the publishers' classes"]
fn tables_and_solutions_fit_the_usual_classes() {
    for class in [
        "[5p]{elsarticle}",
        "[3p,twocolumn,12pt]{elsarticle}",
        "[aps,prl,reprint]{revtex4-2}",
        "[format=sigconf,nonacm]{acmart}",
        "[12pt]{IEEEtran}",
        "{llncs}",
        "{amsart}",
        "[12pt]{article}\\usepackage[a5paper,margin=3cm]{geometry}",
    ] {
        let body = [TITLE, " Text.", &table(""), &long_table(), &solution()].concat();
        let folder = document(class, &body);
        embed(&folder);
        let text = printed(&folder, "host");
        // In degree 70 the value is 2556 - 2016.
        assert!(text.contains(" 76 ") && text.contains(" 540 "), "{class}");
    }
}

const PLACES: [(&str, &str); 9] = [
    (
        r"\begin{questions}\question Q\begin{parts}\part P\begin{solution}",
        r"\end{solution}\end{parts}\end{questions}",
    ),
    (r"\begin{multicols}{3}", r"\end{multicols}"),
    (
        r"\noindent\begin{minipage}[t]{.4\textwidth}",
        r"\end{minipage}",
    ),
    (r"\noindent\parbox{6cm}{", "}"),
    (r"\begin{tcolorbox}", r"\end{tcolorbox}"),
    (r"\begin{own}", r"\end{own}"),
    (r"\begin{table}[h]", r"\end{table}"),
    (r"\begin{table}[h]\caption{Mine}", r"\end{table}"),
    (r"\begin{table}[h]", r"\caption{Mine}\end{table}"),
];
const EXAM: &str = r"[answers]{exam}\usepackage{multicol,tcolorbox}\newenvironment{own}{\begin{tcolorbox}}{\end{tcolorbox}}";

#[test]
#[ignore = "needs TeX"]
fn a_table_keeps_its_number_where_it_cannot_float() {
    let place = |(n, (begin, end)): (usize, &(&str, &str))| {
        let table = table(&format!("label: t{n}"));
        format!("{begin}{table}{end}\n\nSee{n}=\\ref{{t{n}}}.\\clearpage\n")
    };
    let figure = block("ring: k[x,y]\nideal: x^2, y^3\nfigure: staircase\nlabel: f");
    let body = PLACES.iter().enumerate().map(place).join("")
        + &format!(r"\begin{{multicols}}{{2}}{figure}\end{{multicols}} Seen=\ref{{f}}.");
    let folder = document(EXAM, &body);
    assert!(!embed(&folder).contains("left out"));
    let text = printed(&folder, "host");
    for n in 0..PLACES.len() {
        assert!(text.contains(&format!("See{n}={}.", n + 1)), "{text}");
    }
    assert_eq!(text.matches("Table ").count(), PLACES.len(), "{text}");
    assert_eq!(text.matches(" 76 ").count(), PLACES.len(), "{text}");
    assert!(text.contains("Figure 1:") && text.contains("Seen=1."));
}

#[test]
#[ignore = "needs TeX"]
fn a_pasted_table_floats_only_where_it_may() {
    let table = Folder::with(&[])
        .pipe("table - --kind function --width 120pt", PROBLEM)
        .output();
    let places = PLACES[..7].iter();
    let mut body = places.map(|(begin, end)| format!("{begin}\n{table}{end}\\clearpage\n"));
    let text = printed(&document(EXAM, &(body.join("") + &table)), "host");
    assert_eq!(text.matches(" 76 ").count(), 8, "{text}");
    assert!(text.contains("Table 8:"));
}

#[test]
#[ignore = "needs TeX"]
fn many_tables_and_long_inner_lists_compile() {
    let sheet = "ring: k[x,y,z]\nproblems:\n".to_owned() + &"  - ideal: x^7*y\n".repeat(120);
    let pasted = Folder::with(&[])
        .pipe("table - --kind rows", &sheet)
        .output();
    let items = (1..=30).map(|n| format!("  {n}. item{n}\n")).join("");
    let list = block(&format!("{PROBLEM}show: statement\nstatement: |\n{items}"));
    let blocks = table("").repeat(70);
    let body = format!(r"{pasted}{blocks}\begin{{enumerate}}\item A{list}\end{{enumerate}}");
    let folder = document("{article}", &body);
    embed(&folder);
    let text = printed(&folder, "host");
    assert!(text.contains("Table 190:") && text.contains("30. item30"));
}

fn frame(options: &str, content: &str) -> String {
    format!("\\begin{{frame}}{options}{{A}}{content}\\end{{frame}}\n")
}

#[test]
fn a_solution_that_is_too_tall_for_its_frame_gets_a_warning() {
    let warnings = |options, content: &str| embed(&document("{beamer}", &frame(options, content)));
    let tall = warnings("", &solution());
    assert!(tall.contains("`allowframebreaks`") && tall.contains("`style: short`"));
    assert_eq!(warnings("[t,allowframebreaks]", &solution()), "");
    assert_eq!(
        warnings("", &block(&format!("{PROBLEM}style: short\nfind: [12]"))),
        ""
    );
}

#[test]
#[ignore = "needs TeX"]
fn frames_break_and_columns_fit() {
    let columns = format!(
        r"\begin{{columns}}\column{{.3\textwidth}}A\column{{.65\textwidth}}{}\end{{columns}}",
        block("ring: k[x,y,z]\nideal: x^7*y\ndegrees: 9\ntable: function")
    );
    let breaking = |content: String| frame("[allowframebreaks]", &content);
    let cases = block("ring: k[x,y,z]\nideal: x^5, y^7, z^9\nshow: answer");
    let body =
        breaking(solution()) + &breaking(cases) + &breaking(long_table()) + &frame("", &columns);
    for class in ["{beamer}", "[aspectratio=169,12pt]{beamer}"] {
        let folder = document(class, &body);
        assert_eq!(embed(&folder), "");
        let text = printed(&folder, "host");
        assert!(text.contains("Conclusion") && text.contains(" 540 "));
    }
}

#[test]
fn a_label_without_a_caption_gets_a_warning() {
    let folder = document("{article}", &table("caption: ''\nlabel: lost"));
    assert!(embed(&folder).contains("the label `lost` is left out"));
}

#[test]
fn defaults_add_up_yield_to_files_and_write_nothing() {
    let notes = "```hilbertex\ndefaults:\n  ring: k[a,b,c]\n  notation: {function: G}\n  macros: {PP: \\mathbb{P}}\n```\n\n\
                 <!-- hilbertex\ndefaults: {notation: {ring: T}, style: short}\n-->\n\n\
                 ```hilbertex\nideal: a^2\nstatement: In $\\PP^2$.\n```\n\nSECOND\n\n\
                 ```hilbertex\nfile: own.yaml\n```\n";
    let own = "variables: u, v\nideal: u^2\nnotation: {function: F}\n";
    let folder = Folder::with(&[("notes.md", notes), ("own.yaml", own)]);
    let alone = |keys: &str| {
        folder.write(
            "alone.md",
            format!("```hilbertex\nstyle: short\n{keys}\n```\n"),
        );
        folder.run("embed alone.md").output()
    };
    let first = alone(
        "ring: k[a,b,c]\nideal: a^2\nstatement: In $\\mathbb{P}^2$.\nnotation: {function: G, ring: T}",
    );
    let second = alone("variables: u, v\nideal: u^2\nnotation: {function: F, ring: T}");
    assert_eq!(
        folder.run("embed notes.md").output().trim_start(),
        format!(
            "<!-- hilbertex\ndefaults: {{notation: {{ring: T}}, style: short}}\n-->\n\n{first}\nSECOND\n\n{second}"
        )
    );
}

#[test]
fn a_default_width_is_that_of_the_later_blocks() {
    let filled = |body: String| {
        let folder = document("{article}", &body);
        embed(&folder);
        folder.read("host.tex")
    };
    let narrow = filled(block("defaults: {width: 4cm}") + &table(""));
    assert_eq!(narrow.matches("/hilbertex").count(), 1);
    assert_ne!(
        narrow.matches(r"\\").count(),
        filled(table("")).matches(r"\\").count()
    );
}

#[test]
fn a_fault_in_defaults_is_shown_at_its_line() {
    for (defaults, words) in [
        ("defaults:\n  style: tiny", "host.tex:7:"),
        ("defaults:\n  ideal: w^2\n  ring: k[x]", "host.tex:7:"),
        (
            "defaults: {style: short}\nideal: x",
            "cannot have `ideal` too",
        ),
        ("defaults: short", "host.tex:6:"),
    ] {
        let folder = document("{article}", &block(defaults));
        folder.run("embed host.tex --check").ends(2, words);
    }
}

#[test]
fn the_exam_and_the_paper_are_fresh() {
    let run = Folder::copy_of("examples/notes").run("embed latex/exam.tex latex/paper.tex --check");
    let renewal = "cargo run -- embed --in-place examples/notes/latex/{exam,paper}.tex";
    assert_eq!(
        (run.status, &*run.stderr),
        (0, ""),
        "renew them with `{renewal}`"
    );
}

#[test]
#[ignore = "needs TeX with the publishers' classes"]
fn the_exam_and_the_paper_compile() {
    for name in EXAMPLES {
        let text = printed(&Folder::copy_of("examples/notes/latex"), name);
        assert!(text.contains("Table 1"), "{name}");
    }
}

/// Every row takes a run of TeX, so without `ALL_CLASSES` only the last of each class is measured.
#[test]
#[ignore = "needs TeX with the publishers' classes"]
fn the_table_of_classes_is_what_tex_measures() {
    let read = |name| std::fs::read_to_string(root().join(name)).unwrap();
    let (table, body) = (
        read("src/notes/classes.txt"),
        read("tests/suite/measure.tex"),
    );
    let rows = table.lines().rev().filter(|line| !line.starts_with('#'));
    let rows = rows.map(|line| line.split_whitespace().collect_vec());
    let wants_all = std::env::var_os("ALL_CLASSES").is_some();
    for row in rows.dedup_by(|a, b| a[0] == b[0] && !wants_all) {
        let (class, options) = (row[0], row[1].trim_matches('-'));
        // These start their columns with the title.
        let has_title = ["acmart", "revtex", "IEEE"]
            .iter()
            .any(|name| class.starts_with(name));
        let body = body.replace("TITLE", if has_title { TITLE } else { "" });
        let folder = Folder::with(&[(
            "m.tex",
            &format!("\\documentclass[{options}]{{{class}}}\n{body}"),
        )]);
        let log = Run::of(
            folder.command("pdflatex", "-draftmode -interaction=nonstopmode m.tex"),
            "",
        )
        .stdout;
        let measured = log
            .lines()
            .find_map(|line| line.strip_prefix("MEASURED "))
            .expect(class);
        // The sample is left out, since some classes choose their fonts by what is installed.
        for (found, listed) in measured.split(' ').zip(&row[2..7]) {
            let [found, listed] = [found, listed].map(|number| number.parse::<f64>().unwrap());
            assert!(
                (found - listed).abs() <= 0.02 * listed,
                "{row:?}: {measured}"
            );
        }
    }
}
