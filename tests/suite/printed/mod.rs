//! The formulas and tables that a solution prints are evaluated, and held against counts of monomials.

mod claims;
mod counts;
mod evaluate;
mod parameters;
mod routes;
mod symbols;
mod tokens;

pub use parameters::json_holds;

use std::cell::RefCell;

use hilbertex::{Sheet, Show};
use itertools::Itertools;
use proptest::prelude::*;

use crate::random::{LAST_DEGREE, NAMES, Problem, problems, runner};
use claims::{Kind, check};
use counts::Counts;

fn markdown(yaml: String) -> String {
    let sheet = Sheet::read("random.yaml", yaml).unwrap();
    sheet.solve().unwrap().markdown(Show::Solution).unwrap()
}

/// Checks the solutions of random problems, and that enough of each kind was understood.
fn hold(
    problems: impl Strategy<Value = Problem>,
    yaml: impl Fn(&Problem) -> String,
    floors: &[(Kind, usize)],
) {
    let understood = RefCell::new(Vec::new());
    let outcome = runner(24).run(&problems.no_shrink(), |problem| {
        let yaml = yaml(&problem);
        let found = check(&problem, &markdown(yaml.clone()));
        prop_assert!(found.wrong.is_empty(), "{yaml}wrong: {:#?}", found.wrong);
        prop_assert!(found.unread.is_empty(), "{yaml}unread: {:#?}", found.unread);
        understood.borrow_mut().extend(found.understood);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
    let understood = understood.into_inner().into_iter().counts();
    println!("understood {understood:?}");
    for (kind, floor) in floors {
        let count = understood.get(kind).unwrap_or(&0);
        assert!(count >= floor, "only {count} of the kind {kind:?}");
    }
}

/// One test for each method, with its floors in the order of `KINDS`.
macro_rules! methods {
    ($($test:ident: $method:literal, $floors:expr;)*) => {$(
        #[test]
        fn $test() {
            let suited = problems().prop_filter("no such method", |p| p.methods().contains(&$method)).boxed();
            let floors = KINDS.into_iter().zip($floors).collect_vec();
            hold(suited.clone(), |problem| problem.yaml(&[$method]), &floors);
            let short = |problem: &Problem| problem.yaml(&[$method]) + "style: short\n";
            hold(suited, short, &[(Kind::Piece, 10), (Kind::Series, 20)]);
        }
    )*};
}

const KINDS: [Kind; 4] = [Kind::Function, Kind::Piece, Kind::Series, Kind::Value];

methods! {
    lattice_formulas_count_monomials: "lattice", [45, 12, 45, 600];
    syzygy_formulas_count_monomials: "syzygy", [70, 12, 70, 600];
    annihilator_formulas_count_monomials: "annihilator", [50, 12, 60, 900];
    closed_forms_count_monomials: "closed-form", [45, 60, 50, 900];
    partition_formulas_count_monomials: "partition", [35, 12, 45, 240];
    pivot_formulas_count_monomials: "pivot", [30, 12, 110, 600];
    basis_formulas_count_monomials: "basis", [30, 12, 38, 160];
    resolution_formulas_count_monomials: "resolution", [40, 12, 45, 600];
}

/// A linear change of variables keeps the function, and makes polynomials of the generators.
#[test]
fn groebner_working_holds_at_a_point_and_its_formulas_count_monomials() {
    let generators = prop::collection::vec(prop::collection::vec(0..=2u32, 3), 2..=3);
    let problems = (generators, any::<bool>()).prop_map(|(generators, affine)| Problem {
        affine,
        ..in_three_variables(generators)
    });
    let yaml = |problem: &Problem| {
        let product = |e: &Vec<u32>| format!("(x+y)^{}*(x-y+z)^{}*(y+2*z)^{}", e[0], e[1], e[2]);
        format!(
            "variables: [{}]\nideal: [{}]\naffine: {}\nmethods: [syzygy, annihilator, pivot]\n",
            NAMES[..3].join(", "),
            problem.generators.iter().map(product).join(", "),
            problem.affine,
        )
    };
    hold(
        problems,
        yaml,
        &[(Kind::Division, 28), (Kind::Function, 45)],
    );
}

fn in_three_variables(generators: Vec<Vec<u32>>) -> Problem {
    Problem {
        order: vec![0, 1, 2],
        generators,
        weights: vec![1; 3],
        affine: false,
        first_degree: 0,
    }
}

#[test]
fn counts_in_all_degrees_agree_with_lists_of_monomials() {
    let outcome = runner(40).run(&problems(), |problem| {
        let counts = Counts::outside(&problem.generators, &problem.weights);
        for degree in 0..=LAST_DEGREE {
            let listed = problem.standard(problem.weights.len(), degree).len();
            prop_assert_eq!(counts.values[degree as usize], listed as i64);
        }
        Ok(())
    });
    outcome.unwrap();
}

/// Outside `<x^2, xy>` lie 1, 3, 4, 5, ... monomials. Each claim is false with its `±` as a minus.
#[test]
fn a_wrong_sign_is_found_in_every_form_of_claim() {
    let problem = in_three_variables(vec![vec![2, 0, 0], vec![1, 1, 0]]);
    for claim in [
        r"$$\begin{aligned} \mathrm{HF}(M,d) &= F(3,d) - 2F(3,d-2) \\ &\quad ± F(3,d-3). \end{aligned}$$",
        r"$\mathrm{HF}(M,d) = \begin{cases} 1, & d = 0, \\ d ± 2, & d \ge 1. \end{cases}$",
        r"$\mathrm{HF}(M,d) = d ± 2 \quad \text{for } d \ge 1.$",
        r"For $d \ge 1$, $\mathrm{HF}(M,d) = (2 \cdot d ± 4)/2$.",
        r"$\mathrm{HF}(M,d) = \binom{d+2}{2} - 2\binom{d}{2} ± \binom{d-1}{2}$",
        r"$M = k[y,z] \oplus x \cdot k[z]$ and $\mathrm{HF}(M,12) = 13 ± 1 = 14$",
        r"It is 1 in degree 0, and after that $\mathrm{HF}(M,d) = \lfloor (2d + 1)/2 \rfloor ± 2$.",
        r"$P(d) = \binom{d-3}{1} ± 5$",
        r"$N_1 = k[x,y]/\langle xy \rangle$, $\mathrm{HF}(N_1,d) = F(1,d) ± F(1,d-1)$",
        r"$\mathrm{HF}((0:y),d) = ±\mathrm{HF}(k,d-1)$",
        r"$\sum_{d \ge 0} \mathrm{HF}(M,d) t^d = \frac{1 ± t - t^2}{(1-t)^2}$",
        r"$I : x = \langle x, y \rangle = I_1$, $K_1(t) = 1 - 2t ± t^2$",
        r"The series of $k[x]/\langle x^2 \rangle$ is $1 ± t$.",
        r"$g_1 = x + y$, $S(g_1,g_2) = xg_1 = x^2 ± xy$",
        "| $d$ | 2 |\n| - | - |\n| Layer 1: $±F(3,d-1)$ | **3** |",
        "| Degrees | $\\mathrm{HF}(M,d)$ |\n| - | - |\n| $1 \\le d \\le 2$ | $d ± 2$ |",
        "| $d \\bmod 2$ | $\\mathrm{HF}(M,d)$ for $d \\ge 1$ |\n| - | - |\n| 0 | $d ± 2$ |",
    ] {
        let wrong = |sign| check(&problem, &claim.replace('±', sign)).wrong;
        assert_eq!(wrong("+"), [""; 0]);
        assert_eq!(wrong("-").len(), 1, "{claim}");
    }
}
