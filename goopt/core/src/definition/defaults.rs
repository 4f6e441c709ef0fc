//! A flag's default, as a value and as help shows it.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};

use super::Flag;
use crate::i18n::Translator;
use crate::value::{Class, Stored};

/// What can become of a default. The derive leaves it out for a literal with no `$` and fewer than
/// five digits, so that such a program links no locale's number format.
pub(crate) struct DefaultForms {
    expand: fn(&str) -> Cow<'_, OsStr>,
    localize: fn(&Flag, &str, &Translator) -> Option<String>,
}

impl Flag {
    /// Sets the value that is used when no other [`Source`](crate::Source) gives one, written as a
    /// user would type it. `${EXEC_DIR}` stands for the directory of the executable.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").default("8080");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("")?.get::<u16>("port"), Some(8080));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("default_value", "default_value_t", "default_value_os"))]
    #[doc(alias = "default_value_os_t")]
    pub fn default(mut self, value: impl Into<Cow<'static, str>>) -> Self {
        self.default = Some(value.into());
        self.default_forms = Some(&DefaultForms { expand, localize });
        if let Some(extra) = self.extra.as_deref_mut() {
            extra.default_items.clear();
            extra.typed_default = None;
        }
        self
    }

    /// Shows the default in help as it is written. Otherwise a number or a date is shown in the
    /// format of the user's language, such as `1,000,000`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u32>("limit").default("1000000").raw_default();
    /// let parser = Parser::new(Command::new("app").flag(flag)).environment([("LANG", "C")]);
    /// let help = parser.help("").unwrap().to_string();
    /// assert!(help.contains("1000000"));
    /// ```
    pub fn raw_default(mut self) -> Self {
        self.raw_default = true;
        self
    }

    /// Sets the default of a list to these items, which are not split.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let globs = Flag::list::<String>("glob").defaults(["*.{c,h}", "*.rs"]);
    /// let parsed = Parser::new(Command::new("app").flag(globs)).try_parse_str("")?;
    /// assert_eq!(parsed.get_all::<String>("glob"), ["*.{c,h}", "*.rs"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("default_values", "default_values_t", "default_values_os"))]
    #[doc(alias = "default_values_os_t")]
    pub fn defaults(mut self, items: impl IntoIterator<Item: Into<OsString>>) -> Self {
        let items: Vec<OsString> = items.into_iter().map(Into::into).collect();
        let shown: Vec<_> = items.iter().map(|item| item.to_string_lossy()).collect();
        (self.default, self.default_forms) = (Some(shown.join(" ").into()), None);
        self.extra_mut().default_items = items;
        self
    }

    /// Leaves the default out of help. In the derive, write `hidden(default)`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").default("8080").hidden_default();
    /// let parser = Parser::new(Command::new("app").flag(flag)).environment([("LANG", "C")]);
    /// let help = parser.help("").unwrap().to_string();
    /// assert!(help.contains("--port") && !help.contains("8080"));
    /// ```
    #[doc(alias = "hide_default_value")]
    pub fn hidden_default(mut self) -> Self {
        self.extra_mut().hides_default = true;
        self
    }

    /// The default as a user would type it. Several items are joined by spaces.
    ///
    /// ```
    /// use goopt::Flag;
    ///
    /// let flag = Flag::list::<String>("tag").defaults(["new", "sale"]);
    /// assert_eq!(flag.default_text(), Some("new sale"));
    /// ```
    #[doc(alias = "get_default_values")]
    #[must_use]
    pub fn default_text(&self) -> Option<&str> {
        self.default.as_deref()
    }

    pub(crate) fn hides_default(&self) -> bool {
        self.extra().is_some_and(|extra| extra.hides_default)
    }

    /// Stores the default if it is a value already, and tells whether it is.
    pub(crate) fn store_typed_default(&self, stored: &mut Stored) -> bool {
        self.extra()
            .and_then(|extra| extra.typed_default.as_ref())
            .map(|store| store(stored))
            .is_some()
    }

    pub(crate) fn default_items(&self) -> &[OsString] {
        self.extra().map_or(&[], |extra| &extra.default_items)
    }

    pub(crate) fn expanded_default(&self) -> Option<Cow<'_, OsStr>> {
        let default = self.default.as_deref()?;
        Some(
            self.default_forms
                .map_or(Cow::Borrowed(default.as_ref()), |forms| (forms.expand)(default)),
        )
    }

    /// The default in the locale's format, if it has one that help should show.
    pub(crate) fn localized_default(&self, translator: &Translator) -> Option<String> {
        (self.default_forms?.localize)(self, self.default.as_deref()?, translator)
    }
}

fn expand(default: &str) -> Cow<'_, OsStr> {
    let Some((first, rest)) = default.split_once('$') else {
        return Cow::Borrowed(default.as_ref());
    };
    let mut folder = std::env::current_exe().unwrap_or_else(|_| "./unknown".into());
    folder.pop();
    let mut text = OsString::from(first);
    for after_dollar in rest.split('$') {
        let expanded = after_dollar.strip_prefix("{EXEC_DIR}");
        text.push(if expanded.is_some() { folder.as_os_str() } else { "$".as_ref() });
        text.push(expanded.unwrap_or(after_dollar));
    }
    Cow::Owned(text)
}

/// Only long whole numbers and dates change: a float shown as `10.000` would be misread when typed
/// back, and nobody groups a port.
fn localize(flag: &Flag, default: &str, translator: &Translator) -> Option<String> {
    if flag.raw_default || flag.validators().iter().any(|validator| validator.is_port()) {
        return None;
    }
    match flag.value_type.class {
        Class::Integer if default.trim_start_matches('-').len() >= 5 => translator.number(default),
        Class::Date => translator.date(default),
        _ => None,
    }
}
