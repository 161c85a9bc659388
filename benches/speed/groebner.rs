//! Polynomial ideals, against msolve.

use crate::peers::{Problem, is_installed};
use crate::process::Timing;
use crate::table::{self, figure};
use crate::{Bench, Result, systems};

const HEADINGS: &[&str] = &[
    "Family",
    "Answer, ms",
    "MB",
    "JSON, ms",
    "msolve, ms",
    "MB",
    "Times faster",
];

pub fn run(bench: &Bench, seed: u64, filter: &str) -> Result<()> {
    let (mut rows, mut ratios) = (Vec::new(), Vec::new());
    for (name, problem) in systems::all(seed)
        .iter()
        .filter(|family| family.0.contains(filter))
    {
        eprintln!("{name}");
        let file = bench.write("ideal.yaml", &problem.yaml())?;
        let ours = bench.product("solve", &file, &[])?;
        let time = |timing: &Option<Timing>| match timing {
            Some(timing) => timing.milliseconds(),
            None => format!("> {}", bench.cutoff.as_millis()),
        };
        let json = bench.try_product("solve", &file, &["--to", "json"])?;
        let mut row = vec![
            name.to_string(),
            ours.milliseconds(),
            ours.memory(),
            time(&json),
        ];
        if is_installed("msolve") {
            let theirs = against_msolve(bench, name, problem)?;
            let ratio = theirs.as_ref().map(|theirs| theirs.seconds / ours.seconds);
            let at_least = || format!("> {}", figure(bench.cutoff.as_secs_f64() / ours.seconds));
            let memory = theirs.as_ref().map_or("-".into(), Timing::memory);
            row.extend([time(&theirs), memory, ratio.map_or_else(at_least, figure)]);
            ratios.extend(ratio);
        } else {
            row.extend(["not installed", "-", "-"].map(String::from));
        }
        rows.push(row);
    }
    table::print(&format!("Polynomial ideals, seed {seed}"), HEADINGS, &rows);
    table::print_ratios("msolve", &ratios);
    Ok(())
}

/// Times it, and holds the numerator of its initial ideal against ours.
fn against_msolve(bench: &Bench, name: &str, problem: &Problem) -> Result<Option<Timing>> {
    let prime = problem.field.strip_prefix("ZZ/").unwrap_or("0");
    let text = format!(
        "{}\n{prime}\n{}\n",
        problem.variables,
        problem.generators.join(",\n")
    );
    let file = bench.write("ideal.ms", &text.replace(' ', ""))?;
    let (file, threads) = (
        file.to_string_lossy(),
        std::thread::available_parallelism()?.to_string(),
    );
    let msolve = |goal| bench.time(&["msolve", "-t", &threads, "-g", goal, "-f", &file], None);
    let Some(leads) = msolve("1")? else {
        return Ok(None);
    };
    let list = leads
        .output
        .rsplit_once('[')
        .and_then(|parts| parts.1.split_once(']'));
    let list = list.ok_or("msolve has printed no list")?.0;
    let initial = Problem {
        field: problem.field.clone(),
        variables: problem.variables.clone(),
        generators: list.split(',').map(|lead| lead.trim().into()).collect(),
    };
    let numerator = |problem: &Problem| -> Result<String> {
        let file = bench.write("value.yaml", &problem.yaml())?;
        Ok(bench
            .product("value", &file, &["--kind", "numerator"])?
            .output)
    };
    if numerator(&initial)? != numerator(problem)? {
        return Err(format!("msolve finds another numerator for {name}").into());
    }
    // Over the rationals, its initial ideal is only that modulo one prime.
    if prime == "0" {
        msolve("2")
    } else {
        Ok(Some(leads))
    }
}
