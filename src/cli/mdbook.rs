//! `hilbertex mdbook`

use std::io::{self, IsTerminal, Read};

use clap::{Args, Subcommand};

use super::job::Job;
use super::options::Running;
use super::products::Products;
use super::runner::Command;
use crate::error::{Error, Fault};
use crate::notes::{Book, Destination, Embedder, Markup};
use crate::problem::Dialect;

const EXAMPLES: &str = "\
Add these two lines to book.toml, and mdBook runs the command itself:

  [preprocessor.hilbertex]
  command = \"hilbertex mdbook\"

The folder of --templates is relative to book.toml.";

#[derive(Args)]
#[command(after_help = EXAMPLES, disable_help_subcommand = true)]
pub struct Mdbook {
    #[command(subcommand)]
    question: Option<Question>,
    #[command(flatten)]
    running: Running,
}

#[derive(Subcommand)]
enum Question {
    /// Exit with status 0, which tells mdBook that a renderer is supported, as all are
    Supports {
        /// Such as html
        renderer: String,
    },
}

impl Command for Mdbook {
    fn work(&self, job: &Job) -> Result<Products, Error> {
        let mut products = Products::default();
        if self.question.is_some() {
            return Ok(products);
        }
        let mut json = Vec::new();
        if !io::stdin().is_terminal() {
            let read = io::stdin().read_to_end(&mut json);
            read.map_err(|error| Fault::new(format!("cannot read standard input: {error}")))?;
        }
        let mut book = Book::parse(&json)?;
        let folder = self
            .running
            .templates
            .as_ref()
            .map(|folder| book.root().join(folder));
        let embedder = Embedder {
            destination: Destination::Book {
                html: book.renderer() == "html",
            },
            templates: &job.templates(folder.as_deref())?,
            control: &job.control,
            read: &|path| job.read(path),
            width: None,
            force: false,
            dialect: Some(Dialect::Github),
        };
        for chapter in book
            .chapters()
            .into_iter()
            .filter(|chapter| chapter.content.to_ascii_lowercase().contains("hilbertex"))
        {
            match embedder.embed(
                &chapter.path,
                chapter.content.as_bytes(),
                Some(Markup::Markdown),
            ) {
                Ok(embedded) => {
                    *chapter.content = String::from_utf8_lossy(&embedded.bytes).into();
                    products.warnings.extend(embedded.warnings);
                }
                Err(error) => {
                    products.set_aside(error, job)?;
                }
            }
        }
        if products.errors.is_empty() {
            products.put(None, book.json());
        }
        Ok(products)
    }

    fn job(&self) -> Job {
        Job::new(self.running.timeout, false)
    }
}
