//! Exact values of printed TeX. A formula that is not understood to its end has no value.

use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::tokens::{Token, is_name, nesting, split, tokens};

pub type Number = BigRational;

pub fn number(value: i64) -> Number {
    Number::from_integer(value.into())
}

pub fn integer(value: &Number) -> Option<i64> {
    value.is_integer().then(|| value.numer().to_i64())?
}

/// The polynomial in `top`, which need not vanish below `bottom`.
pub fn binomial(top: &Number, bottom: i64) -> Number {
    let factors = (0..bottom).map(|i| (top - number(i)) / number(i + 1));
    factors.product()
}

/// What the symbols of one solution stand for.
pub trait Meanings {
    /// `HF(module,degree)`, or its running sum.
    fn function(&self, module: &[Token], degree: i64, affine: bool) -> Option<Number>;
    fn series(&self, module: &[Token], t: &Number) -> Option<Number>;
    /// A function of one argument, such as `K_2(t)`.
    fn call(&self, name: &str, argument: &Number) -> Option<Number>;
}

#[derive(Clone)]
pub struct Scope<'a> {
    pub meanings: &'a dyn Meanings,
    /// A later value of a letter hides an earlier one.
    pub letters: Vec<(Token, Number)>,
    /// Whether binomials are polynomials in their tops, rather than counts.
    pub polynomial: bool,
}

impl Scope<'_> {
    pub fn with(&self, letter: &str, value: Number) -> Self {
        let mut scope = self.clone();
        scope.letters.push((letter.into(), value));
        scope
    }

    pub fn letter(&self, name: &str) -> Option<Number> {
        let entry = self.letters.iter().rfind(|entry| entry.0 == name);
        entry.map(|entry| entry.1.clone())
    }

    pub fn value(&self, formula: &[Token]) -> Option<Number> {
        let mut reader = Reader {
            scope: self,
            rest: formula,
        };
        reader.sum().filter(|_| reader.rest.is_empty())
    }

    /// Whether a condition such as `0 \le d < 3` holds.
    pub fn holds(&self, condition: &[Token]) -> Option<bool> {
        if let [remainders, modulus] = split(condition, &[r"\pmod"])[..] {
            let [left, remainders] = split(remainders, &[r"\equiv"])[..] else {
                return None;
            };
            let remainder = self.integer(left)?.rem_euclid(self.integer(modulus)?);
            let mut listed = split(remainders, &[","]).into_iter();
            return Some(listed.any(|entry| self.integer(entry) == Some(remainder)));
        }
        if let [letter, parity] = condition
            && let Some(remainder) = ["even", "odd"]
                .iter()
                .position(|word| word == &parity.trim())
        {
            return Some(self.letter(letter)?.to_integer() % 2 == remainder.into());
        }
        let relations = ["=", "<", ">", r"\le", r"\ge"];
        let sides = split(condition, &relations);
        let signs = condition.iter().filter(|t| relations.contains(&t.as_str()));
        let mut all = (sides.len() > 1).then_some(true)?;
        for (pair, sign) in sides.windows(2).zip(signs) {
            let order = self.value(pair[0])?.cmp(&self.value(pair[1])?);
            all &= match sign.as_str() {
                "=" => order.is_eq(),
                "<" => order.is_lt(),
                ">" => order.is_gt(),
                r"\le" => order.is_le(),
                _ => order.is_ge(),
            };
        }
        Some(all)
    }

    fn integer(&self, formula: &[Token]) -> Option<i64> {
        integer(&self.value(formula)?)
    }

    fn binomial(&self, top: i64, bottom: i64) -> Number {
        match (self.polynomial, bottom) {
            (_, ..0) => Number::zero(),
            (true, _) => binomial(&number(top), bottom),
            (false, _) if top < bottom => Number::zero(),
            (false, _) => binomial(&number(top), bottom.min(top - bottom)),
        }
    }

    /// Cases that leave a gap or overlap are wrong, not just unreadable.
    fn cases(&self, body: &[Token]) -> Option<Number> {
        let mut values = Vec::new();
        for case in split(body, &[r"\\"]) {
            let [formula, condition] = split(case, &["&"])[..] else {
                return None;
            };
            if condition == ["otherwise"] && values.is_empty()
                || condition != ["otherwise"] && self.holds(condition)?
            {
                values.push(self.value(formula)?);
            }
        }
        assert_eq!(values.len(), 1, "cases that apply in {}", body.join(" "));
        values.pop()
    }
}

struct Reader<'a> {
    scope: &'a Scope<'a>,
    rest: &'a [Token],
}

impl<'a> Reader<'a> {
    fn peek(&self) -> &'a str {
        self.rest.first().map_or("", String::as_str)
    }

    fn take(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    /// One token, or what a pair of brackets encloses.
    fn group(&mut self) -> Option<&'a [Token]> {
        let mut depth = 0;
        let end = self.rest.iter().position(|token| {
            depth += nesting(token);
            depth == 0
        })?;
        let (group, rest) = self.rest.split_at(end + 1);
        self.rest = rest;
        Some(if end == 0 { group } else { &group[1..end] })
    }

    fn argument(&mut self) -> Option<Number> {
        self.scope.value(self.group()?)
    }

    fn sum(&mut self) -> Option<Number> {
        let mut sum = match self.peek() {
            "+" | "-" => Number::zero(),
            _ => self.product()?,
        };
        loop {
            if self.take("+") {
                sum += self.product()?;
            } else if self.take("-") {
                sum -= self.product()?;
            } else {
                return Some(sum);
            }
        }
    }

    fn product(&mut self) -> Option<Number> {
        let mut product = self.juxtaposed()?;
        loop {
            if self.take(r"\cdot") {
                product *= self.juxtaposed()?;
            } else if self.take("/") {
                product /= self.juxtaposed().filter(|divisor| !divisor.is_zero())?;
            } else {
                return Some(product);
            }
        }
    }

    /// Binds more tightly than a slash, as in `xyz/yz`.
    fn juxtaposed(&mut self) -> Option<Number> {
        let mut product = self.power()?;
        while !["", "+", "-", "/", r"\cdot"].contains(&self.peek()) {
            product *= self.power()?;
        }
        Some(product)
    }

    fn power(&mut self) -> Option<Number> {
        let base = self.atom()?;
        if self.take("^") {
            Some(
                base.pow(
                    self.argument()
                        .as_ref()
                        .and_then(integer)?
                        .try_into()
                        .ok()?,
                ),
            )
        } else if self.take("!") {
            Some((1..=integer(&base)?).map(number).product())
        } else {
            Some(base)
        }
    }

    fn atom(&mut self) -> Option<Number> {
        let (scope, token) = (self.scope, self.peek());
        let is_digit = |token: &&Token| token.starts_with(|c: char| c.is_ascii_digit());
        let (digits, rest) = (self.rest).split_at(self.rest.iter().take_while(is_digit).count());
        if !digits.is_empty() {
            self.rest = rest;
            return digits.concat().parse().ok();
        }
        let inside = self.group()?;
        match token {
            "(" | "{" => scope.value(inside),
            r"\lfloor" => Some(scope.value(inside)?.floor()),
            r"\begin{cases}" => scope.cases(inside),
            // The ascending factorial `[a]^i`.
            "[" if self.take("^") => {
                let (base, count) = (scope.integer(inside)?, scope.integer(self.group()?)?);
                Some((base..base + count).map(number).product())
            }
            r"\frac" | r"\tfrac" | r"\dfrac" => {
                Some(self.argument()? / self.argument().filter(|divisor| !divisor.is_zero())?)
            }
            r"\binom" => {
                let top = scope.integer(self.group()?)?;
                Some(scope.binomial(top, scope.integer(self.group()?)?))
            }
            r"\sum" if self.take("_") => self.summation(),
            _ if is_name(token) || token == r"\max" => {
                scope.letter(token).or_else(|| self.call(token))
            }
            _ => None,
        }
    }

    fn call(&mut self, name: &str) -> Option<Number> {
        let scope = self.scope;
        // A table of numerators leaves out their argument.
        if name.starts_with('K') && !["(", "^"].contains(&self.peek()) {
            return scope.meanings.call(name, &scope.letter("t")?);
        }
        let affine = self.take("^");
        if affine && self.group()? != ["aff"] || self.peek() != "(" {
            return None;
        }
        match (name, &split(self.group()?, &[","])[..]) {
            ("HF", [module, d]) => scope.meanings.function(module, scope.integer(d)?, affine),
            ("HS", [module, t]) => {
                let t = scope.value(t)?;
                let series = scope.meanings.series(module, &t)?;
                Some(if affine {
                    series / (Number::one() - t)
                } else {
                    series
                })
            }
            (r"\max", [a, b]) => Some(scope.value(a)?.max(scope.value(b)?)),
            ("F" | "C", [a, d]) => Some(match (scope.integer(a)?, scope.integer(d)?) {
                (_, 0) => Number::one(),
                (a, d) => scope.binomial(a - 1 + d, d),
            }),
            (_, [argument]) => scope.meanings.call(name, &scope.value(argument)?),
            _ => None,
        }
    }

    /// A finite sum, or the series `\sum_{d \ge 0} HF(M,d) t^d`. Either takes the rest of the formula.
    fn summation(&mut self) -> Option<Number> {
        let (scope, range) = (self.scope, self.group()?);
        if !self.take("^") {
            let body = std::mem::take(&mut self.rest).strip_prefix(&tokens(r"\mathrm{HF}(")[..])?;
            let module = body.strip_suffix(&tokens(",d) t^d")[..])?;
            let series = scope.meanings.series(module, &scope.letter("t")?);
            return series.filter(|_| range == ["d"] || range == tokens(r"d \ge 0"));
        }
        let [[index], first] = split(range, &["="])[..] else {
            return None;
        };
        let indices = scope.integer(first)?..=scope.integer(self.group()?)?;
        let body = std::mem::take(&mut self.rest);
        let terms = indices.map(|i| scope.with(index, number(i)).value(body));
        terms.sum()
    }
}
