//! The entries of a mapping by their keys, and a problem's entries over those of its sheet.

use super::excerpt::quoted;
use super::hint;
use super::keys::{self, BlockKeys, Content, Key, PROBLEM, SheetKeys};
use super::tuples::{self, List};
use super::yaml::{Entry, Node, Value};
use crate::error::{Fault, Place};

/// The entries of one mapping, under the proper names of their keys.
#[derive(Clone, Default)]
pub struct Fields {
    entries: Vec<(Key, Entry)>,
    /// Whether an unknown key was left out, which may be the cause of a missing one.
    pub has_unknown: bool,
    /// Where to point if there are no entries.
    pub anchor: Option<Place>,
}

impl Fields {
    pub fn new(entries: &[Entry], allowed: &[&[Key]], faults: &mut Vec<Fault>) -> Self {
        let allowed = allowed.concat();
        let mut fields = Self::default();
        for entry in entries.iter().filter(|entry| entry.name() != keys::SCHEMA) {
            let key = keys::find(entry.name()).filter(|key| allowed.contains(key));
            match key.map(|key| meant_key(key, &entry.value)) {
                Some(key) if fields.entries.iter().all(|known| known.0 != key) => {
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
    pub fn entry(&self, key: Key) -> Option<&Entry> {
        Some(&self.entries.iter().find(|entry| entry.0 == key)?.1)
    }

    pub fn node(&self, key: Key) -> Option<&Node> {
        self.entry(key)
            .map(|entry| &entry.value)
            .filter(|node| !matches!(node, Node::Empty))
    }

    pub fn value(&self, key: Key) -> Option<&Value> {
        match self.node(key)? {
            Node::Value(value) => Some(value),
            _ => None,
        }
    }

    pub fn key_place(&self, key: Key) -> Option<Place> {
        Some(self.entry(key)?.key.clone())
    }

    pub fn value_place(&self, key: Key) -> Option<Place> {
        Some(self.value(key)?.place.clone())
    }

    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.entries.iter().map(|entry| entry.0)
    }

    pub fn place(&self) -> Option<Place> {
        self.entries
            .first()
            .map(|entry| entry.1.key.clone())
            .or(self.anchor.clone())
    }

    pub fn replace(&mut self, key: Key, with: impl FnOnce(&Value) -> Value) {
        let entry = self.entries.iter_mut().find(|entry| entry.0 == key);
        if let Some(Node::Value(value)) = entry.map(|entry| &mut entry.1.value) {
            *value = with(value);
        }
    }

    /// Moves some keys into a mapping of their own.
    pub fn take(&mut self, keys: &[Key]) -> Self {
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
            if key.content != Content::Keys && matches!(entry.value, Node::List(_) | Node::Map(_)) {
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
    pub fn value(self, key: Key) -> Option<&'a Value> {
        self.holder(key).value(key)
    }

    pub fn node(self, key: Key) -> Option<&'a Node> {
        self.holder(key).node(key)
    }

    fn holder(self, key: Key) -> &'a Fields {
        if self.overrides(key) {
            self.own
        } else {
            self.defaults
        }
    }

    /// A key with no value overrides too: it takes the default away.
    fn overrides(self, key: Key) -> bool {
        self.own
            .keys()
            .any(|own| own == key || own.is_subject && key.is_subject)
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

fn unknown(entry: &Entry, allowed: &[Key]) -> Fault {
    let known = keys::find(entry.name());
    let typed = known.map_or_else(|| keys::normal(entry.name()), |key| key.name.into());
    let is_in = |group: &[Key]| known.is_some_and(|key| group.contains(&key));
    let meant = keys::all().find(|key| key.guesses.contains(&&*typed) && allowed.contains(key));
    let allowed: Vec<&str> = allowed.iter().map(|key| key.name).collect();
    let help = match hint::closest(&typed, allowed.iter().copied()) {
        _ if let Some(key) = meant => format!("did you mean `{key}`?"),
        _ if is_in(SheetKeys::ALL) => format!("`{typed}` belongs at the top of the file"),
        Some((likeness, key)) if likeness >= 0.5 => format!("did you mean `{key}`?"),
        _ if is_in(BlockKeys::ALL) => {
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

/// The key that an entry stands for: `points: 4` gives marks, and `ideal: (1:0), (0:1)` gives points.
fn meant_key(key: Key, node: &Node) -> Key {
    let text = || match node {
        Node::Value(value) => value.mathematics().ok(),
        _ => None,
    };
    let has_colon = matches!(node, Node::Value(value) if value.raw().contains(':') || value.raw().contains(r"\colon"));
    let are_points = |list: List<'_>| list.tuples.iter().all(|tuple| tuple.has_colons);
    if key == PROBLEM.points
        && !text().is_some_and(|text| text.text().contains(['(', '[', '{', ':', '\\']))
    {
        PROBLEM.marks
    } else if key == PROBLEM.ideal
        && has_colon
        && text().is_some_and(|text| tuples::read(text.all()).is_ok_and(are_points))
    {
        PROBLEM.points
    } else {
        key
    }
}
