//! Tables that stand alone.

use crate::common::Folder;

fn table(arguments: &str) -> String {
    Folder::with(&[])
        .run(&format!(
            "table --vars x,y,z --ideal 'x^2, y^3' {arguments}"
        ))
        .output()
}

#[test]
fn csv_holds_the_counts_of_monomials() {
    let rows = "d,0,1,2,3,4\nk[x]/<x^2>,1,1,0,0,0\n\"k[x,y]/<x^2, y^3>\",1,2,2,1,0\n\"k[x,y,z]/<x^2, y^3>\",1,3,5,6,6\n";
    assert_eq!(table("--kind rows --degrees 4 --to csv"), rows);
    assert!(
        table("--kind pascal --degrees 3 --to csv --transpose").ends_with("\n2,1,3,6\n3,1,4,10\n")
    );
    assert!(table("--kind lattice-sum --degrees 6 --to csv").ends_with("\n6,28,-15,-10,3,6\n"));
}

#[test]
fn the_default_caption_names_the_ring_and_the_ideal() {
    let latex = table("--kind function --label tab:hf").replace('\n', " ");
    assert!(
        latex.starts_with(r"% Needs: \usepackage{booktabs}"),
        "{latex}"
    );
    assert!(
        latex.contains("k[x,y,z]")
            && latex.contains(r"\langle x^2, y^3 \rangle")
            && latex.contains(r"\label{tab:hf}")
    );
    assert!(!table("--kind function --caption ''").contains(r"\caption"));
}

#[test]
fn a_wide_table_loses_no_degree() {
    let markdown = table("--kind function --degrees 90 --to markdown --width 200pt");
    assert_eq!(markdown.matches("**6**").count(), 88);
}

#[test]
fn the_caption_of_a_betti_table_turns_with_it() {
    let caption = |options| table(&format!("--kind betti {options}")).replace('\n', " ");
    assert!(caption("").contains("Column $i$ and row $j$"));
    assert!(caption("--transpose").contains("Row $i$ and column $j$"));
}

#[test]
fn the_summary_of_a_weighted_ring_has_its_weights() {
    // A complete intersection of degrees 4 and 6: its values settle at 4 * 6 / (1 * 2 * 3).
    let problem = "variables: x, y, z\nweights: 1, 2, 3\nideal: x^2y, z^2";
    let csv = Folder::with(&[])
        .pipe("table - --kind summary --to csv", problem)
        .output();
    assert!(
        csv.contains("deg z = 3") && csv.ends_with("/(1-t),4\n"),
        "{csv}"
    );
}

#[test]
fn csv_tells_problems_and_long_names_apart() {
    let sheet = "variables: a, b, ab\ndegrees: 2\nproblems:\n- ideal: a^2\n- ideal: b^2";
    let csv = Folder::with(&[])
        .pipe("table - --kind basis --to csv", sheet)
        .output();
    assert!(
        csv.contains("I = <a^2>") && csv.contains("I = <b^2>") && csv.contains("a*ab"),
        "{csv}"
    );
}
