//! One view for each kind of object, for the templates in `objects/`.

mod construction;
mod graph;
mod local;
mod points;
mod regular_sequence;
pub mod subring;

use serde::Serialize;

use super::notation::Typesetter;
use super::scope::Scope;
use crate::problem::{Object, Style, with_objects};
use crate::reductions::Reduction;

#[derive(Serialize)]
pub struct ObjectView {
    /// Whether the full style was asked for.
    is_full: bool,
    /// Whether the generators are known to be a Gröbner basis.
    has_basis: bool,
    #[serde(flatten)]
    steps: Steps,
}

macro_rules! views {
    ($($object:ident $module:ident $name:literal,)+) => {
        #[derive(Serialize)]
        #[serde(tag = "kind")]
        enum Steps {
            $(#[serde(rename = $name)] $object(Box<$module::View>),)+
        }

        impl Steps {
            fn new(typesetter: &Typesetter, object: &Object, solved: Option<(&Scope, &Reduction)>) -> Self {
                match (object, solved) {
                    $((Object::$object(object), Some((scope, Reduction::$object(trace)))) => {
                        Self::$object($module::View::new(typesetter, object, Some((scope, trace))).into())
                    })+
                    $((Object::$object(object), _) => Self::$object($module::View::new(typesetter, object, None).into()),)+
                }
            }
        }

        // A kind without a template does not compile.
        $(const _: &str = include_str!(concat!("../../../templates/objects/", $name, ".md"));)+
    };
}
with_objects!(views);

impl ObjectView {
    /// A handout has no `scope`.
    pub fn new(typesetter: &Typesetter, object: &Object, scope: Option<&Scope>) -> Self {
        let reduced = scope.and_then(|scope| scope.solution.reduced.as_deref());
        Self {
            is_full: reduced.is_some_and(|reduced| reduced.style == Style::Full),
            has_basis: reduced.is_some_and(|reduced| reduced.trace.groebner().is_some()),
            steps: Steps::new(
                typesetter,
                object,
                scope.zip(reduced.map(|reduced| &reduced.trace)),
            ),
        }
    }
}
