//! Problems on the command line, and the hints that they get, each followed to its answer.

use serde_json::Value;

use crate::common::{BINARY, Folder, Run};

fn folder() -> Folder {
    let problem = "variables: [x, y]\nideal: [x^2, y^3]\n";
    Folder::with(&[("hw.yaml", problem), ("Ann's hw.yaml", problem)])
}

/// Runs a line as a user's shell would.
fn typed(folder: &Folder, line: &str) -> Run {
    let mut shell = folder.command("sh", "-c");
    shell.args([&format!("hilbertex() {{ \"$0\" \"$@\"; }}; {line}"), BINARY]);
    Run::of(shell, "")
}

fn values(folder: &Folder, line: &str) -> String {
    let output = typed(folder, &format!("{line} --format json --degrees 4")).output();
    let json: Value = serde_json::from_str(&output).unwrap();
    let values = json["problems"][0]["values"].as_array().unwrap();
    let values: Vec<&str> = values.iter().map(|value| value.as_str().unwrap()).collect();
    values.join(" ")
}

/// The first text in backticks that a refusal offers.
fn hint(folder: &Folder, line: &str) -> String {
    let run = typed(folder, line);
    assert_eq!((run.status, run.stdout.as_str()), (2, ""), "{line}");
    let offered = run
        .stderr
        .split_once("help:")
        .and_then(|(_, help)| help.split('`').nth(1));
    offered
        .unwrap_or_else(|| panic!("{line}: {}", run.stderr))
        .into()
}

#[test]
fn flags_give_a_problem_or_change_that_of_a_file() {
    let folder = folder();
    for (arguments, expected) in [
        ("--ring 'k[x,y]' --ideal 'x^2, y^3'", "1 2 2 1 0"),
        ("--ring 'k[x,y]/(x^2,xy)'", "1 2 1 1 1"),
        ("--variables x,y --ideal 'y - x^2' --affine", "1 3 5 7 9"),
        ("--vars x,y --ideal 'y - x^2' --weights 1,2", "1 1 1 1 1"),
        (
            "--vars x,y --ideal 'x + y, x - y' --field ZZ/2",
            "1 1 1 1 1",
        ),
        ("--complex '[[1,2],[3]]'", "1 3 4 5 6"),
        ("hw.yaml --affine", "1 3 5 6 6"),
        ("--weights 2,1 hw.yaml", "1 1 2 1 1"),
    ] {
        assert_eq!(
            values(&folder, &format!("hilbertex solve {arguments}")),
            expected,
            "{arguments}"
        );
    }
    let file =
        "variables: [x, y, z]\nideal: xz - y^2\norder: [z, y, x]\nterm_order: lex\nmethods: []";
    assert_eq!(
        folder
            .run("solve --vars x,y,z --ideal xz-y^2 --order z,y,x --term-order lex --method none")
            .output(),
        folder.pipe("solve -", file).output()
    );
    folder
        .run("solve hw.yaml --method none,syzygy")
        .ends(2, "`none`");
}

#[test]
fn a_slip_shows_the_command_to_type() {
    let folder = folder();
    for (line, expected) in [
        ("hw.yaml", "1 2 2 1 0"),
        ("\"Ann's hw.yaml\" --affine", "1 3 5 6 6"),
        ("\"x^2,y^3\"", "1 2 2 1 0"),
        ("x^2, xy", "1 2 1 1 1"),
        ("'k[x,y]/(x^2,xy)'", "1 2 1 1 1"),
        ("--vars x,y --ideal xy", "1 2 2 2 2"),
        ("solve \"x^2,y^3\"", "1 2 2 1 0"),
        ("solve --vars x,y,z '(x^2, y^3)'", "1 3 5 6 6"),
        ("solve --vars x,y --ideal x^2, y^3", "1 2 2 1 0"),
        (
            "solve --vars x, y --ideal=x^2 - y^2, xy --short",
            "1 2 1 0 0",
        ),
        ("solve --vars x y z --ideal x^2, y^3", "1 3 5 6 6"),
        ("solve --vars \"x,x'\" --ideal x^2, \"x'^3\"", "1 2 2 1 0"),
    ] {
        let shown = hint(&folder, &format!("hilbertex {line}"));
        assert_eq!(values(&folder, &shown), expected, "{line}: {shown}");
    }
    folder.run("slove hw.yaml").ends(2, "similar");
    folder.run("solve gone/*.yaml").ends(2, "cannot read");
}

#[test]
fn a_hint_names_flags_where_there_is_no_file() {
    let folder = folder();
    for (kept, wrong, expected) in [
        ("--ideal 'x^2, y^3'", "--vars xyz", "1 3 5 6 6"),
        ("--ideal 'x^2, w^3'", "--vars x", "1 2 2 1 0"),
        ("--ideal 'x^2, y^3'", "", "1 2 2 1 0"),
        ("--vars x,y --ideal 'y - x^2'", "", "1 3 5 7 9"),
        (
            "--vars x,y --ideal 'y - x^2' --affine",
            "--term-order lex",
            "1 3 5 7 9",
        ),
    ] {
        let flag = hint(&folder, &format!("hilbertex solve {kept} {wrong}"));
        assert_eq!(
            values(&folder, &format!("hilbertex solve {kept} {flag}")),
            expected,
            "{flag}"
        );
    }
    folder
        .run("solve --vars x1..x9 --ideal (x1..x9)^2 --method lattice")
        .ends(2, "`--method none`");
    folder
        .pipe("solve -", "variables: x, y\nideal: y - x^2")
        .ends(2, "`affine: true`");
}

#[test]
fn a_first_try_is_led_to_what_it_means() {
    for (yaml, words) in [
        ("curve: (t, t^2)", "`subring`"),
        ("ring: k[x,y,z]\nsubring: (t, t^2, t^3)", "remove it"),
        ("ring: k[x]\nideal: x^2\nfind: length", "the `degree`"),
        ("ring: k[x,y]\nideal: x^2n, y", "`x^{2n}`"),
        ("ring: k[x,y]\nideal: x^ab, y", "use braces"),
        ("ring: k[x,y]\nideal: x^n+1, y", "`x^{n+1}`"),
        ("ring: P^2\nideal: x, y", "`x_0, x_1, x_2`"),
        (
            "variables: x1..x5\nideal: x1x2, x2x3, ..., x5x1",
            "x4*x5, x5*x1",
        ),
    ] {
        Folder::with(&[])
            .pipe("solve - --short", yaml)
            .ends(2, words);
    }
}

#[test]
fn a_power_of_an_ideal_in_round_brackets_gets_one_warning() {
    let run = Folder::with(&[]).pipe("solve - --short", "ring: k[x,y]\nideal: (x, y)^(2)");
    assert_eq!(run.status, 0);
    assert!(
        run.stderr.contains("is read as an ordinary power"),
        "{}",
        run.stderr
    );
    let family = Folder::with(&[]).pipe("solve -", "ring: k[x,y]\nideal: (x, y)^(r)");
    assert_eq!(family.stderr.matches("warning").count(), 1);
    let square = Folder::with(&[]).pipe("solve -", "ring: k[x,y]\nideal: (x, y)^2 + (x^(3), y)");
    assert_eq!((square.status, &*square.stderr), (0, ""));
}
