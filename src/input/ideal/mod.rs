//! Reads an ideal, however it is written.
//!
//! `printed` and `surroundings` bare the text, `lexer` cuts it into tokens, and `parser` builds its
//! `syntax` tree. `evaluator` finds what the tree stands for, and `typed` keeps how it was written.

mod ambient;
mod dots;
mod evaluator;
mod exponent;
mod lexer;
mod parser;
mod printed;
mod surroundings;
mod syntax;
mod token;
mod typed;
mod unsupported;
mod words;

use super::excerpt::{Excerpt, Slice};
use super::limits::Budget;
use super::ring::Variables;
use crate::algebra::{Field, Weight};
use crate::error::Fault;
use crate::problem::{Given, Typed};
use evaluator::{Arithmetic, Evaluator};

/// The ideal, and its generators as they were typed.
pub type Stated = (Given, Option<Vec<Typed>>);

/// Reads generators or an expression. With `grading`, the generators must be homogeneous for it.
pub fn read(
    text: Slice<'_>,
    variables: &Variables,
    field: Field,
    grading: Option<&[Weight]>,
    budget: &mut Budget,
) -> Result<Stated, Fault> {
    ambient::check(text, variables, field)?;
    let flat = printed::flatten(text)?;
    let inner = surroundings::strip(flat.as_ref().map_or(text, Excerpt::all), variables);
    let Some(tree) = parser::parse(inner, variables, budget)? else {
        let fault = text.trim().fault("the ideal is empty");
        return Err(fault.help("list its generators, or write `0` for the zero ideal"));
    };
    let typed = typed::generators(&tree, inner.text());
    let evaluator = Evaluator {
        text: inner,
        variables,
        arithmetic: Arithmetic { field, budget },
    };
    Ok((evaluator.given(tree, grading)?, typed))
}
