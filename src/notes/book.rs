//! The JSON that mdBook sends to a preprocessor. Whatever is not a chapter's text passes through.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::error::Fault;

pub struct Book {
    context: Value,
    book: Value,
}

pub struct Chapter<'a> {
    /// The file that it came from.
    pub path: PathBuf,
    pub content: &'a mut String,
}

impl Book {
    pub fn parse(json: &[u8]) -> Result<Self, Fault> {
        let refusal = |reason: &str| {
            Fault::new(format!(
                "standard input is not a book from mdBook: {reason}"
            ))
            .help("mdBook runs this command itself; `hilbertex mdbook --help` shows the set-up")
        };
        let (context, mut book) =
            serde_json::from_slice(json).map_err(|error| refusal(&error.to_string()))?;
        match items(&mut book) {
            Some(_) => Ok(Self { context, book }),
            None => Err(refusal("it has neither `items` nor `sections`")),
        }
    }

    /// The folder of `book.toml`.
    pub fn root(&self) -> &Path {
        Path::new(self.context["root"].as_str().unwrap_or_default())
    }

    pub fn renderer(&self) -> &str {
        self.context["renderer"].as_str().unwrap_or_default()
    }

    /// At every depth, in the order of reading.
    pub fn chapters(&mut self) -> Vec<Chapter<'_>> {
        let folder = self.root().join(
            self.context["config"]["book"]["src"]
                .as_str()
                .unwrap_or("src"),
        );
        let mut pending: Vec<&mut Value> =
            items(&mut self.book).into_iter().flatten().rev().collect();
        let mut chapters = Vec::new();
        while let Some(item) = pending.pop() {
            let Some(Value::Object(chapter)) = item.get_mut("Chapter") else {
                continue;
            };
            // A chapter that another preprocessor made has no file.
            let name = ["source_path", "path", "name"]
                .iter()
                .find_map(|&key| chapter.get(key)?.as_str());
            let path = folder.join(name.unwrap_or("chapter"));
            for (key, value) in chapter {
                match (key.as_str(), value) {
                    ("content", Value::String(content)) => chapters.push(Chapter {
                        path: path.clone(),
                        content,
                    }),
                    ("sub_items", Value::Array(below)) => pending.extend(below.iter_mut().rev()),
                    _ => {}
                }
            }
        }
        chapters
    }

    pub fn json(&self) -> String {
        self.book.to_string()
    }
}

/// mdBook 0.5 calls them `items`, and 0.4 `sections`.
fn items(book: &mut Value) -> Option<&mut Vec<Value>> {
    let key = if book.get("items").is_some() {
        "items"
    } else {
        "sections"
    };
    book.get_mut(key)?.as_array_mut()
}
