//! Prints random ideals in each syntax and reads them back.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;

use super::{read, value};
use crate::algebra::{Monomial, Polynomial};
use crate::problem::Given;

const NAMES: [[&str; 3]; 9] = [
    ["x", "y", "z"],
    ["n", "y", "e"],
    ["x1", "x2", "x12"],
    ["x_1", "x_{2}", "x_{12}"],
    ["x[1]", "x[2]", "x[3]"],
    ["x(1)", "x(2)", "x(3)"],
    ["x₁", "x₂", "x₁₂"],
    ["y_(1,1)", "y_{1,2}", "y[2,1]"],
    ["\\alpha", "β", "\\hat{x}"],
];
const PRODUCTS: [&str; 7] = ["*", " * ", " ", "", " \\cdot ", "·", "\\,"];
const FRAMES: [(&str, &str, &str); 12] = [
    ("", ", ", ""),
    ("[", ",", "]"),
    ("(", ", ", ")"),
    ("{", ", ", "}"),
    ("⟨", ",\u{a0}", "⟩"),
    ("\"\\langle ", ",\\, ", " \\rangle\""),
    ("$I = \\left( ", ",\\; ", " \\right)$."),
    ("I = ideal(", ", ", ");"),
    ("I := ", ",\n  ", ";"),
    ("['", "', '", "']"),
    ("\n  - ", "\n\n  - ", " # last"),
    ("|\n\t", ",\n\t", ","),
];

#[derive(Clone, Copy, Debug)]
struct Syntax {
    names: usize,
    product: usize,
    power: usize,
    frame: usize,
}

impl Syntax {
    fn any() -> impl Strategy<Value = Self> {
        (
            0..NAMES.len(),
            0..PRODUCTS.len(),
            0..6_usize,
            0..FRAMES.len(),
        )
            .prop_map(|(names, product, power, frame)| Self {
                names,
                product,
                power,
                frame,
            })
    }

    fn power(self, name: &str, exponent: u32) -> String {
        let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0')).unwrap();
        match self.power {
            _ if exponent == 1 => name.into(),
            0 => format!("{name}^{{{exponent}}}"),
            1 => format!("{name}**{exponent}"),
            2 => format!("{name}^({exponent})"),
            3 => name
                .chars()
                .chain(exponent.to_string().bytes().map(raised))
                .collect(),
            4 if self.names < 2 => format!("{name}{exponent}"),
            _ => format!("{name}^{exponent}"),
        }
    }

    fn monomial(self, exponents: &[u32]) -> String {
        let powers = NAMES[self.names]
            .iter()
            .zip(exponents)
            .filter(|power| *power.1 > 0);
        let product = powers
            .map(|(name, &exponent)| self.power(name, exponent))
            .join(PRODUCTS[self.product]);
        if product.is_empty() {
            "1".into()
        } else {
            product
        }
    }

    fn term(self, exponents: &[u32], above: i32, below: i32) -> String {
        let sign = if above > 0 {
            "+"
        } else {
            ["-", "−"][self.product % 2]
        };
        let (above, monomial) = (above.abs(), self.monomial(exponents));
        match self.power {
            0 => format!("{sign}\\frac{{{above}}}{{{below}}}{monomial}"),
            1 => format!("{sign}{above}*{monomial}/{below}"),
            2 => format!("{sign}({above}/{below})*{monomial}"),
            _ => format!("{sign}{above}/{below}{monomial}"),
        }
    }

    fn read(self, ideal: &str) -> Given {
        let yaml = format!(
            "variables: [{}]\naffine: true\nideal: {ideal}\n",
            NAMES[self.names].join(", ")
        );
        read(&yaml)
            .unwrap_or_else(|error| panic!("{error}"))
            .problems
            .remove(0)
            .given
    }

    fn read_list(self, mut generators: impl Iterator<Item = String>) -> Given {
        let (open, comma, close) = FRAMES[self.frame];
        self.read(&format!("{open}{}{close}", generators.join(comma)))
    }
}

/// The exponents of a monomial other than 1.
fn exponents(below: u32) -> impl Strategy<Value = Vec<u32>> {
    vec(prop_oneof![0..2_u32, 0..below], 3)
        .prop_filter("constant", |exponents| exponents.iter().any(|&e| e > 0))
}

fn contains(ideal: &[Vec<u32>], monomial: &[u32]) -> bool {
    ideal
        .iter()
        .any(|generator| generator.iter().zip(monomial).all(|(a, b)| a <= b))
}

fn times(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

proptest! {
    #![proptest_config(crate::seeded::config(1000, 1))]

    #[test]
    fn monomials(syntax in Syntax::any(), ideal in vec(exponents(120), 1..6)) {
        let given = syntax.read_list(ideal.iter().map(|exponents| syntax.monomial(exponents)));
        let Given::Monomials { generators, .. } = given else { panic!("{given:?}") };
        prop_assert_eq!(generators, ideal.iter().map(|exponents| Monomial::from_exponents(exponents)).collect_vec());
    }

    #[test]
    fn polynomials(syntax in Syntax::any(), ideal in vec(vec((exponents(12), prop_oneof![-20..0, 1..20], 1..9), 2..5), 1..4)) {
        let polynomial = |terms: &Vec<(Vec<u32>, i32, i32)>| {
            let fraction = |above: i32, below: i32| num_rational::BigRational::new(above.into(), below.into());
            Polynomial::from_terms(terms.iter().map(|(exponents, above, below)| (Monomial::from_exponents(exponents), fraction(*above, *below))))
        };
        let expected = ideal.iter().map(polynomial).collect_vec();
        prop_assume!(expected.iter().all(|polynomial| polynomial.terms().len() > 1));
        let given = syntax.read_list(ideal.iter().map(|terms| terms.iter().map(|term| syntax.term(&term.0, term.1, term.2)).join("")));
        let Given::Polynomials(generators) = given else { panic!("{given:?}") };
        prop_assert_eq!(generators, expected);
    }

    /// Each operation is held against its definition, on every monomial of a box.
    #[test]
    fn operations(syntax in Syntax::any(), a in vec(exponents(3), 2..4), b in vec(exponents(3), 1..4), operation in 0..5_usize) {
        let [i, j] = [&a, &b].map(|ideal| ideal.iter().map(|exponents| syntax.monomial(exponents)).join(", "));
        let operator = [" + ", "*", " \\cap ", " : ", "^2 + "][operation];
        let given = syntax.read(&format!("({i}){operator}({j})"));
        let Given::Expression(expression) = given else { panic!("{given:?}") };
        let value = value(&expression);
        let products = |b: &[Vec<u32>]| a.iter().cartesian_product(b).map(|(p, q)| times(p, q)).collect_vec();
        let (product, square) = (products(&b), products(&a));
        for m in (0..3).map(|_| 0..5).multi_cartesian_product() {
            let expected = match operation {
                0 => contains(&a, &m) || contains(&b, &m),
                1 => contains(&product, &m),
                2 => contains(&a, &m) && contains(&b, &m),
                3 => b.iter().all(|q| contains(&a, &times(&m, q))),
                _ => contains(&square, &m) || contains(&b, &m),
            };
            prop_assert_eq!(value.contains(&Monomial::from_exponents(&m)), expected);
        }
    }
}
