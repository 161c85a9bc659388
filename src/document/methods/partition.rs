//! The sets into which the ideal falls, for `solution/partition.md`.

use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::Series;
use crate::document::notation::Formula;
use crate::document::scope::{Functions, Row, Scope};
use crate::methods::partition::Partition;

#[derive(Serialize)]
pub struct View {
    sets: Vec<Set>,
    levels: Vec<PartitionLevel>,
    sum: Functions,
}

#[derive(Serialize)]
struct Set {
    name: Formula,
    generator: Formula,
    /// The earlier generators, which must not divide a member.
    earlier: Vec<Formula>,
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
            })
            .collect();
        let degrees = || scope.degrees().clone().map(|degree| degree as usize);
        let ring = scope.module_row(&scope.symbols.ring, &Series::free(&scope.problem.weights));
        let module = &scope.symbols.counted_module;
        let counts = partition.counts();
        let levels = degrees()
            .zip(&ring.values)
            .map(|(degree, in_ring)| PartitionLevel {
                degree: degree.to_string(),
                members: partition
                    .sets
                    .iter()
                    .map(|set| scope.listed(&set[degree]))
                    .collect(),
                in_ideal: partition.sets.iter().map(|set| set[degree].len()).sum(),
                in_ring: in_ring.clone(),
                in_module: counts[degree].to_string(),
            });
        let levels = levels.collect();

        let mut rows = vec![ring];
        rows.extend(sets.iter().zip(&partition.sets).map(|(set, members)| {
            Row::of_values(
                -Formula::atom(format!(r"\lvert {} \rvert", set.name)),
                set.name.clone(),
                degrees().map(|degree| -BigInt::from(members[degree].len())),
            )
        }));
        rows.push(Row::of_values(
            scope.function(module, 0),
            module.clone(),
            degrees().map(|degree| &counts[degree]),
        ));
        Self {
            sets,
            levels,
            sum: Functions::new(rows, scope.degrees()),
        }
    }
}
