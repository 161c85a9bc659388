//! The reduced Gröbner basis of the ideal of points, by the algorithm of Buchberger and Möller.

use itertools::Itertools;
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::conditions::Conditions;
use crate::algebra::{
    Arithmetic, Control, Echelon, Ideal, Monomial, Numerator, Polynomial, Stopped, TermOrder,
    Vector,
};
use crate::numerator::numerator;

/// In each degree the monomials are taken in rising order. One whose column depends on those before it leads an element.
pub fn basis<A: Arithmetic>(
    arithmetic: A,
    conditions: &Conditions,
    order: TermOrder,
    control: &Control,
) -> Result<Vec<Polynomial>, Stopped> {
    let (product, weights) = (
        ProductRule::new(arithmetic, conditions),
        vec![1; conditions.variables()],
    );
    let one = conditions
        .rows
        .iter()
        .map(|row| row.derivative.is_one().then(|| arithmetic.unit(false)));
    let mut standard = FxHashMap::from_iter([(Monomial::one(), one.collect_vec())]);
    let (mut basis, mut leads, mut counts) = (Vec::new(), Vec::new(), vec![1]);
    // Once the count is full it stays so, and the basis is complete when its leading monomials say the same.
    while standard.len() < conditions.rows.len()
        || numerator(&Ideal::from_minimal(leads.clone()), &weights, control)?
            != numerator_of(&counts, weights.len())
    {
        let without = |monomial: &Monomial, variable| monomial.colon(&Monomial::power(variable, 1));
        let mut candidates = conditions.multiples(standard.keys());
        candidates.retain(|m| {
            m.powers()
                .all(|(v, _)| standard.contains_key(&without(m, v)))
        });
        let added = |monomial| conditions.added_exponent(monomial);
        let candidates = candidates
            .iter()
            .sorted_by(|a, b| {
                added(b)
                    .cmp(&added(a))
                    .then_with(|| order.compare(a, b, &weights))
            })
            .collect_vec();
        let (mut echelon, mut next, found) =
            (Echelon::new(arithmetic), FxHashMap::default(), basis.len());
        for (mark, &monomial) in candidates.iter().enumerate() {
            control.advance(conditions.rows.len() as u64)?;
            let (variable, _) = monomial.last_power().expect("a multiple has a variable");
            let column = product.times(variable, &standard[&without(monomial, variable)]);
            // Below its entries a column carries a mark. Where the entries cancel, the marks spell the relation.
            let entries = (candidates.len()..)
                .zip(&column)
                .filter_map(|(row, value)| Some((row, value.clone()?)));
            let marked: Vector<_> = entries.chain([(mark, arithmetic.unit(false))]).collect();
            let reduced = echelon.reduce_dense(marked);
            if reduced.positions[0] == mark {
                let term = |(mark, value): (usize, &A::Value)| {
                    (
                        conditions.plain(candidates[mark]),
                        arithmetic.export(value, &reduced.values[0]),
                    )
                };
                basis.push(Polynomial::from_terms(reduced.entries().map(term)));
                leads.push(monomial.clone());
            } else {
                echelon.insert(reduced);
                next.insert(monomial.clone(), column);
            }
        }
        basis[found..].reverse();
        counts.push(next.len());
        standard = next;
    }
    Ok(basis)
}

/// The numerator of the series that has these values, and then the last one for ever.
pub fn numerator_of(values: &[usize], variables: usize) -> Numerator {
    let steps = [&0]
        .into_iter()
        .chain(values)
        .tuple_windows()
        .map(|(&a, &b)| BigInt::from(b) - a);
    (1..variables).fold(Numerator::from_terms((0..).zip(steps)), |product, _| {
        product.times_one_minus(1)
    })
}

/// Takes the column of a monomial to that of its product with a variable. `None` is zero.
struct ProductRule<'a, A: Arithmetic> {
    arithmetic: A,
    conditions: &'a Conditions,
    points: Vec<Vec<Option<A::Value>>>,
    /// For each row and variable, the row that differentiates by it once less.
    lower: FxHashMap<(usize, usize), usize>,
}

impl<'a, A: Arithmetic> ProductRule<'a, A> {
    fn new(arithmetic: A, conditions: &'a Conditions) -> Self {
        let rows = || conditions.rows.iter().enumerate();
        let positions: FxHashMap<_, _> = rows()
            .map(|(position, row)| ((row.point, row.derivative.clone()), position))
            .collect();
        let mut lower = FxHashMap::default();
        for (position, row) in rows() {
            for (variable, _) in row.derivative.powers() {
                let derivative = row.derivative.colon(&Monomial::power(variable, 1));
                lower.insert((position, variable), positions[&(row.point, derivative)]);
            }
        }
        Self {
            arithmetic,
            conditions,
            points: conditions.imported(arithmetic),
            lower,
        }
    }

    fn times(&self, variable: usize, column: &[Option<A::Value>]) -> Vec<Option<A::Value>> {
        let arithmetic = self.arithmetic;
        let entry = |position: usize| {
            let mut sum = A::Sum::default();
            let coordinate = &self.points[self.conditions.rows[position].point][variable];
            if let (Some(coordinate), Some(value)) = (coordinate, &column[position]) {
                arithmetic.add_product(&mut sum, coordinate, value);
            }
            if let Some(value) = self
                .lower
                .get(&(position, variable))
                .and_then(|&row| column[row].as_ref())
            {
                arithmetic.add_product(&mut sum, &arithmetic.unit(false), value);
            }
            arithmetic.settle(sum)
        };
        (0..column.len()).map(entry).collect()
    }
}
