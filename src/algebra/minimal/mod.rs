//! Finds the minimal generators among a list of monomials.

#[cfg(test)]
mod tests;
mod trie;

use std::convert::Infallible;

use rustc_hash::FxHashSet;

use super::Monomial;
use super::packed::{Row, RowJob, Shape, sieve};

/// The longest list that is compared pair by pair.
const SHORT_LIST: usize = 24;

/// For each monomial, whether it is kept: it repeats no earlier one, and no different one divides it.
pub fn minimal_flags(monomials: &[Monomial]) -> Vec<bool> {
    if monomials.len() <= SHORT_LIST {
        return by_pairs(monomials);
    }
    let degree = monomials[0].total_degree();
    if monomials.iter().all(|m| m.total_degree() == degree) {
        return first_occurrences(monomials);
    }
    let shape = Shape::of(monomials);
    let powers: usize = monomials.iter().map(|m| m.powers().len()).sum();
    // A trie is quick when a monomial has few powers; rows are when most of their lanes are used.
    if shape.variables <= 64 && shape.registers() * monomials.len() <= powers {
        by_sieve(monomials, shape)
    } else {
        trie::minimal_flags(monomials)
    }
}

fn by_pairs(monomials: &[Monomial]) -> Vec<bool> {
    let is_kept = |(index, monomial): (usize, &Monomial)| {
        let (earlier, later) = monomials.split_at(index);
        !earlier.iter().any(|m| m.divides(monomial))
            && !later.iter().any(|m| m.divides(monomial) && m != monomial)
    };
    monomials.iter().enumerate().map(is_kept).collect()
}

/// Among monomials of one degree, only equal ones divide each other.
fn first_occurrences(monomials: &[Monomial]) -> Vec<bool> {
    let mut seen = FxHashSet::with_capacity_and_hasher(monomials.len(), Default::default());
    monomials.iter().map(|m| seen.insert(m)).collect()
}

fn by_sieve(monomials: &[Monomial], shape: Shape) -> Vec<bool> {
    struct Sifting<'a>(&'a [Monomial], Shape);

    impl RowJob for Sifting<'_> {
        type Output = Result<Vec<usize>, Infallible>;

        fn run<R: Row>(self) -> Self::Output {
            let rows = self.0.iter().map(|m| R::pack(self.1.variables, m.powers()));
            sieve(rows, &mut |_| Ok(()))
        }
    }

    let Ok(kept) = shape.run(Sifting(monomials, shape));
    let mut flags = vec![false; monomials.len()];
    for position in kept {
        flags[position] = true;
    }
    flags
}
