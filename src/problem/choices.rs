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

named! {
    Method {
        Lattice = "lattice",
        Syzygy = "syzygy",
        Annihilator = "annihilator",
        ClosedForm = "closed-form",
        Partition = "partition",
        Pivot = "pivot",
        Basis = "basis",
        Resolution = "resolution",
    }
}

named! {
    /// How much of a solution a document shows.
    Show {
        /// The problem, the working and the answer.
        Solution = "solution",
        /// The problem and the answer: an answer key.
        Answer = "answer",
        /// The problem alone: a handout.
        Statement = "statement",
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
        Summary = "summary",
    }
}

named! {
    FigureKind {
        Staircase = "staircase",
        Lattice = "lattice",
        Complex = "complex",
    }
}

/// The width of a line of print, in TeX's points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Width(pub f64);
