//! Markdown arrives whole in the programs that read it.

use itertools::Itertools;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use serde_json::json;

use crate::common::{Folder, Run};
use crate::documents::{TABLE_KINDS, hard_problems};
use crate::wording::formulas;

const PROBLEM: &str = "ring: GF(2)[x,y]\nideal: x^2, y^3\n";

const AWKWARD: &str = include_str!("../problems/hosts.yaml");

/// Each formula must be found, in order, in a run of text that no markup interrupts.
#[track_caller]
fn assert_math_survives(markdown: &str) {
    let options =
        Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_FOOTNOTES;
    let text = |event| match event {
        Event::Text(text) => text.to_string(),
        Event::SoftBreak => "\n".into(),
        _ => "\0".into(),
    };
    let page: String = Parser::new_ext(markdown, options).map(text).collect();
    assert!(!markdown.contains(r"\$\$"), "a display was read as text");
    let mut rest = page.as_str();
    for tex in formulas(markdown) {
        // The end of a row is the one thing that no spelling saves from both CommonMark and pandoc.
        let wanted = format!("${}$", tex.replace("\\\\\n", "\\\n"));
        let found = rest.split_once(&wanted);
        rest = found.unwrap_or_else(|| panic!("{wanted} is damaged")).1;
    }
}

#[test]
fn commonmark_leaves_all_math_alone() {
    let (hard, examples) = (hard_problems(), Folder::copy_of("examples"));
    let random = hard
        .read("random.yaml")
        .replace("---\n", "notation: {form: subscript}\n---\n");
    hard.write("subscripts.yaml", random);
    for folder in [&hard, &examples] {
        let is_problem = |name: &&String| name.ends_with(".yaml") && !name.contains('/');
        for name in folder.names().iter().filter(is_problem) {
            for style in ["full", "short"] {
                assert_math_survives(
                    &folder
                        .run(&format!("solve {name} --style {style}"))
                        .output(),
                );
            }
        }
    }
    for kind in TABLE_KINDS {
        let call = format!("table hosts.yaml --kind {kind} --to markdown");
        assert_math_survives(&hard.run(&call).output());
    }
}

#[test]
#[should_panic = "is damaged"]
fn emphasis_in_math_is_noticed() {
    assert_math_survives(r"$\mathbb{F}_2$ and $x_{12}$");
}

#[test]
fn latex_keeps_the_math_as_it_was_typed() {
    let latex = Folder::with(&[])
        .pipe("solve - --to latex", AWKWARD)
        .output();
    assert!(latex.contains("(R/I)_d") && !latex.contains("_ "));
}

#[test]
fn bare_addresses_stay_whole() {
    let addresses = [
        "https://example.org/~a/b_c?d=1&e=2#f_g",
        "https://example.org/wiki/Ring_(algebra)",
        "http://example.org/_a_/__b__/c",
        "www.example.org/a_b",
    ];
    let [a, b, c, d] = addresses;
    let problem = format!("{PROBLEM}statement: See {a}, or ({b}). Also {c} and {d}.\n");
    let markdown = Folder::with(&[])
        .pipe("solve - --show statement", &problem)
        .output();
    let target = |event| match event {
        Event::Start(Tag::Link { dest_url, .. }) => Some(dest_url.replace("http://www", "www")),
        _ => None,
    };
    assert_eq!(
        Parser::new(&markdown).filter_map(target).collect_vec(),
        addresses
    );
}

fn fence(margin: &str, keys: &str) -> String {
    let block = format!("```hilbertex\n{PROBLEM}{keys}\n```");
    block
        .lines()
        .map(|line| format!("{margin}{line}\n"))
        .collect()
}

fn comment(margin: &str, keys: &str) -> String {
    fence(margin, keys)
        .replace("```hilbertex", "<!-- hilbertex")
        .replace("```", "-->")
}

#[test]
fn kramdown_gets_two_dollars_by_option_or_by_key() {
    let folder = Folder::with(&[("a.yaml", PROBLEM)]);
    let block = fence("", "show: statement");
    let keyed = fence("", "show: statement\ndialect: kramdown");
    for (call, input) in [
        ("solve a.yaml --dialect kramdown", ""),
        (
            "table a.yaml --kind function --to markdown --dialect kramdown",
            "",
        ),
        ("embed - --dialect kramdown", &block),
        ("embed -", &keyed),
    ] {
        let text = folder.pipe(call, input).output();
        assert!(
            text.contains("$$") && !text.replace("$$", "").contains('$'),
            "{call}: {text}"
        );
    }
}

#[test]
fn quarto_gets_labels_that_it_can_refer_to() {
    let notes = fence("", "table: function\nlabel: tab:values\ncaption: Values.")
        + &fence("", "figure: staircase\nlabel: fig-box");
    let folder = Folder::with(&[("a.qmd", &notes), ("a.md", &notes), ("a.yaml", PROBLEM)]);
    let text = folder.run("embed a.qmd").output();
    assert!(
        text.contains("::: {#tbl-values}\n\n|") && text.contains("|\n\nValues.\n\n:::\n"),
        "{text}"
    );
    assert!(text.contains("::: {#fig-box}") && !text.contains("id=\"fig-box\""));
    assert!(!folder.run("embed a.md").output().contains(":::"));
    let cited = folder
        .pipe("embed -", &format!("See @fig-box.\n\n{notes}"))
        .output();
    assert!(cited.contains("::: {#fig-box}") && !cited.contains("tbl-"));

    let call = "table a.yaml --kind function --to markdown --label tbl-a";
    assert!(folder.run(call).output().starts_with("::: {#tbl-a}"));
    let old = Folder::copy_of("tests/release-1/templates").read("markdown/table.md");
    folder.write("old/markdown/table.md", old);
    assert!(
        folder
            .run(&format!("{call} --templates old"))
            .stderr
            .contains("renew")
    );
}

#[test]
fn blocks_in_containers_are_filled_at_their_indentation() {
    for (before, margin, after) in [
        ("!!! note \"Größe\"\n\n", "    ", ""),
        ("???+ tip\n", "    ", ""),
        ("=== \"A\"\n\n    !!! note\n\n", "        ", ""),
        ("Term\n: Text.\n\n", "  ", ""),
        ("Term\n\n:   Text.\n\n", "    ", ""),
        ("````{note}\n:class: dropdown\n", "", "````\n"),
        ("`````{tab-set}\n````{tab-item} A\n", "", "````\n`````\n"),
        ("- ````{prf:example}\n", "  ", "  ````\n"),
        (":::{note}\n", "", ":::\n"),
    ] {
        let notes = |block: String| format!("{before}{block}{after}");
        let folder = Folder::with(&[
            ("fence.md", &notes(fence(margin, "table: function"))),
            ("comment.md", &notes(comment(margin, "table: function"))),
        ]);
        let runs = [
            "embed fence.md",
            "embed comment.md --in-place",
            "embed comment.md --check",
        ];
        let [built, refreshed, checked] = runs.map(|call| folder.run(call));
        for run in [&built, &refreshed, &checked] {
            assert_eq!((run.status, run.stderr.as_str()), (0, ""), "{before}");
        }
        for text in [built.stdout, folder.read("comment.md")] {
            assert!(text.starts_with(before) && text.ends_with(after), "{text}");
            assert!(text.contains(&format!("\n{margin}| ")), "{text}");
        }
    }
}

#[test]
fn a_block_that_is_left_unfilled_gets_a_warning() {
    let (folder, filled) = (Folder::with(&[]), fence("", "show: statement"));
    for unfilled in [
        format!("\n{}", fence("    ", "")),
        format!("\n{}", comment("    ", "")),
        format!("Text\n{}", fence("     ", "")),
        format!("````{{unknown}}\n{filled}````\n"),
        format!("~~~\n{filled}"),
        format!("<div>\n{}", filled.replace('`', "~")),
        format!(
            "\n{}",
            filled.replace("hilbertex", "{hilbertex}").replace('`', ":")
        ),
    ] {
        let run = folder.pipe("embed -", &format!("{filled}{unfilled}"));
        assert!(run.stderr.contains(":7: this "), "{unfilled}{}", run.stderr);
    }
    let item = format!("1. Solve.\n\n{}", fence("   ", "show: statement"));
    assert!(
        folder
            .pipe("embed - --dialect mkdocs", &item)
            .stderr
            .contains("four spaces")
    );
    let quoted = format!("{filled}````markdown\n!!! note\n{filled}````\n");
    assert_eq!(folder.pipe("embed -", &quoted).stderr, "");
}

fn preprocessed(renderer: &str, content: &str) -> Run {
    let book = json!([{"renderer": renderer}, {"items": [{"Chapter": {"name": "A", "content": content}}]}]);
    Folder::with(&[]).pipe("mdbook", &book.to_string())
}

#[test]
fn mdbook_keeps_a_table_inside_its_definition() {
    let notes = format!("Term\n  : Text.\n\n{}", fence("    ", "table: function"));
    let book: serde_json::Value =
        serde_json::from_str(&preprocessed("html", &notes).output()).unwrap();
    let text = book["items"][0]["Chapter"]["content"].as_str().unwrap();
    let events = Parser::new_ext(
        text,
        Options::ENABLE_TABLES | Options::ENABLE_DEFINITION_LIST,
    );
    let ends = [TagEnd::Table, TagEnd::DefinitionListDefinition].map(Event::End);
    assert!(
        events.collect_vec().windows(2).any(|pair| pair == ends),
        "{text}"
    );
}

#[test]
fn a_figure_that_a_renderer_may_drop_gets_a_warning() {
    for keys in ["figure: staircase", "show: solution"] {
        assert!(
            preprocessed("pandoc", &fence("", keys))
                .stderr
                .contains("inline SVG")
        );
        assert_eq!(preprocessed("html", &fence("", keys)).stderr, "");
    }
    assert_eq!(
        preprocessed("pandoc", &fence("", "table: function")).stderr,
        ""
    );
}

/// The example lecture, with the awkward problems between `before` and `after`, as `site/index.md`.
/// Also gives the number of its formulas.
fn site(dialect: &str, [before, margin, after]: [&str; 3]) -> (Folder, usize) {
    let folder = Folder::copy_of("examples/notes");
    folder.write("markdown/awkward.yaml", AWKWARD);
    let lecture = folder.read("markdown/lecture.md");
    let block = format!("{margin}```hilbertex\n{margin}file: awkward.yaml\n{margin}```");
    folder.write(
        "markdown/plain.md",
        format!("{lecture}\n```hilbertex\nfile: awkward.yaml\n```\n"),
    );
    folder.write(
        "markdown/all.md",
        format!("{lecture}\n# More\n\n{before}\n\n{block}\n{after}\n"),
    );
    folder.write(
        "site/conf.py",
        "extensions = ['myst_parser']\nmyst_enable_extensions = ['dollarmath']\n",
    );
    folder
        .run(&format!(
            "embed markdown/all.md -o site/index.md --dialect {dialect}"
        ))
        .output();
    folder.run("embed markdown/plain.md -o plain.md").output();
    let count = formulas(&folder.read("plain.md")).len();
    (folder, count)
}

#[track_caller]
fn assert_is_whole(page: &str) {
    assert!(
        page.contains("<table") && page.contains("<img") && !page.contains("$$"),
        "{page}"
    );
    assert!(
        !page.contains("file: awkward")
            && !page.contains("## ")
            && !page.contains("\\~")
            && !page.contains("\\@")
    );
}

#[test]
#[ignore = "needs ruby and kramdown with its GFM parser"]
fn kramdown_builds_the_example_notes() {
    let (folder, count) = site("kramdown", ["", "", ""]);
    let script = "puts Kramdown::Document.new(File.read('site/index.md'), input: 'GFM', hard_wrap: false).to_html";
    folder.write("build.rb", script);
    let by_hand = formulas(&folder.read("markdown/lecture.md")).len();
    let page = Run::of(
        folder.command("ruby", "-Ku -r kramdown -r kramdown-parser-gfm build.rb"),
        "",
    )
    .output();
    assert_is_whole(&page);
    assert_eq!(
        page.matches("\\(").count() + page.matches("\\[").count(),
        count - by_hand
    );
}

#[test]
#[ignore = "needs mkdocs and pymdown-extensions"]
fn mkdocs_builds_the_example_notes() {
    let (folder, count) = site("mkdocs", ["!!! note", "    ", ""]);
    let settings = "site_name: Notes\ndocs_dir: site\nsite_dir: built\n\
        markdown_extensions: [admonition, pymdownx.arithmatex: {generic: true}]\n";
    folder.write("mkdocs.yml", settings);
    Run::of(folder.command("mkdocs", "build --strict"), "").output();
    let page = folder.read("built/index.html");
    assert_is_whole(&page);
    assert_eq!(page.matches("class=\"arithmatex\"").count(), count);
}

#[test]
#[ignore = "needs sphinx-build and myst-parser"]
fn myst_builds_the_example_notes() {
    let (folder, count) = site("github", ["````{note}", "", "````"]);
    Run::of(folder.command("sphinx-build", "-q -W site built"), "").output();
    let page = folder.read("built/index.html");
    assert_is_whole(&page);
    assert!(page.matches("class=\"math ").count() >= count);
}
