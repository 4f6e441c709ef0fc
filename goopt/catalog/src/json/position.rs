//! Lines and columns.

/// A place in a file. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: u32,
    /// The column.
    pub column: u32,
}

impl Position {
    /// The first character of a file.
    pub const START: Self = Self { line: 1, column: 1 };

    /// The position of the byte at `offset`. It reads all of the text before it.
    pub fn of(text: &str, offset: usize) -> Self {
        let mut position = Self::START;
        let bytes = text.as_bytes();
        for (at, &byte) in bytes.iter().enumerate().take(offset) {
            if ends_line(bytes, at) {
                position = Self { line: position.line + 1, column: 1 };
            } else if starts_character(byte) {
                position.column += 1;
            }
        }
        position
    }
}

/// Whether the byte at `at` is the last of an LF, CRLF or CR line end.
pub(super) fn ends_line(bytes: &[u8], at: usize) -> bool {
    bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
}

pub(super) fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
