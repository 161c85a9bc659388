//! Which working a solution takes its Hilbert series from.

use serde::Serialize;

use crate::problem::Method;
use crate::solution::Solution;

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    /// The ideal is zero.
    Ring,
    Pivot,
    Lattice,
    ClosedForm,
    Resolution,
    Faces,
    Syzygy,
    Annihilator,
    /// No method has found it, but the generators are few enough for inclusion and exclusion.
    Expansion,
    /// It is stated without working.
    Quoted,
}

impl Source {
    /// Whether it ends in the function as a sum of binomials, one for each term of the numerator.
    pub fn is_count(self) -> bool {
        matches!(
            self,
            Self::Ring | Self::Lattice | Self::ClosedForm | Self::Resolution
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
            (Self::Syzygy, has(Method::Syzygy)),
            (Self::Annihilator, has(Method::Annihilator)),
            (Self::Expansion, solution.expansion.is_some()),
        ];
        let first = sources.into_iter().find(|source| source.1);
        first.map_or(Self::Quoted, |source| source.0)
    }
}
