//! goopt's own messages, one module a language. Each has a `TAG` and its compiled `MESSAGES`.
//!
//! English is always here. Any other language comes with the Cargo feature of its name. Turning the
//! feature on is enough for `--language` to offer it, so most programs never name this module.
//! Every language but English is model-translated.
//!
//! ```
//! assert_eq!(goopt::locales::en::TAG, "en");
//! ```

/// goopt's messages in English.
pub mod en {
    pub use goopt_locale_en::{MESSAGES, TAG};
}

macro_rules! languages {
    ($($feature:literal: $package:ident as $module:ident,)*) => {
        // A re-exported crate would lose its feature badge in the API reference; a module keeps it.
        $(
            #[doc = concat!("goopt's messages in the language `", $feature, "`.")]
            #[cfg(feature = $feature)]
            pub mod $module {
                pub use $package::{MESSAGES, TAG};
            }
        )*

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
    "bg": goopt_locale_bg as bg,
    "bn": goopt_locale_bn as bn,
    "ca": goopt_locale_ca as ca,
    "cs": goopt_locale_cs as cs,
    "da": goopt_locale_da as da,
    "de": goopt_locale_de as de,
    "el": goopt_locale_el as el,
    "es": goopt_locale_es as es,
    "fa": goopt_locale_fa as fa,
    "fi": goopt_locale_fi as fi,
    "fr": goopt_locale_fr as fr,
    "he": goopt_locale_he as he,
    "hi": goopt_locale_hi as hi,
    "hr": goopt_locale_hr as hr,
    "hu": goopt_locale_hu as hu,
    "id": goopt_locale_id as id,
    "it": goopt_locale_it as it,
    "ja": goopt_locale_ja as ja,
    "ko": goopt_locale_ko as ko,
    "nb": goopt_locale_nb as nb,
    "nl": goopt_locale_nl as nl,
    "pl": goopt_locale_pl as pl,
    "pt": goopt_locale_pt as pt,
    "pt-pt": goopt_locale_pt_pt as pt_pt,
    "ro": goopt_locale_ro as ro,
    "ru": goopt_locale_ru as ru,
    "sk": goopt_locale_sk as sk,
    "sr": goopt_locale_sr as sr,
    "sr-latn": goopt_locale_sr_latn as sr_latn,
    "sv": goopt_locale_sv as sv,
    "ta": goopt_locale_ta as ta,
    "th": goopt_locale_th as th,
    "tr": goopt_locale_tr as tr,
    "uk": goopt_locale_uk as uk,
    "ur": goopt_locale_ur as ur,
    "vi": goopt_locale_vi as vi,
    "zh": goopt_locale_zh as zh,
    "zh-hant": goopt_locale_zh_hant as zh_hant,
}
