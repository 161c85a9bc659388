//! The series of the smaller quotients, and the sums that they enter.

use std::collections::BTreeMap;

use itertools::{Itertools, chain};
use num_bigint::BigInt;
use serde::Serialize;

use super::quotients::{Found, Quotients, StepView, Working};
use crate::algebra::{Degree, Ideal, Monomial, Weight};
use crate::document::answer::{Lead, LeadView};
use crate::document::notation::Formula;
use crate::document::scope::Scope;
use crate::methods::quotient::{Quotient, Step};
use crate::methods::routes::finite::Finite;

/// The most monomials of a basis that fits a cell of a table.
const LISTED_BASIS: usize = 6;

/// The working of a short solution, which goes by series unless all quotients are polynomial rings.
#[derive(Serialize)]
pub struct Short {
    steps: Vec<StepView>,
    working: Working,
    is_free: bool,
    /// Whether some series is a product over coprime generators.
    has_product: bool,
    /// One for each quotient with a name, after those that it needs.
    equations: Vec<Formula>,
    lead: LeadView,
}

impl Short {
    /// `conclude` gives the series of the quotients with names, and what the steps add up to.
    pub fn new(
        scope: &Scope,
        all: &[Quotient],
        steps: &[Step],
        letter: &Formula,
        found: BTreeMap<usize, Found>,
        conclude: impl Fn(&Quotients) -> (Vec<Formula>, Lead),
    ) -> Self {
        let is_seen =
            |quotient: &Quotient| quotient.is_coprime() || small_basis(scope, quotient).is_some();
        let mut quotients = Quotients::new(scope, all, &[steps], letter, is_seen, found);
        let (views, working) = quotients.introduce(steps);
        let mut met = quotients
            .reached(steps)
            .into_iter()
            .filter(|&position| !quotients.is_named(position))
            .map(|position| &all[position]);
        let (equations, lead) = conclude(&quotients);
        Self {
            steps: views,
            working,
            is_free: steps.iter().all(|step| all[step.quotient].steps.is_empty()),
            has_product: met.any(|quotient| !quotient.steps.is_empty() && quotient.is_coprime()),
            equations,
            lead: LeadView::new(scope, lead),
        }
    }
}

/// The lead from a sum of series, by way of their common denominator.
pub fn lead_from(scope: &Scope, sum: Formula) -> Lead {
    let series = &scope.solution.series;
    let collected = scope.fraction(scope.abridged_numerator(&series.numerator), &series.weights);
    Lead::Series(vec![sum, collected])
}

/// Coprime generators give the series more quickly than a basis does.
fn small_basis(scope: &Scope, quotient: &Quotient) -> Option<Finite> {
    if quotient.is_coprime() {
        return None;
    }
    let gone = (scope.all_variables().into_iter()).filter(|v| !quotient.variables.contains(v));
    let generators = chain(
        quotient.generators().cloned(),
        gone.map(|v| Monomial::power(v, 1)),
    );
    Finite::new(
        &Ideal::from_minimal(generators.collect()),
        &scope.problem.weights,
        LISTED_BASIS,
    )
}

impl Quotients<'_> {
    fn listed_basis(&self, position: usize) -> Option<Finite> {
        (!self.is_named(position)).then(|| small_basis(self.scope, &self.all[position]))?
    }

    pub(super) fn basis(&self, position: usize) -> Vec<Formula> {
        (self.scope).monomials(
            self.listed_basis(position)
                .iter()
                .flat_map(Finite::monomials),
        )
    }

    /// `t^shift` times the series of a quotient, as its numerator and the degrees under it.
    fn written(&self, position: usize, shift: Degree) -> (Formula, Vec<Weight>) {
        let (scope, quotient) = (self.scope, &self.all[position]);
        let power = scope.t_power(shift);
        if let Some(basis) = self.listed_basis(position) {
            return (power * scope.numerator(&basis.series()), Vec::new());
        }
        if self.is_named(position) {
            let series = quotient.series.cancelled();
            return (
                power * scope.abridged_numerator(&series.numerator),
                series.weights,
            );
        }
        let product = scope.one_minus_product(quotient.steps.iter().map(|step| step.shift));
        (power * product, quotient.series.weights.clone())
    }

    pub(super) fn series_in_table(&self, position: usize) -> Formula {
        if self.is_named(position) {
            return self.scope.series_of(&self.in_short(position));
        }
        let (above, weights) = self.written(position, 0);
        self.scope.over(above, &weights)
    }

    /// The series of a polynomial ring less that of each step, in built-up fractions. A step comes
    /// with a further shift, and with the degrees of variables that are adjoined to its quotient.
    pub fn series_sum<'s>(
        &self,
        ring: &[Weight],
        steps: impl IntoIterator<Item = (&'s Step, Degree, &'s [Weight])>,
    ) -> Formula {
        let term = |(step, shift, adjoined): (&Step, Degree, &[Weight])| {
            let (above, weights) = self.written(step.quotient, step.shift + shift);
            (
                above,
                chain(weights, adjoined.to_vec()).sorted().collect_vec(),
            )
        };
        let terms = steps.into_iter().map(term).collect_vec();
        let counts = terms.iter().counts();
        let removed = terms.iter().unique().map(|term| {
            -(self.scope).fraction(term.0.clone().times(BigInt::from(counts[term])), &term.1)
        });
        Formula::sum(chain(
            [self.scope.fraction(Formula::integer(1), ring)],
            removed,
        ))
    }

    /// Like `series_sum`, for steps that are taken as they are.
    pub fn ring_less(&self, ring: &[Weight], steps: &[Step]) -> Formula {
        self.series_sum(ring, steps.iter().map(|step| (step, 0, &[][..])))
    }

    /// `HS(N,t) = sum = result` for a quotient with a name.
    pub fn equation(&self, position: usize, sum: Option<Formula>) -> Formula {
        let (above, weights) = self.written(position, 0);
        let result = self.scope.fraction(above, &weights);
        Formula::equation(chain!([self.series_in_table(position)], sum, [result]))
    }

    /// The position and the equation of each quotient that was named here, after those that it needs.
    pub fn equations(&self) -> impl Iterator<Item = (usize, Formula)> {
        self.named.iter().sorted().map(|&(position, shown)| {
            let Quotient { steps, series, .. } = &self.all[position];
            let sum = shown.then(|| self.ring_less(&series.weights, steps));
            (position, self.equation(position, sum))
        })
    }
}
