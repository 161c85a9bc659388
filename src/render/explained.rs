//! What a file has explained so far, so that it is not explained again.

use std::collections::{BTreeMap, HashSet};

use crate::algebra::threads;
use crate::document::notation::Symbols;
use crate::parameters::{Argument, Case};
use crate::problem::family::Family;
use crate::problem::{Named, Problem, Style};
use crate::solution::{Solution, Trace};

#[derive(Clone, Default, PartialEq)]
pub struct Explained {
    topics: HashSet<String>,
    /// How many floats the document in hand has, as far as that matters to later ones.
    pub(super) floats: usize,
}

/// For `function`, `count`, `groebner`, `faces`, `object` and each method: whether it is new in this problem.
pub type Explain = BTreeMap<String, bool>;

impl Explained {
    /// Writes items side by side, with the result of writing them one after another.
    ///
    /// Each starts from what is explained before its wave. The few that explain something which an earlier
    /// one of the wave has explained too are written again.
    pub fn in_order<T: Sync, R: Send>(
        &mut self,
        mut items: &[T],
        write: impl Fn(&T, &mut Self) -> R + Sync,
    ) -> Vec<R> {
        let (mut results, mut size) = (Vec::new(), if self.topics.is_empty() { 1 } else { 16 });
        while let Some(wave) = items
            .split_off(..size.min(items.len()))
            .filter(|wave| !wave.is_empty())
        {
            let before = self.clone();
            let tries: Vec<(R, Self)> = threads::map(wave, true, |item| {
                let mut own = before.clone();
                (write(item, &mut own), own)
            });
            for (item, (result, own)) in wave.iter().zip(tries) {
                let mut new = own.topics.difference(&before.topics);
                if new.any(|topic| self.topics.contains(topic))
                    || own.floats != before.floats && self.floats != before.floats
                {
                    results.push(write(item, self));
                } else {
                    self.topics.extend(own.topics);
                    self.floats = self.floats.max(own.floats);
                    results.push(result);
                }
            }
            size = if *self == before { 4 * size } else { 2 };
        }
        results
    }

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
            .map(|topic| (topic.into(), self.topics.insert(format!("family {topic}"))))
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
                self.topics.insert(format!("{topic} {variant}")),
            )
        };
        topics.into_iter().map(is_new).collect()
    }
}
