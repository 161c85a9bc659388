//! Reads the folder that `--templates` names.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use itertools::Itertools;

use crate::error::{Fault, Source};
use crate::render::templates::{Replacements, built_in};

const ENDINGS: [&str; 5] = [".md", ".tex", ".html", ".svg", ".css"];

pub fn read(folder: &Path) -> Result<Replacements, Fault> {
    fs::read_dir(folder).map_err(|error| unreadable(folder, &error))?;
    let read = |(template, path): (String, PathBuf)| {
        let text = fs::read_to_string(&path).map_err(|error| unreadable(&path, &error))?;
        let name = path.display().to_string();
        Ok((template, Source::new(name, text)))
    };
    Ok(Replacements {
        folder: folder.display().to_string(),
        files: files(folder)
            .into_iter()
            .map(read)
            .collect::<Result<_, Fault>>()?,
    })
}

/// The path of each template in the folder, by its name.
pub fn files(folder: &Path) -> BTreeMap<String, PathBuf> {
    let parts = built_in().filter_map(|(name, _)| Some(name.split_once('/')?.0.to_owned()));
    let mut files = BTreeMap::new();
    for part in parts.dedup() {
        for entry in fs::read_dir(folder.join(&part))
            .into_iter()
            .flatten()
            .flatten()
        {
            let name = entry.file_name().to_string_lossy().into_owned();
            // Editors keep backups and locks beside a file.
            if !name.starts_with('.') && ENDINGS.iter().any(|ending| name.ends_with(ending)) {
                files.insert(format!("{part}/{name}"), entry.path());
            }
        }
    }
    files
}

fn unreadable(path: &Path, error: &io::Error) -> Fault {
    Fault::new(format!(
        "cannot read the templates in `{}`: {error}",
        path.display()
    ))
    .help("templates are UTF-8 text; `hilbertex templates DIR` writes out a set to start from")
}
