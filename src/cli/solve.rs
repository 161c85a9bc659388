//! `hilbertex solve`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use itertools::Itertools;

use super::job::{self, Job, is_dash};
use super::options::{
    Degrees, Host, Problems, Running, Watch, explained, named, named_or_none, output_file,
};
use super::pdf;
use super::products::Products;
use super::runner::Command;
use super::target::{self, Target};
use super::{batch, interrupt};
use crate::error::{Error, Fault};
use crate::input::parse_find;
use crate::problem::{Method, Sheet, Show, Sought, Style};
use crate::render::{Content, Request, Templates};

const TARGETS: &[Target] = &[
    Target::Markdown,
    Target::Latex,
    Target::Html,
    Target::Pdf,
    Target::Json,
];

const EXAMPLES: &str = "\
Examples:
  hilbertex solve --vars x,y,z --ideal 'x^2, y^3'
  hilbertex solve problem.yaml --short --find series,genus
  hilbertex solve problem.yaml --method syzygy -o solution.pdf
  hilbertex solve sheet.yaml --show statement -o handout.tex
  hilbertex solve problems/*.yaml --to html --out-dir solutions
  hilbertex solve problem.yaml -o solution.html --watch";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Solve {
    /// Problem files, or - for standard input. Without --out-dir, several files make one sheet
    #[arg(value_hint = ValueHint::FilePath)]
    file: Vec<PathBuf>,
    #[command(flatten)]
    problems: Problems,
    /// Solve by this method, whatever the file says; may be repeated. none gives the answer alone
    #[arg(long = "method", alias = "methods", value_name = "METHOD", value_delimiter = ',', ignore_case = true,
          value_parser = named_or_none::<Method>(), help_heading = "Problem")]
    methods: Vec<std::option::Option<Method>>,
    /// Write what one would hand in; without a method, by the quickest route
    #[arg(long, conflicts_with = "style", help_heading = "Problem")]
    short: bool,
    /// How much is explained, whatever the file says
    #[arg(long, ignore_case = true, value_parser = named::<Style>(), help_heading = "Problem")]
    style: Option<Style>,
    /// What is asked for: function, series, polynomial, dimension, degree, genus, basis, betti, ideal, or a
    /// number for the value in that degree
    #[arg(long, value_name = "WHAT", value_parser = explained(parse_find), help_heading = "Problem")]
    find: Vec<std::vec::Vec<Sought>>,
    #[command(flatten)]
    degrees: Degrees,
    /// The format [default: by the ending of the output, else markdown]
    #[arg(long, visible_alias = "format", value_name = "FORMAT", ignore_case = true, value_parser = Target::parser(TARGETS), help_heading = "Output")]
    to: Option<Target>,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    output: Option<PathBuf>,
    /// Write one file for each input into this folder
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, conflicts_with = "output", help_heading = "Output")]
    out_dir: Option<PathBuf>,
    /// The whole solution, an answer key, a handout with the statements alone, or the working alone
    #[arg(long, value_name = "PART", default_value = "solution", ignore_case = true, value_parser = named::<Show>(),
          help_heading = "Output")]
    show: Show,
    /// Write the body alone, to \input into a document or to put in a page
    #[arg(long, help_heading = "Output")]
    fragment: bool,
    #[command(flatten)]
    host: Host,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    watch: Watch,
}

impl Command for Solve {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        let output = output_file(self.output.as_deref());
        let target = Target::choose(self.to, output, TARGETS)?;
        if target == Target::Pdf {
            self.check_pdf(output)?;
        }
        if self.methods.contains(&None) && self.methods.iter().any(Option::is_some) {
            let fault =
                Fault::new("the method `none` asks for no working, and another asks for some");
            return Err(fault.help("leave out one of the two").into());
        }
        let mut inputs: Vec<Option<&Path>> =
            self.file.iter().map(|file| Some(file.as_path())).collect();
        if inputs.is_empty() {
            inputs.push(None);
        }
        let templates = job.templates(self.running.templates.as_deref())?;
        let mut products = Products::default();
        let Some(folder) = &self.out_dir else {
            let (sheets, errors): (Vec<_>, Vec<_>) = inputs
                .iter()
                .map(|&file| self.sheet(file, job))
                .partition_result();
            products.errors = errors;
            if products.errors.is_empty() {
                self.write(
                    &joined(sheets),
                    target,
                    output,
                    &templates,
                    job,
                    &mut products,
                )?;
            }
            return Ok(products);
        };
        let name = |file: &Option<&Path>| file.map_or("the problem".into(), job::name);
        batch::run(inputs.iter().map(name).collect(), job, |position| {
            let file = inputs[position];
            let stem = file.filter(|file| !is_dash(file)).and_then(Path::file_stem);
            let output = folder
                .join(stem.unwrap_or("solution".as_ref()))
                .with_added_extension(target.endings()[0]);
            let (sheet, mut products) = (self.sheet(file, job)?, Products::default());
            self.write(
                &sheet,
                target,
                Some(&output),
                &templates,
                job,
                &mut products,
            )?;
            products.folders.push(folder.clone());
            Ok(products)
        })
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, self.watch.watch)
    }
}

impl Solve {
    fn check_pdf(&self, output: Option<&Path>) -> Result<(), Fault> {
        if self.fragment {
            return Err(Fault::new("a fragment cannot be a PDF")
                .help("leave out `--fragment`, or write LaTeX"));
        }
        if output.is_none() && self.out_dir.is_none() && io::stdout().is_terminal() {
            return Err(
                Fault::new("a PDF cannot be shown on a terminal").help("add `-o solution.pdf`")
            );
        }
        Ok(())
    }

    fn sheet(&self, file: Option<&Path>, job: &Job) -> Result<Sheet, Error> {
        let mut sheet = self.problems.sheet(file, job)?;
        self.degrees.apply(&mut sheet);
        let style = self.style.or(self.short.then_some(Style::Short));
        for problem in &mut sheet.problems {
            problem.style = style.unwrap_or(problem.style);
            if !self.methods.is_empty() {
                problem.methods = Some(self.methods.iter().flatten().copied().unique().collect());
                problem.places.methods = None;
            }
            if !self.find.is_empty() {
                problem.find = Some(self.find.iter().flatten().copied().unique().collect());
                problem.places.find = None;
            }
        }
        Ok(sheet)
    }

    fn write(
        &self,
        sheet: &Sheet,
        target: Target,
        output: Option<&Path>,
        templates: &Templates,
        job: &Job,
        products: &mut Products,
    ) -> Result<(), Error> {
        let mut request = Request::new(Content::Solution(self.show), target.format());
        request.fragment = self.fragment || self.show == Show::Working && target != Target::Pdf;
        request.dialect = self.host.dialect(output);
        request.pictures = target::pictures(output);
        request.is_final = target == Target::Pdf;
        let mut rendered = job.render(sheet, &request, templates)?;
        if target == Target::Pdf {
            let must_stop = || interrupt::is_pending() || job.control.advance(0).is_err();
            products.put(
                output,
                interrupt::shielded(|| pdf::compile(&mut rendered, &must_stop))?,
            );
            products.warnings.extend(rendered.warnings);
        } else {
            target::put(rendered, output, products);
        }
        Ok(())
    }
}

/// One sheet with the problems of all, under the parts of their headings on which they agree.
fn joined(sheets: Vec<Sheet>) -> Sheet {
    let mut sheets = sheets.into_iter();
    let mut all = sheets.next().unwrap_or_default();
    for sheet in sheets {
        for (ours, theirs) in [
            (&mut all.title, sheet.title),
            (&mut all.author, sheet.author),
            (&mut all.date, sheet.date),
            (&mut all.course, sheet.course),
        ] {
            ours.take_if(|ours| theirs.as_ref() != Some(ours));
        }
        all.problems.extend(sheet.problems);
        all.warnings.extend(sheet.warnings);
        all.numbered = true;
        for (problem, number) in all.problems.iter_mut().zip(1..) {
            problem.number = number;
        }
    }
    all
}
