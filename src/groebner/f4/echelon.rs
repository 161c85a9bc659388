//! The reduced echelon form of a matrix modulo a prime.

use super::block::{self, Division, Pivots, Workspace};
use super::matrix::{Matrix, Reduced, Row};
use super::prime::{LANES, Prime};
use crate::algebra::{Control, Stopped, threads};

/// So many rows are reduced side by side before their remainders join the pivots. It does not depend on
/// the number of threads, and so neither does any result or count of steps.
const WAVE: usize = 16 * LANES;

pub struct Echelon {
    /// By falling leading monomial.
    pub rows: Vec<Reduced<Vec<u32>>>,
    /// The positions of the given rows that do not depend on earlier ones.
    pub useful: Vec<usize>,
}

/// Applies a division to each item, with as many threads as there is work for.
fn each<T: Sync>(
    items: &[T],
    spaces: &mut [Workspace],
    control: &Control,
    divide: impl Fn(&mut Workspace, &[T]) -> Division + Sync,
) -> Result<Vec<block::Block>, Stopped> {
    let count = spaces.len();
    let share = |(first, space): (usize, &mut Workspace)| {
        let remainder = |chunk| {
            let division = divide(space, chunk);
            control
                .advance(1 + division.work)
                .map(|()| division.remainder)
        };
        items
            .chunks(LANES)
            .skip(first)
            .step_by(count)
            .map(remainder)
            .collect()
    };
    let shares: Result<Vec<Vec<_>>, _> =
        threads::map(spaces.iter_mut().enumerate(), items.len() > LANES, share);
    let (mut shares, blocks) = (shares?, items.len().div_ceil(LANES));
    let block = |i: usize| std::mem::take(&mut shares[i % count][i / count]);
    Ok((0..blocks).map(block).collect())
}

/// Of the remainders of some rows by the reducers. It stops once it has `most` rows. A caller that keeps
/// the threads busy itself does not let it share its work.
pub fn echelon(
    (matrix, rows): (&Matrix, &[Row]),
    (prime, values): (Prime, &[Vec<u32>]),
    most: usize,
    may_share: bool,
    control: &Control,
) -> Result<Echelon, Stopped> {
    let is_shared = may_share && matrix.is_large() && rows.len() > LANES;
    let threads = if is_shared {
        threads::count().min(WAVE / LANES)
    } else {
        1
    };
    let mut spaces: Vec<_> = (0..threads)
        .map(|_| Workspace::new(matrix.width()))
        .collect();
    let mut found: Vec<_> = (0..matrix.width()).map(|_| None).collect();
    let most = most.min(matrix.free_columns());
    let base = Pivots {
        matrix,
        prime,
        values,
        found: &[],
    };
    let (mut useful, mut start) = (Vec::new(), 0);
    while start < rows.len() && useful.len() < most {
        let count = (most - useful.len()).next_multiple_of(2 * LANES).min(WAVE);
        let wave = &rows[start..rows.len().min(start + count)];
        let (pivots, known) = (
            Pivots {
                found: &found,
                ..base
            },
            useful.len(),
        );
        let blocks = each(wave, &mut spaces, control, |space, rows| {
            space.divide_rows(rows, pivots)
        })?;
        for mut block in blocks {
            if useful.len() > known && !block.is_empty() {
                let pivots = Pivots {
                    found: &found,
                    ..base
                };
                block = spaces[0].divide_block(&block, pivots).remainder;
            }
            for (lane, row) in block::echelon(&block, prime) {
                useful.push(start + lane);
                let lead = row.lead as usize;
                found[lead] = Some(row);
            }
            start += LANES;
        }
    }
    // A row still has the leading monomials of those that were found after it.
    let pivots = Pivots {
        found: &found,
        ..base
    };
    let unreduced: Vec<_> = found.iter().flatten().collect();
    let tails = each(&unreduced, &mut spaces, control, |space, rows| {
        for (lane, row) in rows.iter().enumerate() {
            space.put(lane, &row.tail, &row.values);
        }
        space.divide(pivots)
    })?;
    let reduced = unreduced.iter().enumerate().map(|(i, row)| {
        let terms = tails[i / LANES].iter().map(|one| (one.0, one.1[i % LANES]));
        let (tail, values) = terms.filter(|term| term.1 != 0).unzip();
        let lead = row.lead;
        Reduced { lead, tail, values }
    });
    let rows = reduced.collect();
    Ok(Echelon { rows, useful })
}
