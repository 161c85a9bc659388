//! The keys that `defaults` blocks give the later blocks of their notes.

use super::fields::{Fields, Layers};
use super::keys::PROBLEM;
use super::tex::Macros;
use crate::problem::{Dialect, Notation, Width};

/// The keys at the top of a sheet whose entries a problem adds to.
#[derive(Clone, Default)]
pub struct Symbols {
    pub macros: Macros,
    pub notation: Notation,
}

#[derive(Clone, Default)]
pub struct Defaults {
    pub(super) fields: Fields,
    pub(super) symbols: Symbols,
    pub width: Option<Width>,
    pub(super) dialect: Option<Dialect>,
}

impl Defaults {
    /// The keys at the top of a sheet, or of a later `defaults`, with these where they have none.
    pub(super) fn under(&self, top: &Fields) -> Fields {
        let mut defaults = self.fields.clone();
        // At one level, two keys that both name the variables would contradict each other.
        if top
            .entry(PROBLEM.ring)
            .or(top.entry(PROBLEM.variables))
            .is_some()
        {
            defaults.take(&[
                PROBLEM.ring,
                PROBLEM.variables,
                PROBLEM.order,
                PROBLEM.weights,
            ]);
        }
        if top.entry(PROBLEM.ring).is_some() {
            defaults.take(&[PROBLEM.field]);
        }
        let layers = Layers {
            own: top,
            defaults: &defaults,
        };
        layers.merged()
    }

    /// The same for one problem. If it has its own variables, the order and weights of others lapse.
    pub(super) fn for_problem(&self, own: &Fields, top: &Fields) -> Fields {
        let mut fields = self.under(top);
        if own
            .entry(PROBLEM.ring)
            .or(own.entry(PROBLEM.variables))
            .is_some()
        {
            for key in [PROBLEM.order, PROBLEM.weights] {
                if top.entry(key).is_none() {
                    fields.take(&[key]);
                }
            }
        }
        fields
    }
}
