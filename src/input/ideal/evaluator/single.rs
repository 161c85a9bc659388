//! Takes a whole text as one polynomial, with its coefficients.

use super::Evaluator;
use crate::algebra::Polynomial;
use crate::error::{Fault, Locate};
use crate::input::ideal::syntax::Node;

impl Evaluator<'_> {
    pub fn single(mut self, tree: Node) -> Result<Polynomial, Fault> {
        let operand = self.operand(tree)?;
        let sum = self.polynomial(operand).map_err(|_| {
            let cause = format!("{} is not one polynomial", self.text.quoted());
            self.text
                .fault(cause)
                .help("write out each polynomial, as in `s^2 - 2st`")
        })?;
        self.arithmetic.settle(&sum).at(self.text)?;
        Ok(sum.into_polynomial())
    }
}
