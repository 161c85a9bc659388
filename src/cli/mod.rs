//! The command line. A command works out its products in memory; the runner then delivers them.

mod batch;
mod embed;
mod figure;
mod files;
mod flags;
mod interrupt;
mod job;
mod mdbook;
mod memory;
mod options;
mod pdf;
mod products;
mod runner;
mod slips;
mod solve;
mod table;
mod target;
mod template_folder;
mod templates;
mod terminal;
mod value;
mod watch;

use std::env;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::input;
use products::{Products, Status};

const EXAMPLES: &str = "\
Examples:
  hilbertex solve --vars x,y,z --ideal 'x^2, y^3'
  hilbertex solve problem.yaml -o solution.pdf
  hilbertex table problem.yaml --kind rows --label tab:rows
  hilbertex embed notes.tex --in-place

A problem file:
  variables: [x, y, z]
  ideal: [x^2, y^3]

Exit status:
  0  done
  1  --check found output that is out of date
  2  the call or the input was refused
  3  something else failed";

/// Worked solutions for Hilbert functions, as Markdown, LaTeX, HTML and PDF
#[derive(Parser)]
#[command(name = "hilbertex", bin_name = "hilbertex", version, after_help = EXAMPLES, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write the worked solution of a problem or a sheet
    Solve(solve::Solve),
    /// Write one table, to paste into a paper
    Table(table::Table),
    /// Write the series, the degree or another quantity, for the inside of a sentence
    Value(value::Value),
    /// Draw a staircase, an lcm lattice, a simplicial complex or a graph
    Figure(figure::Figure),
    /// Fill the blocks in course notes, in Markdown or LaTeX
    Embed(embed::Embed),
    /// Run as a preprocessor of mdBook
    Mdbook(mdbook::Mdbook),
    /// Write out the built-in templates, to change them
    Templates(templates::WriteTemplates),
    /// Print the JSON Schema of a problem file, for an editor
    #[command(after_help = "Example:\n  hilbertex schema > hilbertex.schema.json")]
    Schema,
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(hilbertex completions bash)")]
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

/// Runs the `hilbertex` command on the arguments of this process, and gives its exit status.
pub fn run() -> ExitCode {
    memory::keep_what_is_freed();
    interrupt::keep_ignoring();
    let words: Result<Vec<_>, _> = env::args_os()
        .skip(1)
        .map(|word| word.into_string())
        .collect();
    if let Some(fault) = words
        .ok()
        .and_then(|words| slips::find(Cli::command(), &words))
    {
        terminal::error(&fault.into());
        return ExitCode::from(Status::Refused as u8);
    }
    let status = match Cli::parse().command {
        Command::Solve(command) => runner::run(command),
        Command::Table(command) => runner::run(command),
        Command::Value(command) => runner::run(command),
        Command::Figure(command) => runner::run(command),
        Command::Embed(command) => runner::run(command),
        Command::Mdbook(command) => runner::run(command),
        Command::Templates(command) => runner::run(command),
        Command::Schema => print(input::schema().into()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "hilbertex", &mut script);
            print(script)
        }
    };
    ExitCode::from(status as u8)
}

fn print(bytes: Vec<u8>) -> Status {
    let mut products = Products::default();
    products.put(None, bytes);
    products.deliver(&job::Job::default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_arguments_are_consistent() {
        Cli::command().debug_assert();
    }
}
