//! Writes tables for a spreadsheet, whole and in plain text.

use itertools::Itertools;

use crate::error::{Error, Fault};
use crate::render::blocks::{self, Block, Cell, Grid};
use crate::render::request::Request;

/// Excel rounds a number of more digits.
const EXACT_DIGITS: usize = 15;
/// A string in a formula has at most 255 units of UTF-16, and a character takes up to two.
const STRING_LENGTH: usize = 127;
const FORMULA_LENGTH: usize = 8192;

/// The tables of several problems each stand below their caption, with an empty line between them.
pub fn body(blocks: &[Block], request: &Request, is_one_of_many: bool) -> Result<String, Error> {
    let tables = blocks.iter().filter_map(|block| match block {
        Block::Table(table) => Some(table),
        _ => None,
    });
    let are_several = is_one_of_many || tables.clone().count() > 1;
    let tables = tables.map(|table| {
        let mut grid = table.grid(request.transpose, false);
        if are_several && !table.caption.text.is_empty() {
            let mut caption = vec![Cell::Text(table.caption.text.clone())];
            caption.resize(grid.alignments.len(), Cell::Text(Vec::new()));
            grid.rows.insert(0, caption);
        }
        records(
            &grid,
            if request.for_excel {
                excel_field
            } else {
                field
            },
        )
    });
    let tables: csv::Result<Vec<String>> = tables.collect();
    let tables =
        tables.map_err(|error| Error::failed(Fault::new(format!("cannot write CSV: {error}"))))?;
    Ok(tables.join("\n"))
}

pub fn document(mut body: String, request: &Request) -> String {
    // Without a byte order mark, Excel reads the encoding of its system.
    if request.for_excel {
        body.insert(0, '\u{feff}');
    }
    body
}

fn records(grid: &Grid, field: fn(&Cell) -> String) -> csv::Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in &grid.rows {
        writer.write_record(row.iter().map(field))?;
    }
    writer.flush()?;
    Ok(String::from_utf8_lossy(writer.get_ref()).into())
}

/// A spreadsheet runs text that starts like a formula, unless an apostrophe stands before it.
fn field(cell: &Cell) -> String {
    match cell {
        Cell::Number { digits, .. } => digits.clone(),
        Cell::Text(inlines) => match blocks::plain(inlines) {
            text if text.trim_start().starts_with(['=', '+', '-', '@']) => format!("'{text}"),
            text => text,
        },
    }
}

/// Excel makes a date of `1-2` and drops the zeros of `007`, but leaves the result of `="1-2"` alone.
fn excel_field(cell: &Cell) -> String {
    let text = match cell {
        Cell::Number { digits, .. } => digits.clone(),
        Cell::Text(inlines) => blocks::plain(inlines),
    };
    let is_exact = text
        .parse::<i64>()
        .is_ok_and(|number| number.to_string() == text)
        && text.trim_start_matches('-').len() <= EXACT_DIGITS;
    let is_words = text.chars().all(|c| c.is_alphabetic() || c == ' ')
        && !["true", "false"].contains(&text.trim().to_lowercase().as_str());
    if is_exact || is_words {
        return text;
    }
    let pieces = text.chars().chunks(STRING_LENGTH);
    let mut strings = pieces
        .into_iter()
        .map(|piece| format!("\"{}\"", String::from_iter(piece).replace('"', "\"\"")));
    match format!("={}", strings.join("&")) {
        formula if formula.len() <= FORMULA_LENGTH => formula,
        _ => format!("'{text}"),
    }
}
