//! The math commands that pdflatex with amsmath and amssymb, KaTeX, GitHub and math-core all know.

use crate::tex::letters::{LETTERS, marks};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Symbol,
    /// A symbol that may follow `\left`.
    Delimiter,
    /// Takes a delimiter, as `\big` does.
    Size,
    /// Takes this many arguments of math.
    Arguments(usize),
    /// Takes one argument of text.
    Text,
    /// Has a rule of its own in the grammar.
    Structure,
}

const SYMBOLS: &str = "aleph beth infty nabla emptyset varnothing forall exists nexists neg top bot prime \
    backslash Re Im wp imath jmath angle triangle square blacksquare Box sharp flat natural complement Bbbk \
    ldots cdots dots vdots ddots quad qquad colon displaystyle textstyle limits nolimits \
    pm mp times div cdot ast star circ bullet cap cup sqcup sqcap uplus vee wedge land lor lnot setminus \
    oplus ominus otimes odot boxtimes ltimes rtimes wr amalg dagger diamond \
    le leq ge geq leqslant geqslant ne neq nleq ngeq ll gg prec succ preceq succeq sim simeq cong ncong approx \
    equiv propto asymp subset supset subseteq supseteq subsetneq supsetneq nsubseteq nsupseteq sqsubseteq \
    in ni notin mid nmid parallel perp vdash dashv models triangleleft triangleright trianglelefteq \
    trianglerighteq lhd unlhd lessdot therefore because \
    to gets rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow \
    longleftarrow longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow mapsto longmapsto \
    hookrightarrow hookleftarrow twoheadrightarrow rightarrowtail rightsquigarrow uparrow downarrow \
    nearrow searrow implies impliedby iff \
    sum prod coprod int oint bigcap bigcup bigoplus bigotimes bigsqcup bigvee bigwedge \
    arg cos cot csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min sec sin sup tan bmod";
const DELIMITERS: &str = "langle rangle lbrace rbrace lbrack rbrack lfloor rfloor lceil rceil vert Vert \
    lvert rvert lVert rVert";
const SIZES: &str = "big Big bigg Bigg bigl bigr biggl biggr Biggl Biggr";
/// Besides the fonts and accents of names.
const ONE_ARGUMENT: &str =
    "mathrm mathit overbrace underbrace overrightarrow xrightarrow xleftarrow pmod sqrt";
const TWO_ARGUMENTS: &str = "frac dfrac tfrac binom overset underset";
const TEXTS: &str = "text textrm textit textbf texttt";
const STRUCTURES: &str = "left right begin end choose over not";

const KINDS: [(&str, Kind); 7] = [
    (SYMBOLS, Kind::Symbol),
    (DELIMITERS, Kind::Delimiter),
    (SIZES, Kind::Size),
    (ONE_ARGUMENT, Kind::Arguments(1)),
    (TWO_ARGUMENTS, Kind::Arguments(2)),
    (TEXTS, Kind::Text),
    (STRUCTURES, Kind::Structure),
];

/// Commands that fail somewhere, each with one that does the same everywhere.
const SYNONYMS: &[(&str, &str)] = &[
    ("{", "lbrace"),
    ("}", "rbrace"),
    ("|", "Vert"),
    ("operatorname", "mathrm"),
    ("mbox", "text"),
    ("textnormal", "text"),
    ("emph", "textit"),
    ("bm", "boldsymbol"),
    ("Bbb", "mathbb"),
    ("frak", "mathfrak"),
    ("mathscr", "mathcal"),
    ("stackrel", "overset"),
    ("dotsm", "cdots"),
    ("widetilde", "tilde"),
    ("dotsb", "cdots"),
    ("dotsc", "ldots"),
    ("smallsetminus", "setminus"),
    ("dbinom", "binom"),
    ("tbinom", "binom"),
    ("Bigl", "Big"),
    ("Bigr", "Big"),
    ("dotso", "ldots"),
    ("mod", "bmod"),
];

/// Commands whose portable form is not one command.
const REWRITTEN: &[(&str, &str)] = &[
    (",", " "),
    ("!", ""),
    (":", "\\ "),
    (";", "\\ "),
    (" ", "\\ "),
    ("\n", "\\ "),
    ("thinspace", " "),
    ("lt", "< "),
    ("gt", ">"),
    ("coloneqq", ":="),
];

pub const ENVIRONMENTS: &[&str] = &[
    "matrix", "pmatrix", "bmatrix", "vmatrix", "cases", "aligned",
];

pub fn all() -> impl Iterator<Item = (&'static str, Kind)> {
    let listed = KINDS
        .into_iter()
        .flat_map(|(names, kind)| names.split(' ').map(move |name| (name, kind)));
    let marks = marks().filter(|mark| SYNONYMS.iter().all(|pair| pair.0 != mark.0));
    LETTERS
        .iter()
        .map(|letter| (letter.0, Kind::Symbol))
        .chain(listed)
        .chain(marks.map(|mark| (mark.0, Kind::Arguments(1))))
}

/// The portable name of a command, and its kind.
pub fn find(name: &str) -> Option<(&'static str, Kind)> {
    static COMMANDS: std::sync::LazyLock<rustc_hash::FxHashMap<&str, Kind>> =
        std::sync::LazyLock::new(|| all().collect());
    let name = look_up(SYNONYMS, name).unwrap_or(name);
    COMMANDS
        .get_key_value(name)
        .map(|(name, kind)| (*name, *kind))
}

pub fn is_known(name: &str) -> bool {
    name == "\\" || find(name).is_some() || rewritten(name).is_some()
}

pub fn rewritten(name: &str) -> Option<&'static str> {
    look_up(REWRITTEN, name)
}

fn look_up(pairs: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    Some(pairs.iter().find(|pair| pair.0 == name)?.1)
}
