//! A local ring has the Hilbert function of its tangent cone, which the lowest forms of its ideal define.

use itertools::Itertools;
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::subring::relations;
use super::{Reduce, refusal};
use crate::algebra::{
    Arithmetic, Control, Degree, Echelon, Field, Integers, Monomial, Polynomial, Residues, Series,
    Stopped, TermOrder,
};
use crate::error::{Error, Fault};
use crate::groebner::groebner;
use crate::groebner::standard_basis::{StandardBasis, lead, lowest_form, minimal, monic, ordered};
use crate::problem::object::{Local, Subring};
use crate::problem::{Given, Method, Problem, Quantity};

/// The lengths are checked in the degrees that have no more monomials than this in all.
const CHECKED_MONOMIALS: usize = 300;

pub struct Trace {
    /// Unless all are homogeneous, with their terms in the local order.
    pub generators: Vec<Polynomial>,
    pub argument: Argument,
    /// The generators of the ideal of the tangent cone.
    pub cone: Vec<Polynomial>,
    variables: usize,
    field: Field,
}

/// Why `cone` generates all lowest forms.
pub enum Argument {
    /// This generator has a constant term.
    Unit(usize),
    Homogeneous,
    Principal,
    /// The leading monomials share no variable.
    Coprime,
    Basis {
        basis: StandardBasis,
        /// An element whose lowest form does not follow from those of the generators.
        witness: Option<usize>,
    },
}

impl Reduce for Trace {
    type Object = Local;

    fn new(object: &Local, problem: &Problem, control: &Control) -> Result<Self, Error> {
        check_question(problem)?;
        let (variables, field, weights) =
            (problem.variables.len(), problem.field, &problem.weights);
        let refused = |error| refusal(error, problem);
        let mut generators = object.generators.clone();
        if let Some(subring) = &object.subring {
            check_origin(subring, problem, control)?;
            let list = relations(subring, field, control).map_err(refused)?.list;
            generators = list
                .iter()
                .map(|g| monic(&ordered(g, variables), field))
                .collect();
        }
        let is_graded = generators.iter().all(|f| f.is_homogeneous(weights));
        if !is_graded {
            generators = generators.iter().map(|f| ordered(f, variables)).collect();
        }
        let mut cone = generators.iter().map(lowest_form).collect_vec();
        let is_coprime = (generators.iter().flat_map(|f| lead(f).powers()))
            .map(|power| power.0)
            .all_unique();
        let argument = if let Some(unit) = generators.iter().position(|f| lead(f).is_one()) {
            cone = vec![cone.swap_remove(unit)];
            Argument::Unit(unit)
        } else if is_graded {
            Argument::Homogeneous
        } else if generators.len() == 1 {
            Argument::Principal
        } else if is_coprime {
            Argument::Coprime
        } else {
            let basis =
                StandardBasis::new(&generators, variables, field, control).map_err(refused)?;
            let naive = groebner(&cone, field, TermOrder::Grevlex, weights, control);
            let naive = naive.map_err(refused)?.initial_ideal();
            let (needed, elements) = (minimal(&basis.elements), &basis.elements);
            cone = (needed.iter().map(|&at| lowest_form(&elements[at]))).collect();
            let witness = (needed.into_iter())
                .filter(|&at| !naive.contains(lead(&elements[at])))
                .min_by_key(|&at| lead(&elements[at]).total_degree());
            Argument::Basis { basis, witness }
        };
        Ok(Self {
            generators,
            argument,
            cone,
            variables,
            field,
        })
    }

    fn given(&self) -> Given {
        if self.cone.iter().any(|f| f.terms().len() > 1) {
            return Given::Polynomials(self.cone.clone());
        }
        Given::Monomials {
            generators: self.cone.iter().map(|f| lead(f).clone()).collect(),
            had_coefficients: false,
            had_zeros: false,
        }
    }

    fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped> {
        let last = series.regular_from() + 2;
        let lengths = match self.field {
            Field::Rationals => self.lengths(Integers, last, control)?,
            Field::Prime(prime) => self.lengths(Residues(prime), last, control)?,
        };
        Ok(series.summed().values(&(0..=lengths.len() as Degree - 1)) == lengths)
    }
}

impl Trace {
    /// The dimensions of `R/(I + m^(d+1))` from degree 0 to at most `last`, by linear algebra alone.
    fn lengths<A: Arithmetic>(
        &self,
        arithmetic: A,
        last: Degree,
        control: &Control,
    ) -> Result<Vec<BigInt>, Stopped> {
        let mut levels = vec![vec![Monomial::one()]];
        while levels.len() as Degree <= last {
            let next = levels[levels.len() - 1].iter().flat_map(|p| {
                let first = p.last_power().map_or(0, |power| power.0);
                (first..self.variables).filter_map(|v| p.checked_mul(&Monomial::power(v, 1)))
            });
            let room = CHECKED_MONOMIALS - levels.iter().map(Vec::len).sum::<usize>();
            let next = next.take(room + 1).collect_vec();
            if next.len() > room {
                break;
            }
            levels.push(next);
        }
        // Low degrees get high positions, so that the pivot of a row lies in its lowest form.
        let positions: FxHashMap<&Monomial, usize> =
            levels.iter().flatten().rev().zip(0..).collect();
        let mut multiples = Echelon::new(arithmetic);
        for f in &self.generators {
            control.advance(1)?;
            let terms = f
                .terms()
                .iter()
                .filter(|term| positions.contains_key(&term.0));
            let (monomials, coefficients): (Vec<_>, Vec<_>) = terms.map(|(p, c)| (p, c)).unzip();
            if monomials.is_empty() {
                continue;
            }
            let values = arithmetic.import(&coefficients);
            for factor in levels.iter().flatten().rev() {
                control.advance(1)?;
                let entries = monomials.iter().zip(&values).filter_map(|(p, value)| {
                    let position = *positions.get(&p.checked_mul(factor)?)?;
                    Some((position, arithmetic.settle(value.clone())?))
                });
                multiples.insert(entries.collect());
            }
        }
        let lengths = levels.iter().scan(0, |length, level| {
            *length += (level.iter().filter(|p| !multiples.has_pivot(positions[p]))).count();
            Some(BigInt::from(*length))
        });
        Ok(lengths.collect())
    }
}

/// Power series in the generators have only the relations that polynomials give if the generators are
/// forms, or if they have one variable and no common root but 0.
fn check_origin(subring: &Subring, problem: &Problem, control: &Control) -> Result<(), Error> {
    let (generators, ones) = (&subring.generators, vec![1; subring.source.len()]);
    let terms = || generators.iter().flat_map(Polynomial::terms);
    let used = terms().flat_map(|term| term.0.powers().map(|power| power.0));
    let cause = if generators.iter().all(|f| f.is_homogeneous(&ones)) {
        return Ok(());
    } else if terms().any(|term| term.0.is_one()) {
        "a generator of this local subring has a constant term, so the origin does not map to the origin"
    } else if used.unique().count() > 1 {
        "a local subring in several variables is implemented only for homogeneous generators, as other points may map to the origin too"
    } else {
        let gcd = groebner(
            generators,
            problem.field,
            TermOrder::Grevlex,
            &ones,
            control,
        );
        let gcd = gcd.map_err(|error| refusal(error, problem))?.basis;
        if gcd.iter().all(|g| g.terms().len() == 1) {
            return Ok(());
        }
        "the generators have a common root other than 0, so their power series give only a part of the curve at the origin"
    };
    let help = "for the local ring of the whole image, give its equations under `ideal`; `affine: true` in place of a local ring shows them";
    Err(Fault::new(cause)
        .help(help)
        .at(problem.places.ideal.clone())
        .into())
}

fn check_question(problem: &Problem) -> Result<(), Fault> {
    const BETTI: &str = "the Betti numbers of a local ring are not implemented, and those of its tangent cone may be larger";
    let places = &problem.places;
    let (cause, place) = if problem.asks(Quantity::Betti) {
        (BETTI, &places.find)
    } else if (problem.methods.iter().flatten()).any(|&method| method == Method::Resolution) {
        (BETTI, &places.methods)
    } else if problem.asks(Quantity::Genus) {
        (
            "a local ring has no arithmetic genus, which belongs to a projective scheme",
            &places.find,
        )
    } else if problem.asks(Quantity::Ideal) {
        (
            "the ideal of a local ring is not graded, so no Hilbert function of it is given",
            &places.find,
        )
    } else {
        return Ok(());
    };
    Err(Fault::new(cause)
        .help("leave it out, or give the ideal of the tangent cone as a problem that is not local")
        .at(place.clone().or(places.ideal.clone())))
}
