//! The fixed sets of names from which users choose.

/// A choice that users make by name.
pub trait Named: Copy + 'static {
    const ALL: &'static [Self];

    fn name(self) -> &'static str;
}

macro_rules! named {
    ($(#[$doc:meta])* $choice:ident { $($(#[$note:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $choice {
            $($(#[$note])* $variant,)+
        }

        impl Named for $choice {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }
    };
}

/// The one list of the methods: each with its type, its module and the name that users type. It is
/// handed to the macro `$then`. A method compiles only with a `Work` of that type in `methods/`, a
/// `View` in `document/methods/`, and a template in both `templates/solution/` and
/// `templates/short/`.
macro_rules! with_methods {
    ($then:ident) => {
        $then! {
            Lattice lattice "lattice",
            Syzygy syzygy "syzygy",
            Annihilator annihilator "annihilator",
            ClosedForm closed_form "closed-form",
            Partition partition "partition",
            Pivot pivot "pivot",
            Basis basis "basis",
            Resolution resolution "resolution",
        }
    };
}
pub(crate) use with_methods;

named! {
    /// The program that will read the Markdown.
    Dialect {
        /// Also pandoc, MyST and whatever else follows CommonMark.
        Github = "github",
        Kramdown = "kramdown",
        Mkdocs = "mkdocs",
        Quarto = "quarto",
    }
}

macro_rules! methods {
    ($($method:ident $module:ident $name:literal,)+) => {
        named! { Method { $($method = $name,)+ } }
    };
}
with_methods!(methods);

named! {
    /// How much of a solution a document shows.
    Show {
        /// The problem, the working and the answer.
        Solution = "solution",
        /// The problem and the answer: an answer key.
        Answer = "answer",
        /// The problem alone: a handout.
        Statement = "statement",
        /// The working and the answer, without the problem or any heading: for the inside of one's
        /// own environment.
        Working = "working",
    }
}

named! {
    #[derive(Default)]
    Style {
        /// Each method with its reasons.
        #[default]
        Full = "full",
        /// What one would hand in.
        Short = "short",
    }
}

named! {
    /// What a problem can ask for, beside single values.
    Quantity {
        Function = "function",
        Series = "series",
        Polynomial = "polynomial",
        Dimension = "dimension",
        Degree = "degree",
        Genus = "genus",
        Basis = "basis",
        Betti = "betti",
        Ideal = "ideal",
    }
}

named! {
    TableKind {
        Function = "function",
        Pascal = "pascal",
        Rows = "rows",
        ExactSequence = "exact-sequence",
        Lattice = "lattice",
        LatticeSum = "lattice-sum",
        Syzygies = "syzygies",
        SyzygySum = "syzygy-sum",
        Partition = "partition",
        Basis = "basis",
        Betti = "betti",
        InitialBetti = "initial-betti",
        Summary = "summary",
        Comparison = "comparison",
    }
}

named! {
    /// A column of the table `summary`.
    Column {
        Problem = "problem",
        Id = "id",
        Title = "title",
        Ring = "ring",
        Ideal = "ideal",
        Dimension = "dimension",
        Degree = "degree",
        Genus = "genus",
        Series = "series",
        Numerator = "numerator",
        Polynomial = "polynomial",
        Values = "values",
    }
}

named! {
    /// What can stand inside a sentence, beside single values of the function.
    ValueKind {
        Series = "series",
        /// The series as a built-up fraction.
        Fraction = "fraction",
        Numerator = "numerator",
        Polynomial = "polynomial",
        Dimension = "dimension",
        Degree = "degree",
        Genus = "genus",
        Values = "values",
    }
}

named! {
    FigureKind {
        Staircase = "staircase",
        Lattice = "lattice",
        Complex = "complex",
        Graph = "graph",
    }
}

/// The width of a line of print, in TeX's points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Width(pub f64);
