//! The rules for the minors of a matrix.

use super::Parser;
use crate::algebra::binomial;
use crate::error::Fault;
use crate::groebner::construction::MOST_CANDIDATES;
use crate::input::ideal::syntax::{Kind, Node};
use crate::input::ideal::token::{Bracket, Function, Token};
use crate::input::limits;

const LARGEST_MINOR: usize = 8;
const EXAMPLE: &str = "write it as in `minors(2, matrix{{x, y, z}, {y, z, x}})`";

type Rows = Vec<Vec<Node>>;

impl Parser<'_> {
    /// `minors(2, matrix{{x, y}, {y, z}})`, or `I_2` and a matrix.
    pub(super) fn minors(&mut self) -> Result<Kind, Fault> {
        let (token, start) = (self.lexer.token, self.take()?.start);
        let (size, rows) = match token {
            Token::MinorsOfSize(size) => (size, self.matrix()?),
            _ if self.at(Token::Open(Bracket::Round)) => {
                self.enclosed(Bracket::Round, Self::size_and_matrix)?
            }
            _ => {
                return Err(self
                    .fault("`minors` needs a size and a matrix in brackets")
                    .help(EXAMPLE));
            }
        };
        check(size, &rows).map_err(|fault| self.locate(fault, self.since(start)))?;
        Ok(Kind::Minors(size, rows))
    }

    fn size_and_matrix(&mut self) -> Result<(usize, Rows), Fault> {
        let fault = self
            .fault("`minors` starts with their size and a comma")
            .help(EXAMPLE);
        match self.lexer.current().text().parse() {
            Ok(size) if self.eat(Token::Number)? && self.eat(Token::Comma)? => {
                Ok((size, self.matrix()?))
            }
            _ => Err(fault),
        }
    }

    fn matrix(&mut self) -> Result<Rows, Fault> {
        match self.lexer.token {
            Token::Call(Function::Matrix) => self.deeper(Self::matrix),
            Token::Open(Bracket::Round) => self.enclosed(Bracket::Round, Self::matrix),
            Token::Open(Bracket::Matrix) => self.enclosed(Bracket::Matrix, |parser| {
                parser.separated(Token::RowEnd, Self::entries)
            }),
            Token::Open(bracket) => {
                self.enclosed(bracket, |parser| parser.separated(Token::Comma, Self::row))
            }
            _ => Err(self
                .fault("expected a matrix, written out by its rows")
                .help(EXAMPLE)),
        }
    }

    fn row(&mut self) -> Result<Vec<Node>, Fault> {
        match self.lexer.token {
            Token::Open(bracket) => self.enclosed(bracket, Self::entries),
            _ => Err(self
                .fault("each row of a matrix needs brackets of its own")
                .help(EXAMPLE)),
        }
    }

    fn entries(&mut self) -> Result<Vec<Node>, Fault> {
        self.separated(Token::Comma, Self::sum)
    }

    /// One item or more. A separator may also follow the last.
    fn separated<T>(
        &mut self,
        separator: Token,
        rule: fn(&mut Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        let mut items = vec![rule(self)?];
        while self.eat(separator)? && !matches!(self.lexer.token, Token::Close(_)) {
            self.spend(12)?;
            items.push(rule(self)?);
        }
        Ok(items)
    }
}

fn check(size: usize, rows: &Rows) -> Result<(), Fault> {
    let (height, width) = (rows.len(), rows[0].len());
    let choices = |count: usize| binomial(count as u64, size as u64);
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        let cause = format!(
            "the rows of this matrix have different lengths, {width} and {}",
            row.len()
        );
        Err(Fault::new(cause).help("write 0 for an entry that is empty"))
    } else if !(1..=height.min(width)).contains(&size) {
        let cause = format!("a {height} by {width} matrix has no minors of size {size}");
        Err(Fault::new(cause).help(format!("choose a size from 1 to {}", height.min(width))))
    } else if size > LARGEST_MINOR {
        Err(limits::exceeded("the size of a minor", LARGEST_MINOR).help("list the generators"))
    } else if choices(height) * choices(width) > MOST_CANDIDATES.into() {
        Err(limits::past("minors", MOST_CANDIDATES).help("use a smaller matrix"))
    } else {
        Ok(())
    }
}
