//! A program that uses all of the released Rust API.

use std::fmt::Debug;
use std::hash::Hash;
use std::process::ExitCode;

use hilbertex::{Error, Sheet, Show, Solutions};

/// Markdown, LaTeX, HTML and JSON.
pub fn write(content: &str, show: Show) -> Result<[String; 4], Error> {
    let sheet: Sheet = Sheet::read("problem.yaml", content)?;
    let solutions: Solutions<'_> = sheet.solve()?;
    Ok([
        solutions.markdown(show)?,
        solutions.latex(show)?,
        solutions.html(show)?,
        solutions.json()?,
    ])
}

/// The report, if the bytes are refused.
pub fn refusal(content: Vec<u8>) -> Option<String> {
    let error = Sheet::read("problem.yaml", content).err()?;
    error.is_refusal().then(|| error.to_string())
}

const fn is_shared<T: Send + Sync + Unpin>() {}
const fn is_data<T: Clone + Debug + Default + 'static>() {}
const fn is_choice<T: Copy + Debug + Eq + Hash + 'static>() {}
const fn is_error<T: Clone + std::error::Error + 'static>() {}

const _: fn() -> ExitCode = hilbertex::run;
const _: () = {
    is_shared::<(Sheet, Solutions<'_>, Show, Error)>();
    is_data::<Sheet>();
    is_choice::<Show>();
    is_error::<Error>();
};
