//! What both a type and a variant can say of their command.

use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::text::Text;
use proc_macro2::TokenStream;
use syn::{Error, Result};

/// Each field is the attribute of that name.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct CommandSettings {
    /// The bare attribute reads the package's version.
    pub version: Option<Text>,
    pub long_version: Option<Text>,
    /// Its key ends in `header`.
    pub header: Option<Text>,
    /// Its key ends in `footer`.
    pub footer: Option<Text>,
    pub help_if_empty: bool,
    pub max_width: Option<TokenStream>,
    pub abbreviations: Abbreviations,
    pub help_command: Option<bool>,
    pub language_flag: Option<bool>,
    pub delimiters: Option<Text>,
    pub unbound: bool,
}

/// Which names can be abbreviated.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct Abbreviations {
    pub flags: bool,
    pub commands: bool,
}

impl CommandSettings {
    pub(crate) fn read(attrs: &mut Attributes) -> Self {
        let package_version = || Text::Expression(quote::quote!(::core::env!("CARGO_PKG_VERSION")));
        let version = attrs.get("version", Entry::text_if_any).filter(|_| attrs.has("version"));
        Self {
            version: version.map(|given| given.unwrap_or_else(package_version)),
            long_version: attrs.get("long_version", Entry::key),
            header: attrs.get("header", Entry::text),
            footer: attrs.get("footer", Entry::text),
            help_if_empty: attrs.switch("help_if_empty"),
            max_width: attrs.get("max_width", |entry| entry.value("100")),
            abbreviations: attrs.get("abbreviations", Abbreviations::read).unwrap_or_default(),
            help_command: attrs.get("help_command", Entry::switch),
            language_flag: attrs.get("language_flag", Entry::switch),
            delimiters: attrs.get("delimiters", Entry::text),
            unbound: attrs.switch("unbound"),
        }
    }
}

impl Abbreviations {
    fn read(entry: &Entry) -> Result<Self> {
        if let Ok(is_on) = entry.switch() {
            return Ok(Self { flags: is_on, commands: is_on });
        }
        entry.words()?.into_iter().try_fold(Self::default(), |so_far, word| {
            match word.text.as_str() {
                "flags" => Ok(Self { flags: true, ..so_far }),
                "commands" => Ok(Self { commands: true, ..so_far }),
                _ => Err(Error::new(
                    word.span,
                    "write `abbreviations`, `abbreviations(flags)` or `abbreviations(commands)`",
                )),
            }
        })
    }
}
