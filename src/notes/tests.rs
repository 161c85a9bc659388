use itertools::Itertools;
use proptest::prelude::*;

use super::*;

const YAML: &str = "variables: [x, y]\nideal: [x^2, y^3]\ntable: function\n";

fn fence() -> String {
    format!("```hilbertex\n{YAML}```\n")
}

fn comment(markup: Markup) -> String {
    match markup {
        Markup::Markdown => format!("<!-- hilbertex\n{YAML}-->\n"),
        Markup::Latex => behind("% ", "% ", &format!("hilbertex\n{YAML}---\n")),
    }
}

fn behind(lead: &str, margin: &str, text: &str) -> String {
    let leads = std::iter::once(lead).chain(std::iter::repeat(margin));
    leads
        .zip(text.lines())
        .map(|(lead, line)| format!("{lead}{line}").trim_end().to_owned() + "\n")
        .collect()
}

fn embed_bytes(bytes: &[u8], markup: Markup, force: bool) -> Result<Embedded, Error> {
    thread_local!(static TEMPLATES: Templates = Templates::default());
    TEMPLATES.with(|templates| {
        let embedder = Embedder {
            dialect: None,
            destination: Destination::Stream,
            templates,
            control: &Control::default(),
            read: &|_| Err(Fault::new("no such file")),
            width: None,
            force,
        };
        embedder.embed(Path::new("notes"), bytes, Some(markup))
    })
}

fn embed(text: &str, markup: Markup) -> String {
    String::from_utf8(embed_bytes(text.as_bytes(), markup, false).unwrap().bytes).unwrap()
}

fn refusal(text: &str, markup: Markup) -> String {
    embed_bytes(text.as_bytes(), markup, false)
        .err()
        .unwrap()
        .to_string()
}

fn sites(text: &str, markup: Markup) -> Vec<Site> {
    find(
        &Lines::new("notes", text.as_bytes()).unwrap(),
        markup,
        &mut Vec::new(),
    )
    .unwrap()
}

#[test]
fn a_fence_stays_in_its_list_or_quote() {
    let table = embed(&fence(), Markup::Markdown);
    for (lead, margin) in [
        ("> ", "> "),
        ("- ", "  "),
        ("10. ", "    "),
        ("> * > ", ">   > "),
        ("-\t", " \t"),
    ] {
        assert_eq!(
            embed(&behind(lead, margin, &fence()), Markup::Markdown),
            behind(lead, margin, &table),
            "{lead}"
        );
    }
}

#[test]
fn output_is_set_apart_from_the_text_that_touches_its_fence() {
    let table = embed(&fence(), Markup::Markdown);
    let notes = behind("> ", "> ", &format!("Before\n{}After", fence()));
    assert_eq!(
        embed(&notes, Markup::Markdown),
        behind("> ", "> ", &format!("Before\n\n{table}\nAfter"))
    );
}

#[test]
fn every_spelling_of_a_block_is_found() {
    for notes in [
        "~~~~ HilberTeX\na: b\n~~~~",
        "```{hilbertex}\na: b\n```",
        "``` {.hilbertex}\na: b\n```",
        "Text\n\n---\n```hilbertex\na: b\n```\n---\n",
        "[^1]: Note\n\n    ```hilbertex\n    a: b\n    ```",
        "<!--hilbertex\n\na: b -->",
        "<!-- hilbertex file: a.yaml -->",
        "<details>\n<!-- hilbertex\na: b\n-->\n</details>",
    ] {
        assert_eq!(sites(notes, Markup::Markdown).len(), 1, "{notes}");
    }
}

#[test]
fn what_is_nearly_a_block_gets_a_warning() {
    for (notes, words) in [
        (
            format!("<details>\n{}", fence()),
            "notes:2: this fence is part of the HTML",
        ),
        (
            format!("Text {}", comment(Markup::Markdown)),
            "notes:1: this comment is no block",
        ),
        (
            "\n\n<!-- /hilbertex 00000000 -->".into(),
            "notes:3: this end mark",
        ),
    ] {
        let embedded = embed_bytes(notes.as_bytes(), Markup::Markdown, false).unwrap();
        assert_eq!(embedded.bytes, notes.as_bytes());
        assert!(embedded.warnings[0].starts_with(words), "{notes}");
    }
}

#[test]
fn headings_sit_below_the_authors_and_not_below_generated_ones() {
    let (comment, fence) = (comment(Markup::Markdown), fence());
    let notes = format!(
        "{fence}\nTitle\n---\n{comment}\n#### Output\n\n<!-- /hilbertex -->\n{fence}###### Deep\n{fence}"
    );
    assert_eq!(
        sites(&notes, Markup::Markdown)
            .iter()
            .map(|site| site.heading)
            .collect_vec(),
        [1, 3, 3, 6]
    );
    let notes = "\\subsection*{A}\n% \\section{B}\n\\sectionmark{C}\n% hilbertex\n";
    assert_eq!(sites(notes, Markup::Latex)[0].heading, 3);
}

#[test]
fn a_latex_comment_gets_its_last_line() {
    let closed = comment(Markup::Latex);
    let open = closed.replace("% ---\n", "");
    assert_eq!(
        embed(&format!("{open}Text"), Markup::Latex),
        embed(&format!("{closed}Text"), Markup::Latex)
    );
}

#[test]
fn edits_are_refused_unless_forced() {
    for markup in [Markup::Markdown, Markup::Latex] {
        let fresh = embed(&comment(markup), markup);
        let edited = fresh.replacen("HF", "H", 1);
        assert!(refusal(&edited, markup).contains("edited by hand"));
        assert_eq!(
            embed_bytes(edited.as_bytes(), markup, true).unwrap().bytes,
            fresh.as_bytes()
        );
    }
}

#[test]
fn line_ends_and_trailing_blanks_are_no_edits() {
    for markup in [Markup::Markdown, Markup::Latex] {
        let converted = embed(&comment(markup), markup).replace('\n', " \r\n");
        assert_eq!(embed(&converted, markup), converted);
    }
}

#[test]
fn a_missing_end_mark_swallows_nothing() {
    for markup in [Markup::Markdown, Markup::Latex] {
        let (bare, filled) = (comment(markup), embed(&comment(markup), markup));
        let notes = format!("{bare}\nThe author's text.\n\n{filled}");
        let forced = embed_bytes(notes.as_bytes(), markup, true).unwrap().bytes;
        assert_eq!(
            String::from_utf8(forced).unwrap(),
            format!("{filled}\nThe author's text.\n\n{filled}")
        );
    }
}

#[test]
fn what_is_never_closed_is_refused() {
    for notes in [
        "```hilbertex\na: b\n",
        "```hilbertex",
        "> ```hilbertex\n> a: b\n\n```",
        "````hilbertex\na: b\n```",
        "<!-- hilbertex\na: b\n\nText\n<!-- x -->",
    ] {
        assert!(
            refusal(notes, Markup::Markdown).contains("never closed"),
            "{notes}"
        );
    }
}

#[test]
fn faults_point_into_the_notes() {
    let bad = behind("> - ", ">   ", &fence().replace("y^3", "w^3"));
    let notes = format!("é\n\n{bad}\n<!-- hilbertex\nfile: gone.yaml\n-->\n");
    let faults = embed_bytes(notes.as_bytes(), Markup::Markdown, false)
        .err()
        .unwrap()
        .faults;
    let marked = faults
        .iter()
        .map(|fault| &notes[fault.place.clone().unwrap().span]);
    assert_eq!(marked.collect_vec(), ["w", "gone.yaml"]);
}

#[test]
fn an_empty_block_is_refused() {
    assert!(refusal("```hilbertex\n```", Markup::Markdown).contains("this block is empty"));
}

#[test]
fn a_label_is_used_once() {
    let labelled = fence().replace("table:", "label: tab:a\ntable:");
    assert!(
        refusal(&labelled.repeat(2), Markup::Markdown).contains("line 1 has the label `tab:a`")
    );
}

#[test]
fn a_character_that_the_encoding_lacks_is_refused() {
    let notes = Lines::new("notes", b"caf\xe9").unwrap();
    assert!(notes.check_encoding("Gröbner").is_ok());
    assert!(
        notes
            .check_encoding("Erdős")
            .unwrap_err()
            .cause
            .contains('ő')
    );
}

/// The author's text, with much that looks like a block and is none.
fn prose(markup: Markup) -> impl Strategy<Value = String> {
    let (comment, fence) = (comment(markup), fence());
    let lookalikes = match markup {
        Markup::Markdown => vec![
            format!("````markdown\n{fence}{comment}````\n"),
            format!("~~~\n{fence}~~~\n"),
            format!(
                "Code:\n\n{}",
                behind("    ", "    ", &(fence.clone() + &comment))
            ),
            format!("<!-- Not this year:\n{fence}-->\n"),
            format!("<pre>\n{comment}</pre>\n"),
            "<!-- hilbertex made these -->\n".into(),
            "Write `<!-- hilbertex` or ```hilbertex```.  \n".into(),
            "# Café\t\n* a\n*  b\n\n|a|b|\n|-|-|\n".into(),
        ],
        Markup::Latex => vec![
            format!("\\begin{{verbatim}}\n{comment}\\end{{verbatim}}\n"),
            behind("% ", "% ", &comment),
            "% hilbertex made these\n".into(),
            "\\verb|\\begin{verbatim}| 5\\% hilbertex\n".into(),
            "% \\begin{verbatim}\n\\section{Café}  \n".into(),
        ],
    };
    let piece = prop_oneof![
        prop::sample::select(lookalikes),
        "[a-z][a-z é$*_\\\\\t]{0,20}\n"
    ];
    prop::collection::vec(piece, 1..4).prop_map(|pieces| format!("\n{}\n", pieces.join("\n")))
}

fn encode(text: &str, encoding: &str) -> Vec<u8> {
    match encoding {
        "latin-1" => text.chars().map(|c| c as u8).collect(),
        "utf-8" => text.into(),
        "utf-8 with a mark" => format!("\u{feff}{text}").into(),
        "utf-16le" => format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        _ => format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect(),
    }
}

proptest! {
    #![proptest_config(crate::seeded::config(128, 5))]

    #[test]
    fn text_outside_blocks_never_changes(
        (markup, parts) in prop::sample::select(vec![Markup::Markdown, Markup::Latex]).prop_flat_map(|markup| {
            let line_end = prop::sample::select(vec!["\n", "\r\n", "\r"]);
            (Just(markup), prop::collection::vec((prose(markup), any::<bool>(), line_end), 0..5))
        }),
        encoding in prop::sample::select(vec!["latin-1", "utf-8", "utf-8 with a mark", "utf-16le", "utf-16be"]),
        has_front_matter: bool,
        ends_its_last_line: bool,
    ) {
        let has_front_matter = has_front_matter && markup == Markup::Markdown;
        let start = if has_front_matter { format!("---\nexample: |\n{}---\n", behind("  ", "  ", &fence())) } else { "Notes\n".into() };
        let (mut notes, mut expected) = (start.clone(), start);
        for (prose, is_fence, line_end) in parts {
            let block = if is_fence && markup == Markup::Markdown { fence() } else { comment(markup) };
            // The full stop keeps a carriage return from meeting the next part's line feed.
            notes += &format!(".\n{prose}{block}\n").replace('\n', line_end);
            expected += &format!(".\n{prose}{}\n", embed(&block, markup)).replace('\n', line_end);
        }
        let [notes, expected] = [&notes, &expected].map(|text| encode(if ends_its_last_line { text } else { text.trim_end() }, encoding));
        prop_assert_eq!(&embed_bytes(&notes, markup, false).unwrap().bytes, &expected);

        let again = embed_bytes(&expected, markup, false).unwrap();
        prop_assert_eq!(again.bytes, expected);
        prop_assert!(again.stale.is_empty());
    }
}

#[test]
fn a_comment_that_nearly_opens_a_block_is_named() {
    for (markup, opening) in [
        (Markup::Markdown, "<!-- Hilbertex\n-->"),
        (Markup::Latex, "%% hilbertex:"),
    ] {
        let notes = format!("{}\n{opening}\n", comment(markup));
        let warnings = embed_bytes(notes.as_bytes(), markup, false)
            .unwrap()
            .warnings;
        assert!(
            warnings
                .iter()
                .any(|warning| warning.contains("is no block"))
        );
    }
}

#[test]
fn output_suits_beamer_and_names_the_font_encoding() {
    let notes = "\\documentclass{beamer}\n\\begin{document}\n% hilbertex\n% title: «A»\n% variables: x\n% ideal: x^2\n% ---\n";
    let embedded = embed_bytes(notes.as_bytes(), Markup::Latex, false).unwrap();
    let advice = embedded.warnings.last().unwrap();
    assert!(advice.ends_with(r"\else\usepackage[T1]{fontenc}\fi"));
    let text = String::from_utf8(embedded.bytes).unwrap();
    assert!(text.contains(r"\structure{Conclusion}") && !text.contains("section"));
}
