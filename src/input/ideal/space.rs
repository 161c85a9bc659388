//! Holds a space such as `\mathbb{P}^2_{\mathbb{F}_2}` or `k^3` against the declared ring.

use super::token;
use crate::error::Fault;
use crate::input::digits::{is_number, split_digits};
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::ring::{Setting, field};

/// Whether the text names a space. One that is not understood, or has another ring, is refused.
pub fn check(pasted: Slice<'_>, setting: &Setting) -> Result<bool, Fault> {
    let text = pasted.text();
    let unknown = || {
        pasted
            .fault("this is not one projective or affine space over a field")
            .help("give the ring with its variables under `ring`, and leave the space out here; the multidegrees of a product are not implemented")
    };
    if text.contains('×') || text.contains("\\times") {
        return Err(unknown());
    }
    let Some((name, dimension)) = parts(text) else {
        let is_weighted = field::plain(text).0.starts_with('P') && text.contains('(');
        return if is_weighted {
            Err(unknown())
        } else {
            Ok(false)
        };
    };
    let name = name.replace("overline", "").replace("bar", "");
    // The name is `P` or `A` with a field after it, a field before `P`, or a field alone.
    let projective =
        (name.strip_prefix("PP").or(name.strip_prefix('P'))).or(name.strip_suffix('P'));
    let affine = name.strip_prefix("AA").or(name.strip_prefix('A'));
    // `\mathbb{N}^3` holds exponent vectors, and `S^{h}` names a ring.
    if name == "N" || (name == "S" && !is_number(&dimension)) {
        return Ok(false);
    }
    let over = Excerpt::standalone("", projective.or(affine).unwrap_or(&name));
    let named = field::read(over.all()).map_err(|_| unknown())?;
    if named
        .field
        .is_some_and(|named| named != setting.field.field.unwrap_or_default())
    {
        return Err(pasted
            .fault("this space has another field than the problem declares")
            .help("give the field that you mean under `field`, or leave the space out"));
    }
    let count = setting.variables.list.len();
    let expected = count - usize::from(projective.is_some());
    if is_number(&dimension) && dimension.parse() != Ok(expected) {
        return Err(pasted
            .fault(format!("the ring of this space does not have the {count} variables that the problem declares"))
            .help("declare all its variables: the answer depends on those that the ideal does not use"));
    }
    Ok(true)
}

/// The plain name and the dimension: `PF2` and `3` for `\mathbb{P}^3(\mathbb{F}_2)`.
fn parts(text: &str) -> Option<(String, String)> {
    let is_raised = |c| token::raised_digit(c).is_some() || c == 'ⁿ';
    let (before, dimension, after) = if let Some((before, rest)) = text.split_once('^') {
        let rest = rest.trim_start();
        let (dimension, after) = match (rest.strip_prefix('{'), split_digits(rest)) {
            (Some(group), _) => group.split_once('}')?,
            (_, ("", _)) => rest.split_at(rest.ceil_char_boundary(1)),
            (_, number) => number,
        };
        (before, dimension, after)
    } else if let Some(at) = text.find(is_raised) {
        let after = text[at..].trim_start_matches(is_raised);
        (&text[..at], &text[at..text.len() - after.len()], after)
    } else {
        // From a PDF, `P3` has lost its raised place, while `R3` and `A3` name rings.
        let rest = text.strip_prefix(['P', 'ℙ', '𝔸', 'ℂ', 'ℝ', 'k'])?;
        let (dimension, after) = split_digits(rest.trim_start());
        (&text[..text.len() - rest.len()], dimension, after)
    };
    let plain = |text: &str| field::plain(text).0;
    (!dimension.is_empty()).then(|| (plain(before) + &plain(after), plain(dimension)))
}
