//! The declared variables, and how words split into them.

use std::fmt::Display;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::declaration::{Name, ranked};
use super::letters;
use super::name::Word;
use crate::algebra::Monomial;
use crate::error::Fault;
use crate::input::digits::split_digits;
use crate::input::excerpt::{Slice, quoted, shortened};
use crate::input::hint;
use crate::input::tex::Macros;
use crate::problem::Variable;

/// The variables of a ring, in the order of the tables.
#[derive(Default)]
pub struct Variables {
    pub list: Vec<Variable>,
    keys: Vec<String>,
    /// For each variable as declared, its position in `list`.
    pub declared: Vec<usize>,
    by_key: FxHashMap<String, usize>,
    by_name: FxHashMap<String, usize>,
    /// The lengths that keys have.
    lengths: Vec<usize>,
    has_indices: bool,
    /// Whether they were declared as part of a ring, and not as a list.
    pub are_in_ring: bool,
}

/// A variable in a word, with Singular's exponent if it has one.
pub type Factor<'a> = (usize, Option<&'a str>);

impl Variables {
    pub fn new(names: &[Name<'_>]) -> Result<Self, Fault> {
        let mut variables = Self::default();
        for (position, name) in names.iter().enumerate() {
            if variables
                .by_key
                .insert(name.key.clone(), position)
                .is_some()
            {
                let cause = format!("the variable {} is declared twice", quoted(&name.typed));
                return Err(name
                    .slice
                    .fault(cause)
                    .help("name each variable once; `x1`, `x_1` and `x[1]` are the same"));
            }
            variables.list.push(Variable {
                name: name.typed.clone(),
                tex: letters::typeset(&name.key),
            });
            variables.by_name.insert(name.typed.clone(), position);
            variables.keys.push(name.key.clone());
            variables.has_indices |= name.key.contains('_');
        }
        variables.declared = (0..names.len()).collect();
        variables.add_other_spellings();
        variables.lengths = variables.by_key.keys().map(String::len).collect();
        variables.lengths.sort_unstable();
        variables.lengths.dedup();
        Ok(variables)
    }

    /// Lets `alpha` stand for `\alpha`, and `\phi` for `\varphi`, where they can mean nothing else.
    fn add_other_spellings(&mut self) {
        for (position, key) in self.keys.iter().enumerate() {
            let spelt = letters::transliterated(key)
                .filter(|other| !other.is_ascii() || !self.by_key.contains_key(&other[..1]));
            let variant = |c| match c {
                'ϕ' => 'φ',
                'φ' => 'ϕ',
                'ϵ' => 'ε',
                'ε' => 'ϵ',
                _ => c,
            };
            let varied = (!key.is_ascii()).then(|| key.chars().map(variant).collect());
            for other in spelt.into_iter().chain(varied) {
                self.by_key.entry(other).or_insert(position);
            }
        }
    }

    /// Puts the variables in the order of `order`, which must name each once.
    pub fn reorder(&mut self, order: Slice<'_>, macros: &Macros) -> Result<(), Fault> {
        const HELP: &str = "`order` lists all the variables, each once";
        let mut moved: Vec<Option<usize>> = vec![None; self.list.len()];
        for (position, name) in ranked(order, macros)?.iter().enumerate() {
            let Some(old) = self.find(&name.key) else {
                let cause = format!(
                    "the order names {}, which is not a variable",
                    quoted(&name.typed)
                );
                let is_term_order = crate::input::options::parse_term_order(&name.typed).is_ok();
                return Err(name.slice.fault(cause).help(if is_term_order {
                    "a term order goes under `term_order`"
                } else {
                    HELP
                }));
            };
            if moved[old].replace(position).is_some() {
                return Err(name
                    .slice
                    .fault(format!("the order names {} twice", quoted(&name.typed)))
                    .help(HELP));
            }
        }
        if let Some(missing) = moved.iter().position(Option::is_none) {
            let cause = format!(
                "the order leaves out the variable {}",
                quoted(&self.list[missing].name)
            );
            return Err(order.trim().fault(cause).help(HELP));
        }
        self.declared = moved.into_iter().flatten().collect();
        let (list, keys) = (self.list.clone(), self.keys.clone());
        for ((variable, key), &position) in list.into_iter().zip(keys).zip(&self.declared) {
            (self.list[position], self.keys[position]) = (variable, key);
        }
        for position in self.by_key.values_mut().chain(self.by_name.values_mut()) {
            *position = self.declared[*position];
        }
        Ok(())
    }

    /// Whether both lists are typeset alike, however they were typed.
    pub fn prints_like(&self, other: &Self) -> bool {
        let theirs = other.list.iter().map(|variable| &variable.tex);
        theirs.eq(self.list.iter().map(|variable| &variable.tex))
    }

    pub fn key(&self, variable: usize) -> &str {
        &self.keys[variable]
    }

    pub fn find(&self, key: &str) -> Option<usize> {
        self.by_key.get(key).copied()
    }

    /// The variables of a range.
    pub fn all_of(&self, keys: &[String]) -> Result<Vec<usize>, Fault> {
        let find = |key: &String| {
            self.find(key).ok_or_else(|| {
                let name = letters::typeset(key);
                Fault::new(format!(
                    "this range includes {}, which is not a variable",
                    quoted(&name)
                ))
                .help(self.suggestion(&name))
            })
        };
        keys.iter().map(find).collect()
    }

    /// A monomial as a message shows it.
    pub fn spell(&self, monomial: &Monomial) -> String {
        if monomial.is_one() {
            return "1".into();
        }
        self.product(monomial.powers().map(|(v, e)| (v, (e > 1).then_some(e))))
    }

    /// The variable that was declared in just this spelling.
    pub fn named(&self, typed: &str) -> Option<usize> {
        self.by_name.get(typed).copied()
    }

    /// The one way in which a word is a product of variables.
    pub fn split<'w>(&self, word: &'w Word, typed: &str) -> Result<Vec<Factor<'w>>, Fault> {
        if let Some(variable) = self.find(&word.key) {
            return Ok(vec![(variable, None)]);
        }
        // The number of ways to split the word from each offset on, counted up to two.
        let mut ways = vec![0_u8; word.key.len() + 1];
        ways[word.key.len()] = 1;
        for start in (0..word.key.len()).rev() {
            ways[start] = self
                .factors(word, start)
                .fold(0, |sum, (_, end)| (sum + ways[end]).min(2));
        }
        let reading = |mut skip: bool| {
            let (mut factors, mut start) = (Vec::new(), 0);
            loop {
                let mut open = self.factors(word, start).filter(|&(_, end)| ways[end] > 0);
                let Some(first) = open.next() else {
                    return factors;
                };
                let second = skip.then(|| open.next()).flatten();
                skip &= second.is_none();
                let (factor, end) = second.unwrap_or(first);
                factors.push(factor);
                start = end;
            }
        };
        match ways[0] {
            0 => Err(self.unknown(word, typed)),
            1 => Ok(reading(false)),
            _ => {
                let [one, other] =
                    [false, true].map(|skip| quoted(&self.product(reading(skip).into_iter())));
                let cause = format!("{} is ambiguous: it may be {one} or {other}", quoted(typed));
                Err(Fault::new(cause).help("put `*` between the variables"))
            }
        }
    }

    /// The factors that can start at an offset of a word, each with its end.
    fn factors<'w>(
        &self,
        word: &'w Word,
        start: usize,
    ) -> impl Iterator<Item = (Factor<'w>, usize)> {
        self.lengths.iter().filter_map(move |length| {
            let end = start + length;
            let variable = self.find(word.key.get(start..end)?)?;
            if self.has_indices || word.bare_digits.binary_search(&end).is_err() {
                return Some(((variable, None), end));
            }
            let (digits, _) = split_digits(&word.key[end + 1..]);
            (!digits.is_empty()).then_some(((variable, Some(digits)), end + 1 + digits.len()))
        })
    }

    fn product(&self, factors: impl Iterator<Item = (usize, Option<impl Display>)>) -> String {
        let mut powers = factors.take(30).map(|(variable, exponent)| {
            let name = &self.list[variable].name;
            exponent.map_or(name.clone(), |exponent| format!("{name}^{exponent}"))
        });
        powers.join("*")
    }

    fn unknown(&self, word: &Word, typed: &str) -> Fault {
        // In `xw` with `x` declared, the stranger is `w`.
        let mut start = 0;
        while let Some((_, end)) = self
            .factors(word, start)
            .filter(|&(_, end)| word.key[end..].starts_with(char::is_alphabetic))
            .last()
        {
            start = end;
        }
        let rest = &word.key[start..];
        let letter = rest.chars().next().map_or(0, char::len_utf8);
        let is_one_name = !rest[letter..].contains(char::is_alphabetic);
        let (stranger, within) = match typed.rfind(&rest[..letter]) {
            Some(at) if start > 0 && is_one_name => {
                (&typed[at..], format!(" in {}", quoted(typed)))
            }
            _ => (typed, String::new()),
        };
        let mut help = self.suggestion(stranger);
        if stranger
            .split(char::is_alphabetic)
            .filter(|digits| !digits.is_empty())
            .count()
            > 1
        {
            help.insert_str(
                0,
                "text from a PDF loses its raised places, so write each power with `^`; or ",
            );
        }
        Fault::new(format!("unknown variable {}{within}", quoted(stranger))).help(help)
    }

    pub fn suggestion(&self, stranger: &str) -> String {
        let mut names: Vec<&str> = self
            .declared
            .iter()
            .map(|&position| self.list[position].name.as_str())
            .collect();
        // `xyz` is seldom meant as one variable, and `beta` always is.
        let is_run = |name: &str| {
            name.len() > 1
                && name.bytes().all(|letter| letter.is_ascii_alphabetic())
                && name.bytes().all_unique()
                && super::letters::typeset(name) != format!("\\{name}")
        };
        if let [name] = names[..]
            && is_run(name)
            && stranger.starts_with(|letter| name.contains(letter))
        {
            let letters = name.chars().join(", ");
            return format!("for one variable a letter, write `variables: [{letters}]`");
        }
        let nearest = hint::nearest(stranger, names.iter().copied());
        let guess = nearest.map_or(String::new(), |name| {
            format!("did you mean `{name}`? Otherwise ")
        });
        if names.len() > 12 {
            names.splice(2..names.len() - 1, ["..."]);
        }
        if self.are_in_ring {
            return format!(
                "{guess}declare it: add {} to the variables of the ring, which has `{}`",
                quoted(stranger),
                names.join(", ")
            );
        }
        format!(
            "{guess}declare it: `variables: [{}, {}]`",
            names.join(", "),
            shortened(stranger)
        )
    }
}
