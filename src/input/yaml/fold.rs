//! What the end of a line means in mathematics that YAML folds.

use crate::input::excerpt::shortened;

pub const STACKED: &str = "this line is read as an item of its own, though YAML would join it to the one above; \
    start each item with a dash, or keep a product on one line";

pub enum Fold {
    /// The line end stays, since pasted text needs it.
    Kept,
    Joined,
    /// Joined, though the lines may have been meant as two items.
    Doubtful,
}

pub fn between(above: &str, below: &str) -> Fold {
    let (Some(last), Some(first)) = (above.chars().next_back(), below.chars().next()) else {
        return Fold::Joined;
    };
    if has_comment(above) || is_labelled(below) || matches!((last, first), (']', '[') | ('}', '{'))
    {
        return Fold::Kept;
    }
    let ends_factor = last.is_alphanumeric() || ")]}'$".contains(last);
    let starts_factor = first.is_alphanumeric()
        || "([\\$".contains(first)
        || (first == '-' && !below.starts_with("- "));
    if ends_factor && starts_factor {
        Fold::Doubtful
    } else {
        Fold::Joined
    }
}

/// A comment of Macaulay2, Singular or TeX would swallow the next line.
pub fn has_comment(line: &str) -> bool {
    line.contains("--") || line.contains("//") || line.contains('%')
}

/// Whether a line starts as Singular's `_[2]=` does.
fn is_labelled(line: &str) -> bool {
    line.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_')
        .strip_prefix('[')
        .is_some_and(|rest| {
            rest.trim_start_matches(|c: char| c.is_ascii_digit())
                .starts_with("]=")
        })
}

/// Whether Macaulay2 printed this text, so that its lines are a picture.
pub fn is_printed(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(1000)];
    let is_script = |line: &str| {
        line.contains(|c: char| c.is_ascii_digit())
            && line.chars().all(|c| c.is_ascii_digit() || " ,".contains(c))
    };
    let is_output = |line: &str| {
        let label = line.trim_start().strip_prefix('o').unwrap_or_default();
        let rest = label.trim_start_matches(|c: char| c.is_ascii_digit());
        rest.len() < label.len() && (rest.starts_with(" =") || rest.starts_with(" :"))
    };
    head.contains("deal") && head.lines().any(|line| is_script(line) || is_output(line))
}

pub fn warning(above: &str, below: &str) -> String {
    let above = &above[above.ceil_char_boundary(above.len().saturating_sub(25))..];
    let above = above.rsplit([',', '[']).next().unwrap_or_default();
    let below = &below[..below.floor_char_boundary(25)];
    let below = below
        .split([',', '\n', '"', '#'])
        .next()
        .unwrap_or_default();
    format!(
        "YAML joins this line to the one above, which gives `{}`; if they are two items, end the line above with a comma",
        shortened(&format!("{above} {below}"))
    )
}
