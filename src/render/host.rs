//! What the LaTeX around the output allows.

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
