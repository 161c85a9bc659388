//! The formats of output, and the endings of their files.

use std::path::Path;

use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use itertools::Itertools;

use super::files;
use super::products::Products;
use crate::error::Fault;
use crate::notes::picture_stem;
use crate::render::{Format, Pictures, Rendered};

/// Endings that promise a format that no command writes.
const FOREIGN_ENDINGS: &[&str] = &[
    "doc", "docx", "dvi", "eps", "epub", "gif", "jpeg", "jpg", "odt", "png", "ps", "rtf", "webp",
    "xls", "xlsx",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Target {
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Html,
    Pdf,
    Json,
    Csv,
    Excel,
    #[value(aliases = ["tex", "latex"])]
    Tikz,
    Svg,
}

impl Target {
    pub fn format(self) -> Format {
        match self {
            Self::Markdown => Format::Markdown,
            Self::Latex | Self::Pdf | Self::Tikz => Format::Latex,
            Self::Html | Self::Svg => Format::Html,
            Self::Json => Format::Json,
            Self::Csv | Self::Excel => Format::Csv,
        }
    }

    /// The usual one comes first.
    pub fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Markdown => &["md", "markdown", "qmd", "rmd"],
            Self::Latex => &["tex", "latex", "ltx"],
            Self::Html => &["html", "htm"],
            Self::Pdf => &["pdf"],
            Self::Json => &["json"],
            Self::Csv | Self::Excel => &["csv"],
            Self::Tikz => &["tex", "tikz", "pgf"],
            Self::Svg => &["svg"],
        }
    }

    /// The value of `--to`.
    pub fn parser(offered: &'static [Self]) -> impl TypedValueParser<Value = Self> {
        let values = || {
            offered
                .iter()
                .filter_map(|&target| Some((target, target.to_possible_value()?)))
        };
        let names: Vec<PossibleValue> = values().map(|(_, value)| value).collect();
        PossibleValuesParser::new(names).try_map(move |name| {
            let found = values().find(|(_, value)| value.matches(&name, true));
            found.map(|(target, _)| target).ok_or("unknown format")
        })
    }

    /// What `--to` says, or else the ending of the output, or else the first that is offered.
    pub fn choose(
        to: Option<Self>,
        output: Option<&Path>,
        offered: &[Self],
    ) -> Result<Self, Fault> {
        let ending = output.map(ending).unwrap_or_default();
        let fits = |target: &Self| target.endings().contains(&ending.as_str());
        if let Some(target) = to.or(offered.iter().copied().find(fits)) {
            return Ok(target);
        }
        if Self::value_variants().iter().any(fits) || FOREIGN_ENDINGS.contains(&ending.as_str()) {
            let endings = offered
                .iter()
                .map(|target| format!(".{}", target.endings()[0]))
                .unique()
                .join(", ");
            return Err(
                Fault::new(format!("this command cannot write a .{ending} file")).help(format!(
                    "let the name of the output end in one of {endings}"
                )),
            );
        }
        Ok(offered[0])
    }
}

pub fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

/// How Markdown that goes to `output` shows its figures.
pub fn pictures(output: Option<&Path>) -> Pictures {
    match output.filter(|path| !files::is_stream(path)) {
        Some(path) => Pictures::Linked {
            stem: picture_stem(path),
        },
        None => Pictures::Omit,
    }
}

/// Sends a document to `output`, and its pictures beside it.
pub fn put(rendered: Rendered, output: Option<&Path>, products: &mut Products) {
    for (name, picture) in rendered.files {
        products.put(
            output.map(|path| path.with_file_name(name)).as_deref(),
            picture,
        );
    }
    products.put(output, rendered.text);
    products.warnings.extend(rendered.warnings);
}
