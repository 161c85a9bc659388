//! Reads which quantities are shown: one in a sentence, or several as the columns of a table.

use itertools::Itertools;

use super::digits::is_number;
use super::excerpt::{Excerpt, Slice};
use super::list;
use super::options::{parse_degrees, parse_name};
use crate::error::Fault;
use crate::problem::{Column, Named, Wanted};

/// A name such as `series`, or a degree.
pub fn parse_wanted(text: &str) -> Result<Wanted, Fault> {
    let text = text.trim();
    if is_number(text) {
        return Ok(Wanted::At(
            *parse_degrees(&format!("{text}..{text}"))?.end(),
        ));
    }
    parse_name("quantity", text)
        .map(Wanted::Kind)
        .map_err(|mut fault| {
            let help = fault.help.take().unwrap_or_default();
            fault.help(format!(
                "{help}; a whole number asks for the value in that degree"
            ))
        })
}

/// The value of the option `--columns`.
pub fn parse_columns(text: &str) -> Result<Vec<Column>, Fault> {
    columns(Excerpt::standalone("--columns", text).all())
}

pub(super) fn columns(text: Slice<'_>) -> Result<Vec<Column>, Fault> {
    let mut columns = Vec::new();
    for item in list::items(text, Column::ALL.len())? {
        let column = parse_name("column", item.text()).map_err(|fault| fault.at(item.place()))?;
        if columns.contains(&column) {
            return Err(item
                .fault("a column is named twice")
                .help("name each one once"));
        }
        columns.push(column);
    }
    if columns.is_empty() {
        let names = Column::ALL.iter().map(|column| column.name()).join(", ");
        return Err(Fault::new("no column is named").help(format!("name some of {names}")));
    }
    Ok(columns)
}
