//! Buchberger's algorithm, with a trace that a reader can check line by line: take a pair, skip it or
//! divide its S-polynomial, and keep what remains.

mod basis;
mod division;
mod pairs;
mod table;

use std::collections::BTreeSet;

use super::ranking::Ranking;
use super::{Groebner, GroebnerError, Outcome, Step, Trace};
use crate::algebra::{Arithmetic, Control, Degree, Polynomial};
use basis::{Basis, Row};
use division::Dividend;
use pairs::Pairs;
use table::Table;

/// Rows of a matrix pay only if a division adds more terms than this, on average.
const SHORT_DIVISION: u64 = 50;

pub struct Buchberger<'a, A: Arithmetic> {
    basis: Basis<'a, A>,
    pairs: Pairs,
    dividend: Dividend<A>,
    /// Elements, by degree, whose later terms may be divisible by a leading monomial.
    untidy: BTreeSet<(Degree, usize)>,
    pub trace: Trace,
    control: &'a Control,
}

impl<'a, A: Arithmetic> Buchberger<'a, A> {
    pub fn new(arithmetic: A, ranking: Ranking<'a>, control: &'a Control) -> Self {
        Self {
            basis: Basis::new(arithmetic, Table::new(ranking)),
            pairs: Pairs::default(),
            dividend: Dividend::new(),
            untidy: BTreeSet::new(),
            trace: Trace::default(),
            control,
        }
    }

    /// Goes on as far as the trace does. Tells whether no pair is left.
    pub fn run_while_short(&mut self) -> Result<bool, GroebnerError> {
        self.run_until(|run| run.trace.cut)
    }

    /// Goes on until its divisions are long, and have added so many terms. Tells whether no pair is left.
    pub fn run_while_light(&mut self, terms: u64) -> Result<bool, GroebnerError> {
        self.run_until(|run| {
            let divisions = run
                .trace
                .tallies
                .values()
                .map(|tally| tally.zero + tally.added);
            let is_long = || run.dividend.terms > terms + SHORT_DIVISION * divisions.sum::<u64>();
            run.trace.cut && run.dividend.terms > terms && is_long()
        })
    }

    fn run_until(&mut self, is_enough: impl Fn(&Self) -> bool) -> Result<bool, GroebnerError> {
        while self.step()? {
            if is_enough(self) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The reduced basis from any Gröbner basis.
    pub fn reduce(mut self, basis: &[Polynomial], trace: Trace) -> Result<Groebner, GroebnerError> {
        for element in basis {
            let row = self.basis.import(element)?;
            self.basis.push(row);
        }
        self.trace = trace;
        self.reduced()
    }

    pub fn start(mut self, generators: &[Polynomial]) -> Result<Self, GroebnerError> {
        for generator in generators {
            let row = self.basis.import(generator)?;
            if !row.ids.is_empty() {
                let element = self.add(row)?;
                self.untidy
                    .insert((self.basis.elements[element].degree, element));
            }
        }
        self.trace.generators = self.basis.elements.len();
        Ok(self)
    }

    /// Treats the next pair, and tells whether there was one.
    fn step(&mut self) -> Result<bool, GroebnerError> {
        let Some((degree, pair)) = self.pairs.pop() else {
            return Ok(false);
        };
        self.control.advance(1)?;
        self.treat(degree, pair)?;
        Ok(true)
    }

    fn treat(&mut self, degree: Degree, pair: [usize; 2]) -> Result<(), GroebnerError> {
        let [a, b] = pair.map(|element| &self.basis.elements[element].lead.monomial);
        let lcm = self.basis.sieved(a.lcm(b));
        let third = self.pairs.chain(&self.basis.elements, pair, &lcm);
        let lcm = lcm.monomial;
        if let Some(third) = third {
            self.trace.tallies.entry(degree).or_default().chain += 1;
            let outcome = Outcome::Chain(third);
            self.trace.push(Step { pair, lcm, outcome });
            return Ok(());
        }
        if self.trace.cut {
            self.tidy_up_to(degree)?;
        }
        let (basis, room) = (&mut self.basis, self.trace.room());
        let (remainder, division) =
            (self.dividend).divide_s_polynomial(basis, pair, &lcm, room, self.control)?;
        if let Some(division) = self.trace.admit(division) {
            let outcome = Outcome::Divided(division);
            self.trace.push(Step { pair, lcm, outcome });
        }
        let tally = self.trace.tallies.entry(degree).or_default();
        if remainder.ids.is_empty() {
            tally.zero += 1;
        } else {
            tally.added += 1;
            let element = self.add(remainder)?;
            self.mark_untidy(element);
        }
        Ok(())
    }

    fn add(&mut self, row: Row<A::Value>) -> Result<usize, GroebnerError> {
        let element = self.basis.elements.len();
        self.control.advance(element as u64)?;
        self.basis.push(row);
        let weights = self.basis.table.ranking.weights;
        self.trace.coprime += self.pairs.extend(&self.basis.elements, weights)?;
        if !self.trace.cut {
            self.trace.elements.push(self.basis.monic(element));
        }
        Ok(element)
    }

    /// Notes the elements that the newest may simplify.
    fn mark_untidy(&mut self, newest: usize) {
        let new = &self.basis.elements[newest];
        for (element, g) in self.basis.elements[..newest].iter().enumerate() {
            let touched = || g.degree > new.degree || g.row.ids.contains(&new.row.ids[0]);
            if g.minimal && g.degree >= new.degree && touched() {
                self.untidy.insert((g.degree, element));
            }
        }
    }

    /// Reduced elements are shorter and have far smaller coefficients. A reader expects the
    /// elements to stay as they were found, so this waits until the trace has been cut.
    fn tidy_up_to(&mut self, most: Degree) -> Result<(), GroebnerError> {
        while let Some(&(degree, element)) = self.untidy.first()
            && degree <= most
        {
            self.untidy.pop_first();
            if self.basis.elements[element].minimal {
                let basis = &mut self.basis;
                let (row, _) = (self.dividend).divide_tail(basis, element, None, self.control)?;
                basis.replace(element, row);
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Groebner, GroebnerError> {
        while self.step()? {}
        self.reduced()
    }

    /// Keeps the elements with minimal leading monomials, and reduces each by the others.
    fn reduced(mut self) -> Result<Groebner, GroebnerError> {
        let mut reduced = Vec::new();
        for element in 0..self.basis.elements.len() {
            if !self.basis.elements[element].minimal {
                continue;
            }
            self.control.advance(1)?;
            let (basis, room) = (&mut self.basis, self.trace.room());
            let (row, division) =
                (self.dividend).divide_tail(basis, element, room, self.control)?;
            reduced.push(basis.export(&row, &row.values[0]));
            match self.trace.admit(division) {
                Some(division) => self.trace.kept.push((element, division)),
                None => self.trace.kept.clear(),
            }
        }
        Ok(Groebner {
            basis: reduced,
            trace: self.trace,
        })
    }
}
