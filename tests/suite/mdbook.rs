//! `hilbertex mdbook`

use std::env;
use std::path::Path;

use serde_json::{Value, json};

use crate::common::{BINARY, Folder, Run};

const FENCE: &str = "# Powers\n\n```hilbertex\nfile: a.yaml\n```\n";

fn folder() -> Folder {
    Folder::with(&[(
        "book/text/part/a.yaml",
        "title: '{{#title Not ours}}'\nvariables: [x, y]\nideal: [x^2, y^3]\n",
    )])
}

fn book(key: &str, content: &str) -> Value {
    let nested = json!({"Chapter": {"name": "B", "content": content, "sub_items": [],
        "path": "part/index.md", "source_path": "part/README.md", "new": 1}});
    let draft = json!({"Chapter": {"name": "A", "content": "", "sub_items": [nested], "path": null, "source_path": null}});
    json!({key: [{"PartTitle": "hilbertex"}, "Separator", draft, {"New": []}], "__non_exhaustive": null})
}

fn preprocess(renderer: &str, book: &Value) -> Run {
    let folder = folder();
    let context = json!({"root": folder.path("book"), "renderer": renderer, "config": {"book": {"src": "text"}}});
    folder.pipe("mdbook", &json!([context, book]).to_string())
}

/// The nested chapter's new text. All else must be as it was.
fn chapter(renderer: &str, key: &str) -> String {
    let filled: Value =
        serde_json::from_str(&preprocess(renderer, &book(key, FENCE)).output()).unwrap();
    let content = filled[key][2]["Chapter"]["sub_items"][0]["Chapter"]["content"]
        .as_str()
        .unwrap();
    assert_eq!(filled, book(key, content));
    content.into()
}

#[test]
fn html_gets_mathml_and_inline_svg_in_both_versions() {
    for key in ["sections", "items"] {
        let content = chapter("html", key);
        assert!(
            content.contains("<math") && content.contains("<svg") && !content.contains('$'),
            "{content}"
        );
    }
}

#[test]
fn other_renderers_get_tex() {
    assert_eq!(folder().run("mdbook supports pandoc").output(), "");
    let content = chapter("pandoc", "items");
    assert!(content.contains("$$") && !content.contains("<math"));
}

#[test]
fn a_title_is_no_command_to_mdbook() {
    let content = chapter("html", "items");
    assert!(content.contains("Not ours") && !content.contains("{{#"));
}

#[test]
fn a_bad_block_stops_the_build_and_names_its_line() {
    preprocess("html", &book("items", &FENCE.replace("file", "fiel"))).ends(2, "README.md:4");
    preprocess("html", &json!({})).ends(2, "neither `items` nor `sections`");
    folder().pipe("mdbook", "# Notes").ends(2, "not a book");
}

#[test]
#[ignore = "needs mdbook"]
fn mdbook_builds_the_example_book() {
    let folder = Folder::copy_of("examples/notes");
    let ours = Path::new(BINARY).parent().unwrap().to_owned();
    let path = env::join_paths(
        [ours]
            .into_iter()
            .chain(env::split_paths(&env::var_os("PATH").unwrap())),
    );
    let mut mdbook = folder.command("mdbook", "build book");
    mdbook.env("PATH", path.unwrap());
    let run = Run::of(mdbook, "");
    assert!(
        !run.stderr.to_lowercase().contains("warn"),
        "{}",
        run.stderr
    );
    run.output();
    for (page, wanted) in [
        ("counting", "<polygon"),
        ("methods/rows", "<table"),
        ("exercises", "<table"),
    ] {
        let page = folder.read(&format!("book/book/{page}.html"));
        assert!(
            page.contains("<math") && page.contains(wanted) && !page.contains("language-hilbertex")
        );
    }
}
