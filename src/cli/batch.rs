//! Inputs that each give their own files, so that a slow one need not cost the others.

use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use super::job::Job;
use super::products::Products;
use super::runner;
use crate::error::Error;
use crate::solution::out_of_time;

/// An input that has taken one part in so many of the time limit goes on beside the next.
const SHARES: u32 = 10;

/// The name of each input, with its products once it has finished.
#[derive(Default)]
pub struct Batch(Mutex<Vec<(String, Option<Products>)>>);

impl Batch {
    fn slots(&self) -> MutexGuard<'_, Vec<(String, Option<Products>)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// What has finished, and an error for each input that has not. `None` if there is no batch.
    pub fn gather(&self) -> Option<Products> {
        let gathered = |(name, slot): &(String, Option<Products>)| {
            slot.clone().unwrap_or_else(|| {
                let mut fault = out_of_time();
                fault.cause = format!("the time limit ran out before {name} was done");
                Error::from(fault).into()
            })
        };
        self.slots().iter().map(gathered).reduce(Products::and)
    }
}

/// Does `work` for each position in `names`.
pub fn run(
    names: Vec<String>,
    job: &Job,
    work: impl Fn(usize) -> Result<Products, Error> + Sync,
) -> Result<Products, Error> {
    let count = names.len();
    *job.batch.slots() = names.into_iter().map(|name| (name, None)).collect();
    let patience = job.timeout.map_or(Duration::MAX, |limit| limit / SHARES);
    let (work, has_time) = (&work, || job.control.advance(0).is_ok());
    thread::scope(|scope| {
        for position in (0..count).take_while(|_| has_time()) {
            let (sender, finished) = mpsc::channel();
            let task = move || {
                let result = work(position);
                if result.is_ok() || has_time() {
                    job.batch.slots()[position].1 = Some(result.unwrap_or_else(Products::from));
                }
                let _ = sender.send(());
            };
            runner::worker()
                .spawn_scoped(scope, task)
                .map_err(runner::cannot_start)?;
            let _ = finished.recv_timeout(patience);
        }
        Ok::<_, Error>(())
    })?;
    Ok(job.batch.gather().unwrap_or_default())
}
