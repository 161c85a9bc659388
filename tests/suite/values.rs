//! Values inside sentences.

use itertools::Itertools;
use serde_json::json;

use crate::common::{Folder, Run};

/// A plane cubic has the function 3d and genus 1. The second quotient has the basis 1, x, y, xy.
const SHEET: &str = "problems:
- {id: curve, ring: 'k[x,y,z]', ideal: x^3 + y^3 + z^3}
- {id: 'a_b & 50% é', ring: 'k[x,y]', ideal: 'x^2, y^2'}
- {id: '1', ring: 'k[x,y]', weights: [2, 3], ideal: 0}
";

fn folder() -> Folder {
    Folder::with(&[("sheet.yaml", SHEET)])
}

#[test]
fn each_quantity_is_bare_tex() {
    for (kind, tex) in [
        ("series", "(1 + t + t^2)/(1-t)^2"),
        ("fraction", r"\frac{1 + t + t^2}{(1-t)^2}"),
        ("numerator", "1 - t^3"),
        ("polynomial", "3d"),
        ("dimension", "2"),
        ("degree", "3"),
        ("genus", "1"),
        ("values --degrees 4", "1, 3, 6, 9, 12"),
        ("1000", "3000"),
    ] {
        let run = folder().run(&format!("value sheet.yaml --problem curve --kind {kind}"));
        assert_eq!(run.output(), format!("{tex}\n"));
    }
}

#[test]
fn a_long_series_loses_no_term() {
    let ideal = (0..=400)
        .map(|e| format!("x^{}*y^{}", 3 * e, 400 - e))
        .join(",");
    let run = folder().pipe(
        "value - --kind series",
        &format!("variables: x, y\nideal: {ideal}"),
    );
    let series = run.output();
    assert!(!series.contains("dots") && series.matches("t^").count() > 400);
}

#[test]
fn a_quantity_that_is_lacking_is_refused() {
    for (options, words) in [
        ("--problem 2 --kind genus", "has no genus"),
        ("--problem 3 --kind polynomial", "quasi-polynomial"),
        ("--problem 3 --kind degree", "has no degree"),
        ("--problem 3 --kind 200000", "limit"),
        ("--kind degree", "--problem"),
        ("--kind degre", "degree"),
    ] {
        folder()
            .run(&format!("value sheet.yaml {options}"))
            .ends(2, words);
    }
}

#[test]
fn a_block_of_macros_is_checked() {
    let folder = folder();
    folder.write(
        "paper.tex",
        "% hilbertex\n% file: sheet.yaml\n% value: all\n% ---\n",
    );
    folder.run("embed paper.tex --in-place").output();
    folder.run("embed paper.tex --check").output();
    folder.write("sheet.yaml", SHEET.replace("^3", "^4"));
    folder.run("embed paper.tex --check").ends(1, "paper.tex:1");
}

#[test]
#[ignore = "needs pdflatex, lualatex and pdftotext"]
fn macros_work_everywhere_and_name_an_unknown_pair() {
    let folder = folder();
    folder.run("value sheet.yaml --all -o one.tex").output();
    folder
        .pipe(
            "value - --all -o two.tex",
            "id: other\nvariables: x\nideal: x^7",
        )
        .output();
    let log = |engine: &str, class: &str, body: &str| {
        folder.write("paper.tex", format!(
            r"\documentclass{{{class}}}\usepackage{{hyperref}}\input{{one}}\pagestyle{{headings}}\begin{{document}}{body}\end{{document}}"
        ));
        Run::of(
            folder.command(engine, "-interaction=nonstopmode paper.tex"),
            "",
        )
    };
    let body = r"\tableofcontents \section{Genus \hilbertex{curve}{genus}} A{\input{two}\unskip}B
        \begin{table}[h]\caption{Length $\hilbertex{a\_b \& 50\% é}{degree}$}\end{table}
        Then \hilbertex{other}{degree} and \hilbertex{2}{1} and \hilbertex{3}{6}. \[ \hilbertex{curve}{fraction} \]\newpage C";
    for (engine, class) in [
        ("pdflatex", "article"),
        ("pdflatex", "amsart"),
        ("lualatex", "article"),
    ] {
        for _ in 0..2 {
            log(engine, class, body).output();
        }
        let text = Run::of(folder.command("pdftotext", "paper.pdf -"), "").output();
        let text = text.split_whitespace().join(" ");
        for words in ["Genus 1", "Length 4", "Then 7 and 2 and 2."] {
            assert!(text.contains(words), "{engine}, {class}: {text}");
        }
        for ending in ["aux", "toc", "out"] {
            folder.write(&format!("paper.{ending}"), "");
        }
    }
    for (body, words) in [
        (r"\hilbertex{2}{genus}", "Unknown pair {2}{genus}."),
        (
            r"$\hilbertex{cure}{degree}$",
            "Unknown pair {cure}{degree}.",
        ),
        (r"\input{two}\hilbertex{1}{dimension}", "two problems"),
    ] {
        let run = log("pdflatex", "article", body);
        assert!(
            run.status != 0 && run.stdout.contains(words),
            "{}",
            run.stdout
        );
    }
}

const NOTES: &str = "Degree `{hilbertex} sheet.yaml#curve degree`, length `{hilbertex}\r
#small degree`.\r
\r
```\r
`{hilbertex} sheet.yaml#curve degree`\r
```\r
\r
<!-- hilbertex {id: small, variables: x, ideal: x^5, table: function} -->\r
";

#[test]
fn a_sentence_in_markdown_is_filled_and_stays_fresh() {
    let folder = folder();
    folder.write("notes.md", NOTES);
    let built = folder.run("embed notes.md").output();
    assert!(
        built.starts_with("Degree $3$, length $5$.\r\n\r\n```\r\n`{hilbertex}"),
        "{built}"
    );
    folder
        .run("embed notes.md --check")
        .ends(1, "notes.md:1: a value");
    folder.run("embed notes.md --in-place").output();
    folder.run("embed notes.md --check").output();
    assert_eq!(folder.run("embed notes.md").output(), built);

    folder.write("sheet.yaml", SHEET.replace("^3", "^4"));
    folder
        .run("embed notes.md --check")
        .ends(1, "notes.md:1: a value");
    folder.run("embed notes.md --in-place").output();
    let notes = folder.read("notes.md");
    assert!(
        notes.starts_with(r#"Degree <span data-hilbertex="sheet.yaml#curve degree">$4$</span>, "#)
    );
    folder.write("notes.md", notes.replace("$4$<", "just $4$<"));
    folder
        .run("embed notes.md --in-place")
        .ends(2, "more than a formula");
}

#[test]
fn a_bad_value_in_markdown_is_never_silent() {
    let folder = folder();
    for (notes, status, words) in [
        ("\nA `{hilbertex} sheet.yaml#2 genus`", 2, "notes.md:2"),
        ("A `{hilbertex} sheet.yaml degree`", 2, "one problem"),
        ("A `{hilbertex} #curve degree`", 2, "no block"),
        ("A `{hilbertex} degree`", 2, "needs a problem"),
        (
            "A <span data-hilbertex=\"sheet.yaml#2 degree\"> B",
            2,
            "damaged",
        ),
        (
            "<div>\n`{hilbertex} sheet.yaml#2 degree`\n</div>",
            0,
            "not filled",
        ),
    ] {
        folder.write("notes.md", notes);
        folder.run("embed notes.md --in-place").ends(status, words);
    }
}

#[test]
fn a_sentence_in_a_book_gets_mathml() {
    let folder = folder();
    let context =
        json!({"root": folder.path(""), "renderer": "html", "config": {"book": {"src": "."}}});
    let chapter =
        json!({"name": "A", "path": "a.md", "content": "Is `{hilbertex} sheet.yaml#curve 7`."});
    let book = json!([context, {"items": [{"Chapter": chapter}]}]);
    let filled = folder.pipe("mdbook", &book.to_string()).output();
    assert!(filled.contains("<mn>21</mn></math>"), "{filled}");
}
