//! The SVG files beside notes in Markdown.

use std::fs;
use std::path::Path;

use super::checksum::{is_same, is_sealed, sealed};
use crate::error::Fault;

/// The start of the names of a document's pictures.
pub fn picture_stem(document: &Path) -> String {
    linkable(&document.file_stem().unwrap_or_default().to_string_lossy())
}

/// A name that every file system and every link can hold as it is.
pub fn linkable(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric() && !"._".contains(c), "-")
}

/// What the file must hold, or `None` if it does already.
pub fn renewed(path: &Path, svg: &str, force: bool) -> Result<Option<String>, Fault> {
    let new = sealed(svg);
    let Ok(old) = fs::read(path) else {
        return Ok(Some(new));
    };
    match String::from_utf8_lossy(&old) {
        old if is_same(&old, &new) => Ok(None),
        old if force || is_sealed(&old) => Ok(Some(new)),
        _ => Err(Fault::new(format!(
            "{} has been edited by hand, or is not this block's picture",
            path.display()
        ))
        .help("rename that file, or give `--force` to lose it")),
    }
}
