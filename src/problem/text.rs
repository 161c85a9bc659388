use pulldown_cmark::Options;

/// The Markdown of statements and of the templates.
pub const MARKDOWN_OPTIONS: Options = Options::ENABLE_MATH.union(Options::ENABLE_TABLES);

/// One line of the user's text, such as a title: it has no markup apart from `$math$`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Plain(String),
    /// Checked and portable, with its macros expanded.
    Math(String),
}
