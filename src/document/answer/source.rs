//! Which working a solution takes its Hilbert series from.

use serde::Serialize;

use super::Summand;
use crate::algebra::Series;
use crate::document::methods::partition;
use crate::document::routes::basis;
use crate::document::scope::Scope;
use crate::methods::routes::Route;
use crate::methods::routes::stanley::Part;
use crate::problem::Method;
use crate::solution::{Solution, Trace};

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    /// The ideal is zero.
    Ring,
    Pivot,
    Lattice,
    ClosedForm,
    Resolution,
    Faces,
    /// A list or a decomposition of the whole basis.
    Basis,
    Partition,
    Syzygy,
    Annihilator,
    /// No method has found it, but the generators are few enough for inclusion and exclusion.
    Expansion,
    /// It is stated without working.
    Quoted,
}

impl Source {
    /// Whether it ends in the function as a sum of binomials.
    pub fn is_count(self) -> bool {
        matches!(
            self,
            Self::Ring
                | Self::Lattice
                | Self::ClosedForm
                | Self::Resolution
                | Self::Basis
                | Self::Partition
        )
    }

    /// The one that leaves the least to do.
    pub fn of(solution: &Solution) -> Self {
        let has = |method| solution.traces.iter().any(|trace| trace.method() == method);
        let sources = [
            (Self::Ring, solution.ideal.is_zero()),
            (Self::Pivot, has(Method::Pivot)),
            (Self::Lattice, has(Method::Lattice)),
            (Self::ClosedForm, has(Method::ClosedForm)),
            (Self::Resolution, has(Method::Resolution)),
            (
                Self::Faces,
                solution.faces.is_some() && solution.series.is_standard(),
            ),
            (Self::Basis, whole_basis(solution).is_some()),
            (Self::Partition, partition_parts(solution).is_some()),
            (Self::Syzygy, has(Method::Syzygy)),
            (Self::Annihilator, has(Method::Annihilator)),
            (Self::Expansion, solution.expansion.is_some()),
        ];
        let first = sources.into_iter().find(|source| source.1);
        first.map_or(Self::Quoted, |source| source.0)
    }

    /// The sets that it has counted, unless they are the terms of the numerator.
    pub fn summands(self, scope: &Scope) -> Option<Vec<Summand>> {
        match (self, whole_basis(scope.solution)) {
            (Self::Basis, Some(Route::Stanley(stanley))) => Some(basis::summands(scope, stanley)),
            (Self::Basis, Some(Route::Finite(finite))) => {
                Some(Summand::all(&Series::new(finite.series(), &[])))
            }
            (Self::Partition, _) => {
                Some(partition::summands(scope, partition_parts(scope.solution)?))
            }
            _ => None,
        }
    }

    /// Whether it has listed a finite basis, and with it every value.
    pub fn is_list(self, solution: &Solution) -> bool {
        self == Self::Basis && matches!(whole_basis(solution), Some(Route::Finite(_)))
    }
}

/// That which the problem asks for, or else that of the method.
fn whole_basis(solution: &Solution) -> Option<&Route> {
    let of_method = solution.traces.iter().filter_map(|trace| match trace {
        Trace::Basis(basis) => basis.whole.as_ref(),
        _ => None,
    });
    (solution.route.iter().chain(of_method))
        .find(|route| matches!(route, Route::Finite(_) | Route::Stanley(_)))
}

fn partition_parts(solution: &Solution) -> Option<&[Vec<Part>]> {
    solution.traces.iter().find_map(|trace| match trace {
        Trace::Partition(partition) => partition.parts.as_deref(),
        _ => None,
    })
}
