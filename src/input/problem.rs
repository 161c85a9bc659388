//! Reads one problem from its keys and the defaults of its sheet.

use itertools::Itertools;

use super::complex::Facets;
use super::defaults::Symbols;
use super::excerpt::{Excerpt, Slice};
use super::fields::{Fields, Layers};
use super::ideal::Stated;
use super::keys::{PROBLEM, ProblemKeys};
use super::objects::Context;
use super::reader::Reader;
use super::ring::Setting;
use super::ring::{self, field, name};
use super::tex::Macros;
use super::yaml::Value;
use super::{find, ideal, list, options, text};
use crate::algebra::Field;
use crate::algebra::TermOrder;
use crate::error::Fault;
use crate::problem::{Given, Named, Notation, Object, Places, Problem, Quantity, Sought};

impl Reader {
    /// With faults noted, the problem is incomplete.
    pub fn problem(&mut self, layers: Layers<'_>, inherited: &Symbols) -> (Problem, Macros) {
        let ProblemKeys {
            id,
            title,
            statement,
            marks,
            affine,
            methods,
            style,
            find,
            degrees,
            figures,
            notation,
            macros,
            term_order,
            // `quotient` reads these.
            ideal: _,
            complex: _,
            // `object` reads these.
            edges: _,
            points: _,
            multiplicities: _,
            regular_sequence: _,
            subring: _,
            // `setting` reads these.
            variables: _,
            ring: _,
            order: _,
            weights: _,
            field: _,
            local: _,
            // `members` reads these.
            values: _,
            assume: _,
        } = PROBLEM;
        let macros = self.macros(layers.own, macros, inherited.macros.clone());
        let place = |key| layers.value(key).map(|value| value.place.clone());
        let subject = self.subject(layers);
        let mut problem = Problem {
            id: self.prose(layers.value(id), read_id),
            title: self.line(layers.value(title), &macros),
            statement: self
                .prose(layers.value(statement), |words| {
                    text::statement(words, &macros)
                })
                .filter(|words| !words.is_empty()),
            points: self.mathematics(layers.value(marks), read_marks),
            affine: self
                .mathematics(layers.value(affine), |text| {
                    options::parse_switch(affine.name, text.text())
                })
                .unwrap_or(false),
            methods: self.mathematics(layers.value(methods), |text| choices("method", text)),
            style: self
                .mathematics(layers.value(style), |text| {
                    options::parse_name("style", text.text())
                })
                .unwrap_or_default(),
            find: self.mathematics(layers.value(find), find::read),
            degrees: self.mathematics(layers.value(degrees), |text| {
                options::parse_degrees(text.text())
            }),
            figures: self.mathematics(layers.value(figures), |text| choices("figure", text)),
            notation: self.notation(layers.own, notation, inherited.notation.clone(), &macros),
            places: Places {
                ideal: subject.and_then(place).or(place(PROBLEM.ring)),
                methods: place(methods),
                find: place(find),
                degrees: place(degrees),
                figures: place(figures),
            },
            ..Problem::default()
        };
        let symbolised = problem.notation.field.as_deref().and_then(field::of_symbol);
        let context = Context {
            layers,
            affine: problem.affine,
            symbolised,
            macros: &macros,
            notation: &problem.notation,
        };
        let read = match self.object(context) {
            Some(read) => read.map(|(setting, object)| {
                problem.object = Some(object);
                (setting, None)
            }),
            None => self.quotient(layers, problem.affine, symbolised, &macros),
        };
        if let Some((setting, given)) = read {
            if problem.affine && setting.term_order == TermOrder::Lex {
                let fault = Fault::new(
                    "an affine Hilbert function needs a graded term order, and `lex` is not graded",
                );
                self.faults.push(
                    fault
                        .help("use `term_order: grevlex` or `glex`")
                        .at(place(term_order).or(place(affine))),
                );
            }
            problem.variables = setting.variables.list;
            problem.weights = setting.weights;
            problem.field = setting.field.field.unwrap_or_default();
            // The symbol of a sheet must not pass off the field of a problem as another.
            let symbol = problem
                .notation
                .field
                .filter(|_| symbolised.is_none_or(|named| named == problem.field));
            problem.notation.field = symbol.or(setting.field.symbol);
            problem.field_is_named =
                problem.notation.field.as_deref().and_then(field::of_symbol) == Some(problem.field);
            problem.term_order = setting.term_order;
            let (name, construction);
            (problem.given, problem.typed, name, construction) = given.unwrap_or_default();
            problem.object = problem.object.or(construction.map(Object::Construction));
            name_ideal(&mut problem.notation, name);
            if let Some(order) = &setting.other_order {
                self.note(replace_order(order.all(), &problem));
            }
            if let Some(ring) = setting.local {
                self.localize(&mut problem, ring, layers);
            }
        }
        (problem, macros)
    }

    /// The ring, and the ideal if it has no fault.
    fn quotient(
        &mut self,
        layers: Layers<'_>,
        affine: bool,
        symbolised: Option<Field>,
        macros: &Macros,
    ) -> Option<(Setting, Option<Stated>)> {
        let subject = layers
            .value(PROBLEM.ideal)
            .or(layers.value(PROBLEM.complex));
        let ring = self.ring(layers.value(PROBLEM.ring))?;
        if let Some(divisor) = ring.ideal {
            // In `k[X,Y]/X`, the capital is no name for an ideal.
            let declared = ring
                .variables
                .or_else(|| layers.value(PROBLEM.variables)?.mathematics().ok());
            let names = declared
                .as_ref()
                .and_then(|names| ring::names(names.all(), macros).ok());
            let key = name::word(divisor.text()).key;
            let is_variable = names.is_some_and(|names| names.iter().any(|name| name.key == key));
            if is_variable || !ring::is_name_of_ideal(divisor.text()) {
                let is_nearer = |fields: &Fields| {
                    fields.value(PROBLEM.ring).is_some() && !fields.keys().any(|key| key.is_subject)
                };
                if let Some(subject) =
                    subject.filter(|_| !is_nearer(layers.own) && !is_nearer(&self.overrides))
                {
                    let fault =
                        Fault::new("the ring is a quotient, so this problem has an ideal already");
                    let help = "give the polynomial ring under `ring`, and all the generators, those after the slash included, under `ideal`";
                    self.faults.push(fault.help(help).at(subject));
                    return None;
                }
                let setting = self.setting(layers, None, symbolised, macros)?;
                let given = self.ideal(divisor, &setting, affine, macros);
                return Some((setting, given));
            }
        }
        match (layers.value(PROBLEM.ideal), layers.value(PROBLEM.complex)) {
            (Some(_), Some(complex)) => {
                let fault = Fault::new("a problem has either an `ideal` or a `complex`, not both");
                self.faults
                    .push(fault.help("remove one of them").at(complex.place.clone()));
                None
            }
            (Some(value), None) => {
                let setting = self.setting(layers, None, symbolised, macros)?;
                let text = self.excerpt(value, Value::mathematics);
                let given = text.and_then(|text| self.ideal(text, &setting, affine, macros));
                Some((setting, given))
            }
            (None, Some(value)) => {
                let text = self.excerpt(value, Value::mathematics)?;
                let facets = Facets::read(text.all(), macros, &mut self.budget);
                let facets = self.note(facets)?;
                let setting = self.setting(layers, Some(&facets), symbolised, macros)?;
                let complex = self.note(facets.complex(&setting.variables));
                Some((
                    setting,
                    complex.map(|complex| (Given::Complex(complex), None, None, None)),
                ))
            }
            (None, None) => {
                // A key that is indented by mistake has become part of the value above it.
                let faults = self.faults.len();
                for key in [PROBLEM.variables, PROBLEM.ring] {
                    self.mathematics(layers.own.value(key), |_| Ok(()));
                }
                let is_explained = layers.has_unknown() || self.faults.len() > faults;
                let place = layers
                    .own
                    .entry(PROBLEM.ideal)
                    .map(|entry| entry.key.clone())
                    .or(layers.own.place());
                let fault = Fault::new("this problem has no ideal").help(
                    "add its generators, as in `ideal: [x^2, y^3]`; `ideal: 0` is the zero ideal",
                );
                self.faults.extend((!is_explained).then(|| fault.at(place)));
                None
            }
        }
    }

    fn ideal(
        &mut self,
        text: Excerpt,
        setting: &Setting,
        affine: bool,
        macros: &Macros,
    ) -> Option<Stated> {
        let text = self.note(macros.expand(text.all()))?.unwrap_or(text);
        let given = ideal::read(text.all(), setting, affine, macros, &mut self.budget);
        self.note(given)
    }
}

/// Keeps the `J` of `J = (x, y)`, unless `notation` names the ideal or has another use for it.
fn name_ideal(notation: &mut Notation, name: Option<String>) {
    if notation.ideal.is_none()
        && name
            .as_ref()
            .is_some_and(|name| !notation.symbols().contains(name))
    {
        notation.ideal = name.filter(|name| name != "I");
    }
}

/// The Hilbert function does not depend on the term order, but the leading terms of polynomials do.
fn replace_order(order: Slice<'_>, problem: &Problem) -> Result<(), Fault> {
    let cause = format!("the term order {} is not implemented", order.quoted());
    let mut asked = problem.find.iter().flatten();
    if (matches!(problem.given, Given::Polynomials(_))
        || matches!(problem.object, Some(Object::Construction(_))))
        && asked.any(|quantity| {
            matches!(
                quantity,
                Sought::Quantity(Quantity::Ideal | Quantity::Basis)
            )
        })
    {
        let fault = order.fault(format!("{cause}, and what `find` asks for depends on it"));
        return Err(fault.help("choose `grevlex`, `glex` or `lex` under `term_order`"));
    }
    let used = problem.term_order.name();
    order.place().warn(format!(
        "{cause}, so {used} is used, which gives the same Hilbert function; an order does not set the degrees of the variables"
    ));
    Ok(())
}

/// A list of names from a fixed set, without repeats.
fn choices<T: Named + Eq + std::hash::Hash>(what: &str, text: Slice<'_>) -> Result<Vec<T>, Fault> {
    let mut chosen = Vec::new();
    if ["none", "false", "no"]
        .iter()
        .any(|word| text.trim().text().eq_ignore_ascii_case(word))
    {
        return Ok(chosen);
    }
    for item in list::split(list::inside(text).unwrap_or(text), false, usize::MAX)? {
        // `closed form` is one name, and `lattice syzygy` is two.
        let words = if options::parse_name::<T>(what, item.text()).is_ok() {
            vec![item]
        } else {
            list::items(item, usize::MAX)?
        };
        for word in words {
            chosen.push(
                options::parse_name(what, word.text()).map_err(|fault| fault.at(word.place()))?,
            );
        }
    }
    Ok(chosen.into_iter().unique().collect())
}

fn read_id(text: Slice<'_>) -> Result<String, Fault> {
    const LONGEST: usize = 100;
    let id = text.trim().text();
    if id.is_empty() || id.chars().count() > LONGEST || id.contains(char::is_control) {
        return Err(Fault::new(format!(
            "an id has from 1 to {LONGEST} characters, on one line"
        ))
        .help("write it as in `id: 2a`"));
    }
    Ok(id.into())
}

fn read_marks(text: Slice<'_>) -> Result<String, Fault> {
    let points = text.trim();
    if !options::is_decimal(points.text()) || points.text().len() > 20 {
        let cause = format!(
            "the points for a problem must be a number that is not negative, not {}",
            points.quoted()
        );
        return Err(Fault::new(cause).help(
            "write marks as in `marks: 2.5`, and coordinates as in `points: (1:0:0), (0:1:0)`",
        ));
    }
    Ok(points.text().into())
}
