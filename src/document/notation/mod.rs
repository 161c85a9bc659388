//! Formulas in the letters of one problem.

mod formula;
mod print;
mod series;
mod symbols;
mod typesetter;

pub use formula::Formula;
pub use print::{brackets, script};
pub use series::EXPANDED_ORDER;
pub use symbols::Symbols;
pub use typesetter::{Typesetter, monomial};

/// A longer list is abridged.
pub const LONGEST_LIST: usize = 500;

/// The items, with dots in place of the middle if there are more than `LONGEST_LIST`.
pub fn abridged<T>(items: &[T], write: impl Fn(&T) -> Formula) -> Vec<Formula> {
    if items.len() <= LONGEST_LIST {
        return items.iter().map(write).collect();
    }
    let (first, last) = (&items[..12], &items[items.len() - 3..]);
    (first.iter().map(&write))
        .chain([dots()])
        .chain(last.iter().map(&write))
        .collect()
}

pub fn dots() -> Formula {
    Formula::atom(r"\dots")
}

/// Numbers reach templates and JSON as strings, since they outgrow every float.
pub fn strings<T: ToString>(values: impl IntoIterator<Item = T>) -> Vec<String> {
    values.into_iter().map(|value| value.to_string()).collect()
}
