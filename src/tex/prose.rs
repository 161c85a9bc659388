//! The little TeX that text may hold outside math: references, ties and dashes.

use itertools::Itertools;

/// Each command with the package that defines it.
const COMMANDS: [(&str, Option<&str>); 9] = [
    ("ref", None),
    ("pageref", None),
    ("eqref", Some("amsmath")),
    ("autoref", Some("hyperref")),
    ("cref", Some("cleveref")),
    ("Cref", Some("cleveref")),
    ("cite", None),
    ("citep", Some("natbib")),
    ("citet", Some("natbib")),
];
/// The bytes of a note or of a list of keys.
const LONGEST_ARGUMENT: usize = 500;

/// As in `\cite[p. 3]{key}`. Its keys hold nothing that TeX would act on, and its notes are text.
pub struct Reference<'a> {
    pub command: &'a str,
    pub package: Option<&'static str>,
    pub notes: Vec<&'a str>,
    pub keys: &'a str,
}

pub enum Part<'a> {
    Words(&'a str),
    Reference(Reference<'a>),
}

pub fn parts(text: &str) -> Vec<Part<'_>> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices('\\') {
        if at >= start
            && let Some((reference, rest)) = Reference::read(&text[at..])
        {
            parts.extend([Part::Words(&text[start..at]), Part::Reference(reference)]);
            start = text.len() - rest.len();
        }
    }
    parts.push(Part::Words(&text[start..]));
    parts
}

/// The command of something in `words` that was meant as a reference, and is none.
pub fn failed_reference(words: &str) -> Option<&str> {
    let mut calls = super::commands(words).filter(|(_, rest)| rest.starts_with(['{', '[', '*']));
    calls.find_map(|(name, _)| COMMANDS.iter().any(|known| known.0 == name).then_some(name))
}

impl<'a> Reference<'a> {
    fn read(text: &'a str) -> Option<(Self, &'a str)> {
        let (command, mut rest) = super::command(text)?;
        let (_, package) = *COMMANDS.iter().find(|known| known.0 == command)?;
        let between = |text: &'a str, open: char, close: u8| {
            let inside = text.strip_prefix(open)?;
            let end = (inside.bytes().take(LONGEST_ARGUMENT)).position(|byte| byte == close)?;
            Some((&inside[..end], &inside[end + 1..]))
        };
        let mut notes = Vec::new();
        while command.starts_with("cite")
            && notes.len() < 2
            && let Some((note, after)) = between(rest, '[', b']')
        {
            notes.push(note);
            rest = after;
        }
        let (keys, rest) = between(rest.trim_start_matches(' '), '{', b'}')?;
        let is_safe = |c: char| c.is_alphanumeric() || "-_:./+,'=() ".contains(c);
        let reference = Self {
            command,
            package,
            notes,
            keys,
        };
        (!keys.trim().is_empty() && keys.chars().all(is_safe)).then_some((reference, rest))
    }

    pub fn tex(&self, note: impl FnMut(&&str) -> String) -> String {
        let notes = self.notes.iter().map(note);
        let notes = notes.map(|note| format!("[{note}]")).join("");
        format!("\\{}{notes}{{{}}}", self.command, self.keys)
    }

    /// For a format that cannot look the keys up: `[key, p. 3]`.
    fn readable(&self) -> String {
        let notes = self.notes.iter().map(|note| typeset_note(note));
        let mut notes = notes.collect_vec();
        let after = notes.pop().filter(|note| !note.is_empty());
        notes.push(self.keys.into());
        let inside = notes.join(" ") + &after.map_or(String::new(), |note| format!(", {note}"));
        match self.command {
            "eqref" => format!("({inside})"),
            _ => format!("[{}]", inside.trim_start()),
        }
    }
}

/// The text with its ties and dashes as characters. A reference that it does not keep shows its keys.
pub fn typeset(text: &str, keeps_references: bool) -> String {
    let parts = parts(text);
    let last = parts.len() - 1;
    let part = |(position, part): (usize, &Part)| match part {
        Part::Words(words) => ligatures(words, position > 0, position < last),
        Part::Reference(reference) if keeps_references => reference.tex(|note| typeset_note(note)),
        Part::Reference(reference) => reference.readable(),
    };
    parts.iter().enumerate().map(part).collect()
}

fn typeset_note(note: &str) -> String {
    let note = note.replace(r"\S ", "§").replace(r"\S", "§");
    ligatures(&note.replace(r"\ ", " "), false, false)
}

/// Addresses, `--option`, `~5` and `a ~ b` stay as they are typed.
fn ligatures(text: &str, follows_reference: bool, precedes_reference: bool) -> String {
    let mut out = String::with_capacity(text.len());
    for (number, word) in text.split_inclusive(' ').enumerate() {
        if word.contains("://") || word.starts_with("www.") {
            out += word;
            continue;
        }
        let mut rest = word;
        while let Some(first) = rest.chars().next() {
            let after = rest.trim_start_matches(first);
            let run = &rest[..rest.len() - after.len()];
            let opens_word = rest.len() == word.len() && (number > 0 || !follows_reference);
            let is_tie = match after.chars().next() {
                None => precedes_reference || !opens_word || number == 0,
                Some(next) => {
                    !" /=".contains(next) && (!opens_word || number == 0 && next.is_alphabetic())
                }
            };
            out += match run {
                "~" if is_tie && !out.ends_with(['(', '/', '\\']) => "\u{a0}",
                "--" if !(opens_word && number > 0 && after.starts_with(char::is_alphabetic)) => {
                    "–"
                }
                "---" => "—",
                _ => run,
            };
            rest = after;
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_show_their_keys_where_nothing_looks_them_up() {
        let text = r"See~\ref{a--b}--\eqref{e_1}---or \cite[\S 2, pp.~3--4]{x,y}.";
        let readable = "See\u{a0}[a--b]–(e_1)—or [x,y, §2, pp.\u{a0}3–4].";
        assert_eq!(typeset(text, false), readable);
    }

    #[test]
    fn other_text_stays_text() {
        for text in [
            r"\ref{\input{a}} \ref{^^5cinput} \ref{a%} \ref{} \refs{a} \input{a}",
            "a ~ b in ~5 or (~6) steps with --check ---- at https://a.org/~b--c",
        ] {
            assert_eq!(typeset(text, false), text);
        }
    }
}
