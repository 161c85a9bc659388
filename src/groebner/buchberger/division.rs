//! The division algorithm, without fractions.

use std::collections::{BTreeMap, BinaryHeap};

use num_rational::BigRational;

use super::basis::{Basis, Multiple, Row};
use super::table::{Id, Key};
use crate::algebra::{Arithmetic, Control, Monomial, Polynomial};
use crate::groebner::{Division, GroebnerError};

/// How many terms are handled between two looks at the clock.
const BATCH: usize = 2048;

/// The polynomial that is being divided. It is empty between two divisions.
pub struct Dividend<A: Arithmetic> {
    /// By monomial. `Some` exactly for those in `queue`.
    sums: Vec<Option<A::Sum>>,
    queue: BinaryHeap<Key>,
    work: usize,
    /// How many terms all divisions have added.
    pub terms: u64,
}

/// A division as it is written down, with monic elements.
struct Notes<V> {
    /// The polynomial in hand is this many times the true one.
    scale: V,
    dividend: Polynomial,
    quotients: BTreeMap<usize, Vec<(Monomial, BigRational)>>,
    room: usize,
}

/// A multiple of the remainder, and the whole division if it fits the room that was offered.
pub type Divided<V> = (Row<V>, Option<Division>);

impl<A: Arithmetic> Dividend<A> {
    pub fn new() -> Self {
        Self {
            sums: Vec::new(),
            queue: BinaryHeap::new(),
            work: 0,
            terms: 0,
        }
    }

    pub fn divide_s_polynomial(
        &mut self,
        basis: &mut Basis<A>,
        [i, j]: [usize; 2],
        lcm: &Monomial,
        room: Option<usize>,
        control: &Control,
    ) -> Result<Divided<A::Value>, GroebnerError> {
        let arithmetic = basis.arithmetic;
        let (first, second) = (basis.multiple(i, lcm)?, basis.multiple(j, lcm)?);
        let mut scale = basis.elements[i].row.values[0].clone();
        let (a, b) = arithmetic.cancel(&scale, &basis.elements[j].row.values[0]);
        let a = a.unwrap_or_else(|| arithmetic.unit(false));
        arithmetic.scale(&mut scale, &a);
        self.add_tail(basis, &first, &a);
        self.add_tail(basis, &second, &b);
        let (ids, values) = (Vec::new(), Vec::new());
        let start = Row { ids, values };
        let notes = room.and_then(|room| self.notes(basis, &start, scale, room));
        self.divide(basis, start, notes, control)
    }

    /// Divides all terms of an element but the first.
    pub fn divide_tail(
        &mut self,
        basis: &mut Basis<A>,
        element: usize,
        room: Option<usize>,
        control: &Control,
    ) -> Result<Divided<A::Value>, GroebnerError> {
        let g = &basis.elements[element];
        let (lead, scale) = (g.lead.monomial.clone(), g.row.values[0].clone());
        let (ids, values) = (vec![g.row.ids[0]], vec![scale.clone()]);
        let start = Row { ids, values };
        let itself = basis.multiple(element, &lead)?;
        self.add_tail(basis, &itself, &basis.arithmetic.unit(false));
        let notes = room.and_then(|room| self.notes(basis, &start, scale, room));
        self.divide(basis, start, notes, control)
    }

    fn divide(
        &mut self,
        basis: &mut Basis<A>,
        mut remainder: Row<A::Value>,
        mut notes: Option<Notes<A::Value>>,
        control: &Control,
    ) -> Result<Divided<A::Value>, GroebnerError> {
        let arithmetic = basis.arithmetic;
        while let Some((id, value)) = self.pop(arithmetic) {
            let Some(multiple) = basis.divisor(id)? else {
                remainder.ids.push(id);
                remainder.values.push(value);
                continue;
            };
            let g = &basis.elements[multiple.element];
            let (scale, factor) = arithmetic.cancel(&value, &g.row.values[0]);
            notes.take_if(|notes| notes.room == 0);
            if let Some(notes) = &mut notes {
                let monomial = basis.table.monomial(id).colon(&g.lead.monomial);
                let quotient = notes.quotients.entry(multiple.element).or_default();
                quotient.push((monomial, arithmetic.export(&value, &notes.scale)));
                notes.room -= 1;
            }
            if let Some(scale) = scale {
                let noted = notes.as_mut().map(|notes| &mut notes.scale);
                for value in remainder.values.iter_mut().chain(noted) {
                    arithmetic.scale(value, &scale);
                }
                self.scale(arithmetic, &scale);
            }
            self.add_tail(basis, &multiple, &factor);
            if self.work >= BATCH {
                control.advance(std::mem::take(&mut self.work) as u64)?;
            }
        }
        let notes = notes.filter(|notes| remainder.ids.len() <= notes.room);
        let division = notes.map(|notes| Division {
            dividend: notes.dividend,
            quotients: (notes.quotients.into_iter())
                .map(|(element, terms)| (element, Polynomial::from_distinct(terms)))
                .collect(),
            remainder: basis.export(&remainder, &notes.scale),
        });
        Ok((remainder, division))
    }

    /// Writes down the dividend, which is `start` and then the terms in hand.
    fn notes(
        &self,
        basis: &Basis<A>,
        start: &Row<A::Value>,
        scale: A::Value,
        room: usize,
    ) -> Option<Notes<A::Value>> {
        let room = room.checked_sub(self.queue.len())?;
        let (mut ids, mut values) = (start.ids.clone(), start.values.clone());
        for key in self.queue.clone().into_sorted_vec().iter().rev() {
            let sum = self.sums[key.id as usize].clone();
            if let Some(value) = sum.and_then(|sum| basis.arithmetic.settle(sum)) {
                ids.push(key.id);
                values.push(value);
            }
        }
        Some(Notes {
            dividend: basis.export(&Row { ids, values }, &scale),
            scale,
            quotients: BTreeMap::new(),
            room,
        })
    }

    /// Takes out the leading term.
    fn pop(&mut self, arithmetic: A) -> Option<(Id, A::Value)> {
        loop {
            let id = self.queue.pop()?.id;
            let sum = self.sums[id as usize].take();
            if let Some(value) = sum.and_then(|sum| arithmetic.settle(sum)) {
                return Some((id, value));
            }
        }
    }

    fn scale(&mut self, arithmetic: A, factor: &A::Value) {
        for key in &self.queue {
            if let Some(sum) = &mut self.sums[key.id as usize] {
                arithmetic.scale_sum(sum, factor);
            }
        }
        self.work += self.queue.len();
    }

    /// Adds `factor` times a multiple, less its leading term.
    fn add_tail(&mut self, basis: &Basis<A>, multiple: &Multiple, factor: &A::Value) {
        self.sums.resize_with(basis.table.len(), || None);
        let values = &basis.elements[multiple.element].row.values;
        for (&id, value) in multiple.ids.iter().zip(values).skip(1) {
            let sum = self.sums[id as usize].get_or_insert_with(|| {
                self.queue.push(basis.table.key(id).clone());
                A::Sum::default()
            });
            basis.arithmetic.add_product(sum, factor, value);
        }
        self.work += values.len();
        self.terms += values.len() as u64;
    }
}
