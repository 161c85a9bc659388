//! Points, subrings, local rings, graphs, operations and Betti numbers.

use std::collections::BTreeMap;
use std::fs;

use fastrand::Rng;
use itertools::Itertools;

use crate::peers::{Numerator, Peer, our_numerator, polynomial};
use crate::{Bench, Result, in_repository, table};

const PRIME: u32 = 32003;

/// One line for each free module, in which `3*T^2` stands for three summands `R(-2)`.
const RESOLVE: &str = "C = res I; T = (degreesRing R)_0;\n\
    for i to length C do print toString sum(degrees C_i, d -> T^(d#0));\n";

struct Case {
    name: String,
    yaml: String,
    /// For Macaulay2. It prints the numerator, and then the Betti numbers if they are asked for.
    script: String,
}

impl Case {
    /// `ideal` defines `I` in the ring `R`.
    fn new(name: &str, yaml: String, ideal: &str) -> Self {
        let resolve = if name.starts_with("betti") {
            RESOLVE
        } else {
            ""
        };
        Self {
            name: name.into(),
            yaml,
            script: format!("{ideal}\nprint toString poincare I;\n{resolve}"),
        }
    }
}

/// A case that fails is reported at the end, so that the others are still timed.
pub fn run(bench: &Bench, seed: u64, part: &str) -> Result<()> {
    let mut cases = stored()?;
    cases.extend([random_points(seed), minors()]);
    let (mut rows, mut failures) = (Vec::new(), Vec::new());
    for case in cases.iter().filter(|case| case.name.contains(part)) {
        eprintln!("{}", case.name);
        match row(bench, case) {
            Ok(row) => rows.push(row),
            Err(error) => {
                eprintln!("{error}");
                failures.push(&case.name);
            }
        }
    }
    let headings = [
        "Problem",
        "Solution, ms",
        "JSON, ms",
        "MB",
        "Macaulay2, ms",
        "Times faster",
    ];
    table::print("Exercises", &headings, &rows);
    match failures[..] {
        [] => Ok(()),
        _ => Err(format!("these cases failed: {failures:?}").into()),
    }
}

/// The last cell compares the written solution with the bare answer of Macaulay2.
fn row(bench: &Bench, case: &Case) -> Result<Vec<String>> {
    let file = bench.write("problem.yaml", &case.yaml)?;
    let json = bench.product("solve", &file, &["--to", "json"])?;
    let solution = bench.product("solve", &file, &["--to", "markdown"])?;
    let (mut theirs, mut cell) = (None, "not installed".into());
    if Peer::Macaulay2.is_installed() {
        let script = bench.write("script", &case.script)?;
        let path = script.to_str().ok_or("a path is not UTF-8")?;
        theirs = bench.time(&["M2", "--script", path], None)?;
        cell = format!("> {}", bench.cutoff.as_millis());
    }
    if let Some(theirs) = &theirs {
        let lines = theirs.output.lines().map(|line| polynomial(line, 'T'));
        if lines.collect::<Result<Vec<_>>>()? != our_lines(&json.output)? {
            return Err(format!("Macaulay2 finds another result:\n{}", theirs.output).into());
        }
        cell = theirs.milliseconds();
    }
    Ok(vec![
        case.name.clone(),
        solution.milliseconds(),
        json.milliseconds(),
        solution.memory(),
        cell,
        table::ratio(theirs.as_ref(), &solution),
    ])
}

/// What the script of a case should print.
fn our_lines(json: &str) -> Result<Vec<Numerator>> {
    let mut answer: serde_json::Value = serde_json::from_str(json)?;
    let betti: Option<Vec<BTreeMap<String, String>>> =
        serde_json::from_value(answer["problems"][0]["betti"].take())?;
    let mut lines = vec![our_numerator(json)?];
    for module in betti.iter().flatten() {
        let terms = (module.iter()).map(|(shift, count)| Ok((shift.parse()?, count.parse()?)));
        lines.push(terms.collect::<Result<_>>()?);
    }
    Ok(lines)
}

/// Those of `tests/cases/objects` that have an answer.
fn stored() -> Result<Vec<Case>> {
    let scripts = include_str!("objects.m2").split("\n-- ").skip(1);
    let scripts: BTreeMap<&str, &str> = scripts.filter_map(|part| part.split_once('\n')).collect();
    let read = |name: &str| fs::read_to_string(in_repository("tests/cases/objects").join(name));
    let expected: BTreeMap<String, serde_json::Value> =
        serde_json::from_str(&read("expected.json")?)?;
    let solvable = expected.iter().filter(|case| case.1["problems"].is_array());
    solvable
        .map(|(name, _)| {
            let ideal = scripts.get(&name[..]);
            let ideal = ideal.ok_or(format!("objects.m2 lacks {name}"))?;
            Ok(Case::new(name, read(&format!("{name}.yaml"))?, ideal))
        })
        .collect()
}

fn random_points(seed: u64) -> Case {
    let mut rng = Rng::with_seed(seed);
    let mut point = |_| (0..4).map(|_| rng.u32(1..PRIME)).join(", ");
    let points = (0..200).map(&mut point).collect_vec();
    let yaml = format!(
        "ring: ZZ/{PRIME}[x, y, z, w]\npoints: [[{}]]\n",
        points.join("], [")
    );
    let ideal = format!(
        "needsPackage \"Points\"; R = ZZ/{PRIME}[x, y, z, w]; P = {{{{{}}}}};\n\
         I = points sub(transpose matrix P, R);",
        points.join("}, {")
    );
    Case::new("points-200-in-space", yaml, &ideal)
}

fn minors() -> Case {
    let entry = |row: usize, column: usize| format!("x{}", 5 * row + column + 1);
    let pairs = |count: usize| (0..count).array_combinations::<2>();
    let mut minors = pairs(3)
        .cartesian_product(pairs(5))
        .map(|([i, j], [k, l])| {
            let [a, b, c, d] = [entry(i, k), entry(j, l), entry(i, l), entry(j, k)];
            format!("{a}*{b} - {c}*{d}")
        });
    let yaml = format!(
        "ring: QQ[{}]\nideal: [{}]\nfind: [betti]\n",
        (0..15).map(|place| entry(0, place)).join(", "),
        minors.join(", ")
    );
    let ideal = "R = QQ[x_1..x_15]; I = minors(2, genericMatrix(R, 5, 3));";
    Case::new("betti-minors-3-by-5", yaml, ideal)
}
