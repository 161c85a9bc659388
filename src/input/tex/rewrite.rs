//! The grammar of the math that users may write.

use unicode_normalization::UnicodeNormalization;

use super::commands::{self, ENVIRONMENTS, Kind};
use super::{runs_together, unknown_command};
use crate::error::Fault;
use crate::input::excerpt::{Slice, is_blank, quoted};
use crate::input::limits::{self, MAX_NESTING};
use crate::input::ring::name;

pub fn formula(text: Slice<'_>, may_have_rows: bool) -> Result<String, Fault> {
    let mut rewriter = Rewriter {
        rest: text,
        out: String::new(),
        depth: 0,
        may_have_rows,
    };
    rewriter.sequence(false)?;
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

struct Rewriter<'a> {
    rest: Slice<'a>,
    out: String,
    depth: usize,
    may_have_rows: bool,
}

impl<'a> Rewriter<'a> {
    /// Reads up to the end, or to a `}`, `\right` or `\end`.
    fn sequence(&mut self, in_table: bool) -> Result<(), Fault> {
        let mut scripts = String::new();
        let mut start = self.out.len();
        let mut infix = None;
        loop {
            let token = self.next();
            match token.text() {
                "" | "}" | "\\right" | "\\end" => break,
                "^" | "_" | "'" | "′" => self.script(&mut scripts)?,
                "&" | "\\\\" if in_table && infix.is_none() => {
                    self.take();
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
                text if text.starts_with(is_blank) => self.space(),
                text if text.starts_with(|c| script_of(c).is_some()) => {
                    self.small_digits(&mut scripts)?
                }
                _ => {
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
        if !is_operator
            && !(last.starts_with("big")
                && commands::find(last).is_some_and(|found| found.1 == Kind::Symbol))
        {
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

    fn atom(&mut self) -> Result<(), Fault> {
        let token = self.take();
        if self.depth == MAX_NESTING {
            return Err(limits::too_deep().at(token.place()));
        }
        self.depth += 1;
        match token.text().strip_prefix('\\') {
            Some(name) => self.command(name, token)?,
            None if token.text() == "{" => {
                self.push("{");
                self.sequence(false)?;
                self.close("}", token)?;
            }
            None => self.character(token)?,
        }
        self.depth -= 1;
        Ok(())
    }

    fn character(&mut self, token: Slice<'_>) -> Result<(), Fault> {
        let c = token.text().chars().next().unwrap_or_default();
        match (c, commands::for_character(c)) {
            (_, Some(name)) => self.push(&format!("\\{name}")),
            ('<', _) => self.push("< "),
            ('~', _) => self.push("\\ "),
            ('−' | '–', _) => self.push("-"),
            ('ℂ' | 'ℕ' | 'ℙ' | 'ℚ' | 'ℝ' | 'ℤ' | '𝔸' | '𝔽' | '𝕂', _) => {
                self.push(&format!("\\mathbb{{{}}}", token.text().nfkd()))
            }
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

    fn command(&mut self, name: &str, token: Slice<'a>) -> Result<(), Fault> {
        if let Some(text) = commands::rewritten(name) {
            self.push(text);
            return Ok(());
        } else if name == "\\" {
            return Err(token
                .fault("a line break in math needs an environment")
                .help("put the lines between `\\begin{aligned}` and `\\end{aligned}`"));
        }
        let (portable, kind) = commands::find(name).ok_or_else(|| unknown_command(token))?;
        if name == "operatorname" && self.next().text() == "*" {
            self.take();
        }
        self.push(&format!("\\{portable}"));
        match (kind, portable) {
            (Kind::Symbol | Kind::Delimiter, _) => Ok(()),
            (Kind::Size, _) => self.delimiter(token),
            (Kind::Text, _) => self.words(token),
            (Kind::Arguments(count), _) => {
                if portable == "sqrt" && self.next().text() == "[" {
                    let length = self.rest.text()[1..]
                        .bytes()
                        .take_while(u8::is_ascii_alphanumeric)
                        .count();
                    let index = self
                        .rest
                        .text()
                        .get(..length + 2)
                        .filter(|index| index.ends_with(']'));
                    self.push(index.ok_or_else(|| {
                        token
                            .fault("the index of a root must be a number or a letter")
                            .help("write it as in `\\sqrt[3]{x}`")
                    })?);
                    self.rest = self.rest.part(length + 2..);
                }
                (0..count).try_for_each(|_| self.argument(token, true))
            }
            (Kind::Structure, "left") => {
                self.delimiter(token)?;
                self.sequence(false)?;
                self.close("\\right", token)?;
                self.delimiter(token)
            }
            (Kind::Structure, "begin") => self.environment(token),
            (Kind::Structure, _) => Err(token
                .fault(format!("{} cannot stand here", token.quoted()))
                .help("put braces around what it applies to")),
        }
    }

    /// One argument. It gets braces if it is a command, or if `in_braces` asks for them.
    fn argument(&mut self, of: Slice<'_>, in_braces: bool) -> Result<(), Fault> {
        self.skip_blanks();
        let next = self.next().text();
        if matches!(
            next,
            "" | "}" | "\\right" | "\\end" | "\\limits" | "\\nolimits"
        ) {
            return Err(of
                .fault(format!("{} lacks its argument", of.quoted()))
                .help("add the argument, in braces"));
        }
        let is_bare =
            next == "{" || (!in_braces && next.bytes().all(|byte| byte.is_ascii_alphanumeric()));
        self.push(if is_bare { "" } else { "{" });
        self.atom()?;
        self.push(if is_bare { "" } else { "}" });
        Ok(())
    }

    fn delimiter(&mut self, of: Slice<'_>) -> Result<(), Fault> {
        self.skip_blanks();
        let token = self.take().text();
        let name = match token {
            "(" | ")" | "[" | "]" | "." | "/" => {
                self.push(token);
                return Ok(());
            }
            "<" => Some("langle"),
            ">" => Some("rangle"),
            _ => token
                .strip_prefix('\\')
                .or_else(|| commands::for_character(token.chars().next()?)),
        };
        let Some((name, Kind::Delimiter)) = name.and_then(commands::find) else {
            return Err(of
                .fault(format!("{} needs a bracket after it", of.quoted()))
                .help("write it as in `\\left( x \\right)`"));
        };
        self.push(&format!("\\{name}"));
        Ok(())
    }

    /// The argument of `\text`.
    fn words(&mut self, of: Slice<'_>) -> Result<(), Fault> {
        let words = self.braced(of)?;
        let is_plain = |c: char| {
            c.is_ascii_alphanumeric()
                || " \n+-=/(),.;:!?'".contains(c)
                || (('À'..='ÿ').contains(&c) && !"×÷ÐðÞþ".contains(c))
        };
        if let Some((at, c)) = words.text().char_indices().find(|&(_, c)| !is_plain(c)) {
            let stranger = Rewriter {
                rest: words.part(at..),
                out: String::new(),
                ..*self
            }
            .next();
            let cause = format!(
                "{} cannot stand inside {}",
                if c == '\\' {
                    stranger.quoted()
                } else {
                    format!("{c:?}")
                },
                of.quoted()
            );
            return Err(stranger.fault(cause).help("keep to letters, digits and punctuation there, and put math after the closing brace"));
        }
        self.push(&format!("{{{}}}", words.text().replace('\n', " ")));
        Ok(())
    }

    fn environment(&mut self, begin: Slice<'_>) -> Result<(), Fault> {
        let typed = self.braced(begin)?;
        let name = if matches!(typed.text(), "align" | "align*" | "split") {
            "aligned"
        } else {
            typed.text()
        };
        if !ENVIRONMENTS.contains(&name) {
            let fault = typed.fault(format!("the environment {} is not allowed", quoted(name)));
            return Err(fault.help(format!("the choices are {}", ENVIRONMENTS.join(", "))));
        } else if !self.may_have_rows {
            return Err(typed
                .fault("a formula with rows can stand only in a statement")
                .help("move it to `statement`"));
        }
        self.push(&format!("{{{name}}}\n"));
        self.sequence(true)?;
        self.push(if self.out.ends_with('\n') { "" } else { "\n" });
        self.close("\\end", begin)?;
        if self.braced(begin)?.text() != typed.text() {
            return Err(typed
                .fault("this environment ends under another name")
                .help(format!("end it with `\\end{{{}}}`", typed.text())));
        }
        self.push(&format!("{{{name}}}"));
        Ok(())
    }

    /// What stands up to the next closing brace.
    fn braced(&mut self, of: Slice<'_>) -> Result<Slice<'a>, Fault> {
        self.skip_blanks();
        let Some((inner, rest)) = self
            .rest
            .text()
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'))
        else {
            return Err(of
                .fault(format!("{} lacks its argument", of.quoted()))
                .help("add the argument, in braces"));
        };
        let inner = self.rest.locate(inner);
        self.rest = self.rest.locate(rest);
        Ok(inner)
    }

    fn close(&mut self, closing: &str, opening: Slice<'_>) -> Result<(), Fault> {
        if self.take().text() != closing {
            return Err(opening
                .fault(format!("this {} is not closed", opening.quoted()))
                .help(format!("add `{closing}`")));
        }
        self.push(closing);
        Ok(())
    }

    fn space(&mut self) {
        self.skip_blanks();
        self.push(" ");
    }

    fn skip_blanks(&mut self) {
        self.rest = self
            .rest
            .locate(self.rest.text().trim_start_matches(is_blank));
    }

    /// The next command or character.
    fn next(&self) -> Slice<'a> {
        let text = self.rest.text();
        let character = || text.chars().next().map_or(0, char::len_utf8);
        self.rest
            .part(..name::command(text).map_or_else(character, |(name, _)| 1 + name.len()))
    }

    fn take(&mut self) -> Slice<'a> {
        let token = self.next();
        self.rest = self.rest.part(token.text().len()..);
        token
    }

    fn push(&mut self, text: &str) {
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
