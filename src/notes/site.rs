//! Where the blocks stand, and which end mark belongs to which.

use std::ops::Range;

use super::lines::Lines;

const DEEPEST_HEADING: usize = 6;

/// What a scan of the notes finds, in order.
pub enum Mark {
    Heading { level: usize },
    Block(Site),
    End(End),
}

pub struct Site {
    pub form: Form,
    /// The fence or the comment, without its output.
    pub lines: Range<usize>,
    /// Where the lines of its YAML stand in the source.
    pub yaml: Vec<Range<usize>>,
    /// The indentation and the marks of lists and quotes before its first line.
    pub lead: String,
    /// The level of the top heading in its output.
    pub heading: usize,
    pub end: Option<End>,
    /// In place of `yaml`: the block that a value in a sentence stands for.
    pub implied: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Fence,
    Comment,
    /// A LaTeX comment that still lacks its last line, `% ---`.
    OpenComment,
}

pub struct End {
    pub line: usize,
    pub checksum: String,
}

impl Site {
    pub fn new(form: Form, lines: Range<usize>, yaml: Vec<Range<usize>>, lead: &str) -> Self {
        Self {
            form,
            lines,
            yaml,
            lead: lead.into(),
            heading: 1,
            end: None,
            implied: None,
        }
    }

    /// What keeps a further line in the same lists and quotes.
    pub fn margin(&self) -> String {
        let margin = self.lead.replace(|c| !matches!(c, '>' | '\t'), " ");
        if margin.ends_with('>') {
            margin + " "
        } else {
            margin
        }
    }

    /// The lines between the comment and its end mark, without their margin.
    pub fn output<'a>(&self, notes: &'a Lines) -> Vec<&'a str> {
        let margin = self.margin();
        let lines = self.lines.end..self.end.as_ref().map_or(0, |end| end.line);
        let bare = |line: &'a str| {
            line.strip_prefix(&margin)
                .or(line.strip_prefix(margin.trim_end()))
                .unwrap_or(line)
        };
        lines.map(|line| bare(notes.text(line))).collect()
    }
}

/// Whether the first line of a comment that opens no block was surely meant to.
pub fn is_near_miss(remark: &str) -> bool {
    remark
        .trim_matches([' ', '\t', '%', ':'])
        .eq_ignore_ascii_case("hilbertex")
}

/// The blocks, and the lines of end marks that belong to none.
///
/// A comment owns the next end mark, unless another comment comes first. What stands between the two
/// is output, so its headings and fences do not count.
pub fn pair(marks: Vec<Mark>) -> (Vec<Site>, Vec<usize>) {
    let is_comment = |mark: &Mark| matches!(mark, Mark::Block(site) if site.form != Form::Fence);
    let (mut kept, mut strays) = (Vec::new(), Vec::new());
    let mut open = None;
    for mark in marks {
        if is_comment(&mark) {
            open = Some(kept.len());
        }
        let Mark::End(end) = mark else {
            kept.push(mark);
            continue;
        };
        let Some(position) = open.take() else {
            strays.push(end.line);
            continue;
        };
        kept.truncate(position + 1);
        if let Mark::Block(site) = &mut kept[position] {
            site.end = Some(end);
        }
    }

    let (mut sites, mut heading) = (Vec::new(), 1);
    for mark in kept {
        match mark {
            Mark::Heading { level } => heading = DEEPEST_HEADING.min(level + 1),
            Mark::Block(site) => sites.push(Site { heading, ..site }),
            Mark::End(_) => {}
        }
    }
    (sites, strays)
}
