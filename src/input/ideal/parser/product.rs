//! The rule for products.

use smallvec::SmallVec;

use super::Parser;
use crate::algebra::Monomial;
use crate::error::Fault;
use crate::input::ideal::dots::{self, Power};
use crate::input::ideal::syntax::{Join, Kind, Node, Signs, Span, Spelling};
use crate::input::ideal::token::{Token, starts_factor};
use crate::input::limits;

/// The powers of variables in a product, which may repeat.
pub type Powers = SmallVec<[Power; 16]>;

/// The factors of a product so far. Variables in a row become one factor.
#[derive(Default)]
struct Factors {
    closed: Vec<(Join, Node)>,
    /// The variables since the last other factor, with how they are joined and where they stand.
    row: Powers,
    row_place: Option<(Join, Span)>,
    /// The last two powers before the row, the nearest first, which dots may continue.
    earlier: SmallVec<[Power; 2]>,
    spelling: Spelling,
    overflow: Option<Fault>,
}

impl Factors {
    fn last_powers(&self) -> impl Iterator<Item = Power> {
        self.row.iter().rev().chain(&self.earlier).take(2).copied()
    }

    fn close_row(&mut self) -> Option<(Join, Node)> {
        let (join, span) = self.row_place.take()?;
        if let Err(fault) = merge(&mut self.row) {
            self.overflow = Some(fault);
        }
        let kind = Kind::Monomial(
            self.spelling,
            Monomial::from_powers(self.row.iter().copied()),
        );
        self.row.clear();
        Some((join, Node { kind, span }))
    }

    fn push(&mut self, join: Join, factor: Node) {
        self.earlier = self.last_powers().collect();
        let row = self.close_row();
        self.closed.extend(row.into_iter().chain([(join, factor)]));
    }
}

impl Parser<'_> {
    /// `-2x^2 y (y + z)/3`, or one factor. It `is_added` if a plus sign stands before it.
    pub(super) fn product(&mut self, is_added: bool) -> Result<Node, Fault> {
        let start = self.lexer.span.start;
        let (mut factors, mut signs) = (Factors::default(), Signs::default());
        signs.is_negative = !is_added && self.eat(Token::Minus)?;
        let mut next = Some(Join::Beside);
        while let Some(join) = next {
            while self.at_sign() {
                signs.is_negative ^= self.at(Token::Minus);
                signs.are_stray = true;
                self.lexer.advance()?;
            }
            self.factor(join, &mut factors)?;
            while self.eat(Token::Slash)? {
                factors.push(Join::Over, self.power()?);
                self.spend(100)?;
            }
            next = self.join(&factors)?;
        }
        let last = factors.close_row().or_else(|| factors.closed.pop());
        match (last, factors.overflow.take()) {
            (_, Some(fault)) => Err(self.locate(fault, self.since(start))),
            (Some((_, only)), _) if factors.closed.is_empty() && signs == Signs::default() => {
                Ok(only)
            }
            (last, _) => {
                factors.closed.extend(last);
                factors.closed.shrink_to_fit();
                Ok(self.node(start, Kind::Product(signs, factors.closed)))
            }
        }
    }

    /// `xy^2`, `\cdots x_4`, or a power.
    fn factor(&mut self, join: Join, factors: &mut Factors) -> Result<(), Fault> {
        let start = self.lexer.span.start;
        match self.lexer.token {
            Token::Word => self.word(&mut factors.row)?,
            Token::Dots if self.continues_product(factors) => self.multiplied_range(factors)?,
            _ => return self.power().map(|factor| factors.push(join, factor)),
        }
        let (_, span) = factors.row_place.get_or_insert((join, start..start));
        span.end = self.lexer.previous_end;
        Ok(())
    }

    /// The `*` before another factor, or nothing in its place. `None` at the end of the product.
    fn join(&mut self, factors: &Factors) -> Result<Option<Join>, Fault> {
        match self.lexer.token {
            Token::Times => self.lexer.advance().map(|()| Some(Join::Times)),
            Token::Dots => Ok(self.continues_product(factors).then_some(Join::Beside)),
            token if !starts_factor(token) => Ok(None),
            _ if self.lexer.after_gap && !self.has_commas => Ok(None),
            _ if self.lexer.after_gap => Err(self
                .fault("this is ambiguous: it may start a generator or be a factor of the one before")
                .help("put a comma or a `*` before it")),
            Token::Number => Err(self
                .fault("this number is ambiguous: it may be an exponent, an index or a coefficient")
                .help("put `^`, `_`, `*` or a comma before it; text from a PDF loses its raised and lowered places")),
            _ => Ok(Some(Join::Beside)),
        }
    }

    /// Whether the current dots stand for factors.
    fn continues_product(&self, factors: &Factors) -> bool {
        let is_centred = !self.lexer.current().text().starts_with(['.', '…'])
            && !matches!(self.lexer.current().text(), "\\ldots" | "\\dots");
        let before = self.lexer.part(0..self.lexer.previous_end).text();
        factors.last_powers().next().is_some()
            && (is_centred || before.ends_with(['*', '·', '⋅']) || before.ends_with("\\cdot"))
    }

    /// `\cdots x_4`, or `... * x4`.
    fn multiplied_range(&mut self, factors: &mut Factors) -> Result<(), Fault> {
        let dots = self.take()?;
        factors.spelling = Spelling::Abbreviated;
        self.eat(Token::Times)?;
        let mut later = Powers::new();
        if self.at(Token::Word) {
            self.word(&mut later)?;
        }
        let (known, last) = (factors.last_powers().map(Some), later.first().copied());
        let powers = dots::powers(known, last, self.variables, self.budget);
        factors
            .row
            .extend(powers.map_err(|fault| self.locate(fault, dots))?);
        factors.row.extend(later.into_iter().skip(1));
        Ok(())
    }
}

/// Adds the exponents of each variable.
pub fn merge(powers: &mut Powers) -> Result<(), Fault> {
    if powers.is_sorted_by(|a, b| a.0 < b.0) {
        return Ok(());
    }
    powers.sort_unstable();
    let mut fits = true;
    powers.dedup_by(|next, kept| {
        if next.0 == kept.0 {
            let (sum, overflowed) = kept.1.overflowing_add(next.1);
            (kept.1, fits) = (sum, fits && !overflowed);
        }
        next.0 == kept.0
    });
    if fits {
        Ok(())
    } else {
        Err(limits::exponent_too_large())
    }
}
