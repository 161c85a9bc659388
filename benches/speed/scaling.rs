//! Ten times the input should cost about ten times as much, and no more.

use fastrand::Rng;

use crate::{Bench, Result, families, table};

pub fn run(bench: &Bench, seed: u64) -> Result<()> {
    let generators = |count| families::same_degree(&mut Rng::with_seed(seed), 4, 300, count);
    // The variables divide all other generators, which leaves little to do but read and drop them.
    let redundant = |count| {
        let mut problem = generators(count);
        problem
            .generators
            .extend(problem.variables.split(", ").map(String::from));
        problem.yaml()
    };
    let json = ["solve", "ideal.yaml", "--to", "json"];
    let latex = ["solve", "sheet.yaml", "--to", "latex"];
    let rows = [
        row(
            bench,
            "Generators, read and dropped",
            20_000,
            &json,
            redundant,
        )?,
        row(
            bench,
            "Generators in 4 variables, solved",
            20_000,
            &json,
            |count| generators(count).yaml(),
        )?,
        row(bench, "Problems of a sheet, to LaTeX", 1000, &latex, sheet)?,
        row(
            bench,
            "Blocks in notes, embedded",
            100,
            &["embed", "notes.md"],
            notes,
        )?,
        row(
            bench,
            "Blocks in LaTeX, embedded",
            100,
            &["embed", "notes.tex"],
            latex_notes,
        )?,
    ];
    let headings = [
        "Input",
        "n",
        "ms for n",
        "ms for 10 n",
        "Ratio",
        "MB for 10 n",
    ];
    table::print("Scaling", &headings, &rows);
    Ok(())
}

/// `words` are the command, the name of its file and its options.
fn row(
    bench: &Bench,
    name: &str,
    count: usize,
    words: &[&str],
    text: impl Fn(usize) -> String,
) -> Result<Vec<String>> {
    eprintln!("{name}");
    // The largest sheet takes longer than a peer is given.
    let bench = &Bench {
        folder: tempfile::tempdir()?,
        cutoff: 10 * bench.cutoff,
    };
    let time = |count| bench.product(words[0], &bench.write(words[1], &text(count))?, &words[2..]);
    let (small, large) = (time(count)?, time(10 * count)?);
    let ratio = table::ratio(Some(&large), &small);
    Ok(vec![
        name.into(),
        count.to_string(),
        small.milliseconds(),
        large.milliseconds(),
        ratio,
        large.memory(),
    ])
}

/// A thousand different ideals with four generators, of much the same difficulty.
fn ideal(number: usize) -> String {
    let [a, b, c] = [1, 10, 100].map(|unit| number / unit % 10 + 3);
    format!("[x^{a}*z^2, x*z^{b}, x*y^{}*z, x^2*y^{c}*z]", c + 1)
}

fn sheet(problems: usize) -> String {
    let problems = (0..problems).map(|number| format!("  - ideal: {}\n", ideal(number)));
    format!(
        "variables: [x, y, z]\ndegrees: 12\nproblems:\n{}",
        String::from_iter(problems)
    )
}

fn notes(blocks: usize) -> String {
    let block = |number| {
        let keys = format!(
            "variables: [x, y, z]\ndegrees: 12\nideal: {}",
            ideal(number)
        );
        format!("## Example {number}\n\nSome text.\n\n```hilbertex\n{keys}\n```\n\n")
    };
    (0..blocks).map(block).collect()
}

fn latex_notes(blocks: usize) -> String {
    let block = |number| {
        let keys = format!("% variables: [x, y, z]\n% ideal: {}", ideal(number));
        format!("Some text.\n\n% hilbertex\n{keys}\n% degrees: 12\n% table: rows\n% ---\n\n")
    };
    (0..blocks).map(block).collect()
}
