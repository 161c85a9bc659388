//! The other programs: what they are given, and how their numerators are read.

use std::collections::BTreeMap;
use std::path::Path;

use num_bigint::BigInt;

use crate::process::Timing;
use crate::{Bench, Result};

/// The coefficients that are not zero, by degree.
pub type Numerator = BTreeMap<u64, BigInt>;

/// An ideal in words that every program reads.
pub struct Problem {
    pub field: String,
    pub variables: String,
    pub generators: Vec<String>,
}

impl Problem {
    /// Reads a problem file that has each key on one line.
    pub fn read(path: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path)?;
        let value = |key: &str| {
            let value = text.lines().find_map(|line| line.strip_prefix(key));
            value.map(|value| value.trim_matches([' ', '[', ']']))
        };
        let ideal = value("ideal:").ok_or("no ideal")?;
        Ok(Self {
            field: value("field:").unwrap_or("QQ").into(),
            variables: value("variables:").ok_or("no variables")?.into(),
            generators: ideal.split(", ").map(String::from).collect(),
        })
    }

    /// A problem file that asks for the answer alone.
    pub fn yaml(&self) -> String {
        let Self {
            field,
            variables,
            generators,
        } = self;
        let listed = generators.join("\n  - ");
        format!("field: {field}\nvariables: [{variables}]\nmethods: []\nideal:\n  - {listed}\n")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Peer {
    Macaulay2,
    Singular,
    Frobby,
}

pub enum Outcome {
    Missing,
    CutOff,
    Finished(Timing, Numerator),
}

impl Peer {
    fn command(self) -> &'static [&'static str] {
        match self {
            Self::Macaulay2 => &["M2", "--script"],
            Self::Singular => &["Singular", "-q"],
            Self::Frobby => &["frobby", "hilbert", "-univariate"],
        }
    }

    pub fn is_installed(self) -> bool {
        is_installed(self.command()[0])
    }

    /// Only Macaulay2 is ever given polynomials.
    fn script(self, problem: &Problem) -> String {
        let Problem {
            field,
            variables,
            generators,
        } = problem;
        let listed = generators.join(",\n");
        let kind = if listed.contains(['+', '-']) {
            "ideal"
        } else {
            "monomialIdeal"
        };
        match self {
            Self::Macaulay2 => {
                format!("R = {field}[{variables}];\nprint toString poincare {kind}(\n{listed});\n")
            }
            Self::Singular => format!(
                "ring R = 0, ({variables}), dp;\nideal I = {listed};\n\
                 attrib(I, \"isSB\", 1);\nhilb(I, 1);\nquit;\n"
            ),
            Self::Frobby => format!("R = QQ[{variables}];\nI = monomialIdeal(\n{listed});\n"),
        }
    }

    pub fn run(self, bench: &Bench, problem: &Problem) -> Result<Outcome> {
        if !self.is_installed() {
            return Ok(Outcome::Missing);
        }
        let script = bench.write("script", &self.script(problem))?;
        let timing = if self == Self::Frobby {
            bench.time(self.command(), Some(&script))?
        } else {
            let path = script.to_str().ok_or("a path is not UTF-8")?;
            bench.time(&[self.command(), &[path]].concat(), None)?
        };
        let Some(timing) = timing else {
            return Ok(Outcome::CutOff);
        };
        let text: String = timing.output.split_whitespace().collect();
        let numerator = match self {
            Self::Macaulay2 => polynomial(&text, 'T'),
            // Singular reports an overflow among its output, and leaves with success.
            Self::Singular => Ok(coefficients(&text).unwrap_or_default()),
            Self::Frobby => polynomial(
                text.trim_start_matches("R=QQ[t];p=").trim_end_matches(';'),
                't',
            ),
        };
        Ok(Outcome::Finished(timing, numerator?))
    }
}

pub fn is_installed(program: &str) -> bool {
    let folders = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&folders).any(|folder| folder.join(program).is_file())
}

/// Reads `1-3*T^2+T^3`, in which Frobby writes `+-` for a minus.
pub fn polynomial(text: &str, variable: char) -> Result<Numerator> {
    let mut terms = Numerator::new();
    for term in text
        .replace('-', "+-")
        .split('+')
        .filter(|term| !term.is_empty())
    {
        let (factor, degree) = match term.split_once(variable) {
            None => (term, 0),
            Some((factor, "")) => (factor, 1),
            Some((factor, power)) => (factor, power.trim_start_matches('^').parse()?),
        };
        let coefficient = match factor.trim_end_matches('*') {
            "" => 1.into(),
            "-" => (-1).into(),
            digits => digits.parse()?,
        };
        terms.insert(degree, coefficient);
    }
    Ok(terms)
}

/// Reads `1,0,-3,1,0`.
fn coefficients(text: &str) -> Result<Numerator> {
    let terms = (0..).zip(text.split(',')).filter(|term| term.1 != "0");
    terms
        .map(|(degree, digits)| Ok((degree, digits.parse()?)))
        .collect()
}

/// The numerator in the JSON of hilbertex.
pub fn our_numerator(json: &str) -> Result<Numerator> {
    let mut answer: serde_json::Value = serde_json::from_str(json)?;
    let terms: BTreeMap<String, String> =
        serde_json::from_value(answer["problems"][0]["numerator"].take())?;
    terms
        .iter()
        .map(|(degree, digits)| Ok((degree.parse()?, digits.parse()?)))
        .collect()
}

impl Outcome {
    pub fn timing(&self) -> Option<&Timing> {
        match self {
            Self::Finished(timing, _) => Some(timing),
            _ => None,
        }
    }

    pub fn differs_from(&self, ours: &Numerator) -> bool {
        matches!(self, Self::Finished(_, theirs) if theirs != ours)
    }

    /// The cell of a table that tells the time.
    pub fn cell(&self, bench: &Bench) -> String {
        match self {
            Self::Missing => "not installed".into(),
            Self::CutOff => format!("> {}", bench.cutoff.as_millis()),
            Self::Finished(timing, _) => timing.milliseconds(),
        }
    }
}
