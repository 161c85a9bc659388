//! Foretells the work of a tree from a sample of its tasks, by Chen's stratified sampling: tasks
//! with about as many generators are taken to be alike, and one of them stands for all.

use std::collections::BTreeMap;

use super::{Task, Tree};
use crate::algebra::Stopped;
use crate::algebra::packed::Row;
use crate::numerator::meter::Meter;

struct Sample<R> {
    base: R,
    rows: Vec<R>,
    /// How many tasks it stands for.
    weight: f64,
}

impl<R: Row> Tree<R> {
    /// The work that its own tasks will take.
    pub(super) fn forecast(&self, meter: &mut Meter) -> Result<u64, Stopped> {
        let mut trial = self.idle();
        (trial.tasks, trial.rows) = (self.tasks.clone(), self.rows.clone());
        let mut samples: BTreeMap<usize, Sample<R>> = BTreeMap::new();
        let (mut work, mut weight, mut lot) = (0.0, 1.0, 0.0);
        loop {
            while let Some(Task { base, start, .. }) = trial.tasks.pop() {
                let mut sample = Sample {
                    base,
                    rows: trial.rows.split_off(start),
                    weight,
                };
                let stratum = self.stratum(sample.rows.len());
                if let Some(rival) = samples.remove(&stratum) {
                    // Multiples of the golden ratio are spread evenly, and are the same on every run.
                    lot = (lot + std::f64::consts::GOLDEN_RATIO) % 1.0;
                    let weight = weight + rival.weight;
                    let kept = if lot * weight < rival.weight {
                        rival
                    } else {
                        sample
                    };
                    sample = Sample { weight, ..kept };
                }
                samples.insert(stratum, sample);
            }
            let Some((_, sample)) = samples.pop_last() else {
                break;
            };
            let (base, before) = (sample.base, meter.spent());
            (trial.rows, weight) = (sample.rows, sample.weight);
            trial.step(
                Task {
                    sign: 1,
                    base,
                    start: 0,
                },
                meter,
            )?;
            work += weight * (meter.spent() - before) as f64;
        }
        Ok(work as u64)
    }

    fn stratum(&self, generators: usize) -> usize {
        let excess = generators.saturating_sub(self.sizes.short);
        generators - excess + (excess + 1).ilog2() as usize
    }
}
