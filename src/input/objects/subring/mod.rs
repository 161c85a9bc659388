//! Reads `subring: [t^3, t^4]`, `subring: (s^2 : st : t^2)` and `ring: k[s^2, st, t^2]`.

mod items;
mod letters;

use itertools::Itertools;

use super::Context;
use crate::algebra::{Field, Polynomial, Weight};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::keys::{self, PROBLEM};
use crate::input::reader::Reader;
use crate::input::ring::{self, Ring, Setting, Variables};
use crate::input::tex::Macros;
use crate::input::yaml::Value;
use crate::input::{ideal, limits};
use crate::problem::object::Subring;
use items::Items;

const HIGHEST_DEGREE: u64 = 1000;

impl Reader {
    /// Whether the problem gives a subring, under either key.
    pub(super) fn gives_subring(&mut self, context: Context<'_>) -> bool {
        let layers = context.layers;
        let subject = self.subject(layers);
        if subject == Some(PROBLEM.subring) {
            return true;
        }
        let Some(ring) = self.ring(layers.value(PROBLEM.ring)) else {
            return false;
        };
        let has = |key| layers.own.value(key).is_some();
        let is_replaced = !has(PROBLEM.ring) && has(PROBLEM.variables) && subject.is_some();
        ring.generators.is_some() && !is_replaced
            || subject.is_none() && ring.ideal.is_none() && has_products(&ring, context.macros)
    }

    /// The variables of the setting stand for the generators. With `affine` or `local`, each has degree 1 unless
    /// `weights` says otherwise, and they need not be homogeneous.
    pub(super) fn subring(&mut self, context: Context<'_>) -> Option<(Setting, Subring)> {
        let Context { layers, macros, .. } = context;
        let (text, is_in_ring) = self.generators(context)?;
        let text = self.note(macros.expand(text.all()))?.unwrap_or(text);
        let items = self.note(Items::read(text.all()))?;
        let (mut setting, [mut own, inherited]) =
            self.source_setting(layers, context.symbolised, macros)?;
        let field = setting.field.field.unwrap_or_default();
        own = own.filter(|own| !(is_in_ring && own.are_in_ring));
        if !items.arguments.is_empty() {
            let names = items
                .arguments
                .iter()
                .map(|&name| ring::names(name, macros));
            let names: Result<Vec<_>, Fault> = names.flatten_ok().collect();
            own = Some(self.note(names.and_then(|names| Variables::new(&names)))?);
        }
        // The variables of a sheet are meant for its ideals, and need not suit its subrings.
        let suited = || inherited.filter(|variables| !(is_in_ring && variables.are_in_ring));
        let suited = own.or_else(|| {
            suited().filter(|source| self.each_generator(&items, source, field).is_ok())
        });
        let source = self.note(suited.map_or_else(|| letters::implied(&items), Ok))?;
        let mut generators = self.each_generator(&items, &source, field);
        // The ring may be that of the image.
        if source.are_in_ring
            && generators.is_err()
            && let Ok(implied) = letters::implied(&items)
            && self.each_generator(&items, &implied, field).is_ok()
        {
            generators = generators.map_err(|fault| {
                fault.help("beside a subring, `ring` declares the letters of its generators; remove it, and give any other field than the rationals under `field`")
            });
        }
        let subring = Subring {
            generators: self.note(generators)?,
            source: source.list,
        };

        let weights = layers.value(PROBLEM.weights);
        let is_filtered = context.affine || setting.local.is_some();
        let is_free = is_filtered || weights.is_some();
        let degrees = self.note(degrees(&items, &subring, is_free))?;
        let is_projective = !is_filtered && degrees.iter().flatten().all_equal();
        let is_stated = is_free || layers.value(PROBLEM.affine).is_some();
        let key = layers.own.entry(PROBLEM.subring);
        let is_map = items.is_map()
            || key.is_some_and(|entry| keys::normal(entry.name()).starts_with("param"));
        if is_map && !is_projective && !is_stated {
            items.whole.place().warn(
                "each generator keeps its own degree here; for the affine image of this map, add `affine: true`",
            );
        }
        let (count, first) = (degrees.len(), usize::from(!is_projective));
        let fresh = match items.names.is_empty() {
            true => letters::fresh(count, first, &subring.source, context.notation, items.whole),
            false => letters::given(&items.names, &subring.source, macros),
        };
        setting.variables = self.note(fresh)?;
        setting.weights = match weights {
            Some(_) => self.mathematics(weights, |text| {
                let given = crate::input::list::items(text, limits::MAX_VARIABLES)?.len();
                if given != count {
                    let cause = format!(
                        "the number of weights is {given}, but the subring has {count} generators"
                    );
                    return Err(Fault::new(cause).help("give one weight for each generator"));
                }
                ring::weights(text, &setting.variables)
            })?,
            None if is_projective || is_filtered => vec![1; count],
            None => degrees.iter().map(|degree| degree.unwrap_or(1)).collect(),
        };
        Some((setting, subring))
    }

    /// Their text, and whether it stands under `ring`. Refuses the keys that do not go with a subring.
    fn generators(&mut self, context: Context<'_>) -> Option<(Excerpt, bool)> {
        let layers = context.layers;
        let ring = self.ring(layers.value(PROBLEM.ring))?;
        let ring_place = || layers.value(PROBLEM.ring).map(|value| value.place.clone());
        let has_own_ring = layers.own.value(PROBLEM.ring).is_some();
        let subject = self.subject(layers);
        // A problem's own ring comes before the subject of its sheet.
        let subject = subject.filter(|&key| {
            !has_own_ring || ring.generators.is_none() || layers.own.value(key).is_some()
        });
        let counts_ring = has_own_ring || subject.is_none();
        let fault = if subject.is_some_and(|key| key != PROBLEM.subring)
            || ring.ideal.is_some() && counts_ring
        {
            ring::ideal_of_subring().at(ring_place())
        } else if subject.is_some() && has_own_ring && ring.generators.is_some() {
            let fault = Fault::new("both `ring` and `subring` list generators");
            fault.help("keep one of the two").at(ring_place())
        } else if ring.weights.is_some() && counts_ring {
            let fault = Fault::new("the variables in the generators of a subring have degree 1");
            fault
                .help("give the degree of each generator under `weights`")
                .at(ring_place())
        } else if let Some(order) = layers.own.value(PROBLEM.order) {
            let fault = Fault::new("`order` has no meaning for a subring");
            fault
                .help("list the generators in the order that you want")
                .at(order)
        } else if subject.is_some() {
            return Some((
                self.excerpt(layers.value(PROBLEM.subring)?, Value::mathematics)?,
                false,
            ));
        } else {
            if let Some(names) = &ring.variables {
                names.all().place().warn("as no ideal is given, these names are read as products that generate a subring");
            }
            return Some((ring.generators.or(ring.variables)?, true));
        };
        self.faults.push(fault);
        None
    }

    fn each_generator(
        &mut self,
        items: &Items<'_>,
        source: &Variables,
        field: Field,
    ) -> Result<Vec<Polynomial>, Fault> {
        let read = |&item: &Slice<'_>| ideal::polynomial(item, source, field, &mut self.budget);
        items.generators.iter().map(read).collect()
    }
}

/// Whether the names are like those of `k[xu, xv, yu, yv]`: two letters each, of which some recur.
fn has_products(ring: &Ring, macros: &Macros) -> bool {
    let names = ring
        .variables
        .as_ref()
        .and_then(|names| ring::names(names.all(), macros).ok());
    let words = names
        .iter()
        .flatten()
        .map(|name| letters::factors(&name.key))
        .collect_vec();
    words.iter().all(|word| word.len() == 2) && !words.iter().flatten().all_unique()
}

/// The degree of each generator but 0. With `is_free`, the grading does not come from them.
fn degrees(
    items: &Items<'_>,
    subring: &Subring,
    is_free: bool,
) -> Result<Vec<Option<Weight>>, Fault> {
    const FORMS: &str = "make them forms of one degree with one more variable, as in `(s^2 : st : t^2)`; for an affine image, use commas and `affine: true`";
    let ones = vec![1; subring.source.len()];
    let mut degrees: Vec<Option<Weight>> = Vec::new();
    for (item, f) in items.generators.iter().zip(&subring.generators) {
        let (degree, is_form, quoted) = (f.degree(&ones), f.is_homogeneous(&ones), item.quoted());
        let differs = degrees
            .iter()
            .flatten()
            .any(|&other| u64::from(other) != degree);
        if f.is_zero() {
            degrees.push(None);
            continue;
        } else if degree > HIGHEST_DEGREE {
            let fault = limits::exceeded("the degree of this generator", HIGHEST_DEGREE);
            return Err(fault.help("give the relations under `ideal`").at(*item));
        } else if items.has_colons && (!is_form || degree == 0 || differs && !is_free) {
            let cause = format!(
                "projective coordinates are forms of one positive degree, and {quoted} does not fit"
            );
            return Err(item.fault(cause).help(FORMS));
        } else if degree == 0 {
            let fault = item.fault(format!("the generator {quoted} is a constant"));
            return Err(fault.help("leave it out: every subring holds the field"));
        } else if !is_form && !is_free {
            let fault = item.fault(format!("the generator {quoted} is not homogeneous"));
            return Err(fault.help(
                "add `affine: true` to count the products of at most d generators, or `local: true` for the local ring at the origin",
            ));
        }
        degrees.push(Some(degree as Weight));
    }
    if degrees.iter().all(Option::is_none) {
        return Err(items
            .whole
            .fault("this subring has no generator but 0")
            .help("add a polynomial that is not constant"));
    }
    Ok(degrees)
}
