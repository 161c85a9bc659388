//! Turns the bytes of a file into text.

use std::borrow::Cow;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::limits::MAX_FILE_BYTES;
use crate::error::{Error, Fault, Place, Source};

/// Reads UTF-8, UTF-16 or Windows-1252, and makes every line end a line feed.
pub fn decode(name: &str, bytes: &[u8]) -> Result<Arc<Source>, Error> {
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
    let source = Arc::new(Source {
        name: name.into(),
        text: with_line_feeds(text),
    });
    if damaged && let Some(start) = source.text.find(char::REPLACEMENT_CHARACTER) {
        let span = start..start + char::REPLACEMENT_CHARACTER.len_utf8();
        return Err(
            Fault::new(format!("this character is not valid {}", encoding.name()))
                .help("type it again, and save the file as UTF-8")
                .at(Place { source, span })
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
