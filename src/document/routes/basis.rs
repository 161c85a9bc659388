//! A basis as a list or as a Stanley decomposition, for `routes/finite.md` and `routes/stanley.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::Monomial;
use crate::document::answer::Summand;
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::methods::routes::finite::Finite;
use crate::methods::routes::stanley::{Part, Slice, Stanley};

/// Past this many multiples of the last monomials, they are not named.
const NAMED_MULTIPLES: usize = 6;

/// Up to this many parts, a sentence says what a table would.
const SPOKEN_PARTS: usize = 3;

#[derive(Serialize)]
pub struct FiniteView {
    /// By rising degree. With weights, empty degrees are left out.
    levels: Vec<Level>,
    monomials: Vec<Formula>,
    /// The first degree from which nothing is left.
    empty_from: String,
    /// The products of the last monomials with each variable, if they are few.
    multiples: Vec<Formula>,
    /// The powers of single variables among the generators.
    powers: Vec<Formula>,
}

#[derive(Serialize)]
struct Level {
    degree: String,
    monomials: Vec<Formula>,
}

#[derive(Serialize)]
pub struct StanleyView {
    /// `k[y,z] \oplus xk[z]`.
    sum: Formula,
    /// The parts that have variables, and the monomials that stand alone.
    infinite: Vec<Formula>,
    lone: Vec<Formula>,
    /// The parts that share their variables.
    families: Vec<Family>,
    /// Whether the parts are few enough to be said in words.
    is_spoken: bool,
    /// The variable by whose power the monomials are sorted, and its power that lies in the ideal.
    variable: Option<Formula>,
    bound: Option<Formula>,
    slices: Vec<SliceView>,
}

/// `1` and `y`, each times the monomials in `x` and `w`.
#[derive(Serialize)]
struct Family {
    multipliers: Vec<Formula>,
    /// Whether the only multiplier is 1.
    is_ring: bool,
    variables: Vec<Formula>,
    ring: Formula,
}

/// One row of the table: `1 | y | xk[z]`.
#[derive(Serialize)]
struct SliceView {
    first: u32,
    last: Option<u32>,
    avoided: Vec<Formula>,
    parts: Vec<Formula>,
}

impl FiniteView {
    pub fn new(scope: &Scope, basis: &Finite) -> Self {
        let level = |(degree, monomials): (&u64, &Vec<Monomial>)| Level {
            degree: degree.to_string(),
            monomials: scope.monomials(monomials),
        };
        let last = basis.levels.last_key_value();
        let products = (last.iter().flat_map(|level| level.1))
            .cartesian_product(scope.all_variables())
            .filter_map(|(monomial, v)| monomial.checked_mul(&Monomial::power(v, 1)));
        let multiples = products
            .unique()
            .take(NAMED_MULTIPLES + 1)
            .sorted_by(|a, b| b.cmp_lex(a))
            .collect_vec();
        let generators = scope.solution.ideal.generators().iter();
        Self {
            levels: basis.levels.iter().map(level).collect(),
            monomials: scope.monomials(basis.monomials()),
            empty_from: last.map_or(0, |level| level.0 + 1).to_string(),
            multiples: scope.monomials(
                multiples
                    .iter()
                    .filter(|_| multiples.len() <= NAMED_MULTIPLES),
            ),
            powers: scope.monomials(generators.filter(|p| p.powers().len() == 1)),
        }
    }
}

impl StanleyView {
    pub fn new(scope: &Scope, stanley: &Stanley) -> Self {
        let parts = || stanley.parts();
        let family = |variables: &Vec<usize>| {
            let alike = parts().filter(|part| part.variables == *variables);
            let multipliers = scope.monomials(by_degree(alike));
            Family {
                is_ring: matches!(&multipliers[..], [only] if only.is_one()),
                multipliers,
                variables: scope.variable_list(variables),
                ring: scope.ring(variables),
            }
        };
        let slice = |slice: &Slice| SliceView {
            first: slice.first,
            last: slice.last,
            avoided: scope.monomials(slice.avoided.generators()),
            parts: slice.parts.iter().map(|part| set(scope, part)).collect(),
        };
        let last = stanley.slices.last().and_then(|slice| slice.last);
        let (lone, infinite): (Vec<&Part>, Vec<&Part>) =
            parts().partition(|part| part.variables.is_empty());
        let lone = scope.monomials(by_degree(lone.into_iter()));
        let infinite = infinite
            .into_iter()
            .map(|part| set(scope, part))
            .collect_vec();
        let span = (!lone.is_empty())
            .then(|| Formula::atom(format!(r"\mathrm{{span}}({})", lone.iter().join(", "))));
        Self {
            sum: Formula::atom(infinite.iter().chain(&span).join(r" \oplus ")),
            infinite,
            lone,
            families: parts()
                .map(|part| &part.variables)
                .unique()
                .map(family)
                .collect(),
            is_spoken: parts().count() <= SPOKEN_PARTS,
            variable: stanley.variable.map(|v| scope.variable(v)),
            bound: (stanley.variable.zip(last))
                .map(|(v, last)| scope.monomial(&Monomial::power(v, last + 1))),
            slices: stanley.slices.iter().map(slice).collect(),
        }
    }
}

fn by_degree<'p>(parts: impl Iterator<Item = &'p Part>) -> impl Iterator<Item = &'p Monomial> {
    parts.map(|part| &part.monomial).sorted_by(|a, b| {
        let by_degree = a.total_degree().cmp(&b.total_degree());
        by_degree.then_with(|| b.cmp_lex(a))
    })
}

/// `xk[z]`, or a lone monomial.
pub fn set(scope: &Scope, part: &Part) -> Formula {
    match part.variables.is_empty() {
        true => scope.monomial(&part.monomial),
        false if part.monomial.is_one() => scope.ring(&part.variables),
        // Without the dot, `k` would pass for one more variable.
        false => Formula::atom(format!(
            r"{} \cdot {}",
            scope.monomial(&part.monomial),
            scope.ring(&part.variables)
        )),
    }
}

pub fn summands(scope: &Scope, stanley: &Stanley) -> Vec<Summand> {
    stanley
        .parts()
        .map(|part| summand(scope, part, 1))
        .collect()
}

pub fn summand(scope: &Scope, part: &Part, sign: i8) -> Summand {
    let weights = &scope.problem.weights;
    Summand {
        coefficient: sign.into(),
        shift: part.monomial.degree(weights),
        weights: part.variables.iter().map(|&v| weights[v]).collect(),
    }
}
