//! The letters that a solution uses. None is the letter of a variable, or of another symbol.

use std::collections::HashSet;

use serde::Serialize;

use crate::problem::{Given, Problem};

/// Tried when all the letters of a symbol are taken.
const SMALL_SPARES: &str = r"n r b c g \ell \nu \rho \sigma \kappa \lambda \mu \eta \theta \xi \zeta \omega \chi \psi \gamma";
const CAPITAL_SPARES: &str =
    r"A B C D E G H P T U V W X Y Z \Gamma \Theta \Lambda \Xi \Phi \Psi \Omega";

macro_rules! symbols {
    ($($(#[$doc:meta])* $field:ident as $key:literal: $letters:literal,)+) => {
        /// Templates know each symbol by its usual letter.
        #[derive(Clone, Debug, Default, Serialize)]
        pub struct Symbols {
            $($(#[$doc])* #[serde(rename = $key)] pub $field: String,)+
        }

        impl Symbols {
            /// Each symbol with its letters, the usual one first.
            fn slots(&mut self) -> Vec<(&mut String, &'static str)> {
                vec![$((&mut self.$field, $letters)),+]
            }
        }
    };
}

symbols! {
    field as "k": r"k \Bbbk",
    ring as "R": "R A",
    ideal as "I": r"I \mathfrak{a}",
    module as "M": "M A B",
    function as "HF": r"\mathrm{HF} H",
    degree as "d": r"d n \delta",
    series_variable as "t": r"t T \tau",
    /// The monomial ideal that is counted: the initial ideal, or else `ideal` itself.
    counted_ideal as "J": r"J \mathfrak{b}",
    /// The quotient by `counted_ideal`.
    counted_module as "L": "L B",
    count as "F": r"F G \Phi",
    numerator as "K": "K P",
    reduced_numerator as "h": r"h \eta",
    variable_count as "a": r"a r \alpha",
    shift as "e": r"e \varepsilon",
    set as "S": "S T",
    layer as "s": r"s \ell",
    generator as "p": r"p \pi",
    annihilator_generator as "q": r"q \theta",
    syzygy as "m": r"m \mu",
    first_index as "i": r"i \iota",
    second_index as "j": r"j \kappa",
    cofactor as "u": r"u \xi",
    variable as "v": r"v \zeta",
    weight as "w": r"w \omega",
    coefficient as "c": r"c \gamma",
    syzygy_quotient as "N": "N B",
    annihilator_quotient as "Q": "Q C",
    complex as "Delta": r"\Delta \Sigma",
    element as "g": r"g \gamma",
    face_count as "f": r"f \varphi",
    free_module as "P": r"P \mathcal{P}",
    map as "partial": r"\partial \psi",
    betti_number as "beta": r"\beta b",
    koszul_complex as "Gamma": r"\Gamma \Lambda",
    homology as "H": r"H \mathcal{H}",
}

impl Symbols {
    pub fn of(problem: &Problem) -> Self {
        let notation = problem.notation.clone();
        let mut symbols = Self {
            field: notation.field.unwrap_or_default(),
            ring: notation.ring.unwrap_or_default(),
            ideal: notation.ideal.unwrap_or_default(),
            module: notation.module.unwrap_or_default(),
            function: notation.function.unwrap_or_default(),
            degree: notation.degree.unwrap_or_default(),
            ..Self::default()
        };
        let mut slots = symbols.slots();
        let variables = problem.variables.iter().map(|variable| &variable.tex);
        let chosen = slots.iter().map(|slot| &*slot.0);
        let mut taken: HashSet<String> = variables
            .chain(chosen)
            .map(|tex| letter(tex).into())
            .collect();

        // Usual letters go first, so that a symbol that has to move does not move others.
        for usual_only in [true, false] {
            for (symbol, letters) in slots.iter_mut().filter(|slot| slot.0.is_empty()) {
                let tried = candidates(letters).take(if usual_only { 1 } else { usize::MAX });
                **symbol = tried
                    .into_iter()
                    .find(|tex| taken.insert(letter(tex).into()))
                    .unwrap_or_default();
            }
        }
        if !matches!(problem.given, Given::Polynomials(_)) {
            symbols.counted_ideal = symbols.ideal.clone();
            symbols.counted_module = symbols.module.clone();
        }
        symbols
    }

    /// The same symbols, made safe to stand before a letter or to take an index.
    pub fn for_templates(&self) -> Self {
        let mut symbols = self.clone();
        for (symbol, _) in symbols.slots() {
            let ends_in_command = symbol.trim_end_matches(char::is_alphabetic).ends_with('\\');
            if ends_in_command || symbol.contains(['_', '^', '\'']) {
                *symbol = format!("{{{symbol}}}");
            }
        }
        // These never stand before a letter, and their braces would only clutter the source.
        Self {
            complex: self.complex.clone(),
            map: self.map.clone(),
            betti_number: self.betti_number.clone(),
            koszul_complex: self.koszul_complex.clone(),
            ..symbols
        }
    }
}

/// An endless supply of symbols, the most natural first.
fn candidates(letters: &'static str) -> impl Iterator<Item = String> {
    let usual = letters.split(' ').next().unwrap_or(letters);
    let spares = if usual.starts_with(char::is_lowercase) {
        SMALL_SPARES
    } else {
        CAPITAL_SPARES
    };
    let single = letters
        .split(' ')
        .chain(spares.split(' '))
        .map(String::from);
    let decorated = std::iter::successors(Some(format!(r"\mathsf{{{usual}}}")), |tex| {
        Some(format!(r"\tilde{{{tex}}}"))
    });
    single.chain(decorated)
}

/// What a reader sees as the name: `x` for `x_1` and for `x'`.
fn letter(tex: &str) -> &str {
    let stem = tex.split(['_', '^', '\'']).next().unwrap_or(tex);
    let word = stem
        .strip_prefix(r"\mathit{")
        .or(stem.strip_prefix(r"\mathrm{"));
    word.map_or(stem, |word| word.trim_end_matches('}'))
}
