//! The way from polynomials and operations to a monomial ideal, and what it says of the field.

use itertools::Itertools;

use crate::common::Folder;
use crate::wording::assert_reads_well;

/// The output for the keys of one problem, on one line.
fn solve(keys: &str, arguments: &str) -> String {
    let folder = Folder::with(&[("p.yaml", &format!("{{{keys}}}"))]);
    let output = folder.run(&format!("solve p.yaml {arguments}")).output();
    output.split_whitespace().join(" ")
}

fn states_characteristic(ideal: &str, arguments: &str) -> bool {
    let keys = format!("ring: 'k[x,y,z,w]', ideal: '{ideal}'");
    solve(&keys, arguments).contains("has characteristic 0")
}

#[test]
fn the_characteristic_is_stated_where_the_working_depends_on_it() {
    for (ideal, is_stated) in [
        ("x - y", false),
        ("x^2 + 2y^2", false),
        ("-x^2, y", false),
        ("xz - y^2, yw - z^2, xw - yz", false),
        ("x + y + z, xy + xz + yz, xyz", false),
        ("2x - y", true),
        ("2x^2, y", true),
        ("x - y/2", true),
        ("x + y, x - y", true),
        // Monic by grevlex, but the leading monomials are coprime only where 2z^2 leads.
        ("x^2 + yw, xy + 2z^2", true),
    ] {
        for arguments in ["", "--short", "--show statement"] {
            let found = states_characteristic(ideal, arguments);
            assert_eq!(found, is_stated, "{ideal} {arguments}");
        }
    }
}

#[test]
fn an_answer_without_a_characteristic_holds_in_others() {
    let forms = [
        "x^2 + yz",
        "x^2 - yz",
        "xy + y^2 + z^2",
        "xy - 2z^2",
        "y^2 + 3xz",
        "xz + yz",
    ];
    let (mut silent, mut differing) = (0, 0);
    for ideal in forms
        .iter()
        .combinations(3)
        .map(|set| set.iter().join(", "))
    {
        let series = |field| {
            let keys = format!("ring: '{field}[x,y,z,w]', ideal: '{ideal}', find: [series]");
            let answer = solve(&keys, "--show answer");
            answer.split_once("**Answer.**").unwrap().1.to_string()
        };
        let agrees = ["ZZ/2", "ZZ/3"].map(series) == [series("QQ"), series("QQ")];
        let is_stated = states_characteristic(&ideal, "--show statement");
        assert!(agrees || is_stated, "{ideal}");
        silent += usize::from(!is_stated);
        differing += usize::from(!agrees);
    }
    assert!(silent > 0 && differing > 0, "{silent} {differing}");
}

#[test]
fn a_handout_does_not_wait_for_a_long_division() {
    assert!(states_characteristic(
        "x^4000000000 + z^4000000000, x + y",
        "--show statement"
    ));
}

#[test]
fn a_hidden_prime_is_stated() {
    let keys = "ring: 'ZZ/5[x,y]', notation: {field: K}, ideal: 'x - y'";
    assert!(solve(keys, "--show statement").contains("$K$ has characteristic 5"));
}

#[test]
fn the_degree_of_a_field_is_not_called_its_length() {
    for style in ["", "--short"] {
        let solution = solve("ring: 'QQ[x]', ideal: x^2+1, affine: true", style);
        assert!(!solution.contains("length"), "{solution}");
        assert!(
            solution.contains("its dimension as a vector space"),
            "{solution}"
        );
        assert!(solution.contains("of degree at most $d$"), "{solution}");
    }
}

#[test]
fn a_short_solution_accounts_for_every_pair() {
    let solution = solve(
        "ring: 'QQ[x,y,z]', ideal: 'y - x^2, z - x^3', affine: true",
        "--short",
    );
    for pair in (1..=4).combinations(2) {
        let pair = format!("(g_{},g_{})", pair[0], pair[1]);
        assert_eq!(solution.matches(&pair).count(), 1, "{pair} in {solution}");
    }
    assert!(solution.contains("Buchberger's criterion") && solution.contains("Macaulay's theorem"));
    assert!(!solution.contains("reduced"));
}

#[test]
fn the_letter_of_the_s_polynomial_names_no_set() {
    let solution = solve(
        "ring: 'QQ[x,y,z,w]', ideal: 'xz - y^2, yw - z^2, xw - yz'",
        "",
    );
    assert!(solution.contains("$S(g_1,g_3) = "));
    assert!(!solution.contains("$S$") && !solution.contains("(S)"));
}

#[test]
fn a_single_operation_is_one_sentence() {
    let solution = solve(
        "ring: 'k[x,y,z]', ideal: '(x^2y, y^3, xz^2) : (y)'",
        "--short",
    );
    let sentence = r"divisor with $y$ gives $I = \langle x^2, y^2, xz^2 \rangle$.";
    assert!(solution.contains(sentence), "{solution}");
}

#[test]
fn the_rarer_turns_read_well_in_short() {
    let folder = Folder::copy_of("tests/problems");
    assert_reads_well(&folder.run("solve rings.yaml --short").output());
}
