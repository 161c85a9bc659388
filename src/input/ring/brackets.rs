//! Reads a field with its variables in square brackets, and the options that CoCoA puts after them.

use super::{HELP, Ring, call, copy, items, joined, names, outermost, unknown_argument, unquoted};
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::list;
use crate::input::tex::Macros;

impl Ring {
    pub(super) fn bracketed<'a>(&mut self, text: Slice<'a>) -> Result<Slice<'a>, Fault> {
        let Some((open, _)) = outermost(text.text()).find(|&(_, c)| c == '[') else {
            return Ok(text);
        };
        let open = text.text()[..open]
            .strip_suffix("\\left")
            .map_or(open, str::len);
        let (field, brackets) = (text.part(..open).trim(), text.part(open..));
        let brackets = self.unmarked(brackets)?;
        let Some(inner) =
            list::inside(brackets).filter(|inner| !list::bare(*inner).text().starts_with('['))
        else {
            return Err(not_polynomial(brackets));
        };
        let mut variables = Vec::new();
        for part in items(inner)? {
            match part.split_once("=>") {
                Some((key, value)) => self.macaulay2_option(part, key.text(), value)?,
                None if part.text().starts_with("vars") && part.text().contains("..") => {
                    let fault = part.fault("Macaulay2's `vars` is not implemented");
                    return Err(fault.help("name the variables: `vars(0..3)` is `a..d`"));
                }
                None if part.text().starts_with([':', '\'']) => variables.push(unquoted(part)),
                None => variables.push(part),
            }
        }
        let variables = joined(&variables, inner);
        if variables
            .text()
            .contains(['^', '*', '+', '-', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
            && names(variables.all(), &Macros::default()).is_err()
        {
            self.generators = Some(variables);
            return Ok(field);
        }
        self.name_variables(variables)?;
        Ok(field)
    }

    pub(super) fn cocoa_option(&mut self, option: Slice<'_>) -> Result<(), Fault> {
        if let Some((key, value)) = option.split_once("=>").or(option.split_once("=")) {
            return match key.text() {
                "order" => self.set_order(value),
                key => self.macaulay2_option(option, key, value),
            };
        }
        match call(option).unwrap_or((option.text(), option)) {
            ("Weights", weights) => return self.set_weights(copy(weights)),
            ("Xel" | "xel" | "Elim", _) => self.other_order = Some(copy(option)),
            // These order the components of modules.
            ("ToPos" | "PosTo", _) => {}
            ("Ord", _) => return Err(unknown_argument(option)),
            _ => return self.set_order(option),
        }
        Ok(())
    }
}

/// Names what has been written in place of one pair of brackets.
fn not_polynomial(brackets: Slice<'_>) -> Fault {
    let text = brackets.text();
    let rest = outermost(text)
        .nth(1)
        .map_or("", |(at, _)| text[at..].trim());
    if text.starts_with("[[") {
        let fault = brackets.fault("a ring of power series ends with its variables");
        fault.help("write it as in `k[[x,y]]`")
    } else if rest.starts_with('[') {
        let fault =
            brackets.fault("the coefficients of this ring are polynomials, and not a field");
        fault.help(
            "to count every variable in the degree, list them all in one pair of square brackets",
        )
    } else if rest.starts_with("**") || rest.starts_with("\\otimes") {
        let fault = brackets.fault("tensor products of rings are not implemented");
        fault.help("for the grading by total degree, list all the variables in one pair of square brackets")
    } else {
        brackets
            .fault("a ring ends with its variables, in one pair of square brackets")
            .help(HELP)
    }
}
