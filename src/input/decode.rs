//! Turns the bytes of a file into text.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::excerpt::range_of;
use super::limits::MAX_FILE_BYTES;
use crate::error::{Error, Fault, Source};

/// Reads a problem file, whose text will be printed and so has to be understood.
pub fn decode(name: &str, bytes: &[u8]) -> Result<Arc<Source>, Error> {
    let source = decode_loosely(name, bytes)?;
    if encoding_of(bytes).0 == WINDOWS_1252
        && let Some(span) = garbled_word(&source.text)
    {
        return Err(Fault::new("this text is in neither UTF-8 nor Windows-1252")
            .help("save the file as UTF-8")
            .at(source.place(span))
            .into());
    }
    Ok(source)
}

/// Any bytes are Windows-1252, but its languages have no words of accented letters alone, which is
/// what other scripts turn into. Comments are not printed, and may be anything.
fn garbled_word(text: &str) -> Option<Range<usize>> {
    let word = text
        .lines()
        .flat_map(|line| line.split('#').next())
        .flat_map(|line| line.split(|c: char| c.is_ascii() || c.is_whitespace()))
        .find(|word| word.chars().count() >= 4 && word.matches(char::is_alphabetic).count() >= 2)?;
    Some(range_of(word, text))
}

/// Reads UTF-8 and UTF-16, and all else as Windows-1252. Every line end becomes a line feed.
pub fn decode_loosely(name: &str, bytes: &[u8]) -> Result<Arc<Source>, Error> {
    if bytes.len() > MAX_FILE_BYTES {
        let fault = Fault::new(format!("the size of {name} is past the limit of 64 MiB"));
        return Err(fault.help("split it into several files").into());
    }
    let (encoding, mark) = encoding_of(bytes);
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if text.contains('\0') {
        let fault = Fault::new(format!("{name} is not a text file in a known encoding"));
        return Err(fault.help("save it as plain text in UTF-8").into());
    }
    let source = Source::new(name, with_line_feeds(text));
    if damaged && let Some(start) = source.text.find(char::REPLACEMENT_CHARACTER) {
        let span = start..start + char::REPLACEMENT_CHARACTER.len_utf8();
        return Err(
            Fault::new(format!("this character is not valid {}", encoding.name()))
                .help("type it again, and save the file as UTF-8")
                .at(source.place(span))
                .into(),
        );
    }
    Ok(source)
}

/// The encoding of a file, and the length of its byte-order mark.
pub fn encoding_of(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (detect(bytes), 0))
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        // A file that is partly UTF-8 is damaged: read as Windows-1252, its symbols would be garbled.
        _ if is_mostly_utf8(bytes) => UTF_8,
        _ => WINDOWS_1252,
    }
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk
            .valid()
            .bytes()
            .filter(|byte| !byte.is_ascii())
            .count();
        invalid += chunk.invalid().len();
    }
    valid > invalid
}

fn with_line_feeds(text: Cow<'_, str>) -> String {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into_owned()
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{EUC_KR, GBK, WINDOWS_1251};

    use super::*;

    #[test]
    fn another_code_page_is_refused_outside_comments() {
        for (encoding, word) in [
            (WINDOWS_1251, "Задача"),
            (GBK, "代数作业"),
            (EUC_KR, "대수학"),
        ] {
            let read = |text: String| decode("a.yaml", &encoding.encode(&text).0);
            let error = read(format!("title: {word}")).err().unwrap();
            assert!(error.to_string().contains("save the file as UTF-8"));
            assert!(read(format!("ideal: x # {word}")).is_ok());
        }
    }

    #[test]
    fn western_text_is_read() {
        let text = "title: «Été» – Größe, pää\nideal: x¹²³·y²";
        let source = decode("a.yaml", &WINDOWS_1252.encode(text).0).unwrap();
        assert_eq!(source.text, text);
    }
}
