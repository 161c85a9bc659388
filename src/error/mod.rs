//! What went wrong, where, and the way out.

mod report;

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// No one reads more warnings about one file.
const MOST_WARNINGS: usize = 100;

/// A decoded input, as the user typed it.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// They stay with the text, so that any part of its reader can warn and none can lose a warning.
    warnings: Mutex<BTreeSet<(usize, String)>>,
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.text) == (&other.name, &other.text)
    }
}

impl Eq for Source {}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        let (name, text, warnings) = (name.into(), text.into(), Mutex::default());
        Arc::new(Self {
            name,
            text,
            warnings,
        })
    }

    /// The warnings so far, in the order of the text.
    pub fn take_warnings(self: &Arc<Self>) -> Vec<Warning> {
        let found = std::mem::take(&mut *self.warnings());
        let warning = |(at, text)| Warning {
            place: self.place(at..at),
            text,
        };
        found.into_iter().map(warning).collect()
    }

    fn warnings(&self) -> MutexGuard<'_, BTreeSet<(usize, String)>> {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn place(self: &Arc<Self>, span: Range<usize>) -> Place {
        let source = self.clone();
        Place { source, span }
    }
}

/// Some bytes of a source's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub source: Arc<Source>,
    pub span: Range<usize>,
}

impl Place {
    /// Says how this text has been read, where its writer may have meant something else.
    pub fn warn(&self, text: impl Into<String>) {
        let mut warnings = self.source.warnings();
        if warnings.len() < MOST_WARNINGS {
            warnings.insert((self.span.start, text.into()));
        }
    }
}

#[derive(Clone, Debug)]
pub struct Warning {
    pub place: Place,
    pub text: String,
}

/// `sheet.yaml:3: ...`, with nothing that would command a terminal.
impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Place { source, span } = &self.place;
        let line = source
            .text
            .bytes()
            .take(span.start)
            .filter(|&byte| byte == b'\n')
            .count()
            + 1;
        formatter.write_str(&report::printable(&format!(
            "{}:{line}: {}",
            source.name, self.text
        )))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub cause: String,
    pub help: Option<String>,
    pub place: Option<Place>,
}

impl Fault {
    pub fn new(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            help: None,
            place: None,
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn at(mut self, place: impl Into<Option<Place>>) -> Self {
        self.place = place.into();
        self
    }

    /// Keeps the place that it has, if any.
    pub fn or_at(mut self, place: impl Into<Option<Place>>) -> Self {
        self.place = self.place.or_else(|| place.into());
        self
    }
}

/// Gives a place to the fault of a result. The place is worked out only if there is a fault.
pub trait Locate {
    fn at(self, place: impl Into<Option<Place>>) -> Self;
}

impl<T> Locate for Result<T, Fault> {
    fn at(self, place: impl Into<Option<Place>>) -> Self {
        self.map_err(|fault| fault.at(place))
    }
}

/// Why a sheet could not be read, solved or rendered. Its text is a full report for the user.
#[derive(Clone, Debug)]
pub struct Error {
    refusal: bool,
    pub(crate) faults: Vec<Fault>,
}

impl Error {
    pub(crate) fn refused(faults: Vec<Fault>) -> Self {
        Self {
            refusal: true,
            faults,
        }
    }

    pub(crate) fn failed(fault: Fault) -> Self {
        Self {
            refusal: false,
            faults: vec![fault],
        }
    }

    /// Whether the input or the request was at fault, a limit included, rather than the machine or
    /// the program.
    pub fn is_refusal(&self) -> bool {
        self.refusal
    }

    /// The report for standard error.
    pub(crate) fn report(&self, colour: bool) -> String {
        report::report(&self.faults, colour)
    }

    /// Gives a place to the faults that have none.
    pub(crate) fn or_at(mut self, place: Option<Place>) -> Self {
        for fault in self.faults.iter_mut().filter(|fault| fault.place.is_none()) {
            fault.place.clone_from(&place);
        }
        self
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::refused(vec![fault])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.report(false).trim_end())
    }
}

impl std::error::Error for Error {}
