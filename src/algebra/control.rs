use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

/// The time ran out, or the result is no longer wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Lets a long computation be watched from another thread, and stops it when its time is up.
#[derive(Debug, Default)]
pub struct Control {
    deadline: Option<Instant>,
    steps: AtomicU64,
    abandoned: AtomicBool,
}

impl Control {
    pub fn new(timeout: Option<Duration>) -> Self {
        Self {
            deadline: timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            ..Self::default()
        }
    }

    /// Records finished steps. It reads the clock, so a hot loop reports its steps in batches.
    pub fn advance(&self, steps: u64) -> Result<(), Stopped> {
        self.steps.fetch_add(steps, Ordering::Relaxed);
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Stopped),
            _ if self.abandoned.load(Ordering::Relaxed) => Err(Stopped),
            _ => Ok(()),
        }
    }

    pub fn abandon(&self) {
        self.abandoned.store(true, Ordering::Relaxed);
    }

    pub fn steps(&self) -> u64 {
        self.steps.load(Ordering::Relaxed)
    }
}
