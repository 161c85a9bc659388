//! What the LaTeX around the output allows.

use crate::document::figure::Scene;

/// What a figure leaves free on a frame for its caption.
const CAPTION_LINES: usize = 2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Host {
    pub floats: Floats,
    /// Whether the page has columns, or may have. `longtable` fails there.
    pub has_columns: bool,
    /// Whether the document is one of `beamer`.
    pub is_slide: bool,
    /// How many lines a page or a frame holds.
    pub lines: Option<usize>,
    /// What keeps the output from going on to another page.
    pub limit: Option<Limit>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Floats {
    Allowed,
    /// The output has TeX find out.
    #[default]
    Unknown,
    Forbidden,
    /// Inside a float that has its own caption, above the output or below it.
    Captioned {
        counter: &'static str,
        is_above: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Frame,
    Box,
}

impl Host {
    /// Whether a figure is not too tall for a frame.
    pub(super) fn holds(self, scene: &Scene) -> bool {
        let lines = self.lines.filter(|_| self.is_slide);
        lines.is_none_or(|lines| {
            scene.bounds().size().y <= 13.0 * lines.saturating_sub(CAPTION_LINES) as f64
        })
    }
}

impl Floats {
    pub fn or_stricter(self, other: Self) -> Self {
        match self {
            Self::Allowed | Self::Unknown => other,
            _ => self,
        }
    }

    /// The variable `placement` of the templates.
    pub(super) fn placement(self) -> &'static str {
        match self {
            Self::Allowed => "float",
            Self::Unknown => "either",
            Self::Forbidden | Self::Captioned { .. } => "here",
        }
    }
}
