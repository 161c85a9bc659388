//! The entry for `.ci/fuzz/`, which exists only in its builds.

use super::lines::Lines;
use super::{Markup, find, preamble, splice};

/// Finds the blocks in both markups and gives each an output, without solving or reading a file.
pub fn scan_notes(bytes: &[u8]) {
    let Ok(notes) = Lines::new("notes", bytes) else {
        return;
    };
    let _ = (preamble::width(&notes), preamble::has_frames(&notes));
    for markup in [Markup::Markdown, Markup::Latex] {
        let mut edits = Vec::new();
        for site in find(&notes, markup, &mut Vec::new()).unwrap_or_default() {
            let text = &notes.source.text;
            assert!(
                site.yaml
                    .iter()
                    .all(|line| text.get(line.clone()).is_some())
            );
            let edit = splice::edit(&site, "output", &notes, markup, true);
            edits.extend(edit.expect("plain output fits everywhere"));
        }
        let edited = notes.edited(&edits);
        assert!(
            !edits.is_empty() || edited == bytes,
            "notes without blocks stay as they are"
        );
    }
}
