//! Shares the work among algorithms of which none is best for all ideals. The first to finish wins.
//!
//! All give the same numerator, and turns go by counted work, never by the clock.

use super::meter::Meter;
use crate::algebra::{Numerator, Stopped};

/// An algorithm that can be run a little at a time.
pub trait Runner {
    /// A guess at the work that is left.
    fn outlook(&self) -> u64;
    /// Does some work, and gives the numerator once all is done.
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Numerator>, Stopped>;

    fn finish(&mut self, meter: &mut Meter) -> Result<Numerator, Stopped> {
        loop {
            if let Some(numerator) = self.advance(meter)? {
                return Ok(numerator);
            }
        }
    }
}

pub struct Entrant<'a> {
    /// The outlook before the start, which is put off until the first turn.
    pub outlook: u64,
    /// The work of this entrant counts so many times.
    pub handicap: u64,
    pub start: &'a dyn Fn() -> Box<dyn Runner + 'a>,
}

/// The turn goes to the best outlook, but no outlook counts as less than the work already spent:
/// an algorithm that keeps promising too much cannot starve the others.
pub fn race(entrants: &[Entrant], meter: &mut Meter) -> Result<Numerator, Stopped> {
    let mut runners: Vec<Option<Box<dyn Runner>>> = entrants.iter().map(|_| None).collect();
    let mut spent = vec![0; entrants.len()];
    loop {
        let standing = |&lane: &usize| {
            let Entrant {
                outlook, handicap, ..
            } = entrants[lane];
            let outlook = runners[lane]
                .as_ref()
                .map_or(outlook, |runner| runner.outlook());
            outlook.max(spent[lane]).saturating_mul(handicap)
        };
        let lane = (0..entrants.len()).min_by_key(standing).unwrap_or(0);
        let before = meter.spent();
        let runner = runners[lane].get_or_insert_with(entrants[lane].start);
        let outcome = runner.advance(meter)?;
        spent[lane] += meter.spent() - before;
        if let Some(numerator) = outcome {
            return Ok(numerator);
        }
    }
}
