//! Suits captions and labels to the place of the output, and tells when it is too tall for it.

use serde_json::{Value, json};

use super::Writer;
use super::text::wrapped;
use crate::error::Error;
use crate::render::blocks::Caption;
use crate::render::host::{Floats, Limit};
use crate::render::request::Content;

/// After so many floats, the output has TeX see whether one more can wait for its place.
pub const FEW_FLOATS: usize = 3;

impl Writer<'_> {
    /// Whether a table or figure is set with this caption.
    pub(super) fn shows(&self, caption: &Caption) -> bool {
        let is_solution = matches!(self.request.content, Content::Solution(_));
        let has_other = matches!(self.request.host.floats, Floats::Captioned { .. });
        !caption.text.is_empty() && (is_solution || !has_other)
    }

    /// Fills the template of a table or figure, to whose `values` it adds the caption and the place.
    pub(super) fn placed(
        &mut self,
        template: &str,
        mut values: Value,
        caption: &Caption,
    ) -> Result<String, Error> {
        self.floats += 1;
        let floats = match self.request.host.floats {
            Floats::Allowed if self.floats > FEW_FLOATS => Floats::Unknown,
            floats => floats,
        };
        let is_shown = self.shows(caption);
        let words = if is_shown { &caption.text[..] } else { &[] };
        values["caption"] = wrapped(&self.line(words)).into();
        values["label"] = json!(caption.label);
        values["placement"] = floats.placement().into();
        values["slide"] = self.request.host.is_slide.into();
        let mut text = self.templates.render(template, &values)?;
        match (floats, &caption.label) {
            _ if matches!(self.request.content, Content::Solution(_)) => {}
            (Floats::Captioned { counter, is_above }, label) => {
                if self.request.caption.is_some() && !caption.text.is_empty() {
                    self.warn("the float around this block has a caption, so that of the block is left out; remove one of them");
                }
                // A caption that comes later has not counted the float yet.
                text += &match label {
                    Some(label) if is_above => format!(r"\label{{{label}}}"),
                    Some(label) => format!(
                        r"{{\refstepcounter{{{counter}}}\label{{{label}}}\addtocounter{{{counter}}}{{-1}}}}"
                    ),
                    None => String::new(),
                };
            }
            (_, Some(label)) if !is_shown => self.warn(&format!(
                "the label `{label}` is left out, since without a caption there is no number to refer to; give a caption, or remove the label"
            )),
            (Floats::Forbidden, _)
                if is_shown && !self.templates.lacking(&[template], "placement").is_empty() =>
            {
                self.warn(&format!(
                    "the templates make a float where TeX allows none: renew `{template}` from those that `hilbertex templates DIR` writes"
                ));
            }
            _ => {}
        }
        Ok(text)
    }

    /// Warns if what has been written cannot break and is taller than its page.
    pub(super) fn check_height(&mut self) {
        let host = self.request.host;
        let height = self.height.round() as usize;
        let (Some(limit), Some(lines)) = (host.limit, host.lines.filter(|&lines| height > lines))
        else {
            return;
        };
        let (what, less) = match self.request.content {
            Content::Solution(_) => ("solution", "ask for less, as with `style: short`"),
            Content::Figure(_) => ("figure", "give it a smaller `width`"),
            _ => ("table", "ask for fewer degrees"),
        };
        self.warn(&match limit {
            Limit::Frame => format!(
                "this {what} takes about {height} lines, and the beamer frame holds {lines}; give the frame the option `allowframebreaks`, or {less}"
            ),
            Limit::Box => format!(
                "this {what} takes about {height} lines, and a page holds {lines}, but the environment around it cannot break; move it out, or {less}"
            ),
        });
    }

    /// Cuts a formula by cases into several if it is taller than a frame, since it cannot break.
    pub(super) fn case_runs(&self, tex: &str) -> Option<Vec<String>> {
        let host = self.request.host;
        let most = (host.lines.filter(|_| host.is_slide)? / 2).max(2);
        let (head, rest) = tex.split_once(r"\begin{cases}")?;
        let (cases, tail) = rest.split_once(r"\end{cases}")?;
        let cases: Vec<&str> = cases.split(r"\\").collect();
        if cases.len() <= most || rest.contains(r"\begin") || head.contains(r"\begin") {
            return None;
        }
        let runs = cases.chunks(cases.len().div_ceil(cases.len().div_ceil(most)));
        let mut runs: Vec<String> = runs
            .map(|run| format!(r"{head}\begin{{cases}}{}\end{{cases}}", run.join(r"\\")))
            .collect();
        *runs.last_mut()? += tail;
        Some(runs)
    }

    pub(super) fn warn(&mut self, warning: &str) {
        if !self.warnings.iter().any(|known| known == warning) {
            self.warnings.push(warning.into());
        }
    }
}
