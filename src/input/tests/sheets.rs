use itertools::Itertools;

use super::read_inline;
use super::{meaning, read, refusal, show};
use crate::algebra::{Field, TermOrder};
use crate::input::{decode, read_block, schema, select_problem};
use crate::problem::{Method, Piece, TableKind};

#[test]
fn rings_are_read_as_other_programs_write_them() {
    let rings = [
        ("R = QQ[x,y]", 0),
        ("ring r = 32003,(x,y),dp;", 32003),
        ("R.<x,y> = PolynomialRing(GF(7), 2)", 7),
        ("QQ['x,y']", 0),
        ("Use R ::= ZZ/(7)[x,y];", 7),
        ("R<x,y> := PolynomialRing(Rationals(), 2);", 0),
        (
            "Multivariate Polynomial Ring in x, y over Finite Field of size 5",
            5,
        ),
        (r"$\mathbb{Z}/2\mathbb{Z}[x, y]$", 2),
        ("𝔽₃[x,y]", 3),
        (r"\Bbbk[x,y]", 0),
        (r"$S = \mathbb{C}[x,y]$.", 0),
        ("PolynomialRing(QQ, 2, 'xy')", 0),
    ];
    for (ring, characteristic) in rings {
        let problem = &read(&format!("ring: {ring}\nideal: xy")).unwrap().problems[0];
        let field = if characteristic == 0 {
            Field::Rationals
        } else {
            Field::Prime(characteristic)
        };
        assert_eq!(
            (problem.field, show(problem), problem.variables.len()),
            (field, "x*y".into(), 2),
            "{ring}"
        );
    }
    let problem =
        &read("ring: QQ[x,y, Degrees=>{2,3}, MonomialOrder=>Lex]\norder: y x\nideal: [[1, 2]]")
            .unwrap()
            .problems[0];
    assert_eq!(
        (&problem.weights[..], problem.term_order, show(problem)),
        (&[3, 2][..], TermOrder::Lex, "y^2*x".into())
    );
}

#[test]
fn variables_keep_their_names_and_are_typeset() {
    let lists = [
        (r"x_1, \ldots, x_3", "x_1 x_2 x_3", "x_1 x_2 x_3"),
        ("x9..x10 a..b", "x9 x10 a b", "x_9 x_{10} a b"),
        ("z(1..2)(1)", "z(1)(1) z(2)(1)", "z_{1,1} z_{2,1}"),
        (
            r"[\hat x, x', β₁, theta, foo]",
            r"\hat x x' β₁ theta foo",
            r"\hat{x} {x'} \beta_1 \theta \mathit{foo}",
        ),
    ];
    for (list, names, tex) in lists {
        let variables = &read(&format!("variables: {list}\nideal: 0"))
            .unwrap()
            .problems[0]
            .variables;
        assert_eq!(
            variables.iter().map(|variable| &variable.name).join(" "),
            names
        );
        assert_eq!(
            variables.iter().map(|variable| &variable.tex).join(" "),
            tex
        );
    }
}

#[test]
fn a_complex_gives_its_variables() {
    let problem = &read("complex: [[b, 10], [2, a, b]]").unwrap().problems[0];
    assert_eq!(
        problem
            .variables
            .iter()
            .map(|variable| &variable.name)
            .join(" "),
        "x_2 x_10 b a"
    );
    assert_eq!(show(problem), "[[1, 2], [0, 2, 3]]");
    for complex in [
        "{{1,2},{2,3}}",
        r"\{1,2\}, \{2,3\}",
        "\n  - [1, 2]\n  - 2 3",
        "simplicialComplex {a*b, b*c}",
        "SimplicialComplex([[1,2],[2,3]])",
    ] {
        assert_eq!(
            meaning(&format!("complex: {complex}")),
            "[[0, 1], [1, 2]]",
            "{complex}"
        );
    }
    assert_eq!(meaning("complex: [[1, 2]]\norder: x2, x1"), "[[0, 1]]");
}

#[test]
fn problems_take_the_defaults_of_their_sheet() {
    let yaml = r"
title: Sheet
ring: GF(3)[x, y]
method: syzygy
notation: {ring: S}
macros: {m: \mathfrak{m}}
problems:
  - {id: a, ideal: x}
  - {variables: [u], ideal: u, methods: null, notation: {ideal: \m}}
  - {ring: 'QQ[t]', ideal: t}
  - complex: [[1], [2]]
";
    let sheet = read(yaml).unwrap();
    let [a, b, c, d] = &sheet.problems[..] else {
        panic!()
    };
    assert!(sheet.numbered && sheet.title.is_some() && a.title.is_none());
    assert_eq!(
        [a, b, c, d].map(|problem| problem.field),
        [
            Field::Prime(3),
            Field::Prime(3),
            Field::Rationals,
            Field::Prime(3)
        ]
    );
    assert_eq!(
        (&a.methods, &b.methods),
        (&Some(vec![Method::Syzygy]), &None)
    );
    assert_eq!(
        (b.notation.ring.as_deref(), b.notation.ideal.as_deref()),
        (Some("S"), Some(r"\mathfrak{m}"))
    );
    assert_eq!(d.variables[0].name, "x_1");
    let number = |id| {
        select_problem(&sheet, id)
            .map(|sheet| sheet.problems[0].number)
            .ok()
    };
    assert_eq!(["a", "3", "5"].map(number), [Some(1), Some(3), None]);
}

#[test]
fn documents_lists_and_aliases_make_sheets() {
    let sheets = [
        "author: [A, B]\nvariables: [x]\n---\nideal: x\n---\nideal: x^2",
        "- variables: &v [x]\n  ideal: x\n- variables: *v\n  ideal: x^2",
        "problems:\n- &a {variables: [x], ideal: x}\n- <<: *a\n  ideal: x^2",
        r#"{"variables": ["x"], "problems": [{"ideal": ["x"]}, {"ideal": "x\u00b2"}]}"#,
    ];
    for yaml in sheets {
        assert_eq!(
            read(yaml).unwrap().problems.iter().map(show).join("; "),
            "x; x^2",
            "{yaml}"
        );
    }
}

#[test]
fn keys_that_do_not_fit_are_refused() {
    let cases = [
        ("variables: [x]\n  ideal: x", "indented"),
        ("variables: [x]\nideal:", "no ideal"),
        ("variables: [x]\n---\nvariables: [x]\nideal: x", "no ideal"),
        ("ring: QQ[x]\nfield: GF(2)\nideal: x", "conflicts"),
        ("ring: QQ[x]\nvariables: [y]\nideal: y", "conflicts"),
        ("variables: [x]\nideal: x\ncomplex: [[1]]", "not both"),
        ("variables: [x]\nideal: x\nweights: [100001]", "limit"),
        ("variables: [x]\nideal: x\ndegrees: 10000", "limit"),
        ("variables: x1, x3, ..., x8\nideal: x1", "step"),
        (
            "variables: [a, b]\ncomplex: [[1, 2]]",
            "not among the variables",
        ),
        (
            "ring: k[x]\nproblems:\n- {id: a, ideal: x}\n- {id: a, ideal: x}",
            "twice",
        ),
    ];
    for (yaml, words) in cases {
        assert!(
            refusal(yaml).0.contains(words),
            "{yaml}: {}",
            refusal(yaml).0
        );
    }
}

#[test]
fn the_command_line_takes_variables_or_a_ring() {
    for (variables, count) in [
        ("x,y", 2),
        ("[x, y]", 2),
        ("QQ[x,y]", 2),
        ("x,y[1..2]", 3),
        ("x y[1]", 2),
    ] {
        assert_eq!(
            read_inline(variables, "-x^2").unwrap().problems[0]
                .variables
                .len(),
            count,
            "{variables}"
        );
    }
    assert!(
        read_inline("x", "x, w")
            .unwrap_err()
            .to_string()
            .contains("--ideal:1:4")
    );
}

#[test]
fn a_block_overrides_the_file_that_it_names() {
    let block = |yaml: &str| {
        let file = b"macros: {k: \\mathbb{K}}\nring: k[x]\ndegrees: 3\nproblems: [{ideal: x}, {id: b, ideal: x^2}]";
        read_block(
            &decode("notes.md", yaml.as_bytes())?,
            &mut Default::default(),
            |name| decode(name, file),
        )
    };
    let read = block("file: a.yaml\nproblem: b\ndegrees: 5\ntable: rows\ncaption: $\\k$").unwrap();
    let [problem] = &read.sheet.problems[..] else {
        panic!()
    };
    assert_eq!(
        (show(problem), problem.degrees.clone(), read.table),
        ("x^2".into(), Some(0..=5), Some(TableKind::Rows))
    );
    assert_eq!(read.caption.unwrap().0, [Piece::Math(r"\mathbb{K}".into())]);
    for refused in [
        "",
        "table: rows",
        "file: a.yaml\nproblem: c",
        "file: a.yaml\ntable: rows\nfigure: lattice",
        "file: a.yaml\ncaption: A",
    ] {
        assert!(
            block(refused)
                .unwrap_err()
                .to_string()
                .contains("notes.md:"),
            "{refused}"
        );
    }
}

#[test]
fn the_schema_and_the_manual_have_the_keys_that_are_read() {
    let schema: serde_json::Value = serde_json::from_str(&schema()).unwrap();
    let keys = schema["definitions"]["sheet"]["properties"]
        .as_object()
        .unwrap();
    assert!(keys.len() > 20);
    for key in keys.keys() {
        let report = read(&format!("{key}: '('")).unwrap_err().to_string();
        assert!(!report.contains("unknown key"), "{report}");
        assert!(
            include_str!("../../../docs/problem-file.md").contains(&format!("`{key}`")),
            "{key}"
        );
    }
}

#[test]
fn a_ring_after_the_ideal_must_be_the_declared_one() {
    let problem = |tail: &str| format!("variables: x, y\nideal: Ideal (x^2, xy) {tail}");
    for agreeing in [
        r"\subset R",
        r"\subseteq S = \mathbb{Q}[y,x].",
        r"⊂ k[x_1, \dots, x_n]",
    ] {
        assert_eq!(meaning(&problem(agreeing)), "x^2, x*y");
    }
    for (tail, cause) in [
        (r"\subset k[x,y,z]", "other variables"),
        (r"⊆ k[x,z]$.", "other variables"),
        (r"\subseteq \mathbb{F}_2[x,y]", "another field"),
        (
            "of Multivariate Polynomial Ring in x, y over Finite Field of size 5",
            "another field",
        ),
    ] {
        assert!(refusal(&problem(tail)).0.contains(cause), "{tail}");
    }
}

#[test]
fn the_symbol_of_a_field_never_names_another() {
    let sheet = "variables: x\nideal: x\nnotation: {field: '\\mathbb{F}_3'}\nproblems:\n- id: a\n- field: GF(2)";
    let fields = read(sheet).unwrap().problems.into_iter();
    assert_eq!(
        fields
            .map(|problem| (problem.field, problem.notation.field.unwrap()))
            .collect_vec(),
        [
            (Field::Prime(3), r"\mathbb{F}_3".into()),
            (Field::Prime(2), r"\mathbb{F}_{2}".into())
        ]
    );
}

#[test]
fn a_block_overrides_the_ring_of_the_problem_that_it_shows() {
    let file =
        "problems:\n- {id: a, variables: [x, y], ideal: xy}\n- {id: b, ring: 'k[u,v]', ideal: uv}";
    for (keys, count) in [
        ("problem: a\nring: k[x,y,z]", 3),
        ("problem: 2\nvariables: s..v", 4),
    ] {
        let source = decode("block", format!("file: f\n{keys}").as_bytes()).unwrap();
        let block = read_block(&source, &mut Default::default(), |_| {
            decode("f", file.as_bytes())
        });
        assert_eq!(block.unwrap().sheet.problems[0].variables.len(), count);
    }
}
