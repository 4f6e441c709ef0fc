//! Cutting a word that need not be UTF-8, which the standard library has no safe way to do.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::ops::Range;

/// A part of a word, with its bytes kept. `range` is in encoded bytes, and each of its ends is an
/// end of the word or next to valid text.
pub(crate) fn slice(word: &OsStr, range: Range<usize>) -> Cow<'_, OsStr> {
    if range == (0..word.len()) {
        return Cow::Borrowed(word);
    }
    let bytes = word.as_encoded_bytes().get(range).unwrap_or_default();
    from_encoded(bytes)
}

#[cfg(unix)]
fn from_encoded(bytes: &[u8]) -> Cow<'_, OsStr> {
    Cow::Borrowed(std::os::unix::ffi::OsStrExt::from_bytes(bytes))
}

#[cfg(windows)]
fn from_encoded(bytes: &[u8]) -> Cow<'_, OsStr> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text.as_ref()),
        Err(_) => Cow::Owned(std::os::windows::ffi::OsStringExt::from_wide(&wide(bytes))),
    }
}

#[cfg(not(any(unix, windows)))]
fn from_encoded(bytes: &[u8]) -> Cow<'_, OsStr> {
    Cow::Owned(String::from_utf8_lossy(bytes).into_owned().into())
}

/// Decodes Windows' encoded bytes: UTF-8, in which a lone surrogate is written like a character.
#[cfg(any(windows, test))]
fn wide(mut bytes: &[u8]) -> Vec<u16> {
    let mut units = Vec::new();
    while let Some(chunk) = bytes.utf8_chunks().next() {
        units.extend(chunk.valid().encode_utf16());
        let Some((&[_, high, low], rest)) = bytes[chunk.valid().len()..].split_first_chunk() else {
            break;
        };
        units.push(0xd000 | (u16::from(high & 0x3f) << 6) | u16::from(low & 0x3f));
        bytes = rest;
    }
    units
}

#[cfg(test)]
mod tests {
    use super::wide;

    #[test]
    fn a_lone_surrogate_survives() {
        assert_eq!(wide(b"a\xed\xa0\x80\xc3\xa9"), [0x61, 0xd800, 0xe9]);
        assert_eq!(wide(b"\xed\xbf\xbf\xf0\x9f\x98\x80"), [0xdfff, 0xd83d, 0xde00]);
    }
}
