//! A theorem that gives the shape of a resolution with no homology, for `parts/shape.md`.

use std::cmp::Reverse;

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::Monomial;
use crate::document::notation::{Formula, LONGEST_LIST};
use crate::document::scope::Scope;
use crate::methods::resolution::Resolution;
use crate::methods::routes::sequence::Sequence;

/// The most generators whose lcms, or whose minors, a reader can be asked to check.
const CHECKED_GENERATORS: usize = 6;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Shape {
    /// The generators share no variable.
    Koszul,
    Taylor {
        /// For each generator, a power of a variable that divides no other.
        powers: Vec<Formula>,
        /// The lcms of two generators, of three, and so on.
        lcms: Vec<Vec<Formula>>,
    },
    /// The generators hold two variables.
    Staircase {
        /// By its falling powers they are ordered.
        variable: Formula,
        lcms: Vec<Formula>,
    },
    /// The second map is the last, and its minors give the generators.
    Minors { common_factor: Option<Formula> },
}

impl Shape {
    /// `has_matrices` tells whether the maps can be shown.
    pub fn of(scope: &Scope, resolution: &Resolution, has_matrices: bool) -> Option<Self> {
        let ideal = &scope.solution.ideal;
        let generators = ideal.generators();
        let is_few = generators.len() <= CHECKED_GENERATORS;
        if generators.len() < 2 {
            None
        } else if Sequence::of_monomials(ideal, &scope.problem.weights).is_some() {
            Some(Self::Koszul)
        } else if let Some(powers) = is_few.then(|| own_powers(generators)).flatten() {
            let lcms = |size| {
                let sets = generators.iter().combinations(size);
                let lcm =
                    |set: Vec<&Monomial>| set.iter().fold(Monomial::one(), |lcm, p| lcm.lcm(p));
                sets.map(|set| scope.monomial(&lcm(set))).collect()
            };
            Some(Self::Taylor {
                powers: scope.monomials(&powers),
                lcms: (2..=generators.len()).map(lcms).collect(),
            })
        } else if let [first, _] = ideal.support()[..] {
            let stairs = (generators.iter()).sorted_by_key(|p| Reverse(p.exponent(first)));
            let lcms = stairs
                .tuple_windows()
                .map(|(p, q)| scope.monomial(&p.lcm(q)));
            Some(Self::Staircase {
                variable: scope.variable(first),
                lcms: lcms.filter(|_| generators.len() <= LONGEST_LIST).collect(),
            })
        } else if is_few && has_matrices && resolution.projective_dimension() == Some(2) {
            let gcd = (generators.iter().cloned()).reduce(|gcd, p| gcd.colon(&gcd.colon(&p)))?;
            Some(Self::Minors {
                common_factor: (!gcd.is_one()).then(|| scope.monomial(&gcd)),
            })
        } else {
            None
        }
    }
}

/// They exist exactly when all sets of generators have different lcms.
fn own_powers(generators: &[Monomial]) -> Option<Vec<Monomial>> {
    let is_own = |power: &Monomial| generators.iter().filter(|p| power.divides(p)).count() == 1;
    let own = |p: &Monomial| p.powers().map(|(v, e)| Monomial::power(v, e)).find(is_own);
    generators.iter().map(own).collect()
}
