//! The lists of standard monomials, for `solution/basis.md`.

use serde::Serialize;

use crate::algebra::{Degree, Monomial};
use crate::document::answer::{Lead, LeadView};
use crate::document::notation::Formula;
use crate::document::routes::RouteView;
use crate::document::scope::Scope;
use crate::methods::basis::Basis;
use crate::methods::routes::Route;

/// Unless a problem names its degrees, an infinite list stops before it has more monomials or rows.
const FIRST_MONOMIALS: usize = 40;
const FIRST_ROWS: usize = 8;

#[derive(Serialize)]
pub struct View {
    /// Every degree of the table that stands alone.
    levels: Vec<Level>,
    /// Those that a solution lists. None is empty.
    listed: Vec<Level>,
    /// The whole basis, as a list or as a decomposition, unless both are too long.
    whole: Option<RouteView>,
    /// Without `whole`: from the terms of the numerator to what is asked.
    lead: Option<LeadView>,
    /// For templates of format 1: the degree from which no monomial is left, if the lists show one.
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
        let level = |(degree, monomials): (Degree, &Vec<Monomial>)| Level {
            degree: degree.to_string(),
            monomials: scope.listed(monomials),
            count: monomials.len(),
        };
        let levels =
            (scope.degrees().clone()).map(|degree| (degree, &basis.levels[degree as usize]));
        let filled = levels.clone().filter(|level| !level.1.is_empty());
        let listed = match &basis.whole {
            Some(Route::Finite(finite)) => {
                Vec::from_iter(finite.levels.iter().map(|(&degree, level)| (degree, level)))
            }
            _ if scope.problem.degrees.is_some() => filled.collect(),
            _ => first_levels(&scope, filled),
        };
        let first_empty = basis
            .levels
            .iter()
            .position(Vec::is_empty)
            .filter(|_| !scope.is_weighted());
        Self {
            levels: levels.map(level).collect(),
            listed: listed.into_iter().map(level).collect(),
            whole: (basis.whole.as_ref()).map(|whole| RouteView::new(&scope, whole)),
            lead: LeadView::for_short(&scope, || Lead::of_numerator(&scope)),
            empty_from: first_empty
                .filter(|&degree| scope.degrees().contains(&(degree as u64)))
                .map(|degree| degree.to_string()),
        }
    }
}

/// Up to one degree past the generators, which shows what each of them strikes out.
fn first_levels<'a>(
    scope: &Scope,
    levels: impl Iterator<Item = (Degree, &'a Vec<Monomial>)>,
) -> Vec<(Degree, &'a Vec<Monomial>)> {
    let generators = scope.solution.ideal.generators().iter();
    let highest = generators.map(|p| p.degree(&scope.problem.weights)).max();
    let mut count = 0;
    let helps = |(degree, monomials): &(Degree, &Vec<Monomial>)| {
        count += monomials.len();
        count <= FIRST_MONOMIALS && *degree <= highest.unwrap_or(1) + 1
    };
    levels.take(FIRST_ROWS).take_while(helps).collect()
}
