//! `hilbertex table`

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::job::Job;
use super::options::{Degrees, Float, Host, Problems, Running, Watch, named, output_file};
use super::products::Products;
use super::runner::Command;
use super::target::{self, Target};
use crate::error::Error;
use crate::problem::TableKind;
use crate::render::{Content, Request};

const TARGETS: &[Target] = &[Target::Latex, Target::Markdown, Target::Html, Target::Csv];

const EXAMPLES: &str = "\
Examples:
  hilbertex table problem.yaml --kind rows --label tab:rows -o rows.tex
  hilbertex table problem.yaml --kind lattice-sum --width 8.5cm
  hilbertex table sheet.yaml --kind summary --to markdown
  hilbertex table --vars x,y --ideal 'x^2, y^3' --kind function --to csv";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Table {
    /// A problem file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// Which table
    #[arg(long, ignore_case = true, value_parser = named::<TableKind>())]
    kind: TableKind,
    #[command(flatten)]
    problems: Problems,
    #[command(flatten)]
    degrees: Degrees,
    /// The format [default: by the ending of the output, else latex]
    #[arg(long, visible_alias = "format", value_name = "FORMAT", ignore_case = true, value_parser = Target::parser(TARGETS), help_heading = "Output")]
    to: Option<Target>,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    output: Option<PathBuf>,
    #[command(flatten)]
    float: Float,
    /// Swap rows and columns
    #[arg(long, help_heading = "Output")]
    transpose: bool,
    #[command(flatten)]
    host: Host,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    watch: Watch,
}

impl Command for Table {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        let output = output_file(self.output.as_deref());
        let target = Target::choose(self.to, output, TARGETS)?;
        let mut request = Request::new(Content::Table(self.kind), target.format());
        request.dialect = self.host.dialect(output);
        request.transpose = self.transpose;
        let templates = job.templates(self.running.templates.as_deref())?;
        let mut sheet = self.problems.sheet(self.file.as_deref(), job)?;
        self.degrees.apply(&mut sheet);
        self.float.apply(&mut request, &sheet)?;

        let rendered = job.render(&sheet, &request, &templates)?;
        let mut products = Products::default();
        target::put(rendered, output, &mut products);
        Ok(products)
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, self.watch.watch)
    }
}
