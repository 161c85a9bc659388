//! Reads an ideal, however it is written.
//!
//! `printed`, `comments`, `surroundings` and `singular` bare the text, `lexer` cuts it into tokens,
//! and `parser` builds its `syntax` tree.
//! `evaluator` finds what the tree stands for, and `typed` keeps how it was written. With parameters,
//! `symbolic` does both.

pub mod ambient;
mod comments;
mod coordinates;
mod dots;
mod evaluator;
mod exponent;
mod label;
mod lexer;
mod parser;
mod printed;
mod singular;
mod space;
mod surroundings;
mod symbolic;
mod syntax;
mod token;
mod typed;
mod unsupported;
mod words;
mod zero_set;

use super::excerpt::{Excerpt, Slice};
use super::limits::Budget;
use super::ring::Setting;
use super::tex::Macros;
use crate::algebra::Exponent;
use crate::error::Fault;
use crate::groebner::construction::Construction;
use crate::parameters::{Form, Linear, NoFormula, Ring};
use crate::problem::{Given, Typed};
use evaluator::{Arithmetic, Evaluator};

pub use surroundings::before_ring;

/// The ideal, its generators as they were typed, and the TeX of the name that it was given.
/// Operations on polynomial ideals come last, and leave the ideal empty.
pub type Stated = (
    Given,
    Option<Vec<Typed>>,
    Option<String>,
    Option<Construction>,
);

/// Reads generators or an expression. Unless `affine` or local, the generators must be homogeneous.
pub fn read(
    text: Slice<'_>,
    setting: &Setting,
    affine: bool,
    macros: &Macros,
    budget: &mut Budget,
) -> Result<Stated, Fault> {
    with_tree(
        text,
        setting,
        macros,
        budget,
        |tree, text, symbol, budget| {
            let typed = typed::generators(&tree, text.text());
            let field = setting.field.field.unwrap_or_default();
            let evaluator = Evaluator {
                text,
                variables: &setting.variables,
                arithmetic: Arithmetic { field, budget },
                grading: (!affine && setting.local.is_none()).then_some(&setting.weights[..]),
            };
            let (given, construction) = evaluator.given(tree)?;
            Ok((given, typed, symbol, construction))
        },
    )
}

/// Reads an ideal in which `exponent` tells what each exponent stands for.
pub fn read_form(
    text: Slice<'_>,
    setting: &Setting,
    macros: &Macros,
    budget: &mut Budget,
    ring: &Ring,
    exponent: &dyn Fn(Exponent) -> Option<Linear>,
) -> Result<Result<Form, NoFormula>, Fault> {
    let variables = &setting.variables;
    with_tree(text, setting, macros, budget, |tree, text, _, _| {
        Ok(symbolic::Converter {
            text,
            variables,
            ring,
            exponent,
        }
        .ideal(&tree))
    })
}

/// Hands on the tree of an ideal, the text that its spans point into, and the TeX of its name.
fn with_tree<T>(
    text: Slice<'_>,
    setting: &Setting,
    macros: &Macros,
    budget: &mut Budget,
    then: impl FnOnce(syntax::Node, Slice<'_>, Option<String>, &mut Budget) -> Result<T, Fault>,
) -> Result<T, Fault> {
    let variables = &setting.variables;
    let flat = printed::flatten(text)?;
    let flat = flat.as_ref().map_or(text, Excerpt::all);
    let code = comments::remove(flat, variables)?;
    let code = code.as_ref().map_or(flat, Excerpt::all);
    let is_in_space = ambient::check(code, setting, macros)?;
    let bare = surroundings::strip(code, variables);
    if is_in_space || bare.is_zero_set {
        coordinates::refuse_tuples(bare.text)?;
    }
    let plain = singular::powers(bare.text, bare.is_singular, setting)?;
    let inner = plain.as_ref().map_or(bare.text, Excerpt::all);
    let Some(tree) = parser::parse(inner, variables, budget)? else {
        let fault = text.trim().fault("the ideal is empty");
        return Err(fault.help("list its generators, or write `0` for the zero ideal"));
    };
    if bare.is_zero_set {
        zero_set::warn_unless_reduced(&tree, inner);
    }
    then(tree, inner, bare.symbol, budget)
}

/// Reads one polynomial, and nothing around it.
pub fn polynomial(
    text: Slice<'_>,
    variables: &super::ring::Variables,
    field: crate::algebra::Field,
    budget: &mut Budget,
) -> Result<crate::algebra::Polynomial, Fault> {
    let Some(tree) = parser::parse(text, variables, budget)? else {
        return Err(text
            .fault("a polynomial is missing here")
            .help("write it, or `0`"));
    };
    let arithmetic = Arithmetic { field, budget };
    Evaluator {
        text,
        variables,
        arithmetic,
        grading: None,
    }
    .single(tree)
}
