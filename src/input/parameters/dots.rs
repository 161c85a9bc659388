//! Writes out what dots stand for between items that differ only in their numbers:
//! `x_1x_2, ..., x_5x_6`, `s^4, s^3t, ..., t^4`, `x_1 + 2x_2 + ... + 5x_5`.
//!
//! The pattern is found with large parameters, so that it also holds where small ones leave one item,
//! or none. Dots that follow no such pattern stay for the reader of the value.

use std::borrow::Cow;
use std::ops::Range;

use itertools::{Itertools, izip};

use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice};
use crate::input::limits::Budget;
use crate::input::ring::range;

#[derive(Clone)]
pub struct Token<'a> {
    text: Cow<'a, str>,
    /// Its value, and that with large parameters.
    numbers: Option<[i64; 2]>,
    place: Slice<'a>,
}

impl<'a> Token<'a> {
    pub fn typed(place: Slice<'a>, number: Option<i64>) -> Self {
        let (text, numbers) = (place.text().into(), number.map(|number| [number; 2]));
        Self {
            text,
            numbers,
            place,
        }
    }

    pub fn written(text: String, numbers: Option<[i64; 2]>, place: Slice<'a>) -> Self {
        let text = text.into();
        Self {
            text,
            numbers,
            place,
        }
    }

    pub fn write(&self, excerpt: &mut Excerpt) {
        match self.text {
            Cow::Borrowed(_) => excerpt.push_slice(self.place),
            Cow::Owned(ref text) => excerpt.push_at(text, self.place),
        }
    }

    fn is_letter(&self) -> bool {
        super::arithmetic::letter(&self.text).is_some_and(|letter| letter.1.is_empty())
    }

    fn is_space(&self) -> bool {
        self.text.trim_matches(' ').is_empty() || ["\\,", "\\;", "\\ ", "~"].contains(&&*self.text)
    }

    fn is_times(&self) -> bool {
        ["*", "\\cdot", "·", "⋅"].contains(&&*self.text)
    }

    fn nesting(&self) -> i32 {
        match &*self.text {
            "(" | "[" | "{" | "<" | "⟨" | "\\{" | "\\langle" | "^{" | "_{" | "*(" => 1,
            ")" | "]" | "}" | ">" | "⟩" | "\\}" | "\\rangle" => -1,
            _ => 0,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    Comma,
    Plus,
    Times,
}

impl Joint {
    fn is(self, token: &Token) -> bool {
        match self {
            Self::Comma => token.text == ",",
            Self::Plus => token.text == "+",
            Self::Times => token.is_times(),
        }
    }

    fn ends_item(self, token: &Token) -> bool {
        let ends_any = [
            ",",
            ";",
            "=",
            "$",
            "\n",
            "\\left",
            "\\right",
            "\\subset",
            "\\subseteq",
        ]
        .contains(&&*token.text);
        ends_any
            || range::ellipsis(&token.text).is_some()
            || self.is(token)
            || self != Self::Comma && ["+", "-"].contains(&&*token.text)
    }

    /// The next item on a way through the tokens, past one joint. It is `rising` if the way is.
    fn item(
        self,
        tokens: &[Token],
        way: impl Iterator<Item = usize>,
        is_rising: bool,
    ) -> Option<Range<usize>> {
        let mut way = way.filter(|&at| !tokens[at].is_space()).peekable();
        if way.next_if(|&at| self.is(&tokens[at])).is_none() && self != Self::Times {
            return None;
        }
        let (mut depth, mut taken) = (0, Vec::new());
        for at in way.take(200) {
            let token = &tokens[at];
            let starts_factor = self == Self::Times && depth == 0 && token.is_letter();
            let is_outside = depth == 0 && self.ends_item(token);
            depth += if is_rising {
                token.nesting()
            } else {
                -token.nesting()
            };
            if depth < 0 || is_outside || starts_factor && is_rising && !taken.is_empty() {
                break;
            }
            taken.push(at);
            if starts_factor && !is_rising {
                break;
            }
        }
        let (&first, &last) = taken.iter().minmax().into_option()?;
        Some(first..last + 1)
    }
}

/// How the items of one run are written.
enum Pattern<'a, 't> {
    /// As this one, but for their numbers.
    Like(&'t [Token<'a>]),
    /// As products of powers of these letters.
    Powers(Vec<&'t Token<'a>>),
}

impl<'a, 't> Pattern<'a, 't> {
    fn between(first: &'t [Token<'a>], last: &'t [Token<'a>]) -> Option<Self> {
        let letters = |item: &'t [Token<'a>]| item.iter().filter(|token| token.is_letter());
        let shares = letters(first).any(|a| letters(last).any(|b| a.text == b.text));
        let all = letters(first)
            .chain(letters(last))
            .unique_by(|token| &token.text)
            .collect();
        let fits = |pattern: &Self| pattern.numbers(first).and(pattern.numbers(last)).is_some();
        let powers = Some(Self::Powers(all)).filter(|powers| shares && fits(powers));
        // The ordinary reader runs through the rows of a grid: `x_{1,1}, ..., x_{2,2}`.
        let is_grid = letters(last).count() == 1 && last.iter().any(|token| token.text == ",");
        powers.or(Some(Self::Like(last)).filter(|like| !is_grid && fits(like)))
    }

    /// The numbers of an item that fits.
    fn numbers(&self, item: &[Token]) -> Option<Vec<[i64; 2]>> {
        let counts = |token: &&Token| {
            !token.is_space() && !token.is_times() && !["{", "}"].contains(&&*token.text)
        };
        match self {
            Self::Like(model) => {
                let outline = |tokens: &[Token]| {
                    let kept = tokens
                        .iter()
                        .filter(counts)
                        .filter(|token| !["_", "_{", "(", ")"].contains(&&*token.text));
                    kept.map(|token| {
                        token
                            .numbers
                            .map_or(token.text.to_string(), |_| String::new())
                    })
                    .collect_vec()
                };
                (outline(model) == outline(item))
                    .then(|| item.iter().filter_map(|token| token.numbers).collect())
            }
            Self::Powers(letters) => {
                let mut exponents = vec![[0; 2]; letters.len()];
                let mut tokens = item
                    .iter()
                    .filter(counts)
                    .filter(|token| token.nesting() == 0)
                    .peekable();
                while let Some(token) = tokens.next() {
                    let position = letters
                        .iter()
                        .position(|letter| letter.text == token.text)?;
                    (exponents[position] == [0; 2]).then_some(())?;
                    exponents[position] =
                        match tokens.next_if(|next| ["^", "**"].contains(&&*next.text)) {
                            Some(_) => tokens.next()?.numbers?,
                            None => [1; 2],
                        };
                }
                let is_raised = |(before, token): (&Token, &Token)| {
                    token.nesting() <= 0 || ["^", "**"].contains(&&*before.text)
                };
                (item[0].is_letter() && item.iter().tuple_windows().all(is_raised))
                    .then_some(exponents)
            }
        }
    }

    fn write(&self, numbers: Vec<i64>, place: Slice<'a>) -> Vec<Token<'a>> {
        match self {
            Self::Like(model) => {
                let mut numbers = numbers.into_iter();
                let token = |token: &Token<'a>| match token.numbers.and_then(|_| numbers.next()) {
                    Some(number) => {
                        Token::written(number.to_string(), Some([number; 2]), token.place)
                    }
                    None => token.clone(),
                };
                model.iter().map(token).collect()
            }
            Self::Powers(letters) => {
                let powers = letters.iter().zip(numbers).filter(|power| power.1 != 0);
                let text = powers
                    .map(|(letter, exponent)| format!("{}^{{{exponent}}}", letter.text))
                    .join("*");
                vec![Token::written(
                    if text.is_empty() { "1".into() } else { text },
                    None,
                    place,
                )]
            }
        }
    }
}

pub fn expand<'a>(
    mut tokens: Vec<Token<'a>>,
    budget: &mut Budget,
) -> Result<Vec<Token<'a>>, Fault> {
    let mut at = 0;
    while at < tokens.len() {
        let is_dots = range::ellipsis(&tokens[at].text).is_some();
        at = match is_dots
            .then(|| run(&tokens, at, budget))
            .flatten()
            .transpose()?
        {
            Some((replaced, items)) => {
                let end = replaced.start + items.len();
                budget.expand(tokens.len())?;
                tokens.splice(replaced, items);
                end
            }
            None => at + 1,
        };
    }
    Ok(tokens)
}

type Replacement<'a> = (Range<usize>, Vec<Token<'a>>);

/// The tokens that some dots and their neighbours take, and those of all the items.
fn run<'a>(
    tokens: &[Token<'a>],
    dots: usize,
    budget: &mut Budget,
) -> Option<Result<Replacement<'a>, Fault>> {
    let place = tokens[dots].place;
    let previous = tokens[..dots].iter().rfind(|token| !token.is_space())?;
    let is_centred = ["\\cdots", "\\dotsm", "⋯", "···"].contains(&place.text());
    let joints = [Joint::Comma, Joint::Plus, Joint::Times];
    let joint = joints
        .into_iter()
        .find(|joint| joint.is(previous))
        .or(is_centred.then_some(Joint::Times))?;
    let before = |end: usize| joint.item(tokens, (0..end).rev(), false);
    let after = |start: usize| joint.item(tokens, start..tokens.len(), true);
    let (mut first, mut last) = (before(dots)?, after(dots + 1)?);
    let pattern = Pattern::between(&tokens[first.clone()], &tokens[last.clone()])?;
    let numbers = |item: &Range<usize>| pattern.numbers(&tokens[item.clone()]);
    let gap = |from: &Range<usize>, to: &Range<usize>, which: usize| -> Option<Vec<i128>> {
        let pairs = numbers(from)?.into_iter().zip(numbers(to)?);
        Some(
            pairs
                .map(|(a, b)| i128::from(b[which]) - i128::from(a[which]))
                .collect(),
        )
    };
    let whole = gap(&first, &last, 1)?;
    let shown = before(first.start).and_then(|earlier| gap(&earlier, &first, 1));
    let unit = whole.iter().map(|gap| gap.signum()).collect_vec();
    let fits = |step: &Vec<i128>| steps(&whole, step).is_some_and(|count| count > 0);
    // In `x1, x3, ..., x8` the step that is shown misses the end, and no other may take its place.
    let leads_there =
        |step: &Vec<i128>| step.iter().map(|gap| gap.signum()).eq(unit.iter().copied());
    let step = Some(shown.filter(leads_there).unwrap_or(unit.clone())).filter(fits)?;
    if matches!(pattern, Pattern::Powers(_)) && steps(&whole, &step) == Some(1) {
        return None;
    }
    while let Some(earlier) =
        before(first.start).filter(|earlier| gap(earlier, &first, 1).as_ref() == Some(&step))
    {
        first = earlier;
    }
    while let Some(later) =
        after(last.end).filter(|later| gap(&last, later, 1).as_ref() == Some(&step))
    {
        last = later;
    }
    // In `y - x_1 + ... + x_n` the first item has another sign than the rest.
    let opening = tokens[..first.start]
        .iter()
        .rposition(|token| !token.is_space());
    if joint == Joint::Plus && opening.is_some_and(|at| tokens[at].text == "-") {
        return None;
    }
    let count = steps(&gap(&first, &last, 0)?, &step).filter(|&count| count >= -1)? + 1;
    let cost = usize::try_from(count)
        .unwrap_or(usize::MAX)
        .saturating_mul(4 * last.len());
    if let Err(fault) = budget.expand(cost) {
        return Some(Err(fault.at(place)));
    } else if count == 0 {
        let joined = opening
            .filter(|&at| joint.is(&tokens[at]))
            .map(|at| at..last.end);
        return Some(Ok((
            joined.or_else(|| Some(first.start..after(last.end)?.start))?,
            Vec::new(),
        )));
    }
    let start = numbers(&first)?;
    let item = |i: i128| {
        let numbers =
            izip!(&start, &step).map(|(start, step)| (i128::from(start[0]) + i * step) as i64);
        pattern.write(numbers.collect(), place)
    };
    let between = Token::written([", ", " + ", "*"][joint as usize].into(), None, place);
    let items = Itertools::intersperse((0..count).map(item), vec![between]);
    Some(Ok((first.start..last.end, items.flatten().collect())))
}

/// How many steps make up a gap.
fn steps(gap: &[i128], step: &[i128]) -> Option<i128> {
    let count = gap
        .iter()
        .zip(step)
        .find_map(|(gap, &step)| gap.checked_div(step))?;
    (gap.iter().zip(step))
        .all(|(&gap, step)| step.checked_mul(count) == Some(gap))
        .then_some(count)
}
