//! JSON string literals.

use super::Cause;

/// A cause and the offset where it lies.
pub(super) type Failure = (Cause, usize);

pub(super) fn is_curly_quote(character: char) -> bool {
    matches!(character, '\u{2018}'..='\u{201F}' | '«' | '»' | '＂' | '″')
}

/// Reads the literal whose opening quote is at `open`, and gives the offset after its closing one.
///
/// A literal with escapes is appended to `unescaped`. One without is left where it is.
pub(super) fn read(text: &str, open: usize, unescaped: &mut String) -> Result<usize, Failure> {
    let bytes = text.as_bytes();
    let mut run = open + 1;
    loop {
        let stop = run + plain_length(&bytes[run..]);
        match bytes.get(stop) {
            Some(b'"') => {
                if run > open + 1 {
                    unescaped.push_str(&text[run..stop]);
                }
                return Ok(stop + 1);
            }
            Some(b'\\') => {
                let (character, length) = escape(&text[stop..]).ok_or_else(|| {
                    let shown = if text[stop..].starts_with("\\u") { 6 } else { 2 };
                    let sequence = text[stop..].chars().take(shown);
                    (Cause::BadEscape(sequence.take_while(|c| !c.is_control()).collect()), stop)
                })?;
                unescaped.push_str(&text[run..stop]);
                unescaped.push(character);
                run = stop + length;
            }
            None | Some(b'\r' | b'\n') => return Err(unclosed(text, open, stop)),
            Some(&control) => return Err((Cause::Unexpected(control.into()), stop)),
        }
    }
}

/// How many bytes stand for themselves. A typed tab does, though strict JSON would escape it.
fn plain_length(bytes: &[u8]) -> usize {
    // Without an early exit inside a block, the compiler tests it with a few vector instructions.
    let special = |byte: u8| (byte == b'"') | (byte == b'\\') | ((byte < b' ') & (byte != b'\t'));
    let (blocks, _) = bytes.as_chunks::<16>();
    let is_plain = |block: &&[u8; 16]| !block.iter().fold(false, |any, &byte| any | special(byte));
    let skipped = blocks.iter().take_while(is_plain).count() * 16;
    skipped + bytes[skipped..].iter().take_while(|&&byte| !special(byte)).count()
}

/// The character that the escape at the start of `text` stands for, and the escape's length.
fn escape(text: &str) -> Option<(char, usize)> {
    let character = match text.as_bytes().get(1)? {
        b'u' => {
            let first = code_unit(text)?;
            if let Some(character) = char::from_u32(first.into()) {
                return Some((character, 6));
            }
            let pair = [first, code_unit(&text[6..])?];
            return Some((char::decode_utf16(pair).next()?.ok()?, 12));
        }
        &same @ (b'"' | b'\\' | b'/') => same.into(),
        b'b' => '\u{8}',
        b'f' => '\u{C}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        _ => return None,
    };
    Some((character, 2))
}

fn code_unit(text: &str) -> Option<u16> {
    let mut digits = text.strip_prefix("\\u")?.get(..4)?.chars();
    digits.try_fold(0, |unit, digit| Some(unit << 4 | digit.to_digit(16)? as u16))
}

/// A word processor often curls the closing quote alone.
fn unclosed(text: &str, open: usize, line_end: usize) -> Failure {
    let content = text[open..line_end].trim_end_matches([' ', '\t', ',', '}']);
    match content.char_indices().next_back() {
        Some((at, last)) if is_curly_quote(last) => (Cause::CurlyQuote(last), open + at),
        _ => (Cause::UnclosedText, open),
    }
}
