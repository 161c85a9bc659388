//! The methods that list monomials, for `solution/basis.md` and `solution/partition.md`.

use num_bigint::BigInt;
use serde::Serialize;

use crate::algebra::Series;
use crate::document::notation::math;
use crate::document::scope::{Row, Scope, Sum};
use crate::methods::basis::Basis;
use crate::methods::partition::Partition;

#[derive(Serialize)]
pub struct BasisView {
    levels: Vec<Level>,
    /// The degree from which no monomial is left, if the lists show one.
    empty_from: Option<String>,
}

#[derive(Serialize)]
struct Level {
    degree: String,
    monomials: Vec<String>,
    count: usize,
}

#[derive(Serialize)]
pub struct PartitionView {
    sets: Vec<Set>,
    levels: Vec<PartitionLevel>,
    sum: Sum,
}

#[derive(Serialize)]
struct Set {
    name: String,
    generator: String,
    /// The earlier generators, which must not divide a member.
    earlier: Vec<String>,
}

#[derive(Serialize)]
struct PartitionLevel {
    degree: String,
    /// The members of each set.
    members: Vec<Vec<String>>,
    in_ideal: usize,
    in_ring: String,
    in_module: String,
}

impl BasisView {
    pub fn new(scope: &Scope, basis: &Basis) -> Self {
        let level = |degree| Level {
            degree: format!("{degree}"),
            monomials: scope.listed(&basis.levels[degree as usize]),
            count: basis.levels[degree as usize].len(),
        };
        let first_empty = basis
            .levels
            .iter()
            .position(Vec::is_empty)
            .filter(|_| !scope.is_weighted());
        Self {
            levels: scope.degrees().clone().map(level).collect(),
            empty_from: first_empty
                .filter(|&degree| scope.degrees().contains(&(degree as u64)))
                .map(|degree| degree.to_string()),
        }
    }
}

impl PartitionView {
    pub fn new(scope: &Scope, partition: &Partition) -> Self {
        let generators = scope.monomials(scope.solution.ideal.generators());
        let sets: Vec<Set> = (generators.iter().enumerate())
            .map(|(j, generator)| Set {
                name: math::indexed(&scope.symbols.count, j + 1),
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
        rows.extend(sets.iter().zip(&partition.sets).map(|(set, members)| Row {
            label: format!(r"-\lvert {} \rvert", set.name),
            module: set.name.clone(),
            values: math::strings(degrees().map(|degree| -BigInt::from(members[degree].len()))),
        }));
        let values = math::strings(degrees().map(|degree| &counts[degree]));
        rows.push(Row {
            label: scope.function(module, 0),
            module: module.clone(),
            values,
        });
        Self {
            sets,
            levels,
            sum: Sum::new(rows, scope.degrees()),
        }
    }
}
