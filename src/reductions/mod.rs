//! One module a kind of object: it takes the object to an ideal that can be counted, with a trace, and
//! checks the series that comes of it in a second way.

pub mod construction;
pub mod graph;
pub mod local;
pub mod points;
pub mod regular_sequence;
pub mod subring;

use crate::algebra::{Control, Exponent, Series, Stopped};
use crate::error::{Error, Fault};
use crate::groebner::{Groebner, GroebnerError};
use crate::input::out_of_time;
use crate::problem::{Given, Object, Problem, with_objects};

pub trait Reduce: Sized {
    type Object;

    fn new(object: &Self::Object, problem: &Problem, control: &Control) -> Result<Self, Error>;

    /// The ideal in the variables of the problem.
    fn given(&self) -> Given;

    /// Its reduced Gröbner basis in the order of the problem, if the reduction has found that anyway.
    fn groebner(&self) -> Option<Groebner> {
        None
    }

    /// Whether its own steps reach the function, so that no route has to follow.
    fn concludes(&self) -> bool {
        false
    }

    /// Whether a way that does not go through `given` confirms the series of its quotient.
    fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped>;
}

macro_rules! reductions {
    ($($object:ident $module:ident $name:literal,)+) => {
        pub enum Reduction {
            $($object(Box<$module::Trace>),)+
        }

        impl Reduction {
            pub fn new(object: &Object, problem: &Problem, control: &Control) -> Result<Self, Error> {
                match object {
                    $(Object::$object(object) => Reduce::new(object, problem, control).map(Box::new).map(Self::$object),)+
                }
            }

            pub fn given(&self) -> Given {
                match self { $(Self::$object(trace) => trace.given(),)+ }
            }

            pub fn groebner(&self) -> Option<Groebner> {
                match self { $(Self::$object(trace) => trace.groebner(),)+ }
            }

            pub fn concludes(&self) -> bool {
                match self { $(Self::$object(trace) => trace.concludes(),)+ }
            }

            pub fn agrees_with(&self, series: &Series, control: &Control) -> Result<bool, Stopped> {
                match self { $(Self::$object(trace) => trace.agrees_with(series, control),)+ }
            }
        }
    };
}
with_objects!(reductions);

impl From<Stopped> for Error {
    fn from(_: Stopped) -> Self {
        out_of_time().into()
    }
}

/// The refusal of a Gröbner basis that passes a limit.
pub fn refusal(error: GroebnerError, problem: &Problem) -> Error {
    let cause = match error {
        GroebnerError::Stopped => return Stopped.into(),
        GroebnerError::Disagreement => {
            let fault =
                Fault::new("two ways to the Gröbner basis disagree, so nothing was written");
            let help = "this is a bug in hilbertex: please report it, with this problem";
            return Error::failed(fault.help(help).at(problem.places.ideal.clone()));
        }
        GroebnerError::ExponentOverflow => {
            format!(
                "the Gröbner basis needs an exponent past the limit of {}",
                Exponent::MAX
            )
        }
        GroebnerError::TooLarge { what, most } => {
            format!("the Gröbner basis needs more than the limit of {most} {what}")
        }
    };
    let help = "try `term_order: grevlex`, or another `order` of the variables";
    Fault::new(cause)
        .help(help)
        .at(problem.places.ideal.clone())
        .into()
}
