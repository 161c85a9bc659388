//! The lists of standard monomials, for `solution/basis.md`.

use serde::Serialize;

use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::methods::basis::Basis;

#[derive(Serialize)]
pub struct View {
    levels: Vec<Level>,
    /// The degree from which no monomial is left, if the lists show one.
    empty_from: Option<String>,
}

#[derive(Serialize)]
struct Level {
    degree: String,
    monomials: Vec<Formula>,
    count: usize,
}

impl View {
    pub fn new(scope: &Scope, basis: &Basis) -> Self {
        let scope = scope.cumulative();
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
