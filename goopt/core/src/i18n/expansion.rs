//! What the translation macros expand to. It is `goopt::__private::i18n`.
//!
//! Method resolution tries `Operand` before `&Operand`, so `(&Operand(&value)).to_argument()` gives a
//! number or a date where the type is one, and the `Display` text of anything else.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::argument::Value;
use super::render::system_error;
use super::{Argument, Bundle, Domain, Message, Translator};
use crate::text::{Markdown, Reordering};

#[derive(Debug)]
pub struct Operand<'a, T: ?Sized>(pub &'a T);

/// A type that is more to a message than its `Display` text.
#[diagnostic::on_unimplemented(
    message = "the type of this argument, `{Self}`, is inferred only after the call",
    note = "annotate its type, or pass `format!(\"{{}}\", value)`"
)]
pub trait Recognized {
    fn recognize(&self) -> Argument;
}

macro_rules! recognize {
    ($($known:ty)*) => {$(
        impl Recognized for $known {
            fn recognize(&self) -> Argument {
                <$known>::clone(self).into()
            }
        }
    )*};
}

macro_rules! recognize_integers {
    ($($integer:ty)*) => {$( recognize!($integer std::num::NonZero<$integer>); )*};
}

recognize_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
recognize!(f32 f64 Message Argument);
#[cfg(feature = "dates")]
recognize!(jiff::civil::Date jiff::civil::DateTime jiff::civil::Time jiff::Timestamp jiff::ZonedDateTime);

// A value whose type is inferred only after the call takes this way whatever it turns out to be, so
// the usual kinds of text are here too.
macro_rules! recognize_as_text {
    ($($text:ty),*) => {$(
        impl Recognized for $text {
            fn recognize(&self) -> Argument {
                self.to_string().into()
            }
        }
    )*};
}
recognize_as_text!(str, String, char, bool, Cow<'_, str>, std::path::Display<'_>);
// The error in `text.parse().map_err(|cause| ..)` is such a value.
recognize_as_text!(
    std::char::ParseCharError,
    std::convert::Infallible,
    std::net::AddrParseError,
    std::num::ParseFloatError,
    std::num::ParseIntError,
    std::num::TryFromIntError,
    std::str::ParseBoolError
);

impl Recognized for std::io::Error {
    fn recognize(&self) -> Argument {
        match system_error::message(self) {
            Some(message) => Argument::of(Value::SystemError(self.to_string(), message)),
            None => self.to_string().into(),
        }
    }
}

// These have no `Display`, yet are what the messages of a command line are most often about.
macro_rules! recognize_paths {
    ($($path:ty),*) => {$(
        impl Recognized for $path {
            fn recognize(&self) -> Argument {
                self.to_string_lossy().into_owned().into()
            }
        }
    )*};
}
recognize_paths!(Path, PathBuf, OsStr, OsString);

macro_rules! recognize_pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Recognized + ?Sized> Recognized for $pointer {
            fn recognize(&self) -> Argument {
                T::recognize(self)
            }
        }
    )*};
}
recognize_pointers!(&T, &mut T, Box<T>, std::rc::Rc<T>, std::sync::Arc<T>);

pub trait ViaType {
    fn to_argument(&self) -> Argument;
}

impl<T: Recognized + ?Sized> ViaType for Operand<'_, T> {
    fn to_argument(&self) -> Argument {
        self.0.recognize()
    }
}

pub trait ViaDisplay {
    fn to_argument(&self) -> Argument;
}

impl<T: Display + ?Sized> ViaDisplay for &Operand<'_, T> {
    fn to_argument(&self) -> Argument {
        self.0.to_string().into()
    }
}

/// The translator is fetched after the arguments are evaluated, as one of them may call `parse()`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn translate(key: &str, arguments: &[Argument]) -> String {
    Translator::current().__translate(key, arguments)
}

pub fn with_arguments<const N: usize>(message: Message, arguments: [Argument; N]) -> Message {
    arguments.into_iter().fold(message, Message::arg)
}

/// Stops the build of a call that gives a name twice.
pub const fn assert_distinct(mut names: &[&str]) {
    while let [first, later @ ..] = names {
        let mut position = 0;
        while position < later.len() {
            assert!(
                !is_same(first.as_bytes(), later[position].as_bytes()),
                "an argument is named twice"
            );
            position += 1;
        }
        names = later;
    }
}

/// `==` cannot run at compile time.
const fn is_same(left: &[u8], right: &[u8]) -> bool {
    match (left, right) {
        ([a, left @ ..], [b, right @ ..]) => *a == *b && is_same(left, right),
        _ => left.is_empty() && right.is_empty(),
    }
}

pub fn compiled_bundle(table: &'static str, names: &'static str, source_language: &str) -> Bundle {
    Bundle::compiled(table, names, source_language)
}

/// Links the layout of right-to-left text, for a bundle that has such a language.
pub fn right_to_left(mut bundle: Bundle) -> Bundle {
    bundle.reordering = Some(Reordering::LINKED);
    bundle
}

/// Links the Markdown reader, for a bundle in which a text may have markup.
pub fn with_markdown(mut bundle: Bundle) -> Bundle {
    bundle.markdown = Markdown::LINKED;
    bundle
}

pub const fn compiled_domain(table: &'static str, source_language: &'static str) -> Domain {
    Domain::compiled(table, source_language)
}
