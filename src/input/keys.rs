//! The keys of problems, sheets and blocks.

use super::excerpt::quoted;
use super::hint;
use super::yaml::{Entry, Node, Value};
use crate::error::{Fault, Place};

pub const PROBLEM_KEYS: &[&str] = &[
    "variables",
    "ring",
    "order",
    "ideal",
    "complex",
    "methods",
    "degrees",
    "weights",
    "field",
    "term_order",
    "affine",
    "id",
    "title",
    "statement",
    "points",
    "notation",
    "macros",
    "figures",
];
pub const HEADING_KEYS: &[&str] = &["author", "date", "course"];
pub const BLOCK_KEYS: &[&str] = &[
    "file",
    "problem",
    "show",
    "table",
    "figure",
    "caption",
    "label",
    "transpose",
    "width",
];
pub const NOTATION_KEYS: &[&str] = &[
    "field", "ring", "ideal", "module", "function", "degree", "brackets",
];
/// What may stand at the top of a file.
pub const SHEET_KEYS: &[&[&str]] = &[PROBLEM_KEYS, HEADING_KEYS, &["problems"]];

/// What the value of a key is made of, which decides where it ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Keys,
    Prose,
    Mathematics,
}

pub fn content(key: &str) -> Content {
    match normal(key).as_str() {
        "problems" | "notation" | "macros" | "<<" => Content::Keys,
        "id" | "title" | "statement" | "author" | "date" | "course" | "file" | "problem"
        | "caption" | "label" => Content::Prose,
        _ => Content::Mathematics,
    }
}

pub fn is_known(key: &str) -> bool {
    let key = normal(key);
    SHEET_KEYS
        .iter()
        .chain([&BLOCK_KEYS, &NOTATION_KEYS])
        .any(|keys| keys.contains(&key.as_str()))
}

fn normal(key: &str) -> String {
    match key.to_ascii_lowercase().replace(['-', ' '], "_") {
        key if key == "method" => "methods".into(),
        key => key,
    }
}

/// The entries of one mapping, under the proper names of their keys.
#[derive(Clone, Default)]
pub struct Fields {
    entries: Vec<(&'static str, Entry)>,
    /// Whether an unknown key was left out, which may be the cause of a missing one.
    pub has_unknown: bool,
    /// Where to point if there are no entries.
    pub anchor: Option<Place>,
}

impl Fields {
    pub fn new(entries: &[Entry], allowed: &[&[&'static str]], faults: &mut Vec<Fault>) -> Self {
        let allowed = allowed.concat();
        let mut fields = Self::default();
        for entry in entries {
            let typed = normal(entry.name());
            match allowed.iter().find(|&&key| key == typed) {
                Some(key) if fields.entries.iter().all(|known| known.0 != *key) => {
                    fields.entries.push((key, entry.clone()));
                }
                Some(_) if entry.merged => {}
                Some(key) => faults.push(
                    Fault::new(format!("the key `{key}` is given twice"))
                        .help("keep one of the two; to start another problem, put a line `---` before it")
                        .at(entry.key.clone()),
                ),
                None => {
                    fields.has_unknown = true;
                    if faults.len() < 1000 {
                        faults.push(unknown(entry, &allowed));
                    }
                }
            }
        }
        fields
    }

    /// The entry of a key, even if it has no value.
    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries
            .iter()
            .find(|entry| entry.0 == key)
            .map(|entry| &entry.1)
    }

    pub fn node(&self, key: &str) -> Option<&Node> {
        self.entry(key)
            .map(|entry| &entry.value)
            .filter(|node| !matches!(node, Node::Empty))
    }

    pub fn value(&self, key: &str) -> Option<&Value> {
        match self.node(key)? {
            Node::Value(value) => Some(value),
            _ => None,
        }
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.entries.iter().map(|entry| entry.0)
    }

    pub fn place(&self) -> Option<Place> {
        self.entries
            .first()
            .map(|entry| entry.1.key.clone())
            .or(self.anchor.clone())
    }

    /// Moves some keys into a mapping of their own.
    pub fn take(&mut self, keys: &[&str]) -> Self {
        let entries = self
            .entries
            .extract_if(.., |entry| keys.contains(&entry.0))
            .collect();
        Self {
            entries,
            ..Self::default()
        }
    }

    /// Refuses keys that an alias has given a mapping or a list of mappings for their value.
    pub fn check_shapes(&self, faults: &mut Vec<Fault>) {
        for (key, entry) in &self.entries {
            if content(key) != Content::Keys && matches!(entry.value, Node::List(_) | Node::Map(_))
            {
                let fault = Fault::new(format!("the value of `{key}` cannot have keys of its own"));
                faults.push(
                    fault
                        .help("write the value after the colon")
                        .at(entry.key.clone()),
                );
            }
        }
    }
}

/// The keys of a problem, over the defaults of its sheet.
#[derive(Clone, Copy)]
pub struct Layers<'a> {
    pub own: &'a Fields,
    pub defaults: &'a Fields,
}

impl<'a> Layers<'a> {
    pub fn value(self, key: &str) -> Option<&'a Value> {
        if self.overrides(key) {
            self.own.value(key)
        } else {
            self.defaults.value(key)
        }
    }

    /// A key with no value overrides too: it takes the default away.
    fn overrides(self, key: &str) -> bool {
        let keys = if matches!(key, "ideal" | "complex") {
            &["ideal", "complex"][..]
        } else {
            &[key]
        };
        keys.iter().any(|key| self.own.entry(key).is_some())
    }

    /// The defaults that the problem does not override.
    pub fn inherited(self) -> Fields {
        let entries = self
            .defaults
            .entries
            .iter()
            .filter(|entry| !self.overrides(entry.0));
        Fields {
            entries: entries.cloned().collect(),
            ..Fields::default()
        }
    }

    pub fn merged(self) -> Fields {
        let mut fields = self.inherited();
        fields.entries.extend(self.own.entries.iter().cloned());
        Fields {
            has_unknown: self.has_unknown(),
            anchor: self.defaults.anchor.clone(),
            ..fields
        }
    }

    pub fn has_unknown(self) -> bool {
        self.own.has_unknown || self.defaults.has_unknown
    }
}

fn unknown(entry: &Entry, allowed: &[&str]) -> Fault {
    let typed = normal(entry.name());
    let synonym = match typed.as_str() {
        "generators" | "gens" | "monomials" | "polynomials" | "i" => "ideal",
        "vars" | "indeterminates" | "vertices" => "variables",
        "facets" | "faces" => "complex",
        "characteristic" | "char" => "field",
        "max_degree" | "up_to" => "degrees",
        "monomial_order" | "ordering" => "term_order",
        "name" => "title",
        "marks" => "points",
        "exercises" | "questions" => "problems",
        _ => "",
    };
    let closest = hint::closest(&typed, allowed.iter().copied());
    let help = match closest {
        _ if allowed.contains(&synonym) => format!("did you mean `{synonym}`?"),
        _ if HEADING_KEYS.contains(&typed.as_str()) || typed == "problems" => {
            format!("`{typed}` belongs at the top of the file")
        }
        Some((likeness, key)) if likeness >= 0.5 => format!("did you mean `{key}`?"),
        _ if BLOCK_KEYS.contains(&typed.as_str()) => {
            format!(
                "`{typed}` belongs to blocks in notes; for a file, use the options of the command"
            )
        }
        Some((_, key)) => format!(
            "the nearest key is `{key}`; the keys here are {}",
            allowed.join(", ")
        ),
        None => "remove it".into(),
    };
    Fault::new(format!("unknown key {}", quoted(entry.name())))
        .help(help)
        .at(entry.key.clone())
}
