//! Which names can be typed.

/// Why a text cannot be the name of a flag or command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameFault {
    /// It is empty, or has nothing but dashes.
    Empty,
    /// It starts with a dash, which would be read as part of the flag's own dashes.
    LeadingDash,
    /// It contains `=`, which starts a value.
    Equals,
    /// It contains white space or a control character.
    NotOneWord,
}

/// What keeps a user from typing `name` as the name of a flag or command.
pub fn name_fault(name: &str) -> Option<NameFault> {
    if name.bytes().all(|byte| byte == b'-') {
        return Some(NameFault::Empty);
    }
    if name.starts_with('-') {
        return Some(NameFault::LeadingDash);
    }
    name.chars().find_map(|c| match c {
        '=' => Some(NameFault::Equals),
        '!'..='~' => None,
        _ => (c.is_whitespace() || c.is_control()).then_some(NameFault::NotOneWord),
    })
}

/// Whether a user can type `name` as the name of a flag or command.
pub fn is_typeable(name: &str) -> bool {
    name_fault(name).is_none()
}
