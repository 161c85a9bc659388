//! Polynomial ideals, which need a Gröbner basis first.

use crate::peers::{Peer, Problem, our_numerator};
use crate::{Bench, Result, in_repository, table};

pub fn run(bench: &Bench) -> Result<()> {
    let mut rows = Vec::new();
    for name in ["minors-of-4-by-11", "cyclic-5", "cyclic-6-mod-p"] {
        eprintln!("{name}");
        let file = in_repository(&format!("tests/cases/rings/{name}.yaml"));
        let ours = bench.product("solve", &file, &["--to", "json"])?;
        let theirs = Peer::Macaulay2.run(bench, &Problem::read(&file)?)?;
        if theirs.differs_from(&our_numerator(&ours.output)?) {
            return Err(format!("Macaulay2 finds another numerator for {name}").into());
        }
        let ratio = table::ratio(theirs.timing(), &ours);
        rows.push(vec![
            name.into(),
            ours.milliseconds(),
            ours.memory(),
            theirs.cell(bench),
            ratio,
        ]);
    }
    let headings = [
        "Ideal",
        "hilbertex, ms",
        "MB",
        "Macaulay2, ms",
        "Times faster",
    ];
    table::print("Polynomial ideals", &headings, &rows);
    Ok(())
}
