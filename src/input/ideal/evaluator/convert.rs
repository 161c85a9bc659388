//! Takes an operand as a polynomial, as a list of generators or as a monomial ideal.

use itertools::Itertools;

use super::Evaluator;
use super::arithmetic::Expanded;
use super::operand::{List, Operand, Value};
use crate::algebra::{Control, Monomial, Polynomial};
use crate::error::{Fault, Locate};
use crate::groebner::construction::Construction;
use crate::input::excerpt::shortened;
use crate::input::ideal::syntax::{Node, Span};
use crate::input::list;
use crate::problem::{Expression, Given};

impl Evaluator<'_> {
    pub fn polynomial(&self, operand: Operand) -> Result<Expanded, Fault> {
        match operand.value {
            Value::Monomial(monomial) => Ok(monomial.into()),
            Value::Polynomial(sum) => Ok(*sum),
            Value::Undecided(monomials) => Err(self.undecided(&monomials, operand.span)),
            Value::List(_) | Value::Ideal(_) | Value::Construction(_) => {
                let cause = "an ideal cannot be subtracted, divided or put in a fraction";
                let fault = self.fault(operand.span, cause);
                Err(fault.help("ideals can be joined by `+`, `*`, `^`, `\\cap` and `:`"))
            }
        }
    }

    /// The generators of an operand. `beside_ideal` says whether it is joined to an ideal.
    pub fn list_of(&mut self, operand: Operand, beside_ideal: bool) -> Result<List, Fault> {
        let monomials = match operand.value {
            Value::List(list) => return Ok(*list),
            Value::Monomial(monomial) => vec![monomial],
            // Beside polynomials, the problem is stated by the generators of the result.
            Value::Ideal(expression) => {
                let budget = &mut self.arithmetic.budget;
                let evaluation = budget.evaluate(&expression, &Control::default())?;
                evaluation.value.generators().to_vec()
            }
            Value::Construction(_) => {
                let fault = self.fault(operand.span, "an operation on ideals cannot stand here");
                return Err(fault.help("list the generators of its result"));
            }
            Value::Undecided(monomials) if beside_ideal => monomials,
            Value::Undecided(monomials) => return Err(self.undecided(&monomials, operand.span)),
            Value::Polynomial(sum) => {
                let mut list = List::default();
                list.push(*sum, operand.span);
                return Ok(list);
            }
        };
        Ok(monomials.into())
    }

    /// An operand that has no polynomials.
    pub fn ideal(&mut self, operand: Operand) -> Result<Expression, Fault> {
        match operand.value {
            Value::Ideal(expression) => Ok(*expression),
            _ => Ok(Expression::List(self.list_of(operand, true)?.monomials)),
        }
    }

    pub fn construction(&mut self, operand: Operand) -> Result<Construction, Fault> {
        match operand.value {
            Value::Construction(construction) => Ok(*construction),
            Value::Ideal(expression) => Ok((*expression).into()),
            _ => {
                let list = self.list_of(operand, true)?;
                self.polynomials(list).map(Construction::List)
            }
        }
    }

    fn undecided(&self, monomials: &[Monomial], span: Span) -> Fault {
        let terms: Vec<String> = monomials
            .iter()
            .take(30)
            .map(|monomial| self.variables.spell(monomial))
            .collect();
        let [ideal, polynomial] = [", ", " + "].map(|sign| shortened(&terms.iter().join(sign)));
        let typed = self.text.part(span);
        let cause = format!(
            "{} is ambiguous: it may be the ideal `({ideal})` or the polynomial `{polynomial}`",
            typed.quoted()
        );
        typed.fault(cause).help("write the one that you mean")
    }

    /// What the whole text gives. Beside a construction, the generators are still empty.
    pub fn given(mut self, tree: Node) -> Result<(Given, Option<Construction>), Fault> {
        let operand = self.operand(tree)?;
        if let Value::Ideal(expression) = operand.value {
            return Ok((Given::Expression(*expression), None));
        } else if let Value::Construction(construction) = operand.value {
            return Ok((Given::default(), Some(*construction)));
        }
        let list = self.list_of(operand, false)?;
        if list.polynomial().is_some() {
            return Ok((Given::Polynomials(self.polynomials(list)?), None));
        }
        let given = Given::Monomials {
            had_coefficients: (list.others.iter()).any(|other| other.1.as_monomial().is_none()),
            had_zeros: list.had_zeros,
            generators: list.monomials,
        };
        Ok((given, None))
    }

    fn polynomials(&mut self, list: List) -> Result<Vec<Polynomial>, Fault> {
        let mut sums: Vec<Expanded> = list.monomials.into_iter().map(Expanded::from).collect();
        for (position, sum, span) in list.others {
            let typed = self.text.part(span);
            let typed = list::inside(typed).unwrap_or(typed);
            let degrees = self.grading.and_then(|weights| {
                let degrees = sum.terms.iter().map(|term| term.0.degree(weights));
                degrees.dedup().next_tuple()
            });
            if let Some((one, other)) = degrees {
                let cause = format!(
                    "the generator {} is not homogeneous: it has terms of degrees {one} and {other}",
                    typed.quoted()
                );
                let help = "add `affine: true` to count the polynomials up to each degree on the whole zero set, or `local: true` to study it at the origin alone, by the powers of the maximal ideal; or give `weights` that make every generator homogeneous";
                return Err(typed.fault(cause).help(help));
            }
            self.arithmetic.settle(&sum).at(typed)?;
            sums[position] = sum;
        }
        Ok(sums.into_iter().map(Expanded::into_polynomial).collect())
    }
}
