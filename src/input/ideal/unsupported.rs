//! Explains what has no place in an ideal.

use super::exponent;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::tex;

const OPERATIONS: &str = "ideals can be joined by `+`, `*`, `^`, `\\cap` and `:`";

/// For the character or command at the start of `rest`.
pub fn symbol(rest: Slice<'_>) -> Fault {
    let typed = rest.first_lexeme();
    if matches!(typed.text(), "∪" | "\\cup") {
        return typed
            .fault("a union of ideals is not an ideal")
            .help("write `+` for their sum");
    }
    if let Some((command, _)) = tex::command(typed.text()) {
        return match command {
            "sqrt" => typed
                .fault("roots and radicals are not implemented")
                .help("coefficients are whole numbers or fractions"),
            _ => typed
                .fault(format!(
                    "the command {} cannot stand here in an ideal",
                    typed.quoted()
                ))
                .help(
                    "write the generators out; a command of your own needs an entry under `macros`",
                ),
        };
    }
    let c = rest.text().chars().next().unwrap_or_default();
    match c {
        '=' => typed
            .fault("an ideal takes generators, not equations")
            .help("for the equation `f = g`, write `f - (g)`; give one ideal for each problem"),
        '⁻' => exponent::negative(typed),
        'ⁿ' | 'ⁱ' | '\u{2b0}'..='\u{2b8}' | '\u{1d2c}'..='\u{1dbf}' => typed
            .fault("an exponent must be a whole number")
            .help("put in a value, as in `x^3`"),
        '_' => typed
            .fault("this index is not complete, or follows no variable")
            .help("write an index as in `x_1` or `x_{1,2}`"),
        '.' => typed
            .fault("a full stop cannot stand here")
            .help("write `*` for a product, and `,` between generators"),
        '?' => typed
            .fault("`?` cannot stand in an ideal")
            .help("it may be a bracket or a minus sign that was lost in saving: type that again, and save the file as UTF-8"),
        _ if c.is_ascii_graphic() => typed
            .fault(format!("{} cannot stand in an ideal", typed.quoted()))
            .help("remove it"),
        _ => {
            let cause = format!(
                "the character {c:?} (U+{:04X}) cannot stand in an ideal",
                u32::from(c)
            );
            typed
                .fault(cause)
                .help("it may only look like the one that you meant: type it again")
        }
    }
}

/// For a word that is not made of variables.
pub fn word(typed: Slice<'_>, fault: Fault) -> Fault {
    let word = typed.text().to_ascii_lowercase();
    match word.split(['(', '[']).next().unwrap_or_default() {
        "radical" | "saturate" | "saturation" | "sat" | "minors" | "pfaffians" | "kernel"
        | "ker" | "eliminate" | "jacobian" | "maxideal" | "edgeideal" | "std" | "gens" | "vars"
        | "trim" => typed
            .fault(format!(
                "the operation {} is not implemented",
                typed.quoted()
            ))
            .help(format!("write the generators out; {OPERATIONS}")),
        "r" | "s" if typed.is_followed_by("/") => typed
            .fault("`ideal` takes the ideal, not the quotient ring")
            .help("leave out the ring and the slash"),
        "k" | "qq" | "in" if word.contains('[') || typed.is_followed_by("[") || word == "in" => {
            typed
                .fault("`ideal` takes the generators alone")
                .help("give the ring under `ring`")
        }
        _ => fault.at(typed),
    }
}
