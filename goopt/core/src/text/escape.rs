//! Makes visible what a terminal would otherwise obey.

use std::ffi::OsStr;

use super::width::WORD_BOUNDARY;

/// Text that is safe to echo: control characters and bidi overrides become escapes such as `\x1B`.
///
/// The marks that only act as an invisible letter stay, since translations hold them.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if is_direction_mark(c) { out.push(c) } else { push_visible(&mut out, c) }
    }
    out
}

/// Like [`escape`] for a word as it was typed: every bidi mark is shown, and each byte that is not
/// UTF-8 becomes an escape such as `\xE9`.
pub(crate) fn escape_os(text: &OsStr) -> String {
    let mut out = String::with_capacity(text.len());
    for chunk in text.as_encoded_bytes().utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                // The layout would drop it, and a mistyped word would look right.
                WORD_BOUNDARY => out.push_str("\\u{200B}"),
                _ => push_visible(&mut out, c),
            }
        }
        for &byte in chunk.invalid() {
            push_hex(&mut out, "\\x", byte.into(), 2);
        }
    }
    out
}

/// Whether `c` is an invisible instruction to the bidirectional algorithm.
pub(crate) fn is_bidi_control(c: char) -> bool {
    is_direction_mark(c) || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
}

/// Appends `c`, or its escape if a terminal would obey it.
pub(super) fn push_visible(out: &mut String, c: char) {
    match c {
        '\n' => out.push_str("\\n"),
        '\r' => out.push_str("\\r"),
        '\t' => out.push_str("\\t"),
        _ if c.is_ascii_control() => push_hex(out, "\\x", c.into(), 2),
        _ if c.is_control() || is_bidi_control(c) || matches!(c, '\u{2028}' | '\u{2029}') => {
            push_hex(out, "\\u{", c.into(), 4);
            out.push('}');
        }
        _ => out.push(c),
    }
}

fn push_hex(out: &mut String, prefix: &str, value: u32, digits: u32) {
    out.push_str(prefix);
    for place in (0..digits).rev() {
        out.push(b"0123456789ABCDEF"[(value >> (4 * place)) as usize & 0xf].into());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_and_overrides_become_visible() {
        assert_eq!(escape("a\x1b[2J\n\u{9b}\u{202e}b"), r"a\x1B[2J\n\u{009B}\u{202E}b");
    }

    #[test]
    fn ordinary_text_is_untouched() {
        let text = "C:\\Größe 日本 می\u{200c}خواهم\u{200f}";
        assert_eq!(escape(text), text);
    }

    #[test]
    #[cfg(unix)]
    fn invalid_bytes_are_shown_in_hex() {
        use std::os::unix::ffi::OsStrExt;
        assert_eq!(escape_os(OsStr::from_bytes(b"caf\xe9\x07.txt")), r"caf\xE9\x07.txt");
    }
}
