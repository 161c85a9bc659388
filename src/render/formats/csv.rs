//! Writes tables for a spreadsheet, whole and in plain text.

use crate::error::{Error, Fault};
use crate::render::blocks::{self, Block, Cell, Grid};
use crate::render::request::Request;

/// The tables of several problems each stand below their caption, with an empty line between them.
pub fn write(blocks: &[Block], request: &Request) -> Result<String, Error> {
    let tables = blocks.iter().filter_map(|block| match block {
        Block::Table(table) => Some(table),
        _ => None,
    });
    let are_several = tables.clone().count() > 1;
    let tables = tables.map(|table| {
        let mut grid = table.grid(request.transpose, false);
        if are_several && !table.caption.text.is_empty() {
            let mut caption = vec![Cell::Text(table.caption.text.clone())];
            caption.resize(grid.alignments.len(), Cell::Text(Vec::new()));
            grid.rows.insert(0, caption);
        }
        records(&grid)
    });
    let tables: csv::Result<Vec<String>> = tables.collect();
    Ok(tables
        .map_err(|error| Error::failed(Fault::new(format!("cannot write CSV: {error}"))))?
        .join("\n"))
}

fn records(grid: &Grid) -> csv::Result<String> {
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
