//! What the reader lets through must work in every program that will meet it.

use std::fs;
use std::process::Command;

use itertools::Itertools;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::commands::{self, ENVIRONMENTS, Kind};
use super::{Macros, portable};
use crate::input::excerpt::Excerpt;
use crate::input::ring::{letters, name};
use crate::tex::letters::{for_character, marks};

fn checked(tex: &str) -> Result<String, String> {
    portable(
        Excerpt::standalone("math", tex).all(),
        &Macros::default(),
        true,
    )
    .map_err(|fault| fault.cause)
}

/// A formula for each command, and for each letter and mark of a variable.
fn each_command() -> Vec<String> {
    let commands = commands::all().filter_map(|(name, kind)| match kind {
        _ if name.ends_with("limits") => Some(format!("\\sum\\{name}_i x")),
        Kind::Structure if name == "not" => Some("a \\not\\in B".into()),
        Kind::Symbol => Some(format!("a \\{name} b")),
        Kind::Delimiter => Some(format!("\\{name} \\left\\{name} a \\right\\{name}")),
        Kind::Size => Some(format!("\\{name}( a")),
        Kind::Text => Some(format!("\\{name}{{für a}}")),
        Kind::Arguments(count) => Some(format!("\\{name}{}", "{A}".repeat(count))),
        Kind::Structure => None,
    });
    let tables = ENVIRONMENTS
        .iter()
        .map(|name| format!("\\begin{{{name}}} a & b \\\\ [c] & d \\end{{{name}}}"));
    let characters = ('\u{a0}'..'\u{2b00}')
        .chain('𝔸'..='𝕫')
        .filter(|&c| for_character(c).is_some())
        .map(|c| format!("a {c} b"));
    let marked = marks()
        .map(|mark| letters::typeset(&name::word(&format!("\\{}{{A}}_1'", mark.0)).key) + "^2");
    let operators = [r"2\operatorname{reg} I", r"\operatorname{Tor}_i^R(M,k)"].map(String::from);
    let formulas = commands
        .chain(operators)
        .chain(tables)
        .chain(characters)
        .chain(marked);
    formulas
        .map(|tex| checked(&tex).unwrap_or_else(|cause| panic!("{tex}: {cause}")))
        .collect()
}

/// Those of many random strings of tokens that are let through.
fn random_formulas() -> Vec<String> {
    let tokens = r"x x 1 + - < [ ] ( ) | ' ^ ^ _ _ { { } } ² ₁ ~ \, \; \\ & \alpha \sum \limits \not = \hat \mathrm \mathbb \frac \sqrt
        \left( \right) \big \choose \over \text{a} \displaystyle \overbrace \pmod \xrightarrow \quad \dots \bmod";
    let tokens: Vec<&str> = tokens.split_whitespace().collect();
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let mut below = |bound: usize| random.next_u32() as usize % bound;
    let mut formula = || {
        let tex = (0..=below(7))
            .map(|_| tokens[below(tokens.len())])
            .join(" ");
        match ENVIRONMENTS.get(below(4 * ENVIRONMENTS.len())) {
            Some(name) => format!("\\begin{{{name}}} a & {tex} \\end{{{name}}}"),
            None => tex,
        }
    };
    (0..12_000)
        .filter_map(|_| checked(&formula()).ok())
        .unique()
        .collect()
}

/// Runs a program on one file, and gives all that it printed.
fn run(program: &str, arguments: &[&str], file: &str, content: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(file), content).unwrap();
    let output = Command::new(program)
        .args(arguments)
        .arg(file)
        .current_dir(&folder)
        .output()
        .unwrap();
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{printed}");
    printed
}

#[test]
fn portable_math_is_left_as_it_is_and_keeps_clear_of_markdown() {
    for tex in each_command().into_iter().chain(random_formulas()) {
        let squeezed = |tex: &str| tex.replace(' ', "");
        assert_eq!(
            checked(&tex).map(|again| squeezed(&again)),
            Ok(squeezed(&tex))
        );
        let escapes = tex
            .replace("\\\\\n", "")
            .split('\\')
            .skip(1)
            .any(|after| after.starts_with(|c: char| c.is_ascii_punctuation()));
        assert!(
            !escapes && !tex.contains(['*', '|', '$', '`']) && tex.trim() == tex,
            "{tex}"
        );
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_what_is_let_through() {
    let body = each_command()
        .into_iter()
        .chain(random_formulas())
        .map(|tex| format!("${tex}$\n"))
        .join("\n");
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{amsmath,amssymb}}\\begin{{document}}\n{body}\\end{{document}}"
    );
    run(
        "pdflatex",
        &["-interaction=nonstopmode", "-draftmode"],
        "all.tex",
        &document,
    );
}

#[test]
#[ignore = "needs node, and KaTeX where Debian's libjs-katex puts it or at $KATEX"]
fn katex_reads_what_is_let_through() {
    let formulas = serde_json::to_string(&[each_command(), random_formulas()].concat()).unwrap();
    let script = format!(
        "const katex = require(process.env.KATEX || '/usr/share/javascript/katex/katex.js');
        for (const tex of {formulas}) try {{ katex.renderToString(tex, {{strict: 'error'}}); }} catch (error) {{ console.log(tex, error.message); }}"
    );
    assert_eq!(run("node", &[], "check.js", &script), "");
}

#[test]
#[ignore = "needs pandoc"]
fn pandoc_reads_every_command() {
    let markdown = each_command()
        .iter()
        .map(|tex| format!("$$\n{tex}\n$$\n"))
        .join("\n");
    assert_eq!(
        run(
            "pandoc",
            &["--mathml", "-o", "all.html"],
            "all.md",
            &markdown
        ),
        ""
    );
}

#[test]
fn an_operator_keeps_clear_of_its_neighbours() {
    assert_eq!(
        checked(r"2 \operatorname{pd}_R M \le 1").unwrap(),
        r"2\ \mathrm{pd}_R\ M \le 1"
    );
    assert_eq!(
        checked(r"\operatorname{reg}(I)").unwrap(),
        r"\mathrm{reg}(I)"
    );
    assert_eq!(
        checked(r"\operatorname{reg} I").unwrap(),
        r"\mathrm{reg}\ I"
    );
}
