//! One view for each method.

pub mod annihilator;
pub mod basis;
pub mod closed_form;
pub mod lattice;
pub mod partition;
pub mod pivot;
mod quotient_series;
pub mod quotients;
pub mod resolution;
pub mod syzygy;

use serde::Serialize;

use super::scope::Scope;
use crate::problem::with_methods;
use crate::solution::Trace;

macro_rules! views {
    ($($method:ident $module:ident $name:literal,)+) => {
        /// That of a method which was not worked is empty.
        #[derive(Default, Serialize)]
        pub struct MethodViews {
            $($module: Option<$module::View>,)+
        }

        impl MethodViews {
            pub fn new(scope: &Scope) -> Self {
                let mut views = Self::default();
                for trace in &scope.solution.traces {
                    match trace {
                        $(Trace::$method(trace) => {
                            views.$module = Some($module::View::new(scope, trace))
                        })+
                    }
                }
                views
            }
        }

        // A method without its templates does not compile.
        $(const _: &str = include_str!(concat!("../../../templates/solution/", $name, ".md"));)+
        $(const _: &str = include_str!(concat!("../../../templates/short/", $name, ".md"));)+
    };
}
with_methods!(views);
