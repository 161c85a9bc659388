//! All that the templates get to know about one problem.

use serde::Serialize;

use super::answer::{AnswerView, FindView, ResultView};
use super::family::FamilyView;
use super::given::faces::FacesView;
use super::given::groebner::GroebnerView;
use super::given::statement::{CountedView, StatementView};
use super::methods::resolution::BettiView;
use super::methods::{MethodViews, closed_form, lattice, partition};
use super::notation::{Formula, Symbols, Typesetter};
use super::objects::ObjectView;
use super::routes::{FiniteView, RouteView};
use super::scope::{Functions, Scope};
use crate::problem::{Named, Problem, TableKind};
use crate::solution::Solution;

#[derive(Serialize)]
pub struct ProblemView {
    #[serde(flatten)]
    pub symbols: Symbols,
    given: StatementView,
    object: Option<ObjectView>,
    family: Option<FamilyView>,
    find: FindView,
    #[serde(flatten)]
    solved: Solved,
}

/// All empty for a problem that has not been solved.
#[derive(Default, Serialize)]
struct Solved {
    counted: Option<CountedView>,
    groebner: Option<GroebnerView>,
    faces: Option<FacesView>,
    /// If they are asked for.
    betti: Option<BettiView>,
    /// The same for a graded polynomial ideal, also if only a method or a table calls for them.
    own_resolution: Option<BettiView>,
    methods: Vec<&'static str>,
    /// The first of them that settles every degree, or else the first.
    first_to_conclude: Option<&'static str>,
    #[serde(flatten)]
    views: MethodViews,
    /// The numerator by inclusion and exclusion, for a few generators.
    expansion: Option<Formula>,
    /// Its lcms.
    lcms: Option<lattice::Lcms>,
    pascal: Option<Functions>,
    route: Option<RouteView>,
    shortcut: Option<RouteView>,
    /// The basis, if it is very small.
    tiny_basis: Option<FiniteView>,
    answer: Option<AnswerView>,
    result: Option<ResultView>,
}

impl ProblemView {
    /// `width` is that of a line, in points. `table` is the one that is to stand alone, if any.
    pub fn new(
        problem: &Problem,
        solution: Option<&Solution>,
        width: f64,
        table: Option<TableKind>,
    ) -> Self {
        let mut typesetter = Typesetter::new(problem);
        if table.is_none() && solution.is_some_and(partition::takes_letter_of_count) {
            typesetter.symbols.count = typesetter.symbols.spare_count.clone();
        }
        let typesetter = &typesetter;
        let scope = solution.map(|solution| Scope {
            typesetter,
            solution,
            width,
            degrees: match table {
                Some(_) => solution.degrees.clone(),
                None => solution.shown_degrees.clone(),
            },
            alone: table.is_some(),
        });
        let solved = scope.as_ref().map(|scope| Solved {
            pascal: (table == Some(TableKind::Pascal)).then(|| closed_form::pascal(scope, 1)),
            ..Solved::new(scope)
        });
        Self {
            symbols: typesetter.symbols.for_templates(),
            given: StatementView::new(typesetter),
            object: (problem.object.as_ref())
                .map(|object| ObjectView::new(typesetter, object, scope.as_ref())),
            family: (problem.family.as_ref())
                .map(|family| FamilyView::new(typesetter, family, width)),
            find: FindView::new(problem),
            solved: solved.unwrap_or_default(),
        }
    }
}

impl Solved {
    fn new(scope: &Scope) -> Self {
        let solution = scope.solution;
        let methods = solution.traces.iter().map(|trace| trace.method().name());
        let complete = solution.traces.iter().find(|trace| trace.is_complete());
        Self {
            counted: Some(CountedView::new(scope)),
            groebner: GroebnerView::new(scope),
            faces: (solution.faces.as_ref()).map(|faces| FacesView::new(scope, faces)),
            betti: (solution.betti.as_ref().filter(|betti| betti.is_asked))
                .map(|betti| BettiView::new(scope, betti)),
            own_resolution: (solution
                .betti
                .as_ref()
                .filter(|_| solution.groebner.is_some()))
            .map(|betti| BettiView::new(scope, betti)),
            methods: methods.collect(),
            first_to_conclude: complete
                .or(solution.traces.first())
                .map(|trace| trace.method().name()),
            views: MethodViews::new(scope),
            expansion: lattice::expansion(scope),
            lcms: lattice::Lcms::new(scope),
            pascal: None,
            route: (solution.route.as_ref()).map(|route| RouteView::new(scope, route)),
            shortcut: (solution.shortcut.as_ref()).map(|route| RouteView::new(scope, route)),
            tiny_basis: (solution.tiny_basis.as_ref()).map(|basis| FiniteView::new(scope, basis)),
            answer: Some(AnswerView::new(scope)),
            result: (!scope.alone).then(|| ResultView::new(scope)),
        }
    }
}
