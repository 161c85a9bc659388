//! Sums, products, powers, intersections and colons of monomial ideals, within the limits.

use rustc_hash::FxHashSet;

use crate::algebra::{Exponent, Ideal, Monomial};
use crate::error::Fault;
use crate::input::limits::{self, Budget, MAX_GENERATORS};
use crate::problem::{Expression, Form};

/// The steps of the budget for each generator that is formed, besides one for each of its variables.
const GENERATOR: usize = 6;

pub fn evaluate(form: Form, budget: &mut Budget) -> Result<Expression, Fault> {
    let value = match &form {
        Form::List(monomials) => Ideal::new(monomials.clone()),
        Form::Sum(operands) => {
            let generators = operands
                .iter()
                .flat_map(|operand| operand.value.generators());
            if generators.clone().count() > MAX_GENERATORS {
                return Err(limits::too_many_generators());
            }
            budget.expand(
                generators
                    .clone()
                    .map(|generator| GENERATOR + generator.powers().len())
                    .sum(),
            )?;
            Ideal::new(generators.cloned().collect())
        }
        Form::Product(operands) => operands.iter().try_fold(unit(), |ideal, operand| {
            product(&ideal, &operand.value, budget)
        })?,
        Form::Intersection(operands) => operands.iter().try_fold(unit(), |ideal, operand| {
            intersection(&ideal, &operand.value, budget)
        })?,
        Form::Power(base, exponent) => power(&base.value, *exponent, budget)?,
        Form::Colon(ideal, by) => {
            by.value
                .generators()
                .iter()
                .try_fold(unit(), |result, generator| {
                    budget.expand(
                        ideal.value.generators().len() * (GENERATOR + support(&ideal.value)),
                    )?;
                    intersection(&result, &ideal.value.colon(generator), budget)
                })?
        }
    };
    Ok(Expression { value, form })
}

fn unit() -> Ideal {
    Ideal::new(vec![Monomial::one()])
}

/// The most variables that one generator has.
fn support(ideal: &Ideal) -> usize {
    ideal
        .generators()
        .iter()
        .map(|generator| generator.powers().len())
        .max()
        .unwrap_or(0)
}

fn product(a: &Ideal, b: &Ideal, budget: &mut Budget) -> Result<Ideal, Fault> {
    pairwise(a, b, budget, Monomial::checked_mul)
}

fn intersection(a: &Ideal, b: &Ideal, budget: &mut Budget) -> Result<Ideal, Fault> {
    pairwise(a, b, budget, |p, q| Some(p.lcm(q)))
}

fn pairwise(
    a: &Ideal,
    b: &Ideal,
    budget: &mut Budget,
    join: fn(&Monomial, &Monomial) -> Option<Monomial>,
) -> Result<Ideal, Fault> {
    let pairs = a.generators().len() * b.generators().len();
    let steps = pairs.saturating_mul(GENERATOR + support(a) + support(b));
    budget.expand(steps).map_err(|fault| {
        if pairs > MAX_GENERATORS {
            limits::too_many_generators()
        } else {
            fault
        }
    })?;
    let (mut seen, mut generators) = (FxHashSet::default(), Vec::new());
    for p in a.generators() {
        for q in b.generators() {
            let joined = join(p, q).ok_or_else(limits::exponent_too_large)?;
            // Repeats are dropped early only where they could decide the limit.
            if pairs <= MAX_GENERATORS || seen.insert(joined.clone()) {
                generators.push(joined);
            }
        }
        if generators.len() > MAX_GENERATORS {
            return Err(limits::too_many_generators());
        }
    }
    Ok(Ideal::new(generators))
}

fn power(base: &Ideal, exponent: Exponent, budget: &mut Budget) -> Result<Ideal, Fault> {
    let generators = base.generators();
    if exponent == 0 {
        return Ok(unit());
    } else if exponent == 1 || generators.is_empty() {
        return Ok(base.clone());
    }
    let mut variables = FxHashSet::default();
    let powers = || generators.iter().flat_map(Monomial::powers);
    let is_coprime = powers().all(|(variable, _)| variables.insert(variable));
    match choices(generators.len(), exponent) {
        // No two products of coprime generators are equal, and none divides another.
        None if is_coprime => Err(limits::too_many_generators()),
        Some(count) if is_coprime || count <= 10_000 || generators.len() <= 3 => {
            let variables = powers()
                .map(|power| power.0)
                .collect::<FxHashSet<_>>()
                .len();
            budget.expand(
                count
                    * (GENERATOR + variables.min(support(base).saturating_mul(exponent as usize))),
            )?;
            let mut products = Vec::with_capacity(count);
            push_products(generators, exponent, &Monomial::one(), &mut products)
                .ok_or_else(limits::exponent_too_large)?;
            Ok(Ideal::new(products))
        }
        _ => (1..exponent).try_fold(base.clone(), |ideal, _| product(&ideal, base, budget)),
    }
}

/// The ways to choose `exponent` of `count` generators with repeats, if they are within the limit.
fn choices(count: usize, exponent: Exponent) -> Option<usize> {
    (1..count).try_fold(1, |ways: usize, i| {
        Some(ways * (exponent as usize + i) / i).filter(|&ways| ways <= MAX_GENERATORS)
    })
}

fn push_products(
    generators: &[Monomial],
    left: Exponent,
    start: &Monomial,
    products: &mut Vec<Monomial>,
) -> Option<()> {
    for (position, generator) in generators.iter().enumerate() {
        let later = &generators[position + 1..];
        for taken in (if later.is_empty() { left } else { 1 }..=left).rev() {
            let product = start.checked_mul(&generator.checked_pow(taken)?)?;
            if taken == left {
                products.push(product);
            } else {
                push_products(later, left - taken, &product, products)?;
            }
        }
    }
    Some(())
}
