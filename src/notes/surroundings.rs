//! Follows the environments of notes in LaTeX, to tell how much room each block has and what TeX
//! allows there.

use std::collections::HashMap;

use super::latex::closing_of_verbatim;
use super::lines::Lines;
use super::page::{Page, length};
use super::preamble::{calls, preamble};
use super::site::Site;
use crate::problem::Width;
use crate::render::{Floats, Host, Limit};
use crate::tex;

/// Environments in which a table may float, with what they take from a line at 10pt.
const OPEN: &[(&str, f64)] = &[
    (
        "center flushleft flushright appendix appendices proof sloppypar",
        0.0,
    ),
    (
        "itemize enumerate description questions parts subparts subsubparts",
        25.0,
    ),
    ("quote quotation abstract", 50.0),
];
/// Environments that lose a float or refuse it.
const CLOSED: &[(&str, f64)] = &[
    ("frame columns block exampleblock alertblock", 0.0),
    (
        "solution solutionorbox solutionorlines solutionordottedlines solutionorgrid solutionbox",
        20.0,
    ),
    ("framed shaded mdframed", 22.0),
    ("tcolorbox", 32.0),
];
/// An unknown environment may be a box like the widest of these.
const UNKNOWN_MARGINS: f64 = 32.0;
/// Those whose first argument, or for `wrap...` whose second, is their width.
const SIZED: &str = "minipage column parbox varwidth subtable subfigure wraptable wrapfigure";
const FLOATS: &str =
    "table figure sidewaystable sidewaysfigure wraptable wrapfigure subtable subfigure";

/// Widths are estimates, so output is fitted to this share of a line.
const FILL: f64 = 0.96;
/// Nothing is fitted to less.
const NARROWEST: f64 = 80.0;
/// What the title and the foot take from a frame, in points.
const FRAME_MARGINS: f64 = 40.0;
/// TeX holds 52 floats that wait for a place. So many blocks leave room for the author's own.
const FEW_BLOCKS: usize = 12;

/// Stands for a block in the code of the notes. No comment is left there, so it is free.
const BLOCK: &str = "%";

/// An environment or a group that is open. A group has no name.
#[derive(Clone, Copy)]
struct Open<'a> {
    name: &'a str,
    /// The code from its arguments on.
    rest: &'a str,
}

pub struct Surroundings {
    page: Page,
    code: String,
    theorems: Vec<String>,
    /// For the first line of each block, its number and where it stands in the code.
    blocks: HashMap<usize, (usize, usize)>,
}

impl Surroundings {
    pub fn new(notes: &Lines, sites: &[Site]) -> Self {
        let (mut code, mut blocks) = (String::new(), HashMap::new());
        let mut sites = sites.iter().peekable();
        let mut verbatim: Option<String> = None;
        let mut number = 0;
        while number < notes.count() {
            let line = notes.text(number);
            if let Some(site) = sites.next_if(|site| site.lines.start == number) {
                blocks.insert(number, (blocks.len(), code.len()));
                code += BLOCK;
                number = site.end.as_ref().map_or(site.lines.end, |end| end.line + 1);
                continue;
            }
            verbatim = verbatim.or_else(|| closing_of_verbatim(tex::code(line)));
            match &verbatim {
                Some(closing) if line.contains(closing) => verbatim = None,
                Some(_) => {}
                None => code += tex::code(&without_verb(line)),
            }
            code.push(' ');
            number += 1;
        }
        let preamble = preamble(&notes.source.text);
        let theorems = calls(&preamble, "newtheorem").map(|call| call.1.into());
        Self {
            page: Page::of(&notes.source.text),
            theorems: theorems.collect(),
            code,
            blocks,
        }
    }

    /// The width of a line at a block, and what else its output must heed. `stated` replaces the
    /// width of the class's column.
    pub fn at(&self, site: &Site, stated: Option<Width>) -> (Width, Host) {
        let (number, offset) = self.blocks[&site.lines.start];
        let mut page = self.page;
        let open = self.open_at(offset, &mut page);
        if let Some(Width(column)) = stated {
            page.set_column(column);
        }
        let height = page.height - if page.has_frames { FRAME_MARGINS } else { 0.0 };
        let lines = (height / (1.24 * page.size)) as usize;
        let mut host = Host {
            floats: match page.is_known && number < FEW_BLOCKS {
                true => Floats::Allowed,
                false => Floats::Unknown,
            },
            has_columns: page.columns > 1 || stated.is_some() && !page.is_known,
            lines: Some(lines),
            ..Host::default()
        };
        if page.has_frames {
            host.floats = Floats::Forbidden;
            host.limit = Some(Limit::Frame);
        }
        // `text` and `column` are what `\textwidth` and `\columnwidth` mean at this depth.
        let (mut line, mut text, mut column) = (page.column, page.text, page.column);
        for Open { name, rest } in open {
            let bare = name.trim_end_matches('*');
            let is_in = |names: &str| names.split(' ').any(|name| name == bare);
            let margins = |kinds: &[(&str, f64)]| {
                let kind = kinds.iter().find(|kind| is_in(kind.0))?;
                Some(kind.1 * page.scale)
            };
            let (options, mut arguments) = arguments(rest);
            if is_in(FLOATS) {
                host.floats = own_float(name, rest, self.code.len() - offset);
                host.limit = host.limit.or(Some(Limit::Box));
            } else if is_in(SIZED) || bare == "multicols" || margins(CLOSED).is_some() {
                host.floats = host.floats.or_stricter(Floats::Forbidden);
            }
            if is_in(SIZED) {
                if bare.starts_with("wrap") {
                    arguments.next();
                }
                let known = |name: &str| match name {
                    "linewidth" | "hsize" => Some(line),
                    "textwidth" => Some(text),
                    "columnwidth" => Some(column),
                    _ => None,
                };
                line = (arguments.next().and_then(|width| length(width, &known))).unwrap_or(line);
                (text, column) = (line, line);
                host.limit = host.limit.or(Some(Limit::Box));
            } else if is_in(FLOATS) || is_in("widetext strip") {
                line = if is_in(FLOATS) && name == bare {
                    column
                } else {
                    text
                };
                column = line;
                host.floats = host.floats.or_stricter(Floats::Forbidden);
            } else if bare == "multicols" {
                let count = arguments.next().and_then(|count| count.trim().parse().ok());
                line = (line + 12.0) / f64::from(count.unwrap_or(2u8).max(1)) - 12.0;
                column = line;
            } else if let Some(margins) = margins(OPEN).or(margins(CLOSED)) {
                line -= margins;
                if bare == "frame" && options.contains("allowframebreaks") {
                    host.limit = None;
                } else if page.has_frames && bare.ends_with("block")
                    || bare == "tcolorbox" && !options.contains("breakable")
                {
                    host.limit = host.limit.or(Some(Limit::Box));
                }
            } else if !self.theorems.iter().any(|theorem| theorem == bare) {
                line -= if name.is_empty() {
                    0.0
                } else {
                    UNKNOWN_MARGINS
                };
                host.floats = host.floats.or_stricter(Floats::Unknown);
                host.has_columns = true;
            }
        }
        host.is_slide = page.has_frames;
        (
            Width((FILL * line / page.scale).floor().max(NARROWEST)),
            host,
        )
    }

    /// A width that a block states, as so much 10pt text.
    pub fn scaled(&self, Width(width): Width) -> Width {
        Width(width / self.page.scale)
    }

    /// What is open at a place in the code, from the outside in.
    fn open_at(&self, offset: usize, page: &mut Page) -> Vec<Open<'_>> {
        let mut open: Vec<Open> = Vec::new();
        // The command that the next groups are the arguments of, and how many of them have passed.
        let mut parbox: Option<(&str, usize)> = None;
        let mut position = 0;
        let close = |open: &mut Vec<Open>, name: &str| {
            if let Some(depth) = open.iter().rposition(|open| open.name == name) {
                open.truncate(depth);
            }
        };
        for lexeme in tex::lexemes(&self.code[..offset]) {
            position += lexeme.len();
            let rest = &self.code[position..];
            let named = || tex::braced(rest.trim_start());
            match lexeme {
                "{" => {
                    open.push(Open { name: "", rest });
                    parbox = match parbox {
                        Some((rest, 1)) => {
                            open.push(Open {
                                name: "parbox",
                                rest,
                            });
                            None
                        }
                        other => other.map(|(rest, passed)| (rest, passed + 1)),
                    };
                }
                "}" => close(&mut open, ""),
                r"\parbox" => parbox = Some((rest, 0)),
                r"\begin" => match named() {
                    Some(("document", _)) => open.clear(),
                    Some((name, rest)) => open.push(Open { name, rest }),
                    None => {}
                },
                r"\end" => named()
                    .into_iter()
                    .for_each(|(name, _)| close(&mut open, name)),
                r"\column" if open.iter().any(|open| open.name == "columns") => {
                    open.pop_if(|open| open.name == "column");
                    open.push(Open {
                        name: "column",
                        rest,
                    });
                }
                r"\twocolumn" if open.is_empty() => page.set_columns(2),
                r"\onecolumn" if open.is_empty() => page.set_columns(1),
                _ => {}
            }
        }
        open
    }
}

/// A float of the author's. The block stands `from_end` bytes before the end of the code.
fn own_float(name: &str, rest: &str, from_end: usize) -> Floats {
    let inside = &rest[..rest.find(&format!(r"\end{{{name}}}")).unwrap_or(rest.len())];
    let caption = tex::commands(inside).find(|(command, _)| *command == "caption");
    match caption {
        Some((_, after)) => Floats::Captioned {
            counter: if name.contains("table") {
                "table"
            } else {
                "figure"
            },
            is_above: rest.len() - inside.len() + after.len() >= from_end,
        },
        None => Floats::Forbidden,
    }
}

/// The options at the start of `code`, and the arguments in braces after them.
fn arguments(code: &str) -> (&str, impl Iterator<Item = &str>) {
    fn past_options(mut code: &str) -> &str {
        loop {
            code = code.trim_start();
            let closing = match code.chars().next() {
                Some('[') => "]",
                Some('<') => ">",
                _ => return code,
            };
            let mut tokens = tex::tokens(code);
            tokens.find(|&token| token == closing);
            code = tokens.rest();
        }
    }
    let mut rest = past_options(code);
    let options = &code[..code.len() - rest.len()];
    let arguments = std::iter::from_fn(move || {
        let (argument, after) = tex::braced(rest)?;
        rest = past_options(after);
        Some(argument)
    });
    (options, arguments)
}

/// A line without its `\verb|...|`.
fn without_verb(line: &str) -> String {
    let mut parts = line.split(r"\verb");
    let mut kept = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let mut characters = part.trim_start_matches('*').chars();
        let fence = characters.next().filter(|fence| !fence.is_alphabetic());
        let after = fence.and_then(|fence| characters.as_str().split_once(fence));
        kept += after.map_or(part, |(_, after)| after);
    }
    kept
}
