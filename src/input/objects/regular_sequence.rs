//! Reads `regular_sequence: [2, 3]`.

use super::Context;
use crate::algebra::{Degree, Exponent};
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::keys::PROBLEM;
use crate::input::limits::MAX_VARIABLES;
use crate::input::list;
use crate::input::reader::Reader;
use crate::input::ring::Setting;
use crate::problem::Object;
use crate::problem::object::RegularSequence;

impl Reader {
    pub(super) fn regular_sequence(&mut self, context: Context<'_>) -> Option<(Setting, Object)> {
        let Context {
            layers,
            affine,
            symbolised,
            macros,
            ..
        } = context;
        let setting = self.setting(layers, None, symbolised, macros)?;
        let degrees = self.mathematics(layers.value(PROBLEM.regular_sequence), |text| {
            if affine || setting.weights.iter().any(|&weight| weight != 1) {
                return Err(Fault::new(
                    "the degrees of a sequence are taken only for forms in variables of degree 1",
                )
                .help("remove `affine` and `weights`, or give the generators under `ideal`"));
            }
            degrees(text, setting.weights.len())
        })?;
        Some((
            setting,
            Object::RegularSequence(RegularSequence { degrees }),
        ))
    }
}

fn degrees(text: Slice<'_>, variables: usize) -> Result<Vec<Degree>, Fault> {
    const HELP: &str = "list the degrees of the forms, as in `regular_sequence: [2, 3]`";
    let items = list::items(text, MAX_VARIABLES)?;
    if items.is_empty() {
        return Err(Fault::new("this sequence is empty").help(HELP));
    } else if items.len() > variables {
        let cause = format!(
            "no regular sequence has more forms than the ring has variables, which is {variables}"
        );
        return Err(Fault::new(cause).help("add variables, or leave out some degrees"));
    }
    let degree = |item: Slice<'_>| match item.text().parse::<Exponent>() {
        Ok(degree @ 1..) => Ok(degree.into()),
        _ if crate::input::ring::range::ellipsis(item.text()).is_some() => Err(item
            .fault("the number of the forms has to be known")
            .help("give each its degree, as in `regular_sequence: [a, b, c]`")),
        _ => Err(item
            .fault(format!("{} is not the degree of a form", item.quoted()))
            .help(HELP)),
    };
    items.into_iter().map(degree).collect()
}
