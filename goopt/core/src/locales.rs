//! goopt's own messages, one module a language. Each has a `TAG` and its compiled `MESSAGES`.
//!
//! English is always here. Any other language comes with the Cargo feature of its name, which is
//! all that `--language` needs to offer it.
//!
//! ```
//! assert_eq!(goopt::locales::en::TAG, "en");
//! ```

#[cfg(feature = "ar")]
pub use goopt_locale_ar as ar;
#[cfg(feature = "de")]
pub use goopt_locale_de as de;
pub use goopt_locale_en as en;
#[cfg(feature = "es")]
pub use goopt_locale_es as es;
#[cfg(feature = "fa")]
pub use goopt_locale_fa as fa;
#[cfg(feature = "fr")]
pub use goopt_locale_fr as fr;
#[cfg(feature = "he")]
pub use goopt_locale_he as he;
#[cfg(feature = "hi")]
pub use goopt_locale_hi as hi;
#[cfg(feature = "it")]
pub use goopt_locale_it as it;
#[cfg(feature = "ja")]
pub use goopt_locale_ja as ja;
#[cfg(feature = "ko")]
pub use goopt_locale_ko as ko;
#[cfg(feature = "pl")]
pub use goopt_locale_pl as pl;
#[cfg(feature = "pt")]
pub use goopt_locale_pt as pt;
#[cfg(feature = "ru")]
pub use goopt_locale_ru as ru;
#[cfg(feature = "tr")]
pub use goopt_locale_tr as tr;
#[cfg(feature = "ur")]
pub use goopt_locale_ur as ur;
#[cfg(feature = "zh")]
pub use goopt_locale_zh as zh;
#[cfg(feature = "zh-hant")]
pub use goopt_locale_zh_hant as zh_hant;
