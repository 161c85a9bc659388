//! The keys that the command line can give, and hints that name them as it does.

use std::sync::{Arc, LazyLock};

use serde_json::{Map, Value as Json};

use super::keys::{self, Key, PROBLEM, ProblemKeys};
use super::reader::Reader;
use super::sheet::read_sheet_with;
use super::yaml::{Entry, Node, Value};
use crate::error::{Error, Fault, Source};
use crate::problem::Sheet;

/// An option that takes the value of a key, and is read as that key is.
#[derive(Clone, Copy)]
pub struct Flag {
    key: Key,
    pub name: &'static str,
    /// What the help calls its value. A switch has none, and stands for `true`.
    pub value: Option<&'static str>,
    /// Whether it stands in place of a file. The others also change what a file says.
    pub replaces_file: bool,
}

pub const FLAGS: [Flag; 17] = [
    Flag::new(PROBLEM.variables, "vars", Some("NAMES"), true),
    Flag::new(PROBLEM.ring, "ring", Some("RING"), true),
    Flag::new(PROBLEM.ideal, "ideal", Some("GENERATORS"), true),
    Flag::new(PROBLEM.edges, "edges", Some("EDGES"), true),
    Flag::new(PROBLEM.complex, "complex", Some("FACETS"), true),
    Flag::new(PROBLEM.points, "points", Some("POINTS"), true),
    Flag::new(
        PROBLEM.multiplicities,
        "multiplicities",
        Some("NUMBERS"),
        false,
    ),
    Flag::new(PROBLEM.subring, "subring", Some("GENERATORS"), true),
    Flag::new(
        PROBLEM.regular_sequence,
        "regular-sequence",
        Some("DEGREES"),
        true,
    ),
    Flag::new(PROBLEM.values, "for", Some("VALUES"), false),
    Flag::new(PROBLEM.assume, "assume", Some("CONDITIONS"), false),
    Flag::new(PROBLEM.weights, "weights", Some("DEGREES"), false),
    Flag::new(PROBLEM.field, "field", Some("FIELD"), false),
    Flag::new(PROBLEM.order, "order", Some("NAMES"), false),
    Flag::new(PROBLEM.term_order, "term-order", Some("ORDER"), false),
    Flag::new(PROBLEM.affine, "affine", None, false),
    Flag::new(PROBLEM.local, "local", None, false),
];

/// The options with which commands change a problem after it has been read.
const LATER: [(Key, &str); 4] = [
    (PROBLEM.methods, "method"),
    (PROBLEM.style, "style"),
    (PROBLEM.find, "find"),
    (PROBLEM.degrees, "degrees"),
];

/// What a hint says before a key, and what it says before a flag.
const LEADS: [(&str, &str); 5] = [
    ("a line such as ", ""),
    ("under the key ", "with "),
    ("under ", "with "),
    ("the key ", "the option "),
    ("the keys ", "the options "),
];

impl Flag {
    const fn new(
        key: Key,
        name: &'static str,
        value: Option<&'static str>,
        replaces_file: bool,
    ) -> Self {
        Self {
            key,
            name,
            value,
            replaces_file,
        }
    }

    /// The name of its key, where that is another.
    pub fn alias(&self) -> Option<&'static str> {
        Some(self.key.name).filter(|&key| key != self.name)
    }

    pub fn about(&self) -> String {
        // Every start of the program asks this of each flag of each command.
        static SCHEMA: LazyLock<Map<String, Json>> = LazyLock::new(ProblemKeys::properties);
        let about = &SCHEMA[self.key.name]["description"];
        about
            .as_str()
            .unwrap_or_default()
            .trim_end_matches('.')
            .into()
    }

    fn entry(&self, text: &str) -> Entry {
        let whole = |text: &str| Source::new(format!("--{}", self.name), text).place(0..text.len());
        let key = match self.key == PROBLEM.variables && is_ring(text) {
            true => PROBLEM.ring,
            false => self.key,
        };
        Entry {
            key: whole(key.name),
            value: Node::Value(Value::new(whole(text.trim()))),
            merged: false,
        }
    }
}

/// `--vars` also takes `QQ[x,y]`, which is not `x,y[1..2]`.
fn is_ring(variables: &str) -> bool {
    variables.trim_end().ends_with(']')
        && variables.split_once('[').is_some_and(|(field, rest)| {
            !field.trim().is_empty()
                && rest.starts_with(|c: char| !c.is_ascii_digit())
                && !field.contains(',')
        })
}

/// Reads the problem that flags give, or a file with their keys in place of its own. With `shown`,
/// they change only the problem of that id or number.
pub fn read_flags(
    flags: &[(Flag, String)],
    file: Option<&Arc<Source>>,
    shown: Option<&str>,
) -> Result<Sheet, Error> {
    let entries: Vec<Entry> = flags.iter().map(|(flag, text)| flag.entry(text)).collect();
    let mut reader = Reader::default();
    let fields = reader.fields(&entries, &[ProblemKeys::ALL]);
    let mut sheet = match file {
        Some(file) => {
            reader.overrides = fields;
            reader.shown = shown.map(|id| id.trim().into());
            read_sheet_with(&mut reader, file)?
        }
        None => reader.sheet(vec![fields], false),
    };
    for entry in &entries {
        if let Node::Value(value) = &entry.value {
            sheet.warnings.extend(value.place.source.take_warnings());
        }
    }
    reader.finish(sheet)
}

/// Rewords a fault for a user who has no file.
pub fn name_flags(fault: &mut Fault) {
    fault.help = fault.help.as_deref().map(with_flags);
    // Further on in a cause, a word in backticks may be a figure, or the user's own.
    if fault.cause.starts_with('`') {
        fault.cause = with_flags(&fault.cause);
    }
}

/// Turns each `key` and `key: value` in backticks into its flag.
pub fn with_flags(message: &str) -> String {
    let (mut reworded, mut rest) = (String::new(), message);
    let mut needs_file = false;
    while let Some((before, after)) = rest.split_once('`')
        && let Some((code, after)) = after.split_once('`')
    {
        let (name, value) = code
            .split_once(": ")
            .map_or((code, None), |(name, value)| (name, Some(value)));
        // `Ideal` and `Weights` are words of other languages.
        let key = keys::find(name)
            .filter(|key| ProblemKeys::ALL.contains(key) && (key.name == name || name == "method"));
        reworded += &match key.and_then(|key| as_flag(key, value)) {
            Some(flag) => {
                let lead = LEADS
                    .iter()
                    .find_map(|(old, new)| Some(format!("{}{new}", before.strip_suffix(old)?)));
                format!("{}`{flag}`", lead.as_deref().unwrap_or(before))
            }
            None => {
                needs_file |= key.is_some();
                format!("{before}`{code}`")
            }
        };
        rest = after;
    }
    reworded
        + rest
        + if needs_file {
            " (in a problem file)"
        } else {
            ""
        }
}

fn as_flag(key: Key, value: Option<&str>) -> Option<String> {
    let flags = FLAGS.iter().map(|flag| (flag.key, flag.name));
    let (_, name) = flags.chain(LATER).find(|flag| flag.0 == key)?;
    let value = match value {
        None | Some("true") => return Some(format!("--{name}")),
        Some("|" | "false") => return None,
        Some(value) if key.is_subject || key == PROBLEM.assume => value.into(),
        Some(value) if key == PROBLEM.values => value.trim_matches(['{', '}']).replace(": ", "="),
        Some("[]") => "none".into(),
        Some(value) => {
            let items = value
                .strip_prefix('[')
                .and_then(|rest| rest.strip_suffix(']'));
            items.map_or(value.into(), |items| items.replace(", ", ","))
        }
    };
    Some(format!("--{name} {}", shell_word(&value)))
}

/// Quotes a word for a POSIX shell, if it needs that.
pub fn shell_word(word: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "-_,./:".contains(c);
    match !word.is_empty() && word.chars().all(is_plain) {
        true => word.into(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}
