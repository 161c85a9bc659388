//! Holds the ring that is pasted after an ideal, as in `I \subset k[x,y]`, against the declared one.

use super::surroundings;
use crate::algebra::Field;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::ring::{self, Variables};
use crate::input::tex::Macros;

/// A ring that cannot be read, such as `R` or `k[x_1, \dots, x_n]`, says nothing.
pub fn check(text: Slice<'_>, variables: &Variables, field: Field) -> Result<(), Fault> {
    let macros = Macros::default();
    let Some(pasted) = surroundings::ring_after(text) else {
        return Ok(());
    };
    let Ok(ring) = ring::read(pasted, &macros) else {
        return Ok(());
    };
    let names = ring.variables.as_ref();
    let Some(Ok(names)) = names.map(|names| ring::names(names.all(), &macros)) else {
        return Ok(());
    };
    let is_declared = |name: &ring::Name<'_>| variables.find(&name.key).is_some();
    let what = if names.len() != variables.list.len() || !names.iter().all(is_declared) {
        "other variables"
    } else if ring.field.field.is_some_and(|named| named != field) {
        "another field"
    } else {
        return Ok(());
    };
    let fault = pasted.fault(format!("this ring has {what} than the problem declares"));
    Err(fault.help("give the ring that you mean under `ring`, and leave it out here"))
}
