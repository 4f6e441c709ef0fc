//! Which of goopt's own messages are linked together. The build script reads this file too.

/// What every key of goopt's starts with.
pub const KEY_PREFIX: &str = "goopt.";

/// A part of goopt's messages. Only `Common` is in every program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Common,
    Check,
    Locale,
    File,
    System,
    Validators,
}

impl Part {
    /// The part that has `key`, if any does. It is always inlined in an optimised build, so that a
    /// literal key names its own part alone and the linker can drop the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(key: &str) -> Self {
        match key.as_bytes().strip_prefix(KEY_PREFIX.as_bytes()).unwrap_or_default() {
            // Even a release build stops at an edit that could not be made.
            key if key.starts_with(b"check.unknown_edit")
                || key.starts_with(b"check.derived_member")
                || key.starts_with(b"check.added_command") =>
            {
                Self::Common
            }
            key if key.starts_with(b"check.") => Self::Check,
            key if key.starts_with(b"locale.") => Self::Locale,
            key if key.starts_with(b"file.") => Self::File,
            key if key.starts_with(b"system.") => Self::System,
            // Most programs convert a switch, a number or a text.
            key if key.starts_with(b"value.switch")
                || key.starts_with(b"value.whole")
                || key.starts_with(b"value.number")
                || key.starts_with(b"value.not_zero")
                || key == b"value.range"
                || key.starts_with(b"value.utf8")
                || key.starts_with(b"value.choice")
                || key.starts_with(b"value.reason") =>
            {
                Self::Common
            }
            key if key.starts_with(b"value.") => Self::Validators,
            _ => Self::Common,
        }
    }
}
