//! What the preamble of notes in LaTeX loads.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::Path;

use itertools::Itertools;

use super::lines::Lines;
use crate::tex;

/// Classes and packages that load others.
const BRINGS: &[(&str, &[&str])] = &[
    ("acmart", &["amsmath", "amssymb", "booktabs"]),
    ("amsart", &["amsmath"]),
    ("amsbook", &["amsmath"]),
    ("amsproc", &["amsmath"]),
    ("beamer", &["amsmath", "amssymb"]),
    ("fontspec", &["fontenc"]),
    ("fontsetup", &["amsmath", "amssymb", "fontenc"]),
    ("polyglossia", &["fontenc"]),
    ("mathspec", &["amsmath", "fontenc"]),
    ("xltxtra", &["fontenc"]),
    ("xeCJK", &["fontenc"]),
    ("luatexja-fontspec", &["fontenc"]),
    ("ctex", &["fontenc"]),
    ("ctexart", &["fontenc"]),
    ("acmart", &["fontenc", "hyperref", "natbib"]),
    ("beamer", &["hyperref"]),
    ("biblatex", &["natbib"]),
    ("bookmark", &["hyperref"]),
    ("elsarticle", &["natbib"]),
    ("revtex4-2", &["natbib"]),
    ("mathtools", &["amsmath"]),
    ("memoir", &["array", "booktabs"]),
    ("pgfplots", &["tikz"]),
    ("tabularx", &["array"]),
    ("tikz-cd", &["tikz"]),
    ("unicode-math", &["amsmath", "amssymb", "fontenc"]),
];

/// Says which of the `needed` packages to load. Of a file without a preamble nothing is known, so it
/// is told only when it has `changed`.
pub fn advice(
    notes: &Lines,
    path: &Path,
    needed: &BTreeSet<String>,
    changed: bool,
) -> Option<String> {
    let (loaded, problem) = match packages(&notes.source.text, path.parent()?) {
        Some(loaded) => (loaded, "the preamble lacks what the output needs: add"),
        None if changed => (HashSet::new(), "the document that includes this file needs"),
        None => return None,
    };
    let missing = needed.iter().filter(|&package| !loaded.contains(package));
    let missing = missing.sorted_by_key(|&package| package == "cleveref");
    let (encoding, plain): (Vec<_>, Vec<_>) = missing.partition(|&package| package == "fontenc");
    let lines = [
        (!plain.is_empty()).then(|| format!("\\usepackage{{{}}}", plain.iter().join(","))),
        (!encoding.is_empty())
            .then(|| r"\ifdefined\Umathcode\else\usepackage[T1]{fontenc}\fi".into()),
    ];
    let lines = lines.into_iter().flatten().join(" ");
    (!lines.is_empty()).then(|| format!("{}: {problem} {lines}", path.display()))
}

/// The packages that a document loads, or `None` for a file that is only a part of one.
fn packages(notes: &str, folder: &Path) -> Option<HashSet<String>> {
    let preamble = preamble(notes);
    arguments(&preamble, "documentclass").next()?;
    let mut loaded = HashSet::new();
    let mut pending = vec![preamble];
    let mut seen = HashSet::new();
    while let Some(text) = pending.pop() {
        for (command, ending) in [
            ("documentclass", "cls"),
            ("LoadClass", "cls"),
            ("usepackage", "sty"),
            ("RequirePackage", "sty"),
            ("input", "tex"),
        ] {
            for name in arguments(&text, command) {
                let brought = BRINGS
                    .iter()
                    .filter(|(bringer, _)| *bringer == name)
                    .flat_map(|(_, brought)| *brought);
                loaded.extend(brought.chain([&name]).map(|name| name.to_string()));
                // The author's own style files and preambles stand beside the notes.
                let own = folder.join(name).with_extension(ending);
                if own.is_file() && own.canonicalize().is_ok_and(|path| seen.insert(path)) {
                    pending.extend(
                        fs::read(own).map(|bytes| self::preamble(&String::from_utf8_lossy(&bytes))),
                    );
                }
            }
        }
    }
    Some(loaded)
}

pub fn preamble(text: &str) -> String {
    let mut preamble = text.lines().map(tex::code).join("\n");
    preamble.truncate(preamble.find(r"\begin{document}").unwrap_or(preamble.len()));
    preamble
}

/// The names between the braces of each `\command[options]{a, b}`.
fn arguments<'a>(text: &'a str, command: &'a str) -> impl Iterator<Item = &'a str> {
    calls(text, command)
        .flat_map(|(_, list)| list.split(','))
        .map(str::trim)
}

/// The options and the argument of each use of a command.
pub fn calls<'a>(text: &'a str, command: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    let uses = tex::commands(text).filter(move |(name, _)| *name == command);
    uses.filter_map(|(_, after)| {
        let mut tokens = tex::tokens(after.trim_start());
        if tokens.next_if(|token| token == "[").is_some() {
            tokens.find(|&token| token == "]")?;
        }
        let (options, rest) = after.split_at(after.len() - tokens.rest().len());
        Some((options, tex::braced(rest.trim_start())?.0))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packages_come_from_lists_classes_and_own_files_but_not_from_comments() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(
            folder.path().join("course.sty"),
            r"\RequirePackage{tikz-cd}\usepackage{course}",
        )
        .unwrap();
        let notes = "\\documentclass[a4paper]{amsart}\n\\usepackage[x={a,b}]{booktabs,% longtable,\n course}\n\
                     % \\usepackage{array}\n\\begin{document}\\usepackage{amssymb}";
        let loaded = packages(notes, folder.path()).unwrap();
        assert_eq!(
            loaded.iter().sorted().join(" "),
            "amsart amsmath booktabs course tikz tikz-cd"
        );
        assert_eq!(packages(r"\section{A chapter}", folder.path()), None);
    }
}
