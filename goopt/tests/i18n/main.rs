//! Translation through the public API, with no parser.

mod built_in;
mod bundles;
#[cfg(feature = "cldr")]
mod cldr;
#[cfg(feature = "dates")]
mod dates;
#[cfg(feature = "json")]
mod files;
mod fluent;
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
    ($tag:expr, $template:expr $(, $argument:expr)*) => {
        goopt::t!(crate::translator($tag, &[("key", $template)]) => "key" $(, $argument)*)
    };
}
use say;
