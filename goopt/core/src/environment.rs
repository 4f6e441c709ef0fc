//! Environment variables, from the process or from a test.

use std::ffi::OsString;
use std::sync::Arc;

/// Where variables are read from.
#[derive(Clone, Default)]
pub(crate) enum Environment {
    #[default]
    Process,
    /// Exactly these variables; the system's own settings do not count either.
    Fixed(Arc<[(OsString, OsString)]>),
}

impl Environment {
    pub(crate) fn fixed<K, V>(variables: impl IntoIterator<Item = (K, V)>) -> Self
    where
        K: Into<OsString>,
        V: Into<OsString>,
    {
        Self::Fixed(variables.into_iter().map(|(k, v)| (k.into(), v.into())).collect())
    }

    /// The value of a variable. An empty one is unset.
    pub(crate) fn get(&self, name: &str) -> Option<OsString> {
        let value = match self {
            Self::Process => std::env::var_os(name),
            Self::Fixed(variables) => {
                // Windows has `Path` where a program asks for `PATH`.
                let is_it = |key: &OsString| {
                    if cfg!(windows) { key.eq_ignore_ascii_case(name) } else { key == name }
                };
                variables.iter().rev().find(|(key, _)| is_it(key)).map(|(_, value)| value.clone())
            }
        };
        value.filter(|value| !value.is_empty())
    }

    /// The value of a variable, if it is UTF-8.
    pub(crate) fn text(&self, name: &str) -> Option<String> {
        self.get(name)?.into_string().ok()
    }
}
