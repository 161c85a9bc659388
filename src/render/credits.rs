//! What stands at the head of a sheet.

use std::collections::BTreeMap;

use crate::problem::{Sheet, Text};

pub fn title(sheet: &Sheet) -> Option<&Text> {
    let lone = sheet.problems.first().filter(|_| !sheet.numbered);
    sheet
        .title
        .as_ref()
        .or(lone.and_then(|problem| problem.title.as_ref()))
}

/// The title, author, date and course of a sheet, each in the form that `write` gives it.
pub fn credits(
    sheet: &Sheet,
    mut write: impl FnMut(&Text) -> String,
) -> BTreeMap<&'static str, Option<String>> {
    let texts = [
        ("title", title(sheet)),
        ("author", sheet.author.as_ref()),
        ("date", sheet.date.as_ref()),
        ("course", sheet.course.as_ref()),
    ];
    texts
        .into_iter()
        .map(|(name, text)| (name, text.map(&mut write)))
        .collect()
}
