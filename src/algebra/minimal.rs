//! Finds the minimal generators among a list of monomials.

use super::Monomial;

/// For each monomial, whether it is kept: it repeats no earlier one, and no different one divides it.
pub fn minimal_flags(monomials: &[Monomial]) -> Vec<bool> {
    let mut by_degree: Vec<usize> = (0..monomials.len()).collect();
    by_degree.sort_by_cached_key(|&index| monomials[index].total_degree());
    let mut flags = vec![false; monomials.len()];
    let mut kept: Vec<&Monomial> = Vec::new();
    for index in by_degree {
        if !kept
            .iter()
            .any(|smaller| smaller.divides(&monomials[index]))
        {
            flags[index] = true;
            kept.push(&monomials[index]);
        }
    }
    flags
}
