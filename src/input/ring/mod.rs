//! Reads the ring: its field, its variables and their weights.

mod declaration;
pub mod field;
pub mod letters;
pub mod name;
pub mod range;
mod variables;

use itertools::Itertools;

use super::excerpt::{Excerpt, Slice};
use super::limits::{self, MAX_VARIABLES, MAX_WEIGHT};
use super::tex::Macros;
use super::{list, options};
use crate::algebra::{TermOrder, Weight};
use crate::error::{Fault, Locate};
use field::FieldName;

pub use declaration::{Name, names};
pub use variables::Variables;

/// What the key `ring` says.
#[derive(Default)]
pub struct Ring {
    pub field: FieldName,
    pub variables: Option<Excerpt>,
    pub weights: Option<Excerpt>,
    pub term_order: Option<TermOrder>,
}

const HELP: &str = "write a ring such as `k[x,y,z]`, `QQ[a..d]` or `ZZ/101[x,y]`";

/// Reads a ring as print, Macaulay2, Singular, Sage, Magma or CoCoA writes it.
pub fn read(text: Slice<'_>, macros: &Macros) -> Result<Ring, Fault> {
    let mut ring = Ring::default();
    let text = text.trim();
    let mut text = list::bare(text.strip_suffix(".").unwrap_or(text));
    text = text
        .strip_prefix("use ")
        .or(text.strip_prefix("Use "))
        .unwrap_or(text);
    if let Some((name, value)) = text.split_once("=")
        && !name.text().contains(['[', '('])
    {
        let generators = name
            .split_once("<")
            .and_then(|(_, rest)| rest.split_once(">"));
        ring.variables = generators.map(|(names, _)| copy(names));
        text = list::bare(value);
    }
    if let Some(rest) = text.strip_prefix("Multivariate Polynomial Ring in")
        && let Some((variables, field)) = rest.split_once(" over ")
    {
        return Ok(Ring {
            field: read_field(field, macros)?,
            variables: Some(copy(variables)),
            ..ring
        });
    }
    let parts = list::split(text, false, 3)?;
    let field = match parts[..] {
        [whole] if whole.text().starts_with("PolynomialRing") => {
            ring.sage(whole.part("PolynomialRing".len()..))?
        }
        [whole] => ring.bracketed(whole)?,
        [whole, order] if whole.text().ends_with(']') => {
            ring.option(order)?;
            ring.bracketed(whole)?
        }
        [characteristic, variables, order]
            if !characteristic.text().starts_with(char::is_alphabetic)
                || list::inside(variables).is_some() =>
        {
            ring.variables = Some(copy(variables));
            ring.singular_order(list::inside(order).unwrap_or(order))?;
            characteristic
        }
        _ => {
            return Err(text
                .fault(format!("{} is not a ring", text.quoted()))
                .help(HELP));
        }
    };
    ring.field = read_field(field, macros)?;
    Ok(ring)
}

pub fn read_field(text: Slice<'_>, macros: &Macros) -> Result<FieldName, Fault> {
    match macros.expand(text)? {
        Some(expanded) => field::read(expanded.all()),
        None => field::read(text),
    }
}

/// Each of these reads one form of a ring, and gives the part that names the field.
impl Ring {
    fn bracketed<'a>(&mut self, text: Slice<'a>) -> Result<Slice<'a>, Fault> {
        let Some(open) = text.text().find('[') else {
            return Ok(text);
        };
        let open = text.text()[..open]
            .strip_suffix("\\left")
            .map_or(open, str::len);
        let (field, brackets) = (text.part(..open), text.part(open..));
        let Some(inner) = list::inside(brackets).filter(|inner| !inner.text().starts_with('['))
        else {
            let help = if brackets.text().contains('/') {
                "give the polynomial ring here, and the generators under `ideal`"
            } else {
                HELP
            };
            return Err(brackets
                .fault("a ring ends with its variables, in one pair of square brackets")
                .help(help));
        };
        let mut end = inner.text().len();
        for part in list::split(inner, false, 2 * MAX_VARIABLES)? {
            if part.text().contains("=>") {
                end = end.min(super::excerpt::range_of(part.text(), inner.text()).start);
                self.option(part)?;
            }
        }
        if end > 0 {
            self.variables = Some(copy(inner.part(..end)));
        }
        Ok(field)
    }

    fn sage<'a>(&mut self, call: Slice<'a>) -> Result<Slice<'a>, Fault> {
        let malformed = || {
            call.fault("these are not the arguments of a polynomial ring")
                .help(HELP)
        };
        let arguments = list::split(
            list::inside(call).ok_or_else(malformed)?,
            false,
            MAX_VARIABLES,
        )?;
        let (field, arguments) = arguments.split_first().ok_or_else(malformed)?;
        let (mut count, mut names) = (None, call.blank());
        for &argument in arguments {
            let named = argument.split_once("=");
            if let Ok(number) = argument.text().parse::<usize>() {
                count = Some(number);
            } else if named.is_some_and(|(key, _)| key.text() != "names") {
                self.option(argument)?;
            } else {
                let value = named.map_or(argument, |(_, value)| value);
                let value = list::inside(value).unwrap_or(value);
                for name in value
                    .text()
                    .split(['\'', '"', ','])
                    .filter(|name| !name.trim().is_empty())
                {
                    names.push_slice(value.locate(name));
                    names.push(",", value.place().span.start);
                }
            }
        }
        // `PolynomialRing(QQ, 3, 'x')` has the variables x0, x1 and x2.
        if let (Some(count @ 2..), Some((stem, ""))) = (count, names.text().split_once(',')) {
            // With as many letters as variables, as in `'xyz'`, each is one.
            let range = match stem.len() == count && stem.bytes().all(|b| b.is_ascii_alphabetic()) {
                true => stem.chars().join(","),
                false => format!("{stem}0..{}", count - 1),
            };
            names = call.blank();
            names.push(&range, call.place().span.start);
        }
        if !names.text().is_empty() {
            self.variables.get_or_insert(names);
        }
        Ok(*field)
    }

    fn singular_order(&mut self, order: Slice<'_>) -> Result<(), Fault> {
        let (graded, weights) = match (order.strip_prefix("wp"), order.strip_prefix("Wp")) {
            (Some(weights), _) => (TermOrder::Grevlex, weights),
            (_, Some(weights)) => (TermOrder::Glex, weights),
            _ => return self.option(order),
        };
        self.term_order = Some(graded);
        self.weights = Some(copy(weights));
        Ok(())
    }

    /// `Degrees => {1, 2}`, `MonomialOrder => Lex`, `order='lex'`, or a term order alone.
    fn option(&mut self, option: Slice<'_>) -> Result<(), Fault> {
        let named = option.split_once("=>").or(option.split_once("="));
        let (key, value) = named.map_or(("order", option), |(key, value)| {
            (key.text(), list::bare(value))
        });
        match key {
            "Degrees" => self.weights = Some(copy(value)),
            "MonomialOrder" | "order" => {
                self.term_order = Some(options::parse_term_order(value.text()).at(value)?);
            }
            _ => {
                let fault = option.fault(format!("unknown option of a ring, {}", option.quoted()));
                return Err(fault.help("leave it out; the keys `weights` and `term_order` set the grading and the order"));
            }
        }
        Ok(())
    }
}

fn copy(slice: Slice<'_>) -> Excerpt {
    let mut excerpt = slice.blank();
    excerpt.push_slice(slice);
    excerpt
}

/// Reads weights in the order of the declaration, and gives them in the order of the variables.
pub fn weights(text: Slice<'_>, variables: &Variables) -> Result<Vec<Weight>, Fault> {
    if text.text().contains([':', '=']) {
        let fault = text.trim().fault("weights are a plain list of numbers");
        return Err(fault.help(
            "give one for each variable, in the order of their declaration, as in `[1, 2, 3]`",
        ));
    }
    let items = list::items(text, MAX_VARIABLES)?;
    let count = variables.list.len();
    if items.len() != count {
        let cause = format!(
            "the number of weights is {}, but the number of variables is {count}",
            items.len()
        );
        return Err(text
            .trim()
            .fault(cause)
            .help("give one weight for each variable, in the order of their declaration"));
    }
    let mut weights = vec![1; count];
    for (item, &position) in items.into_iter().zip(&variables.declared) {
        let item = list::inside(item).unwrap_or(item);
        let is_positive = item.text().bytes().all(|byte| byte.is_ascii_digit())
            && item.text().contains(|c| c != '0');
        weights[position] = match item.text().parse() {
            Ok(weight @ 1..=MAX_WEIGHT) => weight,
            _ if is_positive => {
                let fault = limits::exceeded("this weight", MAX_WEIGHT);
                return Err(fault.help("use smaller weights").at(item));
            }
            _ => {
                let cause = format!(
                    "a weight must be a positive whole number, not {}",
                    item.quoted()
                );
                return Err(item
                    .fault(cause)
                    .help("give each variable a degree of 1 or more"));
            }
        };
    }
    Ok(weights)
}
