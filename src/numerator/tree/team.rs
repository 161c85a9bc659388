//! Shares the tasks of a tree among threads.

use super::{Task, Tree};
use crate::algebra::packed::Row;
use crate::algebra::{Stopped, threads};
use crate::numerator::meter::Meter;

/// It does not depend on the number of threads, and so neither does the course of a race.
const HELPERS: usize = 3;

/// The work of each tree before the tasks are shared anew.
const SHIFT: u64 = 500_000;

impl<R: Row> Tree<R> {
    pub(super) fn members(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(&self.helpers)
    }

    pub(super) fn work_as_team(&mut self, meter: &mut Meter) -> Result<(), Stopped> {
        let mut helpers = std::mem::take(&mut self.helpers);
        if helpers.is_empty() && HELPERS * self.tally.bytes() < self.memory / 16 {
            helpers.resize_with(HELPERS, || self.idle());
        }
        let mut team: Vec<&mut Self> = [&mut *self].into_iter().chain(&mut helpers).collect();
        // The oldest task of a tree is as a rule its largest.
        while let Some(idle) = team.iter().position(|tree| tree.tasks.is_empty())
            && let Some(busy) = (team.iter_mut().filter(|tree| tree.tasks.len() > 1))
                .max_by_key(|tree| tree.tasks[1].start)
        {
            let (task, rows) = busy.oldest_task();
            (team[idle].tasks, team[idle].rows) = (vec![task], rows);
        }
        let work = |tree: &mut Self| {
            let mut own = meter.fork();
            tree.work(SHIFT, &mut own).map(|()| own)
        };
        let meters: Result<Vec<Meter>, Stopped> = threads::map(team, true, work);
        self.helpers = helpers;
        meters?.into_iter().try_for_each(|own| meter.join(own))
    }

    pub(super) fn idle(&self) -> Self {
        let mut tally = self.tally.clone();
        tally.clear();
        Self {
            tasks: Vec::new(),
            rows: Vec::new(),
            helpers: Vec::new(),
            tally,
            ..*self
        }
    }

    /// Takes it out, with its rows. There must be another.
    fn oldest_task(&mut self) -> (Task<R>, Vec<R>) {
        let (task, count) = (self.tasks.remove(0), self.tasks[0].start);
        self.tasks.iter_mut().for_each(|task| task.start -= count);
        (task, self.rows.drain(..count).collect())
    }
}
