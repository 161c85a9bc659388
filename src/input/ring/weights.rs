//! Reads the degrees of the variables.

use super::Variables;
use crate::algebra::Weight;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::limits::{self, MAX_VARIABLES, MAX_WEIGHT};
use crate::input::list;

/// Reads weights in the order of the declaration, and gives them in the order of the variables.
pub fn weights(text: Slice<'_>, variables: &Variables) -> Result<Vec<Weight>, Fault> {
    if text.text().contains([':', '=']) {
        let fault = text.trim().fault("weights are a plain list of numbers");
        return Err(fault.help(
            "give one for each variable, in the order of their declaration, as in `[1, 2, 3]`",
        ));
    }
    let items = list::items(text, MAX_VARIABLES)?;
    let is_vector = |item: &&Slice<'_>| {
        list::inside(**item).is_some_and(|inner| inner.text().contains([',', ' ']))
    };
    if let Some(vector) = items.iter().find(is_vector) {
        let fault = vector.fault("multidegrees are not implemented");
        return Err(fault.help("the degree of each variable must be one positive number"));
    }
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
