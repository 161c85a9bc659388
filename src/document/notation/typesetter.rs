//! Math in the variables and the symbols of one problem.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::math;
use super::symbols::Symbols;
use crate::algebra::{Degree, Monomial, Numerator, Polynomial, Series, Weight};
use crate::problem::Problem;

/// A longer list of variables is shortened with dots where its indices allow.
const SHORT_LIST: usize = 6;

pub struct Typesetter<'a> {
    pub problem: &'a Problem,
    pub symbols: Symbols,
}

impl<'a> Typesetter<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            symbols: Symbols::of(problem),
        }
    }

    pub fn is_weighted(&self) -> bool {
        self.problem.weights.iter().any(|&weight| weight != 1)
    }

    pub fn all_variables(&self) -> Vec<usize> {
        (0..self.problem.variables.len()).collect()
    }

    pub fn variable(&self, variable: usize) -> String {
        self.problem.variables[variable].tex.clone()
    }

    pub fn monomial(&self, monomial: &Monomial) -> String {
        math::monomial(monomial, &self.problem.variables)
    }

    pub fn monomials<'m>(&self, monomials: impl IntoIterator<Item = &'m Monomial>) -> Vec<String> {
        monomials
            .into_iter()
            .map(|monomial| self.monomial(monomial))
            .collect()
    }

    /// Like `monomials`, with dots in place of the middle of a list that no one would read.
    pub fn listed<'m>(&self, monomials: impl IntoIterator<Item = &'m Monomial>) -> Vec<String> {
        math::abridged(&Vec::from_iter(monomials), |monomial| {
            self.monomial(monomial)
        })
    }

    /// A set of vertices, in braces.
    pub fn vertex_set(&self, vertices: impl IntoIterator<Item = usize>) -> String {
        let mut names = vertices.into_iter().map(|vertex| self.variable(vertex));
        match names.join(", ").as_str() {
            "" => r"\emptyset".into(),
            list => format!(r"\lbrace {list} \rbrace"),
        }
    }

    pub fn polynomial(&self, polynomial: &Polynomial) -> String {
        let terms = polynomial.terms().iter();
        math::sum(terms.map(|(monomial, coefficient)| {
            math::multiple(coefficient.clone(), &self.monomial(monomial))
        }))
    }

    /// The ideal with these generators, in the user's brackets.
    pub fn generated_by(&self, generators: &[String]) -> String {
        let list = if generators.is_empty() {
            "0".into()
        } else {
            generators.join(", ")
        };
        if self.problem.notation.round_brackets {
            format!("({list})")
        } else {
            format!(r"\langle {list} \rangle")
        }
    }

    pub fn ideal<'m>(&self, generators: impl IntoIterator<Item = &'m Monomial>) -> String {
        self.generated_by(&self.monomials(generators))
    }

    /// Like `generated_by`, with dots in place of the middle of a list that no one would read.
    pub fn abridged<T>(&self, generators: &[T], write: impl Fn(&T) -> String) -> String {
        self.generated_by(&math::abridged(generators, write))
    }

    /// `x, y, z` or `x_1, \dots, x_{12}`, as items.
    pub fn variable_list(&self, variables: &[usize]) -> Vec<String> {
        let names: Vec<String> = variables
            .iter()
            .map(|&variable| self.variable(variable))
            .collect();
        if names.len() <= SHORT_LIST {
            return names;
        }
        let follows = |a: &String, b: &String| {
            stem_and_index(a)
                .is_some_and(|(stem, index)| stem_and_index(b) == Some((stem, index + 1)))
        };
        let runs = names.chunk_by(follows).flat_map(|run| match run {
            [first, _, _, .., last] => vec![first.clone(), r"\dots".into(), last.clone()],
            _ => run.to_vec(),
        });
        runs.collect()
    }

    /// `k[x,y]`, or `k` for no variables.
    pub fn ring(&self, variables: &[usize]) -> String {
        let (field, list) = (&self.symbols.field, self.variable_list(variables));
        // A comma with a space after it is where a line may break.
        let comma = if list.len() > SHORT_LIST { ", " } else { "," };
        match list.is_empty() {
            true => field.clone(),
            false if field.contains('/') && !field.starts_with('(') => {
                format!("({field})[{}]", list.join(comma))
            }
            false => format!("{field}[{}]", list.join(comma)),
        }
    }

    /// Like `ring`, but the whole ring goes by its name.
    pub fn subring(&self, variables: &[usize]) -> String {
        if variables.len() == self.problem.variables.len() {
            self.symbols.ring.clone()
        } else {
            self.ring(variables)
        }
    }

    /// `ring/<generators>`, or the ring alone for no generators.
    pub fn modulo<'m>(
        &self,
        ring: String,
        generators: impl IntoIterator<Item = &'m Monomial>,
    ) -> String {
        let generators = self.monomials(generators);
        if generators.is_empty() {
            ring
        } else {
            format!("{ring}/{}", self.generated_by(&generators))
        }
    }

    /// `HF(module, d - shift)`.
    pub fn function(&self, module: &str, shift: Degree) -> String {
        format!(
            "{}({module},{})",
            self.symbols.function,
            math::offset(&self.symbols.degree, -i128::from(shift))
        )
    }

    /// The function that the problem asks for: `HF(M,d)`, or its affine form.
    pub fn asked_function(&self) -> String {
        let Symbols {
            function,
            module,
            degree,
            ..
        } = &self.symbols;
        match self.problem.affine {
            true => format!(
                r"{}^{{\mathrm{{aff}}}}({module},{degree})",
                math::enclosed(function)
            ),
            false => self.function(module, 0),
        }
    }

    /// The number of monomials of degree `d - shift` in some variables: `F(3,d-2)` where `F` applies.
    pub fn count(&self, variables: &[usize], shift: Degree) -> String {
        self.count_in(
            variables,
            &math::offset(&self.symbols.degree, -i128::from(shift)),
        )
    }

    /// Like `count`, for any expression as the degree.
    pub fn count_in(&self, variables: &[usize], degree: &str) -> String {
        if self.is_weighted() || variables.is_empty() {
            format!(
                "{}({},{degree})",
                self.symbols.function,
                self.subring(variables)
            )
        } else {
            format!("{}({},{degree})", self.symbols.count, variables.len())
        }
    }

    /// The Hilbert function that a numerator stands for: `F(3,d) - 2F(3,d-2)`.
    pub fn counts(&self, numerator: &Numerator, variables: &[usize]) -> String {
        let terms = numerator.terms().iter();
        math::sum(terms.map(|(shift, c)| math::multiple(c.clone(), &self.count(variables, *shift))))
    }

    pub fn t_power(&self, exponent: Degree) -> String {
        math::power(&self.symbols.series_variable, exponent)
    }

    /// A polynomial in `t`, lowest power first.
    pub fn numerator(&self, numerator: &Numerator) -> String {
        math::sum(numerator.terms().iter().map(|term| self.t_term(term)))
    }

    /// Like `numerator`, with dots in place of the middle of a sum that no one would read.
    pub fn abridged_numerator(&self, numerator: &Numerator) -> String {
        math::sum(math::abridged(numerator.terms(), |term| self.t_term(term)))
    }

    fn t_term(&self, (exponent, coefficient): &(Degree, BigInt)) -> String {
        math::multiple(coefficient.clone(), &self.t_power(*exponent))
    }

    /// The product of the `1 - t^e`: `(1-t)^2(1-t^3)`.
    pub fn one_minus_product(&self, exponents: impl IntoIterator<Item = Degree>) -> String {
        let factors = exponents.into_iter().sorted().dedup_with_count();
        let product: String = factors
            .map(|(count, e)| math::power(&format!("(1-{})", self.t_power(e)), count as u64))
            .collect();
        if product.is_empty() {
            "1".into()
        } else {
            product
        }
    }

    pub fn denominator(&self, weights: &[Weight]) -> String {
        self.one_minus_product(weights.iter().copied().map(Degree::from))
    }

    /// `above` over the denominator of `weights`, as a built-up fraction.
    pub fn fraction(&self, above: &str, weights: &[Weight]) -> String {
        match weights {
            [] => above.into(),
            _ if above == "0" => above.into(),
            [weight] => format!(r"\frac{{{above}}}{{1-{}}}", self.t_power((*weight).into())),
            _ => format!(r"\frac{{{above}}}{{{}}}", self.denominator(weights)),
        }
    }

    /// `t^shift` times a series on one line, for a table or a sentence: `t^2(1 - t^3)/(1-t)^2`.
    pub fn inline_series(&self, series: &Series, shift: Degree) -> String {
        let numerator = self.numerator(&series.numerator);
        let above = match (numerator.as_str(), shift) {
            ("0", _) => return numerator,
            (_, 0) if series.weights.is_empty() => return numerator,
            (_, 0) => math::grouped(&numerator),
            _ if series.numerator.terms().len() == 1 => {
                self.numerator(&series.numerator.shifted(shift))
            }
            _ => format!("{}({numerator})", self.t_power(shift)),
        };
        self.over(&above, &series.weights)
    }

    /// Like `inline_series`, but built up if weights make the denominators long.
    pub fn step_series(&self, series: &Series, shift: Degree) -> String {
        if !self.is_weighted() || series.weights.is_empty() {
            return self.inline_series(series, shift);
        }
        let above = self.inline_series(&Series::new(series.numerator.clone(), &[]), shift);
        self.fraction(&above, &series.weights)
    }

    /// `above`, which must be a single term, over the denominator of `weights` on one line.
    pub fn over(&self, above: &str, weights: &[Weight]) -> String {
        match weights {
            [] => above.into(),
            _ if weights.iter().all_equal() => format!("{above}/{}", self.denominator(weights)),
            _ => format!("{above}/({})", self.denominator(weights)),
        }
    }

    /// A polynomial in `d` from its coefficients, constant first.
    pub fn polynomial_in_degree(&self, coefficients: &[BigRational]) -> String {
        let terms = coefficients
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, c)| !c.is_zero());
        math::sum(
            terms.map(|(e, c)| {
                math::multiple(c.clone(), &math::power(&self.symbols.degree, e as u64))
            }),
        )
    }

    /// `coefficient * C(d + offset, below)`.
    pub fn binomial_in_degree(&self, coefficient: &BigInt, offset: i128, below: usize) -> String {
        let above = math::offset(&self.symbols.degree, offset);
        let factor = match below {
            0 => "1".into(),
            1 if offset == 0 => above,
            1 => format!("({above})"),
            _ => format!(r"\binom{{{above}}}{{{below}}}"),
        };
        math::multiple(coefficient.clone(), &factor)
    }
}

fn stem_and_index(tex: &str) -> Option<(&str, u64)> {
    let (stem, index) = tex.rsplit_once('_')?;
    let index = index.trim_matches(['{', '}']);
    // The last of several indices may run too: x_{1,1}, ..., x_{1,8}.
    let last = index.rsplit(',').next()?;
    let stem_length = if last.len() < index.len() {
        stem.len() + 2 + index.len() - last.len()
    } else {
        stem.len()
    };
    Some((
        tex.get(..stem_length)?,
        u64::from(last.parse::<u32>().ok()?),
    ))
}
