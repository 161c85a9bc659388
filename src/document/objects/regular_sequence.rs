//! A regular sequence that is known by its degrees, for `objects/regular-sequence.md`.

use serde::Serialize;

use crate::document::answer::LeadView;
use crate::document::notation::{Typesetter, strings};
use crate::document::routes::sequence;
use crate::document::scope::Scope;
use crate::methods::routes::sequence::{Reason, Sequence};
use crate::problem::object::RegularSequence;
use crate::reductions::regular_sequence::Trace;

#[derive(Serialize)]
pub struct View {
    degrees: Vec<String>,
    lead: Option<LeadView>,
}

impl View {
    pub fn new(_: &Typesetter, object: &RegularSequence, solved: Option<(&Scope, &Trace)>) -> Self {
        let sequence = Sequence {
            degrees: object.degrees.clone(),
            reason: Reason::Coprime,
        };
        Self {
            degrees: strings(&object.degrees),
            lead: solved.map(|(scope, _)| LeadView::new(scope, sequence::lead(scope, &sequence))),
        }
    }
}
