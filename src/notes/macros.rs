//! Finds the macros that notes have defined by the time of a block.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::Markup;
use super::lines::Lines;
use crate::input::{Definitions, Macros};
use crate::tex;

const VERBATIM: [&str; 5] = ["verbatim", "Verbatim", "lstlisting", "minted", "comment"];

#[derive(Default)]
pub struct OwnMacros {
    definitions: Definitions,
    /// The bytes of the notes that have been read.
    read: usize,
    files: HashSet<PathBuf>,
}

impl OwnMacros {
    /// Reads on to a line, and gives all the macros if there are new ones.
    pub fn before(
        &mut self,
        line: usize,
        notes: &Lines,
        path: &Path,
        markup: Markup,
    ) -> Option<Macros> {
        let end = notes.span(line).start.max(self.read);
        let text = &notes.source.text[self.read..end];
        self.read = end;
        let has_new = match markup {
            Markup::Latex => self.latex(text, path.parent()?),
            Markup::Markdown => self.definitions.read(&outside_code(text)),
        };
        has_new.then(|| self.definitions.macros())
    }

    /// Follows the author's own style files and preambles, which stand beside the notes.
    fn latex(&mut self, text: &str, folder: &Path) -> bool {
        let code = outside_verbatim(text);
        let (mut has_new, mut start) = (false, 0);
        for (command, rest) in tex::commands(&code) {
            let ending = match command {
                "usepackage" | "RequirePackage" => "sty",
                "documentclass" | "LoadClass" => "cls",
                "input" | "include" => "tex",
                _ => continue,
            };
            let group = rest.find('{').and_then(|at| tex::braced(&rest[at..]));
            for name in group.iter().flat_map(|group| group.0.split(',')) {
                let name = name.trim();
                let own = [format!("{name}.{ending}"), name.into()].map(|name| folder.join(name));
                if let Some(own) = own.iter().find(|path| path.is_file())
                    && own.canonicalize().is_ok_and(|path| self.files.insert(path))
                    && let Ok(bytes) = fs::read(own)
                {
                    let end = code.len() - rest.len();
                    has_new |= self.definitions.read(&code[start..end]);
                    has_new |= self.latex(&String::from_utf8_lossy(&bytes), folder);
                    start = end;
                }
            }
        }
        self.definitions.read(&code[start..]) || has_new
    }
}

fn outside_verbatim(text: &str) -> String {
    let mut is_inside = false;
    let mut lines = text.lines().map(tex::code).filter(|line| {
        let has = |mark| {
            VERBATIM
                .iter()
                .any(|name| line.contains(&format!("\\{mark}{{{name}")))
        };
        is_inside = (is_inside || has("begin")) && !has("end");
        !is_inside && !line.contains(r"\verb")
    });
    lines.join("\n")
}

/// Fences of math or of raw LaTeX are no code.
fn outside_code(text: &str) -> String {
    let (mut is_fenced, mut is_code) = (false, false);
    let lines = text.lines().filter(|line| {
        if line.trim_start().starts_with("```") || line.trim_start().starts_with("~~~") {
            is_fenced = !is_fenced;
            is_code = is_fenced && !line.contains("math") && !line.contains("{=");
        }
        !is_code
    });
    (lines.map(|line| line.split('`').step_by(2).join(" "))).join("\n")
}
