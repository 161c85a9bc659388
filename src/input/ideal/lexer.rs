//! Cuts the text of an ideal into tokens, one at a time.

use std::ops::Range;

use super::token::{self, Bracket, Symbol, Token};
use super::{exponent, unsupported, words};
use crate::algebra::Exponent;
use crate::error::{Fault, Locate};
use crate::input::digits::number_length;
use crate::input::excerpt::{Slice, is_blank, quoted};
use crate::input::limits::{self, MAX_WORD_BYTES};
use crate::input::ring::{Variables, name, range};
use crate::tex;

pub struct Lexer<'a> {
    slice: Slice<'a>,
    text: &'a str,
    variables: &'a Variables,
    pub token: Token,
    pub span: Range<usize>,
    /// Where the token before this one ended.
    pub previous_end: usize,
    /// Whether a line end or the like stands before this token.
    pub after_gap: bool,
    /// The variables of a `Word` or a `Run`.
    pub factors: Vec<(usize, Exponent)>,
    /// Whether the last of them has its exponent already, as in `x2` and `x^2_1`.
    pub has_exponent: bool,
    /// The quotes or bars that are open.
    pub short_form: Option<Bracket>,
    in_matrix: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(slice: Slice<'a>, variables: &'a Variables) -> Self {
        Self {
            slice,
            text: slice.text(),
            variables,
            token: Token::End,
            span: 0..0,
            previous_end: 0,
            after_gap: false,
            factors: Vec::new(),
            has_exponent: false,
            short_form: None,
            in_matrix: false,
        }
    }

    pub fn part(&self, span: Range<usize>) -> Slice<'a> {
        self.slice.part(span)
    }

    pub fn current(&self) -> Slice<'a> {
        self.part(self.span.clone())
    }

    /// The text after the current token.
    pub fn rest(&self) -> Slice<'a> {
        self.slice.part(self.span.end..)
    }

    /// Moves on past some bytes of `rest` that the caller has read.
    pub fn skip(&mut self, length: usize) -> Result<(), Fault> {
        self.span.end += length;
        self.advance()
    }

    pub fn advance(&mut self) -> Result<(), Fault> {
        let at = self.span.end;
        self.previous_end = at;
        self.after_gap = false;
        // Most of a large file is these.
        let (symbol, length) = match self.text.as_bytes()[at..] {
            [b'^', b'0'..=b'9', ..] => (Symbol::Token(Token::Caret), 1),
            [b'*', b'a'..=b'z', ..] => (Symbol::Token(Token::Times), 1),
            [b'a'..=b'z', ..] => self.word(at)?,
            _ => (Symbol::Space, 0),
        };
        if let Symbol::Token(token) = symbol {
            (self.token, self.span) = (token, at..at + length);
            return Ok(());
        }
        self.advance_from(at)
    }

    #[inline(never)]
    fn advance_from(&mut self, mut at: usize) -> Result<(), Fault> {
        let mut ampersand = None;
        loop {
            let (symbol, length) = self.symbol(at)?;
            match symbol {
                Symbol::Token(token) => {
                    if let Some(at) = ampersand.filter(|_| token::starts_factor(token)) {
                        self.check_alignment(at)?;
                    }
                    (self.token, self.span) = (token, at..at + length);
                    return Ok(());
                }
                Symbol::Space => self.after_gap |= self.short_form == Some(Bracket::Bar),
                Symbol::Alignment => ampersand = Some(at),
                Symbol::Gap | Symbol::Quote => self.after_gap = true,
            }
            at += length;
        }
    }

    /// Before a factor, `&` aligns only if it follows a sign or the end of a row of TeX.
    fn check_alignment(&self, at: usize) -> Result<(), Fault> {
        if !token::ends_factor(self.token) || self.text[self.previous_end..at].contains("\\\\") {
            return Ok(());
        }
        let fault = self
            .part(at..at + 1)
            .fault("`&` is ambiguous between two ideals or generators");
        Err(fault.help("write `\\cap` for an intersection, `+` for a sum, `*` for a product, or a comma between generators"))
    }

    fn symbol(&mut self, at: usize) -> Result<(Symbol, usize), Fault> {
        let rest = &self.text[at..];
        let found = |token, length| Ok((Symbol::Token(token), length));
        let Some(c) = rest.chars().next() else {
            return found(Token::End, 0);
        };
        match c {
            ' ' => return Ok((Symbol::Space, 1)),
            '^' if let Some(length) = words::infinity(rest) => {
                return found(Token::Infinity, length);
            }
            'I' if let Some((size, length)) = words::minors_of_size(rest) => {
                return found(Token::MinorsOfSize(size), length);
            }
            '\\' if let Some(length) = words::matrix_edge(rest, "\\begin") => {
                self.in_matrix = true;
                return found(Token::Open(Bracket::Matrix), length);
            }
            '\\' if let Some(length) = words::matrix_edge(rest, "\\end") => {
                self.in_matrix = false;
                return found(Token::Close(Bracket::Matrix), length);
            }
            '\\' if self.in_matrix && rest.starts_with("\\\\") => return found(Token::RowEnd, 2),
            '&' if self.in_matrix => return found(Token::Comma, 1),
            'a'..='z' | 'A'..='Z' => return self.word(at),
            '0'..='9' => return found(Token::Number, number_length(rest, ".")),
            '*' if rest.starts_with("**") => return found(Token::Caret, 2),
            '\n' => {
                return match words::entry_label(&rest[1..], self.variables) {
                    Some(length)
                        if self.token != Token::End && rest[..=length].ends_with("[1]=") =>
                    {
                        Err(unsupported::second_statement(
                            self.part(at + 1..at + 1 + length),
                        ))
                    }
                    Some(length) if self.token != Token::Comma => found(Token::Comma, 1 + length),
                    length => Ok((Symbol::Gap, 1 + length.unwrap_or(0))),
                };
            }
            '=' if rest.starts_with("==") => return found(Token::Equals, 2),
            '{' if let Some(length) = self.empty_group(rest) => return Ok((Symbol::Space, length)),
            '{' if name::is_braced_stem(rest) => return self.word(at),
            '|' => return found(self.toggle(Bracket::Bar), 1),
            '.' | '\\' | '…' | '⋯' | '·' | '⋅' => {
                if let Some(length) = range::ellipsis(rest) {
                    return found(Token::Dots, length);
                } else if let Some((token, length)) = words::method(rest) {
                    return found(token, length);
                }
            }
            _ => {}
        }
        if let Some((name, after)) = tex::command(rest) {
            // A command whose backslash was doubled for the sake of quotes that are not there.
            if name == "\\"
                && tex::command(&rest[1..])
                    .is_some_and(|(name, _)| name.len() > 1 || ",;{}".contains(name))
            {
                return Ok((Symbol::Space, 1));
            } else if let Some(symbol) = token::command(name) {
                return Ok((symbol, rest.len() - after.len()));
            }
        }
        match token::character(c) {
            Some(Symbol::Quote)
                if self.short_form.is_some() || matches!(self.token, Token::Call(_)) =>
            {
                found(self.toggle(Bracket::Quote), c.len_utf8())
            }
            Some(symbol) => Ok((symbol, c.len_utf8())),
            None if is_blank(c) => Ok((Symbol::Space, c.len_utf8())),
            None if token::raised_digit(c).is_some() => {
                let after = rest.trim_start_matches(|c| token::raised_digit(c).is_some());
                found(Token::Raised, rest.len() - after.len())
            }
            None => self.word(at),
        }
    }

    /// The length of TeX's `{}` beside a factor. Where it stands alone, it is an empty list.
    fn empty_group(&self, text: &str) -> Option<usize> {
        let after = text[1..].trim_start().strip_prefix('}')?;
        let next = after.trim_start();
        let is_last = next.is_empty() || next.starts_with([')', ']', '}', ',', ';', ':', '$']);
        (token::ends_factor(self.token) || !is_last).then_some(text.len() - after.len())
    }

    fn toggle(&mut self, bracket: Bracket) -> Token {
        match self.short_form.take() {
            Some(_) => Token::Close(bracket),
            None => Token::Open(*self.short_form.insert(bracket)),
        }
    }

    fn word(&mut self, at: usize) -> Result<(Symbol, usize), Fault> {
        self.factors.clear();
        self.has_exponent = false;
        let rest = &self.text[at..];
        let length = rest
            .bytes()
            .take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
            .count();
        // Nearly every word of a large file is a name just as it was declared.
        if ends_name(&rest.as_bytes()[length..])
            && let Some(variable) = self.variables.named(&rest[..length])
        {
            self.factors.push((variable, 1));
            return Ok((Symbol::Token(Token::Word), length));
        }
        self.other_word(at)
    }

    #[inline(never)]
    fn other_word(&mut self, at: usize) -> Result<(Symbol, usize), Fault> {
        let rest = &self.text[at..];
        if let Some(keyword) = words::keyword(rest, self.token, self.variables) {
            return Ok(keyword);
        }
        if let Some(length) = words::ring(&self.text[..at], rest, self.token, self.variables) {
            return Ok((Symbol::Space, length));
        }
        let (token, length) = self.spelt_word(self.slice.part(at..))?;
        Ok((Symbol::Token(token), length))
    }

    fn spelt_word(&mut self, rest: Slice<'a>) -> Result<(Token, usize), Fault> {
        let text = &rest.text()[..rest.text().floor_char_boundary(MAX_WORD_BYTES + 100)];

        let mut word = name::word(text);
        if word.length == 0 {
            return Err(unsupported::symbol(rest));
        } else if word.length > MAX_WORD_BYTES {
            let fault = limits::past("letters in a row", MAX_WORD_BYTES)
                .help("put `*` between the variables");
            return Err(fault.at(rest.part(..word.length)));
        }
        // TeX lets the exponent come before the index.
        let mut power = None;
        if let Some((exponent, length)) = exponent::before_index(rest.part(word.length..text.len()))
        {
            let after = &text[word.length + length..];
            let index = &after[..name::index_length(after)];
            let end = word.length + length + index.len();
            word = name::word(&[&text[..word.length], index].concat());
            (word.length, power) = (end, Some(exponent));
        }
        let typed = rest.part(..word.length);
        if word.key.contains("..") {
            let keys = range::within(&word.key).at(typed)?;
            let variables = self.variables.all_of(&keys).at(typed)?;
            self.factors
                .extend(variables.into_iter().map(|variable| (variable, 1)));
            return Ok((Token::Run, word.length));
        }
        let factors = match self.variables.split(&word, typed.text()) {
            Ok(factors) => factors,
            Err(_) if words::is_maximal(&word.key, self.variables) => {
                return Ok((Token::Maximal, word.length));
            }
            Err(fault) => return Err(unsupported::word(typed, &word.key, self.variables, fault)),
        };
        for (variable, digits) in factors {
            self.has_exponent = digits.is_some();
            let exponent = match digits {
                Some(digits) if digits.starts_with('0') => {
                    let cause = format!("unknown variable {}", quoted(typed.text()));
                    return Err(typed
                        .fault(cause)
                        .help(self.variables.suggestion(typed.text())));
                }
                Some(digits) => digits
                    .parse()
                    .map_err(|_| limits::exponent_too_large().at(typed))?,
                None => 1,
            };
            self.factors.push((variable, exponent));
        }
        if let (Some(power), Some(last)) = (power, self.factors.last_mut()) {
            (last.1, self.has_exponent) = (power, true);
        }
        Ok((Token::Word, word.length))
    }
}

/// Whether what follows some letters and digits is sure not to belong to their name.
fn ends_name(after: &[u8]) -> bool {
    match after {
        [] | [b'*' | b',' | b'+' | b'-' | b')' | b']' | b'\n', ..] => true,
        [b' ', next, ..] => !matches!(next, b' ' | b'_' | b'\\'),
        [b'^', exponent @ ..] => {
            let digits = exponent
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count();
            digits > 0 && exponent.get(digits) != Some(&b'_')
        }
        _ => false,
    }
}
