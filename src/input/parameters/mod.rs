//! Reads problems with letters in place of numbers.
//!
//! `slots` finds the letters in the text, `fill` and `dots` put in numbers, and the ordinary readers take
//! what comes of that. So `for` works with any problem. If letters remain, `family` reads the problem
//! once for its form, and then at some values for the check of its formulas.

mod arithmetic;
mod assume;
mod choices;
mod dots;
mod family;
mod fill;
mod generic;
mod slots;
mod texts;

use std::mem;

use itertools::Itertools;
use num_traits::Zero;

use super::defaults::Symbols;
use super::excerpt::quoted;
use super::fields::Layers;
use super::keys::PROBLEM;
use super::limits::{self, MAX_PROBLEMS};
use super::reader::Reader;
use super::ring::letters;
use super::tex::Macros;
use super::yaml::Value;
use crate::error::{Fault, Locate};
use crate::problem::{Problem, Variable};
use crate::tex::Name;
use assume::Assumption;
use fill::Bindings;
use texts::Texts;

impl Reader {
    /// The problem, or one for each choice of values under `for`.
    pub fn members(&mut self, layers: Layers<'_>, symbols: &Symbols) -> Vec<(Problem, Macros)> {
        let is_plain =
            layers.node(PROBLEM.values).is_none() && layers.value(PROBLEM.assume).is_none();
        let start = self.faults.len();
        if is_plain {
            let read = self.problem(layers, symbols);
            if self.faults.len() == start {
                return vec![read];
            }
        }
        let (faults, texts) = (self.faults.split_off(start), Texts::new(layers));
        let assumed = layers
            .value(PROBLEM.assume)
            .map(Value::mathematics)
            .transpose();
        let members = assumed.and_then(|assumed| {
            let assumptions = assumed
                .as_ref()
                .map_or(Ok(Vec::new()), |text| assume::read(text.all()))?;
            let choices = self.choices(&texts, &assumptions)?;
            let mut members = Vec::new();
            for bindings in &choices {
                members.push(self.member(&texts, bindings, &assumptions, symbols)?);
                if self.faults.len() > start {
                    self.faults[start..]
                        .iter_mut()
                        .for_each(|fault| name_values(fault, bindings));
                    break;
                }
            }
            Ok(members)
        });
        let members = self
            .note(members)
            .unwrap_or_else(|| vec![Default::default()]);
        // Without parameters, the second reading only tried to write out dots.
        if is_plain && self.faults.len() > start && family::letters(&texts, &[]).is_empty() {
            self.faults.splice(start.., faults);
        }
        members
    }

    /// How many problems these keys make.
    pub fn count_members(&mut self, layers: Layers<'_>) -> usize {
        let count = |_| {
            let assumed = layers
                .value(PROBLEM.assume)
                .and_then(|value| value.mathematics().ok());
            let assumptions = assumed
                .as_ref()
                .and_then(|text| assume::read(text.all()).ok());
            Some(
                self.choices(&Texts::new(layers), &assumptions.unwrap_or_default())
                    .ok()?
                    .len(),
            )
        };
        layers.node(PROBLEM.values).and_then(count).unwrap_or(1)
    }

    /// Each choice of values that `for` gives and `assume` allows.
    fn choices(
        &mut self,
        texts: &Texts,
        assumptions: &[Assumption],
    ) -> Result<Vec<Vec<(String, i64)>>, Fault> {
        let layers = texts.layers;
        let place = layers
            .own
            .key_place(PROBLEM.values)
            .or(layers.defaults.key_place(PROBLEM.values));
        let choices = layers
            .node(PROBLEM.values)
            .map_or(Ok(Vec::new()), choices::read)
            .map_err(|fault| fault.or_at(place.clone()))?;
        let used = texts.letters(
            &choices
                .iter()
                .map(|choice| choice.key.as_str())
                .collect_vec(),
        );
        let mut all = vec![Vec::new()];
        for (position, choice) in choices.iter().enumerate() {
            let is_needed = |later: &choices::Choice| later.values.text().contains(&choice.key);
            if !used.iter().any(|letter| letter.0 == choice.key)
                && !choices[position + 1..].iter().any(is_needed)
            {
                // The `for` of a sheet need not concern each of its problems.
                if layers.own.entry(PROBLEM.values).is_none() {
                    continue;
                }
                let fault = Fault::new(format!(
                    "the parameter {} does not occur in this problem",
                    quoted(&choice.key)
                ));
                return Err(fault
                    .help("use it, as in an exponent, or remove it from `for`")
                    .at(choice.values.all()));
            }
            for earlier in mem::take(&mut all) {
                let values = choice.values(&earlier)?;
                self.budget
                    .expand(20 * values.len() + 20)
                    .at(choice.values.all())?;
                let longer = values
                    .into_iter()
                    .map(|value| [&earlier[..], &[(choice.key.clone(), value)]].concat());
                all.extend(
                    longer.filter(|bindings| assumptions.iter().all(|one| may_hold(one, bindings))),
                );
                if all.len() > MAX_PROBLEMS {
                    return Err(limits::past("problems", MAX_PROBLEMS)
                        .help("give fewer values")
                        .at(place));
                }
            }
        }
        match all.is_empty() {
            true => Err(Fault::new("`for` leaves no values")
                .help("start each range with its smaller end, and check `assume`")
                .at(place)),
            false => Ok(all),
        }
    }

    fn member(
        &mut self,
        texts: &Texts,
        bindings: &Bindings,
        assumptions: &[Assumption],
        symbols: &Symbols,
    ) -> Result<(Problem, Macros), Fault> {
        let start = self.faults.len();
        let filled = texts.bound(bindings, &mut self.budget)?;
        let (mut problem, mut macros) = self.problem(filled.layers(), symbols);
        let mut free = Vec::new();
        if self.faults.len() > start {
            free = family::letters(texts, bindings);
            if free.is_empty() {
                return Ok((problem, macros));
            }
            self.faults.truncate(start);
        }
        let keys = bindings
            .iter()
            .map(|one| &one.0)
            .chain(free.iter().map(|one| &one.0))
            .collect_vec();
        let is_foreign = |name: &&str| !keys.iter().any(|key| key == name);
        let (foreign, own): (Vec<_>, Vec<_>) = assumptions
            .iter()
            .partition(|one| one.names().any(|name| is_foreign(&name)));
        if let (Some(one), Some(_)) = (foreign.first(), texts.layers.own.entry(PROBLEM.assume)) {
            let name = quoted(one.names().find(is_foreign).unwrap_or_default());
            let fault = one
                .text
                .fault(format!("{name} is not a parameter of this problem"));
            return Err(fault.help("a parameter is a letter in an exponent, at the end of a range of variables, or in `regular_sequence`"));
        } else if !free.is_empty() {
            match self.family(texts, bindings, &free, &own, symbols)? {
                Some(read) => (problem, macros) = read,
                None => return Ok((problem, macros)),
            }
        } else if let Some(one) = own.iter().find(|one| !may_hold(one, bindings)) {
            return Err(one.text.fault("this condition is false").help("remove it"));
        }
        problem.values = bindings
            .iter()
            .map(|(key, value)| (parameter(key), *value))
            .collect();
        give_way(&mut problem).at(texts.layers.own.place())?;
        Ok((problem, macros))
    }
}

/// Whether some values leave a condition true or open.
fn may_hold(assumption: &Assumption, bindings: &Bindings) -> bool {
    let find = |key: &str| Some(bindings.iter().find(|one| one.0 == key)?.1.into());
    let excess = assumption
        .excess(&find)
        .and_then(|excess| excess.as_number());
    excess.is_none_or(|excess| assumption.allows(excess.cmp(&Zero::zero())))
}

fn name_values(fault: &mut Fault, bindings: &Bindings) {
    if !bindings.is_empty() {
        let values = bindings
            .iter()
            .map(|(key, value)| format!("{key} = {value}"))
            .join(", ");
        fault.cause.insert_str(0, &format!("for {values}, "));
    }
}

fn parameter(key: &str) -> Variable {
    let spelt = letters::transliterated(key).filter(|_| !key.is_ascii());
    Variable {
        name: spelt.unwrap_or(key.into()),
        tex: letters::typeset(key),
    }
}

/// Lets the symbols of a solution avoid the letters of the parameters.
fn give_way(problem: &mut Problem) -> Result<(), Fault> {
    if let Some(both) = problem.parameters().find(|one| {
        problem
            .variables
            .iter()
            .any(|variable| variable.tex == one.tex)
    }) {
        let fault = Fault::new(format!(
            "{} is both a variable and a parameter",
            quoted(&both.name)
        ));
        return Err(fault.help("give one of the two another letter"));
    }
    let letter = |tex: &String| Name::new(tex).letter().to_owned();
    let parameters = problem
        .parameters()
        .map(|one| letter(&one.tex))
        .collect_vec();
    let others = problem
        .object
        .iter()
        .flat_map(|object| object.other_variables());
    let mut taken = problem
        .variables
        .iter()
        .chain(others)
        .map(|one| letter(&one.tex))
        .collect_vec();
    for symbol in problem.notation.symbols_mut() {
        symbol.take_if(|tex| parameters.contains(&letter(tex)));
        taken.extend(symbol.as_ref().map(letter));
    }
    taken.extend(parameters.iter().cloned());
    let notation = &mut problem.notation;
    for (symbol, letters) in [
        (&mut notation.degree, "dnmsr"),
        (&mut notation.series_variable, "tzuqs"),
    ] {
        if symbol.is_none() && parameters.iter().any(|one| *one == letters[..1]) {
            *symbol = letters
                .chars()
                .map(String::from)
                .find(|one| !taken.contains(one));
            taken.extend(symbol.clone());
        }
    }
    Ok(())
}
