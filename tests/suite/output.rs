//! `output/` holds what the examples give. `RENEW=1 cargo test --test suite output::` writes it anew.

use std::fs;

use crate::common::{Folder, root};

const OTHER_CALLS: [&str; 12] = [
    "solve four-generators.yaml -o out/four-generators.html",
    "solve three-generators.yaml -o out/three-generators.json",
    "solve homework.yaml --show statement -o out/homework-handout.tex",
    "solve homework.yaml --show answer -o out/homework-key.tex",
    "table homework.yaml --kind summary -o out/tables/summary.tex",
    "table cycles.yaml --kind comparison -o out/tables/comparison.tex",
    "table five-generators.yaml --kind rows -o out/tables/rows.tex",
    "table two-powers.yaml --kind lattice-sum -o out/tables/lattice-sum.tex",
    "table four-generators.yaml --kind syzygies -o out/tables/syzygies.tex",
    "table exact-sequence.yaml --kind exact-sequence -o out/tables/exact-sequence.tex",
    "table resolution.yaml --kind betti -o out/tables/betti.tex",
    "table pascal.yaml --kind pascal -o out/tables/pascal.csv",
];

#[test]
fn is_what_the_examples_give() {
    let examples = Folder::copy_of("examples");
    fs::create_dir_all(examples.path("out/tables")).unwrap();
    let files: Vec<String> = examples
        .names()
        .into_iter()
        .filter(|name| name.ends_with(".yaml") && !name.contains('/'))
        .collect();
    for format in ["markdown", "latex"] {
        examples
            .run(&format!(
                "solve {} --to {format} --out-dir out",
                files.join(" ")
            ))
            .output();
    }
    for format in ["markdown", "latex"] {
        let files = files.join(" ");
        examples
            .run(&format!(
                "solve {files} --short --to {format} --out-dir out/short"
            ))
            .output();
    }
    for call in OTHER_CALLS {
        examples.run(call).output();
    }
    let names: Vec<String> = examples
        .names()
        .iter()
        .filter_map(|name| Some(name.strip_prefix("out/")?.into()))
        .collect();
    if std::env::var_os("RENEW").is_some() {
        let output = root().join("output");
        fs::remove_dir_all(&output).ok();
        for folder in ["tables", "short"] {
            fs::create_dir_all(output.join(folder)).unwrap();
        }
        for name in &names {
            fs::copy(examples.path(&format!("out/{name}")), output.join(name)).unwrap();
        }
    }
    let committed = Folder::copy_of("output");
    let advice = "run `RENEW=1 cargo test --test suite output::`, and read the difference";
    assert_eq!(committed.names(), names, "{advice}");
    let stale: Vec<&String> = names
        .iter()
        .filter(|name| committed.read(name) != examples.read(&format!("out/{name}")))
        .collect();
    assert!(stale.is_empty(), "{stale:?} in output/ are stale: {advice}");
}
