//! The elements found so far, and the search for one that divides a term.

use std::rc::Rc;

use super::table::{Id, Table};
use crate::algebra::{Arithmetic, Degree, Monomial, Polynomial};
use crate::groebner::GroebnerError;

/// The most terms of multiples that are remembered at one time.
const MOST_REMEMBERED: usize = 1 << 24;

/// A polynomial up to a scalar. Monomials fall, and no value is zero.
pub struct Row<V> {
    pub ids: Vec<Id>,
    pub values: Vec<V>,
}

/// A monomial with a bit for each of its first few powers, which rules out most divisions at once.
pub struct Sieved {
    pub monomial: Monomial,
    bits: u128,
}

impl Sieved {
    pub fn new(monomial: Monomial, variables: usize) -> Self {
        let width = (128 / variables.max(1)).clamp(1, 32);
        let bits = monomial.powers().fold(0, |bits, (variable, exponent)| {
            let run = (1u128 << width.min(exponent as usize)) - 1;
            bits | run << (variable * width % 128)
        });
        Self { monomial, bits }
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.bits & !other.bits == 0 && self.monomial.divides(&other.monomial)
    }

    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.bits & other.bits == 0 || self.monomial.is_coprime_to(&other.monomial)
    }
}

pub struct Element<V> {
    /// Normalized.
    pub row: Row<V>,
    pub lead: Sieved,
    pub degree: Degree,
    /// Whether the element stays: no other has a leading monomial that properly divides its own,
    /// and no earlier one has the same.
    pub minimal: bool,
    /// Changes whenever the multiples that were remembered of this element no longer hold.
    version: u32,
}

/// The monomials of a multiple of an element.
#[derive(Clone)]
pub struct Multiple {
    pub element: usize,
    pub ids: Rc<[Id]>,
    version: u32,
}

/// What is known of the divisors of one monomial.
#[derive(Clone)]
enum Known {
    NoneAmongFirst(usize),
    Divisor(Multiple),
}

pub struct Basis<'a, A: Arithmetic> {
    pub arithmetic: A,
    pub table: Table<'a>,
    pub elements: Vec<Element<A::Value>>,
    known: Vec<Known>,
    remembered: usize,
}

impl<'a, A: Arithmetic> Basis<'a, A> {
    pub fn new(arithmetic: A, table: Table<'a>) -> Self {
        Self {
            arithmetic,
            table,
            elements: Vec::new(),
            known: Vec::new(),
            remembered: 0,
        }
    }

    pub fn sieved(&self, monomial: Monomial) -> Sieved {
        Sieved::new(monomial, self.table.ranking.weights.len())
    }

    pub fn import(&mut self, polynomial: &Polynomial) -> Result<Row<A::Value>, GroebnerError> {
        let coefficients: Vec<_> = polynomial.terms().iter().map(|term| &term.1).collect();
        let sums = self.arithmetic.import(&coefficients);
        let mut terms = Vec::new();
        for ((monomial, _), sum) in polynomial.terms().iter().zip(sums) {
            if let Some(value) = self.arithmetic.settle(sum) {
                terms.push((self.table.id(monomial)?, value));
            }
        }
        terms.sort_by(|a, b| self.table.key(b.0).cmp(self.table.key(a.0)));
        let (ids, values) = terms.into_iter().unzip();
        Ok(Row { ids, values })
    }

    /// The row divided by `scale`.
    pub fn export(&self, row: &Row<A::Value>, scale: &A::Value) -> Polynomial {
        let monomials = row.ids.iter().map(|&id| self.table.monomial(id));
        let coefficients = row.values.iter().map(|v| self.arithmetic.export(v, scale));
        Polynomial::from_distinct(monomials.zip(coefficients).collect())
    }

    pub fn monic(&self, element: usize) -> Polynomial {
        let row = &self.elements[element].row;
        self.export(row, &row.values[0])
    }

    /// Adds a row that is not zero.
    pub fn push(&mut self, mut row: Row<A::Value>) {
        self.arithmetic.normalize(&mut row.values);
        let lead = self.sieved(self.table.monomial(row.ids[0]));
        let minimal = !self.elements.iter().any(|g| g.lead.divides(&lead));
        for element in &mut self.elements {
            if minimal && element.minimal && lead.divides(&element.lead) {
                element.minimal = false;
                element.version += 1;
            }
        }
        self.elements.push(Element {
            row,
            degree: lead.monomial.degree(self.table.ranking.weights),
            lead,
            minimal,
            version: 0,
        });
    }

    /// Replaces an element by a row with the same leading monomial.
    pub fn replace(&mut self, element: usize, mut row: Row<A::Value>) {
        self.arithmetic.normalize(&mut row.values);
        self.elements[element].row = row;
        self.elements[element].version += 1;
    }

    /// The multiple of an element whose leading monomial is `lead`.
    pub fn multiple(&mut self, element: usize, lead: &Monomial) -> Result<Multiple, GroebnerError> {
        let g = &self.elements[element];
        let factor = lead.colon(&g.lead.monomial);
        Ok(Multiple {
            element,
            ids: self.table.products(&factor, &g.row.ids)?,
            version: g.version,
        })
    }

    /// A multiple of the shortest element that can cancel this monomial.
    ///
    /// One monomial comes up in many divisions, so the answer is remembered.
    pub fn divisor(&mut self, id: Id) -> Result<Option<Multiple>, GroebnerError> {
        if self.remembered > MOST_REMEMBERED {
            self.known.clear();
            self.remembered = 0;
        }
        self.known
            .resize_with(self.table.len(), || Known::NoneAmongFirst(0));
        let first = match &self.known[id as usize] {
            Known::NoneAmongFirst(count) if *count == self.elements.len() => return Ok(None),
            Known::NoneAmongFirst(count) => *count,
            Known::Divisor(old) if old.version == self.elements[old.element].version => {
                return Ok(Some(old.clone()));
            }
            Known::Divisor(_) => 0,
        };
        let term = self.sieved(self.table.monomial(id));
        let candidates = self.elements.iter().enumerate().skip(first);
        let shortest = candidates
            .filter(|(_, g)| g.minimal && g.lead.divides(&term))
            .min_by_key(|(_, g)| g.row.ids.len());
        let Some((element, _)) = shortest else {
            self.known[id as usize] = Known::NoneAmongFirst(self.elements.len());
            return Ok(None);
        };
        let multiple = self.multiple(element, &term.monomial)?;
        self.remembered += multiple.ids.len();
        self.known[id as usize] = Known::Divisor(multiple.clone());
        Ok(Some(multiple))
    }
}
