//! The letters that a solution uses. None is the letter of a variable, or of another symbol.

use std::collections::HashSet;

use serde::Serialize;

use super::Formula;
use crate::problem::{Given, Object, Problem};
use crate::tex::Name;

/// Tried when all the letters of a symbol are taken.
const SMALL_SPARES: &str = r"n r b c g \ell \nu \rho \sigma \kappa \lambda \mu \eta \theta \xi \zeta \omega \chi \psi \gamma";
const CAPITAL_SPARES: &str =
    r"A B C D E G H P T U V W X Y Z \Gamma \Theta \Lambda \Xi \Phi \Psi \Omega";

macro_rules! symbols {
    ($($(#[$doc:meta])* $field:ident as $key:literal: $letters:literal,)+) => {
        /// Templates know each symbol by its usual letter.
        #[derive(Clone, Debug, Default, Serialize)]
        pub struct Symbols {
            $($(#[$doc])* #[serde(rename = $key)] pub $field: Formula,)+
            /// Whether a function takes its module as a subscript: `H_M(d)`.
            pub subscript: bool,
            /// The letter of the sets of a partition: that which `count` has by default.
            #[serde(skip)]
            pub partition_set: Formula,
            /// In a local problem, where `module` and `ideal` are those of the tangent cone.
            pub local: Option<LocalSymbols>,
        }

        impl Symbols {
            /// Each symbol with its letters, the usual one first.
            fn slots(&mut self) -> Vec<(&mut Formula, &'static str)> {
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
    series as "HS": r"\mathrm{HS} \mathrm{Hilb}",
    polynomial as "HP": r"P \mathrm{HP}",
    /// The monomial ideal that is counted: the initial ideal, or else `ideal` itself.
    counted_ideal as "J": r"J \mathfrak{b}",
    /// The quotient by `counted_ideal`.
    counted_module as "L": "L B",
    count as "F": r"F C \Phi",
    numerator as "K": "K",
    reduced_numerator as "h": r"h \eta",
    variable_count as "a": r"a r \alpha",
    shift as "e": r"e \varepsilon",
    /// Has its letter only where the generators are polynomials, and `set` then gives way.
    s_polynomial as "spol": r"S \mathrm{spol}",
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
    /// The letter of the colon ideals: that of `counted_ideal`, unless an initial ideal needs it.
    colon_ideal as "colon": r"D \mathfrak{c}",
    complex as "Delta": r"\Delta \Sigma",
    element as "g": r"g \gamma",
    face_count as "f": r"f \varphi",
    free_module as "P": r"G \mathcal{F}",
    map as "partial": r"\partial \psi",
    betti_number as "beta": r"\beta b",
    koszul_complex as "Gamma": r"\Gamma \Lambda",
    homology as "H": r"H \mathcal{H}",
    /// Has its letter only where a graph is given, and `free_module` then gives way.
    graph as "graph": r"G \mathcal{G}",
    /// What `count` becomes beside the sets of a partition.
    spare_count as "Phi": r"\Phi \Psi",
}

#[derive(Clone, Debug, Serialize)]
pub struct LocalSymbols {
    pub ring: Formula,
    ideal: Formula,
    pub maximal: Formula,
}

impl Symbols {
    pub fn of(problem: &Problem, variables: &[Name]) -> Self {
        let notation = &problem.notation;
        let mut taken: HashSet<String> = variables.iter().map(|v| v.letter().into()).collect();
        let mut chosen = |tex: &Option<String>| {
            let name = tex.as_ref().map(Name::new);
            taken.extend(name.as_ref().map(|name| name.letter().into()));
            name.map(Formula::Name).unwrap_or_default()
        };
        let mut symbols = Self {
            field: chosen(&notation.field),
            ring: chosen(&notation.ring),
            ideal: chosen(&notation.ideal),
            module: chosen(&notation.module),
            function: chosen(&notation.function),
            degree: chosen(&notation.degree),
            series: chosen(&notation.series),
            polynomial: chosen(&notation.polynomial),
            series_variable: chosen(&notation.series_variable),
            subscript: notation.subscript,
            ..Self::default()
        };

        if !matches!(problem.given, Given::Polynomials(_)) {
            symbols.s_polynomial = Formula::atom("S");
        }

        if problem.is_local() {
            let mut or_free = |chosen: Formula, letters| {
                let mut names = candidates(letters).map(Name::new);
                (Some(chosen).filter(|chosen| *chosen != Formula::default()))
                    .or_else(|| {
                        names
                            .find(|name| taken.insert(name.letter().into()))
                            .map(Formula::Name)
                    })
                    .unwrap_or_default()
            };
            // `module: R/I` is no name for a quotient of the local ring.
            let named = Some(symbols.module.clone()).filter(|module| !module.is_quotient());
            let local = LocalSymbols {
                ring: or_free(named.unwrap_or_default(), "A B"),
                ideal: or_free(symbols.ideal.clone(), r"I \mathfrak{a}"),
                maximal: or_free(Formula::default(), r"\mathfrak{m} \mathfrak{n}"),
            };
            symbols.module = or_free(Formula::default(), "G B");
            symbols.ideal = local.ideal.enclosed().raised(r"\ast");
            symbols.local = Some(local);
        }

        let is_graph = matches!(problem.object, Some(Object::Graph(_)));
        if !is_graph || taken.insert("G".into()) {
            symbols.graph = Formula::atom("G");
        }

        // Usual letters go first, so that a symbol that has to move does not move others.
        for tried in [1, usize::MAX] {
            for (symbol, letters) in symbols.slots() {
                if *symbol == Formula::default() {
                    let mut names = candidates(letters).take(tried).map(Name::new);
                    let free = names.find(|name| taken.insert(name.letter().into()));
                    *symbol = free.map(Formula::Name).unwrap_or_default();
                }
            }
        }
        // `function: H_M` asks for H with the subscript form.
        if let Formula::Name(name) = &symbols.function
            && let Some(letter) = name.without_subscript(&symbols.module.to_string())
        {
            (symbols.function, symbols.subscript) = (Formula::Name(letter), true);
        }
        symbols.partition_set = symbols.count.clone();
        if !matches!(problem.given, Given::Polynomials(_)) {
            symbols.colon_ideal = symbols.counted_ideal.clone();
            symbols.counted_ideal = symbols.ideal.clone();
            symbols.counted_module = symbols.module.clone();
        }
        symbols
    }

    /// The same symbols, made safe to stand before a letter or to take an index.
    pub fn for_templates(&self) -> Self {
        let mut symbols = self.clone();
        for (symbol, _) in symbols.slots() {
            if matches!(symbol, Formula::Name(name) if name.ends_in_command || name.is_decorated())
            {
                *symbol = Formula::atom(format!("{{{symbol}}}"));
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
