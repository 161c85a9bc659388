//! The built-in tera templates, and the user's replacements for them.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

use include_dir::{Dir, include_dir};
use itertools::Itertools;
use serde::Serialize;
use tera::{Context, Delimiters, ErrorKind, Kwargs, State, Tera, Value};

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
    tera: RwLock<Tera>,
    sources: Sources,
    are_own: bool,
}

/// Each template by its name.
type Sources = BTreeMap<String, Arc<Source>>;

fn source(name: String, text: &str) -> Arc<Source> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    Source::new(name, text)
}

/// A user's templates.
pub struct Replacements {
    /// What messages call the whole set.
    pub folder: String,
    /// Each by the name of its template, such as `solution/answer.md`.
    pub files: BTreeMap<String, Arc<Source>>,
}

impl Default for Templates {
    fn default() -> Self {
        let sources = built_in().map(|(name, text)| (name.clone(), source(name, text)));
        Self {
            tera: RwLock::new(engine()),
            sources: sources.collect(),
            are_own: false,
        }
    }
}

impl Templates {
    /// Each of the user's files replaces the built-in template of the same name.
    pub fn with(own: Replacements) -> Result<Self, Error> {
        let mut templates = Self {
            are_own: true,
            ..Self::default()
        };
        own.check_names(&templates.sources)?;
        for (name, file) in own.files {
            templates
                .sources
                .insert(name, source(file.name.clone(), &file.text));
        }
        // A user's mistake shows at once, whichever template it is in.
        let names = templates.sources.keys().map(String::as_str);
        drop(
            templates
                .compiled(names)
                .map_err(|error| templates.explain(&error))?,
        );
        Ok(templates)
    }

    pub fn render(&self, name: &str, values: &impl Serialize) -> Result<String, Error> {
        self.fill(name, &self.context(values)?)
    }

    /// Values that can fill several templates.
    pub fn context(&self, values: &impl Serialize) -> Result<Context, Error> {
        Context::from_serialize(values).map_err(|error| self.explain(&error))
    }

    pub fn fill(&self, name: &str, context: &Context) -> Result<String, Error> {
        let text = self
            .compiled([name])
            .and_then(|tera| tera.render(name, context));
        text.map_err(|error| self.explain(&error))
    }

    /// Fills a template that goes around a `body`, which may be most of the memory in use.
    pub fn wrap(
        &self,
        name: &str,
        mut values: serde_json::Value,
        mut body: String,
    ) -> Result<String, Error> {
        const HOLE: &str = "\0";
        // A user's template may look into the body.
        values["body"] = if self.are_own {
            std::mem::take(&mut body)
        } else {
            HOLE.into()
        }
        .into();
        let page = self.render(name, &values)?;
        let Some((head, tail)) = page.split_once(HOLE).filter(|_| !self.are_own) else {
            return Ok(page);
        };
        body.insert_str(0, head);
        Ok(body + tail)
    }

    /// Whether a template, or one that it includes, uses a variable.
    pub fn uses(&self, name: &str, variable: &str) -> bool {
        let uses =
            |tera: RwLockReadGuard<Tera>| Ok(tera.get_template_variables(name)?.contains(variable));
        self.compiled([name]).and_then(uses).unwrap_or(false)
    }

    /// The user's files, among `roots` and all that they include, whose built-in versions have
    /// `mark` where they lack it.
    pub fn lacking<'a>(&'a self, roots: &[&'a str], mark: &str) -> Vec<&'a Source> {
        let own = self.reached(roots.iter().copied(), |_| false);
        let lacks = |(name, source): &(&str, &Source)| {
            let built_in = BUILT_IN
                .get_file(name)
                .and_then(|file| file.contents_utf8());
            !source.text.contains(mark) && built_in.is_some_and(|text| text.contains(mark))
        };
        own.into_iter().filter(lacks).map(|entry| entry.1).collect()
    }

    /// Whether any template is the user's own.
    pub fn are_own(&self) -> bool {
        self.are_own
    }

    /// These templates and those that they include, short of those that are `known`.
    fn reached<'a>(
        &'a self,
        names: impl IntoIterator<Item = &'a str>,
        known: impl Fn(&str) -> bool,
    ) -> BTreeMap<&'a str, &'a Source> {
        let (mut waiting, mut found) = (Vec::from_iter(names), BTreeMap::new());
        while let Some(name) = waiting.pop() {
            if let Some(source) = self.sources.get(name)
                && !known(name)
                && found.insert(name, &**source).is_none()
            {
                let included = source.text.split("include \"").skip(1);
                waiting.extend(included.filter_map(|rest| rest.split('"').next()));
            }
        }
        found
    }

    /// Compiles these templates and those that they include, each once. To compile them all would
    /// take longer than to solve most problems.
    fn compiled<'a>(
        &'a self,
        names: impl IntoIterator<Item = &'a str> + Clone,
    ) -> tera::TeraResult<RwLockReadGuard<'a, Tera>> {
        let read = || self.tera.read().unwrap_or_else(PoisonError::into_inner);
        let new = |tera: &Tera| self.reached(names.clone(), |name| tera.contains_template(name));
        if !new(&read()).is_empty() {
            let mut tera = self.tera.write().unwrap_or_else(PoisonError::into_inner);
            let texts = new(&tera).into_iter();
            tera.add_raw_templates(
                texts.map(|(name, source)| (name, without_tag_lines(&source.text))),
            )?;
        }
        Ok(read())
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

fn engine() -> Tera {
    let mut tera = Tera::new();
    // Tera's usual marks are braces, which TeX uses everywhere.
    tera.set_delimiters(Delimiters {
        block_start: "<%".into(),
        block_end: "%>".into(),
        variable_start: "<<".into(),
        variable_end: ">>".into(),
        comment_start: "<#".into(),
        comment_end: "#>".into(),
    })
    .expect("the marks differ, and have two bytes each");
    // Values arrive escaped for their format.
    tera.autoescape_on(Vec::<&str>::new());
    tera.register_filter("math", math);
    tera.register_filter("listed", listed);
    tera.register_filter("hf", function_of);
    tera
}

/// Puts each item between dollar signs.
fn math(items: &[Value], _: Kwargs, _: &State) -> Vec<String> {
    items.iter().map(|item| format!("${item}$")).collect()
}

/// The Hilbert function of a module in the problem's notation: `HF(M,d)` or `HF_M(d)`. The degree
/// may be `less` by something, or stand `at` something else.
fn function_of(module: &str, arguments: Kwargs, state: &State) -> tera::TeraResult<String> {
    let symbol = |name| state.get::<String>(name).map(Option::unwrap_or_default);
    let degree = match (
        arguments.get::<Value>("at")?,
        arguments.get::<Value>("less")?,
    ) {
        (Some(degree), _) => degree.to_string(),
        (None, Some(shift)) => format!("{}-{shift}", symbol("d")?),
        (None, None) => symbol("d")?,
    };
    Ok(match state.get("subscript")? {
        Some(true) => format!("{}_{{{module}}}({degree})", symbol("HF")?),
        _ => format!("{}({module},{degree})", symbol("HF")?),
    })
}

/// `a, b and c`, or with the word `last` in place of `and`.
fn listed(items: &[Value], arguments: Kwargs, _: &State) -> tera::TeraResult<String> {
    let word = arguments.get::<&str>("last")?.unwrap_or("and");
    Ok(match items {
        [first @ .., last] if !first.is_empty() => {
            format!("{} {word} {last}", first.iter().join(", "))
        }
        _ => items.iter().join(""),
    })
}

impl Replacements {
    fn check_names(&self, known: &Sources) -> Result<(), Fault> {
        let found = &self.files;
        let is_included = |name: &str| found.values().any(|source| source.text.contains(name));
        for (name, source) in found
            .iter()
            .filter(|(name, _)| !known.contains_key(*name) && !is_included(name))
        {
            if let Some(meant) = known.keys().find(|meant| {
                !found.contains_key(*meant) && strsim::damerau_levenshtein(meant, name) == 1
            }) {
                return Err(Fault::new(format!(
                    "`{}` is no template, and none includes it",
                    source.name
                ))
                .help(format!("did you mean `{meant}`?")));
            }
        }
        if !found.keys().any(|name| known.contains_key(name)) {
            return Err(Fault::new(format!("no file in `{}` has the name of a template", self.folder))
                .help("keep the names and folders that `hilbertex templates DIR` writes, such as `solution/answer.md`"));
        }
        Ok(())
    }
}

/// A line that holds only tags leaves nothing behind. Its indentation and its end move into the
/// tags, so that every other byte stays where an error will point.
fn without_tag_lines(template: &str) -> String {
    let line = |line: &str| {
        let tags = line
            .trim_start_matches(' ')
            .strip_suffix('\n')
            .unwrap_or_default();
        if !is_only_tags(tags) {
            return line.to_string();
        }
        let indentation = &line[..line.len() - tags.len() - 1];
        let end = tags.len() - 2;
        format!(
            "{}{indentation}{}\n{}",
            &tags[..2],
            &tags[2..end],
            &tags[end..]
        )
    };
    template.split_inclusive('\n').map(line).collect()
}

/// A line with a `-` in a tag's marks trims its surroundings in its own way.
fn is_only_tags(line: &str) -> bool {
    let is_one = |tag: &str, open: &str, close: &str| {
        let inside = tag
            .strip_prefix(open)
            .and_then(|rest| rest.strip_suffix(close));
        inside.is_some_and(|inside| {
            !inside.starts_with('-') && !inside.ends_with('-') && !inside.contains(close)
        })
    };
    is_one(line, "<#", "#>")
        || !line.is_empty()
            && line
                .split_inclusive("%>")
                .all(|tag| is_one(tag, "<%", "%>"))
}
