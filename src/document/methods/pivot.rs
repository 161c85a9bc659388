//! The pivot method, for `solution/pivot.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::document::notation::Formula;
use crate::document::scope::{Functions, Scope};
use crate::methods::pivot::Pivot;

/// Ideals that are still not simple after this many splits are quoted by their result.
const SHOWN_SPLITS: usize = 16;

#[derive(Serialize)]
pub struct View {
    /// From the top down.
    splits: Vec<SplitView>,
    leaves: Vec<Outcome>,
    quoted: Vec<Outcome>,
    /// From the bottom up.
    joins: Vec<Outcome>,
    sum: Functions,
}

#[derive(Serialize)]
struct SplitView {
    ideal: Formula,
    pivot: Formula,
    /// Each of the two ideals, in full and by name.
    sum: Formula,
    colon: Formula,
    /// The three modules of the exact sequence.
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
                let degrees = generators.iter().map(|p| p.degree(&scope.problem.weights));
                outcome(
                    node,
                    (generators.len() > 1).then(|| scope.one_minus_product(degrees)),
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
        Self {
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
