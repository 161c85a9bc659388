//! Pasted ideals mean what their own language means. The readings of Singular and Macaulay2 are
//! those that the programs print.

use super::{meaning, read, refusal};

fn rows(table: &str) -> impl Iterator<Item = (String, &str)> {
    table.trim().lines().map(|row| {
        let (text, meant) = row.rsplit_once(" →").unwrap();
        let ideal = text.trim().replace('⏎', "\n  ");
        (
            format!("variables: x, y, z\naffine: true\nideal: {ideal}"),
            meant.trim(),
        )
    })
}

#[test]
fn each_language_is_read_as_it_means() {
    let table = r#"
        |⏎ideal(x^2,⏎--y^2,⏎z) → x^2, z
        |⏎ideal(x^2, y^2--z^2⏎, y*z) → x^2, y^2, y*z
        |⏎-- I = ideal(z)⏎ideal(x -* , y⏎*- , z) → x, z
        |⏎ideal i = x //+y⏎, z; // ideal j = y; → x, z
        |⏎\langle x % + y⏎, z \rangle → x, z
        |⏎R.ideal(x,#y,⏎z) → x, z
        ⏎- x -- the first⏎- y // the last → x, y
        x - -y → 1 x + 1 y
        ideal i = xy^2 + yz**2; → 1 x^2*y^2 + 1 y^2*z^2
        ideal i = 3x2y^2 - 2x^2 + 1/2z^2; → 9 x^4*y^2 + -4 x^2 + 1/4 z^2
        ideal i = x*yz^2, x2^3, -x^2; → x*y^2*z^2, x^6, x^2
        ideal i = x^2y, xy^2; → x^2*y, x*y^2
        x2y^2 → x^4*y^2
        xy^2 → x*y^2
        ideal"1/2x2+y,x(y+z)2" → 1/2 x^2 + 1 y, 1 x*y^2 + 2 x*y*z + 1 x*z^2
        ideal matrix{{x,y},{z,x^2}} → x, y, z, x^2
        x = y = z → 1 x + -1 y, 1 y + -1 z
        \frac{x}{2} = y + z → 1/2 x + -1 y + -1 z
        f = xy = 0 → x*y
        X = \mathbb{V}\left(xy, z\right) → x*y, z
        m → x, y, z
        (x^2) : m → = x^2
        ideal(S, [x]) + ideal(S, [1//2*y]) → = x, y
        ideal(1_R) → 1
        |⏎            1 2    3      3   12 3    1⏎o4 = ideal (-x  + --y*z, x  - --y , - -z)⏎            2     14           5      3 → 1/2 x^2 + 3/14 y*z, 1 x^3 + -12/5 y^3, -1/3 z"#;
    for (yaml, meant) in rows(table) {
        assert_eq!(meaning(&yaml), meant, "{yaml}");
    }
}

#[test]
fn what_may_be_another_problem_is_refused() {
    let table = r"
        R.ideal(x--y) → two minus signs
        ideal(x^2//x) → division
        ideal(x -* y) → not closed
        ideal i = x/2y; → whole monomial
        (1:0:0), (0:1:0) → coordinates
        ((x+y)^2 : -xy) → coordinates
        x^2 & y^2 → ambiguous
        |⏎ideal(x)⏎ideal(y) → second statement
        |⏎_[1]=x⏎_[1]=y → second statement
        I = (x, y); z → second statement
        (x, y) \subset \mathbb{P}^5 → 3 variables
        (x, y) \subset \mathbb{Z} → integers
        (x, y) \subset R; J = (z) → second statement
        xw = y^2 → unknown variable
        w = 0 → unknown variable
        (x, y) = (y, z) → not ideals
        I(V(x^2)) → radical
        V(x) \cap V(y) → alone";
    for (yaml, words) in rows(table) {
        let cause = refusal(&yaml).0;
        assert!(cause.contains(words), "{yaml}: {cause}");
    }
}

#[test]
fn no_hint_makes_a_variable_of_a_name() {
    for ideal in [
        "Z(x) + (y)",
        "xm^2",
        "K[x]/(x)",
        "I + (x)",
        "std(i)",
        "ker f",
        "Radical(x)",
    ] {
        let error = read(&format!("variables: x, y\nideal: {ideal}")).unwrap_err();
        assert!(!error.to_string().contains("declare it"), "{error}");
    }
}

#[test]
fn an_ideal_keeps_its_name() {
    let table = r"
        J = (x, y) → J
        (x, y) =: \mathfrak a → \mathfrak{a}
        ideal I2 = x, y; → I_2
        o2 = ideal(x, y) →
        X = V(x, y) →";
    for (yaml, name) in rows(table) {
        let symbol = |yaml: &str| read(yaml).unwrap().problems.remove(0).notation.ideal;
        assert_eq!(symbol(&yaml).unwrap_or_default(), name, "{yaml}");
        assert_eq!(
            symbol(&format!("notation: {{ideal: L}}\n{yaml}")).unwrap(),
            "L"
        );
    }
}
