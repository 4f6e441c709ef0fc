//! A flag's default, as a value and as help shows it.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};

use super::Flag;
use crate::i18n::Translator;
use crate::value::Class;

/// What can become of a default. The derive leaves it out for a literal with no `$` and fewer than
/// five digits, so that such a program links no locale's number format.
pub(crate) struct DefaultForms {
    expand: fn(&str) -> Cow<'_, OsStr>,
    localize: fn(&Flag, &str, &Translator) -> Option<String>,
}

impl Flag {
    /// Sets the value used when no source gives one, written as a user would type it.
    /// `${EXEC_DIR}` stands for the folder of the executable.
    pub fn default(mut self, value: impl Into<Cow<'static, str>>) -> Self {
        self.default = Some(value.into());
        self.default_forms = Some(&DefaultForms { expand, localize });
        self
    }

    /// Shows the default in help as written, not in the locale's format.
    pub fn raw_default(mut self) -> Self {
        self.raw_default = true;
        self
    }

    pub(crate) fn default_value(&self) -> Option<Cow<'_, OsStr>> {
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
