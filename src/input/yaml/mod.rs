//! Reads the YAML of a problem file.
//!
//! YAML's rules for scalars refuse or garble pasted mathematics, and serde_yaml gives no spans. So
//! `lift` first takes out each key and value and leaves its number in its place. serde_yaml then
//! reads that outline: the nesting, the documents, the anchors and aliases.

mod anchor;
mod escape;
mod extent;
mod fold;
mod lift;
mod mathematics;
mod prose;

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::excerpt::Excerpt;
use super::limits::{self, MAX_NODES};
use crate::error::{Fault, Place, Source};
use lift::Outline;

#[derive(Clone, Debug)]
pub enum Node {
    Empty,
    Value(Value),
    List(Rc<[Node]>),
    Map(Rc<[Entry]>),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: Place,
    pub value: Node,
    /// Brought in by `<<`, so that it yields to an entry with the same key.
    pub merged: bool,
}

impl Entry {
    pub fn name(&self) -> &str {
        &self.key.source.text[self.key.span.clone()]
    }
}

/// A scalar or a list of scalars, as typed. The key decides how it is read.
#[derive(Clone, Debug)]
pub struct Value {
    pub place: Place,
    /// Its mathematics with numbers in place of parameters.
    filled: Option<Rc<Excerpt>>,
}

impl Value {
    pub fn new(place: Place) -> Self {
        Self {
            place,
            filled: None,
        }
    }

    pub fn filled(&self, text: Rc<Excerpt>) -> Self {
        Self {
            place: self.place.clone(),
            filled: Some(text),
        }
    }

    pub fn raw(&self) -> &str {
        &self.place.source.text[self.place.span.clone()]
    }

    fn warn(&self, at: usize, text: impl Into<String>) {
        let at = self.place.span.start + at;
        self.place.source.place(at..at).warn(text);
    }

    fn fault(&self, span: std::ops::Range<usize>, cause: &str) -> Fault {
        let start = self.place.span.start;
        let span = start + span.start..start + span.end;
        Fault::new(cause).at(self.place.source.place(span))
    }
}

impl From<&Value> for Option<Place> {
    fn from(value: &Value) -> Self {
        Some(value.place.clone())
    }
}

/// The documents of a file that are not empty.
pub fn documents(source: &Arc<Source>) -> Result<Vec<Node>, Fault> {
    let outline = lift::outline(source)?;
    let builder = Builder {
        source,
        outline: &outline,
        nodes: Cell::new(0),
    };
    let mut documents = Vec::new();
    for document in serde_yaml::Deserializer::from_str(&outline.text) {
        match (&builder).deserialize(document) {
            Ok(Node::Empty) => {}
            Ok(node) => documents.push(node),
            Err(error) => return Err(builder.explain(&error)),
        }
    }
    Ok(documents)
}

/// Undoes the quotes, escapes and folding of one scalar.
fn scalar(text: &str) -> Option<String> {
    serde_yaml::from_str(text).ok()
}

/// Puts the keys and values back into the outline.
struct Builder<'a> {
    source: &'a Arc<Source>,
    outline: &'a Outline,
    nodes: Cell<usize>,
}

impl Builder<'_> {
    fn lifted<E: de::Error>(&self, number: u64) -> Result<Place, E> {
        let span = self.outline.lifted.get(number as usize).cloned();
        span.map(|span| self.source.place(span))
            .ok_or_else(|| E::custom("stray number"))
    }

    fn explain(&self, error: &serde_yaml::Error) -> Fault {
        let message = error.to_string();
        let fault = if self.nodes.get() > MAX_NODES || message.contains("limit exceeded") {
            limits::past("keys and items once the aliases are expanded", MAX_NODES)
                .help("use fewer aliases, and none inside the value that it names")
        } else if message.contains("unknown anchor") {
            Fault::new("this alias names no anchor")
                .help("put `&name` before an earlier value, or put this one in quotes")
        } else {
            Fault::new("this line does not fit the lines above it")
                .help("write `key: value`, and indent the keys of one problem, and the dashes of one list, alike")
        };
        let offset = error.location().map_or(0, |location| location.index());
        let start = self.outline.in_source(offset);
        let end = extent::line_end(&self.source.text, start);
        fault.at(self.source.place(start..end))
    }
}

impl<'de> DeserializeSeed<'de> for &Builder<'_> {
    type Value = Node;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        self.nodes.set(self.nodes.get() + 1);
        if self.nodes.get() > MAX_NODES {
            return Err(de::Error::custom("too many nodes"));
        }
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &Builder<'_> {
    type Value = Node;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an outline")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Empty)
    }

    fn visit_none<E>(self) -> Result<Node, E> {
        Ok(Node::Empty)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Node, E> {
        Ok(Node::Value(Value::new(self.lifted(number)?)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self)? {
            items.push(item);
        }
        Ok(Node::List(items.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let (mut entries, mut merged) = (Vec::new(), Vec::new());
        while let Some(number) = access.next_key()? {
            let key = self.lifted(number)?;
            let entry = Entry {
                key,
                value: access.next_value_seed(self)?,
                merged: false,
            };
            let sources = match &entry.value {
                Node::List(items) => &items[..],
                value => std::slice::from_ref(value),
            };
            if entry.name() != "<<" || !sources.iter().all(|node| matches!(node, Node::Map(_))) {
                entries.push(entry);
                continue;
            }
            for node in sources {
                if let Node::Map(others) = node {
                    merged.extend(others.iter().map(|other| Entry {
                        merged: true,
                        ..other.clone()
                    }));
                }
            }
        }
        entries.append(&mut merged);
        Ok(Node::Map(entries.into()))
    }
}
