//! Inequalities as a person states them.

use super::linear::Linear;
use super::region::Region;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    AtLeast,
    Greater,
}

/// `a + 1 < 2b`. No slope is negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    pub left: Linear,
    pub relation: Relation,
    pub right: Linear,
}

impl Condition {
    /// What tells a region from the rest of a larger one.
    pub fn all(region: &Region, larger: &Region) -> Vec<Self> {
        let bounds = region.within(larger);
        // Of two opposite bounds, one stands for the equation.
        let is_second = |bound: Linear| bounds.contains(&-bound) && bound < -bound;
        let stated = bounds.iter().filter(|&&bound| !is_second(bound));
        let mut all: Vec<Self> = stated.map(|&b| Self::new(b, region.implies(-b))).collect();
        all.sort_by_key(|one| (std::cmp::Reverse(one.left.slopes), one.right.slopes));
        all
    }

    /// That a form is not negative, or that it is zero. The first parameter stands on the left.
    fn new(bound: Linear, is_equation: bool) -> Self {
        let rises = bound.slopes.iter().find(|&&slope| slope != 0) > Some(&0);
        let difference = if rises { bound } else { -bound };
        let side = |sign: i64| Linear {
            slopes: difference.slopes.map(|slope| (sign * slope).max(0)),
            constant: 0,
        };
        let (left, right) = (side(1), side(-1));
        let is_strict = bound.constant < 0 && !is_equation && right.as_constant().is_none();
        let (relation, excess) = match (rises, is_strict) {
            _ if is_equation => (Relation::Equal, difference.constant),
            (true, true) => (Relation::Greater, difference.constant + 1),
            (true, false) => (Relation::AtLeast, difference.constant),
            (false, true) => (Relation::Less, difference.constant - 1),
            (false, false) => (Relation::AtMost, difference.constant),
        };
        Self {
            left: left + excess.max(0),
            relation,
            right: right + (-excess).max(0),
        }
    }
}
