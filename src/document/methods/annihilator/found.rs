//! The quotients in annihilators that the solution has found already.

use std::collections::BTreeMap;

use crate::document::methods::quotients::Found;
use crate::document::methods::syzygy;
use crate::document::scope::Scope;
use crate::methods::annihilator::Annihilator;
use crate::methods::quotient::Quotient;
use crate::solution::Trace;

/// The number of the row of the Hilbert function table that has this ring, unless it is a polynomial ring.
pub fn row(trace: &Annihilator, quotient: &Quotient) -> Option<usize> {
    let size = quotient.variables.len();
    let count = trace.rows[size.checked_sub(1)?].generators;
    let is_row = quotient.variables[size - 1] == size - 1
        && quotient.has_generators(&trace.generators[..count]);
    (is_row && count > 0).then_some(size)
}

/// The quotients that are rings of the table, by their positions.
pub fn rows(scope: &Scope, trace: &Annihilator) -> BTreeMap<usize, Found> {
    let found = |(position, quotient)| {
        let name = scope.symbols.counted_module.indexed(row(trace, quotient)?);
        Some((position, Found::Same(name)))
    };
    let all = trace.quotients.iter().enumerate().filter(|_| !scope.alone);
    all.filter_map(found).collect()
}

/// Like `rows`, and also those that a syzygy section above has named.
pub fn quotients(scope: &Scope, trace: &Annihilator) -> BTreeMap<usize, Found> {
    let mut above =
        (scope.solution.traces.iter()).take_while(|trace| !matches!(trace, Trace::Annihilator(_)));
    let earlier = above.find_map(|trace| match trace {
        Trace::Syzygy(trace) => Some(syzygy::quotients(scope, trace)),
        _ => None,
    });
    let from_syzygies = |quotient: &Quotient| {
        let earlier = earlier.as_ref()?;
        let matches = earlier.named.iter().filter_map(|&(position, _)| {
            let (ring, name) = (&earlier.all[position], earlier.in_short(position));
            let contains = quotient
                .variables
                .iter()
                .all(|v| ring.variables.contains(v));
            if !contains || !ring.has_generators(quotient.generators()) {
                return None;
            }
            let more = ring
                .variables
                .iter()
                .filter(|v| !quotient.variables.contains(v));
            match Vec::from_iter(more)[..] {
                [] => Some(Found::Same(name)),
                [&variable] => Some(Found::Extended(name, variable)),
                _ => None,
            }
        });
        matches.min_by_key(|found| matches!(found, Found::Extended(..)))
    };
    let found = |(position, quotient)| Some((position, from_syzygies(quotient)?));
    let all = trace.quotients.iter().enumerate().filter(|_| !scope.alone);
    all.filter_map(found).chain(rows(scope, trace)).collect()
}
