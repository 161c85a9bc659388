//! Keeps track of what the LaTeX needs, so that a fragment names no package that it does not use.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::tex::{self, letters};

/// Commands of LaTeX itself, as far as solutions and the names of variables use them.
const KERNEL: &str = "langle rangle lbrace rbrace mathrm mathit mathbf mathsf mathcal frac sum prod deg dim max min to le ge ne in \
    cap cup cdot cdots ldots dots oplus cong equiv quad qquad left right mid emptyset bmod hat bar tilde vec dot allowbreak";
const AMSMATH: &str =
    "binom tbinom tfrac dfrac boldsymbol text lvert rvert xrightarrow xleftarrow begin end";

#[derive(Default)]
pub struct Needs {
    packages: BTreeSet<&'static str>,
    /// The characters that pdflatex has no type for.
    pub foreign: BTreeSet<char>,
    pub has_bold_math: bool,
}

impl Needs {
    pub fn add(&mut self, package: &'static str) {
        self.packages.insert(package);
    }

    pub fn join(&mut self, other: Self) {
        self.packages.extend(other.packages);
        self.foreign.extend(other.foreign);
        self.has_bold_math |= other.has_bold_math;
    }

    pub fn math(&mut self, tex: &str) {
        let names = tex::commands(tex).map(|(name, _)| name);
        for name in names
            .filter(|name| name.starts_with(char::is_alphabetic))
            .unique()
        {
            let is_in = |commands: &str| commands.split_whitespace().contains(&name);
            self.has_bold_math |= name == "boldsymbol";
            if is_in(AMSMATH) {
                self.add("amsmath");
            } else if matches!(name, "mathbb" | "mathfrak") {
                self.add("amssymb");
            } else if !is_in(KERNEL) && letters::letter(name).is_none() {
                self.packages.extend(["amsmath", "amssymb"]);
            }
        }
    }

    /// In the order in which to load them. `fontenc` stands for its option `T1`.
    pub fn packages(&self) -> Vec<String> {
        let packages = self.packages.iter().map(ToString::to_string);
        packages.sorted_by_key(|name| name == "cleveref").collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_letter_needs_a_package() {
        let mut needs = Needs::default();
        needs.math(r"\vartheta\varpi\varrho\varsigma\Upsilon\hbar");
        assert!(needs.packages().is_empty());
    }
}
