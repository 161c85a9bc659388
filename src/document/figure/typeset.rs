//! Sets the math of a label roughly as TeX does, to measure it and to draw it where there is no TeX.

use math_core::MathDisplay;

use super::geometry::{Point, point};
use crate::tex::width::{BOLD, glyph};
use crate::tex::{self, Tokens, letters};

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
    let mut set = row(tex, font);
    let centre = point(set.width, set.height - set.depth) * 0.5;
    for run in &mut set.runs {
        run.at = run.at - centre;
    }
    (set.runs, point(set.width, set.height + set.depth))
}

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

fn row(tex: &str, font: Font) -> Set {
    let script = Font {
        size: SCRIPT_SIZE,
        ..font
    };
    let mut set = Set::default();
    // A subscript and a superscript both start where their base ends.
    let mut base_end = 0.0;
    let mut tokens = tex::tokens(tex);
    while let Some(token) = tokens.next() {
        match token {
            " " => {}
            "^" | "_" => {
                let rise = if token == "^" { 0.38 } else { -0.22 } * font.size;
                set.place(row(tokens.argument(), script), point(base_end, rise));
                set.width += 0.3;
            }
            _ => {
                set.place(atom(token, &mut tokens, font), point(set.width, 0.0));
                base_end = set.width;
            }
        }
    }
    set
}

/// A number or a word stays in one run.
fn atom(token: &str, rest: &mut Tokens, font: Font) -> Set {
    let joins = |token: &str| {
        token.starts_with(|c: char| {
            c.is_ascii_digit() || font.face != Face::Math && c.is_alphabetic()
        })
    };
    match (token, tex::group(token), tex::command(token)) {
        (_, Some(inner), _) => row(inner, font),
        (_, _, Some((name, _))) => command(name, rest, font),
        ("'", ..) => characters("\u{2032}", font),
        ("-", ..) => characters("\u{2212}", font),
        _ => {
            let more = std::iter::from_fn(|| rest.next_if(|next| joins(token) && joins(next)));
            characters(
                &more.fold(token.to_string(), |text, next| text + next),
                font,
            )
        }
    }
}

fn command(name: &str, rest: &mut Tokens, font: Font) -> Set {
    let mut in_face = |face| row(rest.argument(), Font { face, ..font });
    match name {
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
        _ => match letters::accent(name) {
            Some(mark) => accented(in_face(font.face), mark, font),
            None => characters(&symbol(&format!("\\{name}")).unwrap_or(name.into()), font),
        },
    }
}

fn accented(mut base: Set, mark: char, font: Font) -> Set {
    // The other accents clear a small letter as they stand.
    let rise = match mark {
        '→' => 0.42,
        '_' => -0.05,
        _ => 0.0,
    };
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
    let mathml = tex::mathml(tex, MathDisplay::Inline).ok()?;
    let between_tags = mathml.split('<').filter_map(|tag| tag.split_once('>'));
    Some(between_tags.map(|(_, text)| text).collect())
}

fn characters(text: &str, font: Font) -> Set {
    let is_letter = |c: char| c.is_ascii_alphabetic() || ('\u{3b1}'..='\u{3f5}').contains(&c);
    let italic = matches!(font.face, Face::Math | Face::Italic) && text.starts_with(is_letter);
    let bold = font.face == Face::Bold;
    // TeX's small fonts and its bold fonts are cut wider.
    let stretch = if font.size < TEXT_SIZE || bold {
        BOLD
    } else {
        1.0
    };
    let width = text.chars().map(|c| glyph(c).usual / 100.0).sum::<f64>() * font.size * stretch;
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

#[test]
fn a_label_is_as_wide_as_in_a_line() {
    let tex = "MW'(2x.y)/z";
    assert!((typeset(tex).1.x - tex::width::math_width(tex)).abs() < 1e-9);
}
