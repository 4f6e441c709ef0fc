//! The translator that the whole process shares.

use std::sync::{Arc, Mutex};

use super::defaults::{extensions, lock};
use super::{Bundle, Translator};
use crate::environment::Environment;

static INSTALLED: Mutex<Option<Translator>> = Mutex::new(None);

/// Adds to goopt's own messages, for every parser and translator of the process. These texts win
/// over the built-in ones of the same language, and lose to a parser's bundles.
///
/// Call it early. A translator that has already been used does not see the new texts, unless it is
/// the process's translator.
///
/// ```
/// use goopt::i18n::{self, Bundle};
///
/// # i18n::Translator::new(&Bundle::new(), "en")?.install();
/// let mut bundle = Bundle::new();
/// bundle.add("en", [("goopt.msg.commands", "Verbs")])?;
/// i18n::extend_default(bundle);
/// assert_eq!(goopt::t!("goopt.msg.commands"), "Verbs");
/// # Ok::<(), i18n::LoadError>(())
/// ```
pub fn extend_default(bundle: Bundle) {
    extensions().merge(bundle);
    if let Some(installed) = lock(&INSTALLED).as_mut() {
        *installed = installed.renewed();
    }
}

impl Translator {
    /// Makes this *the process's translator*, which [`t!`](crate::t) and the `Display` of a
    /// [`Message`](super::Message) use. [`Parser::parse`](crate::Parser::parse) installs its own,
    /// so call this only without a parser, or to change the language later.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// Translator::new(&bundle, "de")?.install();
    /// assert_eq!(goopt::t!("done"), "Fertig");
    /// assert_eq!(Translator::current().language(), "de");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    pub fn install(&self) {
        // Bound, so that a backend is not dropped while the lock is held.
        let _replaced = lock(&INSTALLED).replace(self.clone());
    }

    /// The process's translator. Until one is installed it has goopt's messages only, in English
    /// or in the language that `GOOPT_LANG` names.
    #[must_use]
    pub fn current() -> Self {
        let installed = lock(&INSTALLED).clone();
        installed.unwrap_or_else(|| Self::deferred(Arc::default(), Environment::Process, None))
    }
}
