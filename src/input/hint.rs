//! Suggests what was meant.

/// The candidate that is closest to `word`, if it is close enough to be what was meant.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let (likeness, candidate) = closest(word, candidates)?;
    (likeness >= 0.5).then_some(candidate)
}

/// The closest candidate, with its likeness from 0 to 1.
pub fn closest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<(f64, &'a str)> {
    let word = word.chars().take(40).collect::<String>().to_lowercase();
    let scored = candidates.into_iter().map(|candidate| {
        let lower = candidate.to_lowercase();
        let likeness = strsim::normalized_damerau_levenshtein(&word, &lower);
        let abridged =
            word.len().min(lower.len()) >= 3 && (lower.starts_with(&word) || word.contains(&lower));
        (
            if abridged {
                likeness.max(0.6)
            } else {
                likeness
            },
            candidate,
        )
    });
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best })
}

/// The nearest of a fixed set of names, and then all of them.
pub fn choices(word: &str, names: &[&str]) -> String {
    let all = names.join(", ");
    match nearest(word, names.iter().copied()) {
        Some(name) => format!("did you mean `{name}`? The choices are {all}"),
        None => format!("the choices are {all}"),
    }
}
