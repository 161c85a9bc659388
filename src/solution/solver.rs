//! Solves one problem.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use super::reduction::counted_ideal;
use super::{Need, Periodic, Solution, Trace, asked, out_of_time};
use crate::algebra::{Control, Degree, Evaluation, Ideal, Pole, Series, Stopped};
use crate::error::{Error, Fault};
use crate::methods::lattice::{LISTED_GENERATORS, Lattice};
use crate::methods::{Halt, Limit, Task, basis, faces::Faces};
use crate::numerator::numerator;
use crate::problem::{Given, Method, Named, Problem};

const DEFAULT_METHODS: [Method; 3] = [Method::Lattice, Method::Syzygy, Method::Annihilator];

/// With weights, every value up to the last degree has to be computed.
const LAST_WEIGHTED_DEGREE: Degree = 100_000;

impl From<Stopped> for Error {
    fn from(_: Stopped) -> Self {
        out_of_time().into()
    }
}

pub fn solve(
    problem: &Problem,
    evaluation: Option<Evaluation>,
    need: Need,
    control: &Control,
) -> Result<Solution, Error> {
    let named = match need {
        Need::Nothing | Need::Answer => Some(Vec::new()),
        Need::Method(method) => Some(with_bases(method, problem)),
        Need::Working => problem.methods.clone(),
    };
    let methods = named.as_deref().unwrap_or(&DEFAULT_METHODS);
    check_weights(problem, methods)?;
    let (ideal, groebner) = counted_ideal(problem, evaluation.as_ref(), control)?;

    let solver = Solver {
        problem,
        ideal: &ideal,
        control,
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
    let (series, degrees) = (solver.series()?.clone(), solver.degrees()?);
    if let Some(wrong) = traces
        .iter()
        .find(|trace| !trace.agrees_with(&series, &degrees))
    {
        return Err(disagreement(problem, wrong.method().name()));
    }
    let faces = faces(problem, &series, control)?;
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
        affine: problem.affine,
        series,
        pole,
        periodic,
        expansion,
        traces,
        left_out,
    })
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

fn disagreement(problem: &Problem, name: &str) -> Error {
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
        let regular = asked(self.series()?.clone(), self.problem.affine).regular_from();
        Ok(0..=(regular + 2).clamp(7, 20))
    }

    fn run(&self, method: Method) -> Result<Trace, Halt> {
        let task = Task {
            ideal: self.ideal,
            weights: &self.problem.weights,
            field: self.problem.field,
            control: self.control,
            last_degree: &|| Ok(*self.degrees()?.end()),
        };
        Trace::new(method, &task)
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
