//! The pivot method, for `solution/pivot.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::document::answer::{Lead, LeadView};
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Scope};
use crate::methods::pivot::{Pivot, Split};
use crate::problem::Style;

/// Ideals that are still not simple after this many splits are quoted by their result.
const SHOWN_SPLITS: usize = 16;

/// The splits make a table while no ideal in it is wider than this part of a line.
const IDEAL_IN_TABLE: f64 = 0.45;

#[derive(Serialize)]
pub struct View {
    /// From the top down.
    splits: Vec<SplitView>,
    leaves: Vec<Outcome>,
    quoted: Vec<Outcome>,
    /// From the bottom up.
    joins: Vec<Outcome>,
    sum: Functions,
    /// For the short style: all of the above as one table, if it fits.
    rows: Vec<SplitRow>,
    lead: Option<LeadView>,
}

/// `I | x | <x> | <x,y> | K(t) = (1-t) + t(1-t)^2 = 1 - 2t^2 + t^3`. Only ideals with a row have a name.
#[derive(Serialize)]
struct SplitRow {
    ideal: Formula,
    pivot: Formula,
    sum: Formula,
    colon: Formula,
    numerator: Formula,
}

#[derive(Serialize)]
struct SplitView {
    ideal: Formula,
    pivot: Formula,
    /// Each of the two ideals, in full and by name.
    sum: Formula,
    colon: Formula,
    /// For templates of format 1: the three modules of the exact sequence.
    modules: [Formula; 3],
}

#[derive(Serialize)]
struct Outcome {
    ideal: Formula,
    numerator: Formula,
}

impl View {
    pub fn new(scope: &Scope, trace: &Pivot) -> Self {
        // The ideals in the order in which the reader meets them, and those of them that are split.
        let (mut met, mut shown) = (vec![trace.root()], Vec::new());
        let mut next = 0;
        while next < met.len() && shown.len() < SHOWN_SPLITS {
            if let Some(split) = &trace.nodes[met[next]].split {
                shown.push((met[next], split));
                met = met
                    .into_iter()
                    .chain([split.sum, split.colon])
                    .unique()
                    .collect();
            }
            next += 1;
        }
        let symbols = &scope.symbols;
        let numbered =
            |letter: &Formula, node: usize| match met.iter().position(|&other| other == node) {
                Some(number) if number > 0 => letter.indexed(number),
                _ => letter.clone(),
            };
        let name = |node| numbered(&symbols.counted_ideal, node);
        let numerator_name = |node| scope.of_t(&numbered(&symbols.numerator, node));
        let in_full = |node: usize| {
            Formula::equation([
                scope.ideal(trace.nodes[node].ideal.generators()),
                name(node),
            ])
        };
        let quotient = |node| symbols.ring.clone().over(name(node));
        let outcome = |node: usize, rule: Option<Formula>| {
            let sides = [
                Some(numerator_name(node)),
                rule,
                Some(scope.numerator(&trace.nodes[node].numerator)),
            ];
            Outcome {
                ideal: name(node),
                numerator: Formula::equation(sides.into_iter().flatten()),
            }
        };

        let splits = shown.iter().map(|&(node, split)| SplitView {
            ideal: name(node),
            pivot: scope.monomial(&split.pivot),
            sum: in_full(split.sum),
            colon: in_full(split.colon),
            modules: [
                quotient(split.colon).shifted(split.shift),
                quotient(node),
                quotient(split.sum),
            ],
        });
        let leaves = met
            .iter()
            .filter(|&&node| trace.nodes[node].split.is_none())
            .map(|&node| {
                let generators = trace.nodes[node].ideal.generators();
                outcome(
                    node,
                    (generators.len() > 1).then(|| product(scope, trace, node)),
                )
            });
        let is_quoted = |node: usize| {
            trace.nodes[node].split.is_some() && shown.iter().all(|entry| entry.0 != node)
        };
        let joins = shown
            .iter()
            .sorted_by_key(|entry| entry.0)
            .map(|&(node, split)| {
                let shifted = scope.t_power(split.shift) * numerator_name(split.colon);
                outcome(
                    node,
                    Some(Formula::sum([numerator_name(split.sum), shifted])),
                )
            });
        let fits = |&node: &usize| {
            !is_quoted(node)
                && (node == trace.root()
                    || scope.ideal(trace.nodes[node].ideal.generators()).width()
                        <= IDEAL_IN_TABLE * scope.width)
        };
        let is_table = scope.problem.style == Style::Short && met.iter().all(fits);
        let lead = || {
            let above = match shown.is_empty() {
                _ if scope.solution.ideal.is_zero() || scope.solution.ideal.is_unit() => {
                    return Lead::of_numerator(scope);
                }
                true => product(scope, trace, trace.root()),
                false => scope.of_t(&symbols.numerator),
            };
            Lead::Series(vec![scope.fraction(above, &scope.problem.weights)])
        };
        Self {
            rows: if is_table {
                rows(scope, trace, &shown)
            } else {
                Vec::new()
            },
            lead: LeadView::for_short(scope, lead),
            splits: splits.collect(),
            leaves: leaves.collect(),
            quoted: met
                .iter()
                .filter(|&&node| is_quoted(node))
                .map(|&node| outcome(node, None))
                .collect(),
            joins: joins.collect(),
            sum: scope.numerator_sum(&trace.numerator()),
        }
    }
}

/// The numerator of an ideal whose generators are coprime, as its factors.
fn product(scope: &Scope, trace: &Pivot, node: usize) -> Formula {
    let generators = trace.nodes[node].ideal.generators().iter();
    scope.one_minus_product(generators.map(|p| p.degree(&scope.problem.weights)))
}

fn rows(scope: &Scope, trace: &Pivot, splits: &[(usize, &Split)]) -> Vec<SplitRow> {
    let symbols = &scope.symbols;
    let named = |letter: &Formula, node: usize| {
        let row = splits.iter().position(|split| split.0 == node)?;
        Some(if row == 0 {
            letter.clone()
        } else {
            letter.indexed(row)
        })
    };
    let ideal = |node: usize| {
        let in_full = scope.ideal(trace.nodes[node].ideal.generators());
        Formula::equation(
            named(&symbols.counted_ideal, node)
                .into_iter()
                .chain([in_full]),
        )
    };
    let numerator =
        |node| named(&symbols.numerator, node).unwrap_or_else(|| product(scope, trace, node));
    let row = |&(node, split): &(usize, &Split)| SplitRow {
        ideal: named(&symbols.counted_ideal, node).unwrap_or_default(),
        pivot: scope.monomial(&split.pivot),
        sum: ideal(split.sum),
        colon: ideal(split.colon),
        numerator: Formula::equation([
            numerator(node),
            Formula::sum([
                numerator(split.sum),
                scope.t_power(split.shift) * numerator(split.colon),
            ]),
            scope.numerator(&trace.nodes[node].numerator),
        ]),
    };
    splits.iter().map(row).collect()
}
