//! From bytes to a sheet of problems, with the place of every fault.
//!
//! `decode` makes text of the bytes, and `yaml` finds the keys and values in it. `sheet` and
//! `problem` hand each value to its grammar: `ring`, `ideal`, `complex`, or `text` and `tex`.

mod block;
mod complex;
mod decode;
mod defaults;
mod digits;
mod excerpt;
mod fields;
mod find;
mod flags;
mod hint;
mod ideal;
mod keys;
mod limits;
mod list;
mod notation;
mod objects;
mod options;
mod parameters;
mod problem;
mod reader;
mod ring;
mod schema;
mod setting;
mod sheet;
mod tex;
mod text;
mod tuples;
mod value;
mod yaml;

pub use block::{Block, Earlier, read_block};
pub use decode::{decode, decode_loosely, encoding_of};
pub use find::parse_find;
pub use flags::{FLAGS, Flag, name_flags, read_flags, shell_word, with_flags};
pub use limits::{Budget, MAX_FILE_BYTES, out_of_time};
pub use options::{parse_degrees, parse_label, parse_name, parse_width};
pub use schema::schema;
pub use setting::likely_variables;
pub use sheet::{read_sheet, read_text, select_problem};
pub use tex::{Definitions, Macros};
pub use value::{parse_columns, parse_wanted};

#[cfg(test)]
mod tests;
