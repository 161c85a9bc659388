//! Arguments, formats, output files and exit statuses.

use std::process::Stdio;

use serde_json::{Value, json};

use crate::common::{BINARY, Folder, Run};

const PROBLEM: &str = "variables: [x, y]\nideal: [x^2, y^3]\n";
const SHEET: &str =
    "variables: [x, y]\nproblems:\n- {id: one, ideal: [x^2, y]}\n- {id: two, ideal: [x^3, x*y]}\n";

fn folder() -> Folder {
    Folder::with(&[
        ("a.yaml", PROBLEM),
        ("sheet.yaml", SHEET),
        ("bad.yaml", "variables: [x]\nideal: [w]\n"),
    ])
}

fn problems(run: Run) -> Value {
    serde_json::from_str::<Value>(&run.output()).unwrap()["problems"].take()
}

#[test]
fn a_file_standard_input_and_options_give_the_same_solution() {
    let folder = folder();
    let solution = folder.run("solve a.yaml").output();
    assert_eq!(folder.pipe("solve - -o -", PROBLEM).output(), solution);
    assert_eq!(
        folder.run("solve --vars x,y --ideal 'x^2, y^3'").output(),
        solution
    );
}

#[test]
fn options_override_the_file() {
    let solved = problems(folder().run("solve sheet.yaml --to json --problem two --degrees 1..4 --method pivot --method basis,pivot"));
    assert_eq!(solved.as_array().unwrap().len(), 1);
    assert_eq!(solved[0]["values"], json!(["2", "2", "1", "1"]));
    assert_eq!(
        solved[0]["methods"]
            .as_object()
            .unwrap()
            .keys()
            .collect::<Vec<_>>(),
        ["pivot", "basis"]
    );
}

#[test]
fn the_format_follows_the_ending_unless_it_is_named() {
    let folder = folder();
    for (command, name, format) in [
        ("solve", "b.TEX", "latex"),
        ("solve", "b.html", "html"),
        ("solve", "b.json", "json"),
        ("table --kind rows", "b.csv", "csv"),
        ("table --kind rows", "b.md", "markdown"),
        ("table --kind rows", "b.txt", "latex"),
        ("figure --kind staircase", "b.svg", "svg"),
        ("figure --kind staircase", "b", "tikz"),
    ] {
        let printed = folder
            .run(&format!("{command} a.yaml --to {format}"))
            .output();
        folder.run(&format!("{command} a.yaml -o {name}")).output();
        folder
            .run(&format!("{command} a.yaml -o named.pdf --to {format}"))
            .output();
        assert_eq!(
            [folder.read(name), folder.read("named.pdf")],
            [printed.as_str(); 2],
            "{name}"
        );
    }
}

#[test]
fn markdown_links_to_pictures_only_from_a_file() {
    let folder = folder();
    assert!(!folder.run("solve a.yaml").output().contains("svg"));
    folder.run("solve a.yaml -o 'week (1).md'").output();
    assert!(
        folder
            .read("week (1).md")
            .contains("(week--1--staircase.svg)")
    );
    assert!(folder.read("week--1--staircase.svg").starts_with("<svg"));
}

#[test]
fn several_files_make_one_sheet() {
    let solved = problems(folder().run("solve a.yaml sheet.yaml --to json"));
    let ids: Vec<_> = solved
        .as_array()
        .unwrap()
        .iter()
        .map(|problem| problem["id"].as_str())
        .collect();
    assert_eq!(ids, [None, Some("one"), Some("two")]);
}

#[test]
fn a_folder_gets_a_file_for_each_good_input() {
    let folder = folder();
    folder.write("week.1.yaml", PROBLEM);
    folder
        .run("solve a.yaml bad.yaml week.1.yaml --to latex --out-dir out/new")
        .ends(2, "bad.yaml");
    assert_eq!(
        folder.names(),
        [
            "a.yaml",
            "bad.yaml",
            "out/new/a.tex",
            "out/new/week.1.tex",
            "sheet.yaml",
            "week.1.yaml"
        ]
    );
}

#[test]
fn each_figure_of_a_sheet_gets_its_own_svg_file() {
    let folder = folder();
    folder
        .run("figure sheet.yaml --kind staircase -o f.svg")
        .ends(0, "f-2.svg");
    assert_eq!(
        folder.read("f-2.svg"),
        folder
            .run("figure sheet.yaml --kind staircase --problem two --to svg")
            .output()
    );
}

#[test]
fn a_call_that_fails_changes_no_file() {
    let folder = folder();
    folder.write("old.md", "old");
    folder.write("other/a.yaml", SHEET);
    let before = folder.names();
    for (arguments, status, words) in [
        ("solve", 2, "no problem was given"),
        ("solve --vars x", 2, "--ideal"),
        ("solve a.yaml --vars x --ideal x", 2, "cannot be used with"),
        ("solve gone.yaml", 2, "cannot read gone.yaml"),
        ("solve other", 2, "cannot read other"),
        ("solve a.yaml bad.yaml -o old.md", 2, "bad.yaml"),
        ("solve a.yaml --method syzigy", 2, "syzygy"),
        ("solve a.yaml --degrees 9..3", 2, "backwards"),
        ("solve a.yaml --timeout -1", 2, "positive"),
        ("solve sheet.yaml --problem three", 2, "no problem `three`"),
        ("solve a.yaml -o other/../a.yaml", 2, "is an input"),
        (
            "solve a.yaml other/a.yaml --to json --out-dir .",
            2,
            "two different outputs",
        ),
        ("solve a.yaml -o a.docx", 2, ".docx"),
        ("solve a.yaml --fragment -o a.pdf", 2, "fragment"),
        ("solve - --watch", 2, "cannot be watched"),
        ("table a.yaml --kind rows -o a.pdf", 2, ".csv"),
        ("table a.yaml --kind rows --width wide", 2, "8.5cm"),
        ("solve a.yaml -o missing/a.md", 3, "cannot write"),
        ("solve a.yaml -o new/", 3, "--out-dir"),
        ("solve a.yaml -o other", 3, "cannot write other"),
    ] {
        folder.run(arguments).ends(status, words);
        assert_eq!(folder.names(), before, "{arguments}");
    }
    assert_eq!(
        [folder.read("old.md"), folder.read("a.yaml")],
        ["old", PROBLEM]
    );
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_permissions_stay() {
    use std::fs;
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = folder();
    let mode = |name| folder.path(name).metadata().unwrap().permissions().mode() & 0o777;
    symlink("real.tex", folder.path("link.tex")).unwrap();
    folder.run("solve a.yaml -o link.tex").output();
    assert_eq!(mode("real.tex"), mode("a.yaml"));

    fs::set_permissions(folder.path("real.tex"), fs::Permissions::from_mode(0o640)).unwrap();
    folder.run("solve a.yaml --fragment -o link.tex").output();
    assert!(folder.path("link.tex").is_symlink() && folder.read("real.tex").starts_with('%'));
    assert_eq!(mode("real.tex"), 0o640);

    symlink("a.yaml", folder.path("input.md")).unwrap();
    folder
        .run("solve a.yaml -o input.md")
        .ends(2, "is an input");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = folder();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = folder
        .command(BINARY, "solve a.yaml")
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn messages_into_a_pipe_have_no_colour() {
    assert!(!folder().run("solve bad.yaml").stderr.contains('\x1b'));
}

#[test]
fn the_time_limit_covers_reading() {
    let folder = folder();
    let mut command = folder.command(BINARY, "solve - --timeout 0.1 -o late.md");
    let mut child = command
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let _never_closed = child.stdin.take();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("time limit"));
    assert!(!folder.path("late.md").exists());
}

#[test]
fn written_templates_work_and_changes_to_them_are_kept() {
    let folder = folder();
    folder.run("templates t").output();
    assert_eq!(
        folder.run("solve a.yaml --templates t").output(),
        folder.run("solve a.yaml").output()
    );

    folder.write("t/solution/problem.md", "Ours.\n");
    folder.run("templates t").ends(2, "problem.md");
    assert!(
        folder
            .run("solve a.yaml --templates t")
            .output()
            .contains("Ours.")
    );
    folder.run("templates t --force").output();
    assert_ne!(folder.read("t/solution/problem.md"), "Ours.\n");
}

#[test]
fn every_command_has_help_with_an_example() {
    for command in [
        "solve",
        "table",
        "figure",
        "embed",
        "mdbook",
        "templates",
        "schema",
        "completions",
    ] {
        let help = folder().run(&format!("{command} --help")).output();
        assert!(
            help.matches(&format!("hilbertex {command}")).count() > 1,
            "{help}"
        );
    }
}

#[test]
fn completions_and_the_schema_know_the_methods() {
    for command in [
        "completions bash",
        "completions zsh",
        "completions fish",
        "schema",
    ] {
        assert!(
            folder().run(command).output().contains("closed-form"),
            "{command}"
        );
    }
}
