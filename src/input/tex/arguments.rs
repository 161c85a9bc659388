//! The rules for commands and what they take.

use itertools::Itertools;

use super::commands::{self, ENVIRONMENTS, Kind};
use super::rewrite::Rewriter;
use super::unknown_command;
use crate::error::Fault;
use crate::input::excerpt::{Slice, quoted};
use crate::tex::letters;

impl<'a> Rewriter<'a> {
    pub fn command(&mut self, name: &str, token: Slice<'a>) -> Result<(), Fault> {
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
                self.sequence(0)?;
                self.close("\\right", token)?;
                self.delimiter(token)
            }
            (Kind::Structure, "not") => self.negated(token),
            (Kind::Structure, "begin") => self.environment(token),
            (Kind::Structure, _) => Err(token
                .fault(format!("{} cannot stand here", token.quoted()))
                .help("put braces around what it applies to")),
        }
    }

    /// One argument. It gets braces if it is a command, or if `in_braces` asks for them.
    pub fn argument(&mut self, of: Slice<'_>, in_braces: bool) -> Result<(), Fault> {
        self.skip_blanks();
        let next = self.next().text();
        if matches!(
            next,
            "" | "}"
                | "\\right"
                | "\\end"
                | "\\limits"
                | "\\nolimits"
                | "\\displaystyle"
                | "\\textstyle"
        ) {
            return Err(lacks_argument(of));
        }
        let is_bare = !in_braces && next.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if next == "{" {
            let opening = self.take();
            return self.group(opening);
        }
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
                .or_else(|| letters::for_character(token.chars().next()?)),
        };
        let Some((name, Kind::Delimiter)) = name.and_then(commands::find) else {
            return Err(of
                .fault(format!("{} needs a bracket after it", of.quoted()))
                .help("write it as in `\\left( x \\right)`"));
        };
        self.push(&format!("\\{name}"));
        Ok(())
    }

    fn negated(&mut self, not: Slice<'_>) -> Result<(), Fault> {
        const RELATIONS: &str = r"= < > \in \subset \subseteq \supset \supseteq \le \leq \ge \geq \mid \equiv \cong \sim \simeq \approx";
        self.skip_blanks();
        if !RELATIONS.split(' ').contains(&self.next().text()) {
            return Err(not
                .fault("`\\not` needs a relation after it")
                .help("write it as in `\\not\\subset`"));
        }
        self.atom()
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
            let stranger = words.part(at..).first_lexeme();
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
        self.sequence(if name == "cases" { 2 } else { 10 })?;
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
        let inside = self.rest.text().strip_prefix('{');
        let parts = inside.and_then(|inside| inside.split_once('}'));
        let (inner, rest) = parts.ok_or_else(|| lacks_argument(of))?;
        let inner = self.rest.locate(inner);
        self.rest = self.rest.locate(rest);
        Ok(inner)
    }
}

fn lacks_argument(of: Slice<'_>) -> Fault {
    of.fault(format!("{} lacks its argument", of.quoted()))
        .help("add the argument, in braces")
}
