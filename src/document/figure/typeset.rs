//! Sets the math of a label roughly as TeX does, to measure it and to draw it where there is no TeX.

use std::iter::Peekable;
use std::str::Chars;
use std::sync::LazyLock;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use super::geometry::{Point, point};
use crate::tex::width::LETTER_WIDTHS;

const TEXT_SIZE: f64 = 10.0;
const SCRIPT_SIZE: f64 = 7.0;

/// Characters in one font.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    /// The middle of its baseline. Runs are centred, so that any font keeps them apart.
    pub at: Point,
    pub size: f64,
    pub italic: bool,
    pub bold: bool,
}

/// The runs of some math, measured from its centre, and the size of its box.
pub fn typeset(tex: &str) -> (Vec<Run>, Point) {
    let font = Font {
        size: TEXT_SIZE,
        face: Face::Math,
    };
    let mut set = row(&mut tex.chars().peekable(), font);
    let centre = point(set.width, set.height - set.depth) * 0.5;
    for run in &mut set.runs {
        run.at = run.at - centre;
    }
    (set.runs, point(set.width, set.height + set.depth))
}

type Input<'a> = Peekable<Chars<'a>>;

#[derive(Clone, Copy)]
struct Font {
    size: f64,
    face: Face,
}

#[derive(Clone, Copy, PartialEq)]
enum Face {
    Math,
    Italic,
    Upright,
    Bold,
}

/// A box of set math whose baseline starts at the origin.
#[derive(Default)]
struct Set {
    runs: Vec<Run>,
    width: f64,
    height: f64,
    depth: f64,
}

impl Set {
    fn place(&mut self, other: Self, at: Point) {
        self.width = self.width.max(at.x + other.width);
        self.height = self.height.max(at.y + other.height);
        self.depth = self.depth.max(other.depth - at.y);
        self.runs.extend(other.runs.into_iter().map(|run| Run {
            at: run.at + at,
            ..run
        }));
    }
}

/// Reads up to the brace that closes the group.
fn row(input: &mut Input, font: Font) -> Set {
    let script = Font {
        size: SCRIPT_SIZE,
        ..font
    };
    let mut set = Set::default();
    // A subscript and a superscript both start where their base ends.
    let mut base_end = 0.0;
    while let Some(&next) = input.peek() {
        if matches!(next, '}' | ' ' | '^' | '_') {
            input.next();
        }
        match next {
            '}' => break,
            ' ' => {}
            '^' | '_' => {
                let rise = if next == '^' { 0.38 } else { -0.22 } * font.size;
                set.place(atom(input, script, false), point(base_end, rise));
                set.width += 0.3;
            }
            _ => {
                set.place(atom(input, font, true), point(set.width, 0.0));
                base_end = set.width;
            }
        }
    }
    set
}

/// Reads a group, a command or a character. With `whole`, a number or a word stays in one run.
fn atom(input: &mut Input, font: Font, whole: bool) -> Set {
    while input.next_if_eq(&' ').is_some() {}
    match input.next() {
        None => Set::default(),
        Some('{') => row(input, font),
        Some('\\') => command(input, font),
        Some('\'') => characters("\u{2032}", font),
        Some('-') => characters("\u{2212}", font),
        Some(first) => {
            let joins = |c: &char| {
                whole && (c.is_ascii_digit() || font.face != Face::Math && c.is_alphabetic())
            };
            let mut text = String::from(first);
            if joins(&first) {
                text.extend(std::iter::from_fn(|| input.next_if(joins)));
            }
            characters(&text, font)
        }
    }
}

fn command(input: &mut Input, font: Font) -> Set {
    let mut name: String =
        std::iter::from_fn(|| input.next_if(char::is_ascii_alphabetic)).collect();
    if name.is_empty() {
        name.extend(input.next());
    }
    let mut in_face = |face| atom(input, Font { face, ..font }, false);
    match name.as_str() {
        "mathit" | "textit" => in_face(Face::Italic),
        "mathrm" | "mathsf" | "mathtt" | "text" | "textrm" => in_face(Face::Upright),
        "mathbf" | "boldsymbol" | "textbf" => in_face(Face::Bold),
        "mathbb" | "mathcal" | "mathfrak" | "mathscr" => {
            let letters = in_face(Face::Upright).runs.into_iter().map(|run| run.text);
            let letters: String = letters.collect();
            let styled = symbol(&format!("\\{name}{{{letters}}}")).unwrap_or(letters);
            let face = Face::Upright;
            characters(&styled, Font { face, ..font })
        }
        _ => match accent(&name) {
            Some((mark, rise)) => accented(in_face(font.face), mark, rise, font),
            None => characters(&symbol(&format!("\\{name}")).unwrap_or(name), font),
        },
    }
}

/// The character of an accent, and how far it must rise to clear a small letter.
fn accent(name: &str) -> Option<(&'static str, f64)> {
    Some(match name {
        "hat" | "widehat" => ("\u{2c6}", 0.0),
        "tilde" | "widetilde" => ("\u{2dc}", 0.0),
        "bar" | "overline" => ("\u{af}", 0.0),
        "check" => ("\u{2c7}", 0.0),
        "breve" => ("\u{2d8}", 0.0),
        "dot" => ("\u{2d9}", 0.0),
        "ddot" => ("\u{a8}", 0.0),
        "acute" => ("\u{b4}", 0.0),
        "grave" => ("`", 0.0),
        "mathring" => ("\u{2da}", 0.0),
        "vec" => ("\u{2192}", 0.42),
        "underline" => ("_", -0.05),
        _ => return None,
    })
}

fn accented(mut base: Set, mark: &str, rise: f64, font: Font) -> Set {
    let over_tall = if rise < 0.0 {
        0.0
    } else {
        (base.height - 0.45 * font.size).max(0.0)
    };
    base.runs.push(Run {
        text: mark.into(),
        at: point(base.width / 2.0 + 0.5, over_tall + rise * font.size),
        size: font.size * if rise > 0.0 { 0.7 } else { 1.0 },
        italic: false,
        bold: false,
    });
    base.height += 0.26 * font.size;
    base
}

/// The characters that a command such as `\alpha` stands for.
fn symbol(tex: &str) -> Option<String> {
    static CONVERTER: LazyLock<Option<LatexToMathML>> =
        LazyLock::new(|| LatexToMathML::new(MathCoreConfig::default()).ok());
    let converted = CONVERTER
        .as_ref()?
        .convert_with_local_state(tex, MathDisplay::Inline);
    let mathml = converted.ok()?.mathml;
    let between_tags = mathml.split('<').filter_map(|tag| tag.split_once('>'));
    Some(between_tags.map(|(_, text)| text).collect())
}

fn characters(text: &str, font: Font) -> Set {
    let is_letter = |c: char| c.is_ascii_alphabetic() || ('\u{3b1}'..='\u{3f5}').contains(&c);
    let italic = matches!(font.face, Face::Math | Face::Italic) && text.starts_with(is_letter);
    let bold = font.face == Face::Bold;
    // TeX's small fonts and its bold fonts are cut wider.
    let stretch = if font.size < TEXT_SIZE || bold {
        1.15
    } else {
        1.0
    };
    let width = text.chars().map(character_width).sum::<f64>() * font.size * stretch;
    let is_low = text
        .chars()
        .all(|c| "acegmnopqrsuvwxyz,αγεηικμνπρστυφχω".contains(c));
    let descends = text.contains(|c| "fgjpqyQ,()[]βγζημξρφϕχψ".contains(c));
    Set {
        runs: vec![Run {
            text: text.into(),
            at: point(width / 2.0, 0.0),
            size: font.size,
            italic,
            bold,
        }],
        width,
        height: font.size * if is_low { 0.45 } else { 0.7 },
        depth: font.size * if descends { 0.2 } else { 0.0 },
    }
}

fn character_width(character: char) -> f64 {
    match character {
        'a'..='z' => f64::from(LETTER_WIDTHS[character as usize - 'a' as usize]) / 100.0,
        '0'..='9' => 0.5,
        ',' | '.' | '\u{2032}' => 0.3,
        '(' | ')' | '[' | ']' => 0.39,
        'M' | 'W' => 1.08,
        '\u{3b1}'..='\u{3f5}' => 0.64,
        '\u{fe00}'..='\u{fe0f}' => 0.0,
        _ => 0.85,
    }
}
