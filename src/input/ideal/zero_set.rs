//! `V(f, g)` and `Z(f, g)`, which are stated as the ideal of their generators.

use super::syntax::{Kind, Node};
use super::typed;
use crate::algebra::Monomial;
use crate::input::excerpt::Slice;
use crate::input::list;
use crate::input::ring::{Variables, name};

/// The bracket after the `V`, if the whole text is one zero set.
pub fn generators<'a>(text: Slice<'a>, variables: &Variables) -> Option<Slice<'a>> {
    let head = &text.text()[..text.text().floor_char_boundary(40)];
    let symbol = head[..head.find('(')?].trim_end_matches("\\left");
    let letter = symbol
        .trim_end()
        .trim_end_matches("_+")
        .trim_end_matches("_{+}");
    let word = name::word(letter);
    let is_symbol = word.length == letter.len()
        && word.key.starts_with(['V', 'Z'])
        && !word.key[1..].contains(|c: char| c.is_ascii())
        && !(0..variables.list.len()).any(|v| variables.key(v).starts_with(&word.key));
    let bracket = text.part(symbol.len()..);
    (is_symbol && list::inside(bracket).is_some()).then_some(bracket)
}

/// Warns of a repeated factor, with which the ideal is likely not that of the set.
pub fn warn_unless_reduced(tree: &Node, text: Slice<'_>) {
    if let Some(item) = typed::items(tree).iter().find(|item| repeats(item)) {
        let item = text.part(item.span.clone());
        item.place().warn(format!(
            "the zero set is read as the ideal of these generators, not as its radical, and there is a repeated factor in {}",
            item.quoted()
        ));
    }
}

fn repeats(node: &Node) -> bool {
    let has_square = |monomial: &Monomial| monomial.powers().any(|power| power.1 > 1);
    match &node.kind {
        Kind::Monomial(_, monomial) => has_square(monomial),
        Kind::Monomials(_, monomials) => monomials.iter().any(has_square),
        Kind::Power(base, exponent) => *exponent > 1 && !matches!(base.kind, Kind::Number),
        Kind::Product(_, factors) => factors.iter().any(|factor| repeats(&factor.1)),
        Kind::Bracket(_, inner) => repeats(inner),
        _ => false,
    }
}
