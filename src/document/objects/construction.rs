//! Operations on polynomial ideals, each by its result, for `objects/construction.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::Polynomial;
use crate::document::given::expression::{applied, nested};
use crate::document::notation::{Formula, Typesetter, abridged, script};
use crate::document::scope::Scope;
use crate::groebner::construction::{Built, Construction};
use crate::reductions::construction::Trace;

/// A result with more terms than this to print is described by its degrees.
const SHOWN_TERMS: u64 = 90;

#[derive(Serialize)]
pub struct View {
    /// The whole expression, or the matrix if the ideal is that of its minors.
    expression: Formula,
    /// The size of those minors.
    size: Option<usize>,
    has_minors: bool,
    /// Each after those that give its operands.
    steps: Vec<Step>,
}

#[derive(Serialize)]
struct Step {
    /// `minors`, or the name of an operation.
    kind: &'static str,
    name: Formula,
    /// The name and what it stands for.
    definition: Formula,
    /// `None` if it is too long.
    result: Option<Formula>,
    count: usize,
    /// The lowest and the highest degree of a generator, or the only one.
    degrees: Vec<String>,
    exponent: Option<usize>,
    /// Whether a colon or a saturation is by an ideal that is not principal.
    has_divisors: bool,
}

impl View {
    pub fn new(
        typesetter: &Typesetter,
        object: &Construction,
        solved: Option<(&Scope, &Trace)>,
    ) -> Self {
        let mut steps = Vec::new();
        if let Some((_, trace)) = solved {
            add_steps(typesetter, object, &trace.built, true, &mut steps);
        }
        let (expression, size) = match object {
            Construction::Minors { size, rows } => (matrix(typesetter, rows), Some(*size)),
            _ => (as_given(typesetter, object), None),
        };
        Self {
            expression,
            size,
            has_minors: has_minors(object),
            steps,
        }
    }
}

fn has_minors(part: &Construction) -> bool {
    match part {
        Construction::List(_) => false,
        Construction::Minors { .. } => true,
        Construction::Applied { operands, .. } => operands.iter().any(has_minors),
    }
}

fn matrix(typesetter: &Typesetter, rows: &[Vec<Polynomial>]) -> Formula {
    let row = |row: &Vec<Polynomial>| row.iter().map(|f| typesetter.polynomial(f)).join(" & ");
    Formula::atom(format!(
        r"\begin{{pmatrix}} {} \end{{pmatrix}}",
        rows.iter().map(row).join(r" \\ ")
    ))
}

fn as_given(typesetter: &Typesetter, part: &Construction) -> Formula {
    match part {
        Construction::List(generators) => {
            typesetter.abridged(generators, |f| typesetter.polynomial(f))
        }
        Construction::Minors { size, rows } => Formula::atom(format!(
            r"\mathrm{{minors}}_{} {}",
            script(size),
            matrix(typesetter, rows)
        )),
        Construction::Applied {
            operation,
            operands,
        } => {
            let operand = |operand: &Construction| {
                let inner = match operand {
                    Construction::List(_) => None,
                    // A power must not seem to be that of the matrix.
                    Construction::Minors { .. } => Some(crate::algebra::Operation::Power(1)),
                    Construction::Applied { operation, .. } => Some(*operation),
                };
                nested(as_given(typesetter, operand), inner, *operation)
            };
            applied(*operation, operands.iter().map(operand))
        }
    }
}

/// Gives what later steps write for this part.
fn add_steps(
    typesetter: &Typesetter,
    part: &Construction,
    built: &Built,
    is_whole: bool,
    steps: &mut Vec<Step>,
) -> Formula {
    let (kind, meaning) = match part {
        Construction::List(_) => return as_given(typesetter, part),
        Construction::Minors { .. } => ("minors", as_given(typesetter, part)),
        Construction::Applied {
            operation,
            operands,
        } => {
            let parts = operands.iter().zip(&built.operands);
            let names = parts.map(|(part, built)| add_steps(typesetter, part, built, false, steps));
            (operation.name(), applied(*operation, names))
        }
    };
    let (ideal, generators) = (&typesetter.symbols.ideal, &built.value.generators);
    let name = if is_whole {
        ideal.clone()
    } else {
        ideal.indexed(steps.len() + 1)
    };
    let terms = std::cell::Cell::new(0);
    let shown = abridged(generators, |f| {
        terms.set(terms.get() + f.length());
        typesetter.polynomial(f)
    });
    let ends = generators.first().into_iter().chain(generators.last());
    steps.push(Step {
        kind,
        name: name.clone(),
        // The statement has just said what the only step is.
        definition: if is_whole && steps.is_empty() {
            name.clone()
        } else {
            Formula::equation([name.clone(), meaning])
        },
        result: (terms.get() <= SHOWN_TERMS).then(|| typesetter.generated_by(shown)),
        count: generators.len(),
        degrees: ends
            .map(|f| f.degree(&typesetter.problem.weights).to_string())
            .dedup()
            .collect(),
        exponent: built.exponent,
        has_divisors: built
            .operands
            .last()
            .is_some_and(|by| by.value.generators.len() != 1),
    });
    name
}
