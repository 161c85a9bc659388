//! Chooses among the routes and the methods.

use super::Trace;
use crate::algebra::Stopped;
use crate::methods::faces::Faces;
use crate::methods::routes::finite::Finite;
use crate::methods::routes::groups::Groups;
use crate::methods::routes::sequence::Sequence;
use crate::methods::routes::stanley::Stanley;
use crate::methods::routes::{Route, squarefree};
use crate::methods::{Halt, Task};
use crate::problem::{Given, Method, Problem};

/// A basis of this size is worth listing in any solution.
pub const TINY_BASIS: usize = 12;

/// The most monomials of a basis, and the most parts of a decomposition, that make a route.
const SMALL_BASIS: usize = 40;
const FEW_PARTS: usize = 24;

/// The same where the problem asks for a basis.
pub const ASKED_BASIS: usize = 500;

/// No method is shorter than this.
const SHORTEST_METHOD: usize = 3;

pub enum Way {
    Route(Route),
    Method(Trace),
    /// Every method is too long to show.
    None,
}

/// The route that can be seen at a glance, if there is one.
pub fn shortcut(problem: &Problem, task: &Task) -> Option<Route> {
    let (ideal, weights) = (task.ideal, task.weights);
    if ideal.is_unit() {
        return Some(Route::Unit);
    }
    let tiny = || Finite::new(ideal, weights, TINY_BASIS).map(Route::Finite);
    let given = match &problem.given {
        // Unless they are homogeneous, the degrees of several polynomials do not fix the function.
        Given::Polynomials(given) if !problem.affine || given.len() == 1 => {
            Sequence::of_polynomials(given, ideal, problem.term_order, weights)
        }
        Given::Monomials { .. } if weights.len() == 1 && tiny().is_some() => return tiny(),
        _ => None,
    };
    let sequence = given.or_else(|| Sequence::of_monomials(ideal, weights));
    (sequence.map(Route::Sequence))
        .or_else(|| Route::power(ideal, weights))
        .or_else(tiny)
}

/// The way that is shortest to read. `faces` are those of a complex that is given.
pub fn quickest(problem: &Problem, task: &Task, faces: Option<&Faces>) -> Result<Way, Stopped> {
    let (ideal, weights) = (task.ideal, task.weights);
    let is_standard = weights.iter().all(|&weight| weight == 1);
    let of_complex = faces.filter(|_| is_standard).cloned().map(Route::Faces);
    if let Some(route) = of_complex.or_else(|| shortcut(problem, task)) {
        return Ok(Way::Route(route));
    }
    let complex = squarefree::complex(ideal, weights.len()).filter(|_| is_standard);
    let faces = complex.map(|complex| Faces::new(&complex, task.control));
    let routes = [
        Finite::new(ideal, weights, SMALL_BASIS).map(Route::Finite),
        Stanley::new(ideal, &Vec::from_iter(0..weights.len()), FEW_PARTS).map(Route::Stanley),
        Groups::new(ideal, weights).map(Route::Groups),
        faces.transpose()?.map(Route::Faces),
    ];
    let route = routes.into_iter().flatten().min_by_key(Route::length);
    let mut shortest = route.as_ref().map_or(usize::MAX, Route::length);
    let mut way = route.map_or(Way::None, Way::Route);
    for method in [Method::Lattice, Method::Syzygy, Method::Pivot] {
        // The lattice is as long as it has sets, which is known without working it.
        let is_hopeless = method == Method::Lattice && ideal.generators().len() > 6;
        if shortest <= SHORTEST_METHOD || is_hopeless {
            continue;
        }
        match Trace::new(method, task) {
            Ok(trace) if length(&trace) < shortest => {
                shortest = length(&trace);
                way = Way::Method(trace);
            }
            Err(Halt::Stopped) => return Err(Stopped),
            _ => {}
        }
    }
    Ok(way)
}

/// A list of the basis, or else a decomposition of it.
pub fn basis(task: &Task) -> Option<Route> {
    let (ideal, weights) = (task.ideal, task.weights);
    if ideal.is_unit() {
        return Some(Route::Unit);
    }
    let variables = Vec::from_iter(0..weights.len());
    (Finite::new(ideal, weights, ASKED_BASIS).map(Route::Finite))
        .or_else(|| Stanley::new(ideal, &variables, ASKED_BASIS).map(Route::Stanley))
}

/// In the units of `Route::length`.
fn length(trace: &Trace) -> usize {
    match trace {
        Trace::Lattice(lattice) => (1 << lattice.counts.len()) - 1,
        Trace::Syzygy(syzygy) => {
            let deeper = syzygy.quotients.iter().map(|quotient| quotient.steps.len());
            2 * (syzygy.steps.len() + deeper.sum::<usize>())
        }
        Trace::Pivot(pivot) => 3 * pivot.nodes.len(),
        _ => usize::MAX,
    }
}
