//! Betti tables, and the Betti numbers that a problem asks for.

use std::collections::BTreeSet;

use itertools::Itertools;
use serde::Serialize;

use super::matrices::{Matrix, polynomial_matrices};
use super::{alternating, module, modules, terms};
use crate::algebra::Degree;
use crate::document::notation::Formula;
use crate::document::routes::SequenceView;
use crate::document::scope::{Functions, Scope};
use crate::methods::resolution::{Ranks, regularity};
use crate::solution::{Betti, Proof};

/// A Betti table that is taller leaves out its empty rows.
const FULL_HEIGHT: Degree = 40;

/// The Betti numbers of the ring itself, for `parts/betti.md` and `result/betti.md`.
#[derive(Serialize)]
pub struct BettiView {
    /// `monomial`, `sequence`, `coprime`, `separate` or `schreyer`.
    proof: &'static str,
    sequence: Option<SequenceView>,
    /// Whether the solution has nothing else to find, and whether it then needs no initial ideal.
    is_all: bool,
    is_direct: bool,
    /// Whether they are those of the resolution that is worked.
    is_worked: bool,
    /// From the last to the ring itself.
    modules: Vec<Formula>,
    table: BettiTable,
    /// Whether the section of the method `resolution` gives the proof.
    has_section: bool,
    /// The ranks of Schreyer's resolution, and what splits off it.
    frame: Vec<u64>,
    split: Vec<Split>,
    /// Empty if they are too large.
    matrices: Vec<Matrix>,
    regularity: Option<Degree>,
    /// The alternating sum, as for the method.
    formula: Option<Formula>,
    sum: Functions,
}

/// Summands that leave one free module and the next.
#[derive(Serialize)]
struct Split {
    position: usize,
    summands: Formula,
}

#[derive(Serialize)]
pub struct BettiTable {
    totals: Vec<u64>,
    rows: Vec<BettiRow>,
    /// The homological degree, the degree and the rank of each number that is not 0.
    nonzero: Vec<(usize, String, u64)>,
    /// Whether empty rows were left out.
    shortened: bool,
}

#[derive(Serialize)]
struct BettiRow {
    number: String,
    entries: Vec<u64>,
}

impl BettiView {
    pub fn new(scope: &Scope, betti: &Betti) -> Self {
        let (proof, sequence) = match &betti.proof {
            Proof::Monomial => ("monomial", None),
            Proof::Sequence(sequence) => ("sequence", Some(SequenceView::new(scope, sequence))),
            Proof::Coprime => ("coprime", None),
            Proof::Separate => ("separate", None),
            Proof::Schreyer { .. } => ("schreyer", None),
        };
        let (frame, split) = match &betti.proof {
            Proof::Schreyer { frame, split } => (&frame[..], &split[..]),
            _ => Default::default(),
        };
        let split = split.iter().enumerate().filter(|pair| !pair.1.is_empty());
        let (formula, sum) = alternating(scope, &betti.ranks);
        Self {
            proof,
            sequence,
            is_all: betti.is_all,
            is_direct: betti.is_direct,
            is_worked: betti.is_worked(&scope.solution.traces),
            has_section: betti.has_section,
            frame: frame.iter().map(|ranks| ranks.values().sum()).collect(),
            split: split
                .map(|(position, ranks)| Split {
                    position,
                    summands: module(scope, ranks),
                })
                .collect(),
            matrices: (betti.maps.as_ref().filter(|maps| maps.len() > 1))
                .and_then(|maps| polynomial_matrices(scope, maps))
                .unwrap_or_default(),
            regularity: regularity(&betti.ranks),
            formula,
            sum,
            modules: modules(scope, &betti.ranks),
            table: BettiTable::new(&betti.ranks),
        }
    }
}

impl BettiTable {
    pub fn new(betti: &Ranks) -> Self {
        let filled: BTreeSet<Degree> = terms(betti)
            .iter()
            .filter_map(|term| Some(term.shift - term.group? as Degree))
            .collect();
        let height = filled.last().map_or(0, |last| last + 1);
        let numbers = match height {
            ..=FULL_HEIGHT => (0..height).collect(),
            _ => filled,
        };
        let row = |number: &Degree| BettiRow {
            number: number.to_string(),
            entries: (betti.iter().zip(*number..))
                .map(|(ranks, degree)| ranks.get(&degree).copied().unwrap_or(0))
                .collect(),
        };
        Self {
            totals: betti
                .iter()
                .map(|ranks| ranks.values().sum())
                .pad_using(1, |_| 0)
                .collect(),
            nonzero: (betti.iter().enumerate())
                .flat_map(|(i, ranks)| ranks.iter().map(move |(j, &rank)| (i, j.to_string(), rank)))
                .collect(),
            rows: numbers.iter().map(row).collect(),
            shortened: (numbers.len() as Degree) < height,
        }
    }
}
