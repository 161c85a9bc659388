//! The rules for products, powers and their factors.

use smallvec::SmallVec;
use unicode_normalization::UnicodeNormalization;

use super::exponent;
use super::operand::{Operand, Value};
use super::parser::Parser;
use super::sum::Sum;
use super::token::{Bracket, Function, Token};
use crate::algebra::{Exponent, Monomial};
use crate::error::Fault;
use crate::input::limits::{self, MAX_VARIABLES};
use crate::problem::Form;

/// The powers of variables in a product, which may repeat.
pub type Powers = SmallVec<[(usize, Exponent); 16]>;

impl Parser<'_> {
    pub fn product(&mut self) -> Result<Operand, Fault> {
        let start = self.lexer.span.start;
        let (mut powers, mut others) = (Powers::new(), Vec::new());
        let mut is_negative = false;
        loop {
            while matches!(self.lexer.token, Token::Plus | Token::Minus) {
                is_negative ^= self.lexer.token == Token::Minus;
                self.lexer.advance()?;
            }
            match self.lexer.token {
                Token::Word => self.word(&mut powers)?,
                Token::Dots if self.continues_product(&powers) => {
                    self.multiplied_range(&mut powers)?
                }
                _ => others.push(self.power()?),
            }
            while self.lexer.token == Token::Slash {
                self.lexer.advance()?;
                let divisor = self.divisor()?;
                others.push(divisor);
            }
            if !self.has_another_factor(&powers)? {
                break;
            }
        }
        let span = self.since(start);
        let has_variables = !powers.is_empty();
        merge(&mut powers).map_err(|fault| self.locate(fault, span.clone()))?;
        let monomial = Operand {
            value: Value::Monomial(Monomial::from_powers(powers)),
            span: span.clone(),
            bracketed: false,
        };
        if others.is_empty() && !is_negative {
            return Ok(monomial);
        } else if has_variables {
            others.insert(0, monomial);
        }
        if !is_negative && others.len() == 1 {
            return Ok(others.swap_remove(0));
        } else if !is_negative && others.iter().any(|operand| operand.value.is_ideal()) {
            let is_number = |operand: &&Operand| {
                !operand.bracketed
                    && matches!(&operand.value, Value::Polynomial(sum) if sum.is_constant())
            };
            if let Some(number) = others.iter().find(is_number) {
                let fault = self
                    .lexer
                    .part(number.span.clone())
                    .fault("an ideal cannot have a coefficient");
                return Err(fault.help("leave it out, since it does not change the ideal; for a power, write `^` before the number"));
            }
            let operands = self.ideals(others, "a product of ideals")?;
            return self.evaluate(Form::Product(operands), span);
        }
        let bracketed = !is_negative && others.iter().all(|operand| operand.bracketed);
        let mut product = self.polynomial(others.remove(0))?;
        for operand in others {
            let factor = self.polynomial(operand)?;
            product = self
                .arithmetic
                .multiply(&product, &factor)
                .map_err(|fault| self.locate(fault, span.clone()))?;
        }
        if is_negative {
            self.arithmetic.negate(&mut product);
        }
        let value = if is_negative {
            Value::Polynomial(Box::new(product))
        } else {
            product.into()
        };
        Ok(Operand {
            value,
            span,
            bracketed,
        })
    }

    fn has_another_factor(&mut self, powers: &Powers) -> Result<bool, Fault> {
        match self.lexer.token {
            Token::Times => self.lexer.advance().map(|()| true),
            Token::Dots => Ok(self.continues_product(powers)),
            token if !starts_factor(token) => Ok(false),
            _ if self.lexer.after_gap && !self.has_commas => Ok(false),
            _ if self.lexer.after_gap => {
                let fault = self.lexer.current().fault(
                    "this is ambiguous: it may start a generator or be a factor of the one before",
                );
                Err(fault.help("put a comma or a `*` before it"))
            }
            Token::Number => {
                let fault = self.lexer.current().fault(
                    "this number is ambiguous: it may be an exponent, an index or a coefficient",
                );
                Err(fault.help("put `^`, `_`, `*` or a comma before it; text from a PDF loses its raised and lowered places"))
            }
            _ => Ok(true),
        }
    }

    pub fn word(&mut self, powers: &mut Powers) -> Result<(), Fault> {
        if powers.len() > 2 * MAX_VARIABLES {
            merge(powers).map_err(|fault| fault.at(self.lexer.current().place()))?;
        }
        powers.extend(self.lexer.factors.iter().copied());
        let (typed, has_exponent) = (self.lexer.span.clone(), self.lexer.has_exponent);
        self.lexer.advance()?;
        if let (Some(exponent), Some(last)) = (self.exponent()?, powers.last_mut()) {
            if has_exponent {
                let typed = self.lexer.part(self.since(typed.start));
                let cause = format!(
                    "{} is ambiguous: it has two exponents, or names an unknown variable",
                    typed.quoted()
                );
                return Err(typed
                    .fault(cause)
                    .help("write one exponent, or declare the variable with its index"));
            }
            last.1 = exponent;
        }
        Ok(())
    }

    fn exponent(&mut self) -> Result<Option<Exponent>, Fault> {
        let (exponent, length) = match self.lexer.token {
            Token::Caret => exponent::after_caret(self.lexer.rest())?,
            Token::Raised => (exponent::raised(self.lexer.current())?, 0),
            Token::Number
                if self.lexer.short_form.is_some()
                    && self.lexer.previous_end == self.lexer.span.start =>
            {
                (exponent::parse(self.lexer.current())?, 0)
            }
            _ => return Ok(None),
        };
        self.lexer.skip(length)?;
        if matches!(self.lexer.token, Token::Caret | Token::Raised) {
            let fault = self
                .lexer
                .current()
                .fault("a second exponent is ambiguous: `x^a^b` may be `(x^a)^b` or `x^(a^b)`");
            return Err(fault.help("write one exponent"));
        }
        Ok(Some(exponent))
    }

    pub fn power(&mut self) -> Result<Operand, Fault> {
        let mut base = self.atom()?;
        while let Token::Method(function) = self.lexer.token {
            base = self.operation(function, Some(base))?;
        }
        let Some(exponent) = self.exponent()? else {
            return Ok(base);
        };
        let (span, bracketed) = (self.since(base.span.start), base.bracketed);
        if base.value.is_ideal() {
            let base = self.ideal(base, "a power of an ideal")?;
            return self.evaluate(Form::Power(Box::new(base), exponent), span);
        }
        let base = self.polynomial(base)?;
        let power = self
            .arithmetic
            .power(&base, exponent)
            .map_err(|fault| self.locate(fault, span.clone()))?;
        Ok(Operand {
            value: power.into(),
            span,
            bracketed,
        })
    }

    pub fn atom(&mut self) -> Result<Operand, Fault> {
        let start = self.lexer.span.start;
        self.spend(4)?;
        let value = match self.lexer.token {
            Token::Open(bracket) => return self.bracket(bracket),
            Token::Call(Function::Ideal) => return self.generated_by_argument(),
            Token::Call(function) => return self.operation(function, None),
            Token::Fraction => self.fraction()?,
            Token::Number => self.number(self.lexer.current().text())?,
            Token::Vulgar => {
                let digits: String = self.lexer.current().text().nfkd().collect();
                let (above, below) = digits.split_once('⁄').unwrap_or_default();
                self.ratio(above, below)?
            }
            Token::Word => {
                let mut powers = Powers::new();
                self.word(&mut powers)?;
                merge(&mut powers).map_err(|fault| self.locate(fault, self.since(start)))?;
                Monomial::from_powers(powers).into()
            }
            Token::Dots | Token::Run => return Err(self.misplaced_range()),
            _ => return Err(self.expected_generator()),
        };
        Ok(Operand {
            value: value.into(),
            span: self.since(start),
            bracketed: false,
        })
    }

    fn number(&mut self, digits: &str) -> Result<Sum, Fault> {
        let number = self
            .arithmetic
            .number(digits)
            .map_err(|fault| fault.at(self.lexer.current().place()))?;
        self.lexer.advance().map(|()| number)
    }

    fn ratio(&mut self, above: &str, below: &str) -> Result<Sum, Fault> {
        let arithmetic = &mut self.arithmetic;
        let ratio = arithmetic.number(above).and_then(|above| {
            let below = arithmetic.number(below)?;
            arithmetic.multiply(&above, &arithmetic.inverse(&below)?)
        });
        let ratio = ratio.map_err(|fault| fault.at(self.lexer.current().place()))?;
        self.lexer.advance().map(|()| ratio)
    }

    /// `\frac{a}{b}`, or `\frac12`.
    fn fraction(&mut self) -> Result<Sum, Fault> {
        let command = self.lexer.current();
        let malformed = || {
            command
                .fault("a fraction needs its two parts in braces")
                .help("write it as in `\\frac{1}{2}`")
        };
        self.lexer.advance()?;
        let digits = self.lexer.current().text();
        if self.lexer.token == Token::Number && digits.len() == 2 {
            return self.ratio(&digits[..1], &digits[1..]);
        }
        let mut part = || match self.lexer.token {
            Token::Open(Bracket::Curly) => self.bracket(Bracket::Curly),
            _ => Err(malformed()),
        };
        let (above, below) = (part()?, part()?);
        let (above, inverse) = (self.polynomial(above)?, self.inverse(below)?);
        self.arithmetic
            .multiply(&above, &inverse)
            .map_err(|fault| fault.at(command.place()))
    }

    fn divisor(&mut self) -> Result<Operand, Fault> {
        let divisor = self.power()?;
        let span = divisor.span.clone();
        Ok(Operand {
            value: self.inverse(divisor)?.into(),
            span,
            bracketed: false,
        })
    }

    fn inverse(&mut self, divisor: Operand) -> Result<Sum, Fault> {
        let typed = self.lexer.part(divisor.span.clone());
        let divisor = self.polynomial(divisor)?;
        if !divisor.is_constant() {
            let cause = format!("only a number can be a denominator, not {}", typed.quoted());
            return Err(typed
                .fault(cause)
                .help("generators are polynomials: cancel or clear the denominator"));
        }
        self.spend(100)?;
        self.arithmetic
            .inverse(&divisor)
            .map_err(|fault| fault.at(typed.place()))
    }
}

pub fn starts_factor(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Word | Run | Number | Vulgar | Fraction | Open(_) | Call(_)
    )
}

/// Adds the exponents of each variable.
fn merge(powers: &mut Powers) -> Result<(), Fault> {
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
