//! Reads an ideal, however it is written.

mod ambient;
mod brackets;
mod convert;
mod dots;
mod exponent;
mod frame;
mod lexer;
mod operand;
mod operations;
mod parser;
mod printed;
mod product;
mod strangers;
mod sum;
mod token;
mod typed;
mod words;

use itertools::Itertools;

use super::excerpt::{Excerpt, Slice};
use super::limits::Budget;
use super::list;
use super::ring::Variables;
use crate::algebra::{Field, Weight};
use crate::error::Fault;
use crate::problem::{Given, Typed};
use lexer::Lexer;
use operand::{List, Value};
use parser::Parser;
use sum::{Arithmetic, Sum};
use token::Token;

/// The ideal, and its generators as they were typed.
pub type Stated = (Given, Option<Vec<Vec<Typed>>>);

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
    let inner = frame::strip(flat.as_ref().map_or(text, Excerpt::all), variables);
    let mut parser = Parser {
        lexer: Lexer::new(inner, variables),
        variables,
        arithmetic: Arithmetic { field, budget },
        has_commas: has_commas(inner.text()),
        depth: 0,
        chained: 0,
        root: None,
    };
    parser.lexer.advance()?;
    if parser.lexer.token == Token::End {
        return Err(text
            .trim()
            .fault("the ideal is empty")
            .help("list its generators, or write `0` for the zero ideal"));
    }
    let operand = parser.list()?;
    if parser.lexer.token != Token::End {
        return Err(parser
            .lexer
            .current()
            .fault("this bracket closes nothing")
            .help("remove it, or add the opening bracket"));
    } else if let Value::Ideal(expression) = operand.value {
        return Ok((Given::Expression(*expression), None));
    }
    let list = parser.list_of(operand, false)?;
    let given = if list.polynomial().is_some() {
        parser.polynomials(list, grading)?
    } else {
        Given::Monomials {
            had_coefficients: list
                .others
                .iter()
                .any(|other| other.1.as_monomial().is_none()),
            had_zeros: list.had_zeros,
            generators: list.monomials,
        }
    };
    Ok((given, typed::generators(inner, variables)))
}

/// Whether a comma stands anywhere but in an index or in TeX's `\,`.
fn has_commas(text: &str) -> bool {
    text.match_indices(',').any(|(at, _)| {
        let before = text[..at].trim_end_matches(|c: char| c.is_ascii_digit());
        let is_index = before.len() < at && (before.ends_with("_(") || before.ends_with("_{"));
        !is_index && !text[..at].ends_with('\\')
    })
}

impl Parser<'_> {
    fn polynomials(&mut self, list: List, grading: Option<&[Weight]>) -> Result<Given, Fault> {
        let mut sums: Vec<Sum> = list.monomials.into_iter().map(Sum::from).collect();
        for (position, sum, span) in list.others {
            let typed = self.lexer.part(span);
            let typed = list::inside(typed).unwrap_or(typed);
            let degrees = grading.map(|weights| {
                sum.terms
                    .iter()
                    .map(|term| term.0.degree(weights))
                    .all_equal_value()
            });
            if let (Some(weights), Some(Err(_))) = (grading, degrees) {
                let degrees = sum
                    .terms
                    .iter()
                    .map(|term| term.0.degree(weights))
                    .unique()
                    .take(2)
                    .join(" and ");
                let cause = format!(
                    "the generator {} is not homogeneous: it has terms of degrees {degrees}",
                    typed.quoted()
                );
                let help = "add `affine: true` to count the degrees up to s, or give `weights` that make every generator homogeneous";
                return Err(typed.fault(cause).help(help));
            }
            self.arithmetic
                .settle(&sum)
                .map_err(|fault| fault.at(typed.place()))?;
            sums[position] = sum;
        }
        Ok(Given::Polynomials(
            sums.into_iter().map(Sum::into_polynomial).collect(),
        ))
    }
}
