//! What the ideals, modules and functions of a solution stand for.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::counts::{Counts, Monomial, value_at};
use super::evaluate::{Meanings, Number};
use super::tokens::{Token, is_name, split};
use crate::random::{NAMES, Problem};

/// An ideal by its generators, or a quotient of the whole ring by those of its ideal.
type Generators = Vec<Monomial>;

pub struct Symbols<'a> {
    problem: &'a Problem,
    ideals: HashMap<Token, Generators>,
    quotients: HashMap<Token, Generators>,
    counted: RefCell<HashMap<Generators, Rc<Counts>>>,
}

impl<'a> Symbols<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let given = || problem.generators.clone();
        Self {
            problem,
            ideals: [("I".into(), given()), ("J".into(), given())].into(),
            quotients: [("M".into(), given()), ("R".into(), Vec::new())].into(),
            counted: RefCell::default(),
        }
    }

    /// Learns the names in `N_1 = R/<xy>` or `I : y = <x> = I_2`. The problem's own keep their meaning.
    pub fn define(&mut self, sides: &[&[Token]]) {
        let is_free = |name: &str| {
            let is_own = ["I", "M", "R"].contains(&name) || self.stage(name).is_some();
            name.starts_with(char::is_uppercase) && !is_own
        };
        let (names, written): (Vec<&[Token]>, Vec<_>) =
            (sides.iter()).partition(|side| matches!(side, [name] if is_free(name)));
        for name in names {
            if let Some(ideal) = written.iter().find_map(|side| self.ideal(side)) {
                self.ideals.insert(name[0].clone(), ideal);
            } else if let Some(quotient) = written.iter().find_map(|side| self.quotient(side)) {
                self.quotients.insert(name[0].clone(), quotient);
            }
        }
    }

    pub fn module(&self, tex: &[Token]) -> Option<Rc<Counts>> {
        let summands = split(tex, &[r"\oplus"]);
        if summands.len() > 1 || tex.contains(&r"\cdot".into()) || tex.first()? == "span" {
            let mut summands = summands.into_iter().map(|summand| self.summand(summand));
            let first = summands.next()??;
            return summands
                .try_fold(first, |sum, next| Some(sum.with(&next?)))
                .map(Rc::new);
        }
        let (whole, removed) = if let Some(quotient) = self.quotient(tex) {
            return Some(self.outside(quotient));
        } else if let Some(ideal) = self.ideal(tex) {
            (Vec::new(), ideal)
        } else {
            let name = tex.concat();
            let position = self.position(name.strip_prefix("(0:")?.strip_suffix(')')?)?;
            let stage = self.first_variables(position + 1);
            (stage.clone(), colon(stage, &self.variable(position)))
        };
        let whole = Counts::clone(&self.outside(whole));
        Some(Rc::new(whole.without(&self.outside(removed))))
    }

    /// `k[y]`, `x \cdot k[y]` or `span(x, x^2)`.
    fn summand(&self, tex: &[Token]) -> Option<Counts> {
        let times = |monomial, ring: &[Token]| {
            let exponents = self.monomial(monomial)?;
            let degree = exponents
                .iter()
                .zip(&self.problem.weights)
                .map(|(e, w)| e * w);
            Some(self.outside(self.quotient(ring)?).shifted(degree.sum()))
        };
        match (tex, &split(tex, &[r"\cdot"])[..]) {
            ([span, _, list @ .., _], _) if span == "span" => {
                let mut lines = split(list, &[","])
                    .into_iter()
                    .map(|u| times(u, &["k".into()]));
                let first = lines.next()??;
                lines.try_fold(first, |sum, next| Some(sum.with(&next?)))
            }
            (_, [monomial, ring]) => times(monomial, ring),
            _ => times(&[], tex),
        }
    }

    /// The quotient whose monomials are counted: by the initial ideal, if there is one.
    pub fn graded(&self) -> Rc<Counts> {
        self.outside(self.first_variables(self.problem.order.len()))
    }

    fn outside(&self, generators: Generators) -> Rc<Counts> {
        let count = |key: &Generators| Rc::new(Counts::outside(key, &self.problem.weights));
        let mut counted = self.counted.borrow_mut();
        counted.entry(generators).or_insert_with_key(count).clone()
    }

    fn first_variables(&self, count: usize) -> Generators {
        let ideal = &self.ideals["J"];
        let others = (count..self.problem.order.len()).map(|position| self.variable(position));
        ideal.iter().cloned().chain(others).collect()
    }

    /// `M_2` keeps the first two variables.
    fn stage(&self, name: &str) -> Option<Generators> {
        let count = name.strip_prefix(['M', 'L'])?.strip_prefix('_')?;
        Some(self.first_variables(count.parse().ok()?))
    }

    fn quotient(&self, tex: &[Token]) -> Option<Generators> {
        if let [ring, ideal] = split(tex, &["/"])[..] {
            return Some([self.quotient(ring)?, self.ideal(ideal)?].concat());
        }
        let (name, rest) = tex.split_first()?;
        if let Some(known) = self
            .quotients
            .get(name)
            .cloned()
            .or_else(|| self.stage(name))
        {
            return rest.is_empty().then_some(known);
        }
        let kept = match rest {
            _ if name != "k" && name != "Q" => return None,
            [] => Vec::new(),
            [open, list @ .., close] if open == "[" && close == "]" => {
                let names = list.iter().step_by(2);
                (names.map(|name| self.position(name))).collect::<Option<_>>()?
            }
            _ => return None,
        };
        let dropped = (0..self.problem.order.len()).filter(|position| !kept.contains(position));
        Some(dropped.map(|position| self.variable(position)).collect())
    }

    fn ideal(&self, tex: &[Token]) -> Option<Generators> {
        if let [first, second] = split(tex, &["+"])[..] {
            return Some([self.ideal(first)?, self.ideal(second)?].concat());
        }
        if let [ideal, divisor] = split(tex, &[":"])[..] {
            return Some(colon(self.ideal(ideal)?, &self.monomial(divisor)?));
        }
        match tex {
            [name] => self.ideals.get(name).cloned(),
            [open, list @ .., close] if open == r"\langle" && close == r"\rangle" => {
                let generators = split(list, &[","]).into_iter().filter(|g| *g != ["0"]);
                generators.map(|g| self.monomial(g)).collect()
            }
            _ => None,
        }
    }

    fn monomial(&self, tex: &[Token]) -> Option<Monomial> {
        let mut exponents = vec![0; self.problem.order.len()];
        for power in tex
            .chunk_by(|_, next| !is_name(next))
            .filter(|p| *p != ["1"])
        {
            let exponent = match power[1..].concat().as_str() {
                "" => 1,
                raised => (raised.strip_prefix('^')?.trim_matches(['{', '}']).parse()).ok()?,
            };
            exponents[self.position(&power[0])?] += exponent;
        }
        Some(exponents)
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.problem.order.iter().position(|&v| NAMES[v] == name)
    }

    fn variable(&self, position: usize) -> Monomial {
        let positions = 0..self.problem.order.len();
        positions.map(|other| (other == position).into()).collect()
    }
}

fn colon(mut ideal: Generators, divisor: &Monomial) -> Generators {
    for (exponent, removed) in ideal.iter_mut().flat_map(|g| g.iter_mut().zip(divisor)) {
        *exponent = exponent.saturating_sub(*removed);
    }
    ideal
}

impl Meanings for Symbols<'_> {
    fn function(&self, module: &[Token], degree: i64, affine: bool) -> Option<Number> {
        self.module(module)?.function(degree, affine)
    }

    fn series(&self, module: &[Token], t: &Number) -> Option<Number> {
        Some(self.module(module)?.series(t))
    }

    fn call(&self, name: &str, argument: &Number) -> Option<Number> {
        let coefficients = match name {
            "P" => return self.graded().polynomial(argument, self.problem.affine),
            "K" => self.graded().numerator(),
            "h" => self.graded().reduced_numerator()?,
            "h'" => {
                let terms = (0..).zip(self.graded().reduced_numerator()?);
                terms.map(|(e, c)| e * c).skip(1).collect()
            }
            _ => {
                let index = name.strip_prefix("K_")?;
                let named = |letter| self.ideals.get(&format!("{letter}_{index}"));
                self.outside(named("I").or(named("J"))?.clone()).numerator()
            }
        };
        Some(value_at(&coefficients, argument))
    }
}
