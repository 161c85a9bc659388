//! `hilbertex table`

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::job::Job;
use super::options::{
    Degrees, Float, Host, Problems, Running, Watch, explained, named, output_file,
};
use super::products::Products;
use super::runner::Command;
use super::target::{self, Target};
use crate::error::{Error, Fault};
use crate::input::parse_columns;
use crate::problem::{Column, TableKind};
use crate::render::{Content, Request};

const TARGETS: &[Target] = &[
    Target::Latex,
    Target::Markdown,
    Target::Html,
    Target::Csv,
    Target::Excel,
];

const EXAMPLES: &str = "\
Examples:
  hilbertex table problem.yaml --kind rows --label tab:rows -o rows.tex
  hilbertex table problem.yaml --kind lattice-sum --width 8.5cm
  hilbertex table sheet.yaml --kind summary --columns title,degree,series --to markdown
  hilbertex table sheet.yaml --kind comparison --to excel -o functions.csv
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
    /// The columns of summary, in this order: problem, id, title, ring, ideal, dimension, degree, genus,
    /// series, numerator, polynomial, values
    #[arg(long, value_name = "A,B", value_parser = explained(parse_columns))]
    columns: Option<std::vec::Vec<Column>>,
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
        request.for_excel = target == Target::Excel;
        request.columns = self.columns.clone().unwrap_or_default();
        if self.columns.is_some() && self.kind != TableKind::Summary {
            let fault = Fault::new("only the table `summary` has columns to choose");
            return Err(fault
                .help("give `--kind summary`, or leave out `--columns`")
                .into());
        }
        if request.for_excel && output.is_some_and(|path| target::ending(path).starts_with("xls")) {
            let fault = Fault::new("the format `excel` is CSV, and no workbook");
            return Err(fault.help("let the name of the output end in .csv").into());
        }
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
