//! The templates can be read and edited, and a user's own never lose a section in silence.

use crate::common::Folder;

#[test]
fn no_line_is_too_long_to_edit() {
    let templates = Folder::copy_of("templates");
    for name in templates.names() {
        let longest = templates
            .read(&name)
            .lines()
            .map(|line| line.chars().count())
            .max();
        assert!(longest <= Some(160), "{name}");
    }
}

#[test]
fn a_template_that_leaves_out_a_method_is_named() {
    let own = "<% if lattice %><% include \"solution/lattice.md\" %><% endif %>";
    let folder = Folder::with(&[("mine/solution/problem.md", own)]);
    let solve = |method| {
        folder.run(&format!(
            "solve --vars x --ideal x --templates mine --method {method}"
        ))
    };
    assert_eq!(solve("lattice").stderr, "");
    let warning = solve("lattice,pivot").stderr;
    assert!(
        warning.contains("`pivot`") && warning.contains("problem.md"),
        "{warning}"
    );
}
