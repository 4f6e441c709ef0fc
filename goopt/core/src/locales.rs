//! goopt's own messages, one module a language. Each has a `TAG` and its compiled `MESSAGES`.
//!
//! English is always here. Any other language comes with the Cargo feature of its name, which is
//! all that `--language` needs to offer it.
//!
//! ```
//! assert_eq!(goopt::locales::en::TAG, "en");
//! ```

pub use goopt_locale_en as en;

macro_rules! languages {
    ($($feature:literal: $package:ident as $module:ident,)*) => {
        $(#[cfg(feature = $feature)] pub use $package as $module;)*

        /// The tag and the messages of each language. The build script and the tests read it.
        #[allow(dead_code)]
        pub(crate) const ENABLED: &[(&str, &str)] = &[
            (en::TAG, en::MESSAGES),
            $(#[cfg(feature = $feature)] ($module::TAG, $module::MESSAGES),)*
        ];
    };
}

languages! {
    "ar": goopt_locale_ar as ar,
    "de": goopt_locale_de as de,
    "es": goopt_locale_es as es,
    "fa": goopt_locale_fa as fa,
    "fr": goopt_locale_fr as fr,
    "he": goopt_locale_he as he,
    "hi": goopt_locale_hi as hi,
    "it": goopt_locale_it as it,
    "ja": goopt_locale_ja as ja,
    "ko": goopt_locale_ko as ko,
    "pl": goopt_locale_pl as pl,
    "pt": goopt_locale_pt as pt,
    "ru": goopt_locale_ru as ru,
    "tr": goopt_locale_tr as tr,
    "ur": goopt_locale_ur as ur,
    "zh": goopt_locale_zh as zh,
    "zh-hant": goopt_locale_zh_hant as zh_hant,
}
