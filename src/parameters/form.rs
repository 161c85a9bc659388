//! Rings and ideals with parameters, as they were typed.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use itertools::Itertools;
use num_rational::BigRational;

use super::linear::Linear;

/// A ring, by its variables at one choice of large values. Between those that have a name, such as
/// `x_1` and `x_n`, it has some that only stand for the dots.
#[derive(Clone, Debug)]
pub struct Ring {
    /// How many variables stand before each. `None` for one without a name.
    pub positions: Vec<Option<Linear>>,
    /// The stretches of variables that differ only in their index.
    pub blocks: Vec<RangeInclusive<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    Number(BigRational),
    /// `x^{a+1}`.
    Power(usize, Linear),
    /// The same power of some variables in a row, as items of what holds it: `x_1^2, ..., x_n^2`.
    Run(RangeInclusive<usize>, Linear),
    Product(Vec<Self>),
    Sum(Vec<Self>),
    /// `(x + y)^a`, `(x, y)^r`.
    Raised(Box<Self>, Linear),
    Ideal(Vec<Self>),
}

impl Ring {
    /// How many variables there are from one that has a name to another.
    pub fn count(&self, run: &RangeInclusive<usize>) -> Linear {
        let position = |variable: &usize| self.positions[*variable].unwrap_or_default();
        position(run.end()) - position(run.start()) + 1
    }

    pub fn size(&self) -> Linear {
        self.count(&(0..=self.positions.len() - 1))
    }

    /// What must not be negative for the variables of an ideal to exist, and to be different.
    pub fn demands(&self, ideal: &Form) -> Vec<Linear> {
        let named = ideal.runs().into_iter().map(|run| run.0).collect_vec();
        let ends = named
            .iter()
            .flat_map(|run| [*run.start(), *run.end()])
            .collect_vec();
        let mut demands = Vec::new();
        for block in &self.blocks {
            let inside: BTreeSet<usize> =
                ends.iter().copied().filter(|v| block.contains(v)).collect();
            demands.push(self.count(block) - 1);
            demands.extend(
                inside
                    .first()
                    .map(|&v| self.count(&(*block.start()..=v)) - 1),
            );
            demands.extend(inside.last().map(|&v| self.count(&(v..=*block.end())) - 1));
            for (&first, &next) in inside.iter().tuple_windows() {
                // `x_1, ..., x_n` may be one variable, unless something else names its ends.
                let mentions = ends.iter().filter(|&&v| v == first || v == next).count();
                let may_meet = named.contains(&(first..=next)) && mentions == 2;
                demands.push(self.count(&(first..=next)) - if may_meet { 1 } else { 2 });
            }
        }
        demands
    }

    /// Joins neighbours that are the same power of variables in a row, where dots stand between them.
    pub fn gathered(&self, items: Vec<Form>) -> Vec<Form> {
        let follows = |a: &Form, b: &Form| match (a, b) {
            (Form::Power(v, e), Form::Power(w, f)) => {
                v + 1 == *w
                    && e == f
                    && self
                        .blocks
                        .iter()
                        .any(|block| block.contains(v) && block.contains(w))
            }
            _ => false,
        };
        let is_nameless =
            |item: &Form| matches!(item, Form::Power(v, _) if self.positions[*v].is_none());
        let gather = |row: &[Form]| match row {
            [Form::Power(first, exponent), .., Form::Power(last, _)]
                if row.iter().any(is_nameless) =>
            {
                vec![Form::Run(*first..=*last, *exponent)]
            }
            _ => row.to_vec(),
        };
        items.chunk_by(follows).flat_map(gather).collect()
    }
}

impl Form {
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Product(parts) | Self::Sum(parts) | Self::Ideal(parts) => parts,
            Self::Raised(base, _) => std::slice::from_ref(base),
            _ => &[],
        }
    }

    /// Each power of a variable, or of several in a row.
    pub fn runs(&self) -> Vec<(RangeInclusive<usize>, Linear)> {
        match self {
            Self::Power(variable, exponent) => vec![(*variable..=*variable, *exponent)],
            Self::Run(run, exponent) => vec![(run.clone(), *exponent)],
            _ => self.parts().iter().flat_map(Self::runs).collect(),
        }
    }

    pub fn exponents(&self) -> Vec<Linear> {
        let own = match self {
            Self::Power(_, exponent) | Self::Run(_, exponent) | Self::Raised(_, exponent) => {
                Some(*exponent)
            }
            _ => None,
        };
        self.parts()
            .iter()
            .flat_map(Self::exponents)
            .chain(own)
            .collect()
    }

    pub fn variables(&self) -> BTreeSet<usize> {
        self.runs().into_iter().flat_map(|run| run.0).collect()
    }

    pub fn is_ideal(&self) -> bool {
        matches!(self, Self::Ideal(_)) || self.parts().iter().any(Self::is_ideal)
    }

    pub fn has_run(&self) -> bool {
        matches!(self, Self::Run(..)) || self.parts().iter().any(Self::has_run)
    }

    pub fn has_sum(&self) -> bool {
        matches!(self, Self::Sum(_)) || self.parts().iter().any(Self::has_sum)
    }
}
