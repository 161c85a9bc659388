//! `hilbertex embed`

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueHint};

use super::files;
use super::job::{self, Job, is_dash};
use super::options::{Host, Running, Watch, explained, output_file};
use super::products::{File, Products};
use super::runner::Command;
use super::target::{Target, ending};
use crate::error::{Error, Fault};
use crate::input;
use crate::notes::{Destination, Embedder, Markup};
use crate::problem::Width;
use crate::render::Templates;

const EXAMPLES: &str = "\
A fence is replaced by its output. A comment stays, and its output follows it:

  ```hilbertex            <!-- hilbertex            % hilbertex
  variables: [x, y]       file: problem.yaml        % file: problem.yaml
  ideal: [x^2, y^3]       table: rows               % figure: staircase
  ```                     -->                       % ---

Examples:
  hilbertex embed notes.md | pandoc -o notes.pdf
  hilbertex embed notes.tex --in-place --watch
  hilbertex embed *.md --check";

#[derive(Args)]
#[command(after_help = EXAMPLES, group = ArgGroup::new("destination").args(["output", "in_place", "check"]))]
pub struct Embed {
    /// Notes in Markdown or LaTeX, or - for standard input
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    file: Vec<PathBuf>,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Refresh the output of comments in the notes themselves; fences stay as they are
    #[arg(short, long)]
    in_place: bool,
    /// Change nothing, and exit with status 1 if --in-place would change something
    #[arg(long)]
    check: bool,
    /// Replace output that has been edited by hand
    #[arg(long)]
    force: bool,
    /// The width of a line, such as 8.5cm, for the blocks that state none
    #[arg(long, value_name = "LENGTH", value_parser = explained(input::parse_width))]
    width: Option<Width>,
    #[command(flatten)]
    host: Host,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    watch: Watch,
}

impl Command for Embed {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        if self.output().is_some() && self.file.len() > 1 {
            return Err(Fault::new("`-o` takes the notes of one file")
                .help("run the command once for each, or use `--in-place`")
                .into());
        }
        let templates = job.templates(self.running.templates.as_deref())?;
        let mut products = Products::default();
        for path in &self.file {
            if let Err(error) = self.embed(path, &templates, job, &mut products) {
                products.set_aside(error, job)?;
            }
        }
        if !products.errors.is_empty() {
            products.printed.clear();
        }
        Ok(products)
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, self.watch.watch)
    }
}

impl Embed {
    fn output(&self) -> Option<&Path> {
        output_file(self.output.as_deref())
    }

    fn embed(
        &self,
        path: &Path,
        templates: &Templates,
        job: &Job,
        products: &mut Products,
    ) -> Result<(), Error> {
        if self.in_place && (is_dash(path) || files::is_stream(path)) {
            return Err(Fault::new("only a file can be refreshed in place")
                .help("name one, or leave out `--in-place`")
                .into());
        }
        let markup = self.markup(path)?;
        let embedder = Embedder {
            destination: match self.output() {
                _ if self.in_place || self.check => Destination::InPlace,
                Some(output) if !files::is_stream(output) => Destination::File(output),
                _ => Destination::Stream,
            },
            templates,
            control: &job.control,
            read: &|path| job.read(path),
            width: self.width,
            force: self.force,
            dialect: self.host.dialect(self.output().into_iter().chain([path])),
        };
        let original = job.argument(path)?;
        let name = if is_dash(path) {
            job::name(path).into()
        } else {
            path.to_owned()
        };
        let embedded = embedder.embed(&name, &original, markup)?;

        products.warnings.extend(embedded.warnings);
        if self.check {
            products.stale.extend(embedded.stale);
            return Ok(());
        }
        for (path, picture) in embedded.pictures {
            products.put(Some(&path), picture);
        }
        if !self.in_place {
            // A blank line keeps the last paragraph of one file apart from the first of the next.
            while !products.printed.is_empty() && !products.printed.ends_with(b"\n\n") {
                products.printed.push(b'\n');
            }
            products.put(self.output(), embedded.bytes);
        } else if embedded.bytes != original {
            products.files.push(File {
                path: path.into(),
                bytes: embedded.bytes,
                original: Some(original),
            });
        }
        Ok(())
    }

    /// By the endings of the notes and of the output, which must agree.
    fn markup(&self, path: &Path) -> Result<Option<Markup>, Fault> {
        let mut kinds = vec![
            (Target::Markdown, Markup::Markdown),
            (Target::Latex, Markup::Latex),
        ];
        let of = |path: &Path| {
            kinds
                .iter()
                .copied()
                .find(|(target, _)| target.endings().contains(&ending(path).as_str()))
        };
        let kind = of(path).or_else(|| of(self.output()?));
        kinds.retain(|&other| kind.is_none_or(|kind| kind == other));
        let offered: Vec<Target> = kinds.iter().map(|&(target, _)| target).collect();
        Target::choose(None, self.output(), &offered).map_err(|fault| {
            fault.help(
                "`embed` keeps the markup of the notes; pandoc or pdflatex converts what it writes",
            )
        })?;
        Ok(kind.map(|(_, markup)| markup))
    }
}
