//! From bytes to text and back, without loss.

use super::{Cause, Fault, Position};

/// How a file's text is stored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Encoding {
    form: Form,
    byte_order_mark: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Form {
    #[default]
    Utf8,
    Utf16Little,
    Utf16Big,
}

impl Encoding {
    /// The text of a file, without its byte-order mark, and the way it was stored.
    pub fn decode(bytes: Vec<u8>) -> Result<(String, Self), Fault> {
        let form = match bytes[..] {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => return Err(foreign("")),
            [0xFE, 0xFF, ..] | [0, _, ..] => Form::Utf16Big,
            [0xFF, 0xFE, ..] | [_, 0, ..] => Form::Utf16Little,
            _ => Form::Utf8,
        };
        let mut text = match form {
            Form::Utf8 => String::from_utf8(bytes).map_err(|error| {
                let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                foreign(str::from_utf8(valid).unwrap_or_default())
            })?,
            Form::Utf16Little => decode_utf16(&bytes, u16::from_le_bytes)?,
            Form::Utf16Big => decode_utf16(&bytes, u16::from_be_bytes)?,
        };
        let byte_order_mark = text.starts_with('\u{FEFF}');
        if byte_order_mark {
            text.remove(0);
        }
        Ok((text, Self { form, byte_order_mark }))
    }

    /// The bytes that store `text` this way.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let mark = if self.byte_order_mark { "\u{FEFF}" } else { "" };
        let units = mark.encode_utf16().chain(text.encode_utf16());
        match self.form {
            Form::Utf8 => [mark.as_bytes(), text.as_bytes()].concat(),
            Form::Utf16Little => units.flat_map(u16::to_le_bytes).collect(),
            Form::Utf16Big => units.flat_map(u16::to_be_bytes).collect(),
        }
    }
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Fault> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        let character = character.map_err(|_| foreign(&text))?;
        text.push(character);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(foreign(&text)) }
}

/// The fault for bytes that stop making sense after `valid`.
fn foreign(valid: &str) -> Fault {
    let valid = valid.strip_prefix('\u{FEFF}').unwrap_or(valid);
    Fault { cause: Cause::Encoding, position: Some(Position::of(valid, valid.len())) }
}
