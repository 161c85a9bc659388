//! Monomials, ideals, rings and their functions, in the variables and the symbols of one problem.

use itertools::Itertools;

use super::print::append;
use super::{Formula, Symbols, abridged, dots, script};
use crate::algebra::{Degree, Monomial, Numerator, Polynomial};
use crate::problem::{Problem, Variable};
use crate::tex::Name;

/// A longer list of variables is shortened with dots where its indices allow.
const SHORT_LIST: usize = 6;

pub struct Typesetter<'a> {
    pub problem: &'a Problem,
    pub symbols: Symbols,
    variables: Vec<Name>,
}

/// A monomial for a figure, which has no typesetter.
pub fn monomial(monomial: &Monomial, variables: &[Variable]) -> String {
    let names = monomial.powers().map(|(v, _)| Name::new(&variables[v].tex));
    product(monomial, names.collect_vec().iter()).to_string()
}

/// `names` are those of the variables that occur.
fn product<'n>(monomial: &Monomial, names: impl Iterator<Item = &'n Name> + Clone) -> Formula {
    if monomial.is_one() {
        return Formula::integer(1);
    }
    let (mut product, has_word) = (String::new(), names.clone().any(|name| name.is_word));
    for (name, (_, exponent)) in names.zip(monomial.powers()) {
        if has_word && !product.is_empty() {
            product.push_str(r"{\cdot}");
        }
        append(&mut product, &name.tex);
        if exponent > 1 {
            product.push('^');
            product.push_str(&script(exponent));
        }
    }
    Formula::Atom(product)
}

impl<'a> Typesetter<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let variables = (problem.variables.iter())
            .map(|variable| Name::new(&variable.tex))
            .collect_vec();
        let others = problem
            .object
            .iter()
            .flat_map(|object| object.other_variables());
        let mut taken = variables.clone();
        taken.extend(
            others
                .chain(problem.parameters())
                .map(|variable| Name::new(&variable.tex)),
        );
        Self {
            problem,
            symbols: Symbols::of(problem, &taken),
            variables,
        }
    }

    pub fn is_weighted(&self) -> bool {
        self.problem.weights.iter().any(|&weight| weight != 1)
    }

    pub fn all_variables(&self) -> Vec<usize> {
        (0..self.variables.len()).collect()
    }

    pub fn variable(&self, variable: usize) -> Formula {
        Formula::Name(self.variables[variable].clone())
    }

    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        product(monomial, monomial.powers().map(|(v, _)| &self.variables[v]))
    }

    pub fn monomials<'m>(&self, monomials: impl IntoIterator<Item = &'m Monomial>) -> Vec<Formula> {
        monomials.into_iter().map(|p| self.monomial(p)).collect()
    }

    /// Like `monomials`, with dots in place of the middle of a list that no one would read.
    pub fn listed<'m>(&self, monomials: impl IntoIterator<Item = &'m Monomial>) -> Vec<Formula> {
        abridged(&Vec::from_iter(monomials), |p| self.monomial(p))
    }

    /// A set of vertices, in braces.
    pub fn vertex_set(&self, vertices: impl IntoIterator<Item = usize>) -> Formula {
        let names = vertices.into_iter().map(|v| self.variable(v)).collect_vec();
        match names.is_empty() {
            true => Formula::atom(r"\emptyset"),
            false => Formula::atom(format!(r"\lbrace {} \rbrace", names.iter().join(", "))),
        }
    }

    pub fn polynomial(&self, polynomial: &Polynomial) -> Formula {
        let terms = polynomial.terms().iter();
        Formula::sum(terms.map(|(monomial, c)| self.monomial(monomial).times(c.clone())))
    }

    /// The ideal with these generators, in the user's brackets.
    pub fn generated_by(&self, generators: Vec<Formula>) -> Formula {
        let round = self.problem.notation.round_brackets;
        Formula::Ideal { generators, round }
    }

    pub fn ideal<'m>(&self, generators: impl IntoIterator<Item = &'m Monomial>) -> Formula {
        self.generated_by(self.monomials(generators))
    }

    /// Like `generated_by`, with dots in place of the middle of a list that no one would read.
    pub fn abridged<T>(&self, generators: &[T], write: impl Fn(&T) -> Formula) -> Formula {
        self.generated_by(abridged(generators, write))
    }

    /// `x, y, z` or `x_1, \dots, x_{12}`, as items.
    pub fn variable_list(&self, variables: &[usize]) -> Vec<Formula> {
        let is_long = variables.len() > SHORT_LIST;
        let follows = |&a: &usize, &b: &usize| {
            is_long && self.variables[a].is_followed_by(&self.variables[b])
        };
        let runs = variables.chunk_by(follows).flat_map(|run| match *run {
            [first, _, _, .., last] => vec![self.variable(first), dots(), self.variable(last)],
            _ => run.iter().map(|&v| self.variable(v)).collect(),
        });
        runs.collect()
    }

    /// `k[x,y]`, or `k` for no variables.
    pub fn ring(&self, variables: &[usize]) -> Formula {
        self.ring_in(&self.variable_list(variables))
    }

    pub fn ring_in(&self, list: &[Formula]) -> Formula {
        let field = &self.symbols.field;
        // A comma with a space after it is where a line may break.
        let comma = if list.len() > SHORT_LIST { ", " } else { "," };
        match list.is_empty() {
            true => field.clone(),
            false => Formula::atom(format!("{}[{}]", field.closed(), list.iter().join(comma))),
        }
    }

    /// Like `ring`, but the whole ring goes by its name.
    pub fn subring(&self, variables: &[usize]) -> Formula {
        if variables.len() == self.variables.len() {
            self.symbols.ring.clone()
        } else {
            self.ring(variables)
        }
    }

    /// `ring/<generators>`, or the ring alone for no generators.
    pub fn modulo<'m>(
        &self,
        ring: Formula,
        generators: impl IntoIterator<Item = &'m Monomial>,
    ) -> Formula {
        let generators = self.monomials(generators);
        if generators.is_empty() {
            ring
        } else {
            ring.over(self.generated_by(generators))
        }
    }

    /// `d - shift`.
    pub fn degree_less(&self, shift: Degree) -> Formula {
        self.symbols.degree.offset(-i128::from(shift))
    }

    /// `HF(M,d)`, or `HF_M(d)`.
    fn applied(&self, symbol: &Formula, module: &Formula, argument: &Formula) -> Formula {
        match self.symbols.subscript {
            true => symbol.indexed(module).of(&[argument]),
            false => symbol.of(&[module, argument]),
        }
    }

    /// Like `applied`, for the series or the polynomial. A symbol such as `P_M` has its module already.
    fn of_module(&self, symbol: &Formula, module: &Formula, argument: &Formula) -> Formula {
        match symbol {
            Formula::Name(name) if name.has_subscript && *module == self.symbols.module => {
                symbol.of(&[argument])
            }
            _ => self.applied(symbol, module, argument),
        }
    }

    /// The symbol for what is asked, which is marked in an affine problem.
    fn asked(&self, symbol: &Formula) -> Formula {
        match self.problem.affine {
            true => symbol.enclosed().raised(r"\mathrm{aff}"),
            false => symbol.clone(),
        }
    }

    /// `HF(module, d - shift)`.
    pub fn function(&self, module: &Formula, shift: Degree) -> Formula {
        self.applied(&self.symbols.function, module, &self.degree_less(shift))
    }

    /// The function that the problem asks for: `HF(M,d)`, or its affine form.
    pub fn asked_function(&self) -> Formula {
        self.asked_value(&self.symbols.module, &self.symbols.degree)
    }

    /// The same for any module, in any degree.
    pub fn asked_value(&self, module: &Formula, degree: &Formula) -> Formula {
        self.applied(&self.asked(&self.symbols.function), module, degree)
    }

    /// `HS(module, t)`.
    pub fn series_of(&self, module: &Formula) -> Formula {
        self.of_module(&self.symbols.series, module, &self.symbols.series_variable)
    }

    /// The series of `asked_function`.
    pub fn asked_series(&self) -> Formula {
        let symbols = &self.symbols;
        self.of_module(
            &self.asked(&symbols.series),
            &symbols.module,
            &symbols.series_variable,
        )
    }

    /// `P(d)`. It names its module where the problem chooses the symbol or the form.
    pub fn polynomial_at(&self, degree: &Formula) -> Formula {
        let symbols = &self.symbols;
        match self.problem.notation.polynomial.is_some() || symbols.subscript {
            true => self.of_module(&symbols.polynomial, &symbols.module, degree),
            false => symbols.polynomial.of(&[degree]),
        }
    }

    /// The number of monomials of degree `d - shift` in some variables: `F(3,d-2)` where `F` applies.
    pub fn count(&self, variables: &[usize], shift: Degree) -> Formula {
        self.count_in(variables, &self.degree_less(shift))
    }

    /// Like `count`, for any expression as the degree.
    pub fn count_in(&self, variables: &[usize], degree: &Formula) -> Formula {
        if self.is_weighted() || variables.is_empty() {
            self.applied(&self.symbols.function, &self.subring(variables), degree)
        } else {
            (self.symbols.count).of(&[&Formula::integer(variables.len()), degree])
        }
    }

    /// The Hilbert function that a numerator stands for: `F(3,d) - 2F(3,d-2)`.
    pub fn counts(&self, numerator: &Numerator, variables: &[usize]) -> Formula {
        let terms = numerator.terms().iter();
        Formula::sum(terms.map(|(shift, c)| self.count(variables, *shift).times(c.clone())))
    }
}
