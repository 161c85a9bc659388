//! Users' text stays text, and their templates take the place of the built-in ones.

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::common::Folder;

pub const TITLE: &str = r#"R&D: 100% of #1 a_b {c} ~ ^ \ <b> | *d* [e] -- "f" Zoë Dvořák Ąę α"#;

fn run(arguments: &str) -> String {
    Folder::copy_of("tests/problems").run(arguments).output()
}

#[test]
fn markdown_reads_back_as_typed_and_has_nothing_live() {
    let markdown = run("solve text.yaml");
    let mut text = String::new();
    for event in Parser::new_ext(
        &markdown,
        Options::all() - Options::ENABLE_SMART_PUNCTUATION,
    ) {
        match event {
            Event::Text(more) => text += &more,
            Event::Html(html) | Event::InlineHtml(html) => panic!("live HTML: {html}"),
            Event::Start(Tag::Link { dest_url, .. }) => {
                assert!(dest_url.starts_with("https://example.org/a_b"))
            }
            _ => {}
        }
    }
    for typed in [
        TITLE,
        "1. <script>alert(1)</script>",
        "[Points] in ",
        " & more #",
        "costs $5",
        "a | b",
    ] {
        assert!(text.contains(typed), "{typed} is not in {text}");
    }
    assert!(markdown.contains(r"$\mathbb{P}^1$"));
}

#[test]
fn html_has_nothing_live() {
    let html = run("solve text.yaml --to html");
    for live in ["<script", "<img", "javascript:", "<b>"] {
        assert!(!html.contains(live), "{live}");
    }
    assert!(
        html.contains(
            &TITLE
                .replace('&', "&amp;")
                .replace("<b>", "&lt;b&gt;")
                .replace('"', "&quot;")
        )
    );
}

#[test]
fn a_csv_cell_is_no_formula() {
    let csv = run("table text.yaml --kind summary --to csv");
    assert!(csv.contains("\n'=1+1,"), "{csv}");
}

#[test]
fn a_character_that_pdflatex_lacks_is_reported() {
    let run = Folder::with(&[]).pipe("solve - --to latex", "title: 环\nvariables: x\nideal: x");
    assert!(run.stderr.contains('环') && run.stdout.contains("U+73AF"));
}

const SOLVE: &str = "solve --vars x --ideal x --templates mine";

#[test]
fn a_changed_sentence_carries_into_every_format() {
    let folder = Folder::with(&[(
        "mine/solution/answer.md",
        "We *rest* at $<< answer.degree >>$.\r\n",
    )]);
    for (format, sentence) in [
        ("markdown", "We *rest* at $1$."),
        ("latex", r"We \emph{rest} at $1$."),
        ("html", "We <em>rest</em> at <"),
    ] {
        assert!(
            folder
                .run(&format!("{SOLVE} --to {format}"))
                .output()
                .contains(sentence),
            "{format}"
        );
    }
}

#[test]
fn an_error_in_a_template_names_its_file_and_line() {
    for broken in ["<< answer.nothing >>", "<% if %>"] {
        let folder = Folder::with(&[(
            "mine/solution/answer.md",
            &format!("  <% if true %>\nText\n<% endif %>\n{broken}\n"),
        )]);
        folder.run(SOLVE).ends(2, "answer.md:4:");
    }
    Folder::with(&[("mine/answer.md", "")])
        .run(SOLVE)
        .ends(2, "name of a template");
}

#[test]
fn latex_text_has_the_letters_and_symbols_that_math_has() {
    let problem = "title: ϑ ℏ ∘ ⊊ 𝕂\nvariables: [x]\nideal: [x^2]";
    let latex = Folder::with(&[("a.yaml", problem)])
        .run("solve a.yaml --to latex")
        .output();
    assert!(latex.contains(r"$\vartheta$ $\hbar$ $\circ$ $\subsetneq$ $\mathbb{K}$"));
}
