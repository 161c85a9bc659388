//! All that the templates get to know about one problem.

use serde::Serialize;

use super::answer::AnswerView;
use super::given::faces::FacesView;
use super::given::groebner::GroebnerView;
use super::given::statement::{CountedView, StatementView};
use super::methods::annihilator::AnnihilatorView;
use super::methods::closed_form::{self, ClosedFormView};
use super::methods::lattice::{self, LatticeView};
use super::methods::lists::{BasisView, PartitionView};
use super::methods::pivot::PivotView;
use super::methods::resolution::ResolutionView;
use super::methods::syzygy::SyzygyView;
use super::notation::symbols::Symbols;
use super::notation::typesetter::Typesetter;
use super::scope::{Scope, Sum};
use crate::algebra::Control;
use crate::methods::lattice::{LISTED_GENERATORS, Lattice};
use crate::problem::{Named, Problem, TableKind};
use crate::solution::{Solution, Trace};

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
    lattice: Option<LatticeView>,
    syzygy: Option<SyzygyView>,
    annihilator: Option<AnnihilatorView>,
    closed_form: Option<ClosedFormView>,
    partition: Option<PartitionView>,
    pivot: Option<PivotView>,
    basis: Option<BasisView>,
    resolution: Option<ResolutionView>,
    /// The numerator by inclusion and exclusion, for a few generators.
    expansion: Option<String>,
    pascal: Option<Sum>,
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
        let traces = &scope.solution.traces;
        let mut solved = Self {
            counted: Some(CountedView::new(scope)),
            groebner: GroebnerView::new(scope),
            faces: scope
                .solution
                .faces
                .as_ref()
                .map(|faces| FacesView::new(scope, faces)),
            methods: traces.iter().map(|trace| trace.method().name()).collect(),
            expansion: expansion(scope),
            answer: Some(AnswerView::new(scope)),
            ..Self::default()
        };
        let basis = traces.iter().find_map(|trace| match trace {
            Trace::Basis(basis) => Some(basis),
            _ => None,
        });
        for trace in traces {
            match trace {
                Trace::Lattice(trace) => solved.lattice = Some(LatticeView::new(scope, trace)),
                Trace::Syzygy(trace) => solved.syzygy = Some(SyzygyView::new(scope, trace)),
                Trace::Annihilator(trace) => {
                    solved.annihilator =
                        Some(AnnihilatorView::new(&scope.cumulative(), trace, basis))
                }
                Trace::ClosedForm(trace) => {
                    solved.closed_form = Some(ClosedFormView::new(scope, trace))
                }
                Trace::Partition(trace) => {
                    solved.partition = Some(PartitionView::new(scope, trace))
                }
                Trace::Pivot(trace) => solved.pivot = Some(PivotView::new(scope, trace)),
                Trace::Basis(trace) => {
                    solved.basis = Some(BasisView::new(&scope.cumulative(), trace))
                }
                Trace::Resolution(trace) => {
                    solved.resolution = Some(ResolutionView::new(scope, trace))
                }
            }
        }
        solved
    }
}

fn expansion(scope: &Scope) -> Option<String> {
    let ideal = Some(&scope.solution.ideal)
        .filter(|ideal| ideal.generators().len() <= LISTED_GENERATORS)?;
    let lattice = Lattice::new(ideal, &scope.problem.weights, &Control::default()).ok()?;
    lattice::expansion(scope, &lattice)
}
