//! Runs a command on a thread of its own, under the time limit.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::job::Job;
use super::products::{Products, Status};
use super::terminal::Progress;
use super::{interrupt, watch};
use crate::error::{Error, Fault};
use crate::solution::out_of_time;

/// Only the part that is used takes memory.
const STACK_BYTES: usize = 256 << 20;
const QUIET: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(80);

pub trait Command: Send + Sync + 'static {
    /// Writes nothing, so it can be abandoned at any point.
    fn work(&self, job: &Job) -> Result<Products, Error>;

    fn job(&self) -> Job {
        Job::default()
    }
}

pub fn run(command: impl Command) -> Status {
    let command: Arc<dyn Command> = Arc::new(command);
    loop {
        let job = Arc::new(command.job());
        let Some(products) = supervise(&command, &job).transpose() else {
            continue;
        };
        let status = products.unwrap_or_else(Products::from).deliver(&job);
        let inputs = job.inputs().clone();
        if !job.watching || inputs.is_empty() {
            return status;
        }
        watch::wait_for_change(&inputs, status);
    }
}

pub fn worker() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

pub fn cannot_start(error: io::Error) -> Error {
    Error::failed(Fault::new(format!("cannot start the work: {error}")))
}

/// `None` if an input was saved in the middle of a long run.
fn supervise(command: &Arc<dyn Command>, job: &Arc<Job>) -> Result<Option<Products>, Error> {
    let start = Instant::now();
    let (sender, receiver) = mpsc::channel();
    let work = {
        let (command, job) = (command.clone(), job.clone());
        move || drop(sender.send(command.work(&job)))
    };
    worker().spawn(work).map_err(cannot_start)?;

    let mut progress = Progress::default();
    loop {
        match receiver.recv_timeout(TICK) {
            Ok(result) => return result.map(Some),
            Err(RecvTimeoutError::Disconnected) => {
                let fault = Fault::new("hilbertex has a bug, and nothing was written");
                return Err(Error::failed(
                    fault.help("please report it, with the input"),
                ));
            }
            // Reading and rendering do not look at the clock, so the worker is not waited for.
            Err(RecvTimeoutError::Timeout) if job.control.advance(0).is_err() => {
                interrupt::wait_for_shielded_work();
                return job
                    .batch
                    .gather()
                    .map(Some)
                    .ok_or_else(|| out_of_time().into());
            }
            Err(RecvTimeoutError::Timeout) if start.elapsed() >= QUIET => {
                if job.is_outdated() {
                    job.control.abandon();
                    interrupt::wait_for_shielded_work();
                    return Ok(None);
                }
                progress.update(start.elapsed(), job.control.steps());
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
    }
}
