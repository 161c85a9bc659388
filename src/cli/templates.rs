//! `hilbertex templates`

use std::fs;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};

use super::job::Job;
use super::products::Products;
use super::runner::Command;
use crate::error::{Error, Fault};
use crate::render::templates::built_in;

const EXAMPLES: &str = "\
Keep the templates that you change and delete the others, which then stay built in.

Example:
  hilbertex templates house-style
  hilbertex solve problem.yaml --templates house-style";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct WriteTemplates {
    /// The folder to write into, which is made if it is missing
    #[arg(value_hint = ValueHint::DirPath)]
    dir: PathBuf,
    /// Overwrite templates that have been changed
    #[arg(long)]
    force: bool,
}

impl Command for WriteTemplates {
    fn work(&self, _: &Job) -> Result<Products, Error> {
        let mut products = Products::default();
        let mut changed = Vec::new();
        for (name, text) in built_in() {
            let path = self.dir.join(name);
            if !self.force && fs::read(&path).is_ok_and(|old| old != text.as_bytes()) {
                changed.push(path.display().to_string());
            }
            products.folders.extend(path.parent().map(Path::to_owned));
            products.put(Some(&path), text);
        }
        if changed.is_empty() {
            return Ok(products);
        }
        Err(Fault::new(format!(
            "this would overwrite the changes in {}",
            changed.join(", ")
        ))
        .help("name another folder, or give `--force` to lose them")
        .into())
    }
}
