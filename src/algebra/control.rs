use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

/// The time ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Lets a long computation be watched from another thread, and stops it when its time is up.
#[derive(Debug, Default)]
pub struct Control {
    deadline: Option<Instant>,
    steps: AtomicU64,
}

impl Control {
    pub fn new(timeout: Option<Duration>) -> Self {
        Self {
            deadline: timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            steps: AtomicU64::new(0),
        }
    }

    /// Records finished steps. It reads the clock, so a hot loop reports its steps in batches.
    pub fn advance(&self, steps: u64) -> Result<(), Stopped> {
        self.steps.fetch_add(steps, Ordering::Relaxed);
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Stopped),
            _ => Ok(()),
        }
    }

    pub fn steps(&self) -> u64 {
        self.steps.load(Ordering::Relaxed)
    }
}
