//! Times ten times the work: notes with 100 and 1,000 blocks, and sheets of 10 and 100 problems.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const RUNS: usize = 5;

struct Case {
    name: &'static str,
    sizes: [usize; 2],
    /// The second argument is the file that `part` is written to, once for each number.
    arguments: &'static [&'static str],
    part: fn(usize) -> String,
}

const CASES: [Case; 4] = [
    Case {
        name: "fences in Markdown",
        sizes: [100, 1000],
        arguments: &["embed", "notes.md"],
        part: |number| format!("## Example\n\n```hilbertex\n{}```\n\n", problem(number)),
    },
    Case {
        name: "comments in LaTeX",
        sizes: [100, 1000],
        arguments: &["embed", "notes.tex"],
        part: |number| {
            format!(
                "% hilbertex\n% {}---\n\n",
                problem(number).replace('\n', "\n% ")
            )
        },
    },
    Case {
        name: "tables from one file",
        sizes: [100, 1000],
        arguments: &["embed", "notes.md"],
        part: |number| {
            format!("<!-- hilbertex\nfile: sheet.yaml\nproblem: {number}\ntable: rows\n-->\n\n")
        },
    },
    Case {
        name: "a sheet in LaTeX",
        sizes: [10, 100],
        arguments: &["solve", "sheet.yaml", "--to", "latex"],
        part: document,
    },
];

fn problem(number: usize) -> String {
    let (a, b) = (2 + number % 2, 1 + number % 5);
    format!("variables: [x, y, z]\nideal: [x^{a}*y, y^2*z^{b}, x*z]\n")
}

fn document(number: usize) -> String {
    format!("---\n{}", problem(number))
}

/// The shortest time of the whole process.
fn time(case: &Case, size: usize, folder: &Path) -> Duration {
    for (name, part) in [
        ("sheet.yaml", document as fn(_) -> _),
        (case.arguments[1], case.part),
    ] {
        fs::write(folder.join(name), (1..=size).map(part).collect::<String>()).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_hilbertex"));
    command
        .args(case.arguments)
        .current_dir(folder)
        .stdout(Stdio::null());
    let run = |_| {
        let start = Instant::now();
        let output = command.output().unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        start.elapsed()
    };
    (0..RUNS).map(run).min().unwrap()
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    println!("| Input | Sizes | Times | Ratio |\n| --- | --- | --- | --: |");
    for case in &CASES {
        let [few, many] = case.sizes;
        let [short, long] = case
            .sizes
            .map(|size| time(case, size, folder.path()).as_secs_f64() * 1000.0);
        println!(
            "| {} | {few}, {many} | {short:.0} ms, {long:.0} ms | {:.1} |",
            case.name,
            long / short
        );
    }
}
