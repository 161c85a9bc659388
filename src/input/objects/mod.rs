//! Reads the keys that stand in place of `ideal`, one module a kind of object.

mod graph;
mod local;
mod points;
mod regular_sequence;
mod subring;

use super::fields::Layers;
use super::keys::{Key, PROBLEM, ProblemKeys};
use super::reader::Reader;
use super::ring::Setting;
use super::tex::Macros;
use crate::algebra::Field;
use crate::error::Fault;
use crate::problem::Object;

/// What the reader of an object may need beside its own keys.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub layers: Layers<'a>,
    pub affine: bool,
    /// The field that `notation` names.
    pub symbolised: Option<Field>,
    pub macros: &'a Macros,
    pub notation: &'a crate::problem::Notation,
}

impl Reader {
    /// The key that says what is to be counted. A problem's own comes before that of its sheet.
    pub fn subject(&mut self, layers: Layers<'_>) -> Option<Key> {
        let subjects = || {
            ProblemKeys::ALL
                .iter()
                .copied()
                .filter(|key| key.is_subject)
        };
        let mut own = subjects().filter(|&key| layers.own.value(key).is_some());
        let first = own.next();
        if let (Some(first), Some(second)) = (first, own.next())
            && (first, second) != (PROBLEM.ideal, PROBLEM.complex)
        {
            let fault = Fault::new(format!(
                "a problem has either `{first}` or `{second}`, not both"
            ));
            self.faults.push(
                fault
                    .help("remove one of them")
                    .at(layers.own.value_place(second)),
            );
        }
        first.or_else(|| subjects().find(|&key| layers.value(key).is_some()))
    }

    /// `None` if the problem gives no object, and `Some(None)` if a fault has been noted.
    pub fn object(&mut self, context: Context<'_>) -> Option<Option<(Setting, Object)>> {
        if self.gives_subring(context) {
            let read = self.subring(context);
            return Some(read.map(|(setting, subring)| (setting, Object::Subring(subring))));
        }
        self.check_multiplicities(context.layers);
        Some(match self.subject(context.layers)? {
            key if key == PROBLEM.edges => self.graph(context),
            key if key == PROBLEM.points => self.points(context),
            key if key == PROBLEM.regular_sequence => self.regular_sequence(context),
            _ => return None,
        })
    }
}
