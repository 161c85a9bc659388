//! What other programs can call: read a sheet, solve it, write it.

use crate::algebra::Control;
use crate::error::Error;
use crate::input;
use crate::problem::{Sheet, Show};
use crate::render::templates::Templates;
use crate::render::{self, Content, Explained, Format, Request};
use crate::solution::{Demand, Need, Solutions};

impl Sheet {
    /// Reads the content of a problem file. Errors call the file `name`.
    pub fn read(name: &str, content: impl AsRef<[u8]>) -> Result<Self, Error> {
        input::read_sheet(&input::decode(name, content.as_ref())?)
    }

    /// How the text was read, wherever its writer may have meant something else. Each names its line.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(ToString::to_string).collect()
    }

    /// Works each problem by its methods, and checks each method against the answer.
    pub fn solve(&self) -> Result<Solutions<'_>, Error> {
        let (need, shows_ideal) = (Need::Working, true);
        Solutions::new(self, Demand { need, shows_ideal }, &Control::default())
    }
}

impl Solutions<'_> {
    /// Markdown without figures, as `hilbertex solve` prints it.
    pub fn markdown(&self, show: Show) -> Result<String, Error> {
        self.write(Format::Markdown, show)
    }

    /// A whole document for pdflatex.
    pub fn latex(&self, show: Show) -> Result<String, Error> {
        self.write(Format::Latex, show)
    }

    /// A page that needs no script and no network.
    pub fn html(&self, show: Show) -> Result<String, Error> {
        self.write(Format::Html, show)
    }

    /// The answers and the steps, as `hilbertex solve --to json` prints them.
    pub fn json(&self) -> Result<String, Error> {
        self.write(Format::Json, Show::Solution)
    }

    fn write(&self, format: Format, show: Show) -> Result<String, Error> {
        let (request, templates) = (
            Request::new(Content::Solution(show), format),
            Templates::default(),
        );
        Ok(render::write(
            self,
            &request,
            &templates,
            &mut Explained::default(),
            &Control::default(),
        )?
        .text)
    }
}
