//! Runs the YAML and the `hilbertex` commands of the README and the docs, and follows their links.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::common::{BINARY, Folder, Run, root};

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain([root().join("README.md")])
        .collect()
}

fn fences(page: &Path, language: &str) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    let (mut fences, mut inside) = (Vec::new(), false);
    for event in Parser::new(&text) {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(name))) if *name == *language => {
                fences.push(String::new());
                inside = true;
            }
            Event::Text(code) if inside => fences.last_mut().unwrap().push_str(&code),
            _ => inside = false,
        }
    }
    fences
}

/// Runs the commands for which `is_wanted` holds, those of one page in one copy of the examples.
fn run_commands(is_wanted: impl Fn(&str) -> bool) {
    let (examples, mut count) = (Folder::copy_of("examples"), 0);
    for page in pages() {
        let folder = Folder::with(&[]);
        for name in examples.names() {
            folder.write(
                &format!("examples/{name}"),
                fs::read(examples.path(&name)).unwrap(),
            );
        }
        for line in fences(&page, "sh").iter().flat_map(|fence| fence.lines()) {
            let arguments = line
                .strip_prefix("hilbertex ")
                .or(line.strip_prefix("cargo run --release -- "));
            if let Some(arguments) = arguments.filter(|line| is_wanted(line)) {
                let mut shell = folder.command("sh", "-c");
                shell.arg(format!("'{BINARY}' {arguments}"));
                let run = Run::of(shell, "");
                assert_eq!(run.status, 0, "{}: {line}\n{}", page.display(), run.stderr);
                count += 1;
            }
        }
    }
    assert!(count > 0);
}

#[test]
fn the_commands_run() {
    run_commands(|line| !line.contains("pdf"));
}

#[test]
#[ignore = "needs pdflatex"]
fn the_commands_for_pdf_run() {
    run_commands(|line| line.contains("pdf"));
}

#[test]
fn the_yaml_is_solved() {
    for page in pages() {
        for yaml in fences(&page, "yaml") {
            let run = Folder::with(&[]).pipe("solve -", &yaml);
            assert_eq!(run.status, 0, "{}:\n{yaml}\n{}", page.display(), run.stderr);
        }
    }
}

#[test]
fn the_links_lead_to_files() {
    for page in pages() {
        for event in Parser::new(&fs::read_to_string(&page).unwrap()) {
            if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event {
                let file = dest_url.split('#').next().unwrap();
                assert!(
                    file.contains("://") || page.with_file_name(file).exists(),
                    "{}: {file}",
                    page.display()
                );
            }
        }
    }
}

#[test]
fn the_readme_quotes_real_output() {
    let solution = fs::read_to_string(root().join("output/short/line-and-point.md")).unwrap();
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let quoted: Vec<&str> = readme
        .lines()
        .filter_map(|line| line.strip_prefix("> "))
        .collect();
    assert!(!quoted.is_empty() && quoted.iter().all(|line| solution.contains(line)));
}
