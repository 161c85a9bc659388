//! Keeps a plain list of generators as it was typed, so that a handout does none of the work.

use super::syntax::{Join, Kind, Node, Spelling};
use super::token::Bracket;
use crate::algebra::Monomial;
use crate::problem::{Factor, Typed};

/// A longer ideal is not one that is set as an exercise.
const MOST_BYTES: usize = 4_000;

/// `None` unless the tree of `text` is a list of sums, products and powers that read well in print.
pub fn generators(tree: &Node, text: &str) -> Option<Vec<Typed>> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let mut copier = Copier {
        text,
        has_variables: false,
        after_slash: false,
    };
    let mut generators = Vec::new();
    for item in items(tree) {
        copier.after_slash = false;
        match &item.kind {
            Kind::Monomials(Spelling::Written, monomials) => {
                for monomial in monomials {
                    generators.push(copier.monomial(monomial)?);
                }
            }
            Kind::Equation(sides) => {
                for pair in sides.windows(2) {
                    generators.push(copier.difference(&pair[0], &pair[1])?);
                }
            }
            _ => generators.push(copier.copy(item)?),
        }
    }
    copier.has_variables.then_some(generators)
}

/// The items inside `ideal(...)` and the brackets around them all.
pub fn items(node: &Node) -> &[Node] {
    match &node.kind {
        Kind::Bracket(Bracket::Quote | Bracket::Bar, _) => std::slice::from_ref(node),
        Kind::Bracket(_, inner) | Kind::Generated(_, inner) => items(inner),
        Kind::List(list) if list.len() == 1 => items(&list[0]),
        Kind::List(list) => list,
        _ => std::slice::from_ref(node),
    }
}

/// Copies nodes from left to right.
struct Copier<'a> {
    text: &'a str,
    has_variables: bool,
    /// Up to the next term, a variable or a bracket would look like a part of a denominator.
    after_slash: bool,
}

impl Copier<'_> {
    fn copy(&mut self, node: &Node) -> Option<Typed> {
        Some(match &node.kind {
            Kind::Monomial(Spelling::Written, monomial) => self.monomial(monomial)?,
            Kind::Number => Typed::Number(self.text[node.span.clone()].into()),
            Kind::Bracket(Bracket::Round, inner) if !self.after_slash => {
                Typed::Bracketed(Box::new(self.copy(inner)?))
            }
            Kind::Fraction(_, parts) => {
                Typed::Fraction(Box::new([self.braced(&parts[0])?, self.braced(&parts[1])?]))
            }
            Kind::Power(base, exponent)
                if matches!(base.kind, Kind::Number | Kind::Bracket(..)) =>
            {
                Typed::Power(Box::new(self.copy(base)?), *exponent)
            }
            Kind::Product(signs, factors) if !signs.are_stray => match self.product(factors)? {
                product if signs.is_negative => Typed::Negative(Box::new(product)),
                product => product,
            },
            Kind::Sum { terms, .. } => {
                let terms = terms.iter().enumerate().map(|(position, term)| {
                    self.after_slash &= position == 0;
                    self.copy(term)
                });
                Typed::Sum(terms.collect::<Option<_>>()?)
            }
            _ => return None,
        })
    }

    fn difference(&mut self, left: &Node, right: &Node) -> Option<Typed> {
        let mut terms = match self.copy(left)? {
            Typed::Sum(terms) => terms,
            term => vec![term],
        };
        self.after_slash = false;
        terms.push(Typed::Negative(Box::new(match self.copy(right)? {
            side @ (Typed::Sum(_) | Typed::Negative(_)) => Typed::Bracketed(Box::new(side)),
            side => side,
        })));
        Some(Typed::Sum(terms))
    }

    fn monomial(&mut self, monomial: &Monomial) -> Option<Typed> {
        self.has_variables = true;
        (!self.after_slash && !monomial.is_one()).then(|| Typed::Monomial(monomial.clone()))
    }

    fn braced(&mut self, node: &Node) -> Option<Typed> {
        match &node.kind {
            Kind::Bracket(_, inner) => self.copy(inner),
            _ => None,
        }
    }

    /// `1/2` becomes a built-up fraction, and `*` stays only before a number or a fraction.
    fn product(&mut self, nodes: &[(Join, Node)]) -> Option<Typed> {
        let mut factors: Vec<Factor> = Vec::new();
        for (join, node) in nodes {
            let factor = self.copy(node)?;
            let base = match &factor {
                Typed::Power(base, _) => base,
                other => other,
            };
            let factor = match (join, base, factors.last()) {
                (Join::Over, _, Some(Factor::Beside(above) | Factor::Dotted(above)))
                    if matches!((above, &factor), (Typed::Number(_), Typed::Number(_))) =>
                {
                    let fraction = Typed::Fraction(Box::new([above.clone(), factor]));
                    match factors.pop()? {
                        Factor::Dotted(_) => Factor::Dotted(fraction),
                        _ => Factor::Beside(fraction),
                    }
                }
                (Join::Over, Typed::Number(_), _) => {
                    self.after_slash = true;
                    Factor::Divisor(factor)
                }
                (Join::Over, ..) => return None,
                (Join::Times, Typed::Number(_) | Typed::Fraction(_), _) => Factor::Dotted(factor),
                (_, Typed::Fraction(_), Some(last)) if ends_in_digit(last) => return None,
                _ => Factor::Beside(factor),
            };
            factors.push(factor);
        }
        Some(Typed::Product(factors))
    }
}

/// A fraction after such a factor would look like a mixed number: `2\frac{1}{3}`.
fn ends_in_digit(factor: &Factor) -> bool {
    let (Factor::Beside(last) | Factor::Dotted(last) | Factor::Divisor(last)) = factor;
    matches!(last, Typed::Number(_) | Typed::Power(_, ..=9))
}
