//! Keeps a plain list of generators as it was typed, so that a handout does none of the work.

use super::exponent;
use super::lexer::Lexer;
use super::token::{Bracket, Function, Token};
use crate::algebra::{Exponent, Monomial};
use crate::input::excerpt::Slice;
use crate::input::ring::Variables;
use crate::problem::Typed;

/// A longer ideal is not one that is set as an exercise.
const MOST_BYTES: usize = 4_000;

enum Item {
    Powers(Vec<(usize, Exponent)>),
    Number(String),
    Exponent(Exponent),
    Other(Token),
}

/// `text` must have been read without a fault. `None` unless it is a list of sums, products and
/// powers with commas between them.
pub fn generators(text: Slice<'_>, variables: &Variables) -> Option<Vec<Vec<Typed>>> {
    if text.text().len() > MOST_BYTES {
        return None;
    }
    let items = items(Lexer::new(text, variables))?;
    // Numbers alone are exponent vectors.
    items.iter().find(|item| matches!(item, Item::Powers(_)))?;
    let listed = without_frame(&items).split(|item| matches!(item, Item::Other(Token::Comma)));
    listed
        .filter(|items| !items.is_empty())
        .map(generator)
        .collect()
}

fn items(mut lexer: Lexer<'_>) -> Option<Vec<Item>> {
    let mut items = Vec::new();
    lexer.advance().ok()?;
    while lexer.token != Token::End {
        let ends_term = matches!(
            items.last(),
            Some(
                Item::Powers(_)
                    | Item::Number(_)
                    | Item::Exponent(_)
                    | Item::Other(Token::Close(_))
            )
        );
        if lexer.short_form.is_some() {
            return None;
        } else if lexer.after_gap && ends_term && super::product::starts_factor(lexer.token) {
            items.push(Item::Other(Token::Comma));
        }
        let (item, length) = match lexer.token {
            Token::Word => (Item::Powers(lexer.factors.clone()), 0),
            Token::Number => (Item::Number(lexer.current().text().into()), 0),
            Token::Raised => (Item::Exponent(exponent::raised(lexer.current()).ok()?), 0),
            Token::Caret => {
                let (exponent, length) = exponent::after_caret(lexer.rest()).ok()?;
                (Item::Exponent(exponent), length)
            }
            token => (Item::Other(token), 0),
        };
        match (items.last_mut(), item) {
            (Some(Item::Powers(powers)), Item::Exponent(exponent)) => {
                powers.last_mut()?.1 = exponent
            }
            (_, item) => items.push(item),
        }
        lexer.skip(length).ok()?;
    }
    Some(items)
}

/// The items inside `ideal(...)` and the brackets around them all.
fn without_frame(items: &[Item]) -> &[Item] {
    match items {
        [Item::Other(Token::Call(Function::Ideal)), rest @ ..] => without_frame(rest),
        [rest @ .., Item::Other(Token::Comma)] => without_frame(rest),
        [
            Item::Other(Token::Open(_)),
            inner @ ..,
            Item::Other(Token::Close(_)),
        ] if is_balanced(inner) => without_frame(inner),
        _ => items,
    }
}

fn is_balanced(items: &[Item]) -> bool {
    let depth = items.iter().try_fold(0_usize, |depth, item| match item {
        Item::Other(Token::Open(_)) => Some(depth + 1),
        Item::Other(Token::Close(_)) => depth.checked_sub(1),
        _ => Some(depth),
    });
    depth == Some(0)
}

fn generator(items: &[Item]) -> Option<Vec<Typed>> {
    use Item::*;
    use Token::{Close, Fraction, Minus, Open, Plus, Slash, Times};

    let mut rest = Some(items).filter(|items| is_balanced(items))?;
    let (mut parts, mut braces) = (Vec::new(), 0);
    while !rest.is_empty() {
        let last = match parts.last() {
            Some(Typed::Tex(tex)) => tex.chars().last(),
            Some(Typed::Monomial(_)) => Some('x'),
            None => None,
        };
        let starts_term = matches!(last, None | Some('(' | '{'));
        // A factor after a slash would look like a part of the denominator.
        let divides = {
            let is = |part: &Typed, sign: &str| matches!(part, Typed::Tex(tex) if tex == sign);
            let mut term = parts
                .iter()
                .rev()
                .take_while(|part| !is(part, " + ") && !is(part, " - "));
            term.any(|part| is(part, "/"))
        };
        let (tex, length) = match rest {
            [Powers(powers), ..] if !divides => {
                let mut factors = powers.iter().map(|&(v, e)| Monomial::power(v, e));
                let earlier = match parts.pop_if(|part| matches!(part, Typed::Monomial(_))) {
                    Some(Typed::Monomial(monomial)) => monomial,
                    _ => Monomial::one(),
                };
                let product = factors.try_fold(earlier, |a, b| a.checked_mul(&b))?;
                parts.push(Typed::Monomial(Some(product).filter(|p| !p.is_one())?));
                rest = &rest[1..];
                continue;
            }
            [Number(above), Other(Slash), Number(below), after @ ..]
                if last != Some('/') && !matches!(after, [Exponent(_), ..]) =>
            {
                (format!(r"\frac{{{above}}}{{{below}}}"), 3)
            }
            [Number(digits), ..] => (digits.clone(), 1),
            [Exponent(exponent @ ..=9), ..] if last != Some('}') => (format!("^{exponent}"), 1),
            [Exponent(exponent), ..] if last != Some('}') => (format!("^{{{exponent}}}"), 1),
            [Other(Times), Powers(_) | Other(Open(Bracket::Round)), ..] if !divides => {
                rest = &rest[1..];
                continue;
            }
            [Other(Times), ..] => (r" \cdot ".into(), 1),
            [Other(Minus), ..] if starts_term => ("-".into(), 1),
            [Other(Minus), ..] if last != Some(' ') => (" - ".into(), 1),
            [Other(Plus), ..] if !starts_term && last != Some(' ') => (" + ".into(), 1),
            [Other(Slash), Number(_), ..] => ("/".into(), 1),
            [Other(Open(Bracket::Round)), ..] if !divides => ("(".into(), 1),
            [Other(Close(Bracket::Round)), ..] => (")".into(), 1),
            [Other(Fraction), Other(Open(Bracket::Curly)), ..]
                if !last.is_some_and(|c| c.is_ascii_digit()) =>
            {
                braces += 1;
                (r"\frac{".into(), 2)
            }
            [
                Other(Close(Bracket::Curly)),
                Other(Open(Bracket::Curly)),
                ..,
            ] if braces > 0 => {
                braces -= 1;
                ("}{".into(), 2)
            }
            [Other(Close(Bracket::Curly)), ..] => ("}".into(), 1),
            _ => return None,
        };
        parts.push(Typed::Tex(tex));
        rest = &rest[length..];
    }
    Some(parts)
}
