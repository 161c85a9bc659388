//! A problem whose parameters have no values.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Problem, Variable};
use crate::algebra::Polynomial;
use crate::error::Fault;
use crate::parameters::{Case, Condition, Form, Linear, Point};

/// The stem and the index of some variables, by their position.
pub type Indexed = BTreeMap<usize, (Variable, Linear)>;

/// Its forms count the variables of its problem, which are those of one large member.
#[derive(Debug)]
pub struct Family {
    pub parameters: Vec<Variable>,
    /// What holds beside that each is at least 1.
    pub assumed: Vec<Condition>,
    pub variables: Vec<Form>,
    pub size: Linear,
    /// The stem and the index of each variable such as `x_{n-1}`.
    pub indexed: Indexed,
    pub subject: Subject,
    /// A Gröbner basis, if the cases are those of its leading monomials.
    pub basis: Vec<Polynomial>,
    pub cases: Vec<Case>,
    /// At least one for each case.
    pub samples: Vec<Sample>,
}

#[derive(Debug)]
pub enum Subject {
    Ideal(Form),
    /// The degrees of a regular sequence.
    Sequence(Vec<Linear>),
}

/// The ordinary problem that the text gives at some values.
#[derive(Debug)]
pub struct Sample {
    pub case: usize,
    pub point: Point,
    pub problem: Problem,
}

impl Family {
    /// The refusal of a problem with these parameters.
    pub fn refusal(reason: &str, parameters: &[impl AsRef<str>]) -> Fault {
        let values = parameters
            .iter()
            .map(|name| format!("{}: 2..4", name.as_ref()))
            .join(", ");
        Fault::new(format!("there is no formula here, since {reason}")).help(format!(
            "put in numbers, as in `for: {{{values}}}`, which makes one problem for each choice"
        ))
    }

    /// The refusal of something that only numbers allow, such as "the table `rows`".
    pub fn lacks(&self, what: &str) -> Fault {
        let names = self.parameters.iter().map(|one| &one.name).collect_vec();
        Fault {
            cause: format!("{what} needs numbers, and this problem has parameters"),
            ..Self::refusal("", &names)
        }
    }
}

impl Problem {
    /// With values or without.
    pub fn parameters(&self) -> impl Iterator<Item = &Variable> {
        let free = self.family.iter().flat_map(|family| &family.parameters);
        self.values.iter().map(|value| &value.0).chain(free)
    }
}
