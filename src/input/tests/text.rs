use super::{read, refusal};
use crate::problem::Piece;

const PROBLEM: &str =
    "ring: k[x]\nideal: x\nmacros: {PP: \\mathbb{P}, norm: \\lVert #1 \\rVert, loop: \\loop x}\n";

fn statement(value: &str) -> String {
    let sheet =
        read(&format!("{PROBLEM}statement: {value}")).unwrap_or_else(|error| panic!("{error}"));
    sheet.problems[0].statement.clone().unwrap()
}

#[test]
fn math_is_rewritten_to_its_portable_form() {
    let cases = [
        (r"$ \{x \mid x<1\} $", r"$\lbrace x \mid x< 1\rbrace$"),
        (r"$|a*b|\,c\;$", r"$\vert a\ast b\vert c$"),
        (
            r"\(\operatorname{HF}(α) ≤ x²\)",
            r"$\mathrm{HF}(\alpha) \le x^{2}$",
        ),
        (r"${n\choose2}\frac12$", r"${\binom{n}{2}}\frac{1}{2}$"),
        (
            r"$\norm{\PP}^\PP$",
            r"$\lVert \mathbb{P} \rVert^{\mathbb{P}}$",
        ),
        (r"$\left\{x\right.$", r"$\left\lbrace x\right.$"),
        (r"Costs $5 or $6, `$\foo$`", r"Costs \$5 or \$6, `$\foo$`"),
        (
            r#""$\theta \neq \\beta$\nso""#,
            "$\\theta \\neq \\beta$\nso",
        ),
        (r"Let $$x$$ be", "Let\n\n$$\nx\n$$\n\nbe"),
        (
            "|\n  - So \\[ x \\]\n    holds",
            "- So\n\n  $$\n  x\n  $$\n\n  holds",
        ),
        (
            r"$\begin{pmatrix}a&b\\-c&d\end{pmatrix}$",
            "$$\n\\begin{pmatrix}\na&b\\\\\n{}-c&d\n\\end{pmatrix}\n$$",
        ),
    ];
    for (typed, portable) in cases {
        assert_eq!(statement(typed), portable);
    }
}

#[test]
fn a_title_has_no_markup_but_math() {
    let sheet = read(&format!(
        "{PROBLEM}title: Sheet #1: 5% of *R&D* in $\\PP^2$ # a comment"
    ))
    .unwrap();
    let pieces = [
        Piece::Plain("Sheet #1: 5% of *R&D* in ".into()),
        Piece::Math(r"\mathbb{P}^2".into()),
    ];
    assert_eq!(sheet.problems[0].title.as_ref().unwrap().0, pieces);
}

#[test]
fn math_that_is_unknown_or_malformed_is_refused() {
    let cases = [
        (r"\input{a}", r"\input"),
        (r"\text{\input{a}}", r"\input"),
        (r"\norm{\write18}", r"\write"),
        (r"\begin{verbatim}a\end{verbatim}", "verbatim"),
        ("x^^5cinput", "^"),
        ("x^a^b", "^"),
        ("5 % x", "%"),
        ("{x", "{"),
        ("x}", "}"),
        (r"\left(x", r"\left"),
        (r"\frac{1}", r"\frac"),
        ("a & b", "&"),
    ];
    for (math, marked) in cases {
        for key in ["title", "statement", "course"] {
            assert_eq!(
                refusal(&format!("{PROBLEM}{key}: A ${math}$")).1,
                marked,
                "{key}: {math}"
            );
        }
    }
    assert!(
        refusal(&format!("{PROBLEM}title: $\\loop$"))
            .0
            .contains("never stops")
    );
    for yaml in [
        "notation: {ring: \\input}",
        "macros: {unused: \\input}",
        "order: [\\input]",
    ] {
        assert!(
            refusal(&format!("ring: k[x]\nideal: x\n{yaml}"))
                .0
                .contains("`\\input`"),
            "{yaml}"
        );
    }
}
