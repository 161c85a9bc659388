use super::{meaning, read, refusal};
use crate::algebra::Control;
use crate::input::{Budget, out_of_time};
use crate::problem::{Given, Show};

fn in_xyz(ideal: &str) -> String {
    format!("variables: [x, y, z]\nideal: {ideal}")
}

/// Rows of "text → meaning".
fn rows(table: &str) -> impl Iterator<Item = (String, &str)> {
    table.trim().lines().map(|row| {
        let (text, meant) = row.rsplit_once(" →").unwrap();
        (text.trim().replace('⏎', "\n"), meant.trim())
    })
}

#[test]
fn every_spelling_gives_the_same_generators() {
    let spellings = r#"
        ideal "x2y, xz3"
        monomialIdeal”x2y,xz3”
        i2 : I = ideal(x^2*y, x*z^3); -- a comment
        ideal i = x2y, xz3; // a comment
        I := Ideal([x^2y, xz^3]);
        sage: I = R.ideal([x^2*y, x*z^3])
        Ideal (x^2*y, x*z^3) of Multivariate Polynomial Ring in x, y, z over Rational Field
        (x^2*y, x*z^3)*R
        R*(x^2*y, x*z^3)
        ideal<R | x^2*y, x*z^3>;
        ideal(R, [x^2*y, x*z^3])
        ideal matrix{{x^2*y, x*z^3}}
        | x2y xz3 |
        \[ I = \bigl( x^2 y,\; x z^3 \bigr). \]
        \begin{equation*} I_\Delta = (x^2 y, \\ & x z^3) \end{equation*}
        $$I=\left\langle x^{2}y,\ xz^{3}\right\rangle \subseteq k[x,y,z]$$
        Let $\mathfrak a = (x^2y, xz^3) \subset R$.
        \(I_1 := \{x^2y, xz^3\}\)
        $x^2y$ and $xz^3$
        ['x^2 y', "x z^3"]
        “x^2y, xz^3”
        〈𝑥²𝑦, 𝑥𝑧³〉
        hx2 y, xz3 i
        x^2y; xz^3;
        \\langle x^2y, xz^3 \\rangle
        "\\langle x^2 \times y,\, xz^3 \\rangle"
        {x}^{2}{y}, (xz)z^(2)
        −\frac{1}{2}x^2y, 0, 0.5xz^3/7
        (-1)*x^2*y, ½ x z ** 3
        [(2,1,0), (1,0,3)]
        {{2,1,0},{1,0,3}}
        |⏎  _[1]=x2y⏎  _[2]=-xz3
        |⏎  x^2 y⏎  x z^3
        >⏎  x^2 y,⏎  x z^3
        |⏎               2      3⏎  o2 = ideal (x y, x*z )⏎⏎  o2 : Ideal of R
        [x^2y,⏎xz^3⏎]
        ⏎- x^2y,⏎- xz^3,
        ⏎- - 2⏎  - 1⏎  - 0⏎- [1, 0, 3]"#;
    for spelling in spellings.trim().lines() {
        let yaml = in_xyz(&spelling.trim().replace('⏎', "\n"));
        assert_eq!(meaning(&yaml), "x^2*y, x*z^3", "{yaml}");
    }
}

#[test]
fn the_documented_forms_mean_what_the_page_says() {
    let page = include_str!("../../../docs/ideals.md");
    let code = |cell: &str| Some(cell.trim().strip_prefix('`')?.strip_suffix('`')?.to_owned());
    let mut checked = 0;
    for row in page
        .lines()
        .filter(|line| line.starts_with("| ") && line.contains('`'))
    {
        let cells: Vec<&str> = row.trim_matches('|').split(" | ").collect();
        let (variables, typed, meant) = match cells[..] {
            [_, typed, meant] => ("x, y, z".into(), typed, meant),
            [_, variables, typed, meant] => (code(variables).unwrap(), typed, meant),
            _ => panic!("{row}"),
        };
        let yaml = |ideal: &str| format!("variables: {variables}\naffine: true\nideal: {ideal}");
        let generators = |ideal: &str| {
            let mut generators: Vec<String> = meaning(&yaml(ideal))
                .trim_start_matches("= ")
                .split(", ")
                .map(String::from)
                .collect();
            generators.sort();
            generators
        };
        for typed in typed.split(" or ").map(|typed| code(typed).unwrap()) {
            match code(meant) {
                Some(meant) => assert_eq!(generators(&typed), generators(&meant), "{row}"),
                None => assert!(read(&yaml(&typed)).is_err(), "{row}"),
            }
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn brackets_are_ideals_beside_an_ideal() {
    let table = r"
        (x,y)^2 : (x) → = x, y
        (x^2, xy) : x → = x, y
        (x^2, xy) : (x, y) → = x
        (x^3, y) : x : x → = x, y
        (x, y) : (0) → = 1
        (x) \cap (y) ∩ (z) → = x*y*z
        intersect{ideal(x,y), ideal z} → = x*z, y*z
        ideal(x,y).intersection(ideal(z)).quotient(ideal(x)) → = z
        x(y,z) → = x*y, x*z
        (x^2) + (y^2) + (x,z) → = x, y^2, z
        <x^2> + <y^2> → = x^2, y^2
        ((x^2)+(y^2)) \cap (z) → = x^2*z, y^2*z
        ((x,y)^2, z^3) → = x*y, x^2, y^2, z^3
        (x,y)^0 → = 1
        (x)(y)^2 → x*y^2
        (x+y)^2 - (x-y)^2 → x*y
        (x+y) + (z) → 1 x + 1 y + 1 z
        (x^2) - (y^2) → 1 x^2 + -1 y^2
        (x+y, z) + (x^2, y^2) → 1 x + 1 y, 1 z, 1 x^2, 1 y^2
        x*(y+z)^2/2 → 1/2 x*y^2 + 1 x*y*z + 1/2 x*z^2
        x/6 + y/4 - z/(-3) → 1/6 x + 1/4 y + 1/3 z
        ideal([0]) →
        () →
        [1] → 1";
    for (ideal, meant) in rows(table) {
        assert_eq!(meaning(&in_xyz(&ideal)), meant, "{ideal}");
    }
}

#[test]
fn what_cannot_be_read_is_refused_at_its_place() {
    let table = r"
        x^2^3 → ambiguous @ ^
        x^{1/2} → whole number @ {1/2}
        x^2/y → denominator @ y
        x/0 → zero @ 0
        xz 3 → ambiguous @ 3
        x0 → unknown variable @ x0
        x2^3 → ambiguous @ x2^3
        xw^2 → unknown variable `w` @ xw
        x,, y → expected a variable @ ,
        (x^2, xy : x) → ambiguous @ xy : x
        (x,y) \cap (z) + (x,z) → `(I ∩ J) + K` or `I ∩ (J + K)` @ (x,y) \cap (z) + (x,z)
        (x,y) + x^2 + y^2 → ambiguous @ (x,y) + x^2 + y^2
        (x,y) - (z) → subtracted @ -
        2(x,y) → coefficient @ 2
        [(x^2) + (y^2), z] → ambiguous @ (x^2) + (y^2)
        (x,y)^{(2)} → symbolic @ {(2)}
        radical(x^2,y) → not implemented @ radical
        [2,1,0] → ambiguous @ 2,1,0
        [[2],[1]] → length @ 2
        R/(x^2, y) → quotient ring @ R
        (x, y) \subset k[x,y,z]/(z) → cannot stand @ \subset
        (x^2y] → closed by @ ]
        х^2 → U+0445 @ х
        [x, y - x^2] → homogeneous @ y - x^2
        x^4294967295*x → limit @ x^4294967295*x
        |⏎  x^2, y^3⏎  z y → ambiguous @ z
        |⏎  x^2⏎  -y^2 → ambiguous @ -
        |⏎         2⏎  o2 = ideal (x y) → line up @ 2
        |⏎               1⏎  o2 = ideal (-x, y)⏎              2 → line up @ 1";
    for (ideal, expected) in rows(table) {
        let (words, marked) = expected.rsplit_once(" @ ").unwrap();
        let (cause, place) = refusal(&in_xyz(&ideal));
        assert!(cause.contains(words), "{ideal}: {cause}");
        assert_eq!(place, marked, "{ideal}");
    }
}

#[test]
fn indices_have_many_spellings() {
    let table = r"
        x^2_1 x^{3}_{2}, x₁²x₂, x²₃, x[1]x(2), {x}_{1}^{2}{x}_{2}, x_{ 4 } → x_1^2*x_2^3, x_1^2*x_2, x_3^2, x_1*x_2, x_1^2*x_2, x_4
        x_1 x_2 \cdots x_4, x1 * ... * x3 → x_1*x_2*x_3*x_4, x_1*x_2*x_3
        x_1^2 + \dots + x_3^2 → 1 x_1^2 + 1 x_2^2 + 1 x_3^2
        x(2..4) → x_2, x_3, x_4
        |⏎               2⏎  o1 = ideal (x x , x )⏎               1 2   4 → x_1^2*x_2, x_4";
    for (ideal, meant) in rows(table) {
        assert_eq!(
            meaning(&format!("variables: x1..x4\nideal: {ideal}")),
            meant,
            "{ideal}"
        );
    }
}

#[test]
fn coefficients_are_reduced_in_a_prime_field() {
    assert_eq!(
        meaning("ring: GF(2)[x,y]\nideal: (x+y)^2, 2x"),
        "1 x^2 + 1 y^2"
    );
    assert_eq!(meaning("ring: ZZ/7[x,y]\nideal: x/2 + 6y"), "-3 x + -1 y");
    assert!(
        refusal("ring: ZZ/7[x,y]\nideal: x/14")
            .0
            .contains("characteristic 7")
    );
}

#[test]
fn dropped_coefficients_and_zeros_are_recorded() {
    let flags = |ideal| match read(&in_xyz(ideal)).unwrap().problems[0].given {
        Given::Monomials {
            had_coefficients,
            had_zeros,
            ..
        } => (had_coefficients, had_zeros),
        _ => panic!("{ideal}"),
    };
    assert_eq!(
        ["x, 1*y", "x, -y", "x, y - y"].map(flags),
        [(false, false), (true, false), (false, true)]
    );
}

#[test]
fn a_handout_shows_the_generators_as_typed() {
    let table = r"
        ideal(2*x*y, -y^2) → 2xy, -y^2
        [(x+y)^2 - x*2*y] → (x + y)^2 - x \cdot 2y
        1/2*x + y/3 + z*1/4 → \frac{1}{2}x + y/3 + z \cdot \frac{1}{4}
        \frac{x-y}{2^10}, 0.50z → \frac{x - y}{2^{10}}, 0.50z
        x/2*y → xy
        x + -(y + z) → x - y - z
        ideal(x+y) + (z) → x + y, z";
    for (ideal, shown) in rows(table) {
        let sheet = read(&format!("affine: true\n{}", in_xyz(&ideal))).unwrap();
        let handout = sheet.solve().unwrap().markdown(Show::Statement).unwrap();
        assert!(
            handout.contains(&format!(r"\langle {shown} \rangle")),
            "{handout}"
        );
    }
}

#[test]
fn operations_wait_for_the_solution_and_keep_their_places() {
    let table = r"
        (x) ∩ (x,y,z)^10000 → too many generators @ (x,y,z)^10000
        (z, (x^4000000000, y)^2) → an exponent is past @ (x^4000000000, y)^2";
    for (ideal, expected) in rows(table) {
        let (words, marked) = expected.rsplit_once(" @ ").unwrap();
        let sheet = read(&in_xyz(&ideal)).unwrap();
        let fault = sheet.solve().err().unwrap().faults.remove(0);
        let place = fault.place.unwrap();
        assert!(fault.cause.starts_with(words), "{}", fault.cause);
        assert_eq!(&place.source.text[place.span], marked);
    }
}

#[test]
fn operations_stop_with_their_control() {
    let problem = read(&in_xyz("(x,y)^2")).unwrap().problems.remove(0);
    let Given::Expression(expression) = problem.given else {
        panic!("{:?}", problem.given)
    };
    let control = Control::default();
    control.abandon();
    let stopped = Budget::default().evaluate(&expression, &control);
    assert_eq!(stopped.err(), Some(out_of_time()));
}
