//! Cuts a pasted definition of a ring into its statements, each of which must be used.

use super::{HELP, outermost};
use crate::error::Fault;
use crate::input::excerpt::{Excerpt, Slice, is_blank};
use crate::input::list;

const COMMENTS: [(&str, &str); 4] = [("--", "\n"), ("//", "\n"), ("/*", "*/"), ("-*", "*-")];
/// A field, a ring, an ideal and their quotient need four.
const MOST_STATEMENTS: usize = 10;

/// `head = value`, or a value alone.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub whole: Slice<'a>,
    head: Slice<'a>,
    pub value: Slice<'a>,
}

impl<'a> Statement<'a> {
    pub fn new(whole: Slice<'a>) -> Self {
        let text = ["use ", "Use "]
            .iter()
            .find_map(|word| whole.strip_prefix(word))
            .unwrap_or(whole);
        let (head, value) = match equals_sign(text.text()) {
            Some(at) => (text.part(..at).trim(), list::bare(text.part(at + 1..))),
            None => (text.part(..0), text),
        };
        Self { whole, head, value }
    }

    /// The words before the sign, without the names of generators: `ring` and `r`, or `P`.
    fn words(self) -> impl Iterator<Item = &'a str> {
        let head = self
            .head
            .text()
            .split(['<', ','])
            .next()
            .unwrap_or_default();
        head.trim_end_matches(['.', ':']).split_whitespace()
    }

    /// Whether Singular declares it with this type.
    pub fn has_type(self, name: &str) -> bool {
        self.words().any(|word| word == name)
    }

    /// `ideal i = x2`, `I = ideal(x^2)` or `I = R.ideal(x^2)`.
    pub fn is_ideal(self) -> bool {
        let mut words = self
            .value
            .text()
            .split(|c: char| !c.is_alphanumeric() && c != '.');
        let function = words.next().and_then(|word| word.rsplit('.').next());
        let is_divided = outermost(self.value.text()).any(|(_, c)| c == '/');
        self.has_type("ideal")
            || (!is_divided
                && !self.has_type("qring")
                && matches!(function, Some("ideal" | "Ideal" | "monomialIdeal")))
    }

    pub fn is_magma(self) -> bool {
        let head = self.head.text();
        head.ends_with(':') || head.contains('<') && !head.contains(".<")
    }

    /// The names in `P<x,y>`, `R.<x,y>` and `R, (x,y)`.
    pub fn generators(self) -> Result<Option<Slice<'a>>, Fault> {
        let head = self.head.strip_suffix(":").unwrap_or(self.head);
        let names = match (head.split_once("<"), head.split_once(",")) {
            (Some((_, rest)), _) => rest.strip_suffix(">"),
            // One name holds the vector of all the variables.
            (_, Some((_, rest)))
                if rest.text().chars().all(|c| c.is_alphanumeric() || c == '_') =>
            {
                return Ok(None);
            }
            (_, Some((_, rest))) => list::inside(rest),
            _ => return Ok(None),
        };
        let fault = || {
            head.fault(format!("{} is not a name for a ring", head.quoted()))
                .help(HELP)
        };
        names.map(Some).ok_or_else(fault)
    }
}

/// Where a definition has its sign. What stands before it is no ring with variables of its own.
fn equals_sign(text: &str) -> Option<usize> {
    let (at, _) = outermost(text).find(|&(_, c)| c == '=')?;
    let name = text[..at].split('<').next().unwrap_or_default();
    (!text[at..].starts_with("=>") && !name.contains('[')).then_some(at)
}

/// The statements that have not been used yet.
pub struct Script<'a>(Vec<Statement<'a>>);

impl<'a> Script<'a> {
    pub fn new(text: Slice<'a>) -> Result<Self, Fault> {
        let text = text.trim();
        let text = list::bare(text.strip_suffix(".").unwrap_or(text));
        let all = text.text();
        let ends = outermost(all).filter(|&(at, c)| match c {
            ';' => !all[..at].ends_with('\\'),
            '\n' => all[at + 1..].lines().next().and_then(equals_sign).is_some(),
            _ => false,
        });
        let (mut statements, mut start) = (Vec::new(), 0);
        for end in ends.map(|(at, _)| at).chain([all.len()]) {
            let whole = list::bare(text.part(start..end));
            if statements.len() == MOST_STATEMENTS {
                return Err(unused(whole));
            }
            statements.extend((!whole.is_empty()).then(|| Statement::new(whole)));
            start = end + 1;
        }
        Ok(Self(statements))
    }

    pub fn take_last(&mut self) -> Option<Statement<'a>> {
        self.0.pop()
    }

    /// The definition of a name.
    pub fn take(&mut self, name: Slice<'_>) -> Option<Statement<'a>> {
        self.take_if(|statement| statement.words().last() == Some(name.text()))
    }

    pub fn take_if(&mut self, fits: impl Fn(&Statement<'a>) -> bool) -> Option<Statement<'a>> {
        Some(self.0.remove(self.0.iter().rposition(fits)?))
    }

    pub fn finish(self) -> Result<(), Fault> {
        self.0
            .first()
            .map_or(Ok(()), |statement| Err(unused(statement.whole)))
    }
}

fn unused(statement: Slice<'_>) -> Fault {
    statement
        .fault("the last statement, which is taken for the ring, does not use this one")
        .help("give one ring here, and the generators under `ideal`")
}

/// A mark that touches a term, as in `x--y`, is left for the reader of the ideal.
pub fn without_comments(text: Slice<'_>) -> Result<Excerpt, Fault> {
    let (all, mut kept) = (text.text(), text.blank());
    let mut start = 0;
    for (at, _) in all.match_indices(['-', '/']) {
        let comment = COMMENTS
            .iter()
            .find(|(open, _)| all[at..].starts_with(open));
        let is_apart = at == start || all[..at].ends_with(|c| is_blank(c) || ";,[]".contains(c));
        let Some(&(_, close)) = comment.filter(|_| at >= start && is_apart) else {
            continue;
        };
        kept.push_slice(text.part(start..at));
        kept.push_at(" ", text.part(at..));
        start = match (all[at + 2..].find(close), close) {
            (Some(length), "\n") => at + 2 + length,
            (None, "\n") => all.len(),
            (Some(length), _) => at + 4 + length,
            (None, _) => {
                let fault = text.part(at..at + 2).fault("this comment is not closed");
                return Err(fault.help(format!("end it with `{close}`")));
            }
        };
    }
    kept.push_slice(text.part(start..));
    Ok(kept)
}
