//! Problems with letters in place of numbers, which no peer takes.

use crate::{Bench, Result, table};

const IDEALS: [&str; 3] = [
    "x^a, y^b",
    "x^a y^b, y^c z, x z^a, x^b z^c",
    "x^a y^b, y^b z^c, x^c z^a, x^b y^c z",
];

pub fn run(bench: &Bench) -> Result<()> {
    let mut rows = Vec::new();
    for ideal in IDEALS {
        let file = bench.write("family.yaml", &format!("ring: k[x,y,z]\nideal: {ideal}\n"))?;
        let json = bench.product("solve", &file, &["--to", "json"])?;
        let solution = bench.product("solve", &file, &[])?;
        rows.push(vec![
            format!("`{ideal}`"),
            json.output.matches("\"when\"").count().to_string(),
            solution.milliseconds(),
            json.milliseconds(),
            solution.memory(),
        ]);
    }
    let headings = ["Ideal", "Cases", "Solution, ms", "JSON, ms", "MB"];
    table::print("Parameters", &headings, &rows);
    Ok(())
}
