//! Solves one problem.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use super::choice::{self, Way};
use super::degrees::{self, LAST_WEIGHTED_DEGREE};
use super::reduction::counted_ideal;
use super::{Betti, Need, Periodic, Solution, Trace, asked};
use crate::algebra::{Control, Degree, Evaluation, Ideal, Pole, Series, Stopped};
use crate::error::{Error, Fault};
use crate::groebner::{Goal, Groebner};
use crate::methods::lattice::{LISTED_GENERATORS, Lattice};
use crate::methods::resolution::alternating_sum;
use crate::methods::routes::{Route, finite::Finite};
use crate::methods::{Halt, Limit, Task, basis, faces::Faces};
use crate::numerator::numerator;
use crate::problem::{Given, Method, Named, Problem, Quantity, Sought, Style};

const DEFAULT_METHODS: [Method; 3] = [Method::Lattice, Method::Syzygy, Method::Annihilator];

pub fn solve(
    problem: &Problem,
    evaluation: Option<Evaluation>,
    known: Option<Groebner>,
    need: Need,
    goal: Goal,
    control: &Control,
) -> Result<Solution, Error> {
    let named = methods(problem, need);
    let methods = named.as_deref().unwrap_or(&DEFAULT_METHODS);
    check_weights(problem, methods)?;
    let (ideal, groebner) = counted_ideal(problem, evaluation.as_ref(), known, goal, control)?;

    let solver = Solver {
        problem,
        ideal: &ideal,
        control,
        reaches: !matches!(need, Need::Method(_) | Need::Betti),
        lists: methods.contains(&Method::Basis) || methods.contains(&Method::Partition),
        series: OnceCell::new(),
    };
    let (mut traces, mut left_out) = (Vec::new(), Vec::new());
    for &method in methods {
        match solver.run(method) {
            Ok(trace) => traces.push(trace),
            Err(Halt::Stopped) => return Err(Stopped.into()),
            Err(Halt::TooLarge(limit)) if named.is_none() => left_out.push((method, limit)),
            Err(Halt::TooLarge(limit)) => return Err(solver.too_large(method, limit).into()),
        }
    }
    let is_stated = matches!(need, Need::Result | Need::Working);
    let betti =
        solver.with_task(|task| Betti::new(problem, task, groebner.as_ref(), need, &mut traces))?;
    let series = solver.series()?.clone();
    let faces = faces(problem, &series, control)?;

    let is_worked = need == Need::Working
        && problem
            .methods
            .as_ref()
            .is_none_or(|named| !named.is_empty());
    let (mut route, mut shortcut) = (None, None);
    if is_stated && problem.asks(Quantity::Basis) {
        route = Some(
            solver
                .with_task(choice::basis)
                .ok_or_else(|| solver.no_basis())?,
        );
    } else if is_worked && problem.style == Style::Full {
        shortcut = solver.with_task(|task| choice::shortcut(problem, task));
    } else if is_worked && traces.is_empty() {
        match solver.with_task(|task| choice::quickest(problem, task, faces.as_ref()))? {
            Way::Route(found) => route = Some(found),
            Way::Method(trace) => traces.push(trace),
            Way::None => {}
        }
    }
    let (degrees, shown_degrees) = (solver.degrees()?, solver.shown_degrees()?);
    if let Some(wrong) = (traces.iter()).find(|trace| !trace.agrees_with(&series, &shown_degrees)) {
        return Err(disagreement(problem, wrong.method().name()));
    }
    let tiny_basis = (is_worked && !ideal.is_unit())
        .then(|| Finite::new(&ideal, &problem.weights, choice::TINY_BASIS))
        .flatten();
    let is_wrong = |route: &Route| route.numerator(&problem.weights) != series.numerator;
    if route.iter().chain(&shortcut).any(is_wrong)
        || (tiny_basis.as_ref())
            .is_some_and(|basis| basis.numerator(&problem.weights) != series.numerator)
    {
        return Err(disagreement(problem, "short route"));
    }
    if (betti.as_ref()).is_some_and(|betti| alternating_sum(&betti.ranks) != series.numerator) {
        return Err(disagreement(problem, "betti"));
    }
    let expansion = solver.expansion()?;
    let pole = Pole::of(&series);
    let periodic = (!series.is_standard()).then(|| Periodic::new(&series, &pole, problem.affine));
    if (periodic.as_ref()).is_some_and(|found| !found.agrees_with(&series, problem.affine)) {
        return Err(disagreement(problem, "quasi-polynomial"));
    }
    Ok(Solution {
        ideal,
        evaluation,
        groebner,
        faces,
        degrees,
        shown_degrees,
        affine: problem.affine,
        series,
        pole,
        periodic,
        expansion,
        traces,
        betti,
        route,
        shortcut,
        tiny_basis,
        left_out,
        reduced: None,
    })
}

/// Those that are worked in any case. `None` stands for as many of the default ones as fit.
fn methods(problem: &Problem, need: Need) -> Option<Vec<Method>> {
    // A basis and the Betti numbers bring their own working.
    let is_own =
        |item: &Sought| matches!(item, Sought::Quantity(Quantity::Basis | Quantity::Betti));
    let needs_none = problem.style == Style::Short
        || (problem.find.as_ref()).is_some_and(|items| items.iter().all(is_own));
    match need {
        Need::Nothing | Need::Answer | Need::Result => Some(Vec::new()),
        Need::Betti => Some(vec![Method::Resolution]),
        Need::Method(method) => Some(with_bases(method, problem)),
        Need::Working => (problem.methods.clone()).or(needs_none.then(Vec::new)),
    }
}

/// The exact sequence lists its bases when the problem asks for `basis`.
fn with_bases(method: Method, problem: &Problem) -> Vec<Method> {
    let lists = problem
        .methods
        .iter()
        .flatten()
        .any(|&named| named == Method::Basis);
    if method == Method::Annihilator && lists {
        vec![method, Method::Basis]
    } else {
        vec![method]
    }
}

fn check_weights(problem: &Problem, methods: &[Method]) -> Result<(), Fault> {
    if problem.weights.iter().all(|&weight| weight == 1) {
        return Ok(());
    }
    if methods.contains(&Method::ClosedForm) {
        return Err(Fault::new("the method `closed-form` has no meaning with weights: the Pascal table counts variables of degree 1")
            .help("use `lattice`, `syzygy` or `annihilator`, or remove `weights`")
            .at(problem.places.methods.clone()));
    }
    if problem
        .degrees
        .as_ref()
        .is_some_and(|degrees| *degrees.end() > LAST_WEIGHTED_DEGREE)
    {
        return Err(Fault::new(format!(
            "with weights, the last degree has a limit of {LAST_WEIGHTED_DEGREE}"
        ))
        .help("ask for lower degrees: the quasi-polynomial in the answer covers the high ones")
        .at(problem.places.degrees.clone()));
    }
    if problem
        .asked_degrees()
        .any(|degree| degree > LAST_WEIGHTED_DEGREE)
    {
        return Err(Fault::new(format!(
            "with weights, the degree of a value has a limit of {LAST_WEIGHTED_DEGREE}"
        ))
        .help("ask for `function`: its quasi-polynomial covers the high degrees")
        .at(problem.places.find.clone()));
    }
    Ok(())
}

fn faces(problem: &Problem, series: &Series, control: &Control) -> Result<Option<Faces>, Error> {
    let Given::Complex(complex) = &problem.given else {
        return Ok(None);
    };
    let faces = Faces::new(complex, control)?;
    if series.is_standard() && faces.numerator() != series.numerator {
        return Err(disagreement(problem, "f-vector"));
    }
    Ok(Some(faces))
}

pub fn disagreement(problem: &Problem, name: &str) -> Error {
    Error::failed(
        Fault::new(format!(
            "the working by `{name}` disagrees with the answer, so nothing was written"
        ))
        .help("this is a bug in hilbertex: please report it, with this problem")
        .at(problem.places.ideal.clone()),
    )
}

struct Solver<'a> {
    problem: &'a Problem,
    ideal: &'a Ideal,
    control: &'a Control,
    /// Whether the default degrees are to reach a generator, and whether a method lists monomials.
    reaches: bool,
    lists: bool,
    /// Found as late as possible, so that a method that is too large is refused at once.
    series: OnceCell<Series>,
}

impl Solver<'_> {
    fn series(&self) -> Result<&Series, Stopped> {
        if let Some(series) = self.series.get() {
            return Ok(series);
        }
        let numerator = numerator(self.ideal, &self.problem.weights, self.control)?;
        Ok(self
            .series
            .get_or_init(|| Series::new(numerator, &self.problem.weights)))
    }

    fn degrees(&self) -> Result<RangeInclusive<Degree>, Stopped> {
        if let Some(degrees) = &self.problem.degrees {
            return Ok(degrees.clone());
        }
        Ok(degrees::usual(&asked(
            self.series()?.clone(),
            self.problem.affine,
        )))
    }

    fn shown_degrees(&self) -> Result<RangeInclusive<Degree>, Stopped> {
        let (usual, ring) = (self.degrees()?, Series::free(&self.problem.weights));
        let asked = self.problem.asked_degrees().filter(|_| !self.lists);
        Ok(match self.reaches && self.problem.degrees.is_none() {
            true => degrees::reaching(degrees::with(usual, asked), self.ideal, &ring, self.lists),
            false => usual,
        })
    }

    fn with_task<T>(&self, work: impl FnOnce(&Task) -> T) -> T {
        work(&Task {
            ideal: self.ideal,
            weights: &self.problem.weights,
            field: self.problem.field,
            control: self.control,
            last_degree: &|| Ok(*self.shown_degrees()?.end()),
        })
    }

    fn run(&self, method: Method) -> Result<Trace, Halt> {
        self.with_task(|task| Trace::new(method, task))
    }

    fn no_basis(&self) -> Fault {
        let places = &self.problem.places;
        Fault::new(format!(
            "this basis is too large to show: the limit is {} monomials, or sets of them",
            choice::ASKED_BASIS
        ))
        .help("leave `basis` out of `find`; the method `basis` lists the low degrees")
        .at(places.find.clone().or(places.ideal.clone()))
    }

    /// The lcms of a few generators, from which any solution may derive its series.
    fn expansion(&self) -> Result<Option<Lattice>, Error> {
        if self.ideal.generators().len() > LISTED_GENERATORS {
            return Ok(None);
        }
        match Lattice::new(self.ideal, &self.problem.weights, self.control) {
            Ok(lattice) if lattice.numerator() == self.series()?.numerator => Ok(Some(lattice)),
            Err(Halt::Stopped) => Err(Stopped.into()),
            _ => Err(disagreement(self.problem, Method::Lattice.name())),
        }
    }

    fn too_large(&self, method: Method, limit: Limit) -> Fault {
        let mut ways = Vec::new();
        if [basis::MONOMIALS, basis::DEGREES].contains(&limit) {
            ways.push("lower `degrees`".to_string());
        }
        let others = [Method::Syzygy, Method::Lattice, Method::Pivot].into_iter();
        if let Some(other) = others
            .filter(|&other| other != method)
            .find(|&other| self.run(other).is_ok())
        {
            ways.push(format!("use the method `{}`, which fits", other.name()));
        }
        ways.push("ask for the answer alone with `methods: []` or `--show answer`".into());
        let places = &self.problem.places;
        Fault::new(format!(
            "this ideal is too large to show: the method `{}` has a limit of {} {}",
            method.name(),
            limit.most,
            limit.what
        ))
        .help(ways.join(", or "))
        .at(places.methods.clone().or(places.ideal.clone()))
    }
}
