//! What a command has made, and its delivery.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

use itertools::Itertools;

use super::files::{self, Staged};
use super::job::{Job, stamp};
use super::{interrupt, terminal};
use crate::error::{Error, Fault};
use crate::input;
use crate::solution::out_of_time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    Stale = 1,
    Refused = 2,
    Failed = 3,
}

#[derive(Clone, Default)]
pub struct Products {
    pub printed: Vec<u8>,
    /// To be made before the files.
    pub folders: Vec<PathBuf>,
    pub files: Vec<File>,
    pub warnings: Vec<String>,
    /// What `--check` found.
    pub stale: Vec<String>,
    /// Of the inputs that gave nothing. The others are delivered all the same.
    pub errors: Vec<Error>,
}

#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// The input that it replaces, for `--in-place`.
    pub original: Option<Vec<u8>>,
}

impl From<Error> for Products {
    fn from(error: Error) -> Self {
        Self {
            errors: vec![error],
            ..Self::default()
        }
    }
}

impl Products {
    /// Sends bytes to a file, or without one to standard output.
    pub fn put(&mut self, path: Option<&Path>, bytes: impl Into<Vec<u8>>) {
        match path {
            Some(path) => self.files.push(File {
                path: path.into(),
                bytes: bytes.into(),
                original: None,
            }),
            None if self.printed.is_empty() => self.printed = bytes.into(),
            None => self.printed.append(&mut bytes.into()),
        }
    }

    pub fn and(mut self, other: Self) -> Self {
        self.printed.extend(other.printed);
        self.folders.extend(other.folders);
        self.files.extend(other.files);
        self.warnings.extend(other.warnings);
        self.stale.extend(other.stale);
        self.errors.extend(other.errors);
        self
    }

    /// Lets a command go on to its next input after an error, unless its time is up.
    pub fn set_aside(&mut self, error: Error, job: &Job) -> Result<(), Error> {
        job.control.advance(0).map_err(|_| out_of_time())?;
        self.errors.push(error);
        Ok(())
    }

    pub fn deliver(mut self, job: &Job) -> Status {
        if job.has_no_file.load(Ordering::Relaxed) {
            let faults = self.errors.iter_mut().flat_map(|error| &mut error.faults);
            faults.for_each(input::name_flags);
            for warning in &mut self.warnings {
                *warning = input::with_flags(warning);
            }
        }
        self.warnings
            .iter()
            .unique()
            .for_each(|warning| terminal::warning(warning));
        self.stale.iter().for_each(|line| terminal::say(line));
        if let Err(error) = self.write(job) {
            self.errors.push(error);
        }
        self.errors.iter().for_each(terminal::error);
        match &self.errors[..] {
            [] if self.stale.is_empty() => Status::Done,
            [] => Status::Stale,
            errors if errors.iter().all(Error::is_refusal) => Status::Refused,
            _ => Status::Failed,
        }
    }

    fn write(&self, job: &Job) -> Result<(), Error> {
        if !self.files.is_empty() {
            for folder in &self.folders {
                fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
            }
            let (streams, plain): (Vec<_>, Vec<_>) = self
                .files
                .iter()
                .partition(|file| files::is_stream(&file.path));
            refuse_collisions(&plain, job)?;
            for stream in streams {
                unless_closed(fs::write(&stream.path, &stream.bytes))
                    .map_err(|error| unwritable(&stream.path, &error))?;
            }
            interrupt::shielded(|| replace(&plain, job))?;
        }
        let mut output = io::stdout().lock();
        unless_closed(
            output
                .write_all(&self.printed)
                .and_then(|()| output.flush()),
        )
        .map_err(|error| unwritable(Path::new("standard output"), &error))
    }
}

fn refuse_collisions(outputs: &[&File], job: &Job) -> Result<(), Error> {
    let inputs: HashSet<PathBuf> = job
        .inputs()
        .keys()
        .filter_map(|path| path.canonicalize().ok())
        .collect();
    let mut planned = HashMap::new();
    for file in outputs {
        let target = files::resolve(&file.path).map_err(|error| unwritable(&file.path, &error))?;
        let name = file.path.display();
        if file.original.is_none() && inputs.contains(&target) {
            return Err(Fault::new(format!("{name} is an input, and would be overwritten"))
                .help("give the output another name; to refresh notes where they are, use `embed --in-place`")
                .into());
        }
        if planned
            .insert(target, &file.bytes)
            .is_some_and(|other| *other != file.bytes)
        {
            return Err(
                Fault::new(format!("two different outputs would be written to {name}"))
                    .help("rename one of the inputs, or run the command once for each")
                    .into(),
            );
        }
    }
    Ok(())
}

/// Replaces no file until all of them have been written out.
fn replace(outputs: &[&File], job: &Job) -> Result<(), Error> {
    let mut staged = Vec::new();
    for file in outputs {
        let waiting = Staged::new(&file.path, &file.bytes, file.original.is_some());
        staged.push(waiting.map_err(|error| unwritable(&file.path, &error))?);
    }
    for file in outputs.iter().filter(|file| file.original.is_some()) {
        if fs::read(&file.path).ok() != file.original {
            let fault = Fault::new(format!(
                "{} was saved while its blocks were being solved",
                file.path.display()
            ));
            return Err(Error::failed(
                fault.help("nothing was written; run the command again"),
            ));
        }
    }
    for (file, waiting) in outputs.iter().zip(staged) {
        waiting
            .commit()
            .map_err(|error| unwritable(&file.path, &error))?;
        if file.original.is_some() {
            job.inputs().insert(file.path.clone(), stamp(&file.path));
        }
    }
    Ok(())
}

/// A reader that has seen enough, such as `head`, is no error.
fn unless_closed(result: io::Result<()>) -> io::Result<()> {
    match result {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Error {
    let fault = Fault::new(format!(
        "cannot write {}: {}",
        path.display(),
        files::reason(error)
    ));
    Error::failed(match error.kind() {
        ErrorKind::NotFound => fault.help("make its folder first"),
        ErrorKind::AlreadyExists => fault.help("a file has the name of this folder"),
        ErrorKind::IsADirectory => {
            fault.help("name a file in it; `solve` takes a folder as `--out-dir`")
        }
        ErrorKind::PermissionDenied => {
            fault.help("both the file and its folder must be open to writing")
        }
        _ => fault,
    })
}
