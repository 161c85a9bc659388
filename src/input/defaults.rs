//! The keys that `defaults` blocks give the later blocks of their notes.

use super::block::choice;
use super::fields::{Fields, Layers};
use super::keys::{BLOCK, PROBLEM, ProblemKeys};
use super::options::parse_width;
use super::problem::Symbols;
use super::reader::Reader;
use crate::error::Fault;
use crate::problem::{Dialect, Width};

#[derive(Clone, Default)]
pub struct Defaults {
    fields: Fields,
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

impl Reader {
    /// The earlier defaults, with those of this block added.
    pub fn add_defaults(&mut self, block: &Fields) -> Defaults {
        if let Some(other) = block.keys().find(|&key| key != BLOCK.defaults) {
            let fault = Fault::new(format!("a block with `defaults` cannot have `{other}` too"))
                .help("indent the key to make it a default, or move it to a block of its own");
            self.faults.push(fault.at(block.key_place(other)));
        }
        let entries = self.entries(block, BLOCK.defaults, "{style: short, width: 8cm}");
        let mut own = self.fields(entries, &[ProblemKeys::ALL, &[BLOCK.width, BLOCK.dialect]]);
        for key in [PROBLEM.id, PROBLEM.title] {
            if let Some(place) = own.take(&[key]).key_place(key) {
                let fault = Fault::new(format!(
                    "`{key}` belongs to one problem, and has no default"
                ));
                self.faults
                    .push(fault.help("move it to the block of that problem").at(place));
            }
        }
        let width = self.mathematics(own.value(BLOCK.width), |text| parse_width(text.text()));
        let dialect = self.mathematics(own.value(BLOCK.dialect), choice("dialect"));
        own.take(&[BLOCK.width, BLOCK.dialect]);
        let earlier = self.defaults.clone();
        let fields = earlier.under(&own);
        // Read as a problem that may lack keys, so that a fault shows even if no block follows.
        own.has_unknown = true;
        let layers = Layers {
            own: &own,
            defaults: &Fields::default(),
        };
        let (_, macros) = self.problem(layers, &earlier.symbols);
        let notation = self.notation(&own, PROBLEM.notation, earlier.symbols.notation, &macros);
        Defaults {
            fields,
            symbols: Symbols { macros, notation },
            width: width.or(earlier.width),
            dialect: dialect.or(earlier.dialect),
        }
    }
}
