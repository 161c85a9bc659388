//! Sets of values of the parameters, cut out by linear inequalities.
//!
//! Fourier-Motzkin elimination, with each bound rounded to the integers, proves a region empty.
//! It never calls one empty that has a point, so whatever `implies` claims is true.

use itertools::Itertools;
use num_integer::Integer;

use super::linear::{Linear, MOST_PARAMETERS, Point};

/// An elimination keeps no more inequalities. To drop some only weakens what it can prove.
const MOST_BOUNDS: usize = 400;
/// The search for a point tries so many values of each parameter, and takes so many steps in all.
const TRIED_VALUES: i128 = 64;
const SEARCH_STEPS: usize = 20_000;
const LARGEST_VALUE: i128 = 1_000_000;

/// The integer points at which each of some forms is not negative.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Region {
    parameters: usize,
    /// Sorted, and no two have the same slopes.
    bounds: Vec<Linear>,
}

/// Equations that hold throughout a region, each solved for one parameter.
#[derive(Clone, Debug, Default)]
pub struct Equations(Vec<(usize, Linear)>);

impl Region {
    /// Each parameter is at least 1.
    pub fn positive(parameters: usize) -> Self {
        Self::new(
            parameters,
            (0..parameters).map(|p| Linear::parameter(p) - 1),
        )
    }

    fn new(parameters: usize, bounds: impl IntoIterator<Item = Linear>) -> Self {
        let says_something = |bound: &Linear| bound.as_constant().is_none_or(|value| value < 0);
        let mut bounds = bounds
            .into_iter()
            .map(rounded)
            .filter(says_something)
            .collect_vec();
        bounds.sort_unstable();
        bounds.dedup_by_key(|bound| bound.slopes);
        Self { parameters, bounds }
    }

    pub fn bounds(&self) -> &[Linear] {
        &self.bounds
    }

    /// The part in which these forms are not negative.
    pub fn with(&self, bounds: impl IntoIterator<Item = Linear>) -> Self {
        Self::new(self.parameters, self.bounds.iter().copied().chain(bounds))
    }

    /// Whether a form is sure not to be negative here.
    pub fn implies(&self, bound: Linear) -> bool {
        match bound.as_constant() {
            Some(value) => value >= 0,
            None => self.with([-bound - 1]).is_empty(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.projections().is_none()
    }

    /// For each parameter, its bounds in terms of those before it. `None` at a contradiction.
    fn projections(&self) -> Option<Vec<Vec<Linear>>> {
        let mut levels = vec![Vec::new(); self.parameters];
        let mut rest = self.bounds.clone();
        for (p, level) in levels.iter_mut().enumerate().rev() {
            let others: Vec<Linear>;
            (*level, others) = rest.into_iter().partition(|bound| bound.slopes[p] != 0);
            let signed = |sign| level.iter().filter(move |b| b.slopes[p].signum() == sign);
            let pairs = signed(1).cartesian_product(signed(-1)).take(MOST_BOUNDS);
            let combined = pairs.filter_map(|(&lower, &upper)| eliminated(lower, upper, p));
            rest = Self::new(p, others.into_iter().chain(combined)).bounds;
        }
        rest.is_empty().then_some(levels)
    }

    /// A point, with each parameter about `offsets` above the least value that the earlier ones leave it.
    pub fn point(&self, offsets: &Point) -> Option<Point> {
        let mut point = [0; MOST_PARAMETERS];
        let mut steps = SEARCH_STEPS;
        search(&self.projections()?, offsets, 0, &mut point, &mut steps).then_some(point)
    }

    pub fn equations(&self) -> Equations {
        let mut equations = Equations::default();
        let pinned = (0..self.parameters)
            .filter_map(|p| Some(Linear::parameter(p) - self.point(&Point::default())?[p]));
        let tight = pinned.filter(|&bound| self.implies(bound));
        for bound in tight.chain(self.bounds.iter().copied()) {
            let zero = rounded(equations.reduce(bound));
            if let Some(p) = (0..self.parameters).rfind(|&p| zero.slopes[p].abs() == 1)
                && self.implies(-bound)
            {
                equations.0.push((p, zero * zero.slopes[p]));
            }
        }
        equations
    }

    /// As few of the bounds as cut this region out of a larger one.
    pub fn within(&self, larger: &Self) -> Vec<Linear> {
        let mut kept = self.bounds.clone();
        // Bounds on several parameters go first, if others can stand for them.
        kept.sort_by_key(|bound| bound.slopes.iter().filter(|&&slope| slope != 0).count());
        for position in (0..kept.len()).rev() {
            let bound = kept.remove(position);
            if !larger.with(kept.iter().copied()).implies(bound) {
                kept.insert(position, bound);
            }
        }
        kept
    }

    /// A region around both, cut out by those of their bounds that hold on both.
    pub fn envelope(&self, other: &Self) -> Self {
        let ours = self.bounds.iter().filter(|&&bound| other.implies(bound));
        let theirs = other.bounds.iter().filter(|&&bound| self.implies(bound));
        Self::new(self.parameters, ours.chain(theirs).copied())
    }
}

impl Equations {
    /// The same form without the parameters that the others determine.
    pub fn reduce(&self, linear: Linear) -> Linear {
        let step = |linear: Linear, &(p, zero): &(usize, Linear)| linear - zero * linear.slopes[p];
        self.0.iter().fold(linear, step)
    }
}

/// The same inequality on the integers, with slopes that share no divisor.
fn rounded(bound: Linear) -> Linear {
    match bound.slopes.iter().fold(0, |gcd, slope| slope.gcd(&gcd)) {
        0 | 1 => bound,
        gcd => Linear {
            slopes: bound.slopes.map(|slope| slope / gcd),
            constant: bound.constant.div_euclid(gcd),
        },
    }
}

/// What a lower and an upper bound on a parameter say of the others, unless its numbers are huge.
fn eliminated(lower: Linear, upper: Linear, p: usize) -> Option<Linear> {
    const LARGEST: i64 = 1 << 30;
    let is_small = |b: Linear| {
        b.slopes
            .iter()
            .chain([&b.constant])
            .all(|n| n.abs() < LARGEST)
    };
    (is_small(lower) && is_small(upper)).then(|| lower * -upper.slopes[p] + upper * lower.slopes[p])
}

fn search(
    levels: &[Vec<Linear>],
    offsets: &Point,
    p: usize,
    point: &mut Point,
    steps: &mut usize,
) -> bool {
    let Some(bounds) = levels.get(p) else {
        return true;
    };
    point[p] = 0;
    let (mut least, mut most) = (1, LARGEST_VALUE);
    for bound in bounds {
        let (slope, rest) = (i128::from(bound.slopes[p]), bound.at(point));
        match slope > 0 {
            true => least = least.max(-rest.div_euclid(slope)),
            false => most = most.min(rest.div_euclid(-slope)),
        }
    }
    let first = (least + i128::from(offsets[p])).min(most);
    let values = (first.max(least)..=most).chain((least..first).rev());
    values.take(TRIED_VALUES as usize).any(|value| {
        point[p] = value as i64;
        *steps = steps.saturating_sub(1);
        *steps > 0 && search(levels, offsets, p + 1, point, steps)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn emptiness_and_points_agree_with_a_search_of_a_box() {
        let mut random = fastrand::Rng::with_seed(3);
        let (mut empty, mut inhabited) = (0, 0);
        for _ in 0..400 {
            let mut bound = || {
                let slopes = (0..3).map(|p| Linear::parameter(p) * random.i64(-2..=2));
                slopes.sum::<Linear>() + random.i64(-4..=6)
            };
            let bounds = [bound(), bound(), bound()];
            let region = Region::positive(3).with(bounds);
            let holds = |point: &Point| bounds.iter().all(|bound| bound.at(point) >= 0);
            let mut all = itertools::iproduct!(1..9, 1..9, 1..9);
            if all.any(|(a, b, c)| holds(&[a, b, c, 0, 0, 0, 0, 0])) {
                let point = region.point(&[2, 0, 5, 0, 0, 0, 0, 0]).unwrap();
                assert!(holds(&point) && !region.is_empty(), "{bounds:?}");
                inhabited += 1;
            } else {
                empty += usize::from(region.is_empty());
            }
        }
        assert!(empty > 50 && inhabited > 50, "{empty} {inhabited}");
    }
}
