//! The entry for `.ci/fuzz/`, which exists only in its builds.

use super::lines::Lines;
use super::surroundings::Surroundings;
use super::{Markup, find, inline, splice};

/// Finds the blocks in both markups and gives each an output, without solving or reading a file.
pub fn scan_notes(bytes: &[u8]) {
    let Ok(notes) = Lines::new("notes", bytes) else {
        return;
    };
    for markup in [Markup::Markdown, Markup::Latex] {
        let mut edits = Vec::new();
        let sites = find(&notes, markup, &mut Vec::new()).unwrap_or_default();
        let mentions = inline::find(&notes, &sites, &mut Vec::new()).unwrap_or_default();
        mentions.iter().for_each(|mention| drop(mention.question()));
        let surroundings = Surroundings::new(&notes, &sites);
        for site in sites {
            surroundings.at(&site, None);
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
