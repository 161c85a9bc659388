//! Reads `points` and `multiplicities`.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::Context;
use crate::algebra::{Exponent, Field, binomial};
use crate::error::{Fault, Source};
use crate::input::excerpt::Slice;
use crate::input::fields::{Fields, Layers};
use crate::input::keys::{PROBLEM, ProblemKeys};
use crate::input::reader::Reader;
use crate::input::ring::{self, Setting};
use crate::input::tuples::{self, List, Tuple};
use crate::input::yaml::{Entry, Node, Value};
use crate::input::{limits, list};
use crate::problem::Object;
use crate::problem::object::{Point, Points};

const MAX_COORDINATES: usize = 32;
/// A simple point is one condition, and a multiple point one for each of its derivatives.
const MAX_CONDITIONS: usize = 500;

impl Reader {
    pub(super) fn points(&mut self, context: Context<'_>) -> Option<(Setting, Object)> {
        let Context {
            layers,
            affine,
            macros,
            ..
        } = context;
        let text = self.excerpt(layers.value(PROBLEM.points)?, Value::mathematics)?;
        let text = self.note(macros.expand(text.all()))?.unwrap_or(text);
        let whole = text.all().trim();
        let list = tuples::read(whole).and_then(|list| check_shape(&list, affine).map(|()| list));
        let tuples = self.note(list.map_err(|fault| fault.or_at(whole)))?.tuples;
        let (first, length) = (tuples[0].typed, tuples[0].coordinates.len());
        if layers.value(PROBLEM.affine).is_none()
            && !tuples[0].has_colons
            && first.text().starts_with('(')
        {
            first.place().warn(format!(
                "{} is read as a projective point; for affine points, add `affine: true`",
                first.quoted()
            ));
        }
        let setting = self.space(context, length)?;
        if setting.weights.iter().any(|&weight| weight != 1) {
            let fault = whole.fault("points are taken only where all variables have degree 1");
            return self.note(Err(
                fault.help("remove `weights`, or give the generators under `ideal`")
            ));
        } else if setting.weights.len() != length {
            let variables = setting.weights.len();
            let cause = format!(
                "{} needs one coordinate for each variable, and the ring has {variables}",
                first.quoted()
            );
            let help = "correct the ring or leave it out; affine points need `affine: true`, and brackets around each";
            return self.note(Err(first.fault(cause).help(help)));
        }
        let multiplicities = match layers.value(PROBLEM.multiplicities) {
            None => vec![1; tuples.len()],
            value => self.mathematics(value, |text| multiplicities(text, tuples.len()))?,
        };
        let field = setting.field.field.unwrap_or_default();
        let points = Points {
            listed: self.note(listed(tuples, &multiplicities, field, affine))?,
            variables: setting.variables.declared.clone(),
        };
        let dimension = (length - usize::from(!affine)) as u64;
        let conditions =
            |(_, order): (&Point, Exponent)| binomial(u64::from(order) - 1 + dimension, dimension);
        let conditions: num_bigint::BigInt = points.distinct().map(conditions).sum();
        if conditions
            .to_usize()
            .is_none_or(|count| count > MAX_CONDITIONS)
        {
            let cause = format!(
                "these points impose {conditions} conditions, and the limit is {MAX_CONDITIONS}"
            );
            return self.note(Err(whole
                .fault(cause)
                .help("use fewer points, or lower multiplicities")));
        }
        Some((setting, Object::Points(points)))
    }

    /// Refuses multiplicities that have no points to belong to.
    pub(super) fn check_multiplicities(&mut self, layers: Layers<'_>) {
        if let Some(value) = layers.own.value(PROBLEM.multiplicities)
            && layers.value(PROBLEM.points).is_none()
        {
            let fault = Fault::new("this problem has multiplicities and no points");
            self.faults.push(
                fault
                    .help("list them as in `points: (1:0:0), (0:1:0)`, or remove `multiplicities`")
                    .at(value),
            );
        }
    }

    /// The ring, which has numbered variables unless the problem names some.
    fn space(&mut self, context: Context<'_>, length: usize) -> Option<Setting> {
        let layers = context.layers;
        let ring = self.ring(layers.value(PROBLEM.ring))?;
        if ring
            .ideal
            .is_some_and(|ideal| !ring::is_name_of_ideal(ideal.text()))
        {
            let fault = Fault::new(
                "the ring is a quotient, so this problem has an ideal beside its points",
            );
            return self.note(Err(fault
                .help("give the polynomial ring under `ring`")
                .at(layers.value(PROBLEM.ring)?)));
        }
        let mut numbered = Fields::default();
        if ring.variables.is_none()
            && !ring.is_named_only
            && layers.defaults.value(PROBLEM.ring).is_none()
        {
            let first = usize::from(context.affine);
            let names = (first..first + length)
                .map(|index| format!("x_{index}"))
                .join(", ");
            let whole = |text: &str| Source::new(PROBLEM.points.name, text).place(0..text.len());
            let entry = Entry {
                key: whole(PROBLEM.variables.name),
                value: Node::Value(Value::new(whole(&names))),
                merged: false,
            };
            numbered = self.fields(&[entry], &[ProblemKeys::ALL]);
        }
        let defaults = &Layers {
            own: layers.defaults,
            defaults: &numbered,
        }
        .merged();
        self.setting(
            Layers { defaults, ..layers },
            None,
            context.symbolised,
            context.macros,
        )
    }
}

/// All points lie in one space, which is the one that the list names.
fn check_shape(list: &List<'_>, affine: bool) -> Result<(), Fault> {
    let first = &list.tuples[0];
    let length = first.coordinates.len();
    if length > MAX_COORDINATES {
        return Err(
            limits::past("coordinates of a point", MAX_COORDINATES).help("use a smaller space")
        );
    }
    for Tuple {
        typed,
        coordinates,
        has_colons,
    } in &list.tuples
    {
        let (cause, help) = if coordinates.len() != length {
            (
                format!(
                    "has another number of coordinates than {}",
                    first.typed.quoted()
                ),
                "give all points the same number of coordinates",
            )
        } else if affine && *has_colons {
            (
                "has homogeneous coordinates, but the problem is affine".into(),
                "remove `affine`, or write affine points with commas, as in `(1, 2)`",
            )
        } else if !affine && length == 1 {
            (
                "has one coordinate, and a projective point has at least two".into(),
                "for points of the affine line, add `affine: true`",
            )
        } else {
            continue;
        };
        return Err(typed
            .fault(format!("{} {cause}", typed.quoted()))
            .help(help));
    }
    let Some(space) = list.space else {
        return Ok(());
    };
    let (letter, dimension) = if affine {
        ("A", length)
    } else {
        ("P", length - 1)
    };
    let named = space
        .text()
        .replace(r"\mathbb", "")
        .replace(r"\mathbf", "")
        .replace('ℙ', "P")
        .replace('𝔸', "A");
    let named = named
        .replace(|c: char| c.is_whitespace() || "\\{}^$.".contains(c), "")
        .replace("_k", "");
    if named.replace(&letter.repeat(2), letter) == format!("{letter}{dimension}") {
        return Ok(());
    }
    let fault = space.fault(format!(
        "these coordinates are those of `{letter}^{dimension}`, not of {}",
        space.quoted()
    ));
    Err(fault.help(
        "leave the space out; `affine: true` makes the points affine, and `field` names the field",
    ))
}

fn multiplicities(text: Slice<'_>, points: usize) -> Result<Vec<Exponent>, Fault> {
    const HELP: &str =
        "give a positive whole number for each point, as in `multiplicities: [2, 2, 1]`";
    let items = list::items(text, points)?;
    if items.len() != points {
        return Err(Fault::new(format!(
            "the number of multiplicities must be that of the points, which is {points}"
        ))
        .help(HELP));
    }
    let multiplicity = |item: Slice<'_>| match item.text().parse() {
        Ok(multiplicity @ 1..) => Ok(multiplicity),
        _ => Err(item
            .fault(format!("{} is not a multiplicity", item.quoted()))
            .help(HELP)),
    };
    items.into_iter().map(multiplicity).collect()
}

fn listed(
    tuples: Vec<Tuple<'_>>,
    multiplicities: &[Exponent],
    field: Field,
    affine: bool,
) -> Result<Vec<Point>, Fault> {
    let mut seen: FxHashMap<Vec<BigRational>, (usize, Slice<'_>)> = FxHashMap::default();
    let modulo = match field {
        Field::Prime(prime) => format!(" modulo {prime}"),
        Field::Rationals => String::new(),
    };
    let mut points = Vec::new();
    for (
        Tuple {
            typed, coordinates, ..
        },
        &multiplicity,
    ) in tuples.into_iter().zip(multiplicities)
    {
        if coordinates
            .iter()
            .any(|c| field.element(c.denom().clone().into()).is_zero())
        {
            let fault = typed.fault(format!(
                "a denominator in {} is zero{modulo}",
                typed.quoted()
            ));
            return Err(fault.help("clear the denominators, or choose another `field`"));
        }
        let mut normal = coordinates
            .iter()
            .map(|c| field.element(c.clone()))
            .collect_vec();
        if !affine {
            let Some(scale) = normal.iter().find(|c| !c.is_zero()).cloned() else {
                let fault = typed.fault(format!(
                    "all coordinates of {} are zero{modulo}, so it is no projective point",
                    typed.quoted()
                ));
                return Err(fault.help(
                    "for affine points, write commas and add `affine: true`; or else remove it",
                ));
            };
            normal = normal.iter().map(|c| field.element(c / &scale)).collect();
        }
        let (first, earlier) = *seen.entry(normal).or_insert((points.len(), typed));
        let repeats = (first < points.len()).then_some(first);
        if repeats.is_some() {
            typed.place().warn(format!(
                "{} is the point {} again{modulo}, and counts once",
                typed.quoted(),
                earlier.quoted()
            ));
        } else if seen.len() > MAX_CONDITIONS {
            return Err(limits::past("points", MAX_CONDITIONS)
                .help("use fewer points")
                .at(typed));
        }
        points.push(Point {
            coordinates,
            multiplicity,
            repeats,
        });
    }
    Ok(points)
}
