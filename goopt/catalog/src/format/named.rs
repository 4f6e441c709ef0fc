//! Splits the text of a call with named arguments, which follows the syntax of `format!`.
//!
//! ```
//! use goopt_catalog::format::named::{self, Style};
//!
//! let found: Vec<_> = named::placeholders("{size:n} of {{{file}}}").collect();
//! assert_eq!((found[0].name, found[0].style), ("size", Style::Localized));
//! assert_eq!(found[1].written, "{file}");
//! ```

use super::MAX_WIDTH;

/// How a placeholder shows its argument: the letter before its closing brace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// No letter: what `Display` gives.
    Plain,
    /// `n`: a number or date in the locale's format.
    Localized,
    /// `q`: in the language's quotation marks.
    Quoted,
    /// `x`.
    LowerHexadecimal,
    /// `X`.
    UpperHexadecimal,
    /// `o`.
    Octal,
    /// `b`.
    Binary,
}

/// Where a value stands within its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    /// `<`.
    Left,
    /// `^`.
    Centre,
    /// `>`.
    Right,
}

/// A width or a precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size<'a> {
    /// Written in digits.
    Fixed(usize),
    /// The value of the argument with this name, written `name$`.
    Argument(&'a str),
}

/// One placeholder, such as `{share:>8.2}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placeholder<'a> {
    /// The placeholder as written, with its braces.
    pub written: &'a str,
    /// Its argument. In a [`Piece::Unnamed`] it is empty or a number.
    pub name: &'a str,
    /// How it shows the argument.
    pub style: Style,
    /// The character that pads it to its width.
    pub fill: char,
    /// Without one, numbers stand to the right and other values to the left.
    pub alignment: Option<Alignment>,
    /// The flag `+`.
    pub signed: bool,
    /// The flag `#`, which asks for a prefix such as `0x`.
    pub prefixed: bool,
    /// The flag `0`.
    pub zero_padded: bool,
    /// The least number of characters to give.
    pub width: Option<Size<'a>>,
    /// What follows the dot.
    pub precision: Option<Size<'a>>,
}

impl<'a> Placeholder<'a> {
    /// Every argument that it needs: its own, and those that give its width and precision.
    pub fn arguments(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let sizes = [self.width, self.precision].into_iter().filter_map(|size| match size? {
            Size::Argument(name) => Some(name),
            Size::Fixed(_) => None,
        });
        std::iter::once(self.name).chain(sizes)
    }
}

/// A part of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    /// Text to copy. `{{` gives `{`, and `}}` gives `}`.
    Text(&'a str),
    /// A placeholder with a name.
    Placeholder(Placeholder<'a>),
    /// `{}` or `{0}`, which no call can fill.
    Unnamed(Placeholder<'a>),
    /// A placeholder whose width or precision is over [`MAX_WIDTH`].
    OverLimit(Placeholder<'a>),
    /// A brace that is neither doubled nor part of a placeholder, and the whole text from there
    /// on. Only the brace belongs to this piece, and it is shown as it is.
    LoneBrace(&'a str),
}

/// Splits a text.
pub fn pieces(text: &str) -> impl Iterator<Item = Piece<'_>> + Clone {
    let mut rest = text;
    std::iter::from_fn(move || {
        let (piece, length) = first_piece(rest)?;
        rest = &rest[length..];
        Some(piece)
    })
}

/// The placeholders of a text that have a name and keep to the limit, from left to right.
pub fn placeholders(text: &str) -> impl Iterator<Item = Placeholder<'_>> + Clone {
    pieces(text).filter_map(|piece| match piece {
        Piece::Placeholder(placeholder) => Some(placeholder),
        _ => None,
    })
}

/// The piece at the start of `text`, and how many bytes it takes.
fn first_piece(text: &str) -> Option<(Piece<'_>, usize)> {
    Some(match text.as_bytes() {
        [] => return None,
        [b'{', b'{', ..] | [b'}', b'}', ..] => (Piece::Text(&text[..1]), 2),
        [b'{' | b'}', ..] => match placeholder(text) {
            Some(found) => (classify(found), found.written.len()),
            None => (Piece::LoneBrace(text), 1),
        },
        bytes => {
            let length = bytes.iter().take_while(|byte| !matches!(byte, b'{' | b'}')).count();
            (Piece::Text(&text[..length]), length)
        }
    })
}

fn classify(found: Placeholder<'_>) -> Piece<'_> {
    let is_over = |size| matches!(size, Some(Size::Fixed(size)) if size > MAX_WIDTH);
    if is_number(found.name) {
        Piece::Unnamed(found)
    } else if is_over(found.width) || is_over(found.precision) {
        Piece::OverLimit(found)
    } else {
        Piece::Placeholder(found)
    }
}

fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

fn placeholder(text: &str) -> Option<Placeholder<'_>> {
    let mut scanner = Scanner(text.strip_prefix('{')?);
    let mut found = Placeholder {
        written: text,
        name: scanner.word(),
        style: Style::Plain,
        fill: ' ',
        alignment: None,
        signed: false,
        prefixed: false,
        zero_padded: false,
        width: None,
        precision: None,
    };
    scanner.skip_spaces();
    if scanner.eat(':') {
        scanner.options(&mut found)?;
        scanner.skip_spaces();
    }
    if !scanner.eat('}') {
        return None;
    }
    found.written = &text[..text.len() - scanner.0.len()];
    // `{ }` is a pair of braces in a sentence, not a try at a placeholder.
    let is_blank = found.name.is_empty() && found.written[1..].starts_with(' ');
    (!is_blank).then_some(found)
}

/// The text that has not been read yet.
#[derive(Clone, Copy)]
struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    /// Reads what follows the colon.
    fn options(&mut self, found: &mut Placeholder<'a>) -> Option<()> {
        let mut ahead = self.0.chars();
        let (first, second) = (ahead.next()?, ahead.next());
        if let Some(alignment) = second.and_then(alignment).filter(|_| first != '}') {
            (found.fill, found.alignment, self.0) = (first, Some(alignment), ahead.as_str());
        } else if let Some(alignment) = alignment(first) {
            (found.alignment, self.0) = (Some(alignment), &self.0[1..]);
        }
        found.signed = self.eat('+');
        found.prefixed = self.eat('#');
        found.zero_padded = self.eat('0');
        found.width = self.size();
        if self.eat('.') {
            found.precision = Some(self.size()?);
        }
        found.style = match self.word() {
            "" => Style::Plain,
            "n" => Style::Localized,
            "q" => Style::Quoted,
            "x" => Style::LowerHexadecimal,
            "X" => Style::UpperHexadecimal,
            "o" => Style::Octal,
            "b" => Style::Binary,
            _ => return None,
        };
        Some(())
    }

    /// Reads `12` or `name$`, or else stays where it is.
    fn size(&mut self) -> Option<Size<'a>> {
        let digits = self.take_while(|byte| byte.is_ascii_digit());
        if !digits.is_empty() {
            return Some(Size::Fixed(digits.parse().unwrap_or(usize::MAX)));
        }
        let mut ahead = *self;
        let name = ahead.word();
        (!name.is_empty() && ahead.eat('$')).then(|| {
            *self = ahead;
            Size::Argument(name)
        })
    }

    /// Every character beyond ASCII counts as a letter, so that a name which was translated by
    /// mistake is still seen as a name.
    fn word(&mut self) -> &'a str {
        self.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii())
    }

    fn skip_spaces(&mut self) {
        self.take_while(|byte| byte == b' ');
    }

    fn take_while(&mut self, belongs: fn(u8) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.bytes().take_while(|&byte| belongs(byte)).count());
        taken
    }

    fn eat(&mut self, character: char) -> bool {
        self.0.strip_prefix(character).map(|rest| self.0 = rest).is_some()
    }
}

fn alignment(sign: char) -> Option<Alignment> {
    match sign {
        '<' => Some(Alignment::Left),
        '^' => Some(Alignment::Centre),
        '>' => Some(Alignment::Right),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each piece as its kind's letter and its text.
    fn outline(text: &str) -> String {
        let show = |piece| match piece {
            Piece::Text(text) => format!("T[{text}]"),
            Piece::Placeholder(found) => format!("P[{}]", found.name),
            Piece::Unnamed(found) => format!("U[{}]", found.written),
            Piece::OverLimit(found) => format!("O[{}]", found.written),
            Piece::LoneBrace(rest) => format!("L[{}]", &rest[..1]),
        };
        pieces(text).map(show).collect()
    }

    #[test]
    fn each_kind_of_piece_is_told_apart() {
        for (text, expected) in [
            ("{{{word:>4}}} 100%s", "T[{]P[word]T[}]T[ 100%s]"),
            ("{{name}}", "T[{]T[name]T[}]"),
            ("{}{0}{:>4}", "U[{}]U[{0}]U[{:>4}]"),
            (
                "{a:1024.1024}{a:1025}{a:.99999999999999999999}",
                "P[a]O[{a:1025}]O[{a:.99999999999999999999}]",
            ),
            ("{名前}{name }", "P[名前]P[name]"),
            ("{name", "L[{]T[name]"),
            ("{a:?}", "L[{]T[a:?]L[}]"),
            ("{a:.}", "L[{]T[a:.]L[}]"),
            ("{ }", "L[{]T[ ]L[}]"),
            ("{a:}>", "P[a]T[>]"),
        ] {
            assert_eq!(outline(text), expected, "{text}");
        }
    }

    #[test]
    fn every_option_is_read() {
        let found = placeholders("{n:·^+#012.digits$X}").next().unwrap();
        assert_eq!((found.fill, found.alignment), ('·', Some(Alignment::Centre)));
        assert!(found.signed && found.prefixed && found.zero_padded);
        assert_eq!((found.width, found.style), (Some(Size::Fixed(12)), Style::UpperHexadecimal));
        assert_eq!(found.arguments().collect::<Vec<_>>(), ["n", "digits"]);
    }
}
