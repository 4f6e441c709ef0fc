//! Reads a format string of `std::fmt`.

use super::prose::HOLE;

/// A part of a format string.
#[derive(Debug, PartialEq)]
pub(super) enum Piece {
    /// Text, with `{{` and `}}` resolved.
    Text(String),
    Placeholder(Placeholder),
}

#[derive(Debug, PartialEq)]
pub(super) struct Placeholder {
    pub(super) written: String,
    /// What it prints. A stray brace prints nothing.
    pub(super) argument: Option<Reference>,
    /// What follows the colon.
    pub(super) spec: Vec<Spec>,
}

/// A part of what follows the colon of a placeholder.
#[derive(Debug, PartialEq)]
pub(super) enum Spec {
    Text(String),
    /// A width or precision that an argument gives: `name$`, `1$` or `*`.
    Size(Reference),
}

/// How a placeholder names an argument.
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
        pieces.push(Piece::Text(std::mem::take(&mut text)));
        pieces.push(Piece::Placeholder(placeholder(written)));
        format = rest;
    }
    pieces.push(Piece::Text(text + format));
    pieces
}

fn placeholder(written: &str) -> Placeholder {
    let inside = written.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let parts = inside.map(|inside| inside.split_once(':').unwrap_or((inside, "")));
    Placeholder {
        written: written.to_owned(),
        argument: parts.and_then(|(argument, _)| reference(argument.trim())),
        spec: parts.map_or_else(Vec::new, |(_, spec)| parse_spec(spec.trim_end())),
    }
}

fn reference(word: &str) -> Option<Reference> {
    if word.is_empty() {
        Some(Reference::Next)
    } else if word.starts_with(|first: char| first.is_ascii_digit()) {
        word.parse().ok().map(Reference::Index)
    } else {
        word.chars().all(is_in_name).then(|| Reference::Name(word.to_owned()))
    }
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn parse_spec(spec: &str) -> Vec<Spec> {
    // Any character can be the fill, which stands before the alignment.
    let fill = spec.char_indices().nth(1).filter(|(_, sign)| "<^>".contains(*sign));
    let (fill, mut rest) = spec.split_at(fill.map_or(0, |(at, _)| at));
    let mut parts = vec![Spec::Text(fill.to_owned())];
    while let Some(end) = rest.find(['$', '*']) {
        let mut start = rest[..end].trim_end_matches(is_in_name).len();
        // A zero before the width is a flag of its own.
        start += usize::from(end - start > 1 && rest[start..].starts_with('0'));
        parts.push(Spec::Text(rest[..start].to_owned()));
        parts.extend(reference(&rest[start..end]).map(Spec::Size));
        rest = &rest[end + 1..];
    }
    parts.push(Spec::Text(rest.to_owned()));
    parts
}

/// The names that the placeholders among `pieces` print.
pub(super) fn names(pieces: &[Piece]) -> impl Iterator<Item = &str> {
    pieces.iter().filter_map(|piece| match piece {
        Piece::Placeholder(Placeholder { argument: Some(Reference::Name(name)), .. }) => {
            Some(name.as_str())
        }
        _ => None,
    })
}

/// The text of `pieces`, with [`HOLE`] for each placeholder.
pub(super) fn prose(pieces: &[Piece]) -> String {
    let mut prose = String::new();
    for piece in pieces {
        match piece {
            Piece::Text(text) => prose.push_str(text),
            Piece::Placeholder(_) => prose.push(HOLE),
        }
    }
    prose
}
