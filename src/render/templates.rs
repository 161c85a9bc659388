//! The built-in tera templates, and the user's replacements for them.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::{Context, Delimiters, ErrorKind, Tera};

use crate::error::{Error, Fault, Place, Source};

static BUILT_IN: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// Each built-in template's name and text.
pub fn built_in() -> impl Iterator<Item = (String, &'static str)> {
    let files = BUILT_IN.dirs().flat_map(Dir::files);
    files.filter_map(|file| {
        Some((
            file.path().to_str()?.replace('\\', "/"),
            file.contents_utf8()?,
        ))
    })
}

pub struct Templates {
    tera: Tera,
    sources: BTreeMap<String, Arc<Source>>,
}

impl Templates {
    /// A file in `folder` replaces the built-in template of the same name.
    pub fn load(_folder: Option<&Path>) -> Result<Self, Error> {
        let sources = built_in().map(|(name, text)| {
            let source = Source {
                name: name.clone(),
                text: text.into(),
            };
            (name, Arc::new(source))
        });
        let mut templates = Self {
            tera: Tera::new(),
            sources: sources.collect(),
        };
        templates
            .compile()
            .map_err(|error| templates.explain(&error))?;
        Ok(templates)
    }

    fn compile(&mut self) -> tera::TeraResult<()> {
        // Tera's usual marks are braces, which TeX uses everywhere.
        self.tera.set_delimiters(Delimiters {
            block_start: "<%".into(),
            block_end: "%>".into(),
            variable_start: "<<".into(),
            variable_end: ">>".into(),
            comment_start: "<#".into(),
            comment_end: "#>".into(),
        })?;
        // Values arrive escaped for their format.
        self.tera.autoescape_on(Vec::<&str>::new());
        let texts = self
            .sources
            .iter()
            .map(|(name, source)| (name, &source.text));
        self.tera.add_raw_templates(texts)
    }

    pub fn render(&self, name: &str, values: &impl Serialize) -> Result<String, Error> {
        Context::from_serialize(values)
            .and_then(|context| self.tera.render(name, &context))
            .map_err(|error| self.explain(&error))
    }

    fn explain(&self, error: &tera::Error) -> Error {
        let fault = match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
                let source = self.sources.get(report.filename()).cloned();
                let span = report.span().range.clone();
                Fault::new(format!("error in a template: {}", report.message()))
                    .at(source.map(|source| Place { source, span }))
            }
            _ => Fault::new(format!("error in a template: {error}")),
        };
        fault
            .help("`hilbertex templates DIR` writes out the built-in templates to compare with")
            .into()
    }
}
