//! Refuses what would show generators or numbers that a problem does not have.

use super::request::Content;
use crate::error::Fault;
use crate::problem::{Named, Object, Problem, TableKind};

pub fn check(problem: &Problem, content: Content) -> Result<(), Fault> {
    use TableKind::*;
    if let Some(family) = &problem.family {
        let (what, place) = match (content, problem.figures.as_deref()) {
            (Content::Figure(_), _) => ("a figure".into(), &problem.places.ideal),
            (Content::Solution(_), Some([_, ..])) => ("a figure".into(), &problem.places.figures),
            (Content::Table(kind), _) if kind != Summary => (
                format!("the table `{}`", kind.name()),
                &problem.places.ideal,
            ),
            _ => return Ok(()),
        };
        return Err(family.lacks(&what).at(place.clone()));
    } else if !problem.object.as_ref().is_some_and(Object::has_stand_in) {
        return Ok(());
    }
    let places = &problem.places;
    let (what, name, place) = match (content, problem.figures.as_deref()) {
        (Content::Figure(kind), _) => ("figure", kind.name(), &places.ideal),
        (Content::Solution(_), Some([kind, ..])) => ("figure", kind.name(), &places.figures),
        (
            Content::Table(
                kind @ (Rows | ExactSequence | Lattice | LatticeSum | Syzygies | SyzygySum
                | Partition | Basis),
            ),
            _,
        ) => ("table", kind.name(), &places.ideal),
        _ => return Ok(()),
    };
    let cause = format!("the {what} `{name}` needs generators, and this problem gives none");
    Err(Fault::new(cause)
        .help("give them under `ideal`; the tables `function`, `betti` and `summary` need none")
        .at(place.clone()))
}
