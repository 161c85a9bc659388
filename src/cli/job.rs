//! One run of a command: its clock, and the files that it has read.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};

use super::batch::Batch;
use super::template_folder;
use crate::algebra::Control;
use crate::error::{Error, Fault, Source};
use crate::input::{self, MAX_FILE_BYTES};
use crate::problem::Sheet;
use crate::render::templates::{Templates, built_in};
use crate::render::{Explained, Rendered, Request, render};

/// What changes when a file is saved. A missing file has none.
pub type Stamp = Option<(SystemTime, u64)>;

#[derive(Default)]
pub struct Job {
    pub control: Control,
    /// Each input with its stamp from before it was read, so that no later save is missed.
    inputs: Mutex<BTreeMap<PathBuf, Stamp>>,
    pub timeout: Option<Duration>,
    pub batch: Batch,
    pub watching: bool,
    /// Whether the problem came from flags, which messages must then name in place of keys.
    pub has_no_file: AtomicBool,
}

impl Job {
    pub fn new(timeout: Option<Duration>, watching: bool) -> Self {
        Self {
            control: Control::new(timeout),
            timeout,
            watching,
            ..Self::default()
        }
    }

    pub fn inputs(&self) -> MutexGuard<'_, BTreeMap<PathBuf, Stamp>> {
        self.inputs.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether a watched input has been saved since it was read.
    pub fn is_outdated(&self) -> bool {
        self.watching
            && self
                .inputs()
                .iter()
                .any(|(path, seen)| stamp(path) != *seen)
    }

    /// Reads an argument: a file, or standard input for `-`.
    pub fn argument(&self, path: &Path) -> Result<Vec<u8>, Fault> {
        if !is_dash(path) {
            return self.read(path);
        }
        if self.watching {
            return Err(Fault::new("standard input cannot be watched").help("name a file"));
        }
        limited(io::stdin().lock(), 0).map_err(|error| unreadable(path, &error))
    }

    pub fn source(&self, argument: &Path) -> Result<Arc<Source>, Error> {
        input::decode(&name(argument), &self.argument(argument)?)
    }

    pub fn read(&self, path: &Path) -> Result<Vec<u8>, Fault> {
        let size = self.record(path).map_or(0, |(_, size)| size);
        let bytes = File::open(path).and_then(|file| limited(file, size));
        bytes.map_err(|error| unreadable(path, &error))
    }

    pub fn templates(&self, folder: Option<&Path>) -> Result<Templates, Error> {
        let Some(folder) = folder else {
            return Ok(Templates::default());
        };
        // Also those that may yet be made.
        let expected = built_in().map(|(name, _)| folder.join(name));
        for path in expected.chain(template_folder::files(folder).into_values()) {
            self.record(&path);
        }
        Templates::with(template_folder::read(folder)?)
    }

    /// Renders a document that stands on its own.
    pub fn render(
        &self,
        sheet: &Sheet,
        request: &Request,
        templates: &Templates,
    ) -> Result<Rendered, Error> {
        let explained = &mut Explained::default();
        let mut rendered = render(sheet, request, templates, explained, &self.control)?;
        rendered.warnings.splice(..0, sheet.warnings());
        Ok(rendered)
    }

    fn record(&self, path: &Path) -> Stamp {
        *self
            .inputs()
            .entry(path.into())
            .or_insert_with(|| stamp(path))
    }
}

pub fn stamp(path: &Path) -> Stamp {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an argument.
pub fn name(argument: &Path) -> String {
    if is_dash(argument) {
        "<stdin>".into()
    } else {
        argument.display().to_string()
    }
}

/// Stops one byte past the limit, which is enough for the decoder to refuse the input.
fn limited(reader: impl Read, expected: u64) -> io::Result<Vec<u8>> {
    let most = MAX_FILE_BYTES as u64 + 1;
    let mut bytes = Vec::with_capacity(expected.min(most) as usize);
    reader.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn unreadable(path: &Path, error: &io::Error) -> Fault {
    let fault = Fault::new(format!(
        "cannot read {}: {}",
        name(path),
        super::files::reason(error)
    ));
    match error.kind() {
        ErrorKind::NotFound => fault.help("check the name, and the folder that it is relative to"),
        ErrorKind::IsADirectory => fault.help("name the files in it"),
        _ => fault,
    }
}
