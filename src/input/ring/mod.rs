//! Reads the ring: its field, its variables and their weights, and the ideal of a quotient.
//!
//! `statements` finds the definition in what was pasted, and `quotient` parts ring from ideal. Each
//! language then has a reader that takes or refuses every argument.

mod brackets;
mod declaration;
pub mod field;
pub mod letters;
mod local;
mod macaulay2;
mod magma;
pub mod name;
mod oscar;
mod quotient;
pub mod range;
mod sage;
mod singular;
mod statements;
mod variables;
mod weights;

use super::digits::is_number;
use super::excerpt::{Excerpt, Slice};
use super::limits::MAX_VARIABLES;
use super::tex::Macros;
use super::{list, options};
use crate::algebra::{TermOrder, Weight};
use crate::error::{Fault, Locate, Place};
use crate::problem::object::LocalRing;
use field::FieldName;
use statements::{Script, Statement};

pub use declaration::{Name, names};
pub use quotient::is_name_of_ideal;
pub use variables::Variables;
pub use weights::weights;

/// The ring of a problem, from all the keys that speak of it.
pub struct Setting {
    pub variables: Variables,
    pub weights: Vec<Weight>,
    pub field: FieldName,
    pub term_order: TermOrder,
    /// The ring's own term order, if it is none of ours and no key has chosen one.
    pub other_order: Option<Excerpt>,
    pub local: Option<LocalRing>,
    /// Whether the ring is written for Singular.
    pub is_singular: bool,
}

/// What the key `ring` says.
#[derive(Default)]
pub struct Ring {
    field: Option<Excerpt>,
    pub variables: Option<Excerpt>,
    /// What stands in their place in `k[s^2, st]`.
    pub generators: Option<Excerpt>,
    /// The number of variables, where it is stated apart from their names.
    rank: Option<(usize, Place)>,
    pub weights: Option<Excerpt>,
    pub term_order: Option<TermOrder>,
    /// A term order that is none of ours.
    pub other_order: Option<Excerpt>,
    /// What follows the slash of a quotient.
    pub ideal: Option<Excerpt>,
    /// Whether only a name stands before the slash, as in `S/(x^2)`.
    pub is_named_only: bool,
    pub local: Option<LocalRing>,
    pub is_singular: bool,
}

const HELP: &str = "write a ring such as `k[x,y,z]`, `QQ[a..d]` or `ZZ/101[x,y]`";

/// Reads a ring as print, Macaulay2, Singular, Sage, Magma, OSCAR or CoCoA writes it.
pub fn read(text: Slice<'_>) -> Result<Ring, Fault> {
    let text = match projective_space(text) {
        Some(ring) => ring,
        None => statements::without_comments(text)?,
    };
    let text = local::with_plain_brackets(text.all());
    let mut script = Script::new(text.all())?;
    let mut ring = Ring::default();
    let Some(mut definition) = script.take_last() else {
        return Ok(ring);
    };
    let mut renamed = None;
    if definition.is_ideal()
        && let Some(base) = script.take_last()
    {
        if quotient::split(base, &mut script)?.is_some() {
            let fault = definition.whole.fault("this ideal lies in a quotient ring");
            return Err(fault.help(
                "name the polynomial ring, and add the relations of the quotient to the generators",
            ));
        }
        ring.ideal = Some(copy(definition.whole));
        definition = base;
    } else if let Some((base, ideal)) = quotient::split(definition, &mut script)? {
        renamed = definition
            .generators()
            .ok()
            .flatten()
            .filter(|_| definition.is_magma());
        ring.ideal = Some(ideal);
        definition = base;
        ring.is_named_only = quotient::is_name_of_ring(base.value.text());
    }
    if !ring.is_named_only {
        let field = ring.polynomial_ring(definition)?;
        ring.field = Some(copy(script.take(field).map_or(field, |named| named.value)));
    }
    if let Some(renamed) = renamed {
        ring.check_renaming(renamed)?;
    }
    script.finish()?;
    Ok(ring)
}

/// `k[x_0..x_3]` for `P^3`.
fn projective_space(text: Slice<'_>) -> Option<Excerpt> {
    let (name, dimension) = list::bare(text).split_once("^")?;
    let dimension = list::inside(dimension).unwrap_or(dimension).text();
    (range::is_projective_space(name.text()) && is_number(dimension))
        .then(|| written(&format!("k[x_0..x_{dimension}]"), text))
}

pub fn read_field(text: Slice<'_>, macros: &Macros) -> Result<FieldName, Fault> {
    match macros.expand(text)? {
        Some(expanded) => field::read(expanded.all()),
        None => field::read(text),
    }
}

impl Ring {
    pub fn field(&self, macros: &Macros) -> Result<FieldName, Fault> {
        let read = |text: &Excerpt| read_field(text.all(), macros);
        self.field.as_ref().map_or(Ok(FieldName::default()), read)
    }

    pub fn check_rank(&self, count: usize) -> Result<(), Fault> {
        match &self.rank {
            Some((rank, place)) if *rank != count => {
                let cause = format!(
                    "this says that the number of variables is {rank}, but the number of their names is {count}"
                );
                Err(Fault::new(cause)
                    .help("name each variable of the ring")
                    .at(place.clone()))
            }
            _ => Ok(()),
        }
    }

    /// Like the reader of each language, it gives the part that names the field.
    fn polynomial_ring<'a>(&mut self, definition: Statement<'a>) -> Result<Slice<'a>, Fault> {
        let text = definition.value;
        if let Some(generators) = definition.generators()? {
            self.name_variables(magma::generators(generators, text))?;
        }
        if let Some(field) = self.printed_by_sage(text)? {
            return Ok(field);
        }
        if let Some((function, arguments)) = call(text) {
            if function == "grade"
                && let [ring, ref weights @ ..] = items(arguments)?[..]
                && let Some(ring) = ring.strip_suffix("[1]")
            {
                weights
                    .iter()
                    .try_for_each(|&weights| self.set_weights(copy(weights)))?;
                return self.polynomial_ring(Statement::new(ring));
            }
            let is_oscar = [
                "polynomial_ring",
                "graded_polynomial_ring",
                "GradedPolynomialRing",
            ]
            .contains(&function);
            if is_oscar || ["PolynomialRing", "PolynomialAlgebra"].contains(&function) {
                let arguments = items(arguments)?;
                let Some((&field, rest)) = arguments.split_first() else {
                    return Err(text.fault("this ring has no field").help(HELP));
                };
                if is_oscar {
                    self.oscar(rest, function != "polynomial_ring")?;
                } else if definition.is_magma() || magma::fits(rest) {
                    self.magma(text, rest)?;
                } else {
                    self.sage(rest)?;
                }
                return Ok(field);
            }
        }
        match items(text)?[..] {
            [whole] => self.bracketed(whole),
            [whole, ref options @ ..] if whole.text().ends_with(']') => {
                options
                    .iter()
                    .try_for_each(|&option| self.cocoa_option(option))?;
                self.bracketed(whole)
            }
            [field, variables, order]
                if !field.text().starts_with(char::is_alphabetic)
                    || list::inside(variables).is_some() =>
            {
                self.singular(variables, order).map(|()| field)
            }
            _ => Err(text
                .fault(format!("{} is not a ring", text.quoted()))
                .help(HELP)),
        }
    }

    /// The variables may be named on both sides of a definition, if both say the same.
    fn name_variables(&mut self, given: Excerpt) -> Result<(), Fault> {
        match &self.variables {
            _ if given.all().trim().is_empty() => {}
            None => self.variables = Some(given),
            Some(earlier) if keys(earlier.all())? == keys(given.all())? => {}
            Some(earlier) => {
                let cause = format!("the variables are also named {}", earlier.all().quoted());
                return Err(given
                    .all()
                    .fault(cause)
                    .help("use the same names in the same order in both places"));
            }
        }
        Ok(())
    }

    /// In `Q<a,b> := quo<P | x^2>`, the ideal is still written in the variables of `P`.
    fn check_renaming(&self, renamed: Slice<'_>) -> Result<(), Fault> {
        let Some(own) = self
            .variables
            .as_ref()
            .filter(|_| !renamed.text().starts_with('['))
        else {
            return Ok(());
        };
        let (old, new) = (keys(own.all())?, keys(renamed)?);
        let own = own.all().quoted();
        if old.len() != new.len() {
            let fault = renamed.fault(format!(
                "the quotient needs one name for each of the variables {own}"
            ));
            return Err(fault.help("use the same names in both places"));
        } else if old != new {
            renamed.place().warn(format!(
                "these names are not used: the ideal is read in the variables {own}"
            ));
        }
        Ok(())
    }

    fn set_rank(&mut self, text: Slice<'_>) -> Result<usize, Fault> {
        match text.text().parse() {
            Ok(rank @ 1..=MAX_VARIABLES) if self.rank.is_none() => {
                self.rank = Some((rank, text.place()));
                Ok(rank)
            }
            _ => Err(text
                .fault(format!(
                    "{} cannot be the number of variables",
                    text.quoted()
                ))
                .help(format!("give one number, from 1 to {MAX_VARIABLES}"))),
        }
    }

    fn set_weights(&mut self, weights: Excerpt) -> Result<(), Fault> {
        let fault = weights.all().fault("the ring has its degrees already");
        match self.weights.replace(weights) {
            Some(_) => Err(fault.help("keep one of the two lists")),
            None => Ok(()),
        }
    }

    fn set_order(&mut self, name: Slice<'_>) -> Result<(), Fault> {
        let order = options::parse_term_order(unquoted(name).text()).at(name)?;
        match self.term_order.replace(order) {
            Some(earlier) if earlier != order => Err(name
                .fault("the ring has another term order already")
                .help("keep one of the two")),
            _ => Ok(()),
        }
    }
}

fn keys(text: Slice<'_>) -> Result<Vec<String>, Fault> {
    let names = names(text, &Macros::default())?;
    Ok(names.into_iter().map(|name| name.key).collect())
}

/// The function and its arguments, if the text is one call.
fn call(text: Slice<'_>) -> Option<(&str, Slice<'_>)> {
    let open = text.text().find('(')?;
    Some((text.text()[..open].trim(), list::inside(text.part(open..))?))
}

fn items(text: Slice<'_>) -> Result<Vec<Slice<'_>>, Fault> {
    list::split(text, false, usize::MAX)
}

/// The characters that stand outside all brackets, with the outermost opening ones.
fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, c)| {
        let is_outside = depth == 0;
        depth += list::nesting(c);
        is_outside
    })
}

/// A string or a symbol without its marks. Splitting at commas may have left only one of them.
fn unquoted(text: Slice<'_>) -> Slice<'_> {
    let inner = text.trim().text().trim_start_matches(':');
    text.locate(inner.trim_matches(['\'', '"'])).trim()
}

fn copy(slice: Slice<'_>) -> Excerpt {
    let mut excerpt = slice.blank();
    excerpt.push_slice(slice);
    excerpt
}

/// Text of ours that stands for a part of the source.
fn written(text: &str, place: Slice<'_>) -> Excerpt {
    let mut excerpt = place.blank();
    excerpt.push_at(text, place);
    excerpt
}

fn joined(parts: &[Slice<'_>], place: Slice<'_>) -> Excerpt {
    let mut excerpt = place.blank();
    for (position, &part) in parts.iter().enumerate() {
        excerpt.push_at(if position == 0 { "" } else { "," }, part);
        excerpt.push_slice(part);
    }
    excerpt
}

pub fn ideal_of_subring() -> Fault {
    Fault::new("a subring is counted whole: its ideals and quotients are not implemented")
        .help("give the subring alone, or write it with a variable for each generator and add their relations to the ideal")
}

fn unknown_argument(argument: Slice<'_>) -> Fault {
    argument
        .fault(format!("unknown option of a ring, {}", argument.quoted()))
        .help("only commutative polynomial rings over a field are implemented; the keys `weights` and `term_order` set the grading and the order")
}

fn local(place: Slice<'_>) -> Fault {
    place
        .fault("this way to write local rings and local term orders is not implemented")
        .help("for the local ring at the origin, write `k[[x,y]]`, `k[x,y]_(x,y)` or Singular's order `ds`, or add `local: true` to a polynomial ring")
}
