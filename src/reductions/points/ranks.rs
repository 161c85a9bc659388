//! The ranks of the evaluation matrices, with entries from the binomial theorem and with no term order.

use std::cmp::Reverse;

use super::conditions::{Condition, Conditions};
use crate::algebra::{Arithmetic, Control, Echelon, Monomial, Stopped};

/// For each degree up to the first of full rank, monomials whose columns are a basis of all columns.
pub fn columns<A: Arithmetic>(
    arithmetic: A,
    conditions: &Conditions,
    control: &Control,
) -> Result<Vec<Vec<Monomial>>, Stopped> {
    let (mut entries, size) = (Entries::new(arithmetic, conditions), conditions.rows.len());
    let mut degrees = vec![vec![Monomial::one()]];
    while let Some(last) = degrees.last().filter(|last| last.len() < size) {
        entries.grow();
        // The multiples of a basis span the next degree. Those with few variables are the easiest to read.
        let mut candidates = conditions.multiples(last.iter());
        let plainness = |m: &Monomial| (Reverse(conditions.added_exponent(m)), m.powers().count());
        candidates.sort_by(|a, b| plainness(a).cmp(&plainness(b)).then_with(|| b.cmp_lex(a)));
        let (mut echelon, mut chosen) = (Echelon::new(arithmetic), Vec::new());
        for monomial in candidates {
            control.advance(size as u64)?;
            let rows = conditions.rows.iter().enumerate();
            let column =
                rows.filter_map(|(position, row)| Some((position, entries.get(row, &monomial)?)));
            if echelon.insert(echelon.reduce_dense(column.collect())) {
                chosen.push(monomial);
            }
            if chosen.len() == size {
                break;
            }
        }
        degrees.push(chosen);
    }
    Ok(degrees)
}

/// Powers and binomial coefficients up to one degree. `None` is zero.
struct Entries<A: Arithmetic> {
    arithmetic: A,
    points: Vec<Vec<Option<A::Value>>>,
    /// By exponent, point and variable.
    powers: Vec<Vec<Vec<Option<A::Value>>>>,
    pascal: Vec<Vec<Option<A::Value>>>,
}

impl<A: Arithmetic> Entries<A> {
    fn new(arithmetic: A, conditions: &Conditions) -> Self {
        let one = Some(arithmetic.unit(false));
        Self {
            arithmetic,
            points: conditions.imported(arithmetic),
            powers: vec![vec![
                vec![one.clone(); conditions.variables()];
                conditions.points.len()
            ]],
            pascal: vec![vec![one]],
        }
    }

    fn grow(&mut self) {
        let (arithmetic, degree) = (self.arithmetic, self.pascal.len() - 1);
        let times = |(power, base): (&Option<A::Value>, &Option<A::Value>)| {
            let mut power = power.clone()?;
            arithmetic.scale(&mut power, base.as_ref()?);
            Some(power)
        };
        let points = self.powers[degree].iter().zip(&self.points);
        self.powers.push(
            points
                .map(|(powers, point)| powers.iter().zip(point).map(times).collect())
                .collect(),
        );
        let sum = |k: usize| {
            let mut sum = A::Sum::default();
            for above in self.pascal[degree][k.saturating_sub(1)..=k.min(degree)]
                .iter()
                .flatten()
            {
                arithmetic.add_product(&mut sum, above, &arithmetic.unit(false));
            }
            arithmetic.settle(sum)
        };
        self.pascal.push((0..=degree + 1).map(sum).collect());
    }

    fn get(&self, row: &Condition, monomial: &Monomial) -> Option<A::Value> {
        let mut value = row
            .derivative
            .divides(monomial)
            .then(|| self.arithmetic.unit(false))?;
        for (variable, exponent) in monomial.powers() {
            let (exponent, order) = (
                exponent as usize,
                row.derivative.exponent(variable) as usize,
            );
            self.arithmetic.scale(
                &mut value,
                self.powers[exponent - order][row.point][variable].as_ref()?,
            );
            if order > 0 {
                self.arithmetic
                    .scale(&mut value, self.pascal[exponent][order].as_ref()?);
            }
        }
        Some(value)
    }
}
