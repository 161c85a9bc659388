//! Reads the facets of a simplicial complex.

use std::collections::BTreeSet;

use itertools::Itertools;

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
        let text = text.split_once("=").map_or(text, |(_, value)| value);
        let text = text
            .strip_prefix("simplicialComplex")
            .or(text.strip_prefix("SimplicialComplex"))
            .unwrap_or(text);
        let mut items = list::split(text, false, MAX_GENERATORS)?;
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
        if items.is_empty() {
            return Err(text.fault("the complex has no facets").help(HELP));
        } else if items.len() > MAX_GENERATORS {
            return Err(limits::past("facets", MAX_GENERATORS)
                .help("use a smaller complex")
                .at(text));
        }
        let mut facets = Self {
            text,
            facets: Vec::new(),
            numbers: BTreeSet::new(),
        };
        for item in items {
            let facet = facets.facet(item, macros)?;
            budget.expand(20 * (1 + facet.len())).at(item)?;
            facets.facets.push(facet);
        }
        Ok(facets)
    }

    fn facet(&mut self, item: Slice<'a>, macros: &Macros) -> Result<Vec<Name<'a>>, Fault> {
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
