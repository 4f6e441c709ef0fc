//! Reads a format string of `std::fmt`.

/// A part of a format string.
#[derive(Debug, PartialEq)]
pub(super) enum Piece {
    /// Text, with `{{` and `}}` resolved.
    Text(String),
    /// A placeholder that prints its argument as `Display` does.
    Plain(Reference),
    /// Any other placeholder, or a stray brace, as it is written.
    Special(String),
}

/// The argument that a placeholder prints.
#[derive(Debug, PartialEq)]
pub(super) enum Reference {
    Next,
    Index(usize),
    Name(String),
}

pub(super) fn parse(mut format: &str) -> Vec<Piece> {
    let (mut pieces, mut text) = (Vec::new(), String::new());
    while let Some(brace) = format.find(['{', '}']) {
        text.push_str(&format[..brace]);
        format = &format[brace..];
        if format.starts_with("{{") || format.starts_with("}}") {
            text.push_str(&format[..1]);
            format = &format[2..];
            continue;
        }
        let (written, rest) = format.split_at(format.find('}').map_or(format.len(), |end| end + 1));
        pieces.extend([Piece::Text(std::mem::take(&mut text)), placeholder(written)]);
        format = rest;
    }
    pieces.push(Piece::Text(text + format));
    pieces
}

fn placeholder(written: &str) -> Piece {
    let reference = || {
        let inside = written.strip_prefix('{')?.strip_suffix('}')?.trim_end();
        let argument = inside.strip_suffix(':').unwrap_or(inside).trim();
        if argument.is_empty() {
            Some(Reference::Next)
        } else if argument.starts_with(|first: char| first.is_ascii_digit()) {
            argument.parse().ok().map(Reference::Index)
        } else {
            let is_name = argument.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
            is_name.then(|| Reference::Name(argument.to_owned()))
        }
    };
    reference().map_or_else(|| Piece::Special(written.to_owned()), Piece::Plain)
}

/// The text of `pieces`, with a space for each placeholder and without terminal colours.
pub(super) fn prose(pieces: &[Piece]) -> String {
    let texts = pieces.iter().map(|piece| match piece {
        Piece::Text(text) => text.as_str(),
        _ => " ",
    });
    let joined: String = texts.collect();
    let mut parts = joined.split("\x1b[");
    let start = parts.next().unwrap_or_default();
    let after_codes =
        parts.map(|part| part.split_once(char::is_alphabetic).map_or("", |(_, text)| text));
    std::iter::once(start).chain(after_codes).collect()
}

/// Whether there is anything to translate: two letters in a row, or one sign that is a word.
pub(super) fn has_words(prose: &str) -> bool {
    let is_ideograph = |letter| matches!(letter, '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}');
    prose.contains(is_ideograph)
        || prose.split(|letter: char| !letter.is_alphabetic()).any(|run| run.chars().count() > 1)
}
