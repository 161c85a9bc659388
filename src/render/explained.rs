//! What a file has explained so far, so that it is not explained again.

use std::collections::{BTreeMap, HashSet};

use crate::document::notation::Symbols;
use crate::parameters::{Argument, Case};
use crate::problem::family::Family;
use crate::problem::{Named, Problem, Style};
use crate::solution::{Solution, Trace};

#[derive(Default)]
pub struct Explained(HashSet<String>);

/// For `function`, `count`, `groebner`, `faces`, `object` and each method: whether it is new in this problem.
pub type Explain = BTreeMap<String, bool>;

impl Explained {
    /// Notes what the full solution of a problem with parameters explains.
    pub(super) fn add_family(&mut self, family: &Family) -> Explain {
        let topic = |case: &Case| match &case.argument {
            Argument::Lattice(lattice) if lattice.coprime_factors().is_none() => Some("lattice"),
            Argument::Lattice(_) | Argument::Regular(..) => Some("sequence"),
            _ => None,
        };
        let topics: HashSet<&str> = family.cases.iter().filter_map(topic).collect();
        topics
            .into_iter()
            .map(|topic| (topic.into(), self.0.insert(format!("family {topic}"))))
            .collect()
    }

    /// Notes what the full solution of a problem explains.
    pub(super) fn add(
        &mut self,
        symbols: &Symbols,
        problem: &Problem,
        solution: &Solution,
    ) -> Explain {
        let is_standard = solution.series.is_standard();
        let uses_count = is_standard && !solution.traces.iter().all(Trace::only_lists);
        let affine = problem.affine.to_string();
        // Each with what would call for a second explanation, were it different.
        let mut topics = vec![("function", format!("{} {affine}", symbols.function))];
        topics.extend(uses_count.then(|| ("count", symbols.count.to_string())));
        topics.extend(solution.groebner.as_ref().map(|_| ("groebner", affine)));
        topics.extend(
            solution
                .faces
                .as_ref()
                .map(|_| ("faces", is_standard.to_string())),
        );
        // With fewer than two generators a method has no theory to explain.
        let traces = solution
            .traces
            .iter()
            .filter(|_| solution.ideal.generators().len() > 1);
        topics.extend(traces.map(|trace| (trace.method().name(), is_standard.to_string())));
        // Betti numbers alone need no counting, and those of a regular sequence no theory at all.
        if let Some(betti) = solution.betti.as_ref().filter(|betti| betti.is_all) {
            topics
                .retain(|topic| !betti.is_direct && ["groebner", "resolution"].contains(&topic.0));
        }
        topics.extend(
            problem
                .object
                .as_ref()
                .map(|object| ("object", object.name().into())),
        );
        // A route has none of the theory of the methods.
        topics.retain(|topic| problem.style == Style::Full || topic.0 == "object");
        let is_new = |(topic, variant): (&str, String)| {
            (
                topic.replace('-', "_"),
                self.0.insert(format!("{topic} {variant}")),
            )
        };
        topics.into_iter().map(is_new).collect()
    }
}
