//! The options that several commands share.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueHint};

use super::flags::Flags;
use super::job::{Job, is_dash};
use super::target::ending;
use crate::algebra::Degree;
use crate::error::{Error, Fault};
use crate::input;
use crate::problem::{Dialect, Named, Sheet, Width};
use crate::render::Request;

/// Which problems to take, beside the argument `file` of the command.
#[derive(Args)]
#[command(next_help_heading = "Problem")]
pub struct Problems {
    #[command(flatten)]
    flags: Flags,
    /// Take one problem of a sheet, by its id or its number
    #[arg(long, value_name = "ID")]
    problem: Option<String>,
}

impl Problems {
    /// Reads `file`, or without one the problem that the options give.
    pub fn sheet(&self, file: Option<&Path>, job: &Job) -> Result<Sheet, Error> {
        let (flags, shown) = (&self.flags.0, self.problem.as_deref());
        let sheet = match file {
            Some(file) if flags.is_empty() => input::read_sheet(&job.source(file)?)?,
            Some(file) => input::read_flags(flags, Some(&job.source(file)?), shown)?,
            None if flags.iter().any(|(flag, _)| flag.replaces_file) => {
                job.has_no_file.store(true, Ordering::Relaxed);
                input::read_flags(flags, None, None)?
            }
            None => {
                return Err(Fault::new("no problem was given")
                    .help("name a file, `-` for standard input, or give `--vars x,y --ideal 'x^2, y^3'`")
                    .into());
            }
        };
        match &self.problem {
            Some(id) => Ok(input::select_problem(&sheet, id)?),
            None => Ok(sheet),
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Problem")]
pub struct Degrees {
    /// The last degree in the tables, or a range such as 3..12
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = explained(parse_degrees))]
    degrees: Option<RangeInclusive<Degree>>,
}

impl Degrees {
    pub fn apply(&self, sheet: &mut Sheet) {
        for problem in sheet.problems.iter_mut().filter(|_| self.degrees.is_some()) {
            problem.degrees.clone_from(&self.degrees);
            problem.places.degrees = None;
        }
    }
}

#[derive(Args)]
pub struct Host {
    /// The program that will read the Markdown [default: quarto for a .qmd file, else github]
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = named::<Dialect>(), help_heading = "Output")]
    dialect: Option<Dialect>,
}

impl Host {
    /// `files` are those that hold the Markdown.
    pub fn dialect<'a>(&self, files: impl IntoIterator<Item = &'a Path>) -> Option<Dialect> {
        let is_quarto = files.into_iter().any(|file| ending(file) == "qmd");
        self.dialect.or(is_quarto.then_some(Dialect::Quarto))
    }
}

/// How a table or a figure stands in its document.
#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Float {
    /// The caption: plain text with $math$, or '' for none
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    caption: Option<String>,
    /// The name for \ref or for a link; in a sheet, each problem's id is appended
    #[arg(long, value_name = "TEXT", value_parser = explained(input::parse_label))]
    label: Option<String>,
    /// The width to fit, such as 8.5cm or 240pt for one column of two
    #[arg(long, value_name = "LENGTH", value_parser = explained(input::parse_width))]
    width: Option<Width>,
}

impl Float {
    pub fn apply(&self, request: &mut Request, sheet: &Sheet) -> Result<(), Error> {
        let caption = self
            .caption
            .as_ref()
            .map(|text| input::read_text("--caption", text, sheet));
        request.caption = caption.transpose()?;
        request.label.clone_from(&self.label);
        request.width = self.width;
        Ok(())
    }
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct Running {
    /// A folder whose templates replace the built-in ones of the same names
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub templates: Option<PathBuf>,
    /// Give up after this time, with status 2
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true, value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct Watch {
    /// Run again whenever an input or a template is saved
    #[arg(long)]
    pub watch: bool,
}

/// The file that `-o` names, unless that is standard output.
pub fn output_file(output: Option<&Path>) -> Option<&Path> {
    output.filter(|path| !is_dash(path) && *path != Path::new("/dev/stdout"))
}

/// One of a set of names, which the help and the completions list.
pub fn named<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::ALL.iter().map(|choice| choice.name()))
        .try_map(|name| input::parse_name("name", &name).map_err(|fault| fault.cause))
}

/// One of a set of names, or `none`.
pub fn named_or_none<T: Named + Send + Sync>() -> impl TypedValueParser<Value = Option<T>> {
    let names = T::ALL.iter().map(|choice| choice.name());
    PossibleValuesParser::new(names.chain(["none"]))
        .map(|name| input::parse_name("name", &name).ok())
}

/// Lets clap use a parser of problem files.
pub fn explained<T>(
    parse: fn(&str) -> Result<T, Fault>,
) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        parse(text).map_err(|fault| match fault.help {
            Some(help) => format!("{}\n\n  tip: {help}", fault.cause),
            None => fault.cause,
        })
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .trim_end_matches('s')
        .parse()
        .ok()
        .filter(|&seconds: &f64| seconds > 0.0);
    let seconds = seconds.ok_or("give a positive number of seconds, such as 30 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn parse_degrees(text: &str) -> Result<RangeInclusive<Degree>, Fault> {
    input::parse_degrees(text).map_err(|mut fault| {
        input::name_flags(&mut fault);
        fault
    })
}
