//! Gathers the problems of a file into a sheet.

use std::sync::Arc;

use super::defaults::Symbols;
use super::excerpt::quoted;
use super::fields::{Fields, Layers};
use super::keys::{Key, PROBLEM, ProblemKeys, SHEET, SheetKeys};
use super::limits::{self, MAX_PROBLEMS};
use super::reader::Reader;
use super::ring;
use super::tex::Macros;
use super::yaml::{self, Node};
use super::{hint, text};
use crate::error::{Error, Fault, Place, Source};
use crate::input::excerpt::Excerpt;
use crate::problem::{Problem, Sheet, Text};

/// Reads a file with one problem or many. The error has the faults of them all.
pub fn read_sheet(source: &Arc<Source>) -> Result<Sheet, Error> {
    let mut reader = Reader::default();
    let sheet = read_sheet_with(&mut reader, source)?;
    reader.finish(sheet)
}

pub fn read_sheet_with(reader: &mut Reader, source: &Arc<Source>) -> Result<Sheet, Error> {
    let mut tops = Vec::new();
    let mut is_list = false;
    for document in yaml::documents(source)? {
        match document {
            Node::Map(entries) => {
                tops.push(reader.fields(&entries, &[ProblemKeys::ALL, SheetKeys::ALL]))
            }
            list => {
                is_list = true;
                tops.extend(reader.listed(&list, source.place(0..0)));
            }
        }
    }
    if tops.is_empty() && reader.faults.is_empty() {
        let fault = Fault::new(format!("{} is empty", source.name));
        return Err(fault
            .help("a problem needs two lines, such as `variables: [x, y]` and `ideal: [x^2, y^3]`")
            .into());
    }
    let sheet = reader.sheet(tops, is_list);
    Ok(Sheet {
        warnings: source.take_warnings(),
        ..sheet
    })
}

/// Reads a line of text from the command line, such as a caption, with the macros of a sheet.
pub fn read_text(what: &str, words: &str, sheet: &Sheet) -> Result<Text, Error> {
    let words = Excerpt::standalone(what, words);
    if words
        .text()
        .contains(|c: char| c.is_control() && !c.is_whitespace())
    {
        return Err(words
            .all()
            .fault("this text has a control character")
            .help("remove it")
            .into());
    }
    Ok(text::line(words.all(), &Macros::of(sheet))?)
}

/// Keeps one problem of a sheet: the one with this `id`, or else with this number. Of a problem with
/// `for`, the id keeps all members.
pub fn select_problem(sheet: &Sheet, id: &str) -> Result<Sheet, Fault> {
    let id = id.trim();
    let problems = || sheet.problems.iter();
    let mut chosen: Vec<Problem> = problems()
        .filter(|problem| problem.answers_to(id))
        .cloned()
        .collect();
    if chosen.is_empty() {
        chosen.extend(
            problems()
                .find(|problem| id.parse() == Ok(problem.number))
                .cloned(),
        );
    }
    if chosen.is_empty() {
        let ids: Vec<&str> = problems()
            .filter_map(|problem| problem.id.as_deref())
            .collect();
        let numbers = format!("give a number from 1 to {}", sheet.problems.len());
        let help = match hint::nearest(id, ids.iter().copied()) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None if ids.is_empty() || ids.len() > 20 => numbers,
            None => format!("{numbers}, or one of the ids {}", ids.join(", ")),
        };
        return Err(Fault::new(format!("there is no problem {}", quoted(id))).help(help));
    }
    Ok(Sheet {
        title: sheet.title.clone(),
        author: sheet.author.clone(),
        date: sheet.date.clone(),
        course: sheet.course.clone(),
        numbered: sheet.numbered,
        problems: chosen,
        macros: sheet.macros.clone(),
        warnings: sheet.warnings.clone(),
    })
}

impl Reader {
    /// `tops` has the keys of each document, or of each item of a list at the top.
    pub fn sheet(&mut self, mut tops: Vec<Fields>, is_list: bool) -> Sheet {
        let mut sheet = Sheet {
            numbered: is_list || tops.len() > 1,
            ..Sheet::default()
        };
        if tops.len() > 1 && is_heading(&tops[0]) {
            let heading = tops.remove(0);
            let symbols = self.heading(&heading, &mut sheet);
            self.problems(tops, heading, &symbols, &mut sheet);
            return sheet;
        }
        for top in tops {
            if let Some(entry) = top.entry(SHEET.problems) {
                sheet.numbered = true;
                let symbols = self.heading(&top, &mut sheet);
                let problems = self.listed(&entry.value, entry.key.clone());
                self.problems(problems, top, &symbols, &mut sheet);
            } else {
                self.problems(
                    vec![top],
                    Fields::default(),
                    &self.defaults.symbols.clone(),
                    &mut sheet,
                );
            }
        }
        sheet
    }

    /// The keys of each problem in a list.
    fn listed(&mut self, list: &Node, place: Place) -> Vec<Fields> {
        const HELP: &str = "start each problem with a dash, as in `- ideal: [x^2, y^3]`";
        let items = match list {
            Node::List(items) => &items[..],
            _ => &[],
        };
        if items.is_empty() {
            let fault = Fault::new("expected a list of problems").help(HELP);
            self.faults.push(fault.at(place.clone()));
        }
        let mut problems = Vec::new();
        for (item, number) in items.iter().zip(1..) {
            let place = match item {
                Node::Map(entries) if !entries.is_empty() => {
                    problems.push(self.fields(entries, &[ProblemKeys::ALL]));
                    continue;
                }
                Node::Value(value) => &value.place,
                _ => &place,
            };
            let fault = Fault::new(format!("problem {number} has no keys")).help(HELP);
            self.faults.push(fault.at(place.clone()));
        }
        problems
    }

    /// Reads what stands above the problems of a sheet.
    fn heading(&mut self, top: &Fields, sheet: &mut Sheet) -> Symbols {
        let macros = self.macros(top, PROBLEM.macros, self.defaults.symbols.macros.clone());
        let title = self.line(top.value(PROBLEM.title), &macros);
        self.set(&mut sheet.title, title, top, PROBLEM.title);
        self.credits(top, &macros, sheet);
        Symbols {
            notation: self.notation(
                top,
                PROBLEM.notation,
                self.defaults.symbols.notation.clone(),
                &macros,
            ),
            macros,
        }
    }

    fn credits(&mut self, top: &Fields, macros: &Macros, sheet: &mut Sheet) {
        let SheetKeys {
            author,
            date,
            course,
            // `sheet` reads these.
            problems: _,
        } = SHEET;
        let names = self.authors(top.value(author), macros);
        self.set(&mut sheet.author, names, top, author);
        for (key, slot) in [(date, &mut sheet.date), (course, &mut sheet.course)] {
            let text = self.line(top.value(key), macros);
            self.set(slot, text, top, key);
        }
        if sheet.macros.is_empty() {
            sheet.macros = macros.bodies.clone();
        }
    }

    fn set(&mut self, slot: &mut Option<Text>, text: Option<Text>, top: &Fields, key: Key) {
        if slot.is_none() {
            *slot = text;
        } else if text.is_some() && text != *slot {
            let fault = Fault::new(format!("the sheet has another `{key}` already"))
                .help("keep one of the two, or split the file");
            self.faults.push(fault.at(top.value_place(key)));
        }
    }

    fn problems(
        &mut self,
        problems: Vec<Fields>,
        mut defaults: Fields,
        symbols: &Symbols,
        sheet: &mut Sheet,
    ) {
        defaults.take(&[PROBLEM.title]);
        for own in problems {
            let mut has_given_title = false;
            if self.budget.is_spent() && !self.faults.is_empty()
                || sheet.problems.len() > MAX_PROBLEMS
            {
                return;
            } else if let Some(entry) = own.entry(SHEET.problems) {
                let fault = Fault::new("`problems` belongs in the first document of the file")
                    .help("remove the `---` above it");
                return self.faults.push(fault.at(entry.key.clone()));
            }
            let id = self.prose(own.value(PROBLEM.id), |id| Ok(id.trim().text().to_owned()));
            let is_shown = self.shown.clone().is_none_or(|shown| {
                let defaults = &self.defaults.for_problem(&own, &defaults);
                let count = self.count_members(Layers {
                    own: &own,
                    defaults,
                });
                let is_named =
                    |id: &String| shown == *id || count > 1 && shown.starts_with(&format!("{id}-"));
                let numbers = sheet.problems.len() + 1..=sheet.problems.len() + count;
                id.as_ref().is_some_and(is_named)
                    || shown.parse().is_ok_and(|number| numbers.contains(&number))
            });
            let own = match is_shown {
                true => Layers {
                    own: &self.overrides,
                    defaults: &own,
                }
                .merged(),
                false => own,
            };
            let layers = Layers {
                own: &own,
                defaults: &self.defaults.for_problem(&own, &defaults),
            };
            let members = self.members(layers, symbols);
            let are_several = members.len() > 1;
            if let Some((first, macros)) = members.first() {
                self.credits(&own, macros, sheet);
                // The title of a lone problem heads its members.
                if are_several && !std::mem::replace(&mut sheet.numbered, true) {
                    (sheet.title, has_given_title) = (first.title.clone(), true);
                }
            }
            for (mut problem, _) in members {
                if are_several {
                    problem.title.take_if(|_| has_given_title);
                    problem.name_by_values();
                }
                self.add(problem, layers, sheet);
            }
        }
    }

    fn add(&mut self, mut problem: Problem, layers: Layers<'_>, sheet: &mut Sheet) {
        problem.number = sheet.problems.len() + 1;
        if let Some(id) = (problem.id.as_ref()).filter(|&id| !self.ids.insert(id.clone())) {
            let fault = Fault::new(format!("the id {} is used twice", quoted(id)))
                .help("give each problem an id of its own");
            self.faults
                .push(fault.at(layers.value(PROBLEM.id).map(|value| value.place.clone())));
        }
        sheet.problems.push(problem);
        if sheet.problems.len() == MAX_PROBLEMS + 1 {
            let fault = limits::past("problems", MAX_PROBLEMS);
            self.faults
                .push(fault.help("split the sheet into several files"));
        }
    }
}

/// Whether the first of several documents stands above the others, and is not a problem that lacks
/// its ideal.
fn is_heading(top: &Fields) -> bool {
    let has = |keys: &[Key]| top.keys().any(|key| keys.contains(&key));
    let ring = top
        .value(PROBLEM.ring)
        .and_then(|value| ring::read(value.mathematics().ok()?.all()).ok());
    let ideal = ring.and_then(|ring| ring.ideal);
    !top.keys().any(|key| key.is_subject)
        && ideal.is_none_or(|ideal| ring::is_name_of_ideal(ideal.text()))
        && !has(&[SHEET.problems, PROBLEM.id, PROBLEM.statement])
        && (has(SheetKeys::ALL) || !has(&[PROBLEM.variables, PROBLEM.ring]))
}
