//! Formulas, rings and ideals with parameters, in the letters of one problem.

use itertools::Itertools;

use crate::document::notation::{Formula, Typesetter, dots, script};
use crate::parameters::{
    Argument, Condition, Form, Greatest, Letter, Linear, Multivariate, Powers, Relation, Term,
};
use crate::problem::family::{Family, Subject};
use crate::tex::Name;

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub typesetter: &'a Typesetter<'a>,
    pub family: &'a Family,
}

/// The same sum with no place for a line break.
pub fn tight(formula: Formula) -> Formula {
    match formula {
        Formula::Sum(terms) => Formula::TightSum(terms),
        other => other,
    }
}

impl<'a> Printer<'a> {
    pub fn letter(self, letter: Letter) -> Formula {
        let symbols = &self.typesetter.symbols;
        match letter {
            Letter::Degree => symbols.degree.clone(),
            Letter::Series => symbols.series_variable.clone(),
            Letter::Index(0) => symbols.second_index.clone(),
            Letter::Index(depth) => symbols.first_index.indexed(depth),
            Letter::Parameter(p) => Formula::Name(Name::new(&self.family.parameters[p].tex)),
        }
    }

    fn expanded(self, value: &Multivariate) -> Formula {
        Formula::sum(value.terms().into_iter().map(|(letters, coefficient)| {
            let letters = letters
                .iter()
                .sorted_by_key(|&&letter| letter == Letter::Degree);
            let powers = letters
                .dedup_with_count()
                .map(|(count, &letter)| self.letter(letter).power(count as u64));
            powers.fold(Formula::number(coefficient.clone()), |product, power| {
                product * power
            })
        }))
    }

    /// For a script or a binomial.
    pub fn compact(self, value: impl Into<Multivariate>) -> Formula {
        tight(self.expanded(&value.into()))
    }

    pub fn linear(self, linear: Linear) -> Formula {
        self.expanded(&linear.into())
    }

    fn greatest(self, forms: &[Linear]) -> Formula {
        match forms {
            [only] => self.compact(*only),
            _ => Formula::atom(format!(
                r"\max({})",
                forms.iter().map(|&form| self.compact(form)).join(",")
            )),
        }
    }

    /// The degree of an lcm.
    pub fn degree(self, (known, open): (Linear, Vec<Greatest>)) -> Formula {
        let known = (open.is_empty() || known != 0.into()).then(|| self.linear(known));
        tight(Formula::sum(
            open.iter().map(|forms| self.greatest(forms)).chain(known),
        ))
    }

    pub fn condition(self, condition: &Condition) -> Formula {
        let sign = match condition.relation {
            Relation::Less => "<",
            Relation::AtMost => r"\le",
            Relation::Equal => "=",
            Relation::AtLeast => r"\ge",
            Relation::Greater => ">",
        };
        Formula::atom(format!(
            "{} {sign} {}",
            self.linear(condition.left),
            self.linear(condition.right)
        ))
    }

    pub fn term(self, term: &Term) -> Formula {
        let factor = |factor: &Term| match factor {
            Term::Expanded(_) => tight(self.term(factor)),
            Term::Sum(terms) if terms.len() == 2 => tight(self.term(factor)),
            _ => self.term(factor),
        };
        match term {
            Term::Expanded(value) => self.expanded(value),
            Term::Negative(inner) => -factor(inner),
            Term::Sum(terms) => Formula::sum(terms.iter().map(|term| self.term(term))),
            Term::Product(factors) => product(factors.iter().map(factor)),
            Term::Quotient(parts) => self.term(&parts[0]).fraction(factor(&parts[1])),
            Term::Power(base, exponent) => factor(base).raised(self.compact(exponent.clone())),
            Term::Binomial(top, bottom) | Term::Count(top, bottom) => {
                let [top, bottom] = [top, bottom].map(|part| self.compact(part.clone()));
                Formula::atom(format!(r"\binom{{{top}}}{{{bottom}}}"))
            }
            Term::Greatest(forms) => self.greatest(forms),
            Term::Geometric(count) => {
                let [one, first, last] =
                    [0.into(), 1.into(), *count - 1].map(|e: Linear| self.term(&Term::shift(e)));
                Formula::Sum(vec![one, first, dots(), last])
            }
            Term::Summation { depth, last, body } => {
                let (index, last) = (
                    self.letter(Letter::Index(*depth)),
                    script(self.compact(*last)),
                );
                let (is_negative, body) = match self.term(body) {
                    Formula::Negative(size) => (true, *size),
                    body => (false, body),
                };
                let sum = Formula::atom(format!(r"\sum_{{{index}=0}}^{last} {}", body.grouped()));
                if is_negative { -sum } else { sum }
            }
            Term::Switch(degree, bound, parts) => {
                let (degree, bound) = (self.expanded(degree), self.linear(*bound));
                by_cases([
                    (self.term(&parts[0]), format!("{degree} < {bound}")),
                    (self.term(&parts[1]), format!(r"{degree} \ge {bound}")),
                ])
            }
        }
    }

    /// The same with a slash, for a sentence or a cell, or where a fraction would be wider than a line.
    pub fn flat(self, term: &Term) -> Formula {
        let has_summation = |above: &Term| matches!(above, Term::Summation { .. });
        match (term, self.term(term)) {
            (Term::Quotient(parts), Formula::Fraction(above, below))
                if has_summation(&parts[0]) =>
            {
                above.bracketed().over(*below)
            }
            (_, Formula::Fraction(above, below)) => above.over(*below),
            (_, other) => other,
        }
    }

    fn variable(self, variable: usize) -> Formula {
        match self.family.indexed.get(&variable) {
            Some((stem, index)) => {
                Formula::atom(format!("{}_{}", stem.tex, script(self.compact(*index))))
            }
            None => self.typesetter.variable(variable),
        }
    }

    fn power(self, variable: usize, exponent: &[Linear]) -> Formula {
        match exponent {
            [one] if *one == 1.into() => self.variable(variable),
            _ => self.variable(variable).raised(self.greatest(exponent)),
        }
    }

    pub fn lcm<'p>(self, powers: impl IntoIterator<Item = (&'p usize, &'p [Linear])>) -> Formula {
        self.monomial_of(
            powers
                .into_iter()
                .map(|(&v, exponent)| (Some(v), self.power(v, exponent))),
        )
    }

    pub fn monomial(self, powers: &Powers) -> Formula {
        self.lcm(
            powers
                .iter()
                .map(|(v, exponent)| (v, std::slice::from_ref(exponent))),
        )
    }

    /// A product, with dots between its factors if one is a variable that is named by a word.
    fn monomial_of(self, factors: impl Iterator<Item = (Option<usize>, Formula)>) -> Formula {
        let (variables, factors): (Vec<_>, Vec<_>) = factors.unzip();
        let is_word =
            |v: &usize| matches!(self.typesetter.variable(*v), Formula::Name(name) if name.is_word);
        match variables.iter().flatten().any(is_word) {
            true => product(Itertools::intersperse(
                factors.into_iter(),
                Formula::atom(r"{\cdot}"),
            )),
            false => product(factors),
        }
    }

    pub fn variables(self, variables: &[usize]) -> Vec<Formula> {
        variables.iter().map(|&v| self.variable(v)).collect()
    }

    /// The items of a list, a sum or a product, with `between` for the middle of a run.
    pub fn items(self, forms: &[Form], between: &str) -> Vec<Formula> {
        let items = forms.iter().flat_map(|form| match form {
            Form::Run(run, exponent) => {
                let [first, last] = [run.start(), run.end()].map(|&v| self.power(v, &[*exponent]));
                vec![first, Formula::atom(between), last]
            }
            _ => vec![self.form(form)],
        });
        items.collect()
    }

    pub fn form(self, form: &Form) -> Formula {
        match form {
            Form::Number(number) => Formula::number(number.clone()),
            Form::Power(variable, exponent) => self.power(*variable, &[*exponent]),
            Form::Run(..) => Formula::atom(
                self.items(std::slice::from_ref(form), r"\dots")
                    .iter()
                    .join(", "),
            ),
            Form::Product(factors) => self.monomial_of(factors.iter().flat_map(|factor| {
                let variable = if let Form::Power(v, _) = factor {
                    Some(*v)
                } else {
                    None
                };
                self.items(std::slice::from_ref(factor), r" \cdots ")
                    .into_iter()
                    .map(move |item| (variable, item))
            })),
            Form::Sum(terms) => Formula::sum(self.items(terms, r"\dots")),
            Form::Raised(base, exponent) => self.form(base).raised(self.compact(*exponent)),
            Form::Ideal(generators) => self
                .typesetter
                .generated_by(self.items(generators, r"\dots")),
        }
    }

    /// The generators as they were typed, if they are a plain list.
    pub fn typed_generators(self) -> &'a [Form] {
        match &self.family.subject {
            Subject::Ideal(Form::Ideal(generators)) => generators,
            Subject::Ideal(Form::Raised(base, _)) if self.is_power() => base.parts(),
            _ => &[],
        }
    }

    fn is_power(self) -> bool {
        self.family
            .cases
            .iter()
            .any(|case| matches!(case.argument, Argument::Power { .. }))
    }

    pub fn ring(self) -> Formula {
        self.typesetter
            .ring_in(&self.items(&self.family.variables, r"\dots"))
    }
}

/// With a dot before each number but the first.
fn product(factors: impl IntoIterator<Item = Formula>) -> Formula {
    factors
        .into_iter()
        .fold(Formula::integer(1), |product, factor| {
            match factor.starts_with_number()
                && !product.is_one()
                && product != -Formula::integer(1)
            {
                true => product * Formula::atom(r" \cdot ") * factor,
                false => product * factor,
            }
        })
}

/// Each value with its condition.
pub fn by_cases(rows: impl IntoIterator<Item = (Formula, String)>) -> Formula {
    let rows = rows
        .into_iter()
        .map(|(value, condition)| format!("{value}, & {condition}"))
        .join(r", \\ ");
    Formula::atom(format!(r"\begin{{cases}} {rows} \end{{cases}}"))
}
