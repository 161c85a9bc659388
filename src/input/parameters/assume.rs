//! Reads `assume: 2 <= b < a`.

use itertools::Itertools;

use super::arithmetic::Arithmetic;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::list;
use crate::parameters::{Multivariate, Relation};
use crate::tex;

const MOST_CONDITIONS: usize = 30;
const HELP: &str = "compare sums of parameters and numbers, as in `assume: [b < a, a <= 2b + 1]`";

pub struct Assumption<'a> {
    pub text: Slice<'a>,
    sides: [Arithmetic; 2],
    /// `None` says that the sides differ.
    pub relation: Option<Relation>,
}

impl Assumption<'_> {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.sides.iter().flat_map(Arithmetic::names)
    }

    /// The left side less the right.
    pub fn excess(&self, meaning: &dyn Fn(&str) -> Option<Multivariate>) -> Option<Multivariate> {
        Some(self.sides[0].value(meaning)? - self.sides[1].value(meaning)?)
    }

    pub fn allows(&self, excess: std::cmp::Ordering) -> bool {
        match self.relation {
            Some(Relation::Less) => excess.is_lt(),
            Some(Relation::AtMost) => excess.is_le(),
            Some(Relation::Equal) => excess.is_eq(),
            Some(Relation::AtLeast) => excess.is_ge(),
            Some(Relation::Greater) => excess.is_gt(),
            None => excess.is_ne(),
        }
    }
}

/// The relation at the start of a text, and its length.
fn relation(text: &str) -> Option<(Option<Relation>, usize)> {
    let double = ["<=", ">=", "==", "!="]
        .into_iter()
        .find(|sign| text.starts_with(sign));
    let sign = double.or(tex::lexemes(text).next())?;
    let relation = match sign {
        "<" | "\\lt" => Some(Relation::Less),
        "<=" | "≤" | "⩽" | "\\le" | "\\leq" | "\\leqslant" => Some(Relation::AtMost),
        "=" | "==" => Some(Relation::Equal),
        ">=" | "≥" | "⩾" | "\\ge" | "\\geq" | "\\geqslant" => Some(Relation::AtLeast),
        ">" | "\\gt" => Some(Relation::Greater),
        "!=" | "≠" | "\\ne" | "\\neq" => None,
        _ => return None,
    };
    Some((relation, sign.len()))
}

pub fn read(text: Slice<'_>) -> Result<Vec<Assumption<'_>>, Fault> {
    let items = list::split(list::inside(text).unwrap_or(text), false, MOST_CONDITIONS)?;
    let items = items.into_iter().flat_map(|item| {
        item.text()
            .split(" and ")
            .map(move |part| list::bare(item.locate(part)))
    });
    // The `a` of `a, b >= 2` waits for its relation.
    let (mut all, mut waiting) = (Vec::new(), Vec::new());
    for text in items {
        let (sides, relations) = chain(text)?;
        let Some(&first) = relations.first() else {
            waiting.extend(sides.into_iter().map(|side| (text, side)));
            continue;
        };
        let shared = waiting
            .drain(..)
            .map(|(_, side)| ((side, sides[1].clone()), first))
            .collect_vec();
        let own = sides.into_iter().tuple_windows().zip(relations);
        let pairs = shared.into_iter().chain(own);
        all.extend(pairs.map(|((left, right), relation)| Assumption {
            text,
            sides: [left, right],
            relation,
        }));
    }
    match waiting.first() {
        Some((text, _)) => Err(text
            .fault(format!("{} is compared with nothing", text.quoted()))
            .help(HELP)),
        None if all.len() > MOST_CONDITIONS => {
            Err(crate::input::limits::past("conditions", MOST_CONDITIONS)
                .help("leave out those that follow from others"))
        }
        None => Ok(all),
    }
}

fn chain(text: Slice<'_>) -> Result<(Vec<Arithmetic>, Vec<Option<Relation>>), Fault> {
    let side = |side: Slice<'_>| {
        let fault = || {
            text.fault(format!(
                "{} is not a condition on parameters",
                text.quoted()
            ))
            .help(HELP)
        };
        Arithmetic::read(side.text()).ok_or_else(fault)
    };
    let (mut sides, mut relations, mut start, mut at) = (Vec::new(), Vec::new(), 0, 0);
    while let Some(lexeme) = tex::lexemes(&text.text()[at..]).next() {
        at += match relation(&text.text()[at..]) {
            Some((relation, length)) => {
                sides.push(side(text.part(start..at))?);
                relations.push(relation);
                start = at + length;
                length
            }
            None => lexeme.len(),
        };
    }
    sides.push(side(text.part(start..))?);
    Ok((sides, relations))
}
