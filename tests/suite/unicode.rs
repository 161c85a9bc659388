//! Unicode engines, references, and the macros of notes.

use crate::common::{Folder, Run};

const PROBLEM: &str = "ring: k[x,y]\nideal: x^2, y^3\n";
const TITLE: &str = "Функция Гильберта, Συνάρτηση, 希尔伯特函数";

fn block(keys: &str) -> String {
    let lines: String = keys.lines().map(|line| format!("% {line}\n")).collect();
    format!("% hilbertex\n{lines}% ---\n")
}

fn notes(preamble: &str, body: &str) -> Folder {
    let text = format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath,array,booktabs,longtable,tikz}}\n\
         {preamble}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    );
    Folder::with(&[("a.tex", &text)])
}

fn tool(folder: &Folder, program: &str, arguments: &str) -> String {
    Run::of(folder.command(program, arguments), "").output()
}

fn printed(folder: &Folder, engine: &str) -> String {
    let log = tool(folder, engine, "-interaction=nonstopmode a.tex");
    assert!(!log.contains("Missing character"), "{log}");
    tool(folder, "pdftotext", "a.pdf -").replace('\n', " ")
}

#[test]
fn references_are_commands_in_latex_and_keys_elsewhere() {
    let problem = format!(
        "{PROBLEM}statement: \"See~\\ref{{a_b}}, \\eqref{{e}} and \\cite[pp.~3--4]{{k}}, not \\ref{{\\input{{x}}}}.\"\n"
    );
    let run = |format| {
        Folder::with(&[]).pipe(
            &format!("solve - --show statement --fragment --to {format}"),
            &problem,
        )
    };
    let latex = run("latex");
    assert!(
        latex
            .stdout
            .contains(r"See~\ref{a_b}, \eqref{e} and \cite[pp.~3--4]{k}")
    );
    assert!(!latex.stdout.contains(r"\input"));
    assert!(latex.stderr.contains("printed as typed"));
    assert!(
        run("html")
            .output()
            .contains("See\u{a0}[a_b], (e) and [k, pp.\u{a0}3–4]")
    );
}

#[test]
fn a_block_takes_the_macros_of_its_notes() {
    let preamble = r"\usepackage{own}\newcommand*\PP[1][n]{\ensuremath{\mathbb{P}^{#1}}\xspace}
        \DeclareMathOperator{\Hilb}{Hilb}\def\pair#1#2{(#1,#2)}\let\G=\Gamma % \def\G{0}
        \providecommand{\G}{1}\newcommand{\gens}{x^2, y^3}";
    let keys = "ring: \\kk[x,y]\nideal: \\gens\nshow: statement\nstatement: $\\PP$ $\\PP[2]$ $\\Hilb$ $\\pair a\\G$";
    let folder = notes(preamble, &block(keys));
    folder.write("own.sty", r"\newcommand{\kk}{{\mathbb K}}");
    let text = folder.run("embed a.tex").output();
    let wanted = r"$\mathbb{P}^n$ $\mathbb{P}^2$ $\mathrm{Hilb}$ $(a,\Gamma)$";
    assert!(text.contains(wanted), "{text}");
    assert!(text.contains(r"\mathbb{K}[x"), "{text}");
}

#[test]
fn a_macro_of_the_notes_gives_a_problem_file_no_power() {
    let folder = notes(r"\newcommand{\load}[1]{\input{#1}}", &block("file: p.yaml"));
    folder.write("p.yaml", format!("{PROBLEM}statement: $\\load{{x}}$\n"));
    folder.run("embed a.tex").ends(2, "is not allowed");
}

#[test]
fn markdown_notes_define_macros_outside_code() {
    let text = format!(
        "$\\newcommand{{\\OO}}{{\\mathcal{{O}}}}$ `\\def\\OO{{0}}`\n\n```hilbertex\n{PROBLEM}statement: Take $\\OO$.\n```\n"
    );
    let output = Folder::with(&[("a.md", &text)]).run("embed a.md").output();
    assert!(output.contains(r"Take $\mathcal{O}$."), "{output}");
}

#[test]
#[ignore = "needs pdflatex, lualatex, xelatex and fonts"]
fn a_document_works_under_each_engine() {
    let folder = Folder::with(&[]);
    let problem = format!("{PROBLEM}title: {TITLE}\nstatement: „Größe“ «œuvre»\n");
    folder
        .pipe("solve - --show statement -o a.tex", &problem)
        .output();
    for (engine, title) in [
        ("pdflatex", "[U+0424]"),
        ("lualatex", TITLE),
        ("xelatex", TITLE),
    ] {
        let text = printed(&folder, engine);
        assert!(
            text.contains("„Größe“ «œuvre»") && text.contains(title),
            "{engine}: {text}"
        );
    }
}

#[test]
#[ignore = "needs lualatex and fonts"]
fn a_pdf_has_each_character_or_names_it() {
    let folder = Folder::with(&[]);
    let problem = format!("{PROBLEM}title: {TITLE}\nstatement: A \u{10fffd}\n");
    let run = folder.pipe("solve - --show statement -o a.pdf", &problem);
    assert!(
        run.stderr.contains("the PDF lacks `\u{10fffd}`, since"),
        "{run:?}"
    );
    assert!(
        tool(&folder, "pdftotext", "a.pdf -")
            .replace('\n', " ")
            .contains(TITLE)
    );
}

#[test]
#[ignore = "needs lualatex, xelatex and fonts"]
fn notes_with_unicode_math_get_bold_type_and_references() {
    let table = "ring: k[x,y]\nideal: x^2, xy, y^2\ntable: lattice\ncaption: „Größe“ Функция, Section~\\ref{s}";
    let body = format!("\\listoftables\\section{{S}}\\label{{s}}\n{}", block(table));
    let folder = notes(r"\usepackage{unicode-math}", &body);
    let run = folder.run("embed a.tex --in-place");
    assert!(!run.stderr.contains("usepackage"), "{run:?}");
    printed(&folder, "xelatex");
    let text = printed(&folder, "lualatex");
    assert!(
        text.contains("„Größe“ Функция, Section 1") && text.contains('𝐱'),
        "{text}"
    );
}
