//! Sums, products, powers, intersections, colons and saturations of monomial ideals.

use rustc_hash::FxHashSet;

use super::{Control, Exponent, Ideal, Monomial, Stopped};

/// The most generators of any result, before the redundant ones go.
pub const MOST_GENERATORS: usize = 1_000_000;

/// The steps for each generator that is formed, besides one for each of its variables.
const GENERATOR: usize = 6;

/// About this many generators are formed between two looks at the clock.
const BATCH: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Of two or more ideals, as also a product and an intersection.
    Sum,
    Product,
    Intersection,
    /// Of one ideal.
    Power(Exponent),
    /// Of the first ideal by the second.
    Colon,
    Saturation,
}

/// Why an operation gave no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Stopped,
    TooManyGenerators,
    TooManySteps,
    ExponentOverflow,
}

impl From<Stopped> for Halt {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

/// What operations may still use. One step writes one power of a variable.
pub struct Meter<'a> {
    pub steps: &'a mut usize,
    pub control: &'a Control,
}

impl Meter<'_> {
    /// Counts work before it is done.
    fn spend(&mut self, steps: usize) -> Result<(), Halt> {
        let left = self.steps.checked_sub(steps);
        *self.steps = left.unwrap_or(0);
        left.ok_or(Halt::TooManySteps)?;
        Ok(self.control.advance(1)?)
    }
}

impl Operation {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Product => "product",
            Self::Intersection => "intersection",
            Self::Power(_) => "power",
            Self::Colon => "colon",
            Self::Saturation => "saturation",
        }
    }

    pub fn apply(self, operands: &[&Ideal], meter: &mut Meter) -> Result<Ideal, Halt> {
        let mut all = operands.iter();
        match self {
            Self::Sum => sum(operands, meter),
            Self::Product => all.try_fold(unit(), |a, b| product(&a, b, meter)),
            Self::Intersection => all.try_fold(unit(), |a, b| intersection(&a, b, meter)),
            Self::Power(exponent) => power(operands[0], exponent, meter),
            Self::Colon | Self::Saturation => self.divide(operands[0], operands[1], meter),
        }
    }

    /// What a colon or a saturation by a monomial leaves of a generator.
    pub(super) fn quotient(self, generator: &Monomial, by: &Monomial) -> Monomial {
        match self {
            Self::Saturation => {
                Monomial::from_powers(generator.powers().filter(|power| by.exponent(power.0) == 0))
            }
            _ => generator.colon(by),
        }
    }

    fn divide(self, ideal: &Ideal, by: &Ideal, meter: &mut Meter) -> Result<Ideal, Halt> {
        by.generators().iter().try_fold(unit(), |result, divisor| {
            meter.spend(ideal.generators().len() * (GENERATOR + support(ideal)))?;
            let quotients = ideal.generators().iter().map(|p| self.quotient(p, divisor));
            intersection(&result, &Ideal::new(quotients.collect()), meter)
        })
    }
}

fn sum(operands: &[&Ideal], meter: &mut Meter) -> Result<Ideal, Halt> {
    let generators = operands.iter().flat_map(|operand| operand.generators());
    if generators.clone().count() > MOST_GENERATORS {
        return Err(Halt::TooManyGenerators);
    }
    meter.spend(
        generators
            .clone()
            .map(|p| GENERATOR + p.powers().len())
            .sum(),
    )?;
    Ok(Ideal::new(generators.cloned().collect()))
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

fn product(a: &Ideal, b: &Ideal, meter: &mut Meter) -> Result<Ideal, Halt> {
    pairwise(a, b, meter, Monomial::checked_mul)
}

fn intersection(a: &Ideal, b: &Ideal, meter: &mut Meter) -> Result<Ideal, Halt> {
    pairwise(a, b, meter, |p, q| Some(p.lcm(q)))
}

fn pairwise(
    a: &Ideal,
    b: &Ideal,
    meter: &mut Meter,
    join: fn(&Monomial, &Monomial) -> Option<Monomial>,
) -> Result<Ideal, Halt> {
    let pairs = a.generators().len() * b.generators().len();
    let steps = pairs.saturating_mul(GENERATOR + support(a) + support(b));
    meter.spend(steps).map_err(|halt| match halt {
        Halt::TooManySteps if pairs > MOST_GENERATORS => Halt::TooManyGenerators,
        other => other,
    })?;
    let (mut seen, mut generators) = (FxHashSet::default(), Vec::new());
    for (row, p) in a.generators().iter().enumerate() {
        if row % (1 + BATCH / (1 + b.generators().len())) == 0 {
            meter.control.advance(1)?;
        }
        for q in b.generators() {
            let joined = join(p, q).ok_or(Halt::ExponentOverflow)?;
            // Repeats are dropped early only where they could decide the limit.
            if pairs <= MOST_GENERATORS || seen.insert(joined.clone()) {
                generators.push(joined);
            }
        }
        if generators.len() > MOST_GENERATORS {
            return Err(Halt::TooManyGenerators);
        }
    }
    Ok(Ideal::new(generators))
}

fn power(base: &Ideal, exponent: Exponent, meter: &mut Meter) -> Result<Ideal, Halt> {
    let generators = base.generators();
    if exponent == 0 {
        return Ok(unit());
    } else if exponent == 1 || generators.is_empty() {
        return Ok(base.clone());
    }
    let powers = || generators.iter().flat_map(Monomial::powers);
    let variables = FxHashSet::from_iter(powers().map(|power| power.0)).len();
    let is_coprime = variables == powers().count();
    match choices(generators.len(), exponent) {
        // No two products of coprime generators are equal, and none divides another.
        None if is_coprime => Err(Halt::TooManyGenerators),
        Some(count) if is_coprime || count <= 10_000 || generators.len() <= 3 => {
            let longest = variables.min(support(base).saturating_mul(exponent as usize));
            meter.spend(count * (GENERATOR + longest))?;
            let mut products = Vec::with_capacity(count);
            push_products(generators, exponent, &Monomial::one(), &mut products)
                .ok_or(Halt::ExponentOverflow)?;
            Ok(Ideal::new(products))
        }
        _ => (1..exponent).try_fold(base.clone(), |ideal, _| product(&ideal, base, meter)),
    }
}

/// The ways to choose `exponent` of `count` generators with repeats, if they are within the limit.
fn choices(count: usize, exponent: Exponent) -> Option<usize> {
    (1..count).try_fold(1, |ways: usize, i| {
        Some(ways * (exponent as usize + i) / i).filter(|&ways| ways <= MOST_GENERATORS)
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
