//! The minimal free resolution of the quotient by a homogeneous ideal, from its grevlex Gröbner basis.
//!
//! Schreyer's resolution has its leading terms, the frame, from the initial ideal alone, and division
//! gives the other terms. Its constant entries have as rank the number of summands that split off.
//! Every relation is homogeneous in each grading that the basis respects, so the sparse elimination
//! never mixes two multidegrees.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use itertools::{Itertools, izip};
use smallvec::SmallVec;

use super::Ranks;
use super::cones::SUMMANDS;
use super::pruning::{self, PolynomialMap};
use crate::algebra::{
    Arithmetic, Control, Degree, Echelon, Exponent, Field, Integers, Monomial, Polynomial,
    Residues, Weight,
};
use crate::methods::{Halt, Limit};

const DEGREE: Limit = Limit::new(Exponent::MAX as u64, "for the degree of a relation");
const EXPONENTS: Limit = Limit::new(100_000_000, "exponents in one map of the resolution");
const OPERATIONS: Limit = Limit::new(200_000_000, "operations on terms");

/// The maps are made minimal only if they have at most so many summands and terms.
const PRUNED_SUMMANDS: usize = 120;
const PRUNED_TERMS: usize = 3_000;

const INLINE_VARIABLES: usize = 16;

/// From the last variable to the first, so that in one degree the least list is the largest monomial.
type Exponents = SmallVec<[Exponent; INLINE_VARIABLES]>;

pub struct Schreyer {
    /// The summands before any splits off.
    pub frame: Ranks,
    /// At `i`, the summands that split off both module `i` and module `i + 1`.
    pub split: Ranks,
    pub betti: Ranks,
    /// The minimal maps onto the modules 0, 1, ..., if they are small.
    pub maps: Option<Vec<PolynomialMap>>,
}

/// A basis element of a free module.
struct Summand {
    /// The monomial in which its leading terms end, if they are followed down to the ring.
    monomial: Exponents,
    degree: Degree,
    /// The summand of the module before in which its leading term lies.
    parent: usize,
    /// Those of the next module whose parent it is.
    children: Range<usize>,
}

/// A multiple of a summand, known by the product with that summand's monomial.
struct Term<V> {
    monomial: Exponents,
    summand: usize,
    value: V,
}

/// The image of a summand, with its leading term first.
type Column<V> = Vec<Term<V>>;

impl Schreyer {
    /// The basis is reduced, has its leading terms first, and holds no constant.
    pub fn new(
        basis: &[Polynomial],
        weights: &[Weight],
        field: Field,
        control: &Control,
    ) -> Result<Self, Halt> {
        let terms = basis.iter().flat_map(Polynomial::terms);
        let used = terms.flat_map(|term| term.0.powers().map(|power| power.0));
        let mut run = Run {
            variables: used.unique().sorted().rev().collect(),
            weights,
            field,
            control,
            modules: Vec::new(),
            operations: 0,
        };
        let mut basis = basis.iter().collect_vec();
        basis.sort_by_cached_key(|g| (g.degree(weights), run.exponents(&g.terms()[0].0)));
        run.build_frame(&basis)?;
        match field {
            Field::Rationals => run.resolve(Integers, &basis),
            Field::Prime(prime) => run.resolve(Residues(prime), &basis),
        }
    }
}

struct Run<'a> {
    /// Those that occur, from the last to the first.
    variables: Vec<usize>,
    weights: &'a [Weight],
    field: Field,
    control: &'a Control,
    /// In each the parents rise, so that of two terms with one monomial the later summand leads.
    modules: Vec<Vec<Summand>>,
    operations: usize,
}

impl Run<'_> {
    fn exponents(&self, monomial: &Monomial) -> Exponents {
        (self.variables.iter())
            .map(|&variable| monomial.exponent(variable))
            .collect()
    }

    fn summand(&self, monomial: Exponents, parent: usize) -> Summand {
        let degrees = (self.variables.iter().zip(&monomial))
            .map(|(&variable, &e)| Degree::from(self.weights[variable]) * Degree::from(e));
        Summand {
            degree: degrees.sum(),
            monomial,
            parent,
            children: 0..0,
        }
    }

    fn check_size(&self, monomials: usize) -> Result<(), Halt> {
        EXPONENTS.check(monomials * self.variables.len().max(INLINE_VARIABLES))
    }

    /// A summand has one child for each minimal lcm with an earlier one of the same parent.
    fn build_frame(&mut self, basis: &[&Polynomial]) -> Result<(), Halt> {
        let mut ring = self.summand(self.exponents(&Monomial::one()), 0);
        ring.children = 0..basis.len();
        self.modules.push(vec![ring]);
        let leads = basis.iter().map(|g| self.exponents(&g.terms()[0].0));
        let mut module = leads.map(|lead| self.summand(lead, 0)).collect_vec();
        let mut count = module.len();
        while !module.is_empty() {
            let mut next: Vec<Summand> = Vec::new();
            for index in 0..module.len() {
                let own = &module[index];
                DEGREE.check(own.degree.try_into().unwrap_or(usize::MAX))?;
                let earlier =
                    (module[..index].iter().rev()).take_while(|other| other.parent == own.parent);
                let lcm = |other: &Summand| {
                    let pairs = own.monomial.iter().zip(&other.monomial);
                    self.summand(pairs.map(|(a, b)| *a.max(b)).collect(), index)
                };
                let mut lcms = earlier.map(lcm).collect_vec();
                self.control.advance(lcms.len() as u64)?;
                lcms.sort_by(|a, b| (a.degree, &a.monomial).cmp(&(b.degree, &b.monomial)));
                let first = next.len();
                for lcm in lcms {
                    if !(next[first..].iter()).any(|kept| divides(&kept.monomial, &lcm.monomial)) {
                        next.push(lcm);
                    }
                }
                module[index].children = first..next.len();
                SUMMANDS.check(count + next.len())?;
                self.check_size(count + next.len())?;
            }
            count += next.len();
            self.modules.push(std::mem::replace(&mut module, next));
        }
        Ok(())
    }

    fn resolve<A: Arithmetic>(
        &mut self,
        arithmetic: A,
        basis: &[&Polynomial],
    ) -> Result<Schreyer, Halt> {
        let by_degree = |module: &Vec<Summand>| {
            let counts = module.iter().map(|summand| summand.degree).counts();
            BTreeMap::from_iter(counts.into_iter().map(|(e, count)| (e, count as u64)))
        };
        let frame: Ranks = self.modules.iter().map(by_degree).collect();
        let shares = |i: usize| frame[i].keys().any(|e| frame[i - 1].contains_key(e));
        let is_small = self.modules.iter().map(Vec::len).sum::<usize>() <= PRUNED_SUMMANDS;
        let mut maps = is_small.then(Vec::new);
        let mut split: Ranks = vec![BTreeMap::new(); frame.len()];
        let mut columns = (basis.iter().map(|g| self.column(arithmetic, g))).collect_vec();
        for i in 1..frame.len() {
            if maps.is_none() && !(i..frame.len()).any(shares) {
                break;
            }
            if i > 1 {
                columns = self.relations(arithmetic, i, &columns)?;
            }
            split[i - 1] = self.constant_ranks(arithmetic, i, &columns)?;
            maps = maps.filter(|_| columns.iter().map(Vec::len).sum::<usize>() <= PRUNED_TERMS);
            if let Some(maps) = &mut maps {
                maps.push(self.map(arithmetic, i, &columns));
            }
        }
        let mut betti = frame.clone();
        for (i, pairs) in split.iter().enumerate() {
            for ((degree, count), side) in pairs.iter().cartesian_product([i, i + 1]) {
                *betti[side].entry(*degree).or_default() -= count;
            }
        }
        (betti.iter_mut()).for_each(|module| module.retain(|_, count| *count > 0));
        betti.retain(|module| !module.is_empty());
        let maps = maps.map(|maps| pruning::minimal(maps, self.field, self.control));
        Ok(Schreyer {
            frame,
            split,
            betti,
            maps: maps.transpose()?.flatten(),
        })
    }

    fn column<A: Arithmetic>(&self, arithmetic: A, g: &Polynomial) -> Column<A::Value> {
        let sums = arithmetic.import(&g.terms().iter().map(|term| &term.1).collect_vec());
        let values = sums.into_iter().filter_map(|sum| arithmetic.settle(sum));
        let places = g.terms().iter().map(|term| (self.exponents(&term.0), 0));
        normalized(arithmetic, places, values.collect())
    }

    /// The columns of module `i`, which are relations among the `columns` of the module before.
    fn relations<A: Arithmetic>(
        &mut self,
        arithmetic: A,
        i: usize,
        columns: &[Column<A::Value>],
    ) -> Result<Vec<Column<A::Value>>, Halt> {
        let (below, divisors) = (&self.modules[i - 2], &self.modules[i - 1]);
        let (mut relations, mut terms) = (Vec::new(), 0);
        for summand in &self.modules[i] {
            let (mut places, mut values) = (Vec::new(), Vec::new());
            // A term that no leading term divides cancels in the end, and so is not kept.
            let mut rest: BTreeMap<(Exponents, Reverse<usize>), (A::Sum, usize)> = BTreeMap::new();
            let lead = (summand.monomial.clone(), summand.parent);
            let mut step = Some((lead, arithmetic.unit(false)));
            while let Some(((monomial, divisor), factor)) = step.take() {
                // Past the first step, the leading term has been taken off already.
                let added = &columns[divisor][usize::from(!places.is_empty())..];
                for term in added {
                    let product = izip!(&monomial, &divisors[divisor].monomial, &term.monomial);
                    let key: (Exponents, _) = (
                        product.map(|(a, b, c)| a - b + c).collect(),
                        Reverse(term.summand),
                    );
                    if let Some((sum, _)) = rest.get_mut(&key) {
                        arithmetic.add_product(sum, &factor, &term.value);
                    } else if let Some(next) = (below[term.summand].children.clone())
                        .find(|&child| divides(&divisors[child].monomial, &key.0))
                    {
                        let mut sum = A::Sum::default();
                        arithmetic.add_product(&mut sum, &factor, &term.value);
                        rest.insert(key, (sum, next));
                    }
                }
                places.push((monomial, divisor));
                values.push(factor);
                self.operations += added.len();
                self.control.advance(1)?;
                OPERATIONS.check(self.operations)?;
                self.check_size(terms + places.len() + rest.len())?;
                while step.is_none()
                    && let Some(((monomial, _), (sum, divisor))) = rest.pop_first()
                {
                    let Some(value) = arithmetic.settle(sum) else {
                        continue;
                    };
                    let (scale, factor) = arithmetic.cancel(&value, &columns[divisor][0].value);
                    if let Some(scale) = scale {
                        (values.iter_mut()).for_each(|value| arithmetic.scale(value, &scale));
                        (rest.values_mut()).for_each(|(sum, _)| arithmetic.scale_sum(sum, &scale));
                    }
                    step = Some(((monomial, divisor), factor));
                }
            }
            terms += places.len();
            relations.push(normalized(arithmetic, places, values));
        }
        Ok(relations)
    }

    /// For each degree, the rank of the constant entries in the map from module `i`.
    fn constant_ranks<A: Arithmetic>(
        &self,
        arithmetic: A,
        i: usize,
        columns: &[Column<A::Value>],
    ) -> Result<BTreeMap<Degree, u64>, Halt> {
        let (mut echelon, mut ranks) = (Echelon::new(arithmetic), BTreeMap::new());
        for (summand, column) in self.modules[i].iter().zip(columns) {
            self.control.advance(1)?;
            let constants = (column.iter())
                .filter(|term| self.modules[i - 1][term.summand].degree == summand.degree)
                .map(|term| (term.summand, term.value.clone()));
            if echelon.insert(constants.collect()) {
                *ranks.entry(summand.degree).or_default() += 1;
            }
        }
        Ok(ranks)
    }

    fn map<A: Arithmetic>(
        &self,
        arithmetic: A,
        i: usize,
        columns: &[Column<A::Value>],
    ) -> PolynomialMap {
        let entry = |column: &Column<A::Value>, row: usize| {
            let terms = column.iter().filter(|term| term.summand == row);
            Polynomial::from_terms(terms.map(|term| {
                let own = &self.modules[i - 1][row].monomial;
                let powers = izip!(&self.variables, &term.monomial, own);
                (
                    Monomial::from_powers(powers.map(|(&variable, a, b)| (variable, a - b))),
                    arithmetic.export(&term.value, &arithmetic.unit(false)),
                )
            }))
        };
        let rows = 0..self.modules[i - 1].len();
        PolynomialMap {
            shifts: self.modules[i].iter().map(|own| own.degree).collect(),
            columns: (columns.iter())
                .map(|column| rows.clone().map(|row| entry(column, row)).collect())
                .collect(),
        }
    }
}

fn normalized<A: Arithmetic>(
    arithmetic: A,
    places: impl IntoIterator<Item = (Exponents, usize)>,
    mut values: Vec<A::Value>,
) -> Column<A::Value> {
    arithmetic.normalize(&mut values);
    let term = |((monomial, summand), value)| Term {
        monomial,
        summand,
        value,
    };
    places.into_iter().zip(values).map(term).collect()
}

fn divides(a: &[Exponent], b: &[Exponent]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}
