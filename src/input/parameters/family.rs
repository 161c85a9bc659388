//! Reads a problem whose parameters have no values, and finds its cases.

use std::sync::Arc;

use itertools::Itertools;

use super::arithmetic::Arithmetic;
use super::assume::Assumption;
use super::fill::Bindings;
use super::generic::{Generic, NOT_LINEAR};
use super::slots::Role;
use super::texts::Texts;
use super::{choices, name_values, parameter};
use crate::algebra::{Control, Polynomial};
use crate::error::{Fault, Place};
use crate::groebner::groebner;
use crate::input::defaults::Symbols;
use crate::input::excerpt::{Excerpt, Slice, quoted};
use crate::input::fields::Layers;
use crate::input::keys::PROBLEM;
use crate::input::reader::Reader;
use crate::input::ring::{self, Setting, field};
use crate::input::tex::Macros;
use crate::input::{ideal, limits, list};
use crate::parameters::{
    self, Condition, Factor, Form, Linear, MOST_PARAMETERS, NoFormula, Point, Region, Regularity,
    Relation, Ring, Shape,
};
use crate::problem::family::{Family, Sample, Subject};
use crate::problem::{Given, Problem};

/// Bounds the Gröbner basis of fixed polynomials in a ring of any size.
const GROEBNER_STEPS: u64 = 200_000;

/// Why the formulas were not found.
enum Obstacle {
    NoFormula(NoFormula),
    Fault(Fault),
    /// An ordinary reader has refused the text with its stand-ins.
    Unread,
}

impl From<NoFormula> for Obstacle {
    fn from(reason: NoFormula) -> Self {
        Self::NoFormula(reason)
    }
}

/// The letters that would be parameters, in their order, each where it first stands.
pub fn letters(texts: &Texts, given: &Bindings) -> Vec<(String, Place)> {
    let is_free = |key: &String| given.iter().all(|one| one.0 != *key);
    let letters = texts.letters(&[]).into_iter();
    let letters = letters
        .filter(|letter| letter.2 != Role::Index { ends_range: false } && is_free(&letter.0));
    let letters = letters
        .map(|letter| (letter.0, letter.3.place()))
        .unique_by(|letter| letter.0.clone());
    letters.sorted_by(|a, b| a.0.cmp(&b.0)).collect()
}

impl Reader {
    /// `None` if a fault has been noted.
    pub(super) fn family(
        &mut self,
        texts: &Texts,
        given: &Bindings,
        letters: &[(String, Place)],
        assumptions: &[&Assumption],
        symbols: &Symbols,
    ) -> Result<Option<(Problem, Macros)>, Fault> {
        let (start, place) = (self.faults.len(), letters[0].1.clone());
        if letters.len() > MOST_PARAMETERS {
            return Err(choices::too_many().at(place));
        }
        let free = letters.iter().map(|letter| letter.0.clone()).collect_vec();
        let bindings = |values: &[i64]| {
            given
                .iter()
                .cloned()
                .chain(free.iter().cloned().zip(values.iter().copied()))
                .collect_vec()
        };
        let mut generic = Generic::new(texts, given, &free);
        let found = self.formulas(texts, &mut generic, letters, assumptions, symbols);
        self.faults.truncate(start);
        let (mut family, setting) = match found {
            Ok(found) => found,
            Err(Obstacle::Fault(fault)) => return Err(fault),
            Err(Obstacle::NoFormula(reason)) => {
                return Err(Family::refusal(&reason.0, &free).at(place));
            }
            // A fault that numbers do not mend is the one to report.
            Err(Obstacle::Unread) => {
                let filled = texts.bound(&bindings(&[4; MOST_PARAMETERS]), &mut self.budget)?;
                self.problem(filled.layers(), symbols);
                return match self.faults.len() > start {
                    true => Ok(None),
                    false => Err(Family::refusal(
                        "none is known for dots or powers of this kind",
                        &free,
                    )
                    .at(place)),
                };
            }
        };
        let mut macros = Macros::default();
        for (case, points) in family.cases.iter().map(|case| case.samples()).enumerate() {
            if points.is_empty() {
                return Err(Family::refusal(
                    "no values were found at which to check one of its cases",
                    &free,
                )
                .at(place));
            }
            for point in points {
                let bindings = bindings(&point);
                let filled = texts.bound(&bindings, &mut self.budget)?;
                let problem;
                (problem, macros) = self.problem(filled.layers(), symbols);
                if self.faults.len() > start {
                    let is_inside = |fault: &&mut Fault| {
                        (fault.place.as_ref().zip(problem.places.ideal.as_ref()))
                            .is_none_or(|(at, ideal)| ideal.span.contains(&at.span.start))
                    };
                    self.faults[start..]
                        .iter_mut()
                        .filter(is_inside)
                        .for_each(|fault| name_values(fault, &bindings[given.len()..]));
                    return Ok(None);
                } else if problem.affine
                    || problem.weights.iter().any(|&weight| weight != 1)
                    || problem.is_local()
                {
                    return Err(Family::refusal(
                        "formulas are only for graded rings with variables of degree 1",
                        &free,
                    )
                    .at(place));
                }
                family.samples.push(Sample {
                    case,
                    point,
                    problem,
                });
            }
        }
        let problem = Problem {
            variables: setting.variables.list,
            weights: setting.weights,
            object: None,
            given: Given::default(),
            typed: None,
            ..family.samples[0].problem.clone()
        };
        let family = Some(Arc::new(family));
        Ok(Some((Problem { family, ..problem }, macros)))
    }

    /// All of a family but its samples.
    fn formulas(
        &mut self,
        texts: &Texts,
        generic: &mut Generic,
        letters: &[(String, Place)],
        assumptions: &[&Assumption],
        symbols: &Symbols,
    ) -> Result<(Family, Setting), Obstacle> {
        let known = generic
            .given()
            .iter()
            .map(|one| one.0.as_str())
            .collect_vec();
        let filled = texts
            .filled(&known, &mut self.budget, |slot, text| {
                generic.fill(slot, text)
            })
            .map_err(Obstacle::Fault)?;
        let layers = filled.layers();
        let subject = self.subject(layers);
        let has_other_subject =
            subject.is_some_and(|key| key != PROBLEM.ideal && key != PROBLEM.regular_sequence);
        if has_other_subject
            || self
                .ring(layers.value(PROBLEM.ring))
                .is_some_and(|ring| ring.generators.is_some())
        {
            return Err(
                NoFormula("formulas are only for ideals and regular sequences".into()).into(),
            );
        }
        let macros = self.macros(layers.own, PROBLEM.macros, symbols.macros.clone());
        let notation = self.notation(
            layers.own,
            PROBLEM.notation,
            symbols.notation.clone(),
            &macros,
        );
        let setting = self.setting(
            layers,
            None,
            notation.field.as_deref().and_then(field::of_symbol),
            &macros,
        );
        if let Some((key, place)) = letters.iter().find(|letter| {
            setting
                .as_ref()
                .is_some_and(|setting| setting.variables.find(&letter.0).is_some())
        }) {
            let fault = Fault::new(format!(
                "{} is a variable, so it cannot be an exponent, an index or a degree",
                quoted(key)
            ));
            return Err(Obstacle::Fault(
                fault
                    .help("write a whole number, or a letter that is no variable for a parameter")
                    .at(place.clone()),
            ));
        } else if let Some(obstacle) = generic.obstacle.take() {
            return Err(obstacle.into());
        }
        let setting = setting.ok_or(Obstacle::Unread)?;
        let (ring, indexed) = generic.ring(&setting.variables)?;
        let positive = Region::positive(letters.len());
        let assumed = assumed(assumptions, generic, &positive)?;
        let (subject, shape, allowed, basis);
        if let Some(value) = layers.value(PROBLEM.regular_sequence) {
            let text = value.mathematics().map_err(Obstacle::Fault)?;
            let degrees = degrees(text.all(), generic)?;
            let factors = Factor::of_degrees(degrees.iter().copied());
            let demands = degrees
                .iter()
                .map(|&degree| degree - 1)
                .chain([ring.size() - degrees.len() as i64]);
            allowed = inhabited(
                assumed
                    .with(demands)
                    .with(ring.demands(&Form::Ideal(Vec::new()))),
                letters,
                assumptions,
            )?;
            (subject, shape, basis) = (
                Subject::Sequence(degrees),
                Shape::Regular(factors, Regularity::Given),
                Vec::new(),
            );
        } else {
            let text = self.ideal_text(layers, &macros).ok_or(Obstacle::Unread)?;
            let form = ideal::read_form(
                text.all(),
                &setting,
                &macros,
                &mut self.budget,
                &ring,
                &|read| generic.exponent(read),
            );
            let form = form.map_err(|_| Obstacle::Unread)??;
            allowed = inhabited(
                assumed.with(form.exponents()).with(ring.demands(&form)),
                letters,
                assumptions,
            )?;
            (shape, basis) = match Shape::of(
                &form,
                &ring,
                &allowed,
                setting.field.field.unwrap_or_default(),
            )? {
                Some(shape) => (shape, Vec::new()),
                None => self.initial_ideal(text.all(), &setting, &macros)?,
            };
            subject = Subject::Ideal(form);
        }
        let family = Family {
            parameters: letters.iter().map(|letter| parameter(&letter.0)).collect(),
            assumed: Condition::all(&allowed, &positive),
            variables: variables(&ring),
            size: ring.size(),
            indexed,
            subject,
            basis,
            cases: parameters::cases(&shape, ring.size(), &allowed)?,
            samples: Vec::new(),
        };
        Ok((family, setting))
    }

    /// The text of the ideal, under its own key or after the slash of the ring.
    fn ideal_text(&mut self, layers: Layers<'_>, macros: &Macros) -> Option<Excerpt> {
        let divisor = self
            .ring(layers.value(PROBLEM.ring))?
            .ideal
            .filter(|text| !ring::is_name_of_ideal(text.text()));
        let text = divisor.or_else(|| layers.value(PROBLEM.ideal)?.mathematics().ok())?;
        Some(macros.expand(text.all()).ok()?.unwrap_or(text))
    }

    /// The leading monomials of a Gröbner basis, and that basis.
    fn initial_ideal(
        &mut self,
        text: Slice<'_>,
        setting: &Setting,
        macros: &Macros,
    ) -> Result<(Shape, Vec<Polynomial>), Obstacle> {
        let read = ideal::read(text, setting, false, macros, &mut self.budget)
            .map_err(|_| Obstacle::Unread)?;
        let generators = match read {
            (Given::Polynomials(generators), .., None) => generators,
            _ => return Err(NoFormula("its polynomials are not a plain list".into()).into()),
        };
        let field = setting.field.field.unwrap_or_default();
        let found = groebner(
            &generators,
            field,
            setting.term_order,
            &setting.weights,
            &Control::bounded(GROEBNER_STEPS),
        );
        let basis = found
            .map_err(|_| NoFormula("its Gröbner basis is too large".into()))?
            .basis;
        let leads = basis.iter().map(|g| {
            g.terms()[0]
                .0
                .powers()
                .map(|(v, e)| (v, i64::from(e).into()))
                .collect()
        });
        Ok((Shape::monomials(leads.collect())?, basis))
    }
}

fn variables(ring: &Ring) -> Vec<Form> {
    ring.gathered(
        (0..ring.positions.len())
            .map(|v| Form::Power(v, 1.into()))
            .collect(),
    )
}

fn degrees(text: Slice<'_>, generic: &Generic) -> Result<Vec<Linear>, Obstacle> {
    let items = list::split(
        list::inside(text).unwrap_or(text),
        false,
        limits::MAX_VARIABLES,
    )
    .map_err(Obstacle::Fault)?;
    let degree = |item: Slice<'_>| {
        let value = Arithmetic::read(item.text())
            .ok_or(Obstacle::Unread)?
            .value(&|key| generic.meaning(key));
        Ok(value
            .and_then(|value| value.as_linear())
            .ok_or(NoFormula(NOT_LINEAR.into()))?)
    };
    items.into_iter().map(degree).collect()
}

/// The values that `assume` allows.
fn assumed(
    assumptions: &[&Assumption],
    generic: &Generic,
    positive: &Region,
) -> Result<Region, Obstacle> {
    let mut region = positive.clone();
    for one in assumptions.iter().filter(|one| {
        one.names()
            .any(|key| generic.given().iter().all(|given| given.0 != key))
    }) {
        let excess = one
            .excess(&|key| generic.meaning(key))
            .and_then(|excess| excess.as_linear());
        let (Some(excess), Some(relation)) = (excess, one.relation) else {
            let fault = one
                .text
                .fault("a formula can only rest on linear equations and inequalities");
            return Err(Obstacle::Fault(fault.help(
                "use `<`, `<=` or `=` between sums of parameters, or put in numbers with `for`",
            )));
        };
        let bounds = match relation {
            Relation::Less => vec![-excess - 1],
            Relation::AtMost => vec![-excess],
            Relation::Equal => vec![excess, -excess],
            Relation::AtLeast => vec![excess],
            Relation::Greater => vec![excess - 1],
        };
        if let [bound] = bounds[..]
            && bound.slopes.iter().filter(|&&slope| slope != 0).count() == 1
            && positive.implies(bound - 1)
        {
            one.text.place().warn("a parameter is at least 1, whatever `assume` allows; `for` can put in other values");
        }
        region = region.with(bounds);
    }
    Ok(region)
}

fn inhabited(
    region: Region,
    letters: &[(String, Place)],
    assumptions: &[&Assumption],
) -> Result<Region, Obstacle> {
    if region.point(&Point::default()).is_some() {
        return Ok(region);
    }
    let place = assumptions
        .first()
        .map_or(letters[0].1.clone(), |one| one.text.place());
    let fault = Fault::new("no values of the parameters suit this problem");
    let help = "each parameter is at least 1, no exponent is negative, a regular sequence is no longer than the variables, and `assume` holds";
    Err(Obstacle::Fault(fault.help(help).at(place)))
}
