//! Reads `macros` and `notation`. A problem's entries add to those of its sheet.

use super::excerpt::{Slice, quoted};
use super::fields::Fields;
use super::keys::{Key, NOTATION, NotationKeys};
use super::limits::{self, MAX_MACROS};
use super::reader::Reader;
use super::tex::{self, Macros};
use super::yaml::{Node, Value};
use crate::error::Fault;
use crate::problem::Notation;

impl Reader {
    pub fn macros(&mut self, fields: &Fields, key: Key, mut macros: Macros) -> Macros {
        let mut bodies = Vec::new();
        let mut names = rustc_hash::FxHashSet::default();
        for entry in self.entries(fields, key, "{PP: \\mathbb{P}}") {
            let place = entry.key.clone();
            let is_new = names.insert(entry.name().trim_start_matches('\\'));
            let defined = match &entry.value {
                _ if !is_new && entry.merged => continue,
                _ if !is_new => Err(Fault::new(format!(
                    "the macro {} is defined twice",
                    quoted(entry.name())
                ))
                .help("keep one of the two")),
                _ if macros.bodies.len() == MAX_MACROS => {
                    Err(limits::past("macros", MAX_MACROS).help("keep those that are used"))
                }
                Node::Value(value) => {
                    let Some(body) = self.excerpt(value, Value::formula) else {
                        continue;
                    };
                    let defined = macros.define(entry.name(), without_dollars(body.all()).text());
                    bodies.push(body);
                    defined
                }
                _ => Err(Fault::new(format!(
                    "the macro {} needs math for its value",
                    quoted(entry.name())
                ))
                .help("write it as in `PP: \\mathbb{P}`")),
            };
            self.note(defined.map_err(|fault| fault.at(place)));
        }
        if !bodies.is_empty() {
            let copied = macros
                .bodies
                .iter()
                .map(|(name, body)| 100 + name.len() + body.len())
                .sum();
            let paid = self
                .budget
                .read(copied)
                .map_err(|fault| fault.at(fields.place()));
            self.note(paid);
        }
        for body in bodies {
            self.note(macros.check(body.all()));
        }
        macros
    }

    pub fn notation(
        &mut self,
        fields: &Fields,
        key: Key,
        mut notation: Notation,
        macros: &Macros,
    ) -> Notation {
        let entries = self.entries(fields, key, "{ring: S, function: H}");
        let fields = self.fields(entries, &[NotationKeys::ALL]);
        let NotationKeys {
            field,
            ring,
            ideal,
            module,
            function,
            degree,
            series,
            polynomial,
            series_variable,
            form,
            brackets,
        } = NOTATION;
        let symbols = [
            (field, &mut notation.field),
            (ring, &mut notation.ring),
            (ideal, &mut notation.ideal),
            (module, &mut notation.module),
            (function, &mut notation.function),
            (degree, &mut notation.degree),
            (series, &mut notation.series),
            (polynomial, &mut notation.polynomial),
            (series_variable, &mut notation.series_variable),
        ];
        for (key, slot) in symbols {
            if let Some(excerpt) = fields
                .value(key)
                .and_then(|value| self.excerpt(value, Value::formula))
            {
                *slot = self.read(&excerpt, |text| symbol(text, macros));
            }
        }
        notation.round_brackets = self
            .mathematics(fields.value(brackets), are_round)
            .unwrap_or(notation.round_brackets);
        notation.subscript = self
            .mathematics(fields.value(form), is_subscript)
            .unwrap_or(notation.subscript);
        notation
    }
}

fn without_dollars(text: Slice<'_>) -> Slice<'_> {
    let text = text.trim();
    text.strip_prefix("$")
        .and_then(|rest| rest.strip_suffix("$"))
        .unwrap_or(text)
}

fn symbol(text: Slice<'_>, macros: &Macros) -> Result<String, Fault> {
    const LONGEST: usize = 200;
    let tex = tex::portable(without_dollars(text), macros, false)?;
    if tex.len() > LONGEST {
        return Err(
            limits::past("characters in a symbol", LONGEST).help("use a short symbol, such as `S`")
        );
    }
    let is_word = tex.len() > 1 && tex.bytes().all(|byte| byte.is_ascii_alphabetic());
    Ok(match tex.as_str() {
        "QQ" | "RR" | "CC" | "FF" | "KK" => format!("\\mathbb{{{}}}", &tex[..1]),
        _ if is_word => format!("\\mathrm{{{tex}}}"),
        _ => tex,
    })
}

fn is_subscript(text: Slice<'_>) -> Result<bool, Fault> {
    match text.trim().text().to_lowercase().as_str() {
        "subscript" => Ok(true),
        "pair" => Ok(false),
        _ => Err(Fault::new(format!("unknown form {}", text.trim().quoted()))
            .help("write `pair` for H(M,d), or `subscript` for H_M(d)")),
    }
}

fn are_round(text: Slice<'_>) -> Result<bool, Fault> {
    match text
        .text()
        .to_lowercase()
        .split_whitespace()
        .collect::<String>()
        .as_str()
    {
        "round" | "parentheses" | "()" => Ok(true),
        "angle" | "angled" | "<>" | "⟨⟩" | "\\langle\\rangle" => Ok(false),
        _ => Err(
            Fault::new(format!("unknown brackets {}", text.trim().quoted()))
                .help("write `angle` or `round`"),
        ),
    }
}
