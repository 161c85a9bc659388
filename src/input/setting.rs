//! Reads the keys that set up the ring: `ring`, `variables`, `order`, `field`, `weights`,
//! `term_order` and `local`.

use itertools::Itertools;

use super::complex::Facets;
use super::excerpt::Excerpt;
use super::fields::{Fields, Layers};
use super::ideal::{ambient, before_ring};
use super::keys::{Key, PROBLEM};
use super::reader::Reader;
use super::ring::field::FieldName;
use super::ring::{self, Ring, Setting, Variables, letters, name};
use super::tex::Macros;
use super::yaml::Value;
use super::{list, options};
use crate::algebra::{Field, TermOrder};
use crate::error::Fault;
use crate::problem::object::LocalRing;
use crate::tex;

/// What one level, the problem or its sheet, says about the ring.
struct Level {
    variables: Option<Variables>,
    weights: Option<Excerpt>,
    field: FieldName,
    term_order: Option<TermOrder>,
    /// What else the key `ring` says.
    ring: Ring,
}

impl Reader {
    /// `None` if a fault has been noted that leaves the variables unknown. `symbolised` is the field
    /// that `notation` names, which holds if no key names one.
    pub fn setting(
        &mut self,
        layers: Layers<'_>,
        facets: Option<&Facets<'_>>,
        symbolised: Option<Field>,
        macros: &Macros,
    ) -> Option<Setting> {
        let ring = self.ring(layers.own.value(PROBLEM.ring))?;
        let own = self.level(layers.own, ring, macros)?;
        let defaults = layers.inherited();
        // In `S/(x^2)`, the name stands for the ring of the sheet.
        let above = if own.ring.is_named_only {
            layers.defaults
        } else {
            &defaults
        };
        let mut ring = self.ring(above.value(PROBLEM.ring))?;
        if own.ring.is_named_only
            && ring
                .ideal
                .as_ref()
                .is_some_and(|ideal| !ring::is_name_of_ideal(ideal.text()))
        {
            let fault = Fault::new("the ring of the sheet is a quotient already")
                .help("write out the polynomial ring before the slash");
            self.faults
                .push(fault.at(layers.own.value_place(PROBLEM.ring)));
            return None;
        }
        let is_declared = own.variables.is_some()
            || [PROBLEM.ring, PROBLEM.variables]
                .iter()
                .any(|&key| above.value(key).is_some());
        if !is_declared && let Some(ideal) = layers.value(PROBLEM.ideal) {
            let pasted = self.mathematics(Some(ideal), |text| {
                Ok(ambient::read(text)?.map(|(_, ring)| ring))
            })?;
            ring = pasted.unwrap_or(ring);
        }
        let inherited = self.level(&defaults, ring, macros)?;
        // The variables of a sheet are meant for its ideals, and need not suit its complexes.
        let suits =
            |variables: &Variables| facets.is_none_or(|facets| facets.complex(variables).is_ok());
        let is_inherited = own.variables.is_none() && facets.is_none();
        let mut variables = match (own.variables.or(inherited.variables.filter(suits)), facets) {
            (Some(variables), _) => variables,
            (None, Some(facets)) => self.note(facets.variables())?,
            (None, None) => {
                self.faults
                    .extend((!layers.has_unknown()).then(|| no_variables(layers)));
                return None;
            }
        };
        self.note(own.ring.check_rank(variables.list.len()))?;
        if is_inherited {
            self.note(inherited.ring.check_rank(variables.list.len()))?;
        }
        self.mathematics(layers.value(PROBLEM.order), |order| {
            variables.reorder(order, macros)
        });
        let weights = match own.weights.or(inherited.weights) {
            Some(weights) => self.read(&weights, |weights| ring::weights(weights, &variables))?,
            None => vec![1; variables.list.len()],
        };
        let mut field = if own.field.field.is_some()
            || inherited.field.field.is_none() && own.field.symbol.is_some()
        {
            own.field
        } else {
            inherited.field
        };
        field.field = field.field.or(symbolised);
        let term_order = own.term_order.or(inherited.term_order);
        let inherited_order = inherited.ring.other_order.filter(|_| term_order.is_none());
        let written = (own.ring.local).or(inherited.ring.local.filter(|_| is_inherited));
        Some(Setting {
            local: self.local(layers, written),
            is_singular: own.ring.is_singular || (is_inherited && inherited.ring.is_singular),
            other_order: own
                .ring
                .other_order
                .or(inherited_order)
                .filter(|_| layers.own.value(PROBLEM.term_order).is_none()),
            variables,
            weights,
            field,
            term_order: term_order.unwrap_or_default(),
        })
    }

    /// For a subring, whose generators are written in other variables than those that are counted: the
    /// setting with no variables yet, and those that the problem and its sheet declare.
    pub fn source_setting(
        &mut self,
        layers: Layers<'_>,
        symbolised: Option<Field>,
        macros: &Macros,
    ) -> Option<(Setting, [Option<Variables>; 2])> {
        let [own, inherited] = [layers.own, &layers.inherited()].map(|fields| {
            let ring = self.ring(fields.value(PROBLEM.ring))?;
            self.level(fields, ring, macros)
        });
        let (own, inherited) = (own?, inherited?);
        let is_named = own.field.field.is_some()
            || inherited.field.field.is_none() && own.field.symbol.is_some();
        let mut field = if is_named { own.field } else { inherited.field };
        field.field = field.field.or(symbolised);
        let setting = Setting {
            local: self.local(layers, own.ring.local.or(inherited.ring.local)),
            variables: Variables::default(),
            weights: Vec::new(),
            field,
            term_order: own.term_order.or(inherited.term_order).unwrap_or_default(),
            other_order: own.ring.other_order,
            is_singular: false,
        };
        Some((setting, [own.variables, inherited.variables]))
    }

    /// `written` is what the key `ring` says.
    fn local(&mut self, layers: Layers<'_>, written: Option<LocalRing>) -> Option<LocalRing> {
        let asked =
            self.mathematics(
                layers.value(PROBLEM.local),
                |text| match options::parse_switch(PROBLEM.local.name, text.text())? {
                    false if written.is_some() => {
                        Err(Fault::new("`local` conflicts with what `ring` says")
                            .help("remove it, or write a polynomial ring such as `k[x,y]`"))
                    }
                    is_local => Ok(is_local.then_some(LocalRing::Fractions)),
                },
            );
        written.or(asked.flatten())
    }

    /// `None` if a fault has been noted.
    pub fn ring(&mut self, value: Option<&Value>) -> Option<Ring> {
        match value {
            Some(_) => self.mathematics(value, ring::read),
            None => Some(Ring::default()),
        }
    }

    fn level(&mut self, fields: &Fields, mut ring: Ring, macros: &Macros) -> Option<Level> {
        let faults = self.faults.len();
        let mut variables = ring
            .variables
            .take()
            .and_then(|names| self.variables(&names, macros));
        if let Some(variables) = &mut variables {
            variables.are_in_ring = true;
        }
        let mut level = Level {
            variables,
            weights: ring.weights.take(),
            field: self.note(ring.field(macros)).unwrap_or_default(),
            term_order: ring.term_order,
            ring,
        };
        // What a block in notes says replaces what its file says, under whichever key.
        let from_block: Vec<Key> = self.overrides.keys().collect();
        let in_block = |key| from_block.contains(&key);
        let value = |key, ring_has_it: bool| {
            fields
                .value(key)
                .filter(|_| !(ring_has_it && in_block(PROBLEM.ring) && !in_block(key)))
        };

        let mut conflicts = Vec::new();
        if let Some(names) = value(PROBLEM.variables, level.variables.is_some())
            .and_then(|value| self.excerpt(value, Value::mathematics))
            && let Some(variables) = self.variables(&names, macros)
        {
            let earlier = level.variables.as_ref();
            let differs = earlier.is_some_and(|earlier| !earlier.prints_like(&variables));
            conflicts.extend(differs.then_some(PROBLEM.variables));
            level.variables = Some(variables);
        }
        let is_sound = self.faults.len() == faults;
        if let Some(field) = self
            .mathematics(value(PROBLEM.field, level.field.field.is_some()), |text| {
                ring::read_field(text, macros)
            })
        {
            let both = level.field.field.zip(field.field);
            conflicts.extend(both.is_some_and(|(a, b)| a != b).then_some(PROBLEM.field));
            level.field = FieldName {
                field: field.field.or(level.field.field),
                symbol: field.symbol.or(level.field.symbol),
            };
        }
        if let Some(weights) = value(PROBLEM.weights, level.weights.is_some())
            .and_then(|value| self.excerpt(value, Value::mathematics))
        {
            conflicts.extend(level.weights.replace(weights).map(|_| PROBLEM.weights));
        }
        if let Some(order) = self.mathematics(
            value(PROBLEM.term_order, level.term_order.is_some()),
            |text| options::parse_term_order(list::bare(text).text()),
        ) {
            let earlier = level.term_order.replace(order);
            let differs = earlier.is_some_and(|earlier| earlier != order);
            conflicts.extend(differs.then_some(PROBLEM.term_order));
        }
        conflicts.retain(|&key| !in_block(key) || in_block(PROBLEM.ring));
        for key in conflicts {
            let fault = Fault::new(format!("`{key}` conflicts with what `ring` says"))
                .help("say it in one of the two keys only");
            self.faults.push(fault.at(fields.value_place(key)));
        }
        is_sound.then_some(level)
    }

    fn variables(&mut self, names: &Excerpt, macros: &Macros) -> Option<Variables> {
        let variables = self.read(names, |text| match ring::names(text, macros)? {
            names if names.is_empty() => Err(Fault::new("the list of variables is empty")
                .help("name at least one, as in `variables: [x, y]`")),
            names => Variables::new(&names),
        })?;
        let paid = self.budget.expand(40 * variables.list.len());
        self.read(names, |_| paid.map(|()| variables))
    }
}

fn no_variables(layers: Layers<'_>) -> Fault {
    let ideal = layers.value(PROBLEM.ideal);
    let guess = ideal
        .and_then(|value| value.mathematics().ok())
        .map(|text| likely_variables(text.text()));
    let guess = guess
        .filter(|names| !names.is_empty())
        .unwrap_or_else(|| "x, y, z".into());
    Fault::new("the variables are missing")
        .help(format!("add a line such as `variables: [{guess}]`, with all the variables of the ring: the answer depends on those that the ideal does not use"))
        .at(ideal.map(|value| value.place.clone()).or(layers.own.place()))
}

/// The letters of an ideal, each with its index, for a hint.
pub fn likely_variables(ideal: &str) -> String {
    let mut rest = &ideal[..ideal.floor_char_boundary(2000)];
    rest = before_ring(rest);
    // The left side is a name, unless it may be that of an equation.
    if let Some((left, right)) = rest.split_once('=')
        && (left.contains(|c: char| c.is_uppercase() || c == ':')
            || left.contains("\\math")
            || left
                .trim_start()
                .starts_with(['f', 'g', 'h', 'i', 'j', 'o']))
    {
        rest = right;
    }
    let mut names = Vec::new();
    while let Some(c) = rest.chars().next() {
        let word = name::word(rest);
        let is_function = ["ideal", "intersect", "quotient"]
            .iter()
            .any(|function| word.key.to_lowercase().contains(function));
        let after = rest[word.length..]
            .trim_start()
            .trim_start_matches("\\left");
        let is_zero_set = word.key.starts_with(['V', 'Z']) && after.starts_with('(');
        let is_maximal = word.key == name::word("\\mathfrak{m}").key
            || (word.key == "m" && !after.starts_with([',', '*']));
        let mut key = if is_function || is_zero_set || is_maximal {
            ""
        } else {
            word.key.as_str()
        };
        while let Some(letter) = key.chars().next() {
            let after = key[letter.len_utf8()..].trim_start_matches(|c: char| !c.is_alphabetic());
            names.push(letters::typeset(
                key[..key.len() - after.len()].trim_end_matches('_'),
            ));
            key = after;
        }
        let skipped = tex::command(rest).map_or(c.len_utf8(), |(name, _)| 1 + name.len());
        rest = &rest[if word.length > 0 {
            word.length
        } else {
            skipped
        }..];
    }
    names
        .into_iter()
        .unique()
        .sorted_by_key(|name| (name.chars().next(), name.len(), name.clone()))
        .take(20)
        .join(", ")
}
