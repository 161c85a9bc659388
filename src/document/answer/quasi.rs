//! A quasi-polynomial as it stands in a result, for `result/periodic.md`.

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use serde::Serialize;

use super::periodic::forms;
use crate::algebra::{Degree, Series};
use crate::document::notation::{Formula, strings};
use crate::document::scope::Scope;
use crate::solution::Periodic;

/// The most lines between braces, and in a table.
const MOST_CASES: usize = 8;
const MOST_ROWS: usize = 20;

/// The most remainders that a line names. One line may have more, as "otherwise".
const MOST_REMAINDERS: usize = 8;

/// So many values are given where no formula is.
const FIRST_VALUES: Degree = 16;

/// The equals sign, the brace, the gap between the columns and `d = (mod 12)`, in points.
const CASES_MARGIN: f64 = 115.0;

#[derive(Serialize)]
pub struct Quasi {
    /// The least period if `is_least`, or else a multiple of it.
    period: String,
    is_least: bool,
    /// One formula for all classes: `\lfloor d/2 \rfloor + 1`.
    floor: Option<Formula>,
    /// One for each distinct polynomial, unless they are too many.
    lines: Vec<Line>,
    /// Whether they fit between braces. If not, they need a table.
    is_braced: bool,
    /// The series, and its first coefficients.
    series: Formula,
    first: Vec<String>,
}

#[derive(Serialize)]
struct Line {
    polynomial: Formula,
    /// Empty for all that no other line has.
    remainders: Vec<usize>,
}

impl Quasi {
    pub fn new(scope: &Scope, function: &Formula, series: &Series, periodic: &Periodic) -> Self {
        let classes = periodic.classes.as_deref().unwrap_or_default();
        let lines = lines(scope, classes);
        let widest = |width: fn(&Line) -> f64| lines.iter().map(width).fold(0.0, f64::max);
        let width = widest(|line| line.polynomial.width())
            + widest(|line| Formula::atom(line.remainders.iter().join(", ")).width());
        let mut simplest = periodic.simplest.clone();
        // The running sums of an affine problem have a pole more than the series that was cancelled.
        if *series == scope.solution.asked_series() {
            simplest.weights.extend(scope.solution.affine.then_some(1));
        }
        let [_, built_up] = forms(scope, &simplest);
        Self {
            period: periodic.cycle.to_string(),
            is_least: periodic.is_least,
            floor: floor_class(classes).map(|class| floor(scope, class)),
            is_braced: lines.len() <= MOST_CASES
                && function.width() + width + CASES_MARGIN <= scope.width,
            lines,
            series: built_up,
            first: strings(series.values(&(0..=FIRST_VALUES - 1))),
        }
    }
}

fn lines(scope: &Scope, classes: &[Vec<BigRational>]) -> Vec<Line> {
    let distinct = classes.iter().unique().take(MOST_ROWS + 1);
    let mut lines = Vec::from_iter(distinct.map(|class| Line {
        polynomial: over_one_denominator(scope, class),
        remainders: classes.iter().positions(|other| other == class).collect(),
    }));
    let is_long = |line: &Line| line.remainders.len() > MOST_REMAINDERS;
    if let Some(position) = lines.iter().position(is_long) {
        let mut last = lines.remove(position);
        last.remainders.clear();
        lines.push(last);
    }
    if lines.len() > MOST_ROWS || lines.iter().any(is_long) {
        lines.clear();
    }
    lines
}

/// The largest of several polynomials that are not constant, if each is less than 1 below it.
/// Since values are integers, they are then its floor.
pub fn floor_class(classes: &[Vec<BigRational>]) -> Option<&[BigRational]> {
    let (least, largest) = classes.iter().minmax().into_option()?;
    let is_parallel = |class: &Vec<_>| class.len() > 1 && class.get(1..) == largest.get(1..);
    (classes.len() > 1
        && classes.iter().all(is_parallel)
        && &largest[0] - &least[0] < BigRational::one())
    .then_some(largest)
}

/// `\lfloor d/2 \rfloor + 1`.
fn floor(scope: &Scope, coefficients: &[BigRational]) -> Formula {
    let (mut inner, whole) = (coefficients.to_vec(), coefficients[0].floor());
    inner[0] -= &whole;
    let floor = Formula::atom(format!(
        r"\lfloor {} \rfloor",
        over_one_denominator(scope, &inner)
    ));
    Formula::sum(
        [floor]
            .into_iter()
            .chain((!whole.is_zero()).then(|| Formula::number(whole))),
    )
}

/// `(2d + 1)/3`, since built-up fractions would touch in the rows of a table.
pub fn over_one_denominator(scope: &Scope, coefficients: &[BigRational]) -> Formula {
    let below = coefficients
        .iter()
        .fold(BigInt::one(), |lcm, c| lcm.lcm(c.denom()));
    let above = scope.polynomial_in_degree(&coefficients.iter().map(|c| c * &below).collect_vec());
    if below.is_one() {
        above
    } else {
        above.over(Formula::integer(below))
    }
}
