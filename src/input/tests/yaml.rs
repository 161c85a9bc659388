use super::{meaning, read, refusal};

fn file(ideal: &str) -> String {
    format!("variables: [x, y, z]\nideal: {ideal}")
}

fn warns(yaml: &str) -> bool {
    !read(yaml).unwrap().warnings.is_empty()
}

#[test]
fn lines_are_folded_as_yaml_says() {
    for (typed, meant, warned) in [
        (">\n  x^2 y\n  z^3", "x^2 y z^3", true),
        (">-\n  x\n\n  y", "x, y", false),
        ("|\n  x\n  y", "x, y", false),
        ("x\n  y", "x y", true),
        ("'x\n  y'", "x y", true),
        ("\"x\n  y\"", "x y", true),
        ("\"x^1\\\n  2\\\n  \\ y\"", "x^12 y", false),
        ("[x\n  y,\n  z]", "x y, z", true),
        ("x +\n  y\n  - z", "x + y - z", false),
        ("\n- x\n  y\n- >-\n  z\n  x", "x y, z x", true),
        ("\n- x + y\n  - z\n- x", "x + y - z, x", true),
        ("\n  _[1]=x2\n  _[2]=y", "x^2, y", false),
        ("x, // first\n  y", "x, y", false),
        (r#""x,\ny,\tz""#, "x, y, z", false),
        (
            "[&a [1, 0, 2], *a, !!seq [0, 1, 0]]",
            "x z^2, x z^2, y",
            false,
        ),
        (
            "\n- &a !!python/tuple\n  - 1\n  - 0\n  - 2\n- *a",
            "x z^2, x z^2",
            false,
        ),
    ] {
        assert_eq!(meaning(&file(typed)), meaning(&file(meant)), "{typed}");
        assert_eq!(warns(&file(typed)), warned, "{typed}");
    }
}

#[test]
fn what_is_ambiguous_is_refused() {
    for (yaml, cause) in [
        (file("\n  - x\n  -y\n  - z"), "ambiguous"),
        (file("\n  -x\n  - y"), "ambiguous"),
        (file("\n- 'x'\n  - y"), "ambiguous"),
        (file("[x, *a]"), "no anchor"),
        (file("[&a [*a]]"), "inside"),
        (file("!!binary eA"), "tag"),
        (file("x\ndegrees: [3, 10]"), "range"),
        ("complex: [1, 2, 3]".into(), "not a list"),
        ("complex: [123, 910]".into(), "one vertex or two"),
    ] {
        assert!(refusal(&yaml).0.contains(cause), "{yaml}");
    }
}

#[test]
fn a_backslash_is_an_escape_or_tex() {
    let json = r#"{"$schema":"s","vars":["x","u"],"generators":"x\u00b2,\nu\/1","title":"\ud835\udd3d","id":null}"#;
    assert_eq!(meaning(json), "x^2, u");
    assert!(warns(json));
    let yaml = "variables: [\"\\nu\", \"\\theta\"]\nideal: \"\\nu\\theta\"";
    assert_eq!(meaning(yaml), r"\nu*\theta");
}

#[test]
fn a_facet_may_be_a_word() {
    for (complex, meant, warned) in [
        ("[123, 24]", "[[0, 1, 2], [1, 3]]", false),
        ("[abc, bd]", "[[0, 1, 2], [1, 3]]", false),
        ("[12, 23]", "[[0, 1], [1, 2]]", true),
        ("{12, 23, 13}", "[[0, 1], [1, 2], [0, 2]]", true),
        (r"\Delta = \{123, 24\}", "[[0, 1, 2], [1, 3]]", false),
        ("(123, 24)", "[[0, 1, 2], [1, 3]]", false),
        ("123 24", "[[0, 1, 2], [1, 3]]", false),
        ("{abc, bd}", "[[0, 1, 2], [1, 3]]", false),
        ("<123, 24>", "[[0, 1, 2], [1, 3]]", false),
        (r"\langle 123, 24 \rangle", "[[0, 1, 2], [1, 3]]", false),
        ("{1, 2, 3}", "[[0, 1, 2]]", false),
        ("[[12, 23]]", "[[0, 1]]", false),
    ] {
        let yaml = format!("complex: {complex}");
        assert_eq!((meaning(&yaml), warns(&yaml)), (meant.into(), warned));
    }
}

#[test]
fn a_statement_is_kept_or_warned_about() {
    for (typed, markdown, warned) in [
        ("Find the # of monomials.", "Find the", true),
        ("Find it. # easy", "Find it.", false),
        ("Find the\n  # of points", "Find the", true),
        ("Find the number\n# a comment", "Find the number", false),
        ("x^2 *y and y* z", r"x^2 \*y and y\* z", false),
        ("x^2*y and y*z", r"x^2\*y and y\*z", false),
        (
            "*Find* the **whole** *n*th",
            "*Find* the **whole** *n*th",
            false,
        ),
        ("k[x](1)", r"k\[x](1)", false),
        (
            r#""\textbf{a} \alpha \nabla\nso""#,
            "\\textbf{a} \\alpha \\nabla\nso",
            false,
        ),
        ("|\n  (a) One\n  (b) Two", "(a) One\\\n(b) Two", false),
        (
            ">\n  Do\n  a) One\n  ii) Two",
            "Do\\\na) One\\\nii) Two",
            false,
        ),
        ("Do\n  (i) One", "Do\\\n(i) One", false),
        ("|\n    Text\n  # comment", "Text", false),
    ] {
        let yaml = file(&format!("x\nstatement: {typed}"));
        let statement = read(&yaml).unwrap().problems[0].statement.clone();
        assert_eq!(
            (statement.unwrap(), warns(&yaml)),
            (markdown.into(), warned)
        );
    }
}
