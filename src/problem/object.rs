//! The ways to give a ring other than by a list of generators.

use crate::algebra::Degree;
pub use crate::groebner::construction::Construction;

/// The one list of the kinds of object: each with its type, its module and the name of its template.
/// A kind compiles only with that type here, a `Trace` in `reductions/`, a `View` in `document/objects/`,
/// and a template in `templates/objects/`.
macro_rules! with_objects {
    ($then:ident) => {
        $then! {
            Construction construction "construction",
            Local local "local",
            Graph graph "graph",
            Points points "points",
            RegularSequence regular_sequence "regular-sequence",
            Subring subring "subring",
        }
    };
}
pub(crate) use with_objects;

macro_rules! objects {
    ($($object:ident $module:ident $name:literal,)+) => {
        #[derive(Clone, Debug)]
        pub enum Object {
            $($object($object),)+
        }

        impl Object {
            pub fn name(&self) -> &'static str {
                match self {
                    $(Self::$object(_) => $name,)+
                }
            }
        }
    };
}
with_objects!(objects);

/// A quotient of the local ring at the origin.
#[derive(Clone, Debug)]
pub struct Local {
    pub ring: LocalRing,
    /// The ideal as it is stated.
    pub given: super::Given,
    pub typed: Option<Vec<super::Typed>>,
    /// None is zero.
    pub generators: Vec<crate::algebra::Polynomial>,
    /// If it is given, the relations of its generators take the place of these.
    pub subring: Option<Subring>,
}

/// How the local ring at the origin is written. Both give the same lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalRing {
    PowerSeries,
    Fractions,
}

impl super::Problem {
    pub fn is_local(&self) -> bool {
        matches!(self.object, Some(Object::Local(_)))
    }
}

impl Object {
    /// Whether it is reduced to another ideal with the same numbers, whose generators must not be shown.
    pub fn has_stand_in(&self) -> bool {
        matches!(self, Self::RegularSequence(_))
    }
}

/// Its vertices are the variables. No edge repeats, and each has its smaller end first.
#[derive(Clone, Debug)]
pub struct Graph {
    pub edges: Vec<[usize; 2]>,
}

/// Any regular sequence of forms of these degrees. They are at most as many as the variables.
#[derive(Clone, Debug)]
pub struct RegularSequence {
    pub degrees: Vec<Degree>,
}

/// The algebra that some polynomials generate. The variables of the problem stand for them.
#[derive(Clone, Debug)]
pub struct Subring {
    /// The variables in which the generators are written.
    pub source: Vec<super::Variable>,
    /// None is a constant other than 0.
    pub generators: Vec<crate::algebra::Polynomial>,
}

impl Object {
    /// The variables that it shows beside those of the problem.
    pub fn other_variables(&self) -> &[super::Variable] {
        match self {
            Self::Subring(subring)
            | Self::Local(Local {
                subring: Some(subring),
                ..
            }) => &subring.source,
            _ => &[],
        }
    }
}

/// Points of projective space, or of affine space in an affine problem.
#[derive(Clone, Debug)]
pub struct Points {
    /// As typed, and never empty.
    pub listed: Vec<Point>,
    /// The variable of each coordinate.
    pub variables: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Point {
    /// As typed. The characteristic divides no denominator.
    pub coordinates: Vec<num_rational::BigRational>,
    pub multiplicity: u32,
    /// The position of the same point earlier in the list.
    pub repeats: Option<usize>,
}

impl Points {
    /// Each point once, with the highest of its multiplicities.
    pub fn distinct(&self) -> impl Iterator<Item = (&Point, u32)> {
        let firsts = self
            .listed
            .iter()
            .enumerate()
            .filter(|(_, point)| point.repeats.is_none());
        firsts.map(|(position, point)| {
            let repeats = self
                .listed
                .iter()
                .filter(|other| other.repeats == Some(position));
            (
                point,
                repeats
                    .map(|other| other.multiplicity)
                    .fold(point.multiplicity, u32::max),
            )
        })
    }
}
