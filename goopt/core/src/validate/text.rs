//! Checks on the length and the letters of text.

use std::borrow::Cow;
use std::cmp::Ordering;

use unicode_ident::{is_xid_continue, is_xid_start};
use unicode_width::UnicodeWidthChar;

use super::Validator;
use super::validator::rule;
use crate::i18n::{Argument, Message};

fn sized(
    measure: fn(&str) -> usize,
    fits: fn(Ordering) -> bool,
    limit: usize,
    key: &'static str,
) -> Validator {
    rule(move |text| fits(measure(text).cmp(&limit)), move || Message::new(key).arg(limit))
}

fn characters(text: &str) -> usize {
    text.chars().count()
}

/// At least this many characters.
///
/// ```
/// use goopt::validate::minlength;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(minlength(3), "Zoë"));
/// assert!(!accepts(minlength(3), "Bo"));
/// ```
#[doc(alias = "NonEmptyStringValueParser")]
pub fn minlength(least: usize) -> Validator {
    sized(characters, Ordering::is_ge, least, "goopt.value.min_length")
}

/// At most this many characters.
///
/// ```
/// use goopt::validate::maxlength;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(maxlength(3), "Zoë"));
/// assert!(!accepts(maxlength(3), "Zoey"));
/// ```
pub fn maxlength(most: usize) -> Validator {
    sized(characters, Ordering::is_le, most, "goopt.value.max_length")
}

/// Exactly this many characters.
///
/// ```
/// use goopt::validate::length;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(length(3), "Zoë"));
/// assert!(!accepts(length(3), "Zoey"));
/// ```
pub fn length(exactly: usize) -> Validator {
    sized(characters, Ordering::is_eq, exactly, "goopt.value.length")
}

/// At least this many bytes of UTF-8.
///
/// ```
/// use goopt::validate::minbytelength;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(minbytelength(4), "Zoë"));
/// assert!(!accepts(minbytelength(4), "Zoe"));
/// ```
pub fn minbytelength(least: usize) -> Validator {
    sized(str::len, Ordering::is_ge, least, "goopt.value.min_bytes")
}

/// At most this many bytes of UTF-8.
///
/// ```
/// use goopt::validate::maxbytelength;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(maxbytelength(3), "Zoe"));
/// assert!(!accepts(maxbytelength(3), "Zoë"));
/// ```
pub fn maxbytelength(most: usize) -> Validator {
    sized(str::len, Ordering::is_le, most, "goopt.value.max_bytes")
}

/// Exactly this many bytes of UTF-8.
///
/// ```
/// use goopt::validate::bytelength;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(bytelength(4), "Zoë"));
/// assert!(!accepts(bytelength(4), "Zoe"));
/// ```
pub fn bytelength(exactly: usize) -> Validator {
    sized(str::len, Ordering::is_eq, exactly, "goopt.value.bytes")
}

/// A letter or digit, or a mark on one: Hindi and decomposed accents cannot be written without.
pub(super) fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || (is_xid_continue(c) && c.width() == Some(0))
}

/// One or more letters and digits, of any script.
///
/// ```
/// use goopt::validate::alphanumeric;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(alphanumeric(), "Jürgen2"));
/// assert!(!accepts(alphanumeric(), "a-b"));
/// ```
pub fn alphanumeric() -> Validator {
    rule(
        |text| text.starts_with(char::is_alphanumeric) && text.chars().all(is_word_character),
        || Message::new("goopt.value.alphanumeric"),
    )
}

/// A letter or `_`, then letters, digits and `_`, of any script.
///
/// ```
/// use goopt::validate::identifier;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(identifier(), "_größe2"));
/// assert!(!accepts(identifier(), "2nd"));
/// ```
pub fn identifier() -> Validator {
    rule(
        |text| {
            text.starts_with(|c| c == '_' || is_xid_start(c)) && text.chars().all(is_xid_continue)
        },
        || Message::new("goopt.value.identifier"),
    )
}

/// No white space of any kind.
///
/// ```
/// use goopt::validate::nowhitespace;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(nowhitespace(), "a-b"));
/// assert!(!accepts(nowhitespace(), "a b"));
/// ```
pub fn nowhitespace() -> Validator {
    rule(|text| !text.contains(char::is_whitespace), || Message::new("goopt.value.no_whitespace"))
}

/// A file name with one of these extensions, in any letter case. The dot may be left out.
///
/// ```
/// use goopt::validate::fileext;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(fileext(["md", ".txt"]), "NOTES.MD"));
/// assert!(!accepts(fileext(["md", ".txt"]), "notes.pdf"));
/// ```
pub fn fileext(extensions: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Validator {
    let dotted = |extension: Cow<'_, str>| [".", extension.trim_start_matches('.')].concat();
    let extensions: Vec<String> = extensions.into_iter().map(|e| dotted(e.into())).collect();
    super::custom(move |text| {
        let name = text.to_lowercase();
        match extensions.iter().any(|extension| name.ends_with(&extension.to_lowercase())) {
            true => Ok(()),
            false => {
                Err(Message::new("goopt.value.extension").arg(Argument::list(extensions.clone())))
            }
        }
    })
}
