//! Reads the facets of a simplicial complex.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::digits::is_number;
use super::excerpt::Slice;
use super::limits::{self, Budget, MAX_GENERATORS, MAX_VARIABLES};
use super::list;
use super::ring::{self, Name, Variables, range};
use super::tex::Macros;
use crate::algebra::Complex;
use crate::error::{Fault, Locate};

const HELP: &str = "list the facets, each as a list of vertices: `[[1, 2, 3], [3, 4]]`";

/// The facets as they were typed.
pub struct Facets<'a> {
    text: Slice<'a>,
    facets: Vec<Vec<Name<'a>>>,
    /// The vertices that are numbers.
    numbers: BTreeSet<u64>,
}

impl<'a> Facets<'a> {
    pub fn read(text: Slice<'a>, macros: &Macros, budget: &mut Budget) -> Result<Self, Fault> {
        let text = list::bare(text);
        let text = match text.split_once("=") {
            Some((name, _)) if name.text().contains([',', ';', '[', '*']) => {
                return Err(name
                    .fault("only the name of the complex can stand before `=`")
                    .help(HELP));
            }
            Some((_, value)) => value,
            None => text,
        };
        let text = text
            .strip_prefix("simplicialComplex")
            .or(text.strip_prefix("SimplicialComplex"))
            .unwrap_or(text);
        let is_generated = ["<", "⟨", "\\langle", "\\left\\langle"]
            .iter()
            .any(|open| text.text().starts_with(open));
        let listed = list::inside(text).filter(|_| is_generated).unwrap_or(text);
        let mut items = list::split(listed, false, MAX_GENERATORS)?;
        // Brackets around the whole list, unless they are those of its only facet.
        for _ in 0..2 {
            if let [only] = items[..]
                && let Some(inner) = list::inside(only)
                && (inner.is_empty()
                    || inner.text().starts_with(['[', '(', '{', '\\', '<'])
                    || inner.text().contains('*')
                    || only.text().starts_with('['))
                && (only.text() == text.text()
                    || only.text().starts_with('[') && text.text().starts_with('('))
            {
                items = list::split(inner, false, MAX_GENERATORS)?;
            }
        }
        // `{12, 23}` and `12 23` list facets, unlike `{1, 2}` and `[[12, 23]]`.
        if let [only] = items[..]
            && (only.text() == text.text() || list::inside(only).is_none())
        {
            let words = list::items(only, MAX_GENERATORS)?;
            // `{9, 10}` and `{foo, bar}` can only be one face.
            let is_facet =
                |word: &Slice<'_>| !word.text().contains("10") && word.text().chars().all_unique();
            if look_like_words(&words) && words.iter().all(is_facet) {
                items = words;
            }
        }
        if items.is_empty() {
            return Err(text.fault("the complex has no facets").help(HELP));
        } else if items.len() > MAX_GENERATORS {
            return Err(limits::past("facets", MAX_GENERATORS)
                .help("use a smaller complex")
                .at(text));
        }
        let mut facets = Self::new(text);
        let are_words = are_words(&items)?;
        for item in items {
            let vertices = if are_words {
                signs(item)
            } else {
                vertices(item)?
            };
            facets.add(item, vertices, macros, budget)?;
        }
        Ok(facets)
    }

    /// None yet, of those that `text` lists.
    pub fn new(text: Slice<'a>) -> Self {
        Self {
            text,
            facets: Vec::new(),
            numbers: BTreeSet::new(),
        }
    }

    /// Adds the facet `item`, and gives the names of its vertices.
    pub fn add(
        &mut self,
        item: Slice<'a>,
        vertices: Vec<Slice<'a>>,
        macros: &Macros,
        budget: &mut Budget,
    ) -> Result<&[Name<'a>], Fault> {
        let facet = self.facet(vertices, macros)?;
        budget.expand(20 * (1 + facet.len())).at(item)?;
        self.facets.push(facet);
        Ok(&self.facets[self.facets.len() - 1])
    }

    fn facet(&mut self, vertices: Vec<Slice<'a>>, macros: &Macros) -> Result<Vec<Name<'a>>, Fault> {
        let mut facet = Vec::new();
        for vertex in vertices {
            let (first, last) = vertex
                .text()
                .split_once("..")
                .unwrap_or((vertex.text(), vertex.text()));
            if let (Ok(first), Ok(last)) = (first.parse::<u64>(), last.parse::<u64>()) {
                if first > last {
                    return Err(vertex
                        .fault("this range runs backwards")
                        .help("start with the smaller end"));
                }
                for number in (first..=last).take(MAX_VARIABLES + 1) {
                    self.numbers.insert(number);
                    facet.push(numbered(number, vertex));
                }
            } else {
                facet.extend(ring::names(vertex, macros)?);
            }
            if facet.len().max(self.numbers.len()) > MAX_VARIABLES {
                return Err(range::too_many().at(vertex));
            }
        }
        Ok(facet)
    }

    /// The vertices: the numbers rising, then the names as they first appear.
    pub fn variables(&self) -> Result<Variables, Fault> {
        let numbers = self
            .numbers
            .iter()
            .map(|&number| numbered(number, self.text));
        let all = numbers.chain(self.facets.iter().flatten().cloned());
        let names: Vec<Name<'_>> = all
            .unique_by(|name| name.key.clone())
            .take(MAX_VARIABLES + 1)
            .collect();
        match names.len() {
            0 => Err(self.text.fault("the complex has no vertices").help(HELP)),
            1..=MAX_VARIABLES => Variables::new(&names),
            _ => Err(range::too_many().at(self.text)),
        }
    }

    pub fn complex(&self, variables: &Variables) -> Result<Complex, Fault> {
        let facet = |names: &Vec<Name<'_>>| {
            let mut vertices = BTreeSet::new();
            for name in names {
                let Some(vertex) = variables.find(&name.key) else {
                    let cause = format!(
                        "the vertex {} stands for `{}`, which is not among the variables",
                        name.slice.quoted(),
                        name.typed
                    );
                    return Err(name
                        .slice
                        .fault(cause)
                        .help("declare it, or leave out the variables: the vertices give them"));
                };
                if !vertices.insert(vertex) {
                    return Err(name
                        .slice
                        .fault(format!(
                            "the vertex {} stands twice in one facet",
                            name.slice.quoted()
                        ))
                        .help("name it once"));
                }
            }
            Ok(vertices.into_iter().collect())
        };
        Ok(Complex {
            vertices: variables.list.len(),
            facets: self.facets.iter().map(facet).collect::<Result<_, _>>()?,
        })
    }
}

fn numbered(number: u64, slice: Slice<'_>) -> Name<'_> {
    let key = format!("x_{number}");
    Name {
        typed: key.clone(),
        key,
        slice,
    }
}

fn vertices(item: Slice<'_>) -> Result<Vec<Slice<'_>>, Fault> {
    let vertices = match list::inside(item) {
        Some(inner) => list::split(inner, true, MAX_VARIABLES)?,
        None if item.text().contains('*') => item
            .text()
            .split('*')
            .take(MAX_VARIABLES + 1)
            .map(|name| item.locate(name).trim())
            .collect(),
        None if item.text().contains(' ') => list::split(item, true, MAX_VARIABLES)?,
        None => {
            return Err(item
                .fault(format!(
                    "the facet {} is not a list of vertices",
                    item.quoted()
                ))
                .help(HELP));
        }
    };
    Ok(vertices)
}

/// Whether the facets are written as in `[123, 24]` or `[abc, bd]`, with one sign for a vertex.
pub fn look_like_words(items: &[Slice<'_>]) -> bool {
    let words = || items.iter().map(|item| item.text());
    let are_all =
        |is_sign: fn(&u8) -> bool| words().all(|word| word.as_bytes().iter().all(is_sign));
    // `[1, 2, 3]` may be one facet or three.
    (are_all(u8::is_ascii_digit) || are_all(u8::is_ascii_alphabetic))
        && words().any(|word| word.len() > 1)
}

/// As `look_like_words`, but it refuses or warns where a word may be one vertex.
fn are_words(items: &[Slice<'_>]) -> Result<bool, Fault> {
    let words = || items.iter().map(|item| item.text());
    if !look_like_words(items) {
        return Ok(false);
    } else if let Some(item) = items.iter().find(|item| item.text().contains("10")) {
        let cause = format!("in {}, `10` may be one vertex or two", item.quoted());
        return Err(item.fault(cause).help(HELP));
    }
    let may_be_vertices = words().all(|word| word.len() <= 2 && is_number(word));
    let may_pass_nine = words().any(|word| word.contains('9'));
    let doubtful = items.iter().find(|item| {
        let word = item.text();
        !word.as_bytes().is_sorted()
            || (may_be_vertices && word.len() == 2)
            || (may_pass_nine && word.len() > 1 && word.starts_with('1'))
    });
    if let Some(item) = doubtful {
        item.place().warn(format!(
            "{} is read as the facet [{}]; for longer names of vertices, put each facet in brackets, with commas",
            item.quoted(),
            item.text().chars().take(30).join(", ")
        ));
    }
    Ok(true)
}

pub fn signs(word: Slice<'_>) -> Vec<Slice<'_>> {
    let length = word.text().len().min(MAX_VARIABLES + 1);
    (0..length).map(|at| word.part(at..at + 1)).collect()
}
