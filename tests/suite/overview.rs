//! The tables that have a row for each problem.

use crate::common::Folder;
use crate::documents::compile;

const CURVES: &str = "ring: k[x,y,z,w]\nproblems:
- {title: Twisted cubic, ideal: 'xz - y^2, yw - z^2, xw - yz'}
- {title: Two skew lines, ideal: 'xz, xw, yz, yw'}
- {title: Plane cubic, ideal: 'w, x^3 + y^3 + z^3'}
- {title: Elliptic quartic, ideal: 'x^2 - yz, z^2 - xw + y^2'}
";

fn table(options: &str, sheet: &str) -> String {
    Folder::with(&[])
        .pipe(&format!("table - {options}"), sheet)
        .output()
}

#[test]
fn a_comparison_has_common_degrees() {
    // 3d + 1, 2d + 2, 3d and 4d.
    assert_eq!(
        table("--kind comparison --degrees 3 --to csv", CURVES),
        "d,0,1,2,3\nTwisted cubic,1,4,7,10\nTwo skew lines,1,4,6,8\nPlane cubic,1,3,6,9\nElliptic quartic,1,4,8,12\n"
    );
    let sheet = "variables: x, y\nproblems:\n- {id: a, ideal: 0, degrees: 1}\n- {ideal: x^2, degrees: 9..10}";
    assert_eq!(
        table("--kind comparison --to csv", sheet),
        "d,0,1,9,10\na,1,2,10,11\n<x^2>,1,2,2,2\n"
    );
}

#[test]
fn columns_come_in_the_order_given() {
    let csv = table(
        "--kind summary --columns title,genus,degree,values --degrees 1 --to csv",
        CURVES,
    );
    assert!(
        csv.starts_with(
            "Title,Genus,Degree,d = 0,1\nTwisted cubic,0,3,1,4\nTwo skew lines,-1,2,1,4\n"
        ),
        "{csv}"
    );
    let folder = Folder::with(&[
        ("a.yaml", CURVES),
        (
            "a.md",
            "```hilbertex\nfile: a.yaml\ntable: summary\ncolumns: [genus, id]\n```",
        ),
    ]);
    assert!(folder.run("embed a.md").output().contains("| Genus | Id "));
    folder
        .run("table a.yaml --kind rows --columns id")
        .ends(2, "summary");
    folder
        .run("table a.yaml --kind summary --columns genius")
        .ends(2, "genus");
}

#[test]
fn plain_csv_keeps_its_columns_and_numbers_its_rows() {
    let csv = table("--kind summary --to csv", CURVES);
    assert!(
        csv.starts_with("Problem,Ring,Ideal,Dimension,Degree,Series,Polynomial\n1,\"k[x,y,z,w]\",")
    );
}

#[test]
fn csv_for_excel_guards_what_it_would_convert() {
    let sheet = "variables: x, y\nproblems:\n- {id: 1-2, title: Größe, ideal: 'x^100000000, y^100000000'}\n- {id: '007', title: '=1+\"a\"', ideal: 'x, y'}";
    assert_eq!(
        table("--kind summary --columns id,title,degree --to excel", sheet),
        "\u{feff}Id,Title,Degree\n\"=\"\"1-2\"\"\",Größe,\"=\"\"10000000000000000\"\"\"\n\"=\"\"007\"\"\",\"=\"\"=1+\"\"\"\"a\"\"\"\"\"\"\",1\n"
    );
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn four_curves_make_one_table_in_a_column() {
    for kind in ["summary", "comparison"] {
        let latex = table(&format!("--kind {kind} --width 229pt"), CURVES);
        assert_eq!(latex.matches(r"\toprule").count(), 1, "{latex}");
        assert_eq!(latex.matches("k[x,y,z,w]").count(), 1, "{latex}");
        let start = r"\documentclass[twocolumn]{article}\usepackage{amsmath,array,booktabs}\begin{document}";
        assert!(compile(kind, &format!("{start}\n{latex}\\end{{document}}")).contains("Twisted"));
    }
}
