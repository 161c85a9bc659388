//! Times whole processes of hilbertex and of the peers that are installed, and prints Markdown
//! tables. `cargo bench -- --help` lists the choices, and docs/performance.md explains the method.

mod families;
mod groebner;
mod monomial;
mod objects;
mod parameters;
mod peers;
mod process;
mod scaling;
mod start_up;
mod systems;
mod table;

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Parser, ValueEnum};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(bin_name = "cargo bench --")]
struct Options {
    /// The sections to run [default: all]
    sections: Vec<Section>,
    /// The seed of the random ideals
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Stop a process after so many seconds
    #[arg(long, value_name = "SECONDS", default_value_t = 10)]
    cutoff: u64,
    /// Of the ideals and the objects, run only those with this in their names
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true
    )]
    family: String,
    /// Given by `cargo bench`, and not by `cargo test --all-targets`
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    /// Numerators of monomial ideals, against Macaulay2, Singular and Frobby
    Monomial,
    /// A small worked solution, against the bare series from Macaulay2
    StartUp,
    /// Polynomial ideals, against msolve
    Groebner,
    /// Points, subrings, local rings, graphs, operations and Betti numbers, against Macaulay2
    Objects,
    /// Formulas for ideals with letters as exponents
    Parameters,
    /// The cost of ten times the input
    Scaling,
}

/// What every section needs.
struct Bench {
    folder: tempfile::TempDir,
    cutoff: Duration,
}

impl Bench {
    fn write(&self, name: &str, text: &str) -> Result<PathBuf> {
        let path = self.folder.path().join(name);
        std::fs::write(&path, text)?;
        Ok(path)
    }
}

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first() {
        Some((first, rest)) if first == process::LAUNCH => return process::launch(rest),
        _ if !arguments.iter().any(|argument| argument == "--bench") => return Ok(()),
        _ => {}
    }
    let options = Options::parse();
    let bench = Bench {
        folder: tempfile::tempdir()?,
        cutoff: Duration::from_secs(options.cutoff),
    };
    let sections = match &options.sections[..] {
        [] => Section::value_variants(),
        chosen => chosen,
    };
    for section in sections {
        match section {
            Section::Monomial => monomial::run(&bench, options.seed, &options.family)?,
            Section::StartUp => start_up::run(&bench)?,
            Section::Groebner => groebner::run(&bench, options.seed, &options.family)?,
            Section::Objects => objects::run(&bench, options.seed, &options.family)?,
            Section::Parameters => parameters::run(&bench)?,
            Section::Scaling => scaling::run(&bench, options.seed)?,
        }
    }
    Ok(())
}
