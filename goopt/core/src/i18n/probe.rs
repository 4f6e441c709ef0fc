//! What the translation macros expand to. It is `goopt::__private::i18n`.
//!
//! Method resolution tries `Probe` before `&Probe`, so `(&Probe(&value)).to_argument()` gives a
//! number or a date where the type is one, and the `Display` text of anything else.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::{Argument, Bundle, Message, Translator};

#[derive(Debug)]
pub struct Probe<'a, T: ?Sized>(pub &'a T);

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
recognize_as_text!(str, String, char, bool, Cow<'_, str>, std::path::Display<'_>, std::io::Error);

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

impl<T: Recognized + ?Sized> ViaType for Probe<'_, T> {
    fn to_argument(&self) -> Argument {
        self.0.recognize()
    }
}

pub trait ViaDisplay {
    fn to_argument(&self) -> Argument;
}

impl<T: Display + ?Sized> ViaDisplay for &Probe<'_, T> {
    fn to_argument(&self) -> Argument {
        self.0.to_string().into()
    }
}

pub fn translate(translator: &Translator, key: &str, arguments: &[Argument]) -> String {
    translator.translate(key, arguments)
}

pub fn compiled_bundle(table: &'static str, source_language: &str) -> Bundle {
    Bundle::compiled(table, source_language)
}
