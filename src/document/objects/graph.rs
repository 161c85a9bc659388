//! A graph and its independent sets, for `objects/graph.md`.

use itertools::Itertools;
use serde::Serialize;

use crate::document::notation::{Formula, LONGEST_LIST, Typesetter, abridged};
use crate::document::routes::RouteView;
use crate::document::scope::Scope;
use crate::problem::object::Graph;
use crate::reductions::graph::Trace;

#[derive(Serialize)]
pub struct View {
    edges: Vec<Formula>,
    edge_count: usize,
    abridged: bool,
    has_isolated: bool,
    /// By the independent sets, which are its faces.
    route: Option<Box<RouteView>>,
}

impl View {
    pub fn new(typesetter: &Typesetter, graph: &Graph, solved: Option<(&Scope, &Trace)>) -> Self {
        let ends = graph.edges.iter().flatten().unique().count();
        Self {
            edges: abridged(&graph.edges, |&edge| typesetter.vertex_set(edge)),
            edge_count: graph.edges.len(),
            abridged: graph.edges.len() > LONGEST_LIST,
            has_isolated: ends < typesetter.problem.variables.len(),
            route: solved.and_then(|(scope, trace)| {
                Some(Box::new(RouteView::new(scope, trace.route.as_ref()?)))
            }),
        }
    }
}
