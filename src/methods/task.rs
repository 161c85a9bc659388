//! What a method is given.

use crate::algebra::{Control, Degree, Field, Ideal, Stopped, Weight};

/// It does not hold the answer, so that no method can copy it.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub ideal: &'a Ideal,
    pub weights: &'a [Weight],
    pub field: Field,
    pub control: &'a Control,
    /// The last degree of the tables. By default it depends on the answer, so it is found on demand.
    pub last_degree: &'a dyn Fn() -> Result<Degree, Stopped>,
}
