//! Cuts the allowed values into as few regions as the argument needs.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::NoFormula;
use super::answer::Answer;
use super::argument::Argument;
use super::condition::Condition;
use super::lattice::Splits;
use super::linear::{Linear, Point};
use super::region::Region;
use super::shape::Shape;
use super::term::Term;

const MOST_CASES: usize = 16;

/// The search counts one step for each lcm. Past the first bound it tries no other ways to cut a
/// region, and past the second it gives up.
const STEPS_TO_CHOOSE: usize = 6_000;
const MOST_STEPS: usize = 200_000;

#[derive(Clone, Debug)]
pub struct Case {
    pub region: Region,
    /// Empty for the only case.
    pub conditions: Vec<Condition>,
    /// The number of the variables.
    pub size: Linear,
    pub argument: Argument,
    pub answer: Answer,
}

type Parts = Vec<(Region, Argument)>;

/// Exactly one of them holds at each allowed point.
pub fn cases(shape: &Shape, size: Linear, allowed: &Region) -> Result<Vec<Case>, NoFormula> {
    let mut search = Search {
        shape,
        size,
        steps: 0,
        known: FxHashMap::default(),
    };
    let parts = search.fewest(allowed).map(|parts| search.merged(parts));
    let Some(parts) = parts.filter(|parts| parts.len() <= MOST_CASES) else {
        return Err(NoFormula(format!("it takes more than {MOST_CASES} cases")));
    };
    let case = |(region, argument): (Region, Argument)| {
        let size = region.equations().reduce(size);
        Case {
            conditions: Condition::all(&region, allowed),
            answer: Answer::new(&argument, size, &region),
            region,
            size,
            argument,
        }
    };
    let mut cases = parts.into_iter().map(case).collect_vec();
    cases.sort_by_cached_key(|case| case.region.point(&Point::default()));
    Ok(cases)
}

impl Case {
    /// Whether the function is its polynomial from degree 0 on.
    pub fn is_always_polynomial(&self) -> bool {
        let from = match &self.answer.from {
            Term::Expanded(from) => from.as_linear(),
            Term::Negative(size) if let Term::Expanded(size) = &**size => {
                size.as_linear().map(|size| -size)
            }
            _ => None,
        };
        from.is_some_and(|from| self.region.implies(-from))
    }

    /// Points at which to check it: on each edge, next to each edge, and inside.
    pub fn samples(&self) -> Vec<Point> {
        const OFFSETS: [Point; 3] = [[0; 8], [2, 3, 1, 2, 1, 3, 2, 1], [3, 1, 4, 1, 2, 0, 1, 2]];
        let bounds = self.region.bounds();
        let edges = bounds
            .iter()
            .flat_map(|&bound| [vec![-bound], vec![bound - 1, -bound + 1]]);
        let inside = bounds.iter().map(|&bound| bound - 1).collect();
        let on_edges = edges.map(|edge| (edge, &OFFSETS[1]));
        let anywhere = [Vec::new(), inside].into_iter().cartesian_product(&OFFSETS);
        let points = anywhere.chain(on_edges);
        let points = points.filter_map(|(part, offsets)| self.region.with(part).point(offsets));
        points.unique().collect()
    }
}

struct Search<'a> {
    shape: &'a Shape,
    size: Linear,
    steps: usize,
    known: FxHashMap<Region, Option<Parts>>,
}

impl Search<'_> {
    fn argument(&mut self, region: &Region) -> Result<Argument, Splits> {
        self.steps += match self.shape {
            Shape::Monomials(generators) => 16.max(1 << generators.len()),
            _ => 16,
        };
        Argument::new(self.shape, self.size, region)
    }

    /// `None` if the parts are too many even to be merged.
    fn fewest(&mut self, region: &Region) -> Option<Parts> {
        if let Some(parts) = self.known.get(region) {
            return parts.clone();
        } else if region.is_empty() {
            return Some(Vec::new());
        } else if self.steps > MOST_STEPS {
            return None;
        }
        let splits = match self.argument(region) {
            Ok(argument) => return Some(vec![(region.clone(), argument)]),
            Err(splits) => splits,
        };
        let cost = |parts: &Parts| {
            (
                parts.len(),
                parts.iter().map(|part| part.1.length()).sum::<usize>(),
            )
        };
        let mut best: Option<Parts> = None;
        for split in splits {
            let parts = self
                .cut(region, split)
                .filter(|parts| parts.len() <= 3 * MOST_CASES);
            best = best.into_iter().chain(parts).min_by_key(cost);
            if self.steps > STEPS_TO_CHOOSE {
                break;
            }
        }
        self.known.insert(region.clone(), best.clone());
        best
    }

    fn cut(&mut self, region: &Region, split: Linear) -> Option<Parts> {
        let halves = [split, -split - 1].map(|bound| region.with([bound]));
        // A cut that the elimination cannot tell from no cut would never end.
        (!halves.contains(region)).then_some(())?;
        Some([self.fewest(&halves[0])?, self.fewest(&halves[1])?].concat())
    }

    /// Joins parts as long as one argument serves a region that is made of several.
    fn merged(&mut self, mut parts: Parts) -> Parts {
        while let Some(fewer) = (0..parts.len())
            .array_combinations()
            .find_map(|[i, j]| self.join(&parts, i, j))
        {
            parts = fewer;
        }
        parts
    }

    fn join(&mut self, parts: &Parts, i: usize, j: usize) -> Option<Parts> {
        let whole = parts[i].0.envelope(&parts[j].0);
        let mut outside = Vec::new();
        for part in parts {
            if part.0.with(whole.bounds().iter().copied()).is_empty() {
                outside.push(part);
            } else if !whole.bounds().iter().all(|&bound| part.0.implies(bound)) {
                return None;
            }
        }
        (outside.len() + 1 < parts.len() && self.steps <= 2 * MOST_STEPS).then_some(())?;
        let argument = self.argument(&whole).ok()?;
        Some(
            outside
                .into_iter()
                .cloned()
                .chain([(whole, argument)])
                .collect(),
        )
    }
}
