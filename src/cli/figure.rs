//! `hilbertex figure`

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::job::Job;
use super::options::{Float, Problems, Running, Watch, named, output_file};
use super::products::Products;
use super::runner::Command;
use super::target::{self, Target};
use crate::error::Error;
use crate::problem::{FigureKind, Sheet};
use crate::render::{Content, Request};

const TARGETS: &[Target] = &[Target::Tikz, Target::Svg];

const EXAMPLES: &str = "\
Examples:
  hilbertex figure problem.yaml --kind staircase -o staircase.svg
  hilbertex figure problem.yaml --kind lattice --caption 'The lcm lattice of $I$' --label fig:lcm
  hilbertex figure --vars x,y --ideal 'x^4, x*y^2, y^3' --kind staircase --width 6cm";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Figure {
    /// A problem file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    /// Which figure
    #[arg(long, ignore_case = true, value_parser = named::<FigureKind>())]
    kind: FigureKind,
    #[command(flatten)]
    problems: Problems,
    /// The format [default: by the ending of the output, else tikz]
    #[arg(long, visible_alias = "format", value_name = "FORMAT", ignore_case = true, value_parser = Target::parser(TARGETS), help_heading = "Output")]
    to: Option<Target>,
    /// Write to this file, and not to standard output. The SVG files of a sheet are numbered
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    output: Option<PathBuf>,
    #[command(flatten)]
    float: Float,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    watch: Watch,
}

impl Command for Figure {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        let output = output_file(self.output.as_deref());
        let target = Target::choose(self.to, output, TARGETS)?;
        let mut request = Request::new(Content::Figure(self.kind), target.format());
        let templates = job.templates(self.running.templates.as_deref())?;
        let sheet = self.problems.sheet(self.file.as_deref(), job)?;
        self.float.apply(&mut request, &sheet)?;
        let draw = |sheet: &Sheet| job.render(sheet, &request, &templates);

        let mut products = Products::default();
        // An SVG file holds one picture.
        let Some(path) = output.filter(|_| target == Target::Svg && sheet.problems.len() > 1)
        else {
            target::put(draw(&sheet)?, output, &mut products);
            return Ok(products);
        };
        let stem = path.file_stem().unwrap_or_default().display();
        let count = sheet.problems.len();
        products.warnings.push(format!("the sheet has {count} problems, so their figures are {stem}-1.svg to {stem}-{count}.svg"));
        for problem in sheet.problems {
            let numbered = path.with_file_name(format!("{stem}-{}.svg", problem.number));
            let lone = Sheet {
                problems: vec![problem],
                ..Sheet::default()
            };
            target::put(draw(&lone)?, Some(&numbered), &mut products);
        }
        Ok(products)
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, self.watch.watch)
    }
}
