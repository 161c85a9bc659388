use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

/// The time ran out, or the result is no longer wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Lets a long computation be watched from another thread, and stops it when its time is up.
#[derive(Debug, Default)]
pub struct Control {
    deadline: Option<Instant>,
    most_steps: Option<u64>,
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

    /// Stops after so many steps, and so at the same point on every machine.
    pub fn bounded(most_steps: u64) -> Self {
        Self {
            most_steps: Some(most_steps),
            ..Self::default()
        }
    }

    /// Records finished steps. It reads the clock, so a hot loop reports its steps in batches.
    pub fn advance(&self, steps: u64) -> Result<(), Stopped> {
        self.steps.fetch_add(steps, Ordering::Relaxed);
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Stopped),
            _ if self.abandoned.load(Ordering::Relaxed) => Err(Stopped),
            _ if self.most_steps.is_some_and(|most| self.steps() > most) => Err(Stopped),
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
