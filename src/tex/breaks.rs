//! Where long math may break, and how a long display is set in lines.

use itertools::Itertools;

use super::commands::is_fraction;
use super::scanner::{lexemes, tokens};
use super::width::math_width;

const OPERATORS: [&str; 12] = [
    "=",
    "+",
    "-",
    r"\to",
    r"\cap",
    r"\oplus",
    r"\cdot",
    r"\quad",
    r"\qquad",
    r"\leftarrow",
    r"\xrightarrow",
    r"\xleftarrow",
];

/// The size of the parts into which an overlong product or number is cut.
const PART: f64 = 40.0;
const INDENT: f64 = 10.0;

/// Cuts math before each spaced operator and after each spaced comma, and wherever else it must
/// for no piece to be wider than `limit`. If a fraction is too wide, all are written with a slash.
pub fn pieces(tex: &str, limit: f64) -> Vec<String> {
    let unfolded = unfold(tex, limit, has_wide_fraction(tex, limit));
    let mut pieces = vec![String::new()];
    let mut units = tokens(&unfolded);
    let (mut earlier, mut previous) = ("", "");
    while let Some(unit) = units.unit() {
        let piece = pieces.last_mut().filter(|piece| {
            piece.is_empty() || !(previous == " " && (starts_with_operator(unit) || earlier == ","))
        });
        match piece {
            Some(piece) => piece.push_str(unit),
            None => pieces.push(unit.into()),
        }
        (earlier, previous) = (previous, unit);
    }
    pieces
        .into_iter()
        .flat_map(|piece| {
            if math_width(&piece) > limit {
                shatter(&piece, limit.min(PART))
            } else {
                vec![piece]
            }
        })
        .collect()
}

pub fn starts_with_operator(tex: &str) -> bool {
    tokens(tex)
        .next()
        .is_some_and(|token| OPERATORS.contains(&token))
}

/// Whether a piece ends with a spaced comma.
pub fn ends_item(tex: &str) -> bool {
    lexemes(tex).tuple_windows().last() == Some((",", " "))
}

pub fn ends_sentence(tex: &str) -> bool {
    lexemes(tex).last() == Some(".")
}

/// Keeps TeX from breaking a line inside a factor of a denominator, such as `(1-t)`.
pub fn with_whole_factors(tex: &str) -> String {
    let (mut text, mut last) = (String::new(), [""; 3]);
    for lexeme in lexemes(tex) {
        text += lexeme;
        last = [last[1], last[2], lexeme];
        if last == ["(", "1", "-"] {
            text += r"\nobreak ";
        }
    }
    text
}

/// Whether the three lexemes follow one another anywhere.
fn has(tex: &str, run: (&str, &str, &str)) -> bool {
    lexemes(tex)
        .tuple_windows::<(_, _, _)>()
        .any(|window| window == run)
}

/// The piece that holds a unit also has an operator and punctuation.
fn is_wide(unit: &str, limit: f64) -> bool {
    math_width(unit) + 20.0 > limit
}

fn has_wide_fraction(tex: &str, limit: f64) -> bool {
    let mut units = tokens(tex);
    std::iter::from_fn(|| units.unit())
        .any(|unit| tokens(unit).next().is_some_and(is_fraction) && is_wide(unit, limit))
}

/// Cuts up what is bold and too wide, and with `slashes` writes each fraction on one line.
fn unfold(tex: &str, limit: f64, slashes: bool) -> String {
    let mut unfolded = String::new();
    let mut units = tokens(tex);
    while let Some(unit) = units.unit() {
        let mut parts = tokens(unit);
        let command = parts.next().unwrap_or_default();
        if is_fraction(command) && slashes {
            let (above, below) = (grouped(parts.argument()), parts.argument());
            let is_power = lexemes(below).positions(|lexeme| lexeme == "(").eq([0])
                || lexemes(below).all(|lexeme| lexeme.parse::<u8>().is_ok());
            let below = if is_power {
                below.into()
            } else {
                format!("({below})")
            };
            let is_factor = !matches!(units.clone().next(), None | Some(" " | "," | "."));
            unfolded += &if is_factor {
                format!("({above}/{below})")
            } else {
                format!("{above}/{below}")
            };
            unfolded += parts.rest();
        } else if command == r"\boldsymbol" && is_wide(unit, limit) {
            unfolded.extend(
                shatter(parts.argument(), PART)
                    .iter()
                    .map(|part| format!(r"\boldsymbol{{{part}}}")),
            );
            unfolded += parts.rest();
        } else {
            unfolded += unit;
        }
    }
    unfolded
}

/// A sum in brackets if it has several terms.
fn grouped(sum: &str) -> String {
    let mut depth = 0;
    let is_sum = tokens(sum).enumerate().any(|(position, token)| {
        depth += i32::from(token == "(") - i32::from(token == ")");
        position > 0 && depth == 0 && matches!(token, "+" | "-")
    });
    if is_sum {
        format!("({sum})")
    } else {
        sum.into()
    }
}

fn shatter(tex: &str, size: f64) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    let mut width = f64::INFINITY;
    let mut units = tokens(tex);
    while let Some(unit) = units.unit() {
        let added = math_width(unit);
        match parts.last_mut() {
            Some(part) if width + added <= size || matches!(unit, " " | "," | ".") => {
                part.push_str(unit);
                width += added;
            }
            _ => {
                parts.push(unit.into());
                width = added;
            }
        }
    }
    parts
}

/// The lines of a display, each with one `&` if there are several. Equations that `\\` separates
/// are aligned at their first equals signs.
pub fn lines(tex: &str, width: f64) -> Vec<String> {
    let equations = split(tex, r"\\");
    if lexemes(tex).contains(&r"\begin") || equations.len() == 1 && math_width(tex) <= width {
        return vec![tex.into()];
    }
    let sides: Vec<Vec<&str>> = equations
        .iter()
        .map(|equation| match has(equation, (",", " ", r"\quad")) {
            // A list of equations breaks between them, not at their equals signs.
            true => vec![*equation],
            false => split(equation, "="),
        })
        .collect();
    let left = sides
        .iter()
        .map(|sides| match sides[..] {
            [left, _, ..] => math_width(left),
            _ => f64::INFINITY,
        })
        .fold(0.0, f64::max);
    let is_aligned = left <= 0.3 * width;
    let room = if is_aligned { width - left } else { width };
    // One display has one kind of fraction, in all its lines.
    if has_wide_fraction(tex, room - INDENT) {
        return lines(&unfold(tex, f64::INFINITY, true), width);
    }
    let mut lines = Vec::new();
    for (equation, sides) in equations.iter().zip(&sides) {
        let right = if is_aligned {
            equation[sides[0].len()..].trim_start()
        } else {
            equation
        };
        let first = lines.len();
        if math_width(right) <= room {
            lines.extend(fill(right, room));
        } else {
            if !is_aligned {
                lines.extend(fill(sides[0], room));
            }
            for side in &sides[1..] {
                lines.extend(fill(&format!("= {side}"), room));
            }
        }
        if is_aligned {
            lines[first].insert_str(0, &format!("{} ", sides[0]));
        }
    }
    if let [line] = &mut lines[..] {
        *line = line.replacen('&', "", 1);
    }
    lines
}

/// Lines that are as even as they can be without being more.
fn fill(tex: &str, room: f64) -> Vec<String> {
    let pieces: Vec<(String, f64)> = pieces(tex, room - INDENT)
        .into_iter()
        .map(|piece| (piece.clone(), math_width(&piece)))
        .collect();
    let pieces = whole_items(pieces, room - INDENT);
    let fullest = fill_greedily(&pieces, room);
    let narrower = (1..10)
        .filter(|_| (2..=4).contains(&fullest.len()))
        .map(|step| fill_greedily(&pieces, room * (1.0 - 0.04 * f64::from(step))));
    narrower
        .take_while(|lines| lines.len() == fullest.len())
        .last()
        .unwrap_or(fullest)
}

/// Joins the pieces of each item of a list or term of a sequence, if it fits on a line.
fn whole_items(pieces: Vec<(String, f64)>, room: f64) -> Vec<(String, f64)> {
    let items = pieces.chunk_by(|piece, next| {
        let is_arrow = matches!(tokens(&next.0).next(), Some(r"\to" | r"\xrightarrow"));
        !ends_item(&piece.0) && !is_arrow
    });
    let whole = items.flat_map(|item| match item.iter().map(|piece| piece.1).sum() {
        width if width <= room => vec![(item.iter().map(|piece| &*piece.0).collect(), width)],
        _ => item.to_vec(),
    });
    whole.collect()
}

fn fill_greedily(pieces: &[(String, f64)], room: f64) -> Vec<String> {
    let mut lines = vec![String::from("&")];
    let mut used = 0.0;
    for (piece, width) in pieces {
        if used > 0.0 && used + width > room {
            let has_space = matches!(tokens(piece).next(), Some(r"\quad" | r"\qquad"));
            lines.push(if has_space { "&" } else { r"&\quad " }.into());
            used = INDENT;
        }
        used += width;
        if let Some(line) = lines.last_mut() {
            line.push_str(piece);
        }
    }
    lines.iter().map(|line| line.trim_end().into()).collect()
}

/// The source of a display that is set in one piece, with a line for each row of its environments.
pub fn source_lines(tex: &str) -> Vec<String> {
    let spaced: String = lexemes(tex)
        .map(|lexeme| if lexeme == r"\\" { r" \\ " } else { lexeme })
        .collect();
    let mut lines = vec![String::new()];
    for word in spaced.split_whitespace() {
        let (first, last) = (lexemes(word).next(), lexemes(word).last());
        if first == Some(r"\end") {
            lines.push(String::new());
        }
        if let Some(line) = lines.last_mut() {
            *line += &format!(" {word}");
        }
        if word == r"\\" || first == Some(r"\begin") && last == Some("}") {
            lines.push(String::new());
        }
    }
    lines
        .iter()
        .map(|line| line.trim().to_string())
        .filter(|line| !line.is_empty())
        .collect()
}

/// Splits at a separator that stands outside all groups, and trims the parts.
fn split<'a>(tex: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    let mut units = tokens(tex);
    while let Some(unit) = units.unit() {
        if unit == separator {
            let end = tex.len() - units.rest().len();
            parts.push(tex[start..end - unit.len()].trim());
            start = end;
        }
    }
    parts.push(tex[start..].trim());
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_end_at_spaced_commas_and_operators() {
        assert_eq!(
            pieces(r"I = \langle x^2, y \rangle + F(3,d-1)", 300.0),
            ["I ", r"= \langle x^2, ", r"y \rangle ", "+ F(3,d-1)"]
        );
    }

    #[test]
    fn a_wide_fraction_gets_a_slash() {
        assert_eq!(
            pieces(r"\frac{1 + t + t^2 + t^3}{1-t}", 60.0).concat(),
            "(1 + t + t^2 + t^3)/(1-t)"
        );
    }

    #[test]
    fn one_wide_fraction_gives_all_of_a_display_a_slash() {
        let wide = ["t^2"; 20].join(" + ");
        let tex = format!(
            r"h = \frac{{1-t^2}}{{1-t}} - \frac{{t(1 - t)}}{{(1-t)^2}} = \frac{{{wide}}}{{1-t}}"
        );
        let lines = lines(&tex, 250.0);
        assert_eq!(lines[0], "h &= (1-t^2)/(1-t) - t(1 - t)/(1-t)^2");
        assert!(!lines.concat().contains("frac"));
    }

    #[test]
    fn a_list_breaks_between_its_items() {
        let lines = lines(&["x^2 + xy - y^2"; 9].join(", "), 170.0);
        assert!(
            lines.len() > 1
                && lines
                    .iter()
                    .all(|line| line.trim_end_matches(',').ends_with("y^2"))
        );
    }

    #[test]
    fn a_list_of_equations_fills_its_lines() {
        let lines = lines(&["p_1 = xy^2"; 8].join(r", \quad "), 250.0);
        assert_eq!(lines.len(), 2);
        assert!(lines.iter().all(|line| line.matches('=').count() == 4));
    }

    #[test]
    fn no_line_is_wider_than_the_page() {
        let terms: Vec<String> = (0..40)
            .map(|e| format!("{}t^{{{e}}}", "9".repeat(3 * e + 1)))
            .collect();
        let lines = lines(
            &format!(r"h(t) = \frac{{{}}}{{(1-t)^2}}", terms.join(" + ")),
            300.0,
        );
        assert!(lines[0].starts_with("h(t) &= ("));
        assert!(
            lines
                .iter()
                .all(|line| math_width(&line.replace('&', "")) <= 300.0)
        );
    }
}
