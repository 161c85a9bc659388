//! Explains what has no place in an ideal.

use super::exponent;
use crate::error::Fault;
use crate::input::excerpt::Slice;
use crate::input::ring::Variables;
use crate::tex;

const OPERATIONS: &str = "ideals can be joined by `+`, `*`, `^`, `\\cap` and `:`";

/// Words of prose, and types of other programs.
const WORDS: &[&str] = &[
    "poly",
    "int",
    "number",
    "list",
    "vector",
    "module",
    "def",
    "generated",
    "generators",
    "spanned",
    "the",
    "let",
    "where",
    "with",
    "for",
    "over",
];

const FUNCTIONS: &[&str] = &[
    "radical",
    "rad",
    "minor",
    "det",
    "pfaffians",
    "kernel",
    "ker",
    "eliminate",
    "jacobian",
    "jacob",
    "maxideal",
    "edgeideal",
    "std",
    "gb",
    "groebner",
    "gens",
    "mingens",
    "vars",
    "trim",
    "ann",
    "in",
    "lt",
    "lead",
    "leadterm",
    "dual",
    "image",
    "coker",
    "flatten",
    "transpose",
];

/// For the character or command at the start of `rest`.
pub fn symbol(rest: Slice<'_>) -> Fault {
    let typed = rest.first_lexeme();
    if matches!(typed.text(), "∪" | "\\cup") {
        return typed
            .fault("a union of ideals is not an ideal")
            .help("write `+` for their sum");
    }
    let relations = [
        "≠", "≤", "≥", "\\ne", "\\neq", "\\le", "\\leq", "\\ge", "\\geq",
    ];
    if relations.contains(&typed.text()) || rest.text().starts_with("!=") {
        return typed
            .fault("an inequality does not define an ideal")
            .help("only polynomials and equations can be generators");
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
        '!' => typed.fault("factorials are not implemented").help("write the number out"),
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

/// For what follows a complete ideal.
pub fn second_statement(typed: Slice<'_>) -> Fault {
    typed
        .fault("the ideal has ended, and a second statement starts here")
        .help("keep only the statement of the ideal, with its generators written out; give each ideal a problem of its own, or join them by `+` for their sum")
}

/// For a word that is not made of variables. `fault` says to declare it, which suits only a word
/// that has no other meaning.
pub fn word(typed: Slice<'_>, key: &str, variables: &Variables, fault: Fault) -> Fault {
    let stem: String = key.chars().take_while(char::is_ascii_alphabetic).collect();
    let is_called = typed.text().contains('(') && !typed.text().contains("_(")
        || ["(", "\\left(", "_+"]
            .iter()
            .any(|mark| typed.is_followed_by(mark));
    let is_indexed = typed.text().contains('[') || typed.is_followed_by("[");
    let keys = || (0..variables.list.len()).map(|v| variables.key(v));
    let has_capitals = keys().any(|key| key.starts_with(char::is_uppercase));
    let ends_in_maximal =
        (key.strip_suffix('m')).is_some_and(|rest| variables.find(rest).is_some());
    let quoted = typed.quoted();
    let (cause, help): (String, String) = match stem.as_str() {
        _ if keys().any(|key| key.strip_prefix(&stem).is_some_and(|rest| rest.starts_with('_'))) => return fault.at(typed),
        "I" if is_called => (
            "the ideal of a set is a radical, and radicals are not implemented".into(),
            "list the generators of the radical".into(),
        ),
        "V" | "Z" if is_called => (
            "a zero set can only stand alone, as in `V(x, y)`".into(),
            "write the ideal: `(x) \\cap (y)` for the union of `V(x)` and `V(y)`, and `(x, y)` for their intersection".into(),
        ),
        "R" | "S" if typed.is_followed_by("/") => (
            "`ideal` takes the ideal, not the quotient ring".into(),
            "leave out the ring and the slash".into(),
        ),
        _ if ["in", "ring", "QQ", "ZZ", "GF"].contains(&stem.as_str()) && !(stem == "in" && is_called)
            || (is_indexed && ["k", "K", "Q", "Z", "C", "R", "F"].contains(&stem.as_str())) => (
            "`ideal` takes the generators alone".into(),
            "give the ring under `ring`".into(),
        ),
        _ if FUNCTIONS.contains(&stem.to_lowercase().as_str()) || (is_called && stem.len() > 3) => (
            format!("the operation {quoted} is not implemented"),
            format!("write the generators out; {OPERATIONS}, and `m` is the ideal of all the variables"),
        ),
        "I" | "J" | "K" | "R" | "S" | "V" | "Z" if !has_capitals && !keys().any(|key| key == stem.to_lowercase()) => (
            format!("{quoted} is not a variable, and a name cannot stand for an ideal or a ring here"),
            "write the generators out, and give one ideal for each problem".into(),
        ),
        "I" | "J" | "K" | "R" | "S" | "V" | "Z" if !has_capitals => (
            format!("unknown variable {quoted}"),
            format!("did you mean `{}`? Letter case matters", stem.to_lowercase()),
        ),
        "M" if !has_capitals && key == "M" && !keys().any(|key| key == "m") => (
            format!("unknown variable {quoted}"),
            "write `m` for the ideal of all the variables, and any other ideal by its generators".into(),
        ),
        "o" | "i" if key != stem && (typed.is_followed_by(":") || typed.is_followed_by("=")) => (
            format!("{quoted} starts another line of Macaulay2"),
            "keep only the lines of one ideal".into(),
        ),
        _ if WORDS.contains(&stem.to_lowercase().as_str()) => (
            format!("the word {quoted} cannot stand in an ideal"),
            "give the generators alone, written out, with commas between them".into(),
        ),
        "f" | "g" | "h" | "p" | "q" | "F" | "G" if is_called => (
            format!("{quoted} is not a variable, and the generators cannot have names"),
            "leave out each name with its arguments and its `=`".into(),
        ),
        "f" | "g" | "h" if typed.is_followed_by("=") => (
            format!("{quoted} is not a variable, and the generators cannot have names"),
            "leave out each name and its `=`".into(),
        ),
        _ if ends_in_maximal => (
            format!("{quoted} is not a product of variables"),
            "put `*` before `m`, if it is the ideal of all the variables".into(),
        ),
        _ if key.len() == 1 && ends_in_exponent(typed.before()) => {
            let declare = fault.help.clone().unwrap_or_default();
            let help = format!("{declare}; or, if it belongs to the exponent, use braces as in `x^{{2{key}}}`");
            return fault.help(help).at(typed);
        }
        _ => return fault.at(typed),
    };
    typed.fault(cause).help(help)
}

fn ends_in_exponent(text: &str) -> bool {
    (text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '{' || c == '}')).ends_with('^')
}
