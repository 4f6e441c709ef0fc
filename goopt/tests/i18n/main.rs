//! Translation through the public API, with no parser.

mod built_in;
mod bundles;
#[cfg(feature = "cldr")]
mod cldr;
#[cfg(feature = "dates")]
mod dates;
#[cfg(feature = "derive")]
mod domains;
#[cfg(feature = "json")]
mod files;
mod fluent;
mod named;
mod placeholders;

use goopt::i18n::{Bundle, Translator};

/// A translator for a bundle of one language.
fn translator(tag: &str, pairs: &[(&str, &str)]) -> Translator {
    let mut bundle = Bundle::new();
    bundle.add(tag, pairs.iter().copied()).unwrap();
    Translator::new(&bundle, tag).unwrap()
}

/// Formats a template that is written in a language.
macro_rules! say {
    ($tag:expr, $template:expr $(, $($arguments:tt)*)?) => {
        goopt::t!(crate::translator($tag, &[("key", $template)]) => "key" $(, $($arguments)*)?)
    };
}
use say;
