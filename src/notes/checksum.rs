//! Tells generated text from text that someone has edited.

const PICTURE_MARK: &str = "<!-- hilbertex ";

/// Editors and git change line ends and trailing blanks unasked, so neither counts.
pub fn normal<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    let lines: Vec<&str> = lines.into_iter().map(str::trim_end).collect();
    lines.join("\n").trim_matches('\n').into()
}

pub fn checksum(normal: &str) -> String {
    format!("{:08x}", crc32fast::hash(normal.as_bytes()))
}

/// An SVG file that ends in its own checksum.
pub fn sealed(picture: &str) -> String {
    let picture = normal(picture.lines());
    format!("{picture}\n{PICTURE_MARK}{} -->\n", checksum(&picture))
}

pub fn is_sealed(file: &str) -> bool {
    let picture = file.rsplit_once(PICTURE_MARK).map(|(picture, _)| picture);
    picture.is_some_and(|picture| is_same(&sealed(picture), file))
}

pub fn is_same(one: &str, other: &str) -> bool {
    normal(one.lines()) == normal(other.lines())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// End marks in users' files depend on this value, which is CRC-32's published check value.
    #[test]
    fn the_checksum_is_crc_32() {
        assert_eq!(checksum(&normal(["", "123456789 \r", ""])), "cbf43926");
    }

    #[test]
    fn a_seal_survives_other_line_ends_but_no_edit() {
        let file = sealed("<svg>\n<g/>\n</svg>\n");
        assert!(is_sealed(&file.replace('\n', "\r\n")));
        assert!(!is_sealed(&file.replace("<g/>", "<a/>")));
        assert!(!is_sealed("<svg/>\n"));
    }
}
