//! Reads a block in course notes.

use std::collections::HashMap;
use std::sync::Arc;

use super::defaults::{Defaults, Symbols};
use super::excerpt::Slice;
use super::fields::{Fields, Layers};
use super::keys::{BLOCK, BlockKeys, Key, PROBLEM, ProblemKeys, SHEET, SheetKeys};
use super::options::{parse_label, parse_name, parse_switch, parse_width};
use super::reader::Reader;
use super::sheet::{read_sheet_with, select_problem};
use super::tex::Macros;
use super::value;
use super::yaml::{self, Node};
use crate::error::{Error, Fault, Source};
use crate::problem::{
    Column, Dialect, FigureKind, Named, Sheet, Show, TableKind, Text, Wanted, Width,
};

/// The problems of a block, and what is to be shown of them. At most one of `show`, `table`,
/// `figure` and `value` is given.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub sheet: Arc<Sheet>,
    pub show: Option<Show>,
    pub table: Option<TableKind>,
    pub figure: Option<FigureKind>,
    /// An empty caption asks for none.
    pub caption: Option<Text>,
    pub label: Option<String>,
    pub transpose: bool,
    pub dialect: Option<Dialect>,
    /// Empty for the usual ones.
    pub columns: Vec<Column>,
    /// One quantity, or with `Some(None)` the macros for all.
    pub value: Option<Option<Wanted>>,
    pub width: Option<Width>,
    /// Whether it only gives `defaults`, and so shows nothing.
    pub is_silent: bool,
}

/// What the earlier blocks of a file leave to the next.
#[derive(Default)]
pub struct Earlier {
    /// The sheets of files that were read as they are, since many blocks may name one file.
    sheets: HashMap<String, Arc<Sheet>>,
    pub defaults: Defaults,
    /// Those that the notes themselves define.
    macros: Macros,
}

impl Earlier {
    /// Takes the macros that the notes have defined by now. Those of `defaults` win over them.
    pub fn define(&mut self, macros: Macros) {
        let in_force = &mut self.defaults.symbols.macros;
        let mut merged = macros.clone();
        for (name, body) in in_force.bodies.iter() {
            if self.macros.bodies.get(name) != Some(body) {
                merged.insert(name, body);
            }
        }
        (*in_force, self.macros) = (merged, macros);
        self.sheets.clear();
    }
}

/// `load` fetches the file that the block names. The block's own problem keys override that file's.
pub fn read_block(
    source: &Arc<Source>,
    earlier: &mut Earlier,
    load: impl FnOnce(&str) -> Result<Arc<Source>, Error>,
) -> Result<Block, Error> {
    let BlockKeys {
        file,
        problem,
        show,
        table,
        figure,
        caption,
        label,
        transpose,
        dialect,
        columns,
        value,
        width,
        defaults,
    } = BLOCK;
    let mut reader = Reader {
        defaults: earlier.defaults.clone(),
        ..Reader::default()
    };
    let (mut fields, mut is_list) = (Fields::default(), true);
    if let [Node::Map(entries)] = &yaml::documents(source)?[..] {
        fields = reader.fields(entries, &[ProblemKeys::ALL, SheetKeys::ALL, BlockKeys::ALL]);
        is_list = false;
    }
    if fields.entry(defaults).is_some() {
        // Even faulty defaults hold, or each later block would be refused for what it lacks.
        earlier.defaults = reader.add_defaults(&fields);
        earlier.sheets.clear();
        return reader.finish(Block {
            is_silent: true,
            ..Block::default()
        });
    }
    let known = &mut earlier.sheets;
    let own = fields.take(BlockKeys::ALL);
    let is_plain = fields.keys().next().is_none();
    let mut sheet = match reader.prose(own.value(file), |name| Ok(name.trim().text().to_owned())) {
        Some(name) if is_plain && known.contains_key(&name) => known[&name].clone(),
        Some(name) => {
            let loaded = load(&name).map_err(|error| error.or_at(own.value_place(file)))?;
            if let Some(entry) = fields.entry(SHEET.problems) {
                let fault = Fault::new("a block has either a `file` or its own `problems`")
                    .help("remove one of them");
                return Err(fault.at(entry.key.clone()).into());
            }
            reader.overrides = fields;
            reader.shown = reader.prose(own.value(problem), |id| Ok(id.trim().text().into()));
            let sheet = read_sheet_with(&mut reader, &loaded);
            let sheet = Arc::new(sheet.map_err(|error| error.or_at(own.value_place(file)))?);
            if is_plain && reader.faults.is_empty() {
                known.insert(name, sheet.clone());
            }
            sheet
        }
        None if is_list => read_sheet_with(&mut reader, source)
            .map_err(|error| error.or_at(Some(source.place(0..0))))?
            .into(),
        None if own.value(file).is_some() => Arc::default(),
        None => {
            fields.anchor = own.place();
            reader.sheet(vec![fields], false).into()
        }
    };
    let macros = Macros::of(&sheet);
    if reader.faults.is_empty() && own.value(problem).is_some() {
        let selected = reader.prose(own.value(problem), |id| select_problem(&sheet, id.text()));
        // In notes it stands alone, without the heading of its sheet and its number there.
        let problems = selected.unwrap_or_default().problems;
        sheet = Arc::new(Sheet {
            numbered: problems.len() > 1,
            problems,
            warnings: sheet.warnings.clone(),
            ..Sheet::default()
        });
    }
    let block = Block {
        sheet,
        show: reader.mathematics(own.value(show), choice("value of `show`")),
        table: reader.mathematics(own.value(table), choice("table")),
        dialect: reader
            .mathematics(own.value(dialect), choice("dialect"))
            .or(earlier.defaults.dialect),
        figure: reader.mathematics(own.value(figure), choice("figure")),
        caption: own
            .value(caption)
            .map(|value| reader.line(Some(value), &macros).unwrap_or_default()),
        label: reader.prose(own.value(label), |text| parse_label(text.text())),
        transpose: reader
            .mathematics(own.value(transpose), |text| {
                parse_switch(transpose.name, text.text())
            })
            .unwrap_or(false),
        columns: (reader.mathematics(own.value(columns), value::columns)).unwrap_or_default(),
        value: reader.mathematics(own.value(value), |text| match text.text().trim() {
            "all" => Ok(None),
            one => value::parse_wanted(one).map(Some),
        }),
        width: reader.mathematics(own.value(width), |text| parse_width(text.text())),
        is_silent: false,
    };
    reader.faults.extend(idle_key(&own));
    if !block.columns.is_empty() && block.table != Some(TableKind::Summary) {
        let fault = Fault::new("only the table `summary` has `columns` to choose")
            .help("write `table: summary`, or remove this key");
        reader.faults.push(fault.at(own.key_place(columns)));
    }
    reader.finish(block)
}

impl Reader {
    /// The earlier defaults, with those of this block added.
    fn add_defaults(&mut self, block: &Fields) -> Defaults {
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
        let (_, macros) = self.members(layers, &earlier.symbols).remove(0);
        let notation = self.notation(&own, PROBLEM.notation, earlier.symbols.notation, &macros);
        Defaults {
            fields,
            symbols: Symbols { macros, notation },
            width: width.or(earlier.width),
            dialect: dialect.or(earlier.dialect),
        }
    }
}

fn choice<T: Named>(what: &str) -> impl FnOnce(Slice<'_>) -> Result<T, Fault> {
    move |text| parse_name(what, text.text())
}

/// Refuses a key that would have no effect.
fn idle_key(own: &Fields) -> Option<Fault> {
    let given = |keys: &'static [Key]| keys.iter().copied().filter(|&key| own.value(key).is_some());
    let mut shown = given(&[BLOCK.show, BLOCK.table, BLOCK.figure, BLOCK.value]);
    let (key, cause, help) = match (shown.next(), shown.next()) {
        (Some(first), Some(second)) => (
            second,
            format!("a block cannot have both `{first}` and `{second}`"),
            "make a block for each",
        ),
        (Some(key), _) if key == BLOCK.table => return None,
        (Some(key), _) if key == BLOCK.figure => (
            given(&[BLOCK.transpose]).next()?,
            "only a table can be transposed".into(),
            "remove this key",
        ),
        _ => {
            let key = given(&[BLOCK.caption, BLOCK.label, BLOCK.transpose]).next()?;
            (
                key,
                format!("`{key}` needs a `table` or a `figure`"),
                "add one, as in `table: function`, or remove this key",
            )
        }
    };
    Some(Fault::new(cause).help(help).at(own.key_place(key)))
}
