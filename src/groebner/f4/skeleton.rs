//! The monomials of the generators and of the basis, and the matrices that are made of them.

use std::cmp::Reverse;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Halt;
use super::matrix::{Matrix, Row};
use super::packing::{Packed, Packing};
use super::pairs::Pairs;
use crate::algebra::Control;
use crate::groebner::MOST_MONOMIALS;

/// Bounds the memory of a matrix, at four bytes each.
const MOST_ENTRIES: usize = 100_000_000;

pub struct Skeleton<'a, const W: usize> {
    pub packing: &'a Packing<'a>,
    pub pairs: Pairs<W>,
    /// The leading monomial of each polynomial, and the position of its others among `tails`.
    polynomials: Vec<(Packed<W>, usize)>,
    /// Dense polynomials of one degree have the same, and so have their multiples.
    tails: Vec<Rc<[Packed<W>]>>,
    known_tails: FxHashMap<Rc<[Packed<W>]>, usize>,
}

#[derive(Default)]
struct Builder<const W: usize> {
    matrix: Matrix,
    monomials: Vec<Packed<W>>,
    columns: FxHashMap<Packed<W>, u32>,
    /// By the tail and its factor.
    products: FxHashMap<(usize, Packed<W>), (usize, usize)>,
}

impl<const W: usize> Builder<W> {
    fn column(&mut self, monomial: Packed<W>) -> u32 {
        *self.columns.entry(monomial).or_insert_with(|| {
            self.monomials.push(monomial);
            self.monomials.len() as u32 - 1
        })
    }

    fn row(&mut self, skeleton: &Skeleton<W>, polynomial: usize, lead: Packed<W>) -> Row {
        let (own, tail) = skeleton.polynomials[polynomial];
        let factor = lead.over(&own);
        let known = self.products.get(&(tail, factor)).copied();
        let span = known.unwrap_or_else(|| {
            let start = self.matrix.entries.len();
            for monomial in skeleton.tails[tail].iter() {
                let column = self.column(monomial.times(&factor));
                self.matrix.entries.push(column);
            }
            let span = (start, self.matrix.entries.len());
            self.products.insert((tail, factor), span);
            span
        });
        Row {
            polynomial,
            lead: self.column(lead),
            tail: span,
        }
    }

    /// Puts the columns in the term order.
    fn sorted(self, packing: &Packing) -> (Matrix, Vec<Packed<W>>) {
        let (mut matrix, monomials) = (self.matrix, self.monomials);
        let mut order: Vec<usize> = (0..monomials.len()).collect();
        order.sort_by_cached_key(|&old| Reverse(packing.key(&monomials[old])));
        let mut places = vec![0; order.len()];
        for (new, &old) in order.iter().enumerate() {
            places[old] = new as u32;
        }
        matrix.reducers = order.iter().map(|&old| matrix.reducers[old]).collect();
        let rows = matrix.reducers.iter_mut().flatten().chain(&mut matrix.rows);
        for column in rows.map(|row| &mut row.lead).chain(&mut matrix.entries) {
            *column = places[*column as usize];
        }
        (matrix, order.iter().map(|&old| monomials[old]).collect())
    }
}

impl<'a, const W: usize> Skeleton<'a, W> {
    pub fn new(packing: &'a Packing<'a>) -> Self {
        Self {
            packing,
            pairs: Pairs::default(),
            polynomials: Vec::new(),
            tails: Vec::new(),
            known_tails: FxHashMap::default(),
        }
    }

    pub fn add_generator(&mut self, lead: Packed<W>, tail: Rc<[Packed<W>]>) {
        let position = *self.known_tails.entry(tail.clone()).or_insert_with(|| {
            self.tails.push(tail);
            self.tails.len() - 1
        });
        self.polynomials.push((lead, position));
    }

    /// After all generators.
    pub fn add_element(&mut self, lead: Packed<W>, tail: Rc<[Packed<W>]>) {
        self.add_generator(lead, tail);
        self.pairs.add(lead, self.packing);
    }

    /// Falling.
    pub fn monomials(&self, polynomial: usize) -> impl Iterator<Item = &Packed<W>> {
        let (lead, tail) = &self.polynomials[polynomial];
        [lead].into_iter().chain(self.tails[*tail].iter())
    }

    fn first_element(&self) -> usize {
        self.polynomials.len() - self.pairs.leads.len()
    }

    /// The rows that a degree calls for: each polynomial, and the leading monomial of its multiple.
    pub fn multiples(
        &self,
        generators: &[usize],
        mut lcms: Vec<Packed<W>>,
        control: &Control,
    ) -> Result<Vec<(usize, Packed<W>)>, Halt> {
        // The S-polynomials at small lcms are the likeliest to give new elements.
        lcms.sort_by_cached_key(|lcm| self.packing.key(lcm));
        lcms.dedup();
        let own = |&generator: &usize| (generator, self.polynomials[generator].0);
        let mut multiples: Vec<_> = generators.iter().map(own).collect();
        for lcm in lcms {
            control.advance(1)?;
            let partners = self.pairs.partners(&lcm, self.packing).into_iter();
            multiples.extend(partners.map(|element| (self.first_element() + element, lcm)));
        }
        Ok(multiples)
    }

    /// The matrix of some rows, with a reducer for each monomial that can have one; and its monomials.
    pub fn matrix(
        &self,
        multiples: &[(usize, Packed<W>)],
        control: &Control,
    ) -> Result<(Matrix, Vec<Packed<W>>), Halt> {
        let mut builder = Builder::default();
        let add = |builder: &mut Builder<W>, polynomial, lead| {
            let row = builder.row(self, polynomial, lead);
            control.advance(1)?;
            match builder.monomials.len() > MOST_MONOMIALS
                || builder.matrix.entries.len() > MOST_ENTRIES
            {
                true => Err(Halt::TooLarge),
                false => Ok(row),
            }
        };
        for &(polynomial, lead) in multiples {
            let row = add(&mut builder, polynomial, lead)?;
            builder.matrix.rows.push(row);
        }
        while let Some(&monomial) = builder.monomials.get(builder.matrix.reducers.len()) {
            let divisor = self.pairs.divisors(&monomial, self.packing).next();
            let reducer =
                divisor.map(|element| add(&mut builder, self.first_element() + element, monomial));
            builder.matrix.reducers.push(reducer.transpose()?);
        }
        Ok(builder.sorted(self.packing))
    }
}
