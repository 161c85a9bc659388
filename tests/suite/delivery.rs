//! Where files are written, and which.

use std::os::unix::fs::symlink;
use std::process::Stdio;

use crate::common::{BINARY, Folder};

#[test]
fn figures_stand_beside_the_target_of_a_link() {
    let folder = Folder::with(&[
        (
            "real/notes.md",
            "<!-- hilbertex {file: a.yaml, figure: staircase} -->\n",
        ),
        ("real/a.yaml", "variables: x, y\nideal: x^2, y^3"),
    ]);
    symlink("real/notes.md", folder.path("link.md")).unwrap();
    folder.run("embed link.md --in-place").output();
    assert_eq!(
        folder.names(),
        [
            "link.md",
            "real/a.yaml",
            "real/notes-1-staircase.svg",
            "real/notes.md"
        ]
    );
    folder.run("embed real/notes.md link.md --check").output();
}

#[test]
fn a_slow_input_does_not_cost_the_others() {
    let problem = "variables: x\nideal: x^2";
    let folder = Folder::with(&[("a.yaml", problem), ("b.yaml", problem)]);
    // Standard input stays open, so it never finishes.
    let mut command = folder.command(
        BINARY,
        "solve a.yaml - b.yaml --to json --out-dir out --timeout 3",
    );
    let mut child = command
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let _open = child.stdin.take();
    let run = child.wait_with_output().unwrap();
    assert_eq!(run.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&run.stderr).contains("before <stdin> was done"));
    assert_eq!(
        folder.names(),
        ["a.yaml", "b.yaml", "out/a.json", "out/b.json"]
    );
}
