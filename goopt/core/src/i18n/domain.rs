//! The messages of a library.

use std::fmt;
use std::sync::Mutex;

use super::catalogs::built_in::Group;
use super::defaults::lock;
use super::render::Call;
use super::{Argument, Bundle, Translator};

/// The messages of a library, whose keys cannot clash with the application's. `include_domain!`
/// compiles one from a folder, and [`t!`](crate::t) and [`message!`](crate::message) take it before
/// the key.
///
/// A domain uses the language of [the process's translator](super::Translator::install), and adds
/// no language for the user to choose. Until the application has parsed its command line, it uses
/// its source language.
///
/// ```
/// use goopt::i18n::{Bundle, Domain, Translator};
///
/// pub static TEXTS: Domain = goopt::include_domain!("tests/locales");
///
/// Translator::new(&Bundle::new(), "en")?.install();
/// assert_eq!(goopt::t!(TEXTS => "files", count = 2), "2 files");
/// Translator::new(&Bundle::new(), "de")?.install();
/// assert_eq!(goopt::t!(TEXTS => "files", count = 2), "2 Dateien");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
pub struct Domain {
    table: &'static str,
    source_language: &'static str,
    additions: Mutex<Bundle>,
}

impl Domain {
    pub(super) const fn compiled(table: &'static str, source_language: &'static str) -> Self {
        Self { table, source_language, additions: Mutex::new(Bundle::new()) }
    }

    /// Adds languages to the library's, or overrides its texts, for the whole process.
    ///
    /// ```
    /// # use goopt::i18n::{Bundle, Domain};
    /// # static TEXTS: Domain = goopt::include_domain!("tests/locales");
    /// # goopt::i18n::Translator::new(&Bundle::new(), "en")?.install();
    /// let mut ours = Bundle::new();
    /// ours.add("en", [("files", "documents: {count}")])?;
    /// TEXTS.extend(ours);
    /// assert_eq!(goopt::t!(TEXTS => "files", count = 2), "documents: 2");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    pub fn extend(&self, bundle: Bundle) {
        lock(&self.additions).merge(bundle);
    }

    /// What `t!` calls. It is a method so that a reference or a smart pointer may stand there.
    #[doc(hidden)]
    pub fn __translate(&self, key: &str, arguments: &[Argument]) -> String {
        self.translate(&Translator::current(), key, arguments)
    }

    pub(super) fn translate(
        &self,
        translator: &Translator,
        key: &str,
        arguments: &[Argument],
    ) -> String {
        let links = translator.chain().links_in(&self.bundle());
        Call { translator, key, arguments, group: Group::COMMON }.render(&links)
    }

    fn bundle(&self) -> Bundle {
        let mut bundle = Bundle::compiled(self.table, "", self.source_language);
        let source = bundle.source;
        bundle.merge(lock(&self.additions).clone());
        // The application's additions may be written in another language than the library is.
        bundle.source = source;
        bundle
    }
}

impl fmt::Debug for Domain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Domain")
            .field("languages", &self.bundle().languages())
            .finish_non_exhaustive()
    }
}
