//! The degrees of a regular sequence.

use super::linear::Linear;

/// So many forms of one degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor {
    pub degree: Linear,
    pub count: Linear,
}

impl Factor {
    /// With those of one degree joined.
    pub fn gathered(factors: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for factor in factors {
            match all.iter_mut().find(|other| other.degree == factor.degree) {
                Some(other) => other.count = other.count + factor.count,
                None => all.push(factor),
            }
        }
        all
    }

    pub fn of_degrees(degrees: impl IntoIterator<Item = Linear>) -> Vec<Self> {
        let count = 1.into();
        Self::gathered(degrees.into_iter().map(|degree| Self { degree, count }))
    }
}
