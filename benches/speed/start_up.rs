//! A small problem, where starting the program is most of the time.

use crate::peers::{Peer, Problem, our_numerator};
use crate::process::Timing;
use crate::{Bench, Result, in_repository, table};

pub fn run(bench: &Bench) -> Result<()> {
    let file = in_repository("examples/four-generators.yaml");
    let theirs = Peer::Macaulay2.run(bench, &Problem::read(&file)?)?;
    let mut rows = Vec::new();
    for format in ["markdown", "latex", "html", "json"] {
        let ours = bench.product("solve", &file, &["--to", format])?;
        if format == "json" && theirs.differs_from(&our_numerator(&ours.output)?) {
            return Err("Macaulay2 finds another numerator for the example".into());
        }
        let name = format!("hilbertex, three methods, `--to {format}`");
        let ratio = table::ratio(theirs.timing(), &ours);
        rows.push(vec![name, ours.milliseconds(), ours.memory(), ratio]);
    }
    let name = "Macaulay2, the numerator alone".into();
    let memory = theirs.timing().map_or("-".into(), Timing::memory);
    rows.push(vec![name, theirs.cell(bench), memory, "-".into()]);
    table::print("Start-up", &["Process", "ms", "MB", "Times faster"], &rows);
    Ok(())
}
