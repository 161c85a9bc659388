//! The sets into which the ideal falls, for `solution/partition.md`.

use itertools::chain;
use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::Series;
use crate::document::answer::{Lead, LeadView, Summand};
use crate::document::notation::Formula;
use crate::document::routes::basis;
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::partition::Partition;
use crate::methods::routes::stanley::Part;
use crate::problem::Method;
use crate::solution::{Solution, Trace};

/// So many members of each set are named in a solution.
const FIRST_MEMBERS: usize = 4;

#[derive(Serialize)]
pub struct View {
    sets: Vec<Set>,
    levels: Vec<PartitionLevel>,
    /// `F_j`.
    any_set: Formula,
    /// Whether each set has its `parts`.
    is_decomposed: bool,
    /// The ring, less the size of each set.
    sizes: Functions,
    /// For templates of format 1: `sizes`, with the sets by their `name`.
    sum: Functions,
    lead: Option<LeadView>,
}

#[derive(Serialize)]
struct Set {
    /// `F_2`.
    label: Formula,
    /// For templates of format 1, in which the sets share the letter of the count `F(a,d)`.
    name: Formula,
    generator: Formula,
    /// For templates of format 1: the earlier generators, which must not divide a member.
    earlier: Vec<Formula>,
    /// What must not divide a member once the generator is taken out of it.
    avoided: Vec<Formula>,
    /// The disjoint sets that it is made of: `xy k[y,z]`.
    parts: Vec<Formula>,
    first_members: Vec<Formula>,
}

#[derive(Serialize)]
struct PartitionLevel {
    degree: String,
    /// The members of each set.
    members: Vec<Vec<Formula>>,
    in_ideal: usize,
    in_ring: String,
    in_module: String,
}

impl View {
    pub fn new(scope: &Scope, partition: &Partition) -> Self {
        let generators = scope.monomials(scope.solution.ideal.generators());
        let sets: Vec<Set> = (generators.iter().enumerate())
            .map(|(j, generator)| Set {
                name: scope.symbols.count.indexed(j + 1),
                generator: generator.clone(),
                earlier: generators[..j].to_vec(),
                label: scope.symbols.partition_set.indexed(j + 1),
                avoided: scope.monomials(partition.avoided[j].generators()),
                parts: (partition.parts.iter().flat_map(|parts| &parts[j]))
                    .map(|part| match part.variables.is_empty() {
                        true => {
                            Formula::atom(format!(r"\lbrace {} \rbrace", basis::set(scope, part)))
                        }
                        false => basis::set(scope, part),
                    })
                    .collect(),
                first_members: chain(
                    [generator.clone()],
                    scope.monomials(
                        partition.sets[j]
                            .iter()
                            .flatten()
                            .take(FIRST_MEMBERS)
                            .skip(1),
                    ),
                )
                .collect(),
            })
            .collect();
        let degrees = || scope.degrees().clone().map(|degree| degree as usize);
        let ring = || scope.module_row(&scope.symbols.ring, &Series::free(&scope.problem.weights));
        let module = &scope.symbols.counted_module;
        let counts = partition.counts();
        let levels = degrees()
            .zip(ring().values)
            .map(|(degree, in_ring)| PartitionLevel {
                degree: degree.to_string(),
                members: partition
                    .sets
                    .iter()
                    .map(|set| scope.listed(&set[degree]))
                    .collect(),
                in_ideal: partition.sets.iter().map(|set| set[degree].len()).sum(),
                in_ring,
                in_module: counts[degree].to_string(),
            });
        let levels = levels.collect();

        let table = |name: fn(&Set) -> &Formula| {
            let mut rows = vec![ring()];
            rows.extend(sets.iter().zip(&partition.sets).map(|(set, members)| {
                Row::of_values(
                    -Formula::atom(format!(
                        r"\lvert {} \rvert",
                        name(set).clone().bracketed().indexed(&scope.symbols.degree)
                    )),
                    name(set).clone(),
                    degrees().map(|degree| -BigInt::from(members[degree].len())),
                )
            }));
            rows.push(Row::of_values(
                scope.function(module, 0),
                module.clone(),
                degrees().map(|degree| &counts[degree]),
            ));
            Functions::new(rows, scope.degrees())
        };
        Self {
            sizes: table(|set| &set.label),
            sum: table(|set| &set.name),
            any_set: (scope.symbols.partition_set).indexed(&scope.symbols.second_index),
            is_decomposed: partition.parts.is_some(),
            lead: LeadView::for_short(scope, || match &partition.parts {
                Some(parts) if !scope.solution.ideal.is_unit() => {
                    Lead::Count(summands(scope, parts))
                }
                _ => Lead::of_numerator(scope),
            }),
            sets,
            levels,
        }
    }
}

/// The ring, less each part of each set.
pub fn summands(scope: &Scope, parts: &[Vec<Part>]) -> Vec<Summand> {
    let ring = Summand::all(&Series::free(&scope.problem.weights));
    let parts = parts
        .iter()
        .flatten()
        .map(|part| basis::summand(scope, part, -1));
    chain(ring, parts).collect()
}

/// Whether the sets `F_j` would meet the count `F(a,d)` of another method.
pub fn takes_letter_of_count(solution: &Solution) -> bool {
    let traces = &solution.traces;
    traces
        .iter()
        .any(|trace| trace.method() == Method::Partition)
        && !traces.iter().all(Trace::only_lists)
}
