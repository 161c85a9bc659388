//! What the reading of one file shares: its faults, and its budget.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::defaults::Defaults;
use super::excerpt::{Excerpt, Slice};
use super::fields::Fields;
use super::keys::Key;
use super::limits::Budget;
use super::tex::Macros;
use super::text;
use super::yaml::{self, Entry, Node, Value};
use crate::error::{Error, Fault, Locate};
use crate::problem::{Piece, Text};

#[derive(Default)]
pub struct Reader {
    pub faults: Vec<Fault>,
    pub budget: Budget,
    pub ids: FxHashSet<String>,
    /// The keys of a block in notes, which replace those of the problems in its file.
    pub overrides: Fields,
    /// The id or number of the only problem that the block shows.
    pub shown: Option<String>,
    /// What holds where neither a block nor its file says otherwise.
    pub defaults: Defaults,
}

impl Reader {
    /// Keeps a fault for the report, so that reading can go on and find more.
    pub fn note<T>(&mut self, result: Result<T, Fault>) -> Option<T> {
        result.map_err(|fault| self.faults.push(fault)).ok()
    }

    pub fn finish<T>(self, value: T) -> Result<T, Error> {
        let position = |fault: &Fault| {
            fault
                .place
                .as_ref()
                .map(|place| (place.source.name.clone(), place.span.start))
        };
        // A fault in a default shows once for each problem.
        let faults = self
            .faults
            .into_iter()
            .unique_by(|fault| (position(fault), fault.cause.clone()));
        let faults: Vec<Fault> = faults.sorted_by_cached_key(position).collect();
        if faults.is_empty() {
            Ok(value)
        } else {
            Err(Error::refused(faults))
        }
    }

    pub fn fields(&mut self, entries: &[Entry], allowed: &[&[Key]]) -> Fields {
        let fields = Fields::new(entries, allowed, &mut self.faults);
        fields.check_shapes(&mut self.faults);
        fields
    }

    /// The entries under a key that takes keys of its own.
    pub fn entries<'a>(&mut self, fields: &'a Fields, key: Key, example: &str) -> &'a [Entry] {
        match fields.node(key) {
            Some(Node::Map(entries)) => return entries,
            Some(_) => {
                let fault = Fault::new(format!("`{key}` takes names, each with a value"))
                    .help(format!("write it as in `{key}: {example}`"));
                self.faults.push(fault.at(fields.key_place(key)));
            }
            None => {}
        }
        &[]
    }

    /// Takes the YAML out of a value, in the way that `unquote` says.
    pub fn excerpt(
        &mut self,
        value: &Value,
        unquote: fn(&Value) -> Result<Excerpt, Fault>,
    ) -> Option<Excerpt> {
        let paid = self.budget.read(value.raw().len()).at(value);
        self.note(paid.and_then(|()| unquote(value)))
    }

    /// Reads a value of mathematics, if there is one. A fault with no place gets that of the value.
    pub fn mathematics<T>(
        &mut self,
        value: Option<&Value>,
        read: impl FnOnce(Slice<'_>) -> Result<T, Fault>,
    ) -> Option<T> {
        let excerpt = self.excerpt(value?, yaml::Value::mathematics)?;
        self.read(&excerpt, read)
    }

    pub fn prose<T>(
        &mut self,
        value: Option<&Value>,
        read: impl FnOnce(Slice<'_>) -> Result<T, Fault>,
    ) -> Option<T> {
        let paid = self.budget.typeset(value?.raw().len()).at(value?);
        self.note(paid)?;
        let excerpt = self.excerpt(value?, yaml::Value::prose)?;
        self.read(&excerpt, read)
    }

    pub fn read<T>(
        &mut self,
        excerpt: &Excerpt,
        read: impl FnOnce(Slice<'_>) -> Result<T, Fault>,
    ) -> Option<T> {
        self.note(read(excerpt.all()).map_err(|fault| fault.or_at(excerpt.all().trim())))
    }

    /// A line of text. An empty one is none.
    pub fn line(&mut self, value: Option<&Value>, macros: &Macros) -> Option<Text> {
        self.prose(value, |words| text::line(words, macros))
            .filter(|text| !text.0.is_empty())
    }

    /// One or several names, as one line.
    pub fn authors(&mut self, value: Option<&Value>, macros: &Macros) -> Option<Text> {
        let mut pieces = Vec::new();
        for name in self.note(value?.prose_items())? {
            if !pieces.is_empty() {
                pieces.push(Piece::Plain(", ".into()));
            }
            pieces.extend(self.read(&name, |name| text::line(name, macros))?.0);
        }
        (!pieces.is_empty()).then_some(Text(pieces))
    }
}
