//! Loading locale files at run time.

use std::path::Path;

use goopt_catalog::json::{Document, Fault, Folder, Position};
use goopt_catalog::tag::Tag;

use super::error::check_limits;
use super::{Bundle, LoadError, parse_tag};
use crate::i18n::Message;
use crate::text::{escape, escape_os};

/// These need the feature `json`.
impl Bundle {
    /// Adds the contents of a locale file to a language. Bytes may be UTF-8 or UTF-16.
    ///
    /// ```
    /// let mut bundle = goopt::i18n::Bundle::new();
    /// bundle.add_json("de", r#"{"files": {"one": "%d Datei", "other": "%d Dateien"}}"#)?;
    /// assert_eq!(bundle.languages(), ["de"]);
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `tag` is not a language tag, or `json` is not a locale file. Nothing is added then.
    #[cfg(feature = "json")] // The badge in the API reference needs it on the item.
    pub fn add_json(&mut self, tag: &str, json: impl AsRef<[u8]>) -> Result<(), LoadError> {
        self.add_document(parse_tag(tag)?, Document::parse(json.as_ref()), Path::new(tag))
    }

    /// Loads each file of a folder that is named after a language, such as `de.json` or
    /// `pt_BR.json`. Other JSON files become [warnings](Self::warnings).
    ///
    /// ```
    /// // This folder contains `de.json` and `en.json`.
    /// let bundle = goopt::i18n::Bundle::from_dir("tests/locales")?;
    /// assert_eq!(bundle.languages(), ["de", "en"]);
    /// assert!(bundle.warnings().is_empty());
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the folder or one of its locale files cannot be read, or two are for one language.
    #[cfg(feature = "json")] // The badge in the API reference needs it on the item.
    pub fn from_dir(path: impl AsRef<Path>) -> Result<Self, LoadError> {
        Self::from_folder(path.as_ref())
    }

    fn from_folder(path: &Path) -> Result<Self, LoadError> {
        let folder = Folder::list(path).map_err(|fault| unreadable(path, &fault))?;
        if let Some((path, fault)) = folder.clashes.first() {
            return Err(unreadable(path, fault));
        }
        let mut bundle = Self::new();
        for file in &folder.languages {
            bundle.add_document(file.tag, Document::read(&file.path), &file.path)?;
        }
        for path in &folder.passed_over {
            let name = escape_os(path.as_os_str());
            bundle.warnings.push(Message::new("goopt.locale.not_a_language").arg(name));
        }
        Ok(bundle)
    }

    fn add_document(
        &mut self,
        tag: Tag,
        document: Result<Document, Fault>,
        origin: &Path,
    ) -> Result<(), LoadError> {
        let document = document.map_err(|fault| unreadable(origin, &fault))?;
        for entry in document.entries() {
            check_limits(entry.key(), entry.translation().unwrap_or_default())
                .map_err(|cause| placed(origin, Some(entry.position()), cause))?;
        }
        self.add_table(tag, &mut document.translations());
        Ok(())
    }
}

pub(crate) fn unreadable(origin: &Path, fault: &Fault) -> LoadError {
    let arguments = fault.cause.arguments().into_iter().map(|argument| escape(&argument));
    placed(origin, fault.position, arguments.fold(Message::new(fault.cause.key()), Message::arg))
}

fn placed(origin: &Path, position: Option<Position>, cause: Message) -> LoadError {
    let mut place = escape_os(origin.as_os_str());
    if let Some(Position { line, column }) = position {
        place = format!("{place}:{line}:{column}");
    }
    LoadError(Message::new("goopt.locale.place").arg(place).arg(cause))
}
