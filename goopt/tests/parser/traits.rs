//! The traits of the public types. A private field can take one away without a word, and that
//! breaks users' code.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use goopt::help::{Context, Entry, Help, Section, Style};
use goopt::i18n::{Argument, Bundle, LoadError, Locale, Message, Translator};
use goopt::validate::Validator;
use goopt::*;

use crate::commands::Tree;

macro_rules! require {
    ($bounds:tt for $($type:ty),+) => {$( require!(@one $bounds $type); )+};
    (@one [$($bounds:tt)+] $type:ty) => {{
        fn holds<T: $($bounds)+>() {}
        holds::<$type>();
    }};
}

#[test]
fn definitions_and_texts_are_cloned_and_cross_threads() {
    require!([Clone + Send + Sync + Debug + 'static] for
        Parser, Parser<Tree>, Command, Flag, Case, Candidate, Validator, Help, Entry, GivenFlag,
        Bundle, Translator, Locale, Argument);
    #[cfg(feature = "clap")]
    require!([Clone + Send + Sync + Debug + 'static] for goopt::clap::Bridge);
}

#[test]
fn results_cross_threads() {
    require!([Send + Sync + Debug + 'static] for Parsed, Parsed<Tree>);
    require!([Send + Sync + Debug] for Context<'_>);
    require!([Copy + Send + Sync + Debug] for Scope<'_>, Positional<'_>);
    require!([Debug] for Call<'_>, Steps<'_>);
}

#[test]
fn errors_can_be_boxed() {
    require!([std::error::Error + Send + Sync + 'static] for
        Stop, Error, RunError, Failure, Message, LoadError);
    require!([Clone] for Stop, Error, Message, LoadError);
    require!([UnwindSafe + RefUnwindSafe] for Message, LoadError, Argument);
}

#[test]
fn enums_are_plain_values() {
    require!([Copy + Eq + Hash + Send + Sync + Debug] for
        ErrorKind, StopKind, Source, Execution, HookOrder, SystemLanguage, Bidi, Shell, Style,
        Section);
    require!([Default] for Execution, HookOrder, SystemLanguage, Style, Bundle);
    require!([Display] for Shell, Help, Argument);
}
