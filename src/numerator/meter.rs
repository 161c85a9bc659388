use crate::algebra::{Control, Stopped};

/// The work in one step of progress, and the steps between two looks at the clock.
const STEP: u64 = 1 << 8;
const BATCH: u64 = 1 << 10;

/// Counts work, in units of about a nanosecond, and passes it on to a [`Control`] in batches.
pub struct Meter<'a> {
    control: &'a Control,
    spent: u64,
    reported: u64,
}

impl<'a> Meter<'a> {
    pub fn new(control: &'a Control) -> Self {
        Self {
            control,
            spent: 0,
            reported: 0,
        }
    }

    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.spent += work as u64;
        let steps = (self.spent - self.reported) / STEP;
        if steps < BATCH {
            return Ok(());
        }
        self.reported = self.spent;
        self.control.advance(steps)
    }

    /// One for another thread, whose work is then added to this.
    pub fn fork(&self) -> Self {
        Self::new(self.control)
    }

    pub fn join(&mut self, fork: Self) -> Result<(), Stopped> {
        self.reported += fork.reported;
        self.spend(fork.spent as usize)
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }
}
