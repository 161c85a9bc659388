//! `hilbertex value`

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueHint};

use super::job::Job;
use super::options::{Degrees, Problems, Running, Watch, explained, output_file};
use super::products::Products;
use super::runner::Command;
use super::target::{self, Target};
use crate::error::Error;
use crate::input::parse_wanted;
use crate::problem::Wanted;
use crate::render::{Content, Request};

const EXAMPLES: &str = r"Examples:
  hilbertex value problem.yaml --kind series
  hilbertex value sheet.yaml --problem curve --kind 12
  hilbertex value sheet.yaml --all -o values.tex --watch

After \input{values}, a paper can say: the curve has degree \hilbertex{curve}{degree}.";

#[derive(Args)]
#[command(after_help = EXAMPLES, group = ArgGroup::new("what").args(["kind", "all"]).required(true))]
pub struct Value {
    /// A problem file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// One quantity, as TeX without dollar signs: series, fraction, numerator, polynomial, dimension,
    /// degree, genus, values, or a number for the value in that degree
    #[arg(long, value_parser = explained(parse_wanted))]
    kind: Option<Wanted>,
    /// Write a file to \input, which defines \hilbertex{ID}{KIND} for each problem
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    problems: Problems,
    #[command(flatten)]
    degrees: Degrees,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    output: Option<PathBuf>,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    watch: Watch,
}

impl Command for Value {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        let output = output_file(self.output.as_deref());
        let format = Target::choose(None, output, &[Target::Latex])?.format();
        let request = Request::new(self.kind.map_or(Content::Macros, Content::Value), format);
        let templates = job.templates(self.running.templates.as_deref())?;
        let mut sheet = self.problems.sheet(self.file.as_deref(), job)?;
        self.degrees.apply(&mut sheet);

        let mut products = Products::default();
        target::put(
            job.render(&sheet, &request, &templates)?,
            output,
            &mut products,
        );
        Ok(products)
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, self.watch.watch)
    }
}
