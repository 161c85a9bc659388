//! The symbols of ideals, in all their spellings.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// Variables with nothing between them. The lexer holds them.
    Word,
    /// A name with a range for an index, such as `x(1..3)`. The lexer holds its variables.
    Run,
    Number,
    /// A fraction in one character, such as `½`.
    Vulgar,
    /// Superscript digits.
    Raised,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Comma,
    Colon,
    Equals,
    /// The ideal of all the variables, `m`.
    Maximal,
    Cap,
    /// The `^\infty` of a saturation.
    Infinity,
    /// The `I_2` before a matrix of TeX, and the `\\` between its rows.
    MinorsOfSize(usize),
    RowEnd,
    Dots,
    Fraction,
    Open(Bracket),
    Close(Bracket),
    Call(Function),
    /// A function after its first argument, as in Sage's `I.intersection(J)`.
    Method(Function),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    /// Bare braces, with which TeX groups and Macaulay2 lists.
    Curly,
    Set,
    Angle,
    /// Around Macaulay2's short form, as in `ideal"x2y,z3"`.
    Quote,
    /// Around a row of a matrix that Macaulay2 has printed.
    Bar,
    /// `\begin{pmatrix}` and its like.
    Matrix,
}

impl Bracket {
    /// Whether it groups a polynomial when it has no comma inside.
    pub fn groups(self) -> bool {
        matches!(self, Self::Round | Self::Square | Self::Curly)
    }

    pub fn closing(self) -> &'static str {
        match self {
            Self::Round => "`)`",
            Self::Square => "`]`",
            Self::Curly => "`}`",
            Self::Set => "`\\}`",
            Self::Angle => "`>` or `\\rangle`",
            Self::Quote => "`\"`",
            Self::Bar => "`|`",
            Self::Matrix => "the `\\end` of the matrix",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Ideal,
    MonomialIdeal,
    Matrix,
    Intersect,
    Quotient,
    Saturate,
    Minors,
}

/// What a character or a command is to the lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Token(Token),
    Space,
    /// A line end or the like, which may stand for a comma.
    Gap,
    /// TeX's `&`.
    Alignment,
    Quote,
}

pub fn starts_factor(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Word | Run | Maximal | Number | Vulgar | Fraction | Open(_) | Call(_) | MinorsOfSize(_)
    )
}

pub fn ends_factor(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Word | Run | Maximal | Number | Vulgar | Caret | Raised | Close(_)
    )
}

pub fn character(c: char) -> Option<Symbol> {
    use Bracket::*;
    Some(Symbol::Token(match c {
        '+' | '＋' => Token::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '﹣' | '－' => Token::Minus,
        '*' | '·' | '⋅' | '∙' | '•' | '×' | '∗' | '＊' => Token::Times,
        '/' | '⁄' | '∕' | '÷' => Token::Slash,
        '^' | 'ˆ' | '＾' => Token::Caret,
        ',' | ';' | '，' | '；' | '、' => Token::Comma,
        ':' | '∶' | '：' => Token::Colon,
        '=' | '＝' => Token::Equals,
        '∩' | '⋂' => Token::Cap,
        '(' | '（' => Token::Open(Round),
        ')' | '）' => Token::Close(Round),
        '[' => Token::Open(Square),
        ']' => Token::Close(Square),
        '{' => Token::Open(Curly),
        '}' => Token::Close(Curly),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '＜' | '❬' => Token::Open(Angle),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' | '›' | '＞' | '❭' => Token::Close(Angle),
        '¼'..='¾' | '⅐'..='⅞' => Token::Vulgar,
        '~' => return Some(Symbol::Space),
        '&' => return Some(Symbol::Alignment),
        '\n' | '$' | '`' => return Some(Symbol::Gap),
        '"' | '“' | '”' | '„' | '\'' | '‘' | '’' | '«' | '»' => {
            return Some(Symbol::Quote);
        }
        _ => return None,
    }))
}

pub fn command(name: &str) -> Option<Symbol> {
    const SIZES: [&str; 4] = ["big", "Big", "bigg", "Bigg"];
    Some(Symbol::Token(match name {
        "cdot" | "times" | "ast" | "*" => Token::Times,
        "cap" | "bigcap" => Token::Cap,
        "colon" => Token::Colon,
        "frac" | "dfrac" | "tfrac" => Token::Fraction,
        "langle" | "lt" | "lang" => Token::Open(Bracket::Angle),
        "rangle" | "gt" | "rang" => Token::Close(Bracket::Angle),
        "{" | "lbrace" => Token::Open(Bracket::Set),
        "}" | "rbrace" => Token::Close(Bracket::Set),
        "lbrack" => Token::Open(Bracket::Square),
        "rbrack" => Token::Close(Bracket::Square),
        "," | ";" | ":" | "!" | " " | "\n" | "thinspace" | "enspace" | "displaystyle"
        | "textstyle" | "allowbreak" => {
            return Some(Symbol::Space);
        }
        "left" | "right" => return Some(Symbol::Space),
        _ if SIZES.contains(&name.trim_end_matches(['l', 'r'])) => return Some(Symbol::Space),
        "(" | ")" | "[" | "]" | "\\" | "quad" | "qquad" => return Some(Symbol::Gap),
        _ => return None,
    }))
}

pub fn function(name: &str) -> Option<Function> {
    Some(match name.to_ascii_lowercase().replace('_', "").as_str() {
        "ideal" => Function::Ideal,
        "monomialideal" => Function::MonomialIdeal,
        "matrix" => Function::Matrix,
        "intersect" | "intersection" => Function::Intersect,
        "quotient" | "colon" => Function::Quotient,
        "saturate" | "saturation" | "sat" => Function::Saturate,
        "minors" => Function::Minors,
        _ => return None,
    })
}

pub fn raised_digit(c: char) -> Option<u32> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹"
        .chars()
        .position(|digit| digit == c)
        .map(|digit| digit as u32)
}
