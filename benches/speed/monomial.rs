//! Numerators of monomial ideals, against the fastest peer on each.

use crate::peers::{Outcome, Peer, Problem, our_numerator};
use crate::table::{self, figure};
use crate::{Bench, Result, families};

const PEERS: [Peer; 3] = [Peer::Macaulay2, Peer::Singular, Peer::Frobby];
const HEADINGS: &[&str] = &[
    "Family",
    "hilbertex, ms",
    "MB",
    "Macaulay2, ms",
    "Singular, ms",
    "Frobby, ms",
    "Times faster",
];

pub fn run(bench: &Bench, seed: u64, filter: &str) -> Result<()> {
    let (mut rows, mut ratios) = (Vec::new(), Vec::new());
    for (families, counts) in [
        (families::compared(seed), true),
        (families::harder(), false),
    ] {
        for (name, problem) in families.iter().filter(|family| family.0.contains(filter)) {
            eprintln!("{name}");
            let (row, ratio) = compare(bench, name, problem)?;
            rows.push(row);
            ratios.extend(ratio.filter(|_| counts));
        }
    }
    table::print(&format!("Monomial ideals, seed {seed}"), HEADINGS, &rows);
    table::print_ratios("the fastest peer", &ratios);
    Ok(())
}

/// A row of the table, and the ratio to the fastest peer that found the same numerator.
fn compare(bench: &Bench, name: &str, problem: &Problem) -> Result<(Vec<String>, Option<f64>)> {
    let file = bench.write("ideal.yaml", &problem.yaml())?;
    let ours = bench.product("solve", &file, &["--to", "json"])?;
    let numerator = our_numerator(&ours.output)?;
    let mut row = vec![name.into(), ours.milliseconds(), ours.memory()];
    let outcomes: Vec<Outcome> = PEERS
        .iter()
        .map(|peer| peer.run(bench, problem))
        .collect::<Result<_>>()?;
    let agreeing = outcomes
        .iter()
        .filter(|outcome| !outcome.differs_from(&numerator));
    let times = agreeing
        .filter_map(Outcome::timing)
        .map(|timing| timing.seconds);
    let ratio = times.reduce(f64::min).map(|fastest| fastest / ours.seconds);
    // Singular counts in 32 bits. It is overruled by another peer, or by an answer too large for it.
    let is_overruled = ratio.is_some() || numerator.values().any(|c| c.bits() > 31);
    for (peer, outcome) in PEERS.iter().zip(&outcomes) {
        row.push(match outcome.differs_from(&numerator) {
            false => outcome.cell(bench),
            true if *peer == Peer::Singular && is_overruled => "wrong".into(),
            true => return Err(format!("{peer:?} finds another numerator for {name}").into()),
        });
    }
    let cut_off = outcomes
        .iter()
        .any(|outcome| matches!(outcome, Outcome::CutOff));
    row.push(match ratio {
        Some(ratio) => figure(ratio),
        None if cut_off => format!("> {}", figure(bench.cutoff.as_secs_f64() / ours.seconds)),
        None => "-".into(),
    });
    Ok((row, ratio))
}
