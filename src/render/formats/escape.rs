//! Keeps text from being read as markup.

pub fn html(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// One line of ASCII that is text in XML, in an attribute too.
pub fn xml(text: &str) -> String {
    let escape = |c: char| match c {
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => " ".into(),
        '&' | '<' | '>' | '"' | '\'' | '\u{80}'.. => format!("&#{};", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// A link's target, with nothing in it that Markdown, HTML or TeX would act on.
pub fn url(target: &str) -> String {
    let byte = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._:/?#@!&+,=%".contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    target.bytes().map(byte).collect()
}

/// Where Markdown would read a word as the mark of a list, a rule or a heading at the start of a line.
pub fn marker(word: &str) -> Option<usize> {
    let rest = word.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() < word.len() {
        return matches!(rest, "." | ")").then_some(word.len() - 1);
    }
    let is_rule = !word.is_empty() && word.trim_matches(['-', '+', '=', ':', '%']).is_empty();
    is_rule.then_some(0)
}
