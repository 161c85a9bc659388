//! Finds which argument applies to an ideal with parameters.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_traits::Zero;

use super::NoFormula;
use super::form::{Form, Ring};
use super::lattice::{MOST_GENERATORS, Powers};
use super::linear::Linear;
use super::region::Region;
use super::sequence::Factor;
use crate::algebra::Field;

#[derive(Clone, Debug)]
pub enum Shape {
    /// Monomials in variables that have names.
    Monomials(Vec<Powers>),
    /// A regular sequence, which may be empty.
    Regular(Vec<Factor>, Regularity),
    /// A power of the ideal that so many of the variables generate.
    Power { variables: Linear, exponent: Linear },
}

/// Why a sequence is regular.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Regularity {
    Given,
    /// No two generators share a variable.
    Disjoint,
    /// In this order, each generator is monic in a variable that those before it lack, or shares none with them.
    Triangular(Vec<Form>),
}

const NOT_LINEAR: &str =
    "an exponent or a degree is not linear in the parameters, with small coefficients";

impl Shape {
    /// `None` for polynomials with neither letters nor dots, which call for a Gröbner basis.
    pub fn of(
        ideal: &Form,
        ring: &Ring,
        allowed: &Region,
        field: Field,
    ) -> Result<Option<Self>, NoFormula> {
        let reader = Reader {
            ring,
            allowed,
            field,
        };
        if let Some(power) = reader.power_of_variables(ideal) {
            return Ok(Some(power));
        }
        let generators = reader.generators(ideal)?;
        if !generators
            .iter()
            .any(|generator| generator.has_sum() || generator.has_run())
        {
            let powers = generators
                .iter()
                .map(|generator| reader.powers(generator, &[]));
            return Self::monomials(powers.try_collect()?).map(Some);
        }
        let is_fixed =
            !ideal.has_run() && ideal.exponents().iter().all(|e| e.as_constant().is_some());
        match reader.regular(generators) {
            Err(_) if is_fixed => Ok(None),
            regular => regular.map(Some),
        }
    }

    pub fn monomials(generators: Vec<Powers>) -> Result<Self, NoFormula> {
        match generators.len() {
            0..=MOST_GENERATORS => Ok(Self::Monomials(generators)),
            _ => Err(too_many()),
        }
    }
}

fn too_many() -> NoFormula {
    NoFormula(format!(
        "the ideal takes more than {MOST_GENERATORS} generators"
    ))
}

struct Reader<'a> {
    ring: &'a Ring,
    allowed: &'a Region,
    field: Field,
}

impl Reader<'_> {
    /// `(x, y)^r`, or `(x_1, ..., x_n)`.
    fn power_of_variables(&self, ideal: &Form) -> Option<Shape> {
        let (items, exponent) = match ideal {
            Form::Raised(base, exponent) if let Form::Ideal(items) = &**base => (items, *exponent),
            Form::Ideal(items) if ideal.has_run() => (items, 1.into()),
            _ => return None,
        };
        let runs = ideal.runs();
        let are_variables = items.iter().all(|item| item.parts().is_empty())
            && items.len() == runs.len()
            && runs.iter().all(|run| run.1 == 1.into())
            && runs.iter().flat_map(|run| run.0.clone()).all_unique();
        let variables = runs.iter().map(|run| self.ring.count(&run.0)).sum();
        (are_variables && !items.is_empty()).then_some(Shape::Power {
            variables,
            exponent,
        })
    }

    /// With sums, products and powers of ideals worked out, and without zeros.
    fn generators(&self, form: &Form) -> Result<Vec<Form>, NoFormula> {
        let factors = match form {
            Form::Ideal(parts) | Form::Sum(parts) if form.is_ideal() => {
                let lists = parts.iter().map(|part| self.generators(part));
                return lists.flatten_ok().collect();
            }
            Form::Product(factors) if form.is_ideal() => factors.iter().collect_vec(),
            Form::Raised(base, exponent) if form.is_ideal() => match exponent.as_constant() {
                Some(count) => vec![&**base; count as usize],
                None => {
                    return NoFormula::since(
                        "a letter may be the exponent of an ideal only if the whole is a power such as `(x, y)^r`",
                    );
                }
            },
            _ if self.is_zero(form) => return Ok(Vec::new()),
            _ => return Ok(vec![form.clone()]),
        };
        let mut products = vec![Powers::new()];
        for factor in factors {
            if factor.has_run() || factor.has_sum() {
                return NoFormula::since("it multiplies ideals that are not lists of monomials");
            }
            let generators = self.generators(factor)?;
            let pairs = products.iter().cartesian_product(&generators);
            let longer =
                pairs.map(|(p, q)| self.powers(&Form::Product(vec![monomial(p), q.clone()]), &[]));
            products = longer.process_results(|all| all.unique().collect())?;
            if products.len() > MOST_GENERATORS {
                return Err(too_many());
            }
        }
        Ok(products.iter().map(monomial).collect())
    }

    fn is_zero(&self, form: &Form) -> bool {
        match form {
            Form::Number(number) => self.field.element(number.clone()).is_zero(),
            Form::Product(factors) => factors.iter().any(|factor| self.is_zero(factor)),
            Form::Raised(base, exponent) => {
                self.is_zero(base) && self.allowed.implies(*exponent - 1)
            }
            Form::Sum(terms) => terms.iter().all(|term| self.is_zero(term)),
            _ => false,
        }
    }

    /// The exponents of a monomial. Of the variables in a run, it has only those among `named`.
    fn powers(&self, form: &Form, named: &[usize]) -> Result<Powers, NoFormula> {
        let mut powers = Powers::new();
        match form {
            Form::Number(_) if self.is_zero(form) => {
                return NoFormula::since("a generator may be zero");
            }
            Form::Number(_) => {}
            Form::Power(variable, exponent) => powers.extend([(*variable, *exponent)]),
            Form::Run(run, exponent) => {
                powers.extend(
                    named
                        .iter()
                        .filter(|v| run.contains(v))
                        .map(|&v| (v, *exponent)),
                );
            }
            Form::Product(factors) => {
                for factor in factors {
                    for (variable, exponent) in self.powers(factor, named)? {
                        let sum = powers.entry(variable).or_default();
                        *sum = *sum + exponent;
                    }
                }
            }
            Form::Raised(base, outer) => {
                for (variable, inner) in self.powers(base, named)? {
                    powers.insert(variable, product(inner, *outer)?);
                }
            }
            Form::Sum(_) | Form::Ideal(_) => {
                return NoFormula::since("a sum holds the power or the multiple of another");
            }
        }
        match powers.values().all(|exponent| exponent.is_small()) {
            true => Ok(powers),
            false => NoFormula::since(NOT_LINEAR),
        }
    }

    fn regular(&self, generators: Vec<Form>) -> Result<Shape, NoFormula> {
        let mut factors: Vec<Factor> = Vec::new();
        for generator in &generators {
            let degree = match generator {
                Form::Run(_, exponent) => *exponent,
                _ => self.degree(generator)?,
            };
            let count = match generator {
                Form::Run(run, _) => self.ring.count(run),
                _ => 1.into(),
            };
            factors.push(Factor { degree, count });
        }
        if generators.iter().flat_map(Form::variables).all_unique() {
            return Ok(Shape::Regular(factors, Regularity::Disjoint));
        }
        let (mut rest, mut order) = (generators, Vec::new());
        while !rest.is_empty() {
            let Some(last) = (0..rest.len()).rfind(|&last| self.may_come_last(&rest, last)) else {
                return NoFormula::since(
                    "the generators are neither monomials in named variables nor plainly a regular sequence",
                );
            };
            order.insert(0, rest.remove(last));
        }
        Ok(Shape::Regular(factors, Regularity::Triangular(order)))
    }

    fn may_come_last(&self, generators: &[Form], last: usize) -> bool {
        let others = generators
            .iter()
            .enumerate()
            .filter(|other| other.0 != last);
        let taken: BTreeSet<usize> = others.flat_map(|other| other.1.variables()).collect();
        let is_new_power =
            |term: &Powers| matches!(term.keys().exactly_one(), Ok(v) if !taken.contains(v));
        match &generators[last] {
            generator if generator.variables().is_disjoint(&taken) => true,
            Form::Sum(terms) => self
                .lasting_terms(terms)
                .is_ok_and(|all| all.iter().any(is_new_power)),
            _ => false,
        }
    }

    /// The degree of a form that is never zero. A run is a factor of it.
    fn degree(&self, form: &Form) -> Result<Linear, NoFormula> {
        Ok(match form {
            Form::Number(_) | Form::Ideal(_) => self.powers(form, &[]).map(|_| 0.into())?,
            Form::Power(_, exponent) => *exponent,
            Form::Run(run, exponent) => product(self.ring.count(run), *exponent)?,
            Form::Product(factors) => factors
                .iter()
                .map(|factor| self.degree(factor))
                .sum::<Result<_, _>>()?,
            Form::Raised(base, exponent) => product(self.degree(base)?, *exponent)?,
            Form::Sum(terms) => {
                let degree = |term: &Form| match term {
                    Form::Run(_, exponent) => Ok(*exponent),
                    _ => self.degree(term),
                };
                let degrees: Vec<Linear> = terms
                    .iter()
                    .filter(|term| !self.is_zero(term))
                    .map(degree)
                    .try_collect()?;
                let at_most = |(&a, &b): (&Linear, &Linear)| self.allowed.implies(b - a);
                if !degrees.iter().circular_tuple_windows().all(at_most) {
                    return NoFormula::since(match terms.last() {
                        Some(Form::Number(_)) => {
                            "a generator has a constant term (a sum in an exponent needs braces, as in `x^{n+1}`)"
                        }
                        _ => "a generator is not homogeneous for all values",
                    });
                } else if self.lasting_terms(terms)?.is_empty() {
                    return NoFormula::since("the terms of a generator may cancel");
                }
                degrees[0]
            }
        })
    }

    /// The terms of a sum that no other term equals, whatever the values.
    fn lasting_terms(&self, terms: &[Form]) -> Result<Vec<Powers>, NoFormula> {
        let runs = terms.iter().flat_map(Form::runs);
        let named = runs
            .flat_map(|(run, _)| [*run.start(), *run.end()])
            .unique()
            .collect_vec();
        let mut all = Vec::new();
        for term in terms.iter().filter(|term| !self.is_zero(term)) {
            match (term, self.powers(term, &named)?) {
                (Form::Run(..), powers) => {
                    all.extend(powers.into_iter().map(|power| Powers::from([power])))
                }
                (_, powers) => all.push(powers),
            }
        }
        if all.len() > 4 * MOST_GENERATORS {
            return NoFormula::since("a generator has too many terms");
        }
        let may_meet = |p: &Powers, q: &Powers| {
            let exponent = |powers: &Powers, v| powers.get(v).copied().unwrap_or_default();
            let gaps = named.iter().map(|v| exponent(p, v) - exponent(q, v));
            !self
                .allowed
                .with(gaps.flat_map(|gap| [gap, -gap]))
                .is_empty()
        };
        let lasts = |p: &&Powers| all.iter().filter(|q| may_meet(p, q)).count() == 1;
        Ok(all.iter().filter(lasts).cloned().collect())
    }
}

fn product(a: Linear, b: Linear) -> Result<Linear, NoFormula> {
    a.times(b).ok_or_else(|| NoFormula(NOT_LINEAR.into()))
}

fn monomial(powers: &Powers) -> Form {
    Form::Product(
        powers
            .iter()
            .map(|(&v, &exponent)| Form::Power(v, exponent))
            .collect(),
    )
}
