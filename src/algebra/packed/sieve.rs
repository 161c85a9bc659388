//! The minimal rows of a long list, by cutting it into ever smaller boxes as a k-d tree does.

use super::Row;
use crate::algebra::Degree;

/// The most rows in a box that are compared pair by pair.
const SMALL_BOX: usize = 32;

/// The positions of the rows that repeat no earlier one and that no different one divides, in no
/// particular order. `report` is told of the work as it is done, and may end it.
pub fn sieve<R: Row, E>(
    rows: impl Iterator<Item = R>,
    report: &mut dyn FnMut(usize) -> Result<(), E>,
) -> Result<Vec<usize>, E> {
    let entries = rows.enumerate().map(|(position, row)| Entry {
        degree: row.total_degree(),
        position,
        row,
    });
    let mut sieve = Sieve {
        kept: Vec::new(),
        report,
    };
    sieve.sift(&mut entries.collect::<Vec<_>>(), 0)?;
    Ok(sieve.kept.iter().map(|entry| entry.position).collect())
}

#[derive(Clone)]
struct Entry<R> {
    row: R,
    degree: Degree,
    position: usize,
}

struct Sieve<'a, R, E> {
    kept: Vec<Entry<R>>,
    report: &'a mut dyn FnMut(usize) -> Result<(), E>,
}

impl<R: Row, E> Sieve<'_, R, E> {
    /// Keeps the minimal `entries`. Any divisor of theirs from outside the box is in `kept[from..]`.
    ///
    /// Two cuts of one variable halve the box or fix that variable, which bounds the depth.
    fn sift(&mut self, entries: &mut [Entry<R>], from: usize) -> Result<(), E> {
        let Some(first) = entries.first() else {
            return Ok(());
        };
        (self.report)(entries.len() + self.kept.len() - from)?;
        let (mut floor, mut ceiling, mut top) = (first.row.clone(), first.row.clone(), 0);
        for entry in entries.iter() {
            floor = floor.gcd(&entry.row);
            ceiling = ceiling.lcm(&entry.row);
            top = entry.degree.max(top);
        }
        let out_of_reach = |divisor: &Entry<R>| {
            !divisor.row.divides(&ceiling)
                | (divisor.degree >= top)
                | (divisor.row.lcm(&floor).total_degree() > top)
        };
        let from = from + partition(&mut self.kept[from..], out_of_reach);
        if self.is_covered(&floor, from) {
            return Ok(());
        }
        let (variable, spread) = ceiling.colon(&floor).largest();
        if entries.len() <= SMALL_BOX || spread == 0 {
            entries.sort_unstable_by_key(|entry| (entry.degree, entry.position));
            for entry in entries {
                if !self.is_covered(&entry.row, from) {
                    self.kept.push(entry.clone());
                }
            }
            return Ok(());
        }
        let middle = cut(entries, variable);
        let (low, high) = entries.split_at_mut(middle);
        self.sift(low, from)?;
        self.sift(high, from)
    }

    fn is_covered(&self, row: &R, from: usize) -> bool {
        let mut nearest_first = self.kept[from..].iter().rev();
        nearest_first.any(|divisor| divisor.row.divides(row))
    }
}

/// Orders the entries so that those before the returned position have a lower exponent than the
/// rest. Both parts are as near to half as ties allow, and the exponents must not all be equal.
fn cut<R: Row>(entries: &mut [Entry<R>], variable: usize) -> usize {
    let exponent = |entry: &Entry<R>| entry.row.exponent(variable);
    let (count, half) = (entries.len(), entries.len() / 2);
    let median = exponent(entries.select_nth_unstable_by_key(half, exponent).1);
    let below = partition(&mut entries[..half], |entry| exponent(entry) < median);
    let through = half + partition(&mut entries[half..], |entry| exponent(entry) == median);
    if below >= count - through {
        below
    } else {
        through
    }
}

/// Moves the items that pass `test` to the front, and counts them.
fn partition<T>(items: &mut [T], test: impl Fn(&T) -> bool) -> usize {
    let mut passed = 0;
    for index in 0..items.len() {
        // Swapping every time is quicker than a branch that cannot be predicted.
        let passes = test(&items[index]);
        items.swap(passed, index);
        passed += usize::from(passes);
    }
    passed
}
