//! The grammar of the math that users may write.

use unicode_normalization::UnicodeNormalization;

use super::commands::{self, Kind};
use super::runs_together;
use crate::error::Fault;
use crate::input::excerpt::{Slice, is_blank};
use crate::input::limits::{self, MAX_NESTING};
use crate::tex::{self, letters};

pub fn formula(text: Slice<'_>, may_have_rows: bool) -> Result<String, Fault> {
    let mut rewriter = Rewriter {
        rest: text,
        out: String::new(),
        depth: 0,
        may_have_rows,
    };
    rewriter.sequence(0)?;
    if !rewriter.rest.is_empty() {
        return Err(rewriter
            .next()
            .fault(format!("{} closes nothing", rewriter.next().quoted()))
            .help("remove it, or add what it closes"));
    }
    let mut tex = rewriter.out.trim_start();
    // A space just inside a `$` would end the math.
    while let Some(shorter) = tex.strip_suffix("\\ ").or(tex.strip_suffix(' ')) {
        tex = shorter;
    }
    Ok(tex.into())
}

pub struct Rewriter<'a> {
    pub rest: Slice<'a>,
    pub out: String,
    /// Counts both an atom and its braces.
    pub depth: usize,
    pub may_have_rows: bool,
}

impl<'a> Rewriter<'a> {
    /// Reads up to the end, or to a `}`, `\right` or `\end`. Only a table has any `columns`.
    pub fn sequence(&mut self, columns: usize) -> Result<(), Fault> {
        let mut scripts = String::new();
        let mut start = self.out.len();
        let (mut infix, mut column) = (None, 1);
        let (mut after_operator, mut after_factor) = (false, false);
        loop {
            let token = self.next();
            let lacks_base = || {
                ["style", "quad", "}{"]
                    .iter()
                    .any(|end| self.out.trim_end().ends_with(end))
                    || self.out[start..].trim().is_empty()
            };
            if self.is_at_script() && lacks_base() {
                self.push("{}");
            }
            match token.text() {
                "" | "}" | "\\right" | "\\end" => break,
                "^" | "_" | "'" | "′" => self.script(&mut scripts)?,
                "&" | "\\\\" if columns > 0 && infix.is_none() => {
                    self.take();
                    (after_operator, after_factor) = (false, false);
                    column = if token.text() == "&" { column + 1 } else { 1 };
                    if column > columns {
                        return Err(limits::past("columns in this environment", columns)
                            .help("end the row with `\\\\`")
                            .at(token));
                    }
                    self.push(if token.text() == "&" { "&" } else { "\\\\\n" });
                    (start, scripts) = (self.out.len(), String::new());
                }
                "\\choose" | "\\over" if infix.is_none() => {
                    infix = Some(if self.take().text() == "\\over" {
                        "\\frac{"
                    } else {
                        "\\binom{"
                    });
                    self.push("}{");
                    scripts.clear();
                }
                "\\limits" | "\\nolimits" => self.limits()?,
                // math-core lets a style run on past the end of its cell.
                "\\displaystyle" | "\\textstyle" if columns > 0 => drop(self.take()),
                text if text.starts_with(is_blank) => self.space(),
                text if text.starts_with(|c| script_of(c).is_some()) => {
                    self.small_digits(&mut scripts)?
                }
                _ => {
                    // `\operatorname` becomes `\mathrm`, which has no space of its own.
                    let is_operator = token.text() == "\\operatorname";
                    if is_factor(token.text()) && (after_operator || is_operator && after_factor) {
                        self.out.truncate(self.out.trim_end().len());
                        self.push("\\ ");
                    }
                    after_operator = is_operator;
                    after_factor = is_factor(token.text()) || token.text() == ")";
                    let before = self.out.len();
                    self.atom()?;
                    if !self.out[before..].trim().is_empty() {
                        scripts.clear();
                    }
                }
            }
        }
        if let Some(command) = infix {
            self.out.insert_str(start, command);
            self.push("}");
        }
        Ok(())
    }

    fn script(&mut self, scripts: &mut String) -> Result<(), Fault> {
        let token = self.take();
        let mark = if token.text() == "′" {
            "'"
        } else {
            token.text()
        };
        let follows_prime = scripts.ends_with('\'') && self.out.ends_with('\'');
        let is_second = match mark {
            "_" => scripts.contains('_'),
            _ => scripts.contains(['^', '\'']) && !follows_prime,
        };
        if is_second {
            return Err(second_script(token));
        }
        scripts.push_str(mark);
        self.push(mark);
        if mark == "'" {
            Ok(())
        } else {
            self.argument(token, false)
        }
    }

    fn small_digits(&mut self, scripts: &mut String) -> Result<(), Fault> {
        let mark = self.rest.text().chars().next().and_then(script_of);
        let after = self
            .rest
            .text()
            .trim_start_matches(|c| script_of(c) == mark);
        let digits = self.rest.part(..self.rest.text().len() - after.len());
        let mark = mark.unwrap_or('^');
        if scripts.contains(mark) || (mark == '^' && scripts.contains('\'')) {
            return Err(second_script(digits));
        }
        scripts.push(mark);
        self.rest = self.rest.locate(after);
        self.push(&format!("{mark}{{{}}}", digits.text().nfkd()));
        Ok(())
    }

    fn limits(&mut self) -> Result<(), Fault> {
        let token = self.take();
        let last = self.out.trim_end().rsplit('\\').next().unwrap_or_default();
        let is_operator = ["sum", "prod", "coprod", "int", "lim", "max", "min"].contains(&last);
        let is_big = last.starts_with("big")
            && commands::find(last).is_some_and(|found| found.1 == Kind::Symbol);
        if !is_operator && !is_big {
            return Err(token
                .fault(format!(
                    "{} must follow an operator such as `\\sum`",
                    token.quoted()
                ))
                .help("remove it"));
        }
        self.push(token.text());
        Ok(())
    }

    pub fn atom(&mut self) -> Result<(), Fault> {
        let token = self.take();
        self.descend(token)?;
        match token.text().strip_prefix('\\') {
            Some(name) => self.command(name, token)?,
            None if token.text() == "{" => {
                let start = self.out.len() + 1;
                self.group(token)?;
                // TeX drops the braces around a lone accent, and would then see a second script.
                if self.is_at_script()
                    && self.out[start..].trim_start().starts_with(['\\', '{'])
                    && self.out[start..].contains(['^', '_', '\''])
                    && !self.out.ends_with("{}}")
                {
                    self.out.insert_str(self.out.len() - 1, "{}");
                }
            }
            None => self.character(token)?,
        }
        self.depth -= 1;
        Ok(())
    }

    pub fn group(&mut self, opening: Slice<'_>) -> Result<(), Fault> {
        self.descend(opening)?;
        self.push("{");
        self.sequence(0)?;
        self.depth -= 1;
        self.close("}", opening)
    }

    fn descend(&mut self, token: Slice<'_>) -> Result<(), Fault> {
        self.depth += 1;
        if self.depth > 2 * MAX_NESTING {
            Err(limits::too_deep().at(token))
        } else {
            Ok(())
        }
    }

    fn character(&mut self, token: Slice<'_>) -> Result<(), Fault> {
        let c = token.text().chars().next().unwrap_or_default();
        match (c, letters::for_character(c)) {
            (_, Some(name)) => self.push(&format!("\\{name}")),
            ('<', _) => self.push("< "),
            ('~', _) => self.push("\\ "),
            ('−' | '–', _) => self.push("-"),
            // Markdown would read `](` as the middle of a link.
            ('(', _) if self.out.ends_with(']') => self.push(" ("),
            _ if c.is_ascii_alphanumeric() || "+-=/()[]>,.;:!?".contains(c) => {
                self.push(token.text())
            }
            _ => {
                let help = match c {
                    '&' => {
                        "use it between the columns of a matrix, or put it outside the `$` signs"
                    }
                    '^' | '_' => "put the first exponent or index in braces",
                    _ => "put it outside the `$` signs, or write the TeX command for it",
                };
                return Err(token
                    .fault(format!("the character {c:?} cannot stand here in math"))
                    .help(help));
            }
        }
        Ok(())
    }

    pub fn close(&mut self, closing: &str, opening: Slice<'_>) -> Result<(), Fault> {
        if self.take().text() != closing {
            return Err(opening
                .fault(format!("this {} is not closed", opening.quoted()))
                .help(format!("add `{closing}`")));
        }
        self.push(closing);
        Ok(())
    }

    fn is_at_script(&self) -> bool {
        self.rest
            .text()
            .trim_start()
            .starts_with(|c| "^_'′".contains(c) || script_of(c).is_some())
    }

    fn space(&mut self) {
        self.skip_blanks();
        self.push(" ");
    }

    pub fn skip_blanks(&mut self) {
        self.rest = self
            .rest
            .locate(self.rest.text().trim_start_matches(is_blank));
    }

    pub fn next(&self) -> Slice<'a> {
        self.rest.first_lexeme()
    }

    pub fn take(&mut self) -> Slice<'a> {
        let token = self.next();
        self.rest = self.rest.part(token.text().len()..);
        token
    }

    pub fn push(&mut self, text: &str) {
        let starts_row = self.out.ends_with('\n');
        if text == " " && (starts_row || self.out.ends_with(' ')) {
            return;
        } else if runs_together(&self.out, text) {
            self.out.push(' ');
        } else if starts_row
            && text.starts_with(|c: char| "+-=>[".contains(c) || c.is_ascii_digit())
        {
            // At the start of a line, Markdown or TeX would take these for marks of their own.
            self.out.push_str("{}");
        }
        self.out.push_str(text);
    }
}

fn is_factor(token: &str) -> bool {
    match token.strip_prefix('\\') {
        Some(name) => name == "operatorname" || name.starts_with("math") || tex::is_letter(token),
        None => token.starts_with(char::is_alphanumeric),
    }
}

fn script_of(c: char) -> Option<char> {
    match c {
        '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' => Some('^'),
        '₀'..='₉' => Some('_'),
        _ => None,
    }
}

fn second_script(token: Slice<'_>) -> Fault {
    token
        .fault("this is a second exponent or index on one symbol")
        .help("group them with braces, as in `x^{a^b}` or `{x^a}^b`")
}
