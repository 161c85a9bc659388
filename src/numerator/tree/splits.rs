//! The two ways to make two tasks of one. Both leave the generators of each task minimal.

use super::{Task, Tree};
use crate::algebra::packed::{Row, sieve};
use crate::algebra::{Exponent, Stopped};
use crate::numerator::meter::Meter;

impl<R: Row> Tree<R> {
    /// `N(b, I + <p>) = N(b, I) - N(p, I)`.
    pub(super) fn take_out_generator(
        &mut self,
        task: Task<R>,
        position: usize,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let base = self.rows.swap_remove(position);
        let start = self.rows.len();
        self.rows.extend_from_within(task.start..);
        self.rows[start..]
            .iter_mut()
            .for_each(|row| *row = row.lcm(&base));
        let (kept, tests) = move_minimal_to_front(&mut self.rows[start..]);
        self.rows.truncate(start + kept);
        meter.spend(40 + 15 * kept + (start - task.start + tests) * (1 + base.registers()))?;
        let sign = -task.sign;
        self.tasks.extend([task, Task { sign, base, start }]);
        Ok(())
    }

    /// `N(b, I) = N(b, I + <p>) + N(p, I)`.
    pub(super) fn split_at_power(
        &mut self,
        task: Task<R>,
        (variable, exponent): (usize, Exponent),
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let power = R::pack(self.variables, [(variable, exponent)].into_iter());
        let (sign, base) = (task.sign, task.base.lcm(&power));
        let generators = self.rows.split_off(task.start);
        let rows = |order: fn(&Exponent, &Exponent) -> bool| {
            generators
                .iter()
                .filter(move |row| order(&row.exponent(variable), &exponent))
        };
        self.rows.extend(rows(Exponent::lt).chain([&base]).cloned());

        // A generator with a higher power of the variable stays minimal.
        let start = self.rows.len();
        self.rows.extend(rows(Exponent::gt).cloned());
        let lcms: Vec<R> = rows(Exponent::le).map(|row| row.lcm(&power)).collect();
        let cost = 10 + 5 * power.registers();
        meter.spend(cost * generators.len() + 50 * self.variables)?;
        let minimal = sieve(lcms.iter().cloned(), &mut |work| meter.spend(cost * work))?;
        self.rows
            .extend(minimal.into_iter().map(|position| lcms[position].clone()));
        self.tasks.extend([task, Task { sign, base, start }]);
        Ok(())
    }
}

/// A row of least degree is minimal, and rules out its multiples, which are usually most of the
/// rest. Gives the number of minimal rows, and of the tests that were made.
#[inline]
fn move_minimal_to_front<R: Row>(rows: &mut [R]) -> (usize, usize) {
    let (mut kept, mut end, mut tests) = (0, rows.len(), 0);
    while kept < end {
        let rest = &mut rows[kept..end];
        let keys = (0..)
            .zip(&*rest)
            .map(|(position, row)| row.total_degree() << 20 | position);
        let least = keys.min().unwrap_or(0) as usize % (1 << 20);
        let divisor = rest[least].clone();
        rest.swap(0, least);
        let mut count = 1;
        for position in 1..rest.len() {
            // Moving every row is quicker than a branch that cannot be predicted.
            let row = rest[position].clone();
            let stays = !divisor.divides(&row);
            rest[count] = row;
            count += usize::from(stays);
        }
        tests += rest.len();
        (kept, end) = (kept + 1, kept + count);
    }
    (kept, tests)
}
