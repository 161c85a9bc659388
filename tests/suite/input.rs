//! How files are decoded, how errors look, and where the limits lie.

use crate::common::{BINARY, Folder, Run};

#[test]
fn an_error_shows_the_place_the_cause_and_the_way_out() {
    let folder = Folder::with(&[("sheet.yaml", "variables: [x, y]\nideal: [x^2, y*w]\n")]);
    let run = folder.run("solve sheet.yaml");
    let manual = include_str!("../../docs/problem-file.md");
    assert!(
        manual.contains(&format!("```text\n{}```", run.stderr)),
        "{}",
        run.stderr
    );
    run.ends(2, "sheet.yaml:2:16");
}

#[test]
fn the_errors_of_all_problems_come_at_once_and_each_once() {
    let sheet = "variables: [x]\nmethod: sizygy\nproblems:\n- ideal: y\n- ideal: x\n- ideal: ⟨x², z⟩\n  point: 2\n";
    let report = Folder::with(&[]).pipe("solve -", sheet).stderr;
    let places = report
        .lines()
        .filter_map(|line| line.strip_suffix(']')?.split_once(",-[")?.1.split_once(':'));
    assert_eq!(
        places.map(|place| place.1).collect::<Vec<_>>(),
        ["2:9", "4:10", "6:15", "7:3"]
    );
}

#[test]
fn a_report_is_short_and_sends_no_commands_to_the_terminal() {
    let generators = "x^2, ".repeat(5000);
    let run = Folder::with(&[]).pipe(
        "solve -",
        &format!("variables: [x]\nideal: {generators}\u{1b}[2J, {generators}"),
    );
    assert!(
        run.stderr.len() < 600 && !run.stderr.contains('\u{1b}'),
        "{}",
        run.stderr
    );
    run.ends(2, ":2:25008]");
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let text = "title: Übung\nvariables: [x, y]\nideal:\n  - x²\n  - x·y\n";
    let folder = Folder::with(&[("plain.yaml", text)]);
    let expected = folder.run("solve plain.yaml").output();
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let files = [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.chars().map(|c| c as u8).collect(),
        utf16(text, u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
    ];
    for bytes in files {
        folder.write("saved.yaml", bytes);
        assert_eq!(folder.run("solve saved.yaml").output(), expected);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn each_limit_is_named_within_two_gigabytes() {
    let ideal = |ideal: String| format!("variables: x1..x30\nideal: {ideal}");
    let aliases = (1..40).map(|level| format!("- &a{level} [*a{0}, *a{0}]\n", level - 1));
    let macros =
        ('a'..='y').map(|name| format!("  {name}: \\{0}\\{0}\n", char::from(name as u8 + 1)));
    let cases = [
        ("variables: x1..x4097\nideal: x1".into(), "4,096"),
        (ideal("(x1..x30)^30".into()), "1,000,000"),
        (ideal("(x1..x15)^4 * (x16..x30)^4".into()), "1,000,000"),
        (ideal("x1^4294967296".into()), "4,294,967,295"),
        (
            ideal(format!("{}x1{}", "(".repeat(65), ")".repeat(65))),
            "64",
        ),
        (ideal("2^100000*x1".into()), "10,000"),
        (ideal("(x1 + ... + x30)^30".into()), "24,000,000"),
        (
            format!(
                "problems:\n- &a0 {{ideal: x}}\n{}",
                aliases.collect::<String>()
            ),
            "200,000",
        ),
        (
            format!(
                "title: $\\a$\nring: k[x]\nideal: x\nmacros:\n  z: x\n{}",
                macros.collect::<String>()
            ),
            "100,000",
        ),
        (" ".repeat((64 << 20) + 1), "64 MiB"),
    ];
    for (yaml, limit) in cases {
        let folder = Folder::with(&[("big.yaml", &yaml)]);
        let mut command =
            folder.command("sh", "-c 'ulimit -v 2000000; exec \"$0\" solve big.yaml'");
        command.arg(BINARY);
        Run::of(command, "").ends(2, limit);
    }
    let deepest = ideal(format!("{}x1{}", "(".repeat(64), ")".repeat(64)));
    Folder::with(&[])
        .pipe("solve - --show statement", &deepest)
        .output();
}
