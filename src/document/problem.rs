//! All that the templates get to know about one problem.

use serde::Serialize;

use super::answer::AnswerView;
use super::given::faces::FacesView;
use super::given::groebner::GroebnerView;
use super::given::statement::{CountedView, StatementView};
use super::methods::{MethodViews, closed_form, lattice};
use super::notation::{Formula, Symbols, Typesetter};
use super::scope::{Functions, Scope};
use crate::problem::{Named, Problem, TableKind};
use crate::solution::Solution;

#[derive(Serialize)]
pub struct ProblemView {
    #[serde(flatten)]
    pub symbols: Symbols,
    given: StatementView,
    #[serde(flatten)]
    solved: Solved,
}

/// All empty for a problem that has not been solved.
#[derive(Default, Serialize)]
struct Solved {
    counted: Option<CountedView>,
    groebner: Option<GroebnerView>,
    faces: Option<FacesView>,
    methods: Vec<&'static str>,
    #[serde(flatten)]
    views: MethodViews,
    /// The numerator by inclusion and exclusion, for a few generators.
    expansion: Option<Formula>,
    pascal: Option<Functions>,
    answer: Option<AnswerView>,
}

impl ProblemView {
    /// `width` is that of a line, in points. `table` is the one that is to stand alone, if any.
    pub fn new(
        problem: &Problem,
        solution: Option<&Solution>,
        width: f64,
        table: Option<TableKind>,
    ) -> Self {
        let typesetter = &Typesetter::new(problem);
        let solved = solution.map(|solution| {
            let scope = Scope {
                typesetter,
                solution,
                width,
                degrees: solution.degrees.clone(),
                alone: table.is_some(),
            };
            Solved {
                pascal: (table == Some(TableKind::Pascal)).then(|| closed_form::pascal(&scope, 1)),
                ..Solved::new(&scope)
            }
        });
        Self {
            symbols: typesetter.symbols.for_templates(),
            given: StatementView::new(typesetter),
            solved: solved.unwrap_or_default(),
        }
    }
}

impl Solved {
    fn new(scope: &Scope) -> Self {
        let solution = scope.solution;
        let methods = solution.traces.iter().map(|trace| trace.method().name());
        Self {
            counted: Some(CountedView::new(scope)),
            groebner: GroebnerView::new(scope),
            faces: (solution.faces.as_ref()).map(|faces| FacesView::new(scope, faces)),
            methods: methods.collect(),
            views: MethodViews::new(scope),
            expansion: lattice::expansion(scope),
            pascal: None,
            answer: Some(AnswerView::new(scope)),
        }
    }
}
