//! Finds the form of an ideal whose exponents stand for sums of parameters.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::syntax::{Join, Kind, Node};
use super::token::Function;
use crate::algebra::{Exponent, Monomial};
use crate::input::excerpt::Slice;
use crate::input::ring::{Variables, range};
use crate::parameters::{Form, Linear, NoFormula, Ring};

pub struct Converter<'a> {
    pub text: Slice<'a>,
    pub variables: &'a Variables,
    pub ring: &'a Ring,
    pub exponent: &'a dyn Fn(Exponent) -> Option<Linear>,
}

impl Converter<'_> {
    pub fn ideal(&self, node: &Node) -> Result<Form, NoFormula> {
        let ideal = self.generated(node)?;
        let runs = ideal.runs();
        match runs.iter().all(|run| {
            [run.0.start(), run.0.end()]
                .iter()
                .all(|&&v| self.ring.positions[v].is_some())
        }) {
            true => Ok(ideal),
            false => NoFormula::since(
                "its dots are not a run of equal powers, as in `x_1^2, ..., x_n^2`",
            ),
        }
    }

    fn generated(&self, node: &Node) -> Result<Form, NoFormula> {
        Ok(match self.form(node)? {
            ideal if ideal.is_ideal() => ideal,
            generator => Form::Ideal(vec![generator]),
        })
    }

    fn form(&self, node: &Node) -> Result<Form, NoFormula> {
        Ok(match &node.kind {
            Kind::Monomial(_, monomial) => self.monomial(monomial)?,
            Kind::Monomials(..) => Form::Ideal(self.items(std::slice::from_ref(node))?),
            Kind::List(items) => Form::Ideal(self.items(items)?),
            Kind::Sum { terms, .. } => sum(self.items(terms)?),
            Kind::Number if let Ok(number) = self.text.part(node.span.clone()).text().parse() => {
                Form::Number(number)
            }
            Kind::Fraction(_, parts) => {
                product(vec![self.form(&parts[0])?, self.inverse(&parts[1])?])
            }
            Kind::Power(base, exponent) => {
                Form::Raised(Box::new(self.form(base)?), self.linear(*exponent)?)
            }
            Kind::Product(signs, factors) => {
                let factor = |(join, node): &(Join, Node)| match join {
                    Join::Over => self.inverse(node),
                    _ => self.form(node),
                };
                let whole = product(factors.iter().map(factor).try_collect()?);
                if signs.is_negative {
                    negated(whole)
                } else {
                    whole
                }
            }
            Kind::Equation(sides) if let [left, right] = &sides[..] => {
                sum(vec![self.form(left)?, negated(self.form(right)?)])
            }
            Kind::Bracket(bracket, inner) if bracket.groups() => self.form(inner)?,
            Kind::Bracket(_, inner)
            | Kind::Generated(
                Function::Ideal | Function::MonomialIdeal | Function::Matrix,
                inner,
            ) => self.generated(inner)?,
            _ => {
                return NoFormula::since(
                    "it takes more than sums, products and powers with whole or rational coefficients",
                );
            }
        })
    }

    fn linear(&self, exponent: Exponent) -> Result<Linear, NoFormula> {
        (self.exponent)(exponent).ok_or_else(|| NoFormula("an exponent is too large".into()))
    }

    fn monomial(&self, monomial: &Monomial) -> Result<Form, NoFormula> {
        let powers = monomial
            .powers()
            .map(|(v, e)| Ok(Form::Power(v, self.linear(e)?)));
        Ok(product(self.ring.gathered(powers.try_collect()?)))
    }

    fn inverse(&self, node: &Node) -> Result<Form, NoFormula> {
        match self.form(node)? {
            Form::Number(number) if !number.is_zero() => Ok(Form::Number(number.recip())),
            _ => NoFormula::since("it divides by more than a number"),
        }
    }

    /// Those of a list or a sum.
    fn items(&self, nodes: &[Node]) -> Result<Vec<Form>, NoFormula> {
        let mut items = Vec::new();
        for node in nodes {
            match &node.kind {
                Kind::Monomials(_, monomials) => monomials
                    .iter()
                    .try_for_each(|p| self.monomial(p).map(|item| items.push(item)))?,
                Kind::Dots(_, last) => {
                    items.extend(self.range(items.last(), self.form(last)?).ok_or_else(|| {
                        NoFormula("its dots follow no pattern that has one".into())
                    })?)
                }
                _ => items.push(self.form(node)?),
            }
        }
        Ok(self.ring.gathered(items))
    }

    /// The powers after `first`, up to `last`.
    fn range(&self, first: Option<&Form>, last: Form) -> Option<Vec<Form>> {
        let (&Form::Power(first, exponent), Form::Power(last, same)) = (first?, last) else {
            return None;
        };
        let keys = range::between(self.variables.key(first), self.variables.key(last)).ok()?;
        let later = self.variables.all_of(&keys).ok()?.into_iter().skip(1);
        (exponent == same).then(|| {
            later
                .map(|variable| Form::Power(variable, exponent))
                .collect()
        })
    }
}

/// With its numbers joined at the front.
fn product(factors: Vec<Form>) -> Form {
    let (mut coefficient, mut others) = (BigRational::one(), Vec::new());
    for factor in factors {
        let inner = match factor {
            Form::Product(inner) => inner,
            other => vec![other],
        };
        for factor in inner {
            match factor {
                Form::Number(number) => coefficient *= number,
                other => others.push(other),
            }
        }
    }
    if !coefficient.is_one() || others.is_empty() {
        others.insert(0, Form::Number(coefficient));
    }
    match &others[..] {
        [only] if !matches!(only, Form::Run(..)) => others.remove(0),
        _ => Form::Product(others),
    }
}

fn sum(terms: Vec<Form>) -> Form {
    let flat = terms.into_iter().flat_map(|term| match term {
        Form::Sum(inner) => inner,
        other => vec![other],
    });
    Form::Sum(flat.collect())
}

fn negated(form: Form) -> Form {
    match form {
        Form::Sum(terms) if !terms.iter().any(|term| matches!(term, Form::Run(..))) => {
            Form::Sum(terms.into_iter().map(negated).collect())
        }
        other => product(vec![Form::Number(-BigRational::one()), other]),
    }
}
