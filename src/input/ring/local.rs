//! Reads the marks of a local ring: `k[[x,y]]` and `k[x,y]_(x,y)`.

use itertools::Itertools;

use super::{Ring, keys, outermost};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::list;
use crate::problem::object::LocalRing;

const DOUBLE_BRACKETS: [(&str, &str); 10] = [
    ("⟦", "[["),
    ("⟧", "]]"),
    ("\\llbracket", "[["),
    ("\\rrbracket", "]]"),
    ("[\\![", "[["),
    ("]\\!]", "]]"),
    ("[\\!\\![", "[["),
    ("]\\!\\!]", "]]"),
    ("[|", "[["),
    ("|]", "]]"),
];

pub fn with_plain_brackets(mut text: Slice<'_>) -> Excerpt {
    let mut plain = text.blank();
    let (all, mut done) = (text.text(), 0);
    let found = (DOUBLE_BRACKETS.iter()).flat_map(|&(mark, brackets)| {
        all.match_indices(mark)
            .map(move |(at, _)| (at, mark, brackets))
    });
    for (at, mark, brackets) in found.sorted() {
        let Some(start) = at.checked_sub(done) else {
            continue;
        };
        plain.push_slice(text.part(..start));
        plain.push_at(brackets, text.part(start..start + mark.len()));
        (text, done) = (text.part(start + mark.len()..), at + mark.len());
    }
    plain.push_slice(text);
    plain
}

impl Ring {
    /// What follows the field, without the marks of a local ring.
    pub(super) fn unmarked<'a>(&mut self, brackets: Slice<'a>) -> Result<Slice<'a>, Fault> {
        if let Some(inner) = list::inside(brackets).map(list::bare)
            && inner.text().starts_with('[')
        {
            self.local = Some(LocalRing::PowerSeries);
            return Ok(inner);
        }
        let Some((at, _)) = outermost(brackets.text()).find(|&(_, c)| c == '_') else {
            return Ok(brackets);
        };
        let (brackets, index) = (brackets.part(..at).trim(), brackets.part(at + 1..).trim());
        let Some(variables) = list::inside(brackets) else {
            return Ok(brackets);
        };
        let braced = list::inside(index).filter(|_| index.text().starts_with('{'));
        let prime = braced.unwrap_or(index).trim();
        // The generators of a subring are no names.
        let sorted = |names: Slice<'_>| {
            let texts = || {
                names
                    .text()
                    .split(',')
                    .map(|item| item.replace(' ', ""))
                    .collect()
            };
            keys(names)
                .unwrap_or_else(|_| texts())
                .into_iter()
                .sorted()
                .collect_vec()
        };
        let variables = sorted(variables);
        let is_origin = match prime.text().replace(['{', '}', ' '], "").as_str() {
            "m" => !variables.contains(&"m".into()),
            "\\mathfrakm" | "𝔪" => true,
            _ => list::inside(prime).map(sorted) == Some(variables),
        };
        if !is_origin {
            let fault = index.fault("local rings are implemented only at the origin");
            return Err(fault.help("name all the variables, as in `k[x,y]_(x,y)`; move another point to the origin by a substitution"));
        }
        self.local = Some(LocalRing::Fractions);
        Ok(brackets)
    }
}
