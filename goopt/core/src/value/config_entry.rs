//! What a reader of configuration files gives.

/// One value from a configuration.
#[derive(Clone)]
pub(crate) struct ConfigEntry {
    pub(crate) key: String,
    pub(crate) value: String,
    /// Whether it is one item of an array, and so must not be split.
    pub(crate) is_item: bool,
    /// Whether its file gives the key again later, so that this value does not count.
    pub(crate) is_overridden: bool,
}

impl ConfigEntry {
    pub(crate) fn new(key: impl Into<String>, value: impl Into<String>) -> Self {
        Self { key: key.into(), value: value.into(), is_item: false, is_overridden: false }
    }
}
