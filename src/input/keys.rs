//! The keys of problems, sheets and blocks, each registered once.
//!
//! A key's entry gives its name, its content, and its description and type for the schema. The
//! reader of a group takes it apart with a pattern that names every key, so a key that nothing
//! reads does not compile.

use std::fmt;

use serde_json::{Map, Value, json};

use super::limits::MAX_WEIGHT;
use super::options::{QUANTITY_SYNONYMS, TERM_ORDERS};
use crate::problem::{FigureKind, Method, Named, Quantity, Style};

macro_rules! keys {
    ($group:ident: $Group:ident {
        $($(#[doc = $about:literal])* $name:ident: $content:ident $(.$with:ident $how:tt)* => $schema:expr,)+
    }) => {
        keys!($group: $Group { $($name: $content $(.$with $how)*,)+ });

        impl $Group {
            /// The schema of each key.
            pub fn properties() -> Map<String, Value> {
                properties([$(($group.$name, concat!($($about),*), $schema)),+])
            }
        }
    };
    ($group:ident: $Group:ident { $($name:ident: $content:ident $(.$with:ident $how:tt)*,)+ }) => {
        pub struct $Group {
            $(pub $name: Key,)+
        }

        pub const $group: $Group = $Group {
            $($name: Key::new(stringify!($name), Content::$content) $(.$with $how)*,)+
        };

        impl $Group {
            pub const ALL: &[Key] = &[$($group.$name),+];
        }
    };
}

keys! {
    PROBLEM: ProblemKeys {
        /// The variables, as a list, a line or a range such as x1..x4.
        variables: Mathematics.synonyms(&["vars", "indeterminates"]).guessed_as(&["vertices"]) => names(),
        /// The field and the variables at once, such as QQ[x,y,z].
        ring: Mathematics => string(),
        /// The same variables in another order, for tables, the term order and printing.
        order: Mathematics => names(),
        /// The generators, as a list, as exponent vectors or as one line of text.
        ideal: Mathematics.subject().synonyms(&["generators", "gens"]).guessed_as(&["monomials", "polynomials", "i"])
            => json!({"type": ["array", "string", "integer"], "items": {"type": ["string", "number", "array"]}}),
        /// The facets of a simplicial complex, each a list of vertices.
        complex: Mathematics.subject().synonyms(&["facets"]).guessed_as(&["faces"])
            => json!({"type": ["array", "string"], "items": {"type": ["array", "string", "integer"], "items": {"type": ["integer", "string"]}}}),
        /// The edges of a graph, for its edge ideal.
        edges: Mathematics.subject().guessed_as(&["graph", "edge_ideal"])
            => json!({"type": ["array", "string", "integer"], "items": {"type": ["array", "string", "integer"], "items": {"type": ["integer", "string"]}}}),
        /// Points, such as (1:0:0), (0:1:0). A lone number gives the marks.
        points: Mathematics.subject()
            => json!({"type": ["array", "string", "number"], "minimum": 0, "items": {"type": ["array", "string", "number"]}}),
        /// The multiplicity of each point.
        multiplicities: Mathematics.synonyms(&["multiplicities"])
            => json!({"type": ["array", "string", "integer"], "items": {"type": ["integer", "string"], "minimum": 1}}),
        /// The degrees of a regular sequence of forms.
        regular_sequence: Mathematics.subject().guessed_as(&["complete_intersection"])
            => json!({"type": ["array", "string", "integer"], "items": {"type": ["integer", "string"], "minimum": 1}}),
        /// The polynomials that generate a subring, as a list or as coordinates such as (s^2 : st : t^2).
        subring: Mathematics.subject().synonyms(&["parametrisation", "parametrization"]).guessed_as(&["subalgebra", "map", "image", "semigroup", "curve"])
            => json!({"type": ["array", "string"], "items": {"type": ["string", "number"]}}),
        /// Values for parameters, such as {r: 1..5}. Each choice makes one problem.
        // As their own synonyms, these two may still start a line of prose.
        values: Keys.named("for").synonyms(&["for"]).guessed_as(&["parameters", "params", "values"])
            => json!({"type": ["object", "string"], "additionalProperties": {"type": ["array", "string", "integer"]}}),
        /// Conditions on the parameters, such as b < a.
        assume: Mathematics.synonyms(&["assume"]).guessed_as(&["assuming", "assumptions", "where"]) => names(),
        /// The methods whose working is shown; [] asks for the answer alone.
        methods: Mathematics.alias("method") => some_of::<Method>(),
        /// short for what one would hand in, or full for each method with its reasons.
        style: Mathematics => one_of::<Style>(),
        /// What is asked for. A number asks for the value in that degree.
        find: Mathematics.guessed_as(&["ask", "compute", "wanted"]) => sought(),
        /// The last degree in the tables, or a range such as 3..12.
        degrees: Mathematics.synonyms(&["max_degree", "up_to"])
            => json!({"type": ["integer", "string"], "minimum": 0}),
        /// The degrees of the variables, in the order of their declaration.
        weights: Mathematics
            => json!({"type": ["array", "string", "integer"], "items": {"type": ["integer", "string"], "minimum": 1, "maximum": MAX_WEIGHT}}),
        /// QQ, or a prime field such as ZZ/101 or GF(2).
        field: Mathematics.synonyms(&["characteristic"]).guessed_as(&["char"])
            => json!({"type": ["string", "integer"], "examples": ["QQ", "ZZ/101"]}),
        /// The term order for a Gröbner basis.
        term_order: Mathematics.synonyms(&["monomial_order"]).guessed_as(&["ordering"]) => json!({"enum": TERM_ORDERS}),
        /// Whether to count all the degrees up to s.
        affine: Mathematics => json!({"type": "boolean"}),
        /// Whether to take the local ring at the origin.
        local: Mathematics => json!({"type": "boolean"}),
        /// A label by which the problem can be picked.
        id: Prose => text(),
        /// A heading, with math between $ signs.
        title: Prose.guessed_as(&["name"]) => text(),
        /// The problem in your own words: Markdown, with math between $ signs.
        statement: Prose => text(),
        /// The marks for the problem.
        // As its own synonym, it may still start a line of prose.
        marks: Mathematics.synonyms(&["marks"]) => json!({"type": "number", "minimum": 0}),
        /// The symbols of your course.
        notation: Keys => object(NotationKeys::properties()),
        /// Your own math commands, such as PP: \mathbb{P}.
        macros: Keys => json!({"type": "object", "additionalProperties": text()}),
        /// The figures of the solution; [] asks for none.
        figures: Mathematics => some_of::<FigureKind>(),
    }
}

keys! {
    SHEET: SheetKeys {
        /// One author, or a list of them.
        author: Prose => names(),
        /// Shown above the problems.
        date: Prose => text(),
        /// Shown above the problems.
        course: Prose => text(),
        /// The problems of a sheet. The problem keys beside this one are their defaults.
        problems: Keys.guessed_as(&["exercises", "questions"]) => problems(),
    }
}

keys! {
    NOTATION: NotationKeys {
        field: Mathematics => string(),
        ring: Mathematics => string(),
        ideal: Mathematics => string(),
        module: Mathematics => string(),
        function: Mathematics => string(),
        degree: Mathematics => string(),
        series: Mathematics => string(),
        polynomial: Mathematics => string(),
        series_variable: Mathematics => string(),
        form: Mathematics => json!({"enum": ["pair", "subscript"]}),
        brackets: Mathematics => json!({"enum": ["angle", "round"]}),
    }
}

keys! {
    BLOCK: BlockKeys {
        file: Prose,
        problem: Prose,
        show: Mathematics,
        table: Mathematics,
        figure: Mathematics,
        caption: Prose,
        label: Prose,
        transpose: Mathematics,
        dialect: Mathematics,
        columns: Mathematics,
        value: Mathematics,
        width: Mathematics,
        defaults: Keys,
    }
}

#[derive(Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    pub content: Content,
    /// Whether it says what is to be counted. A problem has one such key.
    pub is_subject: bool,
    /// Another name that is accepted.
    alias: Option<&'static str>,
    /// Names that are accepted too, but that may also start a line of prose.
    synonyms: &'static [&'static str],
    /// Names that are refused, with a hint at this key.
    pub guesses: &'static [&'static str],
}

/// What the value of a key is made of, which decides where it ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Keys,
    Prose,
    Mathematics,
}

impl Key {
    const fn new(name: &'static str, content: Content) -> Self {
        Self {
            name,
            content,
            is_subject: false,
            alias: None,
            synonyms: &[],
            guesses: &[],
        }
    }

    const fn named(mut self, name: &'static str) -> Self {
        self.name = name;
        self
    }

    const fn subject(mut self) -> Self {
        self.is_subject = true;
        self
    }

    const fn alias(mut self, name: &'static str) -> Self {
        self.alias = Some(name);
        self
    }

    const fn synonyms(mut self, names: &'static [&'static str]) -> Self {
        self.synonyms = names;
        self
    }

    const fn guessed_as(mut self, names: &'static [&'static str]) -> Self {
        self.guesses = names;
        self
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

/// The key by which editors find the schema. Its value means nothing to the reader.
pub const SCHEMA: &str = "$schema";

pub fn all() -> impl Iterator<Item = &'static Key> {
    let groups = [
        ProblemKeys::ALL,
        SheetKeys::ALL,
        BlockKeys::ALL,
        NotationKeys::ALL,
    ];
    groups.into_iter().flatten()
}

/// The key that the user means, in whichever group.
pub fn find(typed: &str) -> Option<Key> {
    let typed = normal(typed);
    all()
        .find(|key| {
            key.name == typed || key.alias == Some(&typed) || key.synonyms.contains(&&*typed)
        })
        .copied()
}

pub fn normal(typed: &str) -> String {
    typed.to_ascii_lowercase().replace(['-', ' '], "_")
}

pub fn is_known(typed: &str) -> bool {
    find(typed).is_some_and(|key| !key.synonyms.contains(&&*normal(typed)))
}

pub fn content(typed: &str) -> Content {
    match find(typed) {
        Some(key) => key.content,
        None if typed == "<<" => Content::Keys,
        None => Content::Mathematics,
    }
}

fn properties<const N: usize>(keys: [(Key, &str, Value); N]) -> Map<String, Value> {
    let (mut proper, mut aliases) = (Map::new(), Map::new());
    for (key, about, mut schema) in keys {
        if key != SHEET.problems {
            schema = json!({"anyOf": [schema, {"type": "null"}]});
        }
        if !about.is_empty() {
            schema["description"] = about.trim().into();
        }
        let others = key.alias.iter().chain(key.synonyms);
        aliases.extend(others.map(|&name| (name.into(), schema.clone())));
        proper.insert(key.name.into(), schema);
    }
    proper.extend(aliases);
    proper
}

pub fn object(properties: Map<String, Value>) -> Value {
    json!({"type": "object", "properties": properties, "additionalProperties": false})
}

pub fn problems() -> Value {
    json!({"type": "array", "items": {"$ref": "#/definitions/problem"}, "minItems": 1})
}

fn string() -> Value {
    json!({"type": "string"})
}

fn text() -> Value {
    json!({"type": ["string", "number"]})
}

fn names() -> Value {
    json!({"type": ["array", "string"], "items": {"type": ["string", "boolean"]}})
}

fn one_of<T: Named>() -> Value {
    json!({"enum": T::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>()})
}

fn some_of<T: Named>() -> Value {
    one_or_more(one_of::<T>())
}

fn sought() -> Value {
    let synonyms = QUANTITY_SYNONYMS.map(|synonym| synonym.0);
    one_or_more(
        json!({"anyOf": [one_of::<Quantity>(), {"enum": synonyms}, {"type": "integer", "minimum": 0}]}),
    )
}

fn one_or_more(one: Value) -> Value {
    json!({"anyOf": [{"type": "array", "items": one}, one]})
}
